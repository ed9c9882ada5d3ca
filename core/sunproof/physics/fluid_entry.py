"""How a dossier names or describes its fluid."""

from collections.abc import Mapping
from typing import Annotated

import numpy as np
from pydantic import model_validator

from sunproof.documents.fields import AnyQuantity, Model, Unit
from sunproof.methods.method import Context
from sunproof.physics.fluids import Fluid, Property, tabulated
from sunproof.signals import Array
from sunproof.tables.channels import Channels
from sunproof.tables.spec import Points
from sunproof.units.reading import Quantity

_UNITS = {"density": "kg/m3", "specific_heat": "J/(kg K)"}


class FluidEntry(Model):
    """A registered fluid's name, or a fluid with properties of its own.

    A property is a constant, a table (`20 degC: 1040 kg/m3`), or a file of two such columns.
    """

    name: str
    mass_fraction: Annotated[float, Unit("1", at_least=0, at_most=1, show="%")] | None = None
    density: str | Mapping[str, AnyQuantity] | None = None
    specific_heat: str | Mapping[str, AnyQuantity] | None = None

    @model_validator(mode="before")
    @classmethod
    def _from_name(cls, written: object) -> object:
        return {"name": written} if isinstance(written, str) else written

    def resolve(self, context: Context, key: str = "fluid") -> Fluid:
        """Return the fluid that a test gives at `key`. A property that it omits is unknown."""
        if self.density is not None or self.specific_heat is not None:
            density, heat = (self._property(name, context, key) for name in _UNITS)
            return Fluid(self.name, density, heat)
        maker = context.fluid(self.name, key)
        try:
            fluid: Fluid = maker(self.mass_fraction)
        except ValueError as error:
            cure = "Correct it, or give the fluid's own density and specific_heat."
            raise context.refuse((key,), str(error), cure) from None
        return fluid

    def _property(self, name: str, context: Context, key: str) -> Property:
        written, unit = getattr(self, name), _UNITS[name]
        try:
            if isinstance(written, Mapping):
                rows = [(Quantity.parse(t).to("degC"), v.to(unit)) for t, v in written.items()]
                return _table(np.array(rows, dtype=float).reshape(-1, 2))
            if written is not None and written.rpartition(".")[2].isalpha() and "." in written:
                channels = {"temperature": "1", name: "2"}
                source = Points.model_validate({"files": written, "channels": channels})
                Channels(temperature="degC", **{name: unit})._bind(source)
                data = context.read(source)
                return _table(np.column_stack([data.values(channel) for channel in channels]))
            value = np.nan if written is None else float(Quantity.parse(written).to(unit))
            if value <= 0:
                raise ValueError("it must be above zero")
        except ValueError as error:
            cure = f"Give a constant in {unit}, a table of them by temperature, or a file."
            raise context.refuse((key, name), f"{name}: {error}", cure) from None
        return lambda at: np.where(np.isfinite(at), value, np.nan)


def _table(rows: Array) -> Property:
    rows = np.unique(rows[np.isfinite(rows).all(axis=1)], axis=0)
    if len(rows) < 2 or (np.diff(rows[:, 0]) == 0).any() or (rows[:, 1] <= 0).any():
        raise ValueError("a table needs two temperatures or more, each with one positive value")
    return tabulated(rows[:, 0], rows[:, 1])
