"""From missing workers to missing output: first with a pencil, and then over time."""

from dataclasses import replace
from typing import Any

import numpy as np

from epicourse._published import bcg2020
from epicourse._published._falls import fall
from epicourse._published.bcg2020_economy import TWO_SECTORS
from epicourse.models.economy import Economy, EconomyPath
from epicourse.models.errors import NoSolution
from epicourse.models.result import Path
from epicourse.views._phrases import percent
from epicourse.views.supply._panels import (
    floor_bands,
    floor_clause,
    monthly,
    panel,
    way_out,
)
from epicourse.widgets import (
    Axis,
    Band,
    Baseline,
    Curve,
    Dots,
    Explorer,
    Panel,
    Scene,
    Slider,
    Switch,
)


def static_losses(model: Economy, absent: Path) -> tuple[Path, Path, Path]:
    """In the core, the other sector and the whole economy, with machines as usual."""
    core = np.maximum(1 - absent / (1 - model.minimum_scale), 1e-9)
    other = (1 - absent) ** (1 - model.capital_share)
    output, _ = model._technology.combined(np.log(core), np.log(other))
    return 1 - core, 1 - other, 1 - np.exp(output)


def plant() -> Explorer:
    """Output lost against labour lost, in one month."""
    absent = np.linspace(0, 0.4, 81)

    def scene(minimum_scale: float, substitution: float) -> Scene:
        model = Economy(minimum_scale=minimum_scale, substitution=substitution)
        core, other, whole = static_losses(model, absent)
        half, full = 20, 40
        return Scene(
            f"With 20% absent, the core loses {percent(core[full])}, the other sector "
            f"{percent(other[full])} and the economy {whole[full]:.1%}. Two months "
            f"at 10% lose {2 * whole[half]:.1%}.",
            [
                [
                    Curve(absent, core, "core_workers", "core", label_x=0.2),
                    Curve(absent, other, "other_workers", "other", label_x=0.33),
                ],
                [
                    Curve(
                        absent,
                        absent * whole[1] / absent[1],
                        "threshold",
                        "straight line",
                        label_x=0.36,
                        compared=False,
                    ),
                    Curve(absent, whole, "output"),
                    Dots(absent[[half, full]], whole[[half, full]], "output"),
                ],
            ],
        )

    x = Axis("Share of workers absent", 0, 0.4, percent=True)
    return Explorer(
        "The core loses more than its share, and each further absence costs more",
        [
            Panel(x, Axis("Output lost in each sector", 0, 1, percent=True)),
            Panel(x, Axis("Output lost in the whole economy", 0, 1, percent=True)),
        ],
        scene,
        {
            "minimum_scale": Slider(
                "Minimum crew, m", 0, 0.75, 0.05, 0.5, format=".0%"
            ),
            "substitution": Slider(
                "Substitution, σ", 1 / 6, 3, 1 / 6, 1 / 3, format=".2f"
            ),
        },
        presets={
            "No minimum": {"minimum_scale": 0},
            "Good substitutes": {"substitution": 3},
        },
    )


def inaction(
    resting: bool = True,
    floor: bool = True,
    habit: float = 0.6,
    core_share: float = 0.27,
    costly: bool = False,
) -> EconomyPath:
    """Lesson 2's epidemic with no policy, in an economy with some of its parts."""
    model = replace(TWO_SECTORS, habit=habit, core_share=core_share)
    if not resting:
        model = replace(model, utilisation_curvature=1000)
    if not floor:
        model = replace(model, investment_floor=-100)
    if costly:
        model = replace(model, adjustment_cost=Economy.published().adjustment_cost)
    return model.solve(bcg2020.solved("inaction").labour)


def dynamics() -> Explorer:
    """Two sectors against one, with each piece of the model on a control."""
    controls: dict[str, Slider | Switch] = {
        "habit": Slider("Habit, κ", 0, 0.8, 0.1, 0.6, format=".1f"),
        "resting": Switch("Machines can rest", True),
        "floor": Switch("Floor on investment", True),
        "costly": Switch("Costly to change investment"),
    }

    def scene(**settings: Any) -> Scene:
        try:
            path = inaction(**settings)
        except NoSolution as reason:
            why = way_out(reason, inaction, settings, controls, habit=0)
            return Scene(why, [[Band(0, 36, "no solution")]] * 4)
        sentence = (
            f"Output falls by {percent(fall(path))} and consumption by "
            f"{percent(1 - path.consumption.min())}. In month 1, consumption is "
            f"{path.consumption[0]:.1%} of normal."
        )
        lowest = f"Investment falls to {path.investment.min():.0%}".replace("-", "−")
        return Scene(
            f"{sentence} {floor_clause(path) if settings['floor'] else lowest}.",
            [
                [monthly(path.output, "output")],
                [monthly(path.consumption, "consumption")],
                [*floor_bands(path), monthly(path.investment, "investment")],
                [monthly(path.utilisation, "utilisation")],
            ],
        )

    return Explorer(
        "Two sectors fall further than one, and investment hits its floor (shaded)",
        [
            panel("Output", 0.6, 1.06),
            panel("Consumption", 0.6, 1.06),
            panel("Investment", -0.6, 1.3),
            panel("Utilisation", 0.5),
        ],
        scene,
        controls,
        presets={
            "1. Saving": {"resting": False, "floor": False, "habit": 0},
            "2. Resting machines": {"floor": False, "habit": 0},
            "3. The floor": {"habit": 0},
            "4. Habit": {},
            "5. Costly changes": {"costly": True},
        },
        baseline=Baseline("one sector. All paths are shares of normal", core_share=0),
    )
