"""Bad input gets a ParameterError that names the value and says what to try."""

import math
from dataclasses import fields

import numpy as np
import pandas as pd
import pytest

from epicourse import (
    SIR,
    ContactSIRD,
    Distancing,
    Economy,
    FirmProtocols,
    GroupSIR,
    Lockdown,
    ParameterError,
    Sector,
    SIRMacro,
    Vaccination,
)

ROW = {"name": "A", "output_share": 1, "employment_share": 1, "contact_share": 1}
BOTH = pd.Series(["A", "B"])


def equal_sectors(number):
    shares = dict.fromkeys(list(ROW)[1:], 1 / number)
    return FirmProtocols(sectors=[{"name": f"S{n}", **shares} for n in range(number)])


CASES = [
    (lambda: SIR(r0=math.nan), "r0 is nan"),
    (lambda: SIR(r0=-1), "r0 is -1"),
    (lambda: SIR(r0="2.5"), "r0 is '2.5'"),
    (lambda: SIR(infectious_days=0), "infectious_days is 0"),
    (lambda: SIR(initial_infected=10), "Try 0.1 if you mean 10%"),
    (lambda: SIR(days=10**9), "days is 1000000000"),
    (lambda: SIR(days=10**400), "days is inf"),
    (lambda: SIR(days=10.5), "whole number"),
    (lambda: SIR().solve(step=0), "step is 0"),
    (lambda: SIR().solve(step=1e-9), "step is 1e-09"),
    (lambda: SIR().solve(0.3), "a Lockdown or None"),
    (lambda: SIR().solve(Lockdown((0.1, 0.2))), "this model has 1. Try 0.1"),
    (lambda: Lockdown(30), "Try 0.3 if you mean 30%"),
    (lambda: Lockdown((0.15, 40, 0.3)), "share[1] is 40"),
    (lambda: Lockdown(()), "share is ()"),
    (lambda: Lockdown([[0.1, 0.2]]), "share[0] is [0.1, 0.2]"),
    (lambda: Lockdown({0.1, 0.2}), "a single number"),
    (lambda: Lockdown(0.3, effectiveness=80), "Try 0.8 if you mean 80%"),
    (lambda: Lockdown(0.3, start_day=90, end_day=60), "not a length. Try 150"),
    (lambda: GroupSIR(contact_rate=-0.2), "contact_rate is -0.2"),
    (lambda: GroupSIR(sizes=(0.3, 0.3, 0.3)), "these add up to 0.9"),
    (lambda: GroupSIR(sizes=(25, 40, 35)), "Try 0.25 if you mean 25%"),
    (lambda: GroupSIR(sizes=(0.5, 0.5, 0)), "empty group"),
    (lambda: GroupSIR(sizes=()), "add up to 0"),
    (lambda: GroupSIR(sizes=1), "list or tuple"),
    (lambda: GroupSIR(sizes=(1,)), "Try telework_shares=(0.15,)"),
    (lambda: GroupSIR(days=10**7), "a century"),
    (lambda: GroupSIR(sizes=[0.001] * 1000, days=36500), "group-days"),
    (lambda: GroupSIR().solve(Lockdown((0.1, 0.2))), "this model has 3"),
    (lambda: GroupSIR().solve(testing=(0.1, 0)), "this model has 3"),
    (lambda: GroupSIR().solve(testing=9), "Try 0.09 if you mean 9%"),
    (lambda: GroupSIR().solve(testing=1), "Try 0.95 or less"),
    (lambda: GroupSIR().solve(vaccine_day=-1), "vaccine_day is -1"),
    (lambda: SIRMacro(attack_rate=65), "Try 0.65 if you mean 65%"),
    (lambda: SIRMacro(fatality=1), "Try 0.01 if you mean 1%"),
    (lambda: SIRMacro(productivity=6), "life would be worth less than death"),
    (lambda: SIRMacro(shopping_share=0.6, work_share=0.6), "which is 0.4"),
    (lambda: SIRMacro(initial_infected=0.3, attack_rate=0.2), "below attack_rate"),
    (lambda: SIRMacro(vaccine_chance=52), "Try 1 / 52"),
    (lambda: SIRMacro(weeks=10**6), "weeks is 1000000"),
    (lambda: SIRMacro(weeks=52.5), "a whole number. Try 52"),
    (lambda: SIRMacro().with_value_of_life(9.3), "Try 9_300_000"),
    (lambda: SIRMacro(discount=0.96).with_value_of_life(9.3e6), "a discount nearer 1"),
    (lambda: SIRMacro().solve(44), "Try 0.44 if you mean 44%"),
    (lambda: SIRMacro().solve(-1), "containment is -1"),
    (lambda: SIRMacro().solve([0.3] * 52), "250 weeks, and it has 52"),
    (lambda: SIRMacro(weeks=2).solve([0, math.nan]), "containment[1] is nan"),
    (lambda: SIRMacro().solve(Lockdown(0.3)), "containment is Lockdown"),
    (lambda: Distancing(fatality=1.3), "Try 0.013 if you mean 1.3%"),
    (lambda: Distancing(infectious_days=3), "infectious_days is 3"),
    (lambda: Distancing(fatality=0.9, treated_share=0.1, infectious_days=7), "0.1,"),
    (lambda: Distancing().solve(0.2), "a Lockdown or None"),
    (lambda: Distancing().solve(Lockdown(1)), "those at work pay"),
    (lambda: Distancing().solve(Lockdown((0.1, 0.2))), "this model has 1"),
    (lambda: Distancing().solve_as_printed(lockdown_flow=5), "lockdown_flow is 5"),
    (lambda: Distancing(treated_share=0.9).solve_as_printed(), "a weekly chance"),
    (lambda: ContactSIRD(sizes=(0.5, 0.5)), "each of the 2 groups"),
    (lambda: ContactSIRD(contacts={"pub": [[1]]}), "contacts is ['pub']"),
    (lambda: ContactSIRD(contacts={"home": [[1, 2], [3]]}), "table of numbers"),
    (lambda: ContactSIRD(contacts={"home": -np.eye(4)}), "['home'][0][0] is -1"),
    (lambda: ContactSIRD(fatality=(0.01, 0.02)), "this model has 4"),
    (lambda: ContactSIRD().solve(school=0.4), "Try Lockdown(0.3"),
    (lambda: ContactSIRD().solve(work=(0.15, 0.4)), "Try Lockdown([0.15, 0.4])"),
    (lambda: ContactSIRD().solve(other=Lockdown((0.1, 0.2))), "this model has 4"),
    (lambda: ContactSIRD().solve(other=np.zeros((9, 3))), "other is (9, 3)"),
    (lambda: ContactSIRD().solve(school=[0, 0, 0, 0, 40]), "0.4 if you mean 40%"),
    (lambda: ContactSIRD().solve(vaccination=270), "a Vaccination"),
    (lambda: ContactSIRD().solve(reproduction=[1, math.nan]), "reproduction is nan"),
    (lambda: ContactSIRD().solve(Lockdown(0.4)), "Try solve(school="),
    (lambda: Economy().solve(np.ones((1081, 2))), "(not days)"),
    (lambda: Vaccination(270, 10), "Try 0.1 if you mean 10%"),
    (lambda: Economy(minimum_scale=50), "Try 0.5 if you mean 50%"),
    (lambda: Economy(capital_share=0.6), "between 0.01 and 0.45"),
    (lambda: Economy(substitution=0), "substitution is 0"),
    (lambda: Economy().solve([]), "labour is []"),
    (lambda: Economy().solve(0.8), "a list or table"),
    (lambda: Economy().solve(GroupSIR().solve()), "GroupSIR().solve().labour"),
    (lambda: Economy().solve([80, 100]), "labour[0] is 80"),
    (lambda: Economy().solve([[1, 1], [1, math.nan]]), "labour[1][1] is nan"),
    (lambda: Economy().solve(np.ones((2, 36))), "labour is (2, 36)"),
    (lambda: Economy().solve([1], notice=0.5), "notice is 0.5"),
    (lambda: Economy().solve([1], linearised="no"), "True or False"),
    (lambda: FirmProtocols(returns_to_scale=0.92), "infinite. Try 0.91"),
    (lambda: FirmProtocols(telework=(0.1, 0.2)), "each of the 10 sectors"),
    (lambda: FirmProtocols().solve(pd.Series(0.0, range(10))[::-1]), "index is [9, 8"),
    (
        lambda: FirmProtocols(sectors={"name": BOTH, "output_share": BOTH[::-1]}),
        "index",
    ),
    (lambda: FirmProtocols(sectors="sectors.csv"), "pd.read_csv"),
    (lambda: Sector(**ROW, staff_share="90%"), "Try 0.9."),
    (lambda: FirmProtocols(telework=26), "Try 0.26 if you mean 26%"),
    (lambda: FirmProtocols(initial_infected=1e-30), "zero, or at least"),
    (lambda: FirmProtocols(initial_infected=0.5, initial_dead=0.5), "four initial"),
    (lambda: FirmProtocols(sectors=[]), "number is 0"),
    (lambda: FirmProtocols(sectors=[ROW, ROW]), "sectors[1].name is 'A'"),
    (
        lambda: FirmProtocols(sectors=[ROW | {"output_share": 0.5}]),
        "output_share is 0.5",
    ),
    (lambda: FirmProtocols(sectors=[ROW | {"contact_share": 40}]), "('A'): contact_"),
    (lambda: FirmProtocols(sectors=[ROW | {"staff": 1}]), "column is 'staff'"),
    (lambda: FirmProtocols(sectors=[{"name": "A"}]), "output_share is None"),
    (lambda: FirmProtocols(sectors={"name": ["A"], "output_share": []}), "[1, 0]"),
    (lambda: Sector(**ROW, protocol_variable_cost=1.05), "cost is 1.05"),
    (lambda: FirmProtocols().solve("Shops"), "'Real estate', 'Other services'"),
    (lambda: FirmProtocols().solve({"Trade": 50}), "coverage['Trade'] is 50"),
    (lambda: FirmProtocols().solve([1, 0]), "each of the 10 sectors"),
    (lambda: FirmProtocols().solve(Lockdown(0.3)), "coverage is Lockdown"),
    (lambda: FirmProtocols().solve(1, effectiveness=50), "0.5 if you mean 50%"),
    (lambda: FirmProtocols().frontier(cost=-1), "cost is -1"),
    (lambda: FirmProtocols().with_r0(math.nan), "r0 is nan"),
    (lambda: equal_sectors(13).frontier(), "13, but it must be at most 12"),
    (lambda: equal_sectors(200).frontier(), "200, but it must be at most 12"),
    (lambda: equal_sectors(2).frontier().better_than(SIR().solve()), "same model"),
]


