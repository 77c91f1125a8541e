"""The planner's policy, solved afresh whenever a slider is released."""

from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from epicourse._published.ert2020 import APRIL, APRIL_CONGESTION, DISCOVERY
from epicourse.models.sir_macro import MacroEpidemic
from epicourse.views import _weekly as weekly
from epicourse.views.containment._country import best, ignored_harm, marks, panels
from epicourse.widgets import Baseline, Dots, Explorer, Scene, Slider, Switch


def _slider(label: str, low: float, high: float, step: float, value: float) -> Slider:
    shown = ".1%" if high < 0.1 else ".0%"
    return Slider(label, low, high, step, value, format=shown, live=False)


_DISEASE = {
    "fatality": _slider("Fatality", 0.001, 0.015, 0.001, APRIL.fatality),
    "attack_rate": _slider("Plain SIR would infect", 0.6, 0.8, 0.01, APRIL.attack_rate),
}
_CONGESTION = Slider(
    "Congestion, κ", 0, 2, 0.1, APRIL_CONGESTION, format=".1f", live=False
)
_DISCOVERIES = {
    "treatment_chance": _slider("Cure, chance a week", 0, 1 / 26, 1 / 520, 0),
    "vaccine_chance": _slider("Vaccine, chance a week", 0, 1 / 26, 1 / 520, 0),
}
_HOPING = _DISCOVERIES | {
    "vaccine_chance": replace(_DISCOVERIES["vaccine_chance"], value=DISCOVERY)
}
_HOPES: dict[str, dict[str, float]] = {
    "Cure": {"treatment_chance": DISCOVERY, "vaccine_chance": 0},
    "Vaccine": {},
    "Both": {"treatment_chance": DISCOVERY},
}
_NO_POLICY = Baseline("no policy", planner=False)


def _run(planner: bool = True, **settings: Any) -> MacroEpidemic:
    # Sliders round 1/52, which would hide that a model has been solved before.
    exact = {k: round(v * 520) / 520 for k, v in settings.items() if k in _DISCOVERIES}
    model = replace(APRIL, **settings | exact)
    return best(model) if planner else model.solve()


def _sentence(run: MacroEpidemic) -> str:
    rates, week = run.containment, run.containment.argmax()
    policy = f"The rate opens at {round(100 * rates[0])}%"
    policy += f" and peaks at {rates[week]:.0%} in week {week}." if week else "."
    if rates.min() < -0.02:
        policy += f" It also uses a subsidy, of up to {-rates.min():.0%}."
    if not run.stalling:
        return f"{policy} {weekly.outcome(run)}"
    return (
        f"The planner is only stalling. Herd immunity is not reached by week "
        f"{run.model.weeks}, when the model ends the epidemic for free. {policy}"
    )


def _scene(**settings: Any) -> Scene:
    run = _run(**settings)
    return Scene(_sentence(run), marks(run))


def optimum() -> Explorer:
    """The best path, beside the rate that would just price the ignored harm."""

    def scene(**settings: Any) -> Scene:
        run = _run(**settings)
        weeks = np.arange(1, 80, 9)
        priced = (ignored_harm(run) * (1 + run.containment))[weeks]
        rate, *others = marks(run)
        rule = Dots(weeks, priced, "formula", "our rule")
        return Scene(_sentence(run), [[*rate, rule], *others])

    return Explorer(
        "The best rate rises and falls with infections",
        panels(1.5, 0.12, 0.5),
        scene,
        _DISEASE,
        presets={
            "Deadlier": {"fatality": 0.01},
            "More contagious": {"attack_rate": 0.75},
        },
        baseline=_NO_POLICY,
    )


def hospitals() -> Explorer:
    """The best path when fatality rises with the number ill."""
    return Explorer(
        "When hospitals can fill, the planner presses harder on the peak",
        panels(1.5, 0.04, 0.5),
        _scene,
        {"congestion": _CONGESTION},
        baseline=Baseline("the best policy when hospitals cope", congestion=0),
    )


def discoveries() -> Explorer:
    """The best path while a cure or a vaccine may be found, in case neither is."""
    return Explorer(
        "In the paper, hope of a vaccine makes the planner start high",
        panels(1, 0.05, 0.6),
        _scene,
        _HOPING,
        presets=_HOPES,
        baseline=Baseline("hoping for neither", **dict.fromkeys(_DISCOVERIES, 0)),
    )


def second_opinion() -> Explorer:
    """The same, if either discovery ends both the danger and the containment."""
    return Explorer(
        "If a discovery ends it all, the planner opens high and still tightens later",
        panels(1, 0.05, 0.6),
        partial(_scene, discovery_ends_it=True),
        _HOPING,
        presets=_HOPES,
        baseline=Baseline("the paper's equations", discovery_ends_it=False),
    )


def sandbox() -> Explorer:
    """Every lever of the lesson at once, and the horizon."""
    extensions = {k: replace(s, value=DISCOVERY) for k, s in _DISCOVERIES.items()}
    extensions["congestion"] = _CONGESTION
    lifted = Switch("Discovery ends it all")
    plain = dict.fromkeys(extensions, 0)
    horizon = Slider("Weeks in the model", 60, 250, 10, APRIL.weeks, live=False)
    return Explorer(
        "With all three, the planner opens high and then tightens",
        panels(2, 0.12, 0.5),
        _scene,
        _DISEASE | extensions | {"weeks": horizon, "discovery_ends_it": lifted},
        presets={
            "All three": {},
            "None of them": plain,
            "Short horizon": plain | {"weeks": 60},
        },
        baseline=_NO_POLICY,
    )
