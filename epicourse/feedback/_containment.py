"""Checks for the exercises of lesson 6."""

import math
from dataclasses import replace
from functools import cache

import numpy as np

from epicourse._published.ert2020 import (
    APRIL,
    MARCH,
    MARCH_CONGESTION,
    block,
    share_of_gain,
    solved,
)
from epicourse.feedback._answers import SEQUENCES, Case, Choice, Function, Number, Plan
from epicourse.feedback._exercise import Exercise, Slip
from epicourse.models.sir_macro import MacroEpidemic, SIRMacro
from epicourse.models.sir_macro.model import WEEKLY_DOLLARS

_PER_CASE, _OPENING = 20, 0.2
_MOST_WEEKS, _LEAST_CONSUMPTION, _LEAST_SHARE = 52, 0.8, 0.75

Pair = tuple[MacroEpidemic, MacroEpidemic]


def _cost_cases() -> list[Case]:
    """From the welfare of a model that lasts one week, with almost nobody ill."""
    model = replace(APRIL, weeks=1, initial_infected=1e-12)
    free = model.solve().welfare
    rates = 1.0, 0.3, 0.0, 3.0, 0.65, 1.8
    return [((rate,), free - model.solve(rate).welfare) for rate in rates]


@cache
def _following_cases() -> MacroEpidemic:
    run = solved("april")
    for _ in range(20):
        run = APRIL.solve((run.containment + _PER_CASE * run.infected) / 2)
    return run


@cache
def _enough_hope() -> float:
    from scipy.optimize import brentq

    def miss(chance: float) -> float:
        best = replace(APRIL, vaccine_chance=chance).optimal()
        return float(best.containment[0] - _OPENING)

    return float(brentq(miss, 0, 0.02, xtol=1e-4))


def _softer_shortfall(runs: Pair) -> str:
    nothing, best = runs
    if best.stalling:
        return "This planner is only stalling until the horizon, which does not count."
    if best.dead[-1] >= nothing.dead[-1]:
        return (
            f"The planner has {best.dead[-1]:.3%} dead if no discovery comes, against "
            f"{nothing.dead[-1]:.3%} with no policy. You need fewer."
        )
    if best.consumption.min() <= nothing.consumption.min():
        return (
            f"In the worst week the planner has {best.consumption.min():.1%} of normal "
            f"consumption, against {nothing.consumption.min():.1%} with no policy. You "
            "need more."
        )
    return ""


def _advice_shortfall(run: MacroEpidemic) -> str:
    if (share := share_of_gain(run)) >= _LEAST_SHARE:
        return ""
    return (
        f"Both conditions hold, but this earns {share:.1%} of the gain, and the goal "
        f"is {_LEAST_SHARE:.0%}."
    )


