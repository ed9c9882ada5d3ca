"""Solar water heaters, tested as whole systems."""

from pathlib import Path

from sunproof.hooks import hookimpl
from sunproof_plugins import bundled


@hookimpl
def sunproof_device_classes() -> dict[str, str]:
    return {"water-heater": f"{__name__}.device:WATER_HEATER"}


@hookimpl
def sunproof_methods() -> dict[str, str]:
    return {
        "water-heater-days": f"{__name__}.days:RepeatedDays",
        "water-heater-draw-down": f"{__name__}.draw_down:DrawDown",
    }


@hookimpl
def sunproof_rulesets() -> list[Path]:
    return [bundled("rulesets", "water_heater")]


@hookimpl
def sunproof_specimens() -> list[Path]:
    return [bundled("specimens", "water_heater")]
