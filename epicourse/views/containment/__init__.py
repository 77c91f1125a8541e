"""Lesson 6: what is the best policy, week by week?"""

from epicourse.views.containment._optimum import (
    discoveries,
    hospitals,
    optimum,
    sandbox,
    second_opinion,
)
from epicourse.views.containment._paper import against_the_paper
from epicourse.views.containment._plans import beat_the_planner, late_or_short
from epicourse.views.containment._predictions import (
    predict_all_three,
    predict_cure,
    predict_hardest_week,
    predict_hospitals,
    predict_vaccine,
)

__all__ = [
    "against_the_paper",
    "beat_the_planner",
    "discoveries",
    "hospitals",
    "late_or_short",
    "optimum",
    "predict_all_three",
    "predict_cure",
    "predict_hardest_week",
    "predict_hospitals",
    "predict_vaccine",
    "sandbox",
    "second_opinion",
]
