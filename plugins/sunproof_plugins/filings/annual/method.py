"""A collector's output over a year, hour by hour, at constant mean temperatures."""

import calendar
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Annotated

import numpy as np

from sunproof.physics import Incidence, SkyView
from sunproof.plugin import (
    Array,
    Axis,
    Context,
    Fact,
    Items,
    Listed,
    Method,
    Plot,
    Range,
    Series,
    quantity_text,
)
from sunproof_plugins.collector.interface import COLLECTORS, Operation, collector_of
from sunproof_plugins.filings.annual.inputs import AnnualOutputSettings, AnnualOutputTest
from sunproof_plugins.filings.annual.plausibility import WeatherFacts, months_of, weather_facts
from sunproof_plugins.filings.annual.skies import SKY_MODELS
from sunproof_plugins.filings.annual.weather import WeatherYear, read_weather
from sunproof_plugins.filings.rated import RatedCollector, rated_collector
from sunproof_plugins.filings.units import KILOWATT_HOUR
from sunproof_plugins.rig.facts import Figure

_SUNLIGHT = Range(
    100 * KILOWATT_HOUR, 4500 * KILOWATT_HOUR, "from a polar wall to a desert tracker"
)
_OUTPUT = Range(0, None, "hours with a loss are left out")
_NEEDS_LIGHT = "the weather's position and light, and the collector's tilt and azimuth"
_NEEDS_COLLECTOR = (
    "a thermal test or a collector-datasheet, with the gross area and a modifier; "
    "for wind and long-wave terms, the weather's wind_speed and dew_point"
)
_OUR_OWN = (
    "The annual output is Sunproof's own calculation: steady, unshaded, without the hours of "
    "loss. It is no result of ScenoCalc or of the Solar Keymark."
)


@dataclass(frozen=True, kw_only=True, eq=False)
class OutputLevels(Items):
    """The year's output at each mean temperature."""

    mean_temperature: Annotated[Array, Fact("degC", "Mean fluid temperature")]
    annual_output: Annotated[
        Array,
        Fact(
            "J/m2",
            "Per gross area",
            show="kWh/m2",
            result=True,
            headline=True,
            rating=True,
            possible=_OUTPUT,
            needs=_NEEDS_COLLECTOR,
        ),
    ]
    collector_output: Annotated[
        Array,
        Fact(
            "J",
            "One collector",
            show="kWh",
            result=True,
            rating=True,
            possible=_OUTPUT,
            needs=_NEEDS_COLLECTOR,
        ),
    ]
    annual_efficiency: Annotated[
        Array,
        Fact(
            "1",
            "Efficiency",
            show="%",
            result=True,
            rating=True,
            possible=_OUTPUT,
            needs=_NEEDS_COLLECTOR,
        ),
    ]


@dataclass(frozen=True, kw_only=True, eq=False)
class AnnualOutputFacts(WeatherFacts):
    """The output, and all that it depends on."""

    weather: Annotated[str | None, Fact("text", "Weather", result=True, headline=True)] = None
    sky_model: Annotated[str | None, Fact("text", "Sky model", result=True, headline=True)] = None
    mounting: Annotated[str | None, Fact("text", "Mounting", result=True)] = None
    annual_irradiation: Annotated[
        Figure,
        Fact(
            "J/m2",
            "Irradiation in the plane",
            show="kWh/m2",
            result=True,
            headline=True,
            possible=_SUNLIGHT,
            needs=_NEEDS_LIGHT,
        ),
    ] = None
    level: Annotated[
        OutputLevels | None,
        Listed(
            "Annual output",
            console=True,
            columns=("annual_output", "collector_output", "annual_efficiency"),
        ),
    ] = None
    monthly_output: Array | None = None
    """[J/m²], with a row for each mean temperature."""


@dataclass(frozen=True, eq=False)
class PlaneLight:
    """The light in the collector's plane [W/m²]. All but the sun's own disc is diffuse."""

    beam: Array
    diffuse: Array
    incidence: Incidence
    sky_view: Array


