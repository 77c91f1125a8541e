"""The calibrated models against closed forms, and the lockdown's translations."""

import ast
import re
import traceback
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from scipy.special import lambertw

from epicourse import (
    SIR,
    ContactSIRD,
    Distancing,
    FirmProtocols,
    Lockdown,
    NoSolution,
    ParameterError,
)
from epicourse.comparison import MODELS, Disease, Forecast, compare, regrets
from epicourse.models.protocols.integrate import with_a_spell_of_protocols
from tests.test_docs import run_examples
from tools.build.notebooks import ROOT

BEHAVIOUR = ("caution", "uneven_mixing", "sick_leave")
VIRUS, STRICT = Disease(), Lockdown(0.3, 30)


def growth(forecast, first, last):
    return np.log(forecast.infected[last] / forecast.infected[first]) / (last - first)


@settings(max_examples=12)
@given(st.floats(1.5, 4), st.floats(4, 14))
def test_without_behaviour_all_agree_on_growth_and_final_size(r0, days):
    disease = Disease(
        r0=r0, infectious_days=days, initial_infected=1e-6, vaccine_day=1080
    )
    g, final = (r0 - 1) / days, 1 + lambertw(-r0 * np.exp(-r0)).real / r0
    for name, run in compare(disease, without=BEHAVIOUR).items():
        expected = g if name == "Firms" else np.log1p(g)
        assert growth(run, 2, 6) == approx(expected, rel=0.002), name
        assert run.deaths / disease.fatality == approx(final, abs=0.1 / days), name


def test_with_behaviour_all_still_start_alike():
    for name, run in compare(Disease(initial_infected=1e-6)).items():
        expected = 0.1 if name == "Firms" else np.log1p(0.1)
        assert growth(run, 30, 40) == approx(expected, rel=0.005), name


@pytest.mark.parametrize("share", [0.15, 0.3])
def test_the_order_multiplies_the_meetings_within_reach_by_its_square(share):
    contacts = ContactSIRD()
    sizes = np.array(contacts.sizes)
    daily = {place: (sizes @ q).sum() for place, q in contacts.contacts.items()}
    in_firms = 2 * FirmProtocols().firm_contact_ratio
    reach = {
        "Supply": 1,
        "Contacts": 1 - daily["home"] / sum(daily.values()),
        "Distancing": 1,
        "Spending": 1 / 3,
        "Firms": in_firms / (1 + in_firms),
    }
    disease = Disease(initial_infected=1e-6)
    for name, run in compare(disease, Lockdown(share), without=BEHAVIOUR).items():
        g = growth(run, 5, 15)
        r = 1 + 10 * (g if name == "Firms" else np.expm1(g))
        expected = 2 * (reach[name] * (1 - share) ** 2 + 1 - reach[name])
        # Protocols also shrink output, and with it the firms' meetings.
        assert r == approx(expected, rel=0.05 if name == "Firms" else 0.001), name


def test_with_no_loopholes_either_all_agree_under_a_lockdown():
    pause, plain = Lockdown(0.3, 50, 110), SIR(r0=2, initial_infected=0.001, days=360)
    for name, run in compare(VIRUS, pause, without=[*BEHAVIOUR, "loopholes"]).items():
        step, within = (None, 0.01) if name == "Firms" else (1, 0.001)
        ever = 1 - plain.solve(pause, step=step).susceptible[-1]
        assert run.deaths / VIRUS.fatality == approx(ever, abs=within), name


def test_the_order_starts_and_ends_on_its_days():
    runs = compare(Disease(initial_infected=1e-6), Lockdown(0.3, 30, 60))
    for name, run in runs.items():
        assert list(np.flatnonzero(run.output < 0.97)[:31])[:30] == [*range(30, 60)], (
            name
        )
        assert run.output[60] > 0.97, name
    assert runs["Spending"].output[45] == approx(0.7, abs=0.001)


