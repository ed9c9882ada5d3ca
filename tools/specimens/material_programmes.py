"""Write the simulated dossiers that hold stated results only, one for each standard.

Run `python tools/specimens/material_programmes.py`. In the texts below, `~(11.5 MPa)` stands for
three replicates that scatter about that value, printed to as many digits, and `~4(…)` for four.
"""

import re
from pathlib import Path

import numpy as np

FOLDER = Path(__file__).parents[2] / "specimens" / "materials"
SCATTER = 0.015
"""The relative standard deviation of replicates."""

CURED = "{temperature: 23 degC, relative_humidity: 50 %, duration: 14 d}"
SEALANT = f"""title: Silicone sealant for the receiver of a concentrating collector
rulesets: [astm-d3771-1979]
device:
  class: rubber-seal
  material: Neutral-curing silicone
  seal_class: SC
  grade: 3
  climate_type: C
  maximum_service_temperature: 165 degC
  deflection: 20 %
attestations:
  workmanship: {{holds: true, by: Test engineer}}
  test-methods: {{holds: true, by: Test engineer}}
tests:
  as-cured:
    method: material-properties
    conditioning: &cured {CURED}
    measured:
      ultimate_elongation: ~(320 %)
      tensile_strength: ~(1.90 MPa)
      hardness: ~(31 Shore A)
      brittleness_temperature: <-60 degC
  heat:
    method: material-properties
    baseline: as-cured
    conditioning: *cured
    exposure: {{kind: heat, temperature: 175 degC, duration: 166 h}}
    after:
      ultimate_elongation: ~(275 %)
      tensile_strength: ~(1.75 MPa)
      hardness: ~(35 Shore A)
    measured:
      volatiles_lost: ~(0.80 %)
      volatiles_condensible: <0.08 %
  ozone:
    method: material-properties
    conditioning: *cured
    exposure: {{kind: ozone, ozone_pressure: 100 mPa, temperature: 40 degC, duration: 166 h}}
    observed: {{cracking: none}}
  adhesion:
    method: material-properties
    conditioning: *cured
    exposure: {{kind: cycling, low_temperature: -26 degC, high_temperature: 125 degC, cycles: 10}}
    measured: {{adhesion_loss: ~(1.60 cm2)}}
"""

O_RING = """title: Fluorocarbon O-ring in a mineral heat-transfer oil
rulesets: [astm-d3832-1979]
device:
  class: rubber-seal
  material: Fluorocarbon rubber (FKM)
  seal_class: N
  grade: 7
  climate_type: W
  fluid: mineral oil
  maximum_service_temperature: 160 degC
attestations:
  workmanship: {holds: true, by: Test engineer}
  test-methods: {holds: true, by: Test engineer}
tests:
  as-received:
    method: material-properties
    measured:
      ultimate_elongation: ~(210 %)
      hardness: ~(72 IRHD)
  heat:
    method: material-properties
    baseline: as-received
    exposure: {kind: heat, temperature: 200 degC, duration: 166 h}
    after:
      ultimate_elongation: ~(190 %)
      hardness: ~(75 IRHD)
  set-hot:
    method: material-properties
    exposure: {kind: heat, temperature: 200 degC, duration: 70 h}
    measured: {compression_set: ~(18.0 %)}
  set-cold:
    method: material-properties
    exposure: {kind: cold, temperature: -10 degC, duration: 166 h}
    measured: {compression_set: ~(52.0 %)}
  oil:
    method: material-properties
    baseline: as-received
    exposure: {kind: liquid, fluid: mineral oil, temperature: 175 degC, duration: 166 h}
    before: {volume: ~(2.50 cm3)}
    after:
      volume: ~(2.62 cm3)
      hardness: ~(69 IRHD)
  ozone:
    method: material-properties
    exposure: {kind: ozone, ozone_pressure: 100 mPa, temperature: 40 degC, duration: 166 h}
    observed: {cracking: none}
"""

