"""A toolkit for plugins: the sun, fluids and fitting. Each part is imported on first use."""

from importlib import import_module
from typing import TYPE_CHECKING

__all__ = [
    "HEADINGS",
    "Air",
    "ClearDay",
    "Fit",
    "Fluid",
    "FluidEntry",
    "Sun",
    "Tracking",
    "humidity_ratio",
    "least_squares",
]

if TYPE_CHECKING:
    from sunproof.physics.fitting import Fit, least_squares
    from sunproof.physics.fluid_entry import FluidEntry
    from sunproof.physics.fluids import Air, Fluid, humidity_ratio
    from sunproof.physics.glossary import HEADINGS
    from sunproof.physics.sky import ClearDay
    from sunproof.physics.sun import Sun, Tracking
else:

    def __getattr__(name: str) -> object:
        for part in (
            ("glossary", "fitting", "sun", "fluids", "fluid_entry", "sky")
            if name in __all__
            else ()
        ):
            if found := getattr(import_module(f"{__name__}.{part}"), name, None):
                return found
        raise AttributeError(f"module '{__name__}' has no attribute '{name}'")
