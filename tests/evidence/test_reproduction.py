"""Running the epidemic backwards, on data whose truth is known."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from epicourse import DataError, ParameterError
from epicourse.evidence import reproduction_number, simulated_deaths, simulated_states
from epicourse.evidence._made_up import state_draws
from epicourse.evidence._regression import estimate, ratio

PATH = np.where(np.arange(130) < 45, 1.6, 0.8)
DEATHS = simulated_deaths(PATH)
RAW = {"smoothing": 0, "window": 1}


def series(daily):
    return pd.Series(np.cumsum(daily), pd.date_range("2020-01-01", periods=len(daily)))


@given(
    st.lists(st.floats(0.7, 2.2), min_size=4, max_size=4),
    st.floats(0.004, 0.05),
    st.floats(2e7, 1e9),
)
def test_a_known_path_is_recovered(levels, fatality, people):
    path = np.repeat([2, *levels], 20)
    deaths = simulated_deaths(path, people, fatality=fatality)
    r = reproduction_number(deaths, people, fatality=fatality, **RAW).basic
    assert len(r) > 50
    assert r.to_numpy() == pytest.approx(path[-len(r) - 3 : -3], abs=1e-6)


@pytest.mark.parametrize("days", [3, 5, 8])
def test_steady_growth_gives_the_closed_form(days):
    deaths = series(50 * 1.04 ** np.arange(60))
    table = reproduction_number(deaths, 1e8, smoothing=0, infectious_days=days)
    assert table.effective.to_numpy() == pytest.approx(1 + 0.04 * days)
    assert (np.diff(table.basic) > 0).all()  # the same growth among fewer susceptibles


def test_the_trend_solves_the_hodrick_prescott_problem():
    deaths = simulated_deaths(PATH, noise=0.2)
    table = reproduction_number(deaths, 1e7, window=1)
    counts = deaths.diff()[table.index[0] :].to_numpy()
    bend = np.diff(np.eye(len(counts)), 2, axis=0)
    trend = np.linalg.solve(np.eye(len(counts)) + 800 * bend.T @ bend, counts)
    assert table.daily_deaths.to_numpy() == pytest.approx(trend[:-3].clip(0))


def test_a_steep_start_gives_no_negative_deaths():
    table = reproduction_number(
        series(np.minimum(10 * 1.25 ** np.arange(60), 900)), 6e7
    )
    assert table.daily_deaths.iloc[0] == 0 == table.daily_deaths.min()
    assert table.few_deaths.iloc[0]


def test_a_weekly_pattern_is_removed():
    deaths = series(np.resize([0, 20, 20, 20, 20, 20, 40], 70))
    assert reproduction_number(deaths, 1e8).effective.to_numpy() == pytest.approx(1)


def test_a_fall_that_leaves_nobody_infectious_has_no_estimate():
    """Rounding leaves a speck above zero, which would give an R in the trillions."""
    r = reproduction_number(series([70.0] * 5 + [63.0] * 5), 1e8, **RAW).basic
    assert r.isna().sum() == 1 and r.max() < 10


def test_doubtful_days_are_flagged():
    table = reproduction_number(simulated_deaths(PATH, 5e5, noise=0.3), 5e5, **RAW)
    assert table.few_deaths.any() and table.floored.any() and table.basic.min() == 0.2
    assert (table.basic[table.floored] == 0.2).all()


@pytest.mark.parametrize(
    ("deaths", "words"),
    [
        (DEATHS.tolist(), "not this list"),
        (DEATHS.astype(str), "Series of numbers"),
        (DEATHS.reset_index(drop=True), "indexed by date"),
        (DEATHS.drop(DEATHS.index[40]), "from 2020-02-09 to 2020-02-11"),
        (DEATHS[::-1], "every day in order"),
        (DEATHS.mask(DEATHS.index == "2020-03-01"), "nan on 2020-03-01"),
        (DEATHS.diff().dropna(), "cumsum"),
        (DEATHS / 1000, "Try a larger region"),
        (DEATHS[:0], "only 0 deaths"),
        (DEATHS[:22], "days longer"),
    ],
)
def test_a_bad_series_is_refused_with_advice(deaths, words):
    with pytest.raises(DataError, match=words):
        reproduction_number(deaths, 1e7)


def test_a_batch_of_late_reports_is_not_blamed_on_the_population():
    with pytest.raises(DataError, match="Try more smoothing"):
        reproduction_number(series([50] * 9 + [2500] + [50] * 9), 1e7, **RAW)


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("population", 10),
        ("population", 50_000),  # fewer than must have been infected
        ("population", float("nan")),
        ("window", 4),
        ("smoothing", -1),
        ("fatality", 1),
        ("floor", 2),
        ("infectious_days", 0),
    ],
)
def test_a_bad_setting_is_named(name, value):
    with pytest.raises(ParameterError, match=f"{name}.*Try"):
        reproduction_number(DEATHS, **{"population": 1e7, name: value})


@pytest.mark.parametrize(
    "call",
    [
        lambda: simulated_deaths([2, -1, 2]),
        lambda: simulated_deaths(2),
        lambda: simulated_deaths([2] * 9, fatality=[0.01] * 8),
        lambda: simulated_deaths([2] * 9, noise=5),
        lambda: simulated_states(reactive=50),
        lambda: simulated_states(seed=-1),
    ],
)
def test_bad_settings_for_made_up_data(call):
    with pytest.raises(ParameterError, match="Try"):
        call()


def test_made_up_states_have_the_biases_that_theory_gives():
    settings = {"fear": 0.15, "order_effect": 5, "reactive": 0, "side_effect": 10}
    pooled = {name: x.ravel() for name, x in state_draws(2000, **settings).items()}
    r, home, order = pooled["r"], pooled["home"], pooled["order"]
    omitted = (20 * 3 - 10 * 5 / 4) / (3**2 + 5**2 / 4 + 1)
    assert ratio(r, home, home) == pytest.approx(-3 + omitted, abs=0.05)
    assert ratio(r, home, order) == pytest.approx(-3 - 10 / 5, abs=0.1)


def test_two_stages_agree_with_the_matrix_formulas():
    table = simulated_states().assign(state=np.arange(50) // 2)
    fit = estimate(table, "r", "home", "order")
    x, z = (np.column_stack([np.ones(50), table[name]]) for name in ("home", "order"))
    bread = np.linalg.inv(z.T @ x)
    slopes = bread @ z.T @ table.r
    left = table.r.to_numpy() - x @ slopes
    by_state = (z * left[:, None]).reshape(25, 2, 2).sum(axis=1)
    classical = bread @ z.T @ z @ bread.T * (left @ left) / 48
    clustered = bread @ by_state.T @ by_state @ bread.T * (25 / 24) * (49 / 48)
    assert (fit.slope, fit.classical**2, fit.clustered**2) == pytest.approx(
        (slopes[1], classical[1, 1], clustered[1, 1])
    )
