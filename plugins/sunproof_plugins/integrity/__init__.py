"""Advice on whether a collector's data look as measurements should."""

from pathlib import Path

from sunproof.hooks import hookimpl
from sunproof_plugins import bundled


@hookimpl
def sunproof_methods() -> dict[str, str]:
    return {"data-integrity": f"{__name__}.survey:DataIntegrity"}


@hookimpl
def sunproof_rulesets() -> list[Path]:
    return [bundled("rulesets", "integrity")]
