"""Getachew (2021), "Social Distancing in Macroeconomic Models", ERSA working paper 844.

The figures are from the paper's text; its plots were not available. Ours come from the
model as printed, with the death rate that we infer from those figures. Near means
within 15% of the paper's value.
"""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any

from epicourse._published.record import DEATHS, EVER, PEAK, Measure, Status, figures
from epicourse.models.distancing import Distancing, DistancingEpidemic

CITATION = "Getachew (2021)"
VACCINATION, TREATED_SHARE = 1 / 3300, 0.055


@dataclass(frozen=True)
class Scenario:
    """`against` is the scenario with which the paper compares this one."""

    name: str
    changes: dict[str, Any] = field(default_factory=dict)
    lockdown_flow: float = 0.0
    against: str = "voluntary"


SCENARIOS = {
    "none": Scenario("No distancing", {"efficacy": 0}),
    "voluntary": Scenario("Distancing", against="none"),
    "treatment": Scenario("Treatment", {"treated_share": TREATED_SHARE}),
    "vaccine": Scenario("Vaccine", {"vaccination_rate": VACCINATION}),
    "faster": Scenario("Faster vaccine", {"vaccination_rate": 2 * VACCINATION}),
    "mild": Scenario("Mild lockdown", lockdown_flow=0.001),
    "strict": Scenario("Strict lockdown", lockdown_flow=0.005),
}


@dataclass(frozen=True)
class Pair:
    run: DistancingEpidemic
    against: DistancingEpidemic


def name(scenario: str) -> str:
    return SCENARIOS[scenario].name


@cache
def solved(scenario: str, base: Distancing | None = None) -> Pair:
    """With the inferred rates, unless `base` gives others."""
    run, against = (
        replace(base or Distancing.inferred(), **s.changes).solve_as_printed(
            lockdown_flow=s.lockdown_flow
        )
        for s in (SCENARIOS[scenario], SCENARIOS[SCENARIOS[scenario].against])
    )
    return Pair(run, against)


def _own(measure: Measure) -> Measure:
    return replace(measure, of=lambda pair: measure.of(pair.run), shown_as="{:.2%}")


def _cut(quantity: str, of: Callable[[Any], float]) -> Measure:
    return Measure(quantity, lambda pair: of(pair.against) - of(pair.run))


def _gain(pair: Pair, path: str) -> Any:
    return getattr(pair.run, path) / getattr(pair.against, path) - 1


_PEAK, _EVER, _DEATHS = map(_own, (PEAK, EVER, DEATHS))
_R0 = Measure(
    "R₀", lambda p: p.run.model.contact_rate * p.run.model.infectious_days / 7, "{:.2f}"
)
_DELAY = Measure(
    "weeks of delay",
    lambda p: p.run.infected.argmax() - p.against.infected.argmax(),
    "{}",
)
_LOWER = _cut("cut in the peak", lambda run: (run.infected - run.treated).max())
_SAVED, _SPARED = _cut("cut in deaths", DEATHS.of), _cut("cut in cases", EVER.of)
_MOST = Measure("largest gain in income", lambda p: _gain(p, "output").max(), "{:.1%}")
_LAST = Measure("final change in income", lambda p: _gain(p, "output")[-1], "{:.1%}")
_WORST = Measure("worst change in welfare", lambda p: _gain(p, "total_value").min())

_NEAR = (
    Status.NEAR,
    "Within 15% of the paper's value. We had to infer its horizon of 100 weeks and how "
    "its lockdown works, as well as its death rate.",
)
_HORIZON = (
    Status.DIFFERS,
    "With a vaccine in view the wave comes later and is unfinished in week 100, so "
    "this figure depends on the horizon.",
)
_WELFARE = (
    Status.DIFFERS,
    "The paper pays those locked down enough to be as well off as workers. If we leave "
    "their welfare out of the total, we get a loss of 50%.",
)


def _near(measure: Measure, printed: str, value: float) -> tuple[Any, ...]:
    return measure, printed, value, 0.15 * abs(value), *_NEAR


FIGURES = {
    **figures(
        "none",
        "§5, §6.1",
        (_R0, "2.2", 2.2, 0.05),
        (_PEAK, "over 21%", 0.215, 0.005),
        (_DEATHS, "over 20%", 0.205, 0.005),
        _near(_EVER, "88%", 0.88),
    ),
    **figures(
        "voluntary",
        "§6.2, §6.4",
        _near(_PEAK, "11.43%", 0.1143),
        _near(_DELAY, "about 20", 20),
        (_EVER, "73%", 0.73, 0.005),
        (_DEATHS, "17%", 0.17, 0.005),
        _near(_MOST, "24%", 0.24),
        _near(_LAST, "5%", 0.05),
    ),
    **figures(
        "treatment",
        "§6.3",
        _near(_LOWER, "1.84%", 0.0184),
        (_SAVED, "1.12%", 0.0112, 0.00005),
        _near(_MOST, "6%", 0.06),
    ),
    **figures(
        "vaccine",
        "§6.3",
        (_LOWER, "4.5%", 0.045, 0.0005),
        (_SAVED, "3%", 0.03, 0.005),
        (_SPARED, "13%", 0.13, 0.005),
        (_MOST, "16%", 0.16, 0.005),
        (_LAST, "about 5%", 0.05, 0.0075, *_HORIZON),
    ),
    **figures("faster", "§6.3", (_EVER, "2%", 0.02, 0.005, *_HORIZON)),
    **figures(
        "mild",
        "§6.4",
        _near(_PEAK, "8.95%", 0.0895),
        # §6.4 prints this and the 17% of no lockdown in each other's places.
        _near(_DEATHS, "14.75%", 0.1475),
        _near(_LAST, "about −10%", -0.1),
    ),
    **figures(
        "strict",
        "§6.4",
        _near(_PEAK, "0.74%", 0.0074),
        _near(_DEATHS, "2.43%", 0.0243),
        _near(_LAST, "−46%", -0.46),
        (_WORST, "−75%", -0.75, 0.11, *_WELFARE),
    ),
}
