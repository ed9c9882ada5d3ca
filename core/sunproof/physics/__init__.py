"""A toolkit for plugins: sun, fluids, fitting, uncertainty. Each is imported on first use."""

from importlib import import_module
from typing import TYPE_CHECKING

__all__ = [
    "COVERAGE",
    "HEADINGS",
    "Air",
    "Budget",
    "Calculation",
    "ClearDay",
    "ErrorSource",
    "Fit",
    "Fluid",
    "FluidEntry",
    "Incidence",
    "Modifier",
    "ModifierEntry",
    "Mount",
    "Pose",
    "SecantModifier",
    "Sky",
    "SkyView",
    "Sun",
    "SunCheckFacts",
    "SunCheckSettings",
    "SunChecks",
    "TableModifier",
    "TangentModifier",
    "Tracking",
    "TubeAxis",
    "TwoPlaneModifier",
    "check_irradiation",
    "check_sun",
    "humidity_ratio",
    "least_squares",
    "propagate",
    "simulate",
]

if TYPE_CHECKING:
    from sunproof.physics.air import Air, humidity_ratio
    from sunproof.physics.fitting import Fit, least_squares
    from sunproof.physics.fluid_entry import FluidEntry
    from sunproof.physics.fluids import Fluid
    from sunproof.physics.glossary import HEADINGS
    from sunproof.physics.incidence import Incidence, TubeAxis
    from sunproof.physics.irradiance import Sky, SkyView
    from sunproof.physics.modifier_entry import ModifierEntry
    from sunproof.physics.modifiers import (
        Modifier,
        SecantModifier,
        TableModifier,
        TangentModifier,
        TwoPlaneModifier,
    )
    from sunproof.physics.mounts import Mount, Pose
    from sunproof.physics.sky import ClearDay
    from sunproof.physics.sun import Sun, Tracking
    from sunproof.physics.sun_check import SunCheckFacts, SunChecks, check_irradiation, check_sun
    from sunproof.physics.sun_limits import SunCheckSettings
    from sunproof.physics.uncertainty import (
        COVERAGE,
        Budget,
        Calculation,
        ErrorSource,
        propagate,
        simulate,
    )
else:
    # The quickest to import come first.
    _MODULES = (
        "glossary",
        "fitting",
        "incidence",
        "modifiers",
        "modifier_entry",
        "sun",
        "mounts",
        "irradiance",
        "sun_limits",
        "sun_check",
        "fluids",
        "air",
        "fluid_entry",
        "sky",
        "uncertainty",
    )

    def __getattr__(name: str) -> object:
        if name in __all__:
            for module in _MODULES:
                found = getattr(import_module(f"{__name__}.{module}"), name, None)
                if found is not None:
                    return found
        raise AttributeError(f"module '{__name__}' has no attribute '{name}'")
