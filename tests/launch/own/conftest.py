import pytest

from epicourse._launch import course
from tests.launch.own.student import SMALL_COURSE
from tests.repositories import copy_course


@pytest.fixture
def package(tmp_path, monkeypatch):
    """The shipped course, cut down to one lesson, which a test may update."""
    folder = copy_course(tmp_path / "package", SMALL_COURSE)
    monkeypatch.setattr(course, "original", lambda: folder)
    return folder
