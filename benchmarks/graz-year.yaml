format: 1
title: The field FHW Arcon South, Graz, in 2017
data: measured
credit: SOLID Solar Energy Systems, CC BY-SA 4.0
rulesets: [iso-24194-2022]
device:
  class: collector-field
  gross_area: 515.66 m2
  collector:
    eta0_beam: 0.745
    diffuse_modifier: 0.93
    a1: 2.067 W/(m2 K)
    a2: 0.009 W/(m2 K2)
    a5: 7.313 kJ/(m2 K)
    beam_modifiers: {10 deg: 1, 20 deg: 0.99, 30 deg: 0.97, 40 deg: 0.94, 50 deg: 0.9, 60 deg: 0.82, 70 deg: 0.65, 80 deg: 0.32}
site: {latitude: 47.047201 deg, longitude: 15.436428 deg, elevation: 344 m, timezone: UTC}
tests:
  power:
    method: field-power-check
    formula: 2
    safety_factor: 0.9
    tilt: 30 deg
    azimuth: 180 deg
    fluid: {name: Pekasolar, density: density.csv, specific_heat: heat capacity.csv}
    log:
      files: field.csv
      time: timestamps_UTC
      channels:
        volume_flow: {column: vf, unit: m3/s, at: inlet}
        inlet_temperature: {column: te_in, unit: K}
        outlet_temperature: {column: te_out, unit: K}
        ambient_temperature: {column: te_amb, unit: K}
        beam_irradiance: {column: rd_bti, unit: W/m2}
        diffuse_irradiance: {column: rd_dti, unit: W/m2}
        wind_speed: {column: ve_wind, unit: m/s}
        shaded: is shadowed
