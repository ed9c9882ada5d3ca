"""What rules may know of an exposure."""

from dataclasses import dataclass
from typing import Annotated

from sunproof.plugin import Array, Fact, Facts, Items, Listed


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
        Fact("degC", "Exposure temperature", result=True, needs="test.exposure.temperature"),
    ] = None
    exposure_mean_temperature: Annotated[
        float | None, Fact("degC", "Mean exposure temperature", needs="test.exposure.temperature")
    ] = None
    exposure_humidity: Annotated[
        float | None,
        Fact(
            "1", "Exposure humidity", result=True, show="%", needs="test.exposure.relative_humidity"
        ),
    ] = None
    exposure_duration: Annotated[
        float | None,
        Fact("s", "Time credited", result=True, show="h", needs="test.exposure.duration"),
    ] = None
    exposure_elapsed: Annotated[
        float | None, Fact("s", "Time from start to end", show="h", needs="test.exposure.duration")
    ] = None
    cycles: Annotated[
        float | None, Fact("1", "Cycles", result=True, needs="test.exposure.cycles")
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
        Fact("J/m2", "Radiant dose", result=True, show="MJ/m2", needs="test.exposure.dose"),
    ] = None
    qualifying_days: Annotated[
        float | None,
        Fact("1", "Qualifying days", result=True, needs="test.exposure.qualifying_days, or a log"),
    ] = None
    equivalent_months: Annotated[
        float | None, Fact("1", "Equivalent months", result=True, needs="test.exposure.dose")
    ] = None
    tilt_settings: Annotated[
        float | None, Fact("1", "Days on which the tilt was set", needs="test.exposure.tilt_set")
    ] = None
    month: Annotated[Months | None, Listed("Exposure by month")] = None
    days: DailyDoses | None = None
