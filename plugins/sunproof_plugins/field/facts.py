"""What the power check finds. Powers are per gross area."""

from collections.abc import Sequence
from dataclasses import dataclass, fields
from typing import Annotated

from sunproof.physics import SunCheckFacts
from sunproof.plugin import Array, Fact, Items, Listed, Mask, Range
from sunproof_plugins.rig.facts import Figure

_COUNT = Range(0, None, "a count")
_POWER = Range(-5000, 1500, "no more heat than sunlight")
_RATIO = Range(-100, 100, "no real field")
_SHOWN = ("irradiance", "excess_temperature", "incidence", "measured", "estimated")
_NEEDS_VALID_HOURS = "a log with hours that can be shown to be valid"


@dataclass(frozen=True, kw_only=True, eq=False)
class Hours(Items):
    """Means over clock hours. With several arrays, a condition is that of the worst."""

    start: Array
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
            needs="for each array, its tilt, azimuth and coefficients, "
            "and the irradiance or both beam_irradiance and diffuse_irradiance",
        ),
    ]
    optical_gain: Annotated[Array, Fact("W/m2", "Estimated power before heat loss")]
    sunlight: Annotated[Array, Fact("W/m2", "Total irradiance, or the beam if that is unknown")]
    excess_temperature: Annotated[Array, Fact("K", "Fluid above ambient")]
    incidence: Annotated[Array, Fact("deg", "Incidence")]

    def only(self, chosen: Mask) -> "Hours":
        """Return the chosen hours."""
        columns = {field.name: getattr(self, field.name) for field in fields(self)}
        return Hours(**{name: each[chosen] for name, each in columns.items() if each is not None})


@dataclass(frozen=True, kw_only=True, eq=False)
class LoggedHours(Items):
    """Every hour of the log, valid or not."""

    validity: Annotated[Sequence[str], Fact("text", "Valid, or why not")]
    logged_irradiance: Annotated[Array, Fact("W/m2", "Irradiance")]
    logged_beam: Annotated[Array, Fact("W/m2", "Beam")]
    logged_ambient: Annotated[Array, Fact("degC", "Ambient")]
    logged_wind: Annotated[Array, Fact("m/s", "Wind")]
    logged_warming: Annotated[Array, Fact("K/s", "Warming", show="K/h")]
    logged_measured: Annotated[Array, Fact("W/m2", "Measured")]
    logged_estimated: Annotated[Array, Fact("W/m2", "Estimated")]


@dataclass(frozen=True, kw_only=True, eq=False)
class Arrays(Items):
    """A plant's arrays, over the valid hours."""

    array_area: Annotated[Array, Fact("m2", "Gross area")]
    array_measured: Annotated[Array, Fact("W/m2", "Measured", needs="a meter of its own")]
    array_estimated: Annotated[Array, Fact("W/m2", "Estimated")]
    array_ratio: Annotated[Array, Fact("1", "Ratio", show="%")]


@dataclass(frozen=True, kw_only=True, eq=False)
class Datasheets(Items):
    """Each array's collector, as it enters the estimate."""

    eta0_beam: Annotated[Array, Fact("1", "η0,b on gross area")]
    diffuse_modifier: Annotated[Array, Fact("1", "Kd")]
    sky_modifier: Annotated[Array, Fact("1", "Mean of Kb over the sky")]
    near_normal_modifier: Annotated[Array, Fact("1", "Least Kb at 10°")]
    a1: Annotated[Array, Fact("W/(m2 K)", "a1 on gross area")]
    concentration_ratio: Annotated[Array, Fact("1", "Concentration ratio")]
    aperture_share: Annotated[Array, Fact("1", "Aperture over gross area", show="%")]
    modifier_disagreement: Annotated[Array, Fact("1", "Between two stated forms of Kb")]


@dataclass(frozen=True, kw_only=True, eq=False)
class LeftOutPeriods(Items):
    """The periods that the dossier leaves out."""

    reason: Annotated[Sequence[str], Fact("text", "Reason")]
    hours_left_out: Annotated[Array, Fact("1", "Valid hours")]
    ratio_left_out: Annotated[Array, Fact("1", "Ratio", show="%")]


@dataclass(frozen=True, kw_only=True, eq=False)
class Trends(Items):
    """How well each quantity accounts for the differences among the valid hours."""

    explained: Annotated[Array, Fact("1", "Scatter explained", show="%")]
    swing: Annotated[Array, Fact("1", "Effect, as a share of the estimate", show="%")]


@dataclass(frozen=True, kw_only=True, eq=False)
class CrossChecks(Items):
    """What the dossier says twice."""

    compared: Annotated[Sequence[str], Fact("text", "What is compared")]
    difference: Annotated[Array, Fact("1", "Difference, as a share of the larger", show="%")]
    both_figures: Annotated[Sequence[str], Fact("text", "The two figures")]


