"""A Jupyter course on the economics of epidemics.

>>> from epicourse import SIR, Lockdown
>>> town = SIR(r0=2.5)
>>> round(town.solve().summary()["ever_infected"], 2)
0.89
>>> pause = Lockdown(share=0.3, start_day=50, end_day=110)
>>> round(town.solve(pause).summary()["ever_infected"], 2)
0.73
"""

from typing import Any

from epicourse.models.contacts import ContactSIRD
from epicourse.models.distancing import Distancing
from epicourse.models.economy import Economy
from epicourse.models.errors import DataError, NoSolution, ParameterError
from epicourse.models.group_sir import GroupSIR
from epicourse.models.policy import Lockdown, Vaccination
from epicourse.models.protocols import FirmProtocols, Sector
from epicourse.models.result import Result
from epicourse.models.sir import SIR
from epicourse.models.sir_macro import SIRMacro

__all__ = [
    "SIR",
    "ContactSIRD",
    "DataError",
    "Distancing",
    "Economy",
    "FirmProtocols",
    "GroupSIR",
    "Lockdown",
    "NoSolution",
    "ParameterError",
    "Result",
    "SIRMacro",
    "Sector",
    "Vaccination",
]


def __getattr__(name: str) -> Any:
    """`read_deaths` loads pandas, so it waits until it is asked for by name."""
    if name != "read_deaths":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from epicourse.evidence import read_deaths

    return read_deaths
