"""Lesson 7: can a lockdown raise output?"""

from epicourse.views.supply._article import no_solution, spring
from epicourse.views.supply._lockdowns import lockdown, sandbox, where_it_holds
from epicourse.views.supply._paper import against_the_article, against_the_paper
from epicourse.views.supply._predictions import (
    predict_idle_machines,
    predict_no_minimum,
    predict_total_loss,
)
from epicourse.views.supply._production import dynamics, plant

__all__ = [
    "against_the_article",
    "against_the_paper",
    "dynamics",
    "lockdown",
    "no_solution",
    "plant",
    "predict_idle_machines",
    "predict_no_minimum",
    "predict_total_loss",
    "sandbox",
    "spring",
    "where_it_holds",
]
