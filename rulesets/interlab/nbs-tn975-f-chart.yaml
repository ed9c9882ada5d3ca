format: 1
id: nbs-tn975-f-chart
title: "NBS TN 975: the solar fraction of a heating system, by f-chart"
basis: secondary
kind: practice
sources: NBS Technical Note 975 (1978), section 8
notes: >-
  The result is an estimate for a standard liquid system, and no measurement. The report names the
  method without printing it; the correlation is that of Klein, Beckman and Duffie, as commonly quoted.
not_covered:
  - Air systems, seasonal stores, and a heat exchanger to the rooms of another size than the standard one
  - Whether the efficiency test meets a standard; add its ruleset
devices: [liquid-collector]
methods:
  f-chart:
rules:
  - id: solar-fraction-reported
    title: The year's solar fraction is calculated
    clause: "8"
    value: recorded(solar_fraction)
    remedy: Give the `system`, and a `line` or an efficiency test with `device.aperture_area`.
    examples:
      - {given: {solar_fraction: 40 %}, expect: pass}
      - {expect: missing}
  - id: store-within-correlation
    title: The store is of a size for which the correlation was fitted
    level: should
    when: known(storage_per_area)
    because: The store is the correlation's own.
    value: storage_per_area
    between: [37.5 l/m2, 300 l/m2]
    basis: unverified
    remedy: Take the result as rough, or simulate the system.
    examples:
      - {given: {storage_per_area: 37.5 l/m2}, expect: pass}
      - {given: {storage_per_area: 300 l/m2}, expect: pass}
      - {given: {storage_per_area: 37 l/m2}, expect: fail}
      - {given: {storage_per_area: 301 l/m2}, expect: fail}
