"""Safety rules for firms, after Janiak, Machado and Turén (2021)."""

from epicourse.models.protocols.frontier import Frontier
from epicourse.models.protocols.model import FirmProtocols
from epicourse.models.protocols.result import ProtocolEpidemic
from epicourse.models.protocols.sectors import Sector

__all__ = ["FirmProtocols", "Frontier", "ProtocolEpidemic", "Sector"]
