"""Write the simulated collector specimens. Run it from the project's root."""

import shutil
import textwrap
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd
import psychrolib
from collector_rig import GROSS, HEADINGS, Rig, logged

ROOT = Path("specimens/collector")
RIG = Rig()
CORE = (
    *("irradiance", "diffuse_irradiance", "ambient_temperature", "wind_speed"),
    *("inlet_temperature", "outlet_temperature", "temperature_rise"),
)
LIQUID = (*CORE, "mass_flow", "pressure_drop", "inlet_pressure")
NOZZLE = tuple(name for name in HEADINGS if name.startswith(("nozzle", "baro")))

DEVICE = """\
device:
  class: liquid-collector
  manufacturer: Simulated
  model: FP-200
  aperture_area: 1.79 m2
  gross_area: 1.96 m2
  absorber_area: 1.75 m2
  construction:
    dimensions: 2 m by 0.98 m
    cover: 4 mm glass
    absorber: Black chrome on copper
    air_space: 25 mm
    insulation: 50 mm mineral wool
  mass: 38 kg
  fluid_volume: 1.4 l
  minimum_temperature: 5 degC
  maximum_temperature: 120 degC
  minimum_flow: 0.01 kg/s
  maximum_flow: 0.1 kg/s
  maximum_pressure: 600 kPa
"""
DRY_DAYS = """\
  dry_exposure:
    - {day: 2026-04-14, irradiation: 24100 kJ/m2}
    - {day: 2026-04-15, irradiation: 19800 kJ/m2}
    - {day: 2026-04-17, irradiation: 25300 kJ/m2}
"""
PARTS = """\
  parts:
    - {role: absorber, mass: 11 kg, specific_heat: 385 J/(kg K)}
    - {role: fluid, mass: 1.4 kg, specific_heat: 4180 J/(kg K)}
    - {role: insulation, mass: 7 kg, specific_heat: 840 J/(kg K)}
    - {role: outer-cover, mass: 18 kg, specific_heat: 840 J/(kg K)}
"""
SITE = "site: {latitude: 39.13 deg, longitude: -77.22 deg, elevation: 130 m, timezone: UTC-05:00}\n"
INSTRUMENTS = """\
instruments:
  pyranometer:
    class: first-class
    calibrated: 2026-02-02
    accuracy: 2 %
    time_constant: 1 s
    temperature_response: 0.5 %
    spectral_response: 1 %
    nonlinearity: 0.5 %
    tilt_response: 0.2 %
    cosine_response: 0.7 %
  temperature: {accuracy: 0.1 K, precision: 0.05 K, scale_division: 0.01 K}
  temperature_difference:
    type: thermopile
    accuracy: 0.05 K
    precision: 0.02 K
    scale_division: 0.01 K
  flow_meter: {accuracy: 0.5 %}
  pressure_drop: {accuracy: 2 Pa}
  clock: {accuracy: 0.01 %}
  balance: {accuracy: 0.1 %}
  anemometer: {accuracy: 0.2 m/s}
"""
CLASS_B = """\
    class: B
    response_time: 3 s
    thermal_offset: 10 W/m2
    temperature_change_offset: 3 W/m2
    total_offset: 15 W/m2
    yearly_drift: 1 %
    directional_response: 15 W/m2
    signal_processing_error: 2 W/m2
"""
ATTESTED = (
    *("single-inlet-outlet", "representative-mounting", "no-shading", "ambient-sensor-shelter"),
    *("pyranometer-mounting", "cover-cleaned", "pyranometer-dry"),
)
MOUNTED = "fluid: water\ntilt: 28 deg\nazimuth: 180 deg\n"
APPARATUS = """\
ground_reflectance: 0.15
connection_heat_loss: 0.02 K
outlet_height: 0.94 m
observer: Test engineer
apparatus: Closed loop with a heater and a cooler
mounting: Open rack
"""


