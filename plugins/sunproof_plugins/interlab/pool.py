"""All laboratories' points together, with the consensus and the bands about it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from sunproof.plugin import Array, Mask
from sunproof_plugins.interlab.consensus import consensus
from sunproof_plugins.interlab.curves import SecondOrderCurve, fitted_line
from sunproof_plugins.interlab.flat_plate import OperatingConditions
from sunproof_plugins.interlab.instrument_errors import TruePoints
from sunproof_plugins.interlab.plate_design import FlatPlate
from sunproof_plugins.interlab.points import MeasuredPoints
from sunproof_plugins.interlab.round_robin_inputs import RoundRobinSettings


@dataclass(frozen=True, eq=False)
class PooledPoints:
    """Arrays have an entry for each point. What the dossier cannot give is NaN."""

    points: MeasuredPoints
    laboratories: Sequence[Mask]
    """For each laboratory, which points are its own."""
    corrected: Array
    """The efficiency at reference weather."""
    consensus: SecondOrderCurve
    maximum_error: Array
    """How far from the consensus the allowed instrument errors can put the point."""
    simulated_offsets: Array
    """How far they did put it, with a row for each simulated laboratory."""

    @classmethod
    def as_reported(cls, laboratories: Sequence[MeasuredPoints]) -> Self:
        """Return the points, not yet corrected."""
        points = MeasuredPoints.joined(laboratories)
        owner = np.repeat(np.arange(len(laboratories)), [len(own) for own in laboratories])
        unknown = np.full(len(points), np.nan)
        return cls(
            points=points,
            laboratories=[owner == index for index in range(len(laboratories))],
            corrected=unknown,
            consensus=SecondOrderCurve.unknown(),
            maximum_error=unknown,
            simulated_offsets=unknown[np.newaxis],
        )

    @property
    def x(self) -> Array:
        """(inlet − ambient) / irradiance [m² K/W]."""
        return self.points.reduced_temperature

    @property
    def offsets(self) -> Array:
        """How far each corrected point lies above the consensus."""
        return self.corrected - self.consensus(self.x)

    def at_reference(self, plate: FlatPlate, reference: OperatingConditions) -> Self:
        """Return the pool with its points corrected (TN 975, eq. 12), and their consensus."""
        corrected = self.points.corrected(plate, reference)
        curve = consensus([(self.x[own], corrected[own]) for own in self.laboratories])
        return replace(self, corrected=corrected, consensus=curve)

    def with_errors(self, aperture: float, settings: RoundRobinSettings) -> Self:
        """Return the pool with what instrument errors do to a true point (TN 975, section 7)."""
        if (allowed := settings.allowed_errors) is None:
            return self
        true = TruePoints(
            reduced_temperature=self.x,
            efficiency=self.consensus(self.x),
            irradiance=self.points.irradiance,
            capacity=self.points.mass_flow * self.points.specific_heat / aperture,
        )
        _, slope = fitted_line(self.x, true.efficiency)
        simulated = true.simulated_offsets(allowed, self.consensus, settings.trials, settings.seed)
        return replace(self, maximum_error=true.band(allowed, slope), simulated_offsets=simulated)

    def mean_by_laboratory(self, values: Array) -> Array:
        """Return each laboratory's mean along the last axis; unknown if any is, or with none."""
        means = [
            values[..., own].sum(axis=-1) / np.sum(own, dtype=float) for own in self.laboratories
        ]
        return np.stack(means, axis=-1)


def covering(offsets: Array, coverage: float | None) -> Array:
    """Return the size that holds a share of the simulated offsets, which are the rows."""
    sizes = np.sort(np.abs(offsets), axis=0)
    if coverage is None:
        return np.full_like(sizes[0], np.nan)
    return np.asarray(sizes[int(np.ceil(coverage * len(sizes))) - 1])
