"""The collector model of ISO 9806:2017, on gross area:

Q/A = η0,b (Kb Gb + Kd Gd) − a1 ΔT − a2 ΔT² − a3 u′ ΔT + a4 L − a5 dTm/dt − a6 u′ G − a7 u′ L
      − a8 ΔT⁴
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from sunproof.plugin import Array

LOSSES = ("a1", "a2", "a3", "a4", "a5", "a6", "a7", "a8")

Shifts: TypeAlias = Mapping[str, Mapping[str, float]]
"""By independent cause of error, how far it moves each coefficient at its expanded uncertainty.

The signs keep what a list of uncertainties loses: that an error which raises a1 may lower a2.
"""

AREA = "Area"
"""The cause that drops out of the power of a whole collector."""


@dataclass(frozen=True)
class Operation:
    """What the collector meets."""

    beam: ArrayLike
    """Gb, in the collector's plane [W/m²]."""
    diffuse: ArrayLike
    """Gd [W/m²]."""
    excess: ArrayLike
    """ΔT, the mean fluid temperature above ambient [K]."""
    wind: ArrayLike
    """u′, the air speed less the reference speed [m/s]."""
    net_longwave: ArrayLike
    """L, the long-wave irradiance less that of a black body at ambient temperature [W/m²]."""
    warming: ArrayLike = 0.0
    """dTm/dt [K/s]."""

    def loss_terms(self) -> dict[str, Array]:
        """Return what each of a1 to a8 multiplies, with its sign in the model."""
        irradiance = np.add(self.beam, self.diffuse, dtype=float)
        excess = np.asarray(self.excess, dtype=float)
        wind = np.asarray(self.wind, dtype=float)
        longwave = np.asarray(self.net_longwave, dtype=float)
        return {
            "a1": -excess,
            "a2": -(excess**2),
            "a3": -wind * excess,
            "a4": longwave,
            "a5": -np.asarray(self.warming, dtype=float),
            "a6": -wind * irradiance,
            "a7": -wind * longwave,
            "a8": -(excess**4),
        }


@dataclass(frozen=True)
class Coefficients:
    """A collector's coefficients, in SI units."""

    eta0_beam: float
    diffuse_modifier: float
    a1: float
    a2: float = 0.0
    a3: float = 0.0
    a4: float = 0.0
    a5: float = np.nan
    a6: float = 0.0
    a7: float = 0.0
    a8: float = 0.0
    shifts: Shifts = field(default_factory=dict)
    """Empty if the uncertainty is unknown."""

    def power(self, operation: Operation, beam_modifier: ArrayLike = 1.0) -> Array:
        """Return the steady output [W/m²], by default at normal incidence."""
        beam = np.multiply(beam_modifier, operation.beam)
        diffuse = np.multiply(self.diffuse_modifier, operation.diffuse)
        terms = operation.loss_terms()
        losses = sum(getattr(self, name) * terms[name] for name in LOSSES if name != "a5")
        return np.asarray(self.eta0_beam * (beam + diffuse) + losses)

    def hemispherical(self, diffuse_share: float) -> float:
        """Return η0 under a sky with this share of diffuse light."""
        return self.eta0_beam * sky_factor(self.diffuse_modifier, diffuse_share)

    def uncertainty(
        self, quantity: Callable[["Coefficients"], ArrayLike], *, per_area: bool = True
    ) -> Array:
        """Return the expanded uncertainty of anything that follows from the coefficients."""
        value = np.asarray(quantity(self), dtype=float)
        if not self.shifts:
            return value * np.nan
        causes = [shift for cause, shift in self.shifts.items() if per_area or cause != AREA]
        effects = [
            np.subtract(quantity(self._moved(shift, 1)), quantity(self._moved(shift, -1))) / 2
            for shift in causes
        ]
        return np.asarray(np.linalg.norm(effects, axis=0))

    def scaled(self, ratio: float) -> "Coefficients":
        """Return printed coefficients on another area; `ratio` is the old area over the new."""
        names = ("eta0_beam", *LOSSES)
        return replace(self, **{name: getattr(self, name) * ratio for name in names})

    def shifted(self, reference_wind: float) -> "Coefficients":
        """Return coefficients on plain air speed (EN 12975-2, ISO 9806:2013) as those of 2017.

        With u = u′ + `reference_wind`, each wind term leaves a constant part. That of a6 falls on
        beam and diffuse light alike, so it changes Kd as well as η0.
        """
        optical_loss = reference_wind * self.a6
        eta0_beam = self.eta0_beam - optical_loss
        diffuse_modifier = self.diffuse_modifier
        if optical_loss:
            eta0_diffuse = self.eta0_beam * self.diffuse_modifier - optical_loss
            diffuse_modifier = float(np.divide(eta0_diffuse, eta0_beam))
        return replace(
            self,
            eta0_beam=eta0_beam,
            diffuse_modifier=diffuse_modifier,
            a1=self.a1 + reference_wind * self.a3,
            a4=self.a4 - reference_wind * self.a7,
        )

    def _moved(self, shift: Mapping[str, float], sign: int) -> "Coefficients":
        changes = {name: getattr(self, name) + sign * change for name, change in shift.items()}
        return replace(self, **changes)


def sky_factor(diffuse_modifier: float, diffuse_share: float) -> float:
    """Return hemispherical η0 over beam η0 (ISO 9806:2017, Annex B)."""
    return 1 - diffuse_share + diffuse_share * diffuse_modifier
