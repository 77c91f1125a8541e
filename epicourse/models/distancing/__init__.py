"""Voluntary distancing, after Getachew (2021)."""

from epicourse.models.distancing.model import Distancing
from epicourse.models.distancing.result import DistancingEpidemic

__all__ = ["Distancing", "DistancingEpidemic"]
