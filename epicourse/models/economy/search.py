"""The best path of capital, by Newton's method with a floor under investment."""

from typing import Any

import numpy as np

from epicourse.models.economy.saving import Plan, Saving
from epicourse.models.errors import NoSolution
from epicourse.models.result import Path

_MOST_STEPS, _TOLERANCE, _LOWEST_KNEE = 80, 1e-8, 1e-6


def best_plan(problem: Saving, floor: float) -> Plan:
    plan = problem.plan(np.full(len(problem.weights), problem.normal_capital))
    plan = _climb(problem, plan, floor)
    while plan.above_habit.min() < problem.knee:
        if problem.knee < _LOWEST_KNEE:
            raise NoSolution(
                f"In month {plan.above_habit.argmin() + 1} output falls too far and "
                f"too fast for households to keep up their habit, {problem.habit:.0%} "
                "of last month's consumption."
            )
        problem.knee /= 30
        plan = _climb(problem, plan, floor)
    if (harmful := np.flatnonzero(problem.marginal_utility(plan) <= 0)).size:
        raise NoSolution(
            f"In month {harmful[0] + 1} households would sooner burn goods than "
            "consume them and build a habit before the fall, so this is no "
            "equilibrium."
        )
    return plan


def _climb(problem: Saving, plan: Plan, floor: float) -> Plan:
    for _ in range(_MOST_STEPS):
        step, promised = _newton_step(problem, plan, floor)
        length, welfare = _longest(problem, plan, step), problem.welfare(plan)
        trial = problem.plan(plan.capital + length * step, plan)
        # A gain too small to see through rounding is taken on trust.
        visible = 1e-11 * (1 + abs(welfare))
        while length * promised > visible and (
            problem.welfare(trial) < welfare + 1e-4 * length * promised
        ):
            length /= 2
            trial = problem.plan(plan.capital + length * step, plan)
        plan = trial
        if np.abs(step).max() < _TOLERANCE:
            return plan
    raise NoSolution(f"No path of investment was found in {_MOST_STEPS} steps.")


def _longest(problem: Saving, plan: Plan, step: Path) -> float:
    """No step may take 90% of capital, or of investment if changing that is costly."""
    cut = (-step / plan.capital).max()
    if problem.zeta:
        cut = max(cut, (-_investing(problem, step) / plan.investment).max())
    return float(0.9 / max(cut, 0.9))


def _investing(problem: Saving, step: Any) -> Any:
    """The change in investment that a change in capital needs."""
    change = step.copy()
    change[1:] -= problem.kept * step[:-1]
    return change


def _newton_step(problem: Saving, plan: Plan, floor: float) -> tuple[Path, float]:
    """The local quadratic's top, within the floor, and the slope toward it."""
    from scipy.linalg import LinAlgError, cho_solve_banded, cholesky_banded

    gradient, bands = problem.slopes(plan)
    try:
        factor = cholesky_banded(bands, lower=True), True
    except LinAlgError:
        _, bands = problem.slopes(plan, clipped=True)
        bands[0] *= 1 + 1e-12
        factor = cholesky_banded(bands, lower=True), True
    step = free = cho_solve_banded(factor, gradient)
    room = plan.investment - floor
    held = np.zeros(len(step), dtype=bool)
    while (broken := ~held & (room + _investing(problem, step) < -1e-14)).any():
        months = np.flatnonzero(held := held | broken)
        pushes = np.zeros((len(step) + 1, len(months)))
        pushes[months + 1, np.arange(len(months))] = 1
        pushes[months, np.arange(len(months))] = -problem.kept
        responses = cho_solve_banded(factor, pushes[1:])
        shortfall = -(room + _investing(problem, free))[months]
        effects = _investing(problem, responses)[months]
        step = free + responses @ _multipliers(effects, shortfall)
    return step, float(gradient @ step)


def _multipliers(effects: Path, shortfall: Path) -> Any:
    """The least pushes, none negative, that make up every month's shortfall."""
    exact = np.linalg.solve(effects, shortfall)
    if exact.min() >= 0:
        return exact
    from scipy.optimize import nnls

    root = np.linalg.cholesky((effects + effects.T) / 2)
    return nnls(root.T, np.linalg.solve(root, shortfall))[0]
