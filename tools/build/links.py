"""Binder links, made from `Repository` in pyproject.toml."""

import re
import tomllib
from pathlib import Path
from urllib.parse import quote

from epicourse._launch.course import INDEX
from epicourse._launch.own.extension import ROUTE

_BLOCK = re.compile(r"(?<=<!-- launch links -->\n).*?(?=<!-- end -->)", re.DOTALL)


def repository_address(root: Path) -> str | None:
    project = tomllib.loads((root / "pyproject.toml").read_text(encoding="utf-8"))
    address: str | None = project["project"].get("urls", {}).get("Repository")
    return address


def notebook_view(name: str) -> str:
    """The way into the student's own copy of a notebook, from a server's address."""
    return f"{ROUTE}/{name}"


def with_launch_links(root: Path) -> str:
    repository = repository_address(root)
    links = _links(repository) if repository else ""
    readme = (root / "README.md").read_text(encoding="utf-8")
    return _BLOCK.sub(lambda _: links, readme)


def binder_address(repository: str, view: str) -> str:
    if not re.fullmatch(r"https://[\w.-]+(:\d+)?(/[\w.~-]+)+/?", repository):
        raise ValueError(
            f"Repository cannot be {repository!r}. Try the https address that you "
            "would give to `git clone`."
        )
    host, path = repository.removeprefix("https://").rstrip("/").split("/", 1)
    source = f"git/{quote(repository, safe='')}"
    if host == "github.com":
        source = f"gh/{path.removesuffix('.git')}"
    return f"https://mybinder.org/v2/{source}/HEAD?urlpath={quote(view, safe='')}"


def _links(repository: str) -> str:
    views = {
        "work through the course": notebook_view(INDEX),
        "open the lecture view": f"voila/render/{INDEX}",
    }
    links = [f"[{a}]({binder_address(repository, v)})" for a, v in views.items()]
    return f"With nothing to install, {' or '.join(links)} on Binder.\n"
