"""A week's work and consumption (equations 16 to 22), and what lives are worth.

Utility is 1 − 1/C − L²/2. The wage and the curvature are the paper's and are not
offered as parameters, because they would change the value of a life without seeming to.
"""

from dataclasses import dataclass
from functools import lru_cache

WAGE, SICK_HOURS = 24.0, 0.1


@dataclass(frozen=True)
class Rates:
    """Weekly chances, and the rest of what both versions of the model need."""

    contact: float
    recovery: float
    death: float
    treated_recovery: float
    treated_share: float
    treated_infectivity: float
    vaccination: float
    efficacy: float
    discount: float
    first_cases: float

    def lasting_value(self, utility: float, recovery: float, immune: float) -> float:
        """The value of being ill, if nothing ever changes."""
        stays_ill = self.discount * (1 - recovery - self.death)
        return (utility + self.discount * recovery * immune) / (1 - stays_ill)


@dataclass(frozen=True)
class Living:
    """Utility and earnings of a worker when well and when ill, under a lump-sum tax."""

    tax: float
    well: float
    ill: float
    earnings_well: float
    earnings_ill: float


@lru_cache(maxsize=256)
def living(dependants: float = 0.0) -> Living:
    """When each worker supports this many people at a healthy worker's utility."""
    low, high = 0.0, dependants / (1 - _choose(0)[0])
    while high - low > 1e-13:
        tax = (low + high) / 2
        benefit = 1 / (1 - _choose(tax)[0])
        low, high = (tax, high) if tax < dependants * benefit else (low, tax)
    well, eaten_well = _choose(high)
    ill, eaten_ill = _choose(high + WAGE * SICK_HOURS)
    return Living(high, well, ill, eaten_well + high, eaten_ill + high)


def _choose(lost_income: float) -> tuple[float, float]:
    """Utility and consumption. With L = wage / C², the budget is a cubic in C."""
    c, change = WAGE ** (2 / 3), 1.0
    while change > 1e-13:  # Newton's method falls to the root from above
        change = (c**3 + lost_income * c**2 - WAGE**2) / (
            3 * c**2 + 2 * lost_income * c
        )
        c -= change
    return 1 - 1 / c - (WAGE / c**2) ** 2 / 2, c
