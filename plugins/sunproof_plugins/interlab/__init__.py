"""Comparing laboratories: precision statistics, and the round robin of NBS TN 975."""

from pathlib import Path

from sunproof.hooks import hookimpl
from sunproof_plugins import bundled


@hookimpl
def sunproof_rulesets() -> list[Path]:
    return [bundled("rulesets", "interlab")]


@hookimpl
def sunproof_specimens() -> list[Path]:
    return [bundled("specimens", "interlab")]


@hookimpl
def sunproof_device_classes() -> dict[str, str]:
    return {"interlaboratory-study": f"{__name__}.study:STUDY"}


@hookimpl
def sunproof_methods() -> dict[str, str]:
    return {
        "interlaboratory": f"{__name__}.study:Interlaboratory",
        "flat-plate-model": f"{__name__}.weather:FlatPlateModel",
        "round-robin": f"{__name__}.round_robin:RoundRobin",
        "f-chart": f"{__name__}.solar_fraction:FChart",
    }
