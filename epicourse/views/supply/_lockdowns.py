"""Lesson 2's lockdowns, followed from the epidemic to labour to output."""

from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np

from epicourse._published._falls import days_lost, fall
from epicourse._published.bcg2020 import SCENARIOS, Scenario
from epicourse._published.bcg2020_economy import TWO_SECTORS
from epicourse.models._groups import DAYS_IN_MONTH
from epicourse.models.economy import Economy, EconomyPath
from epicourse.models.errors import NoSolution
from epicourse.models.group_sir import GroupEpidemic, GroupSIR
from epicourse.views._phrases import percent
from epicourse.views.lockdowns._country import by_group, in_months, share_sliders
from epicourse.views.supply._panels import monthly, panel, trough_clause, way_out
from epicourse.widgets import (
    Axis,
    Band,
    Baseline,
    Curve,
    Explorer,
    Grid,
    Panel,
    Scene,
    Slider,
    Switch,
)

CREWS, SUBSTITUTIONS = (0, 0.3, 0.5, 0.65), {"0.2": 0.2, "1/3": 1 / 3, "3": 3}
_STRICTNESS = Slider("Lockdown, of baseline", 0, 1.8, 0.1, 1, format=".0%")


def scaled(strictness: float, months: int = 8, r0: float = 4) -> GroupEpidemic:
    """The baseline lockdown, with every share multiplied by `strictness`."""
    shares = tuple(strictness * share for share in SCENARIOS["baseline"].shares)
    return Scenario("", shares, months, model=GroupSIR(contact_rate=r0 / 20)).solve()


def _panels(months: int, lowest: float) -> list[Panel]:
    return [
        panel("Share infected", 0, 0.5, months),
        panel("Labour, of normal", lowest, 1, months),
        panel("Output, of normal", lowest, 1, months),
    ]


def _scene(
    epidemic: GroupEpidemic,
    economy: Economy = TWO_SECTORS,
    explain: Callable[[NoSolution], str] = lambda reason: reason._cause,
) -> Scene:
    core, other = epidemic.labour.T
    marks = [
        [Curve(in_months(epidemic), epidemic.infected, "infected")],
        [
            replace(
                monthly(core, "core_workers", "core"), label_x=int(core.argmin()) + 1
            ),
            replace(
                monthly(other, "other_workers", "other"), label_x=1, compared=False
            ),
        ],
    ]
    peak = f"Infections peak at {percent(epidemic.infected.max())}."
    try:
        path = economy.solve(epidemic.labour)
    except NoSolution as reason:
        return Scene(
            f"{peak} {explain(reason)}", [*marks, [Band(0, 36, "no solution")]]
        )
    return Scene(
        f"{peak} {trough_clause(path)} and consumption by "
        f"{percent(1 - path.consumption.min())}, and {days_lost(path):.0f} days of "
        "output are lost in all.",
        [*marks, [monthly(path.output, "output")]],
    )


def lockdown() -> Explorer:
    """One slider, through three models."""
    return Explorer(
        "The baseline lockdown lowers the peak and halves the fall in output",
        _panels(12, 0.6),
        lambda strictness: _scene(scaled(strictness)),
        {"strictness": _STRICTNESS},
        baseline=Baseline("inaction", strictness=0),
    )


