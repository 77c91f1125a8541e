"""Lesson 5: why is there a recession with no lockdown?"""

from epicourse.views.sir_macro._externality import externality
from epicourse.views.sir_macro._household import rounds, two_periods
from epicourse.views.sir_macro._paper import against_the_paper
from epicourse.views.sir_macro._predictions import (
    predict_dearer_life,
    predict_recession,
    predict_social_cost,
)
from epicourse.views.sir_macro._recession import (
    causes,
    recession,
    sandbox,
    value_of_life,
)

__all__ = [
    "against_the_paper",
    "causes",
    "externality",
    "predict_dearer_life",
    "predict_recession",
    "predict_social_cost",
    "recession",
    "rounds",
    "sandbox",
    "two_periods",
    "value_of_life",
]
