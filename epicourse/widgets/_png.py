"""Encode pictures: quickly for a live explorer, and with their text for readers."""

import base64
import io
from typing import Any

import numpy as np
from PIL import Image

from epicourse.widgets import _lettering as lettering
from epicourse.widgets import _theme as theme

Bundle = tuple[dict[str, Any], dict[str, Any]]
_WHITE = np.uint32(0xFFFFFFFF)


def encode(picture: Image.Image, compression: int = 1) -> bytes:
    """A 256-colour PNG, which is quicker to compress and send than a full one."""
    file = io.BytesIO()
    _reduced(picture).save(file, "png", compress_level=compression)
    return file.getvalue()


def _reduced(picture: Image.Image) -> Image.Image:
    """Most pixels are white. Quantise the rest, with enough white to rank first."""
    pixels = np.frombuffer(picture.tobytes("raw", "RGBX"), np.uint32)
    inked = np.flatnonzero(pixels != _WHITE)
    whites = max(min(len(inked) + 1, len(pixels) - len(inked)), 1)
    sample = np.full(len(inked) + whites, _WHITE)
    sample[: len(inked)] = pixels[inked]
    strip = Image.frombytes("RGB", (len(sample), 1), sample.data, "raw", "RGBX")
    strip = strip.quantize(256, Image.Quantize.FASTOCTREE)
    found = np.frombuffer(strip.tobytes(), np.uint8)
    indices = np.full(len(pixels), found[-1])
    indices[inked] = found[: len(inked)]
    # Quantising averages white with its neighbours, which would grey the whole page.
    palette, white = strip.getpalette() or [], 3 * int(found[-1])
    palette[white : white + 3] = [255, 255, 255]
    reduced = Image.frombytes("P", picture.size, indices.data)
    reduced.putpalette(palette)
    return reduced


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
