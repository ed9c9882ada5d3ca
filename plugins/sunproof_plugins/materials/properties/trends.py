"""A property over exposure time. Tests that differ only in their duration are its stages."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from sunproof.plugin import Reading
from sunproof_plugins.materials.arithmetic import slope
from sunproof_plugins.materials.properties.inputs import PropertiesInputs
from sunproof_plugins.materials.properties.results import ProductResults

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
class TrendStage:
    """The products' results after so long an exposure [s]."""

    duration: float
    results: Mapping[str, ProductResults]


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


def trends_of(latest: TrendStage, others: Sequence[TrendStage]) -> Iterator[Trend]:
    """Yield the course of each of a withdrawal's results, from the unexposed value up to it."""
    so_far = [each for each in (latest, *others) if each.duration <= latest.duration]
    so_far.sort(key=lambda each: each.duration)
    for product, results in latest.results.items():
        stages = [(each.duration, each.results.get(product, ProductResults())) for each in so_far]
        for name in results.measured:
            unexposed = [(0.0, own.before[name].value) for _, own in stages if name in own.before]
            exposed = [(t, own.measured[name].value) for t, own in stages if name in own.measured]
            times, values = zip(*unexposed[:1], *exposed, strict=True)
            yield Trend(product, name, times, values)
