"""SIR by a general integrator, and groups by arrays. Each gives the share infected."""

from typing import Any

import numpy as np
from scipy.integrate import solve_ivp

from epicourse import SIR, GroupSIR, Lockdown


def sir_by_scipy(model: SIR, lockdown: Lockdown) -> Any:
    gamma = 1 / model.infectious_days

    def change(_: float, stocks: Any, beta: float) -> list[float]:
        new_cases = beta * stocks[0] * stocks[1]
        return [-new_cases, new_cases - gamma * stocks[1]]

    edges = [0, lockdown.start_day, lockdown.end_day or model.days, model.days]
    stocks = np.array([[1 - model.initial_infected], [model.initial_infected]])
    for phase, at_home in enumerate(np.array([0, lockdown.share, 0])):
        days = np.arange(edges[phase], edges[phase + 1] + 1)
        beta = model.r0 * gamma * (1 - at_home) ** 2
        options = {"t_eval": days, "args": (beta,), "rtol": 1e-6, "atol": 1e-12}
        part = solve_ivp(change, days[[0, -1]], stocks[:, -1], **options).y
        stocks = np.hstack([stocks, part[:, 1:]])
    return stocks[1]


def groups_by_numpy(model: GroupSIR, lockdown: Lockdown) -> Any:
    sizes = np.array(model.sizes)
    s, i = sizes * (1 - model.initial_infected), sizes * model.initial_infected
    infected = [i]
    for day in range(model.days):
        at_home = np.array(lockdown.share) * (day < (lockdown.end_day or model.days))
        new_cases = model.contact_rate * (1 - at_home) * s * ((1 - at_home) @ i)
        s, i = s - new_cases, i + new_cases - i / model.infectious_days
        infected.append(i)
    return np.sum(infected, axis=1)
