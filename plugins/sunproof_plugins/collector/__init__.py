"""Liquid and air collectors."""

from pathlib import Path

from sunproof.hooks import hookimpl
from sunproof_plugins import bundled


@hookimpl
def sunproof_device_classes() -> dict[str, str]:
    """Return the collectors."""
    return {f"{kind}-collector": f"{__name__}.inputs:{kind.upper()}" for kind in ("liquid", "air")}


@hookimpl
def sunproof_methods() -> dict[str, str]:
    """Return the test methods."""
    return {"collector-efficiency": f"{__name__}.efficiency:CollectorEfficiency"}


@hookimpl
def sunproof_rulesets() -> list[Path]:
    """Return the folder of rulesets."""
    return [bundled("rulesets", "collector")]


@hookimpl
def sunproof_specimens() -> list[Path]:
    """Return the folder of specimens."""
    return [bundled("specimens", "collector")]
