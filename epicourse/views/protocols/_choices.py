"""One choice of sectors among all 1,024, and the best of them."""

import numpy as np

from epicourse._published.jmt2021 import BY_CONTACTS, CHILE
from epicourse.models.protocols import Frontier
from epicourse.models.protocols.coverage import ladder
from epicourse.models.result import Path
from epicourse.views.protocols._chile import (
    BIGGEST_EMPLOYERS,
    DEATHS,
    NAMES,
    OUTPUT,
    covering,
    every_choice,
    loss_axis,
    outcome,
    switches,
    value_for_money,
)
from epicourse.widgets import (
    Axis,
    Baseline,
    Curve,
    Dots,
    Explorer,
    Panel,
    Rule,
    Scene,
    Slider,
    Switch,
)


def positions(choices: Frontier, coverages: Path) -> list[int]:
    return [int((choices.coverage == row).all(axis=1).argmax()) for row in coverages]


def pick() -> Explorer:
    """Ten switches, and where the choice stands among all the others."""

    def scene(**covered: bool) -> Scene:
        run, choices = CHILE.solve([*covered.values()]), every_choice(0.5, 1)
        better = len(choices.better_than(run))
        verdict = {0: "No other choice is", 1: "One other choice is"}.get(
            better, f"{better:,} other choices are"
        )
        return Scene(
            f"{outcome(run.dead[-1], run.loss)}. {verdict} better on both counts.",
            [
                [Curve(run.time, run.output, "output")],
                [
                    Dots(choices.deaths, choices.loss, "policies", cloud=True),
                    Rule(0),
                    Dots(choices.deaths[:1], choices.loss[:1], "policies", "none"),
                    Dots([run.dead[-1]], [run.loss], "choice", "yours", compared=True),
                ],
            ],
        )

    return Explorer(
        "Most choices can be beaten on both deaths and output",
        [OUTPUT, Panel(DEATHS, loss_axis(-0.015, 0.035))],
        scene,
        switches(BIGGEST_EMPLOYERS),
        presets={"None": covering([]), "All ten": covering(NAMES)},
        baseline=Baseline("no protocols", **covering([])),
    )


def frontier() -> Explorer:
    """The efficient choices, and two rules for finding them."""

    def scene(effectiveness: float, cost: float, by_value: bool) -> Scene:
        choices = every_choice(effectiveness, cost)
        x, y, best = np.log(choices.deaths), choices.loss, choices.efficient
        rule = positions(
            choices, ladder(value_for_money(cost)) if by_value else BY_CONTACTS
        )
        concept = "value_for_money" if by_value else "contacts"
        name = "value for money" if by_value else "meetings"
        *first, last = map(str, np.flatnonzero(np.isin(rule, best)))
        on_it = f"{', '.join(first)} and {last}" if first else last
        crowded = (5,) if by_value else (8, 9)
        named = {0: "none", 10: "all"} | dict.fromkeys(crowded, "")
        steps = [
            Dots([x[at]], [y[at]], concept, named.get(n, str(n)), compared=True)
            for n, at in enumerate(rule)
        ]
        return Scene(
            f"{len(best)} choices are efficient. Ranking by {name} is efficient only "
            f"at {on_it} sectors. With the best choice for output, "
            f"{outcome(choices.deaths[best[-1]], y[best[-1]])}.",
            [
                [
                    Dots(x, y, "policies", cloud=True),
                    Rule(0),
                    Curve(
                        x[best],
                        y[best],
                        "planner",
                        "frontier",
                        label_x=x[best].mean(),
                        compared=False,
                    ),
                    Dots(x[best], y[best], "planner", cloud=True),
                    *steps,
                ]
            ],
        )

    ticks = 0.001 * 2.0 ** np.arange(4)
    doubling = Axis(
        "Deaths, share of the population (log scale)",
        *np.log([0.00058, 0.0095]),
        ticks=np.log(ticks).tolist(),
        names=[f"{tick:.1%}" for tick in ticks],
    )
    return Explorer(
        "Ranking by meetings misses the efficient choices that leave out real estate",
        [Panel(doubling, loss_axis(-0.025, 0.035))],
        scene,
        {
            "effectiveness": Slider(
                "Effectiveness, x", 0.3, 0.7, 0.05, 0.5, format=".0%", live=False
            ),
            "cost": Slider(
                "Cost of protocols", 0.6, 1.1, 0.1, 1, format=".0%", live=False
            ),
            "by_value": Switch("Rank by value for money"),
        },
        baseline=Baseline("ranked by meetings", by_value=False),
    )
