format: 1
id: durability-evidence
title: Can the durability tests be believed?
kind: evidence
basis: own
devices: [liquid-collector, air-collector]
methods:
  collector-exposure:
    exposure: {qualifying_dose: 17000 kJ/m2}
  collector-stress:
    defects: [broke, burst, collaps, crack, destroy, detach, fail, fractur, leak, melt, ruptur,
      shatter, torn]
    major_defects: [collaps, destroy, ruptur, shatter]
  collector-degradation:
borrow:
  sunlight-evidence: [under-this-sun]
  materials-evidence:
    - exposure-dates-fit
    - exposure-dose-possible
    - exposure-sunlight-possible
    - exposure-sees-the-sun
    - exposure-days-fit
    - exposure-days-agree-with-dose
    - exposure-agrees-with-log
    - exposure-of-its-kind
    - exposure-weather-varies
    - exposure-days-own
    - exposure-log-varies
amend:
  exposure-dates-fit: {method: collector-exposure}
  exposure-dose-possible: {method: collector-exposure}
  exposure-sunlight-possible: {method: collector-exposure}
  exposure-sees-the-sun: {method: collector-exposure}
  exposure-days-fit: {method: collector-exposure}
  exposure-days-agree-with-dose: {method: collector-exposure}
  exposure-agrees-with-log: {method: collector-exposure}
  exposure-of-its-kind: {method: collector-exposure}
  exposure-weather-varies: {method: collector-exposure}
  exposure-days-own: {method: collector-exposure}
  exposure-log-varies: {method: collector-exposure}
