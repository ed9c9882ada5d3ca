"""Optical properties that a test of `solar-optics` worked out."""

import math

import numpy as np

from sunproof.plugin import Context, Reading, suggest
from sunproof_plugins.materials.exposure import ExposureFacts

_OFFERED = ("transmittance", "reflectance", "absorptance", "emittance")
# A reading's own duration is the nominal one, and a log credits a little more or less.
_SAME_TIME = 0.02


def optical_readings(
    context: Context, exposed: ExposureFacts, test: str, name: str, before: bool
) -> list[list[Reading]]:
    """Return an optical test's readings of each specimen, before or after this exposure.

    A reading that the optical test puts at another exposure is no evidence for this one.
    """
    from sunproof_plugins.materials.optics.method import SolarOptics

    runs = {run.name: run.facts for run in context.runs(SolarOptics)}
    if test not in runs:
        raise ValueError(f"'{test}' is no test of solar-optics. {suggest(test, runs)}".strip())
    if name not in _OFFERED:
        raise ValueError(f"solar-optics gives only {', '.join(_OFFERED)}")
    optics = runs[test]
    unexposed = before or exposed.exposure_kind == "none"
    alike = optics.exposure_kind in (None, exposed.exposure_kind)
    if optics.exposure_mean_temperature is not None:
        own = exposed.exposure_mean_temperature
        alike &= own is not None and abs(optics.exposure_mean_temperature - own) < 1
    duration = math.nan if exposed.exposure_duration is None else exposed.exposure_duration
    found = {}
    for stage in optics.stages:
        if unexposed:
            wanted = stage.stage == "before" or (
                stage.stage == "measured" and optics.exposure_kind is None
            )
        else:
            apart = abs(stage.exposed - duration) > _SAME_TIME * duration
            wanted = stage.stage != "before" and alike and not apart
        if wanted and optics.weighting:
            solar = optics.weighting.solar
            scans = (context.read(scan).values("wavelength") for scan in stage.measurement.spectra)
            # Scans of parts of the range are joined, and so make one reading.
            whole = sum(
                bool(np.any(scan <= solar.shortest * 1.01) and np.any(scan >= solar.longest * 0.99))
                for scan in scans
            )
            value = getattr(stage.optical, name)
            value = value if isinstance(value, Reading) else Reading(value)
            found[stage.specimen] = [value] * max(whole, 1)
    return list(found.values())
