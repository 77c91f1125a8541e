"""What an infection costs the person who catches it, and what it costs everyone."""

from dataclasses import replace
from typing import Any

from epicourse._published.ert2020 import MARCH
from epicourse.models.sir_macro.model import WEEKLY_DOLLARS
from epicourse.views import _weekly as weekly
from epicourse.views.sir_macro._recession import ATTACK, FATALITY
from epicourse.widgets import Axis, Curve, Explorer, Panel, Rule, Scene


def externality() -> Explorer:
    """The private and the social cost of one more infection, week by week."""

    def scene(**settings: Any) -> Scene:
        run = replace(MARCH, **settings).solve()
        week = int(run.infected.argmax())
        private, social = run.private_cost, run.social_cost
        peak, thousands = Rule(week, "peak", upright=True), WEEKLY_DOLLARS / 1000
        return Scene(
            f"At the peak, in week {week}, an infection costs the person "
            f"{weekly.dollars(private[week])} and everyone together "
            f"{weekly.dollars(social[week])}. In week 80 the costs are "
            f"{weekly.dollars(private[80])} and {weekly.dollars(social[80])}.",
            [
                [replace(peak, label=""), weekly.infected(run)],
                [
                    peak,
                    Curve(
                        run.time,
                        thousands * social,
                        "social_cost",
                        "social",
                        label_x=80,
                    ),
                    Curve(
                        run.time,
                        thousands * private,
                        "private_cost",
                        "private",
                        label_x=80,
                    ),
                ],
            ],
        )

    return Explorer(
        "In every week, much of an infection's cost falls on other people",
        [
            weekly.infected_panel(0.15),
            Panel(weekly.WEEKS, Axis("Cost of one more infection, USD 000s", 0, 120)),
        ],
        scene,
        {"attack_rate": ATTACK, "fatality": replace(FATALITY, high=0.02)},
    )
