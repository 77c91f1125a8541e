"""GroupSIR against the 2020 working paper, through the record of its figures."""

from dataclasses import replace

import pytest

from epicourse import GroupSIR
from epicourse._published.bcg2020 import FIGURES, SCENARIOS, peak, rebound, solved

# From a separate implementation of the paper's equations, to its last digit.
INDEPENDENT = {
    "inaction_peak": 0.4134,
    "inaction_peak_day": 66,
    "inaction_never": 0.0176,
    "baseline_peak": 0.1488,
    "baseline_rebound": 0.0,
    "baseline_never": 0.1338,
    "stricter_peak": 0.1056,
    "stricter_rebound": 0.0720 - 0.0496,
    "gone_wrong_peak": 0.4132,
    "vaccine_peak": 0.0148,
    "weaker_peak": 0.0816,
    "weaker_tighter_peak": 0.0135,
    "non_workers_peak": 0.0159,
    "less_contagious_peak": 0.0003,
    "milder_peak": 0.0709,
    "testing_peak": 0.0147,
    "testing_tests": 5.94,
    "testing_cost": 0.0106,
}


def ours(key):
    return FIGURES[key].measure(solved(FIGURES[key].scenario))


@pytest.mark.parametrize("key", FIGURES)
def test_we_match_the_independent_computation(key):
    assert ours(key) == pytest.approx(INDEPENDENT[key], abs=0.0001)


def test_the_second_wave_under_the_stricter_lockdown():
    infected = solved("stricter").infected
    assert infected[270] == pytest.approx(0.0496, abs=0.0001)
    assert infected[270:].max() == pytest.approx(0.0720, abs=0.0001)


def test_what_the_notes_say_about_the_seed():
    tenfold = GroupSIR(initial_infected=0.003)
    assert tenfold.solve().summary()["peak_day"] == 49
    less_contagious = SCENARIOS["less_contagious"]
    halved = replace(less_contagious, model=replace(tenfold, contact_rate=0.1))
    assert FIGURES["less_contagious_peak"].test.holds(peak(halved.solve()))
    stricter = replace(SCENARIOS["stricter"], model=tenfold).solve()
    assert 0.0005 < rebound(stricter, 270) < ours("stricter_rebound")
