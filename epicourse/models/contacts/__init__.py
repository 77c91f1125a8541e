"""The four-group epidemic of Bodenstein, Corsetti and Guerrieri (2022)."""

from epicourse.models.contacts.model import ContactSIRD
from epicourse.models.contacts.result import ContactEpidemic

__all__ = ["ContactEpidemic", "ContactSIRD"]
