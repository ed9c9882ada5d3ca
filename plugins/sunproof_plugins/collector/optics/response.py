"""The modifier that steady points at several angles give, from one test or from several.

Each point obeys, with the heat loss added back to its output,

    gain = η (K(θ) Gb + Kd Gd)

Kd is the mean of K over an even sky, so K and Kd are found together, by iteration.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from sunproof.physics import (
    Incidence,
    Modifier,
    SecantModifier,
    TableModifier,
    TwoPlaneModifier,
    least_squares,
)
from sunproof.plugin import Array, Mask
from sunproof_plugins.collector.optics.geometry import PLANES, Plane, angle_in
from sunproof_plugins.collector.optics.table import TABLE_ANGLES, TABLE_STEP, Measured

_ROUNDS = 12  # each shrinks the error of Kd by about the diffuse share of the light
_HALF_STEP = TABLE_STEP / 2


@dataclass(frozen=True, eq=False)
class Sweep:
    """The points of one test. A gain that is NaN takes no part."""

    plane: Plane | None
    angle: Array
    """In that plane [deg]."""
    gain: Array
    """Useful power and heat loss, for each unit of irradiance [m²]."""
    diffuse_share: Array

    @property
    def used(self) -> Mask:
        """Which points have all that is needed."""
        return np.isfinite(self.angle + self.gain + self.diffuse_share) & (self.angle < 90)


@dataclass(frozen=True)
class Assumptions:
    """What is taken as given when points become a modifier."""

    tabulate: bool
    """Whether K is a table through the points, where otherwise it is the secant form."""
    two_planes: bool
    beam_only: bool
    """Whether the collector uses no diffuse light."""
    near_normal: float
    """The angle [deg] up to which a point stands for normal incidence in a table."""
    assumed_b0: float
    """The shape by which a table goes on beyond its last point."""


@dataclass(frozen=True, eq=False)
class SweepFit:
    """What one test gives."""

    sweep: Sweep
    points: Array
    """K of each point."""
    b0: float
    b0_standard_error: float
    modifier: Modifier | None


@dataclass(frozen=True, eq=False)
class Response:
    """What all of a dossier's modifier tests give together."""

    fits: Mapping[str, SweepFit]
    """By the test's name."""
    modifier: Modifier | None
    """None if the tests do not determine it, as when one of two planes is untested."""
    measured: Measured
    diffuse: float

    def departure(self, incidence: Incidence) -> Array:
        """Return how far K lies from 1 at worst: by any one test, or by all together."""
        values = [
            fit.modifier.beam(angle_in(incidence, fit.sweep.plane))
            for fit in self.fits.values()
            if fit.modifier is not None
        ]
        if not values:
            return np.full(np.shape(incidence.angle), np.nan)
        if self.modifier is not None:
            values.append(self.modifier.beam(incidence))
        return np.asarray(np.fmax.reduce(np.abs(np.array(values) - 1), axis=0))


def solve(sweeps: Mapping[str, Sweep], assumptions: Assumptions) -> Response:
    """Return the modifier of each test, and that of all together. Their order plays no part."""
    diffuse = 0.0 if assumptions.beam_only else 1.0
    for _ in range(_ROUNDS):
        normal = _normal_gain(list(sweeps.values()), diffuse, assumptions)
        fits = {name: _fit(sweep, diffuse, normal, assumptions) for name, sweep in sweeps.items()}
        usable = [fit for fit in fits.values() if fit.modifier is not None]
        modifier, measured = _together(usable, assumptions)
        # With a plane untested, the tests at hand must stand for the whole sky.
        stand_in = modifier or _pooled(usable, assumptions)
        if stand_in is None or assumptions.beam_only:
            break
        diffuse = stand_in.diffuse()
    return Response(fits, modifier, measured, np.nan if modifier is None else diffuse)


