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
  - The revised preconditioning, of which the source gives no figures
  - How severe the shocks, rain, cycles, pressures and loads must be; the source gives no figures
  - The flame spread of the insulation (ASTM E 84), for which the source gives no limit
  - Selection, characterization and shipment of the specimens
devices: [liquid-collector, air-collector]
without: [noon-symmetry, flow-single-value, ambient-range]
methods:
  collector-efficiency: {area: gross, temperature: inlet, level_gap: 5 K, symmetry_tolerance: 15 min}
  collector-stress:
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
    when: days_exposed <= default(min(days_exposed, where=days_exposed >= required_days), required_days)
    because: An earlier retest already follows the 30 days.
    define:
      most: 10 %
    all_of:
      - {title: At the intercept, value: loss_at_intercept, at_most: most, show: "%"}
      - {title: When hot, value: loss_when_hot, at_most: most, show: "%"}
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
