"""Checks for the exercises of lesson 10."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache, partial
from types import FunctionType

import numpy as np

from epicourse.comparison import MODELS, Disease, Forecast, compare
from epicourse.feedback._answers import Case, Choice, Function, Number, Plan
from epicourse.feedback._exercise import Exercise, Slip
from epicourse.feedback._numbers import A_PERCENTAGE
from epicourse.feedback._student_code import HIDDEN, call
from epicourse.models.policy import Lockdown
from epicourse.models.result import Path
from epicourse.models.sir import SIR

_NEW_VIRUS = Disease(
    r0=1.5, infectious_days=6, fatality=0.002, initial_infected=0.0005, vaccine_day=270
)
_EARLY, _LATE, _MILD = Lockdown(0.3, 0, 60), Lockdown(0.3, 60, 120), Lockdown(0.15, 30)
_MENU = None, _LATE, _MILD, Lockdown(0.3, 30), Lockdown(0.45, 30)
_LIFE_YEARS, _MOST_REGRET, _BEDS = 160, 23, 0.05
_TRIALS = {
    "the lesson's virus and no policy": (Disease(), None),
    "the late pause": (Disease(), _LATE),
    "the Mild plan and a fatality of 1%": (Disease(fatality=0.01), _MILD),
    HIDDEN: (
        Disease(r0=2.6, infectious_days=7, initial_infected=0.0004, vaccine_day=300),
        Lockdown(0.2, 35, 110),
    ),
}


def _share_cases() -> list[Case]:
    """Forward from a share at home, to the R₀ that it would just hold."""
    truths = (
        (0.3, 1.0),
        (0.4, 0.75),
        (0.6, 1 / 3),
        (0.1, 0.5),
        (0.237, 0.85),
        (0.514, 0.6),
    )
    return [((1 / (w * (1 - r) ** 2 + 1 - w), w), r) for r, w in truths]


def _hospitals(toll: Callable[[Path, Path], Path]) -> Callable[..., Forecast]:
    """`toll` takes new cases and the infected, and gives deaths ÷ usual fatality."""

    def model(disease: Disease, lockdown: Lockdown) -> Forecast:
        run = SIR(
            r0=disease.r0,
            infectious_days=disease.infectious_days,
            initial_infected=disease.initial_infected,
            days=disease.vaccine_day,
        ).solve(lockdown)
        new_cases = np.diff(1 - run.susceptible, prepend=0)
        dead = disease.fatality * toll(new_cases, run.infected)
        locked = np.isin(run.time, range(lockdown.start_day, lockdown.end_day or 0))
        output = 1 - np.multiply(lockdown.share, locked)
        return Forecast(infected=run.infected, dead=dead, output=output)

    return model


_CROWDED = _hospitals(lambda new, ill: np.cumsum(new * (1 + (ill > _BEDS))))
_NEVER_CROWDED = _hospitals(lambda new, ill: np.cumsum(new))
_ALL_AT_ONCE = _hospitals(lambda new, ill: np.cumsum(new) * (1 + (ill.max() > _BEDS)))
_IN_PERCENT = _hospitals(lambda new, ill: 100 * np.cumsum(new * (1 + (ill > _BEDS))))
_DAY_BY_DAY = _hospitals(lambda new, ill: new * (1 + (ill > _BEDS)))


def _tolls(model: Callable[..., Forecast]) -> Path:
    """A row for each of the trials, with its deaths, its peak and its days lost."""
    rows = []
    for given, trial in _TRIALS.items():
        run = compare(*trial, models={"Hospitals": partial(model, given=given)})[
            "Hospitals"
        ]
        rows.append((run.deaths, run.infected.max(), run.days_lost))
    return np.array(rows)


@cache
def _our_tolls(model: Callable[..., Forecast]) -> Path:
    return _tolls(partial(call, model))


def _alike(yours: Path, ours: Path) -> bool:
    return bool(np.allclose(yours, ours, rtol=0.02, atol=1e-6))


def _like(model: Callable[..., Forecast]) -> Callable[[Path], bool]:
    return lambda tolls: _alike(tolls, _our_tolls(model))


def _hospitals_shortfall(tolls: Path) -> str:
    for trial, yours, ours in zip(_TRIALS, tolls, _our_tolls(_CROWDED), strict=True):
        if _alike(yours, ours):
            continue
        if trial == HIDDEN:
            return f"With {HIDDEN}, your model is wrong. It must work for any disease."
        if _alike(yours[:2], ours[:2]):
            return (
                f"With {trial}, you lose {yours[2]:.1f} days of output, against "
                f"{ours[2]:.1f}. Return the output that is given."
            )
        return (
            f"With {trial}, you have {yours[0]:.3%} dead and a peak of "
            f"{yours[1]:.1%} infected, against {ours[0]:.3%} and {ours[1]:.1%}."
        )
    return ""


@cache
def _early_wins(vaccine_day: int) -> list[bool]:
    disease = Disease(vaccine_day=vaccine_day)
    early, late = compare(disease, _EARLY), compare(disease, _LATE)
    return [early[name].deaths < late[name].deaths for name in MODELS]


def _latest_vaccine(enough: Callable[[list[bool]], bool] = all) -> int:
    return max(day for day in range(90, 181, 10) if enough(_early_wins(day)))


@cache
def _forecasts(plan: Lockdown | None) -> dict[str, Forecast]:
    return compare(_NEW_VIRUS, plan)


def _saved_per_million() -> list[float]:
    without, under = _forecasts(None), _forecasts(_MILD)
    return [1e6 * (without[name].deaths - under[name].deaths) for name in MODELS]


@dataclass(frozen=True)
class _Regret:
    model: str
    days: float


def _worst_regret(plan: Lockdown) -> _Regret:
    def regret(name: str) -> _Regret:
        least = min(_forecasts(other)[name].cost(_LIFE_YEARS) for other in _MENU)
        return _Regret(name, _forecasts(plan)[name].cost(_LIFE_YEARS) - least)

    return max(map(regret, MODELS), key=lambda found: found.days)


def _regret_shortfall(worst: _Regret) -> str:
    if worst.days <= _MOST_REGRET:
        return ""
    return (
        f"If {worst.model} is true, you regret this by {worst.days:.1f} days, and "
        f"{_MOST_REGRET} is the most."
    )


EXERCISES = {
    "agreement": Exercise(
        "Five votes",
        Choice(
            "D",
            {
                "A": "The models are not independent witnesses. All five are built on "
                "lesson 1's equations, with lasting immunity and a fixed fatality.",
                "B": "They were calibrated to the same disease, and still disagree "
                "sevenfold on other things. The agreement is not just arithmetic.",
                "C": "We put made-up numbers into equations. No data were consulted.",
            },
        ),
        [
            "Which assumptions differ between the five? Which do they share?",
            "Could any of the five represent a better treatment that arrives on day "
            "90?",
        ],
        "Agreement rules out only the doubts that the models have between them.",
    ),
    "share_needed": Exercise(
        "How strict, given the loopholes?",
        Function(
            ("r0", "reach"),
            _share_cases,
            0.002,
            [
                Slip(
                    lambda: lambda r0, reach: 1 - r0**-0.5,
                    "That is right only if the order reaches all of the spread.",
                ),
                Slip(
                    lambda: lambda r0, reach: (1 - 1 / r0) / reach,
                    "That is the share of reachable meetings that must go. A meeting "
                    "needs two people, so fewer than that must stay at home.",
                ),
                Slip(
                    lambda: lambda r0, reach: (1 - (1 - 1 / r0) / reach) ** 0.5,
                    "That is the share who may go out. Give the share at home.",
                ),
            ],
        ),
        [
            "Set R to 1 in part 2's equation, and solve for r.",
            "(1 − r)² = (1/R₀ − (1 − w)) / w.",
        ],
        "Your function undoes the lesson's equation exactly.",
    ),
    "hospitals": Exercise(
        "Add a sixth model",
        Plan(
            (FunctionType,),
            "hospitals, with no brackets after it",
            _tolls,
            _hospitals_shortfall,
            [
                Slip(
                    lambda: _NEVER_CROWDED,
                    "That is the toll with beds for all. Multiply each day's new cases "
                    "by that day's fatality before you add them up.",
                    _like(_NEVER_CROWDED),
                ),
                Slip(
                    lambda: _ALL_AT_ONCE,
                    "That doubles the fatality of every case. Only those caught on "
                    "crowded days are at greater risk.",
                    _like(_ALL_AT_ONCE),
                ),
                Slip(
                    lambda: _DAY_BY_DAY,
                    "Those are each day's deaths. A Forecast needs their running "
                    "total.",
                    _like(_DAY_BY_DAY),
                ),
                Slip(lambda: _IN_PERCENT, A_PERCENTAGE, _like(_IN_PERCENT)),
            ],
        ),
        [
            "Give each day its own fatality, multiply by its new cases, and add up.",
            "np.where(run.infected > 0.05, 2, 1) is each day's multiple, and np.cumsum "
            "gives a running total.",
        ],
        "Your model now has a seat at the table.",
    ),
    "early_wins": Exercise(
        "When the worst plan wins",
        Number(
            _latest_vaccine,
            0,
            [
                Slip(
                    lambda: _latest_vaccine(any),
                    "On that date the early pause wins in one model. It must win in "
                    "all.",
                ),
                Slip(
                    lambda: _latest_vaccine() + 10,
                    "That is the first date on which some model prefers the late "
                    "pause.",
                ),
            ],
        ),
        [
            "A delay saves lives if something arrives in the meantime.",
            "Loop over range(90, 181, 10), with Disease(vaccine_day=day).",
        ],
        "All five agreed, and one date turns all five around.",
    ),
    "lives": Exercise(
        "What can you promise?",
        Number(
            lambda: min(_saved_per_million()),
            0.05,  # any more would let her promise lives that one model does not save
            [
                Slip(
                    lambda: max(_saved_per_million()),
                    "That is the most hopeful model. A promise must hold in the least.",
                ),
                Slip(
                    lambda: float(np.mean(_saved_per_million())),
                    "That is the average of the five, which some of them fall short "
                    "of.",
                ),
                Slip(
                    lambda: 1e6 * min(f.deaths for f in _forecasts(_MILD).values()),
                    "That is how many still die. How many fewer is it than with no "
                    "policy, in the same model?",
                ),
            ],
            unit=(1e-6, "That is right as a share. Give it per million people."),
        ),
        [
            "Compare each model with itself, with and without the plan.",
            "Take the smallest of none[m].deaths - mild[m].deaths, times a million.",
        ],
        "That is a number that all five teams would sign.",
    ),
    "safer_plan": Exercise(
        "Beat the menu",
        Plan(
            (Lockdown,),
            "Lockdown(0.15, start_day=30, end_day=270)",
            _worst_regret,
            _regret_shortfall,
            [
                Slip(
                    lambda: replace(_MILD, share=0.3),
                    "That is far too costly if Spending is true. This virus is milder "
                    "than the lesson's, and a smaller share stops it.",
                    lambda worst: worst.model == "Spending" and worst.days > 45,
                )
            ],
        ),
        [
            "Mild has two regrets. One model wants fewer days at home, and one wants a "
            "smaller wave. Can you please both?",
            "A second wave takes time to grow, so the last weeks before the vaccine "
            "buy very little. Spend them on a slightly stricter order.",
        ],
        "It is nobody's favourite, and nobody can call it a blunder.",
    ),
}
