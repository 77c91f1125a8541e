"""Eichenbaum, Rebelo and Trabandt (2020), "The Macroeconomics of Epidemics".

Sections are those of NBER Working Paper 26882, March 2020. The figures marked April are
from its revision of 10 April 2020; the journal's text has not been checked. A figure
reproduces if it is within the rounding of its last printed digit, or a little more
where the paper truncates or must be read off a plot.
"""

from dataclasses import replace
from functools import cache

import numpy as np

from epicourse._published.record import (
    DEATHS,
    EVER,
    PEAK,
    PEAK_WEEK,
    Measure,
    Status,
    figures,
)
from epicourse.models.result import Path
from epicourse.models.sir_macro import MacroEpidemic, SIRMacro

CITATION = "Eichenbaum, Rebelo and Trabandt (2020)"
MILLIONS = 330
DISCOVERY = 1 / 52
MARCH, APRIL = SIRMacro(), SIRMacro.revised()
MARCH_CONGESTION, APRIL_CONGESTION = 12.5, 0.9

SCENARIOS = {
    "sir": ("Plain SIR", replace(MARCH, shopping_share=0, work_share=0)),
    "macro": ("SIR-macro", MARCH),
    "hospitals": ("Full hospitals", replace(MARCH, congestion=MARCH_CONGESTION)),
    "treatment": ("Treatment", replace(MARCH, treatment_chance=DISCOVERY)),
    "vaccine": ("Vaccine", replace(MARCH, vaccine_chance=DISCOVERY)),
    "april_sir": ("April, plain SIR", replace(APRIL, shopping_share=0, work_share=0)),
    "april": ("April", APRIL),
    "april_hospitals": (
        "April, hospitals",
        replace(APRIL, congestion=APRIL_CONGESTION),
    ),
    "april_vaccine": ("April, vaccine", replace(APRIL, vaccine_chance=DISCOVERY)),
    "april_all": (
        "April, all three",
        replace(
            APRIL,
            congestion=APRIL_CONGESTION,
            treatment_chance=DISCOVERY,
            vaccine_chance=DISCOVERY,
        ),
    ),
}


def name(scenario: str) -> str:
    """A scenario is a key of SCENARIOS, with "best_" before it for the optimum."""
    label, _ = SCENARIOS[scenario.removeprefix("best_")]
    return f"{label}, best policy" if scenario.startswith("best_") else label


@cache
def solved(scenario: str) -> MacroEpidemic:
    _, model = SCENARIOS[scenario.removeprefix("best_")]
    return model.optimal() if scenario.startswith("best_") else model.solve()


def block(start: int, length: int, rate: float) -> Path:
    """Containment at one rate for a stretch of weeks."""
    path = np.zeros(APRIL.weeks)
    path[start : start + length] = rate
    return path


def share_of_gain(run: MacroEpidemic) -> float:
    """Of the welfare that the planner adds to no policy, with the April numbers."""
    nothing = solved("april").welfare
    return (run.welfare - nothing) / (solved("best_april").welfare - nothing)


def _r0(run: MacroEpidemic) -> float:
    first_week = run.infection_risk[0] * run.susceptible[0] / run.infected[0]
    return float(first_week * run.model.infectious_days / 7)


def _peak_fatality(run: MacroEpidemic) -> float:
    crowding = run.model.congestion * run.infected.max() ** 2
    return float(run.model.fatality + crowding * run.model.infectious_days / 7)


def _against_macro(run: MacroEpidemic) -> float:
    return float(solved("macro").consumption.min() - run.consumption.min())


