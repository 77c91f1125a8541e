"""Lesson 8: which firms should bear safety rules?"""

from epicourse.views.protocols._choices import frontier, pick
from epicourse.views.protocols._experiments import (
    enforcement,
    experiments,
    late_vaccine,
)
from epicourse.views.protocols._firms import contacts_and_output, firm, sectors
from epicourse.views.protocols._paper import against_the_paper
from epicourse.views.protocols._paths import everywhere, sandbox
from epicourse.views.protocols._predictions import (
    predict_free_lunches,
    predict_hotel_output,
    predict_inspectors,
    predict_perfect_rules,
    predict_whom_to_spare,
)

__all__ = [
    "against_the_paper",
    "contacts_and_output",
    "enforcement",
    "everywhere",
    "experiments",
    "firm",
    "frontier",
    "late_vaccine",
    "pick",
    "predict_free_lunches",
    "predict_hotel_output",
    "predict_inspectors",
    "predict_perfect_rules",
    "predict_whom_to_spare",
    "sandbox",
    "sectors",
]
