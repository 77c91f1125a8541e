"""Stop a student's function that never ends, and leave the kernel as it was.

A trace function looks between the student's lines. It needs no signal and no second
thread, so it works on any system and any thread, and never breaks into a library.
"""

import dis
import io
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout
from time import monotonic, thread_time
from types import FrameType
from typing import Any

import psutil

MOST_SECONDS = 3.0
MOST_MEGABYTES = 300
MOST_PRINTED = 2000
_LOOK_EVERY = 0.005
# In Python 3.11, `while True: pass` on one line is this, and reports no lines.
_JUMP_TO_ITSELF = bytes([dis.opmap["JUMP_BACKWARD"], 1])
_LIBRARIES = sys.stdlib_module_names | {"epicourse"}


def is_students(frame: FrameType) -> bool:
    package = str(frame.f_globals.get("__name__")).partition(".")[0]
    return package not in _LIBRARIES and "-packages" not in frame.f_code.co_filename


class Stopped(BaseException):
    """Not an Exception, so that `except Exception` in the loop lets it through."""

    def __init__(self, watch: "Watch", frame: FrameType) -> None:
        self._watch, self._frame = watch, frame

    def __del__(self) -> None:
        # Python drops a trace function that raises. If a bare `except:` has swallowed
        # this, the loop is still running, and must be stopped again.
        self._watch.resume(self._frame)


class Watch:
    """While it is entered, raises Stopped past a limit. `overrun` then says which."""

    def __init__(self) -> None:
        self.overrun = ""
        self._thread: int | None = None

    def __enter__(self) -> None:
        self._process = psutil.Process()
        self._memory = self._process.memory_info().rss
        self._began, self._worked = monotonic(), thread_time()
        self._next_look = self._began + _LOOK_EVERY
        self._thread, self._debugger = threading.get_ident(), sys.gettrace()
        sys.settrace(self._on_call)

    def __exit__(self, *_: object) -> None:
        self._thread = None
        sys.settrace(self._debugger)

    def resume(self, frame: FrameType) -> None:
        if self._thread == threading.get_ident():
            frame.f_trace = self._on_line
            sys.settrace(self._on_call)

    def _on_call(self, frame: FrameType, event: str, argument: object) -> Any:
        if not is_students(frame):
            return None
        if _JUMP_TO_ITSELF in frame.f_code.co_code:
            frame.f_trace_opcodes = True
        return self._on_line

    def _on_line(self, frame: FrameType, event: str, argument: object) -> None:
        if monotonic() > self._next_look and event in ("line", "opcode"):
            self.overrun = self.overrun or self._limit_passed()
            if self.overrun:
                raise Stopped(self, frame)
            self._next_look = monotonic() + _LOOK_EVERY

    def _limit_passed(self) -> str:
        if self._process.memory_info().rss - self._memory > MOST_MEGABYTES * 1e6:
            return f"had taken over {MOST_MEGABYTES} MB of memory"
        # Count work and not the clock, which a busy machine would stretch. Only a
        # function that does next to no work, as in a loop that sleeps, goes by that.
        worked, waited = thread_time() - self._worked, monotonic() - self._began
        asleep = waited > 3 * MOST_SECONDS and worked < waited / 20
        if worked > MOST_SECONDS or asleep:
            return f"was still running after {waited:.0f} seconds"
        return ""


class _Rationed(io.TextIOBase):
    def __init__(self, allowance: int) -> None:
        self._stream, self._left = sys.stdout, allowance
        self.thread: int | None = threading.get_ident()

    def write(self, text: str) -> int:
        if threading.get_ident() != self.thread:
            return self._stream.write(text)
        if self._left > 0:
            cut = "\n[The rest is left out.]\n" * (len(text) >= self._left)
            self._stream.write(text[: self._left] + cut)
            self._left -= len(text)
        return len(text)

    def flush(self) -> None:
        if self._left > 0 and self.thread is not None:
            self._stream.flush()


@contextmanager
def printing_at_most(characters: int) -> Iterator[None]:
    """An endless loop that prints would otherwise freeze the page."""
    with redirect_stdout(_Rationed(characters)) as rationed:
        try:
            yield
        finally:
            rationed.thread = None
