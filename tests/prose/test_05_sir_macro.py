"""The numbers in the prose of lesson 5 and its solutions."""

from collections import Counter
from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import brentq

from epicourse import SIR, SIRMacro
from epicourse._published.ert2020 import FIGURES, solved
from epicourse._published.record import Status
from epicourse.views._weekly import dollars
from epicourse.views.sir_macro._household import activity
from epicourse.views.sir_macro._recession import lost_output, without_precaution
from tests.prose.claims import check

MARCH, APRIL, WEEK = SIRMacro(), SIRMacro.revised(), 58_000 / 52
RUN, PLAIN = solved("macro"), solved("sir")
PEAK, LIFE = RUN.infected.argmax(), MARCH.value_of_life / WEEK


def fall(run):
    return 1 - run.consumption.min()


def ever(run):
    return run.summary()["ever_infected"]


def varied(**changes):
    return replace(MARCH, **changes).solve()


def test_the_lesson():
    healthy = activity(0.4 * 0.05 * 12)
    harm = 0.4 * 0.95 * healthy * 12
    beta = MARCH._rates.other * 3
    private, social = RUN.private_cost, RUN.social_cost
    illness, shops, work = (part[RUN.consumption.argmin()] for part in lost_output(RUN))
    careless = 1 - without_precaution(MARCH)[0][-1]
    r0 = beta * (2.8 / 3) * 18 / 7
    flu, deadly = varied(fatality=0.001), varied(fatality=0.03)
    dear, april = MARCH.with_value_of_life(9.3e6).solve(), solved("april")
    at_home = varied(shopping_share=0.05, work_share=0.05)
    worst = replace(MARCH, fatality=0.03).with_value_of_life(11.94e6).solve()
    late = r0 * RUN.susceptible[-1]
    statuses = Counter(figure.status for figure in FIGURES.values())

    assert 0 < 0.65 - ever(SIR(r0=beta * 18 / 7).solve()) < 0.03
    assert social[-60] / private[-60] == pytest.approx(1 / (1 - late), rel=0.01)
    assert (social[:100] > 2 * private[:100]).all()
    assert abs(private[0] / private[-1] - RUN.susceptible[-1]) < 0.02
    assert 0.01 * LIFE / private[-1] > 0.95
    assert statuses[Status.DIFFERS] == 1
    assert 4 < fall(RUN) / fall(PLAIN) < 5
    assert 0.4 < (careless - ever(RUN)) / (ever(PLAIN) - ever(RUN)) < 0.5
    assert fall(dear) / fall(RUN) == pytest.approx(2.5, abs=0.05)
    assert dear.dead[-1] / RUN.dead[-1] == pytest.approx(0.8, abs=0.02)
    assert april.dead[-1] / RUN.dead[-1] == pytest.approx(0.5, abs=0.02)
    assert private[PEAK] / social[PEAK] == pytest.approx(1 / 3, abs=0.02)
    assert worst.infected.max() < 0.015 and worst.infected[100] > 0.003
    assert deadly.infected.max() < RUN.infected.max()
    assert (
        fall(flu) - fall(varied(fatality=0.001, shopping_share=0, work_share=0)) < 0.01
    )
    assert varied(attack_rate=0.85).social_cost.min() < social[:100].min() / 2
    claims = [
        f"USD {WEEK:,.0f}",
        f"Ana's cost is {0.4 * 0.05 * 12:.2f} and she cuts her activity to "
        f"{healthy:.0%}",
        f"Ben's ignored cost is {harm:.1f}, or {harm / 0.24:.0f} times hers",
        f"the planner would cut him to {activity(harm):.0%}",
        f"They add up to {beta:.3f}",
        f"its $R_0$ is {beta * 18 / 7 * 0.999:.2f}",
        f"the paper's $k$ of {MARCH._log_consumption:.2f}, a normal week gives "
        f"$u^r = {MARCH._log_consumption - 0.5:.2f}$",
        f"It is {MARCH.discount:.6f} a week",
        f"or {LIFE:,.0f} weeks",
        f"the peak comes in week {PEAK} instead of {PLAIN.infected.argmax()}",
        f"it is still in week {without_precaution(MARCH)[1].argmax()}",
        "a tenth as many first cases it is "
        + dollars(varied(initial_infected=1e-4).social_cost[0], 1000),
        f"being infected would cost {private[-1]:.1f} weeks",
        f"In week 0 it costs only {private[0]:.1f}",
        f"Consumption falls by {fall(RUN):.1%} at the worst, against {fall(PLAIN):.1%}",
        f"the peak of infection falls from {PLAIN.infected.max():.1%} to "
        f"{RUN.infected.max():.1%}",
        f"deaths from {PLAIN.dead[-1]:.2%} of the population to {RUN.dead[-1]:.2%}",
        f"{round(330e6 * (PLAIN.dead[-1] - RUN.dead[-1]), -4):,.0f} lives",
        f"consumption falls by {fall(deadly):.0%}",
        f"illness costs {illness:.1%} of output, fear of work {work:.1%} and fear of "
        f"shops {shops:.1%}",
        f"from {ever(PLAIN):.0%} to {ever(RUN):.0%}",
        f"brings $R_0$ down to {r0:.2f} and cases to {careless:.0%}",
        f"costs its victim {dollars(private[PEAK])} and society "
        f"{dollars(social[PEAK])}",
        f"The cost is {dollars(social[0], 1000)}",
        f"falls to {dollars(social[:100].min(), 1000)}",
        f"Each causes {late:.2f} more",
        f"That is {1 / (1 - late):.1f} people",
        f"USD {APRIL.value_of_life / 1e6:.1f} million",
        f"{LIFE:,.0f} weeks come to only USD {MARCH.value_of_life / 1e6:.1f} million",
        f"the logarithm of {WEEK:,.0f} is {np.log(WEEK):.2f}",
        f"{7 * 24} hours of the week, giving {39.8 / 6:.2f} dollars an hour, whose "
        f"logarithm is {np.log(39.8 / 6):.2f}",
        f"{APRIL.fatality:.1%} of cases die, plain SIR infects {APRIL.attack_rate:.0%}",
        f"consumption now falls by {fall(dear):.0%}",
        f"the peak is {april.infected.max():.1%} and consumption falls by "
        f"{fall(april):.1%}",
        f"Consumption falls by only {fall(at_home):.1%}, but {at_home.dead[-1]:.2%} "
        "die",
        f"One of the {len(FIGURES)} figures that we check here differs",
        f"{statuses[Status.REPRODUCES]} agree and {statuses[Status.NEAR]} is near",
    ]
    settings = (
        "0 1 0.1% 1% 3% 5% 12 18 20% 80% 65% 3 250 58,000 330 26882 0.96 10 1,000 "
        "10,000"
    )
    check("lessons/05_sir_macro", claims, settings)


