"""The economy in the article whose epidemics are in `bcg2022`.

A scenario is one of those, followed by any of ", one sector", ", linearised" and
", rescaled". The last feeds in labour as the authors' code does.
"""

from dataclasses import replace
from functools import cache

import numpy as np

from epicourse._published import bcg2022
from epicourse._published._falls import TROUGH, mean_fall, worst_quarter
from epicourse._published.record import Below, Measure, Status, figures
from epicourse.models._groups import monthly
from epicourse.models.economy import Economy, EconomyPath
from epicourse.models.result import Path

CITATION = bcg2022.CITATION
ECONOMY = Economy.published()


def name(scenario: str) -> str:
    epidemic, *options = scenario.split(", ")
    return ", ".join([bcg2022.name(epidemic), *options])


@cache
def labour(epidemic: str, rescaled: bool = False) -> Path:
    model = bcg2022.COUNTRY
    if rescaled:
        model = replace(model, asymptomatic_share=0.5)
    if epidemic == "spring":
        # It starts on 16 March, and month 1 is the whole of March.
        days = bcg2022.spring(model=model).daily_labour
        path = monthly(np.vstack([np.ones((15, 2)), days]))
    else:
        path = bcg2022.SCENARIOS[epidemic].solve(model).labour
    if not rescaled:
        return path
    # Their code takes losses among 58.6% of the population from a workforce of 65%, and
    # lets deaths fade by 5% a month after the last one that it simulates.
    lost = (1 - path) * (0.912, 0.895)
    faded: Path = np.vstack([lost, np.outer(0.95 ** np.arange(1, 181), lost[-1])])
    return 1 - faded


@cache
def solved(scenario: str) -> EconomyPath:
    epidemic, *options = scenario.split(", ")
    model, path = ECONOMY, labour(epidemic, "rescaled" in options)
    if "one sector" in options:
        model = replace(model, core_share=0)
        path = np.average(path, axis=1, weights=bcg2022.COUNTRY.sizes[:2])
    return model.solve(path, linearised="linearised" in options)


_QUARTER, _WAIT = mean_fall(2, 4), mean_fall(1, 9)
_HALVED = Measure(
    "worst quarter, over inaction's",
    lambda path: worst_quarter(path) / worst_quarter(solved("inaction")),
    "{:.2f}",
)
_LASTING = Measure("output in month 36", lambda path: path.output[35], "{:.1%}")
_FLOOR = Measure("months at the floor", lambda path: path.at_floor.sum(), "{}")

_LABOUR = (
    "The authors' code feeds in labour losses about a tenth smaller than the article's "
    "equations give. Rows marked rescaled do the same."
)
_UNEXPLAINED = (
    "Rescaling explains under half of this gap, and we cannot explain the rest."
)
_IMPOSSIBLE = (
    "This scenario has no exact solution: consumption would fall below the habit."
)

FIGURES = {
    **figures("baseline", "§5.2", (_HALVED, "under 0.5", Below(0.5))),
    **figures("inaction", "§5.2", (_LASTING, "still down", Below(0.99))),
    **figures("spring", "§5.1", (_QUARTER, "8%", 0.08, 0.015, Status.NEAR, _LABOUR)),
    **figures("spring, rescaled", "§5.1", (_QUARTER, "8%", 0.08, 0.005)),
    **figures(
        "spring, one sector",
        "§5.1",
        (_QUARTER, "6%", 0.06, 0.015, Status.NEAR, _LABOUR),
    ),
    **figures("spring, one sector, rescaled", "§5.1", (_QUARTER, "6%", 0.06, 0.005)),
    **figures(
        "weaker_tighter",
        "§5.3",
        (_WAIT, "about 8%", 0.08, 0.005, Status.DIFFERS, _UNEXPLAINED),
    ),
    **figures(
        "variant_tighter, linearised",
        "§5.3",
        (_WAIT, "up to 50%", 0.5, 0.01, Status.DIFFERS, _IMPOSSIBLE),
        (_FLOOR, "some", 8, 7),
    ),
    **figures(
        "variant_tighter, linearised, rescaled",
        "§5.3",
        (_WAIT, "up to 50%", 0.5, 0.01),
        (TROUGH, "up to 50%", 0.5, 0.03, Status.NEAR, _LABOUR),
    ),
}
