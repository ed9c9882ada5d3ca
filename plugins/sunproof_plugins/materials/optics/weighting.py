"""How spectra become single figures: over which wavelengths, and under which source."""

import math
from dataclasses import dataclass
from typing import Annotated, Literal, Self

from pydantic import model_validator

from sunproof.plugin import Model, Unit
from sunproof_plugins.materials.optics.spectra import (
    Spectrum,
    selected_ordinates,
    weighted_ordinates,
)

Integration = Literal["weighted-ordinates", "selected-ordinates"]
_Wavelength = Annotated[float, Unit("m", above=0, show="nm")]

_PRINTED_IN_NANOMETRES = 5e-6  # m; longer wavelengths are printed in micrometres


class WavelengthRange(Model):
    """The wavelengths that a spectrum must cover to give a value."""

    shortest: _Wavelength
    longest: _Wavelength
    largest_step: _Wavelength

    @model_validator(mode="after")
    def _rises(self) -> Self:
        if not self.shortest < self.longest:
            raise ValueError("'shortest' must lie below 'longest'")
        return self

    def __str__(self) -> str:
        return _span(self.shortest, self.longest)

    def shortfall(self, spectrum: Spectrum) -> str | None:
        """Return how a spectrum falls short of the range, if it does."""
        if not len(spectrum.wavelength):
            return "holds no usable value"
        if not spectrum.reaches(self.shortest, self.longest):
            return f"covers {_span(spectrum.wavelength[0], spectrum.wavelength[-1])}, not {self}"
        hole = spectrum.hole(self.shortest, self.longest, self.largest_step)
        return f"has no values from {_span(*hole)}" if hole else None


@dataclass(frozen=True)
class Weighting:
    """The two ranges, each with the source by which spectra are weighted over it."""

    solar: WavelengthRange
    thermal: WavelengthRange
    sunlight: Spectrum | None
    blackbody: Spectrum
    integration: Integration
    ordinates: int
    opaque: bool
    noise: float
    """How far outside 0 to 1 a scan may stray."""

    def meant_for(self, scan: Spectrum, band: WavelengthRange) -> bool:
        """Return whether a scan reaches the middle of a range, and not only its edge."""
        if not len(scan.wavelength):
            return band is self.solar
        if band is self.solar:
            return bool(scan.wavelength[0] < (band.shortest + band.longest) / 2)
        return bool(scan.wavelength[-1] > math.sqrt(band.shortest * band.longest))

    def mean(self, spectrum: Spectrum, band: WavelengthRange) -> float:
        """Return a spectrum's mean under a range's source; NaN if there is no source."""
        source = self.sunlight if band is self.solar else self.blackbody
        if source is None:
            return math.nan
        if self.integration == "selected-ordinates":
            return selected_ordinates(spectrum, source, self.ordinates)
        return weighted_ordinates(spectrum, source)


def _span(shortest: float, longest: float) -> str:
    if longest < _PRINTED_IN_NANOMETRES:
        return f"{shortest * 1e9:.4g} to {longest * 1e9:.4g} nm"
    return f"{shortest * 1e6:.4g} to {longest * 1e6:.4g} µm"
