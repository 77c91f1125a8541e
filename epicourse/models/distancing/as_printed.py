"""The paper's version, in which the risk that people weigh never depends on cases."""

import math
from typing import Any

import numpy as np

from epicourse.models.distancing.household import Rates, living
from epicourse.models.errors import NoSolution


def paths(p: Rates, weeks: int, lockdown_flow: float) -> dict[str, Any]:
    week, rho = living(lockdown_flow), p.discount
    immune = week.well / (1 - rho)
    treated = p.lasting_value(week.ill, p.treated_recovery, immune)
    # Equation 32 treats a share of existing cases a week; equation 25, of new ones.
    leaving = p.recovery + p.treated_share
    outlook = (p.recovery * immune + p.treated_share * treated) / leaving
    ill = p.lasting_value(week.ill, leaving, outlook)
    distancing, well = _choice(p, week.well, immune, ill)

    s, i, t, r, removed, dead = _epidemic(p, weeks, distancing, lockdown_flow)
    normal, constant = living(), np.ones(weeks + 1)
    earnings = (s + r) * week.earnings_well + (i + t) * week.earnings_ill
    total = s * well + i * ill + t * treated + (r + removed) * immune
    healthy_life = normal.well / (1 - rho)
    return {
        "susceptible": s,
        "infected": i + t,
        "treated": t,
        "recovered": r,
        "vaccinated": 0 * constant,  # equation 26 grows them from zero
        "removed": removed,
        "dead": dead,
        "distancing": distancing * constant,
        "raw_risk": constant,
        "value_gap": (well - ill) * constant,
        "output": earnings / normal.earnings_well,
        "tax": week.tax / normal.earnings_well * constant,
        "total_value": total / healthy_life,
        "value_loss": 1 - well / healthy_life,
    }


def _choice(p: Rates, utility: float, immune: float, ill: float) -> tuple[float, float]:
    """χ and V₁. Together, equations 30 and 31 are a quadratic in χ."""
    k, a = (1 - p.vaccination) * p.discount, p.efficacy
    flow = utility + p.vaccination * p.discount * immune
    surplus = flow - (1 - k) * ill
    distancing = 0.0
    if k * a > 0 and surplus > 0:
        root = 1 - 2 * (k * a) ** 2 * surplus
        interior = (
            2 * k * a * surplus / (1 + math.sqrt(root)) if root >= 0 else math.inf
        )
        distancing = min(interior, 1 / a)
    spared = a * distancing
    value = (flow - distancing**2 / 2 + k * (1 - spared) * ill) / (1 - k * spared)
    return distancing, value


def _epidemic(p: Rates, weeks: int, distancing: float, lockdown_flow: float) -> Any:
    contact = p.contact * max(1 - p.efficacy * distancing, 0)
    s, i, t, r, removed, dead = 1 - p.first_cases, p.first_cases, 0.0, 0.0, 0.0, 0.0
    rows = [s, i, t, r, removed, dead]
    for week in range(weeks):
        new_cases = contact * (i + p.treated_infectivity * t) * s
        if new_cases > s:
            raise NoSolution(
                f"With contact_rate={p.contact:g}, week {week} would infect more "
                "people than are susceptible."
            )
        sent_home = min(lockdown_flow * (1 - dead), s - new_cases)
        s, removed = s - new_cases - sent_home, removed + sent_home
        r, dead = r + p.recovery * i + p.treated_recovery * t, dead + p.death * (i + t)
        i += (1 - p.treated_share) * new_cases - (p.recovery + p.death) * i
        t += p.treated_share * new_cases - (p.treated_recovery + p.death) * t
        rows += (s, i, t, r, removed, dead)
    return np.array(rows).reshape(-1, 6).T