@pytest.mark.parametrize(("attempt", "words"), CASES, ids=[c[1] for c in CASES])
def test_the_message_names_the_fault_and_a_remedy(attempt, words):
    with pytest.raises(ParameterError, match="Try ") as caught:
        attempt()
    assert words in str(caught.value)


@pytest.mark.parametrize(
    "bad", [math.nan, math.inf, -1, "1", True, 1j, [[1]]], ids=repr
)
@pytest.mark.parametrize(
    ("kind", "name"),
    [
        (kind, field.name)
        for kind in (
            SIR,
            GroupSIR,
            Lockdown,
            SIRMacro,
            Distancing,
            ContactSIRD,
            Economy,
            FirmProtocols,
            Sector,
        )
        for field in fields(kind)
        if field.type not in (bool, str)
    ],
)
def test_every_field_is_checked(kind, name, bad):
    if (name, bad) == ("investment_floor", -1):
        bad = -1000  # a floor may be negative
    required = {Lockdown: {"share": 0.3}, Sector: ROW}.get(kind, {})
    with pytest.raises(ParameterError, match=rf"^{name}.*Try "):
        kind(**required | {name: bad})


def test_a_switch_takes_only_true_or_false():
    with pytest.raises(ParameterError, match="True or False"):
        SIRMacro(vaccine_undoes_new_cases="no")


def test_numpy_and_pandas_values_become_plain_and_hashable():
    plain = Lockdown((0.25, 0.5), 30, 90)
    for shares in (np.array([0.25, 0.5], "float32"), pd.Series([0.25, 0.5])):
        assert {Lockdown(shares, np.int64(30), np.array(90.0))} == {plain}


def test_a_list_changed_later_does_not_change_the_model():
    sizes = [0.5, 0.5]
    model = GroupSIR(sizes=sizes)
    sizes[0] = 9
    assert model.sizes == (0.5, 0.5)
