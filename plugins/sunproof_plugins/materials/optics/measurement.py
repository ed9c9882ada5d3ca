"""One specimen at one time: from its scans, or the laboratory's figures, to optical properties."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from sunproof.plugin import Context
from sunproof_plugins.materials.optics.inputs import OpticalMeasurement
from sunproof_plugins.materials.optics.spectra import Spectrum
from sunproof_plugins.materials.optics.weighting import WavelengthRange, Weighting
from sunproof_plugins.numerics import or_nan

_PERCENT_HINT = "; for percentages, add 'unit: \"%\"'"

Scans = Mapping[str, Sequence[Spectrum]]
"""The scans of `transmittance` and of `reflectance`."""


@dataclass(frozen=True)
class OpticalProperties:
    """The properties of one measurement; NaN where it does not give one."""

    transmittance: float = math.nan
    reflectance: float = math.nan
    absorptance: float = math.nan
    emittance: float = math.nan
    solar_from_spectrum: bool = False
    emittance_from_spectrum: bool = False
    spectra_complete: bool | None = None
    """Whether the solar scans cover their range; None if there are none."""
    stated_departure: float = math.nan
    """The most by which a stated figure differs from what the scans or the other figures give."""
    light_accounted_for: float = math.nan
    """The sum of the solar transmittance, reflectance and absorptance that were given."""
    notes: tuple[str, ...] = ()


@dataclass(frozen=True)
class _Mean:
    """A weighted mean: None if no scan was meant to give it, NaN if the scans fall short."""

    value: float | None = None
    shortfall: str | None = None


def scans_of(measurement: OpticalMeasurement, context: Context) -> Scans:
    """Return a measurement's scans as they were written."""
    scans: dict[str, list[Spectrum]] = {"transmittance": [], "reflectance": []}
    for data in map(context.read, measurement.spectra):
        by_wavenumber = "wavelength" not in data.columns
        wavelength = 1 / data.values("wavenumber") if by_wavenumber else data.values("wavelength")
        for name in scans.keys() & data.columns.keys():
            scans[name].append(Spectrum.of(wavelength, data.values(name)))
    return scans


def properties_of(
    measurement: OpticalMeasurement, weighting: Weighting, context: Context
) -> OpticalProperties:
    """Return a measurement's properties (NBSIR 84-2845, 5.1.2.1).

    Where there is a scan of a property, a stated figure is not used, even if the scan falls short.
    """
    scans = scans_of(measurement, context)
    solar = {name: _mean(own, weighting.solar, weighting) for name, own in scans.items()}
    thermal = {name: _mean(own, weighting.thermal, weighting) for name, own in scans.items()}
    notes = [
        *_rows_left_out(scans, weighting.noise),
        *_shortfalls(solar, "solar value"),
        *_shortfalls(thermal, "emittance"),
    ]

    transmittance = _first_given(solar["transmittance"].value, measurement.transmittance)
    reflectance = _first_given(solar["reflectance"].value, measurement.reflectance)
    # By Kirchhoff's law, a surface emits at each wavelength as much as it absorbs.
    emittance = _absorbed(thermal["transmittance"].value, thermal["reflectance"].value, weighting)
    absorptance = _absorbed(transmittance, reflectance, weighting)
    if any(value is not None and value < -weighting.noise for value in (absorptance, emittance)):
        notes.append("transmittance and reflectance add up to more than 1")
    absorptance = _unless_impossible(absorptance, weighting.noise)
    emittance = _unless_impossible(emittance, weighting.noise)
    departures = [
        or_nan(measurement.transmittance) - or_nan(solar["transmittance"].value),
        or_nan(measurement.reflectance) - or_nan(solar["reflectance"].value),
        or_nan(measurement.absorptance) - or_nan(absorptance),
        or_nan(measurement.emittance) - or_nan(emittance),
    ]
    if solar["reflectance"].value is None:
        absorptance = _first_given(measurement.absorptance, absorptance)
    shares = (transmittance, reflectance, measurement.absorptance)

    scanned = [mean for mean in solar.values() if mean.value is not None]
    return OpticalProperties(
        transmittance=or_nan(transmittance),
        reflectance=or_nan(reflectance),
        absorptance=or_nan(absorptance),
        emittance=or_nan(_first_given(emittance, measurement.emittance)),
        solar_from_spectrum=any(math.isfinite(or_nan(mean.value)) for mean in scanned),
        emittance_from_spectrum=math.isfinite(or_nan(emittance)),
        spectra_complete=not any(mean.shortfall for mean in scanned) if scanned else None,
        stated_departure=float(np.fmax.reduce(np.abs(departures))),
        light_accounted_for=float(np.nansum([or_nan(share) for share in shares])),
        notes=tuple(notes),
    )


def _mean(scans: Sequence[Spectrum], band: WavelengthRange, weighting: Weighting) -> _Mean:
    """Return the mean over a range. Scans that each cover it are averaged, shorter ones joined."""
    meant = [scan for scan in scans if weighting.meant_for(scan, band)]
    if not meant:
        return _Mean()
    usable = [_possible_rows(scan, weighting.noise) for scan in meant]
    whole = [scan for scan in usable if not band.shortfall(scan)]
    if not whole:
        whole = [Spectrum.joined([_possible_rows(scan, weighting.noise) for scan in scans])]
    if shortfall := band.shortfall(whole[0]):
        return _Mean(math.nan, shortfall)
    return _Mean(float(np.mean([weighting.mean(scan, band) for scan in whole])))


def _absorbed(
    transmitted: float | None, reflected: float | None, weighting: Weighting
) -> float | None:
    """Return α = 1 − τ − ρ, or None if either is absent."""
    if transmitted is None and weighting.opaque:
        transmitted = 0.0
    if transmitted is None or reflected is None:
        return None
    return 1 - transmitted - reflected


def _unless_impossible(absorbed: float | None, noise: float) -> float | None:
    return math.nan if absorbed is not None and absorbed < -noise else absorbed


def _first_given(value: float | None, fallback: float | None) -> float | None:
    return fallback if value is None else value


def _possible_rows(scan: Spectrum, noise: float) -> Spectrum:
    """Return a scan without its values outside 0 to 1; empty if most of them are."""
    possible = (scan.values >= -noise) & (scan.values <= 1 + noise)
    if np.count_nonzero(possible) <= len(possible) / 2:
        # It is a column of percentages without its unit, so the values below 1 are wrong too.
        return Spectrum(np.empty(0), np.empty(0))
    return Spectrum(scan.wavelength[possible], scan.values[possible])


def _rows_left_out(scans: Scans, noise: float) -> Iterator[str]:
    for name, own in scans.items():
        for scan in own:
            if not len(scan.values):
                yield f"no row of {name} lies from 0 to 1{_PERCENT_HINT}"
            elif lost := len(scan.values) - len(_possible_rows(scan, noise).values):
                hint = _PERCENT_HINT if lost == len(scan.values) else ""
                yield f"{lost} rows of {name} were left out, as values lie outside 0 to 1{hint}"


def _shortfalls(means: Mapping[str, _Mean], purpose: str) -> Iterator[str]:
    for name, mean in means.items():
        if mean.shortfall:
            yield f"the {name} spectrum {mean.shortfall}, so it gives no {purpose}"
