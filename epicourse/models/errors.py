"""The three ways in which the package says no."""

from collections.abc import Callable
from typing import Any


class _Advised(Exception):
    """Its message can end in advice that is worked out only if somebody reads it.

    Finding advice takes several solves, which code that catches the error is spared.
    """

    _advise: Callable[[], str] | None = None

    @property
    def _cause(self) -> str:
        return super().__str__()

    def __str__(self) -> str:
        return f"{self._cause} {self._advise()}" if self._advise else self._cause

    def __reduce__(self) -> str | tuple[Any, ...]:
        return (type(self), (str(self),)) if self._advise else super().__reduce__()


class ParameterError(_Advised, ValueError):
    """An input is out of range, not finite, of the wrong shape or too large."""


class NoSolution(_Advised, RuntimeError):
    """The inputs are valid one by one, but the model has no valid path for them."""


class DataError(ValueError):
    """A data file cannot be read, or cannot be read in only one way."""
