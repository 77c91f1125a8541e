"""What the lesson's figures share: the sectors' switches, axes and wording."""

from collections.abc import Collection
from functools import lru_cache

import numpy as np

from epicourse._published.jmt2021 import CHILE
from epicourse.models.protocols import FirmProtocols, Frontier
from epicourse.models.protocols.sectors import column
from epicourse.models.protocols.system import output_under
from epicourse.models.result import Path
from epicourse.widgets import Axis, Panel, Switch

NAMES = [sector.name for sector in CHILE.sectors]
BIGGEST_EMPLOYERS = [
    NAMES[n] for n in np.argsort(-column(CHILE.sectors, "employment_share"))[:3]
]
_OWN_R0 = round(CHILE.r0, 1)
DAYS = Axis("Day", 0, CHILE.days)
INFECTED = Panel(DAYS, Axis("Share infected", 0, 0.15, percent=True))
OUTPUT = Panel(DAYS, Axis("Output, of normal", 0.78, 1, percent=True))
DEATHS = Axis("Deaths, share of the population", 0, 0.009, percent=True)


def loss_axis(low: float, high: float) -> Axis:
    return Axis("Loss of output (below 0 is a gain)", low, high, percent=True)


def covering(names: Collection[str]) -> dict[str, bool]:
    """The switches' settings, in the model's order."""
    return {name.lower().replace(" ", "_"): name in names for name in NAMES}


def switches(names: Collection[str]) -> dict[str, Switch]:
    pairs = zip(NAMES, covering(names).items(), strict=True)
    return {key: Switch(name, on) for name, (key, on) in pairs}


def chile_with(r0: float) -> FirmProtocols:
    """A slider's nearest stop to Chile's own R₀ gives Chile itself."""
    return CHILE if r0 == _OWN_R0 else CHILE.with_r0(r0)


@lru_cache(maxsize=4)
def every_choice(effectiveness: float, cost: float) -> Frontier:
    return CHILE.frontier(effectiveness=effectiveness, cost=cost)


def output_costs(cost: float = 1) -> Path:
    """The share of national output that covering each sector costs."""
    logs = np.log(output_under(CHILE, cost)[:, 0])
    costs: Path = -column(CHILE.sectors, "output_share") * logs
    return costs


def value_for_money(cost: float = 1) -> Path:
    """Each sector's share of contacts, per unit of output that covering it costs."""
    return column(CHILE.sectors, "contact_share") / output_costs(cost)


def outcome(deaths: float, loss: float) -> str:
    side = "lower" if loss > 0 else "higher"
    output = f"{abs(loss):.2%} {side} than" if abs(loss) >= 0.00005 else "the same as"
    return f"{deaths:.3%} die, and output is {output} with no protocols"
