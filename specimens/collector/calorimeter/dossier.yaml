format: 1
title: A flat plate warms 80 kg of water through the hours about noon
data: simulated
rulesets: [nbs-tn899-calorimetric]
device: {class: liquid-collector, model: FP-200, aperture_area: 1.79 m2, gross_area: 1.96 m2}
site: {latitude: 39.13 deg, longitude: -77.22 deg, timezone: UTC-05:00}
tests:
  run:
    method: collector-calorimetric
    fluid: water
    mass: 80 kg
    solid_capacity: 21 kJ/K
    loss_coefficient: 1.6 W/K
    pump_heat: 14 W
    tilt: 30 deg
    azimuth: 180 deg
    log:
      files: run.csv
      time: Time
      channels:
        irradiance: G (W/m2)
        ambient_temperature: Ta (degC)
        calorimeter_temperature: {columns: [Top (degC), Bottom (degC)]}
