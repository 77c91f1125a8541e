"""The model's equations, for many policies side by side.

Arrays have a row for each sector and a column for each policy (or day). Stocks are
shares of the sector's own workers.
"""

import math
from typing import TYPE_CHECKING, Any

import numpy as np

from epicourse.models.protocols.sectors import column
from epicourse.models.result import Path

if TYPE_CHECKING:
    from epicourse.models.protocols.model import FirmProtocols


def output_under(model: "FirmProtocols", dose: Any) -> Path:
    """Each sector's output with all its workers, if it pays `dose` times the costs."""
    fixed, shape, added, slower = (
        column(model.sectors, name)[:, None]
        for name in (
            "fixed_cost",
            "productivity_shape",
            "protocol_fixed_cost",
            "protocol_variable_cost",
        )
    )
    alpha = model.returns_to_scale
    fewer_firms = (1 + dose * added / fixed) ** (alpha - 1 + 1 / shape)
    output: Path = fewer_firms * (1 + dose * slower) ** -alpha
    return output


def _linear_part(model: "FirmProtocols") -> Path:
    """Takes S, I, R and a row of ones, and gives five blocks of rows.

    They are the active, all the active, all the infected, and the changes in I and R
    apart from new cases.
    """
    workers = column(model.sectors, "employment_share")
    own, everyone = np.eye(len(workers)), np.tile(workers, (len(workers), 1))
    gamma, delta = 1 / model.infectious_days, 1 / model.resolving_days
    nu, dead = model.fatality, model.initial_dead
    # A share ν of those who have left S, I and R since day 0 are dead.
    active, base = (
        [nu, nu, nu - 1],
        1 - dead - nu * (1 - dead - model.initial_recovered),
    )
    blocks: list[tuple[list[float], Path, float]] = [
        (active, own, base),
        (active, everyone, base),
        ([0, 1, 0], everyone, 0),
        ([0, -gamma, 0], own, 0),
        ([0, gamma, -delta], own, 0),
    ]
    return np.vstack(
        [
            np.column_stack([*(k * whose for k in stocks), np.full(len(own), constant)])
            for stocks, whose, constant in blocks
        ]
    )


class System:
    """The state is log S, I and R by sector, and then discounted output so far.

    The logarithm keeps S positive, and keeps a small, busy sector from being stiff.
    With one policy the time goes on numpy's overhead for each operation. So sums are
    gathered into matrices, and constants are spread to full size in advance.
    """

    def __init__(
        self, model: "FirmProtocols", coverage: Path, effectiveness: float, cost: float
    ) -> None:
        """`coverage` has a row for each policy."""
        sectors, zeta = model.sectors, coverage.T
        self.model, self.policies, self._n = model, len(coverage), len(sectors)
        self.workers = column(sectors, "employment_share")
        self._linear = _linear_part(model)

        def full(values: Any) -> Path:
            return np.full(zeta.shape, np.transpose([values]), float)

        # Total output is the last row, under the sectors'.
        weights = np.vstack([np.eye(self._n), column(sectors, "output_share")])
        self._elasticities = weights * (1 - 1 / column(sectors, "productivity_shape"))
        self._log_capacity = weights @ np.log(output_under(model, cost * zeta))

        omega, remote = column(sectors, "staff_share"), np.array(model.telework)
        staff = omega * (1 - remote)
        customers = (1 - omega) * (1 - remote * model.telework_for_customers)
        omega = staff / (staff + customers)
        in_firms = model.firm_contact_ratio * model.leisure_contact_rate
        meetings = full(in_firms * column(sectors, "contact_share"))
        meetings *= 1 - effectiveness * zeta
        self._staff, self._customers = (
            meetings * full(staff),
            meetings * full(customers),
        )
        self._as_customer = np.tile(2 * (1 - omega), (self._n, 1))
        self._as_staff = full(2 * omega / self.workers)
        self._leisure = full(model.leisure_contact_rate)

    def start(self) -> Path:
        m = self.model
        ill = m.initial_infected, m.initial_resolving
        untouched = 1 - sum(ill) - m.initial_recovered - m.initial_dead
        return self.like_a_state(math.log(untouched), *ill, 0)

    def like_a_state(self, *parts: float) -> Path:
        """One value for each of the state's four parts, repeated to its length."""
        return np.repeat(parts, self.policies * np.array([self._n] * 3 + [1]))

    def stocks(self, state: Path) -> tuple[Path, Path, Path, Path]:
        """S, I, R and the active, from the rows of a state."""
        s, i, sums = self._sums(state)
        return s, i, state[2 * self._n : -1], sums[0]

    def output(self, active: Path) -> Path:
        """Each sector's and then the total, relative to normal."""
        logs = self._elasticities.dot(np.log(active))
        output: Path = np.exp(logs + self._log_capacity)
        return output

    def rates(self, day: float, flat: Path) -> Path:
        s, i, sums = self._sums(flat.reshape(-1, self.policies))
        active = sums[0]
        output = self.output(active)
        force = self._force(i, sums[2] / sums[1], active, sums[1], output[:-1])
        enjoyed = output[-1:] * math.exp(-self.model.discount_rate * day / 365)
        return np.concatenate((-force, sums[3] + force * s, sums[4], enjoyed)).ravel()

    def reproduction(self, susceptible: Path, active: Path) -> float:
        """The cases that one case causes, under the one policy of this system."""
        all_active = self.workers @ active
        prevalence = np.tile(self.workers / all_active, (self._n, 1))
        output = self.output(active)[:-1]
        force = self._force(np.eye(self._n), prevalence, active, all_active, output)
        growth = np.linalg.eigvals(susceptible * force).real.max()
        return float(growth * self.model.infectious_days)

    def _sums(self, state: Path) -> tuple[Path, Path, Path]:
        n, stocks = self._n, state.copy()
        s = stocks[:n]
        np.exp(s, s)
        stocks[-1] = 1
        return s, stocks[n : 2 * n], self._linear.dot(stocks).reshape(5, n, -1)

    def _force(
        self, i: Path, prevalence: Path, active: Path, all_active: Path, output: Path
    ) -> Path:
        """The daily risk to a susceptible worker: the paper's equation 2, summed."""
        risky = (self._staff * i / active + self._customers * prevalence) * output
        shopping = self._as_customer.dot(risky) / all_active
        at_work = self._as_staff * risky / active
        force: Path = self._leisure * prevalence + shopping + at_work
        return force
