"""What every `solve` returns: named, read-only paths that describe themselves."""

from dataclasses import dataclass, fields
from html import escape
from typing import TYPE_CHECKING, Any, ClassVar

import numpy as np
from numpy.typing import NDArray

if TYPE_CHECKING:
    import pandas as pd

Path = NDArray[np.float64]


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Result:
    """Paths with one value (or one row of group values) for each entry of `time`."""

    time_unit: ClassVar[str] = "day"
    # Arrays on another clock than `time`, which `to_frame` leaves out.
    _off_clock: ClassVar[tuple[str, ...]] = ()

    time: NDArray[np.int64]
    model: Any

    def __post_init__(self) -> None:
        for array in self._arrays().values():
            array.flags.writeable = False

    def summary(self) -> dict[str, float]:
        """The headline numbers, by name. Shares are fractions."""
        raise NotImplementedError

    def to_frame(self) -> "pd.DataFrame":
        """The paths as a pandas table; group columns are numbered from 1."""
        import pandas as pd

        columns = {}
        for name, path in self._arrays().items():
            if name == "time" or name in self._off_clock:
                continue
            if path.ndim == 1:
                columns[name] = path
            else:
                columns |= {f"{name}_{j}": part for j, part in enumerate(path.T, 1)}
        return pd.DataFrame(columns, index=pd.Index(self.time, name=self.time_unit))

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
        """Whether cases are still common, or still rising, when the run ends."""
        last, before = self.infected[-1], self.infected[-2:][0]
        return bool(last > 1e-5 or last > before)

    def _caution(self) -> str:
        running = f"The epidemic is still running. Try more {self.time_unit}s."
        return running if self.unfinished else ""
