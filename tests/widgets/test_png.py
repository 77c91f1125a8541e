import numpy as np
import pytest
from PIL import Image

from epicourse.widgets._png import decode, encode


def round_trip(pixels):
    return np.asarray(decode(encode(Image.fromarray(pixels)))).astype(int)


@pytest.mark.parametrize("inked_share", [0, 0.05, 0.5, 1])
def test_colours_are_as_close_as_if_every_pixel_were_quantised(inked_share):
    random = np.random.default_rng(0)
    pixels = random.integers(0, 240, (60, 80, 3), np.uint8)
    pixels[random.random((60, 80)) >= inked_share] = 255
    whole = Image.fromarray(pixels).quantize(256, Image.Quantize.FASTOCTREE)
    usual = np.abs(np.asarray(whole.convert("RGB")).astype(int) - pixels)
    assert np.abs(round_trip(pixels) - pixels).mean() <= usual.mean() * 1.02


def test_a_wide_fill_keeps_its_colour_beside_a_thin_edge_that_is_like_it():
    pixels = np.full((60, 80, 3), (200, 100, 50), np.uint8)
    pixels[:, 40] = (207, 111, 63)
    assert (round_trip(pixels)[:, :40] == (200, 100, 50)).all()


def test_white_stays_white_beside_a_pale_fill():
    pixels = np.full((60, 80, 3), 250, np.uint8)
    pixels[:, :20] = 255
    assert (round_trip(pixels)[:, :20] == 255).all()