def test_the_solutions():
    rising, falling = np.flatnonzero(RUN.infected > 0.02)[[0, -1]]
    cuts = 1 - RUN.group_hours[[rising, falling], 0]
    healthy = sick = 1
    for _ in range(50):
        healthy = activity(0.4 * sick * 0.05 * 12)
        sick = activity(0.4 * healthy * 0.95 * 12)
    own = activity(0.24)
    needed = brentq(
        lambda v: fall(MARCH.with_value_of_life(v).solve()) - 0.15, 1e6, 1e7
    )
    poorer = varied(infected_productivity=0.5)
    cases = RUN.infection_risk[PEAK] * RUN.susceptible[PEAK] / RUN.infected[PEAK]
    worth = cases * RUN.social_cost[PEAK]

    assert np.ptp(cuts * RUN.susceptible[[rising, falling]]) < 0.002
    assert worth * 18 / 7 > RUN.private_cost[PEAK]
    assert RUN.infected[[rising, falling]] == pytest.approx(0.02, abs=0.002)
    claims = [
        f"the loss is {RUN.private_cost[rising]:.1f} in week {rising} and "
        f"{RUN.private_cost[falling]:.1f} in week {falling}",
        f"the healthy cut back by {cuts[0]:.1%} the first time and by {cuts[1]:.1%} "
        "the second",
        f"the sick are cut to {sick:.0%}",
        f"from {own:.0%} of normal activity to {healthy:.0%}",
        f"Total activity is {0.95 * healthy + 0.05 * sick:.0%} of normal under the "
        f"planner, and {0.95 * own + 0.05:.0%} without",
        f"those are {0.01 * LIFE:.1f} and {-np.log(0.8) * 18 / 7:.1f}",
        f"About USD {needed / 1e6:.1f} million",
        f"deaths are {poorer.dead[-1]:.2%} and consumption falls by {fall(poorer):.1%}",
        f"each sick person causes {cases:.2f} cases a week",
        f"about {dollars(worth, 1000)}, or {worth:.0f} weeks of normal income",
        f"the {dollars(RUN.private_cost[PEAK], 1000)} that catching the disease costs",
    ]
    settings = "2% 5% 12 15% 80% 50% 0.5% 8% 0.2 18 58,000 52"
    check("solutions/05_sir_macro", claims, settings)
