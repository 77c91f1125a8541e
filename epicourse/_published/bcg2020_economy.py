"""The economy in the working paper whose epidemics are in `bcg2020`.

The paper's paths are linearised and ours are exact, and it reports round numbers read
off its figures, so tolerances here are a point or two.
"""

from dataclasses import replace
from functools import cache

from epicourse._published import bcg2020
from epicourse._published._falls import TROUGH, mean_fall
from epicourse._published.record import Below, Measure, Status, figures
from epicourse.models.economy import Economy, EconomyPath

CITATION = bcg2020.CITATION
TWO_SECTORS = Economy()
ONE_SECTOR = replace(TWO_SECTORS, core_share=0)
_OTHERS = {"one_sector": "Inaction, one sector", "linearised": "Inaction, linearised"}


def name(scenario: str) -> str:
    return _OTHERS.get(scenario) or bcg2020.SCENARIOS[scenario].name


@cache
def solved(scenario: str) -> EconomyPath:
    epidemic = bcg2020.solved("inaction" if scenario in _OTHERS else scenario)
    if scenario == "one_sector":
        return ONE_SECTOR.solve(epidemic.total_labour)
    return TWO_SECTORS.solve(epidemic.labour, linearised=scenario == "linearised")


def _two_years_consumption(path: EconomyPath) -> float:
    return float(1 - path.consumption[:24].mean())


_QUARTER, _WAIT = mean_fall(2, 4), mean_fall(1, 18)
_CORE = Measure("fall in the core", lambda p: 1 - p.core_output.min(), "{:.1%}")
_FLOOR = Measure("months at the floor", lambda p: p.at_floor.sum(), "{}")
_SECOND = Measure("second fall in output", lambda p: 1 - p.output[3:].min(), "{:.1%}")
_KINDER = Measure(
    "consumption lost, over inaction's",
    lambda p: _two_years_consumption(p) / _two_years_consumption(solved("inaction")),
    "{:.2f}",
)

_EXACT = (
    Status.REPRODUCES,
    "The gap is the paper's linearisation, as the next row shows.",
)
_ROUND = (
    Status.NEAR,
    "The paper gives a round number, and does not print its first cases.",
)

FIGURES = {
    **figures(
        "one_sector", "§4.1", (TROUGH, "20%", 0.2, 0.01), (_QUARTER, "13%", 0.13, 0.01)
    ),
    **figures("inaction", "§4.1", (TROUGH, "30%", 0.3, 0.02, *_EXACT)),
    **figures("linearised", "§4.1", (TROUGH, "30%", 0.3, 0.005)),
    **figures(
        "inaction",
        "§4.1, §4.2.1",
        (_QUARTER, "18%", 0.18, 0.01),
        (_CORE, "40%", 0.4, 0.01),
        (_FLOOR, "some", 2, 1),
    ),
    **figures(
        "baseline",
        "§4.2.1",
        (TROUGH, "15%", 0.15, 0.02, *_ROUND),
        (_CORE, "20%", 0.2, 0.01),
        (_FLOOR, "none", 0, 0),
    ),
    **figures("stricter", "§4.2.2", (_KINDER, "below 1", Below(1))),
    **figures("gone_wrong", "§4.3.1", (_SECOND, "like inaction's", 0.3, 0.05)),
    **figures("vaccine", "§4.3.2", (_WAIT, "about 20%", 0.2, 0.02)),
    **figures("weaker_tighter", "§4.3.3", (_WAIT, "about 40%", 0.4, 0.05, *_ROUND)),
    **figures("non_workers", "§4.3.3", (_WAIT, "about 5%", 0.05, 0.005)),
    **figures("less_contagious", "§4.3.3", (_WAIT, "none", 0, 0.005)),
    **figures("milder", "§5", (_WAIT, "about 10%", 0.1, 0.03, *_ROUND)),
    **figures("testing", "§5", (_WAIT, "about 10%", 0.1, 0.03, *_ROUND)),
}
