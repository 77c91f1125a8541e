import numpy as np
import pytest
from matplotlib.colors import to_rgb

from epicourse import ParameterError
from epicourse.widgets import _theme as theme


@pytest.mark.parametrize("concept", theme._LOOKS)
def test_a_label_in_any_colour_is_legible_on_white(concept):
    """WCAG 2's contrast ratio, at its level for body text."""
    rgb = np.array(to_rgb(theme.look(concept).colour))
    linear = np.where(rgb <= 0.04045, rgb / 12.92, ((rgb + 0.055) / 1.055) ** 2.4)
    assert 1.05 / (linear @ (0.2126, 0.7152, 0.0722) + 0.05) >= 4.5


def test_no_two_concepts_differ_only_in_colour():
    strokes = [(look.dashes, look.weight) for look in theme._LOOKS.values()]
    assert len(set(strokes)) == len(strokes)


def test_an_unknown_concept_lists_the_known_ones():
    with pytest.raises(ParameterError, match="susceptible"):
        theme.look("suspectible")
