"""The lesson's town, and the axes and marks on which it is shown."""

import math

from epicourse.models.policy import Lockdown
from epicourse.models.result import Epidemic
from epicourse.models.sir import SIR
from epicourse.views._phrases import percent
from epicourse.widgets import Axis, Curve, Dots, Rule, Slider

TOWN = SIR()
LOCKDOWN_DAYS = 60

R0 = Slider("R₀, cases per case", 0.5, 6, 0.1, TOWN.r0, format=".1f")
INFECTIOUS_DAYS = Slider("Days infectious", 4, 20, 1, TOWN.infectious_days)

SUSCEPTIBLE = Axis("Share still susceptible (← time runs this way)", 0, 1, percent=True)


def infected_axis(top: float) -> Axis:
    return Axis("Share currently infected", 0, top, percent=True)


def threshold(r0: float) -> float:
    return 1 - 1 / r0 if r0 > 1 else 0.0


def pause(share: float, start_day: int, days: int = LOCKDOWN_DAYS) -> Lockdown:
    return Lockdown(share, start_day, start_day + days)


def ever_infected(lockdown: Lockdown | None) -> float:
    return TOWN.solve(lockdown).summary()["ever_infected"]


def phase_path(run: Epidemic) -> list[Curve | Dots | Rule]:
    """The path through the phase plane, its end, and the line on which it turns."""
    escaped = float(run.susceptible[-1])
    label = f"{percent(escaped)}\nescape"
    marks: list[Curve | Dots | Rule] = [
        Curve(run.susceptible, run.infected, "infected"),
        Dots([escaped], run.infected[-1:], "susceptible", label),
    ]
    if run.model.r0 > 1:
        marks.append(threshold_line(run.model.r0))
    return marks


def threshold_line(r0: float) -> Rule:
    return Rule(1 / r0, f"threshold: {percent(1 / r0)} left", upright=True)


def never_infected(r0: float, susceptible: float, infected: float) -> float:
    """Where the arch through this point ends, however long that takes."""
    low, high = 0.0, min(susceptible, 1 / r0)
    for _ in range(50):
        s = (low + high) / 2
        if s < susceptible * math.exp(-r0 * (susceptible + infected - s)):
            low = s
        else:
            high = s
    return low
