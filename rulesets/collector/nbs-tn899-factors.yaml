format: 1
id: nbs-tn899-factors
title: "NBS TN 899: a collector's factors, and its line at other flows"
basis: primary
kind: practice
sources:
  - NBS Technical Note 899 (1976), sections 2.2 and 2.4
  - NBS Technical Note 975 (1978), Appendix C, for the heat removal factor at any flow
notes: The factors are on aperture area. They take the loss coefficient as constant along the line.
not_covered:
  - The instruments, apparatus and records of the efficiency test; add the ruleset nbs-tn899-collector
  - How the one factor that is stated was found
devices: [liquid-collector, air-collector]
methods:
  collector-efficiency: {area: aperture, temperature: mean, level_gap: 5 K, symmetry_tolerance: 15 min}
  collector-factors:
without: [noon-symmetry, ambient-range]
borrow:
  nbs-tn899-collector:
    [irradiance-minimum, incidence-angle, period-length, periods-distinct, irradiance-steady,
     inlet-stability, flow-stability, flow-single-value, inlet-levels, points-per-level, point-count]
rules:
  - id: factors-reported
    title: The line is separated into its factors
    clause: "2.2"
    method: collector-factors
    all_of: [recorded(heat_removal_factor), recorded(efficiency_factor)]
    remedy: Give one factor that was found apart from the efficiency test.
    examples:
      - {given: {heat_removal_factor: 0.9, efficiency_factor: 0.93}, expect: pass}
      - {given: {heat_removal_factor: 0.9}, expect: missing}
  - id: flows-near-test
    title: Another flow is within a factor of two of the test's
    level: should
    method: collector-factors
    each: flow
    when: count(flow) > 0
    because: No other flow is asked for.
    value: flow_ratio
    between: [0.5, 2]
    basis: interpretation
    note: The correction holds F′ constant. Further off, the flow in the passages may change its kind.
    remedy: Test the collector at that flow.
    examples:
      - {given: {flow_ratio: [0.5, 2]}, expect: pass}
      - {given: {flow_ratio: 0.49}, expect: fail}
      - {given: {flow_ratio: 2.01}, expect: fail}
