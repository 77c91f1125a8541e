"""The examples in the README and docs run, and their links lead somewhere."""

import re
from collections import Counter

import pytest

from epicourse import GroupSIR
from epicourse._published.papers import RECORDS
from epicourse._published.record import Status
from tools.build.notebooks import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def run_examples(page):
    names = {}
    for code in re.findall(r"```python\n(.*?)```", page.read_text("utf-8"), re.DOTALL):
        exec(code, names)
    return names


@pytest.mark.parametrize("page", PAGES, ids=lambda path: path.name)
def test_examples_run_and_links_work(page):
    run_examples(page)
    targets = re.findall(r"\]\((?!https:)([^)]+)\)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_readme_quotes_what_its_example_gives():
    peak = run_examples(PAGES[0])["epidemic"].infected.max()
    comment = f"# {peak:.3f}, against {GroupSIR().solve().infected.max():.3f} with"
    assert comment in PAGES[0].read_text("utf-8")


def test_the_readme_counts_the_published_figures():
    found = Counter(f.status for _, figures in RECORDS for f in figures.values())
    claim = "Of {} published figures, {} agree with ours, {} are near and {} differ"
    text = " ".join(PAGES[0].read_text("utf-8").split())
    assert claim.format(found.total(), *(found[status] for status in Status)) in text
