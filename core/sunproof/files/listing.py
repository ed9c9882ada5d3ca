"""The names of the files in a folder, for looking and not for reading."""

import itertools
import os
from collections.abc import Collection, Iterator
from pathlib import Path

_MOST_ENTRIES = 20_000
"""A manifest may lie in a folder that holds a whole disk. No more of it is looked through."""


def files_below(root: Path, *, fences: Collection[str] = ()) -> list[str]:
    """Return the files at any depth, without hidden ones.

    A subfolder that holds a file named in `fences` is passed over.
    """
    return sorted(itertools.islice(_walk(root, fences), _MOST_ENTRIES))


def _walk(root: Path, fences: Collection[str]) -> Iterator[str]:
    for parent, folders, files in itertools.islice(os.walk(root), _MOST_ENTRIES):
        if Path(parent) != root and any(fence in files for fence in fences):
            folders.clear()
            continue
        folders[:] = sorted(name for name in folders if not name.startswith((".", "__")))
        for name in files:
            if not name.startswith((".", "~$")):
                yield Path(parent, name).relative_to(root).as_posix()
