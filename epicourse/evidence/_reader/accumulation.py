"""Whether the counts are running totals or each day's own."""

import numpy as np
import pandas as pd

from epicourse.evidence._reader import headers
from epicourse.evidence._reader.choices import COUNTS, Ambiguous
from epicourse.evidence._reader.panel import Panel

_SERIES_TO_LOOK_AT = 30
_RISES_THAT_CONVINCE = 10


def is_cumulative(panel: Panel, own: pd.DataFrame) -> bool:
    """The header or the numbers must show it, and they must not disagree."""
    if not own.deaths.any() or len(own) == 1:
        return True  # the same on either reading
    said = headers.says_cumulative(panel.records.counts_header)
    shown = _shown_by_the_numbers(panel)
    verdicts = {said, shown} - {None}
    if len(verdicts) == 1:
        return bool(verdicts.pop())
    cause = {
        True: "The header says that the counts are totals, but they often fall.",
        False: "The header says that the counts are new deaths, but they only rise.",
        None: "The counts could be running totals or each day's new deaths.",
    }[said]
    raise Ambiguous(cause, "cumulative", COUNTS)


def _shown_by_the_numbers(panel: Panel) -> bool | None:
    sizes = np.bincount(panel.reports.series, panel.reports.deaths.fillna(0))
    largest = panel.of(np.argsort(-sizes)[:_SERIES_TO_LOOK_AT]).dropna()
    counts = largest.groupby(["series", "day"]).deaths.max()
    steps = counts.groupby(level=0).diff().dropna().to_numpy()
    steps = steps[steps != 0]
    fell = steps < 0
    falls, rises = int(fell.sum()), int((~fell).sum())
    fallen, risen = -steps[fell].sum(), steps[~fell].sum()
    # Corrections are rare, small and isolated. A wave that has turned keeps falling.
    keeps_falling = falls >= 2 and 2 * np.sum(fell[1:] & fell[:-1]) >= falls
    often = falls > rises / 3 and fallen > risen / 20
    if falls >= 3 and (often or (keeps_falling and fallen > risen / 2)):
        return False
    seldom = falls <= rises / 8 and fallen <= risen / 4 and not keeps_falling
    return True if seldom and rises >= _RISES_THAT_CONVINCE else None
