"""Loggers with different rates, on one timeline."""

from collections.abc import Sequence

import numpy as np

from sunproof.signals import Array, Indices, Timeline

_SLACK = 1e-3
# A faster logger sets the pace only if it ran through nearly all of the first logger's rows.
_COVERAGE = 0.95


def common_timeline(timelines: Sequence[Timeline]) -> Timeline:
    """Return the fastest timeline among those that cover the first."""
    first = best = timelines[0]
    for timeline in timelines[1:]:
        if timeline.step < best.step * 0.999:
            covered = np.isfinite(resample(np.ones(len(timeline.time)), timeline, first))
            best = timeline if covered.mean() >= _COVERAGE else best
    return best


def resample(values: Array, own: Timeline, onto: Timeline) -> Array:
    """Return a logger's values at another's rows; NaN wherever it has a gap or did not run."""
    time = _middles(onto)
    if own.marks:
        rows = rows_at(own, onto)
        result = np.where(rows >= 0, values[rows], np.nan)
    else:
        after = np.minimum(np.searchsorted(own.time, time - _SLACK), len(own.time) - 1)
        before = np.maximum(after - 1, 0)
        span = own.time[after] - own.time[before]
        share = (time - own.time[before]) / np.maximum(span, _SLACK)
        joined = (span <= own.longest_step) & (share >= 0) & (share <= 1) & (after > before)
        between = np.where(
            joined, values[before] + share * (values[after] - values[before]), np.nan
        )
        result = np.where(np.abs(own.time[after] - time) <= _SLACK, values[after], between)
    if own.step < onto.step * 0.999:
        # A faster logger's gap may lie wholly between two rows of the slower.
        holes = np.sort(np.append(own.time[np.isnan(values)], own.time[own.gaps] + own.step))
        low, high = (np.searchsorted(holes, time + side * onto.step / 2) for side in (-1, 1))
        result[high > low] = np.nan
        if onto.marks:
            totals = np.append(0, np.cumsum(np.nan_to_num(values)))
            low, high = (np.searchsorted(_middles(own), time + s * onto.step / 2) for s in (-1, 1))
            full = np.isfinite(result) & ((high - low + 1) * own.step > onto.step)
            result = np.where(
                full, (totals[high] - totals[low]) / np.maximum(high - low, 1), np.nan
            )
    return result


def rows_at(own: Timeline, onto: Timeline) -> Indices:
    """Return the row whose step holds each of another timeline's rows; -1 where there is none."""
    starts = own.time - (own.step if own.marks == "end" else 0)
    time = _middles(onto)
    rows = np.searchsorted(starts, time + _SLACK) - 1
    return np.where((rows >= 0) & (time - starts[rows] < own.step + _SLACK), rows, -1)


def _middles(timeline: Timeline) -> Array:
    half = float(np.nan_to_num(timeline.step)) / 2
    return timeline.time + {None: 0, "start": half, "end": -half}[timeline.marks]
