"""The containment path with the highest welfare, given how households respond."""

import numpy as np

from epicourse.models._threads import one_thread
from epicourse.models.errors import NoSolution
from epicourse.models.result import Path
from epicourse.models.sir_macro import equilibrium
from epicourse.models.sir_macro import week as equations
from epicourse.models.sir_macro.equilibrium import Sweep
from epicourse.models.sir_macro.week import Rates

LOWEST_RATE, HIGHEST_RATE = -0.5, 20.0

# Each week has the unknowns S, I, R, rebate, private cost, Uˢ, Uⁱ and Uʳ, and as many
# equations. Stacked week by week, they give a banded Jacobian.
_SIZE, _BELOW, _ABOVE = 8, 10, 11
_TINY = 1e-30
_WHILE_SEARCHING = 1e-9


def gradient(rates: Rates, done: Sweep) -> Path:
    """The derivative of equilibrium welfare by each week's rate (adjoint method)."""
    from scipy.linalg import solve_banded

    slopes, weeks = _slopes(rates, done), len(done.containment)
    # The transposed Jacobian, stored by diagonals. A column is one equation.
    bands = np.zeros((_BELOW + _ABOVE + 1, weeks, _SIZE))
    bands[_BELOW] = 1
    bands[_BELOW, :, 3] = 0  # the budget is an equation in the rebate, not a formula
    for k in range(_SIZE):
        for j in range(5):
            if k < 3:  # this week's unknowns give next week's stocks
                bands[_BELOW + j - k - _SIZE, 1:, k] -= slopes[k, j, :-1]
            else:
                bands[_BELOW + j - k, :, k] -= slopes[k, j]
        if k > 3:  # next week's values give this week's
            for j in range(5, _SIZE):
                bands[_BELOW + j - k + _SIZE, :-1, k] -= slopes[k, j, :-1]
    wanted = np.zeros(weeks * _SIZE)
    wanted[5:7] = 1 - rates.first_cases, rates.first_cases
    prices = solve_banded((_ABOVE, _BELOW), bands.reshape(len(bands), -1), wanted)
    prices = prices.reshape(weeks, _SIZE).T
    prices[:3] = np.append(prices[:3, 1:], np.zeros((3, 1)), axis=1)
    by_rate: Path = (prices * slopes[:, _SIZE]).sum(axis=0)
    return by_rate


def _slopes(rates: Rates, done: Sweep) -> Path:
    """By equation, input and week. A complex step gives exact derivatives."""
    later = np.column_stack([done.values[1:, 1:], rates.lasting_values])
    inputs = [*done.stocks, done.rebate, done.private_cost, *later, done.containment]
    steps = 1j * _TINY * np.eye(len(inputs))[:, :, None]
    s, i, r, rebate, cost, *values, rate = np.array(inputs)[:, None] + steps
    now = equations.week(rates, (s, i, r), rate, rebate, cost)
    outputs = [
        *equations.next_stocks(rates, (s, i, r), now),
        now.overspending,
        *equations.values(rates, now.utility, now.risk, now.death, values),
    ]
    slopes: Path = np.imag(outputs) / _TINY
    return slopes


def climb(rates: Rates, start: Path) -> Sweep:
    """The local optimum uphill from `start`, by L-BFGS-B on ln(1 + rate)."""
    from scipy.optimize import Bounds, minimize

    latest = equilibrium.solve(rates, start)
    origin = latest.welfare
    # In these units a week's deadweight loss has a curvature of about 1.
    weight = rates.discount
    if rates.discovery_ends_it:
        weight *= (1 - rates.vaccine) * (1 - rates.treatment)
    unit = np.sqrt(2 / np.maximum(weight ** np.arange(len(start)), 1e-4))

    def loss(point: Path) -> tuple[float, Path]:
        nonlocal latest
        containment = np.clip(np.expm1(unit * point), LOWEST_RATE, HIGHEST_RATE)
        latest = equilibrium.solve(rates, containment, latest, _WHILE_SEARCHING)
        slope = gradient(rates, latest) * (1 + containment) * unit
        return origin - latest.welfare, -slope

    with one_thread():
        found = minimize(
            loss,
            np.log1p(start) / unit,
            jac=True,
            method="L-BFGS-B",
            bounds=Bounds(np.log1p(LOWEST_RATE) / unit, np.log1p(HIGHEST_RATE) / unit),
            options={"gtol": 1e-4, "ftol": 1e-9, "maxfun": 1000},
        )
    best = np.clip(np.expm1(unit * found.x), LOWEST_RATE, HIGHEST_RATE)
    latest, slope = equilibrium.solve(rates, best, latest), found.jac
    # At zero hours welfare has a kink, where the slope need not vanish at the top.
    smooth = latest.week.hours[0] > 1e-3
    smooth &= (latest.containment > LOWEST_RATE) & (latest.containment < HIGHEST_RATE)
    if found.status == 1 or np.abs(slope[smooth]).max(initial=0) > 0.02:
        raise NoSolution("The search for the best containment did not converge.")
    return latest
