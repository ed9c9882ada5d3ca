format: 1
title: A box cooker on three clear days
data: simulated
rulesets: [cooker-power]
device: {class: solar-cooker, area: 0.25 m2}
site: {latitude: 32 deg, longitude: -107 deg, timezone: UTC-07:00}
instruments:
  temperature: {accuracy: 0.3 K}
tests:
  heating:
    method: cooking-power
    water_mass: 1.75 kg
    log:
      files: log.csv
      time: Time
      channels: {water: Water (degC), ambient: Air (degC), irradiance: Sun (W/m2)}
    claims:
      cooker-power: {cooking_power: 40 W}
