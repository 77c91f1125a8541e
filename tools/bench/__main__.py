"""Measure speed and memory, each beside a baseline. Exits with 1 if over budget."""

import argparse
import os
import platform
import sys
from collections.abc import Callable, Iterator, Sequence

from tools import browser
from tools.bench import memory, pages, sliders, solvers
from tools.bench.report import Table

PARTS: dict[str, Callable[[Sequence[str]], Iterator[Table]]] = {
    "solvers": lambda _: solvers.tables(),
    "sliders": sliders.tables,
    "pages": pages.first_figure,
    "loads": pages.loads,
    "memory": memory.tables,
}


def _page(wanted: str) -> str:
    for page in pages.PAGES:
        if wanted == page or page.startswith(f"{wanted:0>2}_"):
            return page
    known = ", ".join(pages.PAGES)
    raise argparse.ArgumentTypeError(f"there is no {wanted!r}. Try one of {known}.")


def main() -> int:
    parser = argparse.ArgumentParser(prog="python run.py bench", description=__doc__)
    parser.add_argument("parts", nargs="*", help=f"any of {', '.join(PARTS)}")
    parser.add_argument(
        "--lessons",
        nargs="+",
        type=_page,
        default=pages.PAGES,
        metavar="LESSON",
        help="only these pages, such as `index 1 08_protocols`; `solvers` ignores it",
    )
    arguments = parser.parse_args()
    parts = arguments.parts or list(PARTS)
    chosen = [page for page in pages.PAGES if page in arguments.lessons]
    for unknown in set(parts) - set(PARTS):
        parser.error(f"there is no part {unknown!r}. Try one of {', '.join(PARTS)}.")
    if parts != ["solvers"] and not browser.find_chromium():
        parser.error(f"{browser.MISSING} Only `solvers` runs without it.")
    os.environ["EPICOURSE_OFFLINE"] = "1"  # lessons run here too, as in the servers
    machine = f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores"
    print(f"{machine}, Python {platform.python_version()}\n", flush=True)
    within_budget = True
    for part in parts:
        for table in PARTS[part](chosen):
            print(table, flush=True)
            within_budget &= all(row.within_budget for row in table.rows)
    return 0 if within_budget else 1


if __name__ == "__main__":
    sys.exit(main())
