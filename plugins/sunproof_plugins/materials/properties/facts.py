"""What rules may know of a test of material properties. The ruleset's settings name the members."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Annotated, TypeAlias

from sunproof.physics import SunCheckFacts
from sunproof.plugin import Fact, Family, Items, Listed, Reading
from sunproof_plugins.materials.exposure import ExposureFacts
from sunproof_plugins.materials.fluids import IN_SERVICE_FLUID
from sunproof_plugins.materials.properties.ranges import Holds, range_of
from sunproof_plugins.materials.properties.settings import PropertiesSettings, Property
from sunproof_plugins.materials.properties.trends import Trend

Numbers: TypeAlias = Mapping[str, Sequence[float | None]]
Words: TypeAlias = Mapping[str, Sequence[str | None]]


def _numbers(
    title: str, needs: str, holds: Holds = "value", *, result: bool = False, headline: bool = False
) -> Family:
    """Return a family with a member for each measured property; `{}` stands for its name."""

    def members(settings: PropertiesSettings) -> dict[str, Fact]:
        return {
            name: Fact(
                _unit(kind, holds),
                title.format(kind.called(name)),
                result=result,
                headline=headline and kind.headline,
                show=_unit_shown(kind, holds),
                needs=needs.format(name),
                possible=range_of(kind.possible, kind.base_unit, holds) if result else None,
            )
            for name, kind in settings.numbers.items()
        }

    return Family(members)


def _unit(kind: Property, holds: Holds) -> str:
    units = {
        "change": kind.change_unit,
        "rate": f"({kind.change_unit})/s",
        "ratio": "1",
        "count": "1",
    }
    return units.get(holds, kind.base_unit)


def _unit_shown(kind: Property, holds: Holds) -> str | None:
    rate = f"({kind.show_change or 1})/d"
    units = {"change": kind.show_change, "rate": rate, "ratio": "%", "count": None}
    return units.get(holds, kind.show)


def _truths(title: str) -> Family:
    return Family(
        lambda settings: {
            name: Fact("truth", title.format(kind.called(name)))
            for name, kind in settings.properties.items()
        }
    )


def _scales(settings: PropertiesSettings) -> dict[str, Fact]:
    return {
        name: Fact("text", f"{kind.called(name)}, scale", needs=f"the scale of {name}")
        for name, kind in settings.numbers.items()
        if kind.scales
    }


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
            kind.base_unit,
            kind.called(name),
            show=kind.show,
            needs=f"test.conditions.{name}",
            possible=range_of(kind.possible, kind.base_unit, "unexposed") if kind.unit else None,
        )
        for name, kind in settings.conditions.items()
    }


_BEFORE = "test.before.{0} or test.baseline"
_MEASURED = "test.measured.{0} or test.after.{0}"
_BOTH = f"{_BEFORE}, test.after.{{0}} or test.measured.{{0}}"


@dataclass(frozen=True, kw_only=True, eq=False)
class Products(Items):
    """The products of a dossier. Without an exposure, what is measured is also `before`."""

    before: Annotated[Numbers, _numbers("{}, unexposed", _BEFORE, "unexposed", result=True)]
    measured: Annotated[Numbers, _numbers("{}", _MEASURED, result=True, headline=True)]
    change: Annotated[Numbers, _numbers("{}, change", _BOTH, "change", result=True)]
    relative_change: Annotated[
        Numbers, _numbers("{}, relative change", _BOTH, "ratio", result=True)
    ]
    rate: Annotated[
        Numbers, _numbers("{}, trend", "{} at two exposure times or more", "rate", result=True)
    ]
    stages: Annotated[Numbers, _numbers("{}, exposure times so far", _MEASURED, "count")]
    lowest: Annotated[Numbers, _numbers("{}, lowest replicate", _MEASURED)]
    highest: Annotated[Numbers, _numbers("{}, highest replicate", _MEASURED)]
    replicates: Annotated[Numbers, _numbers("{}, replicates", _MEASURED, "count")]
    replicates_before: Annotated[Numbers, _numbers("{}, unexposed replicates", _BEFORE, "count")]
    readings: Annotated[Numbers, _numbers("{}, readings a replicate", _MEASURED, "count")]
    readings_before: Annotated[
        Numbers, _numbers("{}, readings an unexposed replicate", _BEFORE, "count")
    ]
    observed: Annotated[Words, _words("{}", "test.observed.{0} or test.after.{0}")]
    observed_before: Annotated[Words, _words("{}, unexposed", _BEFORE)]
    has_result: Annotated[Mapping[str, Sequence[bool]], _truths("{}, a value or change is given")]
    scale_of: Annotated[Words, Family(_scales)]


@dataclass(frozen=True, kw_only=True, eq=False)
class Comparisons(Items):
    """Results, each set against another figure. A factor is the larger over the smaller."""

    compared: Annotated[Sequence[str], Fact("text", "The figures that are compared")]
    odd_reading: Annotated[Sequence[float], Fact("1", "Factor from the oddest reading to the rest")]
    other_readings: Annotated[Sequence[float], Fact("1", "Factor between the other readings")]
    relative_uncertainty: Annotated[
        Sequence[float], Fact("1", "Uncertainty over the result", show="%")
    ]
    against_baseline: Annotated[Sequence[float], Fact("1", "Factor from 'before' to the baseline")]
    against_other_test: Annotated[
        Sequence[float], Fact("1", "Factor to the unexposed value of another test")
    ]
    against_stages: Annotated[
        Sequence[float], Fact("1", "Factor beyond the withdrawals before and after it")
    ]
    stated_share: Annotated[Sequence[float], Fact("1", "A share as stated", show="%")]
    calculated_share: Annotated[Sequence[float], Fact("1", "That share as calculated", show="%")]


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
class PropertiesFacts(ExposureFacts, SunCheckFacts):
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
    exposure_in_service_fluid: Annotated[bool | None, IN_SERVICE_FLUID] = None
    exposure_fluid_kind: Annotated[
        str | None, Fact("text", "Kind of the exposure's fluid", needs="test.exposure.fluid")
    ] = None
    service_fluid_kind: Annotated[
        str | None, Fact("text", "Kind of the fluid in service", needs="device.fluid")
    ] = None
    remarks_made: Annotated[bool, Fact("truth", "Something is described in free text")] = False
    defects_reported: Annotated[str | None, Fact("text", "Defects named in free text")] = None
    copied_readings: Annotated[
        int | None, Fact("1", "Readings of destructive tests that another exposure has too")
    ] = None
    copied_from: Annotated[str | None, Fact("text", "Where those readings stand")] = None
    earlier_dose: Annotated[
        float | None, Fact("J/m2", "Stated dose at the withdrawal before", show="MJ/m2")
    ] = None
    any_result: Annotated[Mapping[str, bool], _truths("{}, given for any specimen")] = field(
        default_factory=dict
    )
    any_before: Annotated[Mapping[str, bool], _truths("{}, given unexposed for any")] = field(
        default_factory=dict
    )
    specimen: Products | None = None
    comparison: Comparisons | None = None
    summary: Annotated[PropertiesTable | None, Listed("Properties", console=True)] = None
    trends: Sequence[Trend] = ()
    """Those that end with this test."""
