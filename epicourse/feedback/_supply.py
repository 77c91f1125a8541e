"""Checks for the exercises of lesson 7."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache, partial

import numpy as np

from epicourse._published import bcg2020
from epicourse._published._falls import days_lost, fall
from epicourse._published.bcg2020 import HOSPITAL_LIMIT, SCENARIOS
from epicourse._published.bcg2020_economy import TWO_SECTORS, solved
from epicourse.feedback._answers import SEQUENCES, Case, Choice, Function, Number, Plan
from epicourse.feedback._exercise import Exercise, Slip
from epicourse.models import _validate as validate
from epicourse.models.economy import Economy
from epicourse.models.errors import NoSolution
from epicourse.models.group_sir import GroupSIR
from epicourse.models.policy import Lockdown

_DEEPER, _MOST_NON_WORKERS, _MOST_DAYS = 0.02, 0.6, 85
_NO_CREW, _MOST_DAYS_WITHOUT_CREW = replace(TWO_SECTORS, minimum_scale=0), 63


def _needed_cases() -> list[Case]:
    """Forward through the model, which the student's function must undo."""
    fixed = replace(TWO_SECTORS, utilisation_curvature=1000, habit=0)
    return [
        ((float(fixed.solve([[core, 1.0], [1.0, 1.0]]).output[0]),), core)
        for core in (0.9, 0.75, 0.65, 1.0, 0.823, 0.587)
    ]


def _core_output(target: float) -> float:
    return float(((target**-2 - 0.73) / 0.27) ** -0.5)


@cache
def _largest_scale() -> float:
    labour, low, high = bcg2020.solved("inaction").labour, 0.5, 0.9
    while high - low > 0.001:
        middle = (low + high) / 2
        try:
            replace(TWO_SECTORS, minimum_scale=middle).solve(labour)
            low = middle
        except NoSolution:
            high = middle
    return low


def _overtaken(path: str = "consumption") -> int:
    """The first month from which the stricter lockdown stays behind inaction."""
    ahead = np.cumsum(
        getattr(solved("stricter"), path) - getattr(solved("inaction"), path)
    )
    return int(np.flatnonzero(ahead > 0)[-1]) + 2


def _troughs(country: GroupSIR) -> list[float]:
    if len(shares := country.telework_shares) != 2:
        rule = "two shares, for core workers and other workers"
        raise validate.refusal("telework_shares", shares, rule, (0.15, 0.4))
    policies = None, SCENARIOS["baseline"].lockdown
    return [
        fall(TWO_SECTORS.solve(country.solve(policy).labour)) for policy in policies
    ]


def _backfire_shortfall(troughs: list[float]) -> str:
    without, under = troughs
    if under - without >= _DEEPER:
        return ""
    return (
        f"Output falls by {without:.1%} under inaction and {under:.1%} under the "
        f"baseline. The second must be {100 * _DEEPER:.0f} points more than the first. "
        "Changing the disease alone seldom gets there."
    )


@dataclass(frozen=True)
class _Advice:
    non_workers: float
    peak: float
    days: float


def _advise(shares: Sequence[float], economy: Economy = TWO_SECTORS) -> _Advice:
    lockdown = Lockdown(shares, end_day=540)
    run = GroupSIR().solve(lockdown, vaccine_day=540)
    path = economy.solve(run.labour)
    return _Advice(float(np.ravel(shares)[-1]), run.infected.max(), days_lost(path))


def _advice_shortfall(advice: _Advice, most_days: int = _MOST_DAYS) -> str:
    if advice.peak >= HOSPITAL_LIMIT:
        return f"The peak is {advice.peak:.3%}; the limit is {HOSPITAL_LIMIT:.1%}."
    if advice.days > most_days:
        return (
            f"Hospitals are safe, but this loses {advice.days:.1f} days of output, and "
            f"{most_days} is the most."
        )
    return ""


_TOO_MANY_NON_WORKERS = Slip(
    lambda: (0.17, 0.44, 0.8),
    f"The cabinet will not keep more than {_MOST_NON_WORKERS:.0%} of non-workers at "
    "home.",
    lambda advice: advice.non_workers > _MOST_NON_WORKERS + 1e-9,
    rule=True,
)

