"""SIRMacro against the paper, through the record of its figures."""

import pytest

from epicourse._published.ert2020 import FIGURES, POLICY_FIGURES, solved

ALL = FIGURES | POLICY_FIGURES
PEAK, WEEK, EVER, DEATHS = (
    "peak infected",
    "week of the peak",
    "ever infected",
    "deaths",
)
CASES, TOLL = "US cases, millions", "US deaths, millions"
FALL, YEAR, DEEPER = (
    "fall in consumption",
    "first year's fall",
    "trough, below SIR-macro's",
)
OPENING, RATE, RATE_WEEK = "opening rate", "highest rate", "week of highest rate"
SAVED, LIFE = "US lives saved, millions", "a life, USD million"

# From a separate implementation of the paper's equations.
INDEPENDENT = {
    "sir": {
        PEAK: 0.08417,
        WEEK: 28,
        EVER: 0.65,
        DEATHS: 0.0065,
        CASES: 214.5,
        TOLL: 2.145,
    }
    | {FALL: 0.02001, "week of the trough": 29, "R₀": 1.584},
    "macro": {PEAK: 0.05127, WEEK: 32, EVER: 0.5284, DEATHS: 0.005284, CASES: 174.4}
    | {TOLL: 1.744, FALL: 0.09114, "fall in hours": 0.08089, "R₀": 1.477, LIFE: 1.979}
    | {"week of fewest hours": 32},
    "hospitals": {PEAK: 0.0305, DEATHS: 0.01167, "fatality at the peak": 0.03991},
    "treatment": {PEAK: 0.05175, DEATHS: 0.005306, DEEPER: 0.08812 - 0.09114},
    "vaccine": {PEAK: 0.05021, DEATHS: 0.005261, DEEPER: 0.09405 - 0.09114},
    "best_macro": {OPENING: 0.0314, RATE: 0.4412, RATE_WEEK: 39, PEAK: 0.02578}
    | {DEATHS: 0.003677, FALL: 0.2054, SAVED: 0.53},
    "best_hospitals": {RATE: 0.5938, RATE_WEEK: 31, PEAK: 0.01045, DEATHS: 0.00385}
    | {SAVED: 2.582},
    "best_treatment": {PEAK: 0.02622, DEATHS: 0.003719, SAVED: 0.524},
    "best_vaccine": {OPENING: 0.3344, PEAK: 0.02404, WEEK: 51, DEATHS: 0.004498}
    | {SAVED: 0.252, YEAR: 0.1377},
    "april_sir": {PEAK: 0.0682, WEEK: 31, "R₀": 1.504},
    "april": {PEAK: 0.05233, WEEK: 33, DEATHS: 0.002679, YEAR: 0.04666, LIFE: 9.263},
    "april_hospitals": {PEAK: 0.0471, DEATHS: 0.003989},
    "best_april": {OPENING: 0.0432, RATE: 0.7196, RATE_WEEK: 37, DEATHS: 0.002152},
    "best_april_hospitals": {RATE: 1.0998, RATE_WEEK: 33, DEATHS: 0.002226},
    "best_april_vaccine": {PEAK: 0.03309, WEEK: 42, DEATHS: 0.002383},
    "best_april_all": {OPENING: 0.4324, RATE: 0.7633, RATE_WEEK: 32, DEATHS: 0.0026},
}
# Equilibria agree to the last digit or so. Welfare is flat, so optima agree less well.
EQUILIBRIUM = {
    EVER: 1e-4,
    DEATHS: 5e-6,
    CASES: 0.1,
    TOLL: 0.005,
    LIFE: 0.005,
    "R₀": 0.001,
}
OPTIMUM = {OPENING: 0.001, RATE: 0.003, RATE_WEEK: 1, WEEK: 1, PEAK: 1e-4, DEATHS: 1e-5}
OPTIMUM |= {FALL: 0.001, YEAR: 0.001, SAVED: 0.005}


@pytest.mark.parametrize("key", ALL)
def test_we_match_the_independent_computation(key):
    scenario, quantity = ALL[key].scenario, ALL[key].quantity
    best = scenario.startswith("best_")
    tolerance = OPTIMUM[quantity] if best else EQUILIBRIUM.get(quantity, 5e-5)
    ours = ALL[key].measure(solved(scenario))
    assert ours == pytest.approx(INDEPENDENT[scenario][quantity], abs=tolerance)


def test_every_independent_figure_is_in_the_record():
    assert {f"{s}/{q}" for s, row in INDEPENDENT.items() for q in row} == set(ALL)


@pytest.mark.parametrize(
    ("scenario", "gain"),
    [
        ("macro", 1.5436),
        ("hospitals", 11.3191),
        ("treatment", 1.4401),
        ("vaccine", 1.0173),
    ],
)
def test_the_planner_finds_the_whole_gain(scenario, gain):
    ours = solved(f"best_{scenario}").welfare - solved(scenario).welfare
    assert ours == pytest.approx(gain, abs=0.001)
