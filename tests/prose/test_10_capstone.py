"""The numbers in the prose of lesson 10 and its solutions."""

from dataclasses import replace

import numpy as np
import pytest

from epicourse import (
    ContactSIRD,
    Distancing,
    FirmProtocols,
    GroupSIR,
    Lockdown,
    SIRMacro,
)
from epicourse.comparison import MODELS, Disease, compare, regrets
from epicourse.feedback import _capstone as checks
from epicourse.views.capstone._runs import ASSUMPTIONS, PLANS, effects, forecasts
from epicourse.views.capstone._scores import regret_table, worst_regrets
from tests.prose.claims import check
from tools.build import notebooks


def between(values, form, word="and"):
    return f"{min(values):{form}} {word} {max(values):{form}}"


def safest(*arguments):
    worst = worst_regrets(*arguments)
    return min(worst, key=worst.get)


def as_printed():
    group, fear, macro = GroupSIR(), Distancing(), SIRMacro.revised()
    rates = macro._rates
    r0s = (
        (group, group.contact_rate * group.infectious_days),
        (ContactSIRD(), ContactSIRD().r0),
        (fear, fear.contact_rate * fear.infectious_days / 7),
        (
            macro,
            (rates.shopping + rates.work + rates.other) * macro.infectious_days / 7,
        ),
        (FirmProtocols(), FirmProtocols().r0),
    )
    return [
        f"| {r0:.1f} | {m.infectious_days:.0f} | "
        + ("none" if m is group else f"{m.fatality:.1%}")
        for m, r0 in r0s
    ]


def test_the_lesson():
    free, strict = forecasts(), PLANS["Strict"]
    deaths = [run.deaths for run in free.values()]
    saved, cost = effects(strict)
    switched = {name: effects(strict, **{name: False}) for name in ASSUMPTIONS}
    gaps = {name: np.ptp([*found[0].values()]) for name, found in switched.items()}
    all_off = effects(strict, **dict.fromkeys(ASSUMPTIONS, False))[1]
    moved = [
        run.infected.argmax() - free[name].infected.argmax()
        for name, run in forecasts(PLANS["Early pause"]).items()
    ]
    mild = sorted(effects(PLANS["Mild"])[1].values())
    table, worst = regret_table(), worst_regrets()
    takeover = min(years for years in range(0, 161, 2) if safest(years) == "Strict")
    no_firms = worst_regrets(160, "Firms")
    late = effects(strict, Disease(vaccine_day=540))[0]
    doubled = {
        m
        for m, run in forecasts(strict).items()
        if run.infected[45] > 2 * run.infected[30]
    }
    favourites = {m: min(table, key=lambda plan: table[plan][m]) for m in MODELS}

    assert gaps.pop("loopholes") < 0.1 and min(gaps.values()) > 0.6
    assert max(effects(PLANS["Early pause"])[0].values()) < 0.01
    assert min(saved.values()) > 0 and min(cost.values()) > 0
    assert min(effects(PLANS["Mild"], telework=False)[1].values()) > 0
    assert [all_off[m] for m in ("Supply", "Contacts", "Spending")] == pytest.approx(
        [100] * 3, abs=3
    )
    assert len({*favourites.values()}) == 4 and favourites["Spending"] == "Nothing"
    assert list(favourites.values()).count("Strict") == 2
    assert all(table["Early pause"][m] > table["Nothing"][m] for m in MODELS)
    assert [safest(160, m) for m in MODELS] == ["Strict"] * 3 + ["Severe", "Mild"]
    assert (
        safest(34) == "Late pause"
        and worst_regrets(34)["Strict"] > worst_regrets(34)["Nothing"]
    )
    assert sorted(worst.values())[1] > 100 and doubled == {"Spending"}
    assert np.log1p(0.1) / 0.1 == pytest.approx(0.95, abs=0.005)
    assert round(switched["bottleneck"][1]["Supply"]) == round(
        switched["bottleneck"][1]["Contacts"]
    )
    claims = [
        *as_printed(),
        f"doubles in {np.log(2) / 0.1:.1f} days, and would take "
        f"{7 * np.log(2) / np.log(1.7):.1f}",
        f"Between {between([d / 0.005 for d in deaths], '.0%')} of people",
        f"from {free['Distancing'].days_lost:.0f} day of output to "
        f"{free['Spending'].days_lost:.0f}",
        f"which is {1 - 0.7**2:.0%} for the same order",
        f"multiply them by {(1 - 0.7**2) / 0.5:.2f}",
        f"takes R from 2 to {2 * 0.7**2:.2f}",
        f"takes R to {2 * (0.7**2 + 2) / 3:.2f}",
        f"from {between(moved, 'd', 'to')} days",
        f"averts between {between(effects(PLANS['Late pause'])[0].values(), '.0%')}",
        f"The range of {between(saved.values(), '.0%', 'to')} shrinks to one of "
        f"{between(switched['loopholes'][0].values(), '.0%', 'to')}",
        f"charge {cost['Supply']:.0f} and {cost['Contacts']:.0f} days, where Spending "
        f"charges {cost['Spending']:.0f}",
        "to {Supply:.0f} and {Contacts:.0f}.".format(**switched["telework"][1]),
        f"drop to {switched['bottleneck'][1]['Supply']:.0f} each",
        f"gains about {-np.mean(mild[:2]):.0f} days of output, and the other three "
        f"that it costs from {between(mild[2:], '.0f', 'to')}",
        f"as much as {0.001 * 160 * 365:.0f} days",
        f"{worst['Nothing']:.0f} days worse",
        f"never more than {worst['Strict']:.0f} days out",
        f"only {no_firms['Strict'] - no_firms['Mild']:.0f} days behind",
        f"takes over, at {takeover} years",
        f"Below about {round(takeover, -1)},",
        f"Supply averts just {late['Supply']:.0%}",
        f"between {between(deaths, '.2%')} of the population",
        f"between {between(saved.values(), '.0%')} of the deaths",
        f"between {between(cost.values(), '.0f')} days of output",
        f"within {worst['Strict']:.0f} days",
    ]
    settings = "0 1 2 3 4 5 6 7 8 10 30 34 45 46 60 90 100 160 200 330 360 1,000 "
    check("lessons/10_capstone", claims, settings + "0.1% 1% 5% 15% 30% 40% 45% 50%")


