"""Registers the plugin. Every command imports this module, so it imports nothing heavy."""

from pathlib import Path

from sunproof.hooks import hookimpl

SUNPROOF_API = 1


@hookimpl
def sunproof_device_classes() -> dict[str, str]:
    return {"acme-pumps-pump": f"{__name__}.pump:PUMP"}


@hookimpl
def sunproof_methods() -> dict[str, str]:
    return {"acme-pumps-power": f"{__name__}.pump:Power"}


@hookimpl
def sunproof_rulesets() -> list[Path]:
    return [Path(__file__).with_name("rulesets")]


@hookimpl
def sunproof_specimens() -> list[Path]:
    return [Path(__file__).with_name("specimens")]
