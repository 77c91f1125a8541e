"""Lesson 2: who should stay at home?"""

from epicourse.views.lockdowns._groups import equal_groups, spillover
from epicourse.views.lockdowns._paper import against_the_paper, scenario_table
from epicourse.views.lockdowns._policies import (
    core_labour,
    labour,
    sandbox,
    scenarios,
    testing,
)
from epicourse.views.lockdowns._predictions import (
    predict_days_lost,
    predict_leaky_lockdown,
    predict_spillover,
    predict_testing,
)

__all__ = [
    "against_the_paper",
    "core_labour",
    "equal_groups",
    "labour",
    "predict_days_lost",
    "predict_leaky_lockdown",
    "predict_spillover",
    "predict_testing",
    "sandbox",
    "scenario_table",
    "scenarios",
    "spillover",
    "testing",
]
