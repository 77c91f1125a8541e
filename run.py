"""Run the course from a clone: python run.py JOB [OPTIONS]

  lab       work through the lessons in JupyterLab
  present   show them to a class, without code
  edit      edit the lessons' sources in JupyterLab (for authors)
  test      run every test
  hub       try the course on a real JupyterHub
  lint      check style and types
  build     rebuild the notebooks from their text
  site      build the reading site into build/site
  bench     measure speed and memory

The first run makes .venv and installs the tested versions into it.
"""

import hashlib
import os
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
COURSE, DEVELOPMENT = "binder/requirements.txt", "tools/requirements.txt"
HUB = "tests/hub/requirements.txt"
CALLED_FROM = "EPICOURSE_CALLED_FROM"
JOBS = {
    "lab": ("epicourse lab", [COURSE]),
    "present": ("epicourse present", [COURSE]),
    "edit": ("tools.edit", [COURSE]),
    "build": ("tools.build", [COURSE]),
    "test": (
        "pytest -n auto --maxprocesses 4 --dist loadgroup --no-loadscope-reorder",
        [COURSE, DEVELOPMENT],
    ),
    "hub": ("pytest tests/hub/hub_trial.py", [COURSE, DEVELOPMENT, HUB]),
    "lint": ("tools.lint", [COURSE, DEVELOPMENT]),
    "site": ("tools.site", [COURSE, DEVELOPMENT]),
    "bench": ("tools.bench", [COURSE, DEVELOPMENT]),
}


def install(requirements: str) -> None:
    """Install one list of versions, unless it is installed already."""
    wanted = [(ROOT / name).read_bytes() for name in (requirements, "pyproject.toml")]
    # The environment points at the clone, so a clone that has moved installs again.
    digest = hashlib.sha256(b"".join([*wanted, os.fsencode(ROOT)])).hexdigest()
    receipt = VENV / f"installed-{Path(requirements).parent.name}"
    if PYTHON.exists() and receipt.exists() and receipt.read_text() == digest:
        return
    print(f"Installing {requirements} into .venv. This takes a minute or two.")
    sys.stdout.flush()
    if not (PYTHON.exists() and any(VENV.glob("installed-*"))):
        advice = "On Debian or Ubuntu, install the python3-venv package first."
        step([sys.executable, "-m", "venv", "--clear", str(VENV)], advice)
    pip = [str(PYTHON), "-m", "pip", "--quiet", "--disable-pip-version-check"]
    advice = "Check your connection and try again, or delete .venv to start afresh."
    step([*pip, "install", "-r", requirements], advice)
    receipt.write_text(digest)


def step(command: list[str], advice: str) -> None:
    if subprocess.call(command):
        sys.exit(f"The installation failed. {advice}")


def main(job: str = "", *options: str) -> int:
    if job in ("", "-h", "--help"):
        print(__doc__)
        return 0
    if job not in JOBS:
        sys.exit(f"There is no job {job!r}. Try one of: {', '.join(JOBS)}.")
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit(f"This is Python {sys.version.split()[0]}. Try 3.11 or later.")
    module, requirements = JOBS[job]
    os.environ.pop(CALLED_FROM, None)
    # Not for the other jobs: the servers that they start have folders of their own.
    if module.startswith("epicourse "):
        with suppress(OSError):  # the caller's folder has been deleted
            os.environ[CALLED_FROM] = str(Path.cwd())
    os.chdir(ROOT)
    for name in requirements:
        install(name)
    os.environ["PATH"] = os.pathsep.join([str(PYTHON.parent), *os.get_exec_path()])
    command = [str(PYTHON), "-m", *module.split(), *options]
    if os.name == "posix":
        os.execv(PYTHON, command)  # so that signals reach the job itself
    return subprocess.call(command)


if __name__ == "__main__":
    try:
        sys.exit(main(*sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
