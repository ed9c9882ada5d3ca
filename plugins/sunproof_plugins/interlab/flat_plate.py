"""The flat-plate collector model of NBS TN 975, Appendix C, after Duffie and Beckman."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np
from numpy.typing import ArrayLike
from pydantic import Field

from sunproof.plugin import Array, Model, Unit

_SIGMA = 5.670374e-8
_KELVIN = 273.15
_ROUNDS = 40
_DIFFUSE_ANGLES = np.linspace(0, 90, 91)

Length = Annotated[float, Unit("m", above=0, show="mm")]
Share = Annotated[float, Unit("1", above=0, at_most=1)]
Conductivity = Annotated[float, Unit("W/(m K)", above=0)]


class FlatPlate(Model):
    """A liquid collector with parallel tubes, under one or two like covers."""

    area: Annotated[float, Unit("m2", above=0)]
    """Of the aperture."""
    width: Length
    """Across the tubes."""
    gaps: Annotated[tuple[Length, ...], Field(min_length=1, max_length=2)]
    """The air space below each cover, from the absorber outwards."""
    refractive_index: Annotated[float, Unit("1", above=1)]
    extinction: Annotated[float, Unit("1", at_least=0)]
    """A cover's extinction coefficient times its thickness."""
    cover_emittance: Share
    cover_infrared_transmittance: Annotated[float, Unit("1", at_least=0, at_most=1)]
    absorptance: Share
    emittance: Share
    plate_thickness: Length
    plate_conductivity: Conductivity
    tubes: Annotated[int, Field(gt=0)]
    tube_diameter: Length
    hydraulic_diameter: Length
    wetted_perimeter: Length
    insulation_thickness: Length
    insulation_conductivity: Conductivity
    edge_loss: Annotated[float, Unit("W/(m2 K)", at_least=0)]
    """For each square metre of aperture."""


@dataclass(frozen=True, eq=False)
class Conditions:
    """Weather and operation, as numbers or arrays: SI, °C and degrees. Flow is per aperture."""

    irradiance: ArrayLike
    ambient_temperature: ArrayLike
    wind_speed: ArrayLike
    diffuse_fraction: ArrayLike
    incidence_angle: ArrayLike
    tilt: ArrayLike
    flow: ArrayLike
    specific_heat: ArrayLike = 4187.0
    fluid_conductivity: ArrayLike = 0.64


def cover_optics(plate: FlatPlate, incidence: ArrayLike) -> tuple[Array, Array, Array, Array]:
    """Return the transmittance and reflectance of all covers (eq. 19 to 30).

    Then follow one cover's transmittance, and its transmittance by absorption alone.
    """
    angle = np.radians(np.clip(np.asarray(incidence, dtype=float), 1e-4, 90 - 1e-9))
    refracted = np.arcsin(np.sin(angle) / plate.refractive_index)
    unabsorbed = np.exp(-plate.extinction / np.cos(refracted))
    surfaces = np.array(
        [(f(refracted - angle) / f(refracted + angle)) ** 2 for f in (np.sin, np.tan)]
    )
    passed = unabsorbed * (1 - surfaces) ** 2 / (1 - (unabsorbed * surfaces) ** 2)
    one, reflected = passed.mean(axis=0), (surfaces * (1 + unabsorbed * passed)).mean(axis=0)
    if len(plate.gaps) == 1:
        return one, reflected, one, unabsorbed
    both = one**2 / (1 - reflected**2)
    return both, reflected * (1 + both), one, unabsorbed


