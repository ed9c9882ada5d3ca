"""The plots of a collector's efficiency test."""

from collections.abc import Iterator

import numpy as np

from sunproof.physics import Fit
from sunproof.plugin import Array, Axis, Band, Level, Plot, Series, Signal, Stretches
from sunproof_plugins.collector.facts import Efficiency, NearMisses, Periods
from sunproof_plugins.collector.inputs import EfficiencySettings

_CURVE_POINTS = 60


def curve_plots(
    facts: Efficiency, periods: Periods, settings: EfficiencySettings
) -> Iterator[Plot]:
    """Describe the points with their curve and its bands, and the residuals."""
    x = periods.reduced_temperature
    axis = _abscissa(settings)
    layers = [] if facts.curve is None else _curve_with_band(facts.curve, periods)
    layers.append(Series("Points", x, periods.efficiency, "points"))
    yield Plot("Efficiency", axis, Axis(f"Efficiency on {settings.area} area"), layers)
    if facts.curve is not None:
        residuals = Series("Points", x[periods.distinct], facts.curve.residuals, "points")
        yield Plot("Residuals", axis, Axis("Measured less fitted"), [Level("Curve", 0), residuals])


def near_miss_plot(nearest: NearMisses, settings: EfficiencySettings) -> Plot:
    """Describe the efficiency of the stretches that just fail to be test periods."""
    x, efficiency = nearest.indicative_reduced_temperature, nearest.indicative_efficiency
    return Plot(
        "Indicative efficiency",
        _abscissa(settings),
        Axis(f"Efficiency on {settings.area} area"),
        [Series("Stretches that miss the rules", x, efficiency, "points")],
    )


def _abscissa(settings: EfficiencySettings) -> Axis:
    return Axis(f"({settings.temperature.capitalize()} − ambient) / irradiance", "m2 K/W")


def _curve_with_band(curve: Fit, periods: Periods) -> list[Series | Band]:
    """Return the curve in its band: of the whole uncertainty if known, else of the scatter."""
    x, uncertainty = periods.reduced_temperature, periods.efficiency_uncertainty
    grid = np.linspace(np.nanmin(x), np.nanmax(x), _CURVE_POINTS)
    terms = [np.ones(len(grid)), -grid, -grid * grid]
    fitted = curve.predict(terms)
    title, half_width = "Scatter alone (95 %)", curve.confidence(terms)
    if uncertainty is not None and (known := np.isfinite(uncertainty + x)).sum() > 1:
        of_points = np.polyval(np.polyfit(x[known], uncertainty[known], 1), grid)
        title, half_width = "Uncertainty (k = 2)", np.hypot(half_width, of_points)
    return [
        Band(title, grid, fitted - half_width, fitted + half_width),
        Series("Second-order curve", grid, fitted),
    ]


def log_plot(
    periods: Periods, rejected: tuple[Array, Array] | None, nearest: NearMisses | None = None
) -> Iterator[Plot]:
    """Describe the log's irradiance, with the stretches that were used and those ruled out."""
    irradiance = periods.irradiance
    if not isinstance(irradiance, Signal) or periods.start is None or periods.end is None:
        return
    # A row without a value at each gap keeps the line from being drawn across it.
    after_gaps = irradiance.timeline.gaps + 1
    time = np.insert(irradiance.timeline.time, after_gaps, irradiance.timeline.time[after_gaps])
    log = Series("Irradiance", time, np.insert(irradiance.values, after_gaps, np.nan))
    shaded = [Stretches("Test periods", periods.start, periods.end)]
    if nearest is not None and nearest.start is not None and nearest.end is not None:
        shaded = [Stretches("Nearest to a test period", nearest.start, nearest.end)]
    if rejected and len(rejected[0]):
        shaded.insert(0, Stretches("No period can start", *rejected, "rejected"))
    yield Plot("The log", Axis("Time", "instant"), Axis("Irradiance", "W/m2"), [*shaded, log])
