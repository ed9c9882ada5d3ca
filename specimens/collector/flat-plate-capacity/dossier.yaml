format: 1
title: A flat plate with its heat capacity and pressure drop
data: simulated
rulesets: [iso-9806-2017]
device:
  class: liquid-collector
  manufacturer: Simulated
  model: FP-200
  aperture_area: 1.79 m2
  gross_area: 1.96 m2
  absorber_area: 1.75 m2
  construction:
    dimensions: 2 m by 0.98 m
    cover: 4 mm glass
    absorber: Black chrome on copper
    air_space: 25 mm
    insulation: 50 mm mineral wool
  mass: 38 kg
  fluid_volume: 1.4 l
  minimum_temperature: 5 degC
  maximum_temperature: 120 degC
  minimum_flow: 0.01 kg/s
  maximum_flow: 0.1 kg/s
  maximum_pressure: 600 kPa
  parts:
    - {role: absorber, mass: 11 kg, specific_heat: 385 J/(kg K)}
    - {role: fluid, mass: 1.4 kg, specific_heat: 4180 J/(kg K)}
    - {role: insulation, mass: 7 kg, specific_heat: 840 J/(kg K)}
    - {role: outer-cover, mass: 18 kg, specific_heat: 840 J/(kg K)}
  b0: 0.1
  design_flow: 0.0375 kg/s
site: {latitude: 39.13 deg, longitude: -77.22 deg, elevation: 130 m, timezone: UTC-05:00}
instruments:
  pyranometer:
    class: first-class
    calibrated: 2026-02-02
    accuracy: 2 %
    time_constant: 1 s
    temperature_response: 0.5 %
    spectral_response: 1 %
    nonlinearity: 0.5 %
    tilt_response: 0.2 %
    cosine_response: 0.7 %
  temperature: {accuracy: 0.1 K, precision: 0.05 K, scale_division: 0.01 K}
  temperature_difference:
    type: thermopile
    accuracy: 0.05 K
    precision: 0.02 K
    scale_division: 0.01 K
  flow_meter: {accuracy: 0.5 %}
  pressure_drop: {accuracy: 2 Pa}
  clock: {accuracy: 0.01 %}
  balance: {accuracy: 0.1 %}
  anemometer: {accuracy: 0.2 m/s}
tests:
  efficiency:
    method: collector-efficiency
    fluid: water
    tilt: 28 deg
    azimuth: 180 deg
    log:
      files: efficiency.csv
      time: time
      channels:
        irradiance: G [W/m2]
        diffuse_irradiance: Gd [W/m2]
        ambient_temperature: Ta [degC]
        wind_speed: wind [m/s]
        inlet_temperature: Tin [degC]
        outlet_temperature: Tout [degC]
        temperature_rise: dT [K]
        mass_flow: flow [kg/s]
        pressure_drop: dp [Pa]
  capacity:
    method: collector-heat-capacity
    fluid: water
    log:
      files: capacity.csv
      time: time
      channels:
        irradiance: G [W/m2]
        ambient_temperature: Ta [degC]
        inlet_temperature: Tin [degC]
        outlet_temperature: Tout [degC]
        mass_flow: flow [kg/s]
  pressure-drop:
    method: collector-pressure-drop
    fluid: water
    points:
      files: pressure-drop.csv
      channels:
        mass_flow: flow [kg/s]
        inlet_temperature: Tin [degC]
        pressure_drop: dp [Pa]
