"""The numbers in the prose of lesson 2 and its solutions."""

from collections import Counter
from dataclasses import replace

import numpy as np
import pytest

from epicourse import GroupSIR, Lockdown
from epicourse._published import bcg2020
from epicourse._published.bcg2020 import FIGURES, SCENARIOS, peak, solved
from epicourse._published.record import Status
from tests.prose.claims import check

COUNTRY = GroupSIR()
SIZES = np.array(COUNTRY.sizes)


def ever(run):
    return run.summary()["ever_infected"]


def worst(run):
    return 1 - run.total_labour.min()


def days(run):
    return f"{30 * (1 - run.total_labour).sum():.0f}"


def idle(run):
    return run.labour_lost_to_lockdown[0] @ SIZES[:2] / SIZES[:2].sum()


def eight_months(*shares):
    return COUNTRY.solve(Lockdown(shares, end_day=240))


def core_peak(run):
    return run.group_infected[:, 0].max() / SIZES[0]


def reproduction(key):
    scenario = SCENARIOS[key]
    return 4 * SIZES @ (1 - scenario.effectiveness * np.array(scenario.shares)) ** 2


def listed(key):
    return [f"{share:.0%}" for share in SCENARIOS[key].shares]


def same_people_in(key):
    """Each group split into those who are always in and those who are always out."""
    scenario = SCENARIOS[key]
    split = SIZES[:, None] * [(share, 1 - share) for share in scenario.shares]
    return GroupSIR(sizes=split.ravel(), telework_shares=(1, 0, 1, 0)).solve(
        Lockdown((1, 0) * 3, end_day=30 * scenario.months),
        testing=(0, scenario.core_testing, 0, 0, 0, 0),
        vaccine_day=540 if scenario.vaccine else None,
    )


