"""Influenza in an English boarding school in 1978: fit SIR to the boys in bed."""

import numpy as np

from epicourse.evidence import _files as files
from epicourse.models.errors import NoSolution
from epicourse.models.result import Epidemic, Path
from epicourse.models.sir import SIR

BOYS, FELL_ILL = 763, 512


def outbreak(
    r0: float, infectious_days: float, at_risk: float = BOYS, days: int = 14
) -> Epidemic:
    """In shares of those at risk. Day 0 is 21 January, the eve of the first count."""
    first = 1 / at_risk
    model = SIR(
        r0=r0, infectious_days=infectious_days, initial_infected=first, days=days
    )
    return model.solve()


def ever_ill(r0: float, infectious_days: float, at_risk: float = BOYS) -> float:
    return (
        at_risk * outbreak(r0, infectious_days, at_risk, 100).summary()["ever_infected"]
    )


def misses(r0: float, infectious_days: float, at_risk: float = BOYS) -> Path:
    in_bed = at_risk * outbreak(r0, infectious_days, at_risk).infected[1:]
    gaps: Path = in_bed - files.boys_in_bed().to_numpy()
    return gaps


def typical(gaps: Path) -> float:
    """The root of the mean square."""
    return float(np.sqrt(np.mean(gaps**2)))


@files.remembered
def best_fit() -> tuple[float, float]:
    """The R₀ and days infectious that make the sum of squared misses least."""
    from scipy.optimize import least_squares

    fit = least_squares(lambda x: misses(*x), [3, 3], bounds=(1, 10), diff_step=1e-5)
    if not fit.success:
        raise NoSolution(f"The fit to the school's outbreak failed: {fit.message}")
    return float(fit.x[0]), float(fit.x[1])
