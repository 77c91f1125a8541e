"""The lecture view: Voilà, with kernels kept ready for this page and the next."""

import asyncio
import itertools
import math
import os
import secrets
import time
from datetime import UTC, datetime
from pathlib import Path
from typing import Any
from urllib.parse import quote

import nbformat
from jupyter_core.utils import run_sync
from jupyter_server.services.kernels.kernelmanager import AsyncMappingKernelManager
from jupyter_server.services.kernels.websocket import KernelWebsocketHandler
from tornado.ioloop import IOLoop
from tornado.web import RequestHandler
from voila.app import Voila
from voila.request_info_handler import RequestInfoSocketHandler
from voila.static_file_handler import AllowListFileHandler
from voila.tornado.handler import TornadoVoilaHandler
from voila.tornado.kernel_websocket_handler import VoilaKernelWebsocketHandler

from epicourse._launch import course, guests, lecture, serving
from epicourse._launch.open_pages import OpenPages

USUAL_PORT = 8866
_LULL_SECONDS, _LONGEST_CELL_SECONDS = 1.5, 10


def serve(page: Path, port: int, *, browser: bool) -> None:
    with serving.settings() as config:
        config.Voila.log_level = "ERROR"
        config.Voila.tornado_settings = {
            "allow_remote_access": False,
            "websocket_max_message_size": lecture.LARGEST_MESSAGE,
        }
        config.VoilaConfiguration.preheat_kernel = True
        config.VoilaConfiguration.multi_kernel_manager_class = Kernels
        # Voilà would start every notebook in the folder, all at once.
        config.VoilaKernelManager.preheat_denylist = [".*"]
        # It would also replace a used kernel on a timer, while the page still loads.
        config.VoilaConfiguration.default_pool_size = 0
        # A warm kernel that is restarted has lost the widgets of its page.
        config.KernelManager.autorestart = False
        presenter = Presenter(page, browser, config=lecture.with_page_settings(config))
        presenter.initialize(serving.location("Voila", page.parent, port))
        presenter.start()


class Kernels(AsyncMappingKernelManager):
    def quiet_seconds(self) -> float:
        """The time since any kernel last started or spoke."""
        now = datetime.now(UTC)
        kernels: Any = map(self.get_kernel, self.list_kernel_ids())
        # Asking a kernel that is still starting for its last activity raises an error.
        heard = [
            kernel.last_activity if kernel.trait_has_value("last_activity") else now
            for kernel in kernels
        ]
        return (now - max(heard)).total_seconds() if heard else math.inf


class Presenter(Voila):
    def __init__(self, page: Path, browser: bool, **options: Any) -> None:
        super().__init__(**options)
        self._first, self._browser = page.name, browser
        self._path = f"/voila/render/{quote(page.name)}"
        self._pages = course.pages(page.parent)
        self._latest, self._moved = page.name, asyncio.Event()
        self._last_request = -math.inf
        self._stopping = False

    def init_settings(self) -> Any:
        """The secret is set here, where none of the user's own settings can undo it."""
        self.token, self.identity_provider_class = secrets.token_hex(24), guests.Door
        settings = super().init_settings()
        self.identity_provider.public = guests.public_pages(Path(self.root_dir))
        # Jupyter's own error pages need files that Voilà does not serve.
        return settings | {"jinja2_env": settings["voila_jinja2_env"]}

    def init_handlers(self) -> list[Any]:
        pages = {"open_pages": OpenPages(self.kernel_manager, parent=self)}
        routes: list[Any] = [
            ("/", guests.Home, {"first": self._first}),
            (lecture.STILL_OPEN_ROUTE, lecture.StillOpen, pages),
        ]
        for path, handler, *options in super().init_handlers():
            if handler is TornadoVoilaHandler:
                handler, options = guests.Page, [options[0] | pages]
            elif handler is AllowListFileHandler:
                handler = lecture.Files
            elif handler is VoilaKernelWebsocketHandler:
                # Voilà's hangs the server when a picture meets a replaced socket.
                handler = KernelWebsocketHandler
            elif handler is RequestInfoSocketHandler:
                # It tells a warm kernel its page's address, and asks for no token.
                hidden = f"/{secrets.token_hex(24)}"
                path, os.environ["VOILA_WS_BASE_URL"] = hidden + path, hidden + "/"
            routes.append((path, handler, *options))
        return routes

    def listen(self) -> None:
        self.app.settings["log_function"] = self._answered
        IOLoop.current().add_callback(self._warm_up)
        serving.on_interrupt(IOLoop.current().stop)
        super().listen()

    def _answered(self, handler: RequestHandler) -> None:
        """Follow the presenter. Tornado calls this at the end of every request."""
        if not isinstance(handler, lecture.StillOpen):
            self._last_request = time.monotonic()
        if not isinstance(handler, guests.Page) or not handler.kernel_id:
            return
        if (name := handler.path_args[0]) in (self._first, *self._pages):
            self._latest = name
            self._moved.set()

    def _wanted(self) -> list[str]:
        """A kernel for every lesson would not fit in a gigabyte."""
        after = dict(itertools.pairwise(self._pages)).get(self._latest)
        return [after, self._latest] if after else [self._latest]

    async def _warm_up(self) -> None:
        """One page at a time, in lulls, so that they do not slow a page in use."""
        await self._warm(self._first)
        address = f"http://{serving.HOST}:{self.port}{self._path}?token={self.token}"
        serving.announce(address, browser=self._browser)
        while True:
            self._moved.clear()
            for name in self.kernel_manager._pools.keys() - self._wanted():
                await self._cool(name)
            for name in self._wanted():
                if await self._lull():
                    await self._warm(name)
            await self._moved.wait()

    async def _lull(self) -> bool:
        """Wait for a quiet moment. False if the presenter moves on before one comes.

        A page that is loading first asks for its scripts, and then talks to its kernel.
        """
        start = time.monotonic()
        while not self._moved.is_set():
            unasked = time.monotonic() - max(start, self._last_request)
            if min(unasked, self.kernel_manager.quiet_seconds()) >= _LULL_SECONDS:
                return True
            await asyncio.sleep(0.2)
        return False

    async def _cool(self, name: str) -> None:
        """End a page's waiting kernel, once it has finished the cell that it is on."""
        kernels = self.kernel_manager
        pool = kernels._pools.get(name, [])
        for starting in pool[:1]:
            await asyncio.wait([starting])
            if starting not in pool or self._stopping:  # a visitor has taken it
                return
            pool.remove(starting)
            waiting = starting.result()
            waiting["renderer"].stop_generator = True
            await asyncio.wait([waiting["task"]], timeout=_LONGEST_CELL_SECONDS)
            await kernels.shutdown_kernel(waiting["kernel_id"], now=True)

    async def _warm(self, name: str) -> None:
        """Start a kernel for a page, and return once a visitor would be given it."""
        kernels = self.kernel_manager
        # A notebook that fails in Voilà's pool breaks the shutdown of every kernel.
        if self._stopping or not _opens(Path(self.root_dir, name)):
            return
        kernels.kernel_pools_config[name] = {"pool_size": 1}
        kernels.fill_if_needed(delay=0, notebook_name=name)
        del kernels.kernel_pools_config[name]
        await asyncio.wait(kernels._pools[name])

    def stop(self) -> None:
        self._stopping = True
        run_sync(self.kernel_manager.shutdown_all)(now=True)


def _opens(notebook: Path) -> bool:
    try:
        nbformat.read(notebook, as_version=4)
    except (OSError, ValueError, nbformat.ValidationError):
        print(f"{notebook} is damaged. Restore it, or delete it to get a new copy.")
        return False
    return True
