"""At any corner of its controls, an explorer speaks only of what is on the page."""

import itertools
import random
import re
from importlib import import_module

import pytest

from epicourse.views import supply

LESSONS = "sir lockdowns contacts distancing sir_macro containment protocols capstone"


def corners(explorer, most):
    ends = {
        name: (w.min, w.max)
        if hasattr(w, "min")
        else getattr(w, "options", (False, True))
        for name, w in explorer._inputs.items()
    }
    every = list(itertools.product(*ends.values()))
    for corner in random.Random(0).sample(every, min(most, len(every))):
        yield dict(zip(ends, corner, strict=True))


def advised(explorer, sentence):
    """The settings that a sentence asks for, found by the controls' labels."""
    assert not re.search(r"[a-z]_[a-z]|[a-z]=", sentence)
    names = {control.label: name for name, control in explorer._controls.items()}
    settings = {}
    if "Try " in sentence:
        for words in sentence.partition("Try ")[2][:-1].split(" with "):
            label, value, percent = re.fullmatch(
                r"“(.+)” at ([\d.]+)(%?)", words
            ).groups()
            settings[names[label]] = float(value) / (100 if percent else 1)
    return explorer._checked(settings)


@pytest.mark.parametrize(
    ("view", "more"),
    [
        (supply.sandbox, {"core_workers": 0.5, "other_workers": 0.9, "crew": 0.6}),
        (supply.no_solution, {"linearised": False, "habit": 0.5}),
    ],
)
def test_advice_names_sliders_and_works(view, more):
    explorer, followed = view(), 0
    for settings in [explorer.settings | more, *corners(explorer, 40)]:
        sentence = explorer._scene(**settings).sentence
        if changes := advised(explorer, sentence):
            assert "Output falls by" in explorer._scene(**settings | changes).sentence
            followed += 1
        else:
            assert "Output falls by" in sentence
    assert followed


@pytest.mark.parametrize("lesson", LESSONS.split())
def test_other_sandboxes_show_no_message_meant_for_code(lesson):
    explorer = import_module(f"epicourse.views.{lesson}").sandbox()
    for settings in corners(explorer, 8):
        assert advised(explorer, explorer._scene(**settings).sentence) == {}
