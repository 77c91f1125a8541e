"""The file that a student hands in is whole, and stands alone."""

import base64

import nbformat
import pytest
from bs4 import BeautifulSoup
from nbconvert import get_exporter
from nbformat.v4 import (
    new_code_cell,
    new_markdown_cell,
    new_notebook,
    new_output,
    new_raw_cell,
)
from traitlets.config import Config

from tools.build import notebooks


def handed_in(*cells, **resources):
    # A host's own settings for exports must not drop an answer.
    hostile = Config({"RegexRemovePreprocessor": {"patterns": [".*"]}})
    exporter = get_exporter("homework")(config=hostile)
    notebook = new_notebook(cells=list(cells))
    page, made = exporter.from_notebook_node(notebook, {"metadata": resources})
    assert made["output_extension"] == ".html"
    return BeautifulSoup(page.encode(), "html.parser").main


def showing(data):
    return new_code_cell("x", outputs=[new_output("display_data", data)])


@pytest.mark.parametrize(
    "path",
    [p for p in notebooks.sources() if p.parent.name != "lessons"],
    ids=lambda path: f"{path.parent.name}/{path.stem}",
)
def test_every_workbook_keeps_its_verdicts_and_sets_its_maths(path):
    cells = nbformat.read(path.with_suffix(".ipynb"), 4).cells
    page = handed_in(*cells)
    prose = "".join(c.source for c in cells if c.cell_type == "markdown")
    assert 2 * len(page.find_all("math")) == prose.replace("$$", "$").count("$")
    assert "\\" not in "".join(maths.text for maths in page.find_all("math"))
    checks = sum(cell.source.count("book.check(") for cell in cells)
    verdict = "Not started" if path.parent.name == "exercises" else "✓ Right"
    assert page.text.count(verdict) >= checks > 0
    assert "been checked" not in page.text and "was checked" not in page.text
    if path.parent.name == "exercises":
        assert "Save and Export Notebook As → Homework" in cells[-1].source
        assert "Nothing is written here" in page.text


def test_a_verdict_is_not_passed_off_as_that_of_another_answer():
    cells = nbformat.read(notebooks.ROOT / "solutions/01_sir.ipynb", 4).cells
    edited, unrun, *_ = (cell for cell in cells if "book.check(" in cell.source)
    edited.source, unrun.outputs = edited.source.replace(" = ", " = 2 * "), []
    assert "changed after it was checked" in handed_in(edited).text
    assert "has not been checked" in handed_in(unrun).text
    assert "4 of 6 done" in (page := handed_in(*cells).text) and "6 of 6" not in page


def test_a_written_answer_stays_as_it_was_typed():
    memo = 'Pay $5 or $x$,\n\n# not <b>"US$ 10"</b> *now* \\ </div> é'
    assert handed_in(new_raw_cell(memo)).select_one(".written").text == memo


@pytest.mark.parametrize(
    "text", ["$5 and $10", "$5-$10", "5$ or 10$", "$5m or US$ 10", "a <b and c> d"]
)
def test_prices_and_brackets_in_markdown_stay_text(text):
    assert handed_in(new_markdown_cell(text)).text.strip() == text


def test_a_slip_in_a_formula_shows_what_was_typed():
    assert r"$\left( x^$" in handed_in(new_markdown_cell(r"So $\left( x^$.")).text


def test_pictures_are_inside_the_file(tmp_path):
    (tmp_path / "my plot.png").write_bytes(b"beside")
    beside, pasted, drawn = (
        base64.b64encode(b).decode() for b in (b"beside", b"p", b"d")
    )
    page = handed_in(
        new_markdown_cell(
            "![](my%20plot.png) ![](attachment:a.png) ![](https://example.invalid/b.png)",
            attachments={"a.png": {"image/png": pasted}},
        ),
        showing({"image/png": drawn, notebooks.WIDGET_VIEW: {}}),
        path=str(tmp_path),
    )
    assert [picture["src"] for picture in page.find_all("img")] == [
        f"data:image/png;base64,{each}" for each in (beside, pasted, drawn)
    ]
    assert "not here: https://example.invalid/b.png" in page.text


def test_an_output_cannot_act_or_swallow_the_answers_after_it():
    page = handed_in(
        showing({"text/html": "<meta http-equiv=refresh><script>1</script><details>"}),
        new_code_cell("1/0", outputs=[new_output("error", ename="Oops", evalue="<i>")]),
        new_raw_cell("my memo \ud83d"),
    )
    assert page.select("script, meta, details .written") == []
    assert "Oops: <i>" in page.text and "my memo" in page.text
