"""The lesson's disease and plans, and the forecasts that its figures share."""

from collections.abc import Callable, Mapping
from functools import lru_cache

from epicourse.comparison import MODELS, Disease, Forecast, compare
from epicourse.comparison._compare import assumptions
from epicourse.models.errors import NoSolution
from epicourse.models.policy import Lockdown

DISEASE = Disease()
PLANS = {
    "Nothing": None,
    "Early pause": Lockdown(0.3, 0, 60),
    "Late pause": Lockdown(0.3, 60, 120),
    "Mild": Lockdown(0.15, 30, DISEASE.vaccine_day),
    "Strict": Lockdown(0.3, 30, DISEASE.vaccine_day),
    "Severe": Lockdown(0.45, 30, DISEASE.vaccine_day),
}
ASSUMPTIONS = {
    "caution": "Caution",
    "uneven_mixing": "Uneven mixing",
    "sick_leave": "Sick leave",
    "loopholes": "Loopholes",
    "telework": "Telework",
    "bottleneck": "Bottleneck",
}
LIFE_YEARS = 160
Forecasts = Mapping[str, Forecast]


def forecasts(
    lockdown: Lockdown | None = None, disease: Disease = DISEASE, **switches: bool
) -> dict[str, Forecast]:
    """Leaves out any model that has no solution, which `unsolved` then names."""
    off = frozenset(name for name, on in switches.items() if not on)
    runs = {
        name: _solved(name, disease, lockdown, off & assumptions(model))
        for name, model in MODELS.items()
    }
    return {name: run for name, run in runs.items() if run}


@lru_cache(maxsize=256)
def _solved(
    name: str, disease: Disease, lockdown: Lockdown | None, off: frozenset[str]
) -> Forecast | None:
    try:
        return compare(disease, lockdown, without=off, models={name: MODELS[name]})[
            name
        ]
    except NoSolution:
        return None


def effects(
    lockdown: Lockdown | None, disease: Disease = DISEASE, /, **switches: bool
) -> tuple[dict[str, float], dict[str, float]]:
    """Against no policy: the share of deaths averted, and the extra days lost."""
    without, under = (forecasts(x, disease, **switches) for x in (None, lockdown))
    both = [name for name in under if name in without]
    return (
        {name: 1 - under[name].deaths / without[name].deaths for name in both},
        {name: under[name].days_lost - without[name].days_lost for name in both},
    )


def span(values: Mapping[str, float], shown: Callable[[float], str]) -> str:
    low, high = (pick(values, key=values.__getitem__) for pick in (min, max))
    if shown(values[low]) == shown(values[high]):
        return f"{shown(values[low])} in every model"
    return f"{shown(values[low])} ({low}) to {shown(values[high])} ({high})"


def unsolved(solved: Mapping[str, object]) -> str:
    names = " and ".join(name for name in MODELS if name not in solved)
    return names and f" There is no solution in {names}, whose economy breaks down."


def concept(model: str) -> str:
    return f"{model.lower()}_model"
