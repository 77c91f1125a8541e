"""Text as cached masks: matplotlib takes longer over a label than over a curve."""

import textwrap
from functools import lru_cache

import numpy as np
from matplotlib.font_manager import findfont
from numpy.typing import NDArray
from PIL import Image, ImageDraw, ImageFont

from epicourse.widgets import _theme as theme
from epicourse.widgets._axes import FONT

_WIDEST_LINE = theme.WIDTH_INCHES * theme.DPI - 24


@lru_cache(maxsize=256)
def mask(text: str) -> Image.Image:
    """The text in white on black, cropped to its lines."""
    font = _font()
    ruler = ImageDraw.Draw(Image.new("L", (1, 1)))
    _, _, right, bottom = ruler.multiline_textbbox((0, 0), text, font=font, spacing=8)
    line_height = sum(font.getmetrics())
    image = Image.new("L", (int(right) + 1, max(int(bottom) + 1, line_height)))
    ImageDraw.Draw(image).multiline_text((0, 0), text, fill=255, font=font, spacing=8)
    return image


def measure(text: str) -> NDArray[np.float64]:
    return np.array(mask(text).size, dtype=float)


def wrapped(*paragraphs: str, width: int = 114) -> str:
    """At most `width` letters to a line, and fewer if wide ones would be cut off."""
    lines = [line for text in paragraphs for line in textwrap.wrap(text, width)]
    if max(map(_font().getlength, lines), default=0) > _WIDEST_LINE:
        return wrapped(*paragraphs, width=width - 2)
    return "\n".join(lines)


@lru_cache(maxsize=1)
def _font() -> ImageFont.FreeTypeFont:
    return ImageFont.truetype(
        str(findfont(FONT)),
        theme.TEXT_POINTS * theme.DPI / 72,
        layout_engine=ImageFont.Layout.BASIC,
    )
