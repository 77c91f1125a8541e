"""An explorer's controls, described as data."""

import math
import reprlib
from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from numbers import Real
from typing import Any

import ipywidgets

from epicourse.models.errors import ParameterError
from epicourse.widgets._shared import widget


@dataclass(frozen=True)
class Slider:
    """A number from `low` to `high`. Whole-number limits and step give whole numbers.

    Attributes:
        format: How the value is shown, such as ".1f" or ".0%".
        live: False redraws only on release, and shows that the model is being solved.
    """

    label: str
    low: float
    high: float
    step: float
    value: float
    _: KW_ONLY
    format: str = ".0f"
    live: bool = True

    def _widget(self) -> Any:
        whole = all(isinstance(n, int) for n in (self.low, self.high, self.step))
        kind = ipywidgets.IntSlider if whole else ipywidgets.FloatSlider
        return widget(
            kind,
            value=self._checked(self.value),
            min=self.low,
            max=self.high,
            step=self.step,
            description=self.label,
            readout_format=self.format,
            continuous_update=self.live,
            style={"description_width": "195px"},
            layout={"width": "auto"},
        )

    def _checked(self, value: Any) -> float:
        # A widget would move a bad value to its nearest end without a word.
        slack = 1e-6 * self.step  # an explorer's own settings are rounded
        if (
            isinstance(value, Real)
            and self.low - slack <= float(value) <= self.high + slack
        ):
            steps = (float(value) - self.low) / self.step
            if math.isclose(steps, round(steps), abs_tol=1e-6):
                return round(self.low + round(steps) * self.step, 10)
        raise ParameterError(
            f"{self.label!r} cannot be {value!r}. Try a number from {self.low:g} to "
            f"{self.high:g}, in steps of {self.step:g}."
        )

    def _shown(self, value: Any) -> str:
        return format(value, self.format)


@dataclass(frozen=True)
class Switch:
    """Something that is on or off."""

    label: str
    value: bool = False

    def _widget(self) -> Any:
        return widget(
            ipywidgets.Checkbox,
            value=self.value,
            description=self.label,
            style={"description_width": "195px"},
            layout={"width": "auto"},
        )

    def _checked(self, value: Any) -> bool:
        if isinstance(value, bool):
            return value
        raise ParameterError(f"{self.label!r} cannot be {value!r}. Try True or False.")

    def _shown(self, value: Any) -> str:
        return "yes" if value else "no"


@dataclass(frozen=True)
class Menu:
    """One of several named `options`. The scene is given its name.

    `live=False` shows that the model is being solved, as for a `Slider`.
    """

    label: str
    options: Sequence[str]
    value: str
    _: KW_ONLY
    live: bool = True

    def _widget(self) -> Any:
        return widget(
            ipywidgets.Dropdown,
            options=self.options,
            value=self._checked(self.value),
            description=self.label,
            style={"description_width": "195px"},
            layout={"width": "auto"},
        )

    def _checked(self, value: Any) -> str:
        if isinstance(value, str) and value in self.options:
            return value
        known = reprlib.repr(list(self.options))
        raise ParameterError(f"{self.label!r} cannot be {value!r}. Try one of {known}.")

    def _shown(self, value: Any) -> str:
        return str(value)


Control = Slider | Switch | Menu
