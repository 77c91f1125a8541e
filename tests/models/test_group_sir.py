"""GroupSIR against the paper's equations as printed, limiting cases and adding-up."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from epicourse import SIR, GroupSIR, Lockdown, NoSolution

BASELINE = Lockdown((0.15, 0.40, 0.30), end_day=240)


def as_printed(model, lockdown, testing, vaccine_day):
    """Equations 5, 18 and 20 to 24, with the full matrix and nothing factorised."""
    n, workers = np.array(model.sizes), len(model.telework_shares)
    v, gamma = np.array(model.telework_shares), 1 / model.infectious_days
    s, i, isolated = n * (1 - model.initial_infected), n * model.initial_infected, 0 * n
    infected, labour = [], []
    for day in range(model.days + 1):
        on = lockdown.start_day <= day < lockdown.end_day
        r, phi = on * np.array(lockdown.share), on * np.array(testing)
        infected.append(i + isolated)
        ill = (1 - model.asymptomatic_share) * (i + isolated)[:workers]
        rw, nw = r[:workers], n[:workers]
        idle = np.maximum(rw - v, 0) * nw
        labour.append(nw - idle - np.minimum(rw, v) * ill - (1 - rw) * ill)
        kept = 1 - lockdown.effectiveness * r
        force = model.contact_rate * np.outer(kept, kept) @ i * (day < vaccine_day)
        found = phi * (1 - r) * i
        s, i = s - force * s, i + force * s - gamma * i - found
        isolated = isolated + found - gamma * isolated
    months = model.days // 30
    monthly = np.array(labour[: 30 * months]).reshape(months, 30, workers).mean(axis=1)
    return np.array(infected), monthly


@st.composite
def problems(draw):
    groups = draw(st.integers(1, 6))

    def each(low, high, count=groups):
        return draw(st.lists(st.floats(low, high), min_size=count, max_size=count))

    weights = np.array(each(0.05, 1))
    model = GroupSIR(
        sizes=weights / weights.sum(),
        contact_rate=draw(st.floats(0, 1)),
        infectious_days=draw(st.floats(2, 30)),
        initial_infected=draw(st.floats(0, 1)),
        asymptomatic_share=draw(st.floats(0, 1)),
        telework_shares=each(0, 1, draw(st.integers(1, groups))),
        days=draw(st.integers(30, 200)),
    )
    start = draw(st.integers(0, 100))
    end = start + draw(st.integers(0, 150))
    lockdown = Lockdown(each(0, 1), start, end, draw(st.floats(0, 1)))
    return model, lockdown, each(0, 0.5), draw(st.integers(0, 300))


@given(problems())
def test_the_papers_equations_as_printed_give_the_same_paths(problem):
    model, lockdown, testing, vaccine_day = problem
    run = model.solve(lockdown, testing=testing, vaccine_day=vaccine_day)
    infected, labour = as_printed(*problem)
    workers = np.array(model.sizes[: labour.shape[1]])
    np.testing.assert_allclose(run.group_infected, infected, atol=1e-12)
    np.testing.assert_allclose(run.labour, labour / workers, atol=1e-12)
    total = labour.sum(axis=1) / workers.sum()
    np.testing.assert_allclose(run.total_labour, total, atol=1e-12)


@given(problems())
def test_stocks_add_up_and_never_turn_negative(problem):
    model, lockdown, testing, vaccine_day = problem
    run = model.solve(lockdown, testing=testing, vaccine_day=vaccine_day)
    recoveries = np.append(0, run.infected[:-1].cumsum() / model.infectious_days)
    np.testing.assert_allclose(run.recovered, recoveries, atol=1e-12)
    np.testing.assert_allclose(run.susceptible + run.infected + recoveries, 1)
    for path in (run.group_susceptible, run.group_infected, run.isolated, run.labour):
        assert path.min() >= 0
        assert path.max() <= 1 + 1e-12
    lost = run.labour_lost_to_illness + run.labour_lost_to_lockdown
    np.testing.assert_allclose(run.labour + lost, 1)


@pytest.mark.parametrize("sizes", [(1,), (0.25, 0.40, 0.35), (0.01,) * 100])
def test_groups_treated_alike_are_one_group(sizes):
    lockdown = Lockdown(0.4, 20, 150, effectiveness=0.9)
    groups = GroupSIR(sizes=sizes, telework_shares=(0.2,)).solve(lockdown)
    town = SIR(r0=4, infectious_days=20, initial_infected=0.0003, days=1080)
    expected = town.solve(lockdown, step=1).infected
    np.testing.assert_allclose(groups.infected, expected, atol=1e-13)


def test_labour_under_inaction_matches_an_independent_computation():
    labour = GroupSIR().solve().labour
    assert labour.shape == (36, 2)
    for column in labour.T:
        fall = 100 * (1 - column[:5])
        assert fall == pytest.approx([0.26, 9.20, 20.45, 7.05, 1.77], abs=0.01)


def test_a_month_less_or_a_smaller_seed_brings_the_wave_back():
    shorter = GroupSIR().solve(Lockdown(BASELINE.share, end_day=210))
    assert shorter.infected[210:].max() > shorter.infected[210] + 0.001
    later = GroupSIR(initial_infected=0.00001).solve(BASELINE).summary()
    assert later["peak_infected"] == pytest.approx(0.2169, abs=0.0001)
    assert later["peak_day"] > 240


def test_the_lockdown_covers_its_first_day_and_not_its_end_day():
    run = GroupSIR(days=30).solve(Lockdown(1, start_day=10, end_day=20))
    still = np.flatnonzero(np.diff(run.susceptible) == 0)
    assert still.tolist() == list(range(10, 20))
    assert run.labour_lost_to_lockdown[0] == pytest.approx([0.85 / 3, 0.60 / 3])


def test_the_vaccine_stops_new_cases_from_its_day():
    new_cases = -np.diff(GroupSIR().solve(vaccine_day=50).susceptible)
    assert new_cases[49] > 0
    assert not new_cases[50:].any()


def test_tests_run_with_the_lockdown_or_always_without_one():
    during = GroupSIR().solve(BASELINE, testing=(0.1, 0, 0)).tested
    assert during[:240] == pytest.approx(0.25 * 0.85 * 0.1)
    assert not during[240:].any()
    assert GroupSIR().solve(testing=0.1).tested == pytest.approx(0.1)


def test_the_isolated_count_as_infected():
    lockdown = Lockdown((0.20, 0.50, 0.39), end_day=540)
    run = GroupSIR().solve(lockdown, testing=(0.09, 0, 0), vaccine_day=540)
    assert (run.infected - run.isolated).max() == pytest.approx(0.0120, abs=0.0001)


def test_no_workers_or_no_whole_month_leaves_labour_empty():
    assert GroupSIR(telework_shares=()).solve().labour.shape == (36, 0)
    short = GroupSIR(days=29).solve()
    assert short.labour.shape == (0, 2)


def test_a_disease_too_fast_for_a_daily_step_is_refused():
    with pytest.raises(NoSolution, match=r"contact_rate=1\.5.*Try"):
        GroupSIR(contact_rate=1.5).solve()
