"""One firm, one sector, and Chile's ten."""

import numpy as np

from epicourse._published.jmt2021 import CHILE
from epicourse.models.protocols.sectors import column
from epicourse.views._tables import Table
from epicourse.views.protocols._chile import NAMES, output_costs, value_for_money
from epicourse.widgets import (
    Axis,
    Band,
    Baseline,
    Chart,
    Curve,
    Dots,
    Explorer,
    Panel,
    Rule,
    Scene,
    Slider,
)

HOTELS = CHILE.sectors[NAMES.index("Hotels")]
_ALPHA = CHILE.returns_to_scale
_MOST_ADDED = 6.0


def hotels(added: float, slower: float) -> tuple[float, float, float]:
    """The number of firms, the cutoff and output, each relative to normal."""
    firms = HOTELS.fixed_cost / (HOTELS.fixed_cost + added)
    cutoff = firms ** (-1 / HOTELS.productivity_shape)
    return firms, cutoff, firms * cutoff * (firms * (1 + slower)) ** -_ALPHA


def firm() -> Explorer:
    """Who closes, and what the sector loses."""
    productivity, costs = np.linspace(0.98, 1.1, 60), np.linspace(0, _MOST_ADDED, 40)

    def scene(added: float, slower: float) -> Scene:
        firms, cutoff, output = hotels(added, slower)
        fixed = HOTELS.fixed_cost + added
        # The wage falls in step with the sector's output.
        profit = output * fixed * ((productivity / cutoff) ** (1 / (1 - _ALPHA)) - 1)
        all_firms, _, all_output = np.array([hotels(c, slower) for c in costs]).T
        return Scene(
            f"A firm now needs {fixed * _ALPHA / (1 - _ALPHA):.0f} production workers "
            f"to break even. {1 - firms:.0%} of firms close, and the sector's output "
            f"falls by {1 - output:.1%}.",
            [
                [
                    Band(1, cutoff, "these close"),
                    Rule(0),
                    Curve(productivity, profit, "firms", "profit", label_x=1.07),
                ],
                [
                    Curve(
                        costs,
                        all_output,
                        "output",
                        "output",
                        label_x=4.5,
                        compared=False,
                    ),
                    Curve(
                        costs,
                        all_firms,
                        "firms",
                        "firms open",
                        label_x=4.5,
                        compared=False,
                    ),
                    Dots([added], [output], "output"),
                    Dots([added], [firms], "firms"),
                ],
            ],
        )

    return Explorer(
        "The fixed cost closes firms, but it is the variable cost that loses output",
        [
            Panel(
                Axis("Productivity (old cutoff = 100%)", 0.98, 1.1, percent=True),
                Axis(
                    "One hotel's profit, in normal wages", -4, 6.5, ticks=(-3, 0, 3, 6)
                ),
            ),
            Panel(
                Axis("Fixed cost added, in workers", 0, _MOST_ADDED),
                Axis("All hotels (normal = 100%)", 0.5, 1, percent=True),
            ),
        ],
        scene,
        {
            "added": Slider(
                "Fixed cost added",
                *(0, _MOST_ADDED, 0.12, HOTELS.protocol_fixed_cost),
                format=".2f",
            ),
            "slower": Slider(
                "Variable cost added",
                *(0, 0.3, 0.001, HOTELS.protocol_variable_cost),
                format=".1%",
            ),
        },
        presets={"Fixed cost only": {"slower": 0}, "Variable cost only": {"added": 0}},
        baseline=Baseline("no protocols", added=0, slower=0),
    )


def contacts_and_output() -> Chart:
    """Each sector's share of meetings in firms against its share of output."""
    made, met = (column(CHILE.sectors, f"{x}_share") for x in ("output", "contact"))
    most, least = (met / made).argmax(), (met / made).argmin()
    points = zip(made, met, NAMES, strict=True)
    return Chart(
        "The sectors where people meet are not the ones that make the output",
        [
            Panel(
                Axis("Share of output", 0, 0.4, percent=True),
                Axis("Share of meetings in firms", 0, 0.3, percent=True),
            )
        ],
        Scene(
            " ".join(
                f"{NAMES[n]}: {met[n]:.0%} of meetings and {made[n]:.0%} of output."
                for n in (most, least)
            ),
            [
                [
                    Curve([0, 0.3], [0, 0.3], "threshold", "equal shares"),
                    *(Dots([x], [y], "contacts", name) for x, y, name in points),
                ]
            ],
        ),
    )


def sectors() -> Table:
    """The sectors, by meetings per unit of output that covering them costs."""
    met, costs = column(CHILE.sectors, "contact_share"), output_costs()
    ranks, value = np.argsort(np.argsort(-met)) + 1, value_for_money()
    return Table(
        "Chile's sectors, by value for money",
        (
            "Sector",
            "Meetings in firms",
            "Rank by meetings",
            "Cost in output",
            "Meetings ÷ cost",
        ),
        [
            (NAMES[n], f"{met[n]:.1%}", f"{ranks[n]}", f"{costs[n]:.2%}", f"{v:.0f}")
            for n, v in sorted(enumerate(value), key=lambda pair: -pair[1])
        ],
    )
