"""Running jobs side by side, so that one that fails or kills its process stops no other."""

import gc
import multiprocessing
import os
import signal
import uuid
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent import futures
from concurrent.futures import BrokenExecutor, Executor, Future, ProcessPoolExecutor
from typing import Any, TypeVar

Job = TypeVar("Job")
Done = TypeVar("Done")

_DIED = (
    "the process that judged it ended abruptly. It may have run out of memory, or a plugin may "
    "have crashed it. In a script, check_many must stand under 'if __name__ == \"__main__\":'."
)


def run_on(
    executor: Executor, work: Callable[[Job], Done], jobs: Sequence[Job]
) -> Iterator[tuple[int, Done | Exception]]:
    """Yield each job's position and outcome as it ends, using the caller's executor."""
    running = {}
    for index, job in enumerate(jobs):
        try:
            running[executor.submit(_run, work, job, uuid.uuid4().hex)] = index
        except BrokenExecutor as error:
            yield index, error
    for future in futures.as_completed(running):
        yield running[future], _outcome(future)


def run_in_processes(
    work: Callable[[Job], Done], jobs: Sequence[Job], workers: int | None = None
) -> Iterator[tuple[int, Done | Exception]]:
    """Yield each job's position and outcome as it ends, using a process for each core.

    Each process is a pool of its own. So a process that dies takes only its own job with it, and
    no pool nears the 61 workers that Windows allows.
    """
    waiting = deque(enumerate(jobs))
    pools = [_new_pool() for _ in range(max(min(workers or _cores(), len(jobs)), 1))]
    idle = list(range(len(pools)))
    running: dict[Future[Done], tuple[int, int]] = {}
    try:
        while waiting or running:
            while waiting and idle:
                index, job = waiting.popleft()
                slot = idle.pop()
                try:
                    future = pools[slot].submit(_run, work, job, "")
                except BrokenExecutor:
                    pools[slot].shutdown()
                    pools[slot] = _new_pool()
                    future = pools[slot].submit(_run, work, job, "")
                running[future] = index, slot
            for future in futures.wait(running, return_when=futures.FIRST_COMPLETED).done:
                index, slot = running.pop(future)
                idle.append(slot)
                died = isinstance(future.exception(), BrokenExecutor)
                yield index, BrokenExecutor(_DIED) if died else _outcome(future)
    finally:
        for pool in pools:
            pool.shutdown(cancel_futures=True)


def _run(work: Callable[[Job], Done], job: Job, token: str) -> Done:
    """Do one job.

    `token` makes the call unlike any other. Dask would else answer with the result of an earlier
    call for the same path, whose files may since have been replaced.
    """
    try:
        return work(job)
    except SystemExit as error:
        raise RuntimeError(f"a plugin tried to end the program with {error.code!r}") from None


def _outcome(future: Future[Any]) -> Any:
    """Return a job's result, or its exception."""
    try:
        return future.result()
    except Exception as error:
        return error


def _new_pool() -> ProcessPoolExecutor:
    # A forked copy of the table reader's threads would hang.
    return ProcessPoolExecutor(1, multiprocessing.get_context("spawn"), _prepare_process)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _prepare_process() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent hears Ctrl-C, and cancels the rest
    os.environ.setdefault("POLARS_MAX_THREADS", "1")
    gc.set_threshold(100_000)
