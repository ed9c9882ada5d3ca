format: 1
data: simulated
title: Outgassing of a black paint on to a glass plate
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
