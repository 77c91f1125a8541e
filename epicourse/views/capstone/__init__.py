"""Lesson 10: what would you advise?"""

from epicourse.views.capstone._check import agreement
from epicourse.views.capstone._paths import one_disease, one_lockdown, sandbox
from epicourse.views.capstone._predictions import (
    predict_deadliest,
    predict_least_saved,
    predict_safest,
    predict_why_free,
)
from epicourse.views.capstone._scores import regret, scorecard

__all__ = [
    "agreement",
    "one_disease",
    "one_lockdown",
    "predict_deadliest",
    "predict_least_saved",
    "predict_safest",
    "predict_why_free",
    "regret",
    "sandbox",
    "scorecard",
]
