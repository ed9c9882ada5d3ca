format: 1
id: acme-pumps-rules
title: Power of a circulation pump
basis: own
devices: [acme-pumps-pump]
methods:
  acme-pumps-power:
rules:
  - id: point-count
    title: Enough operating points are measured
    value: count(point)
    at_least: 3
    remedy: Measure further operating points.
    examples:
      - {given: {point: 3}, expect: pass}
      - {given: {point: 2}, expect: fail}
  - id: power-within-rating
    title: The pump draws little more than its rating
    each: point
    value: power / device.rated_power
    at_most: 110 %
    measure: of the rating
    remedy: Correct the nameplate, or reduce the pump's power.
    examples:
      - {given: {power: 55 W, device.rated_power: 50 W}, expect: pass}
      - {given: {power: 56 W, device.rated_power: 50 W}, expect: fail}
      - {given: {power: 55 W}, expect: missing}