class AnnualOutput(Method[AnnualOutputTest, AnnualOutputSettings, AnnualOutputFacts]):
    """The sum of the collector model's output over the rows of a weather year."""

    title = "Annual output"
    needs_keys = (
        "channels.ambient_temperature",
        "channels.global_horizontal or channels.direct_normal",
        "device.gross_area",
        "test.tilt",
        "test.azimuth",
        "test.latitude or channels.latitude or site.latitude",
        "test.longitude or channels.longitude or site.longitude",
    )
    devices = COLLECTORS

    def calculate(
        self, test: AnnualOutputTest, settings: AnnualOutputSettings, context: Context
    ) -> AnnualOutputFacts:
        """Carry the light onto the plane, and sum the output of the hours that have any.

        A row that lacks a reading gives nothing, so a gap never raises the output.
        """
        year = read_weather(test, context)
        rated = rated_collector(context, settings.rated_by)
        light = plane_light(test, year, context)
        power = np.array(
            [output(rated, test, year, light, mean) for mean in test.mean_temperatures]
        )
        in_plane = light.beam + light.diffuse
        usable = np.isfinite(power[0]) if np.isfinite(power).any() else np.isfinite(in_plane)

        irradiation = _yearly(in_plane, year.step)
        annual = np.array([_yearly(row, year.step) for row in power])
        month, _ = months_of(year.sun.solar_time(year.instants))
        monthly = np.nan_to_num(power) @ (month[:, None] == np.arange(12)) * year.step
        from_sheet = ("annual_output", "collector_output", "annual_efficiency")
        wind_counts = bool(rated and _feels_wind(rated))
        checks = replace(
            weather_facts(test, year, usable, settings, wind_counts=wind_counts),
            start=np.nan,  # the weather's dates are not those of a test
            notes=[*_notes(test, year, rated), *year.notes, _OUR_OWN],
            grounds={
                **dict.fromkeys(("weather", "sky_model", "mounting"), "stated"),
                **dict.fromkeys(() if rated and rated.measured else from_sheet, "stated"),
            },
        )
        return AnnualOutputFacts(
            **vars(checks),
            weather=year.name,
            sky_model=SKY_MODELS[test.sky].title,
            mounting=_mounting(test),
            annual_irradiation=irradiation,
            level=OutputLevels(
                labels=[quantity_text(mean, "degC") for mean in test.mean_temperatures],
                mean_temperature=np.array(test.mean_temperatures, dtype=float),
                annual_output=annual,
                collector_output=annual * (rated.gross_area if rated else np.nan),
                annual_efficiency=annual / irradiation,
            ),
            monthly_output=monthly if np.isfinite(annual).all() else None,
        )

    def plots(
        self,
        test: AnnualOutputTest,
        settings: AnnualOutputSettings,
        context: Context,
        facts: AnnualOutputFacts,
    ) -> Iterator[Plot]:
        """Describe the output by month."""
        if facts.monthly_output is None or facts.level is None:
            return
        rows = zip(facts.level.labels or (), facts.monthly_output, strict=True)
        yield Plot(
            "Output by month",
            Axis("Month", categories=calendar.month_abbr[1:]),
            Axis("Output per gross area", "J/m2", show="kWh/m2"),
            [Series(label, np.arange(12), row) for label, row in rows],
            caption=f"{facts.weather}; {facts.sky_model} sky.",
        )


def plane_light(test: AnnualOutputTest, year: WeatherYear, context: Context) -> PlaneLight:
    """Return the light on the collector, with the sun as it stands in the middle of each step."""
    tube_axis = collector_of(context).tube_axis
    pose = test.mount.pose(year.sun, year.instants[None], tube_axis=tube_axis)
    view = SkyView.of(pose, year.level.above_the_air)
    from_sky = SKY_MODELS[test.sky].diffuse_on(year.diffuse, year.direct_normal, view)
    from_ground = test.albedo * year.horizontal * (1 - view.sky)
    angles = pose.incidence
    return PlaneLight(
        beam=year.direct_normal * view.facing,
        diffuse=from_sky + from_ground,
        incidence=Incidence(angles.angle[0], angles.transverse[0], angles.longitudinal[0]),
        sky_view=view.sky,
    )


def output(
    rated: RatedCollector | None,
    test: AnnualOutputTest,
    year: WeatherYear,
    light: PlaneLight,
    mean_temperature: float,
) -> Array:
    """Return each row's output [W/m² of gross area], or zero where the collector would lose heat.

    The ground radiates as a black body at the air's temperature.
    """
    tracks_fully = test.tracking == "two-axis"
    if rated is None or (rated.modifier is None and not tracks_fully):
        return np.full(len(year.instants), np.nan)
    wind = test.wind_factor * year.data.values("wind_speed") - rated.settings.reference_wind
    operation = Operation(
        light.beam,
        light.diffuse,
        excess=mean_temperature - year.ambient,
        wind=wind if _feels_wind(rated) else 0.0,
        net_longwave=light.sky_view * year.net_longwave() if _feels_longwave(rated) else 0.0,
    )
    beam_modifier = rated.modifier.beam(light.incidence) if rated.modifier else 1.0
    return np.maximum(rated.coefficients.power(operation, beam_modifier), 0)


def _feels_wind(rated: RatedCollector) -> bool:
    return any((rated.coefficients.a3, rated.coefficients.a6, rated.coefficients.a7))


def _feels_longwave(rated: RatedCollector) -> bool:
    return any((rated.coefficients.a4, rated.coefficients.a7))


def _yearly(power: Array, step: float) -> float:
    """Return the energy [J/m²] of the rows that are known; unknown if none is."""
    return float(np.nansum(power) * step) if np.isfinite(power).any() else np.nan


def _mounting(test: AnnualOutputTest) -> str | None:
    if not test.mount.known:
        return None
    if test.tracking == "two-axis":
        return "on two axes"
    parts = ["on one axis" if test.tracking == "one-axis" else "fixed", f"tilt {test.tilt:g}°"]
    if test.azimuth is not None:
        parts.append(f"azimuth {test.azimuth:g}°")
    if test.rotation_limit is not None:
        parts.append(f"turning ±{test.rotation_limit:g}°")
    return ", ".join(parts)


def _notes(
    test: AnnualOutputTest, year: WeatherYear, rated: RatedCollector | None
) -> Iterator[str]:
    if rated is None:
        return
    yield f"The coefficients are those of {rated.source}. The albedo is {test.albedo:g}."
    if _feels_wind(rated):
        yield f"The wind at the collector is {test.wind_factor:g} times that of the weather file."
    if _feels_longwave(rated) and year.longwave_is_estimated:
        yield (
            "Where the weather has no long-wave radiation, the sky is taken as clear "
            "(Berdahl and Martin 1984). That lowers the output."
        )
