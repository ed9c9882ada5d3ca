"""The tank as one mixed node (Lindsay 1983, eq. 3.3):

C dT/dt = A (η0 K G − U (T − Ta)) + ṁ cp (mains − T),  K = 1 − b0 (1/cos θ − 1)
"""

from dataclasses import dataclass

import numpy as np

from sunproof.plugin import Array

_STEEPEST = 80.0  # degrees; beyond it the modifier's formula runs away


@dataclass(frozen=True)
class Withdrawal:
    """A draw, so quick that mains water displaces the tank's before the two mix.

    `turnover` is its heat capacity over the tank's.
    """

    time: float
    turnover: float
    mains_temperature: float


@dataclass(frozen=True, eq=False)
class Day:
    """A day cut into intervals of constant weather. Every draw falls on one of the `edges`."""

    edges: Array
    irradiance: Array
    ambient_temperature: Array
    incidence: Array
    initial_temperature: float
    area_per_capacity: float
    draws: tuple[Withdrawal, ...] = ()

    def temperatures(
        self, optical_efficiency: float, loss_coefficient: float, b0: float = 0.0
    ) -> Array:
        """Return the tank's temperature at each edge, after any draw there."""
        gain = optical_efficiency * self.irradiance
        if b0:
            gain = gain * (
                1 - b0 * (1 / np.cos(np.radians(np.minimum(self.incidence, _STEEPEST))) - 1)
            )
        exposure = self.area_per_capacity * np.diff(self.edges)
        decay = loss_coefficient * exposure
        # (1 − e^−x)/x, which stays finite without any loss.
        share = np.where(
            np.abs(decay) > 1e-9, -np.expm1(-decay) / np.where(decay == 0, 1, decay), 1
        )
        kept = np.append(1, np.exp(-decay))
        added = np.append(
            self.initial_temperature,
            share * exposure * (gain + loss_coefficient * self.ambient_temperature),
        )
        for draw in self.draws:
            edge, left = int(np.abs(self.edges - draw.time).argmin()), max(1 - draw.turnover, 0)
            kept[edge] *= left
            added[edge] = added[edge] * left + draw.mains_temperature * (1 - left)
        found, temperature = [], 0.0
        for keep, add in zip(kept.tolist(), added.tolist(), strict=True):
            temperature = temperature * keep + add
            found.append(temperature)
        return np.array(found)
