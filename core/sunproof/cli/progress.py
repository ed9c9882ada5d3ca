"""A progress bar on the terminal."""

import contextlib
import sys
from collections.abc import Callable, Iterator

from sunproof.reports.terminal import terminal


@contextlib.contextmanager
def progress(total: int | None) -> Iterator[Callable[[], None]]:
    """Show a bar, which pulses if there is no total. Yield the function that advances it."""
    if not sys.stderr.isatty():
        yield lambda: None
        return
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeElapsedColumn

    count = [MofNCompleteColumn()] if total else []
    with Progress(
        "Judging",
        BarColumn(),
        *count,
        TimeElapsedColumn(),
        console=terminal(sys.stderr),
        transient=True,
        redirect_stdout=False,
    ) as bar:
        task = bar.add_task("", total=total)
        yield lambda: bar.advance(task)
