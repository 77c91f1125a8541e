"""One lesson's exercises, and how far the student has got with them."""

import importlib
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from epicourse.feedback._exercise import Exercise, Rejected, is_blank
from epicourse.feedback._verdict import Outcome, Verdict, as_text, card, heading
from epicourse.models.errors import ParameterError

_LESSONS = {
    "01_sir": "_sir",
    "02_lockdowns": "_lockdowns",
    "03_contacts": "_contacts",
    "04_distancing": "_distancing",
    "05_sir_macro": "_sir_macro",
    "06_containment": "_containment",
    "07_supply": "_supply",
    "08_protocols": "_protocols",
    "09_evidence": "_evidence",
    "10_capstone": "_capstone",
}
_GREY = "#767676"


@dataclass(frozen=True, repr=False)
class _Note:
    text: str
    html: str

    def __repr__(self) -> str:
        return self.text

    def _repr_html_(self) -> str:
        return card(self.html, _GREY)


class Workbook:
    """The checks and hints of one lesson's exercises.

    >>> book = Workbook("01_sir")
    >>> book.check("worst_overshoot", ...)
    ○ Not started. Replace the ... with your answer.
    """

    def __init__(self, lesson: str) -> None:
        if lesson not in _LESSONS:
            raise ParameterError(
                f"There are no exercises for {lesson!r}. Try one of {list(_LESSONS)}."
            )
        module = importlib.import_module(f"epicourse.feedback.{_LESSONS[lesson]}")
        self._exercises: Mapping[str, Exercise] = module.EXERCISES
        self._outcomes = {
            name: Outcome.NOT_STARTED
            for name, exercise in self._exercises.items()
            if not exercise.replaced_by
        }

    def check(self, name: str, answer: Any) -> Verdict:
        """Judge an answer. Whatever is passed, this returns advice and never raises."""
        if (unknown := self._unknown(name)) is not None:
            return unknown
        exercise = self._exercises[name]
        verdict = _judge(exercise, answer)
        # An older notebook's answer counts for the successor, so it can still finish.
        self._outcomes[exercise.replaced_by or name] = verdict.outcome
        return verdict

    def hint(self, name: str) -> object:
        """The exercise's hints, each folded inside the one before."""
        if (unknown := self._unknown(name)) is not None:
            return unknown
        hints, html = self._exercises[name].hints, ""
        for number, hint in reversed(list(enumerate(hints, 1))):
            summary = f"<summary>Hint {number} of {len(hints)}</summary>"
            html = f"<details>{summary}<p>{as_text(hint)}</p>{html}</details>"
        return _Note(f"{len(hints)} hints are folded here in a notebook.", html)

    def summary(self) -> object:
        """Each exercise with the outcome of its latest check."""
        done = sum(outcome is Outcome.RIGHT for outcome in self._outcomes.values())
        total = f"{done} of {len(self._outcomes)} done"
        lines = [
            f"{self._exercises[name].title}: {heading(outcome)}"
            for name, outcome in self._outcomes.items()
        ]
        items = "".join(f"<li>{as_text(line)}</li>" for line in lines)
        return _Note("\n".join([total, *lines]), f"<b>{total}</b><ol>{items}</ol>")

    def _unknown(self, name: object) -> Verdict | None:
        if isinstance(name, str) and name in self._exercises:
            return None
        names = ", ".join(f'"{known}"' for known in self._outcomes)
        return Verdict(
            Outcome.ERROR, f"No exercise is called {name!r}. Try one of {names}."
        )


def _judge(exercise: Exercise, answer: Any) -> Verdict:
    try:
        if is_blank(answer):
            raise Rejected(Outcome.NOT_STARTED, "Replace the ... with your answer.")
        exercise.answer.judge(answer)
    except Rejected as rejected:
        return Verdict(rejected.outcome, rejected.message)
    except Exception as error:
        reason = f"{type(error).__name__}: {error}"
        return Verdict(Outcome.ERROR, f"Your answer could not be checked ({reason}).")
    return Verdict(Outcome.RIGHT, exercise.praise)
