"""Advice is tested by reading it as a user would, and doing what it says."""

import ast
import math
import pickle
import re
from dataclasses import fields, replace

import numpy as np
import pytest

from epicourse import (
    SIR,
    ContactSIRD,
    Distancing,
    Economy,
    FirmProtocols,
    GroupSIR,
    Lockdown,
    NoSolution,
    ParameterError,
    Sector,
    SIRMacro,
    Vaccination,
)
from epicourse.comparison import Disease
from epicourse.models import _advice

ROW = {"name": "A", "output_share": 1, "employment_share": 1, "contact_share": 1}
IN_WORDS = {
    r"reproduction capped at (\S+)": lambda x, call: {
        "reproduction": np.minimum(call["reproduction"], x)
    },
    r"daily_rate=(\S+)": lambda x, call: {
        "vaccination": replace(call["vaccination"], daily_rate=x)
    },
    r"labour kept between (\S+) and 1": lambda x, call: {
        "labour": np.clip(call["labour"], x, 1)
    },
    r"containment multiplied by (\S+)": lambda x, call: {
        "containment": x * call["containment"]
    },
    r"a step below (\S+)": lambda x, call: {"step": x * (1 - 1e-9)},
    r"leaving the step out()": lambda x, call: {"step": None},
}


def read(words, call):
    for pattern, change in IN_WORDS.items():
        if found := re.fullmatch(pattern, words):
            return change(float(found[1] or 0), call)
    name, value = words.split("=")
    return {name: ast.literal_eval(value)}


def follow(model, method, call):
    """Every remedy that is offered must solve. Gives the message, if there is one."""
    try:
        getattr(model, method)(**call)
    except NoSolution as error:
        message = str(error)
    else:
        return None
    own = {field.name for field in fields(model)}
    for remedy in message.partition(" Try ")[2].removesuffix(".").split(", or "):
        changes = {}
        for words in remedy.split(" with "):
            changes |= read(words, call)
        changed = replace(model, **{k: changes.pop(k) for k in own & set(changes)})
        getattr(changed, method)(**call | changes)
    return message


@pytest.mark.parametrize(
    ("model", "method", "call", "words"),
    [
        (ContactSIRD(infectious_days=2), "solve", {"reproduction": 5}, "at 3.8."),
        (
            ContactSIRD(transmission=0.2, days=90),
            "solve",
            {"vaccination": Vaccination(0, 1)},
            " with transmission=",
        ),
        (
            SIRMacro(attack_rate=0.95, infectious_days=7),
            "solve",
            {},
            "attack_rate=0.9,",
        ),
        (SIRMacro(attack_rate=0.95, infectious_days=7, weeks=9), "optimal", {}, "=18"),
        (
            SIRMacro(infected_productivity=0.05, weeks=30),
            "solve",
            {"containment": -0.5},
            "infected_productivity=",
        ),
        (Distancing(contact_rate=1.5, infectious_days=60), "solve_as_printed", {}, ""),
        (Economy(), "solve", {"labour": [0.6, 1]}, "habit="),
        (Economy(), "solve", {"labour": [0.1, 1]}, "labour kept"),
        (SIR(r0=0, infectious_days=3.337), "solve", {"step": 3.339}, "below 3.33,"),
    ],
)
def test_advice_for_no_solution_works(model, method, call, words):
    assert words in follow(model, method, call)


def test_a_limit_in_advice_is_the_true_one():
    with pytest.raises(NoSolution):
        ContactSIRD(infectious_days=2).solve(reproduction=3.9)


def spread(random, low, high):
    return math.exp(random.uniform(math.log(low), math.log(high)))


def sir(r):
    model = SIR(r0=r.uniform(0, 50), infectious_days=spread(r, 0.5, 60), days=60)
    return model, "solve", {"step": spread(r, 0.2, 30)}


def groups(r):
    model = GroupSIR(
        contact_rate=r.uniform(0, 10), infectious_days=spread(r, 1, 99), days=90
    )
    return model, "solve", {"lockdown": Lockdown(r.uniform(size=3), 0, 40)}


