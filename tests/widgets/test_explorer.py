import base64
import io

import numpy as np
import pytest
from PIL import Image

from epicourse import NoSolution, ParameterError
from epicourse.views import sir
from epicourse.widgets import (
    Axis,
    Baseline,
    Chart,
    Curve,
    Dots,
    Explorer,
    Grid,
    Panel,
    Scene,
    Slider,
    Switch,
)

PANELS = [Panel(Axis("x", 0, 1), Axis("y", 0, 10))]


def line(height, tilted=False):
    curve = Curve([0, 1], [height, height + tilted], "infected", "line")
    return Scene(f"The height is {height:g}.", [[curve]])


def make(scene=line, **options):
    controls = {"height": Slider("Height", 0, 20, 0.1, 2), "tilted": Switch("Tilted")}
    return Explorer("A line", PANELS, scene, controls, **options)


def pixels(png):
    return np.asarray(Image.open(io.BytesIO(png)).convert("RGB"))


def has_line_at(explorer, height):
    x, y = explorer._canvas._axes[0].transData.transform((0.9, height))
    picture = pixels(explorer.png).astype(int)
    row = len(picture) - round(y)
    patch = picture[row - 2 : row + 3, round(x)]
    return (patch[:, 0] - patch[:, 2]).max() > 30


def press(explorer, label):
    buttons = [
        b for row in explorer._box.children for b in getattr(row, "children", ())
    ]
    next(button for button in buttons if button.description == label).click()


def test_moving_a_widget_redraws_and_leaves_the_start_as_a_baseline():
    explorer = make()
    explorer._inputs["height"].value = 7.000000000000001
    assert explorer.settings["height"] == 7
    assert explorer.sentence == "The height is 7."
    assert explorer.sentence in explorer._readout.value
    assert [has_line_at(explorer, h) for h in (2, 5, 7)] == [True, False, True]


def test_a_named_baseline_follows_the_other_controls():
    calls = []
    explorer = make(
        lambda **s: calls.append(s) or line(**s), baseline=Baseline("flat", height=1)
    )
    explorer.set(tilted=True)
    assert {"height": 1, "tilted": True} in calls


def test_a_pinned_run_stays_until_reset():
    explorer = make()
    start = explorer.png
    explorer.set(height=5)
    press(explorer, "Pin this run")
    explorer.set(height=9)
    assert has_line_at(explorer, 5)
    assert "Pinned: The height is 5" in explorer._readout.value
    press(explorer, "Reset")
    assert explorer.png == start
    assert "Pinned" not in explorer._readout.value


def test_a_preset_sets_every_control_and_draws_once():
    presets = {"Both": {"height": 6, "tilted": True}, "High": {"height": 9}}
    explorer, frames = make(presets=presets), []
    explorer._image.observe(frames.append, "value")
    press(explorer, "Both")
    assert len(frames) == 1
    assert explorer._preset_buttons["Both"].button_style == "primary"
    press(explorer, "High")
    assert explorer.settings == {"height": 9, "tilted": False}
    assert explorer._preset_buttons["Both"].button_style == ""


def test_axes_hold_still_and_a_curve_that_leaves_them_says_so():
    def rising(height, tilted):
        return Scene("", [[Curve([0, 1], [0, height], "infected", "line")]])

    explorer = make(rising)
    margin = pixels(explorer.png)[:500, :90]
    explorer.set(height=15)
    assert np.abs(pixels(explorer.png)[:500, :90] - margin.astype(int)).max() < 20
    assert [label.text for label in explorer._canvas.labels] == ["line ↑ 15"]


@pytest.mark.parametrize(
    ("fault", "words"),
    [
        (NoSolution("No path: <b>try</b> less."), "No path: <b>try</b> less."),
        (ZeroDivisionError("oops"), "Something went wrong: ZeroDivisionError: oops"),
        (None, "not finite"),
    ],
)
def test_a_failure_replaces_the_curve_until_the_next_good_run(fault, words):
    def fragile(height, tilted):
        if height > 5 and fault:
            raise fault
        return line(np.nan if height > 5 else height)

    explorer = make(fragile)
    explorer._inputs["height"].value = 6
    assert words in explorer.message
    assert explorer.sentence == ""
    assert not has_line_at(explorer, 2)
    assert 'role="alert"' in explorer._readout.value
    assert "<b>" not in explorer._readout.value
    explorer._inputs["height"].value = 3
    assert explorer.message == ""
    assert has_line_at(explorer, 3)


