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
  - Whether each laboratory's own test meets a standard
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
