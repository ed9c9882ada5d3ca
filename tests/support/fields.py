"""Dossiers of simulated collector fields."""

import importlib
import sys
from dataclasses import dataclass
from pathlib import Path

import numpy as np

import sunproof

sys.path.append(str(Path(__file__).parents[2] / "tools" / "specimens"))
simulator = importlib.import_module("field")

ARRAY = simulator.Array()
ROWS = {"spacing": "5 m", "slope_length": "2.3 m"}
IN_PLANE = ("beam_irradiance", "diffuse_irradiance")
BESIDES_LIGHT = (*simulator.WEATHER, *simulator.LOOP, "thermal_power")


@dataclass(frozen=True)
class Judged:
    report: sunproof.Report

    @property
    def results(self):
        return {name: r.value for name, r in self.report.judgements[0].results["power"].items()}

    @property
    def notes(self):
        return " ".join(self.report.judgements[0].tests[0].notes)

    @property
    def doubts(self):
        return {finding.rule: finding for finding in self.report.doubts}

    def finding(self, rule):
        return next(f for f in self.report.judgements[0].findings if f.rule == rule)

    def table(self, name):
        """Return a table of the report as its columns by name; None if it is not shown."""
        for table in self.report.judgements[0].tests[0].tables:
            if table.name == name:
                return {"labels": table.labels} | {c.name: c.values for c in table.columns}
        return None


def judged(folder, log, array=ARRAY, *, light=IN_PLANE, channels=BESIDES_LIGHT, **sections):
    """Write a field's dossier and judge it. `device` and `test` override keys; None removes one."""
    device = {"gross_area": f"{array.area} m2", "collector": array.sheet, "rows": ROWS}
    test = {"formula": 2, "tilt": f"{array.tilt} deg", "azimuth": f"{array.azimuth} deg"}
    test["log"] = simulator.write_log(folder, "field.csv", log, (*light, *channels))
    device, test = (
        {key: value for key, value in (own | sections.pop(name, {})).items() if value is not None}
        for name, own in (("device", device), ("test", test))
    )
    simulator.write_manifest(folder, "A simulated field", device, test)
    return Judged(sunproof.check(folder, **sections))


def headline(report, folder):
    """Return the verdict and its remarks, with which the report's text begins."""
    sunproof.write_report(report, folder / "report.txt")
    return (folder / "report.txt").read_text("utf-8").splitlines()[0]


def _late_meter(log):
    return log.assign(thermal_power=log.groupby("day").thermal_power.shift(3).bfill())


ONSET = 12
"""The day on which a planted fault begins, if it has a beginning."""

# By name: the cause that should be named, and how the fault is planted. Each costs about 12 %.
FAULTS = {
    "soiling": ("soiling", {"optics": lambda log: 1 - 0.02 * np.maximum(log.day - ONSET, 0)}),
    "broken glass": (
        "a sudden optical loss",
        {"optics": lambda log: np.where(log.day >= ONSET, 0.85, 1)},
    ),
    "dull absorbers": ("an even optical loss", {"optics": lambda log: 0.9}),
    "a poorer modifier": (
        "an optical loss at oblique sun",
        {"optics": lambda log: 1 - 0.6 * (1 / np.cos(np.radians(log.incidence.clip(0, 70))) - 1)},
    ),
    "bare pipes": ("a heat loss", {"more_loss": lambda log: 1.4 * log.excess}),
    "wet insulation": (
        "a sudden heat loss",
        {"more_loss": lambda log: 2.5 * log.excess * (log.day >= ONSET)},
    ),
    "a heat meter's clock 30 min late": ("a clock error", {"afterwards": _late_meter}),
    "a log in summer time": ("a clock error", {"afterwards": lambda log: log.shift(freq="1h")}),
    "none": (None, {}),
}


def with_fault(name, days=24, seed=1):
    """Return the log of a field with a planted fault."""
    planted = dict(FAULTS[name][1])
    afterwards = planted.pop("afterwards", lambda log: log)
    return afterwards(simulator.simulate(ARRAY, days, seed=seed, **planted))
