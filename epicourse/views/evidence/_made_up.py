"""Try each method on made-up data, where the truth is known."""

from typing import Any

import numpy as np
import pandas as pd

from epicourse.evidence._made_up import TRUE_EFFECT, simulated_deaths, state_draws
from epicourse.evidence._regression import ratio
from epicourse.evidence._reproduction import reproduction_number
from epicourse.models.result import Path
from epicourse.views._phrases import signed
from epicourse.views.evidence._marks import (
    R_AXIS_TOP,
    SMOOTHINGS,
    r_marks,
    smoothing_menu,
)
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

PEOPLE, BEFORE, AFTER, ORDER_DAY, DAYS = 10_000_000, 1.6, 0.8, 45, 130
COUNTRIES = 200
_DAY = Axis("Day", 0, 120)
_DEATHS = Panel(_DAY, Axis("Deaths a day (made up)", 0, 250))
_R = Panel(_DAY, Axis("R", 0, 2))
_ORDER = Rule(ORDER_DAY, "order", upright=True)


def true_r(after: float = AFTER) -> Path:
    return np.where(np.arange(DAYS) < ORDER_DAY, BEFORE, after)


def daily(deaths: pd.Series) -> Path:
    each_day: Path = np.diff(deaths.to_numpy(), prepend=0)
    return each_day


def _days(table: pd.DataFrame, deaths: pd.Series) -> Any:
    return (table.index - deaths.index[0]).days.to_numpy()


def _truth(path: Path) -> Curve:
    days = np.arange(DAYS)
    return Curve(days, path, "reproduction", "true R", label_x=8, compared=False)


def _backwards(after: float, fatality: float) -> Scene:
    path = true_r(after)
    deaths = simulated_deaths(path, PEOPLE)
    table = reproduction_number(
        deaths, PEOPLE, smoothing=0, window=1, fatality=fatality
    )
    days, r, toll = _days(table, deaths), table.basic.to_numpy(), daily(deaths)
    return Scene(
        f"Deaths peak on day {toll.argmax()}. From deaths alone, R is "
        f"{r[days == ORDER_DAY - 1][0]:.2f} on the eve of the order and "
        f"{r[days == ORDER_DAY][0]:.2f} on its first day. The largest error on any day "
        f"is {np.abs(r - path[days]).max():.2f}.",
        [
            [_ORDER, Curve(np.arange(DAYS), toll, "dead", "deaths")],
            [
                Rule(1),
                _truth(path),
                Dots(days[:-12:4], r[:-12:4], "estimate", "from deaths"),
            ],
        ],
    )


def backwards() -> Explorer:
    return Explorer(
        "Deaths turn late and gently, yet they hold the exact day on which R fell",
        [_DEATHS, _R],
        _backwards,
        {
            "after": Slider("R after the order", 0.3, 1.2, 0.05, AFTER, format=".2f"),
            "fatality": Slider(
                "Fatality we assume", 0.005, 0.02, 0.001, 0.01, format=".1%"
            ),
        },
        presets={"Half the true fatality": {"fatality": 0.005}},
    )


def noisy(error: float, smoothing: str) -> tuple[pd.Series, pd.DataFrame, Any]:
    deaths = simulated_deaths(true_r(), PEOPLE, noise=error)
    table = reproduction_number(deaths, PEOPLE, **vars(SMOOTHINGS[smoothing]))
    return deaths, table, _days(table, deaths)


def typical_error(error: float, smoothing: str) -> float:
    """The median size of the miss, on days that have an estimate."""
    _, table, days = noisy(error, smoothing)
    return float((table.basic - true_r()[days]).abs().median())


def _noise(error: float, smoothing: str) -> Scene:
    deaths, table, days = noisy(error, smoothing)
    r = table.basic
    early = r.to_numpy()[days == ORDER_DAY - 5][0]
    seen = "missing" if np.isnan(early) else f"{early:.2f}"
    gaps = f" On {r.isna().sum()} days there is no estimate." * bool(r.isna().any())
    return Scene(
        f"The estimate's typical miss is {typical_error(error, smoothing):.2f}. Five "
        f"days before the order the estimate is {seen}, when the truth is {BEFORE}."
        f"{gaps}",
        [
            [
                _ORDER,
                Dots(np.arange(DAYS), daily(deaths), "dead", cloud=True),
                Curve(
                    days,
                    table.daily_deaths,
                    "dead",
                    "reported" if smoothing == "None" else "smoothed",
                    compared=False,
                ),
            ],
            [*r_marks(days, r, r < 0), _truth(true_r())],
        ],
    )


