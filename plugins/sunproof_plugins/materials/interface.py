"""All that other families may use of the materials family."""

from sunproof_plugins.materials.exposure import (
    Exposure,
    ExposureFacts,
    ExposureSettings,
    exposure_of,
    exposure_plots,
)
from sunproof_plugins.materials.exposure.credit import ROUNDING, Steps
from sunproof_plugins.materials.exposure.log import CLOCK_JITTER
from sunproof_plugins.materials.properties.defects import mentions

__all__ = [
    "CLOCK_JITTER",
    "ROUNDING",
    "Exposure",
    "ExposureFacts",
    "ExposureSettings",
    "Steps",
    "exposure_of",
    "exposure_plots",
    "mentions",
]
