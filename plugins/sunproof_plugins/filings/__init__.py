"""What manufacturers file: a collector's data sheet and annual output, and the EU's fiches."""

from pathlib import Path

from sunproof.hooks import hookimpl
from sunproof_plugins import bundled


@hookimpl
def sunproof_device_classes() -> dict[str, str]:
    """Return the devices that are filed as a whole, and tested in parts."""
    return {
        "solar-device": f"{__name__}.label.device:SOLAR_DEVICE",
        "heater-package": f"{__name__}.label.device:HEATER_PACKAGE",
    }


@hookimpl
def sunproof_methods() -> dict[str, str]:
    """Return the calculations."""
    methods = {
        "collector-annual-output": "annual.method:AnnualOutput",
        "collector-printed-figures": "sheet.printed:PrintedFigures",
        "collector-sheet-figures": "sheet.figures:SheetFigures",
        "solar-device-fiche": "label.fiche:SolarDeviceFiche",
        "water-heater-package": "label.water_package:WaterHeaterPackage",
        "space-heater-package": "label.space_package:SpaceHeaterPackage",
    }
    return {name: f"{__name__}.{home}" for name, home in methods.items()}


@hookimpl
def sunproof_table_readers() -> dict[str, str]:
    """Return the formats of weather years."""
    return {name: f"{__name__}.annual.weather_files:{name.upper()}" for name in ("tmy3", "epw")}


@hookimpl
def sunproof_report_formats() -> dict[str, str]:
    """Return the one-page data sheet."""
    return {
        "data-sheet": f"{__name__}.sheet.page:HTML",
        "data-sheet-pdf": f"{__name__}.sheet.page:PDF",
    }


@hookimpl
def sunproof_rulesets() -> list[Path]:
    """Return the folder of rulesets."""
    return [bundled("rulesets", "filings")]


@hookimpl
def sunproof_specimens() -> list[Path]:
    """Return the folder of specimens."""
    return [bundled("specimens", "filings")]
