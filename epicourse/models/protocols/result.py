"""What `FirmProtocols.solve` returns."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar

from epicourse.models.result import Epidemic, Path


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class ProtocolEpidemic(Epidemic):
    """The four usual stocks add up to 1 with `resolving`.

    Attributes:
        resolving: Those who are ill at home, and so neither work nor infect.
        output: Relative to normal. All of it is consumed.
        sector_output: A column for each sector, relative to its normal output.
        sector_infected: A column for each sector, as shares of the whole population.
        coverage: The policy, with one share for each sector.
        loss: The share of discounted output that is lost, against the same epidemic
            with no protocols. Negative is a gain. It puts no value on a life.
        initial_reproduction: The cases that one case causes on day 0.
    """

    _off_clock: ClassVar[tuple[str, ...]] = ("coverage",)

    resolving: Path
    output: Path
    sector_output: Path
    sector_infected: Path
    coverage: Path
    loss: float
    initial_reproduction: float
    _final_reproduction: float = 0.0

    def summary(self) -> dict[str, float]:
        return super().summary() | {
            "deaths": float(self.dead[-1]),
            "lowest_output": float(self.output.min()),
            "loss": self.loss,
        }

    def _rising(self) -> bool:
        """Not read off `infected`, which wobbles when below the solver's error."""
        return bool(self.model.initial_infected and self._final_reproduction > 1)

    def _deaths_to_come(self) -> float:
        return float(self.resolving[-1] * self.model.fatality)

    def _group_names(self) -> Sequence[str]:
        return [sector.name for sector in self.model.sectors]

    def _caution(self) -> str:
        cut_short = "Cases remain when the vaccine arrives, so its date matters."
        return cut_short if self.unfinished else ""
