"""Means across short gaps in a log, so that one lost row does not cost a test its energies.

Only results are bridged. Rules on steadiness see the gap, and stay undecided.
"""

import numpy as np

from sunproof.plugin import Array, Windows


def gaps_in(window: Windows, values: Array) -> list[tuple[float, float]]:
    """Return the start and end of each part of one stretch for which there is no reading."""
    timeline = window.timeline
    rows = window.rows(0)
    known = timeline.middles[rows][np.isfinite(values[rows])]
    start, end = float(window.start[0]), float(window.end[0])
    # Each reading stands for half a step on either side, and so would one just outside the stretch.
    half_step = timeline.step / 2
    instants = np.concatenate([[start - half_step], known, [end + half_step]])
    apart = np.flatnonzero(np.diff(instants) >= timeline.longest_step)
    return [(instants[at] + half_step, instants[at + 1] - half_step) for at in apart]


def bridged_mean(window: Windows, values: Array, largest_share: float) -> float:
    """Return the mean over one stretch, with straight lines across its gaps.

    It is NaN if the gaps together take more than `largest_share` of the stretch.
    """
    mean = float(window.mean(values)[0])
    rows = window.rows(0)
    is_known = np.isfinite(values[rows])
    if np.isfinite(mean) or np.count_nonzero(is_known) < 2:
        return mean
    start, end = float(window.start[0]), float(window.end[0])
    unlogged = sum(last - first for first, last in gaps_in(window, values))
    if not unlogged <= largest_share * (end - start):
        return np.nan
    time = window.timeline.middles[rows][is_known]
    instants = np.concatenate([[start], time, [end]])
    line = np.interp(instants, time, values[rows][is_known])
    return float(np.trapezoid(line, instants) / (end - start))
