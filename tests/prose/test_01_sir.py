"""The numbers in the prose of the index, lesson 1 and its solutions."""

import math
import re
from itertools import product

import numpy as np
import pytest

from epicourse import SIR, Lockdown
from epicourse.feedback import Workbook
from epicourse.views import sir as views
from tests.prose.claims import check, prose_of

TOWN = SIR()
ALONE = TOWN.solve()
THRESHOLD = 1 - 1 / TOWN.r0


def ever(run):
    return run.summary()["ever_infected"]


def peak(run):
    return run.summary()["peak_infected"]


def peak_day(run):
    return run.summary()["peak_day"]


def plan(share, start):
    return TOWN.solve(Lockdown(share, start, start + 60))


def people(share, nearest=1000):
    return f"{round(share * 100_000 / nearest) * nearest:,}"


def test_the_index():
    assert 2 ** (60 / 4) / 2 ** (60 / 5) == 8
    check("lessons/index", [], "1 2 3 4 5 6 7 8 9 10 60 75")


def test_the_checker_notices_a_wrong_or_unpinned_number():
    with pytest.raises(AssertionError, match="does not"):
        check("lessons/index", ["cases by day 61"], "")
    with pytest.raises(AssertionError, match="'60'"):
        check("lessons/index", [], "1 2 3 4 5 6 7 8 9 10 75")


def test_the_lesson():
    milder, daily, weekly = SIR(r0=1.5).solve(), TOWN.solve(step=1), TOWN.solve(step=7)
    deputy, best = plan(1, 30), plan(0.3, 55)
    overshoot = ever(ALONE) - THRESHOLD
    share = min(range(101), key=lambda points: ever(plan(points / 100, 50)))

    long, flat = SIR(days=7000).solve(Lockdown(0.3, 53, 233)), plan(0.3, 50)
    fiercer = SIR(r0=3)
    spared = ever(fiercer.solve()) - ever(fiercer.solve(Lockdown(0.3, 55, 115)))
    *_, fortnightly = TOWN._stepped(Lockdown(0), 14)

    assert peak_day(fiercer.solve()) < 55
    assert ever(plan(1, 64)) < ever(best)
    assert ALONE.infected[30] < 0.01
    assert peak_day(SIR(r0=0.9).solve()) == 0
    assert 0.002 < ever(ALONE) - ever(deputy) < 0.005
    assert 0.19 < ever(deputy) - ever(best) < 0.20
    assert (ever(ALONE) - ever(best)) / overshoot == pytest.approx(2 / 3, abs=0.02)
    assert (ever(ALONE) - ever(plan(0.3, 20))) / overshoot < 0.02
    assert round(1 / ALONE.infected[55]) == 6
    assert 0.38 < best.susceptible[115] < 0.4
    assert all(ever(plan(0.3, day)) < ever(plan(1, day)) for day in range(0, 56, 5))
    check(
        "lessons/01_sir",
        [
            f"infect {10 * 0.25:g} people",
            f"tomorrow there are {daily.infected[1] * 100_000:.1f}",
            f"= {THRESHOLD:g}. $$",
            f"peak on day {peak_day(ALONE)}",
            f"peaks on day {peak_day(ALONE)}",
            f"{100 * peak(ALONE):.0f} residents in every 100",
            f"another {100 * overshoot:.0f} in 100",
            f"Those {100 * overshoot:.0f} are",
            f"{ever(ALONE):.0%} catch the fever and {1 - ever(ALONE):.0%} escape",
            f"{ever(milder):.0%} catch it against a threshold of {1 - 1 / 1.5:.0%}",
            f"a peak of {1 - (1 + math.log(2.5)) / 2.5:.0%} and a final size of "
            f"{ever(ALONE):.0%}",
            f"remove {14 / TOWN.infectious_days:g} cases",
            f"the peak is {peak(weekly):.0%} on day {peak_day(weekly)}",
            f"puts it at {peak(daily):.0%} on day {peak_day(daily)}",
            f"removes {1 - 0.7**2:.0%} of transmission",
            f"keeping {math.ceil(100 * (1 - TOWN.r0**-0.5))}% at home is enough",
            f"and it would take {1 - 1 / TOWN.r0:.0%}",
            f"reopens with {deputy.susceptible[90]:.0%} of its people",
            f"{ever(deputy):.1%} catch the fever instead of {ever(ALONE):.1%}",
            f"the final size is {ever(best):.0%}",
            f"from {share}% at home to everyone at home infects about "
            f"{people(ever(plan(1, 50)) - ever(plan(share / 100, 50)))} more",
            f"about {deputy.infected[90] * 100_000:.0f} cases are left",
            f"will reach {people(ever(ALONE))} people",
            f"below {people(THRESHOLD)}, so the {people(overshoot)} of the overshoot",
            f"saves {people(ever(ALONE) - ever(best))}",
            f"almost {people(ever(deputy) - ever(best))} more people",
            f"ln 2 / g = {math.log(2) / 0.15:.1f}$",
            f"claim {14 * 0.25 * fortnightly.max():.1f} people",
            f"from day 53 ends at {ever(long):.0%}",
            f"from day 50 lowers the peak from {peak(best):.0%} to {peak(flat):.0%}, "
            f"but infects {ever(flat):.0%} where the later start infected "
            f"{ever(best):.0%}",
            f"spares {100 * spared:.0f} people in 100, not "
            f"{100 * (ever(ALONE) - ever(best)):.0f}",
            "Society A 115",
        ],
        "100,000 60 10 0.25 1 1.5 0.9 4 20 14 7 20% 30% 40% 60% 50 55 180 3",
    )