class Specimen:
    """A dossier that is written a test at a time."""

    def __init__(
        self, name, title, rulesets, device=DEVICE, instruments=INSTRUMENTS, attested=ATTESTED
    ):
        self.folder = ROOT / name
        shutil.rmtree(self.folder, ignore_errors=True)
        self.folder.mkdir(parents=True)
        words = "".join(f"  {rule}: {{holds: true}}\n" for rule in attested)
        self.text = f"format: 1\ntitle: {title}\ndata: simulated\nrulesets: [{rulesets}]\n"
        self.text += (
            device + SITE + instruments + (words and f"attestations:\n{words}") + "tests:\n"
        )

    def test(self, name, method, keys="", source="", channels=()):
        body = f"method: {method}\n{keys}{source}"
        body += "  channels:\n" * bool(channels) + "".join(f"    {k}: {v}\n" for k, v in channels)
        self.text += f"  {name}:\n" + textwrap.indent(body, "    ")
        (self.folder / "dossier.yaml").write_text(self.text, "utf-8")

    def log(self, name, method, keys, frames, channels):
        frame = pd.concat(frames).assign(inlet_pressure=200, pressure_drop=850)
        logged(frame, channels, len(self.text)).to_csv(self.folder / f"{name}.csv")
        source = f"log:\n  files: {name}.csv\n  time: time\n"
        self.test(name, method, keys, source, [(c, HEADINGS[c][0]) for c in channels])

    def table(self, name, method, keys, columns, key="points", extra="", bands=()):
        """`columns` maps each heading to its channel and values, and `bands` to its extremes."""
        frame = pd.DataFrame({heading: values for heading, (_, values) in columns.items()})
        named = {heading: heading for heading in columns}
        for heading in bands:
            low, high = f"least {heading}", f"most {heading}"
            frame[low], frame[high] = (
                (frame[heading] + s * bands[heading]).round(4) for s in (-1, 1)
            )
            named[heading] = f"{{column: '{heading}', minimum: '{low}', maximum: '{high}'}}"
        frame.to_csv(self.folder / f"{name}.csv", index=False)
        channels = [
            (channel, named[heading]) for heading, (channel, _) in columns.items() if channel
        ]
        self.test(name, method, keys, f"{key}:\n  files: {name}.csv\n{extra}", channels)

    def time_constant(self):
        weather = RIG.weather("2026-04-19 11:50", 14, step=4, ambient=15)
        weather.iloc[60:, :2] = 0.0
        channels = ("irradiance", "ambient_temperature", "inlet_temperature", "outlet_temperature")
        self.log("time-constant", "collector-time-constant", "", [RIG.run(weather, 15)], channels)

    def modifier(self, rig=RIG):
        day = rig.weather("2026-04-25 07:55", 300, step=60, ambient=16)
        rows = [
            rig.run(day.iloc[row : row + 6], day.ambient_temperature.iloc[row])
            for row in (6, 68, 130, 248)
        ]
        means = pd.DataFrame(
            [row.mean() for row in rows], index=pd.DatetimeIndex([row.index[0] for row in rows])
        )
        names = (
            "irradiance",
            "ambient_temperature",
            "inlet_temperature",
            "temperature_rise",
            "mass_flow",
        )
        saved = logged(means, names, 25)
        columns = {"start": ("", saved.index)} | {
            HEADINGS[n][0]: (n, saved[HEADINGS[n][0]].to_numpy()) for n in names
        }
        self.table(
            "modifier",
            "incidence-modifier",
            MOUNTED,
            columns,
            extra="  time: start\n  duration: 5 min\n",
        )


def steady_days(rig=RIG, inlets=(25, 45, 65, 85), wind=3.0, ambient=14):
    return [
        rig.run(
            rig.weather(f"2026-04-{20 + day} 10:55", 120, ambient=ambient + day, wind=wind), inlet
        )
        for day, inlet in enumerate(inlets)
    ]


def flat_plate():
    specimen = Specimen("flat-plate", "A flat plate, tested in full", "nbs-tn899-collector")
    keys = MOUNTED + APPARATUS + "# No periods are declared, so Sunproof finds them in the log.\n"
    specimen.log("efficiency", "collector-efficiency", keys, steady_days(), LIQUID)


def faulty():
    instruments = INSTRUMENTS.replace("2026-02-02", "2025-08-11").replace(
        "  anemometer: {accuracy: 0.2 m/s}\n", ""
    )
    title = "A flat plate, tested through a cloud and a pump fault"
    specimen = Specimen("flat-plate-faulty", title, "nbs-tn899-collector", instruments=instruments)
    days = [RIG.weather(f"2026-04-{20 + day} 10:55", 120, ambient=14 + day) for day in range(4)]
    days[1].iloc[110:120, 0] *= 0.6
    days[2].loc[days[2].index[250:256], "mass_flow"] *= 0.97
    starts = [
        f"2026-04-{d} {t}" for d in range(20, 24) for t in ("11:25", "11:45", "12:15", "12:35")
    ]
    periods = "periods:\n" + "".join(f"  - {{start: {s}, duration: 15 min}}\n" for s in starts[:-1])
    claims = "claims:\n  nbs-tn899-collector: {intercept: 0.761}\n"
    frames = [RIG.run(day, 25 + 20 * index) for index, day in enumerate(days)]
    specimen.log(
        "efficiency", "collector-efficiency", MOUNTED + APPARATUS + periods + claims, frames, LIQUID
    )


