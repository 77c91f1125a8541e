"""Counts as people write them: 1,234 and 1.234 and 1 234, with gaps and footnotes."""

import re
from collections.abc import Sequence

import numpy as np
import pandas as pd
from numpy.typing import NDArray

_MISSING = {
    *("", ".", "..", "...", "…", "-", "--", "–", "—", "?", ":", "x", "na", "n/a"),
    *("n.a.", "nan", "null", "none", "nd", "n.d.", "n/d", "k.a.", "#n/a", "#nv"),
    *("missing", "unknown", "no data", "<na>", "\\n"),
}
_SPACES = re.compile(r"(?<=\d)[\s'’_](?=\d{3}(?!\d))")
_FOOTNOTE = re.compile(r"(?<=\d)\s*([*†‡]+|\[\w{1,2}\]|\s[bepr]{1,3}|\([bepr]\))$")
_FORMS = {  # by decimal mark
    mark: re.compile(
        rf"[-+]?((\d+|[1-9]\d{{0,2}}(\{group}\d\d)*(\{group}\d{{3}})+)(\{mark}\d*)?"
        rf"|\{mark}\d+)(e[-+]?\d\d?)?"
    )
    for mark, group in (".,", ",.")
}


def is_missing(text: str) -> bool:
    return text.lower() in _MISSING


def is_number(text: str) -> bool:
    bare = _bare(text)
    return any(form.fullmatch(bare) for form in _FORMS.values())


def parse(texts: Sequence[str]) -> tuple[NDArray[np.float64], list[str]]:
    """The values (NaN for none), and notes. One decimal mark holds for all."""
    bare = [_bare(text) for text in texts]
    marked = [text for text in bare if "." in text or "," in text]
    mark, notes = _decimal_mark(marked)
    group = "," if mark == "." else "."
    valid = [text if _FORMS[mark].fullmatch(text) else "nan" for text in bare]
    values = np.array([t.replace(group, "").replace(mark, ".") for t in valid], float)
    values[np.abs(values) > 1e12] = np.nan
    return values, notes


def values(cells: pd.Categorical) -> NDArray[np.float64]:
    return np.asarray(parse(cells.categories)[0][cells.codes])


def are_fractions(values: NDArray[np.float64]) -> bool:
    return bool(2 * np.sum(values % 1 > 0) > np.sum(np.abs(values) > 0))


def _bare(text: str) -> str:
    if text.isdecimal():
        return text
    text = _FOOTNOTE.sub("", _SPACES.sub("", text.lower().removeprefix("'")))
    return re.sub(r"^\(([\d.,]+)\)$|^[−–]\s?", r"-\1", text)


def _decimal_mark(marked: list[str]) -> tuple[str, list[str]]:
    fits = {
        mark: sum(bool(form.fullmatch(text)) for text in marked)
        for mark, form in _FORMS.items()
    }
    if fits["."] != fits[","] or not fits["."]:
        return ("," if fits[","] > fits["."] else "."), []
    # Every one is like 1.234. People come whole, so that is over a thousand of them.
    marked = [text for text in marked if is_number(text)]
    example = marked[0]
    used, unused = (".", ",") if "." in example else (",", ".")
    if len(marked) > 3 and all(text.endswith(f"{used}000") for text in marked):
        return used, [f"{example} is read as {example[:-4]}."]
    return unused, [f"{example} is read as {example.replace(used, '')}."]