def table_through(angle: Array, modifiers: Array, assumed_b0: float) -> TableModifier:
    """Return the table in steps of 10° through measured values of K.

    K is interpolated against 1/cos θ, so that it starts level, as it must by symmetry. Beyond the
    last point it falls in proportion to the secant form with `assumed_b0`.
    """
    angles, which = np.unique(np.round(angle), return_inverse=True)
    means = np.bincount(which, modifiers) / np.bincount(which)
    angles = np.append(0, angles)
    means = np.append(1, means)
    obliquity = SecantModifier.obliquity
    within = np.interp(obliquity(TABLE_ANGLES), obliquity(angles), means)
    usual = SecantModifier(assumed_b0)
    beyond = means[-1] * usual.beam(TABLE_ANGLES) / usual.beam(angles[-1])
    values = np.where(angles[-1] >= TABLE_ANGLES, within, np.nan_to_num(beyond))
    return TableModifier.of(dict(zip(TABLE_ANGLES, values, strict=True)))


def _weight_of_light(sweep: Sweep, diffuse: float) -> Array:
    """Return (Gb + Kd Gd) / G: what the point would gain at normal incidence, for η = 1."""
    return 1 - sweep.diffuse_share + diffuse * sweep.diffuse_share


def _normal_gain(sweeps: Sequence[Sweep], diffuse: float, assumptions: Assumptions) -> float:
    """Return η [m²] from the points near the normal; NaN if there is none."""
    gains = [
        gain
        for sweep in sweeps
        for gain in (sweep.gain / _weight_of_light(sweep, diffuse))[
            sweep.used & (sweep.angle <= assumptions.near_normal)
        ]
    ]
    return float(np.mean(gains)) if gains else np.nan


def _fit(sweep: Sweep, diffuse: float, shared_normal: float, assumptions: Assumptions) -> SweepFit:
    """Return one test's modifier. A table without a normal point of its own borrows the others'."""
    beam_share = 1 - sweep.diffuse_share
    terms = [_weight_of_light(sweep, diffuse), -beam_share * SecantModifier.obliquity(sweep.angle)]
    normal = b0 = b0_error = np.nan
    if (line := least_squares(terms, sweep.gain)) is not None:
        # The regression gives η and η b0.
        normal, drop = line.coefficients
        b0 = drop / normal
        gradient = np.array([-b0, 1]) / normal
        b0_error = float(np.sqrt(gradient @ line.covariance @ gradient))
    if assumptions.tabulate:
        own_normal = _normal_gain([sweep], diffuse, assumptions)
        normal = shared_normal if np.isnan(own_normal) else own_normal
    points = (sweep.gain / normal - diffuse * sweep.diffuse_share) / beam_share
    fit = SweepFit(sweep, points, b0, b0_error, modifier=None)
    return SweepFit(sweep, points, b0, b0_error, _pooled([fit], assumptions))


def _pooled(fits: Sequence[SweepFit], assumptions: Assumptions) -> Modifier | None:
    """Return the one curve of some tests: the mean of their b0, or a table through all points."""
    if not fits:
        return None
    if not assumptions.tabulate:
        b0 = float(np.mean([fit.b0 for fit in fits]))
        return SecantModifier(b0) if np.isfinite(b0) else None
    angle = np.concatenate([fit.sweep.angle[fit.sweep.used] for fit in fits])
    points = np.concatenate([fit.points[fit.sweep.used] for fit in fits])
    oblique = (angle > assumptions.near_normal) & np.isfinite(points)
    if not oblique.any():
        return None
    return table_through(angle[oblique], points[oblique], assumptions.assumed_b0)


def _together(
    fits: Sequence[SweepFit], assumptions: Assumptions
) -> tuple[Modifier | None, Measured]:
    """Return the collector's modifier from the tests that gave one, and the angles they reach."""
    if not assumptions.two_planes:
        return _pooled(fits, assumptions), {None: _reached(fits)}
    by_plane = {plane: [fit for fit in fits if fit.sweep.plane == plane] for plane in PLANES}
    transverse = _pooled(by_plane["transverse"], assumptions)
    longitudinal = _pooled(by_plane["longitudinal"], assumptions)
    if transverse is None or longitudinal is None:
        return None, {}
    measured: Measured = {plane: _reached(tests) for plane, tests in by_plane.items()}
    return TwoPlaneModifier(transverse, longitudinal), measured


def _reached(fits: Sequence[SweepFit]) -> Mask:
    """Return which of the table's angles lie among the tests' points."""
    steepest = max((fit.sweep.angle[fit.sweep.used].max() for fit in fits), default=0)
    return np.asarray(steepest + _HALF_STEP >= TABLE_ANGLES)
