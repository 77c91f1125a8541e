"""CPU time of each model, beside the textbook way to solve it."""

import statistics
import time
import tracemalloc
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from scipy.integrate import solve_ivp

from epicourse import SIR, GroupSIR, Lockdown
from tools.bench.report import Row, Table


def sir_by_scipy(model: SIR, lockdown: Lockdown) -> Any:
    gamma = 1 / model.infectious_days

    def change(_: float, stocks: Any, beta: float) -> list[float]:
        new_cases = beta * stocks[0] * stocks[1]
        return [-new_cases, new_cases - gamma * stocks[1]]

    edges = [0, lockdown.start_day, lockdown.end_day or model.days, model.days]
    stocks = np.array([[1 - model.initial_infected], [model.initial_infected]])
    for phase, at_home in enumerate(np.array([0, lockdown.share, 0])):
        days = np.arange(edges[phase], edges[phase + 1] + 1)
        beta = model.r0 * gamma * (1 - at_home) ** 2
        options = {"t_eval": days, "args": (beta,), "rtol": 1e-6, "atol": 1e-12}
        part = solve_ivp(change, days[[0, -1]], stocks[:, -1], **options).y
        stocks = np.hstack([stocks, part[:, 1:]])
    return stocks[1]


def groups_by_numpy(model: GroupSIR, lockdown: Lockdown) -> Any:
    sizes = np.array(model.sizes)
    s, i = sizes * (1 - model.initial_infected), sizes * model.initial_infected
    infected = [i]
    for day in range(model.days):
        at_home = np.array(lockdown.share) * (day < (lockdown.end_day or model.days))
        new_cases = model.contact_rate * (1 - at_home) * s * ((1 - at_home) @ i)
        s, i = s - new_cases, i + new_cases - i / model.infectious_days
        infected.append(i)
    return np.sum(infected, axis=1)


@dataclass(frozen=True)
class Case:
    model: Any
    policy: Lockdown
    budget_ms: float
    baseline_name: str
    baseline: Callable[[Any, Lockdown], Any]


CASES = [
    Case(SIR(), Lockdown(0.3, 50, 110), 5, "scipy's solve_ivp", sir_by_scipy),
    Case(GroupSIR(), Lockdown((0.15, 0.4, 0.3), 0, 240), 20, "numpy", groups_by_numpy),
]


def tables() -> Iterator[Table]:
    yield Table(
        "Solvers: CPU time, and the cost of ten times the horizon (at most 15 times)",
        ("Model", "ms", "Budget", "Baseline", "Its ms", "Time ×", "Memory ×"),
        [_row(case) for case in CASES],
    )


def _row(case: Case) -> Row:
    model, policy = case.model, case.policy
    longer = replace(model, days=10 * model.days)
    # A baseline that solved something else would prove nothing.
    np.testing.assert_allclose(
        model.solve(policy).infected, case.baseline(model, policy), atol=1e-4
    )
    ours, long, theirs = _milliseconds(
        lambda: model.solve(policy),
        lambda: longer.solve(policy),
        lambda: case.baseline(model, policy),
    )
    slower = long / ours
    larger = _bytes(longer.solve, policy) / _bytes(model.solve, policy)
    return Row(
        (
            type(model).__name__,
            *(f"{ours:.1f}", f"{case.budget_ms:g}"),
            *(case.baseline_name, f"{theirs:.1f}"),
            *(f"{slower:.1f}", f"{larger:.1f}"),
        ),
        ours <= case.budget_ms and max(slower, larger) <= 15,
    )


def _milliseconds(*functions: Callable[[], object]) -> list[float]:
    """Medians of 15 batches of 10 calls, taken in turn so that all share any noise."""
    times: list[list[float]] = [[] for _ in functions]
    for _ in range(15):
        for function, taken in zip(functions, times, strict=True):
            start = time.process_time()
            for _ in range(10):
                function()
            taken.append((time.process_time() - start) * 100)
    return [statistics.median(taken) for taken in times]


def _bytes(function: Callable[..., object], *arguments: object) -> int:
    tracemalloc.start()
    function(*arguments)
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return peak
