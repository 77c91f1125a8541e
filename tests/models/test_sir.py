"""SIR against closed forms, a library solver and its own limits."""

import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import solve_ivp
from scipy.special import lambertw

from epicourse import SIR, Lockdown, NoSolution

DISEASES = [(1.3, 5), (2.5, 10), (4, 20), (6, 4), (15, 8)]


def final_susceptible(r0, s, i):
    return -lambertw(-r0 * s * math.exp(-r0 * (s + i))).real / r0


@pytest.mark.parametrize(("r0", "infectious_days"), DISEASES)
def test_final_size_is_the_lambert_formula(r0, infectious_days):
    run = SIR(r0=r0, infectious_days=infectious_days, days=1500).solve()
    expected = final_susceptible(r0, 0.9999, 0.0001)
    assert run.susceptible[-1] == pytest.approx(expected, abs=1e-5)


@pytest.mark.parametrize("r0", [1.3, 2.5, 6])
def test_peak_is_the_formula_and_falls_on_the_threshold(r0):
    # A slow disease, so that the nearest whole day is very near the true peak.
    run = SIR(r0=r0, infectious_days=100, days=4000).solve()
    peak = run.infected.argmax()
    expected = 1 - (1 + math.log(r0 * 0.9999)) / r0
    assert run.infected[peak] == pytest.approx(expected, abs=1e-5)
    assert run.susceptible[peak - 1] > 1 / r0 > run.susceptible[peak + 1]


@pytest.mark.parametrize(("r0", "infectious_days"), DISEASES)
def test_the_path_stays_on_its_arch(r0, infectious_days):
    run = SIR(r0=r0, infectious_days=infectious_days).solve()
    constant = run.infected + run.susceptible - np.log(run.susceptible) / r0
    assert np.ptp(constant) < 1e-5


def test_early_growth_and_pure_recovery_are_exponential():
    days = np.arange(21)
    early = SIR(initial_infected=1e-12, days=20).solve()
    assert early.infected == pytest.approx(1e-12 * np.exp(0.15 * days), rel=1e-8)
    harmless = SIR(r0=0, initial_infected=0.5, days=20).solve()
    assert harmless.infected == pytest.approx(0.5 * np.exp(-days / 10))


def test_a_lockdown_matches_a_library_solver():
    state, expected = [0.9999, 0.0001], [0.0001]
    for start, end, beta in ((0, 40, 0.25), (40, 100, 0.25 * 0.36), (100, 300, 0.25)):
        piece = solve_ivp(
            lambda _, y, b=beta: [-b * y[0] * y[1], (b * y[0] - 0.1) * y[1]],
            (start, end),
            state,
            t_eval=range(start + 1, end + 1),
            rtol=1e-11,
            atol=1e-14,
        )
        state, expected = piece.y[:, -1], [*expected, *piece.y[1]]
    run = SIR(days=300).solve(Lockdown(0.5, 40, 100, effectiveness=0.8))
    assert run.infected == pytest.approx(expected, abs=1e-6)


def test_a_permanent_lockdown_is_a_milder_disease():
    locked = SIR(r0=4).solve(Lockdown(0.25))
    assert locked.infected == pytest.approx(SIR(r0=2.25).solve().infected, abs=1e-6)


def test_stepping_converges_at_first_order():
    model, lockdown = SIR(days=200), Lockdown(0.3, 30, 90)
    exact = model.solve(lockdown).infected
    errors = [
        abs(model.solve(lockdown, step=step).infected - exact).max()
        for step in (0.2, 0.1, 0.05)
    ]
    assert errors[0] / errors[1] == pytest.approx(2, rel=0.02)
    assert errors[1] / errors[2] == pytest.approx(2, rel=0.02)


def test_a_daily_step_by_hand():
    run = SIR(days=1).solve(step=1)
    assert run.infected[1] == pytest.approx(0.0001 * (1 + 0.25 * 0.9999 - 0.1))


@pytest.mark.parametrize("step", [None, 0.3, 1, 7])
def test_whole_days_are_reported_whatever_the_step(step):
    run = SIR(days=100).solve(step=step)
    assert run.time.tolist() == list(range(101))
    assert run.infected.shape == (101,)


def test_a_step_that_breaks_is_refused_with_one_that_works():
    with pytest.raises(NoSolution, match=r"step=14 .* negative .* below 4\b"):
        SIR().solve(step=14)
    assert SIR().solve(step=4).susceptible.min() > 0


@pytest.mark.parametrize("seed", [0, 1])
def test_nobody_or_everybody_infected_at_the_start(seed):
    run = SIR(initial_infected=seed).solve()
    assert run.summary()["ever_infected"] == seed
    assert np.isfinite(run.recovered).all()


models = st.builds(
    SIR,
    r0=st.floats(0, 50),
    infectious_days=st.floats(0.5, 60),
    initial_infected=st.floats(0, 1),
    days=st.integers(1, 200),
)
lockdowns = st.builds(
    lambda share, start, length, effect: Lockdown(share, start, start + length, effect),
    st.floats(0, 1),
    st.integers(0, 100),
    st.integers(0, 100),
    st.floats(0, 1),
)


@given(models, lockdowns)
def test_shares_add_up_and_never_turn_negative(model, lockdown):
    run = model.solve(lockdown)
    stocks = np.array([run.susceptible, run.infected, run.recovered, run.dead])
    assert stocks.min() >= 0
    assert stocks.sum(axis=0) == pytest.approx(1, abs=1e-5)
    assert (np.diff(run.susceptible) <= 0).all()


@given(st.floats(1.5, 6), lockdowns)
def test_a_temporary_lockdown_cuts_only_the_overshoot(r0, lockdown):
    model = replace(SIR(), r0=r0, days=3000)
    escaped = model.solve(lockdown).susceptible[-1]
    assert model.solve().susceptible[-1] - 1e-5 <= escaped <= 1 / r0 + 1e-3