_R0 = Measure("R₀", _r0, "{:.3f}")
_CASES = Measure("US cases, millions", lambda r: MILLIONS * EVER.of(r), "{:.1f}")
_TOLL = Measure("US deaths, millions", lambda r: MILLIONS * DEATHS.of(r), "{:.3f}")
_TROUGH = Measure("fall in consumption", lambda r: 1 - r.consumption.min())
_TROUGH_WEEK = Measure("week of the trough", lambda r: r.consumption.argmin(), "{}")
_HOURS = Measure("fall in hours", lambda r: 1 - r.hours.min())
_HOURS_WEEK = Measure("week of fewest hours", lambda r: r.hours.argmin(), "{}")
_YEAR = Measure("first year's fall", lambda r: 1 - r.consumption[:52].mean())
_FATALITY = Measure("fatality at the peak", _peak_fatality)
_DEEPER = Measure("trough, below SIR-macro's", _against_macro, "{:+.2%}")
_LIFE = Measure("a life, USD million", lambda r: r.model.value_of_life / 1e6, "{:.2f}")
_OPENING = Measure("opening rate", lambda r: r.containment[0], "{:.1%}")
_RATE = Measure("highest rate", lambda r: r.containment.max(), "{:.1%}")
_RATE_WEEK = Measure("week of highest rate", lambda r: r.containment.argmax(), "{}")
_SAVED = Measure(
    "US lives saved, millions",
    lambda r: MILLIONS * (r.model.solve().dead[-1] - r.dead[-1]),
    "{:.2f}",
)

_ROUNDED = Status.NEAR, "The paper rounds up from 2.15."
_UNITS = (
    Status.DIFFERS,
    "The paper's units measure consumption in dollars an hour, and USD 9.3 million "
    "needs dollars a week. Its other results all match the lower value. The April "
    "revision changes the units.",
)
_DEEPENS = (
    Status.DIFFERS,
    "The text says that a possible vaccine softens the recession. We find it slightly "
    "deeper, since staying well is worth more when a vaccine may come.",
)
_FLAT = (
    Status.NEAR,
    "Welfare is very flat near the optimum, so two searches can stop at slightly "
    "different policies.",
)
_STOPPED_EARLY = (
    Status.DIFFERS,
    "Our search finds a stricter policy, and finds it from every start that we try. "
    "The authors' search probably stopped early: in their April revision this case "
    "agrees.",
)
_ARITHMETIC = (
    Status.DIFFERS,
    "The paper's own death rates, 0.53% and 0.37% of 330 million, give 0.53 million.",
)

FIGURES = {
    **figures(
        "sir",
        "§1, §4",
        (PEAK, "8.4%", 0.084, 0.0005),
        (PEAK_WEEK, "28", 28, 0),
        (EVER, "65%", 0.65, 0.005),
        (DEATHS, "0.65%", 0.0065, 0.00005),
        (_CASES, "215", 215, 0.51),
        (_TOLL, "2.2", 2.2, 0.1, *_ROUNDED),
        (_TROUGH, "2%", 0.02, 0.005),
        (_TROUGH_WEEK, "29", 29, 0),
        (_R0, "1.58", 1.58, 0.005),
    ),
    **figures(
        "macro",
        "§4.1, §4.3",
        (PEAK, "5.1%", 0.051, 0.0005),
        (PEAK_WEEK, "32", 32, 0),
        (EVER, "52.8%", 0.528, 0.0005),
        (DEATHS, "0.53%", 0.0053, 0.00005),
        (_CASES, "174", 174, 0.5),
        (_TOLL, "1.74", 1.74, 0.005),
        (_TROUGH, "9.1%", 0.091, 0.0005),
        (_HOURS, "8.1%", 0.081, 0.0005),
        (_HOURS_WEEK, "32", 32, 0),
        (_R0, "1.48", 1.48, 0.005),
        (_LIFE, "9.3", 9.3, 0.05, *_UNITS),
    ),
    **figures("april_sir", "April", (PEAK, "6.8%", 0.068, 0.0005)),
    **figures(
        "april_sir", "April", (PEAK_WEEK, "31", 31, 0), (_R0, "1.50", 1.5, 0.005)
    ),
    **figures(
        "april",
        "April",
        (PEAK, "5.2% or 5.3%", 0.0525, 0.001),
        (PEAK_WEEK, "33", 33, 0),
        (DEATHS, "0.27%", 0.0027, 0.00005),
        (_YEAR, "4.7%", 0.047, 0.0005),
        (_LIFE, "9.3", 9.3, 0.05),
    ),
}

