from pathlib import Path

from sunproof.hooks import hookimpl

SUNPROOF_API = 2


@hookimpl
def sunproof_device_classes() -> dict[str, str]:
    return {"solar-cooker": f"{__name__}.cooker:COOKER"}


@hookimpl
def sunproof_methods() -> dict[str, str]:
    return {"cooking-power": f"{__name__}.cooker:CookingPower"}


@hookimpl
def sunproof_rulesets() -> list[Path]:
    return [Path(__file__).with_name("rulesets")]


@hookimpl
def sunproof_specimens() -> list[Path]:
    return [Path(__file__).with_name("specimens")]
