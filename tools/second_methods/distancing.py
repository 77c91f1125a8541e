"""Our distancing model, by damped iteration on distancing. It has no treatment."""

from typing import Any

import numpy as np
from scipy.optimize import brentq

from epicourse import Distancing


def utility(lost_income: float) -> float:
    """At the best hours, for the paper's wage of 24."""
    hours = brentq(
        lambda h: 24 / (24 * h - lost_income) ** 2 - h,
        lost_income / 24 + 1e-3,
        10,
        xtol=1e-14,
    )
    return float(1 - 1 / (24 * hours - lost_income) - hours**2 / 2)


def infected(model: Distancing) -> Any:
    rho, a, v = model.discount, model.efficacy, model.vaccination_rate
    leaving, well = 7 / model.infectious_days, utility(0)
    immune = well / (1 - rho)
    ill = utility(2.4) + rho * leaving * (1 - model.fatality) * immune
    ill /= 1 - rho * (1 - leaving)
    chi = np.zeros(model.weeks)
    for _ in range(2000):
        s, i, path = 1 - model.initial_infected, model.initial_infected, []
        for care in chi.tolist():
            path.append(i)
            new_cases = model.contact_rate * i * (1 - a * care) * (1 - v) * s
            s, i = (1 - v) * s - new_cases, (1 - leaving) * i + new_cases
        value, best = immune, []
        for cases in reversed(path):
            exposure, gap = model.contact_rate * cases, value - ill
            best.append(care := min((1 - v) * rho * a * exposure * gap, 1 / a))
            unvaccinated = value - exposure * (1 - a * care) * gap
            value = well - care**2 / 2 + rho * (v * immune + (1 - v) * unvaccinated)
        error = np.array(best[::-1]) - chi
        if np.abs(error).max() < 1e-10:
            return np.array([*path, i])
        chi += 0.1 * error
    raise RuntimeError("The iteration did not converge.")
