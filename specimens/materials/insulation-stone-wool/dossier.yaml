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
      pH: [8.4, 8.4, 8.4]
      flame_spread: [0, 0, 0]
      smoke_developed: [0, 0, 0]
      moisture_adsorption: [0.197 %, 0.199 %, 0.197 %]
      water_absorption: [4.10 %, 4.18 %, 4.07 %]
      thermal_resistance: [1.37 m2 K/W, 1.39 m2 K/W, 1.39 m2 K/W]
  heat:
    method: material-properties
    baseline: as-received
    conditioning: *rested
    exposure: {kind: heat, temperature: 200 degC, duration: 96 h}
    after:
      thermal_resistance: [1.35 m2 K/W, 1.33 m2 K/W, 1.35 m2 K/W]
      linear_shrinkage: [0.303 %, 0.294 %, 0.298 %]
    observed:
      hot_surface_performance: No flame, glow or smoke
      outgassing: No deposit on a glass plate
      appearance: Paler on the hot face
  adjoining:
    method: material-properties
    conditioning: *rested
    exposure: {kind: humidity, temperature: 49 degC, relative_humidity: 95 %, duration: 96 h}
    observed: {compatibility: No attack on aluminium or copper}
