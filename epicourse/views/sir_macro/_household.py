"""One household's choice, and how many such choices come to fit together."""

import numpy as np

from epicourse._published.ert2020 import MARCH, solved
from epicourse.models.sir_macro import equilibrium
from epicourse.models.sir_macro.week import hours
from epicourse.views._phrases import percent
from epicourse.views._weekly import WEEKS, infected_panel
from epicourse.widgets import (
    Axis,
    Baseline,
    Curve,
    Dots,
    Explorer,
    Panel,
    Rule,
    Scene,
    Slider,
)

CONTACT = 0.4


def activity(cost: float) -> float:
    """Where the gain from a little more activity, 1/n − n, has fallen to `cost`."""
    return float(hours(1, 0.0, cost))


def two_periods() -> Explorer:
    """What the healthy and the sick choose, and what a planner asks of the sick."""

    def gain(top: float) -> Curve:
        n = np.linspace(activity(top), 1, 100)
        return Curve(n, 1 / n - n, "output", "gain, 1/n − n", compared=False)

    def scene(infected: float, loss: int) -> Scene:
        own = CONTACT * infected * loss
        healthy = activity(own)
        harm = CONTACT * (1 - infected) * healthy * loss
        asked = activity(harm)
        return Scene(
            f"The healthy choose {percent(healthy)} of normal activity. The sick "
            f"choose 100%, and a planner would ask them for {percent(asked)}.",
            [
                [
                    gain(1.5),
                    Rule(own, "own risk"),
                    Dots([healthy], [own], "private_cost", "chooses"),
                ],
                [
                    gain(8),
                    Rule(harm, "risk to others"),
                    Dots([1], [0], "private_cost", "chooses"),
                    Dots([asked], [harm], "social_cost", "planner asks"),
                ],
            ],
        )

    x = Axis("Activity, n (share of normal)", 0, 1.05, percent=True)
    return Explorer(
        "The healthy weigh their own risk; the sick have none left to weigh",
        [
            Panel(x, Axis("Gain and cost of a little more: healthy", 0, 1.5)),
            Panel(x, Axis("Gain and cost of a little more: sick", 0, 8)),
        ],
        scene,
        {
            "infected": Slider("Share infected, I", 0, 0.15, 0.01, 0.05, format=".0%"),
            "loss": Slider("Loss if infected, L", 1, 20, 1, 12),
        },
    )


def rounds() -> Explorer:
    """Guess and update, from a first guess that infection costs nothing."""
    final, nothing = solved("macro"), np.zeros(MARCH.weeks)
    sweeps = [equilibrium.sweep(MARCH._rates, nothing, nothing, nothing)]
    while len(sweeps) < 4:
        implied = sweeps[-1].values[0]
        sweeps.append(equilibrium.sweep(MARCH._rates, nothing, implied, nothing))

    def scene(number: int) -> Scene:
        done, time = sweeps[number - 1], final.time
        miss = np.abs(done.values[0] - done.private_cost).max()
        return Scene(
            f"In round {number} infections peak at {done.stocks[1].max():.2%}, against "
            f"{final.infected.max():.2%} in equilibrium. The guess is out by up to "
            f"{miss:.2f} weeks of consumption.",
            [
                [
                    Curve(
                        time, done.private_cost, "private_cost", "guessed", label_x=80
                    ),
                    Curve(time, done.values[0], "formula", "implied", label_x=15),
                ],
                [
                    Curve(time, final.infected, "formula", "equilibrium", label_x=20),
                    Curve(time, done.stocks[1], "infected", "this round", label_x=42),
                ],
            ],
        )

    return Explorer(
        "A few rounds of guess and update make the forecast come true",
        [
            Panel(WEEKS, Axis("Loss if infected, in weeks of consumption", 0, 25)),
            infected_panel(0.08),
        ],
        scene,
        {"number": Slider("Round", 1, len(sweeps), 1, 1)},
        baseline=Baseline("nothing"),
    )