def efficiency(plate: FlatPlate, conditions: Conditions, reduced_temperature: ArrayLike) -> Array:
    """Return the efficiency on aperture area at (inlet − ambient)/irradiance [m² K/W]."""
    irradiance, wind, tilt, diffuse = (
        np.asarray(value, dtype=float)
        for value in (
            conditions.irradiance,
            conditions.wind_speed,
            conditions.tilt,
            conditions.diffuse_fraction,
        )
    )
    ambient = np.asarray(conditions.ambient_temperature, dtype=float) + _KELVIN
    inlet = ambient + np.asarray(reduced_temperature) * irradiance
    sky = 0.0552 * ambient**1.5
    beam, _, one_cover, unabsorbed = cover_optics(plate, conditions.incidence_angle)
    absorbed = plate.absorptance * ((1 - diffuse) * beam + diffuse * _diffuse_transmittance(plate))
    absorbed = absorbed / (1 - (1 - plate.absorptance) * cover_optics(plate, 60)[1])
    back = plate.insulation_conductivity / plate.insulation_thickness + plate.edge_loss
    # The absorber's temperature, then each cover's.
    layers = [inlet + 10] + [(inlet + ambient) / 2] * len(plate.gaps)
    for _ in range(_ROUNDS):
        emittances = [plate.emittance, plate.cover_emittance]
        resistances = [
            1
            / (
                _convection(hot, cold, gap, tilt)
                + _radiation(hot, cold) / (1 / inner + 1 / plate.cover_emittance - 1)
            )
            for hot, cold, gap, inner in zip(
                layers, layers[1:], plate.gaps, emittances, strict=False
            )
        ]
        to_wind, to_sky = 5.7 + 3.8 * wind, plate.cover_emittance * _radiation(layers[-1], sky)
        # Eq. 13 divides by cover − ambient. A sink between air and sky does without that pole.
        sink = (to_wind * ambient + to_sky * sky) / (to_wind + to_sky)
        top = 1 / (sum(resistances) + 1 / (to_wind + to_sky))
        below = np.cumsum(np.broadcast_arrays(*resistances), axis=0)
        escaping = plate.cover_infrared_transmittance ** len(plate.gaps) * plate.emittance
        through = escaping * _radiation(layers[0], sky)
        loss = back + top + through
        # What a cover absorbs lessens the loss through it (eq. 33).
        reaching = [one_cover, np.array(1.0)][-len(plate.gaps) :]
        regained = sum(
            r * (1 - unabsorbed) * (1 - top * b) for r, b in zip(reaching, below, strict=True)
        )
        gain = (
            (absorbed + regained) * irradiance - top * (ambient - sink) - through * (ambient - sky)
        )
        useful = _heat_removal_factor(plate, conditions, loss) * (gain - loss * (inlet - ambient))
        absorber = ambient + (gain - useful) / loss
        layers = [absorber, *(absorber - top * b * (absorber - sink) for b in below)]
    return np.asarray(useful / irradiance)


def _diffuse_transmittance(plate: FlatPlate) -> float:
    """Return the covers' transmittance of light from an even sky (eq. 31)."""
    angles = np.radians(_DIFFUSE_ANGLES)
    return float(np.trapezoid(cover_optics(plate, _DIFFUSE_ANGLES)[0] * np.sin(2 * angles), angles))


def _radiation(hot: Array, cold: Array) -> Array:
    return _SIGMA * (hot**2 + cold**2) * (hot + cold)


def _convection(hot: Array, cold: Array, gap: float, tilt: Array) -> Array:
    """Return the conductance of a tilted air layer [W/(m² K)], by Hollands's correlation."""
    mean = (hot + cold) / 2
    conductivity = 0.02624 * (mean / 300) ** 0.86
    viscosity, diffusivity = 1.57e-5 * (mean / 300) ** 1.78, 2.22e-5 * (mean / 300) ** 1.84
    slope = np.radians(np.minimum(tilt, 75))  # the correlation ends there
    rayleigh = 9.81 * (hot - cold) / mean * gap**3 / (viscosity * diffusivity) * np.cos(slope)
    rayleigh = np.maximum(rayleigh, 1708)
    cells = 1.44 * (1 - 1708 * np.sin(1.8 * slope) ** 1.6 / rayleigh) * (1 - 1708 / rayleigh)
    return np.asarray(
        (1 + cells + np.maximum(np.cbrt(rayleigh / 5830) - 1, 0)) * conductivity / gap
    )


def _heat_removal_factor(plate: FlatPlate, conditions: Conditions, loss: Array) -> Array:
    """Return FR (eq. 34 to 40)."""
    pitch, length = plate.width / plate.tubes, plate.area / plate.width
    fin = max(pitch - plate.tube_diameter, 1e-9)
    reach = np.sqrt(loss / (plate.plate_conductivity * plate.plate_thickness)) * fin / 2
    capacity = np.asarray(conditions.flow) * np.asarray(conditions.specific_heat)
    conductivity = np.asarray(conditions.fluid_conductivity)
    peclet = 4 * capacity * pitch * length / (plate.wetted_perimeter * conductivity)
    graetz = peclet * plate.hydraulic_diameter / length
    nusselt = 3.66 + 0.0668 * graetz / (1 + 0.04 * graetz ** (2 / 3))
    film = nusselt * conductivity / plate.hydraulic_diameter
    collecting = pitch - fin + fin * np.tanh(reach) / reach
    to_fluid = 1 / (pitch * (1 / (loss * collecting) + 1 / (plate.wetted_perimeter * film)))
    return np.asarray(capacity / loss * -np.expm1(-to_fluid / capacity))
