"""Channels that are read by hand now and then, as NBS TN 899, Appendix A, Table A13, allows."""

from dataclasses import replace

import numpy as np

from sunproof.plugin import Array, Column, Data, Spans


def with_readings_held(data: Data, channels: tuple[str, ...], reach: float) -> Data:
    """Return a log whose blanks in these channels take the nearest reading within `reach` [s]."""
    if data.timeline is None:
        return data
    time = data.timeline.time
    columns = dict(data.columns)
    for name in set(channels) & columns.keys():
        column = columns[name]
        blank = np.isnan(column.values)
        if not blank.any():
            continue
        read_at, readings = _readings(column, time)
        if len(readings):
            nearest = np.rint(np.interp(time, read_at, np.arange(len(readings)))).astype(np.intp)
            held = np.where(np.abs(read_at[nearest] - time) <= reach, readings[nearest], np.nan)
            filled = np.where(blank, held, column.values)
            columns[name] = replace(column, sensors=(filled,), logged=None)
    unchanged = all(columns[name] is column for name, column in data.columns.items())
    return data if unchanged else replace(data, columns=columns)


def mean_from_both_ends(spans: Spans, channel: str, reach: float) -> Array:
    """Return each period's mean of the readings in and about it; NaN unless both ends have one.

    A reading belongs to an end if it lies within `reach` [s] of it, and not beyond the middle.
    """
    column, timeline = spans.data.columns.get(channel), spans.data.timeline
    if column is None or timeline is None:
        return spans.filled(None)
    read_at, readings = _readings(column, timeline.time)
    inward = np.minimum(reach, (spans.end - spans.start) / 2)
    first = np.searchsorted(read_at, spans.start - reach)
    stop = np.searchsorted(read_at, spans.end + reach, side="right")
    at_start = first < np.searchsorted(read_at, spans.start + inward)
    at_end = np.searchsorted(read_at, spans.end - inward, side="right") < stop
    totals = np.append(0, np.cumsum(readings))
    mean = (totals[stop] - totals[first]) / np.maximum(stop - first, 1)
    return np.where(at_start & at_end, mean, np.nan)


def _readings(column: Column, time: Array) -> tuple[Array, Array]:
    """Return the instants and values of a channel's own readings, without its blanks."""
    values = column.values
    if column.logged is not None:
        time, values = column.logged.timeline.time, column.logged.values
    known = np.isfinite(values)
    return time[known], values[known]
