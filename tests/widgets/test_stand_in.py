"""What a cell sends to the lecture view, and what it sends anywhere else."""

import base64

import ipywidgets
import pytest

from epicourse.widgets import (
    Axis,
    Chart,
    Curve,
    Explorer,
    Menu,
    Panel,
    Prediction,
    Scene,
    Slider,
    Switch,
)
from epicourse.widgets._stand_in import MIME_TYPE

PANELS = [Panel(Axis("x", 0, 1), Axis("y", 0, 5))]


def scene(slope=1, **_):
    return Scene(f"Slope < {slope + 1}.", [[Curve([0, 1], [0, slope], "infected")]])


def explorer():
    controls = {
        "slope": Slider("Slope <b>", 0, 5, 1, 1),
        "on": Switch("On"),
        "kind": Menu("Kind", ["a", "b"], "a"),
    }
    return Explorer("A line", PANELS, scene, controls, presets={"Flat": {"slope": 0}})


@pytest.fixture
def lecture_view(monkeypatch):
    monkeypatch.setenv("VOILA_KERNEL_ID", "any")


def test_a_notebook_gets_a_picture_and_no_stand_in():
    data, _ = explorer()._repr_mimebundle_()
    assert "image/png" in data
    assert MIME_TYPE not in data


def test_an_explorers_stand_in_has_its_picture_and_words(lecture_view):
    made = explorer()
    data, _ = made._repr_mimebundle_()
    assert "image/png" not in data
    picture = base64.b64encode(made.png).decode()
    for part in (picture, 'alt="A line. Slope &lt; 2."', "Slope &lt;b&gt;", "Flat"):
        assert part in data[MIME_TYPE]


def test_a_predictions_stand_in_keeps_the_answer_back(lecture_view):
    choices = {"Up": "The reason.", "Down": "The lure."}
    data = Prediction.choice("Which?", choices, answer="Up")._repr_mimebundle_()
    assert "Which?" in data[MIME_TYPE]
    assert "The reason" not in data[MIME_TYPE]


def test_a_chart_is_sent_once(lecture_view):
    data, _ = Chart("A line", PANELS, scene())._repr_mimebundle_()
    assert data.keys() == {"text/html", "text/plain"}
    assert "<p>Slope &lt; 2.</p>" in data["text/html"]


def test_explorers_share_layouts_and_styles_until_these_are_closed():
    first, second = (explorer()._inputs["slope"] for _ in range(2))
    assert (first.layout, first.style) == (second.layout, second.style)
    ipywidgets.Widget.close(first.layout)
    assert explorer()._inputs["slope"].layout.comm is not None
