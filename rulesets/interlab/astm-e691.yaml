format: 1
id: astm-e691
title: "ASTM E691: precision of a test method, with proficiency scores"
basis: unverified
kind: practice
sources:
  - The R packages ILS and metRology, for the statistics of ASTM E691
  - The Python package pt13528, for the scores of ISO 13528:2022
notes: A flagged laboratory calls for an inquiry. No result is removed.
not_covered:
  - The design of the study, its materials and its protocol
  - Precision across several materials
devices: [interlaboratory-study]
methods:
  interlaboratory: {significance: 0.5 %, limit_factor: 2.8}
rules:
  - id: laboratory-count
    title: There are enough laboratories to test their consistency
    value: count(participant)
    at_least: 3
    requires: count(participant) > 0
    unless: The table gives no results.
    basis: interpretation
    note: With fewer, h has no critical value.
    remedy: Add laboratories.
    examples:
      - {given: {participant: 3}, expect: pass}
      - {given: {participant: 2}, expect: fail}
  - id: replicates
    title: Each laboratory repeats its measurement
    each: participant
    value: replicates
    at_least: 2
    basis: interpretation
    note: One result shows no scatter.
    remedy: Ask this laboratory for further results.
    examples:
      - {given: {replicates: [2, 3]}, expect: pass}
      - {given: {replicates: [1, 3]}, expect: fail}
  - id: between-laboratory-consistency
    title: A laboratory's mean agrees with the others (Mandel's h)
    level: should
    each: participant
    value: abs(h)
    at_most: critical_h
    remedy: Look for a bias or a clerical slip at this laboratory.
    examples:
      - {given: {h: -2.15, critical_h: 2.15}, expect: pass}
      - {given: {h: -2.16, critical_h: 2.15}, expect: fail}
  - id: within-laboratory-consistency
    title: A laboratory's scatter agrees with the others (Mandel's k)
    level: should
    each: participant
    value: k
    at_most: critical_k
    remedy: Look for an unsteady rig or a stray result at this laboratory.
    examples:
      - {given: {k: 2.06, critical_k: 2.06}, expect: pass}
      - {given: {k: 2.07, critical_k: 2.06}, expect: fail}
  - id: z-score-warning
    title: The z score gives no warning
    clause: ISO 13528 9.4.2
    level: should
    basis: source
    each: participant
    value: abs(z)
    at_most: 2
    remedy: Watch this laboratory in the next round.
    examples:
      - {given: {z: -2}, expect: pass}
      - {given: {z: 2.01}, expect: fail}
  - id: z-score-action
    title: The z score calls for no action
    clause: ISO 13528 9.4.2
    level: should
    basis: source
    each: participant
    value: abs(z)
    below: 3
    remedy: Have this laboratory find the cause.
    examples:
      - {given: {z: 2.99}, expect: pass}
      - {given: {z: -3}, expect: fail}
  - id: en-score
    title: A laboratory's own uncertainty covers its departure
    clause: ISO 13528 9.7.2
    level: should
    basis: source
    each: participant
    when: known(en)
    because: The laboratory states no uncertainty.
    value: abs(en)
    below: 1
    remedy: Have this laboratory review its uncertainty budget.
    examples:
      - {given: {en: 0.99}, expect: pass}
      - {given: {en: -1}, expect: fail}