HOSE = """title: Reinforced EPDM hose for a glycol loop
rulesets: [astm-d3952-1980]
device:
  class: rubber-hose
  material: Tube and cover of one peroxide-cured EPDM, aramid braid
  hose_class: A
  climate_type: C
  working_pressure: 400 kPa
  maximum_service_temperature: 95 degC
  fluid: 50 % ethylene glycol in water
attestations:
  tube-and-cover: {holds: true, by: Test engineer}
  construction: {holds: true, by: Test engineer}
  test-methods: {holds: true, by: Test engineer}
tests:
  as-received:
    method: material-properties
    measured:
      ultimate_elongation: ~(380 %)
      tensile_strength: ~(10.2 MPa)
      hardness: ~(66 IRHD)
      bursting_pressure: ~(4100 kPa)
  heat:
    method: material-properties
    baseline: as-received
    exposure: {kind: heat, temperature: 125 degC, duration: 166 h}
    after:
      ultimate_elongation: ~(310 %)
      tensile_strength: ~(9.6 MPa)
  immersion:
    method: material-properties
    baseline: as-received
    exposure: {kind: liquid, fluid: glycol and water, temperature: 100 degC, duration: 166 h}
    conditions: {glycol_fraction: 50 %}
    before: {volume: ~(2.50 cm3)}
    after:
      ultimate_elongation: ~(350 %)
      tensile_strength: ~(9.7 MPa)
      hardness: ~(64 IRHD)
      volume: ~(2.58 cm3)
  ozone:
    method: material-properties
    exposure: {kind: ozone, ozone_pressure: 100 mPa, temperature: 40 degC, duration: 166 h}
    observed: {cracking: none}
  cold:
    method: material-properties
    exposure: {kind: cold, temperature: -40 degC, duration: 5 h}
    observed: {cracking: none}
  set:
    method: material-properties
    exposure: {kind: heat, temperature: 100 degC, duration: 166 h}
    measured: {compression_set: ~(58 %)}
  vapour:
    method: material-properties
    exposure: {kind: vapour, fluid: glycol and water, temperature: 100 degC, duration: 7 d}
    measured:
      vapour_transmission: ~(2.10 ug/(m s))
    observed:
      aluminium_plug: clean
      brass_plug: discoloured
      copper_plug: discoloured
      steel_plug: clean
      fluid_condition: slightly cloudy
  half-year:
    method: material-properties
    baseline: as-received
    exposure: {kind: liquid, fluid: glycol and water, temperature: 100 degC, duration: 183 d}
    after: {bursting_pressure: ~(3300 kPa)}
"""

COPPER = """title: Copper in inhibited ethylene glycol, screened by immersion
rulesets: [astm-e712-1980]
device:
  class: containment-metal
  material: copper 122
  density: 8.94 g/cm3
  fluid: 50 % ethylene glycol in water, borate inhibitor
attestations:
  pairing-considered: {holds: true, by: Test engineer}
tests:
  immersion:
    method: corrosion-rate
    practice: A
    exposure:
      {kind: liquid, temperature: 88 degC, duration: 30 d, start: 2026-03-02, end: 2026-04-01}
    procedure:
      preparation: ground to 120 grit, degreased
      cleaning: acid dip, rinse and dry
      temperature_control: thermocouple in the fluid, on-off controller
      atmosphere: open
      agitation: none
      magnification: 10
    fluid:
      volume: 500 ml
      boiled: false
      before: {pH: 9.1, appearance: clear, odour: none}
      after: {pH: 8.4, appearance: faintly blue, odour: none}
    specimens:
      coupon-1: {area: 27.4 cm2, mass_before: 17.8812 g, mass_after: 17.8744 g, %(sound)s}
      coupon-2: {area: 27.4 cm2, mass_before: 17.9035 g, mass_after: 17.8962 g, %(sound)s}
      coupon-3: {area: 27.4 cm2, mass_before: 17.8590 g, mass_after: 17.8526 g, %(sound)s}
""".replace(" %(sound)s", "\n        localized_attack: false, film: brown tarnish")

ABSORBER = """title: Black paint on aluminium, a year at stagnation outdoors
rulesets: [astm-e781-1981]
device:
  class: absorber
  material: Silicone black paint on aluminium
  stagnation_temperature: 150 degC
  covered: true
attestations:
  exposure-box: true
  mounting-angle: true
  pyranometer-used: true
  fixture-maintained: true
tests:
  as-received:
    method: material-properties
    measured:
      absorptance: [0.958, 0.961, 0.959]
      emittance: ~(0.880)
      appearance: Even matt black
  half-year:
    method: material-properties
    baseline: as-received
    exposure: {kind: outdoor, start: 2025-04-01, end: 2025-10-01, dose: 3.9 GJ/m2}
    conditions: {cover_transmittance: 0.895, daily_temperatures: Log book of the rack}
    after:
      absorptance: [0.953, 0.955, 0.952]
      emittance: ~(0.875)
      appearance: Unchanged
  year:
    method: material-properties
    baseline: as-received
    exposure: {kind: outdoor, start: 2025-04-01, end: 2026-04-01, dose: 6.9 GJ/m2}
    conditions: {cover_transmittance: 0.890, daily_temperatures: Log book of the rack}
    after:
      absorptance: [0.949, 0.951, 0.948]
      emittance: ~(0.870)
      appearance: Slightly grey
"""

