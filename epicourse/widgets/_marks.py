"""What a figure shows, as plain data: fixed panels, and the marks drawn in them."""

from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Self

from numpy.typing import ArrayLike


@dataclass(frozen=True)
class Axis:
    """A label with its unit, and limits that never move. `percent` shows 0.2 as 20%.

    `names` label the ticks in words.
    """

    label: str
    low: float
    high: float
    _: KW_ONLY
    percent: bool = False
    ticks: Sequence[float] | None = None
    names: Sequence[str] = ()

    @classmethod
    def named(cls, label: str, names: Sequence[str], *, downward: bool = False) -> Self:
        """An axis for a `Grid`, with a name for each column or row."""
        ends = (-0.5, len(names) - 0.5)
        low, high = ends[::-1] if downward else ends
        return cls(label, low, high, ticks=range(len(names)), names=names)


@dataclass(frozen=True)
class Panel:
    """One pair of axes.

    The keys name, by concept, any areas, and any curves too close together to label.
    """

    x: Axis
    y: Axis
    _: KW_ONLY
    area_key: Mapping[str, str] = field(default_factory=dict)
    line_key: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Curve:
    """A line in its concept's style, labelled near `label_x` or else near its top.

    A `compared` curve is also drawn for the baseline and the pinned run.
    """

    x: ArrayLike
    y: ArrayLike
    concept: str
    label: str = ""
    _: KW_ONLY
    label_x: float | None = None
    compared: bool = True


@dataclass(frozen=True)
class Dots:
    """One or more points, with a label near the last.

    A `cloud` of many points is drawn small and pale, behind any curves. `compared` dots
    are also drawn, hollow, for the baseline and the pinned run.
    """

    x: ArrayLike
    y: ArrayLike
    concept: str
    label: str = ""
    _: KW_ONLY
    cloud: bool = False
    compared: bool = False


@dataclass(frozen=True)
class Area:
    """The space between two lines, filled in its concept's colour."""

    x: ArrayLike
    low: ArrayLike
    high: ArrayLike
    concept: str


@dataclass(frozen=True)
class Rule:
    """A threshold: level at `value`, or `upright` there."""

    value: float
    label: str = ""
    _: KW_ONLY
    upright: bool = False


@dataclass(frozen=True)
class Band:
    """A stretch of the horizontal axis, such as a lockdown: shaded, or in outline."""

    start: float
    end: float
    label: str = ""
    _: KW_ONLY
    shaded: bool = True


@dataclass(frozen=True)
class Grid:
    """A table of numbers on named axes, each written on a cell shaded by its size.

    Shading is full at `high`. Cells below `centre` take the colour of `negative`, and
    NaN leaves a dash.
    """

    values: ArrayLike
    concept: str
    high: float
    _: KW_ONLY
    format: str = ".1f"
    centre: float = 0
    negative: str = "infected"


Mark = Curve | Dots | Area | Rule | Band | Grid


@dataclass(frozen=True)
class Scene:
    """One run: a sentence of its key numbers, and a list of marks for each panel."""

    sentence: str
    marks: Sequence[Sequence[Mark]]
