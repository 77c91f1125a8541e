"""The estimates from data in Bodenstein, Corsetti and Guerrieri (2022).

Our files are not the authors', so the tolerances are wider than a model's. A slope
agrees within 5% of the printed one, and is near within 25%. Measuring needs the files.
"""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from epicourse._published.record import Below, Measure, Status, figures
from epicourse.evidence import _files as files
from epicourse.evidence import _orders as orders
from epicourse.evidence import _votes as votes

CITATION = "Bodenstein, Corsetti and Guerrieri (2022), from data"
TELEWORK_POINTS = 30

_LATER = replace(orders.OURS, later_claims=True)
_CASES = replace(orders.OURS, from_cases=True)
SCENARIOS: dict[str, tuple[str, Callable[[], Any]]] = {
    "orders": ("Orders → time at home", lambda: orders.first_stage(orders.OURS)),
    "orders, r": ("Time at home → R, by orders", lambda: _by_orders("r")),
    "orders, claims": (
        "Time at home → claims, by orders",
        lambda: _by_orders("claims"),
    ),
    "later": (
        "Time at home → next week's claims",
        lambda: orders.effect_on("claims", _LATER),
    ),
    "cases": ("Time at home → R from cases", lambda: orders.effect_on("r", _CASES)),
    "votes": ("Vote → time at home", votes.first_stage),
    "votes, r": ("Time at home → R, by votes", lambda: votes.effect_on("r")),
    "votes, claims": (
        "Time at home → claims, by votes",
        lambda: votes.effect_on("claims"),
    ),
    "dates": ("Orders", files.orders),
    "work": ("Visits to workplaces", lambda: _national("workplaces")),
    "home": ("Time at home", lambda: _national("residential")),
}
PRINTED_P = {
    "orders": "0.000",
    "orders, r": "0.010",
    "orders, claims": "0.000",
    "votes": "0.000",
    "votes, r": "0.099",
    "votes, claims": "0.003",
}


def name(scenario: str) -> str:
    return SCENARIOS[scenario][0]


def solved(scenario: str) -> Any:
    return SCENARIOS[scenario][1]()


def _by_orders(outcome: str) -> Any:
    return orders.effect_on(outcome, orders.OURS)


def _national(place: str) -> Any:
    return files.mobility(place)[files.NATION].loc[:"2020-10-31"]


def _agrees(measure: Measure, printed: str) -> tuple[Any, ...]:
    value = float(printed.replace("−", "-"))
    return measure, printed, value, 0.05 * abs(value)


def _misses(
    measure: Measure, printed: str, status: Status, note: str
) -> tuple[Any, ...]:
    value = _agrees(measure, printed)[2]
    return measure, printed, value, 0.25 * abs(value), status, note


_SLOPE = Measure("slope", lambda fit: fit.slope, "{:.3f}")
_FIT = Measure("R²", lambda fit: fit.r_squared, "{:.3f}")
_ROWS = Measure("rows", lambda fit: fit.rows, "{}")
_P = Measure("p-value, classical", lambda fit: fit.p_classical, "{:.3f}")
_NONE = Measure("areas without one", lambda dates: dates.start.isna().sum(), "{}")
_WEEKS = Measure(
    "median weeks", lambda d: (d.end - d.start).dt.days.median() / 7, "{:.1f}"
)
_LOWEST = Measure("lowest, in points", lambda index: index.min(), "{:.1f}")
_HIGHEST = Measure("highest, in points", lambda index: index.max(), "{:.1f}")
_SUMMER = Measure("June to October", lambda index: index["2020-06":].mean(), "{:.1f}")
_CUT = Measure("largest cut in labour", lambda i: -i.min() - TELEWORK_POINTS, "{:.1f}")

_OUR_R = (
    "The article takes R from Fernández-Villaverde and Jones, whose estimates we do "
    "not have. Ours are from New York Times deaths, with our own smoothing."
)
_OUR_CLAIMS = (
    "Our claims are per 100 of the labour force, and the article's per 100 of working "
    "age. It does not say on which day its weeks start, and this slope depends on that."
)
_WHICH_WEEK = (
    "Equation (9) dates claims a week after mobility. We come near the printed slope "
    "only with claims of the same week."
)
_VINTAGE = (
    "Rt.live revised its whole history on each run, and our copy is not the authors'."
)
_SAME_DAYS = (
    "Our copy of Rt.live is not the authors'. We use it only on the days that also "
    "have an R from deaths, and the footnote does not say which days it uses."
)
_DATABASE = (
    "We count from the policy database's start and end dates. The article does not say "
    "how it treats weaker orders, or those that were lifted in steps."
)
_NEAR, _DIFFERS = Status.NEAR, Status.DIFFERS

FIGURES = {
    **figures(
        "orders",
        "Table 1",
        _agrees(_SLOPE, "1.850"),
        _agrees(_FIT, "0.918"),
        _misses(_ROWS, "1204", _NEAR, _OUR_R),
    ),
    **figures(
        "orders, r",
        "Table 1",
        _misses(_SLOPE, "−3.502", _NEAR, _OUR_R),
        (_P, "0.010", Below(0.05), _DIFFERS, _OUR_R),
        _misses(_FIT, "0.153", _DIFFERS, _OUR_R),
    ),
    **figures(
        "orders, claims",
        "Table 1",
        _misses(_SLOPE, "0.153", _NEAR, _OUR_CLAIMS),
        _misses(_FIT, "0.610", _NEAR, _OUR_CLAIMS),
    ),
    **figures("later", "equation (9)", _misses(_SLOPE, "0.153", _DIFFERS, _WHICH_WEEK)),
    **figures("cases", "footnote 18", _misses(_SLOPE, "−5.1", _DIFFERS, _SAME_DAYS)),
    **figures("votes", "Table 2", _agrees(_SLOPE, "−0.189"), _agrees(_FIT, "0.607")),
    **figures(
        "votes, r",
        "Table 2",
        _misses(_SLOPE, "−2.268", _NEAR, _VINTAGE),
        _misses(_FIT, "0.0439", _NEAR, _VINTAGE),
    ),
    **figures(
        "votes, claims", "Table 2", _agrees(_SLOPE, "0.168"), _agrees(_FIT, "0.140")
    ),
    **figures(
        "dates",
        "§2.2",
        _misses(_NONE, "12", _NEAR, _DATABASE),
        _misses(_WEEKS, "6", _NEAR, _DATABASE),
    ),
    **figures("home", "§2.3.1", _agrees(_HIGHEST, "20")),
    **figures(
        "work",
        "§5.1",
        _agrees(_LOWEST, "−50"),
        _agrees(_SUMMER, "−30"),
        _agrees(_CUT, "20"),
    ),
}
