"""The 2022 article's epidemic as it is written, rebuilding β every day."""

from typing import Any

import numpy as np

from epicourse import ContactSIRD, Lockdown, Vaccination


def stocks(
    model: ContactSIRD, policies: dict[str, Lockdown], vaccination: Vaccination
) -> Any:
    """By day: S, I, R, D and the working groups' labour, each with a row of groups."""
    n, gamma = np.array(model.sizes), 1 / model.infectious_days
    theta, iota = 1 / model.resolving_days, model.asymptomatic_share
    telework = np.pad(model.telework_shares, (0, len(n) - len(model.telework_shares)))
    s, i, r, d = (
        n * (1 - model.initial_infected),
        n * model.initial_infected,
        0 * n,
        0 * n,
    )
    history = []
    for day in range(model.days + 1):
        q, away = model.contacts["home"], {}
        for place in ("school", "work", "other"):
            policy = policies.get(place, Lockdown(0))
            in_force = policy.start_day <= day < (policy.end_day or np.inf)
            away[place] = in_force * np.broadcast_to(policy.share, len(n))
            out = np.diag(1 - policy.effectiveness * away[place])
            q = q + out @ model.contacts[place] @ out
        w = away["work"]
        labour = n - d - np.maximum(w - telework, 0) * (n - d)
        labour -= (np.minimum(w, telework) + 1 - w) * (1 - iota) * r
        history.append([s, i, r, d, labour / n])
        new_cases = s * (model.transmission * q @ (i / n))
        psi = vaccination.daily_rate * (day >= vaccination.start_day)
        s, d = s - new_cases - psi * s, d + np.array(model.fatality) * theta * r
        i, r = i + new_cases - gamma * i, r + gamma * i - theta * r
    return np.array(history)
