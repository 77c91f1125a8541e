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


def still_rising(runs, start, day):
    daily = {name: np.diff(run.dead) for name, run in runs.items()}
    return [name for name, new in daily.items() if new[day] > new[start - 1]]


def test_spendings_households_would_choose_the_late_pause(monkeypatch):
    solve, runs = SIRMacro.solve, []
    monkeypatch.setattr(
        SIRMacro, "solve", lambda *a: runs.append(solve(*a)) or runs[-1]
    )
    for plan in PLANS.values():
        compare(Disease(), plan, models={"Spending": MODELS["Spending"]})
    assert list(PLANS)[np.argmax([run.welfare for run in runs])] == "Late pause"


def test_fatigue_triples_the_deaths():
    names = {}
    for cell in notebooks.read(notebooks.ROOT / "lessons/10_capstone.py").cells:
        if cell.cell_type == "code" and "tags" in cell.metadata:
            exec(cell.source, names)
    tired = compare(Disease(), PLANS["Strict"], models={"": names["fatigue"]})[""]
    assert round(tired.deaths / forecasts(PLANS["Strict"])["Supply"].deaths) == 3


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
    rising = still_rising(forecasts(strict), 30, 45)
    severe = min(years for years in range(160, 251, 2) if safest(years) == "Severe")
    paused = effects(PLANS["Late pause"], loopholes=False)[0].values()
    careless = effects(PLANS["Late pause"], loopholes=False, caution=False)[0].values()
    peaks = (runs["Spending"].infected.max() for runs in (free, forecasts(strict)))
    at_home = [days for name, days in cost.items() if name != "Firms"]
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
    assert sorted(worst.values())[1] > 100 and rising == ["Spending"]
    assert np.ptp([*careless]) < 0.02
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
        f"Spending charges {cost['Spending']:.0f} days",
        f"charge {cost['Supply']:.0f} and {cost['Contacts']:.0f}.",
        "falls only from {:.0%} to {:.0%}".format(*peaks),
        f"a range of {between(paused, '.0%', 'to')} remains",
        f"Severe, at {severe}.",
        f"above about {round(severe, -1)},",
        "to {Supply:.0f} and {Contacts:.0f}.".format(**switched["telework"][1]),
        f"charge only {switched['bottleneck'][1]['Supply']:.0f} each",
        f"gains about {-np.mean(mild[:2]):.0f} days of output, and the other three "
        f"that it costs from {between(mild[2:], '.0f', 'to')}",
        f"as much as {0.001 * 160 * 365:.0f} days",
        f"{worst['Nothing']:.0f} days worse",
        f"never more than {worst['Strict']:.0f} days out",
        f"only {no_firms['Strict'] - no_firms['Mild']:.0f} days behind",
        f"takes over, at {takeover} years",
        f"Below about {round(takeover, -1)},",
        f"Supply averts just {late['Supply']:.0%}",
        f"between {between([round(1e6 * d, -2) for d in deaths], ',.0f')} people",
        f"between {between(saved.values(), '.0%')} of the deaths",
        f"between {between(at_home, '.0f')} days of the whole",
        f"or {cost['Firms']:.0f} if safety",
        f"by more than {worst['Strict']:.0f} days",
    ]
    settings = "0 1 2 3 4 5 6 7 8 10 30 34 45 46 60 90 100 120 160 200 330 360 1,000 "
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
    assert still_rising(compare(virus, plan), 40, 60) == ["Spending"]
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
