"""The `epicourse` command."""

import argparse
import sys
from collections.abc import Sequence
from pathlib import Path

from epicourse._launch import LaunchError, course, updates
from epicourse.models.errors import DataError

__all__ = ["main"]


def main(arguments: Sequence[str] | None = None) -> int:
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
        epilog="Outside a clone or a copy of the course, lab and present first copy "
        f"it to ./{course.DEFAULT_FOLDER}. They never overwrite a file.",
    )
    commands = parser.add_subparsers(required=True, metavar="{lab,present,data}")
    lab = commands.add_parser("lab", help="work through the course in JupyterLab")
    lab.add_argument(
        "folder",
        nargs="?",
        metavar="FOLDER",
        help="where to keep your copy of the course (default: the clone or copy that "
        f"you are in, or else ./{course.DEFAULT_FOLDER})",
    )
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
    folder = course.nearest(Path.cwd())
    if options.folder:
        folder = Path(options.folder).expanduser().resolve()
    _copy(folder)
    lab.serve(folder, port, browser=not options.no_browser)


def _present(options: argparse.Namespace) -> None:
    folder = course.nearest(Path.cwd())
    page = course.find_lesson(options.lesson, folder)

    from epicourse._launch import present, serving

    port = serving.choose_port(options.port, present.USUAL_PORT)
    if page.is_relative_to(folder):
        _copy(folder)
    if not page.is_file():
        raise LaunchError(
            f"{page} is missing. Restore it with git, or run `python run.py build`."
        )
    present.serve(page, port, browser=not options.no_browser)


def _data(options: argparse.Namespace) -> None:
    from epicourse.evidence import _download

    _download.fetch()
    print(_download.folder())


def _copy(folder: Path) -> None:
    added, kept = course.copy_to(folder)
    if added:
        print(f"Copied {len(added)} of the course's files to {folder}")
    if kept:
        print("Kept your versions of", ", ".join(path.as_posix() for path in kept))
    if newer := updates.outdated(folder, kept):
        print(
            "The package has newer versions of", ", ".join(p.as_posix() for p in newer)
        )
        print(
            "To get one, move your notebook and its .py twin out of the folder, and "
            "run this again. To look first, run: epicourse lab ANOTHER_FOLDER"
        )
