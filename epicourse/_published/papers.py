"""Every paper's module, with the figures that it records."""

from typing import Any

from epicourse._published import (
    bcg2020,
    bcg2020_economy,
    bcg2022,
    bcg2022_economy,
    bcg2022_evidence,
    ert2020,
    getachew2021,
    jmt2021,
)
from epicourse._published.record import PublishedFigure

FROM_DATA = bcg2022_evidence  # measuring these needs the public files
RECORDS: list[tuple[Any, dict[str, PublishedFigure]]] = [
    *((m, m.FIGURES) for m in (bcg2020, bcg2020_economy, bcg2022, bcg2022_economy)),
    (ert2020, ert2020.FIGURES | ert2020.POLICY_FIGURES),
    *((m, m.FIGURES) for m in (getachew2021, jmt2021, FROM_DATA)),
]
