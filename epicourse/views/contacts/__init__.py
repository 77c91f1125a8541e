"""Lesson 3: close schools or offices while a vaccine comes?"""

from epicourse.views.contacts._paper import against_the_paper
from epicourse.views.contacts._places import closures, matrices, two_groups
from epicourse.views.contacts._predictions import (
    predict_best_closure,
    predict_early_reopening,
    predict_two_groups,
    predict_variant,
)
from epicourse.views.contacts._race import how_long, race, sandbox, spring

__all__ = [
    "against_the_paper",
    "closures",
    "how_long",
    "matrices",
    "predict_best_closure",
    "predict_early_reopening",
    "predict_two_groups",
    "predict_variant",
    "race",
    "sandbox",
    "spring",
    "two_groups",
]
