format: 1
data: simulated
title: Glass-fibre polyester sheet, fourteen months over a stagnating box
rulesets: [astm-e881-1982]
device: {class: cover, material: Glass-fibre polyester, position: outer, thickness: 1 mm}
site: {latitude: 25.8 deg, longitude: -80.2 deg}
attestations:
  weathering-box: true
  rack-orientation: true
tests:
  weathering:
    method: material-properties
    exposure:
      kind: outdoor
      start: 2025-03-01
      end: 2026-05-01
      dose: 7.9 GJ/m2
      tilt_set: [2025-03-01, 2025-04-21, 2025-08-22, 2025-10-21, 2026-02-20, 2026-04-21]
    conditions:
      climate: Hot and humid
      mounting: Clamped on four sides over an insulated weathering box
      control_specimens: Three from the same sheet, kept in the dark
      monthly_temperatures: Log book of the rack
      loss_coefficient: 0.9 W/(m2 K)
    before: {transmittance: [0.850, 0.854, 0.847]}
    after:
      transmittance: [0.730, 0.735, 0.729]
      appearance: Yellow, with fibres showing
