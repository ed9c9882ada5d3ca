format: 1
title: A flat plate tested outdoors and in the dark
data: simulated
rulesets: [bse-1978]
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
attestations:
  reversed-flow: {holds: true}
tests:
  outdoors:
    method: collector-efficiency
    fluid: water
    tilt: 28 deg
    azimuth: 180 deg
    ground_reflectance: 0.15
    log:
      files: outdoors.csv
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
  indoors:
    method: collector-heat-loss
    fluid: water
    points:
      files: indoors.csv
      channels:
        inlet_temperature: {column: 'Tin [degC]', minimum: 'least Tin [degC]', maximum: 'most Tin [degC]'}
        outlet_temperature: Tout [degC]
        ambient_temperature: Ta [degC]
        radiant_temperature: walls [degC]
        irradiance: G [W/m2]
        wind_speed: wind [m/s]
        mass_flow: {column: 'flow [kg/s]', minimum: 'least flow [kg/s]', maximum: 'most flow [kg/s]'}