def sandbox() -> Explorer:
    """Any lockdown, with lesson 2's scenarios as presets."""
    stricter = SCENARIOS["stricter"]
    controls: dict[str, Slider | Switch] = {
        **share_sliders(stricter.shares),
        "months": Slider("Months it lasts", 0, 18, 1, stricter.months),
        "testing": Slider("Core tested a day", 0, 0.2, 0.01, 0, format=".0%"),
        "crew": Slider("Minimum crew, m", 0, 0.75, 0.05, 0.5, format=".0%"),
        "vaccine": Switch("Vaccine at 18 months"),
    }

    @lru_cache(maxsize=1)
    def spread(
        months: int, testing: float, vaccine: bool, **at_home: float
    ) -> GroupEpidemic:
        return Scenario(
            "", tuple(at_home.values()), months, 1, testing, vaccine
        ).solve()

    def solve(crew: float, **policy: Any) -> EconomyPath:
        return replace(TWO_SECTORS, minimum_scale=crew).solve(spread(**policy).labour)

    def scene(crew: float, **policy: Any) -> Scene:
        def explain(reason: NoSolution) -> str:
            safe = {"crew": 0, "core_workers": 0, "other_workers": 0}
            return way_out(reason, solve, policy | {"crew": crew}, controls, **safe)

        economy = replace(TWO_SECTORS, minimum_scale=crew)
        return _scene(spread(**policy), economy, explain)

    def settings(s: Scenario) -> dict[str, Any]:
        others = {"months": s.months, "testing": s.core_testing, "vaccine": s.vaccine}
        return by_group(s.shares) | others

    shown = ("baseline", "stricter", "gone_wrong", "vaccine", "testing")
    return Explorer(
        "A shallower recession can be a costlier one",
        _panels(24, 0.4),
        scene,
        controls,
        presets={SCENARIOS[key].name: settings(SCENARIOS[key]) for key in shown},
        baseline=Baseline("inaction", **settings(SCENARIOS["inaction"])),
    )


@lru_cache(maxsize=4)
def _economies(strictness: float, r0: float) -> list[list[EconomyPath]]:
    labour = scaled(strictness, 12, r0).labour
    return [
        [Economy(minimum_scale=m, substitution=sigma).solve(labour) for m in CREWS]
        for sigma in SUBSTITUTIONS.values()
    ]


def gains(strictness: float, r0: float, months: int | None = None) -> tuple[Any, Any]:
    """Of a year's lockdown over inaction: in points in the worst month, and in days.

    The days are added up over the first `months`, or else over the whole path.
    """

    def losses(path: EconomyPath) -> tuple[float, float]:
        return 100 * fall(path), DAYS_IN_MONTH * (1 - path.output[:months]).sum()

    without, under = (
        np.array([[losses(path) for path in row] for row in _economies(x, r0)])
        for x in (0, strictness)
    )
    return (without - under)[..., 0], (without - under)[..., 1]


def where_it_holds() -> Explorer:
    """The lockdown's gain, over minimum scale, substitution and contagiousness."""

    def scene(r0: float, strictness: float, first_year: bool) -> Scene:
        worst, total = gains(strictness, r0, 12 if first_year else None)
        span = "the first year" if first_year else "three years"
        return Scene(
            f"The lockdown improves the worst month in {(worst >= 0.5).sum()} of these "
            f"{worst.size} economies, and total output over {span} in "
            f"{(total >= 0.5).sum()}.",
            [
                [Grid(worst, "output", 30, format="+.0f")],
                [Grid(total, "output", 40, format="+.0f")],
            ],
        )

    crews = Axis.named("Minimum crew, m", [f"{m:.0%}" for m in CREWS])
    rows = [f"σ {name}" for name in SUBSTITUTIONS]
    return Explorer(
        "A minimum crew enlarges the gain in the worst month, but does not create it",
        [
            Panel(
                crews,
                Axis.named("Gain in the worst month, in points", rows, downward=True),
            ),
            Panel(
                crews, Axis.named("Gain in total output, in days", rows, downward=True)
            ),
        ],
        scene,
        {
            "r0": Slider("R₀", 1.5, 5, 0.25, 4, format=".2f", live=False),
            "strictness": replace(_STRICTNESS, low=0.5, high=1.5, live=False),
            "first_year": Switch("First year only"),
        },
        presets={
            "A fifth stricter": {"strictness": 1.2},
            "Milder disease": {"strictness": 1.2, "r0": 2.5},
        },
        baseline=Baseline("nothing"),
    )
