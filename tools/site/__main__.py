"""Build the reading site into build/site. Any warning is an error."""

import argparse
import shutil
import sys
import tempfile
from pathlib import Path

from sphinx.cmd.build import build_main

from tools.build.notebooks import ROOT
from tools.site.stage import stage

_HOME = (
    '<!doctype html><html lang="en"><meta charset="utf-8"><title>epicourse</title>'
    '<meta http-equiv="refresh" content="0; url=lessons/index.html">'
    '<a href="lessons/index.html">The economics of epidemics</a></html>\n'
)


def build(site: Path) -> int:
    """A failed build leaves any earlier site as it was."""
    with tempfile.TemporaryDirectory() as scratch:
        source, pages = Path(scratch, "source"), Path(scratch, "pages")
        stage(source)
        options = ["-q", "-W", "-j", "auto", "-d", str(Path(scratch, "trees"))]
        options += ["-c", str(Path(__file__).parent), str(source), str(pages)]
        if failed := build_main(options):
            return failed
        shutil.copytree(source / "_figures", pages / "_figures")
        (pages / "index.html").write_text(_HOME, encoding="utf-8")
        if site.exists():
            shutil.rmtree(site)
        shutil.copytree(pages, site)
    return 0


def main() -> int:
    argparse.ArgumentParser(prog="python run.py site", description=__doc__).parse_args()
    site = ROOT / "build" / "site"
    if not (failed := build(site)):
        print(f"Open {(site / 'index.html').as_uri()}")
    return failed


if __name__ == "__main__":
    sys.exit(main())