@dataclass(frozen=True, kw_only=True, eq=False)
class PowerCheckFacts(SunCheckFacts):
    """The valid hours and the means over them. Those are unknown while validity is undecided."""

    hour: Annotated[Hours | None, Listed("Hours that nothing leaves out", columns=_SHOWN)] = None
    array: Annotated[Arrays | None, Listed("Arrays", console=True)] = None
    left_out: Annotated[LeftOutPeriods | None, Listed("Periods left out", console=True)] = None
    trend: Annotated[Trends | None, Listed("What measured over estimated follows")] = None
    datasheet: Annotated[Datasheets | None, Listed("Collectors")] = None
    logged_hour: Annotated[LoggedHours | None, Listed("Every hour")] = None
    cross_check: CrossChecks | None = None

    logged_hours: Annotated[Figure, Fact("1", "Hours in the log", result=True, possible=_COUNT)] = (
        None
    )
    valid_hours: Annotated[
        Figure,
        Fact("1", "Valid hours", result=True, needs=_NEEDS_VALID_HOURS, possible=_COUNT),
    ] = None
    measured_power: Annotated[
        Figure,
        Fact(
            "W/m2",
            "Measured power",
            result=True,
            needs=_NEEDS_VALID_HOURS,
            possible=_POWER,
            headline=True,
        ),
    ] = None
    estimated_power: Annotated[
        Figure,
        Fact(
            "W/m2",
            "Estimated power, before the safety factor",
            result=True,
            needs=_NEEDS_VALID_HOURS,
            possible=_POWER,
            headline=True,
        ),
    ] = None
    safety_factor: Annotated[
        Figure,
        Fact(
            "1",
            "Safety factor",
            result=True,
            needs="test.safety_factor",
            possible=Range(0, 1, "an allowance"),
            headline=True,
        ),
    ] = None
    power_ratio: Annotated[
        Figure,
        Fact("1", "Measured over estimated", result=True, show="%", possible=_RATIO, headline=True),
    ] = None
    modelled_irradiance: Annotated[
        str | None, Fact("text", "Irradiance that is modelled", result=True)
    ] = None

    hours_with_left_out: Annotated[
        Figure, Fact("1", "Valid hours, with no period left out", result=True, possible=_COUNT)
    ] = None
    ratio_with_left_out: Annotated[
        Figure,
        Fact(
            "1",
            "Ratio, with no period left out",
            result=True,
            show="%",
            possible=_RATIO,
            headline=True,
        ),
    ] = None
    verdict_with_left_out: Annotated[
        str | None, Fact("text", "Power check, with no period left out", result=True)
    ] = None

    shortfall_follows: Annotated[str | None, Fact("text", "The shortfall follows", result=True)] = (
        None
    )
    shortfall_cause: Annotated[str | None, Fact("text", "Its likely cause", result=True)] = None
    shortfall_began: Annotated[
        Figure, Fact("instant", "It began", result=True, possible=Range(None, None, "a date"))
    ] = None
    shortfall: Annotated[str | None, Fact("text", "The shortfall, explained")] = None

    lowest_concentration: Annotated[Figure, Fact("1", "Among the arrays' collectors")] = None
    highest_concentration: Annotated[Figure, Fact("1", "Among the arrays' collectors")] = None
    temperature_rise: Annotated[Figure, Fact("K", "Outlet above inlet, in the valid hours")] = None
    sample_step: Annotated[Figure, Fact("s", "Time between samples", show="min")] = None
    """Unknown for a log of means."""
    clear_day_ratio: Annotated[Figure, Fact("1", "Sunlight over a clear day's", show="%")] = None
    faces_the_pole: Annotated[bool | None, Fact("truth", "Whether that plane does")] = None
    repeated_hours: Annotated[Figure, Fact("1", "Valid hours that repeat another")] = None
    oddly_shaded_hours: Annotated[
        Figure, Fact("1", "Hours flagged as shaded at a time when nearby days are lit")
    ] = None
    ratio_with_oddly_shaded: Annotated[
        Figure, Fact("1", "Measured over estimated, with those hours", show="%")
    ] = None
    stated_shade_hours: Annotated[
        Figure, Fact("1", "Hours said to be shaded under a high sun, and not by the rows")
    ] = None
    ratio_with_stated_shade: Annotated[
        Figure, Fact("1", "Measured over estimated, with those hours", show="%")
    ] = None
    stuck_weather_hours: Annotated[
        Figure, Fact("1", "Hours kept out by a wind or an air temperature that does not change")
    ] = None
    ratio_with_stuck_weather: Annotated[
        Figure, Fact("1", "Measured over estimated, with those hours", show="%")
    ] = None
    underlit_hours: Annotated[
        Figure, Fact("1", "Hours, not valid, with far more heat than the logged light explains")
    ] = None
    power_in_the_dark: Annotated[Figure, Fact("W/m2", "Median power at night")] = None
    arrays_on_one_meter: Annotated[Figure, Fact("1", "Arrays that log another's power")] = None
    fluid_over_water: Annotated[
        Figure, Fact("1", "Heat that the fluid carries, over that of water", show="%")
    ] = None
    patchy_hours: Annotated[Figure, Fact("1", "Hours that would be valid but for a gap")] = None
    ratio_with_patchy_hours: Annotated[
        Figure, Fact("1", "Measured over estimated, with those hours", show="%")
    ] = None
    first_patchy_hour: Annotated[str | None, Fact("text", "Its time and line")] = None
    first_lost_hour: Annotated[str | None, Fact("text", "Its time and line")] = None
    lost_hours: Annotated[Figure, Fact("1", "Working hours of which a power is unknown")] = None
