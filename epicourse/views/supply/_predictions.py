"""The lesson's predictions. Their numbers come from the model, not from this text."""

from epicourse._published._falls import days_lost, fall
from epicourse._published.bcg2020_economy import solved
from epicourse.views.supply._lockdowns import gains
from epicourse.views.supply._production import inaction
from epicourse.widgets import Prediction


def predict_idle_machines() -> Prediction:
    fixed, free = fall(inaction(resting=False)), fall(inaction())
    return Prediction.choice(
        f"With machines run as usual, output falls by {fixed:.0%} in the worst month. "
        "Now let firms choose how hard to run them. What happens to that fall?",
        {
            "It shrinks": "Machines seem able to stand in for missing workers. But "
            "they need workers to run them, and core goods to work on.",
            "It stays the same": "The machines are all still there. But running them "
            "costs something, and they now yield less.",
            "It grows": f"It grows to {free:.0%}. A machine that is short of hands and "
            "of power is not worth running, so firms switch it off.",
        },
        answer="It grows" if free > fixed else "It shrinks",
    )


def predict_total_loss() -> Prediction:
    before, after = solved("inaction"), solved("baseline")
    return Prediction.number(
        f"The baseline lockdown cuts the worst month's fall from {fall(before):.0%} to "
        f"{fall(after):.0%}. Added up over three years, inaction loses "
        f"{days_lost(before):.0f} days of output. How many does the baseline lose?",
        answer=days_lost(after),
        within=3,
        limits=(0, 1000),
        unit="days",
        explanation="Nearly as many people fall ill, so nearly as much work is missed. "
        "The loss is spread over more months.",
        too_low="Half the depth sounds like half the damage. But the recession also "
        "lasts about twice as long.",
        too_high="Eight months of lockdown sounds costly. But this one idles nobody.",
    )


def predict_no_minimum() -> Prediction:
    worst, _ = gains(1, 4)
    return Prediction.choice(
        "In our economy a year of the baseline lockdown improves the worst month by "
        f"{worst[1, 2]:.0f} points. Take away the minimum crew, and make the two goods "
        "close substitutes. What is left of that gain?",
        {
            "Nothing": "They are the model's special ingredients, so the result seems "
            "to rest on them. But a lower peak means fewer workers missing at once in "
            "any economy.",
            "More than half": f"It is still {worst[-1, 0]:.0f} points. Most of the "
            "gain is simply that fewer people are off sick in the worst month.",
            "It turns into a loss": "A lockdown usually costs output. But this one "
            "sends home only those who can work there.",
        },
        answer="More than half" if worst[-1, 0] > worst[1, 2] / 2 else "Nothing",
    )
