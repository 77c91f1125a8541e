"""Checks for the exercises of lesson 5."""

import math
from dataclasses import replace
from functools import cache

from epicourse._published.ert2020 import MARCH, solved
from epicourse.feedback._answers import NUMBERS, Case, Choice, Function, Number, Plan
from epicourse.feedback._exercise import Exercise, Slip
from epicourse.models.sir_macro import MacroEpidemic, SIRMacro
from epicourse.models.sir_macro.model import WEEKLY_DOLLARS
from epicourse.models.sir_macro.week import hours

_CONTACT = 0.4
_MOST_DEATHS, _DEEPEST_FALL = 0.005, 0.08


def _activity(cost: float) -> float:
    return float(hours(1, 0.0, cost))


def _planner_cases() -> list[Case]:
    """By maximising the planner's total, without the conditions that students use."""
    from scipy.optimize import minimize

    def best(infected: float, loss: float) -> float:
        def harm(activities: tuple[float, float]) -> float:
            healthy, sick = (math.log(n) - n**2 / 2 for n in activities)
            cases = _CONTACT * math.prod(activities) * infected * (1 - infected)
            return cases * loss - (1 - infected) * healthy - infected * sick

        return float(minimize(harm, (1, 0.5), bounds=[(0.01, 1)] * 2, tol=1e-12).x[1])

    cases = (0.05, 12), (0.15, 20), (0.1, 3), (0.02, 7), (0.12, 5.5), (0.08, 9)
    return [(case, best(*case)) for case in cases]


def _loss_cases() -> list[Case]:
    cases = (
        (0.01, 1800),
        (0.03, 500),
        (0.0, 1800),
        (0.005, 8000),
        (0.002, 900),
        (0.02, 1300),
    )
    models = [
        replace(MARCH, fatality=fatality).with_value_of_life(WEEKLY_DOLLARS * life)
        for fatality, life in cases
    ]
    return [
        (
            (model.fatality, round(model.value_of_life / WEEKLY_DOLLARS)),
            float(model.solve().private_cost[-1]),
        )
        for model in models
    ]


def _loss(fatality: float, life: float, pay: float = 0.8) -> float:
    rates = replace(MARCH, fatality=fatality, infected_productivity=pay)._rates
    flow = (1 - rates.discount) * life + 0.5
    well, ill, _ = replace(rates, log_consumption=flow).lasting_values
    return rates.discount * (well - ill)


def _fall(run: MacroEpidemic) -> float:
    return float(1 - run.consumption.min())


@cache
def _revealed_millions(model: SIRMacro) -> float:
    from scipy.optimize import brentq

    def miss(millions: float) -> float:
        return _fall(model.with_value_of_life(1e6 * millions).solve()) - 0.15

    return float(brentq(miss, 1, 50, xtol=1e-3))


def _both_shortfall(run: MacroEpidemic) -> str:
    if run.dead[-1] < _MOST_DEATHS and _fall(run) < _DEEPEST_FALL:
        return ""
    return (
        f"Deaths are {run.dead[-1]:.3%} and consumption falls by {_fall(run):.1%}. The "
        f"goals are under {_MOST_DEATHS:.1%} and under {_DEEPEST_FALL:.0%}."
    )


def _at_the_peak(social: float, private: float = 0, per_case: bool = False) -> float:
    """Dollars for a sick person's week, with these weights on the two costs."""
    run = solved("macro")
    week = run.infected.argmax()
    cases = run.infection_risk[week] * run.susceptible[week] / run.infected[week]
    cost = social * run.social_cost[week] + private * run.private_cost[week]
    return float(WEEKLY_DOLLARS * cost * (1 if per_case else cases))


