"""The flat-plate collector model of NBS TN 975, Appendix C, after Duffie and Beckman.

The report stops at two covers with air between them. Further covers and evacuated gaps are added as
in NBS TN 899, 2.4: each gap is one more resistance in series.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from sunproof.plugin import Array
from sunproof_plugins.constants import ZERO_CELSIUS
from sunproof_plugins.interlab import heat_transfer
from sunproof_plugins.interlab.plate_design import FlatPlate
from sunproof_plugins.rig import convection

_ITERATIONS = 40  # far more than the temperatures need to settle
_FIRST_GUESS = 10.0  # K by which the absorber is taken to exceed the inlet at first
_DIFFUSE_ANGLE = 60.0  # deg at which the covers reflect the absorber's scattered light (eq. 32)
_NARROWEST_FIN = 1e-9  # m; tubes that touch leave no fin
_WATER_SPECIFIC_HEAT = 4187.0  # J/(kg K)
_WATER_CONDUCTIVITY = 0.64  # W/(m K), near 50 °C


@dataclass(frozen=True, eq=False)
class OperatingConditions:
    """Weather and operation, as numbers or arrays: SI, °C and degrees. Flow is per aperture."""

    irradiance: ArrayLike
    ambient_temperature: ArrayLike
    wind_speed: ArrayLike
    diffuse_fraction: ArrayLike
    incidence_angle: ArrayLike
    tilt: ArrayLike
    flow: ArrayLike
    specific_heat: ArrayLike = _WATER_SPECIFIC_HEAT


@dataclass(frozen=True, eq=False)
class TopLoss:
    """The path of heat from the absorber through the covers. Temperatures are in K."""

    conductance: Array
    """From the absorber to the sink [W/(m² K)] (eq. 15)."""
    sink: Array
    """The temperature between the air's and the sky's to which the outer cover loses heat."""
    shares: Array
    """For each cover, the share of the whole resistance that lies below it."""

    def cover_temperatures(self, absorber: Array) -> list[Array]:
        """Return the temperature of each cover, from the absorber outwards (eq. 16 and 17)."""
        return [absorber - share * (absorber - self.sink) for share in self.shares]


@dataclass(frozen=True, eq=False)
class PlatePerformance:
    """The terms of the collector equation (eq. 1 and 2), on aperture area."""

    efficiency: Array
    heat_removal_factor: Array
    efficiency_factor: Array
    loss_coefficient: Array
    """U_L [W/(m² K)]."""
    transmittance_absorptance: Array
    """The effective product, with what the covers' own absorption saves."""


def performance(
    plate: FlatPlate, conditions: OperatingConditions, reduced_temperature: ArrayLike
) -> PlatePerformance:
    """Solve the model at (inlet − ambient)/irradiance [m² K/W].

    The losses depend on the temperatures of the absorber and the covers, and those on the losses,
    so the two are worked out in turn until they settle.
    """
    irradiance = np.asarray(conditions.irradiance, dtype=float)
    ambient = np.asarray(conditions.ambient_temperature, dtype=float) + ZERO_CELSIUS
    inlet = ambient + np.asarray(reduced_temperature) * irradiance
    sky = convection.clear_sky_temperature(ambient)
    absorbed = _transmittance_absorptance(plate, conditions)
    absorbed_by_covers = _absorbed_by_covers(plate, conditions)
    back_and_edge = plate.insulation_conductivity / plate.insulation_thickness + plate.edge_loss
    escaping = plate.cover_infrared_transmittance ** len(plate.gaps) * plate.emittance

    absorber = inlet + _FIRST_GUESS
    covers = [(inlet + ambient) / 2] * len(plate.gaps)
    for _ in range(_ITERATIONS):
        top = _top_loss(plate, conditions, [absorber, *covers], ambient, sky)
        through_covers = escaping * heat_transfer.radiation_conductance(absorber, sky)
        loss = back_and_edge + top.conductance + through_covers  # eq. 18
        effective = absorbed + _regained(absorbed_by_covers, top)
        # An absorber at the air's temperature still loses heat to the colder sky.
        to_sky = top.conductance * (ambient - top.sink) + through_covers * (ambient - sky)
        gain = effective * irradiance - to_sky
        efficiency_factor = _efficiency_factor(plate, conditions, loss)
        removal_factor = heat_removal_factor(efficiency_factor, loss, _capacity_rate(conditions))
        useful = removal_factor * (gain - loss * (inlet - ambient))  # eq. 2
        absorber = ambient + (gain - useful) / loss
        covers = top.cover_temperatures(absorber)
    return PlatePerformance(useful / irradiance, removal_factor, efficiency_factor, loss, effective)


def efficiency(
    plate: FlatPlate, conditions: OperatingConditions, reduced_temperature: ArrayLike
) -> Array:
    """Return the efficiency on aperture area at (inlet − ambient)/irradiance [m² K/W]."""
    return performance(plate, conditions, reduced_temperature).efficiency


