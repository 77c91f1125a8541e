"""Checks for the exercises of lesson 4."""

from dataclasses import dataclass, replace

import numpy as np

from epicourse.feedback._answers import NUMBERS, Case, Choice, Function, Number, Plan
from epicourse.feedback._exercise import Exercise, Slip
from epicourse.models import _schedule as schedule
from epicourse.models import _validate as validate
from epicourse.models.distancing import Distancing, DistancingEpidemic
from epicourse.models.policy import Lockdown

_COUNTRY, _INFERRED = Distancing(), Distancing.inferred()
_BETA, _GAMMA = _COUNTRY.contact_rate, 7 / _COUNTRY.infectious_days
_LEAST_PREVENTED = 0.1
_BUDGET, _HIGHEST_PEAK, _MOST_DEATHS = 5.2, 0.02, 0.00375


def _care_cases() -> list[Case]:
    """By searching for the lowest cost, without the formula that students derive."""

    def best(raw_risk: float, loss: float, efficacy: float, w: float) -> float:
        care = np.linspace(0, 1 / efficacy, 20_001)
        cost = w * care**2 / 2 + raw_risk * (1 - efficacy * care) * loss
        return float(care[cost.argmin()])

    cases = (
        (0.04, 10, 1, 2),
        (0.05, 12, 0.5, 1),
        (0.3, 20, 0.8, 1),
        (0.1, 4, 0.6, 0.5),
        (0.07, 13, 0.9, 1.3),
        (0.2, 17, 0.7, 0.8),
    )
    return [(case, best(*case)) for case in cases]


def _level(susceptible: float, loss: float) -> float:
    """Negative past the threshold."""
    return (1 - _GAMMA / (_BETA * susceptible)) / (_BETA * loss)


def _level_cases() -> list[Case]:
    cases = (
        (0.9, 5.0),
        (0.7, 12.0),
        (0.4, 10.0),
        (1.0, 40.0),
        (0.83, 3.1),
        (0.62, 2.3),
    )
    return [(case, max(_level(*case), 0)) for case in cases]


def _prevented(first_week: float) -> tuple[int, float]:
    week = validate.whole_weeks("The first week", first_week, 30, low=0)
    ordered = _COUNTRY.solve(schedule.for_weeks(0.2, week, 26))
    return week, float(1 - ordered.dead[-1] / _COUNTRY.solve().dead[-1])


def _timing_shortfall(result: tuple[int, float]) -> str:
    week, share = result
    if share >= _LEAST_PREVENTED:
        return ""
    return (
        f"From week {week} it prevents {share:.1%} of deaths. The goal is "
        f"{_LEAST_PREVENTED:.0%}."
    )


@dataclass(frozen=True)
class _Advice:
    spent: float
    run: DistancingEpidemic


def _advise(plan: Lockdown) -> _Advice:
    run = replace(_COUNTRY, vaccination_rate=0.005).solve(plan)
    return _Advice(float(schedule.at_home_weekly(plan, _COUNTRY.weeks).sum()), run)


def _advice_shortfall(advice: _Advice) -> str:
    peak, deaths = advice.run.infected.max(), advice.run.dead[-1]
    if peak < _HIGHEST_PEAK and deaths < _MOST_DEATHS:
        return ""
    return (
        f"The peak is {peak:.3%}, in week {advice.run.infected.argmax()}, and "
        f"{deaths:.4%} die. The goals are under {_HIGHEST_PEAK:.0%} and under "
        f"{_MOST_DEATHS:.3%}."
    )


