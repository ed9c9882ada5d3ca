"""Write the simulated durability specimens: `python tools/specimens/durability.py`."""

from datetime import date, timedelta
from pathlib import Path

import numpy as np
from CoolProp.CoolProp import PropsSI

SPECIMENS = Path(__file__).parents[2] / "specimens" / "durability"
AREA, FLOW = 1.96, 0.0392  # m2, kg/s

COLLECTOR = """\
device:
  class: liquid-collector
  model: FP-200
  gross_area: 1.96 m2
  maximum_pressure: 600 kPa
"""
SITE = "site: {latitude: 33.45 deg, longitude: -112.07 deg, timezone: UTC-07:00}\n"

EFFICIENCY = """\
  {name}:
    method: collector-efficiency
    fluid: water
    tracking: two-axis
    points:
      files: {name}.csv
      time: Start
      duration: 15 min
      channels: {channels}
"""
CHANNELS = """&channels
        irradiance: {column: G (W/m2), minimum: G min (W/m2), maximum: G max (W/m2)}
        inlet_temperature: {column: Tin (degC), minimum: Tin min (degC), maximum: Tin max (degC)}
        mass_flow: {column: m (kg/s), minimum: m min (kg/s), maximum: m max (kg/s)}
        ambient_temperature: Ta (degC)
        temperature_rise: dT (K)"""

DAILY_LOG = """\
  stagnation:
    method: collector-exposure
    state: {state}
    exposure:
      kind: outdoor
      log: {{files: days.csv, time: Day, channels: {{daily_dose: H (MJ/m2)}}}}
"""

NBS_HEAD = f"""\
format: 1
title: A flat plate through the provisional NBS durability tests
data: simulated
rulesets: [nbsir-78-1305a]
{COLLECTOR}  b0: 0.12
  dry_exposure:
    - {{day: 2026-03-04, irradiation: 22.4 MJ/m2}}
    - {{day: 2026-03-05, irradiation: 23.1 MJ/m2}}
    - {{day: 2026-03-06, irradiation: 21.8 MJ/m2}}
{SITE}attestations:
  thermal-test-method: {{holds: true, by: Test engineer}}
tests:
  pressure:
    method: collector-stress
    kind: static-pressure
    date: 2026-03-02
    duration: 15 min
    pressure: 900 kPa
    final_pressure: 900 kPa
    observed: {{leakage: false}}
"""
NBS_TAIL = """\
  degradation:
    method: collector-degradation
    baseline: baseline
    retests: post-stagnation
  all-day:
    method: all-day-efficiency
    curve: post-stagnation
    hours:
      files: hours.csv
      channels:
        irradiance: G (W/m2)
        incidence_angle: Incidence (deg)
        inlet_temperature: Tin (degC)
        ambient_temperature: Ta (degC)
  spray:
    method: collector-stress
    kind: thermal-shock-spray
    date: 2026-03-24
    observed: {structural_failure: false, leakage: false}
  fill:
    method: collector-stress
    kind: thermal-shock-fill
    date: 2026-04-02
    observed: {structural_failure: false, leakage: false}
  rain:
    method: collector-stress
    kind: rain
    date: 2026-05-11
    mass_before: 38.20 kg
    mass_after: 38.26 kg
    observed: {water_penetration: false}
  freezing:
    method: collector-stress
    kind: thermal-cycling
    date: 2026-05-13
    cycles: 10
    lowest_temperature: -23 degC
    observed: {structural_failure: false}
  snow:
    method: collector-stress
    kind: positive-load
    date: 2026-05-26
    resistances: [5.1 kPa, 4.6 kPa, 5.4 kPa]
    sample_factor: 2.5
  uplift:
    method: collector-stress
    kind: negative-load
    date: 2026-05-27
    resistances: [3.3 kPa, 3.7 kPa, 3.4 kPa]
    sample_factor: 2.5
  snow-and-wind:
    method: collector-stress
    kind: combined-load
    date: 2026-05-28
    resistances: [3.0 kPa, 3.2 kPa, 2.8 kPa]
    sample_factor: 2.5
  mountings:
    method: collector-stress
    kind: longitudinal-load
    date: 2026-05-29
    observed: {damage: false, distortion: false}
  hail:
    method: collector-stress
    kind: hail
    date: 2026-06-01
    impacts:
      - {projectile: ice, diameter: 25 mm, damage: false}
      - {projectile: ice, diameter: 40 mm, damage: false}
      - {projectile: ice, diameter: 50 mm, damage: true}
  fire:
    method: collector-stress
    kind: fire
    date: 2026-06-08
    fire: {intermittent_flame: C, spread_of_flame: C, burning_brand: B, standoff: 2.5 cm}
"""