def heat_removal_factor(efficiency_factor: Array, loss: Array, capacity_rate: Array) -> Array:
    """Return F_R from F′, U_L and flow times specific heat per area, both W/(m² K) (eq. 40)."""
    return np.asarray(capacity_rate / loss * -np.expm1(-efficiency_factor * loss / capacity_rate))


def _transmittance_absorptance(plate: FlatPlate, conditions: OperatingConditions) -> Array:
    """Return the share of the sunlight that the absorber takes up (eq. 32)."""
    covers = len(plate.gaps)
    diffuse = np.asarray(conditions.diffuse_fraction, dtype=float)
    beam_passed, _ = plate.glazing.stack(covers, conditions.incidence_angle)
    passed = (1 - diffuse) * beam_passed + diffuse * plate.glazing.diffuse_transmittance(covers)
    _, sent_back = plate.glazing.stack(covers, _DIFFUSE_ANGLE)
    return np.asarray(plate.absorptance * passed / (1 - (1 - plate.absorptance) * sent_back))


def _absorbed_by_covers(plate: FlatPlate, conditions: OperatingConditions) -> list[Array]:
    """Return the share of the sunlight that each cover absorbs, from the absorber outwards."""
    angle = conditions.incidence_angle
    absorbed = 1 - plate.glazing.unabsorbed(angle)
    covers_outside = reversed(range(len(plate.gaps)))
    return [plate.glazing.stack(covers, angle)[0] * absorbed for covers in covers_outside]


def _regained(absorbed_by_covers: list[Array], top: TopLoss) -> Array:
    """Return the share of the sunlight that warmer covers save the absorber in losses (eq. 33)."""
    pairs = zip(absorbed_by_covers, top.shares, strict=True)
    return np.asarray(sum(absorbed * (1 - share) for absorbed, share in pairs))


def _top_loss(
    plate: FlatPlate,
    conditions: OperatingConditions,
    layers: list[Array],
    ambient: Array,
    sky: Array,
) -> TopLoss:
    """Return the top loss, given the temperatures [K] of the absorber and then of each cover."""
    tilt = np.asarray(conditions.tilt, dtype=float)
    resistances = []
    for index, gap in enumerate(plate.gaps):
        hot, cold = layers[index : index + 2]
        emittance = plate.emittance if index == 0 else plate.cover_emittance
        exchange = heat_transfer.exchange_emittance(emittance, plate.cover_emittance)
        radiation = exchange * heat_transfer.radiation_conductance(hot, cold)
        conductance = radiation  # an evacuated gap has no convection (NBS TN 899, 2.4)
        if index + 1 not in plate.evacuated_gaps:
            conductance = radiation + convection.air_layer_conductance(hot, cold, gap, tilt)
        resistances.append(1 / conductance)  # eq. 9 and 12
    to_wind = heat_transfer.wind_conductance(np.asarray(conditions.wind_speed, dtype=float))
    to_sky = plate.cover_emittance * heat_transfer.radiation_conductance(layers[-1], sky)
    # Eq. 13 divides by cover − ambient. A sink between air and sky does without that pole.
    sink = (to_wind * ambient + to_sky * sky) / (to_wind + to_sky)
    conductance = 1 / (sum(resistances) + 1 / (to_wind + to_sky))
    below_each_cover = np.cumsum(np.broadcast_arrays(conductance, *resistances)[1:], axis=0)
    return TopLoss(conductance, sink, conductance * below_each_cover)


def _capacity_rate(conditions: OperatingConditions) -> Array:
    """Return flow times specific heat, per aperture area [W/(m² K)]."""
    return np.asarray(np.asarray(conditions.flow) * np.asarray(conditions.specific_heat))


def _efficiency_factor(plate: FlatPlate, conditions: OperatingConditions, loss: Array) -> Array:
    """Return F′ for a loss coefficient [W/(m² K)] (eq. 34 to 39)."""
    pitch = plate.width / plate.tubes
    fin_width = max(pitch - plate.tube_diameter, _NARROWEST_FIN)
    fin = heat_transfer.fin_efficiency(
        loss, plate.plate_conductivity, plate.plate_thickness, fin_width
    )
    collecting_width = pitch - fin_width + fin * fin_width
    # Re·Pr·D/L, with the flow of one tube, which serves a strip of one pitch by the length L.
    tube_capacity = _capacity_rate(conditions) * pitch  # for each metre of its length
    wetted_conductance = plate.wetted_perimeter * _WATER_CONDUCTIVITY / plate.hydraulic_diameter
    graetz = 4 * tube_capacity / wetted_conductance
    to_fluid = heat_transfer.laminar_nusselt(graetz) * wetted_conductance  # eq. 37, W/(m K)
    fluid_to_ambient = 1 / (pitch * (1 / (loss * collecting_width) + 1 / to_fluid))  # eq. 38
    return np.asarray(fluid_to_ambient / loss)
