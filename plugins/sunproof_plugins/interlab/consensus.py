"""The curve on which most laboratories agree, and what would explain one that departs from it."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from sunproof.physics import least_squares
from sunproof.plugin import Array

_AREA_MATCH = 0.03  # the allowed instrument errors blur a ratio of areas by about this much


@dataclass(frozen=True, eq=False)
class Curve:
    """η = c0 − c1 x − c2 x², with the mean square of some points about it."""

    coefficients: Array
    mean_square: float = np.nan

    @classmethod
    def through(cls, x: Array, efficiency: Array) -> "Curve":
        fit = least_squares([1, -x, -x * x], efficiency)
        if fit is None:
            return cls(np.full(3, np.nan))
        return cls(fit.coefficients, float(np.nanmean(fit.residuals**2)))

    def __call__(self, x: Array) -> Array:
        c0, c1, c2 = self.coefficients
        return np.asarray(c0 - c1 * x - c2 * x * x)


def consensus(laboratories: Sequence[tuple[Array, Array]]) -> Curve:
    """Return the curve through the median of the laboratories' own, so that none can drag it."""
    sound = [(x, curve) for x, y in laboratories if (curve := Curve.through(x, y)).mean_square >= 0]
    if not sound:
        return Curve(np.full(3, np.nan))
    low, high = (np.median([end(x) for x, _ in sound]) for end in (np.nanmin, np.nanmax))
    grid = np.linspace(low, high, 9)
    return Curve.through(grid, np.median([curve(grid) for _, curve in sound], axis=0))


def likely_cause(x: Array, efficiency: Array, curve: Curve, area_ratio: float) -> str | None:
    """Return the single error that best explains a laboratory's points.

    A wrong area or flow scales efficiency alone. A wrong irradiance scales the reduced temperature
    with it, which shifts the line and keeps its slope.
    """
    usable = np.isfinite(efficiency + curve(x))
    if usable.sum() < 3:
        return None
    x, efficiency = x[usable], efficiency[usable]
    factors = np.linspace(0.5, 1.5, 1001)[:, None]
    by_area = np.sum((efficiency - factors * curve(x)) ** 2, axis=1)
    by_sun = np.sum((efficiency - factors * curve(x / factors)) ** 2, axis=1)
    if by_sun.min() < by_area.min():
        return f"a pyranometer that reads {_off(1 / factors[by_sun.argmin(), 0])}"
    factor = factors[by_area.argmin(), 0]
    if abs(factor - area_ratio) < min(_AREA_MATCH, abs(factor - 1)):
        return f"gross area in place of aperture area (efficiencies {_off(factor)})"
    return f"a wrong area, flow or specific heat (efficiencies {_off(factor)})"


def _off(factor: float) -> str:
    return f"{abs(factor - 1) * 100:.1f} % {'high' if factor > 1 else 'low'}"
