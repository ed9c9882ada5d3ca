format: 1
id: collector-analysis-evidence
title: Can a collector's factors, its calorimeter and its sizing be believed?
kind: evidence
basis: own
devices: [liquid-collector, air-collector]
methods:
  collector-calorimetric:
  collector-factors:
  ventilation-preheater:
borrow:
  sunlight-evidence: [under-this-sun]
rules:
  - id: factors-agree
    title: Factors that are stated together fit the line together
    method: collector-factors
    all_of:
      - {title: Loss coefficient, value: test.loss_coefficient, agrees_with: loss_coefficient, within: 15 %}
      - {title: Efficiency factor, value: test.efficiency_factor, agrees_with: efficiency_factor, within: 0.05}
    basis: interpretation
    note: The first that is stated decides the others. The margins are the scatter of repeated tests.
    remedy: Check that all are on aperture area, or state only the one that is known best.
    example_base: {loss_coefficient: 4 W/(m2 K), efficiency_factor: 0.9}
    examples:
      - {given: {test.loss_coefficient: 4.6 W/(m2 K), test.efficiency_factor: 0.85}, expect: pass}
      - {given: {test.loss_coefficient: 4.7 W/(m2 K)}, expect: fail}
      - {given: {test.efficiency_factor: 0.84}, expect: fail}

  - id: cover-in-the-product
    title: The stated (τα) is no more than a cover and an absorber can give
    method: collector-factors
    when: not default(device.unglazed, false)
    because: There is no cover.
    value: test.transmittance_absorptance
    at_most: 0.96
    basis: interpretation
    note: Coated glass passes at most 97 %, and a black coating takes up 97 % of that.
    detail: The absorptance alone?
    remedy: "Multiply it by the cover's transmittance, or write 'unglazed: true' under device."
    examples:
      - {given: {test.transmittance_absorptance: 0.96}, expect: pass}
      - {given: {test.transmittance_absorptance: 0.97}, expect: fail}

  - id: flows-of-this-collector
    title: Another flow is of the size of the test's
    method: collector-factors
    each: flow
    value: flow_ratio
    between: [0.15, 4.5]
    basis: interpretation
    note: No collector is run so far from the flow at which it is tested.
    detail: A misplaced decimal point, or a flow for each square metre?
    remedy: Give the flow through the whole collector.
    examples:
      - {given: {flow_ratio: [0.15, 4.5]}, expect: pass}
      - {given: {flow_ratio: 0.14}, expect: fail}
      - {given: {flow_ratio: 4.6}, expect: fail}

  - id: calorimeter-follows-sun
    title: The calorimeter's periods lie on a line
    method: collector-calorimetric
    when: min(mean_irradiance) > 300 W/m2
    because: In weak sun, a period's efficiency is uncertain.
    value: line_scatter
    at_most: 0.08
    basis: interpretation
    note: Sunlight alone warms it, so its rise follows the sun and its own temperature.
    remedy: Look for a pump that stopped, heat that was drawn or added, or a sensor that drifts.
    example_base: {mean_irradiance: 800 W/m2}
    examples:
      - {given: {line_scatter: 0.08}, expect: pass}
      - {given: {line_scatter: 0.081}, expect: fail}

  - id: calorimeter-optics-possible
    title: The calorimeter's collector absorbs no more than a black plate
    method: collector-calorimetric
    value: intercept
    at_most: 0.96
    basis: interpretation
    note: No paint absorbs more, and a cover takes its share too.
    remedy: Check the mass of fluid, the aperture and the pyranometer's calibration.
    examples:
      - {given: {intercept: 0.96}, expect: pass}
      - {given: {intercept: 0.97}, expect: fail}

  - id: months-listed-once
    title: The season is that of one year
    method: ventilation-preheater
    all_of:
      - {title: Months, value: count(month), at_most: 12}
      - {title: Repeated names, value: repeated_months, at_most: 0}
    note: Each row adds to a season's saving.
    remedy: Keep one row for each month.
    examples:
      - {given: {month: 12, repeated_months: 0}, expect: pass}
      - {given: {month: 13, repeated_months: 0}, expect: fail}
      - {given: {month: 8, repeated_months: 1}, expect: fail}

  - id: preheater-of-this-building
    title: The collector and the ventilation are of one size
    method: ventilation-preheater
    value: device.aperture_area / required_area
    at_most: 4
    measure: times the area needed
    basis: interpretation
    note: Nobody builds a preheater that large. The ratio is the only check on the stated figures.
    detail: A misplaced decimal point, or a wrong unit?
    remedy: Check the area, the ventilation and the hours of running.
    examples:
      - {given: {device.aperture_area: 400 m2, required_area: 100 m2}, expect: pass}
      - {given: {device.aperture_area: 401 m2, required_area: 100 m2}, expect: fail}

  - id: season-has-seasons
    title: A cold heating season has milder and harder months
    method: ventilation-preheater
    when: count(month) >= 6 and mean(month_temperature) < 5 degC
    because: The season is short or mild.
    value: range(month_temperature)
    at_least: 3 K
    basis: interpretation
    note: No inhabited place is so cold and so even for half a year.
    remedy: Check the column and the unit of the months' temperatures.
    examples:
      - {given: {month_temperature: [3 degC, 0 degC, 0 degC, 0 degC, 0 degC, 3 degC]}, expect: pass}
      - {given: {month_temperature: [2 degC, 0 degC, 0 degC, 0 degC, 0 degC, 2 degC]}, expect: fail}
