"""Materials of collectors: their properties, and what exposure does to them."""

from collections.abc import Iterable, Mapping
from pathlib import Path

from sunproof.hooks import hookimpl
from sunproof_plugins import bundled


@hookimpl
def sunproof_device_classes() -> Mapping[str, object]:
    return {
        "rubber-seal": f"{__name__}.devices:RUBBER_SEAL",
        "rubber-hose": f"{__name__}.devices:RUBBER_HOSE",
        "cover": f"{__name__}.devices:COVER",
        "absorber": f"{__name__}.devices:ABSORBER",
        "insulation": f"{__name__}.devices:INSULATION",
        "containment-metal": f"{__name__}.devices:CONTAINMENT_METAL",
        "containment-polymer": f"{__name__}.devices:CONTAINMENT_POLYMER",
    }


@hookimpl
def sunproof_methods() -> Mapping[str, object]:
    return {
        "material-properties": f"{__name__}.properties.method:MaterialProperties",
        "solar-optics": f"{__name__}.optics.method:SolarOptics",
        "corrosion-rate": f"{__name__}.corrosion.method:CorrosionRate",
    }


@hookimpl
def sunproof_rulesets() -> Iterable[Path]:
    return [bundled("rulesets", "materials")]


@hookimpl
def sunproof_specimens() -> Iterable[Path]:
    return [bundled("specimens", "materials")]
