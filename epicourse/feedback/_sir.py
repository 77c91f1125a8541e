"""Checks for the exercises of lesson 1."""

import math
from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from epicourse.feedback._answers import Case, Choice, Function, Number, Plan
from epicourse.feedback._exercise import Exercise, Slip
from epicourse.models.policy import Lockdown
from epicourse.models.sir import SIR

_TOWN = SIR()
_LOCKDOWN_DAYS = 60
_HOSPITAL_LIMIT = 0.08
_PLAN = "Lockdown(share=0.3, start_day=55, end_day=115)"


@cache
def _left_alone(r0: float) -> dict[str, float]:
    return SIR(r0=r0, initial_infected=1e-7, days=2000).solve().summary()


def _doubling_cases() -> list[Case]:
    cases: list[Case] = []
    for r0, days in ((2.5, 10), (1.6, 5), (4.0, 20), (3.2, 7), (1.93, 8), (2.77, 13)):
        early = SIR(r0=r0, infectious_days=days, initial_infected=1e-12, days=1).solve()
        doubling_days = 1 / math.log2(early.infected[1] / early.infected[0])
        cases.append(((doubling_days, days), r0))
    return cases


def _final_size_cases() -> list[Case]:
    cases = 2.5, 1.3, 4.0, 0.8, 1.73, 2.09
    return [((r0,), _left_alone(r0)["ever_infected"]) for r0 in cases]


@cache
def _worst_overshoot() -> tuple[float, float]:
    """The largest overshoot, and its R₀."""
    return max(
        (_left_alone(r0)["ever_infected"] - (1 - 1 / r0), r0)
        for r0 in np.arange(1.5, 3.5, 0.05).tolist()
    )


@dataclass(frozen=True)
class _Trial:
    plan: Lockdown
    peak: float
    ever: float

    @property
    def wrong_length(self) -> bool:
        end_day = math.inf if self.plan.end_day is None else self.plan.end_day
        return end_day - self.plan.start_day != _LOCKDOWN_DAYS

    @property
    def share(self) -> float:
        return float(np.mean(self.plan.share)) * self.plan.effectiveness


def _try(plan: Lockdown) -> _Trial:
    summary = _TOWN.solve(plan).summary()
    return _Trial(plan, summary["peak_infected"], summary["ever_infected"])


def _pause(share: float, start_day: int) -> Lockdown:
    return Lockdown(share, start_day, start_day + _LOCKDOWN_DAYS)


_WRONG_LENGTH = Slip(
    lambda: replace(_pause(0.3, 45), end_day=60),
    f"The lockdown must last {_LOCKDOWN_DAYS} days, so end_day, the first free day, "
    f"should be start_day + {_LOCKDOWN_DAYS}.",
    lambda trial: trial.wrong_length,
    rule=True,
)


def _too_many_infected(trial: _Trial) -> str:
    if trial.ever < 0.635:
        return ""
    return f"{trial.ever:.1%} catch it under this plan. The goal is under 63.5%."


def _overflow(trial: _Trial) -> str:
    if trial.peak <= _HOSPITAL_LIMIT:
        return ""
    return f"The peak is {trial.peak:.2%}, and the limit is {_HOSPITAL_LIMIT:.0%}."


def _peak_day(plan: Lockdown | None) -> float:
    return _TOWN.solve(plan).summary()["peak_day"]


