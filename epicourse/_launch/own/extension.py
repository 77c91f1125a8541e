"""A Jupyter server extension: saves that reopen well, and a link to one's own folder.

`epicourse/open` makes or updates the folder, tells any news, and leads into it.
"""

import asyncio
from html import escape
from pathlib import Path
from typing import Any
from urllib.parse import quote

from jupyter_server.base.handlers import JupyterHandler
from jupyter_server.utils import url_path_join
from tornado import web

from epicourse._launch import LaunchError, course
from epicourse._launch.card import card
from epicourse._launch.own import notebook, updates
from epicourse._launch.own.folder import Note
from epicourse._launch.own.saves import Saves

ROUTE = "epicourse/open"
UNTOLD = "epicourse_untold"  # a setting: notes from before the server started


def _load_jupyter_server_extension(server: Any) -> None:
    route = url_path_join(server.base_url, ROUTE) + "(?:/(.*))?"
    server.web_app.add_handlers(".*$", [(route, Open, {"turn": asyncio.Lock()})])

    def watch_saves() -> None:
        saves = Saves(Path(server.root_dir))
        server.contents_manager.register_pre_save_hook(saves.before)
        server.contents_manager.register_post_save_hook(saves.after)

    # Jupytext replaces the contents manager as it loads, which may be after this.
    server.io_loop.add_callback(watch_saves)


class Open(JupyterHandler):
    def initialize(self, turn: asyncio.Lock) -> None:
        self._turn = turn

    @web.authenticated
    async def get(self, page: str | None) -> None:
        root = Path(self.settings["server_root_dir"]).expanduser().resolve()
        folder = root if course.is_copy(root) else root / course.DEFAULT_FOLDER
        try:
            pulled = self._pulled(root)
            async with self._turn:
                notes = self.settings.pop(UNTOLD, None) or await asyncio.to_thread(
                    updates.update, folder, pulled
                )
        except LaunchError as error:
            self.set_status(400)
            self._show("The course cannot be opened", f"<p>{escape(str(error))}</p>")
            return
        tree = url_path_join(self.base_url, "lab/tree", *folder.relative_to(root).parts)
        onward = f"{tree}/{quote(notebook.own_name(page or course.INDEX))}"
        if news := [_told(note, tree) for note in notes if not note.routine]:
            link = f'<p><a href="{escape(onward)}"><b>Go on to the course</b></a></p>'
            self._show("News about your notebooks", "".join([*news, link]))
        else:
            self.redirect(onward)

    def _pulled(self, root: Path) -> Path | None:
        if not (name := self.get_argument("from", "")):
            return None
        pulled = (root / name).resolve()
        if not (pulled.is_relative_to(root) and course.is_clone(pulled)):
            raise LaunchError(
                f"There is no clone of the course in {name!r}. In the link, from= "
                "should name the same folder as targetPath=."
            )
        return pulled

    def _show(self, title: str, body: str) -> None:
        self.set_header("Cache-Control", "no-store")
        self.finish(card(f"<h1>{title}</h1>{body}", title))


def _told(note: Note, tree: str) -> str:
    links = (
        f'<li><a href="{escape(tree)}/{quote(name)}">{escape(name)}</a></li>'
        for name in note.files
    )
    files = f"<ul>{''.join(links)}</ul>" if note.files else ""
    return f"<p>{escape(note.text)}</p>{files}"
