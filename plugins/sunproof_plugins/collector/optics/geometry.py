"""Where the sun stands during a test, as the collector sees it."""

from typing import Literal, TypeAlias

import numpy as np

from sunproof.physics import Incidence, Sun, TubeAxis
from sunproof.plugin import Array
from sunproof_plugins.collector.inputs import EfficiencyTest
from sunproof_plugins.numerics import or_nan

Plane: TypeAlias = Literal["transverse", "longitudinal"]
PLANES: tuple[Plane, ...] = ("transverse", "longitudinal")


def projected(
    angle: Array, instants: Array, test: EfficiencyTest, sun: Sun, tube_axis: TubeAxis
) -> Incidence:
    """Return angles of incidence [deg] with their projections across and along the tubes.

    The projections are unknown in a simulator, and on a fixed mount whose site, orientation or
    times the dossier does not give.
    """
    if test.tracking == "two-axis":
        return Incidence(angle, transverse=angle, longitudinal=angle)
    if test.simulator is not None:
        return Incidence.of(angle)
    if test.tracking == "one-axis":
        # The tracker keeps the sun in the plane of its axis, which runs down the slope.
        return in_plane(angle, "longitudinal" if tube_axis == "slope" else "transverse")
    zenith, sun_azimuth = sun.position(instants)
    tilt = or_nan(test.tilt)
    azimuth = or_nan(test.azimuth)
    found = Incidence.on_plane(zenith, sun_azimuth, tilt, azimuth, tube_axis=tube_axis)
    return Incidence(angle, found.transverse, found.longitudinal)


def in_plane(angle: Array, plane: Plane) -> Incidence:
    """Return the incidence of a beam that lies in one of the two planes."""
    none = np.zeros_like(angle)
    if plane == "transverse":
        return Incidence(angle, transverse=angle, longitudinal=none)
    return Incidence(angle, transverse=none, longitudinal=angle)


def angle_in(incidence: Incidence, plane: Plane | None) -> Array:
    """Return the angle in a plane; the whole angle for no plane, or an unknown projection."""
    if plane is None:
        return incidence.angle
    projection = incidence.transverse if plane == "transverse" else incidence.longitudinal
    return np.where(np.isnan(projection), incidence.angle, projection)
