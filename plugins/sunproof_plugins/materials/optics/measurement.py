"""One specimen at one time: from its scans, or the laboratory's figures, to optical properties."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Annotated, Literal, Self, TypeVar

import numpy as np
from pydantic import model_validator

from sunproof.plugin import Channels, Context, Model, OneOrMore, Points, Reading, Unit
from sunproof_plugins.materials.optics.spectra import (
    Spectrum,
    selected_ordinates,
    weighted_ordinates,
)

Integration = Literal["weighted-ordinates", "selected-ordinates"]
Scan = Annotated[
    Points, Channels(wavelength="m", wavenumber="1/m", transmittance="1", reflectance="1")
]
Share = Annotated[float, Unit("1", at_least=0, at_most=1)]
_Fallback = TypeVar("_Fallback")
_Wavelength = Annotated[float, Unit("m", above=0, show="nm")]

# A spectrophotometer's noise takes a share this far outside 0 to 1. Beyond it, a value is a fault.
_NOISE = 0.02


class Measurement(Model):
    """Scans of a specimen, or the figures that an instrument gave. Scans come first."""

    spectra: OneOrMore[Scan] = ()
    """Scans that each cover a range are averaged; shorter ones are joined."""
    transmittance: Share | None = None
    reflectance: Share | None = None
    absorptance: Share | None = None
    emittance: Share | None = None
    duration: Annotated[float, Unit("s", at_least=0, show="h")] | None = None
    """For a reading part of the way through the exposure: the time exposed so far."""
    adhesion: Annotated[float, Unit("Pa", at_least=0, show="MPa")] | None = None
    """The pull-off strength of a coating."""


class Range(Model):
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

    def lack(self, spectrum: Spectrum) -> str | None:
        """Return how a spectrum falls short of the range, if it does."""
        if not len(spectrum.wavelength):
            return "holds no usable value"
        if not spectrum.reaches(self.shortest, self.longest):
            return f"covers {_span(spectrum.wavelength[0], spectrum.wavelength[-1])}, not {self}"
        hole = spectrum.hole(self.shortest, self.longest, self.largest_step)
        return f"has no values from {_span(*hole)}" if hole else None


@dataclass(frozen=True)
class Weighting:
    """How spectra become single figures. Each source is cut to its range."""

    solar: Range
    thermal: Range
    sunlight: Spectrum | None
    blackbody: Spectrum
    integration: Integration
    ordinates: int
    opaque: bool

    def attempted(self, scan: Spectrum, band: Range) -> bool:
        """Return whether a scan was meant for a range: an overlap at its edge is no attempt."""
        if not len(scan.wavelength):
            return band is self.solar
        if band is self.solar:
            return bool(scan.wavelength[0] < (band.shortest + band.longest) / 2)
        return bool(scan.wavelength[-1] > math.sqrt(band.shortest * band.longest))

    def mean(self, spectrum: Spectrum, source: Spectrum) -> float:
        """Return a spectrum's mean under a source."""
        if self.integration == "selected-ordinates":
            return selected_ordinates(spectrum, source, self.ordinates)
        return weighted_ordinates(spectrum, source)


@dataclass(frozen=True)
class Optical:
    """The properties of one measurement; NaN where it does not give one."""

    transmittance: float = math.nan
    reflectance: float = math.nan
    absorptance: float = math.nan
    emittance: float = math.nan
    integrated: bool = False
    """Whether any solar figure comes from a spectrum."""
    emitted: bool = False
    """Whether the emittance does."""
    complete: bool | None = None
    """Whether the solar scans cover their range; None if there are none."""
    notes: tuple[str, ...] = ()


def scans_of(measurement: Measurement, context: Context) -> Mapping[str, list[Spectrum]]:
    """Return a measurement's scans of transmittance and of reflectance, as they were written."""
    scans: dict[str, list[Spectrum]] = {"transmittance": [], "reflectance": []}
    for data in map(context.read, measurement.spectra):
        by_wavenumber = "wavelength" not in data.columns
        wavelength = 1 / data.values("wavenumber") if by_wavenumber else data.values("wavelength")
        for name in scans.keys() & data.columns.keys():
            scans[name].append(Spectrum.of(wavelength, data.values(name)))
    return scans


