"""The numbers in the prose of lesson 9 and its solutions."""

from collections import Counter

import numpy as np
import pandas as pd
import pytest

from epicourse._published import bcg2022_evidence as article
from epicourse._published.record import Status
from epicourse.evidence import _files as files
from epicourse.evidence import _orders as orders
from epicourse.evidence import _school as flu
from epicourse.evidence import _votes as votes
from epicourse.evidence import reproduction_number, simulated_deaths
from epicourse.evidence._orders import OURS, Recipe, Smoothing
from epicourse.evidence._regression import ratio
from epicourse.feedback import _evidence as checks
from epicourse.views._phrases import signed
from epicourse.views.evidence import _made_up as made_up
from epicourse.views.evidence._real import FEWER_AT_RISK, share_before_order
from tests.evidence.data import needs_data
from tests.prose.claims import check


def instrumented(**changes):
    return made_up.slopes(**changes)[2]


def test_what_the_made_up_parts_say_without_numbers():
    _, table, days = made_up.noisy(0, "Stiffness 800")
    r = pd.Series(table.basic.to_numpy(), days)
    assert r[made_up.ORDER_DAY - 7] < r[made_up.ORDER_DAY - 14] - 0.1 < made_up.BEFORE
    assert r.iloc[-1] < made_up.AFTER - 0.05
    assert made_up.typical_error(0.05, "7-day mean only") > 0.1
    assert np.median(made_up.slopes(fear=0)[1]) == pytest.approx(-3, abs=0.2)
    _, plain, lottery = made_up.slopes()
    assert np.median(lottery) == pytest.approx(-3, abs=0.2) and plain.min() > -2.5
    assert plain.std() < lottery.std() < instrumented(order_effect=1).std() / 5
    assert instrumented(reactive=0.5).std() < lottery.std()


@needs_data
def test_the_lesson():
    deaths = simulated_deaths(made_up.true_r())
    halved = reproduction_number(deaths, 1e7, smoothing=0, window=1, fatality=0.005)
    miss = (halved.basic - made_up.true_r()[halved.index.day_of_year - 1]).abs().max()
    raw, stiff = (made_up.typical_error(0.05, s) for s in ("None", "Stiffness 800"))
    r0, days = flu.best_fit()
    nation = orders.r_in(files.NATION, Smoothing()).basic
    later = nation["2020-04-08":]
    work = -files.mobility("workplaces")[files.NATION].min()
    home = files.mobility("residential")
    first, r = orders.first_stage(OURS).slope, orders.effect_on("r", OURS)
    jobs = orders.effect_on("claims", OURS).slope
    by_vote = 10 * votes.first_stage().slope, votes.effect_on("r").slope
    softer, stiffer = (
        orders.effect_on("r", Recipe(r=Smoothing(smoothing=n))).slope
        for n in (200, 3200)
    )
    cases, spread = (
        orders.effect_on("r", Recipe(from_cases=True)),
        orders.alternatives(),
    )
    by_week = Recipe(r=Smoothing(smoothing=3200), week_effects=True)
    entered = orders.panel(OURS).groupby("state").week.min()
    statuses = Counter(figure.status for figure in article.FIGURES.values())

    assert flu.ever_ill(**FEWER_AT_RISK) == pytest.approx(flu.FELL_ILL, abs=3)
    assert share_before_order("Florida") > 0.85
    assert pd.isna(files.orders().start["Iowa"]) and home["Iowa"].max() > 15
    assert files.orders().start.min() > pd.Timestamp("2020-03-17")
    assert first / home[files.NATION].max() == pytest.approx(0.1, abs=0.01)
    assert (
        files.orders().start.dropna()
        <= entered.reindex(files.orders().start.dropna().index)
    ).mean() > 0.8
    batch = files.deaths()["New York"].diff()["2020-06-10":"2020-10-31"]
    assert batch.idxmax() == pd.Timestamp("2020-06-30") and batch.max() > 500
    assert cases.interval[1] < -1
    for recipe in (Recipe(sunday_weeks=True), Recipe(later_claims=True)):
        assert abs(orders.effect_on("claims", recipe).slope) < 0.01
    claims = [
        f"the error never passes {miss:.2f}",
        f"falls from {raw:.2f} to {stiff:.2f}",
        f"the estimate is {signed(np.median(instrumented(reactive=0.5)))}",
        f"the estimate is {signed(np.median(instrumented(side_effect=10)))}",
        f"add up to {files.boys_in_bed().sum():,} days in bed",
        f"could be about {round(flu.ever_ill(r0, days), -1):.0f} boys",
        f"from {flu.typical(flu.misses(r0, days)):.0f} boys to "
        f"{flu.typical(flu.misses(**FEWER_AT_RISK)):.0f}",
        f"or {flu.FELL_ILL} for three",
        f"from {r0:.1f} to {FEWER_AT_RISK['r0']}",
        f"R was about {nation['2020-03-15']:.0f} in the middle of March",
        f"below 1 by {nation.index[nation < 1][0].day} April",
        f"between {later.min():.1f} and {later.max():.1f} for the rest",
        f"so {1 - 1 / (1.2 * (1 + first * r.slope / 100)):.0%} of her people",
        f"fell by {work:.0f} points",
        f"the other {work - 30:.0f} points",
        f"{by_vote[0] * by_vote[1]:.1f} over {signed(by_vote[0])}, or about "
        f"{signed(by_vote[1], 0)}%",
        f"adds {first:.1f} points at home, and a point cuts R by {-r.slope:.1f}%",
        f"cuts R by about {-first * r.slope:.1f}%, and adds {first * jobs:.1f} claims",
        f"a cut of {-r.interval[0]:.0f}% for each point to a rise of "
        f"{r.interval[1]:.0f}%",
        f"p-value is {float(article.PRINTED_P['orders, r'])}, and ours is "
        f"{r.p_classical:.2f}",
        f"from {signed(softer)} to {signed(stiffer)}",
        f"made about {first:.0f} of the {home[files.NATION].max():.0f} points",
        f"the estimate is {signed(orders.effect_on('r', by_week).slope)}.",
        f"check gave {article.FIGURES['cases/slope'].printed}",
        "from {:.2f} to {:.2f}".format(*(1.2 + 0.012 * first * x for x in r.interval)),
        "100,000 in bed on both, and the bracket holds 100,000 − 90,000 = 10,000",
        f"holds {1000 * (105 - 90):,} or {1000 * (95 - 90):,}",
        f"All {len(spread)} recipes",
        f"between {-spread.r.max():.1f}% and {-spread.r.min():.1f}% a point",
        f"The effect is {signed(cases.slope)}",
        f"Of the {statuses.total()} figures that we check, "
        f"{statuses[Status.REPRODUCES]} agree, {statuses[Status.NEAR]} are near and "
        f"{statuses[Status.DIFFERS]} differ",
        f"cuts R by {-by_vote[1]:.0f}% or {-r.slope:.0f}%",
        f"an R of 1.2 to about {1.2 * (1 + first * r.slope / 100):.2f}",
    ]
    settings = (
        "1 1% 2 3 3% 5 5% 10 10% 13 15 17 30 30% 48 50 90 95% 100 200 800 0.05 0.2"
    )
    check("lessons/09_evidence", claims, settings)


