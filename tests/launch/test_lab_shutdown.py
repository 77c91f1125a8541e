"""No request leaves a thread behind that would keep `lab` from exiting."""

import asyncio
import threading
from contextlib import closing, suppress

import pytest
from anyio import to_thread

from epicourse._launch import lab


async def ends_as_the_server_stops():
    pass


async def is_still_running():
    await asyncio.Event().wait()


async def shrugs_off_one_cancellation():
    with suppress(asyncio.CancelledError):
        await is_still_running()
    await is_still_running()


@pytest.mark.parametrize(
    "rest", [ends_as_the_server_stops, is_still_running, shrugs_off_one_cancellation]
)
def test_a_request_s_worker_thread_is_released(rest):
    workers = []

    async def request():
        workers.append(await to_thread.run_sync(threading.current_thread))
        loop.stop()
        await rest()

    def serve():
        handling = loop.create_task(request())
        loop.run_forever()
        loop.run_until_complete(lab._end_requests())
        return handling

    with closing(asyncio.new_event_loop()) as loop:
        # A daemon's threads are daemons, so that a failure here cannot hang pytest.
        server = threading.Thread(target=serve, daemon=True)
        server.start()
        server.join()
    [worker] = workers
    worker.join(10)
    assert not worker.is_alive()
