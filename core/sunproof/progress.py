"""How far a long piece of work has come, for whoever is listening."""

import contextlib
from collections.abc import Callable, Iterator
from contextvars import ContextVar
from typing import TypeAlias

Listener: TypeAlias = Callable[[str, float | None], None]
"""Takes what is being done, and the share of the whole work that is done, if that is known."""

_LISTENER: ContextVar[Listener | None] = ContextVar("listener", default=None)
_SPAN: ContextVar[tuple[float, float]] = ContextVar("span", default=(0.0, 1.0))


@contextlib.contextmanager
def listening(listener: Listener) -> Iterator[None]:
    """Have each step of the work in this block told to a listener."""
    furthest = 0.0

    def never_back(step: str, done: float | None) -> None:
        # A test's second file starts its part of the work afresh.
        nonlocal furthest
        furthest = max(furthest, done or 0.0)
        listener(step, None if done is None else furthest)

    token = _LISTENER.set(never_back)
    try:
        yield
    finally:
        _LISTENER.reset(token)


@contextlib.contextmanager
def part(start: float, end: float) -> Iterator[None]:
    """Count this block as the stretch from `start` to `end` of the work around it, from 0 to 1."""
    token = _SPAN.set((_of_the_whole(start), _of_the_whole(end)))
    try:
        yield
    finally:
        _SPAN.reset(token)


def announce(step: str, done: float | None = None) -> None:
    """Tell the listener, if there is one, what is being done and how much of this part is done."""
    if listener := _LISTENER.get():
        listener(step, None if done is None else _of_the_whole(done))


def _of_the_whole(share: float) -> float:
    start, end = _SPAN.get()
    return start + min(share, 1.0) * (end - start)