def air_heater():
    psychrolib.SetUnitSystem(psychrolib.SI)
    rig = replace(RIG, eta0=0.58, a1=4.2, a2=0.01, a5=4000, flow=0.0215, fluid="Air")
    frames = steady_days(rig, (22, 42, 62, 82))
    density = psychrolib.GetMoistAirDensity(
        20, psychrolib.GetHumRatioFromTWetBulb(20, 11, 99_400), 99_400
    )
    speed = rig.flow / density / (np.pi * 0.016**2)
    # The discharge coefficient is 0.97 at this Reynolds number, near 50 000.
    nozzle = dict(zip(NOZZLE, (99.8, density / 2 * (speed / 0.97) ** 2, 99.4, 20, 11), strict=True))
    device = (
        DEVICE.replace("liquid-", "air-")
        .replace("FP-", "AH-")
        .replace("  fluid_volume: 1.4 l\n", "")
    )
    instruments = INSTRUMENTS.replace(
        "thermopile", "thermopile\n    junctions: 6\n    wire_diameter: 0.25 mm"
    ).replace(
        "  flow_meter: {accuracy: 0.5 %}\n",
        "  nozzle_pressure: {accuracy: 0.5 %, scale_division: 0.1 %}\n"
        "  nozzle_manometer: {accuracy: 0.8 %, scale_division: 0.5 %}\n",
    )
    specimen = Specimen(
        "air-heater",
        "A glazed air heater, metered by a nozzle",
        "nbs-tn899-collector",
        device,
        instruments,
    )
    keys = (
        MOUNTED.replace("water", "air") + APPARATUS + "duct_uniformity: 0.3 K\nair_leakage: 0.4 %\n"
    )
    keys += "nozzle: {diameter: 32 mm, diameter_accuracy: 0.1 %}\n"
    frames = [frame.assign(**nozzle) for frame in frames]
    specimen.log(
        "efficiency", "collector-efficiency", keys, frames, (*CORE, "pressure_drop", *NOZZLE)
    )


def ashrae():
    title = "A flat plate with its time constant and modifier"
    specimen = Specimen(
        "flat-plate-ashrae", title, "ashrae-93-1977, ashrae-93-2010", DEVICE + DRY_DAYS
    )
    specimen.time_constant()
    specimen.log("efficiency", "collector-efficiency", MOUNTED + APPARATUS, steady_days(), LIQUID)
    specimen.modifier()
    day = RIG.weather("2026-04-25 06:30", 660, step=3600, ambient=12)
    columns = {
        "G [W/m2]": ("irradiance", day.irradiance.round()),
        "incidence [deg]": ("incidence_angle", day.incidence_angle.round()),
        "Ta [degC]": ("ambient_temperature", day.ambient_temperature.round()),
        "Tin [degC]": ("inlet_temperature", 50),
    }
    specimen.table("all-day", "all-day-efficiency", "", columns, key="hours")


def pool_panel():
    rig = replace(
        RIG, eta0=0.85, b0=0.03, kd=0.97, a1=19, a2=0, a3=3.5, a4=0.8, a5=12_000, flow=0.12
    )
    device = (
        DEVICE.replace("FP-200", "PP-200").replace("4 mm glass", "none").replace("25 mm", "none")
    )
    device = device.replace("50 mm mineral wool", "none").replace(
        "Black chrome on copper", "Black polypropylene"
    )
    device = (
        device.replace("0.1 kg/s", "0.2 kg/s")
        + "  unglazed: true\n  design_flow: 0.12 kg/s\n  b0: 0.03\n"
    )
    specimen = Specimen(
        "pool-panel", "An unglazed pool heater", "ashrae-96-1980", device + DRY_DAYS
    )
    frames = steady_days(rig, (20, 28, 36, 44), wind=0.9, ambient=20)
    specimen.log("efficiency", "collector-efficiency", MOUNTED + APPARATUS, frames, LIQUID)


def bse():
    title = "A flat plate tested outdoors and in the dark"
    specimen = Specimen("flat-plate-bse", title, "bse-1978", attested=["reversed-flow"])
    keys = MOUNTED + "ground_reflectance: 0.15\n"
    specimen.log(
        "outdoors", "collector-efficiency", keys, steady_days(inlets=[12], wind=4.8), LIQUID[:-2]
    )
    excess = np.array([30.4, 49.8, 70.3, 89.5])
    drop = (
        GROSS
        * (RIG.a1 + RIG.a2 * excess)
        * excess
        / (RIG.flow * np.array([4181, 4190, 4205, 4227]))
    )
    columns = {
        "Tin [degC]": ("inlet_temperature", (20.2 + excess + drop / 2).round(2)),
        "Tout [degC]": ("outlet_temperature", (20.2 + excess - drop / 2).round(2)),
        "Ta [degC]": ("ambient_temperature", 20.2),
        "walls [degC]": ("radiant_temperature", [19.6, 19.8, 20.1, 20.5]),
        "G [W/m2]": ("irradiance", 0.2),
        "wind [m/s]": ("wind_speed", [4.6, 4.5, 4.7, 4.6]),
        "flow [kg/s]": ("mass_flow", RIG.flow),
    }
    bands = {"Tin [degC]": 0.05, "flow [kg/s]": 0.0001}
    specimen.table("indoors", "collector-heat-loss", "fluid: water\n", columns, bands=bands)


