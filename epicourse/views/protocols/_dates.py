"""The paper's ranking for every date of the vaccine, from one long run."""

from collections.abc import Sequence

import numpy as np

from epicourse._published.jmt2021 import BY_CONTACTS, CHILE, Outcomes
from epicourse.models._threads import one_thread
from epicourse.models.protocols.system import System


def by_contacts_until(dates: Sequence[int]) -> dict[int, Outcomes]:
    """`jmt2021.by_contacts` for each date, in rising order.

    Nobody in the model foresees the vaccine, so a short run is the start of a long one.
    """
    from scipy.integrate import solve_ivp

    system = System(CHILE, BY_CONTACTS, effectiveness=0.5, cost=1)
    with one_thread(), np.errstate(all="ignore"):
        states = solve_ivp(
            system.rates,
            (0, dates[-1]),
            system.start(),
            "DOP853",
            dates,
            rtol=1e-6,
            atol=system.like_a_state(2e-7, 1e-6 * CHILE.initial_infected, 5e-7, 1e-5),
        ).y
    rows = {}
    for date, flat in zip(dates, states.T, strict=True):
        state = flat.reshape(-1, system.policies)
        _, _, resolving, active = system.stocks(state)
        deaths, enjoyed = system.workers @ (1 - active - resolving), state[-1]
        rows[date] = Outcomes(deaths, 1 - enjoyed / enjoyed[0])  # first, no protocols
    return rows
