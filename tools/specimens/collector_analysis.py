"""Write the specimens of a collector's factors, a calorimeter and a preheater.

Run it from the project's root.
"""

from pathlib import Path

import numpy as np
import pandas as pd
import pvlib
from CoolProp.CoolProp import PropsSI

ROOT = Path("specimens/collector")
APERTURE = 1.79  # m²
DEVICE = """\
device: {class: liquid-collector, model: FP-200, aperture_area: 1.79 m2, gross_area: 1.96 m2}
site: {latitude: 39.13 deg, longitude: -77.22 deg, timezone: UTC-05:00}
"""

FACTORS = f"""\
format: 1
title: A flat plate's line, separated into its factors
data: simulated
rulesets: [nbs-tn899-factors]
{DEVICE}tests:
  efficiency:
    method: collector-efficiency
    fluid: water
    tracking: two-axis
    points:
      files: points.csv
      time: Start
      duration: 15 min
      channels:
        irradiance: {{column: G (W/m2), minimum: G min (W/m2), maximum: G max (W/m2)}}
        inlet_temperature: {{column: Tin (degC), minimum: Tin min (degC), maximum: Tin max (degC)}}
        mass_flow: {{column: m (kg/s), minimum: m min (kg/s), maximum: m max (kg/s)}}
        ambient_temperature: Ta (degC)
        temperature_rise: dT (K)
  factors:
    method: collector-factors
    transmittance_absorptance: 0.86
    flows: [0.02 kg/s, 0.07 kg/s]
"""

CALORIMETER = f"""\
format: 1
title: A flat plate warms 80 kg of water through the hours about noon
data: simulated
rulesets: [nbs-tn899-calorimetric]
{DEVICE}tests:
  run:
    method: collector-calorimetric
    fluid: water
    mass: 80 kg
    solid_capacity: 21 kJ/K
    loss_coefficient: 1.6 W/K
    pump_heat: 14 W
    tilt: 30 deg
    azimuth: 180 deg
    log:
      files: run.csv
      time: Time
      channels:
        irradiance: G (W/m2)
        ambient_temperature: Ta (degC)
        calorimeter_temperature: {{columns: [Top (degC), Bottom (degC)]}}
"""

PREHEATER = """\
format: 1
title: Bare plates preheat the ventilation of a school in Cleveland
data: simulated
credit: The worked example of DOE/R5/10143-T1
rulesets: [doe-ventilation-preheater]
device: {class: air-collector, aperture_area: 4800 ft2}
tests:
  school:
    method: ventilation-preheater
    ventilation: 10000 cfm
    daily_running: 10 h
    days_per_month: 21
    design_irradiation: 747 Btu/ft2
    efficiency: 60 %
    fuel_heat: 90000 Btu
    fuel_price: 1.00
    months:
      files: months.csv
      channels: {month: Month, ambient_temperature: Air by day (degF)}
"""
CLEVELAND = {"Oct": 63, "Nov": 48, "Dec": 36, "Jan": 33, "Feb": 35, "Mar": 44, "Apr": 58, "May": 68}


def specific_heat(temperature):
    return PropsSI("C", "T", temperature + 273.15, "P", 2e5, "Water")


def factor_points(random):
    """Return points of a plate with (τα) = 0.86, U_L = 4.6 W/(m² K) and F′ = 0.94.

    The fluid is followed along the plate, so that no heat removal factor enters.
    """
    rows = [
        "Start,G (W/m2),G min (W/m2),G max (W/m2),Tin (degC),Tin min (degC),Tin max (degC),"
        "m (kg/s),m min (kg/s),m max (kg/s),Ta (degC),dT (K)"
    ]
    for day, inlet in enumerate((28.0, 48.0, 68.0, 88.0), 11):
        for clock in ("11:10", "11:35", "12:20", "12:45"):
            sun, air, flow = random.normal((950, 19, 0.0358), (20, 1.5, 5e-5))
            fluid = inlet
            for _ in range(200):
                heat = 0.94 * (0.86 * sun - 4.6 * (fluid - air)) * APERTURE / 200
                fluid += heat / (flow * specific_heat(inlet + 4))
            rows.append(
                f"2026-05-{day} {clock},{sun:.0f},{sun - 8:.0f},{sun + 8:.0f},"
                f"{inlet:.1f},{inlet - 0.1:.1f},{inlet + 0.1:.1f},"
                f"{flow:.5f},{flow * 0.997:.5f},{flow * 1.003:.5f},"
                f"{air:.1f},{fluid - inlet + random.normal(0, 0.02):.3f}"
            )
    return rows


def calorimeter_log(random):
    """Return the log of a calorimeter that a collector with η = 0.78 − 4.4 x warms."""
    times = pd.date_range("2026-05-04 09:30", "2026-05-04 14:30", freq="min", tz="Etc/GMT+5")
    sun = pvlib.solarposition.get_solarposition(times, 39.13, -77.22)
    facing = pvlib.irradiance.aoi_projection(30, 180, sun.zenith, sun.azimuth).to_numpy()
    irradiance = 880 * facing + 95
    ambient = 17 + 4 * np.linspace(0, 1, len(times))
    rows = ["Time,G (W/m2),Ta (degC),Top (degC),Bottom (degC)"]
    water = 22.0
    for time, light, air in zip(times, irradiance, ambient, strict=True):
        top, bottom = water + random.normal((0.1, -0.1), 0.01)
        logged_light, logged_air = random.normal((light, air), (2, 0.1))
        rows.append(
            f"{time:%Y-%m-%d %H:%M},{logged_light:.0f},{logged_air:.1f},{top:.2f},{bottom:.2f}"
        )
        power = APERTURE * (0.78 * light - 4.4 * (water - air)) - 1.6 * (water - air) + 14
        water += 60 * power / (80 * specific_heat(water) + 21_000)
    return rows


def write(name, manifest, **tables):
    (ROOT / name).mkdir(parents=True, exist_ok=True)
    (ROOT / name / "dossier.yaml").write_text(manifest, encoding="utf-8")
    for table, rows in tables.items():
        (ROOT / name / f"{table}.csv").write_text("\n".join([*rows, ""]))


if __name__ == "__main__":
    generator = np.random.default_rng(899)
    write("flat-plate-factors", FACTORS, points=factor_points(generator))
    write("calorimeter", CALORIMETER, run=calorimeter_log(generator))
    months = [f"{month},{temperature}" for month, temperature in CLEVELAND.items()]
    write("school-preheater", PREHEATER, months=["Month,Air by day (degF)", *months])