SERIES_HEAD = f"""\
format: 1
title: A flat plate in dry stagnation for 240 qualifying days
data: simulated
rulesets: [nbs-tn1136]
{COLLECTOR}{SITE}attestations:
  thermal-test-method: {{holds: true, by: Test engineer}}
  dry-purge: {{holds: true, by: Test engineer}}
tests:
  degradation: {{method: collector-degradation}}
"""

ISO = f"""\
format: 1
title: A flat plate through the durability tests of ISO 9806, climate class A
data: simulated
rulesets: [iso-9806-2017-durability]
{COLLECTOR}  climate_class: A
  frost_resistant: false
  polymer_channels: false
{SITE}tests:
  pressure:
    method: collector-stress
    kind: static-pressure
    log: {{files: pressure.csv, time: Time, channels: {{pressure: p (kPa)}}}}
    observed: {{leakage: false, distortion: false}}
  exposure:
    method: collector-exposure
    state: dry
    exposure:
      kind: outdoor
      log:
        files: weather.csv
        time: Time
        channels: {{irradiance: G (W/m2), temperature: Ta (degC)}}
    observed: {{structural_failure: false}}
  spray:
    method: collector-stress
    kind: thermal-shock-spray
    date: 2026-05-12
    shocks:
      - {{heating: 70 min, irradiance: 1012 W/m2, ambient_temperature: 29 degC,
         duration: 15 min, fluid_temperature: 19 degC, flow: 0.04 kg/(s m2)}}
      - {{heating: 65 min, irradiance: 1021 W/m2, ambient_temperature: 31 degC,
         duration: 15 min, fluid_temperature: 20 degC, flow: 0.04 kg/(s m2)}}
    observed: {{structural_failure: false}}
  fill:
    method: collector-stress
    kind: thermal-shock-fill
    date: 2026-05-14
    shocks:
      - {{heating: 60 min, irradiance: 1008 W/m2, ambient_temperature: 30 degC,
         duration: 6 min, fluid_temperature: 21 degC, flow: 0.025 kg/(s m2)}}
      - {{heating: 62 min, irradiance: 1015 W/m2, ambient_temperature: 32 degC,
         duration: 6 min, fluid_temperature: 21 degC, flow: 0.025 kg/(s m2)}}
    observed: {{structural_failure: false, leakage: false}}
  rain:
    method: collector-stress
    kind: rain
    date: 2026-05-18
    duration: 4 h
    absorber_temperature: 55 degC
    observed: {{water_penetration: false}}
  snow:
    method: collector-stress
    kind: positive-load
    date: 2026-05-20
    load: 2400 Pa
    observed: {{damage: false}}
  uplift:
    method: collector-stress
    kind: negative-load
    date: 2026-05-20
    load: 2400 Pa
    observed: {{damage: false}}
  hail:
    method: collector-stress
    kind: hail
    date: 2026-05-21
    impacts:
      - {{projectile: ice, diameter: 25.2 mm, mass: 7.6 g, speed: 23.3 m/s, damage: false}}
      - {{projectile: ice, diameter: 34.8 mm, mass: 20.4 g, speed: 27.0 m/s, damage: false}}
  inspection:
    method: collector-stress
    kind: inspection
    date: 2026-05-22
    parts:
      casing: {{score: 0}}
      cover: {{score: 1, remark: A faint deposit inside the upper edge}}
      seals: {{score: 0}}
      absorber: {{score: 0}}
      insulation: {{score: 0}}
      fixings: {{score: 0}}
"""


def folder_of(name: str) -> Path:
    (SPECIMENS / name).mkdir(parents=True, exist_ok=True)
    return SPECIMENS / name


