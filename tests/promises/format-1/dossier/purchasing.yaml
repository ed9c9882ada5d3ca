format: 1
id: purchasing
title: A ruleset in format 1
devices: [liquid-collector]
methods:
  collector-efficiency: {area: aperture, temperature: mean, level_gap: 5 K}
define:
  liquid: device.class == "liquid-collector"
rules:
  - id: calm-wind
    title: Wind stays light
    clause: "4.2"
    each: period
    value: mean(wind_speed)
    at_most: 4.5 m/s
    remedy: Repeat these periods on a calmer day.
    examples:
      - {given: {wind_speed: [4.5 m/s]}, expect: pass}
  - id: quick-pyranometer
    title: The pyranometer is quick
    when: liquid
    value: instruments.pyranometer.time_constant
    below: {by: device.class, table: {liquid-collector: 5 s}}
  - id: named
    title: The collector is identified
    level: should
    all_of: [recorded(device.model), recorded(device.manufacturer)]
  - {id: no-shading, title: No shadow falls on it, attested: true}
