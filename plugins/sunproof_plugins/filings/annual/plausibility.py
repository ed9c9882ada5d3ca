"""What evidence rules need to know of a weather year: is it whole, and under this sun?"""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from sunproof.plugin import Array, Fact, Facts, Mask
from sunproof_plugins.constants import DAY
from sunproof_plugins.filings.annual.inputs import AnnualOutputSettings, AnnualOutputTest
from sunproof_plugins.filings.annual.weather import WeatherYear
from sunproof_plugins.numerics import float_or_nan
from sunproof_plugins.rig.facts import Figure

_LONGEST_MONTH = 31 * DAY


@dataclass(frozen=True, kw_only=True, eq=False)
class WeatherFacts(Facts):
    """What can be checked of the weather without the collector."""

    weather_step: Annotated[Figure, Fact("s", "Time between the weather's rows")] = None
    time_in_file: Annotated[Figure, Fact("s", "Time that the rows cover", show="d")] = None
    time_usable: Annotated[Figure, Fact("s", "Time with every reading needed", show="d")] = None
    repeated_rows: Annotated[Figure, Fact("1", "Rows whose time of year stands twice")] = None
    clock_offset: Annotated[
        Figure, Fact("s", "Middle of the daylight, after solar noon", show="min")
    ] = None
    daylight_mismatch: Annotated[
        Figure, Fact("1", "Rows lit by night or dark by day, over those by day", show="%")
    ] = None
    clearness: Annotated[
        Figure, Fact("1", "The year's global light over that outside the air", show="%")
    ] = None
    diffuse_share: Annotated[Figure, Fact("1", "The year's diffuse over global", show="%")] = None
    closure_error: Annotated[
        Figure, Fact("1", "Mean difference of global from beam plus diffuse", show="%")
    ] = None
    air_span: Annotated[Figure, Fact("K", "Warmest air less coldest")] = None
    mean_air_temperature: Annotated[Figure, Fact("degC", "Mean air temperature")] = None
    day_over_night: Annotated[Figure, Fact("K", "Air by day less air by night")] = None
    mean_wind_speed: Annotated[Figure, Fact("m/s", "Mean wind speed, if it counts")] = None
    position_difference: Annotated[
        Figure, Fact("deg", "How far the stated position lies from the file's")
    ] = None
    weather_latitude: Annotated[Figure, Fact("deg", "Latitude of the weather")] = None


def weather_facts(
    test: AnnualOutputTest,
    year: WeatherYear,
    usable: Mask,
    settings: AnnualOutputSettings,
    *,
    wind_counts: bool,
) -> WeatherFacts:
    """Return the checks of a weather year, of which the `usable` rows count."""
    level = year.level
    lit = np.isfinite(year.horizontal)
    total = np.sum(year.horizontal[lit])
    air = year.ambient
    closure = np.abs(year.horizontal - year.diffuse - year.direct_normal * level.height)
    stated = (
        float_or_nan(test.latitude) - year.sun.latitude,
        float_or_nan(test.longitude) - year.sun.longitude,
    )
    return WeatherFacts(
        weather_step=year.step,
        time_in_file=len(year.instants) * year.step,
        time_usable=np.count_nonzero(usable) * year.step if usable.any() else None,
        repeated_rows=_repeated_rows(year),
        clock_offset=_clock_offset(year, settings),
        daylight_mismatch=_daylight_mismatch(year, settings),
        clearness=total / np.sum((level.above_the_air * level.height)[lit]),
        diffuse_share=_mean(year.diffuse) / _mean(year.horizontal),
        closure_error=_mean(closure) / _mean(year.horizontal),
        air_span=np.fmax.reduce(air) - np.fmin.reduce(air),
        mean_air_temperature=_mean(air),
        day_over_night=_mean(air[level.height > 0]) - _mean(air[level.height == 0]),
        mean_wind_speed=_mean(year.data.values("wind_speed")) if wind_counts else None,
        position_difference=float(np.max(np.abs(stated))),
        weather_latitude=year.sun.latitude,
    )


def months_of(instants: Array) -> tuple[Array, Array]:
    """Return each instant's month, from 0 to 11, and the seconds since that month began."""
    moments = np.nan_to_num(instants).astype("datetime64[s]")
    months = moments.astype("datetime64[M]")
    return (months.astype(int) % 12).astype(float), (moments - months).astype(float)


def _mean(values: Array) -> np.float64:
    present = values[np.isfinite(values)]
    return np.float64(present.mean() if len(present) else np.nan)


def _repeated_rows(year: WeatherYear) -> float:
    """Return how many rows share their step of the calendar with an earlier one, in any year."""
    month, into_month = months_of(year.instants[np.isfinite(year.instants)])
    seconds = month * _LONGEST_MONTH + into_month
    slots = np.round((seconds - seconds[:1]) / year.step)
    return len(slots) - len(np.unique(slots)) if np.isfinite(year.step) else np.nan


def _clock_offset(year: WeatherYear, settings: AnnualOutputSettings) -> float:
    """Return the circular mean of the lit rows' times from solar noon [s].

    It counts rows and not energy, so that cloudy mornings or afternoons hardly move it.
    """
    lit = (year.horizontal > settings.lit_above) & np.isfinite(year.instants)
    turns = np.exp(2j * np.pi * year.sun.from_noon(year.instants[lit]) / DAY)
    return float(np.angle(turns.sum()) * DAY / (2 * np.pi)) if lit.any() else np.nan


def _daylight_mismatch(year: WeatherYear, settings: AnnualOutputSettings) -> float:
    zenith, _ = year.sun.position(year.instants)
    lit_by_night = (zenith > settings.sun_well_down) & (year.horizontal > settings.lit_above)
    dark_by_day = (zenith < settings.sun_well_up) & (year.horizontal < settings.dark_below)
    by_day = np.count_nonzero((year.level.height > 0) & np.isfinite(year.horizontal))
    return np.count_nonzero(lit_by_night | dark_by_day) / by_day if by_day else np.nan
