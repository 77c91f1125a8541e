"""Distancing as printed against the paper, through the record of its figures."""

import pytest

from epicourse import Distancing
from epicourse._published.getachew2021 import FIGURES, solved

# From a separate implementation, in percent: with Table 1's rates, then with ours.
INDEPENDENT = {
    "none/R₀": (258.3, 221.1),
    "none/peak infected": (27.397, 21.056),
    "none/deaths": (3.615, 20.406),
    "none/ever infected": (92.599, 87.204),
    "voluntary/peak infected": (25.996, 11.465),
    "voluntary/weeks of delay": (200, 1900),
    "voluntary/ever infected": (91.553, 72.632),
    "voluntary/deaths": (3.574, 16.995),
    "voluntary/largest gain in income": (1.011, 22.739),
    "voluntary/final change in income": (0.042, 4.285),
    "treatment/cut in the peak": (3.72, 1.878),
    "treatment/cut in deaths": (0.166, 1.12),
    "treatment/largest gain in income": (1.502, 5.142),
    "vaccine/cut in the peak": (0.776, 4.501),
    "vaccine/cut in deaths": (0.018, 3.214),
    "vaccine/cut in cases": (0.45, 13.064),
    "vaccine/largest gain in income": (0.409, 15.973),
    "vaccine/final change in income": (0.018, 3.801),
    "faster/ever infected": (90.623, 0.962),
    "mild/peak infected": (23.398, 8.942),
    "mild/deaths": (3.364, 14.729),
    "mild/final change in income": (-9.908, -8.626),
    "strict/peak infected": (13.402, 0.673),
    "strict/deaths": (2.386, 2.114),
    "strict/final change in income": (-38.959, -41.87),
    "strict/worst change in welfare": (-0.049, -0.049),
}
RATES = Distancing.table_1(), Distancing.inferred()


@pytest.mark.parametrize("key", FIGURES)
def test_we_match_the_independent_computation(key):
    figure = FIGURES[key]
    ours = [100 * figure.measure(solved(figure.scenario, rates)) for rates in RATES]
    assert ours == pytest.approx(INDEPENDENT[key], abs=0.5 if "R₀" in key else 0.005)


def test_distancing_is_a_constant():
    for rates, care in zip(RATES, (0.0325, 0.2143), strict=True):
        assert rates.solve_as_printed().distancing == pytest.approx(care, abs=1e-4)


@pytest.mark.parametrize("scenario", ["voluntary", "treatment", "vaccine", "strict"])
def test_each_measure_raises_welfare_by_the_end(scenario):
    pair = solved(scenario)
    assert pair.run.total_value[-1] > pair.against.total_value[-1]


def test_what_the_note_says_about_welfare():
    pair = solved("strict")
    without = (pair.run.total_value - pair.run.removed) / pair.against.total_value - 1
    assert without.min() == pytest.approx(-0.497, abs=0.002)
