"""What one more infection costs everyone else, with all choices held fixed."""

import numpy as np

from epicourse.models.result import Path
from epicourse.models.sir_macro.equilibrium import Sweep
from epicourse.models.sir_macro.week import Rates


def external_cost(rates: Rates, done: Sweep) -> Path:
    """Minus the effect on others' welfare of moving one person from S to I.

    It is dated, like the private cost, to the week of infection. A case raises the risk
    of each susceptible person and, with congestion, each patient's chance of dying. It
    also changes how many cases there are later, and those do the same.
    """
    (s, i, _), now = done.stocks, done.week
    discount = rates.discount * (1 - rates.vaccine)
    ill_later = np.append(done.values[2, 1:], lasting := rates.lasting_values[1])
    if rates.discovery_ends_it:
        discount *= 1 - rates.treatment
        ill_later += rates.vaccine * (lasting - ill_later)
    crowding = 2 * rates.congestion * i * rates.discount * (1 - rates.treatment)
    spread = s * now.risk_per_case
    harm = spread * done.private_cost + _waiting(rates, done) * crowding * ill_later
    stays_ill = 1 - rates.recovery - now.death - 2 * rates.congestion * i**2

    of_susceptible = of_infected = 0.0
    costs = []
    backward = np.array([harm, spread, stays_ill, now.risk])[:, ::-1].tolist()
    for direct, cases, stays, risk in zip(*backward, strict=True):
        costs.append(cost := discount * (of_infected - of_susceptible))
        of_infected = direct + cases * cost + discount * stays * of_infected
        of_susceptible = discount * of_susceptible + risk * cost
    return np.array(costs[::-1])


def _waiting(rates: Rates, done: Sweep) -> Path:
    """The weight of patients in welfare. In the paper, discoveries shift it from I."""
    if rates.discovery_ends_it or not rates.congestion:
        return done.stocks[1]
    stays = (1 - rates.treatment) * (1 - rates.recovery - done.week.death)
    arrive = rates.infection_stands * done.week.risk * done.stocks[0]
    weights = [rates.first_cases]
    for stay, new in zip(stays[:-1].tolist(), arrive[:-1].tolist(), strict=True):
        weights.append((stay * weights[-1] + new) / (1 - rates.vaccine))
    return np.array(weights)
