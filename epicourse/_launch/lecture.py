"""The lecture view's settings and requests, under `present` and in Jupyter's server."""

import copy
import re
from collections.abc import Callable
from html import escape
from typing import Any
from urllib.parse import parse_qsl, urlencode

from jupyter_core.utils import ensure_async
from jupyter_server.auth.decorator import authorized
from jupyter_server.base.handlers import APIHandler, JupyterHandler
from tornado import web
from traitlets.config import Config
from voila.static_file_handler import AllowListFileHandler
from voila.tornado.handler import TornadoVoilaHandler

from epicourse._launch.card import card
from epicourse._launch.open_pages import OpenPages, Visit

TEMPLATE = "epicourse"
HIDDEN_TAGS = {"exercise", "walkthrough"}
# Past this an upload drops the connection, before the reader can refuse it.
LARGEST_MESSAGE = 10**9
STILL_OPEN_ROUTE = r"/voila/api/epicourse/open/(?P<kernel_id>[\w-]+)"


def with_page_settings(config: Config) -> Config:
    """A copy, since JupyterLab's exports would obey these settings too."""
    ours = copy.deepcopy(config)
    ours.TagRemovePreprocessor.enabled = True
    ours.TagRemovePreprocessor.remove_cell_tags = HIDDEN_TAGS
    ours.VoilaExecutor.cell_error_instruction = (
        "Open this lesson in JupyterLab and run it to see the error."
    )
    return ours


class Page(TornadoVoilaHandler):
    """Voilà's page, started only from this site, and with its kernel looked after."""

    def initialize(self, *, open_pages: OpenPages, **options: Any) -> None:
        super().initialize(**options)
        self._open_pages, self._visit = open_pages, Visit()
        self.kernel_id: str | None = None
        self._ours = False

    async def claim(self, path: str) -> bool:
        """Whether this notebook is shown as a lecture. If not, it is left to Voilà."""
        return True

    @web.authenticated
    async def get(self, path: str) -> None:
        self._ours = await self.claim(path)
        if not self._ours:
            await super().get(path)
        elif self.request.headers.get("Sec-Fetch-Site") == "cross-site":
            self._ask_again_from_here()
        elif not re.fullmatch(r"[\w .()-]*", theme := self.get_argument("theme", "")):
            self.set_status(400)  # Voilà would put it in the page as markup
            self.finish(card(f"There is no theme {escape(theme)}. Try light or dark."))
        else:
            await self._show(path)

    async def _show(self, path: str) -> None:
        try:
            await super().get(path)
        finally:
            self._visit.loading = False
            if self.kernel_id and self._visit.left:
                await self._open_pages.leave(self.kernel_id)

    def on_connection_close(self) -> None:
        self._visit.left = True  # half a page can never come alive
        super().on_connection_close()

    def _ask_again_from_here(self) -> None:
        """A launch link proves itself by its token. Any other link needs a click."""
        query = [pair for pair in parse_qsl(self.request.query) if pair[0] != "token"]
        name = self.request.path.rpartition("/")[2]
        address = f"./{name}?{urlencode(query)}".removesuffix("?")
        script = "document.links[0].hash = location.hash;"
        if self.token_authenticated:
            script += "location.replace(document.links[0].href);"
        else:
            self.set_status(403)
        self.set_header("Cache-Control", "no-store")
        self.finish(
            card(
                "<p>A link on another site has brought you to this lesson.</p>"
                f'<p><a href="{escape(address)}" autofocus>Open the lesson</a></p>'
                f"<script>{script}</script>"
            )
        )

    @property
    def kernel_manager(self) -> Any:
        kernels = super().kernel_manager
        return _Telling(kernels, self.given_kernel) if self._ours else kernels

    def given_kernel(self, kernel_id: str) -> None:
        self.kernel_id = kernel_id
        self._open_pages.add(kernel_id, self._visit)


class _Telling:
    """A kernel manager that tells which kernel Voilà takes, as Voilà does not."""

    def __init__(self, kernels: Any, tell: Callable[[str], None]) -> None:
        self._kernels, self._tell = kernels, tell

    def __getattr__(self, name: str) -> Any:
        return getattr(self._kernels, name)

    async def start_kernel(self, **options: Any) -> str:
        kernel_id: str = await ensure_async(self._kernels.start_kernel(**options))
        self._tell(kernel_id)
        return kernel_id

    async def get_rendered_notebook(self, **options: Any) -> tuple[Any, Any, str]:
        task, cells, kernel_id = await self._kernels.get_rendered_notebook(**options)
        self._tell(kernel_id)
        return task, cells, kernel_id


class StillOpen(APIHandler):
    """A page calls every few seconds, and as it is left. 410: its kernel is gone."""

    auth_resource = "kernels"

    def initialize(self, open_pages: OpenPages) -> None:
        self._open_pages = open_pages

    @web.authenticated
    @authorized
    async def post(self, kernel_id: str) -> None:
        if self.get_argument("left", "") == "true":
            await self._open_pages.leave(kernel_id)
        used = self._track_activity = self.get_argument("used", "") == "true"
        alive = await self._open_pages.hear(kernel_id, used=used)
        self.set_status(204 if alive else 410)
        self.finish()


class Files(JupyterHandler, AllowListFileHandler):
    """Voilà serves a folder's pictures to anyone. This first asks who is there."""

    @web.authenticated
    async def get(self, path: str, include_body: bool = True) -> None:
        await AllowListFileHandler.get(self, path, include_body)
