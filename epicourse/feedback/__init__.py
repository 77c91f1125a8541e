"""Checks, hints and a summary for the exercise notebooks."""

from epicourse.feedback._verdict import Outcome, Verdict
from epicourse.feedback._workbook import Workbook

__all__ = ["Outcome", "Verdict", "Workbook"]
