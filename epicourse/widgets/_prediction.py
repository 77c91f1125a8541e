"""A question to commit to before the answer is shown."""

import math
import re
from collections.abc import Callable, Mapping
from functools import partial
from html import escape
from typing import Any, Self

import ipywidgets

from epicourse.models.errors import ParameterError
from epicourse.widgets import _html as html
from epicourse.widgets._shared import widget

# Takes a guess; gives it as shown, whether it is right, and why it was tempting.
_Judge = Callable[[Any], tuple[str, bool, str]]
_UNANSWERED = "epicourse-unanswered"


class Prediction:
    """Asks for a choice or a number, then keeps the guess beside the answer.

    Make one with `Prediction.choice` or `Prediction.number`. All text is plain text.
    In a notebook without a kernel it reads as a question with a folded answer.
    """

    def __init__(
        self,
        question: str,
        answer: str,
        explanation: str,
        tempting: Mapping[str, str],
        judge: _Judge,
    ) -> None:
        self._question = f"<p><b>Predict.</b> {escape(question)}</p>"
        self._plain = f"Predict. {question}"
        self._answer, self._explanation = answer, explanation
        self._tempting, self._judge = tempting, judge
        self._choices: dict[str, Any] = {}
        self._answered = False
        self._inputs = html.row()
        self._reveal = html.spoken()
        self._box = html.frame(
            html.text(self._question),
            self._inputs,
            self._reveal,
            kind="prediction",
        ).add_class(_UNANSWERED)

    @classmethod
    def choice(cls, question: str, choices: Mapping[str, str], *, answer: str) -> Self:
        """`choices` gives, for the answer, its reason, and for the rest, their lure."""
        if answer not in choices:
            raise ParameterError(
                f"The answer {answer!r} is not a choice. Try one of {list(choices)}."
            )
        tempting = {choice: why for choice, why in choices.items() if choice != answer}

        def judge(guess: str) -> tuple[str, bool, str]:
            if guess not in choices:
                raise ParameterError(
                    f"{guess!r} is not a choice. Try one of {list(choices)}."
                )
            return guess, guess == answer, tempting.get(guess, "")

        made = cls(question, answer, choices[answer], tempting, judge)
        made._choices = {c: html.button(c, partial(made.guess, c)) for c in choices}
        made._inputs.children = list(made._choices.values())
        return made

    @classmethod
    def number(
        cls,
        question: str,
        *,
        answer: float,
        within: float,
        limits: tuple[float, float],
        unit: str,
        explanation: str,
        too_low: str,
        too_high: str,
    ) -> Self:
        """A guess `within` this distance of the answer is right; both are shown whole.

        `too_low` and `too_high` say what tempts people to miss on each side. The
        units "day" and "week" ask for a date, which is shown as "week 39".
        """

        def shown(value: float) -> str:
            if unit in ("day", "week"):
                return f"{unit} {value:g}"
            return f"{value:g}{'' if unit == '%' else ' '}{unit}"

        def judge(guess: Any) -> tuple[str, bool, str]:
            value = _read_number(guess, unit, limits)
            if abs(value - round(answer)) <= within:
                return shown(value), True, ""
            return shown(value), False, too_low if value < answer else too_high

        tempting = {"A lower guess": too_low, "A higher guess": too_high}
        made = cls(
            question, f"about {shown(round(answer))}", explanation, tempting, judge
        )
        box = widget(
            ipywidgets.Text,
            description=f"Your guess ({unit})",
            placeholder=f"{limits[0]:g} to {limits[1]:g}",
            continuous_update=False,
            style={"description_width": "initial"},
        )
        # The browser sends the text on Enter, or when the box is left for the button.
        box.observe(lambda _: made._try(box.value), "value")
        lock = html.button("Show the answer", lambda: made._try(box.value))
        made._inputs.children = [box, lock]
        return made

    def guess(self, guess: str | float) -> None:
        """Commit to a guess and reveal the answer. The first guess stands."""
        if self._answered:
            return
        shown, right, lure = self._judge(guess)
        self._answered = True
        self._box.remove_class(_UNANSWERED)
        for control in self._inputs.children:
            control.disabled = True
        if shown in self._choices:
            self._choices[shown].button_style = "primary"
        verdict = "✓ Well predicted." if right else "✗ Not this time."
        self._reveal.value = (
            f'<div role="status"><p><b>{verdict}</b> Your guess: {escape(shown)}. '
            f"Answer: <b>{escape(self._answer)}</b>.</p>"
            + (f"<p><i>Why it was tempting.</i> {escape(lure)}</p>" if lure else "")
            + f"<p>{escape(self._explanation)}</p></div>"
        )

    def _try(self, typed: str) -> None:
        try:
            self.guess(typed)
        except ParameterError as error:
            self._reveal.value = f'<p role="alert">{escape(str(error))}</p>'

    def _repr_mimebundle_(self, **_: object) -> dict[str, Any]:
        choices = "".join(f"<li>{escape(choice)}</li>" for choice in self._choices)
        lures = "".join(
            f"<li><i>{escape(guess)}.</i> {escape(why)}</li>"
            for guess, why in self._tempting.items()
        )
        folded = (
            '<div style="border-left: 4px solid #0069a5; padding: 2px 14px">'
            + self._question
            + (f"<ul>{choices}</ul>" if choices else "")
            + "<details><summary>Decide, then open the answer</summary>"
            f"<p>Answer: <b>{escape(self._answer)}</b>. {escape(self._explanation)}</p>"
            f"<p>Why other guesses are tempting:</p><ul>{lures}</ul></details></div>"
        )
        return {"text/html": folded, "text/plain": self._plain} | html.view(self._box)


def _read_number(guess: Any, unit: str, limits: tuple[float, float]) -> float:
    """Takes 25, "25", "25%" and "2,5"."""
    text = str(guess).strip().removeprefix(unit).removesuffix(unit).strip()
    try:
        value = float(re.sub(r",(?=\d{1,2}$)", ".", text))
    except ValueError:
        value = math.nan
    if not limits[0] <= value <= limits[1]:
        typed = f"{str(guess)[:40]!r} is not a guess we can use. " if text else ""
        raise ParameterError(
            f"{typed}Type a number from {limits[0]:g} to {limits[1]:g}."
        )
    return value
