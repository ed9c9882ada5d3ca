"""Advice on whether a collector's data look as measurements should."""

from pathlib import Path

from sunproof.hooks import hookimpl
from sunproof_plugins import bundled


@hookimpl
def sunproof_methods() -> dict[str, str]:
    """Return the method that looks through the data."""
    return {"data-integrity": f"{__name__}.survey:DataIntegrity"}


@hookimpl
def sunproof_rulesets() -> list[Path]:
    """Return the folder of rulesets."""
    return [bundled("rulesets", "integrity")]
