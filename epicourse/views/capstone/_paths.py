"""Infections, deaths and output in all five models, on shared axes."""

from dataclasses import replace
from typing import Any

import numpy as np

from epicourse.comparison import MODELS, Disease
from epicourse.models.policy import Lockdown
from epicourse.views._phrases import lockdown_band, signed
from epicourse.views.capstone import _runs as runs
from epicourse.views.capstone._runs import ASSUMPTIONS, DISEASE, PLANS, concept, span
from epicourse.widgets import (
    Axis,
    Baseline,
    Curve,
    Explorer,
    Panel,
    Scene,
    Slider,
    Switch,
)

_NO_FAINT_RUN = Baseline("the same run")  # five curves are enough
_R0 = Slider("R₀", 1.2, 3, 0.1, DISEASE.r0, format=".1f", live=False)


def _panels(days: int, infected: float, dead: float, output: float) -> list[Panel]:
    day = Axis("Day", 0, days, ticks=range(0, days + 1, days // 3))
    key = {concept(name): name for name in MODELS}
    return [
        Panel(day, Axis("Infected", 0, infected, percent=True), line_key=key),
        Panel(day, Axis("Deaths, by day of infection", 0, dead, percent=True)),
        Panel(day, Axis("Output, share of normal", output, 1.05, percent=True)),
    ]


def _curves(forecasts: runs.Forecasts, lockdown: Lockdown | None) -> list[list[Any]]:
    bands = [replace(b, label="") for b in lockdown_band(lockdown)] if lockdown else []

    def curve(name: str, path: str) -> Curve:
        # The last day's output is after the policy has ended.
        y = getattr(forecasts[name], path)[:-1]
        return Curve(np.arange(len(y)), y, concept(name), compared=False)

    return [
        [*bands, *(curve(name, path) for name in forecasts)]
        for path in ("infected", "dead", "output")
    ]


def _no_policy(r0: float, **switches: bool) -> Scene:
    found = runs.forecasts(None, replace(DISEASE, r0=r0), **switches)
    ever = {name: run.deaths / DISEASE.fatality for name, run in found.items()}
    lost = {name: run.days_lost for name, run in found.items()}
    return Scene(
        f"The share who catch it is {span(ever, '{:.0%}'.format)}. The days of output "
        "lost are "
        f"{span(lost, lambda days: f'{abs(days):.0f}')}.{runs.unsolved(found)}",
        _curves(found, None),
    )


def one_disease() -> Explorer:
    three = "caution", "uneven_mixing", "sick_leave"
    return Explorer(
        "Three assumptions about people make five epidemics out of one disease",
        _panels(180, 0.35, 0.005, 0.65),
        _no_policy,
        {"r0": _R0} | {name: Switch(ASSUMPTIONS[name], True) for name in three},
        presets={
            "No caution": {"caution": False},
            "All three off": dict.fromkeys(three, False),
        },
        baseline=_NO_FAINT_RUN,
    )


def _under(share: float, start_day: int, length: int, **disease: Any) -> Scene:
    virus = Disease(**disease)
    last = virus.vaccine_day
    lockdown = Lockdown(share, min(start_day, last), min(start_day + length, last))
    averted, lost = runs.effects(lockdown, virus)
    return Scene(
        f"Against no policy, the share of deaths averted is "
        f"{span(averted, lambda x: f'{round(x, 2) + 0:.0%}'.replace('-', '−'))}. The "
        f"extra days of output lost are {span(lost, lambda days: signed(days, 0))}."
        f"{runs.unsolved(lost)}",
        _curves(runs.forecasts(lockdown, virus), lockdown),
    )


def _settings(plan: Lockdown | None) -> dict[str, float]:
    if plan is None or plan.end_day is None:
        return {"share": 0}
    length = plan.end_day - plan.start_day
    return {"share": np.max(plan.share), "start_day": plan.start_day, "length": length}


def _lockdown_sliders(length: int, longest: int) -> dict[str, Slider]:
    strict = _settings(PLANS["Strict"])
    return {
        "share": Slider(
            "Share at home", 0, 0.45, 0.05, strict["share"], format=".0%", live=False
        ),
        "start_day": Slider("First day", 0, 120, 10, strict["start_day"], live=False),
        "length": Slider("Days it lasts", 30, longest, 30, length, live=False),
    }


def one_lockdown() -> Explorer:
    return Explorer(
        "The same order stops the wave in two models, and barely slows it in another",
        _panels(360, 0.3, 0.005, 0.3),
        _under,
        _lockdown_sliders(330, 330),
        presets={name: _settings(plan) for name, plan in PLANS.items()},
        baseline=_NO_FAINT_RUN,
    )


def sandbox() -> Explorer:
    days, fatality = DISEASE.infectious_days, DISEASE.fatality
    strict = _settings(PLANS["Strict"])
    return Explorer(
        "Any disease and any lockdown, in all five models",
        _panels(540, 0.3, 0.01, 0.3),
        _under,
        _lockdown_sliders(180, 540)
        | {
            "r0": _R0,
            "infectious_days": Slider("Days infectious", 5, 20, 1, days, live=False),
            "fatality": Slider(
                "Fatality", 0.001, 0.01, 0.001, fatality, format=".1%", live=False
            ),
            "vaccine_day": Slider(
                "Day of the vaccine", 90, 540, 30, DISEASE.vaccine_day, live=False
            ),
        },
        presets={
            "Vaccine is late": strict | {"vaccine_day": 540},
            "More contagious": strict | {"r0": 3},
            "Like flu": strict | {"r0": 1.4, "infectious_days": 5, "fatality": 0.001},
        },
        baseline=_NO_FAINT_RUN,
    )
