"""The numbers in the prose of lesson 8 and its solutions."""

from collections import Counter
from dataclasses import replace

import numpy as np
import pytest

from epicourse import SIR, FirmProtocols, GroupSIR
from epicourse._published import jmt2021
from epicourse._published.jmt2021 import BY_CONTACTS, CHILE, by_contacts, solved
from epicourse._published.record import Status
from epicourse.feedback._protocols import _break_even
from epicourse.models.protocols.coverage import ladder, targeted
from epicourse.models.protocols.sectors import column
from epicourse.views.protocols._chile import (
    BIGGEST_EMPLOYERS,
    NAMES,
    every_choice,
    output_costs,
    value_for_money,
)
from epicourse.views.protocols._choices import positions
from epicourse.views.protocols._firms import HOTELS, hotels
from tests.prose.claims import check
from tools.build import notebooks

NONE, ALL, RANKED = solved("none"), solved("all"), solved("ranking")
MEETINGS, BY_VALUE = column(CHILE.sectors, "contact_share"), ladder(value_for_money())
RATE = CHILE.leisure_contact_rate * (1 + 2 * CHILE.firm_contact_ratio)
LEISURE = CHILE.leisure_contact_rate / RATE


def names_in(folder):
    """What the notebook's own code computes, without drawing anything."""
    names = {}
    for cell in notebooks.read(notebooks.ROOT / folder / "08_protocols.py").cells:
        if cell.cell_type == "code" and not cell.source.startswith("views."):
            exec(cell.source, names)
    return names


def waiting(days):
    return by_contacts(replace(CHILE, days=days))


def immune_at_first(town, share):
    """The share who escape, if SIR runs among the rest."""
    rest = replace(town, r0=town.r0 * (1 - share))
    return (1 - share) * rest.solve().susceptible[-1]


def sectors_worth_covering(choices):
    return len(choices.names((0.75 * choices.loss + 160 * choices.deaths).argmin()))


def years_per_life(before, after):
    lost, saved = after.loss - before.loss, before.dead[-1] - after.dead[-1]
    return lost * after.time[-1] / 365 / saved


def doubt_row(label, model):
    six, best = by_contacts(model).loss[6], model.frontier().loss.min()
    verb = "gain" if six < 0 else "lose"
    return f"| {label} | {verb} {abs(six):.1%} | gains {-best:.1%} |"


