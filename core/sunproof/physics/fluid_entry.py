"""How a dossier names or describes its fluid."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated

import numpy as np
from pydantic import model_validator

from sunproof.documents.fields import AnyQuantity, Model, Unit
from sunproof.errors import InputError
from sunproof.methods.method import Context
from sunproof.physics.fluids import ZERO_CELSIUS, Fluid, Property, tabulated
from sunproof.ranges import Range, WrittenAs
from sunproof.signals import Array
from sunproof.tables.channels import Channels
from sunproof.tables.spec import Points
from sunproof.units.reading import Quantity

_DENSITY = Range(0.3, 2500, "from hot air to molten salt")
_SPECIFIC_HEAT = Range(700, 5000, "no heat transfer fluid lies far outside air and water")
_TEMPERATURE = Range(-100, 700, "no heat transfer fluid")
_COLDEST_KELVIN = 200.0  # a table that begins above this is in kelvin, and not in °C


@dataclass(frozen=True)
class _Kind:
    """One of the two properties."""

    name: str
    unit: str
    possible: Range
    usual_units: Mapping[str, float]
    """Those in which makers print it, each with its worth in `unit`."""
    of_liquids: Range
    """So narrow that a table fits it in one of those units at most."""


_KINDS = (
    _Kind("density", "kg/m3", _DENSITY, {"kg/m3": 1, "kg/l": 1000}, Range(500, 2500, "liquids")),
    _Kind(
        "specific_heat",
        "J/(kg K)",
        _SPECIFIC_HEAT,
        {"J/(kg K)": 1, "kJ/(kg K)": 1000},
        Range(1200, 5000, "liquids"),
    ),
)

Stated = str | Mapping[str, AnyQuantity] | None


class FluidEntry(Model):
    """A registered fluid's name, or a fluid with properties of its own.

    A property is a constant, a table (`20 degC: 1040 kg/m3`), or a file of two such columns.
    """

    name: str
    mass_fraction: Annotated[float, Unit("1", at_least=0, at_most=1, show="%")] | None = None
    density: Annotated[Stated, WrittenAs("kg/m3"), _DENSITY] = None
    specific_heat: Annotated[Stated, WrittenAs("J/(kg K)"), _SPECIFIC_HEAT] = None

    @model_validator(mode="before")
    @classmethod
    def _from_name(cls, written: object) -> object:
        return {"name": written} if isinstance(written, str) else written

    def resolve(self, context: Context, key: str = "fluid") -> Fluid:
        """Return the fluid that a test gives at `key`. A property that it omits is unknown."""
        if self.density is not None or self.specific_heat is not None:
            assumptions: list[str] = []
            density, heat = (self._property(kind, context, key, assumptions) for kind in _KINDS)
            return Fluid(self.name, density, heat, assumptions=tuple(assumptions))
        maker = context.fluid(self.name, key)
        try:
            fluid: Fluid = maker(self.mass_fraction)
        except ValueError as error:
            cure = "Correct it, or give the fluid's own density and specific_heat."
            raise context.refuse((key,), str(error), cure) from None
        return fluid

    def _property(
        self, kind: _Kind, context: Context, key: str, assumptions: list[str]
    ) -> Property:
        """Return a stated property, and add what had to be assumed to `assumptions`."""
        written = getattr(self, kind.name)
        try:
            if isinstance(written, Mapping):
                rows = [(Quantity.parse(t).to("degC"), v.to(kind.unit)) for t, v in written.items()]
                return _table(np.array(rows, dtype=float).reshape(-1, 2))
            if written is not None and _is_file_name(written):
                return _table(_read_file(written, kind, context, assumptions))
            return _constant(np.nan if written is None else Quantity.parse(written).to(kind.unit))
        except ValueError as error:
            cure = f"Give a constant in {kind.unit}, a table of them by temperature, or a file."
            raise context.refuse((key, kind.name), f"{kind.name}: {error}", cure) from None


def _is_file_name(written: str) -> bool:
    _, dot, ending = written.rpartition(".")
    return bool(dot) and ending.isalpha()


def _constant(value: float) -> Property:
    if value <= 0:
        raise ValueError("it must be above zero")
    return lambda temperature: np.where(np.isfinite(temperature), float(value), np.nan)


def _table(rows: Array) -> Property:
    rows = np.unique(rows[np.isfinite(rows).all(axis=1)], axis=0)
    if len(rows) < 2 or (np.diff(rows[:, 0]) == 0).any() or (rows[:, 1] <= 0).any():
        raise ValueError("a table needs two temperatures or more, each with one positive value")
    return tabulated(rows[:, 0], rows[:, 1])


def _read_file(name: str, kind: _Kind, context: Context, assumptions: list[str]) -> Array:
    """Return a file's rows of temperature and value. A curve's digitiser heads them `X,Y`."""
    takes = Channels(temperature="degC", **{kind.name: kind.unit})
    try:
        ranged = takes.within(temperature=_TEMPERATURE, **{kind.name: kind.possible})
        return _two_columns(name, ranged, {}, context)
    except InputError as refusal:
        try:
            bare = _two_columns(name, takes, takes.units, context)
        except InputError:
            raise refusal from None
    rows, temperature_unit, unit = _in_likely_units(bare, kind)
    assumptions.append(
        f"{name} names no units. By its figures they are {temperature_unit} and {unit}."
    )
    return rows


def _two_columns(name: str, takes: Channels, units: Mapping[str, str], context: Context) -> Array:
    """Return the first two columns of a file, in its own units or else in `units`."""
    channels = {
        channel: {"column": str(number), "unit": units.get(channel)}
        for number, channel in enumerate(takes.units, 1)
    }
    source = Points.model_validate({"files": name, "channels": channels})
    takes._bind(source)
    data = context.read(source)
    return np.column_stack([data.values(channel) for channel in channels])


def _in_likely_units(bare: Array, kind: _Kind) -> tuple[Array, str, str]:
    """Return rows without units in °C and SI, with the two units that their sizes point to."""
    temperature, values = bare.T
    kelvin = np.fmin.reduce(temperature, initial=np.inf) > _COLDEST_KELVIN
    if kelvin:
        temperature = temperature - ZERO_CELSIUS
    for unit, worth in kind.usual_units.items():
        if not kind.of_liquids.excludes(values * worth).any():
            return np.column_stack([temperature, values * worth]), "K" if kelvin else "°C", unit
    raise ValueError(
        "the file names no units, and its figures suit no liquid in "
        f"{' or '.join(kind.usual_units)}; head its columns as in 'T (degC),value ({kind.unit})'"
    )
