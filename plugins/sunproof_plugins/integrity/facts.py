"""What the method `data-integrity` gives to rules."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, fields
from typing import Annotated, Any, TypeVar

from sunproof.plugin import Fact, Facts, Items

ItemsT = TypeVar("ItemsT", bound=Items)
Numbers = Sequence[float]


@dataclass(frozen=True, kw_only=True, eq=False)
class Standstills(Items):
    """For each sensor, the longest time for which its reading stood still."""

    unchanged: Annotated[Numbers, Fact("s", "Longest time without a change", show="min")]
    times_the_usual: Annotated[Numbers, Fact("1", "That over the channel's usual")]


@dataclass(frozen=True, kw_only=True, eq=False)
class RepeatedStretches(Items):
    """For each sensor, the stretch whose noise is most like another's."""

    repeated_wiggles: Annotated[
        Numbers, Fact("1", "Successive changes that another stretch has too")
    ]
    first_seen: Annotated[Sequence[str | None], Fact("text", "Where that stretch begins")]


@dataclass(frozen=True, kw_only=True, eq=False)
class ClearDayChecks(Items):
    """For each outdoor test, its irradiance beside the clear day's."""

    clear_sky_ratio: Annotated[Numbers, Fact("1", "Irradiance over the clear day's", show="%")]
    clock_offset: Annotated[Numbers, Fact("s", "Clock ahead of the sun", show="min")]


@dataclass(frozen=True, kw_only=True, eq=False)
class DiffuseChecks(Items):
    """For each test, the moment at which the diffuse share of the light is largest."""

    diffuse_ratio: Annotated[Numbers, Fact("1", "Diffuse over total irradiance", show="%")]


@dataclass(frozen=True, kw_only=True, eq=False)
class SeriesChecks(Items):
    """For each efficiency test, its points together."""

    cooling_share: Annotated[
        Numbers, Fact("1", "Share of points at which the fluid cools", show="%")
    ]


@dataclass(frozen=True, kw_only=True, eq=False)
class PointChecks(Items):
    """Each point of each efficiency test."""

    efficiency: Annotated[Numbers, Fact("1", "Efficiency")]
    mean_excess: Annotated[Numbers, Fact("K", "Mean fluid above ambient")]
    stray: Annotated[Numbers, Fact("1", "Distance from a curve through the others")]
    stray_score: Annotated[Numbers, Fact("1", "That over the others' scatter")]
    rise_discrepancy: Annotated[Numbers, Fact("K", "Direct rise less outlet minus inlet")]
    reported_mismatch: Annotated[Numbers, Fact("1", "Reported efficiency less the row's own")]


@dataclass(frozen=True, kw_only=True, eq=False)
class Integrity(Facts):
    """What stands out in the data of a dossier's collector tests."""

    channel: Standstills
    record: RepeatedStretches
    sky: ClearDayChecks
    shade: DiffuseChecks
    series: SeriesChecks
    point: PointChecks


def joined(kind: type[ItemsT], parts: Iterable[ItemsT]) -> ItemsT:
    """Return the items of all the parts as one table. Each part has labels and locations."""
    columns: dict[str, Any] = {
        field.name: [] for field in fields(kind) if field.name not in ("start", "end")
    }
    for part in parts:
        for name, column in columns.items():
            column.extend(getattr(part, name))
    return kind(**columns)
