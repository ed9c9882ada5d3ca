"""What the integrity advice and the evidence rules notice in each month of the Graz field's year.

The field is judged as one large collector. Run `python benchmarks/run.py field` first.
"""

import shutil
import tempfile
from pathlib import Path

import polars as pl
import yaml
from run import WORK

import sunproof

YEAR = WORK / "graz-year"

# No field is as steady as a test rig. These limits let the rules on points see some periods.
LENIENT = """\
format: 1
id: lenient
title: TN 899 with wide bands
extends: nbs-tn899-collector
amend:
  flow-stability: {at_most: 5 %}
  inlet-stability: {at_most: 1.5 K}
  specific-heat-variation: {below: 5 %}
"""


def as_a_collector():
    manifest = yaml.load((YEAR / "dossier.yaml").read_text("utf-8"), yaml.BaseLoader)
    test = manifest["tests"]["power"]
    channels = test["log"]["channels"]
    del test["formula"], test["safety_factor"], channels["shaded"], channels["beam_irradiance"]
    channels["irradiance"] = {"column": "rd_gti", "unit": "W/m2"}
    test["method"] = "collector-efficiency"
    device = {"class": "liquid-collector", "aperture_area": manifest["device"]["gross_area"]}
    return manifest | {"rulesets": ["nbs-tn899-collector"], "device": device}


def main():
    rows = pl.read_csv(YEAR / "field.csv", separator=";", infer_schema=False)
    for month in (f"2017-{number:02}" for number in range(1, 13)):
        with tempfile.TemporaryDirectory() as name:
            folder = Path(name)
            for table in ("density.csv", "heat capacity.csv"):
                shutil.copy(YEAR / table, folder)
            (folder / "dossier.yaml").write_text(yaml.safe_dump(as_a_collector()), "utf-8")
            own = rows.filter(pl.col("timestamps_UTC").str.starts_with(month))
            own.write_csv(folder / "field.csv")
            (folder / "lenient.yaml").write_text(LENIENT, "utf-8")
            report = sunproof.check(folder, rulesets=[str(folder / "lenient.yaml")])
        standard, *others = report.judgements
        findings = [finding for judgement in others for finding in judgement.findings]
        checked = sum(finding.outcome in ("pass", "fail") for finding in findings)
        periods = standard.results["power"]["point_count"].value
        print(f"{month}: {periods:.0f} steady periods, {checked} checks")
        for finding in findings:
            if finding.outcome in ("fail", "error"):
                kind = "doubt" if finding.level == "shall" else "remark"
                print(f"  {kind} {finding.rule}: {finding.item}: {finding.summary}")


if __name__ == "__main__":
    main()
