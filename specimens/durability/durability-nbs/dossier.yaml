format: 1
title: A flat plate through the provisional NBS durability tests
data: simulated
rulesets: [nbsir-78-1305a]
device:
  class: liquid-collector
  model: FP-200
  gross_area: 1.96 m2
  maximum_pressure: 600 kPa
  b0: 0.12
  dry_exposure:
    - {day: 2026-03-04, irradiation: 22.4 MJ/m2}
    - {day: 2026-03-05, irradiation: 23.1 MJ/m2}
    - {day: 2026-03-06, irradiation: 21.8 MJ/m2}
site: {latitude: 33.45 deg, longitude: -112.07 deg, timezone: UTC-07:00}
attestations:
  thermal-test-method: {holds: true, by: Test engineer}
tests:
  pressure:
    method: collector-stress
    kind: static-pressure
    date: 2026-03-02
    duration: 15 min
    pressure: 900 kPa
    final_pressure: 900 kPa
    observed: {leakage: false}
  baseline:
    method: collector-efficiency
    fluid: water
    tracking: two-axis
    points:
      files: baseline.csv
      time: Start
      duration: 15 min
      channels: &channels
        irradiance: {column: G (W/m2), minimum: G min (W/m2), maximum: G max (W/m2)}
        inlet_temperature: {column: Tin (degC), minimum: Tin min (degC), maximum: Tin max (degC)}
        mass_flow: {column: m (kg/s), minimum: m min (kg/s), maximum: m max (kg/s)}
        ambient_temperature: Ta (degC)
        temperature_rise: dT (K)
  post-stagnation:
    method: collector-efficiency
    fluid: water
    tracking: two-axis
    points:
      files: post-stagnation.csv
      time: Start
      duration: 15 min
      channels: *channels
  stagnation:
    method: collector-exposure
    state: filled
    exposure:
      kind: outdoor
      log: {files: days.csv, time: Day, channels: {daily_dose: H (MJ/m2)}}
  degradation:
    method: collector-degradation
    baseline: baseline
    retests: post-stagnation
  all-day:
    method: all-day-efficiency
    curve: post-stagnation
    hours:
      files: hours.csv
      channels:
        irradiance: G (W/m2)
        incidence_angle: Incidence (deg)
        inlet_temperature: Tin (degC)
        ambient_temperature: Ta (degC)
  spray:
    method: collector-stress
    kind: thermal-shock-spray
    date: 2026-03-24
    observed: {structural_failure: false, leakage: false}
  fill:
    method: collector-stress
    kind: thermal-shock-fill
    date: 2026-04-02
    observed: {structural_failure: false, leakage: false}
  rain:
    method: collector-stress
    kind: rain
    date: 2026-05-11
    mass_before: 38.20 kg
    mass_after: 38.26 kg
    observed: {water_penetration: false}
  freezing:
    method: collector-stress
    kind: thermal-cycling
    date: 2026-05-13
    cycles: 10
    lowest_temperature: -23 degC
    observed: {structural_failure: false}
  snow:
    method: collector-stress
    kind: positive-load
    date: 2026-05-26
    resistances: [5.1 kPa, 4.6 kPa, 5.4 kPa]
    sample_factor: 2.5
  uplift:
    method: collector-stress
    kind: negative-load
    date: 2026-05-27
    resistances: [3.3 kPa, 3.7 kPa, 3.4 kPa]
    sample_factor: 2.5
  snow-and-wind:
    method: collector-stress
    kind: combined-load
    date: 2026-05-28
    resistances: [3.0 kPa, 3.2 kPa, 2.8 kPa]
    sample_factor: 2.5
  mountings:
    method: collector-stress
    kind: longitudinal-load
    date: 2026-05-29
    observed: {damage: false, distortion: false}
  hail:
    method: collector-stress
    kind: hail
    date: 2026-06-01
    impacts:
      - {projectile: ice, diameter: 25 mm, damage: false}
      - {projectile: ice, diameter: 40 mm, damage: false}
      - {projectile: ice, diameter: 50 mm, damage: true}
  fire:
    method: collector-stress
    kind: fire
    date: 2026-06-08
    fire: {intermittent_flame: C, spread_of_flame: C, burning_brand: B, standoff: 2.5 cm}
