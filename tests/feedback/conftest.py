import pytest

from epicourse.feedback import _workbook


@pytest.fixture(autouse=True)
def a_fresh_kernel(monkeypatch):
    monkeypatch.setattr(_workbook, "_PROGRESS", {})
