format: 1
id: payback-5-years
title: Payback of a solar air heater within five years
sources: DOE/R5/10143-T1, Economic Analysis
not_covered: Taxes, maintenance and the fan's electricity
devices: [solar-air-heater]
methods:
  payback: {years: 5, discount_rate: 8 %, fuel_escalation: 13 %}
rules:
  - id: pays-back
    title: The fuel saved pays for the heater
    value: device.installed_cost
    at_most: present_value * device.area
    remedy: Lower the installed cost, or raise the yield.
    examples:
      - {given: {device.installed_cost: 500, device.area: 10 m2, present_value: 50 1/m2}, expect: pass}
      - {given: {device.installed_cost: 501, device.area: 10 m2, present_value: 50 1/m2}, expect: fail}
      - {given: {device.installed_cost: 500, device.area: 10 m2}, expect: missing}
