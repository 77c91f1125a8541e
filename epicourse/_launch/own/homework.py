"""A notebook as one HTML file to hand in: JupyterLab's export to "Homework".

The page has no script and asks for nothing, so it is safe for a marker to open.
"""

import base64
import mimetypes
import re
from html import escape
from pathlib import Path
from typing import Any
from urllib.parse import unquote

import mistune
from bs4 import BeautifulSoup
from latex2mathml.converter import convert
from nbconvert.exporters import Exporter
from nbconvert.filters import strip_ansi
from nbformat import NotebookNode
from pygments import highlight
from pygments.formatters import HtmlFormatter
from pygments.lexers import PythonLexer

from epicourse._launch.own.notebook import checks

# Maths opens and closes against its content, and is not a price followed by a word.
_MATHS = (
    r"\$\$(?P<display>[^$]+)\$\$"
    r"|\$(?![\s$]|\d[\w,.]*\s+[A-Za-z]{2})(?P<inline>[^$]*[^\s$\\])\$(?!\d)"
)
_HINTS = re.compile(r"book\.hint\([^)]*\)")
_ACTIVE = "script style link meta base iframe object embed form plaintext".split()  # noqa: SIM905
_PICTURES = ("image/png", "image/jpeg", "image/svg+xml")
_PAGE = """<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8"><title>{title}</title>
<meta http-equiv="Content-Security-Policy"
 content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width">
<style>
body {{ font: 16px/1.55 system-ui, sans-serif; color: #222; background: #fff;
  max-width: 52em; margin: 2em auto; padding: 0 1em; }}
pre, .written {{ white-space: pre-wrap; overflow-wrap: anywhere; }}
.highlight {{ padding: 1px 12px; border-radius: 4px; }}
.output {{ margin: 8px 0; overflow-x: auto; }}
.written {{ border: 2px solid #0069a5; border-radius: 4px; padding: 12px; }}
.warning {{ background: #fff4d6; padding: 6px 12px; }}
img {{ max-width: 100%; height: auto; }}
table {{ border-collapse: collapse; }}
th, td {{ border-bottom: 1px solid #ccc; padding: 4px 10px; }}
{colours}
</style></head><body><main>
{cells}
</main></body></html>
"""


class Homework(Exporter):
    """Shows the notebook as it was saved. It runs nothing, and drops no answer."""

    export_from_notebook = "Homework"
    output_mimetype = "text/html"

    def _file_extension_default(self) -> str:
        return ".html"

    def from_notebook_node(  # type: ignore[override]
        self, nb: NotebookNode, resources: Any = None, **_: Any
    ) -> tuple[str, dict[str, Any]]:
        resources = self._init_resources(resources)
        folder = Path(resources["metadata"].get("path", ""))
        page = _PAGE.format(
            title=escape(resources["metadata"]["name"]),
            colours=HtmlFormatter().get_style_defs(".highlight"),
            cells="\n".join(_inert(_cell(c, nb.cells), c, folder) for c in nb.cells),
        )
        return page.encode(errors="replace").decode(), resources


def _cell(cell: NotebookNode, cells: list[NotebookNode]) -> str:
    if cell.cell_type == "markdown":
        return _markdown(cell.source)
    if cell.cell_type == "raw":
        if not cell.source.strip():
            return _warning("Nothing is written here.")
        return f'<div class="written">{escape(cell.source.strip())}</div>'
    if not cell.source.strip() or _HINTS.fullmatch(cell.source.strip()):
        return ""
    if cell.source.strip() == "book.summary()":
        return _score(cells)
    parts = [highlight(cell.source, PythonLexer(), HtmlFormatter())]
    parts += [f'<div class="output">{_output(output)}</div>' for output in cell.outputs]
    if doubt := _doubt(cell):
        parts.append(_warning(doubt))
    return "".join(parts)


def _doubt(cell: NotebookNode) -> str:
    if checks(cell) and not cell.outputs:
        return "This answer has not been checked."
    for output in cell.outputs:
        checked = output.get("metadata", {}).get("epicourse", {}).get("checked")
        if checked and checked.strip() != cell.source.strip():
            return "This answer was changed after it was checked."
    return ""


def _score(cells: list[NotebookNode]) -> str:
    """From the verdicts on the page, since the notebook's summary may be older."""
    right: dict[str, bool] = {}
    for cell in (cell for cell in cells if cell.cell_type == "code"):
        shown = (out.get("data", {}).get("text/plain", "") for out in cell.outputs)
        passed = any(text.startswith("✓") for text in shown) and not _doubt(cell)
        for name in checks(cell):
            right[name] = right.get(name, False) or passed
    return f"<p><b>{sum(right.values())} of {len(right)} done,</b> as marked above.</p>"


def _warning(text: str) -> str:
    return f'<p class="warning">{text}</p>'


def _output(output: NotebookNode) -> str:
    data = output.get("data", {})
    text = output.get("text") or data.get("text/plain", "")
    for kind in data.keys() & _PICTURES:
        encoded = data[kind]
        if kind == "image/svg+xml":
            encoded = base64.b64encode(encoded.encode()).decode()
        return f'<img src="data:{kind};base64,{escape(encoded)}" alt="{escape(text)}">'
    if "text/html" in data:
        return str(data["text/html"])
    for kind in data.keys() & {"text/markdown", "text/latex"}:
        return _markdown(data[kind])
    if output.output_type == "error":
        text = f"{output.ename}: {output.evalue}"
    return f"<pre>{escape(strip_ansi(text))}</pre>"


def _markdown(text: str) -> str:
    # It would take a pasted picture's address as harmful. `_inert` sees to addresses.
    html = mistune.HTMLRenderer(escape=True, allow_harmful_protocols=True)
    render = mistune.create_markdown(renderer=html, plugins=["table", _maths])
    return str(render(text))


def _maths(md: Any) -> None:
    def parse(_: object, match: re.Match[str], state: Any) -> int:
        try:
            kind = "block" if match["display"] else "inline"
            shown = convert(match["display"] or match["inline"], display=kind)
        except Exception:  # a slip in a formula must not stop a hand-in
            shown = f"<code>{escape(match[0])}</code>"
        state.append_token({"type": "maths", "raw": shown})
        return match.end()

    md.inline.register("maths", _MATHS, parse, before="codespan")
    md.renderer.register("maths", lambda _, shown: shown)


def _inert(html: str, cell: NotebookNode, folder: Path) -> str:
    """With its tags closed, its pictures inside it, and nothing that acts or leads."""
    part = BeautifulSoup(html, "html.parser")
    for element in part.find_all(_ACTIVE):
        element.decompose()
    for link in part.find_all("a"):
        if not str(link.get("href")).startswith(("https://", "http://")):
            link.unwrap()
    for picture in part.find_all("img"):
        if source := _embedded(str(picture.get("src")), cell, folder):
            picture["src"] = source
        else:
            picture.replace_with(f"[A picture that is not here: {picture.get('src')}]")
    return str(part)


def _embedded(source: str, cell: NotebookNode, folder: Path) -> str:
    if source.startswith("data:"):
        return source
    name = unquote(source)
    attached = cell.get("attachments", {}).get(name.removeprefix("attachment:"), {})
    for kind, encoded in attached.items():
        return f"data:{kind};base64,{encoded}"
    path, kind = (folder / name).resolve(), mimetypes.guess_type(name)[0] or ""
    near = path.is_relative_to(folder.resolve().parent)
    if kind.startswith("image/") and near and path.is_file():
        return f"data:{kind};base64,{base64.b64encode(path.read_bytes()).decode()}"
    return ""
