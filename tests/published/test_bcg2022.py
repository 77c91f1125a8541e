"""ContactSIRD against the 2022 article. Shares here are percentages."""

from dataclasses import replace

import pytest

from epicourse._published import bcg2022
from epicourse._published.bcg2022 import FIGURES, SCENARIOS, quarterly, solved
from epicourse._published.bcg2022_economy import labour

# From a separate implementation: the share ill in the worst quarter, and day.
INDEPENDENT = {
    "inaction": (8.18, 22.02),
    "baseline": (2.62, 4.11),
    "vaccine": (0.65, 0.86),
    "weaker": (2.26, 3.84),
    "weaker_tighter": (0.68, 1.03),
    "variant": (8.12, 21.16),
    "variant_tighter": (0.72, 1.47),
}


def ours(key):
    return FIGURES[key].measure(solved(FIGURES[key].scenario))


@pytest.mark.parametrize("scenario", SCENARIOS)
def test_the_peaks(scenario):
    peaks = (
        100 * ours(f"{scenario}/worst quarter's ill"),
        100 * solved(scenario).resolving.max(),
    )
    assert peaks == pytest.approx(INDEPENDENT[scenario], abs=0.01)


def test_the_reproduction_numbers():
    numbers = [ours(f"{key}/R₀") for key in ("printed", "inaction", "variant")]
    assert numbers == pytest.approx([1.81, 1.95, 3.31], abs=0.01)


def test_deaths():
    dead = [100 * solved(key).dead[-1] for key in ("inaction", "baseline", "vaccine")]
    assert dead == pytest.approx([0.74, 0.54, 0.14], abs=0.01)


def test_the_baseline_by_group_and_after_it_is_lifted():
    run = solved("baseline")
    core, other, *_ = (100 * run.group_resolving / run.model.sizes).T
    assert [quarterly(core).max(), quarterly(other).max()] == pytest.approx(
        [3.24, 2.73], abs=0.01
    )
    assert 400 + run.resolving[400:].argmax() == 553
    assert 100 * run.resolving[553] == pytest.approx(1.74, abs=0.01)


def test_spring_2020():
    assert 100 * (1 - labour("spring")[1]) == pytest.approx([7.94, 19.88], abs=0.01)
    assert ours("spring/US deaths") == pytest.approx(251_000, abs=1000)
    assert 330 * bcg2022.spring(None).dead[-1] == pytest.approx(1.7, abs=0.05)


def test_the_printed_shares_miss_the_target():
    printed = replace(
        SCENARIOS["weaker_tighter"], work=(0.2, 0.5), school=0.4, other=0.4
    )
    assert 100 * quarterly(printed.solve().resolving).max() == pytest.approx(
        1.98, abs=0.01
    )
