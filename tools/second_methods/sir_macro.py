"""SIR-macro as Eichenbaum, Rebelo and Trabandt's appendix sets it out.

It is in the paper's own units and symbols. The unknowns are the three types' hours in
every week, and a general root finder does the rest.
"""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.linalg import lu_factor, lu_solve
from scipy.optimize import approx_fprime, minimize, root

from epicourse import SIRMacro


@dataclass(frozen=True)
class Outcome:
    """`residuals` are two budgets and the susceptible's condition for hours."""

    residuals: Any
    infected: Any
    consumption: Any
    welfare: float


def outcome(model: SIRMacro, mu: Any, relative_hours: Any) -> Outcome:
    A, theta = model.productivity, model.work_disutility
    phi, beta = model.infected_productivity, model.discount
    normal_n = theta**-0.5
    normal_c = A * normal_n
    pi1, pi2 = model._rates.shopping / normal_c**2, model._rates.work / normal_n**2
    pi3 = model._rates.other
    pi_d = 7 / model.infectious_days * model.fatality
    pi_r = 7 / model.infectious_days - pi_d

    n_s, n_i, n_r = normal_n * np.reshape(relative_hours, (3, -1))
    c_r, c_i = A / ((1 + mu) * theta * n_r), phi * A / ((1 + mu) * theta * n_i)
    rebate = (1 + mu) * c_r - A * n_r
    c_s = (A * n_s + rebate) / (1 + mu)

    s, i, r, rows = 1 - model.initial_infected, model.initial_infected, 0.0, []
    for per_case in (pi1 * c_s * c_i + pi2 * n_s * n_i + pi3).tolist():
        tau, dying = per_case * i, pi_d + model.congestion * i * i
        rows.append((s, i, r, tau, dying))
        s, i, r = s - tau * s, i + tau * s - (pi_r + dying) * i, r + pi_r * i
    S, I, R, taus, deaths = np.array(rows).T

    cure, vaccine = model.treatment_chance, model.vaccine_chance
    U_s = U_r = (math.log(normal_c) - 0.5) / (1 - beta)
    U_i = math.log(phi * normal_c) - 0.5 + beta * ((1 - cure) * pi_r + cure) * U_r
    U_i /= 1 - beta * (1 - cure) * (1 - pi_r - pi_d)
    flows = np.log([c_s, c_i, c_r]) - theta / 2 * np.square([n_s, n_i, n_r])
    lambda_tau = []
    for u_s, u_i, u_r, tau, dying in np.vstack([flows, taus, deaths]).T[::-1].tolist():
        spared = (1 - vaccine) * U_s + vaccine * U_r
        undone = vaccine if model.vaccine_undoes_new_cases else 0
        caught = (1 - undone) * U_i + undone * U_r
        lambda_tau.append(beta * (caught - spared))
        U_s = u_s + beta * ((1 - tau) * spared + tau * caught)
        uncured = (1 - pi_r - dying) * U_i + pi_r * U_r
        U_i, U_r = u_i + beta * ((1 - cure) * uncured + cure * U_r), u_r + beta * U_r

    danger = np.array(lambda_tau[::-1]) * I
    lambda_b = (1 / c_s + danger * pi1 * c_i) / (1 + mu)
    consumption = S * c_s + I * c_i + R * c_r
    residuals = [
        ((1 + mu) * c_i - phi * A * n_i - rebate) / normal_c,
        (mu * consumption - rebate * (S + I + R)) / normal_c,
        (-theta * n_s + A * lambda_b + danger * pi2 * n_i) * normal_n,
    ]
    welfare = S[0] * U_s + I[0] * U_i
    return Outcome(np.concatenate(residuals), I, consumption / normal_c, welfare)


def equilibrium(model: SIRMacro, containment: Any = 0.0) -> Outcome:
    mu = np.broadcast_to(containment, model.weeks)
    start = np.tile((1 + mu) ** -0.5, 3)
    found = root(lambda hours: outcome(model, mu, hours).residuals, start, tol=1e-10)
    assert found.success, found.message
    return outcome(model, mu, found.x)


def optimum(model: SIRMacro) -> Outcome:
    """With a finite-difference gradient, whose equilibria all reuse one Jacobian."""
    nothing = equilibrium(model).welfare
    step = 1e-5

    def newton(mu: Any, hours: Any, jacobian: Any) -> tuple[Any, Outcome]:
        for _ in range(200):
            if np.abs((done := outcome(model, mu, hours)).residuals).max() < 1e-10:
                return hours, done
            hours = hours - lu_solve(jacobian, done.residuals)
        raise RuntimeError("Newton's method did not converge.")

    def loss(point: Any) -> tuple[float, Any]:
        mu = np.expm1(point)
        start = np.tile((1 + mu) ** -0.5, 3)
        slopes = approx_fprime(start, lambda hours: outcome(model, mu, hours).residuals)
        jacobian = lu_factor(slopes)
        hours, done = newton(mu, start, jacobian)
        nearby = np.expm1(point + step * np.eye(model.weeks))
        welfare = np.array([newton(m, hours, jacobian)[1].welfare for m in nearby])
        return nothing - done.welfare, (done.welfare - welfare) / step

    options = {"gtol": 1e-4, "ftol": 1e-7}
    start = np.zeros(model.weeks)
    found = minimize(loss, start, jac=True, method="L-BFGS-B", options=options)
    return equilibrium(model, np.expm1(found.x))
