"""How a dossier names its data files and channels, and how a method says which it takes."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated, Any, Literal, Self

from pydantic import Field, GetCoreSchemaHandler, PrivateAttr, model_validator
from pydantic_core import core_schema

from sunproof.documents.fields import AnyQuantity, Model, OneOrMore, Timezone, Unit


class Channel(Model):
    """Where one quantity comes from: a column, several columns, or a stated constant."""

    column: str | None = None
    columns: tuple[str, ...] = ()
    """Several sensors of one kind."""
    value: AnyQuantity | None = None
    """A stated constant. It is no evidence of stability."""
    unit: str | None = None
    scale: float = 1.0
    at: Literal["inlet", "outlet"] | None = None
    """Where a volume flow is metered."""
    minimum: str | None = None
    """In a table of points, the column with each period's smallest value."""
    maximum: str | None = None
    """In a table of points, the column with each period's largest value."""

    @model_validator(mode="before")
    @classmethod
    def _from_name(cls, written: object) -> object:
        return {"column": written} if isinstance(written, str) else written

    @model_validator(mode="after")
    def _one_origin(self) -> Self:
        if (self.column is not None) + bool(self.columns) + (self.value is not None) != 1:
            raise ValueError("give one of 'column', 'columns' and 'value'")
        return self


class Time(Model):
    """Where the time of each row stands, and how to read it."""

    column: str | None = None
    columns: tuple[str, ...] = ()
    timezone: Timezone | None = None
    order: Literal["day-first", "month-first"] | None = None
    marks: Literal["start", "end"] | None = None

    @model_validator(mode="before")
    @classmethod
    def _from_name(cls, written: object) -> object:
        return {"column": written} if isinstance(written, str) else written


class Source(Model):
    """Data files and the channels in them."""

    files: OneOrMore[str]
    """Names or globs, relative to the dossier."""
    sheet: str | None = None
    time: Time | None = None
    channels: Mapping[str, Channel] = Field(default_factory=dict)

    _takes: "Channels | None" = PrivateAttr(default=None)


class Log(Source):
    """Samples over time."""


class Points(Source):
    """A table whose rows stand alone: periods' means, specimens, wavelengths."""

    duration: Annotated[float, Unit("s", above=0)] | None = None
    """The length of each row's period."""


@dataclass(frozen=True, init=False, eq=False)
class Channels:
    """The channels that a method takes: `Annotated[Log, Channels(irradiance="W/m2")]`.

    Each has its unit inside (SI, `degC`, `K` for a difference, `1`), or `text`, or `any` for a
    quantity of whatever dimension the file has.
    """

    units: Mapping[str, str]

    def __init__(self, **units: str) -> None:
        object.__setattr__(self, "units", units)

    def __get_pydantic_core_schema__(
        self, source: Any, handler: GetCoreSchemaHandler
    ) -> core_schema.CoreSchema:
        return core_schema.no_info_after_validator_function(self._bind, handler(source))

    def _bind(self, source: Source | None) -> Source | None:
        if source is not None:
            source._takes = self
        return source
