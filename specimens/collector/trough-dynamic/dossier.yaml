format: 1
title: A parabolic trough that tracks about a level north-south axis
data: simulated
rulesets: [iso-9806-2017]
device:
  class: liquid-collector
  manufacturer: Simulated
  model: PT-12
  concentrating: true
  optics: one-plane
  gross_area: 12 m2
  aperture_area: 11.5 m2
  design_flow: 0.45 kg/s
  maximum_temperature: 250 degC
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
  dynamic:
    method: collector-quasi-dynamic
    fluid: therminol-66
    tracking: one-axis
    tilt: 0 deg
    azimuth: 180 deg
    log:
      files: dynamic.csv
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
