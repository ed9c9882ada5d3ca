"""A payback check for a solar air heater, after the economic analysis in DOE/R5/10143-T1."""

from pathlib import Path

from sunproof.hooks import hookimpl

SUNPROOF_API = 1


@hookimpl
def sunproof_device_classes() -> dict[str, str]:
    return {"solar-air-heater": f"{__name__}.payback:AIR_HEATER"}


@hookimpl
def sunproof_methods() -> dict[str, str]:
    return {"payback": f"{__name__}.payback:Payback"}


@hookimpl
def sunproof_rulesets() -> list[Path]:
    return [Path(__file__).with_name("rulesets")]


@hookimpl
def sunproof_specimens() -> list[Path]:
    return [Path(__file__).with_name("specimens")]
