format: 1
id: ashrae-93-1977
title: "ASHRAE 93-77: thermal performance of solar collectors"
basis: secondary
sources:
  - NBS Technical Note 975 (1978), section 3
  - NBSIR 84-2845, 4.3.1 and Table 3
notes: The sources list how the standard differs from NBS TN 899. All else is taken from that.
not_covered:
  - The storage tank and bypass of the liquid loop, and the open-loop layouts
  - The pyrheliometer
  - That the air moves evenly across the collector under a simulator
  - The details of the two methods each for the time constant and the modifier
report_title: Test report
extends: nbs-tn899-collector
methods:
  collector-efficiency: {area: gross, temperature: inlet}
  collector-time-constant: {response: 63.2 %}
  incidence-modifier: {area: gross, temperature: inlet}
  all-day-efficiency:
define:
  indoors: known(test.simulator)
drop: [natural-sunlight]
amend:
  incidence-angle:
    clause: null
    below: 30 deg
    examples:
      - {given: {largest_incidence: 29.9 deg}, expect: pass}
      - {given: {largest_incidence: 30 deg}, expect: fail}
  period-length:
    clause: null
    at_least: greatest(5 min, max(tests.collector_time_constant.time_constant))
    examples:
      - {given: {length: 5 min, tests.collector_time_constant.time_constant: 2 min}, expect: pass}
      - {given: {length: 299 s}, expect: fail}
      - {given: {length: 6 min, tests.collector_time_constant.time_constant: 7 min}, expect: fail}
      - {given: {length: 15 min}, expect: missing}
  noon-symmetry:
    when: not indoors
    because: The test used a simulator.
    examples:
      - {given: {level_pairs: 2}, expect: pass}
      - {given: {level_pairs: 1}, expect: fail}
      - {given: {level_pairs: 0, test.simulator: given}, expect: not-applicable}
