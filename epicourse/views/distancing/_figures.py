"""Figures of an epidemic in which people protect themselves."""

from dataclasses import replace
from typing import Any

from epicourse.models._schedule import for_weeks
from epicourse.models.distancing import Distancing, DistancingEpidemic
from epicourse.views._phrases import deaths_clause, peak_clause, peak_dot, percent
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

COUNTRY = Distancing()
WEEKS = Axis("Week", 0, 120, ticks=range(0, 121, 30))
CARE = Panel(WEEKS, Axis("Distancing, χ", 0, 0.7))
_OUTPUT = Panel(WEEKS, Axis("Output, of normal", 0.65, 1, percent=True))

_DISEASE = {
    "fatality": Slider("Fatality", 0.001, 0.05, 0.001, COUNTRY.fatality, format=".1%"),
    "efficacy": Slider("Efficacy, a", 0.1, 1, 0.05, 1, format=".2f"),
}
_VACCINATION = Slider("Vaccinated each week", 0, 0.015, 0.001, 0, format=".1%")
_LOCKDOWN = {
    "start": Slider("First week", 0, 60, 1, 30),
    "length": Slider("Weeks it lasts", 4, 52, 1, 26),
    "share": Slider("Share kept at home", 0, 0.45, 0.05, 0.2, format=".0%"),
}


def infected_panel(top: float) -> Panel:
    return Panel(WEEKS, Axis("Share infected", 0, top, percent=True))


def _marks(run: DistancingEpidemic) -> list[list[Any]]:
    return [
        [Curve(run.time, run.infected, "infected"), peak_dot(run)],
        [Curve(run.time, run.distancing, "distancing")],
    ]


def _sentence(run: DistancingEpidemic) -> str:
    return (
        f"{peak_clause(run)}, and distancing at {run.distancing.max():.2f}; "
        f"{percent(run.summary()['ever_infected'])} catch it, and {deaths_clause(run)}."
    )


def voluntary() -> Explorer:
    """Distancing against none."""

    def scene(**settings: Any) -> Scene:
        run = replace(COUNTRY, **settings).solve()
        return Scene(_sentence(run), _marks(run))

    return Explorer(
        "People flatten the wave themselves, but they do not delay it",
        [infected_panel(0.25), CARE],
        scene,
        _DISEASE,
        presets={"Like flu": {"fatality": 0.001}, "Deadlier": {"fatality": 0.05}},
        baseline=Baseline("no distancing", efficacy=0),
    )


def hopes() -> Explorer:
    """Patience, treatment and vaccination, and the care taken at a given risk."""

    def scene(patience: float, **settings: Any) -> Scene:
        run = replace(COUNTRY, discount=patience ** (1 / 52), **settings).solve()
        model = run.model
        at_one_percent = (
            (1 - model.vaccination_rate) * model.discount * run.value_gap / 100
        )
        return Scene(
            f"{_sentence(run)} In week 0, a raw risk of 1% would bring distancing of "
            f"{at_one_percent[0]:.3f}.",
            [*_marks(run), [Curve(run.time, at_one_percent, "private_cost")]],
        )

    return Explorer(
        "A coming vaccine makes people more careful at any given risk",
        [infected_panel(0.15), CARE, Panel(WEEKS, Axis("χ at 1% raw risk", 0, 0.2))],
        scene,
        {
            "vaccination_rate": replace(_VACCINATION, value=0.005),
            "treated_share": Slider("Cases treated", 0, 0.4, 0.01, 0, format=".0%"),
            "patience": Slider("Patience, a year", 0.9, 0.99, 0.01, 0.96, format=".2f"),
        },
        presets={
            "Vaccine": {},
            "Treatment": {"vaccination_rate": 0, "treated_share": 0.2},
            "More patient": {"vaccination_rate": 0, "patience": 0.98},
        },
        baseline=Baseline(
            "no vaccine or treatment, and patience of 0.96",
            vaccination_rate=0,
            treated_share=0,
            patience=0.96,
        ),
    )


def _lockdown_scene(share: float, start: int, length: int, **settings: Any) -> Scene:
    run = replace(COUNTRY, **settings).solve(for_weeks(share, start, length))
    panels = [*_marks(run), [Curve(run.time, run.output, "output")]]
    band = Band(start, start + length, shaded=share > 0)
    return Scene(
        f"{_sentence(run)} Output falls by {percent(1 - run.output.min())}, and "
        f"workers pay a tax of {run.tax.max():.0%} of normal earnings.",
        [[band, *marks] for marks in panels],
    )


def lockdown() -> Explorer:
    """An order to stay at home, on top of what people do anyway."""
    return Explorer(
        "An order to stay at home (shaded) partly replaces what people would have done",
        [infected_panel(0.1), CARE, _OUTPUT],
        _lockdown_scene,
        _LOCKDOWN,
        presets={"Gentle": {"share": 0.1}, "Hard": {"share": 0.4}},
        baseline=Baseline("no lockdown", share=0, start=0, length=0),
    )


def sandbox() -> Explorer:
    """Every lever of the lesson at once."""
    return Explorer(
        "What a lockdown (shaded) achieves depends on what would have happened anyway",
        [infected_panel(0.25), CARE, _OUTPUT],
        _lockdown_scene,
        _DISEASE | {"vaccination_rate": _VACCINATION} | _LOCKDOWN,
        presets={
            "Hard to avoid": {"efficacy": 0.1},
            "Racing a vaccine": {"vaccination_rate": 0.01},
        },
        baseline=Baseline("no lockdown", share=0, start=0, length=0),
    )
