"""SIRMacro's equilibrium, against the paper's own system and limiting cases."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from epicourse import SIR, NoSolution, ParameterError, SIRMacro
from epicourse._published.ert2020 import APRIL, MARCH, SCENARIOS, block
from epicourse.models import _fixed_point
from tools.second_methods import sir_macro as appendix

EVERYTHING = replace(MARCH, congestion=5, treatment_chance=0.03, vaccine_chance=0.02)
MODELS = {key: model for key, (_, model) in SCENARIOS.items()} | {"all": EVERYTHING}
each_model = pytest.mark.parametrize("model", MODELS.values(), ids=MODELS)


@st.composite
def within_the_sliders(draw):
    base, congestion = draw(st.sampled_from([(MARCH, 15), (APRIL, 2)]))
    ranges = {
        "fatality": (0.001, 0.05),
        "attack_rate": (0.3, 0.95),
        "shopping_share": (0, 0.45),
        "work_share": (0, 0.45),
        "infected_productivity": (0.5, 1),
        "congestion": (0, congestion),
        "treatment_chance": (0, 0.1),
        "vaccine_chance": (0, 0.1),
    }
    model = replace(base, **{k: draw(st.floats(*ends)) for k, ends in ranges.items()})
    weeks = st.integers(0, 100)
    return model, block(draw(weeks), draw(weeks), draw(st.floats(0, 2)))


def assert_sound(run):
    stocks = np.array([run.susceptible, run.infected, run.recovered, run.dead])
    assert np.isfinite(run.to_frame().to_numpy()).all() and np.isfinite(run.welfare)
    assert min(stocks.min(), run.group_hours.min(), run.group_consumption.min()) >= 0
    np.testing.assert_allclose(stocks.sum(axis=0), 1, atol=1e-9)
    np.testing.assert_allclose(run.consumption, run.output, atol=1e-7)


@each_model
@pytest.mark.parametrize("rates", [np.zeros(250), block(10, 40, 0.8)], ids=["0", "0.8"])
def test_the_papers_conditions_and_budgets_hold(model, rates):
    run = model.solve(rates)
    theirs = appendix.outcome(model, rates, run.group_hours.T)
    assert np.abs(theirs.residuals).max() < 1e-8
    np.testing.assert_allclose(run.infected, theirs.infected, atol=1e-10)
    np.testing.assert_allclose(run.consumption, theirs.consumption, atol=1e-9)
    assert run.welfare == pytest.approx(theirs.welfare, abs=1e-7)


def test_those_conditions_can_fail():
    hours = MARCH.solve().group_hours.T * [[0.99], [1], [1]]
    assert np.abs(appendix.outcome(MARCH, 0, hours).residuals).max() > 0.01


@pytest.mark.parametrize("model", [MARCH, APRIL, EVERYTHING])
def test_a_general_root_finder_finds_the_same_equilibrium(model):
    model, rates = replace(model, weeks=50), block(15, 20, 0.4)[:50]
    theirs = appendix.equilibrium(model, rates)
    np.testing.assert_allclose(model.solve(rates).infected, theirs.infected, atol=1e-8)


@pytest.mark.parametrize(
    ("model", "expected"),
    [
        (MARCH, (0.00467057, 7.39837, 0.205510)),
        (APRIL, (7.84084e-8, 1.24422e-4, 0.390186)),
    ],
)
def test_the_three_rates_in_the_papers_units(model, expected):
    rates, theta = model._rates, model.work_disutility
    shopping = rates.shopping * theta / model.productivity**2
    assert (shopping, rates.work * theta, rates.other) == pytest.approx(expected, 1e-5)


@pytest.mark.parametrize("attack_rate", [0.45, 0.65, 0.95])
def test_without_behaviour_it_is_plain_sir(attack_rate):
    model = replace(MARCH, shopping_share=0, work_share=0, attack_rate=attack_rate)
    run = model.solve()
    plain = SIR(
        r0=model._rates.other * 18 / 7,
        infectious_days=18 / 7,
        initial_infected=0.001,
        days=249,
    ).solve(step=1)
    np.testing.assert_allclose(run.infected, plain.infected, atol=1e-12)
    np.testing.assert_allclose(run.group_hours, 1)
    assert 1 - run.susceptible[-1] == pytest.approx(attack_rate, abs=1e-6)


def test_nobody_is_careful_about_a_harmless_disease():
    run = replace(MARCH, fatality=0, infected_productivity=1).solve()
    np.testing.assert_allclose(run.output, 1)
    np.testing.assert_allclose(run.social_cost, 0, atol=1e-8)


@pytest.mark.parametrize("rate", [-0.3, 0.5, 3])
def test_the_tax_alone_has_a_closed_form(rate):
    run = replace(MARCH, initial_infected=1e-12, weeks=5).solve(rate)
    np.testing.assert_allclose(run.output, (1 + rate) ** -0.5, atol=1e-8)


def welfare_after_an_extra_case(run, week, size):
    """Add up utility week by week, with every choice held fixed."""
    model, rates = run.model, run.model._rates
    c, n = run.group_consumption, run.group_hours
    utility = rates.log_consumption + np.log(c) - n**2 / 2
    stocks, total, weight = np.array([0.999, 0.001, 0]), 0, 1
    lasting, cure = np.array(rates.lasting_values), rates.treatment
    for t in range(model.weeks):
        total += weight * stocks @ utility[t]
        s, i, r = stocks
        new = run.infection_risk[t] / run.infected[t] * i * s + size * (t == week)
        dying = rates.death + model.congestion * i**2
        recover = rates.recovery * i
        stocks = np.array([s - new, i + new - recover - dying * i, r + recover])
        weight *= model.discount
        total += weight * cure * (s + i + r) * lasting[0]
        total += weight * (1 - cure) * rates.vaccine * stocks @ lasting
        weight *= (1 - cure) * (1 - rates.vaccine)
    return total + weight * stocks @ lasting


@pytest.mark.parametrize(
    "model",
    [
        MARCH,
        replace(APRIL, congestion=0.9),
        replace(SCENARIOS["april_all"][1], discovery_ends_it=True),
    ],
    ids=["March", "hospitals", "discoveries"],
)
@pytest.mark.parametrize("week", [0, 20, 33, 80])
def test_the_social_cost_is_what_one_more_case_takes_from_welfare(model, week):
    run, size = model.solve(block(20, 30, 0.3)), 1e-7
    less, same, more = (
        welfare_after_an_extra_case(run, week, k * size) for k in (-1, 0, 1)
    )
    assert same == pytest.approx(run.welfare, abs=1e-7)
    weight = model.discount * (1 - model.treatment_chance) * (1 - model.vaccine_chance)
    cost = (less - more) / (2 * size) / weight**week
    assert run.social_cost[week] == pytest.approx(cost, rel=1e-3)


def test_with_nothing_to_discover_our_variant_is_the_papers():
    ours = replace(MARCH, discovery_ends_it=True).solve(0.2)
    np.testing.assert_allclose(ours.to_frame(), MARCH.solve(0.2).to_frame(), atol=1e-7)


@given(within_the_sliders())
def test_any_setting_of_the_sliders_solves(setting):
    model, rates = setting
    try:
        assert_sound(model.solve(rates))
    except NoSolution as error:
        # The one refusal in this range: congestion that would kill more than are ill.
        assert "more people would recover or die" in str(error)
        calm = replace(model, congestion=0).solve(rates).infected.max()
        assert model.congestion * calm**2 > 1 - 7 / 18


def test_far_outside_the_sliders_it_is_right_or_says_why():
    random, solved = np.random.default_rng(0), 0
    for _ in range(60):
        try:
            model = SIRMacro(
                fatality=random.uniform(0, 0.5),
                attack_rate=random.uniform(0.05, 0.999),
                infectious_days=random.uniform(7, 60),
                infected_productivity=random.uniform(0.05, 1),
                shopping_share=random.uniform(0, 0.7),
                work_share=random.uniform(0, 0.5),
                initial_infected=10 ** random.uniform(-9, -0.5),
                weeks=int(random.integers(1, 200)),
            ).with_value_of_life(10 ** random.uniform(4, 8))
            run = model.solve(random.uniform(-0.5, 5, model.weeks))
        except (ParameterError, NoSolution) as error:
            assert "Try " in str(error)
        else:
            assert_sound(run)
            solved += 1
    assert solved > 40


def test_the_healthy_can_stop_work_altogether():
    model = replace(APRIL, attack_rate=0.95, fatality=0.05)
    run = model.solve(2)
    assert run.group_hours[:, 0].min() == 0
    assert_sound(run)


def test_congestion_that_kills_more_than_are_ill_is_refused():
    with pytest.raises(NoSolution, match="congestion=30"):
        SIRMacro(
            congestion=30, attack_rate=0.99, shopping_share=0, work_share=0
        ).solve()


def test_a_solver_that_has_not_converged_raises(monkeypatch):
    monkeypatch.setattr(_fixed_point, "_MOST_PASSES", 2)
    with pytest.raises(NoSolution, match="No equilibrium"):
        MARCH.solve()


def test_units_matter_only_through_the_value_of_life():
    rescaled = replace(MARCH, productivity=39.8 * 3, work_disutility=36 * 9)
    np.testing.assert_allclose(rescaled.solve().output, MARCH.solve().output)
    assert MARCH.with_value_of_life(5e6).value_of_life == pytest.approx(5e6)
    in_weekly_dollars = replace(MARCH, productivity=6 * 58_000 / 52).solve()
    assert in_weekly_dollars.infected.max() == pytest.approx(0.0301, abs=5e-5)
    assert in_weekly_dollars.dead[-1] == pytest.approx(0.00428, abs=5e-6)
    assert in_weekly_dollars.output.min() == pytest.approx(0.770, abs=5e-4)


def test_a_life_is_valued_against_the_countrys_own_income():
    poorer = replace(APRIL, yearly_income=35_000).with_value_of_life(2e6)
    run = poorer.solve()
    assert poorer.value_of_life == pytest.approx(2e6)
    assert 1 - run.consumption.min() == pytest.approx(0.047, abs=5e-4)
    # The same number of years' income, in the US or in a currency of small units.
    for income in (58_000, 5e9):
        same = replace(APRIL, yearly_income=income)
        same = same.with_value_of_life(2e6 / 35_000 * income)
        np.testing.assert_allclose(same.solve().consumption, run.consumption)


def test_the_advice_for_a_stalled_epidemic_works():
    model = replace(MARCH, weeks=600)
    lasting = model.solve(2)
    assert lasting.stalling and "lift any containment" in repr(lasting)
    assert "Try" not in repr(model.solve([2] * 250 + [0] * 350))


def test_a_hard_year_only_delays_the_epidemic():
    run = MARCH.solve(block(0, 52, 2))
    assert 1 - run.susceptible[-1] == pytest.approx(0.525, abs=0.0005)


def test_an_unfinished_epidemic_says_so():
    assert "Try more weeks" not in repr(MARCH.solve())
    run = replace(MARCH, weeks=60).solve()
    assert run.unfinished and not run.stalling
    assert "still running" in repr(run) and "still running" in run._repr_html_()
