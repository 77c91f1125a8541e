"""ContactSIRD, against the article's equations as written and limiting cases."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from epicourse import ContactSIRD, GroupSIR, Lockdown, NoSolution, Vaccination
from tools.second_methods import contacts as written

COUNTRY = ContactSIRD()
SHARES = st.tuples(*[st.floats(0, 1)] * 4)
LOCKDOWNS = st.builds(
    Lockdown, SHARES, st.integers(0, 90), st.integers(90, 500), st.floats(0, 1)
)


def test_the_articles_equations_as_written_give_the_same_paths():
    model = replace(COUNTRY, fatality=(0.01, 0.02, 0, 0.1), days=400)
    policies = {
        "work": Lockdown((0.3, 0.2, 0, 0), 20, 200, 0.8),
        "school": Lockdown(0.5, 0, 90),
        "other": Lockdown((0.1, 0.2, 0.3, 0.4), 50),
    }
    jabs = Vaccination(100, 0.002)
    run = model.solve(**policies, vaccination=jabs)
    *theirs, labour = written.stocks(model, policies, jabs).transpose(1, 0, 2)
    ours = (
        run.group_susceptible,
        run.group_infected,
        run.group_resolving,
        run.group_dead,
    )
    np.testing.assert_allclose(ours, theirs, atol=1e-12)
    np.testing.assert_allclose(run.daily_labour, labour[:, :2], atol=1e-12)
    np.testing.assert_allclose(run.labour[2], labour[60:90, :2].mean(axis=0))


def test_free_mixing_gives_lesson_2_back():
    groups, lockdown = GroupSIR(), Lockdown((0.15, 0.4, 0.3), end_day=240)
    model = ContactSIRD(
        sizes=groups.sizes,
        contacts={"other": [groups.sizes] * 3},
        transmission=0.2,
        infectious_days=20,
        initial_infected=0.0003,
    )
    assert model.r0 == pytest.approx(4)
    ours, theirs = model.solve(other=lockdown), groups.solve(lockdown)
    np.testing.assert_allclose(ours.group_infected, theirs.group_infected, atol=1e-12)


def test_the_four_groups_rows():
    total = sum(COUNTRY.contacts.values())
    np.testing.assert_allclose(total[0], (5.6238, 5.6238, 3.3047, 2.5208))
    np.testing.assert_allclose(total[2], (1.65235, 1.65235, 11.548, 1.5349))


@pytest.mark.parametrize(
    "closed", [{}, {"school": Lockdown(1)}, {"other": Lockdown(0.4)}]
)
def test_early_growth_is_the_eigenvalue(closed):
    run = replace(COUNTRY, initial_infected=1e-100, days=600).solve(**closed)
    growth = run.infected[-1] / run.infected[-2] - 1
    assert 1 + 5 * growth == pytest.approx(run.reproduction[0])


def test_home_contacts_set_a_floor():
    shut = dict.fromkeys(("school", "work", "other"), Lockdown(1))
    assert COUNTRY.solve(**shut).reproduction[0] == pytest.approx(0.56, abs=0.005)


def test_a_daily_path_is_a_lockdown_spelt_out():
    day = np.arange(91)
    paths = {"school": 0.5 * (day < 90), "work": np.outer(day >= 30, (0.2, 0.6))}
    same = {"school": Lockdown(0.5, 0, 90), "work": Lockdown((0.2, 0.6), 30)}
    np.testing.assert_array_equal(
        COUNTRY.solve(**paths).to_frame(), COUNTRY.solve(**same).to_frame()
    )


def test_an_imposed_number_is_the_one_at_which_cases_grow():
    model = replace(COUNTRY, initial_infected=1e-100, days=300)
    run = model.solve(school=Lockdown(0.3), reproduction=[None] * 10 + [1.2])
    assert run.reproduction[9] > 1.7 and (run.reproduction[10:] == 1.2).all()
    assert run.infected[-1] / run.infected[-2] == pytest.approx(1 + 0.2 / 5)


def test_a_number_cannot_be_imposed_where_nobody_meets():
    with pytest.raises(NoSolution, match="nothing can spread"):
        replace(COUNTRY, contacts={}).solve(reproduction=1)


@given(st.floats(0, 5), LOCKDOWNS, LOCKDOWNS, LOCKDOWNS, st.floats(0, 0.03))
def test_any_setting_of_the_sliders_adds_up(r0, work, school, other, rate):
    model = replace(COUNTRY, transmission=0.0255 * r0 / COUNTRY.r0, days=400)
    run = model.solve(
        work=work, school=school, other=other, vaccination=Vaccination(60, rate)
    )
    names = ("susceptible", "infected", "resolving", "recovered", "dead", "vaccinated")
    stocks = run.to_frame()[list(names)].to_numpy()
    assert stocks.min() >= 0 and 0 < run.labour.min() <= run.labour.max() <= 1
    np.testing.assert_allclose(stocks.sum(axis=1), 1)


def test_a_disease_too_fast_for_a_daily_step_is_refused():
    with pytest.raises(NoSolution, match="daily step"):
        replace(COUNTRY, transmission=0.15).solve()


def test_a_model_keeps_its_own_copy_of_the_contacts():
    matrix = np.ones((4, 4))
    model = ContactSIRD(contacts={"home": matrix})
    matrix[0, 0] = 9
    assert {model} == {ContactSIRD(contacts={"home": np.ones((4, 4))})}
    with pytest.raises(ValueError, match="read-only"):
        model.contacts["home"][0, 0] = 9
