"""The power that ISO 24194:2022 expects of a collector, per gross area."""

import math
from dataclasses import dataclass

import numpy as np

from sunproof.plugin import Array
from sunproof_plugins.field.device import FieldCollector
from sunproof_plugins.numerics import or_nan


@dataclass(frozen=True)
class GrossCoefficients:
    """A collector's coefficients by ISO 9806, in SI units. What its sheet lacks is NaN."""

    eta0_beam: float
    diffuse_modifier: float
    a1: float
    a2: float
    a5: float
    a8: float

    @classmethod
    def of(cls, sheet: FieldCollector, diffuse_share: float) -> "GrossCoefficients":
        """Return a sheet's coefficients on gross area.

        A steady-state sheet's η0 holds under a sky with this share of diffuse light, so
        η0,b = η0 / (0.85 + 0.15·Kd). If it prints no Kd, that is the mean of Kb over the sky.
        """
        diffuse_modifier = or_nan(sheet.diffuse_modifier)
        eta0_beam = sheet.eta0_beam
        if eta0_beam is None:
            modifier = sheet.modifier()
            if sheet.diffuse_modifier is None and modifier is not None:
                diffuse_modifier = modifier.diffuse()
            sky = hemispherical_modifier(1.0, diffuse_modifier, diffuse_share)
            eta0_beam = float(np.divide(or_nan(sheet.eta0), sky))
        to_gross = 1.0
        if sheet.reference_area == "aperture":
            to_gross = or_nan(sheet.aperture_area) / or_nan(sheet.gross_area)
        return cls(
            eta0_beam=eta0_beam * to_gross,
            diffuse_modifier=diffuse_modifier,
            a1=or_nan(sheet.a1) * to_gross,
            a2=or_nan(sheet.a2) * to_gross,
            a5=or_nan(sheet.a5) * to_gross,
            a8=or_nan(sheet.a8) * to_gross,
        )


def hemispherical_modifier(
    beam_modifier: Array | float, diffuse_modifier: float, diffuse_share: float
) -> Array | float:
    """Return the modifier for beam and diffuse together: 0.85·Kb + 0.15·Kd at a share of 15 %."""
    return (1 - diffuse_share) * beam_modifier + diffuse_share * diffuse_modifier


def optical_gain(
    formula: int | None,
    collector: GrossCoefficients,
    diffuse_share: float,
    *,
    total: Array,
    beam: Array,
    beam_modifier: Array,
) -> Array:
    """Return the absorbed power [W/m²] of formula 1, 2 or 3. Irradiance is in the plane [W/m²].

    1: η0,b·(0.85·Kb + 0.15·Kd)·G.  2: η0,b·(Kb·Gb + Kd·Gd).  3: η0,b·Kb·Gb.
    """
    if formula == 1:
        modifier = hemispherical_modifier(beam_modifier, collector.diffuse_modifier, diffuse_share)
        return collector.eta0_beam * modifier * total
    if formula == 2:
        diffuse = total - beam
        return collector.eta0_beam * (beam_modifier * beam + collector.diffuse_modifier * diffuse)
    if formula == 3:
        return collector.eta0_beam * beam_modifier * beam
    return np.full_like(total, np.nan)


def thermal_loss(
    formula: int | None, collector: GrossCoefficients, *, excess: Array, warming: Array
) -> Array:
    """Return the power [W/m²] that is lost to the air or warms the collector.

    a1·ΔT + a2·ΔT² + a5·dTm/dt, with a8·ΔT⁴ in place of a2·ΔT² in formula 3.
    Units: excess (ΔT, the mean fluid temperature above ambient) K, warming (dTm/dt) K/s.
    """
    curvature = collector.a8 * excess**4 if formula == 3 else collector.a2 * excess**2
    return collector.a1 * excess + curvature + collector.a5 * warming


def combined_safety_factor(pipes: float, uncertainty: float, other: float) -> float:
    """Return f_safe: the product of its three parts, rounded half up to two decimals."""
    return math.floor(100 * pipes * uncertainty * other + 0.5) / 100
