"""Lesson 4: won't people protect themselves?"""

from epicourse.views.distancing._figures import hopes, lockdown, sandbox, voluntary
from epicourse.views.distancing._paper import against_the_paper, two_versions
from epicourse.views.distancing._predictions import (
    predict_lives_saved,
    predict_peak_week,
    predict_vaccine_care,
)

__all__ = [
    "against_the_paper",
    "hopes",
    "lockdown",
    "predict_lives_saved",
    "predict_peak_week",
    "predict_vaccine_care",
    "sandbox",
    "two_versions",
    "voluntary",
]
