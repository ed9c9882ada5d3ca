"""The power check of ISO 24194: a field's measured power against its collectors' datasheet."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated, Self

import numpy as np
from pydantic import Field, model_validator

from sunproof.physics import HEADINGS, FluidEntry, Sun, Tracking
from sunproof.plugin import (
    Array,
    Axis,
    Channels,
    Context,
    Data,
    Fact,
    Facts,
    Items,
    Log,
    Method,
    Model,
    Plot,
    Series,
    Timeline,
    Unit,
    Windows,
)
from sunproof_plugins.field.device import CollectorField
from sunproof_plugins.field.formulas import estimated_power
from sunproof_plugins.field.shading import row_shading
from sunproof_plugins.rig.facts import Figure

Factor = Annotated[float, Unit("1", above=0, at_most=1)]
_HOUR = 3600.0
_MOMENTS = 5  # at which the sun is looked at in an hour
_CHANNELS = Channels(
    **dict.fromkeys(("inlet_temperature", "outlet_temperature", "ambient_temperature"), "degC"),
    **dict.fromkeys(("irradiance", "beam_irradiance", "diffuse_irradiance"), "W/m2"),
    mass_flow="kg/s",
    volume_flow="m3/s",
    thermal_power="W",
    wind_speed="m/s",
    shaded="1",
).also_called(HEADINGS)


class SafetyFactors(Model):
    pipes: Factor
    uncertainty: Factor
    other: Factor


class PowerCheckTest(Model):
    """Irradiance is in the collectors' plane. Any two of total, beam and diffuse give the third."""

    log: Annotated[Log | None, _CHANNELS] = None
    formula: Annotated[int, Field(ge=1, le=3)] | None = None
    safety_factor: Factor | None = None
    safety_factors: SafetyFactors | None = None
    """Their product, to two decimals, is the safety factor."""
    fluid: FluidEntry | None = None
    tilt: Annotated[float, Unit("deg", at_least=0, at_most=90)] | None = None
    azimuth: Annotated[float, Unit("deg", at_least=0, at_most=360)] | None = None
    tracking: Tracking = "fixed"

    @model_validator(mode="after")
    def _one_factor(self) -> Self:
        if self.safety_factor is not None and self.safety_factors is not None:
            raise ValueError("give one of 'safety_factor' and 'safety_factors'")
        return self


class PowerCheckSettings(Model):
    diffuse_share: Annotated[float, Unit("1", at_least=0, at_most=1, show="%")] | None = None
    """That of the sky under which η0 is hemispherical."""


@dataclass(frozen=True, kw_only=True, eq=False)
class Hours(Items):
    """Means over clock hours."""

    irradiance: Annotated[Array, Fact("W/m2", "Irradiance", needs="channels.irradiance")]
    beam_irradiance: Annotated[
        Array, Fact("W/m2", "Beam irradiance", needs="channels.beam_irradiance")
    ]
    ambient_temperature: Annotated[
        Array, Fact("degC", "Ambient temperature", needs="channels.ambient_temperature")
    ]
    wind_speed: Annotated[Array, Fact("m/s", "Wind speed", needs="channels.wind_speed")]
    warming: Annotated[
        Array,
        Fact(
            "K/s",
            "Change of the mean fluid temperature",
            show="K/h",
            needs="the inlet and outlet temperatures",
        ),
    ]
    shaded: Annotated[
        Array, Fact("truth", "Shaded at some time", needs="the channel shaded, or device.rows")
    ]
    measured: Annotated[
        Array, Fact("W/m2", "Measured power", needs="the gross area, fluid, flow and temperatures")
    ]
    estimated: Annotated[
        Array,
        Fact(
            "W/m2",
            "Estimated power",
            needs="the formula with its coefficients and irradiance, the site, tilt and azimuth",
        ),
    ]


@dataclass(frozen=True, kw_only=True, eq=False)
class PowerCheckFacts(Facts):
    hour: Hours | None = None
    logged_hours: Annotated[Figure, Fact("1", "Hours in the log", result=True)] = None
    valid_hours: Annotated[Figure, Fact("1", "Valid hours", result=True, needs="test.log")] = None
    measured_power: Annotated[
        Figure, Fact("W/m2", "Measured power", result=True, needs="valid hours")
    ] = None
    estimated_power: Annotated[
        Figure,
        Fact("W/m2", "Estimated power, before the safety factor", result=True, needs="valid hours"),
    ] = None
    safety_factor: Annotated[
        Figure, Fact("1", "Safety factor", result=True, needs="test.safety_factor")
    ] = None
    power_ratio: Annotated[Figure, Fact("1", "Measured over estimated", result=True, show="%")] = (
        None
    )


