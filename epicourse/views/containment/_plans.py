"""Policies that the student sets, scored against the planner's."""

from epicourse._published.ert2020 import APRIL, block, share_of_gain, solved
from epicourse.models.sir_macro import MacroEpidemic
from epicourse.views import _weekly as weekly
from epicourse.views.containment._country import best, marks, panels
from epicourse.widgets import Baseline, Curve, Explorer, Scene, Slider, Switch


def _score(run: MacroEpidemic) -> str:
    gain = run.welfare - solved("april").welfare
    if gain < -0.005:
        return f"This is worse than no policy, by {weekly.dollars(-gain, 10)} a person."
    return (
        f"This earns {abs(share_of_gain(run)):.0%} of the possible gain, or "
        f"{weekly.dollars(abs(gain), 10)} a person."
    )


def beat_the_planner() -> Explorer:
    """One block of containment, with the optimum hidden until asked for."""

    def scene(start: int, length: int, rate: float, reveal: bool) -> Scene:
        run = APRIL.solve(block(start, length, rate))
        shown = marks(run)
        if reveal:
            paths = best().containment, best().infected, best().consumption
            for panel, path in zip(shown, paths, strict=True):
                panel.append(
                    Curve(run.time, path, "planner", "planner", compared=False)
                )
        return Scene(f"{_score(run)} {weekly.outcome(run)}", shown)

    return Explorer(
        "A lockdown can cost more than it saves, so look for one that does not",
        panels(1.25, 0.06, 0.6),
        scene,
        {
            "start": Slider("First week", 0, 60, 1, 4),
            "length": Slider("Weeks it lasts", 1, 80, 1, 12),
            "rate": Slider("Containment rate", 0, 1.2, 0.05, 1, format=".0%"),
            "reveal": Switch("Show the planner"),
        },
        baseline=Baseline("no policy", start=0, length=1, rate=0, reveal=False),
    )


def late_or_short() -> Explorer:
    """The planner's path, followed for only part of its length."""

    def scene(start: int, end: int) -> Scene:
        kept = block(start, (APRIL.weeks if end == 100 else end) - start, 1)
        run = APRIL.solve(best().containment * kept)
        return Scene(f"{_score(run)} {weekly.outcome(run)}", marks(run))

    return Explorer(
        "Stopping once the peak has passed throws away half of the gain",
        panels(1, 0.06, 0.6),
        scene,
        {
            "start": Slider("Start in week", 0, 40, 1, 0),
            "end": Slider("Stop in week", 40, 100, 1, 40),
        },
        presets={
            "Stop early": {},
            "Start in week 20": {"start": 20, "end": 100},
            "Start at the peak": {"start": 33, "end": 100},
            "The budget director": {"start": 33},
        },
        baseline=Baseline("the planner's whole path", start=0, end=100),
    )