EXERCISES = {
    "twin_towns": Exercise(
        "Two towns at the threshold",
        Choice(
            "D",
            {
                "A": "The question makes both kinds of immunity perfect, and so does "
                "the model. Look for what else differs between the towns on that day.",
                "B": "The effective number is R₀ × S, and both towns have the same R₀ "
                "and the same S. It is 1 in each.",
                "C": "The threshold is 1 − 1/R₀ however a town gets there. Harwick has "
                "reached it: that is why this is its worst day.",
            },
        ),
        [
            "New cases a day are βSI. Which of the three factors differs?",
            "Put each town on the phase plane. They have the same S; how high is each?",
        ],
        "An effective number of 1 keeps infections level, and level means very "
        "different things for 10 cases and for 23,000.",
    ),
    "r0_from_doubling": Exercise(
        "R₀ from the doubling time",
        Function(
            ("doubling_days", "infectious_days"),
            _doubling_cases,
            0.04,  # admits the rule of 70
            [
                Slip(
                    lambda: lambda t, d: math.log(2) / t * d,
                    "That treats the growth rate as β. But cases also recover, so "
                    "infections grow at β − γ.",
                ),
                Slip(
                    lambda: lambda t, d: 1 + d / t,
                    "The growth rate is not 1 over the doubling time. Solve "
                    "exp(g × doubling_days) = 2 for g.",
                ),
                Slip(
                    lambda: lambda t, d: 1 + math.log10(2) / t * d,
                    "That is the logarithm to base 10. Use the natural one, math.log.",
                ),
                Slip(
                    lambda: lambda t, d: math.log(2) / t + 1 / d,
                    "That is β, the cases caused a day. R₀ counts them over a whole "
                    "illness.",
                ),
                Slip(
                    lambda: lambda t, d: 1 + (2 ** (1 / t) - 1) * d,
                    "That is right for the day-by-day rule. The question is in "
                    "continuous time, where I grows like exp(g × t).",
                ),
            ],
        ),
        [
            "Early on S is almost 1, so dI/dt = (β − γ) I: growth at the rate β − γ.",
            "Doubling takes ln 2 / (β − γ) days. Write β − γ as γ (R₀ − 1) and solve.",
            "Begin with: growth = math.log(2) / doubling_days",
        ],
        "The same case counts give a different R₀ for each guess at the length of "
        "illness.",
    ),
    "final_size": Exercise(
        "Solve the final-size equation",
        Function(
            ("r0",),
            _final_size_cases,
            0.002,
            [
                Slip(
                    lambda: lambda r0: 0.0,
                    "Zero does solve the equation: with no first case there is no "
                    "epidemic. Start from a guess above zero to find the other "
                    "solution.",
                ),
                Slip(
                    lambda: lambda r0: _left_alone(r0)["never_infected"],
                    "That is the share who escape. The question asks for the share "
                    "ever infected.",
                ),
                Slip(
                    lambda: lambda r0: 1 - 1 / r0,
                    "That is the threshold, where the epidemic turns. It goes on from "
                    "there.",
                ),
                Slip(
                    lambda: lambda r0: 1 - math.exp(-r0),
                    "That is one round of updating. Keep going until the guess "
                    "settles.",
                ),
            ],
        ),
        [
            "A right guess comes out of the equation unchanged. A wrong one comes out "
            "closer.",
            "Start at z = 1, and replace z by 1 − exp(−R₀ z) a few hundred times.",
            "Begin with: z = 1.0, and then: for _ in range(500):",
        ],
        "Guess and update is also how later lessons solve models with foresight.",
    ),
    "worst_overshoot": Exercise(
        "The disease that overshoots most",
        Number(
            lambda: _worst_overshoot()[1],
            0.11,
            [
                Slip(
                    lambda: _worst_overshoot()[0],
                    "That is the size of the largest overshoot. The question asks for "
                    "the R₀ that gives it.",
                ),
                Slip(
                    lambda: 6.0,
                    "That disease infects the most. But overshoot counts only those "
                    "infected after the threshold, and at R₀ = 6 few are left by then.",
                ),
            ],
        ),
        [
            "Overshoot is the share ever infected minus the threshold, 1 − 1/R₀.",
            "Compute it for R₀ = 1.1, 1.2 and so on up to 6, with your final_size or "
            "with SIR(r0=r0).solve().summary()['ever_infected'].",
            "Begin with: candidates = np.arange(1.1, 6.01, 0.05). Then np.argmax finds "
            "the position of the largest value in a list.",
        ],
        "A mild disease has few cases at its peak, and a fierce one has few people "
        "left to infect.",
    ),
    "beat_the_plan": Exercise(
        "Beat the lesson's best plan",
        Plan(
            (Lockdown,),
            _PLAN,
            _try,
            _too_many_infected,
            [
                _WRONG_LENGTH,
                Slip(
                    lambda: _pause(0.3, 55),
                    "A mild lockdown is best only if it starts before the peak. No "
                    "start date gets one this mild to the goal.",
                    lambda trial: trial.share <= 0.4,
                ),
                Slip(
                    lambda: _pause(1, 50),
                    "This freezes the town while too many are still susceptible, so a "
                    "second wave follows. Where on the phase plane should it freeze?",
                    lambda trial: trial.share >= 0.8 and trial.plan.start_day <= 60,
                ),
            ],
        ),
        [
            "With everyone at home S stays still and I drains away: the town drops "
            "straight down the phase plane.",
            "It should land on the threshold. On which day is it directly above it?",
            "Begin with: day = town.solve().summary()['peak_day']",
        ],
        "Little overshoot is left, and everyone at home from the worst day leaves "
        "least. Now look at what such a plan does to the peak.",
    ),
    "hospital": Exercise(
        "Advise the mayor",
        Plan(
            (Lockdown,),
            _PLAN,
            _try,
            _overflow,
            [
                _WRONG_LENGTH,
                Slip(
                    lambda: _pause(0.3, 55),
                    "The hospital is already over its limit on the day this lockdown "
                    "starts. The best date for the total is too late for the peak.",
                    lambda trial: bool(
                        _TOWN.solve().infected[: trial.plan.start_day + 1].max()
                        > _HOSPITAL_LIMIT
                    ),
                ),
                Slip(
                    lambda: _pause(0.6, 40),
                    "The first wave stays under the limit, but the wave after "
                    "reopening does not. Let more of the epidemic happen during the "
                    "lockdown: start later, or keep fewer at home.",
                    lambda trial: (
                        trial.peak > _HOSPITAL_LIMIT
                        and _peak_day(trial.plan)
                        > trial.plan.start_day + _LOCKDOWN_DAYS
                    ),
                ),
            ],
        ),
        [
            "There will be two waves. Making one lower makes the other higher.",
            "Start just before infections reach the limit, and choose a share that "
            "holds the effective number near 1: R₀ × (1 − share)² × S ≈ 1.",
            "Try every start from day 35 to 50 with every share from 0.20 to 0.40, and "
            "keep the plan with the lowest summary()['peak_infected'].",
        ],
        "Both waves fit in the hospital. Now write your two sentences.",
    ),
}
