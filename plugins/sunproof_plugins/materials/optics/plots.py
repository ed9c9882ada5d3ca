"""Spectra, and the course of ageing, as plots."""

from collections.abc import Iterator

import numpy as np

from sunproof.plugin import Axis, Band, Context, Plot, Series
from sunproof_plugins.materials.optics.facts import OpticsFacts
from sunproof_plugins.materials.optics.measurement import scans_of
from sunproof_plugins.materials.optics.spectra import Spectrum

_MOST_CURVES = 8


def spectra_plots(facts: OpticsFacts, context: Context) -> Iterator[Plot]:
    """Yield the first and last spectra of each specimen, over the source that weights them."""
    if facts.weighting is None:
        return
    lasts = {stage.specimen: stage for stage in facts.stages}
    ends = [s for s in facts.stages if s.stage != "after" or s is lasts[s.specimen]]
    scans = [(stage.label, scans_of(stage.measurement, context)) for stage in ends]
    weighting = facts.weighting
    for band, source, title, source_name, show in (
        (weighting.solar, weighting.sunlight, "Solar", "Reference sunlight", "nm"),
        (weighting.thermal, weighting.blackbody, "Thermal", "Black body", "um"),
    ):
        for name in ("transmittance", "reflectance"):
            curves: list[Series | Band] = []
            for label, own in scans:
                spectrum = Spectrum.joined(own[name]) if own[name] else None
                if spectrum is not None and weighting.attempted(spectrum, band):
                    inside = np.abs(spectrum.wavelength - (band.longest + band.shortest) / 2)
                    rows = inside <= (band.longest - band.shortest) / 2 * (1 + 1e-6)
                    curves.append(Series(label, spectrum.wavelength[rows], spectrum.values[rows]))
            if not curves:
                continue
            layers = curves[:_MOST_CURVES]
            if source is not None:
                shape = source.values / source.values.max()
                under = Band(f"{source_name} (relative)", source.wavelength, 0 * shape, shape)
                layers.insert(0, under)
            yield Plot(
                f"{title} spectrum of {name}",
                Axis("Wavelength", "m", show=show),
                Axis(name.capitalize()),
                layers,
                f"The first {_MOST_CURVES} of {len(curves)}." * (len(curves) > _MOST_CURVES),
            )


def ageing_plots(facts: OpticsFacts) -> Iterator[Plot]:
    """Yield each property against the time exposed."""
    if facts.reading is None:
        return
    owners = np.array([stage.specimen for stage in facts.stages])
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
