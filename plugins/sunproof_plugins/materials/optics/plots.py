"""Spectra, and the course of ageing, as plots."""

from collections.abc import Iterator

import numpy as np

from sunproof.plugin import Axis, Band, Context, Plot, Series
from sunproof_plugins.materials.optics.facts import OpticsFacts
from sunproof_plugins.materials.optics.measurement import scans_of
from sunproof_plugins.materials.optics.spectra import SAME_WAVELENGTH, Spectrum
from sunproof_plugins.materials.optics.weighting import WavelengthRange

_MOST_CURVES = 8


def spectra_plots(facts: OpticsFacts, context: Context) -> Iterator[Plot]:
    """Yield the first and last spectra of each specimen, over the source that weights them."""
    weighting = facts.weighting
    if weighting is None:
        return
    last = {reading.specimen: reading for reading in facts.all_readings}
    scans = [
        (reading.label, scans_of(reading.measurement, context))
        for reading in facts.all_readings
        if reading.when != "after" or reading is last[reading.specimen]
    ]
    for band, source, title, source_name, show in (
        (weighting.solar, weighting.sunlight, "Solar", "Reference sunlight", "nm"),
        (weighting.thermal, weighting.blackbody, "Thermal", "Black body", "um"),
    ):
        for name in ("transmittance", "reflectance"):
            spectra = [(label, Spectrum.joined(own[name])) for label, own in scans if own[name]]
            curves = [
                _curve(label, spectrum, band)
                for label, spectrum in spectra
                if weighting.meant_for(spectrum, band)
            ]
            if not curves:
                continue
            too_many = len(curves) > _MOST_CURVES
            yield Plot(
                f"{title} spectrum of {name}",
                Axis("Wavelength", "m", show=show),
                Axis(name.capitalize()),
                [*_shape_of(source, source_name), *curves[:_MOST_CURVES]],
                f"The first {_MOST_CURVES} of {len(curves)}." if too_many else "",
            )


def _curve(label: str, spectrum: Spectrum, band: WavelengthRange) -> Series:
    wavelength = spectrum.wavelength
    inside = wavelength >= band.shortest * (1 - SAME_WAVELENGTH)
    inside &= wavelength <= band.longest * (1 + SAME_WAVELENGTH)
    return Series(label, wavelength[inside], spectrum.values[inside])


def _shape_of(source: Spectrum | None, name: str) -> Iterator[Band]:
    if source is not None:
        shape = source.values / source.values.max()
        yield Band(f"{name} (relative)", source.wavelength, np.zeros_like(shape), shape)


def ageing_plots(facts: OpticsFacts) -> Iterator[Plot]:
    """Yield each property against the time exposed."""
    if facts.reading is None:
        return
    owners = np.array([reading.specimen for reading in facts.all_readings])
    exposed = np.array(facts.reading.exposed, dtype=float)
    for name, title in (
        ("transmittance", "Solar transmittance"),
        ("absorptance", "Solar absorptance"),
        ("emittance", "Thermal emittance"),
        ("criterion", "Performance criterion"),
    ):
        values = np.array(getattr(facts.reading, name), dtype=float)
        known = np.isfinite(values + exposed)
        layers = [
            Series(str(specimen), exposed[rows], values[rows])
            for specimen in dict.fromkeys(owners)
            if (rows := known & (owners == specimen)).sum() > 1
        ]
        if layers:
            time = Axis("Time exposed", "s", show="h")
            yield Plot(f"{title} over the exposure", time, Axis(title), layers)
