"""Measure speed and memory, each beside a baseline. Exits with 1 if over budget."""

import argparse
import os
import platform
import sys

from tools import browser
from tools.bench import memory, pages, sliders, solvers

PARTS = {
    "solvers": solvers.tables,
    "sliders": sliders.tables,
    "pages": pages.first_figure,
    "loads": pages.loads,
    "memory": memory.tables,
}


def main() -> int:
    parser = argparse.ArgumentParser(prog="python run.py bench", description=__doc__)
    parser.add_argument("parts", nargs="*", help=f"any of {', '.join(PARTS)}")
    parts = parser.parse_args().parts or list(PARTS)
    for unknown in set(parts) - set(PARTS):
        parser.error(f"there is no part {unknown!r}. Try one of {', '.join(PARTS)}.")
    if parts != ["solvers"] and not browser.find_chromium():
        parser.error(f"{browser.MISSING} Only `solvers` runs without it.")
    machine = f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores"
    print(f"{machine}, Python {platform.python_version()}\n", flush=True)
    within_budget = True
    for part in parts:
        for table in PARTS[part]():
            print(table, flush=True)
            within_budget &= all(row.within_budget for row in table.rows)
    return 0 if within_budget else 1


if __name__ == "__main__":
    sys.exit(main())
