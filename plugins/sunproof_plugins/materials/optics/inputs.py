"""An optical test as a dossier gives it, and how a ruleset has it calculated."""

from collections.abc import Mapping
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from sunproof.plugin import Channels, Model, OneOrMore, Points, Range, Unit
from sunproof_plugins.materials.exposure import Exposure, ExposureSettings
from sunproof_plugins.materials.exposure.inputs import TIME
from sunproof_plugins.materials.optics.reference import WAVELENGTH, ReferenceSpectrum
from sunproof_plugins.materials.optics.weighting import Integration, WavelengthRange

EmitterTemperature = Annotated[float, Unit("degC", at_least=-100, at_most=2000)]
# The setting `noise` turns smaller excursions into gaps; these ends catch a wrong unit or column.
_SCANNED = Range(-1, 2, "a share of the light that falls on the specimen")
Scan = Annotated[
    Points,
    Channels(wavelength="m", wavenumber="1/m", transmittance="1", reflectance="1")
    .within(
        wavelength=WAVELENGTH,
        wavenumber=Range(0, 1e7, "no real spectrophotometer"),
        transmittance=_SCANNED,
        reflectance=_SCANNED,
    )
    .measured("transmittance", "reflectance"),
]
Share = Annotated[float, Unit("1", at_least=0, at_most=1)]


class OpticalMeasurement(Model):
    """Scans of a specimen, or the figures that an instrument gave. Scans come first."""

    spectra: OneOrMore[Scan] = ()
    """Scans that each cover a range are averaged; shorter ones are joined."""
    transmittance: Share | None = None
    reflectance: Share | None = None
    absorptance: Share | None = None
    emittance: Share | None = None
    duration: Annotated[float, Unit("s", at_least=0, show="h"), TIME] | None = None
    """For a reading part of the way through the exposure: the time exposed so far."""
    adhesion: (
        Annotated[
            float,
            Unit("Pa", at_least=0, show="MPa"),
            Range(0, 1e8, "no real adhesive pulls harder"),
        ]
        | None
    ) = None
    """The pull-off strength of a coating."""


class OpticalSpecimen(Model):
    """A specimen is measured once, or before and after an exposure."""

    measured: OpticalMeasurement | None = None
    before: OpticalMeasurement | None = None
    after: OneOrMore[OpticalMeasurement] = ()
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


class OpticsInputs(OpticalSpecimen):
    """One specimen's readings stand here; those of several stand under `specimens`."""

    specimens: Mapping[str, OpticalSpecimen] = Field(default_factory=dict)
    instrument: Literal["spectrophotometer", "pyranometer", "reflectometer"] | None = None
    integrating_sphere: bool | None = None
    reference: ReferenceSpectrum | None = None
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

    @property
    def all_specimens(self) -> Mapping[str, OpticalSpecimen]:
        """The specimens by name, wherever their readings stand."""
        return self.specimens if self.empty else {"specimen": self}


class OpticsSettings(Model):
    """A test's own `integration` and `emitter_temperature` come before these."""

    solar: WavelengthRange = WavelengthRange(shortest=300e-9, longest=2500e-9, largest_step=100e-9)
    thermal: WavelengthRange = WavelengthRange(shortest=2.5e-6, longest=20e-6, largest_step=2e-6)
    integration: Integration = "weighted-ordinates"
    selected_ordinates: Annotated[int, Field(ge=1, le=100_000)] = 100
    emitter_temperature: EmitterTemperature = 100.0
    emittance_weight: Annotated[float, Unit("1", at_least=0)] | None = None
    """w in the performance criterion −Δα + w·Δε."""
    noise: Share = 0.02
    """A spectrophotometer's noise takes a value this far outside 0 to 1. Beyond it, it is a gap."""
    exposure: ExposureSettings = Field(default_factory=ExposureSettings)
