"""The index page: one prediction and one explorer to practise on."""

import numpy as np

from epicourse.widgets import Axis, Curve, Explorer, Panel, Prediction, Scene, Slider

__all__ = ["doubling", "predict_doubling"]

_FIRST_CASES, _DOUBLING_DAYS, _LAST_DAY = 10, 5, 60


def predict_doubling() -> Prediction:
    doublings = _LAST_DAY // _DOUBLING_DAYS
    cases = _FIRST_CASES * 2**doublings
    return Prediction.choice(
        f"A city has {_FIRST_CASES} cases, and they double every {_DOUBLING_DAYS} "
        f"days. After a month it has {_FIRST_CASES * 2 ** (doublings // 2)}. How many "
        "will it have after a second month?",
        {
            "About 1,300": "That adds the first month's increase again. But each "
            "doubling adds as much as all the earlier ones together.",
            "About 6,000": "Ten times more feels like a bold guess already. But the "
            "second month multiplies cases by as much as the first did.",
            "About 40,000": f"Two months hold {doublings} doublings, which make "
            f"{cases:,} cases.",
        },
        answer="About 40,000",
    )


def doubling() -> Explorer:
    """Cases that double at a steady rate."""

    def scene(doubling_days: float) -> Scene:
        days = np.linspace(0, _LAST_DAY, 241)
        cases = _FIRST_CASES * 2 ** (days / doubling_days)
        return Scene(
            f"Doubling every {doubling_days:g} days, {_FIRST_CASES} cases become "
            f"{cases[-1]:,.0f} by day {_LAST_DAY}.",
            [[Curve(days, cases / 1000, "infected", "cases")]],
        )

    return Explorer(
        "A small change in the doubling time makes a large change in cases",
        [Panel(Axis("Day", 0, _LAST_DAY), Axis("Thousands of cases", 0, 100))],
        scene,
        {"doubling_days": Slider("Days to double", 4, 7, 0.25, 5, format=".2f")},
    )
