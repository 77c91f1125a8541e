"""The parts of a figure that hold still: its caption, axes and keys."""

from collections.abc import Sequence
from typing import Any

from matplotlib.axes import Axes
from matplotlib.axis import Axis as MatplotlibAxis
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from matplotlib.textpath import text_to_path
from matplotlib.ticker import FixedFormatter, FixedLocator, FuncFormatter, MaxNLocator

from epicourse.widgets import _theme as theme
from epicourse.widgets._artists import Role, area_style, line_style
from epicourse.widgets._marks import Axis, Panel

FONT = FontProperties(family=theme.FONT, size=theme.TEXT_POINTS)

# Margins in inches. They are fixed because automatic layout costs more than drawing.
_LEFT, _RIGHT, _GAP, _TOP, _BOTTOM = 0.68, 0.25, 0.85, 0.78, 0.85
_TICK = 0.12  # a tick mark, and the space beside it
_SLACK = 0.06  # lets the last tick label of one panel stay clear of the next


def lay_out(figure: Figure, caption: str, panels: Sequence[Panel]) -> list[Axes]:
    """Put the caption and a row of empty panels on a figure."""
    width, height = theme.WIDTH_INCHES, theme.HEIGHT_INCHES
    figure.text(
        0.008,
        0.98,
        caption,
        va="top",
        family=theme.FONT,
        size=theme.CAPTION_POINTS,
        weight="bold",
        color=theme.INK,
        parse_math=False,
    )
    grid = figure.add_gridspec(
        1,
        len(panels),
        left=_LEFT / width,
        right=1 - _RIGHT / width,
        bottom=_BOTTOM / height,
        top=1 - _TOP / height,
        wspace=_GAP / _panel_width(len(panels)),
    )
    row = [_dress(figure.add_subplot(grid[n]), p) for n, p in enumerate(panels)]
    for n, (axes, panel) in enumerate(zip(row, panels, strict=True)):
        _make_room(axes, panel.y.names, _GAP - _SLACK if n else _LEFT)
    return row


def _make_room(axes: Axes, names: Sequence[str], margin: float) -> None:
    """A panel narrows if the names of its rows are wider than its margin."""
    measure = text_to_path.get_text_width_height_descent
    widest = max((measure(name, FONT, False)[0] for name in names), default=0) / 72
    if (short := (widest + _TICK - margin) / theme.WIDTH_INCHES) > 0:
        left, bottom, width, height = axes.get_position().bounds
        axes.set_position((left + short, bottom, width - short, height))


def panel_strips(panels: int) -> list[float]:
    """Where to cut a figure, in inches, to part its panels with their labels."""
    pitch = _panel_width(panels) + _GAP
    return [0, *(n * pitch + _SLACK for n in range(1, panels)), theme.WIDTH_INCHES]


def _panel_width(panels: int) -> float:
    return (theme.WIDTH_INCHES - _LEFT - _RIGHT - _GAP * (panels - 1)) / panels


def shown(axis: Axis, value: float) -> str:
    text = f"{value * 100:.3g}%" if axis.percent else f"{value:.4g}"
    return text.replace("-", "−")


def _dress(axes: Axes, panel: Panel) -> Axes:
    axes.set(xlim=(panel.x.low, panel.x.high), ylim=(panel.y.low, panel.y.high))
    text: dict[str, Any] = {
        "fontproperties": FONT,
        "color": theme.INK,
        "parse_math": False,
    }
    axes.set_xlabel(panel.x.label, None, 2, **text)
    # The vertical axis is named above the panel, where it reads without a tilted head.
    axes.annotate(
        panel.y.label,
        (0, 1),
        (-38, 11),
        xycoords="axes fraction",
        textcoords="offset points",
        **text,
    )
    axes.spines[["top", "right"]].set_visible(False)
    axes.spines[["left", "bottom"]].set_color(theme.MUTED)
    axes.tick_params(
        colors=theme.MUTED, labelsize=theme.TEXT_POINTS, labelfontfamily=theme.FONT
    )
    if not panel.y.names:
        axes.grid(axis="y", color=theme.GRID)
    _tick(axes.xaxis, panel.x)
    _tick(axes.yaxis, panel.y)
    areas = [Patch(**area_style(concept)) for concept in panel.area_key]
    lines = [
        Line2D([], [], **line_style(theme.look(concept), Role.CURRENT))
        for concept in panel.line_key
    ]
    if areas or lines:
        axes.legend(
            [*areas, *lines],
            [*panel.area_key.values(), *panel.line_key.values()],
            prop=FONT,
            loc="upper right",
            frameon=False,
            borderaxespad=0,
            handlelength=2.6 if lines else 1.2,
            handletextpad=0.4,
            labelspacing=0.2,
        )
    return axes


def _tick(drawn: MatplotlibAxis, axis: Axis) -> None:
    drawn.set_major_locator(
        MaxNLocator(5, steps=[1, 2, 5, 10])
        if axis.ticks is None
        else FixedLocator(axis.ticks)
    )
    numbers = FuncFormatter(lambda value, _: shown(axis, value))
    drawn.set_major_formatter(FixedFormatter(axis.names) if axis.names else numbers)
