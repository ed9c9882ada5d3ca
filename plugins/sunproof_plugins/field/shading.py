"""When one row of collectors shades the next."""

import numpy as np

from sunproof.physics import Sun
from sunproof.plugin import Array
from sunproof_plugins.field.device import Rows


def row_shading(sun: Sun, instants: Array, tilt: float, azimuth: float, rows: Rows) -> Array:
    """Return 1 where endless fixed rows shade each other or face away from the sun, else 0."""
    zenith, bearing = np.radians(sun.position(instants))
    slope = np.radians(tilt)
    # The sun's direction in the plane across the rows.
    up, ahead = np.cos(zenith), np.sin(zenith) * np.cos(bearing - np.radians(azimuth))
    facing = ahead * np.sin(slope) + up * np.cos(slope)
    # A row takes up this much of the beam, and has `spacing * up` of it to itself.
    shaded = (up <= 0) | (facing <= 0) | (rows.slope_length * facing > rows.spacing * up)
    return np.where(np.isnan(facing), np.nan, shaded)
