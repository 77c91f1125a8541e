"""The economy's first-order conditions, stacked month by month, in levels."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.optimize import fsolve, root

from epicourse import Economy


@dataclass(frozen=True)
class Conditions:
    """`slack` is investment's cost less its value; `room` is above the floor."""

    output: Any
    consumption: Any
    capital: Any
    utilisation_error: Any
    slack: Any
    room: Any


def _produce(e: Economy, labour: Any, u: Any, k: Any) -> tuple[Any, Any, Any]:
    """Output, the cost of utilisation, and the error in its condition."""
    alpha, s, nu = e.capital_share, e.core_share, e.utilisation_curvature
    v1 = (labour[..., 0] - e.minimum_scale) / (1 - e.minimum_scale)
    v2, q = (u * k) ** alpha * labour[..., 1] ** (1 - alpha), 1 - 1 / e.substitution
    y = (s * v1**q + (1 - s) * v2**q) ** (1 / q) if q else v1**s * v2 ** (1 - s)
    cost = alpha * (1 - s) * u ** (1 + nu) / (1 + nu)
    return y, cost, y ** (1 - q) * v2**q - u ** (1 + nu)


def normal(e: Economy) -> tuple[float, float, float]:
    """Capital, investment and consumption."""
    rent = e.capital_share * (1 - e.core_share)
    k = rent / (1 / e.discount - 1 + e.depreciation)
    i = e.depreciation * k
    return k, i, 1 - i - rent / (1 + e.utilisation_curvature)


def long_run(e: Economy, labour: Any) -> tuple[float, float]:
    """Output and consumption, if this labour lasts for ever."""

    def produce(u: Any) -> tuple[Any, Any, Any]:
        return _produce(e, labour, u, u ** (1 + e.utilisation_curvature))

    (u,) = fsolve(lambda u: produce(u)[2], 1)
    y, cost, _ = produce(u)
    return y, y - cost - normal(e)[1] * u ** (1 + e.utilisation_curvature)


def conditions(
    e: Economy, labour: Any, u: Any, investment: Any, rest: float
) -> Conditions:
    """`investment` is relative to normal, and `rest` is long-run consumption."""
    theta, kappa, zeta = e.discount, e.habit, e.adjustment_cost
    k0, i0, c0 = normal(e)
    i, stocks = i0 * investment, [k0]
    for new in i.tolist():
        stocks.append((1 - e.depreciation) * stocks[-1] + new)
    k = np.array(stocks)
    y, cost, error = _produce(e, labour, u, k[:-1] / k0)
    before = np.append(i0, i[:-1])
    g = i / before if zeta else np.ones(len(i))
    c = y - i - cost - zeta / 2 * (g - 1) ** 2 * before
    x = np.append(c - kappa * np.append(c0, c[:-1]), (1 - kappa) * rest)
    marginal = 1 / x[:-1] - theta * kappa / x[1:]
    values = [(1 - theta * kappa) / x[-1]]
    returns = marginal * (1 + e.utilisation_curvature) * cost / k[:-1]
    for earned in returns[:0:-1].tolist():
        values.append(theta * (earned + (1 - e.depreciation) * values[-1]))
    later = np.append((marginal * zeta / 2 * (g**2 - 1))[1:], 0)
    slack = marginal * (1 + zeta * (g - 1)) - theta * later - values[::-1]
    return Conditions(
        y, c / c0, k[1:] / k0, error, slack, investment - e.investment_floor
    )


def solve(e: Economy, labour: Any) -> Conditions:
    """By a general root finder, with the floor as a Fischer-Burmeister condition."""
    labour = np.pad(labour, ((0, e.settling_months), (0, 0)), "edge")
    _, rest = long_run(e, labour[-1])

    def at(point: Any) -> Conditions:
        log_u, investment = point.reshape(2, -1)
        return conditions(e, labour, np.exp(log_u), investment, rest)

    def residuals(point: Any) -> Any:
        c = at(point)
        return np.append(
            c.utilisation_error, c.slack + c.room - np.hypot(c.slack, c.room)
        )

    # Start with investment taking the blow, or the habit could not be met.
    start = np.array([2 * np.log(labour.min(axis=1)), np.ones(len(labour))])
    if not e.adjustment_cost:
        _, i0, c0 = normal(e)
        start[1] = np.maximum(1 + (at(start).consumption - 1) * c0 / i0, 0)
    found = root(residuals, start.ravel(), tol=1e-12, options={"factor": 0.01})
    assert np.abs(found.fun).max() < 1e-8, found.message
    return at(found.x)
