"""Figures of an epidemic left to itself."""

from dataclasses import replace

import numpy as np

from epicourse.models.policy import Lockdown
from epicourse.views._phrases import peak_clause, peak_dot, percent
from epicourse.views.sir._town import (
    INFECTIOUS_DAYS,
    R0,
    SUSCEPTIBLE,
    TOWN,
    infected_axis,
    never_infected,
    phase_path,
    threshold,
    threshold_line,
)
from epicourse.widgets import (
    Axis,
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


def epidemic() -> Explorer:
    """The three stocks beside the effective reproduction number."""

    def scene(r0: float, infectious_days: int) -> Scene:
        run = replace(TOWN, r0=r0, infectious_days=infectious_days).solve()
        days, summary = run.time, run.summary()
        turn = [Rule(summary["peak_day"], upright=True)] if r0 > 1 else []
        return Scene(
            f"{peak_clause(run)}. Within two years {percent(summary['ever_infected'])} "
            f"catch it, against a threshold of {percent(threshold(r0))}.",
            [
                [
                    *turn,
                    Curve(days, run.susceptible, "susceptible", "susceptible"),
                    Curve(days, run.infected, "infected", "infected"),
                    Curve(days, run.recovered, "recovered", "recovered", label_x=200),
                ],
                [
                    *turn,
                    Rule(1, "one for one"),
                    Curve(days, r0 * run.susceptible, "reproduction", "R₀ × S"),
                ],
            ],
        )

    time = Axis("Day", 0, 240)
    return Explorer(
        "Infections turn down when each case causes just one more",
        [
            Panel(time, Axis("Share of the town", 0, 1, percent=True)),
            Panel(time, Axis("Effective reproduction number", 0, 6)),
        ],
        scene,
        {"r0": R0, "infectious_days": INFECTIOUS_DAYS},
        presets={
            "No epidemic": {"r0": 0.9},
            "Milder": {"r0": 1.5},
            "Fiercer": {"r0": 5},
            "Slower": {"infectious_days": 20},
        },
    )


def many_towns() -> Chart:
    """Simulated towns with random diseases, against the two formulas."""
    random = np.random.default_rng(1927)
    towns = [
        replace(
            TOWN,
            r0=r0,
            infectious_days=random.uniform(4, 20),
            initial_infected=10 ** random.uniform(-5, -3),
            days=1460,
        )
        for r0 in np.linspace(1.2, 5.9, 24) + random.uniform(0, 0.1, 24)
    ]
    summaries = [town.solve().summary() for town in towns]
    r0s = [town.r0 for town in towns]
    peaks = [summary["peak_infected"] for summary in summaries]
    totals = [summary["ever_infected"] for summary in summaries]
    grid = np.linspace(1, 6, 100)
    # The final-size equation cannot be solved for the size, but it can for R₀.
    sizes = 1 - np.geomspace(0.999, 0.0026, 100)
    r0_axis = Axis("R₀", 1, 6)
    return Chart(
        "R₀ alone sets the peak and the final size",
        [
            Panel(r0_axis, Axis("Share infected at the peak", 0, 1, percent=True)),
            Panel(r0_axis, Axis("Share ever infected", 0, 1, percent=True)),
        ],
        Scene(
            f"Each dot is one of {len(towns)} simulated towns, with its own R₀, length "
            "of illness (4 to 20 days) and first cases (1 to 100 in 100,000). All land "
            "on the formulas' curves.",
            [
                [
                    Curve(grid, 1 - (1 + np.log(grid)) / grid, "formula", "formula"),
                    Dots(r0s, peaks, "infected"),
                ],
                [
                    Curve(-np.log(1 - sizes) / sizes, sizes, "formula", "formula"),
                    Curve(grid, 1 - 1 / grid, "threshold", "threshold", label_x=4),
                    Dots(r0s, totals, "ever_infected"),
                ],
            ],
        ),
    )


def phase_plane() -> Explorer:
    """One run against time, and the same run with time left out."""

    def scene(r0: float, infectious_days: int) -> Scene:
        run = replace(TOWN, r0=r0, infectious_days=infectious_days, days=1460).solve()
        ever = run.summary()["ever_infected"]
        return Scene(
            f"{peak_clause(run)}, with {percent(1 / r0)} still susceptible. Another "
            f"{percent(ever - threshold(r0))} fall ill on the way down: the overshoot.",
            [
                [Curve(run.time, run.infected, "infected"), peak_dot(run)],
                phase_path(run),
            ],
        )

    return Explorer(
        "R₀ chooses the path; the length of illness only sets the speed along it",
        [
            Panel(Axis("Day", 0, 240), infected_axis(0.6)),
            Panel(SUSCEPTIBLE, infected_axis(0.6)),
        ],
        scene,
        {"r0": replace(R0, low=1.3), "infectious_days": INFECTIOUS_DAYS},
    )


def arches() -> Explorer:
    """The town set down anywhere in the phase plane."""

    def scene(immune: float, infected: float) -> Scene:
        start = 1 - immune - infected
        end = never_infected(TOWN.r0, start, infected)
        s = np.linspace(start, end, 200)
        height = infected + start - s + np.log(s / start) / TOWN.r0
        return Scene(
            f"From {percent(start)} susceptible and {percent(infected)} infected, "
            f"another {percent(start - end)} catch it, and {percent(end)} escape.",
            [
                [
                    threshold_line(TOWN.r0),
                    Curve(s, height, "infected"),
                    Dots([start], [infected], "infected", "start"),
                    Dots([end], [0], "susceptible", f"{percent(end)} escape"),
                ]
            ],
        )

    return Explorer(
        "Every arch ends beyond the threshold, and lower arches end nearer to it",
        [Panel(SUSCEPTIBLE, infected_axis(0.3))],
        scene,
        {
            "immune": Slider("Already immune", 0, 0.7, 0.01, 0.3, format=".0%"),
            "infected": Slider(
                "Infected at the start", 0.001, 0.25, 0.001, 0.001, format=".1%"
            ),
        },
        baseline=Baseline("Harwick", immune=0, infected=TOWN.initial_infected),
    )


def time_step() -> Explorer:
    """The day-by-day rule with a longer and longer step, against continuous time."""

    def scene(step: int) -> Scene:
        if step:
            days, susceptible, infected = TOWN._stepped(Lockdown(0), step)
        else:
            run = TOWN.solve()
            days = run.time.astype(np.float64)
            susceptible, infected = run.susceptible, run.infected
        how = f"With a {step}-day step" if step else "In continuous time"
        lowest = min(susceptible.min(), infected.min())
        outcome = (
            f"a share falls to −{-lowest:.2%}, which is nonsense"
            if lowest < 0
            else f"{susceptible[-1]:.1%} escape"
        )
        zero = Rule(0, "nobody left")
        return Scene(
            f"{how}, infections peak at {infected.max():.1%} on day "
            f"{days[infected.argmax()]:.0f} and {outcome}.",
            [
                [zero, Curve(days, susceptible, "susceptible", "susceptible")],
                [zero, Curve(days, infected, "infected", "infected")],
            ],
        )

    time = Axis("Day", 0, 240)
    return Explorer(
        "Too long a step moves more people than there are",
        [
            Panel(time, Axis("Share susceptible", -0.2, 1, percent=True)),
            Panel(time, Axis("Share currently infected", -0.2, 0.5, percent=True)),
        ],
        scene,
        {"step": Slider("Days in one step", 1, 15, 1, 14)},
        presets={"Daily": {"step": 1}, "Weekly": {"step": 7}},
        baseline=Baseline("continuous time", step=0),
    )
