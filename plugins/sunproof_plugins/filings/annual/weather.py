"""A year of weather, from the channels that its file has."""

from dataclasses import dataclass

import numpy as np

from sunproof.physics import Mount, SkyLight, SkyView, Sun
from sunproof.plugin import Array, Context, Data, InputError
from sunproof_plugins.constants import STEFAN_BOLTZMANN, ZERO_CELSIUS
from sunproof_plugins.filings.annual.inputs import AnnualOutputTest
from sunproof_plugins.numerics import float_or_nan

_TO_THE_MIDDLE = {"start": 0.5, "end": -0.5, None: 0.0}  # steps from a row's time
# Berdahl and Martin (1984): a clear sky's emittance, as a polynomial in the dew point over 100 °C.
_CLEAR_SKY_EMITTANCE = (0.711, 0.56, 0.73)


@dataclass(frozen=True, eq=False)
class WeatherYear:
    """The rows of a weather file. Light is in W/m², and NaN where there is no reading."""

    name: str
    data: Data
    sun: Sun
    instants: Array
    """The middle of each row's step."""
    step: float
    """s."""
    level: SkyView
    """What a horizontal plane sees."""
    horizontal: Array
    direct_normal: Array
    """Zero while the sun is down."""
    diffuse: Array
    notes: tuple[str, ...]

    @property
    def ambient(self) -> Array:
        """°C."""
        return self.data.values("ambient_temperature")

    @property
    def longwave_is_estimated(self) -> bool:
        """Whether some row lacks the sky's long-wave radiation."""
        return bool(np.isnan(self.data.values("sky_longwave")).any())

    def net_longwave(self) -> Array:
        """Return the sky's long-wave radiation less that of a black body at the air's temperature.

        Where the file has none, it is that of a clear sky, which is never warmer than the real one.
        """
        black_body = STEFAN_BOLTZMANN * (self.ambient + ZERO_CELSIUS) ** 4
        dew_point = self.data.values("dew_point")
        clear = black_body * np.polynomial.polynomial.polyval(dew_point / 100, _CLEAR_SKY_EMITTANCE)
        logged = self.data.values("sky_longwave")
        return np.asarray(np.where(np.isnan(logged), clear, logged) - black_body)


def read_weather(test: AnnualOutputTest, context: Context) -> WeatherYear:
    """Return a test's weather, with the parts of the light that its file does not give."""
    data = _data(test, context)
    time = test.weather.time
    if time is None or data.time is None:
        raise context.refuse(("weather",), "the weather needs 'time'", "Add the column's name.")
    step = _usual_step(data.time)
    instants = data.time + _TO_THE_MIDDLE[time.marks] * step
    sun, notes = _sun(test, data, context)
    level = SkyView.of(Mount(tilt=0).pose(sun, instants[None]), sun.above_the_air(instants))
    horizontal, direct_normal, diffuse = _light(data, level)
    if not {"direct_normal", "diffuse_horizontal"} & data.columns.keys():
        notes.append("The weather has global light alone, which Erbs's correlation has split.")
    if time.marks is None and "station" not in data.texts:
        notes.append(
            "The weather's rows were taken as samples at their times. "
            "For means, add 'marks: end' or 'marks: start' to time."
        )
    stations = dict.fromkeys(data.texts.get("station", ()))
    files = ", ".join(file.name for file in data.files)
    return WeatherYear(
        name=" and ".join(filter(None, stations)) or test.place or files,
        data=data,
        sun=sun,
        instants=instants,
        step=step,
        level=level,
        horizontal=horizontal,
        direct_normal=np.where(level.height == 0, 0, direct_normal),
        diffuse=diffuse,
        notes=tuple(notes),
    )


def _data(test: AnnualOutputTest, context: Context) -> Data:
    """Read the weather. Say what is wrong if a bare name is that of some other table."""
    try:
        return context.read(test.weather)
    except InputError as error:
        message = error.problems[0].message
        named_alone = context.locate("weather", "channels") == context.locate("weather")
        if not (named_alone and "station" in test.weather.channels and "column" in message):
            raise
        if error.problems[0].location != context.locate("weather"):
            raise
        raise context.refuse(
            ("weather",),
            f"{', '.join(test.weather.files)} is neither a TMY3 nor an EPW file",
            "Give 'files', 'time' and 'channels' under weather, with at least global_horizontal "
            "and ambient_temperature.",
        ) from None


def _usual_step(time: Array) -> float:
    steps = np.diff(np.unique(time[np.isfinite(time)]))
    return float(np.median(steps)) if len(steps) else np.nan


def _sun(test: AnnualOutputTest, data: Data, context: Context) -> tuple[Sun, list[str]]:
    """Return the sun over the file's own station, else the test's position, else the site."""
    zone = test.weather.time and test.weather.time.timezone
    solar = (zone or context.clock).solar
    if {"latitude", "longitude"} <= data.columns.keys():
        return Sun(data.values("latitude")[0], data.values("longitude")[0], solar), []
    if test.latitude is not None:
        return Sun(float(test.latitude), float_or_nan(test.longitude), solar), []
    site = Sun(float_or_nan(context.site.latitude), float_or_nan(context.site.longitude), solar)
    return site, [] if np.isnan(site.latitude) else ["The weather was taken to be the site's."]


def _light(data: Data, level: SkyView) -> tuple[Array, Array, Array]:
    """Return global, direct normal and diffuse light, from any two of them or from global alone."""
    horizontal, direct_normal, diffuse = (
        np.maximum(data.values(name), 0)
        for name in ("global_horizontal", "direct_normal", "diffuse_horizontal")
    )
    has_diffuse = "diffuse_horizontal" in data.columns
    if "global_horizontal" not in data.columns:
        return diffuse + direct_normal * level.height, direct_normal, diffuse
    if "direct_normal" in data.columns and has_diffuse:
        return horizontal, direct_normal, diffuse
    if "direct_normal" not in data.columns:
        sky = SkyLight.from_horizontal(horizontal, level, diffuse if has_diffuse else None)
        direct_normal = sky.direct_normal
    return horizontal, direct_normal, np.maximum(horizontal - direct_normal * level.height, 0)
