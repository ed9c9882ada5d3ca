"""The dossiers that the benchmarks judge. All but the fields' years are simulated here."""

import copy
import shutil
from collections.abc import Callable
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
MIDDAY = 36_000 + 10 * np.arange(1500)
NOON = 39_600 + 20 * np.arange(375)
SMALL_ROWS = 6000
TIME_FORMAT = "%Y-%m-%d %H:%M:%S"
DAY_FIRST = "%d.%m.%Y %H:%M:%S"
POUNDS_PER_HOUR = 3600 / 0.45359237  # in 1 kg/s


def day_of_log(day: int, seconds: np.ndarray, cloudiness: float = 0.1) -> pl.DataFrame:
    """Return twelve channels of a flat plate at these seconds of a day, with passing cloud."""
    random = np.random.default_rng(abs(day))
    wall = FIRST_DAY + day * DAY + seconds
    sky = ClearDay.at(SUN, wall - OFFSET, 130)
    cloud = np.repeat(random.random(DAY // 600) < cloudiness, 600)[seconds]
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


def write_log(path: Path, rows: int, seconds: np.ndarray) -> None:
    """Write a log whose days each hold these seconds."""
    with path.open("wb") as file:
        for day, first in enumerate(range(0, rows, len(seconds))):
            frame = day_of_log(day, seconds[: rows - first])
            frame.write_csv(file, include_header=not first, datetime_format=TIME_FORMAT)


def manifest() -> dict:
    """Return the flat plate's manifest, for a `log.csv` without declared periods."""
    content = yaml.load(SPECIMEN.read_text("utf-8"), yaml.BaseLoader)
    log = content["tests"]["efficiency"]["log"]
    log["files"] = "log.csv"
    log["channels"] |= {"barometric_pressure": "baro [kPa]", "longwave_irradiance": "EL [W/m2]"}
    return content


def kept(write: Callable[..., dict]) -> Callable[..., Path]:
    """Turn a function that writes logs and returns a manifest into one that returns a dossier.

    The dossier is named after the function and its arguments, and is written only once.
    """

    def dossier(work: Path, *arguments: int) -> Path:
        folder = work / "-".join(map(str, (write.__name__, *arguments)))
        if folder.exists():
            return folder
        draft = folder.with_suffix(".draft")
        draft.mkdir(parents=True, exist_ok=True)
        text = yaml.safe_dump(write(draft, *arguments), sort_keys=False)
        (draft / "dossier.yaml").write_text(text, "utf-8")
        return draft.rename(folder)

    return dossier


@kept
def small(folder: Path) -> dict:
    """A dossier of 6000 rows: four middays at 10 s."""
    write_log(folder / "log.csv", SMALL_ROWS, MIDDAY)
    return manifest()


@kept
def awkward(folder: Path) -> dict:
    """The small dossier in UTF-16, with semicolons, decimal commas, day-first dates and lb/h."""
    days = pl.concat(day_of_log(day, MIDDAY) for day in range(SMALL_ROWS // len(MIDDAY)))
    flow = (pl.col("flow [kg/s]") * POUNDS_PER_HOUR).round(2).alias("flow [lb/h]")
    text = (
        days.with_columns(flow)
        .drop("flow [kg/s]")
        .write_csv(separator=";", decimal_comma=True, datetime_format=DAY_FIRST)
    )
    (folder / "log.csv").write_text(text, "utf-16")
    content = manifest()
    content["tests"]["efficiency"]["log"]["channels"]["mass_flow"] = "flow [lb/h]"
    return content


@kept
def million(folder: Path, millions: int) -> dict:
    """A dossier logged day and night at 1 Hz."""
    write_log(folder / "log.csv", millions * 1_000_000, np.arange(DAY))
    return manifest()


@kept
def tests(folder: Path, count: int) -> dict:
    """A dossier of so many tests. Each has a log of 1500 rows from four clear days of its own."""
    content = manifest()
    test = content["tests"].pop("efficiency")
    for number in range(count):
        name = f"run-{number:03}"
        # Counting back in time keeps every test before the date of the assessment.
        days = [day_of_log(day - 4 * number, NOON, cloudiness=0) for day in range(4)]
        pl.concat(days).write_csv(folder / f"{name}.csv", datetime_format=TIME_FORMAT)
        own = copy.deepcopy(test)
        own["log"]["files"] = f"{name}.csv"
        content["tests"][name] = own
    return content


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
