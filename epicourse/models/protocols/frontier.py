"""Every choice of sectors, and those that no other choice beats."""

from dataclasses import dataclass
from functools import cached_property
from html import escape
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from epicourse.models import _validate as validate
from epicourse.models.protocols.result import ProtocolEpidemic
from epicourse.models.result import Path, ReadOnly

if TYPE_CHECKING:
    import pandas as pd

MOST_SECTORS = 12
_DECIMALS = 12  # smaller differences are rounding errors


def subsets(sectors: int) -> Path:
    """Row n covers sector j if bit j of n is set."""
    if sectors > MOST_SECTORS:
        rule = f"at most {MOST_SECTORS} for a frontier, since each doubles the work"
        remedy = "merging the smallest sectors, or solve() for one policy at a time"
        raise validate.refusal("sectors' number", sectors, rule, remedy)
    return (np.arange(2**sectors)[:, None] >> np.arange(sectors) & 1).astype(float)


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Frontier(ReadOnly):
    """One entry for each policy that covers every sector either wholly or not at all.

    Attributes:
        coverage: A row of ones and zeros for each policy, which `solve` takes.
        deaths: The share of the population who have died by the last day.
        loss: As in the result of `solve`. Negative is a gain.
    """

    model: Any
    coverage: Path
    deaths: Path
    loss: Path

    @cached_property
    def efficient(self) -> NDArray[np.intp]:
        """The policies that no other beats, by position, from the fewest deaths up.

        To beat a policy is to do better on one count and no worse on the other.
        """
        pairs = np.column_stack([self.deaths, self.loss]).round(_DECIMALS)
        points, which = np.unique(pairs, axis=0, return_inverse=True)
        best_before = np.minimum.accumulate(np.append(np.inf, points[:-1, 1]))
        found = np.flatnonzero((points[:, 1] < best_before)[which.ravel()])
        found = found[np.argsort(self.deaths[found], kind="stable")]
        found.flags.writeable = False
        return found

    def names(self, position: int) -> tuple[str, ...]:
        """The sectors that the policy at this position covers."""
        position = validate.whole("position", position, 0, len(self.loss) - 1, 0)
        pairs = zip(self.model.sectors, self.coverage[position], strict=True)
        return tuple(sector.name for sector, covered in pairs if covered)

    def better_than(self, run: ProtocolEpidemic) -> NDArray[np.intp]:
        """The policies with both fewer deaths and a smaller loss than a solved one."""
        if not isinstance(run, ProtocolEpidemic) or run.model != self.model:
            rule, remedy = "a result of the same model", "model.solve(coverage)"
            raise validate.refusal("run", type(run).__name__, rule, remedy)
        # The two solvers' errors must not let a policy beat itself.
        others = (self.coverage != run.coverage).any(axis=1)
        gain = np.minimum(run.dead[-1] - self.deaths, run.loss - self.loss)
        return np.flatnonzero((gain.round(_DECIMALS) > 0) & others)

    def to_frame(self) -> "pd.DataFrame":
        """A pandas table, with a row for each policy."""
        import pandas as pd

        positions = range(len(self.loss))
        return pd.DataFrame(
            {
                "sectors": [self.names(n) for n in positions],
                "deaths": self.deaths,
                "loss": self.loss,
                "efficient": np.isin(positions, self.efficient),
            }
        )

    def __repr__(self) -> str:
        rows = (f"  {a:>8}{b:>10}  {c}" for a, b, c in self._rows())
        return "\n".join([self._title(), *rows])

    def _repr_html_(self) -> str:
        start = '<td style="text-align:left">'
        rows = "".join(
            f"<tr>{''.join(f'{start}{escape(cell)}</td>' for cell in row)}</tr>"
            for row in self._rows()
        )
        # The class keeps dollar signs in a sector's name from turning into maths.
        caption = f"<caption>{self._title()}</caption>"
        return f'<table class="tex2jax_ignore mathjax_ignore">{caption}{rows}</table>'

    def _title(self) -> str:
        return f"{len(self.efficient)} of {len(self.loss):,} policies are efficient"

    def _rows(self) -> list[tuple[str, str, str]]:
        return [("deaths", "loss", "sectors")] + [
            (
                f"{self.deaths[n]:.3%}",
                f"{self.loss[n]:.3%}",
                ", ".join(self.names(n)) or "none",
            )
            for n in self.efficient
        ]
