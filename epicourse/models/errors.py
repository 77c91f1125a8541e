"""The three ways in which the package says no."""


class ParameterError(ValueError):
    """An input is out of range, not finite, of the wrong shape or too large."""


class NoSolution(RuntimeError):
    """The inputs are valid one by one, but the model has no valid path for them."""


class DataError(ValueError):
    """A data file cannot be read, or cannot be read in only one way."""
