"""All that other families may use of the materials family."""

from sunproof_plugins.materials.exposure import (
    Exposure,
    ExposureFacts,
    ExposureSettings,
    exposure_of,
    exposure_plots,
)
from sunproof_plugins.materials.exposure.credit import Steps

__all__ = [
    "Exposure",
    "ExposureFacts",
    "ExposureSettings",
    "Steps",
    "exposure_of",
    "exposure_plots",
]
