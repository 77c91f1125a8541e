"""What git knows of a clone: the course as it was pulled, and what its user changed."""

import subprocess
from collections.abc import Iterator
from functools import cached_property
from pathlib import Path

from epicourse._launch.course import FOLDERS


class History:
    """Only reads. With no git, or no repository, it knows nothing."""

    def __init__(self, clone: Path) -> None:
        self._clone = clone

    @cached_property
    def pulled(self) -> str:
        """The newest commit here that came from the course, or is being merged."""
        for question in (
            ("rev-parse", "--verify", "MERGE_HEAD"),
            ("merge-base", "HEAD", "@{upstream}"),
            ("rev-parse", "--verify", "HEAD"),
        ):
            if answer := self._lines(*question):
                return answer[0]
        return ""

    def file(self, commit: str, name: str) -> bytes:
        return self._ask("cat-file", "blob", f"{commit}:{name}")

    def edited(self) -> list[str]:
        return self._lines("diff", "--name-only", "HEAD", "--", *FOLDERS)

    def added(self) -> list[str]:
        untracked = "ls-files", "--others", "--exclude-standard"
        return self._lines(*untracked, "--", ":(glob)*", *FOLDERS)

    def put_away(self) -> Iterator[tuple[str, str]]:
        """Each commit and file name in a stash, or last changed by a local commit."""
        names = "--name-only", "--no-renames"
        for stash in self._lines("stash", "list", "--format=%H"):
            for name in self._lines("diff", *names, f"{stash}^", stash):
                yield stash, name
            untracked = f"{stash}^3"
            for name in self._lines("ls-tree", "-r", "--name-only", untracked):
                yield untracked, name
        latest: dict[str, str] = {}
        for commit in self._lines("rev-list", "--no-merges", f"{self.pulled}..HEAD"):
            for name in self._lines("diff", *names, f"{commit}^", commit):
                latest.setdefault(name, commit)
        yield from ((commit, name) for name, commit in latest.items())

    def _lines(self, *question: str) -> list[str]:
        return self._ask(*question).decode(errors="replace").splitlines()

    def _ask(self, *question: str) -> bytes:
        if not (self._clone / ".git").exists():
            return b""
        command = ["git", "-c", "core.quotePath=false", *question]
        try:
            answer = subprocess.run(command, cwd=self._clone, capture_output=True)
        except FileNotFoundError:
            return b""
        return b"" if answer.returncode else answer.stdout
