"""Wording and marks that the lessons' views share."""

import numpy as np

from epicourse.models.policy import Lockdown
from epicourse.models.result import Epidemic
from epicourse.widgets import Band, Dots


def percent(share: float) -> str:
    """As many decimals as the size of the share deserves."""
    if share == 0 or share >= 0.0995:
        return f"{share:.1%}" if 0.995 <= share < 0.9995 else f"{share:.0%}"
    return f"{share:.2%}" if share < 0.02 else f"{share:.1%}"


def signed(value: float, decimals: int = 1) -> str:
    return f"{round(value, decimals) + 0:+.{decimals}f}".replace("-", "−")


def peak_clause(epidemic: Epidemic) -> str:
    summary = epidemic.summary()
    peak, unit = percent(summary["peak_infected"]), epidemic.time_unit
    time = summary[f"peak_{unit}"]
    when = f"{'on' if unit == 'day' else 'in'} {unit} {time}"
    if time == 0:
        return f"Infections never rise above the {peak} of {unit} 0"
    if time == epidemic.time[-1]:
        return f"Infections are still rising {when}, at {peak}"
    return f"Infections peak at {peak} {when}"


def deaths_clause(epidemic: Epidemic) -> str:
    """Deaths are not called final while the epidemic is still running."""
    if epidemic.unfinished:
        end = f"{epidemic.time_unit} {epidemic.time[-1]}"
        return f"{epidemic.dead[-1]:.3%} have died by {end}, when it is still running"
    return f"{epidemic.dead[-1]:.3%} of the population die"


def peak_dot(epidemic: Epidemic, days_per_unit: int = 1) -> Dots:
    summary = epidemic.summary()
    peak = summary["peak_infected"]
    when = summary[f"peak_{epidemic.time_unit}"] / days_per_unit
    return Dots([when], [peak], "infected", f"peak {percent(peak)}")


def lockdown_band(lockdown: Lockdown, days_per_unit: int = 1) -> list[Band]:
    """The days at home, shaded; nothing if nobody stays there."""
    if lockdown.end_day is None or not np.any(lockdown.share):
        return []
    start, end = lockdown.start_day / days_per_unit, lockdown.end_day / days_per_unit
    return [Band(start, end, "lockdown")]
