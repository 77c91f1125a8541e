"""Checks for the exercises of lesson 2."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from itertools import count

import numpy as np

from epicourse._published.bcg2020 import (
    HOSPITAL_LIMIT,
    SCENARIOS,
    VACCINE_MONTH,
    peak,
    solved,
)
from epicourse.feedback._answers import SEQUENCES, Case, Choice, Function, Number, Plan
from epicourse.feedback._exercise import Exercise, Slip
from epicourse.models._groups import DAYS_IN_MONTH
from epicourse.models.errors import ParameterError
from epicourse.models.group_sir import GroupEpidemic, GroupSIR
from epicourse.models.policy import Lockdown
from epicourse.models.result import Path

_COUNTRY = GroupSIR()
_R0 = _COUNTRY.contact_rate * _COUNTRY.infectious_days
_SYMPTOMATIC = 1 - _COUNTRY.asymptomatic_share
_VACCINE_DAY = DAYS_IN_MONTH * VACCINE_MONTH

_TESTING_GOAL = 0.01
_MOST_NON_WORKERS = 0.6
_LEAST_CORE_LABOUR = 0.95
_MOST_DAYS_LOST = 65


def _labour_cases() -> list[Case]:
    cases: list[Case] = []
    shares = (
        (0.4, 0.15),
        (0.1, 0.4),
        (0.0, 0.15),
        (0.6, 0.4),
        (0.73, 0.31),
        (0.27, 0.52),
    )
    for at_home, telework in shares:
        model = GroupSIR(
            sizes=(1,), telework_shares=(telework,), initial_infected=0.3, days=30
        )
        run = model.solve(Lockdown(at_home))
        infected = float(run.infected[:DAYS_IN_MONTH].mean())
        cases.append(((at_home, telework, infected), float(run.labour[0, 0])))
    return cases


def _from_bed_cases() -> list[Case]:
    """The model's labour, with half of the sick days of those at home given back."""
    return [
        ((r, v, i), labour + min(r, v) * _SYMPTOMATIC * i / 2)
        for (r, v, i), labour in _labour_cases()
    ]


def _from_bed(out: float, at_home: float, infected: float) -> float:
    ill = _SYMPTOMATIC * infected
    return out * (1 - ill) + at_home * (1 - ill / 2)


def _reproduction_cases() -> list[Case]:
    """Measured from how fast the model's first cases multiply, once they have mixed."""
    model = GroupSIR(initial_infected=1e-100, days=600)
    cases: list[Case] = []
    known = [SCENARIOS[key] for key in ("baseline", "vaccine", "weaker", "non_workers")]
    others = ((0.07, 0.33, 0.58), 0.65), ((0.42, 0.11, 0.26), 0.9)
    for shares, effectiveness in [
        *((s.shares, s.effectiveness) for s in known),
        *others,
    ]:
        infected = model.solve(Lockdown(shares, effectiveness=effectiveness)).infected
        growth = float(infected[-1] / infected[-2] - 1)
        cases.append(((shares, effectiveness), 1 + growth * model.infectious_days))
    return cases


def _kept(shares: Sequence[float], effectiveness: float) -> Path:
    return np.array([1 - effectiveness * share for share in shares])


def _left_by_free_lockdown() -> float:
    return float(_kept((*_COUNTRY.telework_shares, 1), 1) ** 2 @ _COUNTRY.sizes)


@cache
def _months_needed(initial_infected: float) -> int:
    model, shares = (
        GroupSIR(initial_infected=initial_infected),
        SCENARIOS["baseline"].shares,
    )
    return next(
        months
        for months in count(1)
        if peak(model.solve(Lockdown(shares, end_day=DAYS_IN_MONTH * months))) < 0.15
    )


def _tested(rates: Sequence[float]) -> GroupEpidemic:
    lockdown = SCENARIOS["milder"].lockdown
    return _COUNTRY.solve(lockdown, testing=rates, vaccine_day=_VACCINE_DAY)


