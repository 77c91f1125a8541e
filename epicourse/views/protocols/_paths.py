"""The nine months, day by day."""

from dataclasses import replace
from functools import lru_cache

from epicourse._published.jmt2021 import BY_CONTACTS, CHILE
from epicourse.models.protocols.result import ProtocolEpidemic
from epicourse.views._phrases import peak_clause
from epicourse.views.protocols._chile import (
    INFECTED,
    NAMES,
    OUTPUT,
    chile_with,
    covering,
    outcome,
    switches,
)
from epicourse.widgets import (
    Axis,
    Band,
    Baseline,
    Curve,
    Explorer,
    Panel,
    Scene,
    Slider,
)

_LATEST = 546
_EFFECTIVENESS = Slider("Effectiveness, x", 0, 1, 0.05, 0.3, format=".0%")


def everywhere() -> Explorer:
    """Protocols in every sector, as their effectiveness crosses the threshold."""

    def scene(effectiveness: float, cost: float) -> Scene:
        run = CHILE.solve(1, effectiveness=effectiveness, cost=cost)
        return Scene(
            f"At first each case causes {run.initial_reproduction:.2f} more. "
            f"{peak_clause(run)}. In all, {outcome(run.dead[-1], run.loss)}.",
            [
                [Curve(run.time, run.infected, "infected")],
                [Curve(run.time, run.output, "output")],
            ],
        )

    return Explorer(
        "Protocols everywhere swap a short, deep recession for a long, shallow one",
        [INFECTED, OUTPUT],
        scene,
        {
            "effectiveness": _EFFECTIVENESS,
            "cost": Slider("Cost of protocols", 0, 1.3, 0.1, 1, format=".0%"),
        },
        baseline=Baseline("no protocols", effectiveness=0, cost=0),
    )


@lru_cache(maxsize=1)
def _uncovered(r0: float, days: int) -> ProtocolEpidemic:
    """The faint run, which the protocols' two sliders cannot change."""
    return replace(chile_with(r0), days=days).solve()


def sandbox() -> Explorer:
    """Any choice of sectors, in any Chile."""

    def scene(
        effectiveness: float, cost: float, r0: float, days: int, **covered: bool
    ) -> Scene:
        if any(coverage := [*covered.values()]):
            model = replace(chile_with(r0), days=days)
            run = model.solve(coverage, effectiveness=effectiveness, cost=cost)
        else:
            run = _uncovered(r0, days)
        over = Band(days, _LATEST)
        return Scene(
            f"{peak_clause(run)}. By the vaccine {outcome(run.dead[-1], run.loss)}.",
            [
                [
                    replace(over, label="vaccinated"),
                    Curve(run.time, run.infected, "infected"),
                ],
                [over, Curve(run.time, run.dead, "dead")],
                [over, Curve(run.time, run.output, "output")],
            ],
        )

    def top(number: int) -> list[str]:
        return [name for name, on in zip(NAMES, BY_CONTACTS[number], strict=True) if on]

    days = Axis("Day", 0, _LATEST, ticks=(0, 200, 400))
    return Explorer(
        "Whom it pays to cover depends on the disease, the rules and the wait",
        [
            Panel(days, Axis("Share infected", 0, 0.25, percent=True)),
            Panel(days, Axis("Deaths so far", 0, 0.01, percent=True)),
            Panel(days, Axis("Output, of normal", 0.65, 1, percent=True)),
        ],
        scene,
        {
            "effectiveness": replace(_EFFECTIVENESS, value=0.5),
            "cost": Slider("Cost of protocols", 0, 2, 0.1, 1, format=".0%"),
            "r0": Slider("R₀", 1.1, 2.5, 0.1, 1.7, format=".1f"),
            "days": Slider("Day of the vaccine", 91, _LATEST, 13, CHILE.days),
            **switches(top(4)),
        },
        presets={
            "Top six by meetings": covering(top(6)),
            "All but real estate": covering(set(NAMES) - {"Real estate"}),
            "All ten": covering(NAMES),
        },
        baseline=Baseline("no protocols", **covering([])),
    )
