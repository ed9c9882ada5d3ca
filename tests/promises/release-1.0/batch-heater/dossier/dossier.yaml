format: 1
title: An integral storage collector outdoors for eight days
data: simulated
rulesets:
- iso-9459-2-1995
device:
  class: integral-storage-collector
  aperture_area: 1.8 m2
  volume: 150 l
  heat_capacity: 640 kJ/K
site:
  latitude: 38 deg
  longitude: 23.7 deg
  timezone: solar
tests:
  days:
    method: system-daily-output
    points:
      files: days.csv
      time: time
      duration: 12 h
      channels:
        irradiation: irradiation [MJ/m2]
        ambient_temperature: ambient_temperature [degC]
        mains_temperature: mains_temperature [degC]
        output: output [MJ]
        draw_volume: draw_volume [l]
        draw_flow: draw_flow [l/h]
  night:
    method: system-night-loss
    duration: 16 h
    initial_temperature: 65 degC
    final_temperature: 42 degC
    ambient_temperature: 12 degC
