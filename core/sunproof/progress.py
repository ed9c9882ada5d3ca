"""How far a long piece of work has come, for whoever is listening."""

import contextlib
from collections.abc import Callable, Iterator
from contextvars import ContextVar
from typing import TypeAlias

Listener: TypeAlias = Callable[[str, float | None], None]
"""Takes what is being done, and the part of it that is done, if that is known."""

_LISTENER: ContextVar[Listener | None] = ContextVar("listener", default=None)


@contextlib.contextmanager
def listening(listener: Listener) -> Iterator[None]:
    """Have each step of the work in this block told to a listener."""
    token = _LISTENER.set(listener)
    try:
        yield
    finally:
        _LISTENER.reset(token)


def announce(step: str, done: float | None = None) -> None:
    """Tell the listener, if there is one, what is being done and which part of it is done."""
    if listener := _LISTENER.get():
        listener(step, done)
