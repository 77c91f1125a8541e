"""The baseline for sliders: an explorer's figure, redrawn by `interact` and pyplot."""

from pathlib import Path
from typing import Any

import ipywidgets
import matplotlib.pyplot as plt

from epicourse.widgets import Explorer, Panel
from epicourse.widgets import _theme as theme
from epicourse.widgets._artists import artist, outline
from epicourse.widgets._axes import FONT, _dress
from epicourse.widgets._canvas import comparison_key, layers_by_panel
from epicourse.widgets._painter import Layer


def explorers_of(lesson: Path) -> list[Explorer]:
    """Those on its page."""
    # This imports much, which is better done after the baseline's page has loaded.
    from tools.lesson_widgets import made_by

    return made_by(lesson)[Explorer]


def on_request(lesson: str) -> Any:
    """A button that brings up the lesson's explorers, drawn the usual way.

    Voilà can hang on a cell that writes to an Output widget, as `interact` does.
    """

    def start(_: object) -> None:
        box.children = [_interactive(e) for e in explorers_of(Path(lesson))]

    button = ipywidgets.Button(description="Start")
    button.on_click(start)
    box = ipywidgets.VBox([button])
    return box


def _interactive(explorer: Explorer) -> Any:
    """The same controls, model, marks, size and resolution."""
    canvas = explorer._canvas

    def draw(**settings: Any) -> None:
        size = (theme.WIDTH_INCHES, theme.HEIGHT_INCHES)
        figure, row = plt.subplots(
            1, len(canvas.panels), figsize=size, dpi=theme.DPI, squeeze=False
        )
        figure.suptitle(canvas.caption, x=0, ha="left", weight="bold")
        scenes = explorer._scenes(settings)
        for parts in zip(row[0], canvas.panels, layers_by_panel(scenes), strict=True):
            _plot(*parts)
        names = {r: name for r, name in explorer._names().items() if r in scenes}
        if names:
            figure.legends.append(comparison_key(figure, names))
        figure.tight_layout()
        plt.show()

    controls = {name: c._widget() for name, c in explorer._controls.items()}
    return ipywidgets.interactive(draw, **controls)  # what `interact` displays


def _plot(axes: Any, panel: Panel, layers: list[Layer]) -> None:
    _dress(axes, panel)
    for mark, role in layers:
        points = outline(mark, axes)
        axes.add_artist(artist(mark, role, points, axes))
        if label := getattr(mark, "label", ""):
            top = points[points[:, 1].argmax()]
            axes.text(*top, label, fontproperties=FONT, clip_on=True)
