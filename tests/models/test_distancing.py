"""Both versions of Distancing, against second methods and limiting cases."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from epicourse import SIR, Distancing, Lockdown, NoSolution, ParameterError
from epicourse.models._schedule import for_weeks
from epicourse.models.distancing.household import living
from tools.second_methods import distancing as damped

COUNTRY, INFERRED = Distancing(), Distancing.inferred()
YEARLY = [patience ** (1 / 52) for patience in (0.9, 0.96, 0.99)]
VACCINES = [0, 1 / 3300, 2 / 3300]
MODELS = st.builds(
    Distancing,
    contact_rate=st.floats(0.4, 1.5),
    infectious_days=st.floats(10, 28),
    fatality=st.floats(0.001, 0.25),
    efficacy=st.floats(0.1, 1),
    discount=st.floats(YEARLY[0], YEARLY[-1]),
    treated_share=st.floats(0, 0.5),
    treated_infectivity=st.floats(0, 1),
    treated_recovery=st.floats(0.4, 0.8),
    vaccination_rate=st.floats(0, 0.03),
    initial_infected=st.floats(1e-7, 0.01),
)
LOCKDOWNS = st.builds(
    for_weeks, st.floats(0, 0.5), st.integers(0, 80), st.integers(1, 52)
)

# From a separate implementation: the peak, its week, ever infected, deaths, the most
# distancing, the fall in output and the loss of value. Shares are percentages.
INDEPENDENT = [
    ({"efficacy": 0}, None, (21.056, 40, 87.204, 1.1337, 0, 2.379, 1.1053)),
    ({}, None, (8.088, 39, 63.358, 0.8237, 0.4415, 0.972, 0.8885)),
    (
        {"treated_share": 0.055},
        None,
        (7.334, 42, 61.456, 0.7819, 0.4048, 0.909, 0.8352),
    ),
    (
        {"vaccination_rate": 1 / 3300},
        None,
        (7.805, 39, 61.728, 0.8025, 0.4357, 0.942, 0.8655),
    ),
    (
        {"vaccination_rate": 0.01},
        None,
        (1.373, 52, 15.533, 0.2019, 0.1364, 0.23, 0.2034),
    ),
    ({}, for_weeks(0.2, 30, 26), (3.435, 63, 62.915, 0.8179, 0.2548, 12.244, 0.873)),
    ({"fatality": 0.234}, None, (0.37, 35, 25.125, 5.8346, 0.5416, 5.851, 7.2929)),
]


def assert_sound(run):
    stocks = np.array(
        [
            run.susceptible,
            run.infected,
            run.recovered,
            run.dead,
            run.vaccinated,
            run.removed,
        ]
    )
    assert np.isfinite(run.to_frame().to_numpy()).all()
    assert min(stocks.min(), run.distancing.min(), run.output.min()) >= 0
    assert (run.model.efficacy * run.distancing).max() <= 1 + 1e-12
    np.testing.assert_allclose(stocks.sum(axis=0), 1, atol=1e-9)


@pytest.mark.parametrize(("changes", "lockdown", "expected"), INDEPENDENT)
def test_we_match_the_independent_computation(changes, lockdown, expected):
    ours = replace(COUNTRY, **changes).solve(lockdown).summary()
    measured = (
        100 * ours["peak_infected"],
        ours["peak_week"],
        100 * ours["ever_infected"],
        100 * ours["deaths"],
        ours["peak_distancing"],
        100 * (1 - ours["lowest_output"]),
        100 * ours["value_loss"],
    )
    assert measured == pytest.approx(expected, abs=0.001)


@pytest.mark.parametrize(
    "changes", [{}, {"vaccination_rate": 0.005, "efficacy": 0.6}, {"fatality": 0.04}]
)
def test_iterating_on_distancing_finds_the_same_equilibrium(changes):
    model = replace(COUNTRY, **changes)
    np.testing.assert_allclose(
        model.solve().infected, damped.infected(model), atol=1e-8
    )


@pytest.mark.parametrize("solve", [Distancing.solve, Distancing.solve_as_printed])
def test_without_distancing_it_is_plain_sir(solve):
    plain = SIR(
        r0=0.86 * 18 / 7, infectious_days=18 / 7, initial_infected=50 / 330e6, days=260
    )
    run = solve(replace(COUNTRY, efficacy=0))
    np.testing.assert_allclose(run.infected, plain.solve(step=1).infected, atol=1e-12)


@pytest.mark.parametrize("share", [0, 0.2, 0.8])
def test_hours_are_best_and_the_tax_pays_the_benefit(share):
    week = living(share / (1 - share))
    assert week.well == pytest.approx(damped.utility(week.tax))
    assert week.ill == pytest.approx(damped.utility(week.tax + 2.4))
    benefit = 1 / (1 - week.well)
    assert (1 - share) * week.tax == pytest.approx(share * benefit, abs=1e-9)


def test_lockdown_days_round_to_weeks():
    taxed = np.flatnonzero(COUNTRY.solve(Lockdown(0.2, 72, 110)).tax)
    assert (taxed[0], taxed[-1]) == (10, 15)


def test_an_ineffective_lockdown_costs_output_and_stops_nothing():
    careless = replace(COUNTRY, efficacy=0)
    run = careless.solve(Lockdown(0.2, 210, 392, effectiveness=0))
    np.testing.assert_allclose(run.infected, careless.solve().infected)
    assert run.output.min() < 0.9


@pytest.mark.parametrize("solve", [Distancing.solve, Distancing.solve_as_printed])
def test_proposition_1_care_is_proportional_to_the_gap(solve):
    run = solve(replace(COUNTRY, efficacy=0.7))
    wanted = COUNTRY.discount * 0.7 * run.raw_risk * run.value_gap
    np.testing.assert_allclose(run.distancing, wanted, rtol=1e-9)


def test_proposition_1_care_rises_with_patience():
    ours = [replace(COUNTRY, discount=rho).solve().distancing.max() for rho in YEARLY]
    theirs = [replace(INFERRED, discount=rho).solve_as_printed() for rho in YEARLY]
    assert ours == pytest.approx([0.313, 0.442, 0.516], abs=0.001)
    care = [run.distancing[0] for run in theirs]
    assert care == pytest.approx([0.2133, 0.2143, 0.2148], abs=1e-4)


def test_proposition_2_fails_at_a_given_risk_in_both_versions():
    ours = [replace(COUNTRY, vaccination_rate=v).solve() for v in VACCINES]
    readiness = [run.distancing[0] / run.raw_risk[0] for run in ours]
    assert readiness == pytest.approx([4.359, 4.594, 4.829], abs=0.001)
    peaks = [run.distancing.max() for run in ours]
    assert peaks == pytest.approx([0.4415, 0.4357, 0.4291], abs=1e-4)
    theirs = [
        replace(INFERRED, vaccination_rate=v).solve_as_printed() for v in VACCINES
    ]
    care = [run.distancing[0] for run in theirs]
    assert care == pytest.approx([0.2143, 0.3145, 0.4320], abs=1e-4)


@given(MODELS, LOCKDOWNS)
def test_any_setting_of_the_sliders_solves(model, lockdown):
    assert_sound(model.solve(lockdown))


def test_far_outside_the_sliders_it_is_right_or_says_why():
    random, solved = np.random.default_rng(0), 0
    for number in range(100):
        try:
            model = Distancing(
                contact_rate=random.uniform(0, 4),
                infectious_days=random.uniform(7, 100),
                fatality=random.uniform(0, 0.9),
                efficacy=random.uniform(),
                discount=random.uniform(0.9, 0.99999),
                treated_share=random.uniform(0, 0.6),
                vaccination_rate=random.uniform() ** 6,
                initial_infected=10 ** random.uniform(-9, 0),
                weeks=int(random.integers(1, 300)),
            )
            if number % 2:
                run = model.solve(Lockdown(random.uniform(0, 0.8), 70))
            else:
                run = model.solve_as_printed(lockdown_flow=random.uniform(0, 0.1))
        except (ParameterError, NoSolution) as error:
            assert "Try " in str(error)
        else:
            assert_sound(run)
            solved += 1
    assert solved > 70


def test_the_default_horizon_is_long_enough_and_a_short_one_says_so():
    short, usual, long = (replace(COUNTRY, weeks=n).solve() for n in (100, 260, 520))
    assert usual.dead[-1] == pytest.approx(long.dead[-1], rel=1e-5)
    assert short.dead[-1] == pytest.approx(0.008172, abs=1e-6)
    assert "still running" in repr(short) and "still running" not in repr(usual)


def test_as_printed_a_late_wave_does_not_pass_for_prevention():
    model = replace(INFERRED, vaccination_rate=2 / 3300)
    early, late = (replace(model, weeks=n).solve_as_printed() for n in (100, 300))
    assert early.unfinished
    assert late.summary()["ever_infected"] == pytest.approx(0.38303, abs=5e-5)
    assert late.infected.max() == pytest.approx(0.02303, abs=5e-5)


def test_as_printed_distancing_and_the_lockdown_stop_at_their_limits():
    assert (
        replace(INFERRED, vaccination_rate=0.0013).solve_as_printed().distancing[0] == 1
    )
    run = replace(INFERRED, weeks=300).solve_as_printed(lockdown_flow=0.005)
    assert np.flatnonzero(run.susceptible == 0)[0] == 184
    assert_sound(run)
