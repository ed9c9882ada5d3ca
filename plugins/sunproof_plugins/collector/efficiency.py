"""The steady-state efficiency test of a collector."""

from collections.abc import Iterator

import numpy as np

from sunproof.physics import Air, Sun
from sunproof.plugin import Axis, Band, Context, Method, Plot, Series, Signal, Stretches
from sunproof_plugins.collector.facts import Efficiency
from sunproof_plugins.collector.inputs import EfficiencySettings, EfficiencyTest
from sunproof_plugins.collector.reduction import Reduction
from sunproof_plugins.collector.search import search
from sunproof_plugins.collector.series import summarise
from sunproof_plugins.rig.stream import read_stream


def prepare(
    test: EfficiencyTest, settings: EfficiencySettings, context: Context
) -> Reduction | None:
    """Read a test's data, if it has any."""
    source = test.log or test.points
    if source is None:
        return None
    stream = read_stream(test, source, context)
    if isinstance(stream.fluid, Air) and context.device.device_class == "liquid-collector":
        raise context.refuse(("fluid",), "air is not a liquid", "Use the class air-collector.")
    area = float(getattr(context.device, f"{settings.area}_area", None) or np.nan)
    return Reduction(test, settings, context.read(source), stream, Sun.over(context.site), area)


class CollectorEfficiency(Method[EfficiencyTest, EfficiencySettings, Efficiency]):
    """Efficiency against reduced temperature, from declared or found periods, or from points."""

    title = "Collector efficiency"
    devices = ("liquid-collector", "air-collector")

    def calculate(
        self, test: EfficiencyTest, settings: EfficiencySettings, context: Context
    ) -> Efficiency:
        """Return the points and their curves."""
        reduction = prepare(test, settings, context)
        if reduction is None:
            return Efficiency()
        data = reduction.data
        if test.points is not None:
            length = test.points.duration or np.nan
            start = np.full(data.rows, np.nan) if data.time is None else data.time
            if test.points.time and test.points.time.marks == "end":
                start = start - length
            end = start + length
        elif test.periods is not None:
            start = np.array([period.start for period in test.periods])
            end = np.array([period.finish for period in test.periods])
        elif data.timeline and (shortest := context.limits("period-length").low):
            return search(reduction, data.timeline, shortest, context)
        else:
            return Efficiency(notes=("The ruleset sets no period length, so declare the periods.",))
        return summarise(reduction.periods(start, end), reduction, context)

    def plots(
        self,
        test: EfficiencyTest,
        settings: EfficiencySettings,
        context: Context,
        facts: Efficiency,
    ) -> Iterator[Plot]:
        """Describe the curve, its residuals, and the log with its periods."""
        periods = facts.period
        if periods is None:
            return
        x = periods.reduced_temperature
        axis = Axis(f"({settings.temperature.capitalize()} − ambient) / irradiance", "K m2/W")
        layers: list[Series | Band] = [Series("Points", x, periods.efficiency, "points")]
        if facts.curve is not None:
            grid = np.linspace(np.nanmin(x), np.nanmax(x), 60)
            terms = [np.ones(len(grid)), -grid, -grid * grid]
            fitted, half = facts.curve.predict(terms), facts.curve.confidence(terms)
            layers.append(Band("95 % confidence", grid, fitted - half, fitted + half))
            layers.append(Series("Second-order curve", grid, fitted))
        yield Plot("Efficiency", axis, Axis(f"Efficiency on {settings.area} area"), layers)
        if facts.curve is not None:
            residuals = Series("Points", x[periods.distinct], facts.curve.residuals, "points")
            yield Plot("Residuals", axis, Axis("Measured less fitted"), [residuals])
        sun = periods.irradiance
        if isinstance(sun, Signal) and periods.start is not None and periods.end is not None:
            after, time = sun.timeline.gaps + 1, sun.timeline.time
            log = Series(
                "Irradiance",
                np.insert(time, after, time[after]),
                np.insert(sun.values, after, np.nan),
            )
            used = Stretches("Test periods", periods.start, periods.end)
            first, last = facts.rejected or ((), ())
            rejected = Stretches("No period can start", first, last, "rejected")
            yield Plot(
                "The log",
                Axis("Time", "instant"),
                Axis("Irradiance", "W/m2"),
                [rejected, used, log],
            )
