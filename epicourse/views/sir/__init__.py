"""Lesson 1: how many fall ill, and can a pause help?"""

from epicourse.views.sir._epidemic import (
    arches,
    epidemic,
    many_towns,
    phase_plane,
    time_step,
)
from epicourse.views.sir._lockdown import lockdown, sandbox, timing_and_strictness
from epicourse.views.sir._paper import against_the_paper
from epicourse.views.sir._predictions import (
    predict_best_plan,
    predict_longer_illness,
    predict_strictness,
    predict_who_escapes,
)

__all__ = [
    "against_the_paper",
    "arches",
    "epidemic",
    "lockdown",
    "many_towns",
    "phase_plane",
    "predict_best_plan",
    "predict_longer_illness",
    "predict_strictness",
    "predict_who_escapes",
    "sandbox",
    "time_step",
    "timing_and_strictness",
]