def efficiency_test(
    generator: np.random.Generator, folder: Path, name: str, first: date, aged: float
) -> str:
    """Write two days of points of η = 0.72 − 4.6x, which loses 6 % and steepens 12 % when old."""
    intercept, slope = 0.72 * (1 - 0.06 * aged), 4.6 * (1 + 0.12 * aged)
    rows = [
        "Start,G (W/m2),G min (W/m2),G max (W/m2),Tin (degC),Tin min (degC),Tin max (degC),"
        "m (kg/s),m min (kg/s),m max (kg/s),Ta (degC),dT (K)"
    ]
    for level, inlet in enumerate((25.0, 45.0, 65.0, 85.0)):
        clocks = (("10:00", "10:20", "14:20", "14:40"), ("11:30", "11:50", "12:50", "13:10"))
        for clock in clocks[level % 2]:
            sun, air, flow = generator.normal((960, 22, FLOW), (20, 1.5, 1e-4))
            heat = PropsSI("C", "T", inlet + 276, "P", 3e5, "Water")
            efficiency = intercept - slope * (inlet - air) / sun + generator.normal(0, 0.004)
            rows.append(
                f"{first + timedelta(level // 2)} {clock},{sun:.0f},{sun - 9:.0f},{sun + 9:.0f},"
                f"{inlet:.1f},{inlet - 0.1:.1f},{inlet + 0.1:.1f},"
                f"{flow:.5f},{flow * 0.997:.5f},{flow * 1.003:.5f},"
                f"{air:.1f},{efficiency * sun * AREA / (flow * heat):.3f}"
            )
    (folder / f"{name}.csv").write_text("\n".join(rows) + "\n")
    return EFFICIENCY.format(name=name, channels=CHANNELS if name == "baseline" else "*channels")


def stagnation(
    generator: np.random.Generator, folder: Path, start: date, retests: dict[str, int]
) -> str:
    """Write a baseline, then days outdoors, with a retest after so many sunny ones."""
    text = efficiency_test(generator, folder, "baseline", start, 0)
    day, sunny, rows = start + timedelta(2), 0, ["Day,H (MJ/m2)"]
    for name, due in retests.items():
        while sunny < due:
            clear = generator.random() < 0.85
            dose = generator.uniform(19, 28) if clear else generator.uniform(6, 16)
            rows.append(f"{day},{dose:.1f}")
            day, sunny = day + timedelta(1), sunny + clear
        text += efficiency_test(generator, folder, name, day, 1 - np.exp(-due / 70))
        day += timedelta(2)
    (folder / "days.csv").write_text("\n".join(rows) + "\n")
    return text


def nbs(generator: np.random.Generator) -> None:
    folder = folder_of("durability-nbs")
    tests = stagnation(generator, folder, date(2026, 3, 9), {"post-stagnation": 31})
    rows = ["G (W/m2),Incidence (deg),Tin (degC),Ta (degC)"]
    for hour in np.arange(6.5, 18):
        angle, air = 15 * abs(hour - 12), 16 + 7 * np.cos((hour - 15) * np.pi / 12)
        rows.append(f"{1020 * np.cos(np.radians(angle)) ** 1.2:.0f},{angle},50,{air:.1f}")
    (folder / "hours.csv").write_text("\n".join(rows) + "\n")
    text = NBS_HEAD + tests + DAILY_LOG.format(state="filled") + NBS_TAIL
    (folder / "dossier.yaml").write_text(text, encoding="utf-8")


def series(generator: np.random.Generator) -> None:
    folder = folder_of("stagnation-series")
    retests = {f"day-{days}": days for days in (3, 15, 30, 60, 120, 240)}
    tests = stagnation(generator, folder, date(2025, 10, 6), retests)
    text = SERIES_HEAD + DAILY_LOG.format(state="dry") + tests
    (folder / "dossier.yaml").write_text(text, encoding="utf-8")


def iso(generator: np.random.Generator) -> None:
    folder = folder_of("durability-iso")
    days, minutes = 33, np.arange(33 * 144) * 10
    hour = minutes / 60 % 24
    clearness = np.where(generator.random(days) < 0.85, 1.0, 0.55)[minutes // 1440]
    sun = 1075 * clearness * np.maximum(np.cos((hour - 12.5) * np.pi / 13), 0) ** 1.2
    sun *= generator.normal(1, 0.004, len(sun))
    air = 23 + 7 * np.cos((hour - 15) * np.pi / 12) + generator.normal(0, 0.2, len(sun))
    times = np.datetime64("2026-04-08T00:00") + minutes.astype("timedelta64[m]")
    rows = (f"{t},{g:.0f},{a:.1f}\n" for t, g, a in zip(times, sun, air, strict=True))
    (folder / "weather.csv").write_text("Time,G (W/m2),Ta (degC)\n" + "".join(rows))
    rows = (f"2026-04-06 09:{m:02},{generator.normal(915, 0.4):.0f}\n" for m in range(17))
    (folder / "pressure.csv").write_text("Time,p (kPa)\n" + "".join(rows))
    (folder / "dossier.yaml").write_text(ISO, encoding="utf-8")


if __name__ == "__main__":
    nbs(np.random.default_rng(1305))
    series(np.random.default_rng(1136))
    iso(np.random.default_rng(9806))
