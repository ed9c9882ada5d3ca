format: 1
title: Polycarbonate sheet, aged in an oven and for thirteen months in the desert
data: simulated
rulesets: [astm-e765-1980, astm-e782-1981]
device: {class: cover, material: Polycarbonate, position: outer, rigidity: rigid, thickness: 3 mm}
site: {latitude: 33.9 deg, longitude: -112.1 deg, timezone: UTC-07:00}
attestations:
  weathering-practice: true
  test-sequence: true
  test-methods: true
  weathering-box: true
  rack-orientation: true
tests:
  as-received:
    method: material-properties
    conditioning: &rested {temperature: 23 degC, relative_humidity: 50 %, duration: 48 h}
    conditions: &room {test_temperature: 23 degC, test_humidity: 50 %}
    measured:
      transmittance:
        - [0.840, 0.838, 0.838, 0.841]
        - [0.841, 0.841, 0.841, 0.842]
        - [0.841, 0.842, 0.841, 0.841]
      length: [250.01 mm, 249.99 mm, 249.96 mm]
      warpage: 0.2 mm
      tensile_strength: [65.8 MPa, 65.3 MPa, 67.8 MPa]
      elongation_at_yield: [6.2 %, 6.3 %, 6.1 %]
      elongation_at_break: [115 %, 114 %, 108 %]
      elastic_modulus: [2.39 GPa, 2.32 GPa, 2.33 GPa]
      impact_resistance: [45 mm, 45 mm, 45 mm]
  heat:
    method: material-properties
    baseline: as-received
    conditioning: *rested
    conditions: *room
    exposure:
      kind: heat
      temperature: 75 degC
      log: {files: oven.csv, time: time, channels: {temperature: oven (degC)}}
    after:
      transmittance:
        - [0.839, 0.838, 0.837, 0.837]
        - [0.839, 0.840, 0.840, 0.842]
        - [0.837, 0.838, 0.839, 0.838]
      length: [249.99 mm, 249.98 mm, 249.97 mm]
      warpage: 0.2 mm
      tensile_strength: [64.6 MPa, 65.5 MPa, 65.1 MPa]
      elongation_at_yield: [6.2 %, 6.3 %, 6.1 %]
      elongation_at_break: [104 %, 104 %, 107 %]
      elastic_modulus: [2.36 GPa, 2.32 GPa, 2.35 GPa]
      impact_resistance: [45 mm, 45 mm, 45 mm]
  outdoor-4-months:
    method: material-properties
    baseline: as-received
    conditioning: *rested
    conditions: &desert
      test_temperature: 23 degC
      test_humidity: 50 %
      climate: Hot desert
      mounting: Clamped on four sides over a black weathering box
      control_specimens: Three from the same sheet, kept in the dark
    exposure:
      kind: outdoor
      end: 2025-07-01
      tilt_set: &tilts [2025-03-01, 2025-04-21, 2025-08-22, 2025-10-21, 2026-02-20]
      log: &weather
        files: weather.csv
        time: {column: time, marks: start}
        channels: {irradiance: sun (W/m2), temperature: air (degC)}
    after:
      transmittance:
        - [0.828, 0.825, 0.827, 0.826]
        - [0.825, 0.824, 0.823, 0.824]
        - [0.826, 0.826, 0.827, 0.827]
      length: [249.94 mm, 249.92 mm, 249.90 mm]
      warpage: 0.4 mm
      tensile_strength: [63.6 MPa, 63.2 MPa, 63.4 MPa]
      elongation_at_yield: [6.0 %, 6.1 %, 5.9 %]
      elongation_at_break: [96 %, 93 %, 89 %]
      elastic_modulus: [2.35 GPa, 2.35 GPa, 2.39 GPa]
      impact_resistance: [45 mm, 45 mm, 45 mm]
      appearance: Unchanged
    measured: {soiled_transmittance: [0.800, 0.796, 0.797]}
  outdoor-8-months:
    method: material-properties
    baseline: as-received
    conditioning: *rested
    conditions: *desert
    exposure: {kind: outdoor, end: 2025-11-01, tilt_set: *tilts, log: *weather}
    after:
      transmittance:
        - [0.810, 0.808, 0.809, 0.808]
        - [0.810, 0.810, 0.810, 0.809]
        - [0.810, 0.812, 0.811, 0.813]
      length: [249.89 mm, 249.85 mm, 249.89 mm]
      warpage: 0.5 mm
      tensile_strength: [62.5 MPa, 61.4 MPa, 60.3 MPa]
      elongation_at_yield: [5.8 %, 5.9 %, 5.7 %]
      elongation_at_break: [72 %, 69 %, 71 %]
      elastic_modulus: [2.36 GPa, 2.42 GPa, 2.36 GPa]
      impact_resistance: [35 mm, 35 mm, 35 mm]
      appearance: Faintly yellow
    measured: {soiled_transmittance: [0.785, 0.787, 0.778]}
  outdoor-13-months:
    method: material-properties
    baseline: as-received
    conditioning: *rested
    conditions: *desert
    exposure: {kind: outdoor, end: 2026-04-01, tilt_set: *tilts, log: *weather}
    after:
      transmittance:
        - [0.794, 0.793, 0.794, 0.793]
        - [0.790, 0.790, 0.791, 0.790]
        - [0.790, 0.791, 0.792, 0.792]
      length: [249.76 mm, 249.80 mm, 249.79 mm]
      warpage: 0.7 mm
      tensile_strength: [59.0 MPa, 58.9 MPa, 59.6 MPa]
      elongation_at_yield: [5.6 %, 5.7 %, 5.5 %]
      elongation_at_break: [49 %, 47 %, 42 %]
      elastic_modulus: [2.43 GPa, 2.44 GPa, 2.45 GPa]
      impact_resistance: [35 mm, 35 mm, 35 mm]
      appearance: Yellow, with surface haze
    measured: {soiled_transmittance: [0.759, 0.764, 0.770]}
