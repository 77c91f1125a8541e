"""Notebooks from release 0.1.0 are still judged rightly, under their own names."""

import math

import numpy as np
import pytest

from epicourse import GroupSIR, Lockdown, SIRMacro
from epicourse.feedback import Outcome, Workbook

# A word from the advice for each of that release's options, and None for its key.
OPTIONS = {
    ("01_sir", "two_towns"): ("immunity", "effective", None, "threshold"),
    ("02_lockdowns", "same_headcount"): ("safe", None, "average", "idle"),
    ("03_contacts", "immune_old"): ("alike", "twice", None, "young"),
    ("04_distancing", "better_drug"): ("lesson 1", None, "relax", "vaccine"),
    ("05_sir_macro", "same_risk"): ("worse", "outing", None, "healthy"),
    ("06_containment", "at_home"): ("helpless", "social cost", "reason", None),
    ("07_supply", "early_boom"): ("idle", None, "floor", "harder"),
    ("07_supply", "warning"): ("save", "More machines", None, "bad month"),
    ("08_protocols", "nobody_closes"): ("Slide", "change sector", None, "small firm"),
    ("09_evidence", "instrument"): ("deaths", "Rain", None, "first stage"),
    ("10_capstone", "agreement"): ("witnesses", "calibrated", "data", None),
}
SEVEN = "Mining, Utilities, Construction, Trade, Transport, Hotels, Other services"
ANSWERS = {
    "01_sir": {
        "r0_from_doubling": lambda t, d: 1 + 0.7 * d / t,
        "worst_overshoot": 2.15,
        "beat_the_plan": Lockdown(1.0, 64, 124),
        "strictest_wins": Lockdown(1.0, 64, 124),
        "hospital": Lockdown(0.32, 45, 105),
    },
    "02_lockdowns": {
        "labour": lambda r, v, i: (1 - max(r - v, 0)) * (1 - 0.6 * i),
        "largest_r0": 3.08,
        "fewer_first_cases": 11,
        "testing_rates": (0.029, 0.029, 0.029),
        "spread_the_tests": (0.029, 0.029, 0.029),
        "advice": Lockdown((0.18, 0.56, 0.6), end_day=540),
    },
    "03_contacts": {
        "two_groups": lambda *x: max(np.linalg.eigvals(np.reshape(x, (2, 2)))),
        "even_cut": 0.43,
        "faster_needles": 0.29,
        "whom_to_keep_in": (0, 0, 0, 1),
        "shield": (0, 0, 0, 1),
        "advice": (0.4, 0.4, 1, 0.4),
    },
    "04_distancing": {
        "death_rate": 0.091,
        "better_timing": 60,
        "advice": Lockdown(0.2, 245, 427),
    },
    "05_sir_macro": {"revealed_value": 4.2, "both_at_once": 0.5, "isolation_pay": 15e3},
    "06_containment": {
        "weekly_cost": lambda rate: (math.log1p(rate) - rate / (1 + rate)) / 2,
        "simple_rule": 0.96,
        "enough_hope": 0.0054,
        "softer_recession": SIRMacro(congestion=12.5, vaccine_chance=1 / 52),
        "advice": [0] * 12 + [0.3] * 52 + [0] * 186,
    },
    "07_supply": {
        "edge": 0.77,
        "stop_counting": 31,
        "backfire": GroupSIR(telework_shares=(0.05, 0.10)),
        "advice": (0.17, 0.56, 0.6),
        "advice_without_crew": (0.25, 0.49, 0.6),
    },
    "08_protocols": {"break_even": 0.71, "advice": SEVEN},
    "09_evidence": {"towns": -2.5, "advice": 0.3},
    "10_capstone": {
        "early_wins": 120,
        "lives": 163,
        "safer_plan": Lockdown(0.2, 40, 210),
    },
}


@pytest.mark.parametrize(("lesson", "name"), OPTIONS)
def test_each_letter_keeps_its_meaning(lesson, name):
    for letter, word in zip("ABCD", OPTIONS[lesson, name], strict=True):
        verdict = Workbook(lesson).check(name, letter)
        assert verdict.outcome is (Outcome.SLIP if word else Outcome.RIGHT)
        assert not word or word in verdict.message


@pytest.mark.parametrize("lesson", ANSWERS)
def test_its_answers_are_still_right(lesson):
    book = Workbook(lesson)
    assert [
        n for n, answer in ANSWERS[lesson].items() if not book.check(n, answer)
    ] == []


@pytest.mark.parametrize(
    ("lesson", "name", "answer"),
    [("01_sir", "two_towns", "C"), ("07_supply", "early_boom", "B")],
)
def test_an_old_name_counts_for_its_successor(lesson, name, answer):
    book = Workbook(lesson)
    assert book.check(name, answer)
    assert "hints" in repr(book.hint(name))
    assert repr(book.summary()).startswith("1 of 6 done")
    assert f'"{name}"' not in book.check("unknown", 1).message
