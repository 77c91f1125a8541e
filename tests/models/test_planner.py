"""SIRMacro's best policy: its gradient, its optimality, and its traps."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from epicourse import NoSolution
from epicourse._published.ert2020 import APRIL, MARCH, SCENARIOS, block, solved
from epicourse.models.sir_macro import equilibrium, planner
from tools.second_methods import sir_macro as appendix

CASES = ["macro", "hospitals", "treatment", "vaccine", "april", "april_all"]
MODELS = {case: SCENARIOS[case][1] for case in CASES}
MODELS["lifted"] = replace(MODELS["april_all"], discovery_ends_it=True)
each_model = pytest.mark.parametrize("model", MODELS.values(), ids=MODELS)


@each_model
def test_the_gradient_agrees_with_central_differences(model):
    rates, weeks = 0.1 + block(15, 30, 0.5), [0, 14, 30, 60, 248, 249]
    exact = planner.gradient(model._rates, equilibrium.solve(model._rates, rates))
    steps = [block(week, 1, 1e-3) for week in weeks]
    rises = [
        model.solve(rates + s).welfare - model.solve(rates - s).welfare for s in steps
    ]
    np.testing.assert_allclose(exact[weeks], np.divide(rises, 2e-3), atol=2e-6)


@each_model
def test_no_small_change_improves_the_optimum(model):
    best, random = model.optimal(), np.random.default_rng(1)
    changes = [block(week, 1, 0.01) for week in (0, 20, 37, 80)]
    changes += [0.01 * best.containment, *random.normal(0, 0.002, (3, 250))]
    for change in changes:
        for sign in (1, -1):
            nearby = model.solve(best.containment + sign * change)
            assert nearby.welfare < best.welfare


def test_finite_differences_on_the_papers_system_find_the_same_optimum():
    model = replace(MARCH, weeks=20, initial_infected=0.03)
    ours, theirs = model.optimal(), appendix.optimum(model)
    assert ours.welfare == pytest.approx(theirs.welfare, abs=1e-5)
    np.testing.assert_allclose(ours.consumption, theirs.consumption, atol=0.002)


def test_every_start_reaches_our_optimum_with_full_hospitals():
    best = solved("best_hospitals")
    for start in (np.ones(250), block(0, 52, 2), block(10, 40, 0.48), block(80, 99, 1)):
        found = planner.climb(best.model._rates, start)
        assert found.welfare == pytest.approx(best.welfare, abs=1e-4)


def test_of_two_local_optima_the_higher_is_kept():
    model = replace(MARCH, fatality=0.04, attack_rate=0.8, weeks=150)
    peaks = [planner.climb(model._rates, np.full(150, x)).welfare for x in (0.0, 5)]
    assert np.ptp(peaks) > 0.02
    assert model.optimal().welfare == pytest.approx(max(peaks), abs=1e-4)


@settings(max_examples=15)
@given(
    fatality=st.floats(0.001, 0.02),
    attack_rate=st.floats(0.6, 0.8),
    congestion=st.floats(0, 2),
    treatment_chance=st.floats(0, 0.1),
    vaccine_chance=st.floats(0, 0.1),
    discovery_ends_it=st.booleans(),
)
def test_any_setting_of_the_sliders_has_an_optimum(**changes):
    model = replace(APRIL, **changes)
    best = model.optimal()
    for rival in (0, 0.9 * best.containment, (best.containment + 0.02)):
        assert model.solve(rival).welfare < best.welfare


def test_the_rate_is_not_capped_when_the_healthy_stop_work():
    model = replace(APRIL, attack_rate=0.95, fatality=0.04)
    best = model.optimal()
    assert best.containment.max() > 2 and best.group_hours[:, 0].min() == 0
    assert best.welfare > model.solve(best.containment.clip(max=1)).welfare


@pytest.mark.parametrize(
    ("weeks", "deaths", "stalling"),
    [(100, 0.0015, True), (250, 0.00368, False), (1000, 0.00369, False)],
)
def test_a_short_horizon_is_a_free_cure_and_is_flagged(weeks, deaths, stalling):
    best = replace(MARCH, weeks=weeks).optimal()
    assert best.dead[-1] == pytest.approx(deaths, abs=5e-5 if stalling else 5e-6)
    assert best.stalling == stalling == ("for free" in repr(best))


def test_the_planner_subsidises_only_while_containment_outlives_a_vaccine():
    model = replace(APRIL, vaccine_chance=0.05)
    assert model.optimal().containment.min() < -0.05
    assert replace(model, discovery_ends_it=True).optimal().containment.min() > -0.01


def test_a_search_that_has_not_converged_raises(monkeypatch):
    monkeypatch.setattr(planner, "gradient", lambda _, done: np.cos(done.containment))
    with pytest.raises(NoSolution, match="did not converge"):
        MARCH.optimal()
