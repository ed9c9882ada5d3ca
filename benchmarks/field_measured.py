"""The evidence rules and the irradiance models on the measured years of Graz and Condat.

Each month is judged as a dossier of its own, with every irradiance sensor that the plant has.
Run `python benchmarks/run.py field` first.
"""

import shutil
import tempfile
from pathlib import Path

import polars as pl
import yaml
from run import WORK

import sunproof

IN_PLANE = ("irradiance", "beam_irradiance", "diffuse_irradiance")
GRAZ = {
    "irradiance": "rd_gti",
    "horizontal_irradiance": "rd_ghi",
    "direct_normal_irradiance": "rd_dni",
}
CONDAT = {
    "irradiance": "Solar_GTI_irradiation_1 (SS175.2)",
    "horizontal_irradiance": "Solar_Hor_irradiation (SS175.3)",
}


def judged(plant, rows, sensors, formula=None, *, only=False):
    """Judge these rows, with further sensors of irradiance or with `only` these."""
    year = WORK / f"{plant}-year"
    manifest = yaml.safe_load((year / "dossier.yaml").read_text("utf-8"))
    test = manifest["tests"]["power"]
    test["formula"] = formula or test["formula"]
    channels = test["log"]["channels"]
    for name in IN_PLANE if only else ():
        channels.pop(name, None)
    channels |= {name: {"column": column, "unit": "W/m2"} for name, column in sensors.items()}
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for table in set(year.glob("*.csv")) - {year / "field.csv"}:
            shutil.copy(table, folder)
        (folder / "dossier.yaml").write_text(yaml.safe_dump(manifest), "utf-8")
        rows.write_csv(folder / "field.csv")
        return sunproof.check(folder)


def summary(report):
    results = report.judgements[0].results["power"]
    hours, ratio = (results[name].value for name in ("valid_hours", "power_ratio"))
    powers = (results[name].value for name in ("measured_power", "estimated_power"))
    figures = " of ".join(f"{power:.1f}" for power in powers) + " W/m²" if ratio else ""
    doubts = "".join(
        f"\n    {doubt.rule}: {doubt.summary}. {doubt.detail}" for doubt in report.doubts
    )
    remarks = "".join(f" ({f.qualifies})" for f in report.judgements[0].findings if f.qualifies)
    return f"{report.verdict}{remarks}, {hours} valid hours, {figures}{doubts}"


def main():
    for plant, year, sensors in (("graz", 2017, GRAZ), ("condat", 2020, CONDAT)):
        rows = pl.read_csv(WORK / f"{plant}-year/field.csv", separator=";", infer_schema=False)
        stamps = pl.col(rows.columns[0])
        rows = rows.filter(stamps.str.starts_with(str(year)))
        for month in range(1, 13):
            own = rows.filter(stamps.str.starts_with(f"{year}-{month:02}"))
            print(plant, month, summary(judged(plant, own, sensors)))
        print(plant, year, summary(judged(plant, rows, sensors)))
        for formula, sensor in (
            (1, "irradiance"),
            (2, "irradiance"),
            (1, "horizontal_irradiance"),
            (2, "horizontal_irradiance"),
        ):
            report = judged(plant, rows, {sensor: sensors[sensor]}, formula, only=True)
            print(f"  formula {formula} from {sensor} alone: {summary(report)}")


if __name__ == "__main__":
    main()