def noise() -> Explorer:
    return Explorer(
        "Small errors in deaths wreck the estimate, and smoothing blurs its timing",
        [_DEATHS, Panel(_DAY, Axis("R, estimated and true", 0, R_AXIS_TOP))],
        _noise,
        {
            "error": Slider("Reporting error", 0, 0.3, 0.01, 0.05, format=".0%"),
            "smoothing": smoothing_menu("None"),
        },
        presets={
            "Weekly mean": {"smoothing": "7-day mean only"},
            "Stiff trend": {"smoothing": "Stiffness 800"},
            "Stiff, no errors": {"smoothing": "Stiffness 800", "error": 0},
        },
        baseline=Baseline("the same run"),  # the true R is the comparison here
    )


STATE_SETTINGS = {"fear": 0.15, "order_effect": 5, "reactive": 0, "side_effect": 0}


def slopes(**changes: float) -> tuple[dict[str, Path], Path, Path]:
    """The draws, and each country's slope by least squares and by the instrument."""
    draws = state_draws(COUNTRIES, **(STATE_SETTINGS | changes))  # type: ignore[arg-type]
    r, home = draws["r"], draws["home"]
    return draws, ratio(r, home, home), ratio(r, home, draws["order"])


def _states(**settings: float) -> Scene:
    draws, plain, instrumented = slopes(**settings)
    ordered, home, r = draws["order"][0] == 1, draws["home"][0], draws["r"][0]
    across = np.linspace(0, 30, 61)
    jitter = np.resize(np.linspace(-0.15, 0.15, 13), COUNTRIES)
    low, high = np.quantile(instrumented, (0.05, 0.95))

    def line(slope: float, concept: str) -> Curve:
        heights = r.mean() + slope * (across - home.mean())
        shown = np.abs(heights) <= 60
        return Curve(across[shown], heights[shown], concept, compared=False)

    def strip(row: int, values: Path, concept: str, name: str) -> list[Dots]:
        middle = np.median(values)
        return [
            Dots(values, row + jitter, concept, cloud=True),
            Dots([middle], [row], concept, f"{name} {signed(middle)}", compared=True),
        ]

    def group(members: Path, concept: str, label: str) -> list[Dots]:
        x, y = home[members], r[members]
        return [
            Dots(x, y, concept, cloud=True),
            Dots([x.mean()], [y.mean()], concept, label),
        ]

    return Scene(
        f"The truth is {signed(TRUE_EFFECT)}. In the middle country of {COUNTRIES}, "
        f"least squares gives {signed(np.median(plain))} and the instrument "
        f"{signed(np.median(instrumented))}. In nine countries of ten the instrument "
        f"gives between {signed(low)} and {signed(high)}.",
        [
            [
                line(plain[0], "least_squares"),
                line(instrumented[0], "estimate"),
                *group(~ordered, "no_order", "no order"),
                *group(ordered, "lockdown", "order"),
            ],
            [
                Rule(TRUE_EFFECT, "truth", upright=True),
                *strip(1, plain, "least_squares", "least squares"),
                *strip(0, instrumented, "estimate", "instrument"),
            ],
        ],
    )


def states() -> Explorer:
    key = {"least_squares": "least squares", "estimate": "instrument"}
    return Explorer(
        "Fear hides what staying home does, and a lottery of orders reveals it",
        [
            Panel(
                Axis("Time at home, points above normal", 0, 30),
                Axis("R in 50 made-up states, % above typical", -60, 80),
                line_key=key,
            ),
            Panel(
                Axis("Estimate: % change in R for a point at home", -10, 5),
                Axis.named(f"{COUNTRIES} such countries", ["", ""]),
            ),
        ],
        _states,
        {
            "fear": Slider("Fear", 0, 0.3, 0.01, STATE_SETTINGS["fear"], format=".2f"),
            "order_effect": Slider("Points an order adds", 1, 10, 1, 5),
            "reactive": Slider("Orders follow risk", 0, 1, 0.05, 0, format=".0%"),
            "side_effect": Slider("Masks cut R by (%)", 0, 30, 1, 0),
        },
        presets={
            "No fear": {"fear": 0},
            "Weak orders": {"order_effect": 1},
            "No lottery": {"reactive": 0.5},
            "Masks too": {"side_effect": 10},
        },
    )
