"""Axes, marks and wording for monthly paths of the economy."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

import numpy as np

from epicourse._published._falls import fall
from epicourse.models._advice import Lever, advice, steps
from epicourse.models.economy import EconomyPath
from epicourse.models.errors import NoSolution
from epicourse.models.result import Path
from epicourse.views._phrases import percent
from epicourse.widgets import Axis, Band, Curve, Panel, Slider


def panel(label: str, low: float, high: float = 1, months: int = 12) -> Panel:
    ticks = range(0, months + 1, 3 if months < 15 else 6)
    return Panel(
        Axis("Month", 0, months, ticks=ticks), Axis(label, low, high, percent=True)
    )


def monthly(path: Path, concept: str, label: str = "") -> Curve:
    """From month 0, which is normal."""
    return Curve(np.arange(len(path) + 1), np.append(1, path), concept, label)


def floor_bands(path: EconomyPath) -> list[Band]:
    edges = np.flatnonzero(np.diff(path.at_floor, prepend=False, append=False)) + 0.5
    return [Band(start, end) for start, end in edges.reshape(-1, 2)]


def way_out(
    reason: NoSolution,
    solve: Callable[..., object],
    settings: Mapping[str, Any],
    controls: Mapping[str, Any],
    **safe: float,
) -> str:
    """Why there is no solution, and where to put the sliders so that there is one.

    `safe` has the sliders to try, each with the value to move it toward.
    """

    def lever(name: str, slider: Slider) -> Lever:
        # A step of one point would take too many solves while the slider is dragged.
        values = steps(settings[name], safe[name], max(slider.step, 0.05))
        return Lever(name, values, f"“{slider.label}” at {{:{slider.format}}}")

    levers = [lever(name, controls[name]) for name in safe]
    return f"{reason._cause} {advice(partial(solve, **settings), levers, most=1)}"


def trough_clause(path: EconomyPath) -> str:
    return f"Output falls by {percent(fall(path))} in month {path.output.argmin() + 1}"


def floor_clause(path: EconomyPath) -> str:
    months = path.time[path.at_floor]
    if len(months) == 0:
        return "Investment stays above the floor"
    when = f"month {months[0]}" if len(months) == 1 else f"{len(months)} months"
    return f"Investment is at the floor in {when}"
