format: 1
data: simulated
title: Silicone sealant for the receiver of a concentrating collector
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
  workmanship: {holds: true, by: Test engineer}
  test-methods: {holds: true, by: Test engineer}
tests:
  as-cured:
    method: material-properties
    conditioning: &cured {temperature: 23 degC, relative_humidity: 50 %, duration: 14 d}
    measured:
      ultimate_elongation: [321 %, 319 %, 323 %]
      tensile_strength: [1.90 MPa, 1.88 MPa, 1.91 MPa]
      hardness: [32 Shore A, 31 Shore A, 31 Shore A]
      brittleness_temperature: <-60 degC
  heat:
    method: material-properties
    baseline: as-cured
    conditioning: *cured
    exposure: {kind: heat, temperature: 175 degC, duration: 166 h}
    after:
      ultimate_elongation: [270 %, 272 %, 275 %]
      tensile_strength: [1.69 MPa, 1.74 MPa, 1.72 MPa]
      hardness: [35 Shore A, 35 Shore A, 35 Shore A]
    measured:
      volatiles_lost: [0.80 %, 0.81 %, 0.80 %]
      volatiles_condensible: <0.08 %
  ozone:
    method: material-properties
    conditioning: *cured
    exposure: {kind: ozone, ozone_pressure: 100 mPa, temperature: 40 degC, duration: 166 h}
    observed: {cracking: none}
  adhesion:
    method: material-properties
    conditioning: *cured
    exposure: {kind: cycling, low_temperature: -26 degC, high_temperature: 125 degC, cycles: 10}
    measured: {adhesion_loss: [1.63 cm2, 1.58 cm2, 1.61 cm2]}
