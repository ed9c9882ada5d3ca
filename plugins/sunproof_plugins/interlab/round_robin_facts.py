"""What a round robin gives to rules."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from sunproof.plugin import Array, Fact, Indices, Items, Listed
from sunproof_plugins.interlab import ranges
from sunproof_plugins.interlab.pool import PooledPoints
from sunproof_plugins.interlab.solar_system import SystemFacts
from sunproof_plugins.interlab.weather import WEATHER_NEEDED

_NEEDS = f"a flat-plate-model test, and {WEATHER_NEEDED}"
_COLUMNS = ("intercept", "slope", "offset", "expected_offset", "largest_offset", "solar_fraction")


@dataclass(frozen=True, kw_only=True, eq=False)
class Participants(Items):
    tabled: Annotated[Sequence[bool], Fact("truth", "Its points are rows of the table")]
    points: Annotated[Array, Fact("1", "Points")]
    distinct_points: Annotated[Array, Fact("1", "Distinct points")]
    levels: Annotated[Array, Fact("1", "Inlet levels", needs="each point's inlet_temperature")]
    inlet_range: Annotated[
        Array, Fact("K", "Range of the inlet", needs="each point's inlet_temperature")
    ]
    ambient_range: Annotated[
        Array, Fact("K", "Range of the ambient", needs="each point's ambient_temperature")
    ]
    scatter: Annotated[Array, Fact("1", "Scatter about its own curve", needs=_NEEDS)]
    reported_scatter: Annotated[Array, Fact("1", "The same of its points as reported")]
    copied_share: Annotated[Array, Fact("1", "Points shared with an earlier laboratory", show="%")]
    copied_from: Annotated[Sequence[str | None], Fact("text", "The laboratory that has them too")]
    intercept: Annotated[Array, Fact("1", "Intercept", result=True, possible=ranges.INTERCEPT)]
    slope: Annotated[Array, Fact("W/(m2 K)", "Slope", result=True, possible=ranges.SLOPE)]
    offset: Annotated[
        Array, Fact("1", "Offset", result=True, possible=ranges.DIFFERENCE, needs=_NEEDS)
    ]
    expected_offset: Annotated[Array, Fact("1", "Expected at most", needs=_NEEDS)]
    largest_offset: Annotated[Array, Fact("1", "Maximum error", needs=_NEEDS)]
    solar_fraction: Annotated[Array, Fact("1", "Solar fraction", show="%", needs="test.system")]

    @property
    def names(self) -> Sequence[str]:
        """The laboratories' names."""
        return self.labels or ()

    @property
    def unexpected(self) -> Indices:
        """Which laboratories lie further from the consensus than instrument errors would."""
        return np.flatnonzero(np.abs(self.offset) > self.expected_offset)


@dataclass(frozen=True, kw_only=True, eq=False)
class ReportedPoints(Items):
    """The points of all laboratories."""

    point_offset: Annotated[Array, Fact("1", "Above the consensus", needs=_NEEDS)]
    point_maximum_error: Annotated[Array, Fact("1", "Maximum error", needs=_NEEDS)]
    point_irradiance: Annotated[Array, Fact("W/m2", "Irradiance", needs="channels.irradiance")]
    point_incidence: Annotated[Array, Fact("deg", "Incidence", needs="channels.incidence_angle")]
    point_flow: Annotated[Array, Fact("kg/(s m2)", "Flow for each m² of aperture", needs=_NEEDS)]


@dataclass(frozen=True, kw_only=True, eq=False)
class RoundRobinFacts(SystemFacts):
    point: ReportedPoints | None = None
    participant: Annotated[
        Participants | None, Listed("Laboratories", console=True, columns=_COLUMNS)
    ] = None
    causes: Annotated[str | None, Fact("text", "What would explain the unexpected offsets")] = None
    without_results: Annotated[str | None, Fact("text", "Laboratories without a result")] = None
    named_twice: Annotated[str | None, Fact("text", "Names that differ only in spelling")] = None
    pooled_intercept: Annotated[
        float | None,
        Fact(
            "1",
            "Pooled intercept, corrected",
            result=True,
            headline=True,
            possible=ranges.INTERCEPT,
        ),
    ] = None
    pooled_slope: Annotated[
        float | None,
        Fact(
            "W/(m2 K)", "Pooled slope, corrected", result=True, headline=True, possible=ranges.SLOPE
        ),
    ] = None
    mean_square_reported: Annotated[
        float | None,
        Fact("1", "Mean square as reported (points²)", result=True, possible=ranges.NOT_NEGATIVE),
    ] = None
    mean_square_corrected: Annotated[
        float | None,
        Fact(
            "1",
            "Mean square at reference weather (points²)",
            result=True,
            possible=ranges.NOT_NEGATIVE,
            needs=_NEEDS,
        ),
    ] = None
    best_solar_fraction: Annotated[
        float | None,
        Fact(
            "1",
            "Solar fraction, best curve",
            result=True,
            headline=True,
            possible=ranges.FRACTION,
            show="%",
        ),
    ] = None
    mean_solar_fraction: Annotated[
        float | None,
        Fact(
            "1",
            "Solar fraction, mean curve",
            result=True,
            headline=True,
            possible=ranges.FRACTION,
            show="%",
        ),
    ] = None
    worst_solar_fraction: Annotated[
        float | None,
        Fact(
            "1",
            "Solar fraction, worst curve",
            result=True,
            headline=True,
            possible=ranges.FRACTION,
            show="%",
        ),
    ] = None
    pool: PooledPoints | None = None
