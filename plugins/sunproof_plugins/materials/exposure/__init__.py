"""What a sample went through, as stated or as logged. Any method can take it in:

class Inputs(Model):
    exposure: Exposure | None = None

class Settings(Model):
    exposure: ExposureSettings = Field(default_factory=ExposureSettings)

class Found(ExposureFacts): ...

exposed = exposure_of(test.exposure, settings.exposure, context)
return Found(**vars(exposed), ...)
"""

from sunproof_plugins.materials.exposure.facts import ExposureFacts
from sunproof_plugins.materials.exposure.inputs import Exposure, ExposureSettings
from sunproof_plugins.materials.exposure.plots import exposure_plots
from sunproof_plugins.materials.exposure.reduction import exposure_of

__all__ = ["Exposure", "ExposureFacts", "ExposureSettings", "exposure_of", "exposure_plots"]
