"""The numbers in the prose of lesson 4 and its solutions."""

from collections import Counter
from dataclasses import replace

import pytest

from epicourse import SIR, Distancing
from epicourse._published.getachew2021 import FIGURES, solved
from epicourse._published.record import Status
from epicourse.models._schedule import for_weeks
from epicourse.models.distancing.household import living
from tests.prose.claims import check

COUNTRY = Distancing()
RUN, CARELESS = COUNTRY.solve(), replace(COUNTRY, efficacy=0).solve()
R0, RHO = 0.86 * 18 / 7, COUNTRY.discount
ORDER = for_weeks(0.2, 30, 26)


def peak(run):
    return run.infected.max()


def ever(run):
    return run.summary()["ever_infected"]


def varied(lockdown=None, **changes):
    return replace(COUNTRY, **changes).solve(lockdown)


def saved(lockdown, **changes):
    return 1 - varied(lockdown, **changes).dead[-1] / varied(**changes).dead[-1]


def readiness(run):
    return run.distancing[0] / run.raw_risk[0]


def test_the_lesson():
    loss, week, normal = RHO * RUN.value_gap, RUN.infected.argmax(), living()
    life = normal.well / (1 - RHO)
    flu, deadly = varied(fatality=0.001), varied(fatality=0.05)
    patient = varied(discount=0.98 ** (1 / 52))
    treated, vaccine = varied(treated_share=0.2), varied(vaccination_rate=0.005)
    ordered, hard = varied(ORDER), varied(for_weeks(0.4, 30, 26))
    theirs, table = solved("voluntary").run, solved("none", Distancing.table_1()).run
    statuses = Counter(figure.status for figure in FIGURES.values())
    their_people = replace(COUNTRY, weeks=100).solve_as_printed()
    their_disease = varied(fatality=Distancing.inferred().fatality)
    hoping = solved("vaccine").run
    careless_week = CARELESS.infected.argmax()
    growth = R0 * RUN.susceptible * (1 - RUN.distancing)

    assert growth[week] < 1 < growth[week - 1]
    assert patient.value_gap[-1] / RUN.value_gap[-1] == pytest.approx(2, abs=0.05)
    assert 0.013 * life / loss[-1] > 0.98
    assert hoping.distancing[0] > theirs.distancing[0]
    assert 0 < ever(CARELESS) - ever(SIR(r0=R0).solve()) < 0.03
    assert readiness(treated) > readiness(RUN)
    assert treated.value_gap[-1] < RUN.value_gap[-1]
    assert ordered.value_loss < RUN.value_loss < hard.value_loss
    assert hard.distancing[40:56].max() < 0.02
    assert abs(ever(ordered) - ever(RUN)) < 0.01
    assert deadly.infected.argmax() < week <= flu.infected.argmax()
    claims = [
        f"{peak(CARELESS):.0%} of the country",
        f"$R_0$ is {R0:.1f}",
        f"a normal week is worth {normal.well:.2f}",
        f"So the {normal.well:.2f} matters",
        f"spoils about {0.045 / normal.well:.0%} of your week",
        f"the raw risk is {0.86 * 0.05:.1%} and you choose {0.86 * 0.05 * 10:.2f}",
        f"which lowers it to {normal.ill:.2f}",
        f"which is {life:,.0f}",
        f"the loss is {loss[-1]:.1f}",
        f"In week 0 the loss is only {loss[0]:.1f}",
        f"The peak falls from {peak(CARELESS):.0%} to {peak(RUN):.1%}",
        f"deaths from {CARELESS.dead[-1]:.2%} of the population to {RUN.dead[-1]:.2%}",
        f"In week 25 distancing is {RUN.distancing[25]:.3f}",
        f"which is {1 / R0:.0%}",
        f"it turns with {RUN.susceptible[week]:.0%} still susceptible",
        f"{ever(RUN):.0%} catch it instead of {ever(CARELESS):.0%}, and the threshold "
        f"is {1 - 1 / R0:.0%}",
        f"the peak is only {peak(deadly):.1%}",
        f"The loss in week 0 rises from {loss[0]:.1f} to "
        f"{RHO * vaccine.value_gap[0]:.1f}",
        f"with a peak of {vaccine.distancing.max():.2f} instead of "
        f"{RUN.distancing.max():.2f}",
        f"The peak falls to {peak(patient):.1%}",
        f"to week {treated.infected.argmax()}",
        f"distancing would have reached {RUN.distancing.max():.2f}. With it, it "
        f"reaches {ordered.distancing[30:56].max():.2f}",
        f"the share who ever catch it is still {ever(ordered):.0%}",
        f"Output falls by {1 - ordered.output.min():.0%}",
        f"each worker pays {ordered.tax.max():.0%} of normal earnings",
        f"It cuts the peak from {peak(RUN):.1%} to {peak(ordered):.1%}",
        f"{RUN.value_loss:.2%} of a life's value without it and "
        f"{ordered.value_loss:.2%} with it",
        f"The tax rises to {hard.tax.max():.0%}",
        f"the second wave peaks at {peak(hard):.1%}",
        f"the loss is only {RHO * theirs.value_gap[0]:.2f}",
        f"{theirs.infected.argmax() - CARELESS.infected.argmax()} weeks later",
        f"of {their_people.distancing[0]:.2f}, which moves the peak by "
        f"{their_people.infected.argmax() - careless_week} week",
        f"comes {careless_week - their_disease.infected.argmax()} weeks sooner",
        # Marginal utility is 1/C², so a week's consumption is worth 1/C.
        f"a week's consumption is worth {1 / normal.earnings_well:.2f}",
        f"a life worth {life * normal.earnings_well / 52:.0f} years",
        f"deaths of {table.dead[-1]:.1%}",
        f"a weekly chance of {7 * 0.013:.3f}",
        f"{Distancing.inferred().fatality:.0%} of cases die",
        f"the order prevents {saved(ORDER, efficacy=0.1):.0%} of deaths",
        f"it prevents {saved(ORDER, vaccination_rate=0.01):.0%}",
        f"It matches {statuses[Status.REPRODUCES]} of {len(FIGURES)} figures",
        f"comes near {statuses[Status.NEAR]} and misses {statuses[Status.DIFFERS]}",
        f"output falls by only {1 - RUN.output.min():.0%}",
        f"it will peak in week {week}",
        f"holds infections to {ordered.infected[:50].max():.1%}",
    ]
    settings = (
        "0 1 18 50 330 0.86 1.3% 0.1% 5% 0.96 0.98 20% 30 40% 0.5% 1% 260 844 0.013 "
        "0.32 10"
    )
    check("lessons/04_distancing", claims, settings)


