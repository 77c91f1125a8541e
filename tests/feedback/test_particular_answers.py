"""Answers that a student might give to one exercise, and what each is told."""

import cmath
import math

import numpy as np
import pandas as pd
import pytest

from epicourse import SIR, GroupSIR, Lockdown
from epicourse.comparison import Forecast
from epicourse.feedback import Workbook


def two_groups(root, sign=-1):
    return lambda a, b, c, d: (a + d + root((a - d) ** 2 + sign * 4 * b * c)) / 2


def hospitals(output=None, scale=1, days_infectious=None):
    def model(disease, lockdown):
        run = SIR(
            r0=disease.r0,
            infectious_days=days_infectious or disease.infectious_days,
            initial_infected=disease.initial_infected,
            days=disease.vaccine_day,
        ).solve(lockdown)
        new_cases = np.diff(1 - run.susceptible, prepend=0)
        dead = disease.fatality * np.cumsum(new_cases * (1 + (run.infected > 0.05)))
        locked = (lockdown.start_day <= run.time) & (run.time < lockdown.end_day)
        path = output(len(dead)) if output else 1 - lockdown.share * locked
        return Forecast(infected=run.infected, dead=scale * dead, output=path)

    return model


BUSY = ["other services", "hotels", "construction", "transport"]
TOLD = [
    ("01_sir", "r0_from_doubling", lambda t, d: 1 + 0.7 * d / t, "Right"),
    ("01_sir", "final_size", lambda r0: math.log(1 - r0), "took the logarithm"),
    ("01_sir", "final_size", lambda r0: np.log(0 * r0), "took the logarithm"),
    ("01_sir", "final_size", lambda r0: np.float64(r0) / 0, "divided by zero"),
    ("01_sir", "final_size", lambda r0: np.exp(1000 * r0), "too large"),
    ("01_sir", "final_size", lambda r0: math.nan, "should be a finite number."),
    ("01_sir", "worst_overshoot", (2, 1), "decimal with a point"),
    ("01_sir", "worst_overshoot", 10**400, "finite"),
    ("02_lockdowns", "advice", Lockdown((0.18, 0.56, 0.6), 0, 540), "Right"),
    ("02_lockdowns", "advice", Lockdown((0.18, 0.56, 0.6), 0, 240), "to day 540"),
    ("03_contacts", "two_groups", two_groups(lambda x: x**0.5), "square root"),
    ("03_contacts", "two_groups", two_groups(lambda x: max(x**0.5, 0)), "square root"),
    ("03_contacts", "two_groups", two_groups(cmath.sqrt, sign=1), "Right"),
    ("02_lockdowns", "fewer_first_cases", "11 months", "any words or units"),
    ("03_contacts", "faster_needles", 0.025, "is not the answer"),
    ("03_contacts", "whom_to_keep_in", (0, 0, 1), "looks like (0, 0, 0.6, 0)."),
    ("03_contacts", "advice", (0.4, 0.4, 1), "looks like (0.4, 0.4, 0.4, 0.4)."),
    ("05_sir_macro", "both_at_once", "0.6", "Drop the quotes"),
    ("05_sir_macro", "isolation_pay", 13800, "the private cost"),
    ("05_sir_macro", "isolation_pay", "15,278", "no comma"),
    ("07_supply", "backfire", GroupSIR(telework_shares=(0.15,)), "two shares"),
    ("07_supply", "advice_without_crew", (0.19, 0.535, 0.6), "the limit is 1.5%"),
    ("07_supply", "advice_without_crew", (0.25, 0.49, 0.6), "Right"),
    ("07_supply", "advice_without_crew", (1, 1, 0.6), "can solve (0.34, 0.42"),
    ("08_protocols", "inspectors", BUSY, "Right"),
    ("08_protocols", "inspectors", ", ".join(BUSY), "Right"),
    ("08_protocols", "inspectors", pd.Series(1, BUSY), "Right"),
    ("08_protocols", "inspectors", pd.Index(BUSY), "Right"),
    ("08_protocols", "inspectors", ["Shops"], "The names are Agriculture, Mining"),
    ("09_evidence", "false_victory", [0.00001] * 130, "between 0.005 and 0.01"),
    ("10_capstone", "lives", 168, "Not yet"),
    ("10_capstone", "lives", 164, "Not yet"),
    ("10_capstone", "early_wins", 121, "Not yet"),
    ("10_capstone", "hospitals", hospitals(), "Right"),
    ("10_capstone", "hospitals", hospitals(np.ones), "the output that is given"),
    ("10_capstone", "hospitals", hospitals(scale=100), "divide by 100"),
    ("10_capstone", "hospitals", hospitals(days_infectious=10), "keep hidden"),
    ("10_capstone", "hospitals", hospitals(scale=-1), "line: return Forecast("),
]


@pytest.mark.parametrize(
    ("lesson", "name", "answer", "words"), TOLD, ids=[row[1] for row in TOLD]
)
def test_what_it_is_told(lesson, name, answer, words):
    assert words in repr(Workbook(lesson).check(name, answer))
