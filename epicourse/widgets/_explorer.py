"""Controls above one figure that redraws as they move."""

from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache, partial
from html import escape
from typing import Any

import ipywidgets

from epicourse.models.errors import NoSolution, ParameterError
from epicourse.widgets import _html as html
from epicourse.widgets import _shared as shared
from epicourse.widgets import _theme as theme
from epicourse.widgets._artists import Role
from epicourse.widgets._canvas import Canvas
from epicourse.widgets._controls import Control
from epicourse.widgets._marks import Panel, Scene
from epicourse.widgets._png import Bundle, decode, still
from epicourse.widgets._stand_in import in_lecture_view

Settings = Mapping[str, Any]

_WORKING = "epicourse-working"
_NO_EFFECT = "With the other controls as they are, that move makes no difference."


class Baseline:
    """The faint run to compare with: the current settings, with these replaced.

    `Baseline("No lockdown", share=0)` follows every control but the share.
    """

    def __init__(self, name: str, /, **settings: Any) -> None:
        self.name, self.settings = name, settings


class Explorer:
    """A live figure. In a notebook without a kernel it shows its picture.

    Args:
        caption: The figure's one claim.
        panels: The axes, side by side. They never move.
        scene: Takes the controls' values by name, and returns what to draw.
        controls: Sliders, switches and menus, by the name of their `scene` argument.
        presets: Settings by button label. Controls left out return to their start.
        baseline: The faint run. By default it is the starting settings.

    If `scene` raises for the starting settings, so does this. Later failures are shown
    in place of the curves, and kept in `message`.
    """

    def __init__(
        self,
        caption: str,
        panels: Sequence[Panel],
        scene: Callable[..., Scene],
        controls: Mapping[str, Control],
        *,
        presets: Mapping[str, Settings] | None = None,
        baseline: Baseline | None = None,
    ) -> None:
        self._controls = dict(controls)
        self._start = self._checked({name: c.value for name, c in controls.items()})
        self._presets = {
            label: self._start | self._checked(settings)
            for label, settings in (presets or {}).items()
        }
        self._baseline = baseline or Baseline("the starting settings", **self._start)
        # Room for the current run and its baseline, which seldom changes.
        self._scene = lru_cache(maxsize=4)(scene)
        self._canvas = Canvas(caption, panels)
        self._pinned: Scene | None = None
        self._current: Scene | None = None
        self._message = ""
        self._holding = False
        self._slow = not all(getattr(c, "live", True) for c in controls.values())
        self._build_widgets()
        self._draw()
        self._show()

    @property
    def settings(self) -> dict[str, Any]:
        """The controls' values, by name."""
        # The browser sends 0.30000000000000004 for 0.3.
        return {
            name: round(widget.value, 10)
            if isinstance(widget.value, float)
            else widget.value
            for name, widget in self._inputs.items()
        }

    @property
    def sentence(self) -> str:
        """The key numbers of the run on show; empty after a failure."""
        return self._current.sentence if self._current else ""

    @property
    def message(self) -> str:
        """Why there is no run on show; empty when there is one."""
        return self._message

    @property
    def png(self) -> bytes:
        """The picture on show."""
        return bytes(self._image.value)

    def set(self, **settings: Any) -> None:
        """Move any number of controls, then draw once."""
        checked = self._checked(settings)
        self._holding = True
        try:
            for name, value in checked.items():
                self._inputs[name].value = value
        finally:
            self._holding = False
        self._redraw()

    def reset(self) -> None:
        """Return to the starting settings, with nothing pinned."""
        self._pinned = None
        self.set(**self._start)

    def pin(self) -> None:
        """Keep the run on show in the picture, in place of any pinned before."""
        self._pinned = self._current or self._pinned
        self._redraw()

    def _checked(self, settings: Settings) -> dict[str, Any]:
        for name in settings.keys() - self._controls.keys():
            known = ", ".join(self._controls)
            raise ParameterError(f"There is no control {name!r}. Try one of: {known}.")
        return {k: self._controls[k]._checked(value) for k, value in settings.items()}

    def _build_widgets(self) -> None:
        self._inputs = {name: c._widget() for name, c in self._controls.items()}
        for widget in self._inputs.values():
            widget.observe(self._moved, "value")
        self._preset_buttons = {
            label: html.button(label, partial(self.set, **settings))
            for label, settings in self._presets.items()
        }
        self._image = shared.widget(
            ipywidgets.Image, layout={"width": "100%", "margin": "4px 0 0"}
        )
        self._readout = html.spoken()
        self._box = html.frame(
            *html.control_grids(list(self._inputs.values())),
            html.row(
                *self._preset_buttons.values(),
                html.button("Pin this run", self.pin).add_class("epicourse-tool"),
                html.button("Reset", self.reset).add_class("epicourse-tool"),
            ),
            self._image,
            self._readout,
            kind="explorer",
            caption=self._canvas.caption,
        )

    def _moved(self, _: object) -> None:
        # After a Reset the browser may send the same value back, rounded differently.
        if self._holding or self.settings == self._shown_settings:
            return
        before = self.png, self.sentence
        self._redraw()
        if before == (self.png, self.sentence) and not self._message:
            self._readout.value += f"<div><i>{_NO_EFFECT}</i></div>"

    def _redraw(self) -> None:
        if self._slow:
            self._box.add_class(_WORKING)  # on the image, this would reload it
            self._readout.value = '<div role="status"><b>Solving…</b></div>'
        # Voilà shows nothing at all of an exception in a callback, so catch every kind.
        try:
            self._draw()
        except Exception as error:
            expected = isinstance(error, ParameterError | NoSolution)
            fault = f"Something went wrong: {type(error).__name__}: {error}"
            self._message = (str(error) if expected else "") or fault
            self._current = None
            self._png = self._canvas.draw_message(self._message)
        self._show()

    def _scenes(self, settings: Settings) -> dict[Role, Scene]:
        scenes = {Role.CURRENT: self._scene(**settings)}
        if (baseline := {**settings, **self._baseline.settings}) != settings:
            scenes[Role.BASELINE] = self._scene(**baseline)
        return scenes | ({Role.PINNED: self._pinned} if self._pinned else {})

    def _names(self) -> dict[Role, str]:
        return {Role.BASELINE: f"Faint: {self._baseline.name}", Role.PINNED: "Pinned"}

    def _draw(self) -> None:
        scenes = self._scenes(self.settings)
        self._png = self._canvas.draw(scenes, self._names())
        self._current, self._message = scenes[Role.CURRENT], ""

    def _show(self) -> None:
        self._image.value = self._png
        self._box.remove_class(_WORKING)
        if self._message:
            style = f"color: var(--jp-error-color0, {theme.ALERT})"
            text = f'<div role="alert" style="{style}">{escape(self._message)}</div>'
        else:
            text = f'<div role="status">{escape(self.sentence)}</div>'
        if self._pinned:
            text += f"<div><i>Pinned: {escape(self._pinned.sentence)}</i></div>"
        self._readout.value = text
        self._shown_settings = settings = self.settings
        for label, button in self._preset_buttons.items():
            button.button_style = "primary" if self._presets[label] == settings else ""

    def _repr_mimebundle_(self, **_: object) -> Bundle:
        finding = self._message or self.sentence
        alt = f"{self._canvas.caption}. {finding}"
        if in_lecture_view():
            return {"text/plain": alt} | html.view(self._box, alt), {}
        settings = "; ".join(
            f"{self._controls[name].label}: {self._controls[name]._shown(value)}"
            for name, value in self.settings.items()
        )
        data, metadata = still(
            decode(self._png),
            [finding, f"Controls, live when the notebook is run. {settings}."],
            alt,
        )
        return data | html.view(self._box), metadata
