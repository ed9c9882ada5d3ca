"""What a dossier says of a store, and the heat that its parts can hold."""

import math
from typing import Annotated, Literal, Self

from pydantic import model_validator

from sunproof.physics import Instruments, Meter
from sunproof.plugin import Context, Device, DeviceClass, Model, Range, Signs, Unit
from sunproof_plugins.storage import ranges

STORES = ("liquid-storage", "air-storage")

Temperature = Annotated[float, Unit("degC"), ranges.STORE_TEMPERATURE]
SpecificHeat = Annotated[
    float, Unit("J/(kg K)", above=0), Range(100, 5000, "from lead to water and ammonia")
]
Flow = Annotated[float, Unit("kg/s", above=0), ranges.FLOW_RATE]


class StorePart(Model):
    """The medium, the tank, an exchanger or the insulation."""

    name: str | None = None
    mass: Annotated[float, Unit("kg", above=0), ranges.MASS]
    specific_heat: SpecificHeat
    latent_heat: (
        Annotated[float, Unit("J/kg", above=0, show="kJ/kg"), Range(5e3, 3e6, "no real medium")]
        | None
    ) = None
    melting_temperature: Temperature | None = None
    molten_specific_heat: SpecificHeat | None = None
    """By default that of the solid."""

    @model_validator(mode="after")
    def _melts_somewhere(self) -> Self:
        if (self.latent_heat is None) != (self.melting_temperature is None):
            raise ValueError("'latent_heat' and 'melting_temperature' go together")
        return self

    def enthalpy(self, temperature: float) -> float:
        """Return the heat [J] that it holds, from an arbitrary zero."""
        if self.melting_temperature is None or self.latent_heat is None:
            return self.mass * self.specific_heat * temperature
        above_melting = temperature - self.melting_temperature
        if above_melting > 0:
            molten_specific_heat = self.molten_specific_heat or self.specific_heat
            return self.mass * (self.latent_heat + molten_specific_heat * above_melting)
        return self.mass * self.specific_heat * above_melting


class Store(Device):
    """A thermal storage device."""

    kind: Literal["sensible", "latent"] | None = None
    purpose: Literal["heating", "cooling"] = "heating"
    """A store for cooling is charged by a fall in temperature."""
    volume: Annotated[float, Unit("m3", above=0), ranges.VOLUME] | None = None
    parts: tuple[StorePart, ...] = ()
    medium: str | None = None
    mass: Annotated[float, Unit("kg", above=0), ranges.MASS] | None = None
    minimum_temperature: Temperature | None = None
    maximum_temperature: Temperature | None = None
    minimum_flow: Flow | None = None
    maximum_flow: Flow | None = None
    maximum_pressure: (
        Annotated[float, Unit("Pa", at_least=0), Range(0, 5e7, "no real store")] | None
    ) = None
    flow_configuration: str | None = None
    prior_cycles: Annotated[int, ranges.COUNT] | None = None
    """Of a latent store, through its change of phase, before the tests."""
    design_time: Annotated[float, Unit("s", above=0, show="h"), ranges.DURATION] | None = None
    """Of a latent store that is made to be charged in a set time."""

    @model_validator(mode="after")
    def _kind_fits_parts(self) -> Self:
        if self.kind == "sensible" and any(part.latent_heat for part in self.parts):
            raise ValueError("a part has latent heat, so the kind is latent")
        return self

    @property
    def charge_sign(self) -> int:
        """1 if a charge warms the store, and −1 if it cools it."""
        return -1 if self.purpose == "cooling" else 1

    @property
    def melting_temperatures(self) -> list[float]:
        """Those of the parts that change phase [°C]."""
        return [p.melting_temperature for p in self.parts if p.melting_temperature is not None]

    def capacity(self, low: float, high: float) -> float:
        """Return the heat [J] to warm every part from `low` to `high` (TN 899, Appendix B, 8.2)."""
        if not self.parts or (self.kind == "latent" and not self.melting_temperatures):
            return math.nan
        return sum(part.enthalpy(high) - part.enthalpy(low) for part in self.parts)


class StoreInstruments(Instruments):
    """Leave out a recorder or integrator that was not used."""

    heat_loss_recorder: Meter | None = None
    """If the heat-loss test, with its small difference, has another than the steps."""
    heat_loss_integrator: Meter | None = None


def store_of(context: Context) -> Store:
    """Return the dossier's device."""
    assert isinstance(context.device, Store)
    return context.device


LIQUID = DeviceClass(
    "Store for a liquid",
    Store,
    instruments=StoreInstruments,
    evidence=("storage-evidence",),
    signs=Signs(words="tank water speicher gpm", peaks={"volume_flow": (0, 0.004)}),
)
AIR = DeviceClass(
    "Store for air",
    Store,
    instruments=StoreInstruments,
    evidence=("storage-evidence",),
    signs=Signs(
        words="air pebble rock cfm",
        channels=("nozzle_pressure_difference", "humidity_ratio"),
        keys="nozzle bulb dew humidity barometric",
        peaks={"volume_flow": (0.004, 5)},
    ),
)
