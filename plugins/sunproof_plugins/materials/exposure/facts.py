"""What rules may know of an exposure."""

from dataclasses import dataclass
from typing import Annotated

from sunproof.plugin import Array, Fact, Facts, Items, Listed, Range
from sunproof_plugins.materials.exposure.inputs import CYCLES, DAYS, DOSE, TEMPERATURE, TIME


@dataclass(frozen=True, kw_only=True, eq=False)
class Months(Items):
    """The calendar months of an outdoor log."""

    logged_share: Annotated[Array, Fact("1", "Logged", show="%")]
    month_temperature: Annotated[
        Array, Fact("degC", "Mean temperature", needs="the channel temperature in exposure.log")
    ]
    month_lowest: Annotated[Array, Fact("degC", "Lowest")]
    month_highest: Annotated[Array, Fact("degC", "Highest")]
    month_humidity: Annotated[Array, Fact("1", "Mean relative humidity", show="%")]
    month_dose: Annotated[Array, Fact("J/m2", "Dose", show="MJ/m2")]


@dataclass(frozen=True, eq=False)
class DailyDoses:
    """Each calendar day of a log: the instant of its start, and its dose [J/m2]."""

    start: Array
    dose: Array


@dataclass(frozen=True, kw_only=True, eq=False)
class ExposureFacts(Facts):
    """An exposure. A logged temperature or humidity is the range over the credited time."""

    exposure_kind: Annotated[str | None, Fact("text", "Exposure", needs="test.exposure.kind")] = (
        None
    )
    exposure_logged: Annotated[bool, Fact("truth", "Exposure taken from a log")] = False
    exposure_temperature: Annotated[
        float | None,
        Fact(
            "degC",
            "Exposure temperature",
            result=True,
            possible=TEMPERATURE,
            needs="test.exposure.temperature",
        ),
    ] = None
    exposure_mean_temperature: Annotated[
        float | None, Fact("degC", "Mean exposure temperature", needs="test.exposure.temperature")
    ] = None
    sunlit_temperature: Annotated[
        float | None, Fact("degC", "Temperature in full light", needs="test.exposure.temperature")
    ] = None
    exposure_humidity: Annotated[
        float | None,
        Fact(
            "1",
            "Exposure humidity",
            result=True,
            possible=Range(0, 1, "air holds no more than saturates it"),
            show="%",
            needs="test.exposure.relative_humidity",
        ),
    ] = None
    exposure_duration: Annotated[
        float | None,
        Fact(
            "s",
            "Time credited",
            result=True,
            possible=TIME,
            show="h",
            needs="test.exposure.duration",
        ),
    ] = None
    exposure_elapsed: Annotated[
        float | None, Fact("s", "Time from start to end", show="h", needs="test.exposure.duration")
    ] = None
    cycles: Annotated[
        float | None,
        Fact("1", "Cycles", result=True, possible=CYCLES, needs="test.exposure.cycles"),
    ] = None
    cycle_duration: Annotated[
        float | None, Fact("s", "Length of a cycle", show="h", needs="test.exposure.cycle_duration")
    ] = None
    cycle_low: Annotated[
        float | None, Fact("degC", "Cold end of every cycle", needs="test.exposure.low_temperature")
    ] = None
    cycle_high: Annotated[
        float | None, Fact("degC", "Hot end of every cycle", needs="test.exposure.high_temperature")
    ] = None
    dose: Annotated[
        float | None,
        Fact(
            "J/m2",
            "Radiant dose",
            result=True,
            possible=DOSE,
            show="MJ/m2",
            needs="test.exposure.dose",
        ),
    ] = None
    qualifying_days: Annotated[
        float | None,
        Fact(
            "1",
            "Qualifying days",
            result=True,
            possible=DAYS,
            needs="test.exposure.qualifying_days, or a log",
        ),
    ] = None
    equivalent_months: Annotated[
        float | None,
        Fact(
            "1",
            "Equivalent months",
            result=True,
            possible=Range(0, 1500, "no real exposure"),
            needs="test.exposure.dose",
        ),
    ] = None
    tilt_settings: Annotated[
        float | None, Fact("1", "Days on which the tilt was set", needs="test.exposure.tilt_set")
    ] = None
    exposure_qualifying_dose: Annotated[
        float | None, Fact("J/m2", "Dose of a qualifying day, as the ruleset sets it", show="MJ/m2")
    ] = None
    exposure_brightest_day: Annotated[
        float | None, Fact("J/m2", "Dose of the brightest day", show="MJ/m2", needs="a log")
    ] = None
    exposure_impossible_share: Annotated[
        float | None, Fact("1", "Readings of sunlight that the sun cannot give", show="%")
    ] = None
    exposure_distinct_days: Annotated[
        float | None, Fact("1", "Different doses among the days with sunlight")
    ] = None
    exposure_sunlight_turns: Annotated[
        float | None, Fact("1", "Turns of the logged irradiance between rising and falling")
    ] = None
    exposure_sunny_days: Annotated[float | None, Fact("1", "Logged days with any sunlight")] = None
    exposure_unvarying: Annotated[
        str | None, Fact("text", "Channels of the log that hold one value throughout")
    ] = None
    month: Annotated[Months | None, Listed("Exposure by month")] = None
    days: DailyDoses | None = None
