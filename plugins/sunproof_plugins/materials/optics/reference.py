"""The reference sunlight with which spectra are weighted."""

import functools
from dataclasses import dataclass
from typing import Annotated, Self

from pydantic import model_validator

from sunproof.plugin import Channels, Context, Model, Points, Range, Unit
from sunproof_plugins.materials.optics.spectra import Spectrum

WAVELENGTH = Range(100e-9, 1e-3, "no real spectrophotometer")
_CHANNELS = Channels(wavelength="m", irradiance="W/m3").within(
    wavelength=WAVELENGTH, irradiance=Range(None, None, "only the shape of the spectrum is used")
)

_G173 = {
    "astm-g173-global": ("global", "ASTM G173, global on a 37° tilt"),
    "astm-g173-direct": ("direct", "ASTM G173, direct and circumsolar"),
}
_G173_AIR_MASS = 1.5
_NANOMETRE = 1e-9


class ReferenceSpectrum(Model):
    """A standard spectrum by its name, or the dossier's own table."""

    name: str
    """`astm-g173-global`, `astm-g173-direct`, or what the report is to call the table."""
    air_mass: (
        Annotated[float, Unit("1", at_least=0), Range(0, 10, "no reference sunlight")] | None
    ) = None
    points: Annotated[Points, _CHANNELS] | None = None
    """Spectral irradiance, as in W/(m2 nm). Only its shape matters."""

    @model_validator(mode="before")
    @classmethod
    def _from_name(cls, written: object) -> object:
        return {"name": written} if isinstance(written, str) else written

    @model_validator(mode="after")
    def _has_values(self) -> Self:
        if self.points is None and self.name not in _G173:
            raise ValueError(
                f"'{self.name}' is not a standard spectrum; "
                f"write {' or '.join(_G173)}, or give your own table under 'points'"
            )
        if self.points is None and self.air_mass not in (None, _G173_AIR_MASS):
            raise ValueError(f"ASTM G173 is for air mass {_G173_AIR_MASS}; leave 'air_mass' out")
        return self


@dataclass(frozen=True)
class ReferenceSunlight:
    """A reference spectrum, read."""

    name: str
    air_mass: float | None
    spectrum: Spectrum


def sunlight_of(reference: ReferenceSpectrum, context: Context) -> ReferenceSunlight:
    """Return the spectrum that a test names."""
    if reference.points is None:
        column, title = _G173[reference.name]
        try:
            return ReferenceSunlight(title, _G173_AIR_MASS, _g173(column))
        except ImportError:
            raise context.refuse(
                ("reference",),
                "the ASTM G173 spectrum comes with pvlib, which is not installed",
                "Run: pip install 'sunproof[spectra]'. Or give your own table, as in "
                "'reference: {name: …, air_mass: 1.5, points: {files: …, channels: …}}'.",
            ) from None
    data = context.read(reference.points)
    spectrum = Spectrum.of(data.values("wavelength"), data.values("irradiance"))
    if not (spectrum.values > 0).any() or (spectrum.values < 0).any():
        raise context.refuse(
            ("reference", "points"),
            "this is no spectrum of sunlight: it is empty, or has negative irradiance",
            "Name the channels 'wavelength' and 'irradiance', and check their columns.",
        )
    return ReferenceSunlight(
        f"{reference.name} (the dossier's table)", reference.air_mass, spectrum
    )


@functools.cache
def _g173(column: str) -> Spectrum:
    from pvlib.spectrum import get_reference_spectra

    table = get_reference_spectra(standard="ASTM G173-03")
    return Spectrum.of(table.index.to_numpy() * _NANOMETRE, table[column].to_numpy() / _NANOMETRE)
