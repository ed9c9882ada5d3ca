"""Collector dossiers for tests: a shipped specimen to alter, or a fresh simulation."""

import importlib
import shutil
import sys
from pathlib import Path

import pandas as pd
import yaml

import sunproof
from sunproof_plugins import bundled

sys.path.append(str(Path(__file__).parents[2] / "tools" / "specimens"))
rig = importlib.import_module("collector_rig")
scenes = importlib.import_module("collector")


class Copy:
    """A specimen whose manifest and first log may be changed before it is judged."""

    def __init__(self, folder, name="flat-plate", test="efficiency"):
        self.folder, self.name = Path(folder) / name, test
        shutil.copytree(bundled("specimens", "collector") / name, self.folder)
        self.manifest = yaml.load((self.folder / "dossier.yaml").read_text(), yaml.BaseLoader)
        self.test = self.manifest["tests"][test]
        self.channels = self.test["log"]["channels"]
        self.log = pd.read_csv(self.folder / f"{test}.csv")

    def simulate(self, frames, channels=scenes.LIQUID, seed=1):
        frame = pd.concat(frames).assign(inlet_pressure=200, pressure_drop=850)
        self.log = rig.logged(frame, channels, seed).reset_index()
        self.channels.clear()
        self.channels.update({name: rig.HEADINGS[name][0] for name in channels})
        return self

    def report(self, **options):
        self.log.to_csv(self.folder / f"{self.name}.csv", index=False)
        (self.folder / "dossier.yaml").write_text(yaml.safe_dump(self.manifest, sort_keys=False))
        return sunproof.check(self.folder, **options)

    def judge(self, **options):
        return self.report(advisories=False, **options).judgements[0]


def values(judgement, test="efficiency"):
    return {name: result.value for name, result in judgement.results[test].items()}


def finding(judgement, rule):
    return next(found for found in judgement.findings if found.rule == rule)


def under(report, ruleset):
    return next(judgement for judgement in report.judgements if judgement.ruleset == ruleset)


def advice(report):
    return under(report, "data-integrity")


def doubts(report):
    evidence = [judgement for judgement in report.judgements if judgement.kind == "evidence"]
    return set().union(*map(failed, evidence))


def failed(judgement, level="shall"):
    return {f.rule for f in judgement.findings if f.outcome == "fail" and f.level == level}


def specimen(name, family="collector", **options):
    return sunproof.check(bundled("specimens", family) / name, **options)
