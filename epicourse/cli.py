"""The `epicourse` command."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from pathlib import Path

from epicourse._launch import LaunchError, course
from epicourse._launch.own import updates
from epicourse._launch.own.folder import Note
from epicourse.models.errors import DataError

__all__ = ["main"]

_CALLED_FROM = "EPICOURSE_CALLED_FROM"


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # a console may lack a path's letters
            stream.reconfigure(errors="backslashreplace")
    options = _parser().parse_args(arguments)
    try:
        options.run(options)
    except (LaunchError, DataError) as error:
        print(f"epicourse: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    return 0


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="epicourse",
        description="A course on the economics of epidemics.",
        epilog="Students work in a folder of their own, which an update never "
        "overwrites. Outside a clone, present shows that folder too.",
    )
    commands = parser.add_subparsers(required=True, metavar="{lab,present,copy,data}")
    lab = commands.add_parser("lab", help="work through the course in JupyterLab")
    lab.set_defaults(run=_lab)
    present = commands.add_parser("present", help="show the lessons without their code")
    present.add_argument(
        "lesson",
        nargs="?",
        default="index",
        metavar="LESSON",
        help="the page to open: a number, such as 2, or a file name (default: index)",
    )
    present.set_defaults(run=_present)
    for command in (lab, present):
        command.add_argument(
            "--port", type=_port, help="the port on 127.0.0.1 (default: a free one)"
        )
        command.add_argument(
            "--no-browser", action="store_true", help="only print the address"
        )
    copy = commands.add_parser(
        "copy", help="make or update your own notebooks, without opening them"
    )
    copy.set_defaults(run=_copy)
    for command in (lab, copy):
        command.add_argument(
            "folder",
            nargs="?",
            metavar="FOLDER",
            help="where to keep your notebooks (default: the copy that you are in, "
            f"or else {course.DEFAULT_FOLDER}, here or in the clone that you are in)",
        )
    data = commands.add_parser(
        "data",
        help="fetch the public data files for the evidence lesson",
        description="Fetch the public data files for the evidence lesson, and print "
        "their folder. Set the environment variable EPICOURSE_DATA to choose it.",
    )
    data.set_defaults(run=_data)
    return parser


def _port(text: str) -> int:
    if text.isdecimal() and int(text) <= 65535:
        return int(text)
    raise argparse.ArgumentTypeError(
        f"{text!r} is not a port. Try a number from 1024 to 65535."
    )


def _lab(options: argparse.Namespace) -> None:
    from epicourse._launch import lab, serving

    port = serving.choose_port(options.port, lab.USUAL_PORT)
    folder = _own_folder(options.folder)
    notes = _update(folder)
    os.environ.pop(_CALLED_FROM, None)  # or its terminals would inherit that
    os.chdir(folder)  # Jupyter needs a working directory, and ours may have gone
    lab.serve(folder, port, browser=not options.no_browser, notes=notes)


def _copy(options: argparse.Namespace) -> None:
    folder = _own_folder(options.folder)
    if any(note.failed for note in _update(folder)):
        raise LaunchError("Your notebooks are not all up to date.")
    print(f"Your notebooks are in {folder}")


def _present(options: argparse.Namespace) -> None:
    folder, lesson = course.nearest(_here()), options.lesson
    if lesson.endswith(course.TWINS) and os.path.isfile(_path(lesson)):
        lesson = str(_path(lesson))
    page = course.find_lesson(lesson, folder)

    from epicourse._launch import present, serving

    port = serving.choose_port(options.port, present.USUAL_PORT)
    if page.parent == folder / "lessons" and not course.is_clone(folder):
        _update(folder)
    if not page.is_file():
        raise LaunchError(
            f"{page} is missing. Restore it with git, or run `python run.py build`."
        )
    present.serve(page, port, browser=not options.no_browser)


def _data(options: argparse.Namespace) -> None:
    from epicourse.evidence import _download

    _download.fetch()
    print(_download.folder())


def _update(folder: Path) -> list[Note]:
    notes = updates.update(folder)
    for note in notes:
        print(note, flush=True)
    return notes


def _own_folder(given: str | None) -> Path:
    return course.for_student(_path(given) if given else course.nearest(_here()))


def _path(given: str) -> Path:
    """From where the user stands, which run.py has left for the clone."""
    try:
        path = Path(given).expanduser()
        if not path.is_absolute():
            path = Path(os.environ.get(_CALLED_FROM) or _here(), path)
        return path.resolve()
    except (OSError, RuntimeError) as error:
        raise LaunchError(
            f"Cannot tell where {given!r} is: {str(error).rstrip('.')}. Try its full "
            "path, or a plain name such as my-course."
        ) from error


def _here() -> Path:
    try:
        return Path.cwd()
    except OSError as error:
        raise LaunchError(
            "The folder that you are in no longer exists. Go to another with cd, and "
            "try again."
        ) from error
