"""Write the simulated collector specimens. Run it from the root of the repository."""

from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import pvlib
import yaml
from CoolProp.CoolProp import PropsSI

DOSSIER = """
format: 1
title: null
data: simulated
rulesets: [nbs-tn899-collector]
device:
  class: liquid-collector
  manufacturer: Simulated
  model: FP-200
  aperture_area: 1.79 m2
  gross_area: 1.96 m2
  absorber_area: 1.75 m2
  construction: {dimensions: 2 m by 0.98 m, cover: 4 mm glass, absorber: Black chrome on copper,
    air_space: 25 mm, insulation: 50 mm mineral wool}
  mass: 38 kg
  fluid_volume: 1.4 l
  minimum_temperature: 5 degC
  maximum_temperature: 120 degC
  minimum_flow: 0.01 kg/s
  maximum_flow: 0.1 kg/s
  maximum_pressure: 600 kPa
site: {latitude: 39.13 deg, longitude: -77.22 deg, elevation: 130 m, timezone: UTC-05:00}
instruments:
  pyranometer: {class: first-class, calibrated: 2026-02-02, accuracy: 2 %, time_constant: 1 s,
    temperature_response: 0.5 %, spectral_response: 1 %, nonlinearity: 0.5 %,
    tilt_response: 0.2 %, cosine_response: 0.7 %}
  temperature: {accuracy: 0.2 K, precision: 0.05 K, scale_division: 0.01 K}
  temperature_difference: {type: thermopile, accuracy: 0.05 K, precision: 0.02 K,
    scale_division: 0.01 K, junctions: 6, wire_diameter: 0.25 mm}
  flow_meter: {accuracy: 0.5 %}
  pressure_drop: {accuracy: 2 Pa}
  clock: {accuracy: 0.01 %}
  balance: {accuracy: 0.1 %}
  anemometer: {accuracy: 0.3 m/s}
tests:
  efficiency: {method: collector-efficiency, fluid: water, tilt: 28 deg, azimuth: 180 deg,
    ground_reflectance: 0.15, connection_heat_loss: 0.02 K, outlet_height: 0.94 m,
    observer: Test engineer, apparatus: Closed loop, mounting: Open rack}
"""
ATTESTED = """single-inlet-outlet representative-mounting no-shading ambient-sensor-shelter
pyranometer-mounting cover-cleaned pyranometer-dry"""


def day(number: int, air: bool, faulty: bool) -> pd.DataFrame:
    """Return one clear day's log, for a collector that follows a known curve."""
    random = np.random.default_rng(number)
    time = pd.date_range(f"2026-04-{20 + number} 10:45-05:00", periods=376, freq="20s")
    sun = pvlib.solarposition.spa_python(time, 39.13, -77.22)
    sky = pvlib.clearsky.simplified_solis(sun.apparent_elevation)
    plane = pvlib.irradiance.get_total_irradiance(
        28, 180, sun.zenith, sun.azimuth, sky.dni, sky.ghi, sky.dhi, albedo=0.15
    )

    def noisy(value: Any, spread: float) -> Any:
        return value + random.normal(0, spread, len(time))

    irradiance = plane.poa_global.to_numpy().copy()
    ambient = noisy(14 + number + np.linspace(0, 1.5, len(time)), 0.05)
    inlet, flow = noisy(22.0 + 20 * number, 0.03), noisy(0.0215 if air else 0.0358, 3e-5)
    if faulty and number == 1:
        irradiance[110:120] *= 0.6
    if faulty and number == 2:
        flow[250:256] *= 0.97
    rise = np.zeros(len(time))
    for _ in range(20):
        x = (inlet + rise / 2 - ambient) / irradiance
        heat = (
            1013
            if air
            else PropsSI("C", "T", (inlet + rise / 2).mean() + 273.15, "P", 2e5, "Water")
        )
        rise = ((0.62 if air else 0.8) - 4.1 * x - 9 * x * x) * irradiance * 1.79 / (flow * heat)
    columns = {
        "irradiance [W/m2]": noisy(irradiance, 1.5).round(1),
        "diffuse_irradiance [W/m2]": noisy(plane.poa_diffuse.to_numpy(), 0.8).round(1),
        "ambient_temperature [degC]": ambient.round(2),
        "inlet_temperature [degC]": inlet.round(2),
        "outlet_temperature [degC]": noisy(inlet + rise, 0.02).round(2),
        "temperature_rise [K]": noisy(rise, 0.01).round(3),
        "mass_flow [kg/s]": flow.round(6),
        "wind_speed [m/s]": noisy(2.4, 0.4).round(2),
        "pressure_drop [Pa]": noisy(60 if air else 850, 1).round(1),
        f"{'barometric' if air else 'inlet'}_pressure [kPa]": noisy(
            99.8 if air else 200, 0.03
        ).round(2),
    }
    return pd.DataFrame(columns, index=time.tz_localize(None).rename("time"))


def write(name: str, title: str, *, air: bool = False, faulty: bool = False) -> None:
    """Write one specimen. Only the faulty one declares its periods."""
    folder = Path("specimens/collector") / name
    folder.mkdir(parents=True, exist_ok=True)
    log = pd.concat([day(number, air, faulty) for number in range(4)])
    log.to_csv(folder / "log.csv")
    dossier = yaml.safe_load(DOSSIER) | {"title": title}
    test = dossier["tests"]["efficiency"]
    channels: dict[str, Any] = {column.split()[0]: column for column in log.columns}
    test["log"] = {"files": "log.csv", "time": "time", "channels": channels}
    dossier["attestations"] = {rule: {"holds": True} for rule in ATTESTED.split()}
    if air:
        dossier["device"] |= {"class": "air-collector", "model": "AH-200"}
        del dossier["device"]["fluid_volume"]
        test |= {"fluid": "air", "duct_uniformity": "0.3 K", "air_leakage": "0.4 %"}
        channels["humidity_ratio"] = {"value": 0.008}
        dossier["attestations"]["air-flow-element"] = {"holds": True}
    if faulty:
        dossier["instruments"]["pyranometer"]["calibrated"] = "2025-08-11"
        del dossier["instruments"]["anemometer"]
        test["periods"] = [
            {"start": f"2026-04-{date} {start}", "duration": "15 min"}
            for date in range(20, 24)
            for start in ("11:25", "11:45", "12:12", "12:32")
        ][:-1]
    (folder / "dossier.yaml").write_text(yaml.safe_dump(dossier, sort_keys=False), "utf-8")


if __name__ == "__main__":
    write("flat-plate", "A flat plate, tested in full")
    write("flat-plate-faulty", "A flat plate, tested with faults", faulty=True)
    write("air-heater", "A glazed air heater", air=True)
