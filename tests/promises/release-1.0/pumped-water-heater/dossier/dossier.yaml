format: 1
title: A pumped water heater under a simulator
data: simulated
rulesets:
- ashrae-95-1981
device:
  class: water-heater
  category: solar-plus-supplemental
  circulation: pumped
  volume: 300 l
site:
  timezone: UTC
tests:
  days:
    method: water-heater-days
    source: simulator
    conventional_energy: 48 MJ
    days:
    - load: 42 MJ
      auxiliary: 21.5 MJ
      parasitic: 1.4 MJ
    - load: 42 MJ
      auxiliary: 18.1 MJ
      parasitic: 1.4 MJ
    - load: 42 MJ
      auxiliary: 17.7 MJ
      parasitic: 1.4 MJ
  draw-down:
    method: water-heater-draw-down
    end_temperature: 35 degC
    log:
      files: draw.csv
      time: time
      channels:
        outlet_temperature: outlet_temperature [degC]
        mains_temperature: mains_temperature [degC]
        mass_flow: mass_flow [kg/s]
