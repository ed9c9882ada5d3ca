"""The tank as one mixed node (Lindsay 1983, eq. 3.3):

C dT/dt = A (η0 K G − U (T − Ta)) + ṁ cp (mains − T),  K = 1 − b0 (1/cos θ − 1)
"""

from dataclasses import dataclass

import numpy as np

from sunproof.plugin import Array

_STEEPEST = 80.0  # degrees; beyond it the modifier's formula runs away
_NO_DECAY = 1e-9  # below it, (1 − e^−x)/x is 1


@dataclass(frozen=True)
class Withdrawal:
    """A draw, so quick that mains water displaces the tank's before the two mix."""

    time: float
    turnover: float
    """The heat capacity of the drawn water over the tank's."""
    mains_temperature: float

    @property
    def share_left(self) -> float:
        """The share of the tank's heat capacity that the draw does not replace."""
        return max(1 - self.turnover, 0)


def incidence_modifier(incidence: Array, b0: float) -> Array:
    """Return K at angles of incidence [deg]."""
    return np.asarray(1 - b0 * (1 / np.cos(np.radians(np.minimum(incidence, _STEEPEST))) - 1))


def mean_decay(exponent: Array) -> Array:
    """Return (1 − e^−x)/x, the mean of e^−t from 0 to x, which stays finite without any loss."""
    decays = np.abs(exponent) > _NO_DECAY
    return np.where(decays, -np.expm1(-exponent) / np.where(decays, exponent, 1), 1)


@dataclass(frozen=True, eq=False)
class ModelDay:
    """A day cut into intervals of constant weather. Every draw falls on one of the `edges`."""

    edges: Array
    """Of the intervals [s since 1970]."""
    irradiance: Array
    ambient_temperature: Array
    incidence: Array
    initial_temperature: float
    area_per_capacity: float
    """A/C [m² K/J]."""
    draws: tuple[Withdrawal, ...] = ()

    def temperatures(
        self, optical_efficiency: float, loss_coefficient: float, b0: float = 0.0
    ) -> Array:
        """Return the tank's temperature [°C] at each edge, after any draw there.

        Over an interval Δt, with x = U·A·Δt/C, eq. 3.3 has the exact solution
        T′ = T·e^−x + (A·Δt/C)·(η0·K·G + U·Ta)·(1 − e^−x)/x.
        """
        absorbed = optical_efficiency * self.irradiance
        if b0:
            absorbed = absorbed * incidence_modifier(self.incidence, b0)
        warming_per_flux = self.area_per_capacity * np.diff(self.edges)
        exponent = loss_coefficient * warming_per_flux
        flux = absorbed + loss_coefficient * self.ambient_temperature
        # At each edge, T = kept × (T at the edge before) + added.
        kept = np.append(1, np.exp(-exponent))
        added = np.append(self.initial_temperature, mean_decay(exponent) * warming_per_flux * flux)
        for draw in self.draws:
            edge = int(np.abs(self.edges - draw.time).argmin())
            from_mains = draw.mains_temperature * (1 - draw.share_left)
            kept[edge] *= draw.share_left
            added[edge] = added[edge] * draw.share_left + from_mains

        temperatures = []
        temperature = 0.0
        for share, warming in zip(kept.tolist(), added.tolist(), strict=True):
            temperature = temperature * share + warming
            temperatures.append(temperature)
        return np.array(temperatures)
