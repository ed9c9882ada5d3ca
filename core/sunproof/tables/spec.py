"""How a dossier names its data files and channels."""

import codecs
import re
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
)
from sunproof.documents.moments import parse_moment
from sunproof.tables.channels import Channels
from sunproof.units.reading import Quantity

_MOST_COEFFICIENTS = 16
_MARKS = {"comma": ",", "point": ".", "semicolon": ";", "tab": "\t", "space": " ", "bar": "|"}


class ColdJunction(Model):
    """The temperature of a thermocouple's cold junction: a column, or a constant."""

    column: str | None = None
    unit: str | None = None
    """The column's unit, if the file states none."""
    value: Annotated[float, Unit("degC")] | None = None

    @model_validator(mode="before")
    @classmethod
    def _from_text(cls, written: object) -> object:
        if not isinstance(written, str):
            return written
        is_temperature = re.fullmatch(r"[-+−]?[\d.,]+ ?(K|(°|º|deg)? ?[CF])", written.strip())
        return {"value" if is_temperature else "column": written}

    @model_validator(mode="after")
    def _one_origin(self) -> Self:
        if (self.column is None) == (self.value is None):
            raise ValueError("give one of 'column' and 'value'")
        return self

    def __str__(self) -> str:
        return f"'{self.column}'" if self.value is None else f"{self.value:g} °C"


class Calibration(Model):
    """How a raw signal becomes the quantity."""

    polynomial: tuple[float, ...] = ()
    """c0, c1, c2 … of c0 + c1·x + c2·x² + …, with x as the file prints it."""
    unit: str | None = None
    """The unit of the polynomial's result."""
    thermocouple: Literal["B", "E", "J", "K", "N", "R", "S", "T"] | None = None
    cold_junction: ColdJunction | None = None
    """A column, or a temperature."""
    absorbance: bool = False
    """Whether the signal is a decadic absorbance A, which gives the ratio 10^-A."""

    @model_validator(mode="before")
    @classmethod
    def _from_word(cls, written: object) -> object:
        return {"absorbance": True} if written == "absorbance" else written

    @model_validator(mode="after")
    def _sound(self) -> Self:
        if len(list(filter(None, (self.polynomial, self.thermocouple, self.absorbance)))) != 1:
            raise ValueError("give one of 'polynomial', 'thermocouple' and 'absorbance'")
        if self.polynomial and not any(self.polynomial[1:]):
            raise ValueError("this polynomial ignores the signal; state a constant as 'value'")
        if len(self.polynomial) > _MOST_COEFFICIENTS:
            raise ValueError(f"a polynomial has at most {_MOST_COEFFICIENTS} coefficients")
        if (self.thermocouple is None) != (self.cold_junction is None):
            raise ValueError(
                "'thermocouple' and 'cold_junction' go together; "
                "for a voltage that is compensated already, write 'cold_junction: 0 degC'"
            )
        if self.unit and not self.polynomial:
            raise ValueError("only a polynomial has a 'unit'; the signal's stands beside 'column'")
        return self


class Channel(Model):
    """Where one quantity comes from: columns, their sum or difference, or a stated constant."""

    column: str | None = None
    columns: tuple[str, ...] = ()
    """Several sensors of one kind."""
    sum: tuple[str, ...] = ()
    """Columns, or other channels, that add up to it."""
    difference: tuple[str, ...] = ()
    """Two columns or other channels: it is the first less the second."""
    value: AnyQuantity | None = None
    """A stated constant. It is no evidence of stability."""
    unit: str | None = None
    scale: float = 1.0
    calibration: Calibration | None = None
    """For a raw signal, such as millivolts or ohms."""
    valid: tuple[AnyQuantity | None, ...] = ()
    """The lowest and the highest reading that the sensor can give. Others become gaps."""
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
        origins = [self.column is not None, self.columns, self.sum, self.difference, self.value]
        if len(list(filter(None, origins))) != 1:
            raise ValueError("give one of 'column', 'columns', 'sum', 'difference' and 'value'")
        return self

    @model_validator(mode="after")
    def _sound(self) -> Self:
        if len(self.sum) == 1 or len(self.difference) not in (0, 2):
            raise ValueError("a sum has two terms or more, and a difference has two")
        if len(set(self.terms)) < len(self.terms):
            raise ValueError("one term stands twice")
        if len(self.valid) not in (0, 2):
            raise ValueError("'valid' is the lowest and the highest, as in [-30 degC, 50 degC]")
        if self.value and (self.calibration or self.valid):
            raise ValueError("a stated 'value' has no 'calibration' and no 'valid'")
        if self.calibration and self.scale != 1:
            raise ValueError("give 'calibration' or 'scale', but not both")
        if (self.calibration or self.terms) and (self.minimum or self.maximum):
            raise ValueError("'minimum' and 'maximum' go only with columns of finished readings")
        if set(self.junction_columns) & set(self.named):
            raise ValueError("the cold junction needs a column of its own")
        return self

    @field_validator("valid")
    @classmethod
    def _with_one_unit(cls, ends: tuple[Quantity | None, ...]) -> tuple[Quantity | None, ...]:
        """Give an end without a unit that of the other, as in `[0, 1500 W/m2]`."""
        unit = next((end.unit for end in ends if end and end.unit), "")
        return tuple(end and replace(end, unit=end.unit or unit) for end in ends)

    @property
    def terms(self) -> tuple[str, ...]:
        """What is added or subtracted."""
        return self.sum or self.difference

    @property
    def named(self) -> tuple[str, ...]:
        """Every column or term from which the readings come."""
        columns = (self.column, *self.columns, *self.terms, self.minimum, self.maximum)
        return tuple(dict.fromkeys(column for column in columns if column is not None))

    @property
    def junction_columns(self) -> tuple[str, ...]:
        """The column of a thermocouple's cold junction, if there is one."""
        junction = self.calibration.cold_junction if self.calibration else None
        return (junction.column,) if junction and junction.column else ()

    @property
    def sensors(self) -> tuple[str, ...]:
        """A name for each sensor: its column, or the sum or difference written out."""
        if self.terms:
            return ((" + " if self.sum else " − ").join(self.terms),)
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
        """Drop the channels that a template leaves blank."""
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
