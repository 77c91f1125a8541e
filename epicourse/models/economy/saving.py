"""The household's problem as a function of one thing, the path of capital."""

from dataclasses import dataclass

import numpy as np

from epicourse.models.economy.production import Production, Technology
from epicourse.models.result import Path


@dataclass(frozen=True)
class Plan:
    """What follows from a path of end-of-month capital. Normal output is 1."""

    capital: Path
    inherited: Path
    production: Production
    investment: Path
    growth: Path
    consumption: Path
    above_habit: Path


class Saving:
    """Lifetime utility, with its gradient and its banded curvature.

    Below `knee`, the log of consumption above habit is continued as a parabola, so that
    a search may start from a path that nobody could live on.
    """

    def __init__(
        self,
        technology: Technology,
        core: Path,
        labour: Path,
        *,
        discount: float,
        depreciation: float,
        habit: float,
        adjustment_cost: float,
    ) -> None:
        self.technology, self.core, self.labour = technology, core, labour
        self.kept, self.habit, self.zeta = 1 - depreciation, habit, adjustment_cost
        rent, nu = technology.normal_rent, technology.curvature
        self.normal_capital = rent / (1 / discount - self.kept)
        self.normal_investment = depreciation * self.normal_capital
        self.normal_consumption = 1 - self.normal_investment - rent / (1 + nu)
        self.knee = 0.1 * (1 - habit) * self.normal_consumption
        self.weights = discount ** np.arange(len(labour))

        # After the horizon the economy rests, at whatever labour it is left with.
        rest = technology.produce(core[-1:], labour[-1:], None, np.zeros(1))
        consumption = float(rest.net[0] - self.normal_investment * rest.rent[0] / rent)
        marginal = self.weights[-1] / ((1 - habit) * consumption)
        self.last_habit_cost = discount * habit * marginal
        self.last_capital_value = marginal - self.last_habit_cost

    def plan(self, capital: Path, near: Plan | None = None) -> Plan:
        inherited = _lagged(capital, self.normal_capital)
        guess = near.production.log_utilisation if near else np.zeros(len(capital))
        relative = np.log(inherited / self.normal_capital)
        made = self.technology.produce(self.core, self.labour, relative, guess)
        investment = capital - self.kept * inherited
        consumption, growth = made.net - investment, np.ones(len(capital))
        if self.zeta:
            before = _lagged(investment, self.normal_investment)
            growth = investment / before
            consumption -= self.zeta / 2 * (growth - 1) ** 2 * before
        above = consumption - self.habit * _lagged(consumption, self.normal_consumption)
        return Plan(capital, inherited, made, investment, growth, consumption, above)

    def welfare(self, plan: Plan) -> float:
        level = np.maximum(plan.above_habit, self.knee)
        short = plan.above_habit / level - 1
        return float(
            self.weights @ (np.log(level) + short - short**2 / 2)
            + self.last_capital_value * plan.capital[-1]
            - self.last_habit_cost * plan.consumption[-1]
        )

    def marginal_utility(self, plan: Plan) -> Path:
        """λ, discounted: a month's enjoyment, less the habit that it leaves."""
        level = np.maximum(plan.above_habit, self.knee)
        now = self.weights * (2 - plan.above_habit / level) / level
        marginal: Path = now - np.append(self.habit * now[1:], self.last_habit_cost)
        return marginal

    def slopes(self, plan: Plan, *, clipped: bool = False) -> tuple[Path, Path]:
        """The gradient, and minus the Hessian as its diagonal and three lower bands.

        `clipped` drops the terms that can make the curvature point the wrong way.
        """
        kept, g, made = self.kept, plan.growth, plan.production
        marginal, earns = self.marginal_utility(plan), made.rent / plan.inherited
        costs, saves = 1 + self.zeta * (g - 1), self.zeta / 2 * (g**2 - 1)
        # Consumption's derivatives by capital this month and in the two before.
        by_lag = np.array([-costs, earns + kept * costs + saves, -kept * saves])
        gradient = marginal * by_lag[0]
        for lag in (1, 2):
            gradient[:-lag] += (marginal * by_lag[lag])[lag:]
        gradient[-1] += self.last_capital_value

        above = np.vstack([by_lag, np.zeros(len(g))])
        above[1:, 1:] -= self.habit * by_lag[:, :-1]
        bands = np.zeros((4, len(g)))
        _add_squares(bands, above, self.weights / plan.above_habit.clip(self.knee) ** 2)
        if clipped:
            marginal = marginal.clip(0)
        diminishing = earns / plan.inherited * (1 - made.rent_elasticity)
        bands[0, :-1] += (marginal * diminishing)[1:]
        if self.zeta:
            change = np.array([np.ones(len(g)), -kept - g, kept * g])
            _add_squares(bands, change, marginal * self.zeta * g / plan.investment)
        return gradient, bands


def _lagged(path: Path, first: float) -> Path:
    return np.concatenate([[first], path[:-1]])


def _add_squares(bands: Path, by_lag: Path, weights: Path) -> None:
    """Add each month's weight times the outer product of its derivatives."""
    months = len(weights)
    for far, weighted in enumerate(weights * by_lag):
        bands[: far + 1, : months - far] += (weighted * by_lag[far::-1])[:, far:]
