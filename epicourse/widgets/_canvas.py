"""One persistent figure: the axes are drawn once, and each scene is blitted on them."""

from collections.abc import Mapping, Sequence
from typing import Any, cast

from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.legend import Legend
from matplotlib.lines import Line2D
from PIL import Image, ImageDraw

from epicourse.widgets import _lettering as lettering
from epicourse.widgets import _theme as theme
from epicourse.widgets._artists import Role, line_style
from epicourse.widgets._axes import FONT, lay_out
from epicourse.widgets._marks import Curve, Panel, Scene
from epicourse.widgets._painter import Label, Layer, paint


class Canvas:
    def __init__(self, caption: str, panels: Sequence[Panel]) -> None:
        size = (theme.WIDTH_INCHES, theme.HEIGHT_INCHES)
        self._figure = Figure(size, theme.DPI, facecolor="white")
        self._figure.set_layout_engine("none")
        FigureCanvasAgg(self._figure)
        self._agg = cast(Any, self._figure.canvas)
        self.caption, self.panels = caption, panels
        self._axes = lay_out(self._figure, caption, panels)
        self._agg.draw()
        self._empty = self._agg.copy_from_bbox(self._figure.bbox)
        self._backgrounds: dict[tuple[tuple[Role, str], ...], Any] = {}
        self.labels: list[Label] = []

    def draw(
        self, scenes: Mapping[Role, Scene], names: Mapping[Role, str]
    ) -> Image.Image:
        """The current scene over those it is compared with, which `names` names."""
        self._restore(tuple((role, names[role]) for role in scenes if role in names))
        self.labels = []
        for axes, panel, layers in zip(
            self._axes, self.panels, layers_by_panel(scenes), strict=True
        ):
            artists, labels = paint(axes, panel, layers, lettering.measure)
            for artist in artists:
                axes.draw_artist(artist)
            self.labels += labels
        picture = self._picture()
        for label in self.labels:
            mask, (x, y) = lettering.mask(label.text), label.corner
            top = picture.height - round(y) - mask.height
            picture.paste(label.colour, (round(x), top), mask)
            if label.leader is not None:
                ends = [(x, picture.height - y) for x, y in label.leader]
                ImageDraw.Draw(picture).line(ends, label.colour, width=2)
        return picture

    def draw_message(self, message: str) -> Image.Image:
        """Empty axes with a message across them."""
        self._restore(())
        self.labels = []
        picture = self._picture()
        mask = lettering.mask(lettering.wrapped(message[:600], width=84))
        left, top = (picture.width - mask.width) // 2, picture.height // 3
        box = (left - 16, top - 16, left + mask.width + 16, top + mask.height + 16)
        picture.paste("white", box)
        picture.paste(theme.ALERT, (left, top), mask)
        return picture

    def _restore(self, key: tuple[tuple[Role, str], ...]) -> None:
        if key not in self._backgrounds:
            self._agg.restore_region(self._empty)
            if key:
                self._figure.draw_artist(comparison_key(self._figure, dict(key)))
            self._backgrounds[key] = self._agg.copy_from_bbox(self._figure.bbox)
        self._agg.restore_region(self._backgrounds[key])

    def _picture(self) -> Image.Image:
        size = self._agg.get_width_height()
        return Image.frombytes("RGB", size, self._agg.buffer_rgba(), "raw", "RGBX")


def layers_by_panel(scenes: Mapping[Role, Scene]) -> list[list[Layer]]:
    """All the current run's marks, and the compared curves of the other runs."""
    return [
        [
            (mark, role)
            for role, marks in zip(scenes, panel, strict=True)
            for mark in marks
            if role is Role.CURRENT or (isinstance(mark, Curve) and mark.compared)
        ]
        for panel in zip(*(scene.marks for scene in scenes.values()), strict=True)
    ]


def comparison_key(figure: Figure, names: Mapping[Role, str]) -> Legend:
    handles = [Line2D([], [], **line_style(theme.Look(theme.INK), r)) for r in names]
    legend = Legend(
        figure,
        handles,
        list(names.values()),
        prop=FONT,
        labelcolor=theme.MUTED,
        loc="lower left",
        ncols=len(names),
        frameon=False,
        borderaxespad=0,
    )
    for text in legend.get_texts():
        text.set_parse_math(False)
    return legend
