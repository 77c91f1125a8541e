"""Fetch the public files, and stand aside where they are missing."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import wraps
from html import escape
from typing import TypeVar

from epicourse.evidence import _download as download
from epicourse.evidence._sources import SOURCES
from epicourse.models.errors import DataError

Shown = TypeVar("Shown")


@dataclass(frozen=True, repr=False)
class Note:
    """Plain text in a box. `details` fold away under it, unless it is `urgent`."""

    text: str
    details: tuple[str, ...] = ()
    urgent: bool = False

    def __repr__(self) -> str:
        return "\n".join([self.text, *self.details])

    def _repr_html_(self) -> str:
        html = escape(self.text)
        lines = "".join(f"<div>{escape(line)}</div>" for line in self.details)
        if lines:
            html = f"<summary>{html}</summary>{lines}"
            html = f"<details{' open' * self.urgent}>{html}</details>"
        style = (
            "border-left: 4px solid #767676; padding: 6px 14px; overflow-wrap: anywhere"
        )
        # The classes keep MathJax from reading a folder's name as maths.
        kinds = "epicourse-note tex2jax_ignore mathjax_ignore"
        return f'<div class="{kinds}" style="{style}">{html}</div>'


def get_the_data() -> Note:
    """Fetch any of the ten public files that are not here yet, and credit them."""
    try:
        download.fetch()
    except DataError as error:
        text = (
            "The real data could not all be fetched. The rest of the lesson still runs."
        )
        return Note(text, tuple(str(error).splitlines()), urgent=True)
    terms = {f"{source.credit}. {source.terms}": None for source in SOURCES.values()}
    return Note(
        "The data are here. Open this line for their sources and terms.", (*terms,)
    )


def with_data(view: Callable[[], Shown]) -> Callable[[], Shown | Note]:
    """Nothing made up ever takes the place of a missing file."""

    @wraps(view)
    def shown() -> Shown | Note:
        try:
            return view()
        except DataError as error:
            return Note(f"{error} Then open this lesson again.")

    return shown
