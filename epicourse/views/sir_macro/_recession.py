"""The recession that needs no policy: its size, its causes and what sets them."""

from dataclasses import replace
from typing import Any

import numpy as np

from epicourse._published.ert2020 import APRIL, MARCH
from epicourse.models.result import Path
from epicourse.models.sir_macro import MacroEpidemic, SIRMacro, equilibrium
from epicourse.views import _weekly as weekly
from epicourse.views._phrases import percent
from epicourse.widgets import (
    Area,
    Axis,
    Baseline,
    Curve,
    Explorer,
    Panel,
    Scene,
    Slider,
    Switch,
)

FATALITY = Slider("Fatality", 0.001, 0.03, 0.001, MARCH.fatality, format=".1%")
ATTACK = Slider("Plain SIR would infect", 0.45, 0.85, 0.01, 0.65, format=".0%")
_SHARES = {
    "shopping_share": Slider("Spread in shops", 0, 0.45, 1 / 60, 1 / 3, format=".0%"),
    "work_share": Slider("Spread at work", 0, 0.45, 1 / 60, 1 / 3, format=".0%"),
}
# These steps land on both of the paper's values, 1.98 and 9.3.
_LIFE = Slider("A life, USD million", 0.54, 11.94, 0.12, 1.98, format=".1f")
_PLAIN = Baseline("plain SIR", shopping_share=0, work_share=0)


def _panels(infected: float, consumption: float, dead: float) -> list[Panel]:
    return [
        weekly.infected_panel(infected),
        weekly.consumption_panel(consumption),
        weekly.share_panel("Share dead", dead),
    ]


def _scene(model: SIRMacro) -> Scene:
    run = model.solve()
    dead = Curve(run.time, run.dead, "dead")
    marks = [[weekly.infected(run)], [weekly.consumption(run)], [dead]]
    return Scene(weekly.outcome(run), marks)


def recession() -> Explorer:
    """SIR-macro against plain SIR."""
    return Explorer(
        "With no policy at all, precaution saves lives and deepens the recession",
        _panels(0.1, 0.75, 0.02),
        lambda **settings: _scene(replace(MARCH, **settings)),
        {"fatality": FATALITY},
        presets={"Like flu": {"fatality": 0.001}, "Deadlier": {"fatality": 0.03}},
        baseline=_PLAIN,
    )


def lost_output(run: MacroEpidemic) -> tuple[Path, Path, Path]:
    """With no policy: to illness and death, to fear of shops, and to fear of work.

    The healthy's cut in activity is split as the two risks stand in their condition.
    """
    model = run.model
    illness = run.dead + (1 - model.infected_productivity) * run.infected
    precaution = run.susceptible * (1 - run.group_hours[:, 0])
    shops = model.shopping_share * model.infected_productivity
    share = shops / (shops + model.work_share) if shops else 0.0
    return illness, share * precaution, (1 - share) * precaution


def without_precaution(model: SIRMacro) -> tuple[Path, Path, Path]:
    """S, I and R if nobody feared infection, but the sick still spent less."""
    nothing = np.zeros(model.weeks)
    return equilibrium.sweep(model._rates, nothing, nothing, nothing).stocks


def causes() -> Explorer:
    """Splits the recession, and the fall in infections."""
    plain = replace(MARCH, shopping_share=0, work_share=0).solve()

    def scene(**shares: Any) -> Scene:
        run = replace(MARCH, **shares).solve()
        time, parts, worst = run.time, lost_output(run), run.consumption.argmin()
        edges = np.cumsum([0 * time, *parts], axis=0)
        areas = [
            Area(time, low, high, concept)
            for low, high, concept in zip(edges, edges[1:], key, strict=False)
        ]
        illness, shops, work = (f"{part[worst]:.1%}" for part in parts)
        paths = {
            "plain SIR": (plain.susceptible, "threshold"),
            "the sick spend less": (without_precaution(run.model)[0], "formula"),
            "and precaution": (run.susceptible, "ever_infected"),
        }
        ever = [percent(1 - path[-1]) for path, _ in paths.values()]
        curves = [Curve(time, 1 - s, c, compared=False) for s, c in paths.values()]
        return Scene(
            f"The worst week loses {illness} of output to illness, {shops} to fear of "
            f"shops and {work} to fear of work. Cases fall from {ever[0]} to {ever[1]} "
            f"because the sick spend less, and to {ever[2]} with precaution.",
            [[*areas, Curve(time, edges[-1], "labour")], curves],
        )

    key = {"infected": "illness", "shopping": "fear of shops", "work": "fear of work"}
    lines = {
        "threshold": "plain SIR",
        "formula": "the sick spend less",
        "ever_infected": "and precaution",
    }
    return Explorer(
        "Most of the recession is fear, but only about half of the fall in cases is",
        [
            Panel(
                weekly.WEEKS, Axis("Output lost", 0, 0.12, percent=True), area_key=key
            ),
            Panel(
                weekly.WEEKS,
                Axis("Share ever infected", 0, 1, percent=True),
                line_key=lines,
            ),
        ],
        scene,
        _SHARES,
        presets={"Safe shops": {"shopping_share": 0}, "Safe work": {"work_share": 0}},
    )


def value_of_life() -> Explorer:
    """The same epidemic in other units, and the authors' revised calibration."""
    return Explorer(
        "The more that life is worth, the more output people give up to keep it",
        _panels(0.08, 0.7, 0.008),
        lambda millions, revised: _scene(
            (APRIL if revised else MARCH).with_value_of_life(1e6 * millions)
        ),
        {"millions": replace(_LIFE, value=9.3), "revised": Switch("April's disease")},
        presets={
            "March, as solved": {"millions": _LIFE.value},
            "March, as stated": {},
            "April revision": {"revised": True},
        },
        baseline=Baseline("March, as solved", millions=_LIFE.value, revised=False),
    )


def sandbox() -> Explorer:
    """Every lever of the lesson at once."""
    productivity = MARCH.infected_productivity
    return Explorer(
        "The disease, where it spreads and what a life is worth shape the recession",
        _panels(0.2, 0.6, 0.02),
        lambda millions, **settings: _scene(
            replace(MARCH, **settings).with_value_of_life(1e6 * millions)
        ),
        {
            "fatality": FATALITY,
            "attack_rate": ATTACK,
            "millions": _LIFE,
            "infected_productivity": Slider(
                "Earnings when sick", 0.5, 1, 0.05, productivity, format=".0%"
            ),
            **_SHARES,
        },
        presets={
            "Spread mostly at home": {"shopping_share": 0.05, "work_share": 0.05},
            "More contagious": {"attack_rate": 0.85},
        },
        baseline=_PLAIN,
    )
