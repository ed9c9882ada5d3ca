"""Small dossiers of material samples, written on the fly."""

from datetime import datetime, timedelta

import sunproof
from support.bench import write_yaml

SEAL = {"class": "rubber-seal", "seal_class": "PS", "grade": 6, "touches_absorber": False}
OVEN = {"kind": "heat", "temperature": "150 degC", "duration": "166 h"}
_UNITS = {
    "temperature": "degC",
    "relative_humidity": "%",
    "irradiance": "W/m2",
    "daily_dose": "MJ/m2",
}


def write_log(folder, hours, start="2026-03-02", marks=None, **channels):
    """Write a log with rows so many hours after the start. None leaves a cell empty."""
    first = datetime.fromisoformat(start)
    lines = [",".join(["time", *(f"{name} ({_UNITS[name]})" for name in channels)])]
    for hour, *cells in zip(hours, *channels.values(), strict=True):
        time = first + timedelta(seconds=round(hour * 3600))
        lines.append(",".join([str(time), *("" if c is None else f"{c:.6f}" for c in cells)]))
    (folder / "log.csv").write_text("\n".join([*lines, ""]))
    return {
        "files": "log.csv",
        "time": {"column": "time", "marks": marks},
        "channels": {name: f"{name} ({_UNITS[name]})" for name in channels},
    }


def write_ruleset(folder, settings, rules=None):
    rules = rules or [{"id": "anything", "title": "A rule", "value": "true"}]
    head = {"format": 1, "id": "house", "title": "House rules", "devices": ["rubber-seal"]}
    methods = {"material-properties": settings}
    write_yaml(folder / "house.yaml", {**head, "methods": methods, "rules": rules})
    return "house.yaml"


def judge(folder, tests, ruleset="astm-d3667-1978", device=SEAL, timezone="UTC", **options):
    """Return the judgement of a dossier whose tests are of material-properties unless they say."""
    manifest = {
        "format": 1,
        "rulesets": [ruleset],
        "device": device,
        "site": {"timezone": timezone},
        "tests": {name: {"method": "material-properties", **test} for name, test in tests.items()},
    }
    write_yaml(folder / "dossier.yaml", manifest)
    return sunproof.check(folder, **options).judgements[0]


def outcomes(judgement, rule):
    return [finding.outcome for finding in judgement.findings if finding.rule == rule]
