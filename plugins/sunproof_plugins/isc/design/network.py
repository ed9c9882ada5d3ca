"""The thermal network around the tank (Lindsay 1983, eq. 3.18 to 3.37).

Only the tank holds heat, so the reflector, the covers and the enclosed air are always in balance.
Temperatures are in K, and heat flows in W/m² of aperture. Arrays have a row for each instant.
"""

from dataclasses import dataclass

import numpy as np

from sunproof.plugin import Array
from sunproof_plugins.constants import STEFAN_BOLTZMANN
from sunproof_plugins.isc.design.entry import Design
from sunproof_plugins.isc.design.radiosity import INNER_COVER, OUTSIDE, REFLECTOR, TANK, Radiosity
from sunproof_plugins.rig import convection

_SETTLED = 1e-5  # K
_MOST_ITERATIONS = 200
_RELAXATION = 0.8  # full steps can swing about the onset of convection in a gap
_LARGEST_STEP = 50.0  # K; radiation is far from linear over more
_STILL_AIR = 1e-3  # the least Rayleigh number, which keeps the enclosed air joined to the parts


@dataclass(frozen=True, eq=False)
class Surroundings:
    ambient: Array
    sky: Array
    wind_speed: Array
    """m/s."""
    tilt: float
    """deg."""


@dataclass(frozen=True, eq=False)
class Balance:
    """The network in balance. All is NaN for an instant at which it does not settle."""

    temperatures: Array
    """A column for each part, and a last one for the enclosed air."""
    tank_loss: Array
    """q. It is negative where sunlit parts warm the tank."""
    to_surroundings: Array


def wind_conductance(wind_speed: Array) -> Array:
    """Return the conductance [W/(m² K)] from the outer cover, in a wind [m/s] (eq. 3.36)."""
    return 2.8 + 3.0 * wind_speed


def enclosure_conductance(surface: Array, air: Array, length: float) -> Array:
    """Return the conductance [W/(m² K)] to the enclosed air: Nu = 0.55 (Gr·Pr)^¼ (eq. 3.34)."""
    rayleigh = np.maximum(np.abs(convection.rayleigh_number(surface, air, length)), _STILL_AIR)
    conductivity = convection.air_conductivity((surface + air) / 2)
    return np.asarray(0.55 * rayleigh**0.25 * conductivity / length)


class Network:
    """A design's infrared exchange, convection and conduction."""

    def __init__(self, design: Design) -> None:
        self._design = design
        emittances = [design.tank.emittance, design.reflector.emittance]
        emittances += [cover.emittance for cover in design.covers]
        transmittances = [0.0, 0.0, *(cover.infrared_transmittance for cover in design.covers)]
        reflectances = (1 - np.add(emittances, transmittances)).tolist()
        infrared = Radiosity(design.section, reflectances, transmittances)
        self._air = len(emittances)
        self._nodes = self._air + 1

        # The exchange is linear in σT⁴. So it is solved once for a unit of it at each part.
        is_own_face = np.arange(self._air)[:, None] == infrared.part_of_face
        emitted = is_own_face * infrared.absorptance
        absorbed, self._escaping = infrared.exchange(emitted, np.zeros_like(emitted))
        self._radiated = np.pad(infrared.of_parts(emitted) - absorbed, (0, 1)).T

    def balance(self, tank: Array, sunlight: Array, outside: Surroundings) -> Balance:
        """Return the balance around a tank, given the sunlight that each part absorbs.

        Newton's method takes the radiation; the conductances follow each step's temperatures.
        """
        heating = np.pad(sunlight, ((0, 0), (0, 1)))
        temperatures = np.repeat(((tank + outside.ambient) / 2)[:, None], self._nodes, axis=1)
        temperatures[:, TANK] = tank
        free = slice(TANK + 1, None)
        for _ in range(_MOST_ITERATIONS):
            losses, slopes = self._losses(temperatures, outside)
            excess = (heating - losses)[:, free, None]
            step = np.linalg.solve(slopes[:, free, free], excess)[..., 0]
            is_settled = np.abs(step).max(axis=1) < _SETTLED
            if is_settled.all():
                break
            temperatures[:, free] += np.clip(_RELAXATION * step, -_LARGEST_STEP, _LARGEST_STEP)
        temperatures[~is_settled] = np.nan
        tank_loss = np.where(is_settled, losses[:, TANK], np.nan)
        return Balance(temperatures, tank_loss, self._to_surroundings(temperatures, outside))

    def _losses(self, temperatures: Array, outside: Surroundings) -> tuple[Array, Array]:
        """Return the heat that each node gives off, and its slope by each node's temperature."""
        conductances = self._conductances(temperatures, outside)
        above_ambient = temperatures - outside.ambient[:, None]
        convected = np.einsum("tij,tj->ti", conductances, above_ambient)
        # Parts as warm as the sky radiate nothing on balance, so only the excess counts.
        radiated = _above_sky(temperatures, outside) @ self._radiated.T
        radiation_slopes = self._radiated * (4 * STEFAN_BOLTZMANN * temperatures**3)[:, None, :]
        return convected + radiated, conductances + radiation_slopes

    def _conductances(self, temperatures: Array, outside: Surroundings) -> Array:
        """Return the matrix that turns the nodes' excess over the ambient into their losses."""
        section = self._design.section
        matrix = np.zeros((len(temperatures), self._nodes, self._nodes))

        def join(first: int, second: int, conductance: Array) -> None:
            matrix[:, [first, second], [first, second]] += conductance[:, None]
            matrix[:, [first, second], [second, first]] -= conductance[:, None]

        areas = {TANK: section.tank_surface, REFLECTOR: section.reflector_surface, INNER_COVER: 1}
        air = temperatures[:, self._air]
        for part, area in areas.items():
            to_air = enclosure_conductance(temperatures[:, part], air, 2 * section.tank.radius)
            join(part, self._air, area * to_air)
        for lower, gap in enumerate(self._design.gaps, start=INNER_COVER):
            below, above = temperatures[:, lower], temperatures[:, lower + 1]
            join(
                lower, lower + 1, convection.air_layer_conductance(below, above, gap, outside.tilt)
            )
        outer_cover = self._air + OUTSIDE
        matrix[:, REFLECTOR, REFLECTOR] += self._through_back
        matrix[:, outer_cover, outer_cover] += wind_conductance(outside.wind_speed)
        return matrix

    @property
    def _through_back(self) -> float:
        return self._design.section.reflector_surface * self._design.reflector.back_conductance

    def _to_surroundings(self, temperatures: Array, outside: Surroundings) -> Array:
        parts = temperatures[:, : self._air]
        back = self._through_back * (parts[:, REFLECTOR] - outside.ambient)
        wind = wind_conductance(outside.wind_speed) * (parts[:, OUTSIDE] - outside.ambient)
        return np.asarray(back + wind + _above_sky(parts, outside) @ self._escaping)


def _above_sky(temperatures: Array, outside: Surroundings) -> Array:
    """Return σ(T⁴ − T_sky⁴)."""
    return np.asarray(STEFAN_BOLTZMANN * (temperatures**4 - outside.sky[:, None] ** 4))
