format: 1
title: Black chrome on copper, through the four laboratory exposures
data: simulated
rulesets: [astm-e744-1980]
device:
  class: absorber
  material: Black chrome on nickel-plated copper
  stagnation_temperature: 180 degC
  concentration_ratio: 1
  covered: true
  evacuated: false
  touches_fluid: false
site: {timezone: UTC}
attestations:
  ultraviolet-apparatus: true
  separate-specimens: true
  test-methods: true
tests:
  as-received:
    method: material-properties
    measured:
      absorptance: [0.954, 0.954, 0.953]
      emittance: [0.092, 0.097, 0.093]
      appearance: Even blue-black
  heat-250h:
    method: material-properties
    baseline: as-received
    exposure:
      kind: heat
      temperature: 180 degC
      end: 2026-01-15 19:00
      log: &oven {files: oven.csv, time: time, channels: {temperature: oven (degC)}}
    after:
      absorptance: [0.945, 0.949, 0.945]
      emittance: [0.095, 0.097, 0.098]
      appearance: Unchanged
  heat-500h:
    method: material-properties
    baseline: as-received
    exposure: {kind: heat, temperature: 180 degC, end: 2026-01-26 08:00, log: *oven}
    after:
      absorptance: [0.942, 0.943, 0.942]
      emittance: [0.097, 0.103, 0.095]
      appearance: Unchanged
  cycling:
    method: material-properties
    baseline: as-received
    exposure:
      kind: cycling
      low_temperature: -10 degC
      high_temperature: 180 degC
      log: {files: cycling.csv, time: time, channels: {temperature: panel (degC)}}
    after:
      absorptance: [0.950, 0.957, 0.958]
      emittance: [0.087, 0.095, 0.094]
      appearance: Unchanged
  moisture:
    method: material-properties
    baseline: as-received
    exposure:
      kind: humidity
      temperature: 90 degC
      relative_humidity: 95 %
      log:
        files: humidity.csv
        time: time
        channels: {temperature: chamber (degC), relative_humidity: humidity (%)}
    after:
      absorptance: [0.934, 0.933, 0.935]
      emittance: [0.149, 0.152, 0.148]
      appearance: Grey spots at the edges
  xenon:
    method: material-properties
    baseline: as-received
    exposure: {kind: xenon-arc, temperature: 90 degC, duration: 1500 h}
    conditions: {irradiance_340: 0.55 W/m2, dose_340: 2970 kJ/m2}
    after:
      absorptance: [0.954, 0.951, 0.955]
      emittance: [0.094, 0.094, 0.090]
      appearance: Unchanged