def test_the_solutions():
    names = {}
    exec((notebooks.ROOT / "solutions/10_capstone.py").read_text("utf-8"), names)
    virus, plan, menu = names["virus"], names["plan"], names["menu"]
    needed = names["share_needed"]
    six = regrets(Disease(), menu, 160, models=names["six"])
    crowded = compare(Disease(), models=names["six"])

    def effect(disease=virus, off=()):
        none, under = (compare(disease, x, without=off) for x in (None, plan))
        saved = [1e6 * (none[m].deaths - under[m].deaths) for m in MODELS]
        return saved, [under[m].days_lost - none[m].days_lost for m in MODELS]

    def choice(years):
        table = regrets(virus, menu | {"Mine": plan}, years)
        return min(table, key=lambda name: max(table[name].values()))

    saved, lost = effect()
    assert (virus, tuple(menu.values())) == (checks._NEW_VIRUS, checks._MENU)
    assert needed(2, 0.5) == 1 and needed(1.5, 1 / 3) == pytest.approx(1, abs=1e-6)
    assert six["Strict"]["Hospitals"] == 0 and min(lost) > 0
    assert any(checks._early_wins(140)) and not any(checks._early_wins(150))
    assert [choice(years) for years in (34, 80, 160)] == [
        "Nothing",
        "Late pause",
        "Mine",
    ]
    runs = compare(virus, plan).items()
    assert [m for m, r in runs if r.infected[60] > 2 * r.infected[40]] == ["Spending"]
    assert plan == Lockdown(0.2, 40, 210)
    claims = [
        f"takes {needed(2, 1):.0%} if the order reaches everything, and "
        f"{needed(2, 0.75):.0%}",
        f"{crowded['Hospitals'].deaths:.2%} now die, and not "
        f"{crowded['Supply'].deaths:.2%}",
        f"by {six['Nothing']['Hospitals']:.0f} days",
        f"Day {names['latest']}.",
        f"{names['promise']:.0f} in a million, from Spending. The most hopeful model "
        f"says {max(checks._saved_per_million()):.0f}",
        f"Mild's worst regret is {checks._worst_regret(menu['Mild']).days:.0f} days",
        f"the worst regret is {checks._worst_regret(plan).days:.0f} days",
        f"more than about {checks._worst_regret(plan).days:.0f} days",
        f"between {between([1e6 * r.deaths for r in compare(virus).values()], ',.0f')} "
        "people",
        f"between {between(saved, '.0f')} lives in a million, and costs between "
        f"{between(lost, '.0f')} days",
        f"gives {min(effect(off='loopholes')[0]):.0f}",
        f"at most {max(effect(replace(virus, vaccine_day=360))[0]):.0f}",
        f"at most {checks._MOST_REGRET}",
    ]
    settings = "0 1 1.5 2 5% 6 10 20% 34 40 60 80 150 160 210 270 350 500 2,000"
    check("solutions/10_capstone", claims, settings)