EXERCISES = {
    "better_drug": Exercise(
        "A better drug",
        Choice(
            "B",
            {
                "A": "That is what lesson 1's people would do. These people choose "
                "their care in proportion to the loss, and the drug changes the loss.",
                "C": "People do relax. But for deaths to rise, cases would have to "
                "more than double, and over half catch it already.",
                "D": "A vaccine raises what staying well is worth, since you may "
                "escape for good. A drug makes falling ill less bad, which lowers it.",
            },
        ),
        [
            "Care is efficacy × risk × loss. Which of the three does the drug change?",
            "Compare country.solve() with replace(country, fatality=0.0065).solve().",
        ],
        "People spend part of any gain in safety on living more freely.",
    ),
    "care": Exercise(
        "Care, when the cost is different",
        Function(
            ("raw_risk", "loss", "efficacy", "w"),
            _care_cases,
            0.001,
            [
                Slip(
                    lambda: lambda r, loss, a, w: a * r * loss / w,
                    "Right while the risk is modest. But past χ = 1 / efficacy there "
                    "is no risk left to remove, so nobody goes further.",
                ),
                Slip(
                    lambda: lambda r, loss, a, w: min(a * r * loss / w, 1),
                    "Risk reaches zero when efficacy × χ is 1, so the limit is 1 / "
                    "efficacy and not 1.",
                ),
                Slip(
                    lambda: lambda r, loss, a, w: min(a * r * loss * w, 1 / a),
                    "That makes people who hate loneliness choose more of it. Solve wχ "
                    "= efficacy × risk × loss for χ.",
                ),
                Slip(
                    lambda: lambda r, loss, a, w: min(a * r * loss, 1 / a),
                    "That is the lesson's rule, for w = 1. Take the derivative again.",
                ),
            ],
        ),
        [
            "Minimise wχ²/2 + raw_risk × (1 − efficacy × χ) × loss.",
            "The derivative is wχ − efficacy × raw_risk × loss. Set it to zero, and "
            "use min() for the limit.",
        ],
        "Your formula finds the lowest cost in every case that we tried.",
    ),
    "thermostat": Exercise(
        "Where the thermostat is set",
        Function(
            ("susceptible", "loss"),
            _level_cases,
            0.001,
            [
                Slip(
                    lambda: _level,
                    "Right until the threshold is passed. After that no care is "
                    "needed, and your share turns negative: use max(..., 0).",
                ),
                Slip(
                    lambda: lambda s, loss: max(_level(s, loss), 0) * _BETA * loss,
                    "That is the distancing needed. How many must be infected for "
                    "people to choose it?",
                ),
                Slip(
                    lambda: lambda s, loss: max(_level(s, loss), 0) * _BETA,
                    "That is the raw risk, βI. Divide by β.",
                ),
            ],
        ),
        [
            "First find the χ that brings the reproduction number to 1. Then find the "
            "I at which people choose that χ.",
            "χ = 1 − 1 / (R₀ × S), and I = χ / (β × L).",
        ],
        "The more there is to lose, the fewer cases it takes.",
    ),
    "death_rate": Exercise(
        "Find the paper's death rate",
        Number(
            lambda: _GAMMA * _INFERRED.fatality,
            0.002,
            [
                Slip(
                    lambda: _INFERRED.fatality,
                    "That is the share of cases who die. Spread it over the illness: "
                    "what is the chance in one week?",
                ),
                Slip(
                    lambda: 0.32 * _INFERRED.fatality / (1 - _INFERRED.fatality),
                    "That keeps recovery at 0.32, which shortens the illness and "
                    "misses the peak. The two chances must add up to 7 / 18.",
                ),
                Slip(
                    lambda: _GAMMA * 0.204,
                    "That makes a fifth of the cases die. The paper has a fifth of the "
                    "whole population dying, and not everyone is infected.",
                ),
            ],
        ),
        [
            "With 18 days, the two chances add up to 7 / 18, and that alone gives the "
            "peak.",
            "Deaths are the share ever infected, times death / (7 / 18).",
            "Try as_printed(7 / 18 - death, death) for a few values of death.",
        ],
        "Now divide it by 0.013, and try it with efficacy=1.",
    ),
    "better_timing": Exercise(
        "The same order, many more lives",
        Plan(
            NUMBERS,
            "30",
            _prevented,
            _timing_shortfall,
            [
                Slip(
                    lambda: 10,
                    "Earlier is worse. That order ends with almost everyone still "
                    "susceptible, so the same wave follows it.",
                    lambda result: result[0] < 30,
                )
            ],
        ),
        [
            "A temporary order can prevent only the overshoot. In which weeks does the "
            "overshoot happen?",
            "Print deaths_prevented(week) for week in range(0, 100, 10).",
        ],
        "The order now works where private care gives out.",
    ),
    "advice": Exercise(
        "Advise the director",
        Plan(
            (Lockdown,),
            "order(0.4, 10, 13)",
            _advise,
            _advice_shortfall,
            [
                Slip(
                    lambda: schedule.for_weeks(0.2, 30, 52),
                    f"The treasury refuses. Share × weeks may not pass {_BUDGET}.",
                    lambda advice: advice.spent > _BUDGET + 1e-9,
                    rule=True,
                ),
                Slip(
                    lambda: Lockdown(0.2, 35, 61),
                    "That uses little of the budget. If you wrote Lockdown yourself, "
                    "remember that it counts in days.",
                    lambda advice: 0 < advice.spent < _BUDGET / 5,
                ),
            ],
        ),
        [
            "Every week that the order lasts, more people are vaccinated. And a mild "
            "order crowds out less private care.",
            "Try 20% for 26 weeks, with first weeks from 20 to 45.",
        ],
        "Both goals are met, within the budget.",
    ),
}
