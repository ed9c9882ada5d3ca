"""The data files of a folder, grouped by their columns."""

import itertools
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath
from typing import Any

import numpy as np

from sunproof.errors import InputError, Location
from sunproof.files.folder import Folder
from sunproof.tables.survey import Survey, survey
from sunproof.tables.table import TableFile

_NOT_DATA = {".yaml", ".yml", ".json", ".md", ".html", ".pdf", ".jpg", ".jpeg", ".png", ".zip"}


@dataclass(eq=False)
class Holding:
    """Files with the same columns."""

    surveys: dict[str, Survey] = field(default_factory=dict)
    patterns: list[str] = field(default_factory=list)

    @property
    def first(self) -> Survey:
        """The file that stands for all."""
        return next(iter(self.surveys.values()))

    @property
    def sampled(self) -> bool:
        """Whether the rows look like a logger's samples, and not like separate points."""
        times = next(iter(self.first.readings.values()), np.zeros(0))
        steps = np.abs(np.diff(times))
        return len(steps) > 0 and bool(
            np.mean(steps == np.median(steps)) > 0.8 or np.median(steps) < 120
        )

    def orders(self) -> list[str]:
        """Return the orders of day and month that fit all files, the likeliest first."""
        dated = [s.readings for s in self.surveys.values() if s.readings and "" not in s.readings]
        shared = [order for order in (dated[0] if dated else ()) if all(order in r for r in dated)]
        return sorted(shared, key=lambda order: np.diff(self._span(order))[0])

    def overlaps(self, other: "Holding") -> bool:
        """Return whether the two ran at the same time, give or take a timezone."""
        (start, end), (other_start, other_end) = (
            holding._span(next(iter(holding.orders()), "")) for holding in (self, other)
        )
        slack = 14 * 3600 * (self.first.zoned or other.first.zoned)
        return start < other_end + slack and other_start < end + slack

    def _span(self, order: str) -> tuple[float, float]:
        times = [s.readings.get(order, s.readings.get("")) for s in self.surveys.values()]
        known = [time for time in times if time is not None]
        if not known:
            return np.nan, np.nan
        return float(min(map(np.nanmin, known))), float(max(map(np.nanmax, known)))


def find_holdings(root: Path, readers: Mapping[str, Any]) -> tuple[list[Holding], list[str]]:
    """Return a folder's tables, and why each other file was passed over."""
    if not root.is_dir():
        raise InputError.at(Location(str(root)), "is not a folder", "Name the folder of the data.")
    try:
        paths = Folder(root).find("**/*", None) if any(root.iterdir()) else {}
    except InputError as error:
        if "outside" in str(error) or "larger" in str(error):
            raise
        paths = {}
    holdings: dict[tuple[str, ...], Holding] = {}
    passed = []
    for name, path in paths.items():
        if path.suffix.lower() in _NOT_DATA:
            continue
        try:
            found = survey(TableFile(name, path), readers)
        except InputError as error:
            passed.append(str(error))
            continue
        if any(c.values is not None and np.isfinite(c.values).any() for c in found.columns):
            key = tuple(column.name for column in found.columns)
            holdings.setdefault(key, Holding()).surveys[name] = found
        else:
            passed.append(f"{name}: holds no column of numbers")
    for holding in holdings.values():
        holding.patterns = _patterns(list(holding.surveys), list(paths))
    return list(holdings.values()), passed


def _patterns(names: list[str], every: list[str]) -> list[str]:
    """Return a glob that matches just these files, if a plain one does; else their names."""
    first = PurePosixPath(names[0])
    stems = zip(*(PurePosixPath(name).stem for name in names), strict=False)
    shared = "".join(s[0] for s in itertools.takewhile(lambda s: len(set(s)) == 1, stems))
    for prefix in ("", shared) if len(names) > 1 else ():
        glob = first.with_name(f"{prefix}*{first.suffix}")
        matched = [n for n in map(PurePosixPath, every) if n.match(str(glob))]
        if [str(n) for n in matched if n.parent == first.parent] == names:
            return [str(glob)]
    return names
