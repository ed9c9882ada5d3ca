format: 1
id: nbsir-78-1305a
title: "NBSIR 78-1305A: provisional durability criteria for flat-plate collectors"
basis: secondary
sources:
  - NBSIR 84-2845, sections 4.5.1, 4.5.2.2 and 4.6, with Tables 4, 5, 12 and 13
notes:
  - Clause numbers of the durability rules are the sections of NBSIR 84-2845.
  - Two tests of an unchanged collector differ too. Each loss is shown with that scatter, from the
    coefficients of variation that NBS found; the decision rule says whether it counts.
not_covered:
  - The instruments, apparatus and other tests of ASHRAE 93-77; add the ruleset ashrae-93-1977
  - The length and dose of the revised preconditioning, of which the source gives no figures
  - The severities and apparatus of ASTM E 331 (rain), ANSI A58.1 and ASTM E 72 (loads), and the
    ASME and UL pressure tests. The source names them without figures; our floors are far milder
  - That the longitudinal load is cyclic, and that the collector still works after the loads
  - The documentation and calibration records, whose content the source does not list
  - The flame spread of the insulation (ASTM E 84), for which the source gives no limit
  - Selection, characterization and shipment of the specimens
devices: [liquid-collector, air-collector]
without: [noon-symmetry, flow-single-value, ambient-range]
methods:
  collector-efficiency: {area: gross, temperature: inlet, level_gap: 5 K, symmetry_tolerance: 15 min}
  collector-stress:
    defects: [broke, burst, collaps, crack, destroy, detach, fail, fractur, leak, melt, ruptur,
      shatter, torn]
    major_defects: [collaps, destroy, ruptur, shatter]
  collector-exposure:
    exposure: {qualifying_dose: 17000 kJ/m2}
  collector-degradation:
    down_to: 50 %
    within_site: {intercept: 2.07 %, slope: 5.93 %}
    between_sites: {intercept: 2.39 %, slope: 8.37 %}
  collector-time-constant: {response: 63.2 %}
  all-day-efficiency:
  durability-sequence:
    follows:
      preconditioning: static-pressure
      baseline: [static-pressure, preconditioning]
      exposure: baseline
      thermal-shock-spray: baseline
      thermal-shock-fill: baseline
      retest: [exposure, thermal-shock-spray, thermal-shock-fill]
      rain: retest
      thermal-cycling: static-pressure
      positive-load: static-pressure
      negative-load: static-pressure
      combined-load: static-pressure
      longitudinal-load: static-pressure
      hail: static-pressure
      rupture-collapse: [retest, rain, thermal-cycling]
      fire:
        [static-pressure, retest, rain, thermal-cycling, positive-load, negative-load,
         combined-load, longitudinal-load, hail, rupture-collapse]
define:
  required_days: "30"
  allowed_loss: 10 %

borrow:
  ashrae-93-1977:
    - irradiance-minimum
    - incidence-angle
    - period-length
    - periods-distinct
    - irradiance-steady
    - inlet-stability
    - flow-stability
    - inlet-levels
    - points-per-level
    - point-count
    - efficiency-curve
    - all-day-complete
amend:
  period-length:
    at_least: greatest(5 min, default(max(tests.collector_time_constant.time_constant), 0 s))
    note: The time constant counts if the dossier has a test of it.
    examples:
      - {given: {length: 5 min}, expect: pass}
      - {given: {length: 299 s}, expect: fail}
      - {given: {length: 6 min, tests.collector_time_constant.time_constant: 7 min}, expect: fail}

