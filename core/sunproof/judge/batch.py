"""Many dossiers at once."""

import contextlib
import functools
import gc
import multiprocessing
import os
import signal
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Executor, ProcessPoolExecutor, as_completed
from typing import Any, TypeVar

from sunproof.judge.checking import check
from sunproof.reports.model import Report

Job = TypeVar("Job")
Done = TypeVar("Done")


def check_many(
    paths: Iterable[str | os.PathLike[str]], *, executor: Executor | None = None, **options: Any
) -> list[Report | Exception]:
    """Judge dossiers, with the options of `check`, and return their reports in the same order.

    In the place of one that cannot be judged stands its exception, usually an InputError.
    Without an `executor`, a process is started for each core, so a script needs the usual
    `if __name__ == "__main__":`.
    """
    done = dict(run_all(functools.partial(check, **options), list(paths), executor))
    return [done[index] for index in range(len(done))]


def run_all(
    work: Callable[[Job], Done],
    jobs: Sequence[Job],
    executor: Executor | None = None,
    workers: int | None = None,
) -> Iterator[tuple[int, Done | Exception]]:
    """Yield each job's position and outcome as it ends."""
    with contextlib.ExitStack() as stack:
        if executor is None:
            count = max(min(workers or _cores(), len(jobs)), 1)
            # A forked copy of the table reader's threads would hang.
            executor = ProcessPoolExecutor(count, multiprocessing.get_context("spawn"), _prepare)
            stack.callback(executor.shutdown, cancel_futures=True)
        futures = {executor.submit(work, job): index for index, job in enumerate(jobs)}
        for future in as_completed(futures):
            try:
                outcome: Done | Exception = future.result()
            except Exception as error:
                outcome = error
            yield futures[future], outcome


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _prepare() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent hears Ctrl-C, and cancels the rest
    os.environ.setdefault("POLARS_MAX_THREADS", "1")
    gc.set_threshold(100_000)
