"""Write the simulated all-day tests: `python tools/specimens/integral_storage.py`.

The tank is one mixed node under pvlib's clear sky, stepped by the minute. It shares no code with
Sunproof. Its optical efficiency is 0.55 and its loss coefficient 4 W/(m2 K).
"""

from pathlib import Path

import numpy as np
import pandas as pd
import pvlib
import yaml

FOLDER = Path(__file__).parents[2] / "specimens" / "isc" / "integral-heater"
PLACE = pvlib.location.Location(38, 0)
AREA, CAPACITY, OPTICAL, LOSS = 1.6, 560e3, 0.55, 4.0  # m2, J/K, 1, W/(m2 K)
MAINS, DRAWN_MASS = 14.0, 62.0  # degC, kg
PROBE_OFFSETS = np.array([-0.4, -0.25, -0.05, 0.2, 0.5])  # shares of the layering, from the bottom

# The date, the type, the tank's first and the air's mean temperature, and the share of clear sky.
DAYS = (
    ("2026-04-13", "I", 14, 16, 1.0),
    ("2026-04-14", "II", 15, 20, 0.95),
    ("2026-04-15", "III", 16, 24, 0.8),
    ("2026-04-16", "I", 42, 10, 0.9),
    ("2026-04-17", "I", 35, 14, 0.6),
    ("2026-04-20", "II", 30, 12, 0.85),
)


def weather(date, air, clearness):
    time = pd.date_range(f"{date} 08:00", f"{date} 16:00", freq="min", tz="UTC")
    sun = PLACE.get_solarposition(time)
    sky = PLACE.get_clearsky(time, "simplified_solis") * clearness
    plane = pvlib.irradiance.get_total_irradiance(
        40, 180, sun.zenith, sun.azimuth, sky.dni, sky.ghi, sky.dhi
    )
    ambient = air + 3 * np.sin((time.hour + time.minute / 60 - 10) / 12 * np.pi).to_numpy()
    return pd.DataFrame({"total": plane.poa_global, "beam": sky.dni, "air": ambient}, index=time)


def day(date, kind, tank, air, clearness):
    """Write one day's log, and return its section of the manifest."""
    minutes = weather(date, air, clearness)
    section = {"method": "isc-day", "tilt": "40 deg", "azimuth": "180 deg"}
    if kind == "III":
        section["circulation"] = "10 cm3/s"
    temperatures = []
    for time, minute in minutes.iterrows():
        temperatures.append(tank)
        if kind == "II" and (time.hour, time.minute) == (12, 0):
            draw = {
                "time": f"{date} 12:00",
                "mass": f"{DRAWN_MASS:g} kg",
                "temperature": f"{tank:.1f} degC",
                "mains_temperature": f"{MAINS:g} degC",
            }
            section["draws"] = [draw]
            tank -= DRAWN_MASS * 4180 / CAPACITY * (tank - MAINS)
        tank += 60 * AREA * (OPTICAL * minute.total - LOSS * (tank - minute.air)) / CAPACITY

    noise = np.random.default_rng(int(date[-2:])).normal(size=(8, len(minutes)))
    layering = np.linspace(0, 1 if kind == "III" else 12, len(minutes))
    probes = {
        f"T{n + 1} [degC]": (temperatures + offset * layering + 0.03 * noise[n]).round(2)
        for n, offset in enumerate(PROBE_OFFSETS)
    }
    others = {
        "irradiance [W/m2]": minutes.total.round().astype(int),
        "direct_normal_irradiance [W/m2]": minutes.beam.round().astype(int),
        "ambient_temperature [degC]": (minutes.air + 0.1 * noise[5]).round(1),
        "sky_temperature [degC]": (minutes.air - 11 + 0.2 * noise[6]).round(1),
        "wind_speed [m/s]": (2.5 + 0.4 * noise[7]).round(1),
    }
    log = pd.DataFrame(probes | others, index=minutes.index).iloc[::5].tz_localize(None)
    log.to_csv(FOLDER / f"{date}.csv", index_label="time")
    channels = {"tank_temperatures": {"columns": list(probes)}}
    channels |= {heading.split()[0]: heading for heading in others}
    last = log[list(probes)].iloc[-1]
    section["final_probes"] = [f"{reading} degC" for reading in last]
    section["mixed_temperature"] = f"{last.mean() - 0.01 * layering[-1]:.2f} degC"
    return section | {"log": {"files": f"{date}.csv", "time": "time", "channels": channels}}


def main():
    FOLDER.mkdir(parents=True, exist_ok=True)
    manifest = {
        "format": 1,
        "title": "An integral storage collector through six all-day tests",
        "data": "simulated",
        "rulesets": ["vpi-isc-1983"],
        "device": {
            "class": "integral-storage-collector",
            "aperture_area": f"{AREA} m2",
            "volume": "130 l",
            "heat_capacity": f"{CAPACITY / 1000:g} kJ/K",
        },
        "site": {"latitude": "38 deg", "longitude": "0 deg", "timezone": "UTC"},
        "instruments": {
            "pyranometer": {"accuracy": "2 %"},
            "temperature": {"accuracy": "0.3 K", "precision": "0.1 K"},
            "balance": {"accuracy": "0.2 %"},
        },
        "attestations": {"uniform-start": {"holds": True}},
        "tests": {f"day-{entry[0]}": day(*entry) for entry in DAYS},
    }
    (FOLDER / "dossier.yaml").write_text(yaml.safe_dump(manifest, sort_keys=False))


if __name__ == "__main__":
    main()