def test_a_weekly_model_keeps_its_economics_on_a_daily_clock():
    """A slow disease, for which a week is a short step."""
    slow = Disease(r0=1.5, infectious_days=28, vaccine_day=1078)
    weekly = Distancing(
        contact_rate=1.5 / 4,
        infectious_days=28,
        fatality=0.005,
        initial_infected=0.001,
        weeks=154,
    ).solve()
    daily = compare(slow)["Distancing"]
    assert daily.infected.max() == approx(weekly.infected.max(), rel=0.03)
    assert daily.deaths == approx(weekly.dead[-1], rel=0.02)


def test_a_spell_of_protocols_that_lasts_throughout_is_the_papers_policy():
    model = FirmProtocols()
    whole = model.solve(1.0, effectiveness=0.4, cost=0.8)
    paths = with_a_spell_of_protocols(model, (0, model.days), 0.4, 0.8)
    for ours, its in zip(
        paths, (whole.susceptible, whole.infected, whole.output), strict=True
    ):
        assert ours[:-1] == approx(its[:-1], abs=1e-5)


def test_a_second_wave_grows_from_however_few_cases_are_left():
    disease = Disease(r0=1.5, infectious_days=4, vaccine_day=1080)
    run = compare(disease, Lockdown(0.45, 0, 270), models={"": MODELS["Firms"]})[""]
    assert 0 < run.infected[270] < 1e-12
    assert growth(run, 280, 300) == approx(0.5 / 4, rel=0.01)
    assert run.output.max() <= 1


@pytest.mark.parametrize(
    ("assumption", "changed"),
    [
        ("caution", {"Distancing", "Spending"}),
        ("uneven_mixing", {"Contacts", "Firms"}),
        ("sick_leave", {"Supply", "Contacts", "Spending", "Firms"}),
        ("loopholes", {"Contacts", "Spending", "Firms"}),
        ("telework", {"Supply", "Contacts"}),
        ("bottleneck", {"Supply", "Contacts"}),
    ],
)
def test_a_switch_changes_just_the_models_that_the_lesson_lists(assumption, changed):
    on, off = compare(VIRUS, STRICT), compare(VIRUS, STRICT, without=assumption)
    assert {m for m in MODELS if on[m].cost(160) != off[m].cost(160)} == changed


def test_an_order_that_is_never_in_force_changes_nothing():
    free = compare(VIRUS)
    for order in (Lockdown(0.3, 400), Lockdown(0.3, 50, 50), Lockdown(0, 10, 90)):
        for name, run in compare(VIRUS, order).items():
            assert run.cost(160) == approx(free[name].cost(160), rel=1e-4), name


def test_regret_by_hand():
    def model(price):
        def forecast(disease, lockdown):
            days = np.ones(disease.vaccine_day + 1)
            dead = (0.4 - lockdown.share) / 365 * days
            output = 1 - price * lockdown.share * days
            return Forecast(infected=0 * days, dead=dead, output=output)

        return forecast

    plans, models = {"No": None, "Yes": Lockdown(0.1)}, {"A": model(1), "B": model(0)}
    table = regrets(Disease(vaccine_day=100), plans, 30, models=models)
    assert table == {"No": approx({"A": 0, "B": 3}), "Yes": approx({"A": 7, "B": 0})}


def test_the_example_in_the_docs_adds_a_model():
    names = run_examples(ROOT / "docs/comparison.md")
    assert list(names["six"]) == [*MODELS, "Plain"]
    ever = 1 - SIR(r0=2, initial_infected=0.001).solve(STRICT).susceptible[360]
    assert names["six"]["Plain"].deaths == approx(0.005 * ever)
    well = compare(
        VIRUS, STRICT, without="sick_leave", models={"Plain": names["plain"]}
    )
    assert well["Plain"].days_lost == approx(0.3 * 330)


def test_a_model_with_no_solution_is_named():
    with pytest.raises(NoSolution, match=r"The Supply model has no solution.*shuts"):
        compare(VIRUS, Lockdown(0.7))


