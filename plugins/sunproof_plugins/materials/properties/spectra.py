"""Optical properties that a test of `solar-optics` worked out."""

from typing import TYPE_CHECKING

import numpy as np

from sunproof.plugin import Context, Reading, suggest
from sunproof_plugins.materials.arithmetic import as_reading
from sunproof_plugins.materials.exposure import ExposureFacts
from sunproof_plugins.materials.properties.inputs import FromTest, PropertiesInputs
from sunproof_plugins.materials.properties.settings import PropertiesSettings
from sunproof_plugins.numerics import or_nan

if TYPE_CHECKING:
    from sunproof_plugins.materials.optics.ageing import OpticalReading
    from sunproof_plugins.materials.optics.facts import OpticsFacts
    from sunproof_plugins.materials.optics.weighting import WavelengthRange

_OFFERED = ("transmittance", "reflectance", "absorptance", "emittance")


def optical_values(
    context: Context,
    settings: PropertiesSettings,
    exposure: ExposureFacts,
    test: str,
    name: str,
    before: bool,
) -> list[list[Reading]]:
    """Return an optical test's readings of each specimen, before or after this exposure.

    A reading that the optical test puts at another exposure is no evidence for this one. Nor is a
    reading that the dossier also cites for the unexposed material.
    """
    optics = _optical_test(test, context)
    if name not in _OFFERED:
        raise ValueError(f"solar-optics gives only {', '.join(_OFFERED)}")
    if optics.weighting is None:
        return []
    if before or exposure.exposure_kind == "none":
        readings = _unexposed(optics)
    else:
        readings = _exposed_alike(optics, exposure, settings)
        if test in context.once("unexposed optics", lambda: _cited_as_unexposed(context)):
            unexposed = set(map(id, _unexposed(optics)))
            readings = [reading for reading in readings if id(reading) not in unexposed]
    by_specimen = {
        reading.specimen: [as_reading(getattr(reading.properties, name))]
        * _scan_count(reading, optics.weighting.solar, settings.whole_scan_margin, context)
        for reading in readings
    }
    return list(by_specimen.values())


def _optical_test(name: str, context: Context) -> "OpticsFacts":
    from sunproof_plugins.materials.optics.method import SolarOptics

    tests = {run.name: run.facts for run in context.runs(SolarOptics)}
    if name not in tests:
        raise ValueError(f"'{name}' is no test of solar-optics. {suggest(name, tests)}".strip())
    return tests[name]


def _unexposed(optics: "OpticsFacts") -> "list[OpticalReading]":
    wanted = ("before", "measured") if optics.exposure_kind is None else ("before",)
    return [reading for reading in optics.all_readings if reading.when in wanted]


def _cited_as_unexposed(context: Context) -> set[str]:
    """Return the optical tests that give any test its values before or without an exposure."""
    tests = (test for test in context.inputs().values() if isinstance(test, PropertiesInputs))
    return {
        replicate.test
        for test in tests
        for written in test.products.values()
        for section, name in written.entries
        if section == "before" or not test.exposed
        for replicate in getattr(written, section)[name]
        if isinstance(replicate, FromTest)
    }


def _exposed_alike(
    optics: "OpticsFacts", exposure: ExposureFacts, settings: PropertiesSettings
) -> "list[OpticalReading]":
    """Return the readings whose kind of exposure, temperature and time are not known to differ."""
    if optics.exposure_kind not in (None, exposure.exposure_kind):
        return []
    if optics.exposure_mean_temperature is not None:
        apart = abs(optics.exposure_mean_temperature - or_nan(exposure.exposure_mean_temperature))
        if not apart < settings.same_temperature:
            return []
    duration = or_nan(exposure.exposure_duration)
    return [
        reading
        for reading in optics.all_readings
        if reading.when != "before"
        and not abs(reading.exposed - duration) > settings.same_duration * duration
    ]


def _scan_count(
    reading: "OpticalReading", solar: "WavelengthRange", margin: float, context: Context
) -> int:
    """Return the number of whole scans. Scans of parts of the range are joined, and make one."""
    scans = (context.read(scan).values("wavelength") for scan in reading.measurement.spectra)
    whole = [
        wavelength
        for wavelength in scans
        if np.any(wavelength <= solar.shortest * (1 + margin))
        and np.any(wavelength >= solar.longest * (1 - margin))
    ]
    return max(len(whole), 1)
