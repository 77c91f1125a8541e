"""One lesson's exercises, and how far the student has got with them."""

import importlib
import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from epicourse.feedback._exercise import Exercise, Rejected, is_blank
from epicourse.feedback._renamed import with_old_names
from epicourse.feedback._student_code import Interrupted, line_of
from epicourse.feedback._verdict import (
    Outcome,
    Verdict,
    as_text,
    card,
    heading,
    notebook_shell,
)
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
_NOT_RUN = "○ Not run yet"
_RUN_AGAIN = (
    "An answer counts once its cell has run. If you have reopened this notebook or "
    "restarted its kernel, run your answers again: choose Run, then Run All Cells."
)
# By lesson, and outside any one Workbook, so that the first cell can be run again.
_PROGRESS: dict[str, dict[str, Outcome]] = {}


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
        self._exercises: Mapping[str, Exercise] = with_old_names(
            lesson, module.EXERCISES
        )
        self._names = [n for n, one in self._exercises.items() if not one.replaced_by]
        if lesson not in _PROGRESS and (shell := notebook_shell()):
            shell.events.register("post_run_cell", self._after_cell)
        self._outcomes = _PROGRESS.setdefault(lesson, {})

    def check(self, name: str, answer: Any) -> Verdict:
        """Judge an answer. Whatever is passed, this returns advice.

        Only an interrupt raises, so that it still stops the cells that are waiting.
        """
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
        """Each exercise with the outcome of its latest check in this kernel."""
        done = sum(outcome is Outcome.RIGHT for outcome in self._outcomes.values())
        total = f"{done} of {len(self._names)} done"
        states = {name: heading(outcome) for name, outcome in self._outcomes.items()}
        lines = [
            f"{self._exercises[name].title}: {states.get(name, _NOT_RUN)}"
            for name in self._names
        ]
        advice = _RUN_AGAIN * (len(states) < len(self._names))
        items = "".join(f"<li>{as_text(line)}</li>" for line in lines)
        text = "\n".join([total, *lines, advice]).strip()
        return _Note(text, f"<b>{total}</b><ol>{items}</ol>{advice}")

    def _after_cell(self, ran: Any) -> None:
        """An answer that fails on the way to its check is no longer right."""
        if ran and not ran.success:
            for name in re.findall(r"""\.check\(\s*["'](\w+)""", ran.info.raw_cell):
                if exercise := self._exercises.get(name):
                    self._outcomes[exercise.replaced_by or name] = Outcome.ERROR

    def _unknown(self, name: object) -> Verdict | None:
        if isinstance(name, str) and name in self._exercises:
            return None
        names = ", ".join(f'"{known}"' for known in self._names)
        return Verdict(
            Outcome.ERROR, f"No exercise is called {name!r}. Try one of {names}."
        )


def _judge(exercise: Exercise, answer: Any) -> Verdict:
    try:
        if is_blank(answer):
            none = "Your answer is None, which is no value. " * (answer is None)
            message = f"{none}Replace the ... with your answer."
            raise Rejected(Outcome.NOT_STARTED, message)
        exercise.answer.judge(answer)
    except Rejected as rejected:
        return Verdict(rejected.outcome, rejected.message)
    except KeyboardInterrupt as interrupt:
        raise Interrupted(
            f"You interrupted the check{line_of(interrupt)}. Your work is safe. Run "
            "the cell again when you are ready."
        ) from None
    except Exception as error:
        reason = f"{type(error).__name__}: {error}"
        return Verdict(Outcome.ERROR, f"Your answer could not be checked ({reason}).")
    return Verdict(Outcome.RIGHT, exercise.praise)
