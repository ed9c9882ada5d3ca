"""A toolkit for plugins: sun, fluids, rigs, fitting, uncertainty. Each is imported on first use."""

from importlib import import_module
from typing import TYPE_CHECKING

__all__ = [
    "APPEARANCES",
    "COVERAGE",
    "HEADINGS",
    "INCIDENCE_NEEDS",
    "STREAM",
    "STREAM_NEEDS",
    "Air",
    "Apparatus",
    "Budget",
    "Calculation",
    "ClearDay",
    "Difference",
    "ErrorSource",
    "Fit",
    "Fluid",
    "FluidEntry",
    "Incidence",
    "Instruments",
    "Meter",
    "Modifier",
    "ModifierEntry",
    "Mount",
    "Pose",
    "Pressure",
    "Ranges",
    "RigCheckFacts",
    "Rise",
    "SecantModifier",
    "Seconds",
    "Share",
    "SkyLight",
    "SkyView",
    "Stream",
    "Sun",
    "SunCheckFacts",
    "SunCheckSettings",
    "SunChecks",
    "TableModifier",
    "TangentModifier",
    "Tracking",
    "TubeAxis",
    "TwoPlaneModifier",
    "channel_biases",
    "check_irradiation",
    "check_rig",
    "check_sun",
    "declared_accuracy",
    "humidity_ratio",
    "least_squares",
    "propagate",
    "read_stream",
    "simulate",
]

if TYPE_CHECKING:
    from sunproof.physics.air import Air, humidity_ratio
    from sunproof.physics.fitting import Fit, least_squares
    from sunproof.physics.fluid_entry import FluidEntry
    from sunproof.physics.fluids import Fluid
    from sunproof.physics.glossary import APPEARANCES, HEADINGS
    from sunproof.physics.incidence import Incidence, TubeAxis
    from sunproof.physics.irradiance import SkyLight, SkyView
    from sunproof.physics.modifier_entry import ModifierEntry
    from sunproof.physics.modifiers import (
        Modifier,
        SecantModifier,
        TableModifier,
        TangentModifier,
        TwoPlaneModifier,
    )
    from sunproof.physics.mounts import Mount, Pose
    from sunproof.physics.needs import INCIDENCE_NEEDS, STREAM_NEEDS
    from sunproof.physics.rig.accuracy import channel_biases, declared_accuracy
    from sunproof.physics.rig.consistency import RigCheckFacts, check_rig
    from sunproof.physics.rig.instruments import (
        Difference,
        Instruments,
        Meter,
        Pressure,
        Seconds,
        Share,
    )
    from sunproof.physics.rig.ranges import Ranges
    from sunproof.physics.rig.rise import Rise
    from sunproof.physics.rig.stream import STREAM, Apparatus, Stream, read_stream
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
    _NAMES = {
        "air": "Air humidity_ratio",
        "fitting": "Fit least_squares",
        "fluid_entry": "FluidEntry",
        "fluids": "Fluid",
        "glossary": "APPEARANCES HEADINGS",
        "incidence": "Incidence TubeAxis",
        "irradiance": "SkyLight SkyView",
        "modifier_entry": "ModifierEntry",
        "modifiers": "Modifier SecantModifier TableModifier TangentModifier TwoPlaneModifier",
        "mounts": "Mount Pose",
        "needs": "INCIDENCE_NEEDS STREAM_NEEDS",
        "rig.accuracy": "channel_biases declared_accuracy",
        "rig.consistency": "RigCheckFacts check_rig",
        "rig.instruments": "Difference Instruments Meter Pressure Seconds Share",
        "rig.ranges": "Ranges",
        "rig.rise": "Rise",
        "rig.stream": "STREAM Apparatus Stream read_stream",
        "sky": "ClearDay",
        "sun": "Sun Tracking",
        "sun_check": "SunCheckFacts SunChecks check_irradiation check_sun",
        "sun_limits": "SunCheckSettings",
        "uncertainty": "COVERAGE Budget Calculation ErrorSource propagate simulate",
    }
    _HOMES = {name: module for module, names in _NAMES.items() for name in names.split()}

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module '{__name__}' has no attribute '{name}'")
        return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)
