format: 1
id: bse-1978
title: "BSE guidelines: optical gain outdoors, heat loss indoors"
basis: secondary
sources: NBSIR 84-2845, 4.4.2.2, 4.4.2.3 and Table 3
notes: >-
  The source calls the outdoor test nearly identical to ASHRAE's, and gives no figures for its
  steadiness. Those of NBS TN 899 stand in, as interpretations.
not_covered:
  - Instrument accuracy
  - The length of an indoor point whose table does not state it
  - The variant for unglazed collectors, with losses at several wind speeds
devices: [liquid-collector]
methods:
  collector-efficiency:
    area: aperture
    temperature: mean
    level_gap: 5 K
    cross_check_despite: fluid-near-ambient
  collector-heat-loss:
    area: aperture
    irradiances: [200 W/m2, 400 W/m2, 600 W/m2, 800 W/m2, 1000 W/m2]
without: [inlet-levels, points-per-level, noon-symmetry, point-count, flow-single-value, ambient-range]
borrow:
  nbs-tn899-collector:
    - ground-reflectance
    - irradiance-in-plane
    - incidence-angle
    - period-length
    - periods-distinct
    - inlet-stability
    - irradiance-steady
    - flow-stability
amend:
  ground-reflectance: {clause: null}
  irradiance-in-plane: {clause: null, basis: interpretation}
  period-length: {clause: null, basis: interpretation}
  periods-distinct: {clause: null, method: [collector-efficiency, collector-heat-loss]}
  inlet-stability: &both_tests {clause: null, basis: interpretation, method: [collector-efficiency, collector-heat-loss]}
  irradiance-steady: {clause: null}
  flow-stability: *both_tests
  incidence-angle:
    clause: null
    below: 30 deg
    examples:
      - {given: {largest_incidence: 29.9 deg}, expect: pass}
      - {given: {largest_incidence: 30 deg}, expect: fail}
rules:
  - id: wind-speed
    title: A fresh wind blows across the collector
    method: [collector-efficiency, collector-heat-loss]
    each: period
    value: mean(wind_speed)
    above: 4 m/s
    requires: measured(wind_speed)
    unless: The wind speed is typed in, and not measured.
    remedy: Use fans, and repeat these periods.
    examples:
      - {given: {wind_speed: 4.01 m/s}, expect: pass}
      - {given: {wind_speed: 4 m/s}, expect: fail}

  - id: fluid-near-ambient
    title: Outdoors the fluid is near ambient, or its loss is added back
    each: period
    any_of:
      - {title: Mean fluid from ambient, value: abs(mean_excess), at_most: 10 K}
      - title: The loss is added back
        value: any(known(tests.collector_heat_loss.optical_efficiency))
        when: count(tests.collector_heat_loss) > 0
    remedy: Bring the fluid to ambient temperature, or add the indoor test.
    examples:
      - {given: {mean_excess: -10 K}, expect: pass}
      - {given: {mean_excess: 10.1 K}, expect: fail}
      - {given: {mean_excess: 30 K, tests.collector_heat_loss.optical_efficiency: 0.8}, expect: pass}

  - id: indoor-ambient
    title: The room is at room temperature
    method: collector-heat-loss
    each: period
    value: mean(ambient_temperature)
    between: [15 degC, 25 degC]
    remedy: Heat or cool the room, and repeat these points.
    examples:
      - {given: {ambient_temperature: [[15 degC, 15 degC], [25 degC, 25 degC]]}, expect: pass}
      - {given: {ambient_temperature: 14.9 degC}, expect: fail}
      - {given: {ambient_temperature: 25.1 degC}, expect: fail}

  - id: indoor-irradiance
    title: The room is dark
    method: collector-heat-loss
    each: period
    value: mean(irradiance)
    below: 1 W/m2
    requires: measured(irradiance)
    unless: The irradiance is typed in, and not measured.
    remedy: Darken the room, and repeat these points.
    examples:
      - {given: {irradiance: 0.9 W/m2}, expect: pass}
      - {given: {irradiance: 1 W/m2}, expect: fail}

  - id: indoor-radiant-temperature
    title: The walls are near the air's temperature
    method: collector-heat-loss
    each: period
    value: abs(mean(radiant_temperature) - mean(ambient_temperature))
    at_most: 3 K
    requires: measured(radiant_temperature)
    unless: The radiant temperature is typed in, and not measured.
    remedy: Screen hot or cold surfaces, and repeat these points.
    examples:
      - {given: {radiant_temperature: 17 degC, ambient_temperature: 20 degC}, expect: pass}
      - {given: {radiant_temperature: 23.1 degC, ambient_temperature: 20 degC}, expect: fail}

  - id: indoor-period-length
    title: Indoor points are more than a moment's reading
    method: collector-heat-loss
    each: period
    when: known(length)
    because: The points state no duration.
    value: length
    at_least: 5 min
    basis: interpretation
    note: The source gives no length. This is the shortest that ASHRAE 93-77 allows outdoors.
    remedy: Average over longer periods.
    examples:
      - {given: {length: 5 min}, expect: pass}
      - {given: {length: 299 s}, expect: fail}

  - id: reversed-flow
    title: Indoors the fluid runs backwards through the collector
    attested: true
    remedy: Swap the connections, and repeat the indoor test.
    examples:
      - {attested: true, expect: pass}
      - {attested: false, expect: fail}

  - id: heat-loss-levels
    title: The loss is measured 30, 50, 70 and 90 K above ambient
    method: collector-heat-loss
    all_of:
      - {title: Distance from 30 K, value: min(abs(mean_excess - 30 K)), at_most: 5 K}
      - {title: Distance from 50 K, value: min(abs(mean_excess - 50 K)), at_most: 5 K}
      - {title: Distance from 70 K, value: min(abs(mean_excess - 70 K)), at_most: 5 K}
      - {title: Distance from 90 K, value: min(abs(mean_excess - 90 K)), at_most: 5 K}
    basis: interpretation
    note: The source gives the four levels, and no tolerance.
    remedy: Add a point at the absent level.
    examples:
      - {given: {mean_excess: [25 K, 50 K, 70 K, 95 K]}, expect: pass}
      - {given: {mean_excess: [30 K, 50 K, 70 K, 84.9 K]}, expect: fail}

  - id: efficiency-curve
    title: The two tests give a family of curves
    method: collector-heat-loss
    all_of:
      - {title: Smallest heat loss, value: min(heat_loss), above: 0}
      - {title: Optical efficiency, value: optical_efficiency, above: 0}
    basis: interpretation
    remedy: Check that inlet and outlet follow the direction of flow in each test.
    examples:
      - {given: {heat_loss: 1 W/m2, optical_efficiency: 0.8}, expect: pass}
      - {given: {heat_loss: -1 W/m2, optical_efficiency: 0.8}, expect: fail}
