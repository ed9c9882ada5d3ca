"""An optical test as a dossier gives it, and how a ruleset has it calculated."""

from collections.abc import Mapping
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from sunproof.plugin import Model, OneOrMore, Unit
from sunproof_plugins.materials.exposure import Exposure, ExposureSettings
from sunproof_plugins.materials.optics.measurement import Integration, Measurement, Range
from sunproof_plugins.materials.optics.reference import Reference

EmitterTemperature = Annotated[float, Unit("degC", at_least=-100, at_most=2000)]


class Specimen(Model):
    """A specimen is measured once, or before and after an exposure."""

    measured: Measurement | None = None
    before: Measurement | None = None
    after: OneOrMore[Measurement] = ()
    """One reading, or several, each with the `duration` of its exposure so far."""

    @model_validator(mode="after")
    def _one_history(self) -> Self:
        if self.measured is not None and (self.before is not None or self.after):
            raise ValueError("give 'measured', or 'before' and 'after', but not both")
        times = [reading.duration for reading in self.after]
        if len(times) > 1 and (None in times or len(set(times)) < len(times)):
            raise ValueError("several readings under 'after' each need a 'duration' of their own")
        return self

    @property
    def empty(self) -> bool:
        return self.measured is None and self.before is None and not self.after


class OpticsInputs(Specimen):
    """One specimen's readings stand here; those of several stand under `specimens`."""

    specimens: Mapping[str, Specimen] = Field(default_factory=dict)
    instrument: Literal["spectrophotometer", "pyranometer", "reflectometer"] | None = None
    integrating_sphere: bool | None = None
    reference: Reference | None = None
    """The sunlight with which spectra are weighted."""
    integration: Integration | None = None
    emitter_temperature: EmitterTemperature | None = None
    """The temperature for which emittance is given."""
    opaque: bool | None = None
    """Whether no light passes. An absorber is opaque unless this says otherwise."""
    exposure: Exposure | None = None

    @model_validator(mode="after")
    def _one_place(self) -> Self:
        if self.specimens and not self.empty:
            raise ValueError("put every reading under 'specimens', or none")
        return self


class OpticsSettings(Model):
    """A test's own `integration` and `emitter_temperature` come before these."""

    solar: Range = Range(shortest=300e-9, longest=2500e-9, largest_step=100e-9)
    thermal: Range = Range(shortest=2.5e-6, longest=20e-6, largest_step=2e-6)
    integration: Integration = "weighted-ordinates"
    selected_ordinates: Annotated[int, Field(ge=1, le=100_000)] = 100
    emitter_temperature: EmitterTemperature = 100.0
    emittance_weight: Annotated[float, Unit("1", at_least=0)] | None = None
    """w in the performance criterion −Δα + w·Δε."""
    exposure: ExposureSettings = Field(default_factory=ExposureSettings)
