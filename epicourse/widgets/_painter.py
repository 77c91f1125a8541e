"""Everything that moves in one panel: its marks in order, then their labels."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes

from epicourse.widgets import _theme as theme
from epicourse.widgets._artists import Points, Role, artist, depth, outline
from epicourse.widgets._axes import shown
from epicourse.widgets._labels import LabelPlacer
from epicourse.widgets._marks import Area, Band, Curve, Dots, Grid, Mark, Panel, Rule

Layer = tuple[Mark, Role]


@dataclass(frozen=True)
class Label:
    """Places are in pixels from the figure's lower left, as `corner` is the text's.

    A label that found no room beside its mark has a `leader`: a line between the two.
    """

    text: str
    colour: str
    corner: Points
    leader: Points | None = None


def paint(
    axes: Axes, panel: Panel, layers: Sequence[Layer], measure: Callable[[str], Points]
) -> tuple[list[Artist], list[Label]]:
    """The artists to draw, back to front, and where to write the labels."""
    placer = LabelPlacer(axes.bbox)
    if legend := axes.get_legend():
        box = legend.legendPatch.get_bbox()
        placer.avoid_box(np.array(box.p0), np.array(box.size))
    artists, requests, labels = [], [], []
    for mark, role in sorted(layers, key=lambda layer: depth(*layer)):
        points = outline(mark, axes)
        if isinstance(mark, Band) and points[0, 0] == points[1, 0]:
            continue
        artists.append(artist(mark, role, points, axes))
        pixels = axes.transData.transform(points)
        if isinstance(mark, Grid):
            for value, centre in zip(np.ravel(mark.values), pixels, strict=True):
                text = _cell(value, mark.format)
                labels.append(Label(text, theme.INK, centre - measure(text) / 2))
            continue
        if isinstance(mark, Band):
            anchors = pixels[:2].mean(axis=0, keepdims=True)
        elif isinstance(mark, Dots) and mark.cloud:
            anchors = placer.trace(pixels[-1:])
            placer.avoid(pixels, 0.1)
        elif isinstance(mark, Dots):
            anchors = placer.trace(pixels[-1:])
            for centre in pixels:
                placer.avoid_box(centre - 4, np.array([8.0, 8.0]))
        else:
            anchors = placer.trace(pixels)
            placer.avoid(anchors, 1 if role is Role.CURRENT else 0.25)
        if role is Role.CURRENT and len(anchors) and not isinstance(mark, Area):
            text = _text(mark, points, panel)
            requests.append((mark, text, anchors, _wanted(mark, anchors, axes)))

    # Labels with the fewest possible places choose first.
    for mark, text, anchors, wanted in sorted(requests, key=lambda r: len(r[2]) > 1):
        if text:
            size = measure(text)
            corner = placer.place(size, anchors, wanted)
            leader = None if isinstance(mark, Band) else _leader(anchors, corner, size)
            labels.append(Label(text, _colour(mark), corner, leader))
    return artists, labels


def _cell(value: float, style: str) -> str:
    text = "–" if np.isnan(value) else format(value, style).replace("-", "−")
    return text if text.strip("+−0.%") else "≈0" if value else "0"


def _leader(anchors: Points, corner: Points, size: Points) -> Points | None:
    """From the label to the nearest part of its mark, stopping short of any dot."""
    edges = np.clip(anchors, corner - 3, corner + size + 3)
    gaps = np.hypot(*(edges - anchors).T)
    off_centre = np.hypot(*(corner + size / 2 - anchors).T)
    best = (gaps + 0.01 * off_centre).argmin()
    if gaps[best] <= 24:
        return None
    short = 11 if len(anchors) == 1 else 3
    anchor, edge = anchors[best], edges[best]
    return np.array([anchor + (edge - anchor) * short / gaps[best], edge])


def _colour(mark: Mark) -> str:
    if isinstance(mark, Rule | Band):
        return theme.MUTED
    return theme.look(mark.concept).colour


def _text(mark: Curve | Dots | Rule | Band, points: Points, panel: Panel) -> str:
    """The label. Axes hold still, so a curve that leaves them says how far it goes."""
    if not isinstance(mark, Curve) or panel.y.names:
        return mark.label
    x, y = points.T
    highest = y[(panel.x.low <= x) & (x <= panel.x.high)].max(initial=panel.y.low)
    if highest <= panel.y.high + 0.01 * (panel.y.high - panel.y.low):
        return mark.label
    return f"{mark.label} ↑ {shown(panel.y, highest)}".strip()


def _wanted(mark: Mark, anchors: Points, axes: Axes) -> Points:
    if isinstance(mark, Curve) and mark.label_x is not None:
        x = axes.transData.transform((mark.label_x, 0))[0]
        index = np.abs(anchors[:, 0] - x).argmin()
    elif isinstance(mark, Curve):
        index = anchors[:, 1].argmax()
    else:
        index = np.intp(-1)
    wanted: Points = anchors[index]
    return wanted
