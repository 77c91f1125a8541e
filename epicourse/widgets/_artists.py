"""Turn marks into matplotlib artists in the theme's styles."""

from enum import Enum
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.colors import to_rgb
from matplotlib.lines import Line2D
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from numpy.typing import NDArray

from epicourse.widgets import _theme as theme
from epicourse.widgets._marks import Area, Band, Curve, Dots, Grid, Mark, Rule

Points = NDArray[np.float64]
_FEW_DOTS = 60


class Role(Enum):
    """Whose curve it is. Lower values are drawn first."""

    BASELINE = 1
    PINNED = 2
    CURRENT = 3


def outline(mark: Mark, axes: Axes) -> Points:
    """The mark's points in data coordinates, as rows of (x, y)."""
    (left, right), (bottom, top) = axes.get_xlim(), axes.get_ylim()
    x: Any
    y: Any
    match mark:
        case Curve() | Dots():
            x, y = mark.x, mark.y
        case Area():
            across, low, high = np.broadcast_arrays(mark.x, mark.low, mark.high)
            x, y = np.append(across, across[::-1]), np.append(high, low[::-1])
        case Rule(upright=True):
            x, y = [mark.value] * 2, [bottom, top]
        case Rule():
            x, y = [left, right], [mark.value] * 2
        case Band():
            start, end = np.clip([mark.start, mark.end], left, right)
            x, y = [start, end, end, start], [top, top, bottom, bottom]
        case Grid():
            y, x = np.indices(np.shape(mark.values)).reshape(2, -1)
    points = np.column_stack([x, y]).astype(float)
    if not np.isfinite(points).all():
        raise ValueError(f"A {type(mark).__name__} holds a value that is not finite.")
    return points


def artist(mark: Mark, role: Role, points: Points, axes: Axes) -> Artist:
    """An artist that draws in `axes` without being added to them."""
    x, y = points.T
    made: Artist
    match mark:
        case Band(shaded=False):
            edge = np.vstack([points, points[:1]])
            made = PathPatch(Path(edge), fill=False, ec=theme.MUTED, lw=0.8, ls=":")
        case Band():
            made = PathPatch(Path(points), fc=theme.BAND, lw=0, antialiased=False)
        case Area():
            made = PathPatch(Path(points), **area_style(mark.concept))
        case Grid():
            corners = 0.485 * np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)])
            cells = list(points[:, None] + corners)
            made = PolyCollection(cells, facecolors=_shades(mark), linewidths=0)
        case Rule():
            made = Line2D(x, y, **line_style(theme.look("threshold"), role))
        case Dots():
            made = Line2D(x, y, lw=0, marker="o", **_dot_style(mark, role))
        case Curve():
            made = Line2D(x, y, **line_style(theme.look(mark.concept), role))
            made.set_markevery(max(len(x) // 24, 1))
    made.set_figure(axes.figure)
    made.axes = axes
    made.set_transform(axes.transData)
    # A little slack keeps a curve that runs along an edge from being cut in half.
    made.set_clip_box(axes.bbox.padded(6))
    return made


def _dot_style(dots: Dots, role: Role) -> dict[str, Any]:
    colour = theme.look(dots.concept).colour
    if dots.cloud:
        size = 5 if np.size(dots.x) <= _FEW_DOTS else 3
        return {"ms": size, "mfc": colour, "mew": 0, "alpha": 0.4}
    if role is Role.CURRENT:
        return {"ms": 8.5, "mfc": colour, "mec": "white"}
    alpha = 0.4 if role is Role.BASELINE else 1
    return {"ms": 7, "mfc": "white", "mec": colour, "alpha": alpha}


def _shades(grid: Grid) -> Any:
    """Pale enough that the numbers on them can be read."""
    values = np.nan_to_num(np.ravel(grid.values))[:, None]
    above, below = (to_rgb(theme.look(c).colour) for c in (grid.concept, grid.negative))
    strength = 0.12 + 0.43 * np.minimum(np.abs(values) / grid.high, 1)
    return 1 - strength * (1 - np.where(values < grid.centre, below, above))


def depth(mark: Mark, role: Role) -> tuple[int, int]:
    kind = Area if isinstance(mark, Dots) and mark.cloud else type(mark)
    return (Grid, Band, Area, Rule, Curve, Dots).index(kind), role.value


def line_style(look: theme.Look, role: Role) -> dict[str, Any]:
    dashes = (0, look.dashes) if look.dashes else "-"
    if role is Role.BASELINE:
        return {"color": look.colour, "ls": dashes, "lw": 1.7, "alpha": 0.4}
    if role is Role.PINNED:
        return {"color": look.colour, "lw": 1, "marker": "o", "ms": 4.5, "mfc": "white"}
    return {"color": look.colour, "ls": dashes, "lw": theme.LINE_POINTS * look.weight}


def area_style(concept: str) -> dict[str, Any]:
    """Solid concepts fill pale and dashed ones dark, so that they differ in grey."""
    look = theme.look(concept)
    white = 0.3 if look.dashes else 0.7
    fill = tuple(white + (1 - white) * part for part in to_rgb(look.colour))
    return {"facecolor": fill, "linewidth": 0}