def _testing_shortfall(run: GroupEpidemic) -> str:
    if peak(run) < _TESTING_GOAL:
        return ""
    return (
        f"These rates test {run.tested.max():.2%} of the population a day, and the "
        f"peak is {peak(run):.2%}. The goal is under {_TESTING_GOAL:.0%}."
    )


@dataclass(frozen=True)
class _Advice:
    shares: Sequence[float]
    run: GroupEpidemic

    @property
    def days_lost(self) -> float:
        return DAYS_IN_MONTH * self.run.summary()["months_of_labour_lost"]


def _advise(plan: Sequence[float] | Lockdown) -> _Advice:
    shares = plan.share if isinstance(plan, Lockdown) else plan
    lockdown = Lockdown(shares, end_day=_VACCINE_DAY)
    if isinstance(plan, Lockdown) and plan != lockdown:
        raise ParameterError(
            f"The lockdown must run from day 0 to day {_VACCINE_DAY}, with full "
            "effectiveness. Try giving only the three shares."
        )
    run = _COUNTRY.solve(lockdown, vaccine_day=_VACCINE_DAY)
    return _Advice(np.broadcast_to(shares, 3).tolist(), run)


def _advice_shortfall(advice: _Advice) -> str:
    if peak(advice.run) >= HOSPITAL_LIMIT:
        return f"The peak is {peak(advice.run):.2%}; the limit is {HOSPITAL_LIMIT:.1%}."
    if (core := advice.run.labour[:, 0].min()) < _LEAST_CORE_LABOUR:
        return (
            f"Core labour falls to {core:.1%}; the least is {_LEAST_CORE_LABOUR:.0%}."
        )
    if advice.days_lost > _MOST_DAYS_LOST:
        return (
            f"Hospitals and the core sector are safe, but this loses "
            f"{advice.days_lost:.1f} days per worker, and {_MOST_DAYS_LOST} is the "
            "most."
        )
    return ""


