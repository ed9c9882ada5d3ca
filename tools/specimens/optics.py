"""Write the simulated optical specimens: `python tools/specimens/optics.py`."""

from pathlib import Path

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

SPECIMENS = Path(__file__).parents[2] / "specimens" / "materials"
SOLAR = np.arange(300.0, 2501.0, 10.0)  # nm
INFRARED = np.arange(4200.0, 449.0, -25.0)  # 1/cm

COVER = """\
format: 1
title: Polycarbonate cover, before and after a year outdoors
data: simulated
rulesets: [astm-e424-1971]
device: {class: cover, material: polycarbonate, position: outer, thickness: 3 mm}
tests:
  weathering:
    method: solar-optics
    instrument: spectrophotometer
    integrating_sphere: true
    integration: weighted-ordinates
    reference:                        # with the `spectra` extra: `reference: astm-g173-global`
      name: Simulated clear sky
      air_mass: 2
      points:
        files: sunlight.csv
        channels: {wavelength: Wavelength (nm), irradiance: "Irradiance [W/(m2 nm)]"}
    exposure: {kind: outdoor, duration: 365 d, dose: 7100 MJ/m2}
    before:
      spectra:
        files: new.csv
        channels: {wavelength: Wavelength (nm), transmittance: T (%), reflectance: R (%)}
    after:
      spectra:
        files: weathered.csv
        channels: {wavelength: Wavelength (nm), transmittance: T (%), reflectance: R (%)}
"""

ABSORBER = """\
format: 1
title: Sputtered selective coating on aluminium, accelerated ageing
data: simulated
rulesets: [iso-22975-3-2014]
device:
  class: absorber
  material: sputtered cermet on aluminium
  selective: true
  evacuated: false
  stagnation_temperature: 195 degC
tests:
  heat:
    method: solar-optics
    reference:                        # with the `spectra` extra: `reference: astm-g173-global`
      name: Simulated clear sky
      air_mass: 1.5
      points:
        files: sunlight.csv
        channels: {wavelength: Wavelength (nm), irradiance: "Irradiance [W/(m2 nm)]"}
    exposure: {kind: heat, temperature: 258 degC, duration: 600 h}
    specimens:
"""

SCANS = """\
          spectra:
            - files: solar.csv
              channels: {{wavelength: Wavelength (nm), reflectance: {column}}}
            - files: infrared.csv
              channels: {{wavenumber: Wavenumber (1/cm), reflectance: {column}}}
"""

CONDENSATION = """\
  condensation:
    method: solar-optics
    instrument: reflectometer
    exposure:
      kind: humidity
      temperature: 40 degC
      relative_humidity: 95 %
      log:
        files: chamber.csv
        time: {column: Time, timezone: UTC}
        channels: {temperature: T (degC), relative_humidity: RH (%)}
    specimens:
"""

SULFUR_DIOXIDE = """\
  sulfur-dioxide:
    method: solar-optics
    instrument: reflectometer
    exposure: {kind: sulfur-dioxide, temperature: 20 degC, relative_humidity: 95 %, duration: 600 h}
    specimens:
"""


def bell(nanometres: Array, centre: float, width: float) -> Array:
    return np.exp(-(((nanometres - centre) / width) ** 2))


def write_table(path: Path, columns: dict[str, Array], digits: int = 2) -> None:
    rows = np.column_stack(list(columns.values()))
    formats = ["%.0f"] + [f"%.{digits}f"] * (len(columns) - 1)
    np.savetxt(path, rows, formats, ",", header=",".join(columns), comments="")


def write_sunlight(folder: Path, air_mass: float) -> None:
    """A black sun at 5778 K, dimmed by air, haze, ozone and water vapour."""
    microns = SOLAR / 1000
    outside = 8.09 / microns**5 / np.expm1(2.490 / microns)
    depth = 0.0088 / microns**4 + 0.04 / microns + 3 * np.exp(-(SOLAR - 300) / 8)
    for centre, width, strength in ((940, 25, 0.5), (1130, 30, 0.7), (1390, 45, 5), (1870, 55, 5)):
        depth += strength * bell(SOLAR, centre, width)
    columns = {
        "Wavelength (nm)": SOLAR,
        "Irradiance [W/(m2 nm)]": outside * np.exp(-air_mass * depth),
    }
    write_table(folder / "sunlight.csv", columns, digits=4)


