format: 1
title: Flat plate FP-250
data: simulated
rulesets: [collector-data-sheet]
device:
  class: liquid-collector
  manufacturer: Simulated
  model: FP-250
  gross_area: 2.51 m2
  aperture_area: 2.33 m2
  mass: 42 kg
  fluid_volume: 1.6 l
  maximum_temperature: 120 degC
  maximum_pressure: 1000 kPa
tests:
  sheet:
    method: collector-datasheet
    edition: "2017"
    area: gross
    eta0_beam: 0.752
    diffuse_modifier: 0.90
    a1: 3.412 W/(m2 K)
    a2: 0.014 W/(m2 K2)
    a5: 6200 J/(m2 K)
    beam_modifiers: {10 deg: 1.00, 20 deg: 0.99, 30 deg: 0.98, 40 deg: 0.97, 50 deg: 0.94, 60 deg: 0.89, 70 deg: 0.78, 80 deg: 0.47}
  printed:
    method: collector-printed-figures
    tested_in: steady-state
    peak_power: 1859 W
    blue_sky_power: {0 K: 1859 W, 10 K: 1770 W, 30 K: 1571 W, 50 K: 1343 W, 70 K: 1088 W}
    hazy_sky_power: {0 K: 1272 W, 10 K: 1183 W, 30 K: 984 W, 50 K: 756 W, 70 K: 501 W}
    grey_sky_power: {0 K: 680 W, 10 K: 590 W, 30 K: 391 W, 50 K: 163 W, 70 K: 0 W}
    eta0: 0.741
    collector_efficiency: 63 %
  year:
    method: collector-annual-output
    place: Simulated year at 48° N
    latitude: 48 deg
    longitude: 9 deg
    weather:
      files: weather.csv
      time: {column: hour, unit: h, start: "2001-01-01 00:00+01:00", marks: end}
      channels:
        global_horizontal: G [W/m2]
        diffuse_horizontal: Gd [W/m2]
        ambient_temperature: Ta [degC]
    tilt: 35 deg
    azimuth: 180 deg
    sky: hay-davies
    mean_temperatures: [25 degC, 50 degC, 75 degC]
