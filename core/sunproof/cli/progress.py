"""Progress bars on the terminal."""

import contextlib
import sys
from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING

from sunproof.progress import listening
from sunproof.reports.terminal import one_line, terminal

if TYPE_CHECKING:
    from rich.progress import Progress

_STEP_WIDTH = 36  # characters


@contextlib.contextmanager
def progress(total: int) -> Iterator[Callable[[], None]]:
    """Show how many of the dossiers are judged. Yield the function that counts one more."""
    if not sys.stderr.isatty():
        yield lambda: None
        return
    with _bar("{task.completed}/{task.total}") as bar:
        task = bar.add_task("Judging", total=total)
        yield lambda: bar.advance(task)


@contextlib.contextmanager
def progress_in_per_cent() -> Iterator[None]:
    """Show what the engine is doing in this block, and how far it has come."""
    if not sys.stderr.isatty():
        yield
        return
    with _bar("{task.percentage:3.0f} %") as bar:
        task = bar.add_task("Starting".ljust(_STEP_WIDTH), total=1)

        def show(step: str, done: float | None) -> None:
            words = one_line(step)[:_STEP_WIDTH].ljust(_STEP_WIDTH)
            bar.update(task, description=words, completed=done)

        with listening(show):
            yield


def _bar(figure: str) -> "Progress":
    from rich.progress import BarColumn, Progress, TextColumn, TimeElapsedColumn

    return Progress(
        # A step names files and tests, and text from a dossier is never markup.
        TextColumn("{task.description}", markup=False),
        BarColumn(bar_width=24),
        TextColumn(figure),
        TimeElapsedColumn(),
        console=terminal(sys.stderr),
        transient=True,
        redirect_stdout=False,
    )