HAIL = """title: Tempered glass under ice balls of 25 mm
rulesets: [astm-e822-1981]
device: {class: cover, material: Tempered low-iron glass, rigidity: rigid, thickness: 3.2 mm}
attestations:
  ice-balls: true
  ice-velocity: true
  impact-direction: true
tests:
  hail:
    method: material-properties
    conditioning: {temperature: 23 degC, relative_humidity: 50 %, duration: 24 h}
    conditions: {delay: 40 min}
    measured:
      ice_diameter: ~4(25.0 mm)
      ice_mass: ~4(7.50 g)
      ice_velocity: ~4(23.0 m/s)
      ice_temperature: -12 degC
      edge_distance: 15 cm
      aim_error: [0.8 cm, 1.4 cm, 0.5 cm, 1.1 cm]
    observed: {damage: none, outcome: intact}
"""

WEATHERED_COVER = """title: Glass-fibre polyester sheet, fourteen months over a stagnating box
rulesets: [astm-e881-1982]
device: {class: cover, material: Glass-fibre polyester, position: outer, thickness: 1 mm}
site: {latitude: 25.8 deg, longitude: -80.2 deg}
attestations:
  weathering-box: true
  rack-orientation: true
tests:
  weathering:
    method: material-properties
    exposure:
      kind: outdoor
      start: 2025-03-01
      end: 2026-05-01
      dose: 7.9 GJ/m2
      tilt_set: [2025-03-01, 2025-04-21, 2025-08-22, 2025-10-21, 2026-02-20, 2026-04-21]
    conditions:
      climate: Hot and humid
      mounting: Clamped on four sides over an insulated weathering box
      control_specimens: Three from the same sheet, kept in the dark
      monthly_temperatures: Log book of the rack
      loss_coefficient: 0.9 W/(m2 K)
    before: {transmittance: ~(0.850)}
    after:
      transmittance: ~(0.740)
      appearance: Yellow, with fibres showing
"""

WOOL = """title: Mineral wool for the back of a flat plate
rulesets: [astm-e861-1982]
device:
  class: insulation
  material: Stone wool with little binder
  maximum_service_temperature: 200 degC
  density: 50 kg/m3
  thickness: 50 mm
attestations:
  specimens-representative: true
tests:
  as-received:
    method: material-properties
    conditioning: &rested {temperature: 24 degC, relative_humidity: 50 %, duration: 48 h}
    measured:
      pH: ~(8.4)
      flame_spread: [0, 0, 0]
      smoke_developed: [0, 0, 0]
      moisture_adsorption: ~(0.200 %)
      water_absorption: ~(4.10 %)
      thermal_resistance: ~(1.38 m2 K/W)
  heat:
    method: material-properties
    baseline: as-received
    conditioning: *rested
    exposure: {kind: heat, temperature: 200 degC, duration: 96 h}
    before: {length: [300.0 mm, 300.4 mm, 299.8 mm]}
    after:
      thermal_resistance: ~(1.35 m2 K/W)
      length: [299.1 mm, 299.4 mm, 298.9 mm]
      linear_shrinkage: [0.30 %, 0.33 %, 0.30 %]
    observed:
      hot_surface_performance: No flame, glow or smoke
      outgassing: No deposit on a glass plate
      appearance: Paler on the hot face
  adjoining:
    method: material-properties
    conditioning: *rested
    exposure:
      kind: humidity
      temperature: 49 degC
      relative_humidity: 95 %
      duration: 96 h
      start: 2026-03-09
      end: 2026-03-13
    observed: {compatibility: No attack on aluminium or copper}
"""


