"""One model for each distinct layout and style. Never change one that you are given.

Left alone, every widget makes its own two, and a page must fetch and build them all.
"""

from typing import Any

import ipywidgets

_made: dict[tuple[Any, ...], Any] = {}


def widget(
    kind: Any,
    *arguments: Any,
    layout: dict[str, str] | None = None,
    style: dict[str, str] | None = None,
    **traits: Any,
) -> Any:
    """`kind(*arguments, ...)`, with a layout and a style that other widgets share."""
    if hasattr(kind, "style"):
        traits["style"] = _one(kind.style.klass, style or {})
    return kind(*arguments, layout=_one(ipywidgets.Layout, layout or {}), **traits)


def _one(kind: Any, traits: dict[str, str]) -> Any:
    key = (kind, *sorted(traits.items()))
    if key not in _made or _made[key].comm is None:  # `Widget.close_all` closes these
        _made[key] = kind(**traits)
    return _made[key]
