"""The plots of a collector's efficiency test."""

from collections.abc import Iterator

import numpy as np

from sunproof.plugin import Array, Axis, Band, Level, Plot, Series, Signal, Stretches
from sunproof_plugins.collector.facts import Efficiency, Periods
from sunproof_plugins.collector.inputs import EfficiencySettings


def curve_plots(
    facts: Efficiency, periods: Periods, settings: EfficiencySettings
) -> Iterator[Plot]:
    """Describe the points with their curve and its bands, and the residuals."""
    x, spread = periods.reduced_temperature, periods.efficiency_uncertainty
    axis = Axis(f"({settings.temperature.capitalize()} − ambient) / irradiance", "m2 K/W")
    layers: list[Series | Band] = []
    if facts.curve is not None:
        grid = np.linspace(np.nanmin(x), np.nanmax(x), 60)
        terms = [np.ones(len(grid)), -grid, -grid * grid]
        fitted, half = facts.curve.predict(terms), facts.curve.confidence(terms)
        if spread is not None and (known := np.isfinite(spread + x)).sum() > 1:
            whole = np.hypot(half, np.polyval(np.polyfit(x[known], spread[known], 1), grid))
            layers.append(Band("Uncertainty (k = 2)", grid, fitted - whole, fitted + whole))
        else:
            layers.append(Band("Scatter alone (95 %)", grid, fitted - half, fitted + half))
        layers.append(Series("Second-order curve", grid, fitted))
    layers.append(Series("Points", x, periods.efficiency, "points"))
    yield Plot("Efficiency", axis, Axis(f"Efficiency on {settings.area} area"), layers)
    if facts.curve is not None:
        residuals = Series("Points", x[periods.distinct], facts.curve.residuals, "points")
        yield Plot("Residuals", axis, Axis("Measured less fitted"), [Level("Curve", 0), residuals])


def log_plot(periods: Periods, rejected: tuple[Array, Array] | None) -> Iterator[Plot]:
    """Describe the log's irradiance, with the stretches that were used and those ruled out."""
    sun = periods.irradiance
    if not isinstance(sun, Signal) or periods.start is None or periods.end is None:
        return
    after, time = sun.timeline.gaps + 1, sun.timeline.time
    log = Series(
        "Irradiance", np.insert(time, after, time[after]), np.insert(sun.values, after, np.nan)
    )
    shaded = [Stretches("Test periods", periods.start, periods.end)]
    if rejected and len(rejected[0]):
        shaded.insert(0, Stretches("No period can start", *rejected, "rejected"))
    yield Plot("The log", Axis("Time", "instant"), Axis("Irradiance", "W/m2"), [*shaded, log])
