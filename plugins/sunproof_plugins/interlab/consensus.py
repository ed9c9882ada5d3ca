"""The curve on which most laboratories agree, and what would explain one that departs from it."""

from collections.abc import Sequence

import numpy as np

from sunproof.plugin import Array
from sunproof_plugins.interlab.curves import SecondOrderCurve

_GRID_POINTS = 9
_FEWEST_POINTS = 3
_FACTORS = np.linspace(0.5, 1.5, 1001)  # the errors of scale that are tried, in steps of 0.1 %


def consensus(laboratories: Sequence[tuple[Array, Array]]) -> SecondOrderCurve:
    """Return the curve through the median of the laboratories' own, so that none can drag it.

    Each laboratory is given as its reduced temperatures [m² K/W] and its efficiencies.
    """
    fitted = [(x, SecondOrderCurve.through(x, efficiency)) for x, efficiency in laboratories]
    fitted = [(x, curve) for x, curve in fitted if curve.known]
    if not fitted:
        return SecondOrderCurve.unknown()
    coldest = np.median([np.nanmin(x) for x, _ in fitted])
    hottest = np.median([np.nanmax(x) for x, _ in fitted])
    grid = np.linspace(coldest, hottest, _GRID_POINTS)
    return SecondOrderCurve.through(grid, np.median([curve(grid) for _, curve in fitted], axis=0))


def likely_cause(
    x: Array, efficiency: Array, curve: SecondOrderCurve, area_ratio: float, area_match: float
) -> str | None:
    """Return the single error that best explains a laboratory's points (TN 975, section 5).

    A wrong area or flow scales efficiency alone. A wrong irradiance scales the reduced temperature
    with it, which shifts the line and keeps its slope. `area_ratio` is aperture over gross area.
    """
    usable = np.isfinite(efficiency + curve(x))
    if np.count_nonzero(usable) < _FEWEST_POINTS:
        return None
    x = x[usable]
    efficiency = efficiency[usable]
    factors = _FACTORS[:, np.newaxis]
    misfit_by_area = np.sum((efficiency - factors * curve(x)) ** 2, axis=1)
    misfit_by_sun = np.sum((efficiency - factors * curve(x / factors)) ** 2, axis=1)
    if misfit_by_sun.min() < misfit_by_area.min():
        return f"a pyranometer that reads {_high_or_low(1 / _FACTORS[misfit_by_sun.argmin()])}"
    factor = _FACTORS[misfit_by_area.argmin()]
    if abs(factor - area_ratio) < min(area_match, abs(factor - 1)):
        return f"gross area in place of aperture area (efficiencies {_high_or_low(factor)})"
    return f"a wrong area, flow or specific heat (efficiencies {_high_or_low(factor)})"


def _high_or_low(factor: float) -> str:
    return f"{abs(factor - 1) * 100:.1f} % {'high' if factor > 1 else 'low'}"
