"""run.py, which installs the course and starts a job."""

import pytest

import run


class TestRunInstalls:
    @pytest.fixture
    def steps(self, tmp_path, monkeypatch):
        """The modules that run.py runs, with pip and venv stood in for."""
        (tmp_path / "binder").mkdir()
        for name in (run.COURSE, "pyproject.toml"):
            (tmp_path / name).write_text("one")
        python = tmp_path / ".venv/python"
        for name, value in {"ROOT": tmp_path, "VENV": python.parent}.items():
            monkeypatch.setattr(run, name, value)
        monkeypatch.setattr(run, "PYTHON", python)
        steps = []

        def call(command):
            steps.append(command[2])
            python.parent.mkdir(exist_ok=True)
            python.touch()
            return command[2] == "pip" and (tmp_path / "offline").exists()

        monkeypatch.setattr(run.subprocess, "call", call)
        return steps

    def test_again_only_when_the_versions_change(self, steps, tmp_path):
        run.install(run.COURSE)
        run.install(run.COURSE)
        assert steps == ["venv", "pip"]
        (tmp_path / run.COURSE).write_text("two")
        run.install(run.COURSE)
        assert steps == ["venv", "pip", "pip"]

    def test_again_after_a_failure(self, steps, tmp_path):
        (tmp_path / "offline").touch()
        with pytest.raises(SystemExit, match="Check your connection"):
            run.install(run.COURSE)
        (tmp_path / "offline").unlink()
        run.install(run.COURSE)
        assert steps.count("pip") == 2

    def test_nothing_for_an_unknown_job(self, steps):
        with pytest.raises(SystemExit, match=r"no job 'lba'.*lab, present"):
            run.main("lba")
        assert steps == []
