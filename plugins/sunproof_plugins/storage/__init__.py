"""Thermal storage devices: sensible and latent, for liquid or air."""

from pathlib import Path

from sunproof.hooks import hookimpl
from sunproof_plugins import bundled


@hookimpl
def sunproof_device_classes() -> dict[str, str]:
    return {"liquid-storage": f"{__name__}.device:LIQUID", "air-storage": f"{__name__}.device:AIR"}


@hookimpl
def sunproof_methods() -> dict[str, str]:
    return {
        "storage-step": f"{__name__}.step:StepResponse",
        "storage-heat-loss": f"{__name__}.heat_loss:StoreLoss",
        "storage-stagnant-loss": f"{__name__}.stagnant:StagnantLoss",
        "storage-matrix": f"{__name__}.matrix:Matrix",
        "storage-flow-model": f"{__name__}.flow_model:FlowModel",
        "latent-cycling": f"{__name__}.cycling:Cycling",
        "storage-standing-loss": f"{__name__}.standing_loss:StandingLoss",
    }


@hookimpl
def sunproof_rulesets() -> list[Path]:
    return [bundled("rulesets", "storage")]


@hookimpl
def sunproof_specimens() -> list[Path]:
    return [bundled("specimens", "storage")]
