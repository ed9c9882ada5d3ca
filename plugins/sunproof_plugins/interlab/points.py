"""Measured efficiency points with their weather, from a table or from an efficiency test."""

from collections.abc import Sequence
from dataclasses import dataclass, fields

import numpy as np

from sunproof.plugin import Array, Data, Run
from sunproof_plugins.collector.interface import Efficiency, EfficiencyTest
from sunproof_plugins.interlab.flat_plate import Conditions, FlatPlate, efficiency

CHANNELS = {
    "efficiency": "1",
    "inlet_temperature": "degC",
    "ambient_temperature": "degC",
    "irradiance": "W/m2",
    "wind_speed": "m/s",
    "diffuse_fraction": "1",
    "incidence_angle": "deg",
    "tilt": "deg",
    "mass_flow": "kg/s",
    "specific_heat": "J/(kg K)",
}


@dataclass(frozen=True, eq=False)
class MeasuredPoints:
    """An entry for each point. Efficiency is on aperture area."""

    efficiency: Array
    inlet_temperature: Array
    ambient_temperature: Array
    irradiance: Array
    wind_speed: Array
    diffuse_fraction: Array
    incidence_angle: Array
    tilt: Array
    mass_flow: Array
    specific_heat: Array

    @classmethod
    def of_rows(cls, data: Data, rows: Sequence[int]) -> "MeasuredPoints":
        return cls(**{name: data.values(name)[rows] for name in CHANNELS})

    @classmethod
    def of_test(cls, run: Run[EfficiencyTest, Efficiency], aperture: float) -> "MeasuredPoints":
        """Return a test's distinct points, whatever area its ruleset worked on."""
        if (periods := run.facts.period) is None:
            return cls.joined([])
        columns = (
            periods.efficiency * (run.facts.area or np.nan) / aperture,
            periods.mean_inlet,
            periods.mean_ambient,
            periods.mean_irradiance,
            periods.mean_wind,
            periods.diffuse_fraction,
            periods.incidence,
            np.full(len(periods), np.nan if run.inputs.tilt is None else run.inputs.tilt),
            periods.mean_flow,
            periods.specific_heat,
        )
        return cls(*(column[periods.distinct] for column in columns))

    @classmethod
    def joined(cls, parts: Sequence["MeasuredPoints"]) -> "MeasuredPoints":
        names = (field.name for field in fields(cls))
        return cls(*(np.concatenate([[], *(getattr(p, name) for p in parts)]) for name in names))

    def __len__(self) -> int:
        return len(self.efficiency)

    @property
    def reduced_temperature(self) -> Array:
        """(inlet − ambient) / irradiance [m² K/W]."""
        sun = np.where(self.irradiance > 0, self.irradiance, np.nan)
        return (self.inlet_temperature - self.ambient_temperature) / sun

    def corrected(self, plate: FlatPlate, reference: Conditions) -> Array:
        """Return each efficiency as it would be in the reference weather (TN 975, eq. 12)."""
        actual = Conditions(
            self.irradiance,
            self.ambient_temperature,
            np.where(self.wind_speed >= 0, self.wind_speed, np.nan),
            self.diffuse_fraction,
            self.incidence_angle,
            self.tilt,
            np.where(self.mass_flow > 0, self.mass_flow / plate.area, np.nan),
            self.specific_heat,
        )
        x = self.reduced_temperature
        return self.efficiency + efficiency(plate, reference, x) - efficiency(plate, actual, x)
