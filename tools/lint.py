"""Check style and types: `python run.py lint`."""

import subprocess
import sys

CHECKS = ("ruff check .", "ruff format --check .", "mypy")

if __name__ == "__main__":
    codes = [subprocess.call([sys.executable, "-m", *c.split()]) for c in CHECKS]
    sys.exit(any(codes))
