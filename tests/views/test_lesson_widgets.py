"""Run each lesson's code, find the widgets it makes, and use all their controls."""

import itertools

import pytest
from matplotlib.transforms import Bbox

from epicourse import SIR
from epicourse.views import containment, sir, supply
from epicourse.widgets import Explorer, Prediction
from epicourse.widgets._lettering import measure
from tools.lesson_widgets import LESSONS, made_by

each_lesson = pytest.mark.parametrize("lesson", LESSONS, ids=lambda path: path.stem)


def picture_faults(explorer):
    if explorer.message:
        return [explorer.message]
    boxes = [
        (label.text, Bbox.from_bounds(*label.corner, *measure(label.text)))
        for label in explorer._canvas.labels
    ]
    return [
        f"the labels {first!r} and {second!r} overlap"
        for (first, a), (second, b) in itertools.combinations(boxes, 2)
        if a.padded(-2).overlaps(b)
    ]


def ends(widget):
    if hasattr(widget, "options"):
        return widget.options[0], widget.options[-1]
    return (widget.min, widget.max) if hasattr(widget, "min") else (False, True)


def faults(explorer):
    """Move each widget to both ends, and press each preset, from the start."""
    found = []
    explorer.reset()
    start, start_picture = explorer.settings, explorer.png

    def look(what):
        found.extend(f"{what}: {fault}" for fault in picture_faults(explorer))
        if explorer.settings != start and explorer.png == start_picture:
            found.append(f"{what}: the picture did not change")
        explorer.reset()

    for name, widget in explorer._inputs.items():
        for end in ends(widget):
            widget.value = end
            look(f"{name}={end}")
    for label, button in explorer._preset_buttons.items():
        button.click()
        look(label)
    return found


@each_lesson
def test_every_control_and_preset_draws_a_new_picture(lesson):
    explorers = made_by(lesson)[Explorer]
    assert explorers
    for explorer in explorers:
        assert faults(explorer) == [], explorer._canvas.caption


@each_lesson
def test_all_controls_at_their_ends_together(lesson):
    for explorer in made_by(lesson)[Explorer]:
        for end in (0, 1):
            explorer.set(**{name: ends(w)[end] for name, w in explorer._inputs.items()})
            assert picture_faults(explorer) == [], explorer._canvas.caption


def test_a_fault_at_one_sliders_maximum_is_found(monkeypatch):
    solve = SIR.solve

    def faulty(model, *arguments):
        return 1 / 0 if model.r0 == 6 else solve(model, *arguments)

    monkeypatch.setattr(SIR, "solve", faulty)
    assert faults(sir.epidemic()) == [
        "r0=6.0: Something went wrong: ZeroDivisionError: division by zero"
    ]


def test_a_slider_that_does_nothing_is_found():
    explorer = sir.lockdown()
    scene = explorer._scene
    explorer._scene = lambda share, start_day: scene(share=share, start_day=30)
    assert "start_day=100: the picture did not change" in faults(explorer)


@each_lesson
def test_every_prediction_can_be_answered(lesson):
    predictions = made_by(lesson)[Prediction]
    assert len(predictions) >= (1 if lesson.stem == "index" else 3)
    for prediction in predictions:
        prediction.guess(next(iter(prediction._choices), 0))
        assert "Your guess" in prediction._reveal.value


@pytest.mark.parametrize(
    ("view", "settings", "words"),
    [
        (supply.sandbox, {"core_workers": 0.7}, "so it shuts"),
        (supply.no_solution, {"linearised": False}, "keep up their habit"),
        (supply.no_solution, {}, "this path is impossible"),
        (containment.sandbox, {"weeks": 60, "vaccine_chance": 0}, "only stalling"),
    ],
)
def test_a_limit_of_the_model_is_shown_as_part_of_the_lesson(view, settings, words):
    explorer = view()
    explorer.set(**settings)
    assert words in explorer.sentence and not explorer.message