def test_the_lesson():
    inaction, baseline, stricter = map(solved, ("inaction", "baseline", "stricter"))
    hard, milder, testing = map(solved, ("vaccine", "milder", "testing"))
    spillover, even = eight_months(0, 0.4, 0.3), eight_months(0.3, 0.3, 0.3)
    no_vaccine = replace(SCENARIOS["vaccine"], vaccine=False).solve()
    statuses = Counter(figure.status for figure in FIGURES.values())
    cost, at_large = bcg2020.yearly_test_cost(testing), 0.05 + 0.09 * 0.8
    free = Lockdown((0.15, 0.4, 1), end_day=540)

    untested = COUNTRY.solve(free, vaccine_day=540)
    late = COUNTRY.solve(Lockdown((0.15, 0.4, 0.3), 30, 270))
    fixed = {
        key: peak(same_people_in(key))
        for key in ("baseline", "vaccine", "non_workers", "testing")
    }
    always_out = SIZES @ (1 - np.array(SCENARIOS["vaccine"].shares))

    assert [round(fixed[key] / 0.015) for key in ("non_workers", "vaccine")] == [5, 6]
    assert abs(peak(late) - peak(baseline)) < 0.01
    assert late.susceptible[270] < baseline.susceptible[240]
    assert round(4 * SIZES @ SCENARIOS["gone_wrong"].shares) == 3
    assert solved("less_contagious").summary()["peak_day"] == 0
    assert 60 < inaction.summary()["peak_day"] < 70
    assert idle(baseline) == 0
    assert abs(peak(even) - peak(baseline)) < 0.005
    assert idle(milder) == pytest.approx(idle(hard) / 2)
    assert 7 < (idle(hard) - idle(milder)) / cost < 8
    assert peak(baseline) < fixed["baseline"] < peak(inaction) / 2
    assert peak(inaction) / 4 > 0.1
    assert peak(COUNTRY.solve(free, testing=(0.01, 0, 0), vaccine_day=540)) < 0.015
    at_home = SCENARIOS["vaccine"].shares
    infected_at_home = (hard.group_infected @ at_home).max() / (SIZES @ at_home)
    check(
        "lessons/02_lockdowns",
        [
            f"| {SIZES[0]:.0%} | {COUNTRY.telework_shares[0]:.0%} |",
            f"| {SIZES[1]:.0%} | {COUNTRY.telework_shares[1]:.0%} |",
            f"| {SIZES[2]:.0%} | |",
            f"The threshold is {1 - 1 / 4:.0%}",
            f"{peak(inaction):.0%} of the population is infected at once",
            f"{ever(inaction):.0%} catch it in the end",
            f"from {core_peak(inaction):.0%} to {core_peak(spillover):.0%}",
            f"{1 - spillover.group_susceptible[-1, 0] / SIZES[0]:.0%} of core workers",
            f"still only {core_peak(eight_months(0, 0, 0.8)):.0%}",
            f"{0.9:.0%} are not idle, {1 - 0.06:.0%} of those",
            f"labour is {0.9 * 0.94:.1%}",
            f"That is {SIZES[:2] @ COUNTRY.telework_shares / 0.65:.0%} of all workers",
            f"from {peak(inaction):.0%} to {peak(baseline):.0%}",
            f"A peak of {peak(baseline):.0%}",
            f"loses {worst(baseline):.1%} of labour instead of {worst(inaction):.0%}",
            f"costs {days(inaction)} days per worker and the baseline costs "
            f"{days(baseline)}, since {ever(baseline):.0%}",
            f"from {days(baseline)} days per worker to {days(even)}",
            "{} of core workers, {} of other workers and {} of".format(
                *listed("vaccine")
            ),
            "of {}, {} and {}, for the same".format(*listed("milder")),
            f"{worst(solved('gone_wrong')):.0%} of labour is lost",
            f"falls to {peak(stricter):.0%}, but the cost doubles, to {days(stricter)}",
            f"{ever(stricter):.0%} against {ever(baseline):.0%}",
            f"number to {reproduction('vaccine'):.2f}, and only {ever(hard):.0%}",
            f"a wave peaks at {peak(no_vaccine):.0%}",
            f"has risen, to {peak(eight_months(0.15, 0.6, 0.3)):.0%}",
            f"the peak is {peak(untested):.1%}, and testing 1%",
            f"infects {ever(late):.0%} instead of {ever(baseline):.0%}",
            f"| Baseline | {peak(baseline):.0%} | {fixed['baseline']:.0%} |",
            f"| Wait for a vaccine | {peak(hard):.1%} | {fixed['vaccine']:.1%} |",
            f"| Non-workers home | {peak(solved('non_workers')):.1%} | "
            f"{fixed['non_workers']:.1%} |",
            f"the hard lockdown's is now {4 * always_out:.1f}",
            f"with tests peaks at {fixed['testing']:.1%}",
            f"The wait costs {days(hard)} days",
            f"rises to {reproduction('weaker'):.2f}, and the peak to "
            f"{peak(solved('weaker')):.1%}",
            f"a cost of {days(solved('weaker_tighter'))} days",
            f"The peak is {peak(solved('non_workers')):.2%}",
            f"only {days(solved('non_workers'))} days",
            f"about {100 * (1 - infected_at_home):.0f} of every 100",
            f"Testing {SCENARIOS['testing'].core_testing:.0%} a day",
            f"= {at_large:.3f}$, so a case is at large for "
            f"about {1 / at_large:.0f} days",
            f"make up {SIZES[0] * 0.8:.0%} of the population, so "
            f"{testing.tested.max():.1%}",
            f"{bcg2020.tests_a_day(testing) / 1e6:.1f} million tests",
            f"USD {bcg2020.DOLLARS_A_TEST} each, "
            f"for {bcg2020.POPULATION / 1e6:g} million",
            f"USD {bcg2020.GDP_DOLLARS / 1e12:g} trillion",
            f"The bill is {cost:.1%} of GDP",
            f"idles {idle(hard):.0%} of workers and the milder one {idle(milder):.0%}",
            f"Of the {len(FIGURES)} figures that we check, "
            f"{statuses[Status.REPRODUCES]} agree, "
            f"{statuses[Status.NEAR]} are near and "
            f"{statuses[Status.DIFFERS]} differ",
            f"takes {1 - inaction.labour[:, 0].min():.0%} of the core sector's",
            f"more than {1 - baseline.labour[:, 0].min():.1%}",
            "about 150,000",  # Section 5 of the paper.
        ],
        "0 1 3 8 9 18 20 30 0.05 10,000 1.5% 10% 15% 25% 30% 40% 60% 80%",
    )


def test_the_solutions():
    late = GroupSIR(initial_infected=1e-6).solve(SCENARIOS["baseline"].lockdown)
    longer = {m: Lockdown((0.15, 0.4, 0.3), end_day=30 * m) for m in range(8, 13)}
    months = min(m for m in longer if peak(late.model.solve(longer[m])) < 0.15)
    remaining = SIZES @ np.array([0.85, 0.6, 0]) ** 2
    loose = COUNTRY.solve(Lockdown((0.34, 0.42, 0.6), end_day=540), vaccine_day=540)
    half, whole = (1 / (0.05 + rate * 0.8) for rate in (0.045, 0.09))
    assert peak(loose) < 0.015
    assert 0.98 < reproduction("baseline") / 2 < 1
    assert round(1 / (0.56 - 0.40)) == 6
    check(
        "solutions/02_lockdowns",
        [
            f"0.65 = {4 * 0.65:g}$",
            f"0.65^2 = {4 * 0.65**2:.2f}$",
            f"climbs to {peak(late):.0%}",
            f"It takes {months} months",
            f"leaves {remaining:.0%} of transmission",
            f"up to {1 / remaining:.2f}",
            f"a peak of {peak(solved('testing')):.2%}",
            f"at most {solved('testing').tested.max():.1%} of the population",
            f"to {half:.1f}, and the second half only from {half:.1f} to {whole:.1f}",
            f"about {days(loose)} days",
        ],
        "0 1 7 8 20 65 540 1% 1.5% 15% 18% 35% 40% 56% 60% 95%",
    )
