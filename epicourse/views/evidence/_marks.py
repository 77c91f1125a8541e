"""How every figure of the lesson draws and describes an estimate of R."""

import numpy as np
import pandas as pd

from epicourse.evidence._orders import Smoothing
from epicourse.models.result import Path
from epicourse.widgets import Curve, Dots, Menu, Rule

OUR_SMOOTHING = "Stiffness 800"
SMOOTHINGS = {
    "None": Smoothing(window=1, smoothing=0),
    "7-day mean only": Smoothing(smoothing=0),
    **{f"Stiffness {n}": Smoothing(smoothing=n) for n in (20, 200, 800, 3200)},
}
R_AXIS_TOP = 3


def smoothing_menu(start: str = OUR_SMOOTHING) -> Menu:
    return Menu("Smoothing", list(SMOOTHINGS), start)


def r_marks(x: Path, r: pd.Series, doubtful: pd.Series) -> list[Rule | Curve | Dots]:
    """Broken where there is no estimate, dotted where doubtful, and cut at the top."""
    y, marks = r.to_numpy(), list[Rule | Curve | Dots]([Rule(1)])
    kinds = np.where(np.isnan(y), "", np.where(doubtful, "doubtful", "estimate"))
    for run in np.split(np.arange(len(y)), np.flatnonzero(kinds[1:] != kinds[:-1]) + 1):
        if kind := kinds[run[0]]:
            joined = run[-1] + 1 < len(y) and kinds[run[-1] + 1]
            days = slice(run[0], run[-1] + 1 + bool(joined))
            marks.append(
                Curve(x[days], np.minimum(y[days], R_AXIS_TOP), kind, compared=False)
            )
    return marks


def cautions(table: pd.DataFrame) -> str:
    counts = table.basic.isna().sum(), table.floored.sum(), table.few_deaths.sum()
    return (
        "Of {} days, {} have no estimate, {} are raised to 0.2, and {} have a trend of "
        "under 3 deaths a day (dotted). The highest estimate is {:.1f}."
    ).format(len(table), *counts, table.basic.max())


def on(day: pd.Timestamp) -> str:
    return f"{day.day} {day:%B}"