rules:
  - id: severe-time-supported
    title: The hours above the climate class agree with the dose and the log
    method: collector-exposure
    all_of:
      - title: Sunlight of those hours alone
        value: test.time_above_class * class_irradiance
        at_most: dose
        show: MJ/m2
      - title: Stated hours
        value: test.time_above_class
        at_most: 1.1 * severe_time + 1 h
        show: h
    basis: interpretation
    note: Those hours are part of the exposure. A stated figure may be a tenth above the log's.
    remedy: Correct `time_above_class` or the dose. With a log, leave the stated figure out.
    example_base: {test.time_above_class: 100 h, class_irradiance: 1000 W/m2}
    examples:
      - {given: {dose: 360 MJ/m2, severe_time: 90 h}, expect: pass}
      - {given: {dose: 359 MJ/m2, severe_time: 100 h}, expect: fail}
      - {given: {dose: 700 MJ/m2, severe_time: 89 h}, expect: fail}
      - {given: {test.time_above_class: null}, expect: not-applicable}

  - id: reflector-gain
    title: A reflector adds no more sunlight than a reflector can
    method: collector-exposure
    value: test.dose_with_reflector / dose
    at_most: 5
    basis: interpretation
    note: Flat mirrors beside a collector about double its sunlight.
    remedy: Check both doses and their units.
    examples:
      - {given: {test.dose_with_reflector: 500 MJ/m2, dose: 100 MJ/m2}, expect: pass}
      - {given: {test.dose_with_reflector: 501 MJ/m2, dose: 100 MJ/m2}, expect: fail}

  - id: retest-no-better
    title: Ageing does not improve a collector
    method: collector-degradation
    each: retest
    all_of:
      - {title: Intercept, value: intercept_gain, at_most: 10 %, measure: above an earlier test}
      - {title: Slope, value: slope_gain, at_most: 35 %, measure: below an earlier test}
    basis: interpretation
    note: The limits are three standard deviations of the difference between two sites' tests of one
      collector (NBSIR 84-2845, Tables 12 and 13).
    detail: One of the tests is wrong, or they are of different collectors.
    remedy: Compare the tests' flows, temperatures and pyranometers, and check their dates.
    examples:
      - {given: {intercept_gain: 10 %, slope_gain: 35 %}, expect: pass}
      - {given: {intercept_gain: 10.1 %, slope_gain: 0 %}, expect: fail}
      - {given: {intercept_gain: 0 %, slope_gain: 35.1 %}, expect: fail}

  - id: hold-agrees-with-log
    title: The typed figures of a hold agree with its log
    method: collector-stress
    when: known(test.log)
    because: The test has no log.
    all_of:
      - {title: Pressure, value: test.pressure, agrees_with: first_pressure, within: 3 %, show: kPa}
      - {title: Final pressure, value: test.final_pressure, agrees_with: last_pressure, within: 3 %, show: kPa}
      - {title: Duration, value: test.duration, at_most: 1.1 * hold + 1 min, show: min}
      - {title: Date, value: abs(test.date - start), at_most: 2 d}
    basis: interpretation
    note: The log is what gets judged. The margins allow for a second gauge, and for rounding.
    remedy: Correct the typed figure, or name the log of this test.
    example_base: {test.log: given, first_pressure: 900 kPa, last_pressure: 900 kPa, hold: 10 min}
    examples:
      - given:
          {test.pressure: 927 kPa, test.final_pressure: 873 kPa, test.duration: 12 min,
           test.date: 2026-04-06, start: 2026-04-08}
        expect: pass
      - {given: {test.date: 2026-04-06, start: 2026-04-09}, expect: fail}
      - {given: {test.pressure: 928 kPa}, expect: fail}
      - {given: {test.final_pressure: 872 kPa}, expect: fail}
      - {given: {test.duration: 13 min}, expect: fail}

  - id: pressure-does-not-climb
    title: A closed collector does not gain pressure
    method: collector-stress
    when: test.kind == "static-pressure" and first_pressure > 0 Pa
    because: This is no pressure test.
    value: last_pressure
    at_most: 1.25 * first_pressure
    show: kPa
    basis: interpretation
    note: Warming raises it a little. A larger rise would hide any leak.
    detail: The hold began at {first_pressure}. Are the readings swapped, or was the pump still running?
    remedy: Give the readings from the start of the hold, with the pump shut off, to its end.
    example_base: {test.kind: static-pressure, first_pressure: 800 kPa}
    examples:
      - {given: {last_pressure: 1000 kPa}, expect: pass}
      - {given: {last_pressure: 1001 kPa}, expect: fail}

  - id: pressure-fits-collector
    title: The test pressure is of the size of the working pressure
    method: collector-stress
    when: test.kind == "static-pressure"
    because: This is no pressure test.
    value: held_pressure / device.maximum_pressure
    at_most: 8
    measure: times the working pressure
    basis: interpretation
    note: Tests use about 1.5 times. No maker rates a collector at an eighth of what it holds.
    detail: A misplaced decimal point, or bar for kPa?
    remedy: Check the gauge's unit and `device.maximum_pressure`.
    example_base: {test.kind: static-pressure, device.maximum_pressure: 100 kPa}
    examples:
      - {given: {held_pressure: 800 kPa}, expect: pass}
      - {given: {held_pressure: 801 kPa}, expect: fail}

  - id: pressure-tests-liquid-side
    title: A liquid collector is tested at more than the weight of its own filling
    method: collector-stress
    when: test.kind == "static-pressure" and device.class == "liquid-collector"
    because: This is no pressure test of a liquid collector.
    value: first_pressure
    at_least: 10 kPa
    show: kPa
    basis: interpretation
    note: A metre of standing water gives as much, so even a collector in an open loop bears more.
    detail: Bar or MPa written as kPa?
    remedy: Check the gauge's unit and `device.maximum_pressure`.
    example_base: {test.kind: static-pressure, device.class: liquid-collector}
    examples:
      - {given: {first_pressure: 10 kPa}, expect: pass}
      - {given: {first_pressure: 9.9 kPa}, expect: fail}
      - {given: {first_pressure: 1 kPa, device.class: air-collector}, expect: not-applicable}

  - id: gauge-resolves-leak
    title: The gauge is fine enough to show a leak
    method: collector-stress
    when: test.kind == "static-pressure" and first_pressure > 0 Pa
    because: This is no pressure test.
    value: test.gauge_resolution / first_pressure
    at_most: 10 %
    measure: of the test pressure
    basis: interpretation
    note: The coarsest workshop gauge has twenty divisions, and is read above half its scale.
    remedy: Check the unit of `gauge_resolution`, or repeat the test with a finer gauge.
    example_base: {test.kind: static-pressure, first_pressure: 900 kPa}
    examples:
      - {given: {test.gauge_resolution: 90 kPa}, expect: pass}
      - {given: {test.gauge_resolution: 91 kPa}, expect: fail}

  - id: resistances-own
    title: The resistances scatter, and are this test's own
    level: should
    method: collector-stress
    when: known(resistance_variation)
    because: The test has no two resistances.
    define:
      alike: >-
        tests.collector_stress.mean_resistance == mean_resistance
        and tests.collector_stress.resistance_variation == resistance_variation
    all_of:
      - {title: Coefficient of variation, value: resistance_variation, above: 0.001 %}
      - {title: Tests with these resistances, value: 'count(default(alike, false))', at_most: 1}
    note: Loads that rise in coarse steps may agree, but without scatter the rating keeps no margin.
    remedy: Give the load at which each specimen gave way, in this direction.
    example_base:
      {mean_resistance: 5 kPa, resistance_variation: 5 %,
       tests.collector_stress.mean_resistance: [5 kPa, 3 kPa],
       tests.collector_stress.resistance_variation: [5 %, 5 %]}
    examples:
      - {expect: pass}
      - {given: {resistance_variation: 0 %}, expect: fail}
      - {given: {tests.collector_stress.mean_resistance: [5 kPa, 5 kPa]}, expect: fail}

  - id: specimen-size
    title: The mass and the volume in a test are those of this collector
    method: collector-stress
    all_of:
      - {title: Mass over the device's, value: test.mass_before / device.mass, between: [0.5, 3]}
      - title: Mass for its area
        value: test.mass_before / device.gross_area
        between: [0.5 kg/m2, 150 kg/m2]
      - title: Depth of the panel
        value: test.panel_volume / device.gross_area
        between: [2 mm, 500 mm]
    basis: interpretation
    note: No real collector lies outside these. A frame or its fluid may be weighed with it.
    detail: A misplaced decimal point, or a wrong unit? Too large a figure hides water or a leak.
    remedy: Correct the figure in the test, or in `device`.
    example_base: {device.gross_area: 2 m2}
    examples:
      - {given: {test.mass_before: 300 kg, device.mass: 100 kg, test.panel_volume: 1 m3}, expect: pass}
      - {given: {test.mass_before: 121 kg, device.mass: 40 kg}, expect: fail}
      - {given: {test.mass_before: 301 kg}, expect: fail}
      - {given: {test.panel_volume: 1.01 m3}, expect: fail}

  - id: cycles-take-time
    title: The cycles fit in the length of the test
    method: collector-stress
    when: test.cycles > 0
    because: The test has no cycles.
    value: test.duration / test.cycles
    at_least: 10 min
    measure: for each cycle
    basis: interpretation
    note: No collector freezes and thaws faster.
    remedy: Give the `duration` of all cycles together.
    examples:
      - {given: {test.duration: 30 min, test.cycles: 3}, expect: pass}
      - {given: {test.duration: 29 min, test.cycles: 3}, expect: fail}

  - id: hailstone-real
    title: An ice ball has the density of ice and the speed of hail
    method: collector-stress
    each: impact
    when: projectile == "ice"
    because: No ice was shot.
    all_of:
      - title: Density
        value: mass / (0.5236 * diameter ** 3)
        between: [700 kg/m3, 1150 kg/m3]
      - title: Speed over that of falling hail
        value: speed / (23 m/s * sqrt(diameter / 25 mm))
        between: [0.5, 2]
    basis: interpretation
    note: Ice has 917 kg/m³, and a stone of 25 mm falls at about 23 m/s. The margins are wide.
    remedy: Check this impact's diameter, mass and speed, and their units.
    example_base: {projectile: ice, diameter: 25 mm}
    examples:
      - {given: {mass: [5.8 g, 9.4 g], speed: [11.5 m/s, 46 m/s]}, expect: pass}
      - {given: {mass: 5.7 g}, expect: fail}
      - {given: {mass: 9.5 g}, expect: fail}
      - {given: {speed: 11.4 m/s}, expect: fail}
      - {given: {speed: 46.1 m/s}, expect: fail}

  - id: hail-harm-explained
    title: Harm after a hail test is put down to an impact
    method: collector-stress
    when: test.kind == "hail" and harmed
    because: No hail test did harm.
    value: count(default(test.impacts.damage, false))
    at_least: 1
    measure: impacts that did damage
    note: Only an impact that is marked can be set against the size that the cover must withstand.
    detail: "The test records {harm}."
    remedy: Set `damage` on the impact that did it.
    example_base: {test.kind: hail, harmed: true}
    examples:
      - {given: {test.impacts.damage: [false, true]}, expect: pass}
      - {given: {test.impacts.damage: [false, false]}, expect: fail}

  - id: results-of-their-kind
    title: A test holds no results that belong to another kind
    method: collector-stress
    all_of:
      - title: Fire classes
        when: known(test.fire.intermittent_flame) or known(test.fire.spread_of_flame) or known(test.fire.burning_brand)
        value: test.kind
        is: fire
      - title: Resistances
        when: known(lowest_resistance)
        value: test.kind
        one_of: [positive-load, negative-load, combined-load, longitudinal-load, rupture-collapse]
    note: No rule would look for them there.
    remedy: Move them to a test of their own kind.
    examples:
      - {given: {test.kind: fire, test.fire.burning_brand: none}, expect: pass}
      - {given: {test.kind: rain, test.fire.burning_brand: none}, expect: fail}
      - {given: {test.kind: rain, lowest_resistance: 300 Pa}, expect: fail}

  - id: remarks-agree-with-scores
    title: No part is scored better than its remark describes it
    method: collector-stress
    each: part
    when: defect_named
    because: The remark names no defect.
    value: default(score, 0)
    at_least: 2 if major_defect_named else 1
    measure: is its score
    basis: interpretation
    note: The words that name a defect are the settings `defects` and `major_defects`.
    detail: 'The remark is: {remark}.'
    remedy: Score the part 1 for a minor problem, or 2 for a major failure.
    example_base: {major_defect_named: false}
    examples:
      - {given: {defect_named: true, score: 1}, expect: pass}
      - {given: {defect_named: true, major_defect_named: true, score: 1}, expect: fail}
      - {given: {defect_named: true, major_defect_named: true, score: 2}, expect: pass}
      - {given: {defect_named: true, score: 0}, expect: fail}
      - {given: {defect_named: false, score: 0}, expect: not-applicable}
