"""The durability of whole collectors."""

from collections.abc import Iterable, Mapping
from pathlib import Path

from sunproof.hooks import hookimpl
from sunproof_plugins import bundled


@hookimpl
def sunproof_methods() -> Mapping[str, object]:
    return {
        "collector-exposure": f"{__name__}.exposure:CollectorExposure",
        "collector-stress": f"{__name__}.stress:CollectorStress",
        "collector-degradation": f"{__name__}.degradation:CollectorDegradation",
        "durability-sequence": f"{__name__}.sequence:DurabilitySequence",
    }


@hookimpl
def sunproof_rulesets() -> Iterable[Path]:
    return [bundled("rulesets", "durability")]


@hookimpl
def sunproof_specimens() -> Iterable[Path]:
    return [bundled("specimens", "durability")]
