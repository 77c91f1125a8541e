"""The transmission rate at which plain SIR infects a given share."""

import math
from functools import lru_cache

from epicourse.models.errors import NoSolution


@lru_cache(maxsize=256)
def transmission_rate(attack_rate: float, removal: float, first_cases: float) -> float:
    """By the secant method on log S, from the continuous-time answer."""
    target = math.log(1 - attack_rate)
    rate = removal * (math.log(1 - first_cases) - target) / attack_rate
    last = 0.95 * rate
    last_miss = _log_escaping(last, removal, first_cases) - target
    for _ in range(50):
        miss = _log_escaping(rate, removal, first_cases) - target
        if abs(miss) < 1e-12:
            return rate
        if not math.isfinite(miss + last_miss) or miss == last_miss:
            break
        step = miss * (rate - last) / (miss - last_miss)
        last, last_miss, rate = rate, miss, rate - step
    raise NoSolution(f"No weekly epidemic ends with attack_rate={attack_rate:g}.")


def attack_rate(rate: float, removal: float, first_cases: float) -> float:
    """The inverse of `transmission_rate`."""
    return 1 - math.exp(_log_escaping(rate, removal, first_cases))


def _log_escaping(rate: float, removal: float, infected: float) -> float:
    susceptible = 1 - infected
    while infected > 1e-15 or rate * susceptible > removal:
        new_cases = rate * susceptible * infected
        if not 0 <= new_cases < susceptible:
            return math.nan
        susceptible -= new_cases
        infected += new_cases - removal * infected
    return math.log(susceptible)
