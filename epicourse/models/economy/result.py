"""What `Economy.solve` returns."""

from dataclasses import dataclass
from typing import ClassVar

import numpy as np
from numpy.typing import NDArray

from epicourse.models.result import Path, Result

_ROUNDING = 1e-10  # of a linearised path, which is a tiny shock scaled up


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class EconomyPath(Result):
    """Totals relative to their level before the epidemic, from month 1.

    Attributes:
        output: Before the cost of utilisation is taken out.
        capital: At the end of the month.
        core_output, other_output: Each sector's value added.
        at_floor: Whether the floor under investment binds.
    """

    time_unit: ClassVar[str] = "month"

    output: Path
    consumption: Path
    investment: Path
    capital: Path
    utilisation: Path
    core_output: Path
    other_output: Path
    at_floor: NDArray[np.bool_]

    def summary(self) -> dict[str, float]:
        """`months_of_output_lost` adds up the shortfall in every month reported."""
        return {
            "lowest_output": float(self.output.min()),
            "worst_month": int(self.time[self.output.argmin()]),
            "lowest_consumption": float(self.consumption.min()),
            "months_of_output_lost": float((1 - self.output).sum()),
            "months_at_floor": int(self.at_floor.sum()),
        }

    def _caution(self) -> str:
        faults = " and ".join(self._impossibilities())
        return faults and f"This linearised path is impossible: {faults}."

    def _impossibilities(self) -> list[str]:
        habit = self.model.habit * np.append(1, self.consumption[:-1])
        margins = {
            "the core shuts": self.core_output,
            "the other sector makes nothing": self.other_output,
            "output runs out": self.output,
            "capital runs out": self.capital,
            "utilisation is negative": self.utilisation,
            "consumption is below the habit": self.consumption - habit,
        }
        return [fault for fault, path in margins.items() if path.min() < _ROUNDING]
