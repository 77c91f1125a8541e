"""What a plan achieves in each model, and how much one would regret it there."""

from collections.abc import Callable, Mapping
from functools import lru_cache

from epicourse.comparison import MODELS
from epicourse.comparison._compare import regrets_of
from epicourse.views._phrases import signed
from epicourse.views.capstone import _runs as runs
from epicourse.views.capstone._runs import ASSUMPTIONS, LIFE_YEARS, PLANS, concept, span
from epicourse.widgets import (
    Axis,
    Baseline,
    Curve,
    Dots,
    Explorer,
    Grid,
    Menu,
    Panel,
    Rule,
    Scene,
    Slider,
    Switch,
)

_ALL_KEPT = "None"


def _bars(
    values: Mapping[str, float], shown: Callable[[float], str]
) -> list[Rule | Curve | Dots]:
    marks: list[Rule | Curve | Dots] = [Rule(0, upright=True)]
    for name, value in values.items():
        row, look = list(MODELS).index(name), concept(name)
        marks.append(Curve([0, value], [row, row], look, compared=False))
        marks.append(Dots([value], [row], look, shown(value), compared=True))
    return marks


def _scorecard(plan: str, **switches: bool) -> Scene:
    averted, lost = runs.effects(PLANS[plan], **switches)
    share, days = "{:.0%}".format, lambda value: signed(value, 0)
    return Scene(
        f"{plan}: the share of deaths averted is {span(averted, share)}. The extra "
        f"days of output lost are {span(lost, days)}.{runs.unsolved(lost)}",
        [_bars(averted, share), _bars(lost, days)],
    )


def scorecard() -> Explorer:
    models = Axis.named("", list(MODELS), downward=True)
    return Explorer(
        "One order, five verdicts: each disagreement rests on an assumption",
        [
            Panel(
                Axis("Deaths averted", -0.05, 1.15, percent=True, ticks=(0, 0.5, 1)),
                models,
            ),
            Panel(Axis("Extra days of output lost", -35, 235), models),
        ],
        _scorecard,
        {"plan": Menu("Plan", list(PLANS)[1:], "Strict", live=False)}
        | {name: Switch(label, True) for name, label in ASSUMPTIONS.items()},
        presets={
            "No loopholes": {"loopholes": False},
            "No bottleneck": {"bottleneck": False},
            "All off": dict.fromkeys(ASSUMPTIONS, False),
            "Mild": {"plan": "Mild"},
            "Mild, no telework": {"plan": "Mild", "telework": False},
        },
        baseline=Baseline(
            "every assumption on (hollow dots)", **dict.fromkeys(ASSUMPTIONS, True)
        ),
    )


@lru_cache(maxsize=1)
def regret_table(life_years: float = LIFE_YEARS) -> dict[str, dict[str, float]]:
    forecasts = {name: runs.forecasts(plan) for name, plan in PLANS.items()}
    return regrets_of(forecasts, life_years)


def worst_regrets(
    life_years: float = LIFE_YEARS, left_out: str = _ALL_KEPT
) -> dict[str, float]:
    return {
        plan: max(days for model, days in row.items() if model != left_out)
        for plan, row in regret_table(life_years).items()
    }


def _regret(life_years: float, left_out: str) -> Scene:
    table, worst = regret_table(life_years), worst_regrets(life_years, left_out)
    cells = [
        [*(float("nan") if m == left_out else row[m] for m in MODELS), worst[plan]]
        for plan, row in table.items()
    ]
    safest, second = sorted(worst, key=worst.__getitem__)[:2]
    return Scene(
        f"With a life worth {life_years} years, the plan with the smallest worst "
        f"regret is {safest}, at {worst[safest]:.0f} days of output. Next is {second}, "
        f"at {worst[second]:.0f}.",
        [[Grid(cells, "infected", 220, format=".0f")]],
    )


def regret() -> Explorer:
    columns = Axis.named(
        "Regret in days of output, if this model is true", [*MODELS, "Worst"]
    )
    return Explorer(
        "No plan is best in every model, but some are never far wrong",
        [Panel(columns, Axis.named("", list(PLANS), downward=True))],
        _regret,
        {
            "life_years": Slider("Years a life is worth", 0, 250, 2, LIFE_YEARS),
            "left_out": Menu("Model left out", [_ALL_KEPT, *MODELS], _ALL_KEPT),
        },
        presets={"A life at 34 years": {"life_years": 34}},
        baseline=Baseline("the same run"),
    )
