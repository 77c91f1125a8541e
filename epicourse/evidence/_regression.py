"""One slope, by least squares or with an instrument, and how sure we can be of it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from epicourse.models._threads import one_thread
from epicourse.models.result import Path


@dataclass(frozen=True)
class Estimate:
    """`clustered` allows for errors that are related within a state, and `classical`
    does not. With one row for each state, the first is the robust error known as HC1.
    """

    slope: float
    classical: float
    clustered: float
    p_classical: float
    p_clustered: float
    r_squared: float
    rows: int

    @property
    def interval(self) -> tuple[float, float]:
        """A 95% confidence interval, from the clustered error."""
        return self.slope - 1.96 * self.clustered, self.slope + 1.96 * self.clustered


def estimate(
    table: pd.DataFrame,
    outcome: str,
    cause: str,
    instrument: str | None = None,
    effects: Sequence[str] = (),
) -> Estimate:
    """`effects` name the columns that get a dummy for each of their values."""
    from linearmodels.iv import IV2SLS  # a second to import

    y, x = table[outcome], table[[cause]]
    controls = pd.DataFrame(_dummies(table, effects), table.index).rename(columns=str)
    states = pd.factorize(table["state"])[0]
    with one_thread():
        if instrument:
            model = IV2SLS(y, controls, x, table[[instrument]])
        else:
            model = IV2SLS(y, controls.join(x), None, None)
        plain = model.fit(cov_type="unadjusted", debiased=True)
        grouped = model.fit(cov_type="clustered", clusters=states, debiased=True)
    return Estimate(
        slope=float(plain.params[cause]),
        classical=float(plain.std_errors[cause]),
        clustered=float(grouped.std_errors[cause]),
        p_classical=float(plain.pvalues[cause]),
        p_clustered=float(grouped.pvalues[cause]),
        r_squared=float(plain.rsquared),
        rows=len(table),
    )


def within(table: pd.DataFrame, column: str, effects: Sequence[str]) -> Path:
    """What is left of a column, once the effects have explained all that they can."""
    dummies, values = _dummies(table, effects), table[column].to_numpy(float)
    with one_thread():
        means = np.linalg.solve(dummies.T @ dummies, values @ dummies)
        left: Path = values - dummies @ means
    return left


def ratio(outcome: Any, cause: Any, instrument: Any) -> Any:
    """The slope alone, along the last axis. Least squares instruments by `cause`."""
    centred = instrument - np.mean(instrument, axis=-1, keepdims=True)
    return np.sum(centred * outcome, axis=-1) / np.sum(centred * cause, axis=-1)


def _dummies(table: pd.DataFrame, effects: Sequence[str]) -> Path:
    columns = [np.ones((len(table), 1))]
    for effect in effects:
        codes, values = pd.factorize(table[effect])
        columns.append(np.eye(len(values))[codes, 1:])
    return np.hstack(columns)