EXERCISES = {
    "same_headcount": Exercise(
        "The same number at home",
        Choice(
            "B",
            {
                "A": "Non-workers are then perfectly safe, but workers still meet one "
                "another as often as ever. Work out Σ N e² for each plan.",
                "C": "Both plans have the same average exposure. But spread depends on "
                "the average of its square: the exposed both catch it more and pass it "
                "on more.",
                "D": "Plan 2 does idle some core workers, but a worker who is idle at "
                "home and one who works there meet equally few people.",
            },
        ),
        [
            "Each group adds its size times its exposure squared to the reproduction "
            "number.",
            "Plan 1 has exposures (1, 1, 0), and plan 2 has (0.65, 0.65, 0.65).",
        ],
        "For the virus, an even lockdown is the hardest to get round. It is the cost "
        "in labour that argues for an uneven one.",
    ),
    "labour": Exercise(
        "Labour, from the story",
        Function(
            ("at_home", "telework", "infected"),
            _labour_cases,
            0.001,
            [
                Slip(
                    lambda: lambda r, v, i: (1 - (r - v)) * (1 - _SYMPTOMATIC * i),
                    "When fewer are at home than could work there, this creates extra "
                    "labour. The idle share cannot be negative: use max(..., 0).",
                ),
                Slip(
                    lambda: lambda r, v, i: 1 - max(r - v, 0) - _SYMPTOMATIC * i,
                    "Subtracting both losses counts twice the people who are idle and "
                    "also ill. Multiply the two shares that remain.",
                ),
                Slip(
                    lambda: (
                        lambda r, v, i: (
                            (1 - max(r - v, 0)) * (1 - (1 - _SYMPTOMATIC) * i)
                        )
                    ),
                    "40% is the share with no symptoms, who keep working. The other "
                    "60% stop.",
                ),
                Slip(
                    lambda: lambda r, v, i: (1 - r) * (1 - _SYMPTOMATIC * i),
                    "That idles everyone at home. Those who can work there still do.",
                ),
                Slip(
                    lambda: lambda r, v, i: (1 - max(r - v, 0)) * (1 - i),
                    "That takes every infected worker off work. Those with no symptoms "
                    "carry on.",
                ),
            ],
        ),
        [
            "A worker supplies labour if they are neither idle nor off sick, and the "
            "two are independent.",
            "Multiply the share not idle by the share not off sick.",
            "Begin with: idle = max(at_home - telework, 0)",
        ],
        "Your function is the link from the epidemic to the economy.",
        replaced_by="working_from_bed",
    ),
    "working_from_bed": Exercise(
        "Working from bed",
        Function(
            ("at_home", "telework", "infected"),
            _from_bed_cases,
            0.001,
            [
                Slip(
                    lambda: lambda r, v, i: _from_bed(1 - max(r - v, 0), 0, i),
                    "That is the lesson's formula, in which everyone with symptoms "
                    "stops. Count those who are working at home separately.",
                ),
                Slip(
                    lambda: lambda r, v, i: _from_bed(0, 1 - max(r - v, 0), i),
                    "That lets half of everyone with symptoms carry on. Only those "
                    "who are working at home can.",
                ),
                Slip(
                    lambda: lambda r, v, i: _from_bed(1 - r, v, i),
                    "That has everyone who could work at home doing so, even when "
                    "fewer are kept there. Use min(at_home, telework).",
                ),
                Slip(
                    lambda: lambda r, v, i: _from_bed(1 - r, r, i),
                    "That has everyone at home working. Those beyond the share who "
                    "can work there are idle.",
                ),
            ],
        ),
        [
            "Split the group into those who are out, those who are working at home, "
            "and the idle. Illness takes a different share of each.",
            "Those who are out lose 0.6 × infected of their work, and those working "
            "at home lose half as much.",
            "Begin with: working_at_home = min(at_home, telework)",
        ],
        "Sending the right people home now adds to labour.",
    ),
    "reproduction_number": Exercise(
        "Is there a free way to stop it?",
        Function(
            ("at_home", "effectiveness"),
            _reproduction_cases,
            0.005,
            [
                Slip(
                    lambda: lambda r, e: _R0 * (_kept(r, e) @ _COUNTRY.sizes) ** 2,
                    "That squares the average exposure, as if there were one group. "
                    "Square each group's exposure first, then average.",
                ),
                Slip(
                    lambda: lambda r, e: _R0 * _kept(r, e) @ _COUNTRY.sizes,
                    "A meeting needs both sides to be out, so exposure enters twice.",
                ),
                Slip(
                    lambda: lambda r, e: _R0 * (_kept(r, e) ** 2).mean(),
                    "The groups differ in size. Weight each by its share of the "
                    "population.",
                ),
                Slip(
                    lambda: lambda r, e: _R0 * _kept(r, 1) ** 2 @ _COUNTRY.sizes,
                    "Right for a perfect lockdown, but effectiveness is not used: "
                    "exposure is 1 − effectiveness × share.",
                ),
                Slip(
                    lambda: lambda r, e: _kept(r, e) ** 2 @ _COUNTRY.sizes,
                    "That is the share of transmission that remains. Multiply by R₀.",
                ),
            ],
        ),
        [
            "Find each group's exposure first.",
            "The number is R₀ × Σ size × exposure², with R₀ = 4.",
            "Begin with: exposure = 1 - effectiveness * np.array(at_home)",
        ],
        "It matches the rate at which the model's first cases multiply.",
    ),
    "largest_r0": Exercise(
        "The largest R₀ that can be stopped for free",
        Number(
            lambda: 1 / _left_by_free_lockdown(),
            0.03,
            [
                Slip(
                    lambda: _R0 * _left_by_free_lockdown(),
                    "That is what this lockdown makes of an R₀ of 4. Which R₀ would it "
                    "turn into exactly 1?",
                ),
                Slip(
                    lambda: _left_by_free_lockdown(),
                    "That is the share of transmission that remains. Which R₀, "
                    "multiplied by it, gives 1?",
                ),
            ],
        ),
        [
            "A lockdown multiplies every R₀ by the same factor.",
            "The factor is your reproduction_number((0.15, 0.40, 1), 1) divided by 4, "
            "and growth stops when R₀ times the factor is 1.",
        ],
        "Any disease milder than that could be stopped without idling anyone.",
    ),
    "fewer_first_cases": Exercise(
        "Fewer first cases",
        Number(
            lambda: _months_needed(1e-6),
            0,
            [
                Slip(
                    lambda: _months_needed(_COUNTRY.initial_infected),
                    "That is enough with the lesson's first cases. Did you solve the "
                    "model with initial_infected=0.000001?",
                ),
                Slip(
                    lambda: SCENARIOS["baseline"].months,
                    "That is the baseline's own length. Look at what happens just "
                    "after it ends, now that the wave comes later.",
                ),
                Slip(
                    lambda: DAYS_IN_MONTH * _months_needed(1e-6),
                    "That is the right length in days. The question asks for months.",
                ),
            ],
        ),
        [
            "With fewer first cases the same wave comes later, but the lockdown's end "
            "does not move.",
            "Solve with end_day = 30 × months for months = 8, 9, 10 and so on, and "
            "read each peak.",
            "Begin with: model = GroupSIR(initial_infected=0.000001)",
        ],
        "A lockdown with a fixed end is a bet on a number that nobody knows.",
    ),
    "testing_rates": Exercise(
        "Better than testing the core",
        Plan(
            SEQUENCES,
            "(0.09, 0, 0)",
            _tested,
            _testing_shortfall,
            [
                Slip(
                    lambda: (0.09, 0.09, 0.09),
                    "That uses more tests than there are. Each group uses its size × "
                    "its share not at home × its rate, and the sum must not pass "
                    "0.018.",
                    lambda run: (
                        run.tested.max() > solved("testing").tested.max() + 1e-6
                    ),
                    rule=True,
                ),
                Slip(
                    lambda: (0.006, 0.006, 0.006),
                    "That leaves most of the tests unused. The rates need not add up "
                    "to 0.018: each applies only to its own group's people who are "
                    "out.",
                    lambda run: (
                        0 < run.tested.max() < solved("testing").tested.max() / 2
                    ),
                ),
                Slip(
                    lambda: (0.09, 0, 0),
                    "That is the paper's plan. Its last tests go to a group whose "
                    "cases have mostly been found already.",
                    lambda run: abs(peak(run) - peak(solved("testing"))) < 1e-9,
                ),
            ],
        ),
        [
            "A test is wasted on a case that an earlier test has found. Does the "
            "second million tests of core workers do as much as the first?",
            "Try the simplest other plan: the same rate for everyone who is out.",
            "Begin with: rate = 0.018 / out.sum()",
        ],
        "The same tests, spread more widely, beat the paper's plan.",
    ),
    "advice": Exercise(
        "Advise the minister",
        Plan(
            (*SEQUENCES, Lockdown),
            "(0.25, 0.60, 0.47)",
            _advise,
            _advice_shortfall,
            [
                Slip(
                    lambda: SCENARIOS["non_workers"].shares,
                    f"The cabinet will not keep more than {_MOST_NON_WORKERS:.0%} of "
                    "non-workers at home.",
                    lambda advice: advice.shares[2] > _MOST_NON_WORKERS + 1e-9,
                    rule=True,
                ),
                Slip(
                    lambda: (0.34, 0.42, 0.6),
                    f"Core labour falls below {_LEAST_CORE_LABOUR:.0%}. Every core "
                    "worker sent home beyond the 15% who can work there is idle, and "
                    "illness takes some of the rest.",
                    lambda advice: (
                        advice.run.labour[:, 0].min() < _LEAST_CORE_LABOUR
                        and advice.shares[0] > 0.19
                    ),
                ),
            ],
        ),
        [
            "Two of the three shares are nearly fixed by the rules. Which two?",
            "Non-workers cost no labour, so use the most allowed. Core workers can go "
            "only a few points past 15%. Then raise the share of other workers until "
            "the peak fits.",
            "Try (0.18, other, 0.60) for other = 0.40, 0.41 and so on.",
        ],
        "All four conditions hold. Now tell the minister who pays.",
    ),
}
