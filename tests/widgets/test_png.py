import numpy as np
import pytest
from PIL import Image

from epicourse.widgets._png import decode, encode


@pytest.mark.parametrize("inked_share", [0, 0.05, 0.5, 0.95])
def test_skipping_the_white_changes_no_colour(inked_share):
    random = np.random.default_rng(0)
    pixels = random.integers(0, 240, (60, 80, 3), np.uint8)
    pixels[random.random((60, 80)) >= inked_share] = 255
    picture = Image.fromarray(pixels)
    whole = picture.quantize(256, Image.Quantize.FASTOCTREE).convert("RGB")
    assert np.array_equal(decode(encode(picture)), whole)