def test_the_solutions():
    milder = varied(fatality=0.0065)
    week = RUN.infected.argmax()
    susceptible, loss = RUN.susceptible[week], RHO * RUN.value_gap[week]
    level = (1 - 1 / (R0 * susceptible)) / (0.86 * loss)
    theirs, careless = solved("voluntary").run, solved("none").run
    plan = varied(for_weeks(0.2, 35, 26), vaccination_rate=0.005)
    gentle = varied(for_weeks(0.1, 20, 52), vaccination_rate=0.005)
    sharp = varied(for_weeks(0.4, 35, 13), vaccination_rate=0.005)
    waiting = varied(vaccination_rate=0.005)

    assert max(peak(plan), peak(gentle)) < 0.02 < peak(sharp)
    assert max(plan.dead[-1], gentle.dead[-1]) < 0.00375
    claims = [
        f"Cases rise from {ever(RUN):.0%} to {ever(milder):.0%}, and deaths fall by "
        f"{1 - milder.dead[-1] / RUN.dead[-1]:.0%}",
        f"The peak rises from {peak(RUN):.1%} to {peak(milder):.1%}",
        f"{susceptible:.0%} are susceptible and the loss is {loss:.1f}, which gives "
        f"{level:.1%}",
        f"the model's {peak(RUN):.1%}",
        f"{0.21:.0%} are infected at the peak",
        f"It gives a peak of {peak(careless):.2%}, with {ever(careless):.0%} ever "
        "infected",
        f"{Distancing.inferred().fatality:.0%} of cases must be fatal, which is a "
        f"weekly chance of about {7 * 0.013:.3f}",
        f"it gives a peak of {peak(theirs):.2%}, {ever(theirs):.0%} ever infected and "
        f"{theirs.dead[-1]:.0%} dead",
        f"{FIGURES['voluntary/peak infected'].printed}, "
        f"{FIGURES['voluntary/ever infected'].printed} and "
        f"{FIGURES['voluntary/deaths'].printed}",
        f"the order prevents {saved(for_weeks(0.2, 60, 26)):.0%} of deaths",
        f"{1 - RUN.susceptible[60]:.0%} have been infected",
        f"the peak is {peak(waiting):.1%} and {waiting.dead[-1]:.3%} die",
        f"gives {peak(plan):.1%} and {plan.dead[-1]:.3%}",
    ]
    settings = (
        "0 1 18 0.013 0.32 20% 10% 26 30 60 0.5% 2% 0.375% 5.2 52 35 20 40% 13 0.002 "
        "0.86 7"
    )
    check("solutions/04_distancing", claims, settings)
