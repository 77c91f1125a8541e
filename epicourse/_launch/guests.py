"""Who may see what under `present`.

Whoever has the printed secret may open anything in the folder. A guest may open the
course's own pages, and use the kernels that those were given.
"""

import secrets
from pathlib import Path
from typing import Any
from urllib.parse import quote

from jupyter_server.auth import IdentityProvider, User
from jupyter_server.base.handlers import JupyterHandler
from jupyter_server.services.kernels.handlers import KernelHandler
from jupyter_server.services.kernels.websocket import KernelWebsocketHandler
from tornado import web
from voila.shutdown_kernel_handler import VoilaShutdownKernelHandler

from epicourse._launch import course, lecture
from epicourse._launch.card import card

_KERNEL_ROUTES = (
    KernelHandler,
    KernelWebsocketHandler,
    VoilaShutdownKernelHandler,
    lecture.StillOpen,
)


def public_pages(folder: Path) -> set[str]:
    """The solutions have the lessons' names, and anyone's folder may have an index."""
    if folder.name != "lessons" or not (folder / "01_sir.ipynb").is_file():
        return set()
    return {*course.pages(course.original() / "lessons")}


class Door(IdentityProvider):
    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        self.public: set[str] = set()
        self._visitors: dict[str, str] = {}

    async def get_user(self, handler: web.RequestHandler) -> User | None:
        if user := await self._get_user(handler):
            return user
        return User("guest") if self._admits_a_guest(handler) else None

    def _admits_a_guest(self, handler: web.RequestHandler) -> bool:
        if isinstance(handler, Home):
            return handler.first in self.public
        if isinstance(handler, Page):
            return handler.path_args[0] in self.public
        if isinstance(handler, _KERNEL_ROUTES):
            kernel_id = handler.path_kwargs.get("kernel_id") or handler.path_args[0]
            visitor = handler.get_cookie(self._visitor_cookie(handler), "")
            return self._visitors.get(kernel_id) == visitor
        return False

    def hand_over(self, kernel_id: str, page: web.RequestHandler) -> None:
        """A kernel's id is no secret, since it stands on the kernel's command line."""
        cookie = self._visitor_cookie(page)
        visitor = page.get_cookie(cookie) or secrets.token_hex(24)
        page.set_cookie(cookie, visitor, httponly=True, samesite="Lax")
        self._visitors[kernel_id] = visitor

    def _visitor_cookie(self, handler: web.RequestHandler) -> str:
        return f"visitor-{self.get_cookie_name(handler)}"

    def get_handlers(self) -> list[tuple[str, object]]:
        return [("/login", _Refusal)]


class Page(lecture.Page):
    def given_kernel(self, kernel_id: str) -> None:
        super().given_kernel(kernel_id)
        self.identity_provider.hand_over(kernel_id, self)


class Home(JupyterHandler):
    def initialize(self, first: str) -> None:
        self.first = first

    @web.authenticated
    def get(self) -> None:
        address = f"/voila/render/{quote(self.first)}?{self.request.query}"
        self.redirect(address.removesuffix("?"))


class _Refusal(web.RequestHandler):
    def get(self) -> None:
        self.set_status(403)
        self.finish(
            card(
                "<h1>This page is private</h1><p>Only the course's own lessons are "
                "open to everyone. To see anything else, first open the whole address "
                "that <code>epicourse present</code> printed, with its token.</p>"
            )
        )
