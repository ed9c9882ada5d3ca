"""When one row of collectors shades the next."""

import numpy as np

from sunproof.physics import Mount, Pose
from sunproof.plugin import Array
from sunproof_plugins.field.device import Rows

_RIGHT_ANGLE = 90.0


def row_shading(mount: Mount, pose: Pose, rows: Rows) -> Array:
    """Return 1 where endless rows shade each other or face away from the sun, else 0.

    Seen along the rows, let the sun stand p from the vertical, and the collectors and the ground
    lean R and γ the same way. A row takes up length·cos(R − p) of the beam, and has
    spacing·cos(γ − p) / cos γ to itself. Fixed rows are trackers that stay at R = tilt.
    Rows on two axes have no such view, so their shade is unknown.
    """
    if mount.tracking == "two-axis" or mount.tilt is None or not mount.known:
        return np.full(pose.zenith.shape, np.nan)
    axis, lean = (mount, pose.rotation) if mount.tracking == "one-axis" else _as_tracker(mount)
    sun = axis.projected_zenith(pose.zenith, pose.sun_azimuth)
    ground = 0.0
    if rows.ground_tilt:
        ground = float(axis.projected_zenith(rows.ground_tilt, rows.ground_azimuth or 0.0))
    taken = rows.slope_length * _cosine(lean - sun)
    free = rows.spacing * _cosine(ground - sun) / _cosine(ground)
    shaded = (pose.zenith >= _RIGHT_ANGLE) | (taken <= 0) | (taken > free)
    return np.where(np.isnan(taken), np.nan, shaded)


def low_sun(pose: Pose, lowest_sun: float) -> Array:
    """Return 1 where the sun stands below this elevation [deg], else 0."""
    return np.where(np.isnan(pose.zenith), np.nan, _RIGHT_ANGLE - pose.zenith < lowest_sun)


def _as_tracker(mount: Mount) -> tuple[Mount, Array]:
    """Return the level axis along fixed rows, and the rotation about it that gives their plane."""
    azimuth = 180.0 if mount.azimuth is None else mount.azimuth
    axis = Mount(0.0, (azimuth + _RIGHT_ANGLE) % 360, "one-axis")
    return axis, axis.projected_zenith(mount.tilt or 0.0, azimuth)


def _cosine(degrees: Array | float) -> Array:
    return np.asarray(np.cos(np.radians(degrees)))
