"""Economy, against its first-order conditions, a root finder and limiting cases."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from epicourse import Economy, GroupSIR, Lockdown, NoSolution
from epicourse._published import bcg2020, bcg2022_economy
from epicourse.models.economy import search
from tools.second_methods import economy as stacked

PAPER, ARTICLE = Economy(), Economy.published()
INACTION = bcg2020.solved("inaction").labour
CASES = {
    "inaction": (PAPER, INACTION),
    "gone wrong": (PAPER, bcg2020.solved("gone_wrong").labour),
    "long floor": (PAPER, bcg2020.solved("weaker_tighter").labour),
    "one sector": (replace(PAPER, core_share=0), INACTION),
    "Cobb-Douglas": (replace(PAPER, substitution=1, investment_floor=0.5), INACTION),
    "deaths": (ARTICLE, bcg2022_economy.labour("inaction")),
    "tightened": (ARTICLE, bcg2022_economy.labour("weaker_tighter")),
}
each_case = pytest.mark.parametrize(("model", "labour"), CASES.values(), ids=CASES)
CAUSES = "so it shuts|keep up their habit|sooner burn goods"


def conditions_of(model, labour):
    """Over 60 years. What follows them is too far off to affect the first ten."""
    labour = np.pad(labour, ((0, 720 - len(labour)), (0, 0)), "edge")
    path = model.solve(labour)
    _, rest = stacked.long_run(model, labour[-1])
    return path, stacked.conditions(
        model, labour, path.utilisation, path.investment, rest
    )


@each_case
def test_resources_first_order_conditions_and_slackness(model, labour):
    path, theirs = conditions_of(model, labour)
    for name in ("output", "consumption", "capital"):
        np.testing.assert_allclose(
            getattr(path, name), getattr(theirs, name), atol=1e-9
        )
    assert np.abs(theirs.utilisation_error).max() < 1e-10
    slack, floor = theirs.slack[:120], path.at_floor[:120]
    assert np.abs(slack[~floor]).max() < 1e-6
    assert (slack[floor] > 1e-4).all() and theirs.room.min() >= 0
    assert np.abs(theirs.room[:120][floor]).max(initial=0) < 1e-9


@pytest.mark.parametrize("case", ["inaction", "one sector", "deaths"])
def test_a_general_root_finder_agrees_on_a_short_horizon(case):
    model, labour = CASES[case]
    model = replace(model, settling_months=24)
    ours, theirs = model.solve(labour), stacked.solve(model, labour)
    np.testing.assert_allclose(ours.consumption, theirs.consumption[:36], atol=1e-7)


@pytest.mark.parametrize("model", [PAPER, ARTICLE])
@pytest.mark.parametrize("linearised", [False, True])
def test_no_shock_gives_the_steady_state(model, linearised):
    frame = model.solve(np.ones(24), linearised=linearised).to_frame()
    np.testing.assert_allclose(frame.drop(columns="at_floor"), 1, atol=1e-6)
    assert list(frame.index[[0, -1]]) == [1, 24] and not frame["at_floor"].any()
    assert stacked.normal(model) == pytest.approx((18.7535, 0.156279, 0.626889), 1e-5)


@each_case
def test_doubling_the_horizon_changes_nothing_that_is_reported(model, labour):
    usual, longer = (
        replace(model, settling_months=n).solve(labour) for n in (324, 684)
    )
    frames = [path.to_frame().astype(float) for path in (usual, longer)]
    np.testing.assert_allclose(*frames, atol=2e-5)


def test_deaths_lead_to_a_new_steady_state():
    path = ARTICLE.solve(np.full(720, 1 - 0.0081))
    output, consumption = stacked.long_run(ARTICLE, np.full(2, 1 - 0.0081))
    assert path.output[-1] == pytest.approx(output, abs=1e-5)
    assert path.output[-1] == pytest.approx(1 - 0.0182, abs=1e-4)
    assert path.consumption[-1] == pytest.approx(consumption / 0.626889, abs=1e-5)


def test_the_linearised_path_is_the_limit_of_small_shocks():
    straight = PAPER.solve(1 - (1 - INACTION) / 2, linearised=True)
    small = PAPER.solve(1 - (1 - INACTION) / 2000)
    np.testing.assert_allclose(
        1000 * (1 - small.output), 1 - straight.output, atol=2e-5
    )


def test_an_impossible_linearised_path_says_so():
    assert "impossible" in repr(PAPER.solve([0.3, 1], linearised=True))
    assert "impossible" not in repr(PAPER.solve(INACTION, linearised=True))


def test_notice_is_normal_months_in_front():
    given_notice = PAPER.solve(INACTION, notice=2)
    spelt_out = PAPER.solve(np.vstack([np.ones((2, 2)), INACTION]))
    np.testing.assert_array_equal(given_notice.to_frame(), spelt_out.to_frame())


def test_substitution_passes_smoothly_through_one():
    below, one, above = (
        replace(PAPER, substitution=sigma).solve(INACTION).output
        for sigma in (1 - 1e-9, 1, 1 + 1e-9)
    )
    np.testing.assert_allclose([below, above], [one, one], atol=1e-8)


@given(
    st.builds(
        Economy,
        habit=st.floats(0, 0.6),
        capital_share=st.floats(0.2, 0.4),
        utilisation_curvature=st.floats(0.001, 10),
        substitution=st.floats(0.2, 3),
        core_share=st.floats(0, 0.4),
        minimum_scale=st.floats(0, 0.6),
        adjustment_cost=st.floats(0, 20),
    ),
    st.builds(
        GroupSIR,
        contact_rate=st.floats(0.05, 0.25),
        asymptomatic_share=st.floats(0.4, 1),
    ),
    st.builds(
        Lockdown,
        st.tuples(st.floats(0, 0.25), st.floats(0, 0.6), st.floats(0, 1)),
        end_day=st.integers(0, 540),
    ),
)
def test_the_safe_box_solves_or_names_its_cause(model, epidemic, lockdown):
    try:
        path = model.solve(epidemic.solve(lockdown).labour)
    except NoSolution as reason:
        assert model.adjustment_cost and "sooner burn goods" in str(reason)
    else:
        assert path.to_frame().astype(float).to_numpy().min() >= 0
        assert (path.consumption[1:] > model.habit * path.consumption[:-1]).all()


def test_far_outside_the_box_it_solves_or_names_its_cause():
    random, solved = np.random.default_rng(0), 0
    for _ in range(150):
        model = Economy(
            habit=random.uniform(0, 0.9),
            capital_share=random.uniform(0.05, 0.45),
            utilisation_curvature=10 ** random.uniform(-4, 2),
            substitution=10 ** random.uniform(-1.3, 1.3),
            core_share=random.uniform(0, 0.8),
            minimum_scale=random.uniform(0, 0.8),
            investment_floor=random.uniform(-1, 0.8),
            adjustment_cost=random.choice([0, random.uniform(0, 50)]),
        )
        labour = 1 - random.uniform(0, 0.5) * random.uniform(size=(12, 2))
        try:
            path = model.solve(np.vstack([labour, [0.99, 0.99]]))
        except NoSolution as reason:
            assert any(cause in str(reason) for cause in CAUSES.split("|")), model
        else:
            assert np.isfinite(path.to_frame().astype(float).to_numpy()).all()
            assert path.consumption.min() > 0
            solved += 1
    assert solved > 50


@pytest.mark.parametrize("substitution", [1 / 3, 3])
def test_a_core_below_its_minimum_is_refused(substitution):
    with pytest.raises(NoSolution, match=r"month 3 the core sector has 80%.* 83%"):
        Economy(minimum_scale=5 / 6, substitution=substitution).solve(INACTION)


@pytest.mark.parametrize(("model", "most"), [(PAPER, 0.33), (ARTICLE, 0.19)])
def test_a_sudden_fall_is_feasible_only_so_far(model, most):
    model.solve([1 - most + 0.01] * 3 + [1])
    with pytest.raises(NoSolution, match=r"month 1 .* keep up their habit"):
        model.solve([1 - most - 0.01] * 3 + [1])


def test_negative_marginal_utility_is_refused():
    labour = bcg2022_economy.labour("inaction")
    replace(ARTICLE, habit=0.72).solve(labour)
    with pytest.raises(NoSolution, match="sooner burn goods"):
        replace(ARTICLE, habit=0.75).solve(labour)


def test_a_search_that_has_not_converged_raises(monkeypatch):
    monkeypatch.setattr(search, "_MOST_STEPS", 2)
    with pytest.raises(NoSolution, match="No path of investment"):
        PAPER.solve(INACTION)
