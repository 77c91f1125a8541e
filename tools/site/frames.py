"""The settings of an explorer that a reader is shown, in place of its controls."""

import tomllib
from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import Any

from epicourse.widgets import Explorer, Switch

Settings = dict[str, Any]


@cache
def listed() -> dict[str, dict[str, list[Settings]]]:
    return tomllib.loads(Path(__file__).with_suffix(".toml").read_text("utf-8"))


def extra_frames(lesson: str, view: str) -> list[Settings]:
    return listed().get(lesson, {}).get(view, [])


def frames(
    explorer: Explorer, extras: Sequence[Settings]
) -> Iterator[tuple[str, Settings]]:
    """Each button that changes something, and then the extras, with their titles."""
    start = explorer._start
    for label, settings in explorer._presets.items():
        if settings != start:
            yield label, settings
    for extra in extras:
        changes = {name: value for name, value in extra.items() if name != "button"}
        button = [extra["button"]] if "button" in extra else []
        base = explorer._presets[button[0]] if button else start
        yield "; ".join([*button, described(explorer, changes)]), base | changes


def described(explorer: Explorer, settings: Settings) -> str:
    pairs = ((explorer._controls[name], value) for name, value in settings.items())
    return "; ".join(f"{c.label}: {c._shown(value)}" for c, value in pairs)


def summarised(explorer: Explorer) -> str:
    """The settings on show, without the switches that are off."""
    on = {
        name: value
        for name, value in explorer.settings.items()
        if value or not isinstance(explorer._controls[name], Switch)
    }
    return described(explorer, on)
