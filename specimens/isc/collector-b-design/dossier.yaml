format: 1
title: Collector B from its design, against nine days of 1983
data: measured
credit: Lindsay, Virginia Tech thesis (1983), Table 1 and Appendices D and E
notes:
- The days are measured. Of the design, the thesis gives only the aperture, the tank and the kinds of cover.
- All else is a stand-in, typical of the material and not tuned to the days.
rulesets: [vpi-isc-1983-design]
device:
  class: integral-storage-collector
  aperture_area: 1.317 m2
  volume: 0.121 m3
  heat_capacity: 445 kJ/K
site: {latitude: 37.23 deg, longitude: -80.42 deg, timezone: solar}
tests:
  design:
    method: isc-design-model
    tilt: 45 deg
    design:
      tank: {diameter: 355.6 mm, axis: horizontal, clearance: 20 mm, absorptance: 0.95, emittance: 0.90}
      reflector:
        profile:
        - {across: -454 mm, height: 395.6 mm}
        - {across: -227 mm, height: 0 mm}
        - {across: 227 mm, height: 0 mm}
        - {across: 454 mm, height: 395.6 mm}
        reflectance: 0.80
        emittance: 0.10
        back_conductance: 0.7 W/(m2 K)
      covers:  # two of fibreglass and acrylic, then one of low-iron glass
      - {refractive_index: 1.54, extinction: 0.06, emittance: 0.85, infrared_transmittance: 0.05}
      - {refractive_index: 1.54, extinction: 0.06, emittance: 0.85, infrared_transmittance: 0.05, gap: 20 mm}
      - {refractive_index: 1.526, extinction: 0.0128, emittance: 0.88, infrared_transmittance: 0, gap: 20 mm}
    stand_ins: [tank.clearance, tank.absorptance, tank.emittance, reflector, covers]
  day-1983-04-16:
    method: isc-day
    tilt: 45 deg
    azimuth: 180 deg
    initial_temperature: 21.3 degC
    final_temperature: 49.7 degC
    log:
      files: days/1983-04-16.csv
      time: {column: hour ending, marks: end}
      channels:
        tank_temperatures:
          columns: [T5 (degC), T4 (degC), T3 (degC), T2 (degC), T1 (degC)]
        wind_speed: wind (m/s)
        sky_temperature: sky (degC)
        ambient_temperature: ambient (degC)
        direct_normal_irradiance: beam (W/m2)
        irradiance: total (W/m2)
  day-1983-04-21:
    method: isc-day
    tilt: 45 deg
    azimuth: 180 deg
    initial_temperature: 10.8 degC
    final_temperature: 35.1 degC
    log:
      files: days/1983-04-21.csv
      time: {column: hour ending, marks: end}
      channels:
        tank_temperatures:
          columns: [T5 (degC), T4 (degC), T3 (degC), T2 (degC), T1 (degC)]
        wind_speed: wind (m/s)
        sky_temperature: sky (degC)
        ambient_temperature: ambient (degC)
        direct_normal_irradiance: beam (W/m2)
        irradiance: total (W/m2)
  day-1983-04-22:
    method: isc-day
    tilt: 45 deg
    azimuth: 180 deg
    initial_temperature: 11.2 degC
    final_temperature: 38.8 degC
    log:
      files: days/1983-04-22.csv
      time: {column: hour ending, marks: end}
      channels:
        tank_temperatures:
          columns: [T5 (degC), T4 (degC), T3 (degC), T2 (degC), T1 (degC)]
        wind_speed: wind (m/s)
        sky_temperature: sky (degC)
        ambient_temperature: ambient (degC)
        direct_normal_irradiance: beam (W/m2)
        irradiance: total (W/m2)
  day-1983-04-25:
    method: isc-day
    tilt: 45 deg
    azimuth: 180 deg
    initial_temperature: 26.8 degC
    final_temperature: 45.8 degC
    log:
      files: days/1983-04-25.csv
      time: {column: hour ending, marks: end}
      channels:
        tank_temperatures:
          columns: [T5 (degC), T4 (degC), T3 (degC), T2 (degC), T1 (degC)]
        wind_speed: wind (m/s)
        sky_temperature: sky (degC)
        ambient_temperature: ambient (degC)
        direct_normal_irradiance: beam (W/m2)
        irradiance: total (W/m2)
  day-1983-04-26:
    method: isc-day
    tilt: 45 deg
    azimuth: 180 deg
    initial_temperature: 19.6 degC
    final_temperature: 36.6 degC
    draws:
    - time: 1983-04-26 12:00
      mass: 45.2 kg
      temperature: 36.5 degC
      mains_temperature: 11.8 degC
    log:
      files: days/1983-04-26.csv
      time: {column: hour ending, marks: end}
      channels:
        tank_temperatures:
          columns: [T5 (degC), T4 (degC), T3 (degC), T2 (degC), T1 (degC)]
        wind_speed: wind (m/s)
        sky_temperature: sky (degC)
        ambient_temperature: ambient (degC)
        direct_normal_irradiance: beam (W/m2)
        irradiance: total (W/m2)
  day-1983-04-27:
    method: isc-day
    tilt: 45 deg
    azimuth: 180 deg
    initial_temperature: 17.6 degC
    final_temperature: 43.9 degC
    log:
      files: days/1983-04-27.csv
      time: {column: hour ending, marks: end}
      channels:
        tank_temperatures:
          columns: [T5 (degC), T4 (degC), T3 (degC), T2 (degC), T1 (degC)]
        wind_speed: wind (m/s)
        sky_temperature: sky (degC)
        ambient_temperature: ambient (degC)
        direct_normal_irradiance: beam (W/m2)
        irradiance: total (W/m2)
  day-1983-04-28:
    method: isc-day
    tilt: 45 deg
    azimuth: 180 deg
    initial_temperature: 14.1 degC
    final_temperature: 33.0 degC
    draws:
    - time: 1983-04-28 12:00
      mass: 45.7 kg
      temperature: 32.9 degC
      mains_temperature: 13.0 degC
    log:
      files: days/1983-04-28.csv
      time: {column: hour ending, marks: end}
      channels:
        tank_temperatures:
          columns: [T5 (degC), T4 (degC), T3 (degC), T2 (degC), T1 (degC)]
        wind_speed: wind (m/s)
        sky_temperature: sky (degC)
        ambient_temperature: ambient (degC)
        direct_normal_irradiance: beam (W/m2)
        irradiance: total (W/m2)
  day-1983-05-05:
    method: isc-day
    tilt: 45 deg
    azimuth: 180 deg
    initial_temperature: 19.2 degC
    final_temperature: 47.4 degC
    circulation: 9.06 cm3/s
    log:
      files: days/1983-05-05.csv
      time: {column: hour ending, marks: end}
      channels:
        tank_temperatures:
          columns: [T5 (degC), T4 (degC), T3 (degC), T2 (degC), T1 (degC)]
        wind_speed: wind (m/s)
        sky_temperature: sky (degC)
        ambient_temperature: ambient (degC)
        direct_normal_irradiance: beam (W/m2)
        irradiance: total (W/m2)
  day-1983-05-06:
    method: isc-day
    tilt: 45 deg
    azimuth: 180 deg
    initial_temperature: 21.4 degC
    final_temperature: 52.3 degC
    circulation: 16.31 cm3/s
    log:
      files: days/1983-05-06.csv
      time: {column: hour ending, marks: end}
      channels:
        tank_temperatures:
          columns: [T5 (degC), T4 (degC), T3 (degC), T2 (degC), T1 (degC)]
        wind_speed: wind (m/s)
        sky_temperature: sky (degC)
        ambient_temperature: ambient (degC)
        direct_normal_irradiance: beam (W/m2)
        irradiance: total (W/m2)
