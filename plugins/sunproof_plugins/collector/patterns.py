"""How a fit's residuals follow a variable, beyond what their scatter explains."""

from dataclasses import dataclass

import numpy as np

from sunproof.plugin import Array


@dataclass(frozen=True)
class Pattern:
    """How the residuals follow one variable."""

    size: float
    """The root mean square of the bands' mean residuals, beyond what scatter explains."""
    worst_band: tuple[float, float]
    """The limits of the band that adds most to it."""
    worst_residual: float
    """That band's mean residual."""


def pattern(residuals: Array, variable: Array, width: float) -> Pattern | None:
    """Sort the records into bands of a variable, and return the variance between the bands.

    This is a one-way analysis of variance. None if there are too few records or bands.
    """
    known = np.isfinite(residuals + variable)
    residuals = residuals[known]
    bands, band_of = np.unique(np.floor(variable[known] / width), return_inverse=True)
    if not 1 < len(bands) < len(residuals):
        return None
    counts = np.bincount(band_of)
    means = np.bincount(band_of, residuals) / counts
    within = np.sum((residuals - means[band_of]) ** 2) / (len(residuals) - len(bands))
    between = counts * (means - residuals.mean()) ** 2
    by_chance = (len(bands) - 1) * within
    size = np.sqrt(max(between.sum() - by_chance, 0) / len(residuals))
    worst = int(np.argmax(between))
    low = float(bands[worst] * width)
    return Pattern(float(size), (low, low + width), float(means[worst]))
