"""Write the simulated seal, cover and absorber dossiers: `python tools/specimens/materials.py`."""

from collections.abc import Mapping
from pathlib import Path

import numpy as np
from numpy.random import Generator
from numpy.typing import NDArray

Array = NDArray[np.float64]
FOLDER = Path(__file__).parents[2] / "specimens" / "materials"
LATITUDE = 33.9


def write_log(path: Path, start: str, hours: Array, columns: Mapping[str, Array]) -> None:
    """Write a CSV file whose rows lie so many hours after the start."""
    times = np.datetime64(start) + np.round(hours * 60).astype("timedelta64[m]")
    lines = [",".join(["time", *columns])]
    for time, *values in zip(times, *columns.values(), strict=True):
        lines.append(",".join([str(time).replace("T", " "), *(f"{v:.1f}" for v in values)]))
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text("\n".join([*lines, ""]), encoding="utf-8")


def chamber(
    random: Generator, set_point: float, held: float, step: float = 0.5
) -> tuple[Array, Array]:
    """Return hours and temperatures: an hour's warming, `held` hours at the set point, cooling."""
    hours = np.arange(0, held + 2 + step / 2, step)
    steady = np.interp(hours, [0, 1, held + 1, held + 2], [23, set_point, set_point, 23])
    return hours, steady + random.normal(0, 0.3, len(hours))


def replicates(random: Generator, mean: float, scatter: float, form: str, count: int = 3) -> str:
    """Return values about a mean as a YAML list; `form` formats each."""
    return f"[{', '.join(map(form.format, random.normal(mean, scatter, count)))}]"


def seal(random: Generator, folder: Path) -> str:
    hours, temperature = chamber(random, 150, 166)
    write_log(folder / "oven.csv", "2026-02-02T08:00", hours, {"oven (degC)": temperature})

    def rubber(elongation: float, strength: float, hardness: float) -> str:
        return f"""
      ultimate_elongation: {replicates(random, elongation, 8, "{:.0f} %")}
      tensile_strength: {replicates(random, strength, 0.2, "{:.1f} MPa")}
      hardness: {replicates(random, hardness, 0.6, "{:.0f} IRHD")}"""

    return f"""format: 1
title: EPDM glazing gasket, with all the evidence that its specification needs
data: simulated
rulesets: [astm-d3667-1978]
device:
  class: rubber-seal
  material: Peroxide-cured EPDM
  seal_class: PS
  grade: 6
  climate_type: C
  touches_absorber: false
  deflection: 15 %
site: {{timezone: UTC}}
attestations:
  workmanship: {{holds: true, by: Test engineer}}
  test-methods: {{holds: true, by: Test engineer}}
tests:
  as-received:
    method: material-properties
    measured:{rubber(310, 11.5, 61)}
  heat:
    method: material-properties
    baseline: as-received
    exposure:
      kind: heat
      temperature: 150 degC
      log: {{files: oven.csv, time: time, channels: {{temperature: oven (degC)}}}}
    after:{rubber(262, 10.6, 65)}
    measured: {{volatiles_lost: 0.52 ± 0.04 %, volatiles_condensible: <0.05 %}}
  set-hot:
    method: material-properties
    exposure: {{kind: heat, temperature: 150 degC, duration: 70 h}}
    measured: {{compression_set: {replicates(random, 21, 1, "{:.0f} %")}}}
  set-cold:
    method: material-properties
    exposure: {{kind: cold, temperature: -10 degC, duration: 166 h}}
    measured: {{compression_set: {replicates(random, 38, 2, "{:.0f} %")}}}
  ozone:
    method: material-properties
    exposure: {{kind: ozone, ozone_pressure: 100 mPa, temperature: 40 degC, duration: 166 h}}
    observed: {{cracking: none}}
  brittleness:
    method: material-properties
    measured: {{brittleness_temperature: <-55 degC}}
"""


