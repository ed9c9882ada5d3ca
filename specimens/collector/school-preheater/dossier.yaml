format: 1
title: Bare plates preheat the ventilation of a school in Cleveland
data: simulated
credit: The worked example of DOE/R5/10143-T1
rulesets: [doe-ventilation-preheater]
device: {class: air-collector, aperture_area: 4800 ft2}
tests:
  school:
    method: ventilation-preheater
    ventilation: 10000 cfm
    daily_running: 10 h
    days_per_month: 21
    design_irradiation: 747 Btu/ft2
    efficiency: 60 %
    fuel_heat: 90000 Btu
    fuel_price: 1.00
    months:
      files: months.csv
      channels: {month: Month, ambient_temperature: Air by day (degF)}
