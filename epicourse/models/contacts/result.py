"""What `ContactSIRD.solve` returns."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar

from epicourse.models._groups import WorkersEpidemic
from epicourse.models.contacts.matrices import ARTICLE, ARTICLE_SIZES
from epicourse.models.result import Path


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class ContactEpidemic(WorkersEpidemic):
    """The four usual stocks add up to 1 with `resolving` and `vaccinated`.

    Attributes:
        resolving: Those who are ill, and no longer infectious.
        reproduction: Under each day's restrictions, if everyone were susceptible.
        group_susceptible, group_infected, group_resolving, group_dead: A column for
            each group, as shares of the whole population.
        daily_labour: A column for each working group, relative to normal.
        labour: Its mean in each whole month. Month 1 is days 0 to 29.
        total_labour: The size-weighted mean of the columns of `labour`.
    """

    _off_clock: ClassVar[tuple[str, ...]] = ("labour", "total_labour")

    resolving: Path
    vaccinated: Path
    reproduction: Path
    group_susceptible: Path
    group_infected: Path
    group_resolving: Path
    group_dead: Path
    daily_labour: Path

    def summary(self) -> dict[str, float]:
        never = float(self.susceptible[-1] + self.vaccinated[-1])
        return super().summary() | {
            "ever_infected": 1 - never,
            "never_infected": never,
            "peak_resolving": float(self.resolving.max()),
            "deaths": float(self.dead[-1]),
            "lowest_labour": self._lowest_labour(),
        }

    def _deaths_to_come(self) -> float:
        return float((self.group_resolving[-1] * self.model.fatality).sum())

    def _group_names(self) -> Sequence[str]:
        model = self.model
        articles = model.sizes == ARTICLE_SIZES or model.contacts == ARTICLE
        return ("core_workers", "other_workers", "young", "old") if articles else ()
