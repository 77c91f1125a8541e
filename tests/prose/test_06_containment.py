"""The numbers in the prose of lesson 6 and its solutions."""

from collections import Counter
from dataclasses import replace

import numpy as np
from scipy.optimize import brentq

from epicourse import SIRMacro
from epicourse._published.ert2020 import POLICY_FIGURES, block, share_of_gain, solved
from epicourse._published.record import Status
from epicourse.views._weekly import dollars
from epicourse.views.containment._country import ignored_harm
from tests.prose.claims import check

APRIL, NOTHING, BEST = SIRMacro.revised(), solved("april"), solved("best_april")
GAIN = BEST.welfare - NOTHING.welfare


def fall(run):
    return 1 - run.consumption.min()


def ever(run):
    return run.summary()["ever_infected"]


def earned(rates):
    return share_of_gain(APRIL.solve(rates))


def weekly_cost(rate):
    return (np.log1p(rate) + 1 / (1 + rate) - 1) / 2


def test_the_lesson():
    early = APRIL.solve(block(4, 12, 1))
    rates, rule = BEST.containment, np.zeros(250)
    for _ in range(8):
        harm = ignored_harm(APRIL.solve(rule))
        rule = (rule + harm * (1 + rule)) / 2
    r0 = (APRIL._rates.other * 1.5) * (1 - 0.2 / 6) * 18 / 7
    deadlier = replace(APRIL, fatality=0.01).optimal()
    crowded, full = solved("april_hospitals"), solved("best_april_hospitals")
    hoping, all_three = solved("best_april_vaccine"), solved("best_april_all")
    cure = replace(APRIL, treatment_chance=1 / 52).optimal()
    mended = replace(hoping.model, discovery_ends_it=True).optimal()
    mended_cure = replace(cure.model, discovery_ends_it=True).optimal()
    short = replace(APRIL, weeks=60).optimal()
    wave = hoping.infected.argmax()
    late, at_peak = (APRIL.solve(rates * block(t, 250, 1)) for t in (20, 33))
    stopped = APRIL.solve(rates * block(0, 40, 1))
    statuses = Counter(figure.status for figure in POLICY_FIGURES.values())
    top = rates.argmax()
    top_harm = ignored_harm(BEST)[top]
    social, private = BEST.social_cost[top], BEST.private_cost[top]
    saved = 330e6 * (NOTHING.dead[-1] - BEST.dead[-1])
    certain = replace(all_three.model, vaccine_chance=1 / 26).optimal()

    assert NOTHING.infected.argmax() == 33
    assert (np.diff(BEST.social_cost[25:60]) > 0).all()
    assert 2.7 < fall(BEST) / fall(NOTHING) < 3
    assert fall(at_peak) >= fall(BEST)
    assert replace(APRIL, congestion=2).optimal().containment[0] < 0.12
    assert 0 < rates.argmax() - BEST.infected.argmax() < 5
    assert (np.diff(hoping.containment[:100]) < 1e-3).all()
    lifted = [
        replace(run.model, discovery_ends_it=True).optimal().dead[-1]
        for run in (all_three, certain)
    ]

    assert short.stalling and not BEST.stalling
    assert np.diff(stopped.infected[40:44]).max() > 0
    assert abs(deadlier.containment.argmax() - rates.argmax()) < 5
    assert certain.dead[-1] > all_three.dead[-1]
    claims = [
        f"| 25% | {1.25**-0.5:.0%} | {dollars(weekly_cost(0.25), 1)} |",
        f"| 50% | {1.5**-0.5:.0%} | {dollars(weekly_cost(0.5), 1)} |",
        f"| 100% | {2**-0.5:.0%} | {dollars(weekly_cost(1), 1)} |",
        f"infections peak at {NOTHING.infected.max():.1%} in week 33, consumption "
        f"falls by {fall(NOTHING):.1%}, and {NOTHING.dead[-1]:.3%} of the population "
        "die",
        f"cuts consumption by {fall(early):.0%}",
        f"Deaths go from {NOTHING.dead[-1]:.3%} to {early.dead[-1]:.3%}",
        f"about {dollars(NOTHING.welfare - early.welfare)} each",
        f"earns {earned(block(20, 40, 0.5)):.0%} of the gain",
        f"earns {earned(rule):.1%}",
        f"week {top} of the best path. There $E$ is "
        f"{top_harm / (2 * social - private):.5f}, the social cost is {social:.0f} and "
        f"the private cost is {private:.0f}. So $H$ is {top_harm:.2f}",
        f"rate that week is {rates[top]:.0%}",
        f"equal to {rates[top] / (1 + rates[top]):.2f}",
        f"adds {0.9 * crowded.infected.max() ** 2:.1%} a week at the peak. Over an "
        f"illness of {APRIL.infectious_days:.0f} days",
        "the revision of 10 April",
        f"the rate opens at {rates[0]:.0%}",
        f"to {rates.max():.0%} in week {rates.argmax()}",
        f"{ever(BEST):.0%} still catch it, against {ever(NOTHING):.0%}",
        f"$R_0$ is {r0:.2f}, and the herd-immunity threshold is {1 - 1 / r0:.0%}",
        f"Consumption falls by {fall(BEST):.0%} instead of {fall(NOTHING):.1%}",
        f"{round(saved, -4):,.0f} fewer deaths",
        f"{dollars(GAIN)}",
        f"The top rate rises to {deadlier.containment.max():.0%}",
        f"only {share_of_gain(stopped):.0%} of the gain is left",
        f"still earns {share_of_gain(late):.0%}",
        f"the share drops to {share_of_gain(at_peak):.0%}",
        f"gets {earned(rates * block(33, 7, 1)):.0%}",
        f"takes fatality from {APRIL.fatality:.1%} to "
        f"{APRIL.fatality + 0.9 * crowded.infected.max() ** 2 * 18 / 7:.1%}",
        f"goes up to {full.containment.max():.0%} instead of {rates.max():.0%}",
        f"holds the peak to {full.infected.max():.1%}",
        f"The planner opens at {hoping.containment[0]:.0%}",
        f"The peak moves from week {BEST.infected.argmax()} to week {wave}",
        f"there is a {1 - (51 / 52) ** wave:.0%} chance",
        f"with a top rate of {cure.containment.max():.0%}",
        f"{hoping.dead[-1]:.3%} die instead of {BEST.dead[-1]:.3%}",
        f"at {mended.containment[0]:.0%}",
        f"reaching {mended.containment.max():.0%}",
        f"only {mended.dead[-1]:.3%} die",
        f"opens at {mended_cure.containment[0]:.0%}",
        f"More die: {certain.dead[-1]:.3%} instead of {all_three.dead[-1]:.3%}",
        f"is only from {lifted[0]:.3%} to {lifted[1]:.3%}",
        f"the planner opens at {short.containment[0]:.0%}",
        f"on {statuses[Status.REPRODUCES]} figures out of {len(POLICY_FIGURES)}, is "
        f"near on {statuses[Status.NEAR]} and differs on {statuses[Status.DIFFERS]}",
    ]
    settings = "0 1 2 2% 250 52 330 0.9 20 40 60 50% 1% 26882"
    check("lessons/06_containment", claims, settings)


