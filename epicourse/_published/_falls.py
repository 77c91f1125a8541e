"""Ways to measure a recession, which both papers on supply disruptions use."""

from epicourse._published.record import Measure
from epicourse.models._groups import DAYS_IN_MONTH
from epicourse.models.economy import EconomyPath


def fall(path: EconomyPath) -> float:
    return float(1 - path.output.min())


def days_lost(path: EconomyPath) -> float:
    """Of output, over the three years that follow the first cases."""
    return DAYS_IN_MONTH * float((1 - path.output[:36]).sum())


def worst_quarter(path: EconomyPath) -> float:
    """Month 1 is March, so quarters start with month 2."""
    return float(1 - path.output[1:34].reshape(-1, 3).mean(axis=1).min())


def mean_fall(first: int, last: int) -> Measure:
    return Measure(
        f"mean fall, months {first} to {last}",
        lambda path: 1 - path.output[first - 1 : last].mean(),
        "{:.1%}",
    )


TROUGH = Measure("fall in output", fall, "{:.1%}")