def contacts(r):
    model = ContactSIRD(
        transmission=spread(r, 0.01, 1), infectious_days=spread(r, 1, 99), days=90
    )
    call = {
        "reproduction": r.uniform(0, 50, size=r.integers(1, 30)),
        "vaccination": Vaccination(r.integers(60), spread(r, 0.001, 1)),
        "other": Lockdown(r.uniform(), 0, 40),
    }
    return model, "solve", {k: v for k, v in call.items() if r.uniform() < 0.5}


def as_printed(r):
    model = Distancing(
        contact_rate=r.uniform(0, 10),
        infectious_days=spread(r, 7, 365),
        efficacy=r.uniform(),
    )
    return model, "solve_as_printed", {"lockdown_flow": spread(r, 1e-4, 0.1)}


def macro(r):
    model = SIRMacro(
        attack_rate=1 - spread(r, 0.001, 0.5),
        infectious_days=spread(r, 7, 30),
        infected_productivity=r.uniform(0.3, 1),
        fatality=spread(r, 1e-4, 0.05),
        congestion=r.choice([0, spread(r, 1, 100)]),
        initial_infected=spread(r, 1e-3, 0.4),
        weeks=15,
    )
    return model, "solve", {"containment": r.uniform(-0.2, 2)}


def economy(r):
    model = Economy(
        habit=r.uniform(0, 0.95),
        substitution=spread(r, 0.05, 20),
        core_share=r.uniform(0, 0.9),
        minimum_scale=r.uniform(0, 0.99),
        investment_floor=r.uniform(-1, 0.9),
        adjustment_cost=r.choice([0, r.uniform(0, 100)]),
        settling_months=12,
    )
    return model, "solve", {"labour": 1.1 - r.uniform() * r.uniform(size=(4, 2))}


@pytest.mark.parametrize("draw", [sir, groups, contacts, as_printed, macro, economy])
def test_advice_works_for_random_calls(draw):
    random = np.random.default_rng(0)
    messages = [follow(*draw(random)) for _ in range(15)]
    assert sum(map(bool, messages)) >= 5


def test_advice_costs_nothing_until_it_is_read_and_survives_pickle(monkeypatch):
    asked = []
    monkeypatch.setattr(_advice, "advice", lambda *_: asked.append(1) or "Try less.")
    with pytest.raises(NoSolution) as caught:
        GroupSIR(contact_rate=2).solve()
    assert asked == []
    assert str(pickle.loads(pickle.dumps(caught.value))) == str(caught.value)
    assert str(caught.value).endswith("disease. Try less.") and asked == [1]


def suggestion(error):
    """The value that opens the advice, such as 0.3, 1 / 52 or (0.15, 0.4)."""
    words = str(error).rpartition("Try ")[2].removesuffix(".")
    return eval(re.split(r" if you mean| or less|, (?=[a-z])", words)[0])


@pytest.mark.parametrize(
    "kind",
    [
        *(SIR, GroupSIR, ContactSIRD, Distancing, SIRMacro, Economy, FirmProtocols),
        *(Sector, Lockdown, Vaccination, Disease),
    ],
)
def test_the_value_suggested_for_any_field_is_accepted(kind):
    required = {
        Lockdown: {"share": 0.3},
        Vaccination: {"start_day": 0, "daily_rate": 0.01},
        Sector: ROW,
    }.get(kind, {})
    odd = (
        -1000,
        0,
        1e-30,
        1,
        2.5,
        99,
        1e300,
        math.nan,
        "95%",
        "900%",
        np.timedelta64(9, "W"),
    )
    followed = 0
    for name in {f.name for f in fields(kind)} - {"name", "sectors", "contacts"}:
        for value in odd:
            try:
                kind(**required | {name: value})
            except ParameterError as error:
                if not str(error).startswith(name):
                    continue  # it clashes with another field, which is tested below
                followed += 1
                try:
                    kind(**required | {name: suggestion(error)})
                except ParameterError as second:
                    # What was meant is put in the right units, and only then judged.
                    assert re.search("%|so many", str(error)), (error, second)
                    assert "a fraction between" not in str(second), (error, second)
    assert followed > len(fields(kind))


