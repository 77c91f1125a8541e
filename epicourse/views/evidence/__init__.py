"""Lesson 9: did staying at home work?

A view that needs the public files gives a short note in their absence.
"""

from epicourse.views.evidence._choices import choices
from epicourse.views.evidence._data import get_the_data
from epicourse.views.evidence._made_up import backwards, noise, states
from epicourse.views.evidence._paper import against_the_paper, two_tables
from epicourse.views.evidence._predictions import (
    predict_boys,
    predict_lag,
    predict_noise,
    predict_orders_share,
    predict_slope,
)
from epicourse.views.evidence._real import place, school, votes
from epicourse.views.evidence._upload import own_data

__all__ = [
    "against_the_paper",
    "backwards",
    "choices",
    "get_the_data",
    "noise",
    "own_data",
    "place",
    "predict_boys",
    "predict_lag",
    "predict_noise",
    "predict_orders_share",
    "predict_slope",
    "school",
    "states",
    "two_tables",
    "votes",
]