def reduce(measurement: Measurement, weighting: Weighting, context: Context) -> Optical:
    """Return a measurement's properties. What scans were meant to give, no stated figure does."""
    scans = scans_of(measurement, context)
    notes = list(_faults(scans))
    sound = {name: [_without_faults(scan) for scan in own] for name, own in scans.items()}

    covered: list[bool] = []

    def mean(name: str, band: Range, source: Spectrum | None, purpose: str) -> float | None:
        own = [
            scan
            for scan, written in zip(sound[name], scans[name], strict=True)
            if weighting.attempted(written, band)
        ]
        if not own:
            return None
        whole = [scan for scan in own if not band.lack(scan)] or [Spectrum.joined(sound[name])]
        if lack := band.lack(whole[0]):
            notes.append(f"the {name} spectrum {lack}, so it gives no {purpose}")
        if band is weighting.solar:
            covered.append(not lack)
        if lack or source is None:
            return math.nan
        return float(np.mean([weighting.mean(scan, source) for scan in whole]))

    def absorbed(transmitted: float | None, reflected: float | None) -> float | None:
        transmitted = 0.0 if transmitted is None and weighting.opaque else transmitted
        if transmitted is None or reflected is None:
            return None
        if transmitted + reflected > 1 + _NOISE:
            notes.append("transmittance and reflectance add up to more than 1")
            return math.nan
        return 1 - transmitted - reflected

    solar = [mean(name, weighting.solar, weighting.sunlight, "solar value") for name in scans]
    thermal = [mean(name, weighting.thermal, weighting.blackbody, "emittance") for name in scans]
    transmittance = _first(solar[0], measurement.transmittance)
    reflectance = _first(solar[1], measurement.reflectance)
    stated = measurement.absorptance if solar[1] is None else None
    emittance = absorbed(*thermal)
    return Optical(
        transmittance=_first(transmittance, math.nan),
        reflectance=_first(reflectance, math.nan),
        absorptance=_first(stated, _first(absorbed(transmittance, reflectance), math.nan)),
        emittance=_first(emittance, _first(measurement.emittance, math.nan)),
        integrated=any(value is not None and math.isfinite(value) for value in solar),
        emitted=emittance is not None and math.isfinite(emittance),
        complete=all(covered) if covered else None,
        notes=tuple(notes),
    )


def change(before: float, after: float) -> Reading:
    """Return after − before, with the bounds and the uncertainties of both."""
    first, second = (v if isinstance(v, Reading) else Reading(v) for v in (before, after))
    if math.isnan(first.low) or math.isnan(second.low):
        return Reading()
    if math.isnan(after - before):
        return Reading.between(second.low - first.high, second.high - first.low)
    spread = math.hypot(first.uncertainty or 0, second.uncertainty or 0)
    return Reading(after - before, spread or None)


def _first(value: float | None, fallback: _Fallback) -> float | _Fallback:
    return fallback if value is None else value


def _without_faults(scan: Spectrum) -> Spectrum:
    sound = np.abs(scan.values - 0.5) <= 0.5 + _NOISE
    # In a column of percentages without its unit, the few values below 1 are no sounder.
    sound &= 2 * sound.sum() > len(sound)
    return Spectrum(scan.wavelength[sound], scan.values[sound])


def _faults(scans: Mapping[str, list[Spectrum]]) -> Iterator[str]:
    for name, own in scans.items():
        for scan in own:
            if lost := len(scan.values) - len(_without_faults(scan).values):
                hint = "; for percentages, add 'unit: \"%\"'" if lost == len(scan.values) else ""
                yield f"{lost} rows of {name} were left out, as values lie outside 0 to 1{hint}"


def _span(shortest: float, longest: float) -> str:
    factor, unit = (1e9, "nm") if longest < 5e-6 else (1e6, "µm")
    return f"{shortest * factor:.4g} to {longest * factor:.4g} {unit}"
