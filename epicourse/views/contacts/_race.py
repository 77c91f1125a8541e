"""The four-group epidemic, and the wait for a vaccine."""

from dataclasses import replace
from typing import Any

import numpy as np

from epicourse._published import bcg2022
from epicourse._published.bcg2022 import HOSPITAL_LIMIT, SCENARIOS, Scenario, quarterly
from epicourse.models._groups import DAYS_IN_MONTH
from epicourse.models.contacts import ContactEpidemic
from epicourse.views._phrases import percent
from epicourse.widgets import (
    Axis,
    Band,
    Baseline,
    Curve,
    Explorer,
    Grid,
    Panel,
    Rule,
    Scene,
    Slider,
    Switch,
)

SHARES, LENGTHS = (0.3, 0.4, 0.5, 0.8), (6, 9, 12, 15)
_MONTHS = Axis("Months since the first cases", 0, 24, ticks=range(0, 25, 6))
_CONTAGION = Slider("Contagiousness", 1, 2, 0.1, 1, format=".0%")
_TERMS = {
    "months": Slider("Months it lasts", 0, 24, 1, 12),
    "effectiveness": Slider("Effectiveness", 0.5, 1, 0.05, 1, format=".0%"),
    "contagion": _CONTAGION,
}


def _kept(label: str, value: float, step: float = 0.05) -> Slider:
    return Slider(label, 0, 1, step, value, format=".0%")


def _panels(ill: float) -> list[Panel]:
    return [
        Panel(_MONTHS, Axis("Share ill", 0, ill, percent=True)),
        Panel(_MONTHS, Axis("Effective reproduction number", 0, 3.5)),
    ]


def effective(run: ContactEpidemic) -> Any:
    """New cases for each case, from the run itself."""
    stay = run.model.infectious_days
    known = np.maximum(run.infected, 1e-300)
    return (1 + stay * (known[1:] / known[:-1] - 1)).clip(0)


def _scene(scenario: Scenario) -> Scene:
    run = scenario.solve()
    months, means = run.time / DAYS_IN_MONTH, quarterly(run.resolving)
    edges = np.repeat(1 + 3 * np.arange(len(means) + 1), 2)[1:-1]
    band = Band(0, scenario.months)
    jabs = [Rule(9, "vaccine", upright=True)] if scenario.vaccine else []
    return Scene(
        f"On the worst day {percent(run.resolving.max())} are ill, and in the worst "
        f"quarter {percent(means.max())} on average. In three years {run.dead[-1]:.2%} "
        "die.",
        [
            [
                band,
                Rule(HOSPITAL_LIMIT, "limit"),
                Curve(edges, np.repeat(means, 2), "formula", compared=False),
                Curve(months, run.resolving, "resolving"),
            ],
            [band, Rule(1), *jabs, Curve(months[:-1], effective(run), "reproduction")],
        ],
    )


def race() -> Explorer:
    """The article's plan for the wait, and what can go wrong with it."""
    return Explorer(
        "A year of restrictions (shaded) holds illness under the limit until the "
        "vaccine",
        _panels(0.04),
        lambda share, **terms: _scene(Scenario(school=share, other=share, **terms)),
        {"share": _kept("School and other places", 0.4), **_TERMS},
        presets={
            "Wait for a vaccine": {},
            "Reopen at 9 months": {"months": 9},
            "Weaker effect": {"effectiveness": 0.8},
            "Variant": {"contagion": bcg2022.VARIANT},
        },
        baseline=Baseline(
            "the plan", share=0.4, months=12, effectiveness=1, contagion=1
        ),
    )


def peaks(contagion: float) -> Any:
    """The worst day's share ill, by strictness and length."""
    plans = (
        Scenario(school=share, other=share, months=months, contagion=contagion)
        for share in SHARES
        for months in LENGTHS
    )
    return np.reshape(
        [plan.solve().resolving.max() for plan in plans], (len(SHARES), -1)
    )


