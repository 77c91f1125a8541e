"""The numbers in the prose of lesson 7 and its solutions."""

from collections import Counter
from dataclasses import replace

import numpy as np
import pytest

from epicourse import Economy, GroupSIR, Lockdown, NoSolution
from epicourse._published import bcg2020, bcg2020_economy, bcg2022, bcg2022_economy
from epicourse._published._falls import days_lost, fall, worst_quarter
from epicourse._published.bcg2020_economy import solved
from epicourse._published.record import Status
from epicourse.views.supply._lockdowns import gains, scaled
from epicourse.views.supply._production import inaction, static_losses
from tests.prose.claims import check
from tools.second_methods.economy import normal

ECONOMY, NOTHING = Economy(), solved("inaction")
BASELINE, STRICTER = solved("baseline"), solved("stricter")


def dip(path):
    return 1 - path.min()


def consumption_lost(scenario):
    """In days, over thirty years."""
    labour = np.pad(bcg2020.solved(scenario).labour, ((0, 324), (0, 0)), "edge")
    return 30 * (1 - ECONOMY.solve(labour).consumption).sum()


def cushion_row(crew, cost):
    economy = Economy(minimum_scale=crew, adjustment_cost=cost)
    without, under = (
        dip(economy.solve(bcg2020.solved(key).labour).consumption)
        for key in ("inaction", "baseline")
    )
    crew, cost = f"{crew:.0%}" if crew else "none", "costly" if cost else "free"
    return f"| {crew} | {cost} | {without:.0%} | {under:.0%} |"


def gain_without_floor(crew):
    economy = Economy(minimum_scale=crew, investment_floor=-100)
    without, under = (days_lost(economy.solve(scaled(x, 12).labour)) for x in (0, 1))
    return without - under


