format: 1
data: simulated
title: Black paint on aluminium, a year at stagnation outdoors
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
      emittance: [0.871, 0.878, 0.902]
      appearance: Even matt black
  half-year:
    method: material-properties
    baseline: as-received
    exposure: {kind: outdoor, start: 2025-04-01, end: 2025-10-01, dose: 3.9 GJ/m2}
    conditions: {cover_transmittance: 0.895, daily_temperatures: Log book of the rack}
    after:
      absorptance: [0.953, 0.955, 0.952]
      emittance: [0.884, 0.853, 0.875]
      appearance: Unchanged
  year:
    method: material-properties
    baseline: as-received
    exposure: {kind: outdoor, start: 2025-04-01, end: 2026-04-01, dose: 6.9 GJ/m2}
    conditions: {cover_transmittance: 0.890, daily_temperatures: Log book of the rack}
    after:
      absorptance: [0.949, 0.951, 0.948]
      emittance: [0.862, 0.872, 0.849]
      appearance: Slightly grey
