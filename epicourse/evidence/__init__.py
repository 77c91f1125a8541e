"""Evidence: read a file of deaths, and run the epidemic backwards from it.

>>> from epicourse.evidence import reproduction_number, simulated_deaths
>>> deaths = simulated_deaths([2.0] * 60 + [0.8] * 60, population=5e6)
>>> estimate = reproduction_number(deaths, 5e6, smoothing=0, window=1)
>>> estimate.basic.iloc[[0, -1]].round(3).tolist()
[2.0, 0.8]
"""

import importlib
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from epicourse.evidence._made_up import simulated_deaths, simulated_states
    from epicourse.evidence._orders import state_weeks
    from epicourse.evidence._reader import read_deaths
    from epicourse.evidence._reproduction import reproduction_number

__all__ = [
    "read_deaths",
    "reproduction_number",
    "simulated_deaths",
    "simulated_states",
    "state_weeks",
]
_HOMES = {
    "read_deaths": "_reader",
    "reproduction_number": "_reproduction",
    "simulated_deaths": "_made_up",
    "simulated_states": "_made_up",
    "state_weeks": "_orders",
}


def __getattr__(name: str) -> Any:
    """Each of these loads pandas, which fetching the files does not need."""
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(importlib.import_module(f"{__name__}.{_HOMES[name]}"), name)
