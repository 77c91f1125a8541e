"""The economy's parameters, and its response to a path of labour."""

from dataclasses import dataclass
from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike

from epicourse.models import _validate as validate
from epicourse.models._advice import Lever, advised, again, steps, toward
from epicourse.models._threads import one_thread
from epicourse.models.economy.production import Technology
from epicourse.models.economy.result import EconomyPath
from epicourse.models.economy.saving import Saving
from epicourse.models.economy.search import best_plan
from epicourse.models.errors import NoSolution
from epicourse.models.result import Path

_MOST_MONTHS = (
    720  # fewer than a daily path has days, so that one is not taken for months
)
_SHRINK = 1e-5


@dataclass(frozen=True, kw_only=True)
class Economy:
    """A core sector that needs a minimum crew, and another that uses capital, monthly.

    With labour l, utilisation u and capital k relative to normal, and q = 1 − 1/σ:

        v₁ = (l₁ − m)/(1 − m)    v₂ = (u·k)^α · l₂^(1−α)
        y = [s·v₁^q + (1 − s)·v₂^q]^(1/q)

    Output pays for consumption c, investment i and the costs of utilisation and of
    changing investment. Households maximise Σ θᵗ·ln(c − κ·last month's c), and know the
    whole path of labour from month 1. The defaults are the 2020 working paper's, and
    `published()` has the 2022 article's.

    Attributes:
        discount: θ, a month.
        depreciation: δ, a month.
        habit: κ.
        capital_share: α.
        utilisation_curvature: ν. Utilisation costs ν₀·u^(1+ν)/(1 + ν).
        substitution: σ, the elasticity between the two sectors' goods.
        core_share: s, the core's share of normal output. Zero gives one sector.
        minimum_scale: m, the share of its labour at which the core makes nothing.
        investment_floor: φ, relative to normal. Below zero, capital can be consumed.
        adjustment_cost: ζ. A change in investment costs (ζ/2)·(Δi)²/last month's i.
        settling_months: How long is solved after the path of labour ends.

    >>> from epicourse import GroupSIR
    >>> round(Economy().solve(GroupSIR().solve().labour).summary()["lowest_output"], 3)
    0.684
    """

    discount: float = 1 - 0.04 / 12
    depreciation: float = 0.1 / 12
    habit: float = 0.6
    capital_share: float = 0.3
    utilisation_curvature: float = 0.01
    substitution: float = 1 / 3
    core_share: float = 0.27
    minimum_scale: float = 0.5
    investment_floor: float = 0.0
    adjustment_cost: float = 0.0
    settling_months: int = 324

    def __post_init__(self) -> None:
        validate.store_numbers(
            self,
            discount=(0.95, 0.9999, "1 - 0.04 / 12, since it is monthly"),
            utilisation_curvature=(0, 1000, 0.01),
            substitution=(0.05, 20, "1 / 3"),
            investment_floor=(-100, 0.9, 0),
            adjustment_cost=(0, 100, 10),
        )
        validate.store_fractions(
            self,
            depreciation=(0.001, 0.05, "0.1 / 12, since it is monthly"),
            habit=(0, 0.95, 0.6),
            capital_share=(0.01, 0.45, 0.3),
            core_share=(0, 0.9, 0.27),
            minimum_scale=(0, 0.99, 0.5),
        )
        months = validate.whole("settling_months", self.settling_months, 12, 6000, 324)
        validate.store(self, settling_months=months)

    @classmethod
    def published(cls) -> Self:
        """The 2022 article's: a larger crew, and costly changes in investment."""
        return cls(minimum_scale=0.6, adjustment_cost=10)

    def solve(
        self, labour: ArrayLike, *, notice: int = 0, linearised: bool = False
    ) -> EconomyPath:
        """The exact path, for as many months as `labour` and `notice` cover.

        Args:
            labour: Relative to normal, with a row for each month. It has a column for
                the core and one for the other sector, or a single value for both. The
                last month's lasts for ever. With `core_share=0` the core's column
                counts for nothing, so pass the epidemic's `total_labour`.
            notice: Normal months to put in front, in which households can prepare.
            linearised: Gives the papers' approximation instead, which is linear apart
                from the floor. It can describe paths that are impossible.

        Raises:
            NoSolution: The core shuts, households cannot keep up their habit, or they
                would sooner burn goods than consume them.
        """
        table = _two_columns(labour)
        validate.flag("linearised", linearised)
        notice = validate.whole("notice", notice, 0, _MOST_MONTHS, 1)
        given = np.vstack([np.ones((notice, 2)), table])
        scale = _SHRINK if linearised else 1.0
        floor = 1 - scale * (1 - self.investment_floor)
        if self.adjustment_cost:
            floor = max(floor, 1e-4)  # from zero, no rise could be afforded
        attempt = again(
            self, "solve", labour=table, notice=notice, linearised=linearised
        )
        with advised(attempt, lambda: self._levers(table, notice)):
            paths = self._exact(1 - scale * (1 - given), floor)
        at_floor = (paths["investment"] - floor) / scale < 1e-6
        return EconomyPath(
            time=np.arange(1, len(given) + 1),
            model=self,
            at_floor=at_floor,
            **{name: 1 - (1 - path) / scale for name, path in paths.items()},
        )

    def _levers(self, labour: Path, notice: int) -> list[Lever]:
        floors = steps(min(float(labour.min()), 0.99), 1, 0.05)
        kept = "labour kept between {:g} and 1"
        return [
            toward(self, "minimum_scale", 0, 0.1),
            toward(self, "habit", 0, 0.1),
            Lever("notice", range(notice + 1, 4)),
            Lever("adjustment_cost", [0] if self.adjustment_cost else []),
            Lever("labour", floors, kept, lambda x: labour.clip(x, 1)),
        ]

    @property
    def _technology(self) -> Technology:
        return Technology(
            self.capital_share,
            self.utilisation_curvature,
            self.substitution,
            self.core_share,
        )

    def _exact(self, labour: Path, floor: float) -> dict[str, Any]:
        months = len(labour)
        l1, l2 = np.pad(labour, ((0, self.settling_months), (0, 0)), "edge").T
        core = self._core_output(l1) if self.core_share else np.ones(len(l1))
        problem = Saving(
            self._technology,
            np.log(core),
            np.log(l2),
            discount=self.discount,
            depreciation=self.depreciation,
            habit=self.habit,
            adjustment_cost=self.adjustment_cost,
        )
        with one_thread():
            plan = best_plan(problem, floor * problem.normal_investment)
        paths = {
            "output": np.exp(plan.production.log_output),
            "consumption": plan.consumption / problem.normal_consumption,
            "investment": (plan.investment / problem.normal_investment).clip(floor),
            "capital": plan.capital / problem.normal_capital,
            "utilisation": np.exp(plan.production.log_utilisation),
            "core_output": core,
            "other_output": np.exp(plan.production.log_other),
        }
        return {name: path[:months] for name, path in paths.items()}

    def _core_output(self, labour: Path) -> Path:
        if (short := np.flatnonzero(labour <= self.minimum_scale + 1e-9)).size:
            raise NoSolution(
                f"In month {short[0] + 1} the core sector has {labour[short[0]]:.0%} "
                f"of its labour and needs more than {self.minimum_scale:.0%}, so it "
                "shuts."
            )
        return (labour - self.minimum_scale) / (1 - self.minimum_scale)


def _two_columns(labour: Any) -> Path:
    example = "GroupSIR().solve().labour, or [0.8, 0.9, 1]"
    table = validate.table("labour", labour, 0.001, 2, example)
    if table.shape[1] > 2 or len(table) > _MOST_MONTHS:
        rule = (
            f"a row for each of at most {_MOST_MONTHS} months (not days), with one "
            "value or two"
        )
        raise validate.refusal("the shape of labour", table.shape, rule, example)
    return np.broadcast_to(table, (len(table), 2))
