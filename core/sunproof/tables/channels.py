"""How a method says which channels it takes."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from pydantic import GetCoreSchemaHandler
from pydantic_core import core_schema


@dataclass(frozen=True, init=False, eq=False)
class Channels:
    """The channels that a method takes: `Annotated[Log, Channels(irradiance="W/m2")]`.

    Each has its unit inside (SI, `degC`, `K` for a difference, `1`), or `text`, or `any` for a
    quantity of whatever dimension the file has.
    """

    units: Mapping[str, str]
    aliases: Mapping[str, tuple[str, ...]]

    def __init__(self, **units: str) -> None:
        object.__setattr__(self, "units", units)
        object.__setattr__(self, "aliases", {})

    def also_called(self, aliases: Mapping[str, str]) -> "Channels":
        """Return these channels with other words for them, by which `sunproof init` finds columns.

        A key is a channel, or one word of channels' names: `{"inlet": "in entry"}`.
        """
        channels = Channels(**self.units)
        words = {name: tuple(others.lower().split()) for name, others in aliases.items()}
        object.__setattr__(channels, "aliases", {**self.aliases, **words})
        return channels

    def __get_pydantic_core_schema__(
        self, source: Any, handler: GetCoreSchemaHandler
    ) -> core_schema.CoreSchema:
        return core_schema.no_info_after_validator_function(self._bind, handler(source))

    def _bind(self, source: Any) -> Any:
        """Tell a validated `Log` or `Points` which channels its method takes."""
        if source is not None:
            source._takes = self
        return source
