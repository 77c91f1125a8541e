"""Every page of the reading site, on a phone, with other hosts blocked."""

import functools
import re
import subprocess
import sys
import threading
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import unquote, urlsplit

import pytest
from playwright.sync_api import expect

from tests.browser.accessibility import serious_faults
from tools.build import notebooks
from tools.site.pages import for_reading

DOCS = [f"docs/{path.stem}" for path in sorted((notebooks.ROOT / "docs").glob("*.md"))]
NOTEBOOKS = [f"{path.parent.name}/{path.stem}" for path in notebooks.sources()]
PAGES = [*NOTEBOOKS, *DOCS, "docs/api", "search"]
WORDS = """() => {
    const copy = document.querySelector('main').cloneNode(true);
    copy.querySelectorAll('mjx-container, pre, code, style').forEach(x => x.remove());
    return copy.textContent;
}"""
BAD_PICTURES = """[...document.images]
    .filter(picture => !picture.naturalWidth || picture.alt.length < 30)
    .map(picture => picture.src)"""


class Quiet(SimpleHTTPRequestHandler):
    def log_message(self, *_):
        pass


@pytest.fixture(scope="module")
def site(browser, tmp_path_factory):
    """Served from below the root, as GitHub Pages serves it."""
    folder = tmp_path_factory.mktemp("pages")
    build = "import pathlib, sys, tools.site.__main__ as site\n"
    build += "sys.exit(site.build(pathlib.Path(sys.argv[1])))"
    subprocess.run(
        [sys.executable, "-c", build, folder / "course"],
        cwd=notebooks.ROOT,
        check=True,
    )
    handler = functools.partial(Quiet, directory=folder)
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever).start()
        yield f"http://127.0.0.1:{server.server_port}/course", folder
        server.shutdown()


@functools.cache
def anchors(path):
    return set(re.findall(r'\bid="([^"]+)"', path.read_text(encoding="utf-8")))


def leads_somewhere(link, folder):
    address = urlsplit(link)
    if address.hostname != "127.0.0.1":
        return address.scheme == "https"
    target = folder / unquote(address.path).lstrip("/")
    return target.is_file() and (
        not address.fragment or unquote(address.fragment) in anchors(target)
    )


def test_no_page_is_left_out(site):
    built = {path.relative_to(site[1] / "course") for path in site[1].rglob("*.html")}
    built = {path.as_posix() for path in built if path.parts[0] != "_static"}
    assert built == {f"{name}.html" for name in (*PAGES, "index")}


@pytest.mark.parametrize("name", PAGES)
def test_a_page_is_whole_and_fits_a_phone(site, tab, name):
    (address, folder), page, complaints = site, tab.page, []
    page.on("console", lambda said: said.type == "error" and complaints.append(said))
    page.set_viewport_size({"width": 390, "height": 844})
    page.goto(f"{address}/{name}.html")
    page.evaluate("window.MathJax?.startup?.promise.then(() => true)")
    page.evaluate("dispatchEvent(new Event('beforeprint'))")  # opens every fold

    assert re.findall(r"\$.{0,20}|\\[(\[a-z].{0,20}", page.evaluate(WORDS)) == []
    expect(page.locator("[data-mjx-error]")).to_have_count(0)
    assert not re.search(
        r"Box\(children|displaying widget| object at 0x", page.content()
    )
    assert page.evaluate(BAD_PICTURES) == []
    links = page.evaluate("[...document.links].map(link => link.href)")
    assert [link for link in links if not leads_somewhere(link, folder)] == []
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
    assert serious_faults(page, "main") == []
    assert [said.text for said in complaints] + tab.errors == []


def test_a_reader_sees_what_the_prose_says_to_try(site, tab):
    page = tab.page
    page.goto(f"{site[0]}/index.html")
    page.locator("article").get_by_role("link", name=re.compile("^1. How many")).click()
    figure = page.locator("figure.course").first
    expect(figure.locator("figcaption")).not_to_be_empty()
    expect(figure.locator(".frame", has_text="Milder")).to_contain_text("58%")
    expect(page.locator("pre", has_text="views.epidemic()")).to_be_hidden()
    expect(page.get_by_text("Answer:").first).to_be_hidden()
    page.get_by_text("Decide, then open the answer").first.click()
    expect(page.get_by_text("Answer:").first).to_be_visible()


def test_search_finds_a_term(site, tab):
    tab.page.goto(f"{site[0]}/search.html?q=Pigouvian")
    expect(tab.page.locator("#search-results")).to_contain_text("Lesson 6")


def test_pages_link_to_binder_only_once_there_is_an_address(tmp_path):
    name = Path("exercises/01_sir.ipynb")
    assert "mybinder" not in for_reading(name, tmp_path, None).cells[0].source
    top = for_reading(name, tmp_path, "https://example.org/a/b").cells[0].source
    assert "epicourse%2Fopen%2Fexercises%2F01_sir.ipynb" in top
    assert "voila%2Frender%2Flessons%2F01_sir.ipynb" in top
