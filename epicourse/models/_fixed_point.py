"""Guess and update, sped up by Anderson's mixing. It knows no economics."""

import math
from collections.abc import Callable

import numpy as np

from epicourse.models.errors import NoSolution
from epicourse.models.result import Path

TOLERANCE = 1e-11
_MEMORY, _PATIENCE, _MOST_PASSES = 5, 8, 500


def fixed_point(
    update: Callable[[Path], Path],
    start: Path,
    limit: Callable[[Path], Path] = lambda guess: guess,
    tolerance: float = TOLERANCE,
) -> Path:
    """A guess that `update` returns unchanged. Its entries should be of about size 1.

    Each new guess combines the last few so as to cancel their errors, and is then
    passed through `limit`. If that stalls, it starts again from the best so far with
    half the step. (scipy's version is slow to import, and has no such restart.)
    """
    guess, best, least, stalled, step = start, start, math.inf, 0, 1.0
    history: list[tuple[Path, Path]] = []
    for _ in range(_MOST_PASSES):
        with np.errstate(all="ignore"):
            error = update(guess) - guess
        size = float(np.abs(error).max())
        if size < tolerance:
            return guess
        if size < least:
            best, least, stalled = guess, size, 0
        elif (stalled := stalled + 1) >= _PATIENCE or not math.isfinite(size):
            guess, least, step, history = best, math.inf, step / 2, []
            continue
        history = [*history[-_MEMORY:], (guess + step * error, error)]
        guess = history[-1][0]
        if len(history) > 1:
            moves, changes = np.diff(history, axis=0).transpose(1, 0, 2)
            weights = np.linalg.lstsq(changes.T, error, rcond=1e-12)[0]
            guess = guess - weights @ moves
        guess = limit(guess)
    raise NoSolution(f"No equilibrium was found in {_MOST_PASSES} rounds.")
