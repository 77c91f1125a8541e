"""Does targeting still pay in another Chile?"""

from dataclasses import replace

import numpy as np

from epicourse._published import jmt2021
from epicourse._published.jmt2021 import BY_CONTACTS, CAPACITIES, CHILE, Outcomes
from epicourse.views.protocols._chile import DEATHS, chile_with, loss_axis, outcome
from epicourse.views.protocols._dates import by_contacts_until
from epicourse.widgets import (
    Axis,
    Band,
    Baseline,
    Curve,
    Dots,
    Explorer,
    Panel,
    Rule,
    Scene,
    Slider,
    Switch,
)

_COVERED = Axis("Sectors covered, most meetings first", 0, 10)
_NUMBERS = np.arange(len(BY_CONTACTS))
_LATEST = 728
_DATES = range(182, _LATEST + 1, 13)


def _loss_marks(row: Outcomes) -> list[Curve | Dots | Rule]:
    return [
        Rule(0),
        Curve(_NUMBERS, row.loss, "output"),
        Dots(_NUMBERS, row.loss, "output"),
    ]


def _gains(row: Outcomes) -> str:
    if not row.last_gain:
        return "No number of sectors gives a gain in output."
    gain = f"{-row.loss.min():.2%}"
    if row.last_gain == 1:
        return f"Only the first sector gives a gain in output, of {gain}."
    return (
        f"Covering up to {row.last_gain} sectors gives a gain in output. The largest "
        f"is {gain}, with {row.loss.argmin()}."
    )


def experiments() -> Explorer:
    """The paper's ranking under lower contagion, telework, or no customers."""

    def scene(r0: float, telework: float, customers: bool, colleagues: bool) -> Scene:
        model = chile_with(r0)
        model = replace(model, telework=telework, telework_for_customers=customers)
        model = jmt2021.among_colleagues(model) if colleagues else model
        row = jmt2021.by_contacts(model)
        return Scene(
            f"With no protocols R₀ is {model.r0:.2f}, and {row.deaths[0]:.3%} die. "
            f"{_gains(row)}",
            [
                [
                    Curve(_NUMBERS, row.deaths, "dead"),
                    Dots(_NUMBERS, row.deaths, "dead"),
                ],
                _loss_marks(row),
            ],
        )

    start = {"r0": 1.7, "telework": 0, "customers": False, "colleagues": False}
    remote = {"telework": jmt2021.STAND_IN_TELEWORK}
    return Explorer(
        "With a smaller wave, fewer sectors pay for themselves",
        [
            Panel(_COVERED, replace(DEATHS, high=0.0102)),
            Panel(_COVERED, loss_axis(-0.015, 0.045)),
        ],
        scene,
        {
            "r0": Slider("R₀ before any change", 1.1, 2.5, 0.025, 1.7, format=".3f"),
            "telework": Slider(
                "Telework (our stand-in)",
                0,
                0.6,
                0.02,
                remote["telework"],
                format=".0%",
            ),
            "customers": Switch("Telework for customers too", True),
            "colleagues": Switch("Only colleagues meet in firms"),
        },
        presets={
            "As before": start,
            "Low contagion": start | {"r0": round(jmt2021.LOW_R0, 3)},
            "Telework, workers": start | remote,
            "Telework, both": {},
            "Only colleagues": start | {"colleagues": True},
        },
        baseline=Baseline("as before", **start),
    )


def enforcement() -> Explorer:
    """Too few inspectors: aim them, or spread them?"""
    aimed, even = jmt2021.enforcement()

    def scene(capacity: float) -> Scene:
        n = int(np.abs(CAPACITIES - capacity).argmin())

        def marks(count: str) -> list[Curve | Dots]:
            ours, theirs = getattr(aimed, count), getattr(even, count)
            return [
                Curve(CAPACITIES, theirs, "policies", "spread evenly", label_x=0.6),
                Curve(CAPACITIES, ours, "contacts", "targeted", label_x=0.3),
                Dots([capacity], [theirs[n]], "policies"),
                Dots([capacity], [ours[n]], "contacts"),
            ]

        return Scene(
            f"Targeted: {outcome(aimed.deaths[n], aimed.loss[n])}. "
            f"Spread evenly: {outcome(even.deaths[n], even.loss[n])}.",
            [marks("deaths"), [Rule(0), *marks("loss")]],
        )

    workers = Axis("Share of workers covered", 0, 1, percent=True)
    return Explorer(
        "Strict rules for some beat mild rules for all, on both counts",
        [Panel(workers, DEATHS), Panel(workers, loss_axis(-0.012, 0.016))],
        scene,
        {"capacity": Slider("Inspectors can cover", 0, 1, 0.05, 0.5, format=".0%")},
        baseline=Baseline("nothing"),
    )


def late_vaccine() -> Explorer:
    """The paper's six sectors, as the vaccine's date moves."""
    whole = replace(CHILE, days=_LATEST).solve(BY_CONTACTS[6])
    rows = by_contacts_until(_DATES)

    def scene(days: int) -> Scene:
        row = rows[days]
        return Scene(
            f"With six sectors covered, {outcome(row.deaths[6], row.loss[6])}. "
            f"{_gains(row)}",
            [
                [
                    Band(days, _LATEST, "vaccinated"),
                    Curve(
                        whole.time[days:],
                        whole.infected[days:],
                        "threshold",
                        "if no vaccine" if days < 500 else "",
                        compared=False,
                    ),
                    Curve(
                        whole.time[: days + 1], whole.infected[: days + 1], "infected"
                    ),
                ],
                _loss_marks(row),
            ],
        )

    return Explorer(
        "The gain shrinks for every month that the vaccine is late",
        [
            Panel(
                Axis("Day", 0, _LATEST),
                Axis("Share infected, with six sectors", 0, 0.0025, percent=True),
            ),
            Panel(_COVERED, loss_axis(-0.025, 0.03)),
        ],
        scene,
        {"days": Slider("Day of the vaccine", _DATES[0], _LATEST, _DATES.step, 364)},
        baseline=Baseline(f"day {CHILE.days}, as in the paper", days=CHILE.days),
    )
