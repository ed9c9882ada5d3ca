format: 1
id: doe-ventilation-preheater
title: "DOE/R5/10143-T1: the size and worth of a ventilation preheater"
basis: primary
kind: practice
sources: DOE/R5/10143-T1, Economic Analysis and Results
notes: >-
  This is an estimate from stated figures, and no measurement. The preheat, the ten years and the
  two rates are the report's assumptions; an overlay can change them.
not_covered:
  - Sunlight in other months than the darkest, and hours of running without sun
  - Taxes, maintenance and the fan's electricity
devices: [air-collector]
methods:
  ventilation-preheater:
    supply_temperature: 70 degF
    largest_preheat: 20 degR
    years: 10
    discount_rate: 8 %
    fuel_escalation: 13 %
rules:
  - id: preheater-sized
    title: The collector is large enough for the darkest month
    value: device.aperture_area
    at_least: 0.98 * required_area
    basis: interpretation
    note: The report sizes the collector so. The 2 % allow for its rounding.
    remedy: Enlarge the collector. A smaller one saves less than the results say.
    examples:
      - {given: {device.aperture_area: 98 m2, required_area: 100 m2}, expect: pass}
      - {given: {device.aperture_area: 97.9 m2, required_area: 100 m2}, expect: fail}