def test_the_lesson():
    ever_infected = names_in("lessons")["ever_infected"]
    added, slower = HOTELS.protocol_fixed_cost, HOTELS.protocol_variable_cost
    fixed, epsilon, ratio = HOTELS.fixed_cost, HOTELS.productivity_shape, 0.85 / 0.15
    omega = column(CHILE.sectors, "staff_share")
    pairs = omega**2, 2 * omega * (1 - omega), (1 - omega) ** 2
    both, one, neither = 100 * (1 - LEISURE) * (np.array(pairs) @ MEETINGS)
    compromise, choices = CHILE.solve(BIGGEST_EMPLOYERS), every_choice(0.5, 1)
    six, nine = CHILE.solve(BY_VALUE[6]), CHILE.solve(BY_VALUE[9])
    low, colleagues = solved("low"), jmt2021.among_colleagues(CHILE)
    busiest = (
        RATE * (1 - LEISURE) * MEETINGS / column(CHILE.sectors, "employment_share")
    ).max()
    aimed, even = jmt2021.enforcement()
    slow = replace(CHILE, days=546)
    slow_nine, forever = slow.solve(BY_VALUE[9]), waiting(728)
    statuses = Counter(figure.status for figure in jmt2021.FIGURES.values())
    town = SIR(r0=CHILE.r0, infectious_days=5, initial_infected=0.00052)
    plain = 1 - immune_at_first(town, 1 - NONE.susceptible[0] - NONE.infected[0])
    half = replace(CHILE, firm_contact_ratio=0.5).with_r0(CHILE.r0)
    mild = replace(CHILE, resolving_days=6)
    grown = 1 + added / fixed
    fewer, better, bigger = 1 / grown, grown ** (1 / epsilon), grown**0.85
    steps = [CHILE.solve(row) for row in BY_VALUE]

    assert hotels(added, slower)[2] == pytest.approx(
        ALL.sector_output[0, 7] / NONE.sector_output[0, 7]
    )
    assert ever_infected(0.02) == pytest.approx(plain, abs=0.01)
    assert ever_infected(10) == pytest.approx(1 - NONE.susceptible[-1], abs=0.002)
    assert set(BIGGEST_EMPLOYERS) == {"Trade", "Real estate", "Manufacturing"}
    assert list(np.flatnonzero(BY_CONTACTS[6] - BY_CONTACTS[4])) == [2, 6]
    doubts = (
        every_choice(0.45, 1),
        every_choice(0.6, 1),
        CHILE.with_r0(jmt2021.LOW_R0).frontier(),
    )
    assert list(map(sectors_worth_covering, doubts)) == [10, 8, 3]
    assert mild.r0 == pytest.approx(CHILE.r0)
    for doubt in (half, mild):  # the lives still justify the first nine
        assert years_per_life(doubt.solve(), doubt.solve(BY_VALUE[9])) < 34
    assert hotels(added, 0)[2] == pytest.approx(fewer * better * bigger)
    assert compromise.loss > ALL.loss > 0
    assert 1 - compromise.dead[-1] / NONE.dead[-1] == pytest.approx(1 / 5, abs=0.01)
    assert min(len(choices.better_than(run)) for run in (NONE, compromise)) > 100
    assert (np.diff(RANKED.loss[:5]) < 0).all() and RANKED.loss[6] < 0
    assert NAMES[(BY_CONTACTS[7] - BY_CONTACTS[6]).argmax()] == "Real estate"
    assert NAMES[BY_VALUE[9].argmin()] == "Real estate"
    assert set(positions(choices, BY_VALUE[6:])) <= set(choices.efficient)
    assert positions(choices, BY_VALUE[6:7]) == [choices.loss.argmin()]
    assert nine.dead[-1] < 0.001 and nine.loss < 0
    assert (np.diff([run.loss for run in steps[:7]]) < 0).all()
    assert max(map(years_per_life, steps[6:9], steps[7:10])) < 34 / 3
    for value, best in ((34, 9), (160, 10)):
        cheapest = (0.75 * choices.loss + value * choices.deaths).argmin()
        assert positions(choices, BY_VALUE[best : best + 1]) == [cheapest]
    assert low.last_gain == 2 and low.deaths[1] < low.deaths[0] / 3
    assert solved("telework").loss.argmin() == 4
    assert solved("telework_both").loss.argmin() == 2
    assert by_contacts(colleagues).last_gain == 0
    assert by_contacts(CHILE.with_r0(2.5)).loss.min() > -0.0005
    assert forever.last_gain == 1 and waiting(182).loss[10] < 0
    assert CHILE.solve(1, cost=0.5).loss < 0 < solved("perfect").loss
    assert abs(waiting(546).loss[4]) < 0.0005
    assert waiting(546).deaths[4] < NONE.dead[-1] / 2
    # What the predictions say in words.
    assert output_costs().max() / output_costs().sum() == pytest.approx(1 / 3, abs=0.02)
    assert (choices.deaths[1:] < choices.deaths[0]).all()
    assert (choices.loss[choices.coverage[:, 8] == 1] > 0).all()
    bill = 1 - solved("perfect").output.mean()
    assert (1 - NONE.output.mean()) / bill == pytest.approx(3 / 4, abs=0.03)
    claims = [
        f"Only {100 * (1 - NONE.susceptible[0]):.0f} people in 100",
        f"goes from {fixed:.1f} workers to {fixed + added:.1f}",
        f"goes up by {slower:.1%}",
        f"needs {ratio:.1f} production workers",
        f"{ratio * fixed:.0f} before protocols, and "
        f"{ratio * (fixed + added):.0f} after",
        f"Output falls by {1 - hotels(0, slower)[2]:.1%}",
        f"the sector loses {1 - hotels(added, slower)[2]:.1%}",
        f"is about {epsilon:.0f} for hotels",
        f"by {grown - 1:.0%}, and three things follow",
        f"must be {grown - 1:.0%} bigger, so the same workers fill only {fewer:.3f}",
        f"multiplied by {better:.3f}",
        f"have {grown - 1:.0%} more staff, which multiplies their output by "
        f"${grown:.2f}^{{0.85}}$, or {bigger:.3f}",
        f"{fewer:.3f} × {better:.3f} × {bigger:.3f} = {fewer * better * bigger:.2f}",
        doubt_row("As before", CHILE),
        doubt_row("Firms hold half of meetings", half),
        doubt_row(f"The average case misses {(1 - 0.4) * 10:.0f} days", mild),
        f"{GroupSIR().asymptomatic_share:.0%} of cases never miss a day",
        f"Take a life at {9.3e6 / 58_000:.0f} years",
        f"is only −{0.15 - 1 / epsilon:.2f}",
        f"The first power is {1 - 1 / epsilon:.2f}",
        f"loses about {1 - 0.9 ** (1 - 1 / epsilon):.0%} of its output",
        f"has {RATE:.2f} of them a day",
        f"is about {CHILE.r0:.1f}",
        f"{100 * LEISURE:.0f} are at leisure",
        f"The other {100 * (1 - LEISURE):.0f} are in firms: {both:.0f} between "
        f"colleagues, {one:.0f} between a worker and a customer, and {neither:.0f}",
        f"{ever_infected(10):.0%} catch the virus, where plain SIR gives {plain:.0%}",
        f"the {CHILE.initial_dead:.2%} who had died",
        f"the loss is {solved('weak').loss:.1%}",
        f"each case causes {ALL.initial_reproduction:.2f} more",
        f"deaths fall from {NONE.dead[-1]:.2%} to {ALL.dead[-1]:.2%}",
        f"moves from {ALL.loss:.1%} to {solved('perfect').loss:.1%}",
        f"with a loss of {compromise.loss:.1%}",
        f"bear {compromise.coverage @ output_costs() / output_costs().sum():.0%} of "
        "the cost of covering everyone, and hold only "
        f"{compromise.coverage @ MEETINGS:.0%}",
        f"by {-RANKED.loss[4]:.1%} in the end",
        f"deaths are down to {RANKED.deaths[6]:.2%}",
        f"jumps by {100 * (RANKED.loss[7] - RANKED.loss[6]):.1f} points",
        f"{nine.dead[-1]:.3%} against {RANKED.deaths[7]:.3%}, and it gains "
        f"{-nine.loss:.2%} where that loses {RANKED.loss[7]:.2%}",
        f"the best gain shrinks to {-every_choice(0.35, 1).loss.min():.1%}",
        f"grow by {(jmt2021.LOW_R0 - 1) / 5:.1%} a day instead of "
        f"{(CHILE.r0 - 1) / 5:.0%}",
        f"Covering all ten loses {low.loss[10]:.1%}",
        f"our {jmt2021.STAND_IN_TELEWORK:.0%} is a stand-in",
        f"{1 - solved('colleagues').susceptible[-1]:.0%} catch the virus instead of "
        f"{1 - NONE.susceptible[-1]:.0%}",
        f"would have {busiest:.1f} a day each",
        f"leaps to {colleagues.r0:.1f}",
        f"targeting has {aimed.deaths[50]:.2%} die and an even spread "
        f"{even.deaths[50]:.2%}",
        f"enough to cover {jmt2021._targeting_wins_below((aimed, even)):.0%}",
        f"peaks on day {solved('six').infected.argmax()}",
        f"Deaths are {RANKED.deaths[6]:.2%} on day 273 and {waiting(364).deaths[6]:.2%}"
        f" on day 364, and would end at {forever.deaths[6]:.2%}",
        f"gain of {-RANKED.loss[6]:.1%} is already a loss of "
        f"{waiting(364).loss[6]:.1%}",
        f"which is {CHILE.days / 365:.2f} of a year",
        f"| Best for output | {six.dead[-1]:.3%} | −{-six.loss:.2%} |",
        f"| All but real estate | {nine.dead[-1]:.3%} | −{-nine.loss:.2%} | "
        f"{years_per_life(six, nine):.0f} years |",
        f"| All ten | {ALL.dead[-1]:.3%} | {ALL.loss:.2%} | "
        f"{years_per_life(nine, ALL):.0f} years |",
        f"they are {2.0e6 / 58_000:.0f} years and {9.3e6 / 58_000:.0f}",
        f"costs {slow_nine.loss:.1%} of output. That is "
        f"{years_per_life(slow.solve(), slow_nine):.0f} years",
        f"Its text gives {len(jmt2021.FIGURES)} figures to check: "
        f"{statuses[Status.REPRODUCES]} agree, {statuses[Status.NEAR]} are near and "
        f"{statuses[Status.DIFFERS]} differs",
    ]
    settings = (
        "1 5 10 19 60 100 0.85 10% 1% 0.1% 30% 35% 45% 50% 60% 100% 273 182 546 "
        "2.5 2.0 9.3 58,000"
    )
    check("lessons/08_protocols", claims, settings)


