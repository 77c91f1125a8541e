"""What a check says about an answer."""

import sys
from dataclasses import dataclass
from enum import Enum
from html import escape
from typing import Any


class Outcome(Enum):
    NOT_STARTED = "Not started"
    WRONG_TYPE = "Wrong kind of answer"
    ERROR = "Error"
    SLIP = "Not quite"
    WRONG = "Not yet"
    RIGHT = "Right"


_LOOKS = {
    Outcome.NOT_STARTED: ("○", "#767676"),
    Outcome.WRONG_TYPE: ("△", "#b87700"),
    Outcome.ERROR: ("!", "#c62828"),
    Outcome.SLIP: ("✗", "#b87700"),
    Outcome.WRONG: ("✗", "#b87700"),
    Outcome.RIGHT: ("✓", "#00875f"),
}


@dataclass(frozen=True, repr=False)
class Verdict:
    """An outcome and its advice. It is true only if the answer is right."""

    outcome: Outcome
    message: str

    def __bool__(self) -> bool:
        return self.outcome is Outcome.RIGHT

    def __repr__(self) -> str:
        return f"{heading(self.outcome)}. {self.message}"

    def _repr_html_(self) -> str:
        body = f"<b>{heading(self.outcome)}.</b> {as_text(self.message)}"
        return card(body, _LOOKS[self.outcome][1])

    def _repr_mimebundle_(
        self, **_: object
    ) -> tuple[dict[str, str], dict[str, object]]:
        """Note the cell that this judged, so that a hand-in can show a later edit."""
        shell = notebook_shell()
        cells = shell.history_manager.input_hist_raw if shell else [""]
        return {}, {"epicourse": {"checked": cells[-1]}} if cells[-1] else {}


def notebook_shell() -> Any:
    """None outside IPython, which is then not worth importing."""
    return sys.modules["IPython"].get_ipython() if "IPython" in sys.modules else None


def heading(outcome: Outcome) -> str:
    return f"{_LOOKS[outcome][0]} {outcome.value}"


def as_text(text: str) -> str:
    """HTML that shows this text as it is, neither as markup nor as maths."""
    # MathJax looks for its delimiters within one element at a time.
    apart = escape(text).replace("\\", "<span>\\</span>")
    return apart.replace("$", "<span>$</span>")


def card(html: str, colour: str) -> str:
    style = f"border-left: 4px solid {colour}; padding: 6px 12px; line-height: 1.5"
    return f'<div style="{style}; background: {colour}12">{html}</div>'