def followed(remedy, disease, plans):
    """The arguments of `regrets`, once the reader has done as told."""
    without = ()
    for words in remedy.split(" with "):
        if words.startswith("without="):
            without = ast.literal_eval(words.removeprefix("without="))
            continue
        name, value = re.fullmatch(r"(share|r0)=(\S+) in [a-z ]+", words).groups()
        if name == "r0":
            disease = replace(disease, r0=float(value))
        else:
            plans = {
                key: replace(plan, share=min(plan.share, float(value)))
                for key, plan in plans.items()
            }
    return disease, plans, without


@pytest.mark.parametrize(
    ("r0", "shares", "words"),
    [
        (2, [0.5], "share=0.35 in the lockdown, or without=['bottleneck']."),
        (2, [1], "between 0 and 0.75, as some models take no more. Try share=0.35 "),
        (3, [0.1, 0.7], "no solution under 'Plan 0.7'"),
    ],
)
def test_advice_names_what_this_caller_sets_and_works(r0, shares, words):
    disease = Disease(r0=r0, vaccine_day=60)
    plans = {f"Plan {share}": Lockdown(share) for share in shares}
    with pytest.raises((NoSolution, ParameterError)) as caught:
        if len(plans) == 1:
            compare(disease, *plans.values())
        else:
            regrets(disease, plans, 160)
    shown = "".join(traceback.format_exception(caught.value))
    assert words in shown and shown.count(" Try ") == 1
    for remedy in str(caught.value).partition(" Try ")[2][:-1].split(", or "):
        disease_then, plans_then, without = followed(remedy, disease, plans)
        regrets(disease_then, plans_then, 160, without=without)


def test_assumptions_can_come_in_any_collection():
    def off(without):
        models = {"": MODELS["Supply"]}
        return compare(VIRUS, STRICT, without=without, models=models)[""].days_lost

    names = ["telework", "sick_leave"]
    assert off(names) != off(())
    for kind in (set, np.array, pd.Series, pd.DataFrame, dict.fromkeys):
        assert off(kind(names)) == off(names)
    with pytest.raises(ParameterError, match="names to switch off, and no others"):
        off({"telework": True, "sick_leave": False})


def paths(days=361, **changes):
    ones = np.ones(days)
    return Forecast(
        **{"infected": 0 * ones, "dead": 0 * ones, "output": ones} | changes
    )


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: Disease(r0=0.5), "r0 is 0.5"),
        (lambda: Disease(fatality=1), "0.01 if you mean 1%"),
        (lambda: replace(VIRUS, vaccine_day=100.5), "whole number"),
        (lambda: compare(SIR()), "a Disease"),
        (lambda: compare(VIRUS, 0.3), "a Lockdown or None"),
        (lambda: compare(VIRUS, Lockdown((0.1, 0.2, 0.3))), "one number"),
        (lambda: compare(VIRUS, Lockdown(0.9)), "between 0 and 0.75"),
        (lambda: compare(VIRUS, Lockdown(0.3, effectiveness=0.5)), "own loopholes"),
        (lambda: compare(VIRUS, without="fear"), "'fear'.*caution"),
        (lambda: compare(VIRUS, without=None), "None.*caution"),
        (lambda: compare(VIRUS, models=["Supply"]), "dictionary of functions"),
        (lambda: compare(VIRUS, models={"Mine": lambda d, r: None}), "Mine.*Forecast"),
        (lambda: compare(VIRUS, models={"Mine": lambda d, r: paths(360)}), "be 361"),
        (lambda: paths(output=np.ones(360)), "as long as infected"),
        (lambda: paths(dead=np.full(361, np.nan)), r"dead\[0\] is nan"),
        (lambda: paths().cost(9_300_000), "life_years"),
        (lambda: regrets(VIRUS, [STRICT], 160), "dictionary"),
    ],
)
def test_bad_input_is_named(call, words):
    with pytest.raises(ParameterError, match=words):
        call()
