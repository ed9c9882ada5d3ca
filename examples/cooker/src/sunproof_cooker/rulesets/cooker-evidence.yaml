format: 1
id: cooker-evidence
title: Can a cooker's test be believed?
kind: evidence
devices: [solar-cooker]
methods:
  cooking-power: {interval: 10 min, standard_irradiance: 700 W/m2, standard_excess: 50 K}
borrow: {sunlight-evidence: [under-this-sun]}
rules:
  - id: energy-balance
    title: The water gains no more than the sun gives
    value: max(power) / device.area
    at_most: 700 W/m2
    note: The power is scaled to this irradiance.
    remedy: Check the water's mass, the area and the pyranometer.
    examples:
      - {given: {power: 700 W, device.area: 1 m2}, expect: pass}
      - {given: {power: 701 W, device.area: 1 m2}, expect: fail}
