"""Small kettle dossiers and rulesets, written on the fly."""

from datetime import datetime, timedelta

import yaml

import sunproof
from support import kettle

START = datetime(2026, 3, 2, 10)


def at(seconds):
    return str(START + timedelta(seconds=seconds))


def log_text(power, step=10, temperature=20):
    """A row for each sample. None leaves the row out, and "" the cell."""
    rows = [f"{at(i * step)},{p},{temperature}" for i, p in enumerate(power) if p is not None]
    return "\n".join(["time,P (W),T (degC)", *rows, ""])


def boil(periods=((0, 60),), **keys):
    channels = {"power": "P (W)", "temperature": "T (degC)"}
    return {
        "method": "boil",
        "log": {"files": "log.csv", "time": "time", "channels": channels},
        "periods": [{"start": at(start), "duration": f"{length} s"} for start, length in periods],
        **keys,
    }


def write_yaml(path, content):
    path.write_text(yaml.safe_dump(content, sort_keys=False, allow_unicode=True), encoding="utf-8")
    return path


def write_ruleset(folder, rules=(), name="house", **keys):
    head = {"format": 1, "id": name, "title": "House rules"}
    if "extends" not in keys:
        head |= {"devices": ["kettle"], "methods": {"boil": None}}
    rules = [{"id": f"rule-{i}", "title": "A rule", **rule} for i, rule in enumerate(rules)]
    return write_yaml(folder / f"{name}.yaml", {**head, **keys, "rules": rules})


def write_dossier(folder, power=(1000,) * 7, device=(), tests=None, step=10, **keys):
    (folder / "log.csv").write_text(log_text(power, step))
    manifest = {
        "format": 1,
        "title": "A kettle",
        "rulesets": ["house.yaml"],
        "device": {"class": "kettle", **dict(device)},
        "site": {"timezone": "UTC"},
        "tests": {"first": boil()} if tests is None else tests,
    }
    return write_yaml(folder / "dossier.yaml", manifest | keys)


def check(folder, **options):
    return sunproof.check(folder, plugins=[kettle, *options.pop("plugins", ())], **options)


def judge(folder, rule, *, decision_rule="simple", ruleset=(), **dossier):
    """Return the one finding of a single rule."""
    write_ruleset(folder, [rule], **dict(ruleset))
    write_dossier(folder, **dossier)
    (finding,) = check(folder, decision_rule=decision_rule).judgements[0].findings
    return finding
