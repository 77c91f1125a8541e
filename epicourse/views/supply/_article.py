"""The 2022 article's economy: spring 2020, and a lockdown that it cannot survive."""

from dataclasses import replace
from typing import Any

from epicourse._published.bcg2022 import SCENARIOS
from epicourse._published.bcg2022_economy import ECONOMY, labour, solved
from epicourse.models.economy import EconomyPath
from epicourse.models.errors import NoSolution
from epicourse.views._phrases import percent
from epicourse.views.supply._panels import (
    floor_bands,
    floor_clause,
    monthly,
    panel,
    trough_clause,
    way_out,
)
from epicourse.widgets import (
    Band,
    Baseline,
    Chart,
    Explorer,
    Rule,
    Scene,
    Slider,
    Switch,
)


def spring() -> Chart:
    """Output in a stylised 2020, where month 1 is March."""
    core, other = labour("spring").T
    two, one = solved("spring"), solved("spring, one sector")
    falls = [1 - path.output[1:4].mean() for path in (two, one)]
    return Chart(
        "Missing workers give much of the fall of spring 2020, even with no core",
        [
            panel("Labour, of normal (month 1 is March)", 0.75),
            panel("Output, of normal", 0.75),
        ],
        Scene(
            f"From April to June (shaded) output is {falls[0]:.1%} below normal, and "
            f"{falls[1]:.1%} with one sector.",
            [
                [
                    replace(monthly(core, "core_workers", "core"), label_x=2),
                    replace(monthly(other, "other_workers", "other"), label_x=2.5),
                ],
                [
                    Band(1.5, 4.5),
                    replace(monthly(one.output, "formula", "one sector"), label_x=1.7),
                    replace(monthly(two.output, "output", "two sectors"), label_x=2.2),
                ],
            ],
        ),
    )


def no_solution() -> Explorer:
    """The article's scenarios, exact and linearised."""
    keys = ("inaction", "baseline", "vaccine", "weaker_tighter", "variant_tighter")
    controls: dict[str, Slider | Switch] = {
        "habit": Slider("Habit, κ", 0, 0.6, 0.1, 0.6, format=".1f"),
        "notice": Slider("Months of notice", 0, 3, 1, 0),
        "scenario": Slider("Scenario", 1, len(keys), 1, len(keys)),
        "linearised": Switch("Linearised", True),
    }

    def solve(habit: float, scenario: int, **options: Any) -> EconomyPath:
        model = replace(ECONOMY, habit=habit)
        return model.solve(labour(keys[scenario - 1]), **options)

    def scene(**settings: Any) -> Scene:
        name = SCENARIOS[keys[settings["scenario"] - 1]].name
        try:
            path = solve(**settings)
        except NoSolution as reason:
            why = way_out(reason, solve, settings, controls, notice=3, habit=0)
            return Scene(f"{name}. {why}", [[Band(0, 36, "no solution")]] * 3)
        sentence = (
            f"{name}. {trough_clause(path)}, and consumption by "
            f"{percent(1 - path.consumption.min())}. {floor_clause(path)}."
        )
        if faults := " and ".join(path._impossibilities()):
            sentence += f" {faults.capitalize()}, so this path is impossible."
        return Scene(
            sentence,
            [
                [monthly(path.output, "output")],
                [
                    Rule(settings["habit"], "habit in month 1"),
                    monthly(path.consumption, "consumption"),
                ],
                [*floor_bands(path), monthly(path.investment, "investment")],
            ],
        )

    return Explorer(
        "The approximation draws a path that the model's households could not live on",
        [
            panel("Output, of normal", 0, 1, 24),
            panel("Consumption, of normal", 0, 1.2, 24),
            panel("Investment, of normal", 0, 1.8, 24),
        ],
        scene,
        controls,
        presets={SCENARIOS[key].name: {"scenario": n} for n, key in enumerate(keys, 1)},
        baseline=Baseline("nothing"),
    )