rules:
  - id: wind-speed
    title: The wind is light
    level: should
    each: period
    value: mean(wind_speed)
    at_most: 4.5 m/s
    requires: measured(wind_speed)
    unless: The wind speed is typed in, and not measured.
    remedy: Repeat these periods on a calmer day.
    examples:
      - {given: {wind_speed: 4.5 m/s}, expect: pass}
      - {given: {wind_speed: 4.6 m/s}, expect: fail}

  - id: pyranometer-class
    title: The pyranometer is first class or better
    value: instruments.pyranometer.class
    one_of: [first-class, secondary-standard, B, A]
    note: Classes A and B of ISO 9060:2018 are taken as the successors of these.
    remedy: Repeat the test with a better pyranometer.
    examples:
      - {given: {instruments.pyranometer.class: first-class}, expect: pass}
      - {given: {instruments.pyranometer.class: second-class}, expect: fail}

  - id: preconditioning-exposure
    title: The collector stood dry in the sun first
    define:
      first_test: default(min(tests.collector_time_constant.start), min(tests.collector_efficiency.start))
    value: >-
      count(device.dry_exposure.irradiation > 17000 kJ/m2
      and device.dry_exposure.day + 12 h < least(first_test, min(tests.collector_efficiency.start)))
    at_least: 3
    measure: days
    requires: recorded(device.dry_exposure)
    unless: No dry days are listed.
    remedy: Expose the empty collector on three sunny days, then run the thermal tests.
    examples:
      - given:
          device.dry_exposure.day: [2026-04-01, 2026-04-02, 2026-04-03]
          device.dry_exposure.irradiation: 17001 kJ/m2
          tests.collector_efficiency.start: 2026-04-04 10:00
        expect: pass
      - given:
          device.dry_exposure.day: [2026-04-01, 2026-04-02, 2026-04-03]
          device.dry_exposure.irradiation: [20 MJ/m2, 20 MJ/m2, 17 MJ/m2]
          tests.collector_efficiency.start: 2026-04-04 10:00
        expect: fail
      - given:
          device.dry_exposure.day: [2026-04-01, 2026-04-02, 2026-04-04]
          device.dry_exposure.irradiation: 20 MJ/m2
          tests.collector_efficiency.start: 2026-04-04 10:00
        expect: fail

  - id: time-constant-test
    title: The time constant is measured before the efficiency
    value: min(tests.collector_time_constant.end)
    at_most: min(tests.collector_efficiency.start)
    requires: all(recorded(tests.collector_time_constant.time_constant))
    unless: No test gives the time constant.
    remedy: Add a test of collector-time-constant, made before the efficiency test.
    example_base:
      tests.collector_time_constant.time_constant: 90 s
      tests.collector_time_constant.end: 2026-04-04 10:00
      tests.collector_efficiency.start: 2026-04-04 10:00
    examples:
      - {expect: pass}
      - {given: {tests.collector_efficiency.start: 2026-04-04 09:59}, expect: fail}
      - {given: {tests.collector_time_constant.time_constant: null, tests.collector_time_constant.end: null}, expect: missing}

  - id: time-constant-settled
    title: The step response is logged until it has settled
    method: collector-time-constant
    when: count(tests.collector_time_constant) > 0
    because: There is no such test.
    value: (end - start) / time_constant
    at_least: 4
    measure: time constants
    basis: interpretation
    note: A response that is cut short makes the time constant look shorter.
    remedy: Log for longer after the step.
    example_base: {tests.collector_time_constant: 1, start: 2026-04-04 10:00, end: 2026-04-04 10:08}
    examples:
      - {given: {time_constant: 120 s}, expect: pass}
      - {given: {time_constant: 121 s}, expect: fail}

  - id: incidence-modifier-test
    title: The incidence angle modifier is measured after the efficiency
    any_of:
      - title: The modifier test began
        when: count(tests.incidence_modifier) > 0 or device.concentrating
        value: max(tests.incidence_modifier.start)
        at_least: min(tests.collector_efficiency.end)
        requires: all(recorded(tests.incidence_modifier.b0))
        unless: It gives no b0.
      - title: The angular response is known
        when: not device.concentrating and (known(device.b0) or count(tests.incidence_modifier) == 0)
        value: recorded(device.b0)
    remedy: Add a test of incidence-modifier after the efficiency test or, for a flat plate, state device.b0.
    example_base: {device.concentrating: false}
    examples:
      - given: {tests.incidence_modifier.b0: 0.1, tests.incidence_modifier.start: 2026-04-05 10:00, tests.collector_efficiency.end: 2026-04-05 10:00}
        expect: pass
      - given: {tests.incidence_modifier.b0: 0.1, tests.incidence_modifier.start: 2026-04-05 10:00, tests.collector_efficiency.end: 2026-04-05 10:01}
        expect: fail
      - {given: {device.b0: 0.1}, expect: pass}
      - {given: {device.concentrating: true, device.b0: 0.1}, expect: missing}

  - id: modifier-inlet
    title: The modifier is measured with the inlet near ambient
    method: incidence-modifier
    each: period
    when: count(tests.incidence_modifier) > 0
    because: There is no such test.
    value: abs(mean_inlet - mean_ambient)
    at_most: 3 K
    basis: interpretation
    note: Heat loss would otherwise be taken for an optical effect.
    remedy: Repeat these points with the inlet at ambient temperature.
    examples:
      - {given: {tests.incidence_modifier: 1, mean_inlet: 23 degC, mean_ambient: 20 degC}, expect: pass}
      - {given: {tests.incidence_modifier: 1, mean_inlet: 16.9 degC, mean_ambient: 20 degC}, expect: fail}

  - id: all-day-complete
    title: The day of an all-day efficiency lasts from morning to evening
    method: all-day-efficiency
    when: count(tests.all_day_efficiency) > 0
    because: There is no such test.
    all_of:
      - {title: Time that the rows cover, value: day_length, at_least: 6 h}
      - {title: Time left out between rows, when: known(time_left_out), value: time_left_out, at_most: 1 min}
      - {title: Largest irradiance, value: peak_irradiance, at_least: 200 W/m2}
      - {title: First or last row over the largest, value: edge_irradiance / peak_irradiance, at_most: 50 %}
      - {title: All-day efficiency, value: recorded(all_day_efficiency)}
    basis: interpretation
    note: >-
      The source's example runs for 12 h, from 9 % of its largest irradiance to 18 %. Without the dim
      hours, in which the collector gives nothing, the efficiency would be too high.
    remedy: Give a row for every hour from sunrise to sunset.
    example_base: {tests.all_day_efficiency: 1, day_length: 6 h, peak_irradiance: 200 W/m2, edge_irradiance: 100 W/m2, all_day_efficiency: 0.3}
    examples:
      - {expect: pass}
      - {given: {day_length: 5 h}, expect: fail}
      - {given: {edge_irradiance: 101 W/m2}, expect: fail}
      - {given: {peak_irradiance: 199 W/m2, edge_irradiance: 0 W/m2}, expect: fail}
      - {given: {time_left_out: 1 h}, expect: fail}
      - {given: {all_day_efficiency: null}, expect: missing}

  - id: air-negative-pressure
    title: Air is pulled through the collector
    when: air
    because: The fluid is a liquid.
    attested: true
    remedy: Put the fan after the collector.
    examples:
      - {given: {device.class: air-collector}, attested: true, expect: pass}
      - {given: {device.class: air-collector}, attested: false, expect: fail}

  - id: air-inlet-pressure
    title: A logged pressure bears out that the air is pulled
    each: period
    when: air and known(inlet_pressure) and not default(mean(inlet_pressure), 0 Pa) > 30 kPa
    because: The fluid is a liquid, or no gauge pressure is logged.
    value: mean(inlet_pressure)
    at_most: 10 Pa
    basis: interpretation
    note: The 10 Pa allow for the gauge's error. A reading above 30 kPa is taken as an absolute one.
    remedy: Put the fan after the collector.
    example_base: {device.class: air-collector}
    examples:
      - {given: {inlet_pressure: 10 Pa}, expect: pass}
      - {given: {inlet_pressure: 11 Pa}, expect: fail}
      - {given: {inlet_pressure: 99 kPa}, expect: not-applicable}

  - id: simulator-spectrum
    title: The lamps match sunlight at air mass 2
    when: indoors
    because: The test was outdoors.
    value: test.simulator.air_mass
    is: 2
    remedy: Use lamps or filters that match air mass 2.
    examples:
      - {given: {test.simulator.air_mass: 2}, expect: pass}
      - {given: {test.simulator.air_mass: 1.5}, expect: fail}

  - id: simulator-uniformity
    title: The lamps light the aperture evenly
    when: indoors
    because: The test was outdoors.
    value: test.simulator.uniformity
    at_most: 10 %
    remedy: Aim the lamps again.
    examples:
      - {given: {test.simulator.uniformity: 10 %}, expect: pass}
      - {given: {test.simulator.uniformity: 10.1 %}, expect: fail}

  - id: simulator-collimation
    title: The light is nearly parallel
    when: indoors
    because: The test was outdoors.
    value: test.simulator.collimation
    at_most: 12 deg
    remedy: Move the lamps further off, or fit lenses.
    examples:
      - {given: {test.simulator.collimation: 12 deg}, expect: pass}
      - {given: {test.simulator.collimation: 12.1 deg}, expect: fail}

  - id: simulator-air-speed
    title: Air moves across the collector indoors
    each: period
    when: indoors
    because: The test was outdoors.
    value: mean(wind_speed)
    at_least: 3.5 m/s
    requires: measured(wind_speed)
    unless: The wind speed is typed in, and not measured.
    remedy: Turn up the fans.
    examples:
      - {given: {test.simulator: given, wind_speed: 3.5 m/s}, expect: pass}
      - {given: {test.simulator: given, wind_speed: 3.4 m/s}, expect: fail}

  - id: simulator-view-factor
    title: The collector sees little of the hot lamps
    when: indoors
    because: The test was outdoors.
    value: test.simulator.view_factor
    at_most: 0.05
    remedy: Move the lamps further off.
    examples:
      - {given: {test.simulator.view_factor: 0.05}, expect: pass}
      - {given: {test.simulator.view_factor: 0.051}, expect: fail}
