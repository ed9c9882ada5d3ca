format: 1
title: A plant of two arrays, 2000 m2 in all
data: simulated
rulesets:
- iso-24194-2022
device:
  class: collector-field
  rows:
    spacing: 5 m
    slope_length: 2.3 m
  arrays:
  - name: ground
    gross_area: 1500 m2
    tilt: 35 deg
    azimuth: 180 deg
    collector:
      eta0_beam: 0.78
      diffuse_modifier: 0.909
      b0: 0.1
      a1: 2.4 W/(m2 K)
      a2: 0.008 W/(m2 K2)
      a5: 8000 J/(m2 K)
  - name: roof
    gross_area: 500 m2
    tilt: 20 deg
    azimuth: 215 deg
    collector:
      eta0_beam: 0.72
      diffuse_modifier: 0.87
      b0: 0.15
      a1: 3.2 W/(m2 K)
      a2: 0.008 W/(m2 K2)
      a5: 8000 J/(m2 K)
site:
  latitude: 45 deg
  longitude: 5 deg
  timezone: UTC
tests:
  power:
    method: field-power-check
    safety_factor: 0.9
    formula: 2
    log:
      files: plant.csv
      time: time
      channels:
        ambient_temperature: ambient_temperature [degC]
        wind_speed: wind_speed [m/s]
        inlet_temperature: inlet_temperature [degC]
        outlet_temperature: outlet_temperature [degC]
        thermal_power: thermal_power [kW]
    arrays:
    - name: ground
      log:
        files: ground.csv
        time: time
        channels:
          beam_irradiance: beam_irradiance [W/m2]
          diffuse_irradiance: diffuse_irradiance [W/m2]
          thermal_power: thermal_power [kW]
    - name: roof
      log:
        files: roof.csv
        time: time
        channels:
          beam_irradiance: beam_irradiance [W/m2]
          diffuse_irradiance: diffuse_irradiance [W/m2]
          thermal_power: thermal_power [kW]
