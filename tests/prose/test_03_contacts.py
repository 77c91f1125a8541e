"""The numbers in the prose of lesson 3 and its solutions."""

from collections import Counter
from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import brentq

from epicourse import ContactSIRD, Lockdown, Vaccination
from epicourse._published import bcg2022
from epicourse._published.bcg2022 import FIGURES, SCENARIOS, Scenario, quarterly, solved
from epicourse._published.record import Status
from epicourse.models.contacts.matrices import spectral_radius, trimmed
from epicourse.views.contacts._places import contacts_left, generations, reproduction
from epicourse.views.contacts._race import effective, peaks
from tests.prose.claims import check

COUNTRY, PLAN = ContactSIRD(), solved("vaccine")


def worst(run):
    return run.resolving.max()


def test_the_lesson():
    cases = generations(1.4, 0.2, 0.1)
    totals = cases.sum(axis=1)
    eigenvalue = spectral_radius(np.array([[1.4, 0.1], [0.1, 0.2]]))
    nothing, baseline = solved("inaction"), solved("baseline")
    ever = 1 - nothing.group_susceptible[-1] / COUNTRY.sizes
    early = replace(SCENARIOS["vaccine"], months=9).solve()
    weaker, variant = solved("weaker"), solved("variant")
    tightened, drastic = solved("weaker_tighter"), solved("variant_tighter")
    table, fierce = peaks(1), peaks(1.7)
    toll = {x: round(330e6 * bcg2022.spring(x).dead[360], -3) for x in (1, 1.04, None)}
    alone = bcg2022.spring(None).reproduction[15:360]
    statuses = Counter(figure.status for figure in FIGURES.values())
    open_schools = Scenario(work=(1, 1), school=0, other=1).solve()
    r = reproduction
    # Keeping a share away scales a place's contacts by the square of what is left.
    lighter = 1 - 0.4**0.5
    rescale = r() / r(other=lighter)

    for run in (tightened, drastic):
        assert quarterly(run.resolving).max() < 0.01 < worst(run)
    assert (
        r(school=0.5, work=0.5, other=0.5) < r(school=1, other=1) < r(work=1, other=1)
    )
    assert 330e6 * Scenario(school=0.8, other=0.8, months=9).solve().infected[270] < 1
    assert r() == pytest.approx(COUNTRY.r0)
    assert ever[:3] == pytest.approx(ever[0], abs=0.01)
    assert PLAN.resolving.argmax() > 360 and effective(PLAN)[361] > 1
    assert variant.resolving.argmax() < 120 and (fierce > 0.01).all()
    assert (table[0] > 0.01).all() and (table[:, 0] > 0.01).all() and table[3, 1] < 0.01
    assert worst(baseline) > baseline.resolving[400:].max() > 0.01
    claims = [
        f"the largest entry is the {trimmed()['school'][0, 0]:.1f} classmates",
        f"| 1 | {cases[1, 0]:.2f} | {cases[1, 1]:.2f} | {totals[1]:.2f} | "
        f"{totals[1] / totals[0]:.2f} |",
        f"| 2 | {cases[2, 0]:.2f} | {cases[2, 1]:.2f} | {totals[2]:.2f} | "
        f"{totals[2] / totals[1]:.2f} |",
        f"| 3 | {cases[3, 0]:.2f} | {cases[3, 1]:.2f} | {totals[3]:.2f} | "
        f"{totals[3] / totals[2]:.2f} |",
        f"| 4 | {cases[4, 0]:.2f} | {cases[4, 1]:.2f} | {totals[4]:.2f} | "
        f"{totals[4] / totals[3]:.2f} |",
        f"by {eigenvalue:.2f}",
        f"is {eigenvalue:.2f}",
        f"a chance of {COUNTRY.transmission:.2%}",
        f"falls only from {r():.2f} to {r(school=1):.2f}",
        f"it falls to {r(work=1):.2f}",
        f"gives {r(other=1):.2f}",
        f"bought {r() - r(school=1):.2f} before now buys "
        f"{r(work=1) - r(work=1, school=1):.2f}",
        f"the number is {r(school=0.5, work=0.5, other=0.5):.2f}",
        f"shutting them gives {rescale * r(other=1):.2f}",
        f"shutting them gives {rescale * r(school=1, other=lighter):.2f}, no better",
        f"leave a floor of {r(school=1, work=1, other=1):.2f}",
        f"{1 / r(school=1, work=1, other=1):.1f} times as contagious",
        f"{worst(nothing):.0%} are ill on the worst day, and {nothing.dead[-1]:.2%} of "
        "the population die",
        f"{ever[3]:.0%} of them catch it, against {ever[0]:.0%}",
        f"It holds the reproduction number to {PLAN.reproduction[0]:.2f}",
        f"The worst day has {worst(PLAN):.2%} ill, and {PLAN.dead[-1]:.2%} die",
        f"The worst day has {worst(early):.0%} ill, and {early.dead[-1]:.2%} die",
        f"The number rises to {weaker.reproduction[0]:.2f}",
        f"with {worst(weaker):.1%} ill",
        f"At 30% the peak is {table[0, 1]:.1%}, and at 40% it is {table[1, 1]:.0%}",
        f"{SCENARIOS['variant_tighter'].work[0]:.0%} of core and "
        f"{SCENARIOS['variant_tighter'].work[1]:.0%} of other workers at home, for "
        f"{SCENARIOS['variant_tighter'].months} months",
        f"to between {alone.min():.2f} and {alone.max():.2f}",
        f"from {toll[1]:,.0f} deaths in the first year to {toll[None]:,.0f}",
        f"the toll is {toll[1.04]:,.0f}",
        f"the worst quarter averages {quarterly(nothing.resolving).max():.1%} ill, "
        f"while the worst day has {worst(nothing):.0%}",
        f"keep the reproduction number at {open_schools.reproduction[0]:.2f}",
        f"the worst day has {worst(open_schools):.1%} ill",
        f"We can check {len(FIGURES)} of the article's figures: "
        f"{statuses[Status.REPRODUCES]} "
        f"agree, {statuses[Status.NEAR]} is near and {statuses[Status.DIFFERS]} "
        "differs",
    ]
    settings = (
        "0 1 2 5 10 19 20 64 65 1% 15% 40% 30% 80% 70% 100% 16 330 1.4 0.1 0.2 12 1.04 "
        "13 23% 37% 25% 300,000 6 9 4 3 50%"
    )
    check("lessons/03_contacts", claims, settings)


