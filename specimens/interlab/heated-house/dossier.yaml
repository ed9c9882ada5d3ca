format: 1
title: Collector No. 1 of NBS TN 975 heats a house and its water in a cold climate
data: simulated
credit: Sizes and line from NBS Technical Note 975 (1978), section 8 and Table 4
rulesets: [nbs-tn975-f-chart]
device: {class: liquid-collector}
tests:
  house:
    method: f-chart
    line: {intercept: 0.705, slope: 5.61 W/(m2 K)}
    system:
      collector_area: 80 m2
      storage_volume: 3.8 m3
      building: {design_heat_loss: 21 kW, design_difference: 42 K}
      hot_water_demand: 0.32 m3
      hot_water_temperature: 60 degC
      exchanger_factor: 0.95
      incidence_factor: 0.94
      months:
        files: months.csv
        channels:
          irradiation: daily irradiation (MJ/m2)
          ambient_temperature: ambient (degC)
          mains_temperature: mains (degC)
