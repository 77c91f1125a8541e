"""Janiak, Machado and Turén's system as written: firms in levels, the full matrix."""

from types import SimpleNamespace
from typing import Any

import numpy as np
from scipy.integrate import solve_ivp

from epicourse import FirmProtocols


def _table(model: FirmProtocols, name: str) -> Any:
    return np.array([getattr(sector, name) for sector in model.sectors])


def _shares(model: FirmProtocols, name: str) -> Any:
    return _table(model, name) / _table(model, name).sum()


def firms(L: Any, fixed: Any, tau: Any, epsilon: Any, alpha: float) -> tuple[Any, Any]:
    """The cutoff and a sector's output, by equations 11, 9 and the one after 8."""
    p = 1 / (1 - alpha)
    omega, spread = alpha ** (alpha * p) - alpha**p, epsilon / (epsilon - p)
    cutoff = (fixed / L * (alpha**p / omega * spread + 1)) ** (1 / epsilon)
    mean = spread ** (1 - alpha) * cutoff
    wage = (L * cutoff**epsilon - fixed) ** (alpha - 1) * mean * alpha / tau**alpha
    return cutoff, cutoff**-epsilon * mean**p * (alpha / (wage * tau)) ** (alpha * p)


def contact_matrix(A: Any, matches: Any, omega: Any, xi: float) -> Any:
    """Equation 2: how often a worker of the row's sector meets one of the column's."""
    total = A.sum()
    ww, cc, wc = omega**2, (1 - omega) ** 2, 2 * omega * (1 - omega)
    bracket = (2 * matches * cc / total).sum() + matches * wc / A + xi
    beta = np.outer(bracket, A / total) + matches * wc / total
    return beta + np.diag(2 * matches * ww / A)


def paths(
    model: FirmProtocols,
    coverage: Any = 0.0,
    effectiveness: float = 0.5,
    cost: float = 1.0,
    tolerance: float = 1e-6,
) -> Any:
    """The five stocks with a row for each sector, output, and its discounted sum."""
    m, theta = _shares(model, "employment_share"), _shares(model, "output_share")
    chi, epsilon = _table(model, "fixed_cost"), _table(model, "productivity_shape")
    zeta, alpha = np.asarray(coverage), model.returns_to_scale
    eta = cost * zeta * _table(model, "protocol_fixed_cost")
    tau = 1 + cost * zeta * _table(model, "protocol_variable_cost")
    xi, gamma = model.leisure_contact_rate, 1 / model.infectious_days
    delta, nu = 1 / model.resolving_days, model.fatality

    _, normal = firms(m, chi, 1, epsilon, alpha)
    phi = model.firm_contact_ratio * xi * _shares(model, "contact_share") / normal
    omega, d = _table(model, "staff_share"), np.array(model.telework)
    if model.telework_for_customers:
        phi = (1 - d) * phi
    else:
        kept = omega * (1 - d) + 1 - omega
        phi, omega = phi * kept, omega * (1 - d) / kept
    phi = (1 - zeta) * phi + zeta * (1 - effectiveness) * phi

    def output(A: Any) -> Any:
        return firms(A, chi + eta, tau, epsilon, alpha)[1]

    def rates(t: float, y: Any) -> Any:
        S, I, R, V, _ = y[:-1].reshape(5, -1)
        A = S + I + V
        c = output(A)
        new = S * (contact_matrix(A, phi * c, omega, xi) @ (I / A))
        Y = np.prod((c / normal) ** theta) * np.exp(-model.discount_rate * t / 365)
        flows = -new, new - gamma * I, gamma * I - delta * R
        return np.concatenate([*flows, (1 - nu) * delta * R, nu * delta * R, [Y]])

    rest = [model.initial_infected, model.initial_resolving]
    rest += [model.initial_recovered, model.initial_dead]
    start = np.append(np.outer([1 - sum(rest), *rest], m), 0)
    days = np.arange(model.days + 1)
    y = solve_ivp(
        rates, days[[0, -1]], start, t_eval=days, rtol=tolerance, atol=tolerance * 1e-6
    ).y
    S, I, R, V, D = y[:-1].reshape(5, len(m), -1)
    Y = np.prod((output((S + I + V).T) / normal) ** theta, axis=1)
    return SimpleNamespace(S=S, I=I, R=R, V=V, D=D, output=Y, enjoyed=y[-1, -1])


def outcomes(model: FirmProtocols, coverages: Any) -> tuple[Any, Any]:
    """Deaths and loss, one policy at a time. The first must be no protocols."""
    runs = (paths(model, coverage) for coverage in coverages)
    deaths, enjoyed = np.array([(run.D[:, -1].sum(), run.enjoyed) for run in runs]).T
    return deaths, 1 - enjoyed / enjoyed[0]
