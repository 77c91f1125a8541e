"""A notebook as data: whether it holds anyone's own words, and its plain form."""

import hashlib
import json
import re
from pathlib import Path
from typing import Any

Notebook = dict[str, Any]

WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"
# The words of each notebook that was released before notebooks carried a seal.
UNSEALED: dict[str, str] = json.loads(
    Path(__file__).with_name("unsealed.json").read_bytes()
)
# Their own folder's name follows, so that a tab shows which of the three it is.
_NAMESAKE = re.compile(r"\b(exercises|solutions)/(\d\d_\w+?)(?:_\1)?\.ipynb")
_OUR_PAIRING = "kernelspec,jupytext,-jupytext.text_representation.jupytext_version"


def parse(content: bytes | None, name: str = ".ipynb") -> Notebook | None:
    """None for anything but a whole notebook, or the text twin of one of ours."""
    try:
        text = (content or b"").decode("utf-8-sig")
        if name.endswith(".py"):
            if _OUR_PAIRING not in text or "\n<<<<<<< " in text:
                return None
            text = _from_twin(text)
        notebook: Notebook = json.loads(text)
        words(notebook), sealed(notebook), is_paired(notebook), _outputs(notebook)
    except Exception:  # whatever is wrong with it, the file is then left alone
        return None
    return notebook


def _from_twin(text: str) -> str:
    import jupytext

    twin = jupytext.reads(text.replace("\r\n", "\n"), "py:percent")
    return str(jupytext.writes(twin, "ipynb"))


def read(path: Path) -> Notebook | None:
    return parse(path.read_bytes(), path.name) if path.is_file() else None


def as_bytes(notebook: Notebook) -> bytes:
    text = json.dumps(notebook, indent=1, ensure_ascii=False, sort_keys=True)
    return f"{text}\n".encode(errors="backslashreplace")  # half an emoji stays JSON


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:16]


def words(notebook: Notebook) -> str:
    """A digest of what is typed in the cells. Running or saving does not change it."""
    typed = [
        (cell["cell_type"], _NAMESAKE.sub(r"\1/\2.ipynb", source))
        for cell in notebook["cells"]
        if (source := "".join(cell["source"]).strip())
    ]
    return digest(json.dumps(typed).encode())


def seal(notebook: Notebook, **facts: str) -> None:
    """Note inside a notebook what the course's words are, so that edits show."""
    notebook["metadata"]["epicourse"] = {"format": 1, "words": words(notebook), **facts}


def sealed(notebook: Notebook, fact: str = "words") -> str:
    return str(notebook["metadata"].get("epicourse", {}).get(fact, ""))


def is_untouched(notebook: Notebook | None) -> bool:
    if notebook is None:
        return False
    return words(notebook) in (sealed(notebook), *UNSEALED.values())


def checks(cell: dict[str, Any]) -> list[str]:
    """The names of the exercises that a cell has checked."""
    call = r"""(?m)^[^#\n]*book\.check\(\s*["'](\w+)"""
    return re.findall(call, "".join(cell["source"]))


def is_paired(notebook: Notebook) -> bool:
    """Whether it has the pairing of the course's sources. A user's own is theirs."""
    pairing = notebook["metadata"].get("jupytext", {})
    return bool(pairing.get("notebook_metadata_filter") == _OUR_PAIRING)


def own_name(text: str) -> str:
    """The course's paths in this text, as they are in a student's folder."""
    return _NAMESAKE.sub(r"\1/\2_\1.ipynb", text)


def make_plain(notebook: Notebook) -> Notebook:
    """Unpair it, and point its links at the student's own notebooks."""
    notebook["metadata"].pop("jupytext", None)
    for cell in notebook["cells"]:
        if cell["cell_type"] == "markdown":
            linked = re.sub(
                r"\]\(\.\./[^)]+\)",
                lambda link: own_name(link[0]),
                "".join(cell["source"]),
            )
            cell["source"] = linked.splitlines(keepends=True)
    keep_stills(notebook)
    return notebook


def keep_stills(notebook: Notebook) -> None:
    """Drop each widget that has a still. Without its kernel it would show an error."""
    for data in _outputs(notebook):
        if {"image/png", "text/html"} & data.keys():
            data.pop(WIDGET_VIEW, None)


def _outputs(notebook: Notebook) -> list[dict[str, Any]]:
    outputs = (out for cell in notebook["cells"] for out in cell.get("outputs", []))
    return [output["data"] for output in outputs if "data" in output]
