"""What `SIRMacro.solve` and `SIRMacro.optimal` return."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar

from epicourse.models.result import Epidemic, Path


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class MacroEpidemic(Epidemic):
    """An epidemic and its economy, in the history where no discovery arrives.

    Attributes:
        consumption, output, hours: Totals, relative to normal. The first two are equal.
        containment: Each week's tax on consumption.
        rebate: Each person's share of its revenue, relative to normal consumption.
        group_consumption, group_hours: Per person, relative to normal, with columns for
            the susceptible, the infected and the recovered.
        infection_risk: A susceptible person's chance of being infected that week.
        private_cost: What an infection that week costs the person infected, in weeks
            of normal consumption.
        social_cost: The same, with its cost to others while all choices stay fixed.
        welfare: Mean lifetime utility in week 0. A difference of 1 is worth about one
            week of normal consumption to each person.
        stalling: The horizon comes before herd immunity, and so acts as a free cure.
    """

    time_unit: ClassVar[str] = "week"

    consumption: Path
    output: Path
    hours: Path
    containment: Path
    rebate: Path
    group_consumption: Path
    group_hours: Path
    infection_risk: Path
    private_cost: Path
    social_cost: Path
    welfare: float
    stalling: bool

    def summary(self) -> dict[str, float]:
        return super().summary() | {
            "deaths": float(self.dead[-1]),
            "lowest_consumption": float(self.consumption.min()),
            "highest_containment": float(self.containment.max()),
            "welfare": self.welfare,
        }

    def _group_names(self) -> Sequence[str]:
        return "susceptible", "infected", "recovered"

    def _caution(self) -> str:
        if self.stalling:
            proviso = ", and lift any containment that you set well before the last"
            return (
                "The horizon comes before herd immunity, and the model then stops the "
                f"epidemic for free.{self._try_longer(proviso)}"
            )
        return super()._caution()