EXERCISES = {
    "at_home": Exercise(
        "A disease of the home",
        Choice(
            "D",
            {
                "A": "People are indeed helpless against it. But what can a tax on "
                "shopping do for them?",
                "B": "The social cost of a case is still large. But the rule "
                "multiplies it by something else.",
                "C": "The rate is right, but not the reason. Each case still infects "
                "others, and nobody counts that.",
            },
        ),
        [
            "The ignored harm is E × (2 × social cost − private cost).",
            "E counts only the cases that arise in shops and at work.",
        ],
        "A tax can correct only the behaviour that it reaches.",
    ),
    "weekly_cost": Exercise(
        "The cost of a week",
        Function(
            ("rate",),
            _cost_cases,
            0.0005,
            [
                Slip(
                    lambda: lambda rate: math.log1p(rate) / 2,
                    "That counts the lost consumption, but not the effort saved by "
                    "working less.",
                ),
                Slip(
                    lambda: (
                        lambda rate: (
                            WEEKLY_DOLLARS * (math.log1p(rate) - rate / (1 + rate)) / 2
                        )
                    ),
                    "That is right in dollars, like the lesson's table. Give it in "
                    "utility.",
                ),
                Slip(
                    lambda: math.log1p,
                    "That is the loss if the tax were thrown away. It comes back as a "
                    "rebate, so c = n.",
                ),
                Slip(
                    lambda: lambda rate: 1 - (1 + rate) ** -0.5,
                    "That is the fall in activity. Put the activity into the utility "
                    "function.",
                ),
                Slip(
                    lambda: lambda rate: -(math.log1p(rate) + 1 / (1 + rate)) / 2,
                    "That is the week's utility. Subtract it from utility with no "
                    "containment, which is −1/2.",
                ),
                Slip(
                    lambda: lambda rate: (1 - math.log1p(rate) - 1 / (1 + rate)) / 2,
                    "The size is right, but a loss is positive: without containment, "
                    "minus with it.",
                ),
            ],
        ),
        [
            "Find activity at this rate, and compare its utility with that of n = 1.",
            "With no virus, c = n = 1 / √(1 + rate).",
            "Begin with: n = 1 / np.sqrt(1 + rate)",
        ],
        "Now compare 20% for 20 weeks with 40% for 10. Which costs more?",
    ),
    "simple_rule": Exercise(
        "A rule for the evening news",
        Number(
            lambda: share_of_gain(_following_cases()),
            0.006,
            [
                Slip(
                    lambda: share_of_gain(
                        APRIL.solve(_PER_CASE * solved("april").infected)
                    ),
                    "That follows the infections that would happen with no policy. The "
                    "rule changes them, so update the rates and solve again until they "
                    "settle.",
                ),
                Slip(
                    lambda: share_of_gain(
                        APRIL.solve(_PER_CASE * solved("best_april").infected)
                    ),
                    "That follows the infections under the planner's policy. Follow "
                    "those that the rule itself brings about.",
                ),
                Slip(
                    lambda: _following_cases().welfare - solved("april").welfare,
                    "That is the gain in weeks of consumption. Divide by the "
                    "planner's.",
                ),
            ],
        ),
        [
            "It is a fixed point, like the lesson's rule. Guess the rates, solve, and "
            "move the rates toward 20 times the infections that result.",
            "Start from np.zeros(250), and repeat 20 times: rates = (rates + 20 * "
            "model.solve(rates).infected) / 2",
        ],
        "A rule that fits in a sentence gets nearly all of it.",
    ),
    "enough_hope": Exercise(
        "How much hope is enough?",
        Number(
            _enough_hope,
            0.001,
            [
                Slip(
                    lambda: _OPENING / solved("best_april_vaccine").containment[0] / 52,
                    "That scales the lesson's chance in proportion. But the first bit "
                    "of hope raises the rate most. Solve the model.",
                ),
                Slip(
                    lambda: 1 / 52,
                    "That is the lesson's chance, which is more than enough. How low "
                    "can it go?",
                ),
            ],
        ),
        [
            "The opening rate rises with the chance, so you can home in by trial.",
            "Try half of 1 / 52. If the rate is still over 20% go lower, and if not go "
            "higher.",
        ],
        "That is a wait of several years, and it is still worth starting at once.",
    ),
    "softer_recession": Exercise(
        "A planner who softens the recession",
        Plan(
            (SIRMacro,),
            "SIRMacro(treatment_chance=1 / 52)",
            lambda model: (model.solve(), model.optimal()),
            _softer_shortfall,
            [
                Slip(
                    lambda: replace(MARCH, congestion=MARCH_CONGESTION),
                    "Close: fear of full hospitals makes the unmanaged recession "
                    "nearly as deep as the planner's. Now give the planner a reason to "
                    "act early.",
                    lambda runs: (
                        runs[0].model == replace(MARCH, congestion=MARCH_CONGESTION)
                    ),
                )
            ],
        ),
        [
            "You want one thing that makes the unmanaged recession very deep, and one "
            "that makes the planner spread the effort out.",
            "Which extension frightens people most at the peak? Which one flattened "
            "the planner's hump?",
        ],
        "Containment can replace a panic, and not only add to it.",
    ),
    "advice": Exercise(
        "Advise the governor",
        Plan(
            SEQUENCES,
            "[0.1] * 52 + [0] * 198",
            APRIL.solve,
            _advice_shortfall,
            [
                Slip(
                    lambda: solved("best_april").containment.clip(max=0.3),
                    f"The powers last for at most {_MOST_WEEKS} weeks. The rate must "
                    "be exactly zero in all the others.",
                    lambda run: int(np.count_nonzero(run.containment)) > _MOST_WEEKS,
                    rule=True,
                ),
                Slip(
                    lambda: block(20, 40, 0.5),
                    f"Consumption falls below {_LEAST_CONSUMPTION:.0%}. Near the peak, "
                    "fear and the tax both cut it, so the rate there must be lower.",
                    lambda run: run.consumption.min() < _LEAST_CONSUMPTION,
                    rule=True,
                ),
            ],
        ),
        [
            "One rate for all 52 weeks is enough. First find the highest that the "
            "floor allows, and then move the start.",
            "Try plan = np.zeros(250) and then plan[start : start + 52] = 0.3, for "
            "starts from 0 to 30.",
        ],
        "Both conditions hold, and most of the gain survives them.",
    ),
}
