"""Patterns in a fit's residuals, which show that the model does not describe the collector.

Scatter alone shows nothing: a heavy collector under broken cloud honestly scatters by 20 W/m²,
but as much upwards as downwards at every angle, hour and temperature.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np

from sunproof.plugin import Array
from sunproof_plugins.collector.iso.model import LOSSES
from sunproof_plugins.collector.iso.records import Records
from sunproof_plugins.collector.iso.regression import Observations, Regression, modelled
from sunproof_plugins.constants import DAY, HOUR

_ANGLE_BAND = 10.0  # deg
_TIME_BAND = 1.0  # h
_EXCESS_BAND = 10.0  # K


@dataclass(frozen=True)
class Pattern:
    """How the residuals follow one variable."""

    size: float
    """The root mean square of the bands' mean residuals, beyond what scatter explains [W/m²]."""
    worst_band: tuple[float, float]
    """The limits of the band that adds most to it."""
    worst_residual: float
    """That band's mean residual [W/m²]."""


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


def misfit_facts(
    regression: Regression, records: Records, observations: Observations
) -> dict[str, Any]:
    """Return how the residuals follow the angle, the time of day and the temperature.

    Each is a share of the light that the collector absorbs in a mean record.
    """
    residuals, values = regression.fit.residuals, regression.values
    optics = {name: value for name, value in values.items() if name not in LOSSES}
    absorbed = abs(np.nanmean(modelled(observations, regression.form, optics)))
    hours, hour_words = records.from_noon / HOUR, "{:+g} h to {:+g} h from solar noon"
    if np.isnan(hours).all() and records.start is not None:
        hours, hour_words = records.start % DAY / HOUR, "{:g} h to {:g} h UTC"
    variables = {
        "angle_misfit": (records.incidence, _ANGLE_BAND, "{:g}° to {:g}° of incidence"),
        "time_misfit": (hours, _TIME_BAND, hour_words),
        "temperature_misfit": (records.mean_excess, _EXCESS_BAND, "{:g} K to {:g} K above ambient"),
    }
    facts: dict[str, Any] = {}
    largest = 0.0
    for name, (variable, width, words) in variables.items():
        if (found := pattern(residuals, variable, width)) is None:
            continue
        facts[name] = found.size / absorbed
        if found.size > largest:
            largest = found.size
            side = "more" if found.worst_residual > 0 else "less"
            facts["worst_misfit"] = (
                f"At {words.format(*found.worst_band)} the collector gives "
                f"{abs(found.worst_residual):.0f} W/m² {side} than the model"
            )
    return facts