def test_the_solutions():
    names = names_in("solutions")
    paper = CHILE.solve(targeted(CHILE.sectors, 0.25))
    ours, late = CHILE.solve(names["coverage"]), replace(CHILE, days=365)
    country, row = FirmProtocols(sectors=names["country"]), by_contacts(late)
    choices, advised = late.frontier(), late.solve(names["sectors"])
    spared = 1 - advised.coverage

    assert "Trade" not in names["coverage"] and paper.loss < ours.loss < 0
    assert ((choices.deaths < 0.0021) & (choices.loss <= 0)).sum() == 1
    assert list(advised.coverage) == list(BY_VALUE[7])
    assert [NAMES[n] for n in np.flatnonzero(spared)] == [
        "Agriculture",
        "Manufacturing",
        "Real estate",
    ]
    claims = [
        f"For Chile that gives {names['effectiveness_needed'](CHILE.r0, LEISURE):.0%}",
        f"of {1 / LEISURE:.1f} the formula",
        f"At {_break_even():.2f}. So if the paper's costs are {1 - _break_even():.0%}",
        f"reach {ours.coverage @ MEETINGS:.0%} of firms' meetings instead of "
        f"{paper.coverage @ MEETINGS:.0%}, and deaths fall from {paper.dead[-1]:.2%} "
        f"to {ours.dead[-1]:.2%}",
        f"loses {country.solve('Factories').loss:.1%} of output",
        f"gains {-country.solve(['Shops', 'Bars']).loss:.1%} and saves",
        f"one of the {len(choices.loss):,} policies",
        f"{advised.dead[-1]:.3%} die and output gains {-advised.loss:.2%}",
        f"would let {row.deaths[5]:.3%} die, and its top six would lose "
        f"{row.loss[6]:.2%}",
        f"make {spared @ column(CHILE.sectors, 'output_share'):.0%} of our output and "
        f"hold only {spared @ MEETINGS:.0%}",
    ]
    settings = "1 50% 100% 0.005 25% 0.49% 273 365 0.21%"
    check("solutions/08_protocols", claims, settings)
