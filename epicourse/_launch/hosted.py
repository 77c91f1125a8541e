"""A Jupyter server extension that shows the course's notebooks as lectures.

Every other notebook gets the host's own Voilà, with the host's own settings.
"""

import copy
import json
import re
from pathlib import Path
from typing import Any

from jupyter_core.utils import ensure_async
from jupyter_server.serverapp import ServerApp
from jupyter_server.utils import url_path_join
from tornado.web import HTTPError
from traitlets.config import Config
from voila.configuration import VoilaConfiguration
from voila.paths import collect_template_paths
from voila.server_extension import load_config_file
from voila.utils import get_server_root_dir

from epicourse._launch import lecture
from epicourse._launch.open_pages import OpenPages

_IMPORTS_THE_COURSE = re.compile(r"^\s*(from|import) (.*, *)?epicourse\b", re.MULTILINE)


def uses_the_course(notebook: str) -> bool:
    try:
        cells = json.loads(notebook)["cells"]
        code = ["".join(c["source"]) for c in cells if c["cell_type"] == "code"]
    except (ValueError, LookupError, TypeError):
        return False
    return any(map(_IMPORTS_THE_COURSE.search, code))


class Page(lecture.Page):
    def initialize(self, **options: Any) -> None:
        super().initialize(**options)
        self._page_settings = options["page_settings"]

    async def claim(self, path: str) -> bool:
        voila: VoilaConfiguration = copy.copy(self.voila_configuration)
        if voila.template != lecture.TEMPLATE and not await self._is_ours(path):
            return False
        voila.template, voila.progressive_rendering = lecture.TEMPLATE, False
        self.voila_configuration: VoilaConfiguration = voila
        self.template_paths = _template_paths(voila)
        self.traitlet_config = self._page_settings
        return True

    async def _is_ours(self, path: str) -> bool:
        if not path.endswith(".ipynb"):
            return False
        try:
            file = await ensure_async(
                self.contents_manager.get(path, type="file", format="text")
            )
        except HTTPError:  # Voilà will meet this too, and has a page for it
            return False
        return uses_the_course(file["content"])


def _template_paths(voila: VoilaConfiguration) -> Any:
    return collect_template_paths(["voila", "nbconvert"], voila.template)


def _jupyter_server_extension_points() -> list[dict[str, str]]:
    return [{"module": __name__}]


def _load_jupyter_server_extension(server: ServerApp) -> None:
    """Extensions load in alphabetical order, so these routes come before Voilà's."""
    extensions = server.jpserver_extensions
    if not (extensions.get("voila.server_extension") or extensions.get("voila")):
        return
    voila = VoilaConfiguration(parent=server)
    voila.update_config(load_config_file() or Config())
    settings = server.web_app.settings
    # Tornado has one limit for all sockets, and uploads come from JupyterLab too.
    settings.setdefault("websocket_max_message_size", lecture.LARGEST_MESSAGE)
    open_pages = OpenPages(server.kernel_manager, parent=server)
    page = {
        "config": server.config,
        "template_paths": _template_paths(voila),
        "voila_configuration": voila,
        "page_settings": lecture.with_page_settings(server.config),
        "open_pages": open_pages,
    }
    files = {
        "allowlist": voila.file_allowlist,
        "denylist": voila.file_denylist,
        "path": str(Path(get_server_root_dir(settings)).expanduser()),
    }
    routes = [
        ("/voila/render/(.*)", Page, page),
        ("/voila/files/(.*)", lecture.Files, files),
        (lecture.STILL_OPEN_ROUTE, lecture.StillOpen, {"open_pages": open_pages}),
    ]
    server.web_app.add_handlers(
        ".*$", [(url_path_join(server.base_url, path), *rest) for path, *rest in routes]
    )
