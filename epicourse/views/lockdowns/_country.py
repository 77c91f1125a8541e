"""The lesson's country, and the controls, axes and marks on which it is shown."""

from collections.abc import Sequence

import numpy as np

from epicourse._published.bcg2020 import SCENARIOS
from epicourse.models._groups import DAYS_IN_MONTH
from epicourse.models.group_sir import GroupEpidemic, GroupSIR
from epicourse.models.policy import Lockdown
from epicourse.models.result import Path
from epicourse.widgets import Area, Axis, Curve, Panel, Slider

COUNTRY = GroupSIR()
BASELINE = SCENARIOS["baseline"]
GROUPS = {
    "core_workers": "core workers",
    "other_workers": "other workers",
    "non_workers": "non-workers",
}
CAUSES = {"infected": "to illness", "lockdown": "to the lockdown"}
NOBODY = dict.fromkeys(GROUPS, 0)


def for_months(shares: Sequence[float], months: int = BASELINE.months) -> Lockdown:
    return Lockdown(shares, end_day=DAYS_IN_MONTH * months)


def by_group(shares: Sequence[float]) -> dict[str, float]:
    return dict(zip(GROUPS, shares, strict=True))


def share_sliders(shares: Sequence[float]) -> dict[str, Slider]:
    return {
        group: Slider(
            f"{GROUPS[group].capitalize()} at home", 0, 1, 0.01, share, format=".0%"
        )
        for group, share in by_group(shares).items()
    }


def months_axis(months: int) -> Axis:
    ticks = range(0, months + 1, 6 if months > 15 else 3)
    return Axis("Months since the first cases", 0, months, ticks=ticks)


def in_months(run: GroupEpidemic) -> Path:
    return run.time / DAYS_IN_MONTH


def _stairs(monthly: Path) -> tuple[Path, Path]:
    """Corners of the line that holds each month's mean for the length of the month."""
    edges = np.repeat(np.arange(len(monthly) + 1.0), 2)[1:-1]
    return edges, np.repeat(monthly, 2)


def labour_panel(months: int, top: float) -> Panel:
    return Panel(
        months_axis(months),
        Axis("Share of all labour lost, by month", 0, top, percent=True),
        area_key=CAUSES,
    )


def days_lost(run: GroupEpidemic) -> float:
    return DAYS_IN_MONTH * run.summary()["months_of_labour_lost"]


def labour_lost(run: GroupEpidemic) -> list[Area | Curve]:
    workers = run.model.sizes[: run.labour.shape[1]]
    idle = np.average(run.labour_lost_to_lockdown, axis=1, weights=workers)
    return lost_by_cause(idle, run.total_labour)


def lost_by_cause(to_lockdown: Path, labour: Path) -> list[Area | Curve]:
    """Labour lost to the lockdown, with labour lost to illness stacked on it."""
    x, idle = _stairs(to_lockdown)
    _, total = _stairs(1 - labour)
    return [
        Area(x, 0, idle, "lockdown"),
        Area(x, idle, total, "infected"),
        Curve(x, total, "labour"),
    ]
