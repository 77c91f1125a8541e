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
    missed_rounds: int = 0


class OpenPages(Configurable):
    """A page that is left ends its own kernel. This ends those of pages that vanish."""

    patience = Float(600, help="Seconds to wait for a lost page.").tag(config=True)

    def __init__(self, kernels: Any, **options: Any) -> None:
        super().__init__(**options)
        self._kernels = kernels
        self._visits: dict[str, Visit] = {}
        self._rounds = PeriodicCallback(self.end_lost, 1000 * self.patience / ROUNDS)

    def add(self, kernel_id: str, visit: Visit) -> None:
        self._visits[kernel_id] = visit
        # A restarted kernel has no widgets. Left dead, it is noticed by the page.
        self._kernels.get_kernel(kernel_id).stop_restarter()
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
        """A host may end idle kernels. Reading a page is use, but leaving it is not."""
        self._kernels.get_kernel(kernel_id).last_activity = datetime.now(UTC)

    async def end_lost(self) -> None:
        for kernel_id, visit in list(self._visits.items()):
            if kernel_id not in self._kernels:
                self._visits.pop(kernel_id, None)
            elif visit.loading or self._kernels.kernel_model(kernel_id)["connections"]:
                visit.missed_rounds = 0
            elif visit.missed_rounds < ROUNDS:
                visit.missed_rounds += 1
            else:
                await self.end(kernel_id)

    async def end(self, kernel_id: str) -> None:
        if self._visits.pop(kernel_id, None) and kernel_id in self._kernels:
            await ensure_async(self._kernels.shutdown_kernel(kernel_id, now=True))
