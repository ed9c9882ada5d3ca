"""Loggers with different rates, on one timeline."""

from collections.abc import Sequence

import numpy as np

from sunproof.signals import Array, Indices, Timeline

_SAME_TIME = 1e-3  # s
_SAME_STEP = 0.999
# A faster logger sets the pace only if it ran through nearly all of the first logger's rows.
_COVERAGE = 0.95


def common_timeline(timelines: Sequence[Timeline]) -> Timeline:
    """Return the fastest timeline among those that cover the first."""
    first = best = timelines[0]
    for timeline in timelines[1:]:
        if _is_faster(timeline, best):
            covered = np.isfinite(resample(np.ones(len(timeline.time)), timeline, first))
            if covered.mean() >= _COVERAGE:
                best = timeline
    return best


def resample(values: Array, own: Timeline, onto: Timeline) -> Array:
    """Return a logger's values at another's rows; NaN wherever it has a gap or did not run."""
    if own.marks:
        rows = rows_at(own, onto)
        result = np.where(rows >= 0, values[rows], np.nan)
    else:
        result = _interpolate(values, own, _middles(onto))
    if not _is_faster(own, onto):
        return result
    # A faster logger's gap may lie wholly between two rows of the slower.
    holes = np.sort(np.append(own.time[np.isnan(values)], own.time[own.gaps] + own.step))
    first, end = _within_steps(holes, onto)
    result[end > first] = np.nan
    if onto.marks:
        return np.where(np.isfinite(result), _step_means(values, own, onto), np.nan)
    return result


def rows_at(own: Timeline, onto: Timeline) -> Indices:
    """Return the row whose step holds each of another timeline's rows; -1 where there is none."""
    starts = own.time - (own.step if own.marks == "end" else 0)
    time = _middles(onto)
    rows = np.searchsorted(starts, time + _SAME_TIME) - 1
    return np.where((rows >= 0) & (time - starts[rows] < own.step + _SAME_TIME), rows, -1)


def _is_faster(one: Timeline, other: Timeline) -> bool:
    return one.step < other.step * _SAME_STEP


def _interpolate(values: Array, own: Timeline, time: Array) -> Array:
    """Return the straight line between neighbouring samples, but never across a gap."""
    after = np.minimum(np.searchsorted(own.time, time - _SAME_TIME), len(own.time) - 1)
    before = np.maximum(after - 1, 0)
    span = own.time[after] - own.time[before]
    share = (time - own.time[before]) / np.maximum(span, _SAME_TIME)
    joined = (span <= own.longest_step) & (share >= 0) & (share <= 1) & (after > before)
    between = np.where(joined, values[before] + share * (values[after] - values[before]), np.nan)
    return np.where(np.abs(own.time[after] - time) <= _SAME_TIME, values[after], between)


def _step_means(values: Array, own: Timeline, onto: Timeline) -> Array:
    """Return the mean of a faster logger over each step of a slower; NaN where it fills none."""
    totals = np.append(0, np.cumsum(np.nan_to_num(values)))
    first, end = _within_steps(_middles(own), onto)
    full = (end - first + 1) * own.step > onto.step
    return np.where(full, (totals[end] - totals[first]) / np.maximum(end - first, 1), np.nan)


def _within_steps(times: Array, timeline: Timeline) -> tuple[Indices, Indices]:
    """Return where, among rising times, the step round each row of a timeline begins and ends."""
    middles, half = _middles(timeline), timeline.step / 2
    return np.searchsorted(times, middles - half), np.searchsorted(times, middles + half)


def _middles(timeline: Timeline) -> Array:
    """Return the rows' middles. A lone row has no step, and stands for its stamp."""
    return timeline.time if np.isnan(timeline.step) else timeline.middles
