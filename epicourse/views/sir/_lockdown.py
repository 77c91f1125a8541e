"""Figures of a temporary lockdown."""

from dataclasses import replace

import numpy as np

from epicourse.models.policy import Lockdown
from epicourse.views._phrases import peak_clause, peak_dot, percent
from epicourse.views.sir._town import (
    INFECTIOUS_DAYS,
    LOCKDOWN_DAYS,
    R0,
    SUSCEPTIBLE,
    TOWN,
    ever_infected,
    infected_axis,
    never_infected,
    pause,
    phase_path,
    threshold,
)
from epicourse.widgets import (
    Axis,
    Band,
    Baseline,
    Chart,
    Curve,
    Dots,
    Explorer,
    Panel,
    Rule,
    Scene,
    Slider,
)

_SHARE = Slider("Share kept at home", 0, 1, 0.05, 1, format=".0%")
_START = Slider("First day of lockdown", 0, 100, 1, 30)
_NO_LOCKDOWN = Baseline("no lockdown", share=0, start_day=0)


def _band(policy: Lockdown, label: str) -> Band:
    """With nobody at home the dates stay in outline, for their sliders to move."""
    return Band(policy.start_day, policy.end_day or 0, label, shaded=bool(policy.share))


def lockdown() -> Explorer:
    """The mayor's sixty days, against time and in the phase plane."""

    def scene(share: float, start_day: int) -> Scene:
        policy = pause(share, start_day)
        run = TOWN.solve(policy)
        free = [start_day + LOCKDOWN_DAYS]
        reopening = Dots(
            run.susceptible[free], run.infected[free], "lockdown", "reopens"
        )
        return Scene(
            f"{peak_clause(run)}, and {run.summary()['ever_infected']:.1%} catch it "
            f"within two years, against {ever_infected(None):.1%} with no lockdown.",
            [
                [
                    _band(policy, f"{share:.0%} at home"),
                    Curve(run.time, run.infected, "infected"),
                    peak_dot(run),
                ],
                [*phase_path(run), *([reopening] if share else [])],
            ],
        )

    return Explorer(
        "A lockdown prevents cases only if it leaves the town on a lower path",
        [
            Panel(Axis("Day", 0, 300), infected_axis(0.3)),
            Panel(SUSCEPTIBLE, infected_axis(0.3)),
        ],
        scene,
        {"share": _SHARE, "start_day": _START},
        presets={
            "Everyone, day 30": {"share": 1, "start_day": 30},
            "30%, day 30": {"share": 0.3, "start_day": 30},
            "Everyone, day 55": {"share": 1, "start_day": 55},
            "30%, day 55": {"share": 0.3, "start_day": 55},
            "Everyone, day 80": {"share": 1, "start_day": 80},
        },
        baseline=_NO_LOCKDOWN,
    )


def timing_and_strictness() -> Chart:
    """The final size as the start moves, and as the share does."""
    share, start_day = 0.3, 50
    starts, shares = range(0, 101, 2), np.linspace(0, 1, 51)
    by_start = np.array([ever_infected(pause(share, day)) for day in starts])
    by_share = np.array([ever_infected(pause(part, start_day)) for part in shares])
    best_start, best_share = starts[by_start.argmin()], shares[by_share.argmin()]
    bounds = [
        Rule(ever_infected(None), "no lockdown"),
        Rule(threshold(TOWN.r0), "threshold"),
    ]
    size = Axis("Share ever infected", 0.55, 0.95, percent=True)
    return Chart(
        "Sooner is not always better, and nor is stricter",
        [
            Panel(Axis(f"First day, with {share:.0%} at home", 0, 100), size),
            Panel(
                Axis(f"Share at home, from day {start_day}", 0, 1, percent=True), size
            ),
        ],
        Scene(
            f"Every lockdown here lasts {LOCKDOWN_DAYS} days. With {share:.0%} at home "
            f"the best start is day {best_start:.0f}, and {percent(by_start.min())} "
            f"catch it. From day {start_day} the best share is {best_share:.0%}, and "
            f"{percent(by_share.min())} do.",
            [
                [
                    *bounds,
                    Curve(starts, by_start, "ever_infected"),
                    Dots([best_start], [by_start.min()], "ever_infected", "best start"),
                ],
                [
                    *bounds,
                    Curve(shares, by_share, "ever_infected"),
                    Dots([best_share], [by_share.min()], "ever_infected", "best share"),
                ],
            ],
        ),
    )


def sandbox() -> Explorer:
    """Every lever of the lesson at once."""
    last_day = 400

    def scene(
        r0: float,
        infectious_days: int,
        share: float,
        effectiveness: float,
        start_day: int,
        length: int,
    ) -> Scene:
        policy = replace(pause(share, start_day, length), effectiveness=effectiveness)
        run = replace(TOWN, r0=r0, infectious_days=infectious_days).solve(policy)
        # After a long, strict lockdown the second wave can be years away.
        ever = 1 - never_infected(r0, run.susceptible[-1], run.infected[-1])
        late = ever - (1 - run.susceptible[last_day]) > 0.01
        when = f", some of them after day {last_day}" if late else ""
        held_to = r0 * (1 - effectiveness * share) ** 2
        cut = 1 - held_to / r0
        band = _band(policy, f"{share:.0%} at home,\n{cut:.0%} less spread")
        return Scene(
            f"{peak_clause(run)}, and in the end {percent(ever)} catch it{when}. While "
            f"it lasts, the lockdown turns an R₀ of {r0:.1f} into {held_to:.2f}.",
            [
                [band, Curve(run.time, run.infected, "infected"), peak_dot(run)],
                [
                    replace(band, label=""),
                    Rule(threshold(r0), "threshold"),
                    Curve(run.time, 1 - run.susceptible, "ever_infected"),
                    Dots([last_day], [ever], "ever_infected", "in the end"),
                ],
            ],
        )

    time = Axis("Day", 0, last_day)
    return Explorer(
        "A temporary lockdown can cut the overshoot, but not the threshold",
        [
            Panel(time, infected_axis(0.4)),
            Panel(time, Axis("Share ever infected", 0, 1, percent=True)),
        ],
        scene,
        {
            "r0": R0,
            "infectious_days": INFECTIOUS_DAYS,
            "start_day": replace(_START, high=150, value=50),
            "length": Slider("Days of lockdown", 10, 240, 10, LOCKDOWN_DAYS),
            "effectiveness": Slider("Effectiveness", 0, 1, 0.05, 1, format=".0%"),
            "share": replace(_SHARE, value=0.3),
        },
        presets={
            "Long and gentle": {"share": 0.2, "start_day": 0, "length": 240},
            "Long and strict": {"share": 0.4, "start_day": 50, "length": 180},
            "R₀ was really 3": {"r0": 3},
        },
        baseline=Baseline(
            "no lockdown", share=0, effectiveness=1, start_day=0, length=0
        ),
    )
