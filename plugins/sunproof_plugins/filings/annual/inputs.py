"""What a dossier says of an annual output, and what a ruleset sets for it."""

from typing import Annotated, Self

from pydantic import Field, field_validator, model_validator

from sunproof.physics import Mount, Tracking
from sunproof.plugin import Channels, Model, OneOrMore, Points, Range, Unit
from sunproof_plugins.filings.annual.skies import SkyName
from sunproof_plugins.filings.annual.weather_files import UNITS
from sunproof_plugins.filings.rated import RatedBy

_LIGHT = Range(-20, 1500, "an hour of sunlight, with a sensor's offset at night")
_LATITUDE = Range(-90, 90, "a place on earth")
_LONGITUDE = Range(-180, 180, "a place on earth")

WEATHER = (
    Channels(**UNITS, station="text")
    .within(
        global_horizontal=_LIGHT,
        direct_normal=_LIGHT,
        diffuse_horizontal=_LIGHT,
        ambient_temperature=Range(-90, 70, "no weather on record"),
        dew_point=Range(-100, 40, "no weather on record"),
        wind_speed=Range(0, 75, "no weather on record"),
        sky_longwave=Range(30, 700, "no real sky"),
        latitude=_LATITUDE,
        longitude=_LONGITUDE,
    )
    .varying("global_horizontal", "ambient_temperature")
    .measured("direct_normal", "diffuse_horizontal")
    .independent("global_horizontal", "direct_normal", "diffuse_horizontal")
    .also_called({"global_horizontal": "ghi", "direct_normal": "dni", "diffuse_horizontal": "dhi"})
)

MeanTemperature = Annotated[float, Unit("degC"), Range(-30, 600, "no real collector loop")]


class AnnualOutputTest(Model):
    """The weather, how the collector is mounted, and the temperatures at which it works."""

    weather: Annotated[Points, WEATHER]
    """The name of a TMY3 or EPW file; or `files`, `time` and `channels` of any other table."""
    place: str | None = None
    """What reports call the weather, if its file does not say."""
    latitude: Annotated[float, Unit("deg", at_least=-90, at_most=90), _LATITUDE] | None = None
    """Of the weather, if its file does not say and it is not the dossier's site."""
    longitude: Annotated[float, Unit("deg", at_least=-180, at_most=180), _LONGITUDE] | None = None
    tracking: Tracking = "fixed"
    tilt: (
        Annotated[float, Unit("deg", at_least=0, at_most=180), Range(0, 90, "it faces up")] | None
    ) = None
    """On one axis, that of the plane at rest; the axis runs down its slope."""
    azimuth: (
        Annotated[float, Unit("deg", at_least=0, at_most=360), Range(0, 360, "a bearing")] | None
    ) = None
    """Clockwise from north: south is 180 deg."""
    rotation_limit: (
        Annotated[float, Unit("deg", above=0, at_most=180), Range(10, 180, "no real tracker")]
        | None
    ) = None
    """How far a one-axis tracker turns from rest, either way."""
    sky: SkyName = "hay-davies"
    albedo: Annotated[
        float, Unit("1", at_least=0), Range(0, 0.8, "a year of snow reflects less")
    ] = 0.2
    wind_factor: Annotated[float, Unit("1", above=0), Range(0.2, 1.5, "no real site")] = 1.0
    """The wind at the collector over that in the weather file."""
    mean_temperatures: OneOrMore[MeanTemperature] = Field(default=(25.0, 50.0, 75.0), min_length=1)
    """Of the fluid. Each is held for the whole year."""

    @field_validator("weather", mode="before", json_schema_input_type=Points | str)
    @classmethod
    def _from_file_name(cls, written: object) -> object:
        """A name alone stands for every column of a TMY3 or EPW file."""
        if not isinstance(written, str):
            return written
        has_longwave = written.lower().endswith(".epw")
        names = [name for name in (*UNITS, "station") if has_longwave or name != "sky_longwave"]
        return {
            "files": written,
            "time": "time",
            "channels": {name: name for name in names},
        }

    @model_validator(mode="after")
    def _one_mount(self) -> Self:
        if self.rotation_limit is not None and self.tracking != "one-axis":
            raise ValueError("'rotation_limit' goes with 'tracking: one-axis'")
        if self.tracking == "two-axis" and (self.tilt, self.azimuth) != (None, None):
            raise ValueError("a two-axis tracker has no 'tilt' and no 'azimuth'; remove them")
        if (self.latitude is None) != (self.longitude is None):
            raise ValueError("give 'latitude' and 'longitude' together")
        if len(set(self.mean_temperatures)) < len(self.mean_temperatures):
            raise ValueError("a mean temperature stands twice; give each once")
        return self

    @property
    def mount(self) -> Mount:
        """How the collector is held."""
        return Mount(self.tilt, self.azimuth, self.tracking, self.rotation_limit)


class AnnualOutputSettings(RatedBy):
    """How a ruleset has the weather's light set against the sun."""

    lit_above: Annotated[float, Unit("W/m2", at_least=0)] = 10.0
    """A row with more global light [W/m²] is lit: more than twilight or a sensor's offset."""
    dark_below: Annotated[float, Unit("W/m2", at_least=0)] = 1.0
    """A row with less global light [W/m²] is dark: less than the heaviest cloud lets through."""
    sun_well_up: Annotated[float, Unit("deg", at_least=0, at_most=90)] = 80.0
    """Nearer [deg] to the zenith, the sun is up for the whole of a row."""
    sun_well_down: Annotated[float, Unit("deg", at_least=90, at_most=180)] = 98.0
    """Further [deg] from the zenith, the sun is down for the whole of a row."""
