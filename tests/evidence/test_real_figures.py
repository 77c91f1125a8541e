"""Our recipe on the pinned files, against figures that were computed independently."""

import numpy as np
import pandas as pd
import pytest
from pytest import approx

from epicourse.evidence import _files as files
from epicourse.evidence import _orders as orders
from epicourse.evidence import _school as school
from epicourse.evidence import _votes as votes
from epicourse.evidence import state_weeks
from epicourse.evidence._orders import OURS, Recipe, Smoothing
from epicourse.evidence._regression import estimate
from tests.evidence.data import needs_data

pytestmark = needs_data


@pytest.mark.parametrize(
    ("fit", "slope", "within", "errors", "r_squared"),
    [
        (lambda: orders.first_stage(OURS), 1.815, 0.02, (0.144, 0.332), 0.932),
        (lambda: orders.effect_on("r", OURS), -3.106, 0.1, (1.916, 2.678), 0.057),
        (lambda: orders.effect_on("claims", OURS), 0.124, 0.005, (0.033, 0.072), 0.737),
        (votes.first_stage, -0.190, 0.002, (0.022, 0.021), 0.605),
        (lambda: votes.effect_on("r"), -1.940, 0.02, (1.168, 1.272), 0.047),
        (lambda: votes.effect_on("claims"), 0.175, 0.003, (0.082, 0.057), 0.140),
    ],
)
def test_the_two_tables(fit, slope, within, errors, r_squared):
    found = fit()
    assert found.slope == approx(slope, abs=within)
    assert (found.classical, found.clustered) == approx(errors, rel=0.02)
    assert found.r_squared == approx(r_squared, abs=0.001)


def test_both_instruments_are_strong():
    fits = orders.first_stage(OURS), votes.first_stage()
    f = [(x.slope / error) ** 2 for x in fits for error in (x.classical, x.clustered)]
    assert f == approx([159, 29.8, 75.2, 83.2], rel=0.02)


def test_other_readings_of_table_1():
    assert orders.effect_on("r", Recipe(from_cases=True)).slope == approx(
        -3.712, abs=0.05
    )
    later = orders.effect_on("claims", Recipe(later_claims=True))
    assert later.slope == approx(0.007, abs=0.005)
    assert (later.classical, later.clustered) == approx((0.029, 0.066), rel=0.02)
    assert orders.least_squares("r").slope == approx(-1.300, abs=0.05)
    assert orders.least_squares("claims").slope == approx(0.109, abs=0.005)


@pytest.mark.parametrize(
    ("recipe", "r", "claims"),
    [
        (Recipe(r=Smoothing(smoothing=200)), -5.38, 0.123),
        (Recipe(r=Smoothing(smoothing=1600)), -1.59, 0.123),
        (Recipe(r=Smoothing(smoothing=3200)), -1.02, 0.123),
        (Recipe(r=Smoothing(window=1)), -2.74, 0.124),
        (Recipe(r=Smoothing(window=5)), -3.57, 0.124),
        (Recipe(r=Smoothing(window=15)), -2.87, 0.124),
        (Recipe(r=Smoothing(floor=0.05)), -3.39, 0.124),
        (Recipe(r=Smoothing(floor=0.5)), -2.78, 0.124),
        (Recipe(r=Smoothing(fatality=0.005)), -3.29, 0.124),
        (Recipe(weak_orders=True), -3.69, 0.129),
        (Recipe(share_of_days=True), -3.07, 0.030),
        (Recipe(sunday_weeks=True), -2.11, -0.006),
        (Recipe(week_effects=True), -2.52, 0.116),
    ],
)
def test_one_choice_at_a_time(recipe, r, claims):
    assert orders.effect_on("r", recipe).slope == approx(r, abs=0.01)
    assert orders.effect_on("claims", recipe).slope == approx(claims, abs=0.003)


def test_the_48_recipes():
    spread = orders.alternatives().agg(["min", "median", "max"])
    assert len(set(orders.ALTERNATIVES)) == 48
    assert spread.home[["min", "max"]].tolist() == approx([1.70, 2.36], abs=0.005)
    assert spread.r.tolist() == approx([-5.9, -2.6, -0.7], abs=0.05)
    assert spread.claims.tolist() == approx([-0.03, 0.04, 0.13], abs=0.005)
    ours = orders.alternatives().r[orders.ALTERNATIVES.index(OURS)]
    assert ours == approx(orders.effect_on("r", OURS).slope)


def test_the_panel():
    weeks, daily = state_weeks(), orders.daily_r(Smoothing())
    assert (len(weeks), weeks.state.nunique()) == (1224, 49)
    assert files.orders().start.isna().sum() == 11
    days = pd.concat(orders.r_in(s, Smoothing())[: orders.LAST_DAY] for s in daily)
    counts = len(days), days.basic.isna().sum(), days.floored.sum()
    assert (*counts, round(days.basic.max())) == (8435, 105, 87, 21)
    first = [daily[state].first_valid_index() for state in ("Washington", "Hawaii")]
    assert first == [pd.Timestamp("2020-03-12"), pd.Timestamp("2020-08-07")]
    weeks["r"] = 0
    assert state_weeks().r.any()


def test_table_2_without_the_capital():
    table = votes.cross_section()
    assert (len(table), table.home.min(), table.home.max()) == (51, 7, 20)
    rest = table[table.state != "District of Columbia"]
    assert estimate(rest, "r", "home", "vote").slope == approx(-3.13, abs=0.01)


def test_the_nation():
    r = orders.r_in(files.NATION, Smoothing()).basic
    days = ["2020-03-15", "2020-04-01", "2020-05-01", "2020-07-01", "2020-10-31"]
    assert r[days].tolist() == approx([2.11, 1.21, 0.88, 1.17, 1.22], abs=0.02)
    assert r.index[r < 1][0] == pd.Timestamp("2020-04-08")
    work, home = (
        files.mobility(p)[files.NATION] for p in ("workplaces", "residential")
    )
    assert (work.min(), home.max()) == approx((-49.1, 19.4), abs=0.1)
    assert [f"{day:%d %b}" for day in (work.idxmin(), home.idxmax())] == [
        "13 Apr",
        "10 Apr",
    ]
    summer = work["2020-06":"2020-10"].resample("MS").mean().tolist()
    assert summer == approx([-29.7, -30.9, -30.6, -28.3, -25.7], abs=0.1)
    cut = np.maximum(-work - 30, 0)
    assert (cut.max(), cut["2020-04":"2020-06"].mean()) == approx((19.1, 8.0), abs=0.1)


def test_the_files_have_their_known_totals():
    last = files.deaths().iloc[-1]
    assert (last[files.NATION], last["New York"]) == (346_037, 37_557)
    assert files.population(files.NATION) == 328_239_523
    assert files.boys_in_bed().max() == 298


def test_the_school():
    r0, days = school.best_fit()
    found = r0 / days, 1 / days, r0, school.typical(school.misses(r0, days))
    assert found == approx((1.669, 0.443, 3.76, 17.2), rel=0.01)
    assert school.ever_ill(r0, days) == approx(744, abs=1)