def how_long() -> Explorer:
    """A table of plans, solved afresh for each disease."""

    def scene(contagion: float) -> Scene:
        ill = peaks(contagion)
        return Scene(
            f"Of these {ill.size} plans, {(ill < HOSPITAL_LIMIT).sum()} keep the worst "
            f"day under {HOSPITAL_LIMIT:.0%}. The worst has {ill.max():.0%} ill.",
            [
                [
                    Grid(
                        ill,
                        "resolving",
                        0.2,
                        format=".1%",
                        centre=HOSPITAL_LIMIT,
                        negative="recovered",
                    )
                ]
            ],
        )

    title = "Share ill on the worst day, by the share kept from school and other places"
    return Explorer(
        "Only plans that are both strict and long enough (top right) meet the limit",
        [
            Panel(
                Axis.named("Months that restrictions last", [str(n) for n in LENGTHS]),
                Axis.named(title, [f"{share:.0%}" for share in SHARES]),
            )
        ],
        scene,
        {"contagion": replace(_CONTAGION, live=False)},
        baseline=Baseline("nothing"),
    )


def spring() -> Explorer:
    """A stylised 2020, with and without an imposed reproduction number."""

    def scene(number: float, imposed: bool = True) -> Scene:
        run = bcg2022.spring(number if imposed else None)
        months, thousands = (
            run.time / DAYS_IN_MONTH,
            bcg2022.POPULATION * run.dead / 1000,
        )
        return Scene(
            f"In a country of 330 million, {round(thousands[360]):,},000 die in the "
            f"first year, and {round(thousands[-1]):,},000 in three.",
            [
                [Rule(1), Curve(months[:360], run.reproduction[:360], "reproduction")],
                [Curve(months, thousands, "dead")],
            ],
        )

    x = Axis("Months since 16 March 2020", 0, 12, ticks=range(0, 13, 3))
    return Explorer(
        "Near a reproduction number of 1, a small error makes a large difference",
        [
            Panel(x, Axis("Reproduction number, if all were susceptible", 0.8, 1.7)),
            Panel(x, Axis("Deaths, in thousands", 0, 1200)),
        ],
        scene,
        {"number": Slider("Imposed from April", 0.9, 1.2, 0.02, 1, format=".2f")},
        baseline=Baseline("nothing imposed", number=1, imposed=False),
    )


def sandbox() -> Explorer:
    """Every lever, with the article's scenarios as presets."""

    def scene(
        core: float, rest: float, other: float, alike: bool, **terms: Any
    ) -> Scene:
        places = other if alike else (core, rest, other, other)
        return _scene(Scenario(work=(core, rest), other=places, **terms))

    def settings(s: Scenario) -> dict[str, Any]:
        other = s.other[-1] if isinstance(s.other, tuple) else s.other
        places = {
            "school": round(s.school * 200) / 200,
            "other": round(other * 200) / 200,
        }
        terms = {name: getattr(s, name) for name in (*_TERMS, "vaccine")}
        alike = not isinstance(s.other, tuple)
        return {"core": s.work[0], "rest": s.work[1], "alike": alike} | places | terms

    start = settings(SCENARIOS["baseline"])
    shown = ("baseline", "vaccine", "weaker_tighter", "variant_tighter")
    return Explorer(
        "Quarterly means (steps) hide how high a short wave goes",
        _panels(0.25),
        scene,
        {
            "school": _kept("Kept from school", start["school"], 0.005),
            "other": _kept("Kept from other places", start["other"], 0.005),
            "core": _kept("Core workers at home", start["core"], 0.01),
            "rest": _kept("Other workers at home", start["rest"], 0.01),
            **_TERMS,
            "vaccine": Switch("Vaccine from month 9"),
            "alike": Switch("One rule for other places"),
        },
        presets={"Inaction": settings(SCENARIOS["inaction"])}
        | {SCENARIOS[key].name: settings(SCENARIOS[key]) for key in shown},
        baseline=Baseline(
            "inaction",
            **{
                k: v
                for k, v in settings(SCENARIOS["inaction"]).items()
                if k != "contagion"
            },
        ),
    )
