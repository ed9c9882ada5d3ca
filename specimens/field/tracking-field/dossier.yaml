format: 1
title: A tracking field of 3000 m2, with one day left out
data: simulated
rulesets:
- iso-24194-2022
device:
  class: collector-field
  gross_area: 3000 m2
  collector:
    eta0: 0.769
    b0: 0.1
    a1: 2.4 W/(m2 K)
    a2: 0.008 W/(m2 K2)
    a5: 8000 J/(m2 K)
  rows:
    spacing: 5.5 m
    slope_length: 2.5 m
site:
  latitude: 45 deg
  longitude: 5 deg
  timezone: UTC
tests:
  power:
    method: field-power-check
    safety_factor: 0.9
    formula: 1
    fluid: water
    tracking: one-axis
    tilt: 0 deg
    azimuth: 180 deg
    left_out:
    - start: '2026-05-06'
      end: '2026-05-07'
      reason: Half the rows were drained
    log:
      files: field.csv
      time: time
      channels:
        irradiance: irradiance [W/m2]
        ambient_temperature: ambient_temperature [degC]
        wind_speed: wind_speed [m/s]
        inlet_temperature: inlet_temperature [degC]
        outlet_temperature: outlet_temperature [degC]
        thermal_power: thermal_power [kW]
        mass_flow: mass_flow [kg/s]
        tracker_angle: tracker_angle [deg]
