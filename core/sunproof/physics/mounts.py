"""How a plane is held under the sun: fixed, or on one axis or two. Angles are in degrees."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from sunproof.physics.incidence import Incidence, TubeAxis
from sunproof.physics.sun import Sun, Tracking
from sunproof.signals import Array

HORIZON = 90.0
"""The zenith angle of a setting sun."""

_SOUTH = 180.0


@dataclass(frozen=True, eq=False)
class Pose:
    """A plane and the sun at some instants. What the site or the mount leaves unknown is NaN."""

    zenith: Array
    sun_azimuth: Array
    tilt: Array
    """Of the plane as it stands, which on a tracker changes."""
    rotation: Array
    """About a one-axis tracker's axis, west positive; zero on other mounts."""
    incidence: Incidence


@dataclass(frozen=True)
class Mount:
    """A plane's tilt and its azimuth, clockwise from north, and how it follows the sun.

    With one axis, they describe the plane at rest, and the axis runs down its slope: a tilt of 0°
    and an azimuth of 180° are a level north–south axis. With two axes, they are not needed.
    """

    tilt: float | None = None
    azimuth: float | None = None
    tracking: Tracking = "fixed"
    rotation_limit: float | None = None
    """How far a one-axis tracker can turn from rest, either way."""

    @property
    def known(self) -> bool:
        """Whether enough is stated to say where the plane faces."""
        return self.tracking == "two-axis" or not np.isnan(self._at_rest).any()

    def pose(
        self,
        sun: Sun,
        instants: ArrayLike,
        rotation: ArrayLike | None = None,
        *,
        tube_axis: TubeAxis = "slope",
    ) -> Pose:
        """Return how the plane stands to the sun.

        A one-axis tracker has the logged `rotation`: positive to the west, or to the south about
        an east–west axis. Without one it follows ideally, up to its limit, and rests at night.
        """
        zenith, sun_azimuth = sun.position(instants)
        tilt: ArrayLike
        azimuth: ArrayLike
        tilt, azimuth = self._at_rest
        turn = np.zeros_like(zenith)
        if self.tracking == "two-axis":
            tilt = np.where(zenith > HORIZON, 0.0, zenith)
            azimuth = sun_azimuth
        elif self.tracking == "one-axis" and rotation is None:
            turn = self._ideal_rotation(zenith, sun_azimuth)
        elif self.tracking == "one-axis":
            turn = turn + np.asarray(rotation, dtype=float)
        incidence = Incidence.on_plane(
            zenith,
            sun_azimuth,
            tilt,
            azimuth,
            rotation=self._handedness * turn,
            tube_axis=tube_axis,
        )
        upright = np.cos(np.radians(tilt)) * np.cos(np.radians(turn))
        return Pose(zenith, sun_azimuth, np.degrees(np.arccos(upright)), turn, incidence)

    def projected_zenith(self, zenith: ArrayLike, azimuth: ArrayLike) -> Array:
        """Return a direction's angle from the normal at rest, seen along the axis; west positive.

        For the sun it is the ideal rotation (Marion and Dobos, NREL/TP-6A20-58891).
        """
        tilt, facing = np.radians(self._at_rest)
        from_up = np.radians(zenith)
        bearing = np.radians(azimuth) - facing
        aside = np.sin(from_up) * np.sin(bearing)
        normal = np.sin(from_up) * np.cos(bearing) * np.sin(tilt) + np.cos(from_up) * np.cos(tilt)
        return np.asarray(self._handedness * np.degrees(np.arctan2(aside, normal)))

    def _ideal_rotation(self, zenith: Array, sun_azimuth: Array) -> Array:
        ideal = self.projected_zenith(zenith, sun_azimuth)
        if self.rotation_limit is not None:
            ideal = np.clip(ideal, -self.rotation_limit, self.rotation_limit)
        return np.where(zenith > HORIZON, 0.0, ideal)

    @property
    def _at_rest(self) -> tuple[float, float]:
        """The tilt and azimuth. A level plane that does not turn needs no azimuth."""
        tilt = np.nan if self.tilt is None else float(self.tilt)
        if self.azimuth is not None:
            return tilt, float(self.azimuth)
        return tilt, _SOUTH if tilt == 0 and self.tracking == "fixed" else np.nan

    @property
    def _handedness(self) -> float:
        """1 if the west lies to the right of the plane at rest, else −1."""
        return 1.0 if _SOUTH - 90 <= self._at_rest[1] < _SOUTH + 90 else -1.0
