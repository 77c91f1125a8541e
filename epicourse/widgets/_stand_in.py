"""Plain HTML that holds a widget's place in the lecture view until it comes alive.

The template's stand-in.css gives each part the size of the widget that replaces it.
"""

import base64
import os
import struct
from html import escape
from typing import Any

import ipywidgets

MIME_TYPE = "text/vnd.epicourse.stand-in+html"


def in_lecture_view() -> bool:
    """Whether Voilà runs this kernel, so that no output is ever saved in a notebook."""
    return "VOILA_KERNEL_ID" in os.environ


def picture(png: bytes, alt: str) -> str:
    """With its size, so that its place is kept while the browser decodes it."""
    width, height = struct.unpack(">II", png[16:24])
    source = f"data:image/png;base64,{base64.b64encode(png).decode()}"
    return f'<img src="{source}" alt="{escape(alt)}" width="{width}" height="{height}">'


def of(widget: Any, alt: str) -> str:
    """The widget's pictures and text, and the names of its controls."""
    if widget.layout.display == "none":
        return ""
    kind, style = "control", ""
    if isinstance(widget, ipywidgets.Image):
        return picture(bytes(widget.value), alt)
    if isinstance(widget, ipywidgets.HTML):
        kind, content = "text", widget.value
    elif isinstance(widget, ipywidgets.Box):
        kind = "row" if isinstance(widget, ipywidgets.HBox) else "column"
        content = "".join(of(child, alt) for child in widget.children)
        if columns := widget.layout.grid_template_columns:
            kind, style = "grid", f' style="grid-template-columns: {columns}"'
    else:
        content = escape(widget.description)
        if isinstance(widget, ipywidgets.Button | ipywidgets.FileUpload):
            kind = "button"
    names = [kind, *(name.removeprefix("epicourse-") for name in widget._dom_classes)]
    classes = " ".join(f"stand-in-{name}" for name in names)
    if kind == "button":  # so that it has a button's font
        return f'<button class="{classes}" disabled>{content}</button>'
    return f'<div class="{classes}"{style}>{content}</div>'
