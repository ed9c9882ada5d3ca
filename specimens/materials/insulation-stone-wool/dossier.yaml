format: 1
data: simulated
title: Mineral wool for the back of a flat plate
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
      pH: [8.2, 8.2, 8.2]
      flame_spread: [0, 0, 0]
      smoke_developed: [0, 0, 0]
      moisture_adsorption: [0.199 %, 0.193 %, 0.199 %]
      water_absorption: [4.04 %, 4.15 %, 4.16 %]
      thermal_resistance: [1.41 m2 K/W, 1.40 m2 K/W, 1.38 m2 K/W]
  heat:
    method: material-properties
    baseline: as-received
    conditioning: *rested
    exposure: {kind: heat, temperature: 200 degC, duration: 96 h}
    before: {length: [300.0 mm, 300.4 mm, 299.8 mm]}
    after:
      thermal_resistance: [1.37 m2 K/W, 1.38 m2 K/W, 1.34 m2 K/W]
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
