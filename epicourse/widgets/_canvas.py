"""One persistent figure: the axes are drawn once, and each scene is blitted on them."""

import threading
import zlib
from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Any

from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.figure import Figure
from matplotlib.legend import Legend
from matplotlib.lines import Line2D
from PIL import Image, ImageDraw

from epicourse.widgets import _lettering as lettering
from epicourse.widgets import _theme as theme
from epicourse.widgets._artists import Role, line_style
from epicourse.widgets._axes import FONT, lay_out
from epicourse.widgets._marks import Curve, Dots, Panel, Scene
from epicourse.widgets._painter import Label, Layer, paint
from epicourse.widgets._png import encode_rgba

_Key = tuple[tuple[Role, str], ...]
_PIXELS = round(theme.WIDTH_INCHES * theme.DPI), round(theme.HEIGHT_INCHES * theme.DPI)
_THREAD = threading.local()  # JupyterLab may run a callback beside a cell


class Canvas:
    def __init__(self, caption: str, panels: Sequence[Panel]) -> None:
        size = (theme.WIDTH_INCHES, theme.HEIGHT_INCHES)
        self._figure = Figure(size, theme.DPI, facecolor="white")
        self._figure.set_layout_engine("none")
        self.caption, self.panels = caption, panels
        self._axes = lay_out(self._figure, caption, panels)
        # A notebook keeps every figure it has ever shown, so they wait compressed.
        renderer = _renderer()
        self._figure.draw(renderer)
        self._backgrounds: dict[_Key, bytes] = {(): _packed(renderer)}
        self.labels: list[Label] = []

    def draw(self, scenes: Mapping[Role, Scene], names: Mapping[Role, str]) -> bytes:
        """A PNG of the current scene over the compared ones, which `names` names."""
        renderer = self._background(tuple((r, names[r]) for r in scenes if r in names))
        self.labels = []
        for axes, panel, layers in zip(
            self._axes, self.panels, layers_by_panel(scenes), strict=True
        ):
            artists, labels = paint(axes, panel, layers, lettering.measure)
            for artist in artists:
                artist.draw(renderer)
            self.labels += labels
        picture = _picture(renderer)
        for label in self.labels:
            mask, (x, y) = lettering.mask(label.text), label.corner
            top = picture.height - round(y) - mask.height
            picture.paste(label.colour, (round(x), top), mask)
            if label.leader is not None:
                ends = [(x, picture.height - y) for x, y in label.leader]
                ImageDraw.Draw(picture).line(ends, label.colour, width=2)
        return encode_rgba(renderer.buffer_rgba(), _PIXELS)

    def draw_message(self, message: str) -> bytes:
        """Empty axes with a message across them."""
        self.labels = []
        renderer = self._background(())
        picture = _picture(renderer)
        mask = lettering.mask(lettering.wrapped(message[:600], width=84))
        left, top = (picture.width - mask.width) // 2, picture.height // 3
        box = (left - 16, top - 16, left + mask.width + 16, top + mask.height + 16)
        picture.paste("white", box)
        picture.paste(theme.ALERT, (left, top), mask)
        return encode_rgba(renderer.buffer_rgba(), _PIXELS)

    def _background(self, key: _Key) -> Any:
        """A renderer that holds the empty axes, and the key to any compared runs."""
        if key not in self._backgrounds:
            renderer = self._background(())
            comparison_key(self._figure, dict(key)).draw(renderer)
            self._backgrounds[key] = _packed(renderer)
        renderer = _renderer()
        renderer.buffer_rgba().cast("B")[:] = _unpacked(self._backgrounds[key])
        return renderer


def _renderer() -> Any:
    """Shared, since a figure keeps the one that drew it, and each takes 4 MB."""
    if not hasattr(_THREAD, "renderer"):
        _THREAD.renderer = RendererAgg(*_PIXELS, theme.DPI)
    return _THREAD.renderer


def _packed(renderer: Any) -> bytes:
    return zlib.compress(renderer.buffer_rgba(), 1)


_unpacked = lru_cache(maxsize=2)(zlib.decompress)


def _picture(renderer: Any) -> Image.Image:
    """The renderer's own pixels, for Pillow to write on without copying them."""
    pixels = renderer.buffer_rgba()
    picture = Image.frombuffer("RGBA", _PIXELS, pixels, "raw", "RGBA", 0, 1)
    picture.readonly = 0
    return picture


def layers_by_panel(scenes: Mapping[Role, Scene]) -> list[list[Layer]]:
    """All the current run's marks, and the compared marks of the other runs."""
    return [
        [
            (mark, role)
            for role, marks in zip(scenes, panel, strict=True)
            for mark in marks
            if role is Role.CURRENT
            or (isinstance(mark, Curve | Dots) and mark.compared)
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
