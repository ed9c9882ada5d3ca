"""The power check of ISO 24194: a field's measured power against its collectors' datasheet."""

from collections.abc import Iterator

import numpy as np

from sunproof.physics import Mount, Sun, check_sun
from sunproof.plugin import Array, Axis, Context, Method, Plot, Windows
from sunproof_plugins.constants import HOUR
from sunproof_plugins.field.device import CollectorField
from sunproof_plugins.field.facts import Hours, PowerCheckFacts
from sunproof_plugins.field.formulas import (
    Coefficients,
    combined_safety_factor,
    optical_gain,
    thermal_loss,
)
from sunproof_plugins.field.hours import HourlyLog, clock_hours
from sunproof_plugins.field.inputs import PowerCheckSettings, PowerCheckTest
from sunproof_plugins.field.plots import power_plot, ratio_plot
from sunproof_plugins.field.power import thermal_power
from sunproof_plugins.field.shading import row_shading


class PowerCheck(Method[PowerCheckTest, PowerCheckSettings, PowerCheckFacts]):
    title = "Power check"
    devices = ("collector-field",)

    def calculate(
        self, test: PowerCheckTest, settings: PowerCheckSettings, context: Context
    ) -> PowerCheckFacts:
        """Average the log over clock hours, keep the valid ones, and compare their mean powers."""
        safety_factor = _safety_factor(test)
        data = context.read(test.log) if test.log else None
        if test.log is None or data is None or data.timeline is None or not data.timeline.step > 0:
            return PowerCheckFacts(safety_factor=safety_factor)
        start = clock_hours(data.timeline, context.clock)
        log = HourlyLog(data, Windows(data.timeline, start, start + HOUR))
        power = thermal_power(test, test.log, data, context)
        logged = _hours(test, settings, log, power, context)
        valid = logged.only(context.screen("hour", logged).accepted)
        measured = np.sum(valid.measured) / np.float64(len(valid))
        estimated = np.sum(valid.estimated) / np.float64(len(valid))
        return PowerCheckFacts(
            start=data.timeline.extent[0],
            end=data.timeline.extent[1],
            hour=valid,
            sun_check=check_sun(context, test.log, Mount(test.tilt, test.azimuth, test.tracking)),
            logged_hours=len(logged),
            valid_hours=len(valid),
            measured_power=measured,
            estimated_power=estimated,
            safety_factor=safety_factor,
            power_ratio=measured / estimated,
        )

    def plots(
        self,
        test: PowerCheckTest,
        settings: PowerCheckSettings,
        context: Context,
        facts: PowerCheckFacts,
    ) -> Iterator[Plot]:
        """Show the valid hours against their estimates, and over time."""
        hours = facts.hour
        if hours and hours.start is not None:
            yield power_plot(hours, facts.safety_factor)
            yield ratio_plot("Over time", Axis("Time", "instant"), hours.start, hours)


def _safety_factor(test: PowerCheckTest) -> float | None:
    parts = test.safety_factors
    if parts is None:
        return test.safety_factor
    return combined_safety_factor(parts.pipes, parts.uncertainty, parts.other)


def _hours(
    test: PowerCheckTest,
    settings: PowerCheckSettings,
    log: HourlyLog,
    power: Array,
    context: Context,
) -> Hours:
    """Return each logged hour's conditions, with its measured and estimated power."""
    field = context.device
    assert isinstance(field, CollectorField)
    sun = Sun.over(context.site)
    start = log.windows.start
    total, beam = _total_and_beam(log, test.formula)
    ambient = log.mean("ambient_temperature")
    fluid = (log.data.values("inlet_temperature") + log.data.values("outlet_temperature")) / 2
    warming = log.rate(fluid)

    middles = (np.arange(settings.sun_positions) + 0.5) / settings.sun_positions
    moments = start + HOUR * middles[:, np.newaxis]
    incidence = sun.incidence(moments, test.tilt, test.azimuth, test.tracking)
    modifier = field.collector.beam_modifier(incidence).mean(axis=0)

    share = np.nan if settings.diffuse_share is None else settings.diffuse_share
    collector = Coefficients.of(field.collector, share)
    gain = optical_gain(
        test.formula, collector, share, total=total, beam=beam, beam_modifier=modifier
    )
    excess = log.windows.mean(fluid) - ambient
    loss = thermal_loss(test.formula, collector, excess=excess, warming=warming)
    return Hours(
        start=start,
        end=start + HOUR,
        irradiance=total,
        beam_irradiance=beam,
        ambient_temperature=ambient,
        wind_speed=log.mean("wind_speed"),
        warming=warming,
        shaded=_shaded(test, settings, log, field, sun),
        measured=log.windows.mean(power) / (field.gross_area or np.nan),
        estimated=gain - loss,
    )


def _total_and_beam(log: HourlyLog, formula: int | None) -> tuple[Array, Array]:
    """Return the irradiance in the plane [W/m²]. Any two of its three channels give the third."""
    total = log.mean("irradiance")
    beam = log.mean("beam_irradiance")
    diffuse = log.mean("diffuse_irradiance")
    if not log.has("beam_irradiance"):
        return total, total - diffuse
    if not log.has("irradiance") or (formula == 2 and log.has("diffuse_irradiance")):
        return beam + diffuse, beam
    return total, beam


def _shaded(
    test: PowerCheckTest,
    settings: PowerCheckSettings,
    log: HourlyLog,
    field: CollectorField,
    sun: Sun,
) -> Array:
    """Return 1 for an hour with shade at some time: as logged, or else from the rows' geometry."""
    if log.has("shaded"):
        return log.ever("shaded")
    if not field.rows or test.tracking != "fixed" or test.tilt is None or test.azimuth is None:
        return np.full(len(log.windows), np.nan)
    moments = np.linspace(log.windows.start, log.windows.end, settings.sun_positions)
    return np.asarray(row_shading(sun, moments, test.tilt, test.azimuth, field.rows).max(axis=0))
