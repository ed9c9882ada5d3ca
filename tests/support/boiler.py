"""A plugin that declares everything that the evidence rules offer, and dossiers for it."""

import datetime
import math
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated

import numpy as np

import sunproof
from sunproof.hooks import hookimpl
from sunproof.plugin import (
    Channels,
    Day,
    Device,
    DeviceClass,
    Fact,
    Facts,
    Log,
    Means,
    Method,
    Model,
    Points,
    Range,
    Reading,
    Signal,
    Unit,
)
from support import bench

WATER = Range(0, 100, "liquid water", spike=20)
POWER = Range(10, 5000, "no real boiler")
CHANNELS = (
    Channels(power="W", inlet="degC", outlet="degC", flow="kg/s")
    .within(power=POWER, inlet=WATER, outlet=WATER, flow=Range(0, 1, "no real boiler"))
    .varying("power")
    .measured("outlet")
    .independent("inlet", "outlet")
)
TODAY = datetime.date(2026, 6, 1)


class Boiler(Device):
    volume: Annotated[float, Unit("m3", show="l"), Range(1e-3, 0.1, "no real boiler")] | None = None
    seals: tuple[Annotated[int, Range(1, 9, "no real boiler")], ...] = ()
    built: Day | None = None
    warranty: Annotated[Day, Range(None, None, "it may lie ahead")] | None = None


class HeatTest(Model):
    log: Annotated[Log, CHANNELS] | None = None
    points: Annotated[Points, CHANNELS] | None = None
    stated_power: Annotated[float, Unit("W"), POWER] | None = None


@dataclass(frozen=True, kw_only=True, eq=False)
class HeatFacts(Facts):
    inlet: Annotated[Signal | Means | None, Fact("degC", "Inlet")] = None
    mean_power: Annotated[
        float | None,
        Fact("W", "Power", result=True, headline=True, possible=Range(100, 3000, "a socket")),
    ] = None
    guess: Annotated[
        float, Fact("1", "A default", result=True, possible=Range(0, 1, "a share"))
    ] = 1


class Heat(Method[HeatTest, Model, HeatFacts]):
    title = "Heating"
    occupies = "test"

    def calculate(self, test, settings, context):
        if not (source := test.log or test.points):
            return HeatFacts()
        data = context.read(source)
        power = data.values("power")
        power = power[~np.isnan(power)]
        return HeatFacts(
            start=data.time[0] if data.timeline else None,
            end=data.time[-1] if data.timeline else None,
            inlet=data.signal("inlet") if data.timeline else None,
            mean_power=Reading(power.mean(), 10) if len(power) else None,
            grounds={"guess": "assumed"},
        )


@dataclass(frozen=True, kw_only=True, eq=False)
class LabelFacts(Facts):
    label: Annotated[float | None, Fact("W", "Label", result=True, rating=True, possible=POWER)]


class Label(Method[Model, Model, LabelFacts]):
    title = "Label"
    whole_dossier = True

    def calculate(self, test, settings, context):
        return LabelFacts(label=next((run.facts.mean_power for run in context.runs(Heat)), None))


@hookimpl
def sunproof_device_classes():
    return {"boiler": DeviceClass("Boiler", Boiler, evidence=("boiler-evidence",))}


@hookimpl
def sunproof_methods():
    return {"heat": Heat, "label": Label}


@hookimpl
def sunproof_rulesets():
    return [Path(__file__).with_name("boiler_rulesets")]


def write_log(folder, name="log.csv", rows=100, start=0, phase=0.0, **changes):
    """Write a believable log. A change is a column's whole content, or its cells by row."""
    wobble = [math.sin(row * 1.7 + phase) for row in range(rows)]
    columns = {
        "power": [round(1000 + 20 * w, 2) for w in wobble],
        "inlet": [round(20 + w / 10, 2) for w in wobble],
        "outlet": [round(44 + w, 2) for w in wobble],
        "flow": [round(0.01 + w / 1e4, 6) for w in wobble],
    }
    for column, change in changes.items():
        cells = change if isinstance(change, dict) else dict(enumerate(change))
        columns[column] = [cells.get(row, cell) for row, cell in enumerate(columns[column])]
    lines = ["time,power (W),inlet (degC),outlet (degC),flow (kg/s)"]
    for row, cells in enumerate(zip(*columns.values(), strict=True)):
        lines.append(",".join([bench.at(start + 10 * row), *map(str, cells)]))
    (folder / name).write_text("\n".join([*lines, ""]))


def heat(file="log.csv", kind="log", channels=(), **keys):
    named = {name: name for name in ("power", "inlet", "outlet", "flow")} | dict(channels)
    return {"method": "heat", kind: {"files": file, "time": "time", "channels": named}, **keys}


def write_dossier(folder, device=(), tests=None, **keys):
    if not (folder / "log.csv").exists():
        write_log(folder)
    manifest = {
        "format": 1,
        "title": "A boiler",
        "rulesets": ["boiler-rules"],
        "device": {"class": "boiler", **dict(device)},
        "site": {"timezone": "UTC"},
        "tests": tests or {"first": heat()},
    }
    bench.write_yaml(folder / "dossier.yaml", manifest | keys)


def check(folder, options=(), **dossier):
    from support import boiler

    write_dossier(folder, **dossier)
    return sunproof.check(folder, plugins=[boiler], **{"date": TODAY, **dict(options)})


def doubts(report):
    return {doubt.rule: doubt for doubt in report.doubts}


def remarks(report):
    findings = (finding for judgement in report.judgements for finding in judgement.findings)
    return {f.rule: f for f in findings if (f.level, f.outcome) == ("should", "fail")}
