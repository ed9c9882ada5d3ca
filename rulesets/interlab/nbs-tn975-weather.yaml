format: 1
id: nbs-tn975-weather
title: "NBS TN 899 collector test, corrected to the reference weather of NBS TN 975"
basis: primary
sources: NBS Technical Note 975 (1978), section 6 and Appendix C
extends: nbs-tn899-collector
devices: [liquid-collector]
methods:
  f-chart:
borrow:
  nbs-tn975-model: [model-plausible]
rules:
  - id: conditions-reported
    title: Each point has the conditions that its correction needs
    clause: "6"
    method: flat-plate-model
    each: point
    value: corrected_efficiency
    between: [-1, 1]
    basis: interpretation
    note: A corrected efficiency outside this range means a wrong input.
    remedy: Check this point's weather and the collector's properties.
    examples:
      - {given: {corrected_efficiency: [1, -1]}, expect: pass}
      - {given: {corrected_efficiency: 1.01}, expect: fail}
      - {given: {corrected_efficiency: -1.01}, expect: fail}
      - {given: {corrected_efficiency: [0.7, null]}, expect: missing}
