"""Measured efficiency points with their weather, from a table or from an efficiency test."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from sunproof.plugin import Array, Channels, Data, Mask, Range, Run
from sunproof_plugins.collector.interface import Efficiency, EfficiencyTest
from sunproof_plugins.interlab.flat_plate import OperatingConditions, efficiency
from sunproof_plugins.interlab.plate_design import FlatPlate
from sunproof_plugins.interlab.ranges import POINT_EFFICIENCY
from sunproof_plugins.numerics import or_nan

CHANNELS = (
    Channels(
        efficiency="1",
        inlet_temperature="degC",
        ambient_temperature="degC",
        irradiance="W/m2",
        wind_speed="m/s",
        diffuse_fraction="1",
        incidence_angle="deg",
        tilt="deg",
        mass_flow="kg/s",
        specific_heat="J/(kg K)",
    )
    .within(
        efficiency=POINT_EFFICIENCY,
        inlet_temperature=Range(-40, 250, "no loop of a flat plate"),
        ambient_temperature=Range(-60, 60, "no weather for a test"),
        irradiance=Range(150, 1500, "no sun for a steady test"),
        wind_speed=Range(0, 25, "no weather for a test"),
        diffuse_fraction=Range(0, 1, "a share of the sunlight"),
        incidence_angle=Range(0, 90, "the sun is in front of the collector"),
        tilt=Range(0, 90, "from level to upright"),
        mass_flow=Range(1e-4, 20, "no real rig"),
        specific_heat=Range(900, 4700, "no real liquid"),
    )
    .varying("efficiency")
    .measured("inlet_temperature", "ambient_temperature", "irradiance", "wind_speed")
    .independent("inlet_temperature", "ambient_temperature")
)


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
        """Return the points in some rows of a table."""
        return cls(**{name: data.values(name)[rows] for name in CHANNELS.units})

    @classmethod
    def of_test(cls, run: Run[EfficiencyTest, Efficiency], aperture: float) -> "MeasuredPoints":
        """Return a test's distinct points, whatever area its ruleset worked on."""
        if (periods := run.facts.period) is None:
            return cls.joined([])
        tilt = or_nan(run.inputs.tilt)
        points = cls(
            efficiency=periods.efficiency * (run.facts.area or np.nan) / aperture,
            inlet_temperature=periods.mean_inlet,
            ambient_temperature=periods.mean_ambient,
            irradiance=periods.mean_irradiance,
            wind_speed=periods.mean_wind,
            diffuse_fraction=periods.diffuse_fraction,
            incidence_angle=periods.incidence,
            tilt=np.full(len(periods), tilt),
            mass_flow=periods.mean_flow,
            specific_heat=periods.specific_heat,
        )
        return points.where(periods.distinct)

    @classmethod
    def joined(cls, parts: Sequence["MeasuredPoints"]) -> "MeasuredPoints":
        """Return the points of several parts, one after another."""
        columns = {name: [getattr(part, name) for part in parts] for name in CHANNELS.units}
        return cls(**{name: np.concatenate([[], *pieces]) for name, pieces in columns.items()})

    def where(self, kept: Mask) -> "MeasuredPoints":
        """Return some of the points."""
        return MeasuredPoints(**{name: getattr(self, name)[kept] for name in CHANNELS.units})

    def __len__(self) -> int:
        return len(self.efficiency)

    @property
    def reduced_temperature(self) -> Array:
        """(inlet − ambient) / irradiance [m² K/W]."""
        sun = np.where(self.irradiance > 0, self.irradiance, np.nan)
        return (self.inlet_temperature - self.ambient_temperature) / sun

    def corrected(self, plate: FlatPlate, reference: OperatingConditions) -> Array:
        """Return each efficiency as it would be in the reference weather (TN 975, eq. 12)."""
        actual = OperatingConditions(
            irradiance=self.irradiance,
            ambient_temperature=self.ambient_temperature,
            wind_speed=np.where(self.wind_speed >= 0, self.wind_speed, np.nan),
            diffuse_fraction=self.diffuse_fraction,
            incidence_angle=self.incidence_angle,
            tilt=self.tilt,
            flow=np.where(self.mass_flow > 0, self.mass_flow / plate.area, np.nan),
            specific_heat=self.specific_heat,
        )
        x = self.reduced_temperature
        return self.efficiency + efficiency(plate, reference, x) - efficiency(plate, actual, x)
