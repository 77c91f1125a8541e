"""The paths at which households' forecasts come true, for a given containment."""

import math
from dataclasses import dataclass

import numpy as np

from epicourse.models._fixed_point import TOLERANCE, fixed_point
from epicourse.models.errors import NoSolution
from epicourse.models.result import Path
from epicourse.models.sir_macro import week as equations
from epicourse.models.sir_macro.week import Rates, Week


@dataclass(frozen=True)
class Sweep:
    """What follows from a guess at the private cost of infection and the rebate.

    `values` has rows for the cost that they imply, Uˢ, Uⁱ and Uʳ.
    """

    containment: Path
    private_cost: Path
    rebate: Path
    stocks: tuple[Path, Path, Path]
    week: Week
    values: Path

    @property
    def welfare(self) -> float:
        (s, i, _), (_, well, ill, _) = self.stocks, self.values
        return float(s[0] * well[0] + i[0] * ill[0])


def sweep(rates: Rates, containment: Path, private_cost: Path, rebate: Path) -> Sweep:
    """Run the epidemic forward, and then the values backward."""
    stocks = _epidemic(rates, containment, private_cost, rebate)
    now = equations.week(rates, stocks, containment, rebate, private_cost)
    later: tuple[float, ...] = rates.lasting_values
    rows: list[float] = []
    backward = np.array([*now.utility, now.risk, now.death])[:, ::-1].tolist()
    for u_s, u_i, u_r, risk, death in zip(*backward, strict=True):
        row = equations.values(rates, (u_s, u_i, u_r), risk, death, later)
        rows += row
        later = row[1:]
    values = np.array(rows).reshape(-1, 4)[::-1].T
    return Sweep(containment, private_cost, rebate, stocks, now, values)


def solve(
    rates: Rates,
    containment: Path,
    near: Sweep | None = None,
    tolerance: float = TOLERANCE,
) -> Sweep:
    """Starts from `near`, the equilibrium of a similar policy, if there is one."""
    well, ill, _ = rates.lasting_values
    # Costs are differences of large values, whose rounding limits their accuracy.
    scale = max(well - ill, 0.01 * well, 1)
    cost, rebate = np.full(len(containment), well - ill), _calm_rebate(containment)
    if near:
        cost = near.private_cost
        rebate = near.rebate + rebate - _calm_rebate(near.containment)
    latest: list[Sweep] = []

    def update(guess: Path) -> Path:
        cost, rebate = guess.reshape(2, -1)
        latest[:] = [done := sweep(rates, containment, scale * cost, rebate)]
        correction = done.week.overspending / _overspending_slope(rates, done)
        return np.append(done.values[0] / scale, rebate - correction)

    fixed_point(update, np.append(cost / scale, rebate), tolerance=tolerance)
    _refuse_impossible(rates, latest[0])
    return latest[0]


def _calm_rebate(containment: Path) -> Path:
    """The rebate that balances the budget when nobody is ill."""
    return containment / np.sqrt(1 + containment)


def _overspending_slope(rates: Rates, done: Sweep) -> Path:
    """A higher rebate costs more, and by cutting hours it also brings in less tax."""
    (s, i, r), (n_s, n_i, n_r) = done.stocks, done.week.hours
    fear, rebate, phi = done.week.fear, done.rebate, rates.productivity
    lost = s * (n_s > 0) * (n_s + fear) / (2 * n_s + fear + rebate)
    lost += i * phi * n_i / (2 * phi * n_i + rebate) + r * n_r / (2 * n_r + rebate)
    slope: Path = s + i + r + done.containment * lost
    return slope


def _epidemic(
    rates: Rates, containment: Path, private_cost: Path, rebate: Path
) -> tuple[Path, Path, Path]:
    """`week` and `next_stocks` on plain floats, since each week needs the last."""
    c_i, n_i = sick = equations.sick_choices(rates, containment, rebate)
    shops = rates.shopping * c_i / (1 + containment)
    fear = equations.fear_per_case(rates, containment, private_cost, sick)
    columns = [fear, rebate, shops + rates.work * n_i, shops * rebate + rates.other]
    recovery, congestion = rates.recovery, rates.congestion
    stays_ill = 1 - recovery - rates.death
    s, i, r = 1 - rates.first_cases, rates.first_cases, 0.0
    rows: list[float] = []
    for per_case, g, per_hour, fixed in zip(*np.array(columns).tolist(), strict=True):
        rows += (s, i, r)
        z = per_case * i
        n_s = (math.sqrt((g - z) * (g - z) + 4) - g - z) / 2
        risk = i * (per_hour * n_s + fixed if n_s > 0 else fixed)
        remaining = stays_ill - congestion * i * i
        # A wrong guess may pass these bounds. An equilibrium that does is refused.
        new_cases = s * risk if risk < 1 else s
        still_ill = remaining * i if remaining > 0 else 0.0
        s, i, r = s - new_cases, still_ill + new_cases, r + recovery * i
    susceptible, infected, recovered = np.array(rows).reshape(-1, 3).T
    return susceptible, infected, recovered


def _refuse_impossible(rates: Rates, done: Sweep) -> None:
    infected = done.stocks[1].max()
    if rates.recovery + done.week.death.max() > 1 + 1e-12:
        raise NoSolution(
            f"With congestion={rates.congestion:g} and {infected:.0%} infected, more "
            "people would recover or die in a week than are ill."
        )
    if done.week.risk.max() > 1:
        raise NoSolution(
            f"With {infected:.0%} infected, a week would infect more people than are "
            "susceptible."
        )