EXERCISES = {
    "same_risk": Exercise(
        "The same risk, twice",
        Choice(
            "C",
            {
                "A": "Care this week protects you only this week. If worse is coming, "
                "what is an escape this week worth?",
                "B": "The chance of infection from an outing is the same. But fear is "
                "that chance times the loss, and the loss changes.",
                "D": "Your risk depends on how many are infected, and not on how many "
                "others are healthy. Look at τ again.",
            },
        ),
        [
            "Fear is z = (0.8β₁ + β₂) × I × L. Which of these differs between the two "
            "weeks?",
            "Look at the shape of the loss in the figure of rounds, in part 2.",
        ],
        "People take most care when care can spare them altogether.",
    ),
    "planner": Exercise(
        "The planner sets both",
        Function(
            ("infected", "loss"),
            _planner_cases,
            0.002,
            [
                Slip(
                    lambda: (
                        lambda i, loss: _activity(
                            _CONTACT * _activity(_CONTACT * i * loss) * (1 - i) * loss
                        )
                    ),
                    "That is the first round, as in the lesson's figure. Now update "
                    "the healthy, given your answer for the sick, and go round again.",
                ),
                Slip(
                    lambda: lambda i, loss: _activity(_CONTACT * (1 - i) * loss),
                    "That has the healthy at normal activity. They still cut back a "
                    "little, and the sick person's condition has their activity in it.",
                ),
                Slip(
                    lambda: lambda i, loss: _activity(_CONTACT * i * loss),
                    "That is what the healthy choose while the sick go out as normal. "
                    "The question asks for the planner's choice for the sick.",
                ),
            ],
        ),
        [
            "Guess the activity of the sick. Find that of the healthy from the first "
            "condition, then a new guess from the second. Repeat 50 times.",
            "Begin with sick = 1. Inside the loop: healthy = activity(0.4 * sick * "
            "infected * loss)",
        ],
        "Your fixed point is the maximum of the planner's total.",
    ),
    "loss": Exercise(
        "The loss, from the story",
        Function(
            ("fatality", "life"),
            _loss_cases,
            0.005,
            [
                Slip(
                    lambda: lambda f, life: _loss(f, life) / MARCH.discount,
                    "Almost. An infection shows itself next week, so the loss is ρ "
                    "times the gap.",
                ),
                Slip(
                    lambda: lambda f, life: _loss(f, life, math.exp(-0.2)),
                    "Almost. Consuming 80% changes utility by ln 0.8, which is not "
                    "quite −0.2.",
                ),
                Slip(
                    lambda: (
                        lambda f, life: _loss(
                            f, life, math.exp(-0.2 * (1 - MARCH.discount) * life)
                        )
                    ),
                    "It is consumption that falls to 80%, and not utility. Add ln 0.8 "
                    "to a healthy week's utility.",
                ),
                Slip(
                    lambda: lambda fatality, life: fatality * life,
                    "That is the risk of death alone. Survivors also lose something: "
                    "they consume less while they are ill.",
                ),
                Slip(
                    lambda: lambda f, life: life - _loss(f, life),
                    "That is the value of being infected. The loss is how far it falls "
                    "short of the value of being well.",
                ),
                Slip(
                    lambda: lambda f, life: -_loss(f, life),
                    "The size is right, but a loss is positive: well minus ill.",
                ),
            ],
        ),
        [
            "Without primes, Uⁱ = uⁱ + ρ[(1 − γ)Uⁱ + (1 − fatality) γ Uʳ]. Solve that "
            "for Uⁱ.",
            "Uⁱ = [uⁱ + ρ (1 − fatality) γ Uʳ] / [1 − ρ(1 − γ)], and L = ρ(Uʳ − Uⁱ).",
            "Begin with: u_ill = (1 - rho) * life + np.log(0.8)",
        ],
        "It matches the model's private cost once the epidemic is over.",
    ),
    "revealed_value": Exercise(
        "Reading a life's value from a recession",
        Number(
            lambda: _revealed_millions(MARCH),
            0.2,
            [
                Slip(
                    lambda: MARCH.value_of_life / 1e6 * 0.15 / _fall(solved("macro")),
                    "That scales the lesson's value in proportion. But more fear "
                    "lowers the peak, which takes away some of the reason for it. "
                    "Solve the model.",
                ),
                Slip(
                    lambda: _revealed_millions(SIRMacro.revised()),
                    "That fits the April disease. Use the lesson's, which is "
                    "SIRMacro().",
                ),
            ],
            unit=(1e6, "That is right in dollars. Give it in millions."),
        ),
        [
            "A dearer life gives a deeper recession, so you can home in by trial.",
            "Run the cell above with 3_000_000 and 6_000_000, then narrow the gap.",
        ],
        "You have inferred a preference from behaviour.",
    ),
    "both_at_once": Exercise(
        "Fewer deaths and a milder recession",
        Plan(
            NUMBERS,
            "0.8",
            lambda share: replace(MARCH, infected_productivity=share).solve(),
            _both_shortfall,
            [
                Slip(
                    lambda: 1,
                    "More productive patients lose less output themselves. But they "
                    "also spend more, in shops full of healthy people.",
                    lambda run: (
                        run.model.infected_productivity > MARCH.infected_productivity
                    ),
                )
            ],
        ),
        [
            "Most of the recession is the caution of the healthy. What would make them "
            "less afraid?",
            "The pay of the sick is the 0.8 in z = (0.8β₁ + β₂) × I × L.",
        ],
        "When the sick do the cutting back, the healthy need not.",
    ),
    "isolation_pay": Exercise(
        "Advise the governor",
        Number(
            lambda: _at_the_peak(1),
            500,
            [
                Slip(
                    lambda: _at_the_peak(1, per_case=True),
                    "That is the cost of one infection. How many does one sick person "
                    "cause in a week?",
                ),
                Slip(
                    lambda: _at_the_peak(0, 1, per_case=True),
                    "That is the private cost of one infection, which falls on the "
                    "person who catches it. The question is about the harm that a sick "
                    "person does to others in a week.",
                ),
                Slip(
                    lambda: _at_the_peak(0, 1),
                    "That counts the loss of those whom this person infects. They go "
                    "on to infect others.",
                ),
                Slip(
                    lambda: _at_the_peak(1, -1),
                    "You took the private cost out. But it falls on the new cases, so "
                    "to the sick person it is as external as the rest.",
                ),
            ],
            unit=(
                1 / WEEKLY_DOLLARS,
                "That is right in weeks of consumption. Give it in dollars.",
            ),
        ),
        [
            "Multiply the cases that one sick person causes in a week by what each "
            "case costs.",
            "The week's new cases are τ × S, and I people cause them.",
            "Begin with: new_cases = epidemic.infection_risk[week] * "
            "epidemic.susceptible[week]",
        ],
        "That is part 1's boxed term in dollars, with the social cost in place of L.",
    ),
}
