"""Write the interlaboratory specimens. Run it from the project's root."""

import re
import shutil
from pathlib import Path

import numpy as np

ROOT = Path("specimens/interlab")

# NBS TN 975, Table C1.
COLLECTORS = {
    1: """\
      area: 1.602 m2
      width: 0.841 m
      gaps: [0.953 cm, 0.953 cm]
      refractive_index: 1.518
      extinction: 0.04
      cover_emittance: 0.85
      cover_infrared_transmittance: 0.02
      absorptance: 0.95
      emittance: 0.92
      plate_thickness: 1.524 mm
      plate_conductivity: 221 W/(m K)
      tubes: 13
      tube_diameter: 1.27 cm
      hydraulic_diameter: 1.2 cm
      wetted_perimeter: 1.5 cm
      insulation_thickness: 5.35 cm
      insulation_conductivity: 0.045 W/(m K)
      edge_loss: 1.50 W/(m2 K)
""",
    2: """\
      area: 1.789 m2
      width: 0.860 m
      gaps: [1.9 cm]
      refractive_index: 1.518
      extinction: 0.035
      cover_emittance: 0.88
      cover_infrared_transmittance: 0.02
      absorptance: 0.96
      emittance: 0.12
      plate_thickness: 0.911 mm
      plate_conductivity: 47.6 W/(m K)
      tubes: 19
      tube_diameter: 4.07 cm
      hydraulic_diameter: 0.5 cm
      wetted_perimeter: 8.5 cm
      insulation_thickness: 7.62 cm
      insulation_conductivity: 0.045 W/(m K)
      edge_loss: 0.90 W/(m2 K)
""",
}
CREDIT = "credit: Collector properties from NBS Technical Note 975 (1978), Table C1"

ROUND_ROBIN = f"""\
format: 1
title: Ten laboratories test one flat plate; C's pyranometer reads low and H uses the gross area
data: simulated
{CREDIT}
rulesets: [nbs-tn975-round-robin]
device: {{class: interlaboratory-study, model: Collector No. 2}}
tests:
  model:
    method: flat-plate-model
    collector:
{COLLECTORS[2]}\
  round-robin:
    method: round-robin
    gross_area: 1.96 m2
    points:
      files: points.csv
      channels:
        laboratory: laboratory
        efficiency: efficiency
        inlet_temperature: inlet (degC)
        ambient_temperature: ambient (degC)
        irradiance: irradiance (W/m2)
        wind_speed: wind (m/s)
        diffuse_fraction: diffuse (%)
        incidence_angle: incidence (deg)
        tilt: tilt (deg)
        mass_flow: flow (kg/s)
        specific_heat: {{value: 4187 J/(kg K)}}
    system:
      collector_area: 5.37 m2
      storage_volume: 0.45 m3
      hot_water_temperature: 60 degC
      incidence_factor: 0.94
      months:
        files: months.csv
        channels:
          irradiation: daily irradiation (MJ/m2)
          ambient_temperature: ambient (degC)
          mains_temperature: mains (degC)
          load: load (MJ)
"""

FP_200 = """\
  model:
    method: flat-plate-model
    collector:
      area: 1.79 m2
      width: 0.93 m
      gaps: [25 mm]
      refractive_index: 1.52
      extinction: 0.04
      cover_emittance: 0.88
      cover_infrared_transmittance: 0.02
      absorptance: 0.95
      emittance: 0.1
      plate_thickness: 0.3 mm
      plate_conductivity: 385 W/(m K)
      tubes: 8
      tube_diameter: 10 mm
      hydraulic_diameter: 9 mm
      wetted_perimeter: 28 mm
      insulation_thickness: 50 mm
      insulation_conductivity: 0.04 W/(m K)
      edge_loss: 0.3 W/(m2 K)
"""

# The sizes are those of NBS TN 975, section 8. It prints no weather, so that is made up.
HOUSE = """\
format: 1
title: Collector No. 1 of NBS TN 975 heats a house and its water in a cold climate
data: simulated
credit: Sizes and line from NBS Technical Note 975 (1978), section 8 and Table 4
rulesets: [nbs-tn975-f-chart]
device: {class: liquid-collector}
tests:
  house:
    method: f-chart
    line: {intercept: 0.705, slope: 5.61 W/(m2 K)}
    system:
      collector_area: 80 m2
      storage_volume: 3.8 m3
      building: {design_heat_loss: 21 kW, design_difference: 42 K}
      hot_water_demand: 0.32 m3
      hot_water_temperature: 60 degC
      exchanger_factor: 0.95
      incidence_factor: 0.94
      months:
        files: months.csv
        channels:
          irradiation: daily irradiation (MJ/m2)
          ambient_temperature: ambient (degC)
          mains_temperature: mains (degC)
"""

STUDY = """\
format: 1
title: Nine laboratories measure one absorptance three times; F reads high
data: simulated
rulesets: [astm-e691]
device: {class: interlaboratory-study, model: Black chrome coupon}
tests:
  absorptance:
    method: interlaboratory
    points:
      files: results.csv
      channels:
        laboratory: laboratory
        value: {column: absorptance, unit: "1"}
        uncertainty: {column: expanded uncertainty, unit: "1"}
"""


