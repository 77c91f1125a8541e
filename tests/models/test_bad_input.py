"""Bad input gets a ParameterError that names the value and says what to try."""

import math
from dataclasses import fields

import numpy as np
import pandas as pd
import pytest

from epicourse import SIR, GroupSIR, Lockdown, ParameterError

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
    [(kind, f.name) for kind in (SIR, GroupSIR, Lockdown) for f in fields(kind)],
)
def test_every_field_is_checked(kind, name, bad):
    required = {"share": 0.3} if kind is Lockdown else {}
    with pytest.raises(ParameterError, match=rf"^{name}.*Try "):
        kind(**required | {name: bad})


def test_numpy_and_pandas_values_become_plain_and_hashable():
    plain = Lockdown((0.25, 0.5), 30, 90)
    for shares in (np.array([0.25, 0.5], "float32"), pd.Series([0.25, 0.5])):
        assert {Lockdown(shares, np.int64(30), np.array(90.0))} == {plain}


def test_a_list_changed_later_does_not_change_the_model():
    sizes = [0.5, 0.5]
    model = GroupSIR(sizes=sizes)
    sizes[0] = 9
    assert model.sizes == (0.5, 0.5)
