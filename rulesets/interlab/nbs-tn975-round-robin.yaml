format: 1
id: nbs-tn975-round-robin
title: "NBS TN 975: a round robin of collector tests"
basis: primary
kind: specification
sources: NBS Technical Note 975 (1978), sections 6 to 8 and Appendix C
notes: >-
  The report is an analysis and sets no pass mark; these rules apply its reasoning. Offsets are
  taken from the median of the laboratories' curves at reference weather.
not_covered:
  - Differences between the specimens that the laboratories received
  - Whether each laboratory's own test meets a standard, and is symmetrical about noon
  - How each specimen was mounted and insulated, and the type of each pyranometer
  - The report's cut of a longer series to the 16 points nearest noon. The consensus weighs
    laboratories equally without it; the pooled line and the mean squares weigh points
extends: nbs-tn975-model
devices: [interlaboratory-study]
methods:
  round-robin:
    dossier_ruleset: nbs-tn899-collector
    allowed_errors:
      flow: 1 %
      area: 1 %
      irradiance: 3 %
      irradiance_offset: 0.1 W/m2
      temperature_rise: 0.1 K
      temperature: 0.5 K
    coverage: 99 %
    seed: 975
rules:
  - id: laboratory-count
    title: There are enough laboratories for a consensus
    method: round-robin
    value: count(participant)
    at_least: 3
    requires: count(participant) > 0
    unless: No laboratory's points are given.
    basis: interpretation
    note: Of two that disagree, neither can be singled out.
    remedy: Add laboratories.
    examples:
      - {given: {participant: 3}, expect: pass}
      - {given: {participant: 2}, expect: fail}
  - id: point-count
    title: Each laboratory gives a whole series
    clause: "3"
    method: round-robin
    each: participant
    value: points
    at_least: 16
    remedy: Ask this laboratory for the rest of its points.
    examples:
      - {given: {points: 16}, expect: pass}
      - {given: {points: 15}, expect: fail}
  - id: distinct-points
    title: A laboratory's points are separate measurements
    clause: "3"
    method: round-robin
    each: participant
    value: distinct_points
    at_least: least(points, 16)
    note: Rows with the same efficiency, temperatures and irradiance count once.
    remedy: Ask this laboratory for 16 points that it measured one by one.
    examples:
      - {given: {points: 17, distinct_points: 16}, expect: pass}
      - {given: {points: 16, distinct_points: 15}, expect: fail}
  - id: inlet-levels
    title: A laboratory's points cover the curve
    clause: 3, 6
    method: round-robin
    each: participant
    all_of:
      - {title: Levels, value: levels, at_least: 4}
      - {title: Range of the inlet, value: inlet_range, at_least: 30 K}
    basis: interpretation
    note: The procedure asks for four levels, from 10 to 70 K above ambient. We ask for half that
      range, and for two points or more at each level.
    remedy: Ask this laboratory for points at the levels that are lacking.
    examples:
      - {given: {levels: 4, inlet_range: 30 K}, expect: pass}
      - {given: {levels: 3, inlet_range: 60 K}, expect: fail}
      - {given: {levels: 4, inlet_range: 29 K}, expect: fail}
  - id: point-conditions
    title: Each point was taken as the procedure prescribes
    clause: 3, 5
    level: should
    method: round-robin
    each: point
    all_of:
      - {title: Irradiance, value: point_irradiance, above: 630 W/m2}
      - {title: Incidence, value: point_incidence, below: 45 deg}
      - {title: Flow, value: point_flow, between: [0.016 kg/(s m2), 0.024 kg/(s m2)]}
    basis: interpretation
    note: Advice, as the report kept such points and corrected them. The flow is 0.02 kg/(s m2);
      the tolerance of a fifth is ours.
    remedy: Have these points repeated. Their correction leans more on the model.
    example_base: {point_irradiance: 631 W/m2, point_incidence: 44.9 deg, point_flow: 0.02 kg/(s m2)}
    examples:
      - {given: {point_flow: [0.016 kg/(s m2), 0.024 kg/(s m2)]}, expect: pass}
      - {given: {point_irradiance: 630 W/m2}, expect: fail}
      - {given: {point_incidence: 45 deg}, expect: fail}
      - {given: {point_flow: 0.0159 kg/(s m2)}, expect: fail}
      - {given: {point_flow: 0.0241 kg/(s m2)}, expect: fail}
  - id: ambient-range
    title: A laboratory's ambient temperatures span less than 30 K
    clause: "3"
    level: should
    method: round-robin
    each: participant
    value: ambient_range
    below: 30 K
    remedy: Have the series taken in one season.
    examples:
      - {given: {ambient_range: 29.9 K}, expect: pass}
      - {given: {ambient_range: 30 K}, expect: fail}
  - id: laboratory-scatter
    title: A laboratory's points lie close to its own curve
    clause: 6, Table 4
    method: round-robin
    each: participant
    value: scatter
    at_most: 0.02
    measure: root mean square
    basis: interpretation
    note: The report found little scatter within a laboratory. The limit is that of its six best
      laboratories taken together, a mean square of 4 percentage points squared.
    remedy: Have this laboratory look for unsteady periods and noisy sensors.
    examples:
      - {given: {scatter: 0.02}, expect: pass}
      - {given: {scatter: 0.0201}, expect: fail}
  - id: points-within-maximum-error
    title: Along the whole curve, every point lies within the maximum-error band
    clause: "7"
    method: round-robin
    each: point
    value: abs(point_offset)
    at_most: point_maximum_error
    measure: from the consensus
    remedy: No allowed instrument errors put a point there. If a laboratory is off at one end only,
      have it check its temperatures, and the mounting of the specimen.
    examples:
      - {given: {point_offset: [0.05, -0.04], point_maximum_error: [0.05, 0.04]}, expect: pass}
      - {given: {point_offset: [0.041, -0.041], point_maximum_error: [0.05, 0.04]}, expect: fail}
  - id: offset-within-maximum-error
    title: A laboratory's offset lies within the maximum-error band
    clause: "7"
    method: round-robin
    each: participant
    value: abs(offset)
    at_most: largest_offset
    remedy: No allowed instrument errors give this offset. Have the laboratory check its rig and its reduction.
    examples:
      - {given: {offset: -0.05, largest_offset: 0.05}, expect: pass}
      - {given: {offset: -0.051, largest_offset: 0.05}, expect: fail}
  - id: offset-within-expected-scatter
    title: A laboratory's offset is one that allowed errors would be expected to give
    clause: "7"
    method: round-robin
    each: participant
    value: abs(offset)
    at_most: expected_offset
    basis: interpretation
    note: The report compares with its Monte Carlo by eye. Here the limit holds 99 % of simulated laboratories.
    detail: "{causes}."
    remedy: Have these laboratories check the pyranometer's calibration, the area and the flow meter.
    examples:
      - {given: {offset: 0.03, expected_offset: 0.03}, expect: pass}
      - {given: {offset: 0.031, expected_offset: 0.03}, expect: fail}
