"""Write the simulated systems and the field: `python tools/specimens/systems.py`."""

from pathlib import Path

import numpy as np
import pandas as pd
import pvlib
import yaml
from CoolProp.CoolProp import PropsSI

SPECIMENS = Path(__file__).parents[2] / "specimens"


def write(place, title, ruleset, tables=(), **sections):
    folder = SPECIMENS / place
    folder.mkdir(parents=True, exist_ok=True)
    for name, table in dict(tables).items():
        table.to_csv(folder / name, index=False)
    manifest = {"format": 1, "title": title, "data": "simulated", "rulesets": [ruleset], **sections}
    (folder / "dossier.yaml").write_text(yaml.safe_dump(manifest, sort_keys=False))


def source(name, table, **keys):
    channels = {heading.split()[0]: heading for heading in table.columns[1:]}
    return {"files": name, "time": "time", **keys, "channels": channels}


def water_heater():
    seconds = np.arange(0, 1500, 10)
    draw = pd.DataFrame(
        {
            "time": pd.Timestamp("2026-03-05 17:00") + pd.to_timedelta(seconds, "s"),
            "outlet_temperature [degC]": (22 + 36 / (1 + np.exp((seconds - 1150) / 90))).round(2),
            "mains_temperature [degC]": 22,
            "mass_flow [kg/s]": 0.2,
        }
    )
    days = [
        {"load": "42 MJ", "auxiliary": f"{q} MJ", "parasitic": "1.4 MJ"} for q in (21.5, 18.1, 17.7)
    ]
    write(
        "water_heater/pumped-water-heater",
        "A pumped water heater under a simulator",
        "ashrae-95-1981",
        {"draw.csv": draw},
        device={
            "class": "water-heater",
            "category": "solar-plus-supplemental",
            "circulation": "pumped",
            "volume": "300 l",
        },
        site={"timezone": "UTC"},
        tests={
            "days": {
                "method": "water-heater-days",
                "source": "simulator",
                "conventional_energy": "48 MJ",
                "days": days,
            },
            "draw-down": {
                "method": "water-heater-draw-down",
                "end_temperature": "35 degC",
                "log": source("draw.csv", draw),
            },
        },
    )


def batch_heater():
    """Its output is 0.85 m2 × H + 0.21 MJ/K × (ambient − mains) − 0.9 MJ, with noise."""
    sun = np.array([8.6, 11.9, 14.8, 17.2, 19.5, 21.4, 23.3, 24.7])
    warmth = np.array([-2, 9, 3, 16, -4, 12, 1, 7])
    days = pd.DataFrame(
        {
            "time": pd.date_range("2026-05-04 06:00", periods=8, freq="2D"),
            "irradiation [MJ/m2]": sun,
            "ambient_temperature [degC]": 14 + warmth,
            "mains_temperature [degC]": 14,
            "output [MJ]": (
                0.85 * sun + 0.21 * warmth - 0.9 + np.random.default_rng(1).normal(0, 0.1, 8)
            ).round(2),
            "draw_volume [l]": 460,
            "draw_flow [l/h]": 600,
        }
    )
    night = {
        "duration": "16 h",
        "initial_temperature": "65 degC",
        "final_temperature": "42 degC",
        "ambient_temperature": "12 degC",
    }
    write(
        "isc/batch-heater",
        "An integral storage collector outdoors for eight days",
        "iso-9459-2-1995",
        {"days.csv": days},
        device={
            "class": "integral-storage-collector",
            "aperture_area": "1.8 m2",
            "volume": "150 l",
            "heat_capacity": "640 kJ/K",
        },
        site={"latitude": "38 deg", "longitude": "23.7 deg", "timezone": "solar"},
        tests={
            "days": {
                "method": "system-daily-output",
                "points": source("days.csv", days, duration="12 h"),
            },
            "night": {"method": "system-night-loss", **night},
        },
    )


def field():
    """It gives 95 % of its datasheet's power, under pvlib's clear sky."""
    time = pd.date_range("2026-06-08", periods=6 * 144, freq="10min", tz="UTC")
    place = pvlib.location.Location(48, 15)
    sun, sky = place.get_solarposition(time), place.get_clearsky(time, "simplified_solis")
    plane = pvlib.irradiance.get_total_irradiance(
        30, 180, sun.zenith, sun.azimuth, sky.dni, sky.ghi, sky.dhi
    ).fillna(0)
    modifier = pvlib.iam.ashrae(pvlib.irradiance.aoi(30, 180, sun.zenith, sun.azimuth), 0.1)
    ambient = 17 + 6 * np.sin((time.hour + time.minute / 60 - 8) / 12 * np.pi).to_numpy()
    gain = 0.76 * (modifier * plane.poa_direct + 0.92 * plane.poa_diffuse)
    power = (0.95 * (gain - 2.3 * (65 - ambient) - 0.008 * (65 - ambient) ** 2)).clip(0)
    power *= 1 + np.random.default_rng(1).normal(0, 0.02, len(time))
    log = pd.DataFrame(
        {
            "time": time.tz_localize(None),
            "beam_irradiance [W/m2]": plane.poa_direct.round(1),
            "diffuse_irradiance [W/m2]": plane.poa_diffuse.round(1),
            "ambient_temperature [degC]": ambient.round(1),
            "wind_speed [m/s]": 2,
            "inlet_temperature [degC]": 50,
            "outlet_temperature [degC]": 80,
            "mass_flow [kg/s]": (
                800 * power / 30 / PropsSI("C", "T", 338.15, "P", 3e5, "Water")
            ).round(4),
        }
    )
    sheet = {
        "eta0_beam": 0.76,
        "diffuse_modifier": 0.92,
        "b0": 0.1,
        "a1": "2.3 W/(m2 K)",
        "a2": "0.008 W/(m2 K2)",
        "a5": "7 kJ/(m2 K)",
    }
    test = {
        "method": "field-power-check",
        "formula": 2,
        "safety_factor": 0.9,
        "fluid": "water",
        "tilt": "30 deg",
        "azimuth": "180 deg",
    }
    write(
        "field/district-field",
        "A field of 800 m2 over six clear days",
        "iso-24194-2022",
        {"field.csv": log},
        device={
            "class": "collector-field",
            "gross_area": "800 m2",
            "collector": sheet,
            "rows": {"spacing": "4.5 m", "slope_length": "2.3 m"},
        },
        site={"latitude": "48 deg", "longitude": "15 deg", "timezone": "UTC"},
        tests={"power": test | {"log": source("field.csv", log)}},
    )


if __name__ == "__main__":
    water_heater()
    batch_heater()
    field()
