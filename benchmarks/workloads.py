"""The dossiers that the benchmarks judge. All but the fields' years are simulated here."""

import shutil
from pathlib import Path

import numpy as np
import polars as pl
import yaml

from sunproof.physics import ClearDay, Sun

SPECIMEN = Path(__file__).parents[1] / "specimens/collector/flat-plate/dossier.yaml"
SUN = Sun(39.13, -77.22)
FIRST_DAY = np.datetime64("2026-04-10T00:00:00").astype(float)
OFFSET = -5 * 3600
DAY = 86_400


def day_of_log(day: int, seconds: np.ndarray) -> pl.DataFrame:
    """Return twelve channels of a flat plate at these seconds of a day, with passing cloud."""
    random = np.random.default_rng(day)
    wall = FIRST_DAY + day * DAY + seconds
    sky = ClearDay.at(SUN, wall - OFFSET, 130)
    cloud = np.repeat(random.random(DAY // 600) < 0.1, 600)[seconds]
    sun = sky.on_plane(SUN.incidence(wall - OFFSET, 28, 180)) * np.where(cloud, 0.4, 1)
    ambient = 14 + 5 * np.sin(2 * np.pi * (seconds / DAY - 0.35))
    inlet = 25.0 + 20 * (day % 4)
    rise = 1.79 * (0.8 * sun - 4.5 * (inlet + 4 - ambient)) / (0.0358 * 4185)

    def noisy(value: object, spread: float, digits: int) -> np.ndarray:
        return (value + random.normal(0, spread, len(seconds))).round(digits)

    return pl.DataFrame(
        {
            "time": (wall * 1000).astype("datetime64[ms]"),
            "G [W/m2]": noisy(sun, 1.5, 1),
            "Gd [W/m2]": noisy(sky.diffuse, 0.8, 1),
            "Ta [degC]": noisy(ambient, 0.05, 2),
            "wind [m/s]": noisy(3, 0.3, 2),
            "Tin [degC]": noisy(inlet, 0.02, 3),
            "Tout [degC]": noisy(inlet + rise, 0.02, 3),
            "dT [K]": noisy(rise, 0.01, 3),
            "flow [kg/s]": noisy(0.0358, 4e-5, 6),
            "dp [Pa]": noisy(850, 1, 1),
            "p_in [kPa]": noisy(200, 0.3, 1),
            "baro [kPa]": noisy(99.8, 0.01, 2),
            "EL [W/m2]": noisy(320, 1, 1),
        }
    )


def collector(folder: Path, rows: int, seconds: np.ndarray) -> Path:
    """Write a dossier without declared periods, whose days each hold these seconds."""
    if folder.exists():
        return folder
    draft = folder.with_suffix(".draft")
    draft.mkdir(parents=True, exist_ok=True)
    with (draft / "log.csv").open("wb") as file:
        for day, first in enumerate(range(0, rows, len(seconds))):
            frame = day_of_log(day, seconds[: rows - first])
            frame.write_csv(file, include_header=not day, datetime_format="%Y-%m-%d %H:%M:%S")
    manifest = yaml.load(SPECIMEN.read_text("utf-8"), yaml.BaseLoader)
    log = manifest["tests"]["efficiency"]["log"]
    log["files"] = "log.csv"
    log["channels"] |= {"barometric_pressure": "baro [kPa]", "longwave_irradiance": "EL [W/m2]"}
    (draft / "dossier.yaml").write_text(yaml.safe_dump(manifest, sort_keys=False), "utf-8")
    return draft.rename(folder)


def small(work: Path) -> Path:
    """Return a dossier of 6000 rows: four middays at 10 s."""
    return collector(work / "small", 6000, 36_000 + 10 * np.arange(1500))


def large(work: Path, millions: int) -> Path:
    """Return a dossier logged day and night at 1 Hz."""
    return collector(work / f"million-{millions}", millions * 1_000_000, np.arange(DAY))


def graz_year(work: Path, data: Path) -> Path:
    """Return the Graz field's year, from the folder of the package sunpeek-exampledata."""
    folder = work / "graz-year"
    folder.mkdir(parents=True, exist_ok=True)
    data = data / "FHW"
    shutil.copyfile(next(data.glob("*2017-01-01__2017-12-31*.csv")), folder / "field.csv")
    for name in ("density", "heat capacity"):
        table = np.loadtxt(next(data.glob(f"*{name}.csv")), delimiter=",", skiprows=1)
        if name == "heat capacity":
            # The maker's table ends at 88 degC; its last slope is carried on.
            (x0, y0), (x1, y1) = table[-2:]
            table = np.vstack([table, [120, y1 + (y1 - y0) / (x1 - x0) * (120 - x1)]])
        heading = "density [kg/m3]" if name == "density" else "specific heat [kJ/(kg K)]"
        np.savetxt(
            folder / f"{name}.csv",
            table,
            "%.6f",
            ",",
            header=f"temperature [degC],{heading}",
            comments="",
        )
    shutil.copyfile(Path(__file__).with_name("graz-year.yaml"), folder / "dossier.yaml")
    return folder


def condat_year(work: Path, data: Path) -> Path:
    """Return the Condat field's year, from the folder of the package sunpeek-exampledata."""
    folder = work / "condat-year"
    folder.mkdir(parents=True, exist_ok=True)
    shutil.copyfile(next(data.glob("Condat/*2020-01-01__2020-12-31*.csv")), folder / "field.csv")
    shutil.copyfile(Path(__file__).with_name("condat-year.yaml"), folder / "dossier.yaml")
    return folder


def registry(work: Path, count: int) -> list[Path]:
    """Return so many small dossiers."""
    folders = [work / "registry" / f"{number:03}" for number in range(count)]
    for folder in folders:
        if not folder.exists():
            shutil.copytree(small(work), folder)
    return folders
