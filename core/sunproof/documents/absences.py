"""What a calculation looked for in a dossier and did not find."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field


@dataclass(frozen=True, eq=False)
class Absences:
    """The record of one test's calculation."""

    fields: set[tuple[int, str]] = field(default_factory=set)
    """Each blank field that was read, as the identity of its section and its name."""
    channels: set[str] = field(default_factory=set)
    """The channels whose values were asked for, and which the source does not give."""
    others: list[str] = field(default_factory=list)
    """What else it lacked, in words that can follow "add"."""


_CURRENT: ContextVar[Absences | None] = ContextVar("absences", default=None)


@contextmanager
def recording(absences: Absences) -> Iterator[None]:
    """Enter in `absences` all that is found lacking within this block."""
    token = _CURRENT.set(absences)
    try:
        yield
    finally:
        _CURRENT.reset(token)


def note_blank_field(section: object, name: str) -> None:
    """Record that a field was read which the dossier leaves blank."""
    if absences := _CURRENT.get():
        absences.fields.add((id(section), name))


def note_absent_channel(name: str) -> None:
    """Record that the values of a channel were asked for in vain."""
    if absences := _CURRENT.get():
        absences.channels.add(name)


def note_lack(words: str) -> None:
    """Say, while calculating, what a result lacks: a key such as `test.volume`, or a few words.

    Reports ask for it wherever a fact of this test is unknown, unless the dossier gives the key.
    """
    if (absences := _CURRENT.get()) and words not in absences.others:
        absences.others.append(words)