OUTGASSING = """title: Outgassing of a black paint on to a glass plate
rulesets: [nbs-outgassing]
device: {class: absorber, material: Alkyd black paint}
attestations:
  outgassing-chamber: true
  spectral-range: true
tests:
  chamber:
    method: material-properties
    exposure: {kind: heat, temperature: 150 degC, duration: 6 h}
    before:
      specimen_mass: 2.1040 g
      plate_mass: 14.8215 g
      transmittance: [0.902, 0.901, 0.903]
    after:
      specimen_mass: 2.0735 g
      plate_mass: 14.8287 g
      transmittance: [0.861, 0.858, 0.863]
    measured: {volatiles_lost: 1.45 %, volatiles_condensible: 0.34 %, transmittance_loss: 4.6 %}
"""


def polymer_test(name: str, exposure: str, wear: float, conditions: str = "") -> str:
    """Return a test of the polymer; `wear` runs from 0 for a new bar to 1 for the worst."""
    return f"""  {name}:
    method: material-properties
    baseline: as-moulded
    exposure: {{{exposure}}}{conditions}
    after:{polymer_bar(wear)}
"""


def polymer_bar(wear: float) -> str:
    length = 127 - 0.6 * wear
    mass = 4.65 - 0.02 * wear
    return f"""
      length: [{length:.2f} mm, {length + 0.02:.2f} mm, {length - 0.01:.2f} mm]
      mass: [{mass:.3f} g, {mass + 0.004:.3f} g, {mass - 0.003:.3f} g]
      tensile_strength: ~({33 - 3 * wear:.1f} MPa)
      elongation_at_break: ~({320 - 170 * wear:.0f} %)
      flexural_strength: ~({42 + 2 * wear:.1f} MPa)
      hardness: ~({70 + 3 * wear:.0f} Shore D)
      appearance: {"Dull black" if wear > 0.5 else "Glossy black"}"""


IMMERSED = "kind: liquid, fluid: propylene glycol, temperature: 80 degC, duration: 7 d"
STRENGTH = "\n    conditions: {{fluid_strength: {}}}"
POLYMER = f"""title: Stabilised polypropylene for an unglazed absorber
rulesets: [astm-e862-1982]
device:
  class: containment-polymer
  material: Heat-stabilised polypropylene with carbon black
  fluid: propylene glycol
  service_temperature: 80 degC
  stagnation_temperature: 120 degC
attestations:
  specimens-prepared: true
  test-methods: true
tests:
  as-moulded:
    method: material-properties
    measured:{polymer_bar(0)}
""" + "".join(
    [
        polymer_test("service-500h", "kind: heat, temperature: 80 degC, duration: 500 h", 0.2),
        polymer_test("service-1000h", "kind: heat, temperature: 80 degC, duration: 1000 h", 0.4),
        polymer_test("stagnation", "kind: heat, temperature: 120 degC, duration: 300 h", 1),
        polymer_test("concentrated", IMMERSED, 0.2, STRENGTH.format("concentrated")),
        polymer_test("diluted", IMMERSED, 0.1, STRENGTH.format("diluted")),
    ]
)

DOSSIERS = {
    "sealant-silicone": SEALANT,
    "seal-fluorocarbon": O_RING,
    "hose-epdm": HOSE,
    "copper-screening": COPPER,
    "absorber-paint-outdoors": ABSORBER,
    "absorber-paint-outgassing": OUTGASSING,
    "cover-hail": HAIL,
    "cover-stagnation": WEATHERED_COVER,
    "insulation-stone-wool": WOOL,
    "polymer-polypropylene": POLYMER,
}


def with_replicates(text: str, seed: int) -> str:
    """Return a dossier's text with each `~(value)` written out as a list."""
    random = np.random.default_rng(seed)

    def replicates(found: re.Match[str]) -> str:
        decimals = len(found["number"].partition(".")[2])
        values = float(found["number"]) * random.normal(1, SCATTER, int(found["count"] or 3))
        return f"[{', '.join(f'{value:.{decimals}f}' + found['unit'] for value in values)}]"

    pattern = r"~(?P<count>\d?)\((?P<number>[\d.]+)(?P<unit>(?:[^()]|\([^()]*\))*)\)"
    return re.sub(pattern, replicates, text)


def main() -> None:
    for seed, (name, text) in enumerate(DOSSIERS.items()):
        (FOLDER / name).mkdir(exist_ok=True)
        manifest = f"format: 1\ndata: simulated\n{with_replicates(text, seed)}"
        (FOLDER / name / "dossier.yaml").write_text(manifest, encoding="utf-8")


if __name__ == "__main__":
    main()
