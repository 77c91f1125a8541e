"""A month's output, from labour and capital. Inputs are logs of ratios to normal."""

from dataclasses import dataclass

import numpy as np

from epicourse.models.errors import NoSolution
from epicourse.models.result import Path


@dataclass(frozen=True)
class Production:
    """Output net of the cost of utilisation, and its derivatives by log capital."""

    log_output: Path
    log_other: Path
    log_utilisation: Path
    net: Path
    rent: Path
    rent_elasticity: Path


@dataclass(frozen=True)
class Technology:
    capital_share: float
    curvature: float
    substitution: float
    core_share: float

    @property
    def normal_rent(self) -> float:
        """ν₀, which makes normal utilisation 1."""
        return self.capital_share * (1 - self.core_share)

    def combined(self, core: Path, other: Path) -> tuple[Path, Path]:
        """Log output from the two sectors' logs, and the core's share of its value."""
        s, q = self.core_share, 1 - 1 / self.substitution
        if q == 0 or s == 0:
            return s * core + (1 - s) * other, np.full_like(other, s)
        # In this form it stays accurate as substitution nears 1.
        rise = np.expm1(np.clip(q * (core - other), None, 700))
        return other + np.log1p(s * rise) / q, s * (1 + rise) / (1 + s * rise)

    def produce(
        self, core: Path, labour: Path, capital: Path | None, guess: Path
    ) -> Production:
        """At the best utilisation. With no `capital`, it is the long-run amount."""
        alpha, nu, sigma = self.capital_share, self.curvature, self.substitution
        # In the long run capital earns its usual return, so it is u to the power 1 + ν.
        power = 2 + nu if capital is None else 1
        given = (1 - alpha) * labour + (0 if capital is None else alpha * capital)
        u = guess
        for _ in range(100):
            other = given + alpha * power * u
            output, core_value = self.combined(core, other)
            error = other + (output - other) / sigma - (1 + nu) * u
            response = alpha * (1 - core_value / sigma)
            if np.abs(error).max() < 1e-13 * (1 + np.abs(u).max()) * (
                1 + nu + 1 / sigma
            ):
                rent = self.normal_rent * np.exp((1 + nu) * u)
                elasticity = (1 + nu) * response / (1 + nu - response)
                net = np.exp(output) - rent / (1 + nu)
                return Production(output, other, u, net, rent, elasticity)
            u = u + error / (1 + nu - power * response)
        raise NoSolution("No best utilisation was found.")