def test_the_solutions():
    def reopening(monthly):
        work, others = (Lockdown(share, end_day=300) for share in ((0.15, 0.4), 0.4))
        jabs = Vaccination(270, monthly / 30)
        return worst(
            COUNTRY.solve(work=work, school=others, other=others, vaccination=jabs)
        )

    def deaths(model, *shares):
        return model.solve(other=Lockdown(shares)).dead[-1]

    without_old = 0.0255 * 5 * spectral_radius(contacts_left()[:2, :2])
    even = brentq(lambda x: reproduction(school=x, work=x, other=x) - 1, 0, 1)
    speed = brentq(lambda monthly: reopening(monthly) - 0.01, 0.1, 0.5)
    graded = replace(COUNTRY, fatality=(0.002, 0.002, 0.0001, 0.06))
    advised = Scenario(school=0.15, other=(0.4, 0.4, 1, 0.4)).solve()
    uniform = Scenario(school=0.15).solve()

    assert deaths(COUNTRY, 0, 0, 0.6, 0) < deaths(COUNTRY, 0, 0, 0, 1)
    claims = [
        f"goes from {COUNTRY.r0:.2f} to {without_old:.2f}, a fall of "
        f"{1 - without_old / COUNTRY.r0:.0%}",
        f"About {even:.0%}",
        f"would say {1 - COUNTRY.r0**-0.5:.0%}",
        f"Just over {speed:.2f}",
        f"the worst day has {reopening(0.1):.1%} ill",
        f"gives deaths of {deaths(graded, 0, 0, 0, 1):.2%}, against "
        f"{deaths(graded, 0, 0, 0.6, 0):.2%}",
        f"at {deaths(COUNTRY, 0, 0, 0, 1):.2%} against "
        f"{deaths(COUNTRY, 0, 0, 0.6, 0):.2%}",
        f"{graded.solve().dead[-1]:.2%} die",
        f"the worst day has {worst(uniform):.1%} ill",
        f"gives {worst(advised):.2%}",
    ]
    settings = "0 1 2 15% 1% 10 0.01 0.02 40% 12 0.1 6% 0.2% 0.01% 0.33% 19"
    check("solutions/03_contacts", claims, settings)
