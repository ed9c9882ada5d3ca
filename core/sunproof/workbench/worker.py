"""The process that reads and judges the open dossier, so that no dossier can stop the page."""

import asyncio
import gc
import json
import multiprocessing
import signal
from collections.abc import Callable
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from typing import Any, TypeVar

from sunproof.errors import InputError
from sunproof.progress import listening

T = TypeVar("T")

_LONGEST_STEP = 120  # characters
_BOARD_BYTES = 2048
_CONTEXT = multiprocessing.get_context("spawn")  # a forked copy of a reader's threads would hang

_board: Any = None
"""In the worker: the shared bytes in which it says what it is doing."""


class Worker:
    """One process, which is started anew if it dies."""

    def __init__(self) -> None:
        self._board = _CONTEXT.RawArray("c", _BOARD_BYTES)
        self._pool = self._new_pool()

    async def call(self, work: Callable[..., T], *arguments: Any) -> T:
        """Return what a function gives in the worker. Calls run one after another."""
        pool = self._pool
        try:
            result: T = await asyncio.wrap_future(pool.submit(_run, work, arguments))
        except BrokenExecutor:
            if pool is self._pool:
                self._pool = self._new_pool()
            raise InputError.at(
                None,
                "the process that was reading this dossier stopped",
                "A file may be too large for the memory, or a plugin may have crashed. "
                "Your changes are still on this page.",
            ) from None
        return result

    def progress(self) -> dict[str, Any]:
        """Return the `step` that it is at and the part that is `done`; nothing if it is idle."""
        try:
            told: dict[str, Any] = json.loads(self._board.value)
        except ValueError:  # empty, or caught in the middle of a change
            return {}
        return told

    def stop(self) -> None:
        """End the process once its work is done."""
        self._pool.shutdown(wait=False, cancel_futures=True)

    def _new_pool(self) -> ProcessPoolExecutor:
        self._board.value = b""
        pool = ProcessPoolExecutor(1, _CONTEXT, _prepare, (self._board,))
        pool.submit(int)  # starts the process, so that its imports are done before the first call
        return pool


def _prepare(board: Any) -> None:
    global _board
    _board = board
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the server hears Ctrl-C
    gc.set_threshold(100_000)
    import sunproof.workbench.desk  # noqa: F401


def _run(work: Callable[..., T], arguments: tuple[Any, ...]) -> T:
    def tell(step: str, done: float | None) -> None:
        _board.value = json.dumps({"step": step[:_LONGEST_STEP], "done": done}).encode()

    try:
        with listening(tell):
            return work(*arguments)
    finally:
        _board.value = b""
