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

# So that an old Python gets as far as being told so.
from __future__ import annotations

import hashlib
import importlib.util
import os
import re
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
FORWARDER = """\
# Written by run.py. Stands in for the package in the clone.
import importlib.machinery, importlib.util, sys

spec = importlib.machinery.PathFinder.find_spec(__name__, [{clone!a}])
if spec is None:
    raise ModuleNotFoundError("The course has moved. Start it with run.py again.")
sys.modules[__name__] = importlib.util.module_from_spec(spec)
spec.loader.exec_module(sys.modules[__name__])
"""


def install(requirements: str) -> None:
    """Install one list of versions, unless it is installed already."""
    digest = fingerprint(requirements)
    receipt = VENV / f"installed-{Path(requirements).parent.name}"
    if PYTHON.exists() and receipt.exists() and receipt.read_bytes() == digest:
        return
    print(f"Installing {requirements} into .venv. This takes a minute or two.")
    sys.stdout.flush()
    if not (PYTHON.exists() and any(VENV.glob("installed-*"))):
        make_environment()
    point_at_clone()  # or else what an earlier install left may stop pip from starting
    # Compiling takes minutes, and tools that few laptops have.
    installed = pip("install", "--only-binary", ":all:", "-r", requirements)
    sys.stderr.buffer.write(installed.stderr)
    if installed.returncode:
        sys.exit(f"\nThe installation failed. {diagnosis(installed.stderr)}")
    point_at_clone()
    receipt.write_bytes(digest)


def fingerprint(requirements: str) -> bytes:
    """Of all that an install copies or depends on, the clone's own place included."""
    import tomllib

    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    wheel = project["tool"]["hatch"]["build"]["targets"]["wheel"]
    digest = hashlib.sha256(os.fsencode(ROOT) + FORWARDER.encode())
    for name in (requirements, "pyproject.toml", *wheel.get("shared-data", ())):
        for path in (ROOT / name, *sorted((ROOT / name).rglob("*"))):
            if path.is_file():
                digest.update(os.fsencode(path) + path.read_bytes())
    return digest.hexdigest().encode()


def make_environment() -> None:
    if subprocess.call([sys.executable, "-m", "venv", "--clear", str(VENV)]):
        advice = (
            "Try a clone in another folder, one that you can write to."
            if importlib.util.find_spec("ensurepip")
            else "On Debian or Ubuntu, install the python3-venv package first."
        )
        sys.exit(f"Python could not make {VENV}. {advice}")


def point_at_clone() -> None:
    """Let the environment find the package, whatever becomes of pip's .pth file.

    Python 3.11 reads that file in the locale's encoding, so it must be ASCII, as a
    relative path is. And Python skips it once iCloud has marked it as hidden.
    """
    library = "Lib" if os.name == "nt" else "lib/python*"
    for packages in VENV.glob(f"{library}/site-packages"):
        for file in packages.glob("*epicourse.pth"):
            file.write_text(os.path.relpath(ROOT, packages), encoding="ascii")
        (packages / "epicourse").mkdir(exist_ok=True)
        (packages / "epicourse/__init__.py").write_text(
            FORWARDER.format(clone=str(ROOT)), encoding="ascii"
        )


def pip(*arguments: str) -> subprocess.CompletedProcess[bytes]:
    command = [str(PYTHON), "-m", "pip", "--quiet", "--disable-pip-version-check"]
    return subprocess.run([*command, *arguments], capture_output=True)


def diagnosis(errors: bytes) -> str:
    """pip has the same words for a missing wheel and for an index out of reach."""
    if not re.search(rb"No matching distribution|ResolutionImpossible", errors):
        return "pip's reason is above. Try again, or delete .venv to start afresh."
    if (
        b"Retrying (" in errors
        or pip("index", "versions", "--no-cache-dir", "pip").returncode
    ):
        return "pip cannot reach its packages. Check your connection and try again."
    ask = "import sysconfig as s; print(s.get_python_version(), s.get_platform())"
    answer = subprocess.check_output([str(PYTHON), "-c", ask], text=True)
    return no_wheel(*answer.split())


def no_wheel(version: str, platform: str) -> str:
    advice = (
        "Windows needs the x64 Python, which also runs on Arm: python.org calls it "
        '"Windows installer (64-bit)". Install that, in a version from 3.11 to 3.15'
        if platform in ("win-arm64", "win32")
        else "The course needs a 64-bit Python from 3.11 to 3.15, on Windows, macOS 12 "
        "or later, or Linux with glibc 2.28 or later. Install one"
    )
    return (
        "The connection works, but pip found no ready-made package to meet the "
        f"requirement above for Python {version} on {platform}.\n"
        f"{advice}, delete .venv, and start run.py with that Python."
    )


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
