"""Checks for the exercises of lesson 3."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache

import numpy as np

from epicourse._published.bcg2022 import COUNTRY, HOSPITAL_LIMIT, TELEWORK, Scenario
from epicourse.feedback._answers import SEQUENCES, Case, Choice, Function, Number, Plan
from epicourse.feedback._exercise import Exercise, Slip
from epicourse.models import _validate as validate
from epicourse.models.contacts import ContactSIRD
from epicourse.models.policy import Lockdown, Vaccination
from epicourse.models.result import Path

_GRADED = replace(COUNTRY, fatality=(0.002, 0.002, 0.0001, 0.06))
_MOST_KEPT_IN, _MOST_DEATHS, _MOST_ADULTS = 0.15, 0.0033, 0.4

Tried = tuple[Path, float]


def _two_group_cases() -> list[Case]:
    def r0(a: float, b: float, c: float, d: float) -> float:
        contacts = {"home": [[a, b], [c, d]]}
        return ContactSIRD(sizes=(0.5, 0.5), contacts=contacts, transmission=0.2).r0

    cases = (
        (0.9, 0.4, 0.3, 0.6),
        (0.2, 1.5, 0.6, 0.5),
        (0.5, 0, 2, 1.2),
        (1.4, 0.1, 0.1, 0.2),
        (0.7, 1.1, 0.9, 1.3),
        (1.8, 0.6, 1.7, 0.3),
    )
    return [(case, r0(*case)) for case in cases]


@cache
def _even_cut() -> float:
    from scipy.optimize import brentq

    def excess(share: float) -> float:
        cut = Lockdown(share)
        run = replace(COUNTRY, days=1).solve(school=cut, work=cut, other=cut)
        return float(run.reproduction[0] - 1)

    return float(brentq(excess, 0, 1))


@cache
def _monthly_rate() -> float:
    from scipy.optimize import brentq

    work, others = (Lockdown(share, end_day=300) for share in (TELEWORK, 0.4))

    def excess(rate: float) -> float:
        jabs = Vaccination(270, rate / 30)
        run = COUNTRY.solve(work=work, school=others, other=others, vaccination=jabs)
        return float(run.resolving.max() - HOSPITAL_LIMIT)

    return float(brentq(excess, 0.1, 1, xtol=1e-3))


def _by_group(shares: Sequence[float]) -> tuple[float, ...]:
    return validate.per_group("Your answer", Lockdown(shares).share, 4)


def _shielded(shares: Sequence[float]) -> Tried:
    four = _by_group(shares)
    return np.array(four), float(_GRADED.solve(other=Lockdown(four)).dead[-1])


def _shield_shortfall(tried: Tried) -> str:
    _, deaths = tried
    return (
        ""
        if deaths < _MOST_DEATHS
        else f"{deaths:.4%} die. The goal is under {_MOST_DEATHS:.2%}."
    )


def _advise(shares: Sequence[float]) -> Tried:
    four = _by_group(shares)
    return np.array(four), float(
        Scenario(school=0.15, other=four).solve().resolving.max()
    )


def _advice_shortfall(tried: Tried) -> str:
    _, ill = tried
    if ill < HOSPITAL_LIMIT:
        return ""
    return f"{ill:.3%} are ill on the worst day; the limit is {HOSPITAL_LIMIT:.0%}."


EXERCISES = {
    "immune_old": Exercise(
        "Vaccinate the old",
        Choice(
            "C",
            {
                "A": "That is right if everyone mixes alike. Are the old 15% of the "
                "contacts that a typical case has, and do they spread it as much?",
                "B": "Exposure does count twice. But the old have little of it to "
                "begin with.",
                "D": "Adults drive it as much as the young do, and a few chains do "
                "pass through the old.",
            },
        ),
        [
            "R₀ is an average over cases, and not over people.",
            "Compare the last row of the summed matrix with the other two.",
        ],
        "The case for vaccinating the old first is that they die, and not that they "
        "spread it.",
    ),
    "two_groups": Exercise(
        "Any two groups",
        Function(
            ("a", "b", "c", "d"),
            _two_group_cases,
            0.002,
            [
                Slip(
                    lambda: lambda a, b, c, d: (a + b + c + d) / 2,
                    "That is the average over people. Cases do not stay evenly split.",
                ),
                Slip(
                    lambda: lambda a, b, c, d: max(a, d),
                    "That leaves out the chains that cross to the other group and come "
                    "back.",
                ),
                Slip(
                    lambda: (
                        lambda a, b, c, d: (
                            (a + d - ((a - d) ** 2 + 4 * b * c) ** 0.5) / 2
                        )
                    ),
                    "That is the smaller eigenvalue. Growth settles at the larger.",
                ),
            ],
        ),
        [
            "The lesson's equation becomes (λ − a)(λ − d) = b × c.",
            "Multiply out: λ² − (a + d)λ + (ad − bc) = 0. Take the larger root.",
        ],
        "It matches the package's eigenvalue.",
    ),
    "even_cut": Exercise(
        "The same cut everywhere",
        Number(
            _even_cut,
            0.01,
            [
                Slip(
                    lambda: 1 - COUNTRY.r0**-0.5,
                    "That would do if every contact could be cut. Those at home "
                    "cannot.",
                ),
                Slip(
                    lambda: 1 - 1 / COUNTRY.r0,
                    "That is lesson 1's threshold for immunity. Closures count twice, "
                    "and miss the home.",
                ),
            ],
        ),
        [
            "Pass the same Lockdown as school, work and other, and try several shares.",
            "The lesson found 0.90 at a share of one half, so look a little below "
            "that.",
        ],
        "The contacts at home have to be made up for everywhere else.",
    ),
    "faster_needles": Exercise(
        "Faster needles",
        Number(
            _monthly_rate,
            0.02,
            [
                Slip(
                    lambda: _monthly_rate() / 30,
                    "That looks like a daily rate. The question asks for the share in "
                    "a month.",
                )
            ],
        ),
        [
            "The worst day falls as the rate rises, so step the rate up until it "
            "passes.",
            "Print worst_day(rate) for rate in np.arange(0.1, 0.5, 0.02).",
        ],
        "Speed in the clinics buys back months of restrictions.",
    ),
    "whom_to_keep_in": Exercise(
        "Whom to keep in?",
        Plan(
            SEQUENCES,
            "(0, 0, 0.6, 0)",
            _shielded,
            _shield_shortfall,
            [
                Slip(
                    lambda: (0, 0, 0.6, 1),
                    f"That keeps in more than {_MOST_KEPT_IN:.0%} of the population. "
                    "Weight each share by its group's size.",
                    lambda tried: bool(tried[0] @ COUNTRY.sizes > _MOST_KEPT_IN + 1e-9),
                    rule=True,
                )
            ],
        ),
        [
            "So small a measure cannot stop the epidemic. It can only change who is "
            "caught in it.",
            "How large is each group, and which has most to lose?",
        ],
        "When you cannot stop it, get the vulnerable out of its way.",
    ),
    "advice": Exercise(
        "Advise the prime minister",
        Plan(
            SEQUENCES,
            "(0.4, 0.4, 0.4, 0.4)",
            _advise,
            _advice_shortfall,
            [
                Slip(
                    lambda: (0.8, 0.8, 0.8, 0.8),
                    f"At most {_MOST_ADULTS:.0%} of adults and of the old may be kept "
                    "from other places.",
                    lambda tried: bool(tried[0][[0, 1, 3]].max() > _MOST_ADULTS + 1e-9),
                    rule=True,
                )
            ],
        ),
        [
            "With fuller schools, which group is driving the epidemic?",
            "The conditions put no limit on one of the four shares.",
        ],
        "The promise can be kept. Now tell her who pays.",
    ),
}