@pytest.mark.parametrize(
    ("call", "bad"),
    [
        (
            lambda x: Distancing(
                fatality=0.0333, treated_share=0.1, treated_recovery=x
            ),
            1,
        ),
        (
            lambda x: Distancing(infectious_days=7, treated_share=x).solve_as_printed(),
            0.5,
        ),
        (
            lambda x: Distancing(
                infectious_days=21, treated_share=x
            ).solve_as_printed(),
            1,
        ),
        (lambda x: Distancing(weeks=20).solve(Lockdown(x)), 1),
        (lambda x: SIRMacro(shopping_share=1 / 3, work_share=x), 0.9),
        (lambda x: SIRMacro(shopping_share=1, work_share=x), 0.9),
        (lambda x: SIRMacro(attack_rate=0.05, initial_infected=x), 0.2),
        (lambda x: SIRMacro(work_disutility=1e6, productivity=x), 39.8),
        (lambda x: SIRMacro(discount=0.9).with_value_of_life(x), 9.3),
        (lambda x: SIRMacro(discount=0.9).with_value_of_life(x), 9.3e6),
        (lambda x: SIRMacro(yearly_income=5e6).with_value_of_life(x), 9.3),
        (lambda x: GroupSIR(sizes=x), ()),
        (lambda x: GroupSIR(infectious_days=3).solve(testing=x), 0.9),
        (lambda x: GroupSIR(sizes=[0.125] * 8).solve(Lockdown(x)), (0.1, 0.2)),
        (lambda x: GroupSIR().solve(Lockdown(x)), (0.1, 0.2)),
        (lambda x: ContactSIRD().solve(work=x), [0.1, 0.2]),
        (lambda x: ContactSIRD().solve(work=x), [0.1, 0.2, 0.3]),
        (lambda x: ContactSIRD().solve(school=x), [0.4]),
        (lambda x: Lockdown(0.3, 36_490, x), "soon"),
        (lambda x: Lockdown(0.3, 30_000, x), 20_000),
        (lambda x: FirmProtocols(returns_to_scale=x), 1),
        (lambda x: FirmProtocols().solve(x), [1, 0]),
        (lambda x: FirmProtocols().with_r0(x), 99),
    ],
)
def test_a_suggestion_allows_for_the_other_settings(call, bad):
    with pytest.raises(ParameterError) as caught:
        call(bad)
    call(suggestion(caught.value))


@pytest.mark.parametrize(
    ("kind", "settings"),
    [
        (GroupSIR, {"sizes": [0.001] * 1000, "days": 36_500}),
        (GroupSIR, {"sizes": [1]}),
        (ContactSIRD, {"sizes": [0.05] * 20, "contacts": {}, "days": 36_500}),
        (ContactSIRD, {"sizes": (0.2, 0.3, 0.5)}),
    ],
)
def test_a_suggested_keyword_can_be_typed_in(kind, settings):
    with pytest.raises(ParameterError) as caught:
        kind(**settings)
    keyword = re.search(r"Try (.*?)(, or [a-z ]+)?\.$", str(caught.value))[1]
    kind(**settings | eval(f"dict({keyword})"))


def test_a_share_of_one_is_not_taken_for_one_per_cent_where_it_means_all():
    for kind, name in (Economy, "minimum_scale"), (FirmProtocols, "telework"):
        with pytest.raises(ParameterError, match=r"Try 0\.99\.$"):
            kind(**{name: 1})


@pytest.mark.parametrize(
    ("kind", "words"),
    [
        (Disease, "all five models can follow. Try 4."),
        (SIRMacro, "a week at a time. Try 7."),
        (Distancing, "a week at a time. Try 7."),
    ],
)
def test_a_range_narrower_than_nature_says_why(kind, words):
    with pytest.raises(ParameterError) as caught:
        kind(infectious_days=3)
    assert str(caught.value).endswith(words)


def test_advice_when_nothing_can_spread_works():
    model = ContactSIRD(transmission=0, contacts={"home": np.eye(4, k=1)}, days=9)
    with pytest.raises(NoSolution, match="reproduction=None, or a transmission above"):
        model.solve(reproduction=1)
    model.solve(reproduction=None)
    replace(model, transmission=0.01, contacts={"home": np.eye(4)}).solve(
        reproduction=1
    )