def cover(generator: np.random.Generator) -> None:
    """A slab of index 1.58 with an ultraviolet edge, which weathering moves into the blue."""
    folder = SPECIMENS / "cover-spectrum"
    folder.mkdir(parents=True, exist_ok=True)
    nanometres, face = SOLAR[::-1], (0.58 / 2.58) ** 2
    depth = (
        0.01 + np.exp(-(nanometres - 385) / 10) + np.exp((np.minimum(nanometres, 2300) - 2200) / 60)
    )
    depth += 0.15 * bell(nanometres, 1160, 40) + 1.6 * bell(nanometres, 1670, 35)
    for name, yellowing in (("new", 0.0), ("weathered", 0.45)):
        inner = np.exp(-depth - yellowing * np.exp(-(nanometres - 400) / 90))
        transmittance = (1 - face) ** 2 * inner / (1 - (face * inner) ** 2)
        reflectance = face * (1 + inner * transmittance)
        noise = generator.normal(0, 0.05, (2, len(nanometres)))
        columns = {"T (%)": 100 * transmittance + noise[0], "R (%)": 100 * reflectance + noise[1]}
        write_table(folder / f"{name}.csv", {"Wavelength (nm)": nanometres, **columns})
    write_sunlight(folder, 2)
    (folder / "dossier.yaml").write_text(COVER, encoding="utf-8")


def stated_readings(generator: np.random.Generator, name: str, severity: float) -> str:
    """A specimen whose oxide grows with the root of time."""
    absorptance, emittance = generator.normal((0.951, 0.048), 0.001)
    text = f"      {name}:\n"
    text += f"        before: {{absorptance: {absorptance:.3f}, emittance: {emittance:.3f}}}\n"
    text += "        after:\n"
    for hours in (80, 150, 300, 600):
        aged = severity * np.sqrt(hours / 600) + generator.normal(0, 0.0004)
        figures = f"absorptance: {absorptance - aged:.3f}, emittance: {emittance + aged:.3f}"
        adhesion = f", adhesion: {generator.uniform(0.6, 0.9):.2f} MPa" * (hours == 600)
        text += f"          - {{duration: {hours} h, {figures}{adhesion}}}\n"
    return text


def absorber(generator: np.random.Generator) -> None:
    """A step in reflectance near 2 µm, which heat moves to shorter wavelengths."""
    folder = SPECIMENS / "absorber-ageing"
    folder.mkdir(parents=True, exist_ok=True)
    solar, infrared = {"Wavelength (nm)": SOLAR}, {"Wavenumber (1/cm)": INFRARED}
    text = ABSORBER
    for name in ("H1", "H2", "H3"):
        edge = generator.normal(2350, 15)
        text += f"      {name}:\n"
        for stage, shift, mirror in (("before", 0, 0.965), ("after", 130, 0.958)):
            column = f"{name} {stage} (%)"
            for table, nanometres in ((solar, SOLAR), (infrared, 1e7 / INFRARED)):
                step = 0.03 + (mirror - 0.03) / (1 + ((edge - shift) / nanometres) ** 6)
                table[column] = 100 * step + generator.normal(0, 0.05, len(step))
            text += f"        {stage}:\n" + SCANS.format(column=column)
        text += f"          adhesion: {generator.uniform(0.6, 0.9):.2f} MPa\n"
    text += CONDENSATION + "".join(stated_readings(generator, f"C{n}", 0.007) for n in (1, 2, 3))
    text += SULFUR_DIOXIDE + "".join(stated_readings(generator, f"S{n}", 0.004) for n in (1, 2, 3))
    write_table(folder / "solar.csv", solar)
    write_table(folder / "infrared.csv", infrared)
    write_sunlight(folder, 1.5)
    times = np.datetime64("2026-01-05T08:00") + np.arange(604) * np.timedelta64(1, "h")
    climate = generator.normal((40, 95), (0.2, 0.6), (len(times), 2))
    rows = (f"{t},{c[0]:.1f},{c[1]:.1f}\n" for t, c in zip(times, climate, strict=True))
    (folder / "chamber.csv").write_text("Time,T (degC),RH (%)\n" + "".join(rows))
    (folder / "dossier.yaml").write_text(text, encoding="utf-8")


if __name__ == "__main__":
    cover(np.random.default_rng(424))
    absorber(np.random.default_rng(22975))
