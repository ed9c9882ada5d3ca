"""A property over exposure time. Tests that differ only in their duration are its stages."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from sunproof.plugin import Reading
from sunproof_plugins.materials.properties.arithmetic import slope
from sunproof_plugins.materials.properties.inputs import PropertiesInputs
from sunproof_plugins.materials.properties.sheets import Sheet

_SET_POINTS = (
    "kind",
    "temperature",
    "relative_humidity",
    "fluid",
    "ozone_pressure",
    "low_temperature",
    "high_temperature",
)


@dataclass(frozen=True)
class Stage:
    """The products' results after so long an exposure [s]."""

    duration: float
    sheets: Mapping[str, Sheet]


@dataclass(frozen=True)
class Trend:
    """One property of one product at each exposure time [s]; 0 is the unexposed value."""

    product: str
    name: str
    times: tuple[float, ...]
    values: tuple[Reading, ...]

    @property
    def stages(self) -> int:
        return len(set(self.times) - {0})

    @property
    def rate(self) -> Reading | None:
        return slope(self.times, self.values)


def same_series(one: PropertiesInputs, other: PropertiesInputs, conditions: Sequence[str]) -> bool:
    """Return whether two tests have the same set points, and agree in these conditions."""
    if one.exposure is None or other.exposure is None or one.exposure.kind is None:
        return False
    return all(
        _same(getattr(one.exposure, name), getattr(other.exposure, name)) for name in _SET_POINTS
    ) and all(one.conditions.get(name) == other.conditions.get(name) for name in conditions)


def _same(one: object, other: object) -> bool:
    if isinstance(one, float) and isinstance(other, float):
        return abs(one - other) < 1e-6  # 212 °F is 100 °C only to within rounding
    return one == other


def trends_of(own: Stage, others: Sequence[Stage]) -> Iterator[Trend]:
    """Yield the course of each of a stage's results, from the unexposed value up to that stage."""
    stages = sorted((s for s in (own, *others) if s.duration <= own.duration), key=_duration)
    for product, sheet in own.sheets.items():
        for name in sheet.measured:
            sheets = [(stage.duration, stage.sheets.get(product, Sheet())) for stage in stages]
            unexposed = [(0.0, s.before[name].value) for _, s in sheets if name in s.before]
            exposed = [(time, s.measured[name].value) for time, s in sheets if name in s.measured]
            times, values = zip(*unexposed[:1], *exposed, strict=True)
            yield Trend(product, name, times, values)


def _duration(stage: Stage) -> float:
    return stage.duration
