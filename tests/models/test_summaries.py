"""What a result says of itself: its summary, its cautions and its table."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from epicourse import (
    SIR,
    ContactSIRD,
    Economy,
    FirmProtocols,
    GroupSIR,
    Lockdown,
    SIRMacro,
)


@pytest.mark.parametrize(
    ("kind", "place", "teleworking"),
    [
        (GroupSIR, "lockdown", (0.25 * 0.15 + 0.40 * 0.40) / 0.65),
        (ContactSIRD, "work", (0.23 * 0.15 + 0.37 * 0.40) / 0.60),
    ],
)
@pytest.mark.parametrize("days", [1, 29, 31, 59, 60])
def test_the_summary_counts_the_last_part_of_a_month(kind, place, teleworking, days):
    start = 30 * (days > 30)
    run = kind(days=days, initial_infected=0).solve(**{place: Lockdown(1, start)})
    assert run.summary()["lowest_labour"] == approx(teleworking)
    if kind is GroupSIR:
        lost = (1 - teleworking) * (days - start) / 30
        assert run.summary()["months_of_labour_lost"] == approx(lost)
    assert len(run.labour) == days // 30
    assert ("Try a multiple of 30 days" in repr(run)) == (days != 60)


def test_a_part_of_a_month_like_the_last_needs_no_caution():
    assert "Try" not in repr(GroupSIR(days=1000).solve())


def test_cases_that_have_died_away_need_no_caution_on_any_day():
    for days in range(300, 1100, 65):
        assert "Cases remain" not in repr(FirmProtocols(days=days).solve()), days
    assert not FirmProtocols(initial_infected=0).solve().unfinished


def test_a_few_cases_that_are_rising_are_not_taken_for_the_end():
    for model in (SIR, GroupSIR, ContactSIRD, FirmProtocols):
        run = model(initial_infected=1e-12, days=30).solve()
        assert run.infected[-1] < 1e-9 and run.unfinished


@pytest.mark.parametrize("kind", [ContactSIRD, FirmProtocols])
def test_deaths_still_to_come_leave_an_epidemic_unfinished(kind):
    early, late = (kind(resolving_days=365, days=n).solve() for n in (720, 3600))
    assert early.infected[-1] < 1e-9 and late.dead[-1] > 1.1 * early.dead[-1]
    assert early.unfinished and not late.unfinished


def test_more_time_is_not_advised_at_the_longest_horizon():
    run = GroupSIR(
        contact_rate=0, infectious_days=3650, initial_infected=1, days=36_500
    )
    assert repr(run.solve()).endswith("The epidemic is still running.")


def test_a_linearised_path_is_called_impossible_just_when_it_is():
    run = Economy(substitution=0.05).solve([[0.65, 1], [1, 1]], linearised=True)
    assert run.utilisation[0] == approx(-0.62, abs=0.005)
    assert repr(run).endswith("impossible: utilisation is negative.")
    assert "the core shuts" in repr(Economy().solve([[0.5, 1]], linearised=True))

    random, verdicts = np.random.default_rng(0), set()
    for _ in range(30):
        model = Economy(
            substitution=10 ** random.uniform(-1.3, 0.5),
            habit=random.uniform(0, 0.9),
            settling_months=12,
        )
        run = model.solve(random.uniform(0.4, 1, size=(2, 2)), linearised=True)
        lowest = run.to_frame().drop(columns=["investment", "at_floor"]).min().min()
        growth = run.consumption / np.append(1, run.consumption[:-1])
        verdicts.add(impossible := lowest <= 0 or growth.min() <= model.habit)
        assert ("impossible" in repr(run)) == impossible
    assert verdicts == {True, False}


@pytest.mark.parametrize(
    ("model", "named", "numbered"),
    [
        (SIRMacro(), "consumption_susceptible", "group_consumption_1"),
        (SIRMacro(), "hours_infected", "group_hours_2"),
        (GroupSIR(), "infected_non_workers", "group_infected_3"),
        (ContactSIRD(), "dead_old", "group_dead_4"),
        (ContactSIRD(), "labour_other_workers", "daily_labour_2"),
        (FirmProtocols(), "output_Real estate", "sector_output_9"),
    ],
)
def test_groups_are_named_as_well_as_numbered(model, named, numbered):
    run = model.solve()
    frame, (path, _, number) = run.to_frame(), numbered.rpartition("_")
    expected = getattr(run, path)
    for name in (named, numbered):
        np.testing.assert_array_equal(frame[name], expected[:, int(number) - 1])
    # Code that picks the numbered columns by their prefix must not count any twice.
    np.testing.assert_array_equal(frame.filter(like=path), expected)


def test_groups_of_ones_own_do_not_get_the_papers_names():
    own = {"sizes": [0.25] * 4, "days": 9}
    for model in GroupSIR(**own), replace(ContactSIRD(**own), contacts={}):
        assert model.solve().to_frame().filter(like="workers").empty
