"""How a dossier names its data files and channels."""

import codecs
from collections.abc import Mapping
from dataclasses import replace
from datetime import datetime
from typing import Annotated, Literal, Self

from pydantic import (
    AfterValidator,
    BeforeValidator,
    Field,
    PlainValidator,
    PrivateAttr,
    field_validator,
    model_validator,
)

from sunproof.documents.fields import (
    AnyQuantity,
    Day,
    Model,
    OneOrMore,
    Timezone,
    Unit,
    parse_moment,
)
from sunproof.tables.channels import Channels
from sunproof.units.reading import Quantity

_MARKS = {"comma": ",", "point": ".", "semicolon": ";", "tab": "\t", "space": " ", "bar": "|"}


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
    gaps: OneOrMore[str] = ()
    """Further numbers or words that mark a missing reading."""
    overrule: bool = False
    """Whether `unit` holds although the file states another."""
    logger: str | None = None
    """The entry under `loggers` whose files hold the column."""

    @model_validator(mode="before")
    @classmethod
    def _from_name(cls, written: object) -> object:
        return {"column": written} if isinstance(written, str) else written

    @model_validator(mode="after")
    def _one_origin(self) -> Self:
        origins = (self.column, self.columns or None, self.value)
        if len([origin for origin in origins if origin is not None]) != 1:
            raise ValueError("give one of 'column', 'columns' and 'value'")
        return self

    @property
    def named(self) -> tuple[str, ...]:
        """Every column that this channel needs."""
        columns = (self.column, *self.columns, self.minimum, self.maximum)
        return tuple(dict.fromkeys(column for column in columns if column is not None))

    @property
    def sensors(self) -> tuple[str, ...]:
        """The column of each sensor."""
        return self.columns or (self.column or "",)

    def constant(self) -> Quantity:
        """Return the stated value with its unit, wherever that stands; or raise ValueError."""
        if self.value is None or (self.unit and self.value.unit not in ("", self.unit)):
            raise ValueError("'value' has a unit of its own; remove 'unit'")
        return replace(self.value, unit=self.unit or self.value.unit)


class Time(Model):
    """Where the time of each row stands, and how to read it."""

    column: str | None = None
    columns: tuple[str, ...] = ()
    """A date and a time, or a year and its parts."""
    timezone: Timezone | None = None
    order: Literal["day-first", "month-first", "year-first"] | None = None
    marks: Literal["start", "end"] | None = None
    format: str | None = None
    """`epoch`, `spreadsheet`, `labview`, or a strftime pattern."""
    start: Annotated[datetime, PlainValidator(parse_moment, json_schema_input_type=str)] | None = (
        None
    )
    """When elapsed times begin."""
    unit: str | None = None
    """The unit of elapsed times; seconds, unless the file says otherwise."""
    date: Day | None = None
    """The first day, where the file has only times of day."""

    @model_validator(mode="before")
    @classmethod
    def _from_name(cls, written: object) -> object:
        if isinstance(written, list):
            return {"columns": written}
        return {"column": written} if isinstance(written, str) else written

    @model_validator(mode="after")
    def _sound(self) -> Self:
        if (self.column is not None) == bool(self.columns):
            raise ValueError("give one of 'column' and 'columns'")
        if self.format not in (None, "epoch", "spreadsheet", "labview") and "%" not in self.format:
            raise ValueError("'format' is epoch, spreadsheet, labview, or a pattern with %")
        return self

    @property
    def named(self) -> tuple[str, ...]:
        """The columns that hold the time."""
        return self.columns or (self.column or "",)


def _mark(written: object) -> object:
    return _MARKS.get(written, written) if isinstance(written, str) else written


def _encoding(name: str) -> str:
    try:
        "a".encode(name).decode(name, "replace")
    except (LookupError, ValueError):
        raise ValueError(f"'{name}' is not an encoding; write utf-8, cp1252 or the like") from None
    return codecs.lookup(name).name


def _header(written: object) -> object:
    if str(written).lower() in ("none", "false", "no"):
        return "none"
    if not str(written).isdecimal() or not int(str(written)):
        raise ValueError("this is the number of the header's line, or none")
    return int(str(written))


class Files(Model):
    """Data files, and what cannot be told from them about their form."""

    files: OneOrMore[str]
    """Names or globs, relative to the dossier."""
    time: Time | None = None
    sheet: OneOrMore[str] = ()
    """A workbook's sheet, or several that join like files."""
    format: str | None = None
    """The name of a table reader."""
    encoding: Annotated[str, AfterValidator(_encoding)] | None = None
    delimiter: Annotated[Literal[",", ";", "\t", " ", "|"], BeforeValidator(_mark)] | None = None
    """comma, semicolon, tab, space or bar."""
    decimal: Annotated[Literal[".", ","], BeforeValidator(_mark)] | None = None
    """point or comma."""
    header: Annotated[int | Literal["none"], BeforeValidator(_header)] | None = None
    """The line of the column names, or none."""
    footer: Annotated[int, Field(gt=1)] | None = None
    """The first line that is no longer part of the table."""
    gaps: OneOrMore[str] = ()
    """Further numbers or words that mark a missing reading."""
    conflicts: Literal["refuse", "gaps"] = "refuse"
    """What becomes of a log's rows that share a time but differ."""


class Source(Files):
    """Data files and the channels in them."""

    channels: Mapping[str, Channel] = Field(default_factory=dict)

    _takes: Channels | None = PrivateAttr(default=None)

    @field_validator("channels", mode="before")
    @classmethod
    def _without_blanks(cls, written: object) -> object:
        """A channel that a template leaves blank is absent."""
        if not isinstance(written, dict):
            return written
        return {name: channel for name, channel in written.items() if channel is not None}


class Log(Source):
    """Samples over time."""

    loggers: Mapping[str, Files] = Field(default_factory=dict)
    """Further loggers, each with its own files and time. A channel names one as its `logger`."""


class Points(Source):
    """A table whose rows stand alone: periods' means, specimens, wavelengths."""

    duration: Annotated[float, Unit("s", above=0)] | None = None
    """The length of each row's period."""