EXERCISES = {
    "early_warning": Exercise(
        "A year's warning",
        Choice(
            "A",
            {
                "B": "They can save, but only by buying machines. What can they do "
                "with a machine in the worst month?",
                "C": "More machines would help if machines were scarce. But in the "
                "worst month, firms leave many of those that they have standing idle.",
                "D": "They could, but a bad month hurts more than a good one helps. "
                "Why would they make a bad month worse?",
            },
        ),
        [
            "In the worst month investment is already zero. What else could be turned "
            "into consumption?",
            "Try it: Economy(habit=0).solve(country.solve().labour, notice=12)",
        ],
        "Foresight is little use without something that can be stored.",
    ),
    "early_boom": Exercise(
        "A boom before the crash",
        Choice(
            "B",
            {
                "A": "In the worst month, firms leave many of the machines that they "
                "already have standing idle.",
                "C": "They would like to, but the floor forbids it: capital cannot be "
                "consumed.",
                "D": "Labour is set by the epidemic, and nobody can work harder. "
                "Output in month 1 is a little below normal.",
            },
        ),
        [
            "Press the four buttons in the figure of part 2. Which piece makes the "
            "rise appear?",
            "Output is about normal in month 1. If investment is up, what must be "
            "down?",
        ],
        "The boom is a by-product of getting used to less.",
        replaced_by="early_warning",
    ),
    "core_needed": Exercise(
        "How many must the core keep?",
        Function(
            ("target",),
            _needed_cases,
            0.002,
            [
                Slip(
                    lambda: _core_output,
                    "That is the core's output, y₁. How much labour does it take to "
                    "make that?",
                ),
                Slip(
                    lambda: lambda y: 0.5 + 0.5 * y,
                    "That makes the core's own output equal the target. Final output "
                    "is an average of both sectors.",
                ),
                Slip(
                    lambda: lambda y: 0.5 + 0.5 * (y - 0.73) / 0.27,
                    "That undoes an ordinary average. With σ = 1/3, each term is "
                    "raised to the power −2.",
                ),
            ],
        ),
        [
            "Work backward in two steps: from y to y₁, and from y₁ to labour.",
            "y⁻² = 0.27 y₁⁻² + 0.73, and labour = 0.5 + 0.5 y₁.",
            "Begin with: y1 = ((target**-2 - 0.73) / 0.27) ** (-1 / 2)",
        ],
        "Your function undoes the model's production exactly.",
    ),
    "edge": Exercise(
        "Find the edge",
        Number(
            _largest_scale,
            0.01,
            [
                Slip(
                    lambda: float(bcg2020.solved("inaction").labour[:, 0].min()),
                    "That is where the core shuts. Try a little below it, and read the "
                    "message.",
                )
            ],
        ),
        [
            "It cannot be more than the core's labour in its worst month. But "
            "something else may fail first.",
            "Loop over np.arange(0.7, 0.8, 0.005), and keep the last value that raises "
            "nothing.",
        ],
        "Households give out just before the power station does.",
    ),
    "stop_counting": Exercise(
        "It depends when you stop counting",
        Number(
            _overtaken,
            0,
            [
                Slip(
                    lambda: _overtaken() - 1,
                    "One month early. Position 0 of a path is month 1.",
                ),
                Slip(
                    lambda: _overtaken("output"),
                    "That is when it falls behind in output. The question asks about "
                    "consumption.",
                ),
            ],
        ),
        [
            "np.cumsum gives the running total of a path.",
            "Print np.cumsum(stricter.consumption - inaction.consumption) beside "
            "stricter.time, and see where it turns negative for good.",
        ],
        "A few months past the paper's window, the ranking turns over.",
    ),
    "backfire": Exercise(
        "A baseline that backfires",
        Plan(
            (GroupSIR,),
            "GroupSIR(contact_rate=0.25)",
            _troughs,
            _backfire_shortfall,
            [
                Slip(
                    lambda: GroupSIR(asymptomatic_share=1),
                    "Now hardly any work is lost either way. You need the lockdown "
                    "itself to do harm.",
                    lambda troughs: max(troughs) < _DEEPER,
                )
            ],
        ),
        [
            "Why did the baseline cost no labour?",
            "telework_shares is (0.15, 0.40): exactly the shares that the baseline "
            "sends home.",
        ],
        "The same order, in another country, does the opposite.",
    ),
    "advice": Exercise(
        "Advise the minister",
        Plan(
            SEQUENCES,
            "(0.34, 0.42, 0.60)",
            _advise,
            _advice_shortfall,
            [_TOO_MANY_NON_WORKERS],
        ),
        [
            "Which sector loses more output for each worker who is idled?",
            "Keep the core within a few points of its 15%, and find the smallest share "
            "of other workers that holds the peak.",
        ],
        "More people are idle, and far less output is lost.",
        replaced_by="advice_without_crew",
    ),
    "advice_without_crew": Exercise(
        "Advise the minister",
        Plan(
            SEQUENCES,
            "(0.34, 0.42, 0.60)",
            partial(_advise, economy=_NO_CREW),
            partial(_advice_shortfall, most_days=_MOST_DAYS_WITHOUT_CREW),
            [_TOO_MANY_NON_WORKERS],
        ),
        [
            "With no minimum crew, is an idle core worker dearer or cheaper than "
            "before? And is the tenth as cheap as the first, when the two goods are "
            "complements?",
            "Try core shares between those of the two plans. For each, find the "
            "smallest share of other workers that holds the peak.",
        ],
        "The best plan moves with a number that nobody has measured.",
    ),
}
