format: 1
data: simulated
title: Reinforced EPDM hose for a glycol loop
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
      ultimate_elongation: [381 %, 377 %, 378 %]
      tensile_strength: [9.8 MPa, 10.5 MPa, 10.4 MPa]
      hardness: [66 IRHD, 67 IRHD, 66 IRHD]
      bursting_pressure: [4066 kPa, 4160 kPa, 4081 kPa]
  heat:
    method: material-properties
    baseline: as-received
    exposure: {kind: heat, temperature: 125 degC, duration: 166 h}
    after:
      ultimate_elongation: [308 %, 306 %, 312 %]
      tensile_strength: [9.6 MPa, 9.7 MPa, 9.5 MPa]
  immersion:
    method: material-properties
    baseline: as-received
    exposure: {kind: liquid, fluid: glycol and water, temperature: 100 degC, duration: 166 h}
    conditions: {glycol_fraction: 50 %}
    before: {volume: [2.50 cm3, 2.47 cm3, 2.53 cm3]}
    after:
      ultimate_elongation: [351 %, 352 %, 352 %]
      tensile_strength: [9.6 MPa, 9.8 MPa, 10.0 MPa]
      hardness: [62 IRHD, 62 IRHD, 63 IRHD]
      volume: [2.61 cm3, 2.58 cm3, 2.62 cm3]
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
    measured: {compression_set: [59 %, 58 %, 58 %]}
  vapour:
    method: material-properties
    exposure: {kind: vapour, fluid: glycol and water, temperature: 100 degC, duration: 7 d}
    measured:
      vapour_transmission: [2.09 ug/(m s), 2.13 ug/(m s), 2.06 ug/(m s)]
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
    after: {bursting_pressure: [3279 kPa, 3312 kPa, 3389 kPa]}
