"""Whether irradiance agrees with the site, the clock and the plane.

A method inherits `SunCheckFacts` and fills its one field from `check_sun`, or from
`check_irradiation` if it has only totals. The rule `under-this-sun` of the ruleset
`sunlight-evidence` judges the result. Cloud edges and offsets carry single readings past any
limit, so what counts is the share of the sunlight that fell on days with a lasting excess.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Annotated, Literal, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from sunproof.clock import DAY
from sunproof.physics.mounts import Mount
from sunproof.physics.sun import Sun
from sunproof.physics.sun_limits import Intervals, MostLight, SunCheckSettings, lasting_excess
from sunproof.physics.sun_readings import Readings, readings_of_log, readings_of_points
from sunproof.physics.sun_slips import Setup, likely_slip
from sunproof.plugin import (
    Array,
    Context,
    Data,
    Fact,
    Facts,
    Items,
    Location,
    Log,
    Points,
    quantity_text,
)

Role: TypeAlias = Literal[
    "irradiance",
    "beam_irradiance",
    "diffuse_irradiance",
    "horizontal_irradiance",
    "direct_normal_irradiance",
    "tracker_angle",
]


@dataclass(frozen=True)
class _Sensor:
    """What a channel measures: its name in reports, which light, and on which plane."""

    label: str
    light: Literal["total", "beam"]
    mount: Mount | None = None
    """None for the device's own plane."""


_SENSORS: Mapping[Role, _Sensor] = {
    "irradiance": _Sensor("irradiance", "total"),
    "beam_irradiance": _Sensor("beam irradiance", "beam"),
    "diffuse_irradiance": _Sensor("diffuse irradiance", "total"),
    "horizontal_irradiance": _Sensor("horizontal irradiance", "total", Mount(tilt=0.0)),
    "direct_normal_irradiance": _Sensor(
        "direct normal irradiance", "beam", Mount(tracking="two-axis")
    ),
}
_ROLES: tuple[Role, ...] = (*_SENSORS, "tracker_angle")


@dataclass(frozen=True, kw_only=True, eq=False)
class SunChecks(Items):
    """One comparison with the sun for each sensor, located at its worst reading."""

    sun_disagreement: Annotated[
        Array, Fact("1", "Share of the sunlight on days with more than is possible", show="%")
    ]
    sun_totals: Annotated[Array, Fact("truth", "Whether totals were compared, and not readings")]
    sun_remark: Annotated[Sequence[str], Fact("text", "The worst reading, and the likely slip")]

    @classmethod
    def joined(cls, checks: "Mapping[str, SunChecks | None]") -> "SunChecks | None":
        """Return the checks of a test's several logs as one, each labelled with its log's name."""
        made = {name: check for name, check in checks.items() if check is not None}
        if not made:
            return None
        return cls(
            labels=[
                f"{name}: {label}" if name else label
                for name, check in made.items()
                for label in check.labels or ()
            ],
            locations=[place for check in made.values() for place in check.locations or ()],
            sun_disagreement=np.concatenate([check.sun_disagreement for check in made.values()]),
            sun_totals=np.concatenate([check.sun_totals for check in made.values()]),
            sun_remark=[remark for check in made.values() for remark in check.sun_remark],
        )


@dataclass(frozen=True, kw_only=True, eq=False)
class SunCheckFacts(Facts):
    """Inherit this, in place of `Facts` or beside another base, to offer the sun check."""

    sun_check: SunChecks | None = None


@dataclass(frozen=True)
class _SensorCheck:
    label: str
    share: float
    remark: str = ""
    location: Location | None = None


def check_sun(
    context: Context,
    source: Log | Points | Data | None,
    mount: Mount,
    *,
    outdoors: bool = True,
    channels: Mapping[Role, str] | None = None,
    left_out: Sequence[tuple[float, float]] = (),
    settings: SunCheckSettings | None = None,
) -> SunChecks | None:
    """Set the irradiance of a log or table against the sun; None if it has none.

    A log that the method reads `within` ranges of its own is passed as its `Data`.
    It reads the channels named as in `Role`; `channels` gives the method's own names for them.
    Under a solar simulator, pass `outdoors=False`: only diffuse and total are then compared.
    `left_out` holds the start and end of each period that the test does not use.
    """
    if source is None:
        return None
    settings = settings or SunCheckSettings()
    readings = _readings(context, source, channels or {}, settings)
    if readings is None:
        return None
    readings = readings.without(left_out)
    setup = Setup(Sun.over(context.site), mount, readings.intervals)
    found = [
        _against_the_sun(readings, role, setup, settings, context, _as_irradiance)
        for role in _SENSORS
        if outdoors and role in readings.means
    ]
    if {"irradiance", "diffuse_irradiance"} <= readings.means.keys():
        found.append(_diffuse_against_total(readings, setup.sun, settings, context))
    return _as_items(found)


