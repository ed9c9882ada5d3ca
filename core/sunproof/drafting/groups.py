"""The data files of a folder, grouped by their columns."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path, PurePosixPath
from typing import Any

import numpy as np

from sunproof.clock import HOUR
from sunproof.drafting.profiles import Profile, profiles_of
from sunproof.errors import InputError, Location
from sunproof.files.folder import Folder
from sunproof.tables.survey import Survey, survey
from sunproof.tables.table import TableFile

_NOT_DATA = {".yaml", ".yml", ".json", ".md", ".html", ".pdf", ".jpg", ".jpeg", ".png", ".zip"}
_EVEN_SHARE_OF_STEPS = 0.8
_FEWEST_ROWS_OF_A_LOG = 30
_LONGEST_SAMPLING_STEP = 120  # s
_LARGEST_ZONE_OFFSET = 14 * HOUR


@dataclass(frozen=True, eq=False)
class FileGroup:
    """Files with the same columns."""

    surveys: Mapping[str, Survey]
    """What each file holds, by its name and, in brackets, its sheet."""
    patterns: Sequence[str]
    """Names or globs that match just these files."""
    sheets: Sequence[str] = ()
    """The sheets to name, in workbooks that have several."""
    folder: str = ""
    """The name of the dossier's folder."""

    @property
    def title(self) -> str:
        """What to call these files."""
        sheets = f" [{', '.join(self.sheets)}]" if self.sheets else ""
        return ", ".join(self.patterns) + sheets

    @cached_property
    def profiles(self) -> list[Profile]:
        """The columns of the longest file."""
        return profiles_of(max(self.surveys.values(), key=lambda found: found.rows))

    @property
    def logged_time(self) -> float:
        """The time [s] that the rows cover, not counting the pauses between them."""
        times = [next(iter(s.readings.values())) for s in self.surveys.values() if s.readings]
        steps = (np.nanmedian(np.abs(np.diff(time))) * len(time) for time in times if time[1:].size)
        return float(sum(steps)) if self.sampled else 0.0

    @property
    def counter(self) -> str | None:
        """The first column, if a table has no time and that column rises in even steps."""
        values = self.first.columns[0].values
        if self.first.time or values is None or len(values) < _FEWEST_ROWS_OF_A_LOG:
            return None
        steps = np.diff(values)
        even = np.mean(np.isclose(steps, np.median(steps))) > _EVEN_SHARE_OF_STEPS
        return self.first.columns[0].name if even and np.median(steps) > 0 else None

    def one_by_one(self) -> "list[FileGroup]":
        """Return each file, or each sheet of a workbook, as a group of its own."""
        return [
            replace(
                self,
                surveys={name: found},
                patterns=[name.removesuffix(f" [{found.sheet}]")],
                sheets=[found.sheet] if found.sheet else [],
            )
            for name, found in self.surveys.items()
        ]

    @property
    def first(self) -> Survey:
        """The file that stands for all."""
        return next(iter(self.surveys.values()))

    @property
    def sampled(self) -> bool:
        """Whether the rows look like a logger's samples, and not like separate points."""
        times = next(iter(self.first.readings.values()), np.zeros(0))
        steps = np.abs(np.diff(times))
        if len(steps) == 0:
            return False
        usual = np.median(steps)
        even = np.mean(steps == usual) > _EVEN_SHARE_OF_STEPS
        return bool(even or usual < _LONGEST_SAMPLING_STEP)

    def orders(self) -> list[str]:
        """Return the orders of day and month that fit all files, the likeliest first."""
        dated = [s.readings for s in self.surveys.values() if s.readings and "" not in s.readings]
        shared = [order for order in (dated[0] if dated else ()) if all(order in r for r in dated)]
        return sorted(shared, key=lambda order: np.diff(self._span(order))[0])

    def overlaps(self, other: "FileGroup") -> bool:
        """Return whether the two ran at the same time, give or take a timezone."""
        start, end = self._likeliest_span()
        other_start, other_end = other._likeliest_span()
        slack = _LARGEST_ZONE_OFFSET if self.first.zoned or other.first.zoned else 0
        return start < other_end + slack and other_start < end + slack

    def _likeliest_span(self) -> tuple[float, float]:
        return self._span(next(iter(self.orders()), ""))

    def _span(self, order: str) -> tuple[float, float]:
        """Return the first and last instant of all files, with dates read in this order."""
        times = [s.readings.get(order, s.readings.get("")) for s in self.surveys.values()]
        known = [time for time in times if time is not None]
        if not known:
            return np.nan, np.nan
        return float(min(map(np.nanmin, known))), float(max(map(np.nanmax, known)))


def find_groups(root: Path, readers: Mapping[str, Any]) -> tuple[list[FileGroup], list[str]]:
    """Return a folder's tables, and why each other file was passed over."""
    paths = _files_in(root)
    # Files belong together if the same columns stand on the same sheets.
    alike: dict[tuple[tuple[str, ...], tuple[str, ...]], dict[str, list[Survey]]] = {}
    passed_over: list[str] = []
    for name, path in paths.items():
        if path.suffix.lower() in _NOT_DATA:
            continue
        by_columns: dict[tuple[str, ...], list[Survey]] = {}
        for found in _tables_in(TableFile(name, path), readers, passed_over):
            by_columns.setdefault(tuple(c.name for c in found.columns), []).append(found)
        for columns, tables in by_columns.items():
            sheets = tuple(found.sheet for found in tables if found.sheet)
            alike.setdefault((columns, sheets), {})[name] = tables
    groups = [
        FileGroup(
            {_label(name, found): found for name, tables in files.items() for found in tables},
            _patterns(list(files), list(paths)),
            sheets,
            root.resolve().name,
        )
        for (_, sheets), files in alike.items()
    ]
    return groups, passed_over


def _tables_in(
    file: TableFile, readers: Mapping[str, Any], passed_over: list[str]
) -> Iterator[Survey]:
    """Yield a file's tables of numbers, one for each sheet. Add to `passed_over` what is none."""
    sheets: list[str | None] = [None]
    for sheet in sheets:
        try:
            found = survey(replace(file, sheet=sheet), readers)
        except InputError as error:
            passed_over.append(str(error))
            continue
        if sheet is None and found.sheet:
            sheets += found.other_sheets
        if any(c.values is not None and np.isfinite(c.values).any() for c in found.columns):
            yield found
        else:
            passed_over.append(f"{_label(file.name, found)}: holds no column of numbers")


def _label(name: str, found: Survey) -> str:
    return f"{name} [{found.sheet}]" if found.sheet else name


def _files_in(root: Path) -> dict[str, Path]:
    if not root.is_dir():
        raise InputError.at(Location(str(root)), "is not a folder", "Name the folder of the data.")
    try:
        return Folder(root).find("**/*", None)
    except InputError as error:
        if error.problems[0].message.startswith("no file"):
            return {}
        raise


def _patterns(names: list[str], every: list[str]) -> list[str]:
    """Return a glob that matches just these files, if a plain one does; else their names."""
    if len(names) == 1:
        return names
    first = PurePosixPath(names[0])
    neighbours = [path for path in map(PurePosixPath, every) if path.parent == first.parent]
    shared = first.stem
    while not all(PurePosixPath(name).stem.startswith(shared) for name in names):
        shared = shared[:-1]
    for prefix in ("", shared):
        glob = str(first.with_name(f"{prefix}*{first.suffix}"))
        if [str(path) for path in neighbours if path.match(glob)] == names:
            return [glob]
    return names
