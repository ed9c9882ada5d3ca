"""What a long-running process keeps of files that have not changed since it read them."""

import contextlib
import time
from collections.abc import Callable, Hashable, Iterable, Iterator
from contextvars import ContextVar
from pathlib import Path
from typing import Any, TypeAlias, TypeVar

T = TypeVar("T")
Stamp: TypeAlias = tuple[tuple[str, int, int, int, int], ...]

_SETTLED = 2_000_000_000
"""[ns] A file may change again within one tick of its file system's clock, which can be 2 s, and
keep its stamp. So nothing is kept of a file that was written more recently than this."""


def stamp_of(paths: Iterable[Path]) -> Stamp:
    """Return what changes whenever one of these files does: size, times and identity."""
    stamps = []
    for path in paths:
        with contextlib.suppress(OSError):
            stat = path.stat()
            stamps.append(
                (str(path), stat.st_size, stat.st_ino, stat.st_mtime_ns, stat.st_ctime_ns)
            )
    return tuple(stamps)


class Memory:
    """Things worked out from files. Each is kept while it is asked for and its files stay."""

    def __init__(self) -> None:
        self._kept: dict[Hashable, tuple[Stamp, Any]] = {}
        self._asked: set[Hashable] = set()

    def recall(self, key: Hashable, paths: Iterable[Path], work: Callable[[], T]) -> T:
        """Return what `work` gives, without calling it if the files are as they were."""
        stamp = stamp_of(paths)
        self._asked.add(key)
        if key not in self._kept or self._kept[key][0] != stamp:
            self._kept.pop(key, None)
            began = time.time_ns()
            found = work()
            if any(began - max(times) < _SETTLED for _, _, _, *times in stamp):
                return found
            self._kept[key] = stamp, found
        kept: T = self._kept[key][1]
        return kept

    def holds(self, key: Hashable, paths: Iterable[Path]) -> bool:
        """Return whether `recall` would answer without any work."""
        return key in self._kept and self._kept[key][0] == stamp_of(paths)

    @contextlib.contextmanager
    def in_use(self) -> Iterator[None]:
        """Let the engine use this memory. If all goes well, forget what it did not ask for."""
        self._asked.clear()
        token = _CURRENT.set(self)
        try:
            yield
        finally:
            _CURRENT.reset(token)
        self._kept = {key: kept for key, kept in self._kept.items() if key in self._asked}


_CURRENT: ContextVar[Memory | None] = ContextVar("memory", default=None)


def memory() -> Memory:
    """Return the memory that is in use; if none is, one that is thrown away."""
    return _CURRENT.get() or Memory()
