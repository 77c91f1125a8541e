"""With no public files and no network, lesson 9 still runs, and invents nothing."""

import nbformat

from tools.build import notebooks
from tools.site.pages import for_reading

LESSON = notebooks.ROOT / "lessons/09_evidence.py"


def outputs(notebook):
    return {c.source: c.outputs for c in notebook.cells if c.cell_type == "code"}


def test_the_lesson_runs_to_its_end_and_says_what_to_fetch(tmp_path, monkeypatch):
    monkeypatch.setenv("EPICOURSE_DATA", str(tmp_path))
    shown = outputs(nbformat.reads(notebooks.executed(LESSON), 4))
    drawn = [code for code, out in shown.items() if "image/png" in str(out)]
    assert drawn == ["views.backwards()", "views.noise()", "views.states()"]
    advice = shown["views.get_the_data()"][-1].data["text/plain"]
    assert "nyt-us-states.csv" in advice and str(tmp_path) in advice
    assert "epicourse data" in shown["views.two_tables()"][0].data["text/plain"]


def test_the_site_keeps_the_real_figures(tmp_path, monkeypatch):
    monkeypatch.setenv("EPICOURSE_DATA", str(tmp_path / "empty"))
    name = LESSON.relative_to(notebooks.ROOT).with_suffix(".ipynb")
    page = outputs(for_reading(name, tmp_path, None))
    assert "8 April" in page["views.place()"][0].data["text/html"]
    assert (tmp_path / "09_evidence-place.png").exists()