rules:
  - id: thermal-test-method
    title: The thermal tests follow ASHRAE 93-77 in all that is not judged here
    clause: "4.5.1"
    attested: true
    remedy: Check the dossier against `ashrae-93-1977` too, then attest this.
    examples:
      - {attested: true, expect: pass}
      - {attested: false, expect: fail}

  - id: preconditioning-recorded
    title: The collector is preconditioned in the sun
    clause: "4.5.1"
    level: should
    any_of:
      - any(tests.collector_exposure.test.preconditioning)
      - count(device.dry_exposure) > 0
    otherwise: missing
    note: It opens the suggested sequence of thermal tests. The source gives no figures for it.
    remedy: List its days under `device.dry_exposure`, or add a `collector-exposure` test that has
      `preconditioning` set.
    examples:
      - {given: {tests.collector_exposure.test.preconditioning: [true, false]}, expect: pass}
      - {given: {device.dry_exposure.irradiation: 20 MJ/m2}, expect: pass}
      - {given: {tests.collector_exposure.test.preconditioning: [false]}, expect: missing}

  - id: exposure-outdoors
    title: The collector ages outdoors
    clause: "4.5.1"
    method: collector-exposure
    select: not test.preconditioning
    when: known(exposure_kind)
    because: No other kind of exposure is named.
    value: exposure_kind
    is: outdoor
    note: An oven or a lamp does not stand in for the weather.
    remedy: Expose the collector outdoors.
    example_base: {test.preconditioning: false}
    examples:
      - {given: {exposure_kind: outdoor}, expect: pass}
      - {given: {exposure_kind: heat}, expect: fail}

  - id: exposure-harm
    title: No harm is seen in an exposure
    clause: "4.5.1"
    method: collector-exposure
    when: known(harmed)
    because: The test makes no observation.
    all_of:
      - {title: Harm seen, value: harmed, is: false}
    basis: interpretation
    note: The source names some failures test by test. We count each wherever it is seen.
    detail: "The test records {harm}."
    remedy: Redesign the part that failed, and repeat the sequence.
    examples:
      - {given: {harmed: false}, expect: pass}
      - {given: {harmed: true}, expect: fail}
      - {expect: not-applicable}

  - id: stress-harm
    title: No harm is seen in a test that the collector should survive
    clause: "4.5.1"
    method: collector-stress
    define:
      load: test.kind in ["positive-load", "negative-load", "combined-load"]
      to_failure: test.kind in ["hail", "fire"] or (load and known(lowest_resistance))
    when: known(harmed) and not to_failure
    because: The test makes no observation, or is meant to run until the collector fails.
    all_of:
      - {title: Harm seen, value: harmed, is: false}
    basis: interpretation
    note: The source names some failures test by test. We count each wherever it is seen.
    detail: "The test records {harm}."
    remedy: Redesign the part that failed, and repeat the sequence.
    examples:
      - {given: {test.kind: thermal-cycling, harmed: false}, expect: pass}
      - {given: {test.kind: thermal-cycling, harmed: true}, expect: fail}
      - {given: {test.kind: positive-load, harmed: true}, expect: fail}
      - {given: {test.kind: positive-load, harmed: true, lowest_resistance: 5 kPa}, expect: not-applicable}
      - {given: {test.kind: fire, harmed: true}, expect: not-applicable}

  - id: no-flow-exposure
    title: The collector stagnates for 30 qualifying days between baseline and retest
    clause: "4.5.1, Table 5"
    method: collector-degradation
    all_of:
      - {value: max(days_exposed), at_least: required_days, measure: qualifying days}
      - {title: Without flow, value: without_flow}
    note: A day qualifies with 17 000 kJ/m² in the collector's plane.
    remedy: Leave the collector outdoors without flow until 30 days have qualified, then repeat
      the efficiency test.
    examples:
      - {given: {days_exposed: [15, 30], without_flow: true}, expect: pass}
      - {given: {days_exposed: [29], without_flow: true}, expect: fail}
      - {given: {days_exposed: [30], without_flow: false}, expect: fail}

  - id: thermal-degradation
    title: Stagnation costs at most a tenth of the efficiency
    clause: "4.5.1"
    method: collector-degradation
    each: retest
    when: days_exposed <= default(min(days_exposed, where=conclusive), required_days)
    because: An earlier retest already follows the 30 days.
    define:
      most: allowed_loss
      conclusive: days_exposed >= required_days and known(loss_when_hot)
    all_of:
      - {title: At the intercept, value: loss_at_intercept, at_most: most, show: "%"}
      - {title: When hot, value: loss_when_hot, at_most: most, show: "%"}
      - title: From another test of the new collector
        when: known(loss_from_second_baseline)
        value: loss_from_second_baseline
        at_most: most
        show: "%"
    basis: interpretation
    note: The source does not say where on the curve. We take the loss relative to the baseline
      line, everywhere up to where that line has lost half its intercept.
    detail: The intercept changed by {intercept_change} and the slope by {slope_change}.
    remedy: A lower intercept points to the cover or the absorber's coating (look for outgassing);
      a steeper slope to the insulation, the seals or the coating's emittance.
    examples:
      - {given: {days_exposed: [30], loss_at_intercept: [10 %], loss_when_hot: [10 %]}, expect: pass}
      - {given: {days_exposed: [30], loss_at_intercept: [10.1 %], loss_when_hot: [2 %]}, expect: fail}
      - {given: {days_exposed: [33], loss_at_intercept: [2 %], loss_when_hot: [10.1 %]}, expect: fail}
      - given: {days_exposed: [30, 240], loss_at_intercept: [2 %, 15 %], loss_when_hot: [2 %, 15 %]}
        expect: pass
      - {given: {loss_at_intercept: [2 %], loss_when_hot: [2 %]}, expect: missing}
      - given:
          {days_exposed: [0, 30], loss_at_intercept: [-20 %, 0 %], loss_when_hot: [-20 %, 0 %],
           loss_from_second_baseline: [null, 10.1 %]}
        expect: fail

  - id: retests-agree
    title: A retest soon after the 30 days does not contradict the result
    clause: "4.5.1"
    method: collector-degradation
    each: retest
    when: days_exposed > default(min(days_exposed, where=days_exposed >= required_days), required_days)
      and days_exposed < 2 * required_days
    because: No second retest follows within another 30 days.
    value: greatest(loss_at_intercept, loss_when_hot)
    at_most: allowed_loss
    show: "%"
    otherwise: missing
    basis: interpretation
    note: The criterion is for 30 days. A larger loss a little later leaves it open which test is right.
    remedy: Find out why the two retests differ, and repeat the one that was at fault.
    example_base: {days_exposed: [30, 59], loss_at_intercept: 2 %}
    examples:
      - {given: {loss_when_hot: [2 %, 10 %]}, expect: pass}
      - {given: {loss_when_hot: [2 %, 10.1 %]}, expect: missing}
      - {given: {days_exposed: [30, 60], loss_when_hot: [2 %, 15 %]}, expect: not-applicable}

  - id: later-degradation
    title: A longer stagnation costs at most a tenth of the efficiency too
    level: should
    method: collector-degradation
    each: retest
    when: days_exposed >= 2 * required_days
    because: No retest follows 60 days or more.
    value: greatest(loss_at_intercept, loss_when_hot)
    at_most: allowed_loss
    show: "%"
    basis: interpretation
    note: Advice only. The source sets no limit beyond 30 days.
    remedy: The collector goes on ageing. Look for outgassing, and at the absorber's coating.
    example_base: {days_exposed: 60, loss_at_intercept: 2 %}
    examples:
      - {given: {loss_when_hot: 10 %}, expect: pass}
      - {given: {loss_when_hot: 10.1 %}, expect: fail}

  - id: results-compared
    title: Every efficiency test and exposure enters a comparison
    clause: "4.5.1"
    method: durability-sequence
    each: ageing_record
    value: compared
    otherwise: missing
    basis: interpretation
    note: A result that is left out could be the bad one.
    detail: No test of `collector-degradation` uses it.
    remedy: List it under `retests` or `exposures` of a `collector-degradation` test, or leave
      those keys out so that all tests count.
    examples:
      - {given: {compared: [true, true]}, expect: pass}
      - {given: {compared: [true, false]}, expect: missing}

  - id: all-day-efficiency-reported
    title: The all-day efficiency is calculated for the aged collector
    clause: "4.5.1, Table 4"
    method: all-day-efficiency
    requires: any(tests.collector_degradation.latest_retest == test.curve)
    unless: It does not rest on the efficiency test after stagnation.
    value: recorded(all_day_efficiency)
    remedy: Add an `all-day-efficiency` test, and name the latest efficiency test as its `curve`.
    examples:
      - given:
          {test.curve: aged, tests.collector_degradation.latest_retest: aged,
           all_day_efficiency: 0.33}
        expect: pass
      - given:
          {test.curve: new, tests.collector_degradation.latest_retest: aged,
           all_day_efficiency: 0.33}
        expect: missing
      - given: {test.curve: aged, tests.collector_degradation.latest_retest: aged}
        expect: missing

  - id: all-day-output
    title: The collector gives some heat on the chosen day
    clause: "4.5.1, Table 4"
    method: all-day-efficiency
    when: count(tests.all_day_efficiency) > 0
    because: There is no such test.
    value: daily_output
    above: 0 Wh/m2
    otherwise: missing
    basis: interpretation
    note: A day on which the pump never runs gives the same result for any collector.
    remedy: Check the units of the hours, or choose a brighter day or a cooler inlet.
    example_base: {tests.all_day_efficiency: 1}
    examples:
      - {given: {daily_output: 1 Wh/m2}, expect: pass}
      - {given: {daily_output: 0 Wh/m2}, expect: missing}

  - id: thermal-shock-spray
    title: A hot collector withstands a spray of water
    clause: "4.5.1"
    method: collector-stress
    select: test.kind == "thermal-shock-spray"
    all_of:
      - {title: Structural failure, value: test.observed.structural_failure, is: false}
      - {title: Leakage, value: test.observed.leakage, is: false}
    remedy: Add a `collector-stress` test of kind `thermal-shock-spray`. A cover that breaks needs
      tempering, or room to move.
    examples:
      - given:
          {test.kind: thermal-shock-spray, test.observed.structural_failure: false,
           test.observed.leakage: false}
        expect: pass
      - {given: {test.kind: thermal-shock-spray, test.observed.structural_failure: true}, expect: fail}
      - {given: {test.kind: thermal-shock-spray, test.observed.leakage: true}, expect: fail}
      - {given: {test.kind: thermal-shock-spray, test.observed.leakage: false}, expect: missing}

  - id: thermal-shock-fill
    title: A hot collector withstands being filled with cool fluid
    clause: "4.5.1"
    method: collector-stress
    when: liquid
    because: An air collector is not filled.
    select: test.kind == "thermal-shock-fill"
    all_of:
      - {title: Structural failure, value: test.observed.structural_failure, is: false}
      - {title: Leakage, value: test.observed.leakage, is: false}
    remedy: Add a `collector-stress` test of kind `thermal-shock-fill`. Joints that fail need room
      for the absorber to contract.
    examples:
      - given:
          {device.class: liquid-collector, test.kind: thermal-shock-fill,
           test.observed.structural_failure: false, test.observed.leakage: false}
        expect: pass
      - given:
          {device.class: liquid-collector, test.kind: thermal-shock-fill,
           test.observed.leakage: true}
        expect: fail
      - {given: {device.class: air-collector}, expect: not-applicable}

  - id: rain-penetration
    title: No rain is seen inside
    clause: "4.5.1"
    method: collector-stress
    select: test.kind == "rain"
    value: test.observed.water_penetration
    is: false
    remedy: Add a `collector-stress` test of kind `rain`. If water got in, mend the seals and vents.
    examples:
      - {given: {test.kind: rain, test.observed.water_penetration: false}, expect: pass}
      - {given: {test.kind: rain, test.observed.water_penetration: true}, expect: fail}

  - id: rain-mass-gain
    title: Rain adds little mass
    clause: "4.5.1"
    method: collector-stress
    select: test.kind == "rain"
    value: mass_gain
    at_most: 1 %
    remedy: Weigh the collector before and after the `rain` test. A gain is usually wet insulation.
    examples:
      - {given: {test.kind: rain, mass_gain: 1 %}, expect: pass}
      - {given: {test.kind: rain, mass_gain: 1.01 %}, expect: fail}

  - id: thermal-cycling
    title: The collector withstands freezing
    clause: "4.5.1"
    method: collector-stress
    select: test.kind == "thermal-cycling"
    requires: test.cycles >= 1 and test.lowest_temperature < 0 degC
    unless: The test has no cycle that went below freezing.
    value: test.observed.structural_failure
    is: false
    remedy: Add a `collector-stress` test of kind `thermal-cycling`. If it failed, see that no water
      stays in the channels.
    examples:
      - given:
          {test.kind: thermal-cycling, test.cycles: 1, test.lowest_temperature: -1 degC,
           test.observed.structural_failure: false}
        expect: pass
      - given:
          {test.kind: thermal-cycling, test.cycles: 1, test.lowest_temperature: -1 degC,
           test.observed.structural_failure: true}
        expect: fail
      - given:
          {test.kind: thermal-cycling, test.cycles: 1, test.lowest_temperature: 0 degC,
           test.observed.structural_failure: false}
        expect: missing

  - id: static-pressure
    title: The collector holds its pressure
    clause: "4.5.1"
    method: collector-stress
    select: test.kind == "static-pressure"
    all_of:
      - title: Pressure held
        when: liquid
        value: held_pressure
        above: device.maximum_pressure
        show: kPa
      - title: Pressure drop
        when: liquid
        value: pressure_drop
        at_most: least(default(test.gauge_resolution, 0 Pa), 1 % * device.maximum_pressure)
        show: kPa
      - {title: Leakage, when: liquid, value: test.observed.leakage, is: false}
      - {title: Air leaked, when: air, value: leak_ratio, at_most: 20, measure: panel volumes}
    basis: interpretation
    note: A liquid is tested at an overpressure, with no drop. We overlook a drop that the gauge
      cannot resolve, up to 1 % of the working pressure.
    remedy: Add a `collector-stress` test of kind `static-pressure`. If it failed, find and mend
      the leak.
    examples:
      - given:
          {device.class: liquid-collector, device.maximum_pressure: 600 kPa,
           test.kind: static-pressure, held_pressure: 601 kPa, pressure_drop: 0 kPa,
           test.observed.leakage: false}
        expect: pass
      - given:
          {device.class: liquid-collector, device.maximum_pressure: 600 kPa,
           test.kind: static-pressure, held_pressure: 600 kPa}
        expect: fail
      - given:
          {device.class: liquid-collector, device.maximum_pressure: 600 kPa,
           test.kind: static-pressure, pressure_drop: 1 kPa}
        expect: fail
      - given:
          {device.class: liquid-collector, device.maximum_pressure: 600 kPa,
           test.kind: static-pressure, held_pressure: 900 kPa, pressure_drop: 6 kPa,
           test.gauge_resolution: 50 kPa, test.observed.leakage: false}
        expect: pass
      - given:
          {device.class: liquid-collector, device.maximum_pressure: 600 kPa,
           test.kind: static-pressure, pressure_drop: 7 kPa, test.gauge_resolution: 50 kPa}
        expect: fail
      - {given: {device.class: air-collector, test.kind: static-pressure, leak_ratio: 20}, expect: pass}
      - given: {device.class: air-collector, test.kind: static-pressure, leak_ratio: 20.1}
        expect: fail

  - id: pressure-hold
    title: The test pressure is a real overpressure, and is held
    clause: "4.5.1"
    method: collector-stress
    select: test.kind == "static-pressure"
    all_of:
      - {title: Hold, value: hold, at_least: 5 min, show: min}
      - title: Pressure
        when: liquid
        value: held_pressure
        at_least: 1.1 * device.maximum_pressure
        show: kPa
    basis: interpretation
    note: The source gives no figures. No slow leak shows in less than these floors.
    remedy: Hold 1.5 times the working pressure for 15 min, as is usual, and give the `duration`.
    example_base:
      {device.class: liquid-collector, device.maximum_pressure: 600 kPa, test.kind: static-pressure,
       hold: 5 min, held_pressure: 660 kPa}
    examples:
      - {expect: pass}
      - {given: {hold: 299 s}, expect: fail}
      - {given: {held_pressure: 659 kPa}, expect: fail}
      - {given: {hold: null}, expect: missing}

  - id: leaks-in-other-tests
    title: No gauge falls and no mass is gained in another test
    clause: "4.5.1"
    method: collector-stress
    when: not (test.kind in ["hail", "fire"])
    because: The test has no such readings, or is meant to run until the collector fails.
    all_of:
      - title: Pressure drop
        when: liquid and test.kind != "static-pressure" and known(pressure_drop)
        value: pressure_drop
        at_most: 5 % * (held_pressure + pressure_drop)
        show: kPa
      - title: Air leaked
        when: test.kind != "static-pressure" and known(leak_ratio)
        value: leak_ratio
        at_most: 20
      - {title: Mass gained, when: test.kind != "rain" and known(mass_gain), value: mass_gain, at_most: 1 %}
    basis: interpretation
    note: The limits of the pressure and rain tests, wherever such readings are taken. A gauge may
      fall by 5 % as the collector cools.
    remedy: Find and mend the leak.
    example_base: {device.class: liquid-collector, test.kind: thermal-cycling}
    examples:
      - {given: {held_pressure: 950 kPa, pressure_drop: 50 kPa}, expect: pass}
      - {given: {held_pressure: 949 kPa, pressure_drop: 51 kPa}, expect: fail}
      - {given: {leak_ratio: 20.1}, expect: fail}
      - {given: {mass_gain: 1.01 %}, expect: fail}
      - {expect: not-applicable}

  - id: stress-severity
    title: The shocks, rain and frost are no mere tokens
    clause: "4.5.1"
    method: collector-stress
    define:
      heating: min(test.shocks.heating, where=known(test.shocks.heating))
      sun: min(test.shocks.irradiance, where=known(test.shocks.irradiance))
      cooling: min(test.shocks.duration, where=known(test.shocks.duration))
      water: max(test.shocks.fluid_temperature, where=known(test.shocks.fluid_temperature))
      flow: min(test.shocks.flow, where=known(test.shocks.flow))
      shock: test.kind in ["thermal-shock-spray", "thermal-shock-fill"]
    all_of:
      - {title: Heating, when: known(heating), value: heating, at_least: 15 min}
      - {title: Irradiance, when: known(sun), value: sun, at_least: 500 W/m2}
      - {title: Spray or fill, when: known(cooling), value: cooling, at_least: 1 min}
      - {title: Water, when: known(water), value: water, at_most: 40 degC}
      - {title: Flow, when: known(flow), value: flow, at_least: 0.002 kg/(s m2)}
      - {title: Shock, when: shock and known(hold), value: hold, at_least: 1 min}
      - {title: Rain, when: test.kind == "rain" and known(hold), value: hold, at_least: 5 min}
      - title: Frost
        when: test.kind == "thermal-cycling"
        value: test.lowest_temperature
        at_most: -5 degC
    because: The test states no such conditions.
    otherwise: missing
    basis: interpretation
    note: The source gives no figures. These floors are far below usual practice, and judge the
      conditions that a test states.
    remedy: Repeat the test in earnest, with a hot collector, cold water or a hard frost.
    example_base: {test.kind: thermal-shock-spray}
    examples:
      - given:
          {test.shocks.heating: 15 min, test.shocks.irradiance: 500 W/m2, test.shocks.duration: 1 min,
           test.shocks.fluid_temperature: 40 degC, test.shocks.flow: 0.002 kg/(s m2), hold: 1 min}
        expect: pass
      - {given: {test.shocks.heating: 14 min}, expect: missing}
      - {given: {test.shocks.irradiance: 499 W/m2}, expect: missing}
      - {given: {test.shocks.duration: 59 s}, expect: missing}
      - {given: {test.shocks.fluid_temperature: 41 degC}, expect: missing}
      - {given: {test.shocks.flow: 0.0019 kg/(s m2)}, expect: missing}
      - {given: {hold: 59 s}, expect: missing}
      - {given: {test.kind: rain, hold: 5 min}, expect: pass}
      - {given: {test.kind: rain, hold: 299 s}, expect: missing}
      - {given: {test.kind: thermal-cycling, test.lowest_temperature: -5 degC}, expect: pass}
      - {given: {test.kind: thermal-cycling, test.lowest_temperature: -4 degC}, expect: missing}

  - id: design-load-rating
    title: Each load test gives a design load rating
    clause: "4.5.1"
    method: collector-stress
    select: test.kind in ["positive-load", "negative-load", "combined-load"]
    value: design_load_rating
    above: 0 Pa
    note: U = mean·(1 − α·v). The source has no table for α, so the dossier gives it.
    remedy: Give the `resistances` of two or more specimens, and `sample_factor`. If they scatter so
      widely that no rating is left, test more.
    examples:
      - {given: {test.kind: negative-load, design_load_rating: 1 Pa}, expect: pass}
      - {given: {test.kind: negative-load, design_load_rating: 0 Pa}, expect: fail}

  - id: load-directions
    title: Positive, negative and combined loads are all tested
    clause: "4.5.1"
    all_of:
      - {title: Positive, value: any(tests.collector_stress.test.kind == "positive-load")}
      - {title: Negative, value: any(tests.collector_stress.test.kind == "negative-load")}
      - {title: Combined, value: any(tests.collector_stress.test.kind == "combined-load")}
    otherwise: missing
    remedy: Add `collector-stress` tests of kind `positive-load`, `negative-load` and `combined-load`.
    examples:
      - given: {tests.collector_stress.test.kind: [positive-load, negative-load, combined-load]}
        expect: pass
      - {given: {tests.collector_stress.test.kind: [positive-load, negative-load]}, expect: missing}

  - id: longitudinal-load
    title: The mountings withstand loads along the collector
    clause: "4.5.1"
    method: collector-stress
    select: test.kind == "longitudinal-load"
    all_of:
      - {title: Damage, value: test.observed.damage, is: false}
      - {title: Permanent distortion, value: test.observed.distortion, is: false}
    remedy: Add a `collector-stress` test of kind `longitudinal-load`. If it failed, stiffen the
      mountings.
    examples:
      - given:
          {test.kind: longitudinal-load, test.observed.damage: false,
           test.observed.distortion: false}
        expect: pass
      - {given: {test.kind: longitudinal-load, test.observed.distortion: true}, expect: fail}

  - id: rupture-collapse
    title: An air collector neither bursts nor collapses
    clause: "4.5.1"
    method: collector-stress
    when: air
    because: The fluid is a liquid.
    select: test.kind == "rupture-collapse"
    all_of:
      - {title: Damage, value: test.observed.damage, is: false}
      - {title: Permanent distortion, value: test.observed.distortion, is: false}
    remedy: Add a `collector-stress` test of kind `rupture-collapse`. If it failed, stiffen the
      casing.
    examples:
      - given:
          {device.class: air-collector, test.kind: rupture-collapse, test.observed.damage: false,
           test.observed.distortion: false}
        expect: pass
      - given: {device.class: air-collector, test.kind: rupture-collapse, test.observed.damage: true}
        expect: fail
      - {given: {device.class: liquid-collector}, expect: not-applicable}

  - id: hail
    title: Hailstones of 4 cm do no damage
    clause: "4.5.1"
    method: collector-stress
    level: should
    select: test.kind == "hail"
    value: hailstone_withstood
    at_least: 38.1 mm
    note: The source gives 4 cm as the rounding of 1½ in.
    detail: "The test records {harm}. Only a milder impact counts as withstood."
    remedy: Add a `collector-stress` test of kind `hail`. Where hail is common, use a tougher cover.
    examples:
      - {given: {test.kind: hail, hailstone_withstood: 1.5 in}, expect: pass}
      - {given: {test.kind: hail, hailstone_withstood: 38 mm}, expect: fail}

  - id: fire-class
    title: The collector meets Class C of ASTM E 108
    clause: "4.5.1, 4.6"
    method: collector-stress
    select: test.kind == "fire"
    all_of:
      - {title: Intermittent flame, value: test.fire.intermittent_flame, one_of: [A, B, C]}
      - {title: Spread of flame, value: test.fire.spread_of_flame, one_of: [A, B, C]}
      - {title: Burning brand, value: test.fire.burning_brand, one_of: [A, B, C]}
    remedy: Add a `collector-stress` test of kind `fire`. Plastic glazing is the usual cause of
      failure.
    examples:
      - given:
          {test.kind: fire, test.fire.intermittent_flame: A, test.fire.spread_of_flame: C,
           test.fire.burning_brand: B}
        expect: pass
      - {given: {test.kind: fire, test.fire.burning_brand: none}, expect: fail}

  - id: fire-standoff
    title: The collector sits close to the roof
    clause: "4.6"
    method: collector-stress
    level: should
    select: test.kind == "fire"
    value: test.fire.standoff
    at_most: 4 cm
    note: In a wider gap over a Class C roof, flame spread too far under every collector tested.
    remedy: Mount it lower, or close the gap.
    examples:
      - {given: {test.kind: fire, test.fire.standoff: 4 cm}, expect: pass}
      - {given: {test.kind: fire, test.fire.standoff: 4.1 cm}, expect: fail}

  - id: test-sequence
    title: The tests are run in the suggested order
    clause: "4.5.1"
    level: should
    method: durability-sequence
    each: stage
    value: in_order
    detail: It began before the end of {ran_before}.
    remedy: Begin with the pressure test, age the collector before the rain test, and end with fire.
    examples:
      - {given: {in_order: [true, true]}, expect: pass}
      - {given: {in_order: [true, false]}, expect: fail}