def test_the_lesson():
    _, normal_i, normal_c = normal(ECONOMY)
    core, other, whole = static_losses(ECONOMY, np.array([0.2, 0.1]))
    average = 0.27 * core[0] + 0.73 * other[0]
    saving, resting = inaction(False, False, 0), inaction(True, False, 0)
    floored, one = inaction(habit=0), solved("one_sector")
    too_strict = ECONOMY.solve(scaled(1.4).labour)
    worst, total = gains(1, 4)
    strict_worst, strict_total = gains(1.2, 4)
    first_year = gains(1, 4, 12)[1][1]
    costly, costly_one = inaction(costly=True), inaction(core_share=0, costly=True)
    absent = 1 - bcg2020.solved("inaction").labour[:, 0].min()
    harmless, keys = replace(bcg2022.COUNTRY, fatality=0), ("inaction", "baseline")
    caught = [1 - bcg2022.solved(key).susceptible[-1] for key in keys]
    no_deaths = [
        days_lost(
            Economy.published().solve(bcg2022.SCENARIOS[key].solve(harmless).labour)
        )
        for key in keys
    ]
    mild_worst, _ = gains(1.2, 2.5)
    article, labour = bcg2022_economy.solved, bcg2022_economy.labour("variant_tighter")
    straight = article("variant_tighter, linearised")
    warned = Economy.published().solve(labour, notice=1)
    spring = 1 - article("spring").output[1:4].mean()
    everything = bcg2020_economy.FIGURES | {
        f"article {key}": figure for key, figure in bcg2022_economy.FIGURES.items()
    }
    statuses = Counter(figure.status for figure in everything.values())
    troughs = [fall(ECONOMY.solve(scaled(x / 10).labour)) for x in range(19)]
    plan = GroupSIR().solve(Lockdown((0.15, 0.4, 0.6), end_day=540), vaccine_day=540)
    found = ECONOMY.solve(plan.labour)

    assert fall(saving) - whole[0] == pytest.approx(0, abs=0.01)
    assert saving.investment.min() < resting.investment.min() < 0
    assert list(NOTHING.time[NOTHING.at_floor]) == [3]
    assert not one.at_floor.any() and not BASELINE.at_floor.any()
    assert np.argmin(troughs) in (10, 11)
    assert (
        (strict_worst > 0).all() and (strict_total < 0).all() and (mild_worst < 0).all()
    )
    assert (gains(0.8, 2.5)[0] > 0).all()
    assert (np.diff(total[:2]) < 0).all() and (np.diff(first_year) > 0).all()
    assert gain_without_floor(0) < gain_without_floor(0.5) < gain_without_floor(0.65)
    assert fall(costly) == pytest.approx(fall(NOTHING), abs=0.002)
    assert NOTHING.capital[11] > inaction(floor=False).capital[11]
    assert normal_i == pytest.approx(1 / 6, abs=0.015)
    replace(Economy.published(), habit=0.3).solve(labour)
    with pytest.raises(NoSolution, match="habit"):
        replace(Economy.published(), adjustment_cost=0).solve(labour)
    for crew, cause in ((0.6, "habit"), (0.75, "shuts")):
        with pytest.raises(NoSolution, match=cause):
            Economy(minimum_scale=crew).solve(bcg2020.solved("gone_wrong").labour)
    assert worst_quarter(article("baseline")) < worst_quarter(article("inaction")) / 2
    assert fall(found) < fall(BASELINE) and days_lost(found) < days_lost(NOTHING)
    assert plan.infected.max() < bcg2020.solved("baseline").infected.max()
    claims = [
        f"she loses {core[0]:.0%} of her output",
        f"costs it only {other[0]:.0%}",
        f"would lose {average:.0%}",
        f"the economy loses {whole[0]:.0%}",
        f"costs {whole[0]:.1%} of a month's output. Two months with 10% absent cost "
        f"{2 * whole[1]:.1%}",
        f"these costs take about {1 - normal_c - normal_i:.0%} of output, investment "
        f"takes {normal_i:.0%} and consumption {normal_c:.0%}",
        f"Output falls by {fall(saving):.0%}, and consumption by only "
        f"{dip(saving.consumption):.0%}",
        f"the fall in output to {fall(resting):.0%}",
        f"utilisation drops by {dip(resting.utilisation):.0%}",
        f"consumption falls by {dip(floored.consumption):.0%}",
        f"(the faint curves) output falls by {fall(one):.0%}",
        f"so consumption falls by only {dip(one.consumption):.1%}",
        "the peak of infection falls from "
        f"{bcg2020.solved('inaction').infected.max():.0%} to "
        f"{bcg2020.solved('baseline').infected.max():.0%}",
        f"the worst month loses {fall(BASELINE):.0%} of output instead of "
        f"{fall(NOTHING):.0%}",
        f"consumption falls by {dip(BASELINE.consumption):.0%} instead of "
        f"{dip(NOTHING.consumption):.0%}",
        f"goes from {days_lost(NOTHING):.0f} days of output to "
        f"{days_lost(BASELINE):.0f}",
        f"The worst month loses {fall(too_strict):.0%}, and the total is "
        f"{days_lost(too_strict):.0f} days",
        f"by between {worst.min():.0f} points and {worst.max():.0f}",
        f"by {total.max():.0f} days at most",
        f"by {-strict_total.max():.0f} days or more",
        f"the gain rises from {first_year[0]:.1f} days to {first_year[-1]:.1f}",
        *(cushion_row(crew, cost) for crew in (0.5, 0) for cost in (0, 10)),
        f"absence from {absent:.1%} to 20%",
        f"investment now falls by only {dip(costly.investment):.0%}, and consumption "
        f"takes the blow, falling by {dip(costly.consumption):.0%}",
        f"with one sector consumption falls by {dip(costly_one.consumption):.0%}",
        f"they lose {consumption_lost('baseline'):.0f} days of consumption instead of "
        f"{consumption_lost('inaction'):.0f}",
        f"{caught[1]:.0%} catch the disease instead of {caught[0]:.0%}",
        f"still fall from {no_deaths[0]:.0f} days to {no_deaths[1]:.0f}",
        "the article still gets "
        + bcg2022_economy.FIGURES[
            "spring, one sector/mean fall, months 2 to 4"
        ].printed,
        f"{bcg2020_economy.FIGURES['inaction/fall in output'].printed}, and we get "
        f"{fall(NOTHING):.1%}",
        f"we get {fall(solved('linearised')):.1%}",
        f"cuts the worst quarter's loss from {worst_quarter(article('inaction')):.0%} "
        f"to {worst_quarter(article('baseline')):.1%}",
        f"from {days_lost(article('inaction')):.0f} days to "
        f"{days_lost(article('baseline')):.0f}",
        f"loses only {days_lost(article('vaccine')):.0f}",
        "its model gives a fall of "
        f"{bcg2022_economy.FIGURES['spring/mean fall, months 2 to 4'].printed}",
        f"our stylised copy gives {spring:.0%}",
        f"consumption drops to {straight.consumption[0]:.0%} of normal",
        f"output falls by {fall(warned):.0%}",
        f"| Inaction | {fall(NOTHING):.0%} | {days_lost(NOTHING):.0f} |",
        f"| Baseline | {fall(BASELINE):.0%} | {days_lost(BASELINE):.0f} |",
        f"| Stricter | {fall(STRICTER):.0%} | {days_lost(STRICTER):.0f} |",
        f"| Gone wrong | {fall(solved('gone_wrong')):.0%} | "
        f"{days_lost(solved('gone_wrong')):.0f} |",
        f"| Wait for a vaccine | {fall(solved('vaccine')):.0%} | "
        f"{days_lost(solved('vaccine')):.0f} |",
        f"| Milder with tests | {fall(solved('testing')):.0%} | "
        f"{days_lost(solved('testing')):.0f} |",
        f"The peak is {plan.infected.max():.1%}, the worst month loses "
        f"{fall(found):.1%}, and the total is {days_lost(found):.0f} days",
        f"We check {len(everything)} figures from the two papers: "
        f"{statuses[Status.REPRODUCES]} agree, {statuses[Status.NEAR]} are near and "
        f"{statuses[Status.DIFFERS]} differ",
    ]
    settings = (
        "0 1 100 90 80% 50 20 20% 10% 50% 27% 73% 60% 140% 0.3 2.5 18 15% 40% 70% 12% "
        "3 13 0.6"
    )
    check("lessons/07_supply", claims, settings)


