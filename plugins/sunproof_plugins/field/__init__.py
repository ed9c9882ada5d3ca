"""Collector fields in operation."""

from pathlib import Path

from sunproof.hooks import hookimpl
from sunproof_plugins import bundled


@hookimpl
def sunproof_device_classes() -> dict[str, str]:
    return {"collector-field": f"{__name__}.device:FIELD"}


@hookimpl
def sunproof_methods() -> dict[str, str]:
    return {
        "field-power-check": f"{__name__}.power_check:PowerCheck",
    }


@hookimpl
def sunproof_rulesets() -> list[Path]:
    return [bundled("rulesets", "field")]


@hookimpl
def sunproof_specimens() -> list[Path]:
    return [bundled("specimens", "field")]
