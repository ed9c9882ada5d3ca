"""How a method says which channels it takes, and what it would refuse to believe of them."""

import copy
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from pydantic import GetCoreSchemaHandler
from pydantic_core import core_schema

from sunproof.ranges import Range


@dataclass(frozen=True, kw_only=True)
class Appearance:
    """What a channel's readings usually look like, so that `sunproof init` can find its column.

    Unlike a `Range`, it judges nothing. Figures are in the channel's unit inside.
    """

    low: tuple[float, float]
    """Between what a log's lowest readings lie."""
    high: tuple[float, float]
    """Between what its highest readings lie."""
    units: tuple[str, ...] = ()
    """The units that may be assumed where a file states none, the likeliest first. Leave this
    empty if the values cannot tell, as for a flow."""
    daily: bool = False
    """Whether it rises from zero and falls back once a day."""
    above: str | None = None
    """A like channel that it exceeds while the device works."""
    driven_by: str | None = None
    """The channel with which that excess rises and falls."""
    lags: str | None = None
    """A like channel whose steps it follows, late and smoothly."""
    below: str | None = None
    """A channel that it seldom exceeds."""


@dataclass(frozen=True, init=False, eq=False)
class Channels:
    """The channels that a method takes: `Annotated[Log, Channels(irradiance="W/m2")]`.

    Each has its unit inside (SI, `degC`, `K` for a difference, `1`), or `text`, or `any` for a
    quantity of whatever dimension the file has. Every method here returns a changed copy.
    """

    units: Mapping[str, str]
    aliases: Mapping[str, tuple[str, ...]]
    appearances: Mapping[str, Appearance]
    ranges: Mapping[str, Range]
    measured_channels: frozenset[str]
    varying_channels: frozenset[str]
    independent_groups: tuple[tuple[str, ...], ...]

    def __init__(self, **units: str) -> None:
        self._set(units=units, aliases={}, appearances={}, ranges={}, independent_groups=())
        self._set(measured_channels=frozenset(), varying_channels=frozenset())

    def also_called(self, aliases: Mapping[str, str]) -> "Channels":
        """Return these channels with other words for them, by which `sunproof init` finds columns.

        A key is a channel, or one word of channels' names: `{"inlet": "in entry"}`.
        """
        words = {name: tuple(others.lower().split()) for name, others in aliases.items()}
        return self._with(aliases={**self.aliases, **words})

    def looking_like(self, appearances: Mapping[str, Appearance]) -> "Channels":
        """Return these channels with what their readings look like, for `sunproof init`.

        Entries for other channels are ignored, so one table can serve many methods.
        """
        own = {name: looks for name, looks in appearances.items() if name in self.units}
        return self._with(appearances={**self.appearances, **own})

    def within(self, **ranges: Range) -> "Channels":
        """Give channels their ranges. A reading outside its range becomes a gap."""
        self._check(ranges)
        return self._with(ranges={**self.ranges, **ranges})

    def measured(self, *names: str) -> "Channels":
        """Name the channels for which a stated constant is no evidence."""
        self._check(names)
        return self._with(measured_channels=self.measured_channels | set(names))

    def varying(self, *names: str) -> "Channels":
        """Name the quantities under test: they are measured, and cannot keep one value."""
        return self.measured(*names)._with(varying_channels=self.varying_channels | set(names))

    def independent(self, *names: str) -> "Channels":
        """Name channels of which each needs a sensor of its own."""
        self._check(names)
        return self._with(independent_groups=(*self.independent_groups, names))

    def __or__(self, other: "Channels") -> "Channels":
        """Return the channels of both, with all that is declared of them; `other` has the say."""
        return self._with(
            units={**self.units, **other.units},
            aliases={**self.aliases, **other.aliases},
            appearances={**self.appearances, **other.appearances},
            ranges={**self.ranges, **other.ranges},
            measured_channels=self.measured_channels | other.measured_channels,
            varying_channels=self.varying_channels | other.varying_channels,
            independent_groups=(*self.independent_groups, *other.independent_groups),
        )

    def __get_pydantic_core_schema__(
        self, source: Any, handler: GetCoreSchemaHandler
    ) -> core_schema.CoreSchema:
        return core_schema.no_info_after_validator_function(self._bind, handler(source))

    def _bind(self, source: Any) -> Any:
        """Tell a validated `Log` or `Points` which channels its method takes."""
        if source is not None:
            source._takes = self
        return source

    def _check(self, names: Iterable[str]) -> None:
        for name in names:
            if name not in self.units:
                raise ValueError(f"'{name}' is not one of the channels: {', '.join(self.units)}")

    def _with(self, **changes: object) -> "Channels":
        changed = copy.copy(self)
        changed._set(**changes)
        return changed

    def _set(self, **fields: object) -> None:
        for name, value in fields.items():
            object.__setattr__(self, name, value)
