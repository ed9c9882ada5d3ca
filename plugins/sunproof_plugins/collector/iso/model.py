"""The a1 to a8 model of ISO 9806:2017, on gross area, and conversions into it."""

from dataclasses import dataclass, fields, replace

import numpy as np
from numpy.typing import ArrayLike

from sunproof.plugin import Array

LOSSES = ("a1", "a2", "a3", "a4", "a5", "a6", "a7", "a8")


@dataclass(frozen=True)
class Operation:
    """What the collector meets, in SI units. `wind` is the air speed less the reference."""

    beam: ArrayLike
    diffuse: ArrayLike
    excess: ArrayLike
    wind: ArrayLike
    net_longwave: ArrayLike
    warming: ArrayLike = 0.0

    def loss_terms(self) -> dict[str, Array]:
        """Return what each coefficient multiplies, with its sign."""
        beam, diffuse, excess, wind, sky, warming = (
            np.asarray(getattr(self, field.name), dtype=float) for field in fields(self)
        )
        terms = (
            excess,
            excess**2,
            wind * excess,
            -sky,
            warming,
            wind * (beam + diffuse),
            wind * sky,
            excess**4,
        )
        return {name: -term for name, term in zip(LOSSES, terms, strict=True)}


@dataclass(frozen=True)
class Coefficients:
    """A collector at normal incidence."""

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

    def power(self, operation: Operation) -> Array:
        """Return the steady output [W/m²]."""
        sun = np.asarray(operation.beam) + self.diffuse_modifier * np.asarray(operation.diffuse)
        terms = operation.loss_terms()
        return np.asarray(
            self.eta0_beam * sun + sum(getattr(self, n) * terms[n] for n in LOSSES if n != "a5")
        )

    def hemispherical(self, diffuse_share: float) -> float:
        """Return η0 under a sky with this share of diffuse light."""
        return self.eta0_beam * sky_factor(self.diffuse_modifier, diffuse_share)

    def scaled(self, ratio: float) -> "Coefficients":
        """Return the coefficients on another area; `ratio` is the old area over the new."""
        return replace(
            self, **{name: getattr(self, name) * ratio for name in ("eta0_beam", *LOSSES)}
        )

    def shifted(self, reference_wind: float) -> "Coefficients":
        """Return coefficients on plain air speed (EN 12975-2, ISO 9806:2013) as those of 2017."""
        return replace(
            self,
            eta0_beam=self.eta0_beam - reference_wind * self.a6,
            a1=self.a1 + reference_wind * self.a3,
        )


def sky_factor(diffuse_modifier: float, diffuse_share: float) -> float:
    """Return hemispherical η0 over beam η0."""
    return 1 - diffuse_share + diffuse_share * diffuse_modifier
