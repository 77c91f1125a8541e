"""CPU time of each model, beside the textbook way to solve it."""

import statistics
import time
import tracemalloc
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np
from threadpoolctl import threadpool_limits

from epicourse import (
    SIR,
    ContactSIRD,
    Distancing,
    Economy,
    FirmProtocols,
    GroupSIR,
    Lockdown,
    SIRMacro,
)
from epicourse._published import bcg2020, bcg2022, jmt2021
from epicourse.models.protocols.frontier import subsets
from tools.bench.report import Row, Table
from tools.second_methods import (
    contacts,
    distancing,
    economy,
    protocols,
    sir,
    sir_macro,
)

SLOW_MS = 500


@dataclass(frozen=True)
class Case:
    """`baseline` takes the model, and gives the path named by `compared`."""

    name: str
    model: Any
    solve: Callable[[Any], Any]
    budget_ms: float
    baseline_name: str
    baseline: Callable[[Any], Any]
    compared: str = "infected"


def _economy(name: str, scenario: str) -> Case:
    labour = bcg2020.solved(scenario).labour
    return Case(
        f"Economy, {name}",
        Economy(),
        lambda model: model.solve(labour),
        10,
        "a general root finder",
        lambda model: economy.solve(model, labour).consumption[: len(labour)],
        "consumption",
    )


_PAUSE, _BASELINE = Lockdown(0.3, 50, 110), Lockdown((0.15, 0.4, 0.3), 0, 240)
_PLACES = dict.fromkeys(("school", "work", "other"), Lockdown(0.3, 0, 360))
CASES = [
    Case(
        "SIR",
        SIR(),
        lambda model: model.solve(_PAUSE),
        5,
        "scipy's solve_ivp",
        lambda model: sir.sir_by_scipy(model, _PAUSE),
    ),
    Case(
        "GroupSIR",
        GroupSIR(),
        lambda model: model.solve(_BASELINE),
        20,
        "numpy",
        lambda model: sir.groups_by_numpy(model, _BASELINE),
    ),
    Case(
        "ContactSIRD",
        ContactSIRD(),
        lambda model: model.solve(**_PLACES, vaccination=bcg2022.VACCINATION),
        20,
        "the equations as written",
        lambda model: contacts.stocks(model, _PLACES, bcg2022.VACCINATION)[:, 1].sum(1),
    ),
    _economy("floor slack", "baseline"),
    _economy("floor binding", "inaction"),
    Case(
        "Distancing",
        Distancing(),
        Distancing.solve,
        15,
        "damped iteration on χ",
        distancing.infected,
    ),
    Case(
        "SIRMacro.solve",
        SIRMacro(),
        SIRMacro.solve,
        15,
        "the appendix's 750 unknowns",
        lambda model: sir_macro.equilibrium(model).infected,
    ),
    Case(
        "SIRMacro.optimal",
        SIRMacro(),
        SIRMacro.optimal,
        250,
        "finite differences on those",
        lambda model: sir_macro.optimum(model).infected,
    ),
    Case(
        "FirmProtocols.solve",
        FirmProtocols(),
        lambda model: model.solve(jmt2021.BY_CONTACTS[4]),
        20,
        "the system as written",
        lambda model: protocols.outcomes(model, jmt2021.BY_CONTACTS[[0, 4]])[1][1],
        "loss",
    ),
    Case(
        "FirmProtocols.frontier",
        FirmProtocols(),
        FirmProtocols.frontier,
        800,
        "that, 1,024 times",
        lambda model: protocols.outcomes(model, subsets(len(model.sectors)))[1],
        "loss",
    ),
]


def tables() -> Iterator[Table]:
    with threadpool_limits(1):
        rows = [_row(case) for case in CASES]
    yield Table(
        "Solvers: CPU time, and the cost of ten times the horizon (at most 15 times)",
        ("Model", "ms", "Budget", "Baseline", "Its ms", "Time ×", "Memory ×"),
        rows,
    )


def _row(case: Case) -> Row:
    model = case.model
    clock = next(n for n in ("days", "weeks", "settling_months") if hasattr(model, n))
    longer = replace(model, **{clock: 10 * getattr(model, clock)})
    start = time.process_time()
    expected = case.baseline(model)
    once = (time.process_time() - start) * 1000
    # A baseline that solved something else would prove nothing.
    path = getattr(case.solve(model), case.compared)
    np.testing.assert_allclose(path, expected, atol=1e-4)

    timed = [partial(case.solve, model), partial(case.solve, longer)]
    if once < SLOW_MS:
        timed.append(partial(case.baseline, model))
    ours, long, theirs, *_ = *_milliseconds(timed, case.budget_ms), once
    slower, larger = long / ours, _bytes(timed[1]) / _bytes(timed[0])
    return Row(
        (
            case.name,
            *(f"{ours:.1f}", f"{case.budget_ms:g}"),
            *(case.baseline_name, f"{theirs:,.1f}"),
            *(f"{slower:.1f}", f"{larger:.1f}"),
        ),
        ours <= case.budget_ms and max(slower, larger) <= 15,
    )


def _milliseconds(functions: list[partial[Any]], budget_ms: float) -> list[float]:
    """Medians of 15 batches, taken in turn so that all share any noise."""
    calls = 10 if budget_ms < 100 else 1
    times: list[list[float]] = [[] for _ in functions]
    for _ in range(15):
        for function, taken in zip(functions, times, strict=True):
            start = time.process_time()
            for _ in range(calls):
                function()
            taken.append((time.process_time() - start) * 1000 / calls)
    return [statistics.median(taken) for taken in times]


def _bytes(function: Callable[[], object]) -> int:
    tracemalloc.start()
    function()
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return peak