def test_the_solutions():
    def needed(target):
        return 0.5 + 0.5 * ((target**-2 - 0.73) / 0.27) ** -0.5

    def advised(*shares):
        run = GroupSIR().solve(Lockdown(shares, end_day=540), vaccine_day=540)
        assert run.infected.max() < 0.015
        output = (Economy(minimum_scale=m).solve(run.labour) for m in (0.5, 0))
        return 30 * (1 - run.total_labour).sum(), *map(days_lost, output)

    labour = bcg2020.solved("inaction").labour
    elsewhere = 1 - (0.27 + 0.73 * (1 - (1 - needed(0.9)) * 0.25 / 0.4) ** -1.4) ** -0.5
    edge = replace(ECONOMY, minimum_scale=0.77).solve(labour)
    gap = (STRICTER.consumption - NOTHING.consumption).cumsum()
    month = int(np.flatnonzero(gap > 0)[-1]) + 2
    few = GroupSIR(telework_shares=(0.05, 0.1))
    idling = ECONOMY.solve(few.solve(bcg2020.SCENARIOS["baseline"].lockdown).labour)
    hers, thrifty = advised(0.17, 0.56, 0.6), advised(0.34, 0.42, 0.6)
    between = advised(0.28, 0.46, 0.6)
    sudden, warned = inaction(habit=0), Economy(habit=0).solve(labour, notice=12)

    with pytest.raises(NoSolution, match="habit"):
        replace(ECONOMY, minimum_scale=0.78).solve(labour)
    assert round(dip(sudden.consumption), 3) == round(dip(warned.consumption), 3)
    assert round(hers[2]) == round(thrifty[2])
    claims = [
        f"cuts consumption by {dip(sudden.consumption):.0%}",
        f"The fall is {dip(warned.consumption):.1%} with the warning",
        f"while {dip(warned.utilisation):.0%} of those already built",
        f"the core needs {needed(0.9):.0%} of its staff",
        f"{0.25 / 0.65:.0%} of all workers, so the absence of "
        f"{(1 - needed(0.9)) * 0.25 / 0.65:.0%} of the workforce",
        f"would cost {elsewhere:.0%}",
        f"About {edge.model.minimum_scale:.2f}",
        f"up to {labour[:, 0].min():.3f}",
        f"output falls by {fall(edge):.0%}",
        f"From month {month}",
        f"loses {days_lost(STRICTER):.0f} days of output against "
        f"{days_lost(NOTHING):.0f}",
        f"output falls by {fall(idling):.0%} against {fall(NOTHING):.0%}",
        f"loses only {thrifty[0]:.0f} days of labour to her {hers[0]:.0f}, but it "
        f"loses {thrifty[1]:.0f} days of output to her {hers[1]:.0f}",
        f"both plans lose {hers[2]:.0f} days",
        f"at home loses {between[2]:.0f} days",
        f"wastes {hers[2] - between[2]:.0f} days if there is no minimum crew, and "
        f"saves {between[1] - hers[1]:.0f}",
    ]
    settings = "0 1 50% 90% 0.01 24 36 5% 10% 1.5% 60% 63 540 28% 46% 2 3"
    check("solutions/07_supply", claims, settings)