@needs_data
def test_the_exercises_quote_the_real_estimates():
    first, r = orders.first_stage(OURS).slope, orders.effect_on("r", OURS)
    assert (round(first, 1), round(r.slope, 1)) == (1.8, -3.1)
    assert round(-first * r.slope / 100, 3) == checks._CUT
    december = files.deaths()[files.NATION].diff()["2020-12":].mean()
    eve = simulated_deaths([1.2] * 110, 5e6).diff().iloc[-1]
    assert eve / 5e6 == pytest.approx(
        december / files.population(files.NATION), rel=0.1
    )
    assert [round(first * end) for end in r.interval] == [-15, 4]


def test_the_solutions():
    r, home, order = checks._R, checks._HOME, checks._ORDER
    toll = [checks._winter(cut).iloc[-1] for cut in (0, 0.15, -0.04)]
    assert pytest.approx(1 / 3, abs=0.01) == 1.2 * checks._CUT / 0.2

    def row(values):
        return " | ".join(map(str, values)).replace("-", "−")

    claims = [
        f"R is {1 / (1 - 0.002 / 0.01):.2f}. If 0.5% do, it is "
        f"{1 / (1 - 0.002 / 0.005):.2f}",
        f"from {1 - toll[1] / toll[0]:.0%} fewer deaths to {toll[2] / toll[0] - 1:.0%} "
        "more",
        row(home),
        row(r),
        f"added {checks._gap(home):.0f} points at home and took {-checks._gap(r):.0f} "
        "off R",
        f"worth {signed(ratio(r, home, order))}%",
        f"gives {signed(ratio(r, home, home))}",
        f"from −3.1 to {signed((-5.6 + 3) / 1.8)}",
        f"grow by {(1.1 - 1) / 5:.0%} a day while fatality falls by "
        f"{1 - 0.5 ** (1 / 19):.1%}",
        f"avoids {checks._deaths_avoided():.0%} of the deaths",
    ]
    settings = "1 1% 2 3 3% 4 4% 5 10 14 15% 95% 110 120 130 "
    settings += "0.005 0.01 0.03 0.2% 1.1 1.2 1.8 5.6 5.6%"
    check("solutions/09_evidence", claims, settings)
