"""The look of the course's widgets and cards in a page."""

from collections.abc import Callable
from html import escape
from typing import Any

import ipywidgets

from epicourse.widgets import _stand_in as stand_in
from epicourse.widgets import _theme as theme
from epicourse.widgets._shared import widget

# Widgets have fixed small type unless these variables of theirs are set.
STYLE = f"""<style>
.epicourse {{ --jp-widgets-font-size: 15px; max-width: {theme.CSS_WIDTH}px;
  --epicourse-accent: #0069a5; --epicourse-on-accent: #fff; }}
[data-jp-theme-light="false"] .epicourse {{
  --epicourse-accent: #6cbcf0; --epicourse-on-accent: #111; }}
.epicourse .widget-html-content {{ line-height: 1.45; }}
.epicourse .widget-button, .epicourse .widget-upload {{
  width: auto; height: auto; min-height: 30px;
  white-space: normal; line-height: 1.3; padding: 4px 12px; border-radius: 4px; }}
.epicourse .widget-upload {{ align-self: flex-start; }}
.epicourse .widget-button:disabled {{ opacity: 0.75; }}
.epicourse .widget-button.mod-primary {{ opacity: 1;
  background: var(--epicourse-accent); color: var(--epicourse-on-accent); }}
.epicourse .epicourse-tool {{ background: none; border: 1px solid #8a8a8a; }}
.epicourse .widget-readout {{ min-width: 56px; max-width: 56px; }}
.epicourse .widget-slider .noUi-handle {{
  background: var(--epicourse-accent); border-color: var(--epicourse-accent); }}
.epicourse-prediction .widget-button:not(.mod-primary) {{
  background: var(--jp-layout-color0); border: 1px solid var(--epicourse-accent); }}
.epicourse-working img {{ opacity: 0.35; }}
.epicourse-prediction {{ border-left: 4px solid var(--epicourse-accent);
  padding: 4px 14px; background: rgba(0, 105, 165, 0.06); }}
</style>"""
_MANY_SWITCHES = 6


def button(label: str, action: Callable[[], object]) -> Any:
    made = widget(ipywidgets.Button, description=label)
    made.on_click(lambda _: action())
    return made


def text(markup: str = "") -> Any:
    return widget(ipywidgets.HTML, markup)


def spoken() -> Any:
    """Text that the lecture view has screen readers announce when it changes."""
    return text().add_class("epicourse-spoken")


def row(*children: Any) -> Any:
    return widget(ipywidgets.HBox, children, layout={"flex_flow": "row wrap"})


def control_grids(controls: list[Any]) -> list[Any]:
    """Two columns of controls. Many switches get narrow columns of their own."""

    def grid(children: list[Any], letters: int) -> Any:
        narrowest = f"min({letters} * var(--jp-widgets-font-size), 100%)"
        columns = f"repeat(auto-fit, minmax({narrowest}, 1fr))"
        layout = {"grid_template_columns": columns}
        return widget(ipywidgets.GridBox, children, layout=layout)

    switches = [c for c in controls if isinstance(c, ipywidgets.Checkbox)]
    if len(switches) < _MANY_SWITCHES:
        return [grid(controls, 25)]
    for switch in switches:
        switch.indent = False
    others = [c for c in controls if c not in switches]
    letters = 12 if len(switches) > _MANY_SWITCHES else 18  # rows of five, or of three
    return [grid(others, 25), grid(switches, letters)]


def frame(*children: Any, kind: str, caption: str = "") -> Any:
    """An Image has no alt text, so the lecture view makes it from a hidden caption."""
    hidden = f'<span class="epicourse-caption">{escape(caption)}</span>{STYLE}'
    style = widget(ipywidgets.HTML, hidden, layout={"display": "none"})
    box = widget(ipywidgets.VBox, [style, *children])
    return box.add_class("epicourse").add_class(f"epicourse-{kind}")


def view(box: Any, alt: str = "") -> dict[str, Any]:
    """The entries of a mime bundle that show a widget where there is a kernel."""
    reference = {"version_major": 2, "version_minor": 0, "model_id": box.model_id}
    entries: dict[str, Any] = {"application/vnd.jupyter.widget-view+json": reference}
    if stand_in.in_lecture_view():
        entries[stand_in.MIME_TYPE] = stand_in.of(box, alt)
    return entries
