format: 1
title: A bare-plate air heater that displaces fuel oil
data: simulated
credit: Yield and fuel figures from DOE/R5/10143-T1; the area and the cost are made up
rulesets: [payback-10-years]
device: {class: solar-air-heater, area: 1000 ft2, installed_cost: 7500}
tests:
  estimate:
    method: payback
    annual_yield: 75000 Btu/ft2
    fuel_heat: 90000 Btu
    fuel_price: 1.00
