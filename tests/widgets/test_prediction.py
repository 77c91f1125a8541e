import pytest

from epicourse import ParameterError
from epicourse.widgets import Prediction


def choice():
    choices = {"Up": "Up is a lure.", "Down": "Down is the truth."}
    return Prediction.choice("Which way?", choices, answer="Down")


def number():
    return Prediction.number(
        "How many?",
        answer=10.7,
        within=2,
        limits=(0, 100),
        unit="%",
        explanation="Because.",
        too_low="Low lure.",
        too_high="High lure.",
    )


def on_show(prediction):
    return " ".join(getattr(part, "value", "") for part in prediction._box.children)


def test_the_answer_is_hidden_until_a_guess_and_the_first_guess_stands():
    prediction = choice()
    assert "truth" not in on_show(prediction)
    prediction._choices["Up"].click()
    prediction.guess("Down")
    for words in ("Your guess: Up", "<b>Down</b>", "is a lure", "the truth", "✗"):
        assert words in on_show(prediction)
    assert all(button.disabled for button in prediction._choices.values())


@pytest.mark.parametrize(
    ("typed", "shown", "words"),
    [
        ("12", "12%", "✓"),
        (" 9 % ", "9%", "✓"),
        ("2,5", "2.5%", "Low lure."),
        ("40", "40%", "High lure."),
    ],
)
def test_a_typed_number_is_kept_beside_the_answer(typed, shown, words):
    prediction = number()
    prediction._inputs.children[0].value = typed
    page = on_show(prediction)
    assert f"Your guess: {shown}. Answer: <b>about 11%</b>" in page
    assert words in page
    assert ("lure" in page) == (words != "✓")


@pytest.mark.parametrize("typed", ["", "many", "nan", "101", "-1", "<img src=x>"])
def test_a_guess_that_is_no_use_reveals_nothing_and_can_be_retyped(typed):
    prediction = number()
    box, button = prediction._inputs.children
    box.value = typed
    button.click()
    assert "Type a number from 0 to 100" in on_show(prediction)
    assert "Because" not in on_show(prediction)
    assert "<img" not in on_show(prediction)
    box.value = "11"
    assert "Because" in on_show(prediction)


@pytest.mark.parametrize(("make", "secret"), [(choice, "truth"), (number, "about 11")])
def test_without_a_kernel_the_answer_is_folded(make, secret):
    bundle = make()._repr_mimebundle_()
    question, folded = bundle["text/html"].split("<details>")
    assert "?" in question
    assert secret in folded
    assert "lure" in folded
    assert secret not in question + bundle["text/plain"]


def test_an_answer_or_guess_must_be_a_choice():
    with pytest.raises(ParameterError, match="Try"):
        Prediction.choice("?", {"Up": ""}, answer="Down")
    with pytest.raises(ParameterError, match="Try"):
        choice().guess("Sideways")


def test_a_date_is_shown_as_one():
    reasons = dict.fromkeys(("explanation", "too_low", "too_high"), "Because.")
    asked = Prediction.number(
        "When?", answer=39, within=3, limits=(0, 99), unit="week", **reasons
    )
    asked.guess("week 50")
    assert "Your guess: week 50. Answer: <b>about week 39" in asked._reveal.value
