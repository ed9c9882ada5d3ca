"""How a method says which channels it takes, and what it would refuse to believe of them."""

import copy
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from pydantic import GetCoreSchemaHandler
from pydantic_core import core_schema

from sunproof.ranges import Range


@dataclass(frozen=True, init=False, eq=False)
class Channels:
    """The channels that a method takes: `Annotated[Log, Channels(irradiance="W/m2")]`.

    Each has its unit inside (SI, `degC`, `K` for a difference, `1`), or `text`, or `any` for a
    quantity of whatever dimension the file has. Every method here returns a changed copy.
    """

    units: Mapping[str, str]
    aliases: Mapping[str, tuple[str, ...]]
    ranges: Mapping[str, Range]
    measured_channels: frozenset[str]
    varying_channels: frozenset[str]
    independent_groups: tuple[tuple[str, ...], ...]

    def __init__(self, **units: str) -> None:
        self._set(units=units, aliases={}, ranges={}, independent_groups=())
        self._set(measured_channels=frozenset(), varying_channels=frozenset())

    def also_called(self, aliases: Mapping[str, str]) -> "Channels":
        """Return these channels with other words for them, by which `sunproof init` finds columns.

        A key is a channel, or one word of channels' names: `{"inlet": "in entry"}`.
        """
        words = {name: tuple(others.lower().split()) for name, others in aliases.items()}
        return self._with(aliases={**self.aliases, **words})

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