POLICY_FIGURES = {
    **figures(
        "best_macro",
        "§5",
        (_OPENING, "2.9%", 0.029, 0.003, *_FLAT),
        (_RATE, "44%", 0.44, 0.005),
        (_RATE_WEEK, "37", 37, 3, *_FLAT),
        (PEAK, "2.6%", 0.026, 0.0005),
        (DEATHS, "0.36%", 0.0036, 0.0001, *_FLAT),
        (_TROUGH, "about 21%", 0.21, 0.005),
        (_SAVED, "about 0.5", 0.5, 0.05),
    ),
    **figures(
        "hospitals",
        "§4.1, §5.1",
        (PEAK, "3.0%", 0.03, 0.0006),
        (DEATHS, "1.2%", 0.012, 0.0005),
        (_FATALITY, "4%", 0.04, 0.005),
    ),
    **figures(
        "best_hospitals",
        "§5.1",
        (_RATE, "48%", 0.48, 0.005, *_STOPPED_EARLY),
        (_RATE_WEEK, "26", 26, 1, *_STOPPED_EARLY),
        (PEAK, "1.3%", 0.013, 0.0005, *_STOPPED_EARLY),
        (DEATHS, "0.5%", 0.005, 0.0005, *_STOPPED_EARLY),
        (_SAVED, "2.3", 2.3, 0.05, *_STOPPED_EARLY),
    ),
    **figures(
        "treatment",
        "§4.5",
        (PEAK, "as SIR-macro", 0.051, 0.0015),
        (DEATHS, "as SIR-macro", 0.0053, 0.00005),
        (_DEEPER, "a little softer", -0.005, 0.005),
    ),
    **figures(
        "best_treatment",
        "§5.2",
        (PEAK, "2.6%", 0.026, 0.0005),
        (DEATHS, "0.37%", 0.0037, 0.00005),
        (_SAVED, "0.6", 0.6, 0.05, *_ARITHMETIC),
    ),
    **figures(
        "vaccine",
        "§4.5",
        (PEAK, "as SIR-macro", 0.051, 0.0015),
        (DEATHS, "as SIR-macro", 0.0053, 0.00005),
        (_DEEPER, "a little softer", -0.005, 0.005, *_DEEPENS),
    ),
    **figures(
        "best_vaccine",
        "§5.2",
        (_OPENING, "33% (Figure 6)", 0.33, 0.005),
        (PEAK, "2.5%", 0.025, 0.001, *_FLAT),
        (PEAK_WEEK, "51", 51, 1),
        (DEATHS, "0.45%", 0.0045, 0.00005),
        (_SAVED, "about 0.25", 0.25, 0.005),
        (_YEAR, "about 14%", 0.14, 0.005),
    ),
    **figures(
        "best_april",
        "April",
        (_OPENING, "4.5%", 0.045, 0.003, *_FLAT),
        (_RATE, "72%", 0.72, 0.005),
        (_RATE_WEEK, "37", 37, 1),
        (DEATHS, "0.21%", 0.0021, 0.0001, *_FLAT),
    ),
    **figures("april_hospitals", "April", (PEAK, "4.7%", 0.047, 0.0005)),
    **figures("april_hospitals", "April", (DEATHS, "0.40%", 0.004, 0.00005)),
    **figures(
        "best_april_hospitals",
        "April",
        (_RATE, "110%", 1.1, 0.005),
        (_RATE_WEEK, "33", 33, 1),
        (DEATHS, "0.22%", 0.0022, 0.00005),
    ),
    **figures(
        "best_april_vaccine",
        "April",
        (PEAK, "3.3%", 0.033, 0.0005),
        (PEAK_WEEK, "42", 42, 1),
        (DEATHS, "0.24%", 0.0024, 0.00005),
    ),
    **figures(
        "best_april_all",
        "April",
        (_OPENING, "43%", 0.43, 0.005),
        (_RATE, "76%", 0.76, 0.005),
        (_RATE_WEEK, "32", 32, 1),
        (DEATHS, "0.26%", 0.0026, 0.00005),
    ),
}
