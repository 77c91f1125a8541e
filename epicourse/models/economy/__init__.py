"""The two-sector economy of Bodenstein, Corsetti and Guerrieri (2020 and 2022)."""

from epicourse.models.economy.model import Economy
from epicourse.models.economy.result import EconomyPath

__all__ = ["Economy", "EconomyPath"]