def check_irradiation(
    context: Context,
    mount: Mount,
    start: ArrayLike,
    end: ArrayLike,
    irradiation: ArrayLike,
    *,
    locate: Callable[[int], Location | None] | None = None,
    settings: SunCheckSettings | None = None,
) -> SunChecks | None:
    """Set totals of sunlight [J/m²] against the sun: hours, days, or one dose over months.

    `start` and `end` are instants. `locate` gives each total's place, by default the test's.
    """
    begins, ends, totals = np.broadcast_arrays(*map(np.atleast_1d, (start, end, irradiation)))
    intervals = Intervals(begins.astype(float), ends.astype(float))
    lengths = np.where(ends > begins, ends - begins, np.nan)
    means = {"irradiance": totals / lengths}
    readings = Readings(intervals, means, locate or (lambda _: context.locate()))
    setup = Setup(Sun.over(context.site), mount, intervals)
    settings = (settings or SunCheckSettings()).model_copy(update={"lasting": 0.0})
    found = _against_the_sun(readings, "irradiance", setup, settings, context, _as_irradiation)
    return _as_items([replace(found, label="irradiation")], totals=True)


def _readings(
    context: Context,
    source: Log | Points | Data,
    own: Mapping[Role, str],
    settings: SunCheckSettings,
) -> Readings | None:
    """Return the source's means under the names of their roles."""
    data = source if isinstance(source, Data) else context.read(source)
    names = {own.get(role, role): role for role in _ROLES}
    if isinstance(source, Points):
        readings = readings_of_points(data, source, names)
    elif data.timeline is not None and data.timeline.step > 0:
        readings = readings_of_log(data, data.timeline, names, settings.averaging)
    else:
        return None
    means: dict[str, Array] = {names[name]: mean for name, mean in readings.means.items()}
    intervals = replace(readings.intervals, rotation=means.get("tracker_angle"))
    return Readings(intervals, means, readings.locate)


def _against_the_sun(
    readings: Readings,
    role: Role,
    setup: Setup,
    settings: SunCheckSettings,
    context: Context,
    worded: Callable[[float, float], str],
) -> _SensorCheck:
    """Compare one sensor with the most light that its plane can get."""
    sensor = _SENSORS[role]
    # Readings within the sensor's offset are possible at any time, so need no limit.
    lit = np.flatnonzero(readings.means[role] > settings.sensor_offset)
    if not len(lit):
        return _SensorCheck(sensor.label, 0.0)
    logged = readings.means[role][lit]
    setup = replace(setup, mount=sensor.mount or setup.mount, intervals=setup.intervals.only(lit))

    def most(trial: Setup) -> Array:
        light = MostLight.on(trial.sun, trial.mount, trial.intervals, settings)
        return (light.beam if sensor.light == "beam" else light.total) + settings.sensor_offset

    limit = most(setup)
    excess = lasting_excess(logged, limit, setup.intervals, setup.sun, settings)
    if excess is None:
        return _SensorCheck(sensor.label, 0.0)
    worst = excess.worst
    length = float(setup.intervals.end[worst] - setup.intervals.start[worst])
    remark = f"{_when(setup.intervals, worst, context)} {worded(logged[worst], length)}"
    if limit[worst] <= settings.sensor_offset:
        remark += ", while no sunlight can reach the sensor."
    else:
        remark += f", where the sun can give at most {worded(limit[worst], length)}."

    def agrees(trial: Setup) -> bool:
        return lasting_excess(logged, most(trial), setup.intervals, setup.sun, settings) is None

    remark += " " + likely_slip(setup, agrees)
    return _SensorCheck(sensor.label, excess.share, remark, readings.locate(int(lit[worst])))


def _diffuse_against_total(
    readings: Readings, sun: Sun, settings: SunCheckSettings, context: Context
) -> _SensorCheck:
    """Compare the diffuse light with the total in the same plane.

    The beam is not so compared: it often comes from a tracker that snow and shade spare.
    """
    label = "diffuse against total irradiance"
    lit = np.flatnonzero(readings.means["diffuse_irradiance"] > settings.sensor_offset)
    diffuse = readings.means["diffuse_irradiance"][lit]
    total = readings.means["irradiance"][lit]
    intervals = readings.intervals.only(lit)
    limit = settings.largest_diffuse_ratio * total + settings.sensor_offset
    excess = lasting_excess(diffuse, limit, intervals, sun, settings)
    if excess is None:
        return _SensorCheck(label, 0.0)
    worst = excess.worst
    remark = (
        f"{_when(intervals, worst, context)} {_as_irradiance(diffuse[worst])}, of a total of "
        f"{_as_irradiance(total[worst])}. Are the two channels swapped, or is a unit wrong?"
    )
    return _SensorCheck(label, excess.share, remark, readings.locate(int(lit[worst])))


def _when(intervals: Intervals, index: int, context: Context) -> str:
    start = float(intervals.start[index])
    end = float(intervals.end[index])
    if np.isnan(start):
        return "It reads"
    if end - start >= DAY:
        return f"From {context.clock.text(start)} to {context.clock.text(end)} it reads"
    return f"At {context.clock.text(round((start + end) / 2 / 60) * 60.0)} it reads"


def _as_irradiance(irradiance: float, length: float = 0.0) -> str:
    return quantity_text(round(float(irradiance)), "W/m2")


def _as_irradiation(irradiance: float, length: float) -> str:
    return quantity_text(float(irradiance) * length, "J/m2", "MJ/m2")


def _as_items(found: Sequence[_SensorCheck], *, totals: bool = False) -> SunChecks | None:
    if not found:
        return None
    return SunChecks(
        labels=[comparison.label for comparison in found],
        locations=[comparison.location for comparison in found],
        sun_disagreement=np.array([comparison.share for comparison in found]),
        sun_totals=np.full(len(found), totals),
        sun_remark=[comparison.remark for comparison in found],
    )
