format: 1
id: nbs-tn899-calorimetric
title: "NBS TN 899: efficiency by the calorimetric method"
basis: primary
kind: practice
sources: NBS Technical Note 899 (1976), section 2.3, equation 10
notes: >-
  The report describes this method and its pitfalls, but prescribes the instantaneous one. Every
  limit here is ours. The result is no test to Appendix A.
not_covered:
  - The accuracy of the instruments, and how the calorimeter's losses were found
  - Calorimeters from which heat is drawn during the run
devices: [liquid-collector]
methods:
  collector-calorimetric: {period_length: 15 min}
rules:
  - id: efficiency-reported
    title: The run gives an efficiency
    clause: "2.3"
    value: recorded(efficiency)
    remedy: Complete the test. A guarded calorimeter has a `loss_coefficient` of 0 W/K.
    examples:
      - {given: {efficiency: 0.5}, expect: pass}
      - {expect: missing}
  - id: calorimeter-rise
    title: The calorimeter warms by enough to measure
    clause: "2.3"
    value: rise
    at_least: 5 K
    basis: interpretation
    note: An error of 0.1 K is then 2 % of the heat.
    remedy: Run for longer, or with less fluid.
    examples:
      - {given: {rise: 5 K}, expect: pass}
      - {given: {rise: 4.9 K}, expect: fail}
  - id: calorimeter-mixed
    title: The calorimeter is at one temperature
    clause: "2.3"
    value: sensor_spread
    at_most: 1 K
    basis: interpretation
    note: The report warns of gradients inside it. One sensor cannot show that there are none.
    remedy: Stir it, and log sensors near its top and its bottom.
    examples:
      - {given: {sensor_spread: 1 K}, expect: pass}
      - {given: {sensor_spread: 1.1 K}, expect: fail}
  - id: calorimeter-losses
    title: The calorimeter's losses and the pump's heat are small corrections
    clause: "2.3"
    value: correction_share
    at_most: 15 %
    basis: interpretation
    note: They are stated, not measured in the run. An error of a fifth in them is then 3 % of the heat.
    remedy: Insulate the vessel and the pipes, or use a smaller pump.
    examples:
      - {given: {correction_share: 15 %}, expect: pass}
      - {given: {correction_share: 15.1 %}, expect: fail}
  - id: periods-sunny
    title: Each point of the line has strong sun
    level: should
    each: period
    value: mean_irradiance
    above: 630 W/m2
    basis: interpretation
    note: The figure is that of Appendix A. A weaker sun spoils the line, but not the run's efficiency.
    remedy: For a line, keep the run to the hours about noon.
    examples:
      - {given: {mean_irradiance: 631 W/m2}, expect: pass}
      - {given: {mean_irradiance: 630 W/m2}, expect: fail}