def test_no_plan_that_the_lesson_names_answers_an_exercise():
    text = prose_of("lessons/01_sir")
    shares = {int(share) for share in re.findall(r"(\d+)%,? (?:at home|day)", text)}
    days = {int(day) for day in re.findall(r"(?:from|starts on|%,) day (\d+)", text)}
    assert {53, 55} <= days and 30 in shares
    book = Workbook("01_sir")
    for share, day in product(shares | {100}, days):
        for name in ("beat_the_plan", "hospital"):
            assert not book.check(name, Lockdown(share / 100, day, day + 60))


def test_the_valleys_that_the_figure_marks_are_the_true_ones():
    start = min(range(101), key=lambda day: ever(plan(0.3, day)))
    share = min(range(101), key=lambda points: ever(plan(points / 100, 50)))
    sentence = views.timing_and_strictness()._repr_mimebundle_()[0]["text/plain"]
    assert f"best start is day {start}," in sentence
    assert f"best share is {share}%," in sentence


@pytest.mark.parametrize(
    ("settings", "lockdown"),
    [
        ({"share": 1, "start_day": 60, "length": 180}, Lockdown(1, 60, 240)),
        ({"share": 0.3, "start_day": 55}, Lockdown(0.3, 55, 115)),
    ],
)
def test_the_sandbox_counts_a_wave_that_comes_years_later(settings, lockdown):
    sandbox = views.sandbox()
    sandbox.set(**settings)
    in_the_end = ever(SIR(days=7000).solve(lockdown))
    assert in_the_end > THRESHOLD
    assert f"in the end {in_the_end:.0%} catch it" in sandbox.sentence


def test_an_arch_ends_where_a_simulation_from_its_start_does():
    arches = views.arches()
    arches.set(immune=0.4, infected=0.2)
    # The immune only dilute the others' contacts.
    rest = SIR(r0=TOWN.r0 * 0.6, initial_infected=0.2 / 0.6).solve()
    assert f"and {0.6 * rest.susceptible[-1]:.0%} escape" in arches.sentence


def test_the_solutions():
    elsby = SIR(r0=1, initial_infected=0.0001 / 0.4, days=3000).solve()
    assert 200 < 40_000 * ever(elsby) < 1000
    overshoots = {
        r0: ever(SIR(r0=r0, days=2000).solve()) - (1 - 1 / r0)
        for r0 in np.arange(1.5, 3, 0.05)
    }
    worst = max(overshoots, key=overshoots.get)
    safe = [
        (share, start)
        for share in range(15, 50)
        for start in range(30, 55)
        if peak(plan(share / 100, start)) <= 0.08
    ]
    shares, starts = zip(*safe, strict=True)
    advice = plan(0.32, 45)
    total, mild = plan(1, 64 - 7), plan(0.3, 55 - 7)
    assert round(ever(total), 2) == round(ever(mild), 2)
    assert round(peak(total) / peak(mild)) == 2
    check(
        "solutions/01_sir",
        [
            f"{people(ever(ALONE) - THRESHOLD)} more cases",
            f"{people(peak(ALONE))} in Harwick",
            f"by {ever(ALONE) - THRESHOLD:.0%} of the town",
            f"$R_0 = {worst:.2f}$, at {overshoots[worst]:.0%}",
            f"only {1 / 6:.0%} are left",
            f"best plan left {ever(plan(0.3, 55)):.0%} infected",
            f"between {min(shares)}% and {max(shares)}% at home",
            f"between day {min(starts)} and day {max(starts)}",
            f"the day that {advice.infected[45]:.0%} of the town",
            f"about {people(ever(advice) - ever(plan(0.3, 55)))} more people",
        ],
        "0.3 30% 40% 60% 1 6 500 60 63.5% 8% 55",
    )
