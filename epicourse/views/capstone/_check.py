"""No paper makes this comparison, so it is checked against lesson 1's formulas."""

from dataclasses import replace

import numpy as np

from epicourse.models.sir import SIR
from epicourse.views._tables import Table
from epicourse.views.capstone._runs import DISEASE, forecasts

_FEW_CASES, _DAYS = 1e-6, (30, 40)


def agreement() -> Table:
    """Early growth and final size, with caution, uneven mixing and sick leave off."""
    disease = replace(DISEASE, initial_infected=_FEW_CASES)
    found = forecasts(
        None, disease, caution=False, uneven_mixing=False, sick_leave=False
    )
    plain = SIR(r0=disease.r0, initial_infected=_FEW_CASES).solve()
    growth = (disease.r0 - 1) / disease.infectious_days
    rows = [("Lesson 1's formulas", growth, plain.summary()["ever_infected"])]
    for name, run in found.items():
        first, last = np.log(run.infected[list(_DAYS)])
        growth = (last - first) / (_DAYS[1] - _DAYS[0])
        rows.append((name, growth, run.deaths / disease.fatality))
    return Table(
        "With behaviour switched off, and one first case in a million",
        ("Model", "Days for cases to double", "Ever infected"),
        [(name, f"{np.log(2) / g:.2f}", f"{ever:.1%}") for name, g, ever in rows],
    )