def weather(random: Generator, days: int) -> tuple[Array, dict[str, Array]]:
    """Return three-hour means on a rack that follows the season, from the first of March."""
    hours = np.arange(0, days * 24, 0.25)
    season = np.sin(2 * np.pi * (hours / 24 - 20) / 365)
    declination, latitude = np.radians(23.45 * season), np.radians(LATITUDE)
    daily = np.cos(np.radians(15 * (hours % 24 - 12)))
    height = (
        np.sin(latitude) * np.sin(declination) + np.cos(latitude) * np.cos(declination) * daily
    ).clip(0)
    clearness = np.repeat(random.beta(5, 1.2, days), 96)
    beam = 1353 * 0.7 ** ((1 / height.clip(1e-3)) ** 0.678)
    irradiance = clearness * beam * (daily.clip(0) + 0.1)
    air = 21 + 11 * np.roll(season, 30 * 96) + 7 * np.roll(daily, 12) * clearness
    columns = {"sun (W/m2)": irradiance, "air (degC)": air}
    return hours[::12], {name: v.reshape(-1, 12).mean(axis=1) for name, v in columns.items()}


def cover(random: Generator, folder: Path) -> str:
    hours, temperature = chamber(random, 75, 241)
    write_log(folder / "oven.csv", "2025-03-03T08:00", hours, {"oven (degC)": temperature})
    hours, columns = weather(random, 396)
    logged = (hours < 140 * 24) | (hours >= 146 * 24)  # the logger was down for six days
    columns = {name: values[logged] for name, values in columns.items()}
    write_log(folder / "weather.csv", "2025-03-01T00:00", hours[logged], columns)

    def sheet(wear: float) -> str:
        stretch = 6.2 - 0.6 * wear
        means = random.normal(0.84 - 0.05 * wear, 0.002, 3)
        readings = "".join(f"\n        - {replicates(random, m, 1e-3, '{:.3f}', 4)}" for m in means)
        return f"""
      transmittance:{readings}
      length: {replicates(random, 250 - 0.2 * wear, 0.02, "{:.2f} mm")}
      warpage: {0.2 + 0.5 * wear:.1f} mm
      tensile_strength: {replicates(random, 66 - 7 * wear, 0.7, "{:.1f} MPa")}
      elongation_at_yield: [{stretch:.1f} %, {stretch + 0.1:.1f} %, {stretch - 0.1:.1f} %]
      elongation_at_break: {replicates(random, 110 - 65 * wear, 3, "{:.0f} %")}
      elastic_modulus: {replicates(random, 2.35 + 0.1 * wear, 0.02, "{:.2f} GPa")}
      impact_resistance: {replicates(random, 45 - 10 * round(wear), 0, "{:.0f} mm")}"""

    def outdoors(days: int, appearance: str) -> str:
        soiled = replicates(random, 0.815 - 0.05 * days / 396, 0.003, "{:.3f}")
        return f"""{sheet(days / 396)}
      appearance: {appearance}
    measured: {{soiled_transmittance: {soiled}}}"""

    return f"""format: 1
title: Polycarbonate sheet, aged in an oven and for thirteen months in the desert
data: simulated
rulesets: [astm-e765-1980, astm-e782-1981]
device: {{class: cover, material: Polycarbonate, position: outer, rigidity: rigid, thickness: 3 mm}}
site: {{latitude: {LATITUDE} deg, longitude: -112.1 deg, timezone: UTC-07:00}}
attestations:
  weathering-practice: true
  test-sequence: true
  test-methods: true
  weathering-box: true
  rack-orientation: true
tests:
  as-received:
    method: material-properties
    conditioning: &rested {{temperature: 23 degC, relative_humidity: 50 %, duration: 48 h}}
    conditions: &room {{test_temperature: 23 degC, test_humidity: 50 %}}
    measured:{sheet(0)}
  heat:
    method: material-properties
    baseline: as-received
    conditioning: *rested
    conditions: *room
    exposure:
      kind: heat
      temperature: 75 degC
      log: {{files: oven.csv, time: time, channels: {{temperature: oven (degC)}}}}
    after:{sheet(0.06)}
  outdoor-4-months:
    method: material-properties
    baseline: as-received
    conditioning: *rested
    conditions: &desert
      test_temperature: 23 degC
      test_humidity: 50 %
      climate: Hot desert
      mounting: Clamped on four sides over a black weathering box
      control_specimens: Three from the same sheet, kept in the dark
    exposure:
      kind: outdoor
      end: 2025-07-01
      tilt_set: &tilts [2025-03-01, 2025-04-21, 2025-08-22, 2025-10-21, 2026-02-20]
      log: &weather
        files: weather.csv
        time: {{column: time, marks: start}}
        channels: {{irradiance: sun (W/m2), temperature: air (degC)}}
    after:{outdoors(122, "Unchanged")}
  outdoor-8-months:
    method: material-properties
    baseline: as-received
    conditioning: *rested
    conditions: *desert
    exposure: {{kind: outdoor, end: 2025-11-01, tilt_set: *tilts, log: *weather}}
    after:{outdoors(245, "Faintly yellow")}
  outdoor-13-months:
    method: material-properties
    baseline: as-received
    conditioning: *rested
    conditions: *desert
    exposure: {{kind: outdoor, end: 2026-04-01, tilt_set: *tilts, log: *weather}}
    after:{outdoors(396, "Yellow, with surface haze")}
"""


