"""A lecture page's kernel lives as long as its page, whatever else the server runs."""

from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Any

from jupyter_core.utils import ensure_async
from tornado.ioloop import PeriodicCallback
from traitlets import Float
from traitlets.config import Configurable

# Absence is counted in rounds, not read from a clock, so a laptop's sleep is not held
# against its pages.
ROUNDS = 20


@dataclass
class Visit:
    loading: bool = True
    left: bool = False
    missed_rounds: int = 0


class OpenPages(Configurable):
    """Ends a page's kernel when it is left, or some time after it has vanished."""

    patience = Float(600, help="Seconds to wait for a lost page.").tag(config=True)

    def __init__(self, kernels: Any, **options: Any) -> None:
        super().__init__(**options)
        self._kernels = kernels
        self._visits: dict[str, Visit] = {}
        self._rounds = PeriodicCallback(self.end_lost, 1000 * self.patience / ROUNDS)

    def add(self, kernel_id: str, visit: Visit) -> None:
        self._visits[kernel_id] = visit
        # A restarted kernel has no widgets. Left dead, it is noticed by the page.
        kernel = self._kernels.get_kernel(kernel_id)
        kernel.stop_restarter()
        kernel.autorestart = False
        self._used(kernel_id)
        if not self._rounds.is_running():
            self._rounds.start()

    async def hear(self, kernel_id: str, *, used: bool) -> bool:
        """Note that a page is open, and tell whether it still has its kernel."""
        if kernel_id not in self._kernels:
            return False
        if visit := self._visits.get(kernel_id):
            visit.missed_rounds = 0
            if used:
                self._used(kernel_id)
        return bool(await ensure_async(self._kernels.get_kernel(kernel_id).is_alive()))

    def _used(self, kernel_id: str) -> None:
        """A host may end idle kernels. Reading is use, but merely being open is not."""
        self._kernels.get_kernel(kernel_id).last_activity = datetime.now(UTC)

    async def leave(self, kernel_id: str) -> None:
        """Voilà logs a crash if a kernel ends under it, so a page loads first."""
        if visit := self._visits.get(kernel_id):
            visit.left = True
            if not visit.loading:
                await self._end(kernel_id)

    async def end_lost(self) -> None:
        for kernel_id, visit in list(self._visits.items()):
            if kernel_id not in self._kernels:
                self._visits.pop(kernel_id, None)
            elif not visit.left and (visit.loading or self._is_connected(kernel_id)):
                visit.missed_rounds = 0
            elif visit.missed_rounds < ROUNDS:
                visit.missed_rounds += 1
            else:
                await self._end(kernel_id)

    def _is_connected(self, kernel_id: str) -> bool:
        return bool(self._kernels.kernel_model(kernel_id)["connections"])

    async def _end(self, kernel_id: str) -> None:
        if self._visits.pop(kernel_id, None) and kernel_id in self._kernels:
            await ensure_async(self._kernels.shutdown_kernel(kernel_id))
