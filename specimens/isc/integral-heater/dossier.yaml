format: 1
title: An integral storage collector through six all-day tests
data: simulated
rulesets:
- vpi-isc-1983
device:
  class: integral-storage-collector
  aperture_area: 1.6 m2
  volume: 130 l
  heat_capacity: 560 kJ/K
site:
  latitude: 38 deg
  longitude: 0 deg
  timezone: UTC
instruments:
  pyranometer:
    accuracy: 2 %
  temperature:
    accuracy: 0.3 K
    precision: 0.1 K
  balance:
    accuracy: 0.2 %
attestations:
  uniform-start:
    holds: true
tests:
  day-2026-04-13:
    method: isc-day
    tilt: 40 deg
    azimuth: 180 deg
    final_probes:
    - 42.54 degC
    - 44.34 degC
    - 46.75 degC
    - 49.76 degC
    - 53.4 degC
    mixed_temperature: 47.24 degC
    log:
      files: 2026-04-13.csv
      time: time
      channels:
        tank_temperatures:
          columns:
          - T1 [degC]
          - T2 [degC]
          - T3 [degC]
          - T4 [degC]
          - T5 [degC]
        irradiance: irradiance [W/m2]
        direct_normal_irradiance: direct_normal_irradiance [W/m2]
        ambient_temperature: ambient_temperature [degC]
        sky_temperature: sky_temperature [degC]
        wind_speed: wind_speed [m/s]
  day-2026-04-14:
    method: isc-day
    tilt: 40 deg
    azimuth: 180 deg
    draws:
    - time: 2026-04-14 12:00
      mass: 62 kg
      temperature: 32.6 degC
      mains_temperature: 14 degC
    final_probes:
    - 35.48 degC
    - 37.26 degC
    - 39.71 degC
    - 42.68 degC
    - 46.26 degC
    mixed_temperature: 40.16 degC
    log:
      files: 2026-04-14.csv
      time: time
      channels:
        tank_temperatures:
          columns:
          - T1 [degC]
          - T2 [degC]
          - T3 [degC]
          - T4 [degC]
          - T5 [degC]
        irradiance: irradiance [W/m2]
        direct_normal_irradiance: direct_normal_irradiance [W/m2]
        ambient_temperature: ambient_temperature [degC]
        sky_temperature: sky_temperature [degC]
        wind_speed: wind_speed [m/s]
  day-2026-04-15:
    method: isc-day
    tilt: 40 deg
    azimuth: 180 deg
    circulation: 10 cm3/s
    final_probes:
    - 44.15 degC
    - 44.25 degC
    - 44.5 degC
    - 44.71 degC
    - 45.02 degC
    mixed_temperature: 44.52 degC
    log:
      files: 2026-04-15.csv
      time: time
      channels:
        tank_temperatures:
          columns:
          - T1 [degC]
          - T2 [degC]
          - T3 [degC]
          - T4 [degC]
          - T5 [degC]
        irradiance: irradiance [W/m2]
        direct_normal_irradiance: direct_normal_irradiance [W/m2]
        ambient_temperature: ambient_temperature [degC]
        sky_temperature: sky_temperature [degC]
        wind_speed: wind_speed [m/s]
  day-2026-04-16:
    method: isc-day
    tilt: 40 deg
    azimuth: 180 deg
    final_probes:
    - 57.73 degC
    - 59.57 degC
    - 61.95 degC
    - 64.95 degC
    - 68.52 degC
    mixed_temperature: 62.42 degC
    log:
      files: 2026-04-16.csv
      time: time
      channels:
        tank_temperatures:
          columns:
          - T1 [degC]
          - T2 [degC]
          - T3 [degC]
          - T4 [degC]
          - T5 [degC]
        irradiance: irradiance [W/m2]
        direct_normal_irradiance: direct_normal_irradiance [W/m2]
        ambient_temperature: ambient_temperature [degC]
        sky_temperature: sky_temperature [degC]
        wind_speed: wind_speed [m/s]
  day-2026-04-17:
    method: isc-day
    tilt: 40 deg
    azimuth: 180 deg
    final_probes:
    - 44.11 degC
    - 45.94 degC
    - 48.3 degC
    - 51.35 degC
    - 54.93 degC
    mixed_temperature: 48.81 degC
    log:
      files: 2026-04-17.csv
      time: time
      channels:
        tank_temperatures:
          columns:
          - T1 [degC]
          - T2 [degC]
          - T3 [degC]
          - T4 [degC]
          - T5 [degC]
        irradiance: irradiance [W/m2]
        direct_normal_irradiance: direct_normal_irradiance [W/m2]
        ambient_temperature: ambient_temperature [degC]
        sky_temperature: sky_temperature [degC]
        wind_speed: wind_speed [m/s]
  day-2026-04-20:
    method: isc-day
    tilt: 40 deg
    azimuth: 180 deg
    draws:
    - time: 2026-04-20 12:00
      mass: 62 kg
      temperature: 42.3 degC
      mains_temperature: 14 degC
    final_probes:
    - 36.9 degC
    - 38.64 degC
    - 41.06 degC
    - 44.06 degC
    - 47.72 degC
    mixed_temperature: 41.56 degC
    log:
      files: 2026-04-20.csv
      time: time
      channels:
        tank_temperatures:
          columns:
          - T1 [degC]
          - T2 [degC]
          - T3 [degC]
          - T4 [degC]
          - T5 [degC]
        irradiance: irradiance [W/m2]
        direct_normal_irradiance: direct_normal_irradiance [W/m2]
        ambient_temperature: ambient_temperature [degC]
        sky_temperature: sky_temperature [degC]
        wind_speed: wind_speed [m/s]