def true_efficiency(inlet, ambient, sun, wind, diffuse, incidence, tilt):
    """Return the efficiency by Klein's top-loss formula, apart from the product's own model."""
    air, plate = ambient + 273.15, inlet + 273.15 + 8
    film = 5.7 + 3.8 * wind
    f = (1 + 0.089 * film - 0.1166 * film * 0.12) * 1.07866
    c, e = 520 * (1 - 0.000051 * tilt**2), 0.43 * (1 - 100 / plate)
    convection = 1 / (1 / (c / plate * ((plate - air) / (1 + f)) ** e) + 1 / film)
    resistance = 1 / (0.12 + 0.00591 * film) + (1 + f + 0.133 * 0.12) / 0.88 - 1
    loss = convection + 5.67e-8 * (plate + air) * (plate**2 + air**2) / resistance + 1.49
    modifier = 1 - 0.08 * (1 / np.cos(np.radians(incidence)) - 1)
    absorbed = 0.855 * ((1 - diffuse) * modifier + diffuse * 0.91)
    removal = 83.7 / loss * (1 - np.exp(-0.99 * loss / 83.7))
    return removal * (absorbed - loss * (inlet - ambient) / sun)


def round_robin(random, names="ABCDEFGHIJ"):
    """Return the points. Laboratory C's pyranometer reads low, and H uses the gross area."""
    rows = [
        "laboratory,efficiency,inlet (degC),ambient (degC),irradiance (W/m2),wind (m/s),"
        "diffuse (%),incidence (deg),tilt (deg),flow (kg/s)"
    ]
    for name in names:
        ambient = random.uniform(2, 32) + random.normal(0, 1.5, 16)
        sun = random.uniform(720, 1020) + random.normal(0, 30, 16)
        wind = np.abs(random.uniform(0.3, 4.2) + random.normal(0, 0.3, 16))
        diffuse = random.uniform(0.08, 0.3) + random.normal(0, 0.01, 16)
        incidence, tilt = random.uniform(3, 40, 16), round(random.uniform(28, 50))
        inlet = ambient + np.repeat([10, 30, 50, 70], 4)
        efficiency = true_efficiency(inlet, ambient, sun, wind, diffuse, incidence, tilt)
        pyranometer = 0.92 if name == "C" else 1 + random.uniform(-0.012, 0.012)
        efficiency *= (1 + random.uniform(-0.006, 0.006)) / pyranometer
        efficiency *= 1.789 / 1.96 if name == "H" else 1
        efficiency += random.normal(0, 0.003, 16)
        rows += [
            f"{name},{efficiency[i]:.3f},{inlet[i]:.1f},{ambient[i]:.1f},"
            f"{sun[i] * pyranometer:.0f},{wind[i]:.1f},{100 * diffuse[i]:.0f},"
            f"{incidence[i]:.0f},{tilt},0.0358"
            for i in range(16)
        ]
    return rows


def months():
    rows = ["month,daily irradiation (MJ/m2),ambient (degC),mains (degC),load (MJ)"]
    for month, days in enumerate((31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31), 1):
        summer = -np.cos((month - 0.8) * np.pi / 6)
        load = 300 * 4.187e-3 * (60 - 13) * days
        rows.append(f"{month},{15 + 4.5 * summer:.1f},{13 + 12 * summer:.1f},13,{load:.0f}")
    return rows


def cold_months():
    rows = ["month,daily irradiation (MJ/m2),ambient (degC),mains (degC)"]
    for month in range(1, 13):
        summer = -np.cos((month - 0.8) * np.pi / 6)
        rows.append(f"{month},{14.5 + 3.5 * summer:.1f},{7.5 + 14.5 * summer:.1f},11")
    return rows


def study(random):
    rows = ["laboratory,absorptance,expanded uncertainty"]
    for name in "ABCDEFGHI":
        bias = 0.03 if name == "F" else random.normal(0, 0.003)
        rows += [f"{name},{0.945 + bias + e:.3f},0.012" for e in random.normal(0, 0.002, 3)]
    return rows


def agreeing():
    """Return a round robin of sound laboratories, without a system."""
    title = "Five laboratories test one flat plate, and agree"
    manifest = re.sub("title: .*", f"title: {title}", ROUND_ROBIN)
    return manifest[: manifest.index("    system:")].replace("    gross_area: 1.96 m2\n", "")


def corrected():
    """Write the collector family's flat plate with a model of it, to correct its points."""
    source = Path("specimens/collector/flat-plate")
    manifest = (source / "dossier.yaml").read_text()
    manifest = manifest.replace("tested in full", "corrected to the reference weather")
    manifest = manifest.replace("nbs-tn899-collector", "nbs-tn975-weather")
    write("flat-plate-corrected", manifest + FP_200)
    shutil.copy(source / "efficiency.csv", ROOT / "flat-plate-corrected")


def write(name, manifest, **tables):
    (ROOT / name).mkdir(parents=True, exist_ok=True)
    (ROOT / name / "dossier.yaml").write_text(manifest)
    for table, rows in tables.items():
        (ROOT / name / f"{table}.csv").write_text("\n".join([*rows, ""]))


if __name__ == "__main__":
    generator = np.random.default_rng(975)
    write("round-robin", ROUND_ROBIN, points=round_robin(generator), months=months())
    write("precision-study", STUDY, results=study(generator))
    write("round-robin-agreed", agreeing(), points=round_robin(generator, "KLMNO"))
    corrected()
    write("heated-house", HOUSE, months=cold_months())
    for number, covers in ((1, "two covers, black paint"), (2, "one cover, black chrome")):
        write(
            f"tn975-collector-{number}",
            f"format: 1\ntitle: 'Model of collector No. {number} of NBS TN 975: {covers}'\n"
            f"data: simulated\n{CREDIT}\nrulesets: [nbs-tn975-model]\n"
            "device: {class: liquid-collector}\ntests:\n  model:\n    method: flat-plate-model\n"
            f"    collector:\n{COLLECTORS[number]}",
        )
