import os
from dataclasses import dataclass
from typing import Annotated

import pytest

import sunproof
from sunproof.hooks import hookimpl
from sunproof.plugin import Channels, Fact, Facts, Log, Method, Model, Unit
from sunproof.registry import installed
from sunproof.reports.shortfall import shortfalls
from sunproof.testing.omissions import Omissions
from support import kettle

# Every key of every specimen takes some minutes. Without this setting, a sample is tried.
EVERY_KEY = bool(os.environ.get("SUNPROOF_EVERY_KEY"))
SAMPLE = {
    "district-field": 2,
    "calorimeter": 1,
    "heated-house": 1,
    "labelled-tank": 1,
    "pumped-water-heater": 2,
    "cover-spectrum": 3,
    "bare-plate-1980": 4,
}

# By key, the others that give the same facts. A report may ask for one of them instead.
STAND_INS = {
    "after": ["measured", "observed"],
    "baseline": ["before"],
    "before": ["baseline"],
    "measured": ["before", "unexposed"],
    "holds": ["attestations"],
    "arrays": ["irradiance"],
    "duration": ["cycle_duration"],
    "irradiance": ["dose"],
    "daily_dose": ["exposure"],
    "b0": ["modifier"],
    "beam_modifiers": ["modifier"],
    "impact_resistance": ["ice ball"],
    "inlet_dew_point": ["inlet_wet_bulb_temperature"],
    "outlet_dew_point": ["outlet_wet_bulb_temperature"],
    "nozzle_pressure_difference": ["nozzle"],
    "purpose": ["prescribed flow"],  # it has a default, so its absence is no lack
    "tracking": ["tilt"],
    "log": ["duration"],
    "start": ["duration"],
    "end": ["duration"],
    "spectra": ["absorptance", "spectrum"],
    "specimens": ["measured"],
    "high_temperature": ["temperature"],
    "pit_depths": ["localized_attack"],
}


@pytest.mark.parametrize("name", sorted(installed().specimens) if EVERY_KEY else SAMPLE)
def test_a_key_that_is_left_out_is_asked_for_and_nothing_given_or_computed_is(name):
    dossier = Omissions(name)
    keys = dossier.keys()[:: 1 if EVERY_KEY else SAMPLE[name]]
    trials = [dossier.without(key, STAND_INS.get(key[-1], ())) for key in keys]
    assert [trial for trial in trials if trial.faults] == []
    assert EVERY_KEY or any(trial.needs for trial in trials)


@pytest.mark.parametrize(
    ("name", "key", "needs"),
    [
        ("district-field", "device.collector.a5", ["device.collector.a5"]),
        (
            "district-field",
            "device.collector.diffuse_modifier",
            ["device.collector.diffuse_modifier (or eta0)"],
        ),
        (
            "flat-plate",
            "tests.efficiency.log.channels.outlet_temperature",
            ["channels.outlet_temperature"],
        ),
        ("bypassed-tank", "device.parts", ["device.parts"]),
        ("bypassed-tank", "tests.charge-2h.fluid", ["test.fluid", "tests.charge-2h.fluid"]),
        ("space-package", "tests.label.volume", ["test.volume"]),
        ("district-field", "tests.power.fluid", ["test.fluid"]),
        (
            "bare-plate-1980",
            "tests.efficiency.points.channels.volume_flow",
            ["channels.mass_flow (or volume_flow or nozzle_pressure_difference)"],
        ),
    ],
)
def test_one_absent_key_is_all_that_is_asked_for(name, key, needs):
    assert list(Omissions(name).without(tuple(key.split("."))).needs) == needs


def needs_of(report):
    return {need for finding in report.judgements[0].findings for need in finding.needs}


def test_a_store_without_its_fill_time_is_not_asked_for_what_it_gives(specimen):
    draft = specimen("water-tank")
    name, test = next(t for t in draft.manifest["tests"].items() if "fill_time" in t[1])
    report = draft.set("tests", {name: test}).remove(f"tests.{name}.fill_time").check()
    needs = needs_of(report)
    listed = shortfalls(report.judgements[0].findings)
    assert [own.entries for own in listed if own.place == f"tests.{name}"] == [("fill_time",)]
    assert "test.fill_time" in needs
    assert not needs & {"device.parts", "test.fluid", "channels.mass_flow", "test.step"}
    assert not any("without a gap" in need for need in needs)


def test_a_fluid_out_of_its_range_is_named(specimen):
    table = {"name": "brine", "density": "1000 kg/m3"}
    table["specific_heat"] = {"-20 degC": "4.1 kJ/(kg K)", "0 degC": "4.2 kJ/(kg K)"}
    needs = needs_of(specimen("district-field").set("tests.power.fluid", table).check())
    (need,) = needs
    assert "the specific heat of brine" in need
    assert "out of its range of -20 to 0 °C" in need


class Heating(Model):
    log: Annotated[Log | None, Channels(power="W", spare="W")] = None
    mass: Annotated[float, Unit("kg")] | None = None
    colour: str | None = None


@dataclass(frozen=True, kw_only=True, eq=False)
class HeatingFacts(Facts):
    specific_power: Annotated[float | None, Fact("W/kg", "Specific power")] = None


class Heat(Method[Heating, Model, HeatingFacts]):
    title = "Heating"

    def calculate(self, test, settings, context):
        power = context.read(test.log).values("power").mean()
        return HeatingFacts(specific_power=None if test.mass is None else power / test.mass)


class Stranger:
    @hookimpl
    def sunproof_methods(self):
        return {"heat": Heat}


@pytest.mark.parametrize(
    ("keys", "needs"),
    [
        ("log: {files: a.csv, time: t, channels: {power: P}}", {"test.mass"}),
        ("mass: 1 kg, log: {files: a.csv, time: t, channels: {spare: P}}", {"channels.power"}),
    ],
)
def test_a_method_that_declares_nothing_is_asked_for_just_what_it_read(tmp_path, keys, needs):
    (tmp_path / "a.csv").write_text("t,P (W)\n2026-05-14 12:00,1\n2026-05-14 12:01,2\n")
    (tmp_path / "own.yaml").write_text(
        "format: 1\nid: own\ntitle: Own\nbasis: own\ndevices: [kettle]\nmethods: {heat: {}}\n"
        "rules: [{id: strong, title: Strong, value: specific_power, at_least: 1 W/kg}]\n"
    )
    (tmp_path / "dossier.yaml").write_text(
        "format: 1\nrulesets: [own.yaml]\ndevice: {class: kettle}\nsite: {timezone: UTC}\n"
        f"tests: {{one: {{method: heat, {keys}}}}}\n"
    )
    assert needs_of(sunproof.check(tmp_path, plugins=[kettle, Stranger()])) == needs
