"""A corrosion test as a dossier gives it."""

from collections.abc import Mapping
from typing import Annotated, Literal, Self

from pydantic import AliasChoices, Field, model_validator

from sunproof.plugin import Model, OneOrMore, Range, Unit
from sunproof_plugins.constants import DAY
from sunproof_plugins.materials.exposure import Exposure, ExposureSettings
from sunproof_plugins.materials.exposure.inputs import TIME

_Mass = Annotated[float, Unit("kg", above=0, show="g"), Range(1e-5, 200, "no real specimen")]
_Loss = Annotated[float, Unit("kg", show="mg"), Range(-1, 100, "no real specimen")]
_Length = Annotated[float, Unit("m", above=0, show="mm"), Range(1e-5, 0.05, "no real wall")]
_Time = Annotated[float, Unit("s", above=0, show="d"), TIME]


class CorrosionSpecimen(Model):
    """A coupon, a tube or a panel. Masses are those after cleaning."""

    area: (
        Annotated[float, Unit("m2", above=0, show="cm2"), Range(1e-5, 50, "no real specimen")]
        | None
    ) = None
    """The wetted surface."""
    mass_before: _Mass | None = None
    mass_after: _Mass | None = None
    mass_loss: _Loss | None = None
    """In place of the two masses."""
    thickness_before: _Length | None = None
    thickness_after: _Length | None = None
    duration: _Time | None = None
    """For a specimen that was withdrawn early."""
    localized_attack: bool | None = None
    """Whether pits, crevice attack or the like were seen."""
    pit_depths: OneOrMore[
        Annotated[float, Unit("m", at_least=0, show="mm"), Range(0, 0.05, "no real wall")]
    ] = ()
    perforated: bool | None = None
    film: str | None = None
    """Any film or deposit; `none` if there is none."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.mass_loss is not None and self.mass_after is not None:
            raise ValueError("give 'mass_loss', or 'mass_before' and 'mass_after', but not both")
        pitted = self.perforated or any(depth > 0 for depth in self.pit_depths)
        if pitted and self.localized_attack is False:
            raise ValueError("'localized_attack' is false, yet there are pits; correct one of them")
        return self


class FluidState(Model):
    """The fluid at one time."""

    ph: (
        Annotated[float, Unit("1", at_least=0, at_most=14), Range(1.5, 13.5, "no real fluid")]
        | None
    ) = Field(default=None, validation_alias=AliasChoices("ph", "pH"))
    reserve_alkalinity: (
        Annotated[float, Unit("m3", at_least=0, show="ml"), Range(0, 1e-4, "no real fluid")] | None
    ) = None
    """The acid that a sample takes to titrate."""
    viscosity: (
        Annotated[float, Unit("Pa s", above=0, show="mPa s"), Range(5e-5, 100, "no real fluid")]
        | None
    ) = None
    appearance: str | None = None
    odour: str | None = None


class FluidCharge(Model):
    """The charge of fluid. `device.fluid` says what it is."""

    volume: (
        Annotated[float, Unit("m3", above=0, show="ml"), Range(1e-5, 20, "no real rig")] | None
    ) = None
    inhibited: bool | None = None
    """Whether it holds additives against corrosion."""
    boiled: bool | None = None
    before: FluidState = Field(default_factory=FluidState)
    after: FluidState = Field(default_factory=FluidState)


class CorrosionProcedure(Model):
    """How the test was run, each in a few words."""

    preparation: str | None = None
    """Surface finish and metallurgical condition."""
    configuration: str | None = None
    """The specimens' shape and dimensions."""
    cleaning: str | None = None
    schedule: str | None = None
    """Times and temperatures."""
    temperature_control: str | None = None
    atmosphere: Literal["open", "closed"] | None = None
    agitation: str | None = None
    """Stirring or flow rate; `none` if there was none."""
    magnification: (
        Annotated[float, Unit("1", above=0), Range(1, 1e6, "no real microscope")] | None
    ) = None
    cycle_length: (
        Annotated[float, Unit("s", above=0, show="h"), Range(1, 400 * DAY, "no real cycle")] | None
    ) = None
    autoclave_interval: _Time | None = None
    """The longest time from one autoclave cycle to the next."""


class CorrosionInputs(Model):
    practice: Literal["A", "B", "C", "D", "E", "F"] | None = None
    """The letter of the procedure in the standard."""
    exposure: Exposure | None = None
    procedure: CorrosionProcedure = Field(default_factory=CorrosionProcedure)
    fluid: FluidCharge = Field(default_factory=FluidCharge)
    cleaning_loss: Annotated[
        float, Unit("kg", at_least=0, show="mg"), Range(0, 0.1, "no real cleaning")
    ] = 0.0
    """What cleaning alone takes from an unexposed specimen."""
    specimens: Mapping[str, CorrosionSpecimen] = Field(default_factory=dict)


class CorrosionSettings(Model):
    exposure: ExposureSettings = Field(default_factory=ExposureSettings)
    attacks: OneOrMore[str] = ()
    """The beginnings of the words by which the description of a film reports localized attack."""
    densities: Mapping[str, Annotated[float, Unit("kg/m3", above=0)]] = Field(default_factory=dict)
    """By a word that names a metal in `device.material`."""
