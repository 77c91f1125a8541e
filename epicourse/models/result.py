"""What every `solve` returns: named, read-only paths that describe themselves."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, fields
from html import escape
from typing import TYPE_CHECKING, Any, ClassVar

import numpy as np
from numpy.typing import NDArray

from epicourse.models._validate import LONGEST_HORIZON

if TYPE_CHECKING:
    import pandas as pd

Path = NDArray[np.float64]

# A share of the population that is too small to show in a summary.
NEGLIGIBLE = 1e-5


def lock(values: Iterable[object]) -> None:
    for value in values:
        if isinstance(value, np.ndarray):
            value.flags.writeable = False


class ReadOnly:
    """Locks its arrays, also after `pickle` or `deepcopy`, which unlock them."""

    def __post_init__(self) -> None:
        lock(vars(self).values())

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)
        lock(state.values())


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Result(ReadOnly):
    """Paths with one value (or one row of group values) for each entry of `time`."""

    time_unit: ClassVar[str] = "day"
    # Arrays on another clock than `time`, which `to_frame` leaves out.
    _off_clock: ClassVar[tuple[str, ...]] = ()

    time: NDArray[np.int64]
    model: Any

    def summary(self) -> dict[str, float]:
        """The headline numbers, by name. Shares are fractions."""
        raise NotImplementedError

    def to_frame(self) -> "pd.DataFrame":
        """The paths as a pandas table.

        Groups are numbered from 1, as in `group_hours_2`. Those that have names come
        again at the end, as in `hours_infected`.
        """
        import pandas as pd

        columns: dict[str, Path] = {}
        named: dict[str, Path] = {}
        for name, path in self._arrays().items():
            if name == "time" or name in self._off_clock:
                continue
            if path.ndim == 1:
                columns[name] = path
            else:
                columns |= {f"{name}_{j}": part for j, part in enumerate(path.T, 1)}
                quantity = name.partition("_")[2]
                groups = zip(self._group_names(), path.T, strict=False)
                named |= {f"{quantity}_{group}": part for group, part in groups}
        index = pd.Index(self.time, name=self.time_unit)
        return pd.DataFrame(columns | named, index=index)

    def __repr__(self) -> str:
        rows = (f"  {name:<24}{value:>8}" for name, value in self._rows())
        return "\n".join([self._title(), *rows, self._caution()]).rstrip()

    def _repr_html_(self) -> str:
        rows = "".join(
            f'<tr><th style="text-align:left">{name}</th><td>{value}</td></tr>'
            for name, value in self._rows()
        )
        caution = self._caution() and f"<p>{escape(self._caution())}</p>"
        caption = f"<caption>{escape(self._title())}</caption>"
        return f"<table>{caption}{rows}</table>{caution}"

    def _caution(self) -> str:
        """Anything that makes the summary less final than it looks."""
        return ""

    def _group_names(self) -> Sequence[str]:
        return ()

    def _title(self) -> str:
        span = f"{self.time_unit}s {self.time[0]} to {self.time[-1]}"
        return f"{type(self.model).__name__}, {span}"

    def _rows(self) -> list[tuple[str, str]]:
        return [
            (name, str(value) if isinstance(value, int) else f"{value:.4f}")
            for name, value in self.summary().items()
        ]

    def _arrays(self) -> dict[str, NDArray[Any]]:
        values = {field.name: getattr(self, field.name) for field in fields(self)}
        return {k: v for k, v in values.items() if isinstance(v, np.ndarray)}


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Epidemic(Result):
    """Stocks as shares of the initial population, summed over any groups."""

    susceptible: Path
    infected: Path
    recovered: Path
    dead: Path

    def summary(self) -> dict[str, float]:
        """The peak and its time, and who had and had not caught it by the end."""
        peak = int(self.infected.argmax())
        return {
            "peak_infected": float(self.infected[peak]),
            f"peak_{self.time_unit}": int(self.time[peak]),
            "ever_infected": float(1 - self.susceptible[-1]),
            "never_infected": float(self.susceptible[-1]),
            "still_infected": float(self.infected[-1]),
        }

    @property
    def unfinished(self) -> bool:
        """Whether cases are still common or rising, or deaths due, at the end."""
        left = max(self.infected[-1], self._deaths_to_come())
        return bool(left > NEGLIGIBLE or self._rising())

    def _rising(self) -> bool:
        return bool(self.infected[-1] > self.infected[-2:][0])

    def _deaths_to_come(self) -> float:
        """Among those who are no longer infectious."""
        return 0.0

    def _caution(self) -> str:
        running = f"The epidemic is still running.{self._try_longer()}"
        return running if self.unfinished else ""

    def _try_longer(self, proviso: str = "") -> str:
        days = len(self.time) * (7 if self.time_unit == "week" else 1)
        advice = f" Try more {self.time_unit}s{proviso}."
        return advice if days + 7 <= LONGEST_HORIZON else ""
