"""Patterns in a fit's residuals, which show that the model does not describe the collector.

Scatter alone shows nothing: a heavy collector under broken cloud honestly scatters by 20 W/m²,
but as much upwards as downwards at every angle, hour and temperature.
"""

from typing import Annotated, Any

import numpy as np

from sunproof.plugin import Model, Unit
from sunproof_plugins.collector.iso.model import LOSSES
from sunproof_plugins.collector.iso.records import Records
from sunproof_plugins.collector.iso.regression import Observations, Regression, modelled
from sunproof_plugins.collector.patterns import pattern
from sunproof_plugins.constants import DAY, HOUR


class MisfitBands(Model):
    """How wide the bands are whose mean residuals are compared."""

    angle: Annotated[float, Unit("deg", above=0)] = 10.0
    time: Annotated[float, Unit("s", above=0, show="h")] = HOUR
    excess: Annotated[float, Unit("K", above=0)] = 10.0


def misfit_facts(
    regression: Regression, records: Records, observations: Observations, bands: MisfitBands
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
        "angle_misfit": (records.incidence, bands.angle, "{:g}° to {:g}° of incidence"),
        "time_misfit": (hours, bands.time / HOUR, hour_words),
        "temperature_misfit": (records.mean_excess, bands.excess, "{:g} K to {:g} K above ambient"),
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
