"""From a source in the dossier to arrays in the engine's units."""

import re
from collections.abc import Callable, Mapping
from datetime import datetime
from typing import Any

import numpy as np
import polars as pl

from sunproof.clock import Clock
from sunproof.dossier.folder import Folder
from sunproof.errors import InputError, Location, suggest
from sunproof.signals import Array, Timeline
from sunproof.tables.data import Column, Data, FileSummary
from sunproof.tables.source import Log, Source
from sunproof.units.scales import scale_of, scale_to


def read_source(
    source: Source,
    *,
    folder: Folder,
    locate: Callable[..., Location],
    clock: Clock | None,
    readers: Mapping[str, Any],
) -> Data:
    """Read a source's files."""
    takes = source._takes.units if source._takes else {}
    paths = {n: p for f in source.files for n, p in folder.find(f, locate("files")).items()}
    frames = []
    for name, path in paths.items():
        frame = pl.read_csv(path, infer_schema=False, glob=False)
        if frame.is_empty():
            raise InputError.at(Location(name), "holds no rows", "Export it again.")
        frames.append(frame.with_row_index("@line", 2).with_columns(pl.lit(name).alias("@file")))
    table = pl.concat(frames, how="diagonal")

    def cells(column: str, *key: str) -> pl.Series:
        if column not in table.columns:
            raise InputError.at(
                locate(*key), f"there is no column '{column}'", suggest(column, table.columns)
            )
        return table[column]

    time = timeline = None
    if source.time:
        parts = [cells(c, "time") for c in source.time.columns or [source.time.column or ""]]
        stamps = [datetime.fromisoformat(" ".join(row)) for row in zip(*parts, strict=True)]
        zone = source.time.timezone or clock
        if zone is None and stamps[0].tzinfo is None and any(s.hour for s in stamps):
            raise InputError.at(locate("time"), "no timezone is given", "Add one under site.")
        time = np.array([(zone or Clock()).instant(stamp) for stamp in stamps])

    def place(row: int) -> Location:
        return Location(table["@file"][int(row)], table["@line"][int(row)])

    if isinstance(source, Log):
        if time is None or source.time is None:
            raise InputError.at(locate(), "a log needs 'time'", "Add 'time: COLUMN'.")
        time, order = np.unique(time, return_index=True)
        table = table[order]
        timeline = Timeline(time, source.time.marks, place)
    columns, texts = {}, {}
    for name, channel in source.channels.items():
        at = locate("channels", name)
        if name not in takes:
            raise InputError.at(at, f"'{name}' is not a channel here", suggest(name, takes))
        if takes[name] == "text":
            texts[name] = cells(channel.column or "", "channels", name).fill_null("").to_list()
            continue
        inside = takes[name]

        def numbers(column: str, name: str = name) -> Array:
            nonlocal inside
            written, channel = cells(column, "channels", name), source.channels[name]
            bracket = re.search(r"\((.*)\)$|\[(.*)\]$", column)
            unit = channel.unit or (bracket and (bracket[1] or bracket[2])) or ""
            if not unit and inside not in ("1", "any"):
                raise ValueError("no unit is given")
            inside = scale_of(unit).dimension.unit if inside == "any" else inside
            scale = scale_to(unit, scale_of(inside).dimension)
            written = written.str.to_lowercase().replace({"true": "1", "false": "0"})
            values = written.cast(pl.Float64, strict=False).to_numpy()
            return values * channel.scale * scale.factor + scale.offset

        try:
            if channel.value:
                inside = channel.value.dimension.unit if inside == "any" else inside
                constant = np.full(len(table), channel.value.to(inside) * channel.scale)
                columns[name] = Column((constant,), inside, stated=True)
                continue
            sensors = tuple(numbers(c) for c in channel.columns or [channel.column or ""])
            low, high = (numbers(c) if c else None for c in (channel.minimum, channel.maximum))
            columns[name] = Column(sensors, inside, False, low, high)
        except ValueError as error:
            raise InputError.at(at, f"{name}: {error}", "Give its 'unit'.") from None
    files = tuple(FileSummary(n, len(f)) for n, f in zip(paths, frames, strict=True))
    return Data(len(table), place, columns, texts, time, timeline, files)
