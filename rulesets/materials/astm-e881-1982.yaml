format: 1
id: astm-e881-1982
title: "ASTM E 881-82: natural weathering of covers under stagnation"
kind: practice
basis: secondary
sources:
  - NBSIR 84-2845, sections 5.1.3.2 and 5.1.3.3
notes:
  - Clause numbers are the sections of NBSIR 84-2845, not those of the standard.
  - The source calls this practice a companion to ASTM E 782-81, and gives little else. Holding it
    to the same tilt settings and records is Sunproof's interpretation.
not_covered:
  - The schedule of angles in the appendix
extends: astm-e782-1981

amend:
  weathering-box:
    title: >-
      The box is built and insulated as the practice prescribes, to reach stagnation temperatures
    clause: "5.1.3.3"
    remedy: Rebuild the box to the drawing in the standard.
  rack-orientation: {basis: interpretation}
  tilt-settings: {basis: interpretation}
  outdoor-duration: {basis: interpretation}
  exposure-recorded: {basis: interpretation}
  temperature-recorded: {basis: interpretation}
  setting-recorded: {basis: interpretation}
  appearance-recorded: {basis: interpretation}
  material-described: {basis: interpretation}

rules:
  - id: loss-coefficient-recorded
    title: The box's back and edge loss coefficient is determined
    clause: "5.1.3.3"
    select: outdoors
    value: recorded(conditions.loss_coefficient)
    remedy: Work it out by the standard's appendix, and give it under conditions.loss_coefficient.
    examples:
      - {given: {exposure_kind: outdoor, conditions.loss_coefficient: 0.6 W/(m2 K)}, expect: pass}
      - {given: {exposure_kind: outdoor}, expect: missing}
