"""The base model and the field types with which dossier sections and settings are declared."""

import math
from dataclasses import KW_ONLY, dataclass
from datetime import date
from typing import TYPE_CHECKING, Annotated, Any, TypeVar

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    GetCoreSchemaHandler,
    GetJsonSchemaHandler,
    PlainValidator,
    ValidationInfo,
)
from pydantic_core import core_schema

from sunproof.clock import Clock
from sunproof.documents.absences import note_blank_field
from sunproof.documents.moments import parse_moment
from sunproof.units.printing import quantity_text
from sunproof.units.reading import Quantity, Reading
from sunproof.units.scales import ABSOLUTE_ZERO

T = TypeVar("T")
_COLLECTIONS = frozenset({tuple, list, dict})


class Model(BaseModel):
    """A frozen section of a YAML file. An unknown key is an error.

    A docstring below a field describes it in schemas and templates.
    """

    model_config = ConfigDict(
        frozen=True,
        extra="forbid",
        defer_build=True,
        arbitrary_types_allowed=True,
        allow_inf_nan=False,
    )

    if not TYPE_CHECKING:  # or a type checker would allow any attribute

        def __getattribute__(self, name: str) -> Any:
            """Return an attribute. A blank one is noted, so that reports can ask for it."""
            value = object.__getattribute__(self, name)
            if value is None or (type(value) in _COLLECTIONS and not value):
                note_blank_field(self, name)
            return value


def is_blank(value: object) -> bool:
    """Return whether a field's value shows that the dossier says nothing there."""
    return value is None or (type(value) in _COLLECTIONS and not value)


@dataclass(frozen=True)
class Unit:
    """Marks a float as a quantity: `Annotated[float, Unit("m2", above=0)]`.

    `symbol` is the unit inside: SI, `degC` for a temperature, `K` for a difference, `deg`, or `1`
    for a ratio. The field holds a `Reading`. The bounds refuse what is physically impossible;
    a standard's limits belong in its ruleset. `show` is the unit in which reports print it.
    """

    symbol: str
    _: KW_ONLY
    above: float | None = None
    at_least: float | None = None
    at_most: float | None = None
    show: str | None = None

    def __get_pydantic_core_schema__(
        self, source: Any, handler: GetCoreSchemaHandler
    ) -> core_schema.CoreSchema:
        return core_schema.no_info_plain_validator_function(self._read)

    def __get_pydantic_json_schema__(
        self, schema: core_schema.CoreSchema, handler: GetJsonSchemaHandler
    ) -> dict[str, Any]:
        return {"type": ["string", "number"] if self.symbol == "1" else "string"}

    def _read(self, written: object) -> Reading:
        if isinstance(written, Reading):
            value = written
        elif isinstance(written, int | float) and not isinstance(written, bool):
            value = Reading(written)  # from Python code, so already in `symbol`
        else:
            value = _quantity(written).to(self.symbol)
        floor = ABSOLUTE_ZERO if self.symbol == "degC" else -math.inf
        for words, bound, broken in (
            ("above", self.above, self.above is not None and value.high <= self.above),
            ("at least", self.at_least, self.at_least is not None and value.high < self.at_least),
            ("at most", self.at_most, self.at_most is not None and value.low > self.at_most),
            ("above", floor, value.high < floor),
        ):
            if broken and bound is not None:
                limit = quantity_text(bound, self.symbol, self.show, digits=5)
                raise ValueError(f"'{written}' is impossible; it must be {words} {limit}")
        return value


def _quantity(written: object) -> Quantity:
    if isinstance(written, Quantity):
        return written
    if not isinstance(written, str | int | float):
        raise ValueError("this needs one number with its unit, such as '1.5 m2'")
    return Quantity.parse(str(written))


def _instant(written: object, info: ValidationInfo) -> float:
    if isinstance(written, float):
        return written
    moment = parse_moment(written)
    clock: Clock | None = (info.context or {}).get("clock")
    if clock is None and moment.tzinfo is None and ":" in str(written):
        raise ValueError(
            f"'{written}' is a clock time, but no timezone is given; "
            "add one under site, as in 'timezone: UTC-05:00'"
        )
    return (clock or Clock()).instant(moment)


def _clock(written: object) -> Clock:
    return written if isinstance(written, Clock) else Clock.named(str(written))


def _listed(written: object) -> object:
    return written if isinstance(written, list | tuple) else [written]


class InstantMark:
    """Marks a float as an instant."""


Instant = Annotated[float, InstantMark, PlainValidator(_instant, json_schema_input_type=str)]
"""A date or time on the site's clock, held as seconds since 1970."""

Day = Annotated[date, PlainValidator(lambda w: parse_moment(w).date(), json_schema_input_type=str)]
"""A calendar date."""

AnyQuantity = Annotated[Quantity, PlainValidator(_quantity, json_schema_input_type=str | float)]
"""A quantity whose dimension is settled later, by `Quantity.to`."""

Timezone = Annotated[Clock, PlainValidator(_clock, json_schema_input_type=str)]

OneOrMore = Annotated[tuple[T, ...], BeforeValidator(_listed)]
"""A list, or a single entry written without the brackets."""
