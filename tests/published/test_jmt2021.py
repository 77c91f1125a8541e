"""FirmProtocols against a separate implementation of the paper. All is in percent."""

import numpy as np
import pytest

from epicourse._published.jmt2021 import (
    BY_CONTACTS,
    CAPACITIES,
    CHILE,
    FIGURES,
    LOW_R0,
    day_nearly_over,
    solved,
)
from epicourse.models.protocols.sectors import column

INDEPENDENT = {
    "none/early growth a day": (14.097, 0.005),
    "none/R₀": (170.5, 0.5),
    "none/fall in output": (18.655, 0.01),
    "none/day of the trough": (5900, 100),
    "none/ever infected": (78.517, 0.01),
    "weak/ever infected": (41.828, 0.01),
    "all/fall on day 0": (4.345, 0.005),
    "useless/loss": (4.060, 0.005),
    "six/share of employment": (68.53, 0.01),
    "six/share of output": (53.30, 0.01),
    "listed/loss": (0.42, 0.005),
    "telework/smallest loss": (-1.100, 0.005),
    "telework_both/smallest loss": (-1.041, 0.005),
    "enforcement/targeting wins both below": (94, 1),
    "colleagues/ever infected": (53.802, 0.01),
}


def near(percent, tolerance):
    return pytest.approx(np.array(percent) / 100, abs=tolerance / 100)


@pytest.mark.parametrize("key", INDEPENDENT)
def test_the_recorded_figures(key):
    figure = FIGURES[key]
    assert figure.measure(solved(figure.scenario)) == near(*INDEPENDENT[key])


def test_the_paths():
    none, weak, everywhere, inside = map(solved, ("none", "weak", "all", "colleagues"))
    assert none.infected.max() == near(12.082, 0.005) and none.infected.argmax() == 52
    assert 1 - none.output[0] == near(0.147, 0.005)
    assert 1 - weak.output.min() == near(8.475, 0.01) and weak.output.argmin() == 119
    assert 1 - inside.output.min() == near(9.504, 0.01) and inside.output.argmin() == 33
    assert list(map(day_nearly_over, (none, weak))) == pytest.approx([70, 162], abs=1)
    assert everywhere.infected.argmax() == 0
    assert (solved("six").output - everywhere.output).min() == near(1.399, 0.005)


def test_as_effectiveness_rises():
    runs = [CHILE.solve(1, effectiveness=x) for x in (0, 0.3, 0.4, 0.5, 0.6, 1)]
    losses = [4.060, 2.621, 1.830, 1.187, 1.130, 1.118]
    assert [run.loss for run in runs] == near(losses, 0.005)
    assert [runs[0].dead[-1], runs[3].dead[-1]] == near([0.7861, 0.0800], 0.001)


def test_the_ranking_by_contacts():
    row, choices = solved("ranking"), CHILE.frontier()
    deaths = [8186, 7015, 5364, 4223, 3287, 2074, 1365, 1015, 881, 830, 800]
    losses = [0, -397, -613, -699, -875, -779, -401, 870, 1135, 1166, 1187]
    assert row.deaths == near(np.array(deaths) / 1e4, 0.001)
    assert row.loss == near(np.array(losses) / 1e3, 0.005)
    beaten = [len(choices.better_than(CHILE.solve(policy))) for policy in BY_CONTACTS]
    assert beaten == [158, 57, 22, 13, 3, 3, 3, 1, 0, 0, 0]

    best = choices.efficient[-1]
    assert set(choices.names(best)) == {
        *("Other services", "Trade", "Construction", "Hotels", "Mining", "Utilities")
    }
    assert choices.deaths[best] == near(0.3019, 0.001)
    assert choices.loss[best] == near(-0.903, 0.005)
    spared = CHILE.solve([s.name != "Real estate" for s in CHILE.sectors])
    assert spared.dead[-1] == near(0.0963, 0.001) and spared.loss == near(-0.151, 0.005)


def test_the_six_that_the_paper_names_do_not_give_its_shares():
    listed = solved("listed").coverage
    shares = [
        listed @ column(CHILE.sectors, f"{x}_share") for x in ("employment", "output")
    ]
    assert shares == near([80, 81], 0.5)


def test_the_milder_epidemics():
    assert CHILE.with_r0(LOW_R0).leisure_contact_rate == pytest.approx(
        0.054793, abs=1e-6
    )
    assert solved("low").loss[1:4] == near([-0.698, -0.300, 0.102], 0.005)
    for scenario, most, best in (("telework", 6, 4), ("telework_both", 5, 2)):
        loss = solved(scenario).loss
        assert (loss[1 : most + 1] < 0).all() and (loss[most + 1 :] > 0).all()
        assert loss.argmin() == best


def test_limited_enforcement():
    aimed, even = solved("enforcement")
    assert [aimed.deaths[50], even.deaths[50]] == near([0.3118, 0.5535], 0.001)
    assert [aimed.loss[50], even.loss[50]] == near([-0.857, 0.978], 0.005)
    assert CAPACITIES[np.argmax(np.diff(even.loss) < 0)] == near(71, 1)
