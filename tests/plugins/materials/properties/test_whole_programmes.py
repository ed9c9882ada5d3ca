"""Programmes of other classes and forms than the specimens', with as little as will comply."""

import pytest
import yaml

import sunproof
from sunproof.registry import installed
from sunproof.rules.inheritance import flatten
from sunproof.rules.ruleset import compile_ruleset
from support.bench import write_yaml

PROGRAMMES = yaml.safe_load("""
astm-d3952-1980:
  device: {class: rubber-hose, hose_class: AT, climate_type: C, working_pressure: 700 kPa,
    maximum_service_temperature: 120 degC}
  tests:
    heat:
      exposure: {kind: heat, temperature: 150 degC, duration: 166 h}
      before: {ultimate_elongation: 300 %, tensile_strength: 9 MPa}
      after: {ultimate_elongation: 200 %, tensile_strength: 8 MPa, compression_set: 60 %}
    immersion:
      exposure: {kind: liquid, temperature: 100 degC, duration: 166 h}
      conditions: {glycol_fraction: 50 %, part: tube}
      change: {hardness: -3}
      relative_change: {ultimate_elongation: -9 %, tensile_strength: -4 %, volume: 6 %}
    ozone: &ozone
      exposure: {kind: ozone, temperature: 40 degC, duration: 166 h, ozone_pressure: 100 mPa}
      observed: {cracking: none}
    cold: {exposure: {kind: cold, temperature: -40 degC}, observed: {cracking: none}}
    vapour:
      exposure: {kind: vapour, temperature: 100 degC, duration: 7 d}
      measured: {vapour_transmission: 0.2 g/(m d)}
      observed: {aluminium_plug: clean, brass_plug: discoloured, copper_plug: clean,
        steel_plug: clean, fluid_condition: slightly cloudy}
    half-year:
      exposure: {kind: liquid, temperature: 100 degC, start: "2026-01-01", end: "2026-07-01"}
      before: {bursting_pressure: 6 MPa}
      after: {bursting_pressure: 4 MPa}
astm-d3832-1979:
  device: {class: rubber-seal, seal_class: N, grade: 7, climate_type: W, fluid: oil,
    maximum_service_temperature: 160 degC}
  tests:
    heat:
      exposure: {kind: heat, temperature: 200 degC, duration: 166 h}
      before: {ultimate_elongation: 200 %, hardness: 70}
      after: {ultimate_elongation: 170 %, hardness: 74}
    hot:
      exposure: {kind: heat, temperature: 200 degC, duration: 70 h}
      measured: {compression_set: 20 %}
    cold:
      exposure: {kind: cold, temperature: -10 degC, duration: 166 h}
      measured: {compression_set: 50 %}
    oil:
      exposure: {kind: liquid, fluid: oil, temperature: 175 degC, duration: 166 h}
      before: {volume: 2 cm3, hardness: 70}
      after: {volume: 2.5 cm3, hardness: 63}
    ozone: *ozone
astm-e781-1981:
  device: {class: absorber, stagnation_temperature: 180 degC, covered: true}
  tests:
    year:
      exposure: {kind: outdoor, dose: 6.3 GJ/m2}
      conditions: {cover_transmittance: 0.9, daily_temperatures: The rig's log}
      before: {absorptance: 0.95, emittance: 0.1, appearance: Black}
      after: {absorptance: 0.93, emittance: 0.12, appearance: Grey}
astm-e822-1981:
  device: {class: cover}
  tests:
    hail:
      conditioning: {temperature: 23 degC, relative_humidity: 50 %, duration: 24 h}
      conditions: {delay: 20 min}
      measured: {ice_diameter: 38 mm, ice_mass: 26 g, ice_velocity: 28 m/s, aim_error: 1 cm,
        ice_temperature: -12 degC, edge_distance: 6 in}
      observed: {damage: Shattered, outcome: destroyed}
astm-e861-1982:
  device: {class: insulation, maximum_service_temperature: 180 degC}
  tests:
    new:
      conditioning: &rested {temperature: 24 degC, relative_humidity: 50 %, duration: 48 h}
      measured: {ph: [8, 8, 9], flame_spread: [5, 5, 10], smoke_developed: [0, 0, 5],
        moisture_adsorption: &small [1 %, 2 %, 1 %], water_absorption: *small,
        thermal_resistance: &resistance [1.3 m2 K/W, 1.3 m2 K/W, 1.2 m2 K/W]}
    heat:
      conditioning: *rested
      baseline: new
      exposure: {kind: heat, temperature: 180 degC, duration: 96 h}
      after: {thermal_resistance: *resistance}
      measured: {linear_shrinkage: *small}
      observed: {hot_surface_performance: No glow, outgassing: None seen, appearance: Browned}
    damp:
      conditioning: *rested
      exposure: {kind: humidity, temperature: 49 degC, relative_humidity: 95 %, duration: 96 h}
      observed: {compatibility: No corrosion}
astm-e862-1982:
  device: {class: containment-polymer, fluid: glycol, service_temperature: 80 degC,
    stagnation_temperature: 130 degC}
  tests:
    service: &polymer
      exposure: {kind: heat, temperature: 80 degC, duration: 1000 h}
      before: &bar {length: 100 mm, mass: 9 g, appearance: White, tensile_strength: 30 MPa,
        elongation_at_break: 200 %, flexural_strength: 40 MPa, hardness: 70 Shore D}
      after: *bar
    stagnation: {<<: *polymer, exposure: {kind: heat, temperature: 130 degC, duration: 300 h}}
    neat: &wet
      <<: *polymer
      exposure: {kind: liquid, fluid: glycol, duration: 7 d}
      conditions: {fluid_strength: concentrated}
    mixed: {<<: *wet, conditions: {fluid_strength: diluted}}
""")


def rules_of(ruleset):
    return compile_ruleset(flatten(ruleset, installed()), installed()).rules


@pytest.mark.parametrize("ruleset", PROGRAMMES)
def test_a_full_programme_complies_and_needs_its_last_test(tmp_path, ruleset):
    programme, rules = PROGRAMMES[ruleset], rules_of(ruleset)
    manifest = {"format": 1, "rulesets": [ruleset], "device": programme["device"]}
    manifest["attestations"] = {name: True for name, rule in rules.items() if rule.attested}
    tests = [(n, {"method": "material-properties", **t}) for n, t in programme["tests"].items()]
    for given, verdict in ((tests, "compliant"), (tests[:-1], "incomplete")):
        write_yaml(tmp_path / "dossier.yaml", manifest | {"tests": dict(given)})
        found = sunproof.check(tmp_path).judgements[0]
        unmet = [f.rule for f in found.findings if f.outcome not in ("pass", "not-applicable")]
        assert found.verdict == verdict, unmet
