"""What one laboratory's points show by themselves, and whether they are its own."""

from collections.abc import Sequence

import numpy as np

from sunproof.plugin import Array
from sunproof_plugins.interlab.curves import SecondOrderCurve
from sunproof_plugins.interlab.points import MeasuredPoints


def distinct_count(points: MeasuredPoints) -> int:
    """Return how many points are left when those that repeat another count once.

    A point repeats another if it has the same efficiency, temperatures and irradiance.
    """
    readings = np.column_stack([points.efficiency, _conditions(points)])
    return len(np.unique(np.nan_to_num(readings), axis=0))


def level_count(inlet_temperature: Array, level_width: float) -> float:
    """Return the number of inlet levels that have more than one point; NaN if an inlet is unknown.

    A level begins at the coldest point that is left, and takes in all within `level_width` [K].
    """
    if np.isnan(inlet_temperature).any():
        return np.nan
    left = np.sort(inlet_temperature)
    levels = 0
    while len(left):
        members = int(np.searchsorted(left, left[0] + level_width, side="right"))
        if members > 1:
            levels += 1
        left = left[members:]
    return levels


def scatter(x: Array, efficiency: Array) -> float:
    """Return the root mean square of a laboratory's points about its own curve."""
    return float(np.sqrt(SecondOrderCurve.through(x, efficiency).mean_square))


def spread(values: Array) -> float:
    """Return the largest less the smallest value; NaN if one is unknown, or there are none."""
    return float(np.ptp(values)) if len(values) else np.nan


def copied_share(points: MeasuredPoints, other: MeasuredPoints, set_points: int) -> float:
    """Return the share of a laboratory's points that are another laboratory's too.

    No two sites meet the same sun and air twice, so equal conditions betray a copy even if its
    efficiencies were touched up. Under simulators, only a whole series of equal efficiencies does.
    A laboratory with no more irradiances than `set_points` is taken to have used one.
    """
    if not len(points):
        return np.nan
    if np.array_equal(np.sort(points.efficiency), np.sort(other.efficiency)):
        return 1.0
    if len(np.unique(points.irradiance)) <= set_points:
        return 0.0
    equal = _conditions(points)[:, np.newaxis] == _conditions(other)
    return float(equal.all(axis=2).any(axis=1).mean())


def nearest_copy(
    points: MeasuredPoints, earlier: Sequence[MeasuredPoints], set_points: int
) -> tuple[float, int | None]:
    """Return the largest share of points that one earlier laboratory has too, and its index."""
    shares = [copied_share(points, other, set_points) for other in earlier]
    if not any(share > 0 for share in shares):
        return 0.0, None
    return max(shares), int(np.argmax(shares))


def _conditions(points: MeasuredPoints) -> Array:
    return np.column_stack(
        [points.inlet_temperature, points.ambient_temperature, points.irradiance]
    )