@pytest.mark.parametrize(
    "settings", [{"height": 21}, {"height": 0.05}, {"tilted": 1}, {"width": 1}], ids=str
)
def test_a_setting_that_no_control_can_take_is_refused(settings):
    explorer = make()
    with pytest.raises(ParameterError, match="Try"):
        explorer.set(**{"height": 4} | settings)
    assert explorer.settings["height"] == 2
    with pytest.raises(ParameterError, match="Try"):
        make(presets={"Bad": settings})


def test_one_cell_is_both_a_widget_and_a_picture():
    data, metadata = make()._repr_mimebundle_()
    assert "application/vnd.jupyter.widget-view+json" in data
    assert data["text/plain"] == "A line. The height is 2."
    picture = pixels(base64.b64decode(data["image/png"]))
    assert picture[0, 0].tolist() == [255, 255, 255]
    assert metadata["image/png"]["width"] == 1000


def test_a_chart_is_a_picture_with_alt_text_and_dollars_are_not_maths():
    data, _ = Chart(r"From $5 to $\bad{", PANELS, line(3))._repr_mimebundle_()
    assert set(data) == {"image/png", "text/html", "text/plain"}
    assert f'alt="{data["text/plain"]}"' in data["text/html"]
    assert data["text/plain"].endswith("The height is 3.")


def test_a_move_that_changes_nothing_is_explained():
    explorer = make(lambda height, tilted: line(height))
    explorer.set(height=3)
    explorer._inputs["tilted"].value = True
    assert "makes no difference" in explorer._readout.value
    explorer._inputs["height"].value = 5
    assert "makes no difference" not in explorer._readout.value


@pytest.mark.parametrize("live", [True, False])
def test_a_slow_explorer_shows_that_it_is_working(live):
    seen = []

    def dimmed():
        return "epicourse-working" in made._box._dom_classes

    def scene(height):
        if height:
            seen.append(("Solving" in made._readout.value, dimmed()))
        return Scene("Done.", [[Curve([0, 1], [0, height], "infected")]])

    axis = Axis("x", 0, 1)
    slider = Slider("Height", 0, 1, 0.5, 0, live=live)
    made = Explorer("A line", [Panel(axis, axis)], scene, {"height": slider})
    made.set(height=1)
    assert seen == [(not live, not live)]
    assert "Done." in made._readout.value and not dimmed()


def test_the_browsers_echo_of_a_value_is_not_a_move():
    made = sir.lockdown()
    before = made._readout.value
    made._inputs["share"].value += 1e-16
    assert made._readout.value == before


def test_a_grid_writes_each_number_on_its_own_cell():
    panel = Panel(
        Axis.named("x", ["a", "b"]), Axis.named("y", ["c", "d"], downward=True)
    )
    grid = Grid([[1.5, -2], [0.01, float("nan")]], "output", 2)
    made = Explorer(
        "A table", [panel], lambda on: Scene("", [[grid]]), {"on": Switch("On")}
    )
    labels = made._canvas.labels
    assert [label.text for label in labels] == ["1.5", "−2.0", "≈0", "–"]
    (left, top), (right, _), (_, bottom), _ = (label.corner for label in labels)
    assert left < right and bottom < top


@pytest.mark.parametrize("compared", [False, True])
def test_a_pinned_dot_stays_only_if_it_is_compared(compared):
    def dot(height, tilted):
        return Scene("", [[Dots([0.5], [height], "infected", compared=compared)]])

    explorer = make(dot, baseline=Baseline("nothing"))
    explorer.pin()
    explorer.set(height=8)
    x, y = explorer._canvas._axes[0].transData.transform((0.5, 2)).round().astype(int)
    patch = pixels(explorer.png)[-y - 9 : -y + 9, x - 9 : x + 9].astype(int)
    assert ((patch[..., 0] - patch[..., 2]).max() > 30) == compared


def test_its_own_settings_can_be_set_again_at_an_end_that_is_not_round():
    explorer = Explorer(
        "", PANELS, line, {"height": Slider("Height", 0, 2 / 3, 1 / 3, 0)}
    )
    explorer.set(height=2 / 3)
    explorer.set(**explorer.settings)
    assert explorer.settings["height"] == pytest.approx(2 / 3)


def test_labels_and_messages_reach_the_picture_and_leave_no_trace():
    def scene(height, tilted):
        if height > 10:
            raise NoSolution("Too high." if tilted else "Far too high.")
        return Scene("", [[Curve([0, 1], [2, 2], "infected", "up" * tilted)]])

    explorer = make(scene, baseline=Baseline("itself"))
    start, seen = explorer.png, set()
    for height in (2, 11):
        for tilted in (False, True):
            explorer.set(height=height, tilted=tilted)
            seen.add(explorer.png)
    explorer.reset()
    assert len(seen) == 4
    assert explorer.png == start