def iso_steady():
    instruments = INSTRUMENTS.replace("    class: first-class\n", CLASS_B)
    rulesets = "iso-9806-2017, iso-9060-2018"
    specimen = Specimen(
        "flat-plate-iso", "A flat plate in steady state", rulesets, DEVICE + PARTS, instruments, ()
    )
    specimen.time_constant()
    specimen.log(
        "efficiency",
        "collector-efficiency",
        MOUNTED,
        steady_days(inlets=(11, 35, 60, 85)),
        LIQUID[:-2],
    )
    specimen.modifier()
    columns = {
        "G [W/m2]": ("irradiance", [962, 988, 1004]),
        "Ta [degC]": ("ambient_temperature", [19.4, 20.6, 21.1]),
        "absorber [degC]": ("absorber_temperature", [171.2, 175.9, 178.3]),
    }
    specimen.table("stagnation", "collector-stagnation", "", columns)


def capacity_and_drop():
    title = "A flat plate with its heat capacity and pressure drop"
    device = DEVICE + PARTS + "  b0: 0.1\n  design_flow: 0.0375 kg/s\n"
    specimen = Specimen("flat-plate-capacity", title, "iso-9806-2017", device, attested=())
    days = steady_days(inlets=(11, 35, 60, 85))
    logged_each_minute = [day.iloc[::3] for day in days]
    specimen.log("efficiency", "collector-efficiency", MOUNTED, logged_each_minute, LIQUID[:-1])
    weather = RIG.weather("2026-04-19 11:50", 14, step=4, ambient=15)
    weather.iloc[:60, :2] = 0.0
    channels = ("irradiance", "ambient_temperature", "inlet_temperature", "outlet_temperature")
    frames = [RIG.run(weather, 15)]
    keys = "fluid: water\n"
    specimen.log("capacity", "collector-heat-capacity", keys, frames, (*channels, "mass_flow"))
    flow = np.array([0.01, 0.025, 0.04, 0.06, 0.08, 0.1])
    drop = 8000 * flow + 390_000 * flow**2 + np.random.default_rng(0).normal(0, 3, len(flow))
    columns = {
        "flow [kg/s]": ("mass_flow", flow),
        "Tin [degC]": ("inlet_temperature", [20.1, 20.0, 20.2, 20.1, 20.3, 20.2]),
        "dp [Pa]": ("pressure_drop", drop.round()),
    }
    specimen.table("pressure-drop", "collector-pressure-drop", keys, columns)


def dynamic_days(rig=RIG, inlets=(12, 35, 60, 85), seed=9806):
    random, frames = np.random.default_rng(seed), []
    for day, inlet in enumerate(inlets):
        weather = rig.weather(f"2026-04-{20 + day} 07:20", 570, step=60, ambient=11 + day)
        smooth = np.convolve(random.normal(size=len(weather) + 24), np.hanning(25), "valid") / 3
        weather["wind_speed"] = 2.5 + np.sin(np.arange(len(weather)) / 23 + day)
        weather["longwave_irradiance"] += 25 * np.sin(np.arange(len(weather)) / 37 - day)
        if day < 2:
            cloud = np.clip(smooth, 0, 0.95)
            beam = (weather.irradiance - weather.diffuse_irradiance) * (1 - cloud)
            weather["diffuse_irradiance"] *= 1 + 1.5 * cloud
            weather["irradiance"] = beam + weather.diffuse_irradiance
            weather["longwave_irradiance"] += 60 * cloud
        frames.append(rig.run(weather, inlet))
    return frames


def iso_dynamic():
    title = "A flat plate under sun and cloud"
    specimen = Specimen("flat-plate-dynamic", title, "iso-9806-2017", attested=())
    specimen.log("dynamic", "collector-quasi-dynamic", MOUNTED, dynamic_days(), LIQUID[:-2])


if __name__ == "__main__":
    for write in (flat_plate, faulty, air_heater, ashrae, pool_panel, bse, iso_steady, iso_dynamic):
        write()
    capacity_and_drop()
