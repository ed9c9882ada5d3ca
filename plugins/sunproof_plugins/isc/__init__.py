"""Integral storage collectors, and the outdoor tests of whole systems that suit them."""

from pathlib import Path

from sunproof.hooks import hookimpl
from sunproof_plugins import bundled


@hookimpl
def sunproof_device_classes() -> dict[str, str]:
    return {"integral-storage-collector": f"{__name__}.device:ISC"}


@hookimpl
def sunproof_methods() -> dict[str, str]:
    return {
        "isc-day": f"{__name__}.day:IscDay",
        "isc-model": f"{__name__}.fit:IscModel",
        "isc-design-model": f"{__name__}.design.method:IscDesignModel",
        "system-daily-output": f"{__name__}.daily_output:DailyOutput",
        "system-night-loss": f"{__name__}.night_loss:NightLoss",
    }


@hookimpl
def sunproof_rulesets() -> list[Path]:
    return [bundled("rulesets", "isc")]


@hookimpl
def sunproof_specimens() -> list[Path]:
    return [bundled("specimens", "isc")]
