"""Encode pictures: quickly for a live explorer, and with their text for readers."""

import base64
import io
from typing import Any

import numpy as np
from numpy.typing import NDArray
from PIL import Image

from epicourse.widgets import _lettering as lettering
from epicourse.widgets import _theme as theme

Bundle = tuple[dict[str, Any], dict[str, Any]]
_WHITE = np.uint32(0xFFFFFFFF)


def encode(picture: Image.Image, compression: int = 1) -> bytes:
    """A 256-colour PNG, which is quicker to compress and send than a full one."""
    return encode_rgba(picture.tobytes("raw", "RGBX"), picture.size, compression)


def encode_rgba(
    pixels: bytes | memoryview, size: tuple[int, int], compression: int = 1
) -> bytes:
    """The same from opaque pixels of four bytes each, as matplotlib keeps them."""
    file = io.BytesIO()
    reduced = _reduced(np.frombuffer(pixels, np.uint32), size)
    reduced.save(file, "png", compress_level=compression)
    return file.getvalue()


def _reduced(pixels: NDArray[np.uint32], size: tuple[int, int]) -> Image.Image:
    """Most pixels repeat the one before, so quantise each run of them only once."""
    starts = np.append(0, np.flatnonzero(pixels[1:] != pixels[:-1]) + 1)
    runs, lengths = pixels[starts], np.diff(starts, append=len(pixels))
    strip = Image.frombytes("RGB", (len(runs), 1), runs.data, "raw", "RGBX")
    strip = strip.quantize(256, Image.Quantize.FASTOCTREE)
    found = np.frombuffer(strip.tobytes(), np.uint8)
    # Each entry is the mean of its pixels, so that wide fills keep their colour.
    channels = runs.view(np.uint8).reshape(-1, 4).T[:3]
    sums = np.column_stack([np.bincount(found, lengths * each) for each in channels])
    palette = np.round(sums / np.bincount(found, lengths).clip(1)[:, None])
    palette[found[runs == _WHITE]] = 255  # or a pale fill could grey the whole page
    reduced = Image.frombytes("P", size, np.repeat(found, lengths).data)
    reduced.putpalette(palette.astype(np.uint8).tobytes())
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
