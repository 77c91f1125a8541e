"""The SIR-macro model of Eichenbaum, Rebelo and Trabandt (2020)."""

from epicourse.models.sir_macro.model import SIRMacro
from epicourse.models.sir_macro.result import MacroEpidemic

__all__ = ["MacroEpidemic", "SIRMacro"]
