"""What rules may know of a test of material properties. The ruleset's settings name the members."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Annotated, TypeAlias

from sunproof.plugin import Fact, Family, Items, Listed, Reading
from sunproof_plugins.materials.exposure import ExposureFacts
from sunproof_plugins.materials.properties.settings import PropertiesSettings
from sunproof_plugins.materials.properties.trends import Trend

Numbers: TypeAlias = Mapping[str, Sequence[float | None]]
Words: TypeAlias = Mapping[str, Sequence[str | None]]


def _numbers(title: str, needs: str, holds: str = "value", *, result: bool = False) -> Family:
    """Return a family with a member for each measured property; `{}` stands for its name."""

    def members(settings: PropertiesSettings) -> dict[str, Fact]:
        facts = {}
        for name, kind in settings.numbers.items():
            unit, show = {
                "value": (kind.base_unit, kind.show),
                "change": (kind.change_unit, kind.show_change),
                "rate": (f"({kind.change_unit})/s", f"({kind.show_change or 1})/d"),
                "ratio": ("1", "%"),
                "count": ("1", None),
            }[holds]
            words = title.format(kind.called(name))
            facts[name] = Fact(unit, words, result=result, show=show, needs=needs.format(name))
        return facts

    return Family(members)


def _words(title: str, needs: str) -> Family:
    return Family(
        lambda settings: {
            name: Fact(
                "text", title.format(kind.called(name)), result=True, needs=needs.format(name)
            )
            for name, kind in settings.observations.items()
        }
    )


def _conditions(settings: PropertiesSettings) -> dict[str, Fact]:
    return {
        name: Fact(
            kind.base_unit, kind.called(name), show=kind.show, needs=f"test.conditions.{name}"
        )
        for name, kind in settings.conditions.items()
    }


_BOTH = "before.{0} and after.{0}"


@dataclass(frozen=True, kw_only=True, eq=False)
class Products(Items):
    """The products of a dossier. Without an exposure, what is measured is also `before`."""

    before: Annotated[Numbers, _numbers("{}, unexposed", "test.before.{}", result=True)]
    measured: Annotated[Numbers, _numbers("{}", "test.measured.{}", result=True)]
    change: Annotated[Numbers, _numbers("{}, change", _BOTH, "change", result=True)]
    relative_change: Annotated[
        Numbers, _numbers("{}, relative change", _BOTH, "ratio", result=True)
    ]
    rate: Annotated[
        Numbers, _numbers("{}, trend", "{} at two exposure times or more", "rate", result=True)
    ]
    stages: Annotated[Numbers, _numbers("{}, exposure times so far", "test.measured.{}", "count")]
    lowest: Annotated[Numbers, _numbers("{}, lowest replicate", "test.measured.{}")]
    highest: Annotated[Numbers, _numbers("{}, highest replicate", "test.measured.{}")]
    replicates: Annotated[Numbers, _numbers("{}, replicates", "test.measured.{}", "count")]
    replicates_before: Annotated[
        Numbers, _numbers("{}, unexposed replicates", "test.before.{}", "count")
    ]
    readings: Annotated[Numbers, _numbers("{}, readings a replicate", "test.measured.{}", "count")]
    readings_before: Annotated[
        Numbers, _numbers("{}, readings an unexposed replicate", "test.before.{}", "count")
    ]
    observed: Annotated[Words, _words("{}", "test.observed.{}")]
    observed_before: Annotated[Words, _words("{}, unexposed", "test.before.{}")]


@dataclass(frozen=True, kw_only=True, eq=False)
class PropertiesTable(Items):
    """A row for each product and property. Each has its own unit, so the cells are text."""

    summary_before: Annotated[Sequence[str], Fact("text", "Before")]
    summary_result: Annotated[Sequence[str], Fact("text", "Result")]
    summary_change: Annotated[Sequence[str], Fact("text", "Change")]
    summary_relative_change: Annotated[Sequence[str], Fact("text", "Relative change")]
    summary_replicates: Annotated[Sequence[str], Fact("text", "n")]
    summary_trend: Annotated[Sequence[str], Fact("text", "Trend per 1000 h")]


@dataclass(frozen=True, kw_only=True, eq=False)
class PropertiesFacts(ExposureFacts):
    """The `exposure_kind` of a test that speaks of no exposure is `none`."""

    conditioning_temperature: Annotated[
        float | None,
        Fact("degC", "Conditioning temperature", needs="test.conditioning.temperature"),
    ] = None
    conditioning_humidity: Annotated[
        float | None,
        Fact("1", "Conditioning humidity", show="%", needs="test.conditioning.relative_humidity"),
    ] = None
    conditioning_duration: Annotated[
        float | None, Fact("s", "Conditioning time", show="h", needs="test.conditioning.duration")
    ] = None
    conditions: Annotated[Mapping[str, Reading | str], Family(_conditions)] = field(
        default_factory=dict
    )
    specimen: Products | None = None
    summary: Annotated[PropertiesTable | None, Listed("Properties", console=True)] = None
    trends: Sequence[Trend] = ()
    """Those that end with this test."""
