"""Liquid and air collectors."""

from pathlib import Path

from sunproof.hooks import hookimpl
from sunproof_plugins import bundled


@hookimpl
def sunproof_device_classes() -> dict[str, str]:
    """Return the collectors."""
    return {f"{kind}-collector": f"{__name__}.device:{kind.upper()}" for kind in ("liquid", "air")}


@hookimpl
def sunproof_methods() -> dict[str, str]:
    """Return the test methods."""
    methods = {
        "collector-efficiency": "efficiency:CollectorEfficiency",
        "collector-time-constant": "time_constant:TimeConstant",
        "incidence-modifier": "modifier:IncidenceModifier",
        "all-day-efficiency": "all_day:AllDayEfficiency",
        "collector-heat-loss": "heat_loss:IndoorLoss",
        "collector-heat-capacity": "heat_capacity:HeatCapacity",
        "collector-pressure-drop": "pressure_drop:PressureDrop",
        "collector-factors": "factors:CollectorFactors",
        "collector-calorimetric": "calorimetric:Calorimetric",
        "ventilation-preheater": "preheater:VentilationPreheater",
        "collector-quasi-dynamic": "iso.quasi_dynamic:QuasiDynamic",
        "collector-stagnation": "iso.stagnation:Stagnation",
        "collector-rating": "iso.measured_rating:MeasuredRating",
        "collector-datasheet": "iso.datasheet:Datasheet",
    }
    return {name: f"{__name__}.{home}" for name, home in methods.items()}


@hookimpl
def sunproof_rulesets() -> list[Path]:
    """Return the folder of rulesets."""
    return [bundled("rulesets", "collector")]


@hookimpl
def sunproof_specimens() -> list[Path]:
    """Return the folder of specimens."""
    return [bundled("specimens", "collector")]
