"""Encode pictures: quickly for a live explorer, and with their text for readers."""

import base64
import io
from typing import Any

from PIL import Image

from epicourse.widgets import _lettering as lettering
from epicourse.widgets import _theme as theme

Bundle = tuple[dict[str, Any], dict[str, Any]]


def encode(picture: Image.Image, compression: int = 1) -> bytes:
    """A 256-colour PNG, which is quicker to compress and send than a full one."""
    reduced = picture.quantize(256, Image.Quantize.FASTOCTREE)
    # Quantising averages white with its neighbours, which would grey the whole page.
    palette = reduced.getpalette() or []
    white = 3 * int(reduced.getpixel((0, 0)))  # type: ignore[arg-type]
    palette[white : white + 3] = [255, 255, 255]
    reduced.putpalette(palette)
    file = io.BytesIO()
    reduced.save(file, "png", compress_level=compression)
    return file.getvalue()


def decode(png: bytes) -> Image.Image:
    return Image.open(io.BytesIO(png)).convert("RGB")


def still(picture: Image.Image, footer: list[str], alt: str) -> Bundle:
    """What a notebook shows with no kernel: the picture above its footer, and alt text.

    The notebook build copies the text/plain entry to where the site looks for alt text.
    """
    mask = lettering.mask(lettering.wrapped(*footer))
    page = Image.new("RGB", (picture.width, picture.height + mask.height + 16), "white")
    page.paste(picture)
    page.paste(theme.INK, (12, picture.height + 4), mask)
    png = base64.b64encode(encode(page, compression=6)).decode()
    metadata = {"image/png": {"width": theme.CSS_WIDTH}}
    return {"image/png": png, "text/plain": alt}, metadata
