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
    "Sun",
    "Tracking",
    "humidity_ratio",
    "least_squares",
    "propagate",
    "simulate",
]

if TYPE_CHECKING:
    from sunproof.physics.fitting import Fit, least_squares
    from sunproof.physics.fluid_entry import FluidEntry
    from sunproof.physics.fluids import Air, Fluid, humidity_ratio
    from sunproof.physics.glossary import HEADINGS
    from sunproof.physics.sky import ClearDay
    from sunproof.physics.sun import Sun, Tracking
    from sunproof.physics.uncertainty import (
        COVERAGE,
        Budget,
        Calculation,
        ErrorSource,
        propagate,
        simulate,
    )
else:
    _PARTS = ("glossary", "fitting", "sun", "fluids", "fluid_entry", "sky", "uncertainty")

    def __getattr__(name: str) -> object:
        for part in _PARTS if name in __all__ else ():
            if found := getattr(import_module(f"{__name__}.{part}"), name, None):
                return found
        raise AttributeError(f"module '{__name__}' has no attribute '{name}'")
