format: 1
title: EPDM glazing gasket, with all the evidence that its specification needs
data: simulated
rulesets: [astm-d3667-1978]
device:
  class: rubber-seal
  material: Peroxide-cured EPDM
  seal_class: PS
  grade: 6
  climate_type: C
  touches_absorber: false
  deflection: 15 %
site: {timezone: UTC}
attestations:
  workmanship: {holds: true, by: Test engineer}
  test-methods: {holds: true, by: Test engineer}
tests:
  as-received:
    method: material-properties
    measured:
      ultimate_elongation: [301 %, 320 %, 296 %]
      tensile_strength: [11.3 MPa, 11.5 MPa, 11.8 MPa]
      hardness: [61 IRHD, 61 IRHD, 60 IRHD]
  heat:
    method: material-properties
    baseline: as-received
    exposure:
      kind: heat
      temperature: 150 degC
      log: {files: oven.csv, time: time, channels: {temperature: oven (degC)}}
    after:
      ultimate_elongation: [260 %, 262 %, 276 %]
      tensile_strength: [10.7 MPa, 10.3 MPa, 11.0 MPa]
      hardness: [65 IRHD, 64 IRHD, 66 IRHD]
    measured: {volatiles_lost: 0.52 ± 0.04 %, volatiles_condensible: <0.05 %}
  set-hot:
    method: material-properties
    exposure: {kind: heat, temperature: 150 degC, duration: 70 h}
    measured: {compression_set: [21 %, 21 %, 21 %]}
  set-cold:
    method: material-properties
    exposure: {kind: cold, temperature: -10 degC, duration: 166 h}
    measured: {compression_set: [40 %, 40 %, 35 %]}
  ozone:
    method: material-properties
    exposure: {kind: ozone, ozone_pressure: 100 mPa, temperature: 40 degC, duration: 166 h}
    observed: {cracking: none}
  brittleness:
    method: material-properties
    measured: {brittleness_temperature: <-55 degC}