def test_the_solutions():
    def follow(per_case):
        rates = np.zeros(250)
        for _ in range(20):
            rates = (rates + per_case * APRIL.solve(rates).infected) / 2
        return earned(rates)

    def opening(chance):
        return replace(APRIL, vaccine_chance=chance).optimal().containment[0]

    chance = brentq(lambda chance: opening(chance) - 0.2, 0.001, 0.02, xtol=1e-5)
    both = SIRMacro(congestion=12.5, vaccine_chance=1 / 52)
    mended = replace(both, discovery_ends_it=True)
    before, after = both.solve(), both.optimal()
    plan = APRIL.solve(block(12, 52, 0.3))
    at_home = replace(APRIL, shopping_share=0, work_share=0).optimal()

    assert abs(at_home.containment).max() < 0.01
    assert follow(30) > 0.9 and follow(15) > 0.9
    claims = [
        f"costs {weekly_cost(0.4) / weekly_cost(0.2) / 2:.1f} times as much",
        f"It earns {follow(20):.0%}",
        f"earns over {0.9:.0%}",
        f"you get only {earned(20 * NOTHING.infected):.0%}",
        f"About {chance:.4f}, which is an average wait of {1 / chance / 52:.1f} years",
        f"a {1 - (1 - chance) ** 52:.0%} chance",
        f"cuts consumption by {fall(before):.0%}",
        f"The worst week loses {fall(after):.0%}",
        f"deaths fall from {before.dead[-1]:.2%} to {after.dead[-1]:.2%}",
        f"the planner's economy is {1 - after.consumption[:52].mean():.0%} below "
        f"normal, against {1 - before.consumption[:52].mean():.0%}",
        f"the worst week loses {fall(mended.optimal()):.0%}, against "
        f"{fall(mended.solve()):.0%}",
        f"takes consumption to {plan.consumption.min():.1%}",
        f"This earns {share_of_gain(plan):.0%}",
    ]
    settings = "0 1 20 20% 40% 10 2% 1% 52 80% 75% 30% 12 12.5 15 30 0.001 250"
    check("solutions/06_containment", claims, settings)
