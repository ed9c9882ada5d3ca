format: 1
id: ashrae-96-1980
title: "ASHRAE 96-80: thermal performance of unglazed liquid collectors"
basis: secondary
sources: NBSIR 84-2845, 4.3.2 and 4.4.2.3
notes: The source lists how the standard differs from ASHRAE 93-77. All else is taken from that.
not_covered: Tighter loop stability and instrument accuracy, for which the source gives no numbers
extends: ashrae-93-1977
devices: [liquid-collector]
drop: [time-constant-test, time-constant-settled]
amend:
  wind-speed:
    level: shall
    at_most: 1.3 m/s
    examples:
      - {given: {wind_speed: 1.3 m/s}, expect: pass}
      - {given: {wind_speed: 1.31 m/s}, expect: fail}
  ambient-range:
    clause: null
    below: 10 K
    examples:
      - {given: {mean_ambient: [20 degC, 29.9 degC]}, expect: pass}
      - {given: {mean_ambient: [20 degC, 30 degC]}, expect: fail}
  period-length:
    at_least: 5 min
    basis: interpretation
    note: With no time constant to compare, the 5 min of ASHRAE 93-77 remain.
    examples:
      - {given: {length: 5 min}, expect: pass}
      - {given: {length: 299 s}, expect: fail}
rules:
  - id: unglazed-flat-plate
    title: The collector is an unglazed flat plate
    value: device.unglazed and not device.concentrating
    remedy: Judge a glazed or concentrating collector by ashrae-93-1977.
    examples:
      - {given: {device.unglazed: true, device.concentrating: false}, expect: pass}
      - {given: {device.unglazed: false, device.concentrating: false}, expect: fail}
