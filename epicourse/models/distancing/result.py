"""What both versions of `Distancing` return."""

from dataclasses import dataclass
from typing import ClassVar

from epicourse.models.result import Epidemic, Path


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class DistancingEpidemic(Epidemic):
    """The four usual stocks add up to 1 with `vaccinated` and `removed`.

    Attributes:
        treated: The part of `infected` that is being treated.
        removed: Those whom the lockdown as printed has taken out for good.
        distancing: χ, which cuts a person's risk by efficacy × χ.
        raw_risk: The risk, before distancing, that people believe they face when out.
        value_gap: What they would lose by being infected that week, in utility.
        output: Total earnings, relative to normal.
        tax: The lump sum that each worker pays, relative to normal earnings.
        total_value: Everyone's lifetime utility added up, relative to no epidemic.
        value_loss: The share of a healthy life's value that a susceptible person in
            week 0 expects to lose.
    """

    time_unit: ClassVar[str] = "week"

    treated: Path
    vaccinated: Path
    removed: Path
    distancing: Path
    raw_risk: Path
    value_gap: Path
    output: Path
    tax: Path
    total_value: Path
    value_loss: float

    def summary(self) -> dict[str, float]:
        ever = float(self.infected[-1] + self.recovered[-1] + self.dead[-1])
        return super().summary() | {
            "ever_infected": ever,
            "never_infected": 1 - ever,
            "deaths": float(self.dead[-1]),
            "peak_distancing": float(self.distancing.max()),
            "lowest_output": float(self.output.min()),
            "value_loss": self.value_loss,
        }
