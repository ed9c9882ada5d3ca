format: 1
data: simulated
title: Fluorocarbon O-ring in a mineral heat-transfer oil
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
      ultimate_elongation: [211 %, 213 %, 211 %]
      hardness: [71 IRHD, 73 IRHD, 72 IRHD]
  heat:
    method: material-properties
    baseline: as-received
    exposure: {kind: heat, temperature: 200 degC, duration: 166 h}
    after:
      ultimate_elongation: [188 %, 192 %, 191 %]
      hardness: [75 IRHD, 75 IRHD, 76 IRHD]
  set-hot:
    method: material-properties
    exposure: {kind: heat, temperature: 200 degC, duration: 70 h}
    measured: {compression_set: [17.8 %, 18.0 %, 17.9 %]}
  set-cold:
    method: material-properties
    exposure: {kind: cold, temperature: -10 degC, duration: 166 h}
    measured: {compression_set: [52.5 %, 52.0 %, 51.8 %]}
  oil:
    method: material-properties
    baseline: as-received
    exposure: {kind: liquid, fluid: mineral oil, temperature: 175 degC, duration: 166 h}
    before: {volume: [2.47 cm3, 2.49 cm3, 2.50 cm3]}
    after:
      volume: [2.61 cm3, 2.67 cm3, 2.66 cm3]
      hardness: [66 IRHD, 67 IRHD, 69 IRHD]
  ozone:
    method: material-properties
    exposure: {kind: ozone, ozone_pressure: 100 mPa, temperature: 40 degC, duration: 166 h}
    observed: {cracking: none}
