format: 1
id: ashrae-93-2010
title: "ASHRAE 93-2010: thermal performance of solar collectors"
basis: unverified
sources: Recollection, and an unattributed extract for the conditions before a period
notes: Where nothing is known of this edition, the rule of 1977 stands in, marked as unverified.
not_covered: Whether the edition is still in force; it may have been withdrawn
extends: ashrae-93-1977
amend:
  irradiance-minimum:
    clause: null
    at_least: 790 W/m2
    examples:
      - {given: {irradiance: 790 W/m2}, expect: pass}
      - {given: {irradiance: 789 W/m2}, expect: fail}
  irradiance-steady:
    clause: null
    value: deviation(irradiance)
    at_most: 32 W/m2
    examples:
      - {given: {irradiance: [868 W/m2, 932 W/m2]}, expect: pass}
      - {given: {irradiance: [867 W/m2, 933 W/m2]}, expect: fail}
  wind-speed:
    level: shall
    title: The wind is moderate
    between: [2.2 m/s, 4.5 m/s]
    remedy: Repeat these periods in such a wind, or use fans.
    examples:
      - {given: {wind_speed: [[2.2 m/s, 2.2 m/s], [4.5 m/s, 4.5 m/s]]}, expect: pass}
      - {given: {wind_speed: 2.1 m/s}, expect: fail}
      - {given: {wind_speed: 4.6 m/s}, expect: fail}
  incidence-angle:
    title: The modifier is near its normal value
    define:
      by_stated_b0: abs(device.b0) * (1 / cos(least(largest_incidence, 89 deg)) - 1)
    value: modifier_departure if count(tests.incidence_modifier) > 0 else by_stated_b0
    note: A modifier that the dossier measures comes before one that it states.
    at_most: 2 %
    measure: from the normal value
    examples:
      - {given: {largest_incidence: 60 deg, device.b0: 0.02}, expect: pass}
      - {given: {largest_incidence: 60 deg, device.b0: 0.021}, expect: fail}
      - {given: {largest_incidence: 10 deg}, expect: missing}
      - {given: {tests.incidence_modifier: 1, modifier_departure: 2 %}, expect: pass}
      - {given: {tests.incidence_modifier: 1, modifier_departure: 2.1 %, largest_incidence: 10 deg, device.b0: 0.02}, expect: fail}
  noon-symmetry:
    when: not indoors and test.tracking == "fixed"
    because: The mount tracks the sun, or the test used a simulator.
    examples:
      - {given: {level_pairs: 2, test.tracking: fixed}, expect: pass}
      - {given: {level_pairs: 1, test.tracking: fixed}, expect: fail}
  modifier-inlet:
    at_most: 1 K
    examples:
      - {given: {tests.incidence_modifier: 1, mean_inlet: 21 degC, mean_ambient: 20 degC}, expect: pass}
      - {given: {tests.incidence_modifier: 1, mean_inlet: 21.1 degC, mean_ambient: 20 degC}, expect: fail}
  preconditioning:
    clause: null
    all_of:
      - {title: Inlet, value: "deviation(before(inlet_temperature, 15 min))", at_most: "greatest(1 K, 2 % * (mean_inlet - 0 degC))"}
      - {title: Flow, when: liquid, value: "deviation(before(mass_flow, 15 min))", at_most: 0.000315 kg/s}
      - {title: Ambient, value: "deviation(before(ambient_temperature, 15 min))", at_most: 1.5 K}
    note: >-
      Advice only: the extract names no edition, and leaves open what its 2 % refers to.
      A litre is taken as a kilogram.
    remedy: Run steadily for 15 min before each period, and log it.
    example_base: {device.class: liquid-collector, mean_inlet: 20 degC, mass_flow: 0.03 kg/s, ambient_temperature: 20 degC}
    examples:
      - {given: {inlet_temperature: [19 degC, 21 degC, 20 degC, 20 degC]}, step: 450 s, lead: 15 min, expect: pass}
      - {given: {inlet_temperature: [18.9 degC, 21.1 degC, 20 degC, 20 degC]}, step: 450 s, lead: 15 min, expect: fail}
rules:
  - id: diffuse-fraction
    title: Little of the light is diffuse
    each: period
    value: diffuse_fraction
    at_most: 20 %
    remedy: Repeat these periods under a clearer sky.
    examples:
      - {given: {diffuse_fraction: 20 %}, expect: pass}
      - {given: {diffuse_fraction: 20.1 %}, expect: fail}

  - id: modifier-angles
    title: The modifier is measured near 0°, 30°, 45° and 60°
    level: should
    method: incidence-modifier
    when: count(tests.incidence_modifier) > 0
    because: There is no such test.
    value: >-
      greatest(min(incidence), min(abs(incidence - 30 deg)), min(abs(incidence - 45 deg)),
      min(abs(incidence - 60 deg)))
    at_most: 5 deg
    measure: from one of them
    note: The angles are recalled; the 5° are an interpretation.
    remedy: Add a point at the absent angle.
    examples:
      - {given: {tests.incidence_modifier: 1, incidence: [5 deg, 30 deg, 45 deg, 60 deg]}, expect: pass}
      - {given: {tests.incidence_modifier: 1, incidence: [0 deg, 30 deg, 45 deg, 54 deg]}, expect: fail}