def absorber(random: Generator, folder: Path) -> str:
    hours, temperature = chamber(random, 180, 502)
    write_log(folder / "oven.csv", "2026-01-05T08:00", hours, {"oven (degC)": temperature})
    hours = np.arange(0, 31 * 3, 1 / 12)
    swing = np.interp(hours % 3, [0, 0.5, 1.25, 2, 2.75, 3], [23, 180, 180, -10, -10, 23])
    columns = {"panel (degC)": swing + random.normal(0, 0.5, len(hours))}
    write_log(folder / "cycling.csv", "2026-01-05T08:00", hours, columns)
    hours, temperature = chamber(random, 90, 732, step=1)
    humidity = random.normal(95, 0.8, len(hours))
    humidity[300:306] = 70  # the humidifier ran dry
    columns = {"chamber (degC)": temperature, "humidity (%)": humidity}
    write_log(folder / "humidity.csv", "2026-01-05T08:00", hours, columns)

    def coating(loss: float, gain: float, appearance: str) -> str:
        return f"""
      absorptance: {replicates(random, 0.955 - loss, 0.002, "{:.3f}")}
      emittance: {replicates(random, 0.09 + gain, 0.003, "{:.3f}")}
      appearance: {appearance}"""

    return f"""format: 1
title: Black chrome on copper, through the four laboratory exposures
data: simulated
rulesets: [astm-e744-1980]
device:
  class: absorber
  material: Black chrome on nickel-plated copper
  stagnation_temperature: 180 degC
  concentration_ratio: 1
  covered: true
  evacuated: false
  touches_fluid: false
site: {{timezone: UTC}}
attestations:
  ultraviolet-apparatus: true
  separate-specimens: true
  test-methods: true
tests:
  as-received:
    method: material-properties
    measured:{coating(0, 0, "Even blue-black")}
  heat-250h:
    method: material-properties
    baseline: as-received
    exposure:
      kind: heat
      temperature: 180 degC
      end: 2026-01-15 19:00
      log: &oven {{files: oven.csv, time: time, channels: {{temperature: oven (degC)}}}}
    after:{coating(0.007, 0.004, "Unchanged")}
  heat-500h:
    method: material-properties
    baseline: as-received
    exposure: {{kind: heat, temperature: 180 degC, end: 2026-01-26 08:00, log: *oven}}
    after:{coating(0.013, 0.008, "Unchanged")}
  cycling:
    method: material-properties
    baseline: as-received
    exposure:
      kind: cycling
      low_temperature: -10 degC
      high_temperature: 180 degC
      log: {{files: cycling.csv, time: time, channels: {{temperature: panel (degC)}}}}
    after:{coating(0.002, 0.002, "Unchanged")}
  moisture:
    method: material-properties
    baseline: as-received
    exposure:
      kind: humidity
      temperature: 90 degC
      relative_humidity: 95 %
      log:
        files: humidity.csv
        time: time
        channels: {{temperature: chamber (degC), relative_humidity: humidity (%)}}
    after:{coating(0.02, 0.06, "Grey spots at the edges")}
  xenon:
    method: material-properties
    baseline: as-received
    exposure: {{kind: xenon-arc, temperature: 90 degC, duration: 1500 h}}
    conditions: {{irradiance_340: 0.55 W/m2, dose_340: 2970 kJ/m2}}
    after:{coating(0.003, 0.001, "Unchanged")}
"""


def main() -> None:
    makers = {"seal-epdm": seal, "cover-polycarbonate": cover, "absorber-black-chrome": absorber}
    for seed, (name, make) in enumerate(makers.items()):
        manifest = make(np.random.default_rng(seed), FOLDER / name)
        (FOLDER / name / "dossier.yaml").write_text(manifest, encoding="utf-8")


if __name__ == "__main__":
    main()
