"""A function that never ends is stopped, a slow one is not, and the kernel lives."""

import itertools
import math
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import pytest
from jupyter_client.manager import start_new_kernel

from epicourse.feedback import Outcome, Workbook, _limits


def check(answer):
    return Workbook("01_sir").check("final_size", answer)


def final_size(r0, rounds=500):
    z = 1.0
    for _ in range(rounds):
        z = 1 - math.exp(-r0 * z)
    return z


def never_settles(r0):
    z, guess = 1.0, 0.5
    while abs(z - guess) > 1e-9:
        z = 1 - math.exp(-r0 * guess)


def catches_exceptions(r0):
    while True:
        try:
            never_settles(r0)
        except Exception:
            continue


def catches_everything(r0):
    while True:
        try:
            never_settles(r0)
        except:  # noqa: E722
            continue


def catches_and_returns(r0):
    try:
        never_settles(r0)
    except:  # noqa: E722
        return 0.5


def on_one_line(r0):
    while True: pass  # fmt: skip  # noqa: E701


def counts(r0):
    return max(n for n in itertools.count())


def sleeps(r0):
    while True:
        time.sleep(0.01)


def prints(r0):
    while True:
        print("z is now", r0)


@pytest.mark.parametrize(
    "answer",
    [
        never_settles,
        catches_exceptions,
        catches_everything,
        catches_and_returns,
        on_one_line,
        counts,
        sleeps,
        prints,
    ],
)
@pytest.mark.parametrize("main_thread", [True, False])
def test_an_endless_loop_gets_advice(answer, main_thread, monkeypatch, capsys):
    def checked():
        before = sys.gettrace(), sys.stdout
        verdict = check(answer)
        assert (sys.gettrace(), sys.stdout) == before
        return verdict

    monkeypatch.setattr(_limits, "MOST_SECONDS", 0.05)
    with ThreadPoolExecutor(1) as pool:
        verdict = checked() if main_thread else pool.submit(checked).result()
    assert verdict.outcome is Outcome.ERROR
    assert verdict.message.startswith("With r0=2.5, your function was still running")
    assert len(capsys.readouterr().out) < _limits.MOST_PRINTED + 100
    monkeypatch.undo()
    assert check(final_size)


def test_a_loop_that_fills_memory_is_stopped_and_gives_it_back(monkeypatch):
    alive = Counted.alive

    def appends(r0):
        guesses = [Counted()]
        while True:
            guesses.append(b"z" * 1_000_000)

    monkeypatch.setattr(_limits, "MOST_MEGABYTES", 20)
    assert (
        "over 20 MB of memory, so we stopped it (in the line" in check(appends).message
    )
    assert Counted.alive == alive


class Counted:
    alive = 0

    def __init__(self):
        Counted.alive += 1

    def __del__(self):
        Counted.alive -= 1


def test_a_busy_machine_does_not_fail_a_slow_answer(monkeypatch):
    """Each call takes most of its allowance, and ten times as long by the clock."""
    worked = 0

    def slow(r0):
        nonlocal worked
        for _ in range(9):
            worked += _limits.MOST_SECONDS / 10
        return final_size(r0)

    monkeypatch.setattr(_limits, "thread_time", lambda: worked)
    monkeypatch.setattr(_limits, "monotonic", lambda: 10 * worked)
    assert check(slow)
    assert "still running" in check(lambda r0: slow(r0) * slow(r0)).message


INTERRUPTED = """
from epicourse.feedback import Workbook, _limits
_limits.MOST_SECONDS = 600
book = Workbook("01_sir")
def final_size(r0):
    while True: print(r0, flush=True)
book.check("final_size", final_size)
"""


def test_an_interrupt_in_a_real_kernel_gives_one_line():
    manager, client = start_new_kernel()
    shown = []

    def show(message):
        kind = message["msg_type"]
        if kind == "stream" and "left out" in message["content"]["text"]:
            manager.interrupt_kernel()
        elif kind in ("error", "execute_result"):
            shown.append(message["content"])

    try:
        for code in (INTERRUPTED, 'book.check("worst_overshoot", 2.1)'):
            client.execute_interactive(
                code, output_hook=show, stop_on_error=False, timeout=120
            )
    finally:
        client.stop_channels()
        manager.shutdown_kernel(now=True)
    (line,) = shown[0]["traceback"]
    assert line.startswith("You interrupted the check (in the line: while True:")
    assert "Right" in shown[1]["data"]["text/plain"]