class PowerCheck(Method[PowerCheckTest, PowerCheckSettings, PowerCheckFacts]):
    title = "Power check"
    devices = ("collector-field",)

    def calculate(
        self, test: PowerCheckTest, settings: PowerCheckSettings, context: Context
    ) -> PowerCheckFacts:
        safety, parts = test.safety_factor, test.safety_factors
        if parts:
            safety = np.floor(100 * parts.pipes * parts.uncertainty * parts.other + 0.5) / 100
        data = context.read(test.log) if test.log else None
        if test.log is None or data is None or data.timeline is None or not data.timeline.step > 0:
            return PowerCheckFacts(safety_factor=safety)
        every = _hours(
            test, settings, data, data.timeline, _power(test, test.log, data, context), context
        )
        valid = context.screen("hour", every).accepted
        hours = Hours(
            **{name: column[valid] for name, column in vars(every).items() if column is not None}
        )
        measured, estimated = (
            np.sum(power) / np.float64(len(hours)) for power in (hours.measured, hours.estimated)
        )
        return PowerCheckFacts(
            start=data.timeline.extent[0],
            end=data.timeline.extent[1],
            hour=hours,
            logged_hours=len(every),
            valid_hours=len(hours),
            measured_power=measured,
            estimated_power=estimated,
            safety_factor=safety,
            power_ratio=measured / estimated,
        )

    def plots(
        self,
        test: PowerCheckTest,
        settings: PowerCheckSettings,
        context: Context,
        facts: PowerCheckFacts,
    ) -> Iterator[Plot]:
        if not (hours := facts.hour) or hours.start is None:
            return
        ends = np.array([np.fmin.reduce(hours.estimated), np.fmax.reduce(hours.estimated)])
        layers = [
            Series("Estimate", ends, ends, "dashed"),
            Series("With the safety factor", ends, ends * (facts.safety_factor or np.nan)),
            Series("Valid hours", hours.estimated, hours.measured, "points"),
        ]
        yield Plot(
            "Measured against estimated power",
            Axis("Estimated", "W/m2"),
            Axis("Measured", "W/m2"),
            layers,
        )
        ratios = Series("Valid hours", hours.start, hours.measured / hours.estimated, "points")
        yield Plot(
            "Over time",
            Axis("Time", "instant"),
            Axis("Measured over estimated", show="%"),
            [ratios],
        )


def _power(test: PowerCheckTest, log: Log, data: Data, context: Context) -> Array:
    """Return each row's thermal power [W]: a heat meter's, or from the flow and temperatures."""
    if "thermal_power" in data.columns or test.fluid is None:
        return data.values("thermal_power")
    fluid, inlet, outlet = (
        test.fluid.resolve(context),
        data.values("inlet_temperature"),
        data.values("outlet_temperature"),
    )
    flow = data.values("mass_flow")
    if "mass_flow" not in data.columns and "volume_flow" in data.columns:
        if (place := log.channels["volume_flow"].at) is None:
            cure = "Add 'at: inlet' or 'at: outlet'."
            raise context.refuse(
                ("log", "channels", "volume_flow"), "where is the volume flow metered?", cure
            )
        flow = data.values("volume_flow") * fluid.density(inlet if place == "inlet" else outlet)
    return flow * fluid.specific_heat((inlet + outlet) / 2) * (outlet - inlet)


def _hours(
    test: PowerCheckTest,
    settings: PowerCheckSettings,
    data: Data,
    timeline: Timeline,
    power: Array,
    context: Context,
) -> Hours:
    field, sun = context.device, Sun.over(context.site)
    assert isinstance(field, CollectorField)
    shift = context.clock.moment(timeline.time[0]).utcoffset()
    phase = shift.total_seconds() % _HOUR if shift else 0
    slots = np.floor((timeline.time + phase - (timeline.marks == "end")) / _HOUR)
    start = slots[np.append(True, slots[1:] > slots[:-1])] * _HOUR - phase
    windows = Windows(timeline, start, start + _HOUR)

    def mean(name: str) -> Array:
        return windows.mean(data.values(name)) if name in data.columns else start * np.nan

    total, beam, diffuse = map(mean, ("irradiance", "beam_irradiance", "diffuse_irradiance"))
    if "beam_irradiance" not in data.columns:
        beam = total - diffuse
    elif "irradiance" not in data.columns or (
        test.formula == 2 and "diffuse_irradiance" in data.columns
    ):
        total = beam + diffuse
    fluid = (data.values("inlet_temperature") + data.values("outlet_temperature")) / 2
    middle = timeline.time + {None: 0, "start": 0.5, "end": -0.5}[timeline.marks] * timeline.step
    before, after = np.interp([start, start + _HOUR], middle, fluid)
    warming = np.where(windows.complete(fluid), (after - before) / _HOUR, np.nan)
    moments = start + _HOUR * (np.arange(_MOMENTS)[:, None] + 0.5) / _MOMENTS
    modifier = field.collector.beam_modifier(
        sun.incidence(moments, test.tilt, test.azimuth, test.tracking)
    ).mean(axis=0)
    shaded, ambient = start * np.nan, mean("ambient_temperature")
    if "shaded" in data.columns:
        flags = np.abs(data.values("shaded"))
        seen = windows.maximum(flags)
        shaded = np.where(seen > 0, 1, np.where(windows.complete(flags), seen, np.nan))
    elif (
        field.rows
        and test.tracking == "fixed"
        and test.tilt is not None
        and test.azimuth is not None
    ):
        shaded = row_shading(
            sun, np.linspace(start, start + _HOUR, _MOMENTS), test.tilt, test.azimuth, field.rows
        ).max(axis=0)
    share = np.nan if settings.diffuse_share is None else settings.diffuse_share
    return Hours(
        start=start,
        end=start + _HOUR,
        irradiance=total,
        beam_irradiance=beam,
        ambient_temperature=ambient,
        wind_speed=mean("wind_speed"),
        warming=warming,
        shaded=shaded,
        measured=windows.mean(power) / (field.gross_area or np.nan),
        estimated=estimated_power(
            test.formula,
            field.collector,
            share,
            total=total,
            beam=beam,
            modifier=modifier,
            excess=windows.mean(fluid) - ambient,
            warming=warming,
        ),
    )
