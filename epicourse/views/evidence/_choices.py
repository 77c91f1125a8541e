"""How far the estimates move with choices that the article leaves open."""

import numpy as np

from epicourse._published.bcg2022_evidence import FIGURES
from epicourse.evidence import _orders as orders
from epicourse.evidence._regression import Estimate
from epicourse.views._phrases import signed
from epicourse.views.evidence._data import with_data
from epicourse.views.evidence._marks import (
    OUR_SMOOTHING,
    SMOOTHINGS,
)
from epicourse.widgets import (
    Axis,
    Baseline,
    Curve,
    Dots,
    Explorer,
    Menu,
    Panel,
    Rule,
    Scene,
    Switch,
)

# With no trend, a batch of late reports can imply more cases than people.
_TRENDS = [name for name, choice in SMOOTHINGS.items() if choice.smoothing]
_SWITCHES = {
    "sunday_weeks": "Sunday weeks",
    "share_of_days": "Share of days",
    "weak_orders": "Weak orders too",
    "week_effects": "Week effects",
    "later_claims": "Next week's claims",
    "from_cases": "R from cases",
}


def _marks(outcome: str, fit: Estimate, decimals: int) -> list[Rule | Curve | Dots]:
    printed = FIGURES[f"orders, {outcome}/slope"].test.value
    others = orders.alternatives()[outcome]
    return [
        Rule(0, "no effect", upright=True),
        Dots([printed], [2], "reproduction", signed(printed, decimals)),
        Curve(fit.interval, [1, 1], "estimate", compared=False),
        Dots([fit.slope], [1], "estimate", signed(fit.slope, decimals), compared=True),
        Dots(
            others,
            np.resize(np.linspace(-0.2, 0.2, 5), len(others)),
            "estimate",
            cloud=True,
        ),
    ]


def _scene(smoothing: str, **switches: bool) -> Scene:
    recipe = orders.Recipe(r=SMOOTHINGS[smoothing], **switches)
    r, claims = (orders.effect_on(outcome, recipe) for outcome in ("r", "claims"))

    def reported(fit: Estimate, decimals: int) -> str:
        low, high = (signed(end, decimals) for end in fit.interval)
        return f"{signed(fit.slope, decimals)} (95% interval {low} to {high})"

    return Scene(
        f"A point more at home changes R, in percent, by {reported(r, 1)}, and weekly "
        f"claims per 100 workers by {reported(claims, 2)}.",
        [_marks("r", r, 1), _marks("claims", claims, 2)],
    )


@with_data
def choices() -> Explorer:
    rows = ["others", "yours", "paper"]
    return Explorer(
        "Reasonable choices move the effect on R widely, and can erase the one on "
        "claims",
        [
            Panel(Axis("% change for a point at home", -14, 8), Axis.named("R", rows)),
            Panel(
                Axis("Change per 100 workers, for a point at home", -0.25, 0.45),
                Axis.named("New jobless claims", rows),
            ),
        ],
        _scene,
        {"smoothing": Menu("Smoothing", _TRENDS, OUR_SMOOTHING, live=False)}
        | {name: Switch(label) for name, label in _SWITCHES.items()},
        presets={
            "Softer trend": {"smoothing": "Stiffness 200"},
            "Stiffer trend": {"smoothing": "Stiffness 3200"},
            "Another calendar": {"sunday_weeks": True},
            "Another R": {"from_cases": True},
        },
        baseline=Baseline(
            "our recipe (hollow dots)",
            smoothing=OUR_SMOOTHING,
            **dict.fromkeys(_SWITCHES, False),
        ),
    )
