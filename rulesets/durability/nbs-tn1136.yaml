format: 1
id: nbs-tn1136
title: "NBS TN 1136: exposure plan for collectors, covers and absorbers"
kind: practice
basis: secondary
sources:
  - NBSIR 84-2845, sections 4.5.2.1 and 4.5.2.2, with Tables 5 to 7, 12 and 13
notes:
  - Clause numbers of the exposure rules are the sections and tables of NBSIR 84-2845.
  - A dossier holds one design of collector (Table 5), one cover (Table 6) or one absorber (Table 7).
  - The tables give no tolerances. Ours are ±2 K and ±5 % humidity, ±15 K where a temperature is
    marked as approximate (±10 K for absorbers outdoors), and a tenth more than each exposure time.
not_covered:
  - The instruments, apparatus and other tests of ASHRAE 93-77; add the ruleset ashrae-93-1977
  - The choice of sites, and the design of the reflector
  - That the reflector of series 4 stands on every day, and the history of temperatures inside that
    collector
  - The flow and temperature of series 3, of which the source gives no figures
  - That both a tungsten and a xenon simulator are used
  - The concentration of about six suns
devices: [liquid-collector, air-collector, cover, absorber]
without: [noon-symmetry, flow-single-value, ambient-range]
methods:
  collector-efficiency: {area: gross, temperature: inlet, level_gap: 5 K, symmetry_tolerance: 15 min}
  collector-time-constant: {response: 63.2 %}
  collector-exposure:
    exposure: {qualifying_dose: 17000 kJ/m2}
  collector-stress:
  collector-degradation:
    down_to: 50 %
    within_site: {intercept: 2.07 %, slope: 5.93 %}
    between_sites: {intercept: 2.39 %, slope: 8.37 %}
  durability-sequence:
  material-properties:
    properties:
      transmittance:
        title: Solar transmittance
        unit: "1"
        at_most: 1
        alike: tests
        possible: {from: 0.15, to: 1, changes: [-85 %, 15 %], reason: no real cover}
      absorptance:
        title: Solar absorptance
        unit: "1"
        at_most: 1
        alike: tests
        possible: {from: 0.4, to: 1, changes: [-85 %, 15 %], reason: no real absorber}
      emittance:
        title: Thermal emittance
        unit: "1"
        at_most: 1
        alike: replicates
        possible: {from: 0.01, to: 1, changes: [-80 %, 5000 %], reason: no real absorber}
      appearance: {}
    exposure:
      qualifying_dose: 17100 kJ/m2
      equivalent_month: 662.5 MJ/m2
      bands:
        heat: {temperature: 2 K}
        humidity: {temperature: 2 K, relative_humidity: 5 %}
        cycling: {temperature: 2 K}
  solar-optics:
define:
  collector: device.class in ["liquid-collector", "air-collector"]
  cover: device.class == "cover"
  absorber: device.class == "absorber"
  states: tests.collector_exposure.test.state
  ageing: not tests.collector_exposure.test.preconditioning
  no_flow: any(ageing and states == "filled")
  stresses: tests.collector_stress.test.kind
  kinds: tests.material_properties.exposure_kind
  temperatures: tests.material_properties.exposure_mean_temperature
  in_the_light: tests.material_properties.sunlit_temperature
  humidities: tests.material_properties.exposure_humidity
  hours: tests.material_properties.exposure_duration / 1 h
  counts: tests.material_properties.cycles
  sunny_days: tests.material_properties.qualifying_days
  sunny_months: tests.material_properties.equivalent_months
  overrun: "1.1"
example_base: {device.class: liquid-collector}

borrow:
  nbsir-78-1305a:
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
    - thermal-test-method
    - results-compared
    - exposure-outdoors
amend:
  irradiance-minimum:
    when: collector
    because: The device is a material.
    examples:
      - {given: {irradiance: 630 W/m2}, expect: pass}
      - {given: {irradiance: 629 W/m2}, expect: fail}
  incidence-angle:
    when: collector
    because: The device is a material.
    examples:
      - {given: {largest_incidence: 29.9 deg}, expect: pass}
      - {given: {largest_incidence: 30 deg}, expect: fail}
  period-length:
    when: collector
    because: The device is a material.
    examples:
      - {given: {length: 5 min}, expect: pass}
      - {given: {length: 299 s}, expect: fail}
  periods-distinct:
    when: collector
    because: The device is a material.
    examples:
      - {given: {distinct: true}, expect: pass}
      - {given: {distinct: false}, expect: fail}
  irradiance-steady:
    when: collector
    because: The device is a material.
    examples:
      - {given: {irradiance: [800 W/m2, 900 W/m2]}, expect: pass}
      - given: {irradiance: [800 W/m2, 800 W/m2, 1000 W/m2, 1000 W/m2]}
        expect: fail
  inlet-stability:
    when: collector
    because: The device is a material.
    examples:
      - given: {inlet_temperature: [40 degC, 41 degC]}
        expect: pass
      - given: {inlet_temperature: [40 degC, 41.1 degC]}
        expect: fail
  flow-stability:
    when: collector
    because: The device is a material.
    examples:
      - {given: {mass_flow: [99 g/s, 101 g/s]}, expect: pass}
      - {given: {mass_flow: [99 g/s, 102 g/s]}, expect: fail}
  inlet-levels:
    when: collector
    because: The device is a material.
    examples:
      - {given: {level_count: 4}, expect: pass}
      - {given: {level_count: 3}, expect: fail}
  points-per-level:
    when: collector
    because: The device is a material.
    examples:
      - {given: {level_points: 4}, expect: pass}
      - {given: {level_points: 3}, expect: fail}
  point-count:
    when: collector
    because: The device is a material.
    examples:
      - {given: {point_count: 16}, expect: pass}
      - {given: {point_count: 15}, expect: fail}
  efficiency-curve:
    when: collector
    because: The device is a material.
    examples:
      - given: {efficiency: 0.7, reduced_temperature: 0 K m2/W, curve_c0: 0.7}
        expect: pass
      - given: {efficiency: 0.7, reduced_temperature: 0 K m2/W}
        expect: missing
  thermal-test-method:
    when: collector
    because: The device is a material.
    examples:
      - {given: {device.class: air-collector}, attested: true, expect: pass}
      - {given: {device.class: air-collector}, attested: false, expect: fail}
      - {given: {device.class: cover}, expect: not-applicable}
  results-compared:
    clause: "4.5.2.1"
    when: collector
    because: The device is a material.
    examples:
      - {given: {compared: [true, true]}, expect: pass}
      - {given: {compared: [true, false]}, expect: missing}
  exposure-outdoors:
    clause: "4.5.2.1, Table 5"

rules:
  - id: retest-schedule
    title: Efficiency is tested again after 3, 15, 30, 60, 120 and 240 qualifying days
    clause: "4.5.2.1, Table 5"
    method: collector-degradation
    when: collector
    because: The device is a material.
    all_of:
      - {title: 3 days, value: any(3 <= days_exposed and days_exposed <= 5)}
      - {title: 15 days, value: any(15 <= days_exposed and days_exposed <= 15 * overrun)}
      - {title: 30 days, value: any(30 <= days_exposed and days_exposed <= 30 * overrun)}
      - {title: 60 days, value: any(60 <= days_exposed and days_exposed <= 60 * overrun)}
      - {title: 120 days, value: any(120 <= days_exposed and days_exposed <= 120 * overrun)}
      - {title: 240 days, value: any(240 <= days_exposed and days_exposed <= 240 * overrun)}
    otherwise: missing
    basis: interpretation
    note: A day qualifies with 17 000 kJ/m² in the collector's plane. A retest may come a tenth
      late, and the first two days late.
    remedy: Add the retests that are lacking; the table of changes shows the days before each.
    examples:
      - {given: {days_exposed: [3, 15, 30, 60, 120, 240]}, expect: pass}
      - {given: {days_exposed: [5, 16, 33, 66, 132, 264]}, expect: pass}
      - given: {days_exposed: [3, 15, 30, 60, 120, 239]}
        expect: missing
      - given: {days_exposed: [3, 15, 34, 60, 120, 240]}
        expect: missing
      - {given: {device.class: cover}, expect: not-applicable}

  - id: degradation-reported
    title: Each retest is compared with the baseline
    clause: "4.5.2.1"
    method: collector-degradation
    each: retest
    when: collector
    because: The device is a material.
    all_of: [recorded(intercept_change), recorded(slope_change)]
    remedy: Give each efficiency test enough points for a line.
    examples:
      - given: {device.class: air-collector, intercept_change: [-2 %], slope_change: [4 %]}
        expect: pass
      - {given: {device.class: air-collector, retest: 1}, expect: missing}

  - id: exposure-series
    title: The exposure belongs to one of the four series
    clause: "4.5.2.1, Table 5"
    method: collector-exposure
    when: collector
    because: The device is a material.
    select: not test.preconditioning
    all_of:
      - recorded(test.state)
      - {title: State under a reflector, when: test.reflector, value: test.state, is: dry}
      - {title: Dose with the reflector, when: test.reflector, value: test.dose_with_reflector, above: dose}
    note: The series are dry, filled without flow, with flow, and dry under a reflector.
    remedy: Give `state`. Use a reflector only on a dry collector, and measure the dose both with
      and without it.
    examples:
      - given:
          {test.preconditioning: false, test.state: flowing,
           test.reflector: false}
        expect: pass
      - given:
          {test.preconditioning: false, test.state: dry,
           test.reflector: true, dose: 500 MJ/m2, test.dose_with_reflector: 501 MJ/m2}
        expect: pass
      - given:
          {test.preconditioning: false, test.state: dry,
           test.reflector: true, dose: 500 MJ/m2, test.dose_with_reflector: 500 MJ/m2}
        expect: fail
      - given:
          {test.preconditioning: false, test.state: filled,
           test.reflector: true}
        expect: fail

  - id: dry-purge
    title: The collector is purged with dry air before each dry exposure
    clause: "4.5.2.1, Table 5"
    when: collector and any(ageing and states == "dry")
    because: No collector stagnates dry.
    attested: true
    remedy: Blow the fluid out after every efficiency test, and attest that.
    example_base:
      tests.collector_exposure.test.preconditioning: false
      tests.collector_exposure.test.state: dry
    examples:
      - {attested: true, expect: pass}
      - {attested: false, expect: fail}

  - id: no-flow-tests
    title: The no-flow series has both thermal shocks and two pressure tests
    clause: "4.5.2.1, Table 5"
    when: collector and no_flow
    because: No collector stagnates filled.
    all_of:
      - {title: Spray, value: any(stresses == "thermal-shock-spray")}
      - {title: Fill, value: any(stresses == "thermal-shock-fill")}
      - {title: Pressure tests, value: count(stresses == "static-pressure"), at_least: 2}
    otherwise: missing
    remedy: Add the `collector-stress` tests that are lacking.
    example_base:
      tests.collector_exposure.test.preconditioning: false
      tests.collector_exposure.test.state: filled
    examples:
      - given:
          tests.collector_stress.test.kind:
            [thermal-shock-spray, thermal-shock-fill, static-pressure, static-pressure]
        expect: pass
      - given:
          tests.collector_stress.test.kind: [thermal-shock-spray, thermal-shock-fill, static-pressure]
        expect: missing
      - {given: {tests.collector_exposure.test.state: dry}, expect: not-applicable}

  - id: pressure-test-schedule
    title: The no-flow series is tested for leaks after 30 and 120 qualifying days
    clause: "4.5.2.1, Table 5"
    method: durability-sequence
    when: collector and no_flow
    because: No collector stagnates filled.
    define:
      pressure_test: stage_kind == "static-pressure"
    all_of:
      - {title: 30 days, value: any(pressure_test and 30 <= days_filled and days_filled < 60)}
      - {title: 120 days, value: any(pressure_test and 120 <= days_filled and days_filled < 240)}
    otherwise: missing
    basis: interpretation
    note: Each may come at any time before the next retest is due.
    remedy: Give each pressure test its `date`, and add the one that is lacking.
    example_base:
      stage_kind: static-pressure
      tests.collector_exposure.test.preconditioning: false
      tests.collector_exposure.test.state: filled
    examples:
      - {given: {days_filled: [30, 120]}, expect: pass}
      - {given: {days_filled: [59, 239]}, expect: pass}
      - {given: {days_filled: [29, 120]}, expect: missing}
      - {given: {days_filled: [60, 120]}, expect: missing}
      - {given: {days_filled: [30, 119]}, expect: missing}

  - id: harm-observed
    title: The collector comes through its exposures and tests unharmed
    clause: "4.5.2.1, Table 5"
    level: should
    method: [collector-exposure, collector-stress]
    when: known(harmed)
    because: No such observation is made.
    all_of:
      - {title: Harm seen, value: harmed, is: false}
    basis: interpretation
    note: The plan only observes. Harm is a result, and no breach of the procedure.
    detail: "The test records {harm}."
    remedy: Report it with the retests, which from then on describe a damaged collector.
    examples:
      - {given: {harmed: false}, expect: pass}
      - {given: {harmed: true}, expect: fail}

  - id: all-series
    title: All four series are run
    clause: "4.5.2.1, Table 5"
    level: should
    when: collector
    because: The device is a material.
    define:
      mirrored: tests.collector_exposure.test.reflector
    all_of:
      - {title: Dry, value: any(ageing and states == "dry" and not mirrored)}
      - {title: No flow, value: no_flow}
      - {title: With flow, value: any(ageing and states == "flowing")}
      - {title: With a reflector, value: any(ageing and mirrored)}
    remedy: Expose a collector in each series, with a `collector-degradation` test for each.
    example_base: {tests.collector_exposure.test.preconditioning: false}
    examples:
      - given:
          tests.collector_exposure.test.state: [dry, filled, flowing, dry]
          tests.collector_exposure.test.reflector: [false, false, false, true]
        expect: pass
      - given:
          tests.collector_exposure.test.state: dry
          tests.collector_exposure.test.reflector: false
        expect: fail

  - id: optical-change-reported
    title: Each exposed material is measured before and after
    clause: "4.5.2.1"
    method: material-properties
    each: specimen
    when: not collector
    because: The device is a collector.
    select: exposure_kind != "none"
    all_of:
      - {when: cover, value: recorded(change.transmittance)}
      - {when: absorber, value: recorded(change.absorptance) and recorded(change.emittance)}
    basis: interpretation
    note: These are the properties of Tables 9 and 10.
    remedy: Give a cover's transmittance, or an absorber's absorptance and emittance, under `before`
      and `after`.
    examples:
      - {given: {device.class: cover, exposure_kind: heat, change.transmittance: [-0.01]}, expect: pass}
      - given: {device.class: absorber, exposure_kind: heat, change.absorptance: [-0.01]}
        expect: missing

  - id: matrix-heat
    title: Heat is applied for 500, 1000 and 2000 hours
    clause: "4.5.2.1, Tables 6 and 7"
    when: not collector
    because: The device is a collector.
    define:
      early: kinds == "heat" and 500 <= hours and hours <= 500 * overrun
      midway: kinds == "heat" and 1000 <= hours and hours <= 1000 * overrun
      late: kinds == "heat" and 2000 <= hours and hours <= 2000 * overrun
      at_70: abs(temperatures - 70 degC) <= 2 K
      at_90: abs(temperatures - 90 degC) <= 2 K
      at_125: abs(temperatures - 125 degC) <= 2 K
      at_150: abs(temperatures - 150 degC) <= 2 K
      at_175: abs(temperatures - 175 degC) <= 2 K
    all_of:
      - title: 70 °C
        when: cover
        value: any(early and at_70) and any(midway and at_70) and any(late and at_70)
      - title: 90 °C
        when: cover
        value: any(early and at_90) and any(midway and at_90) and any(late and at_90)
      - title: 125 °C
        when: cover
        value: any(early and at_125) and any(midway and at_125) and any(late and at_125)
      - title: 150 °C
        when: absorber
        value: any(early and at_150) and any(midway and at_150) and any(late and at_150)
      - title: 175 °C
        when: absorber
        value: any(early and at_175) and any(midway and at_175) and any(late and at_175)
    otherwise: missing
    basis: interpretation
    remedy: Add a `material-properties` test of kind `heat` for each stage that is lacking.
    example_base:
      device.class: cover
      tests.material_properties.exposure_kind: heat
      tests.material_properties.exposure_mean_temperature:
        [70 degC, 70 degC, 70 degC, 90 degC, 90 degC, 90 degC, 125 degC, 125 degC, 125 degC]
      tests.material_properties.exposure_duration:
        [500 h, 1000 h, 2000 h, 500 h, 1000 h, 2000 h, 500 h, 1000 h, 2000 h]
    examples:
      - {expect: pass}
      - given:
          tests.material_properties.exposure_duration:
            [500 h, 1000 h, 2000 h, 500 h, 1000 h, 2000 h, 500 h, 1000 h, 1999 h]
        expect: missing
      - given:
          tests.material_properties.exposure_mean_temperature: 30 degC
        expect: missing
      - given:
          device.class: absorber
          tests.material_properties.exposure_mean_temperature:
            [150 degC, 150 degC, 150 degC, 175 degC, 175 degC, 175 degC]
          tests.material_properties.exposure_duration:
            [500 h, 1000 h, 2000 h, 500 h, 1000 h, 2000 h]
        expect: pass
      - given:
          device.class: absorber
          tests.material_properties.exposure_mean_temperature:
            [150 degC, 150 degC, 150 degC, 175 degC, 175 degC, 175 degC]
          tests.material_properties.exposure_duration:
            [500 h, 1000 h, 2000 h, 500 h, 1000 h, 1999 h]
        expect: missing
      - given:
          device.class: absorber
          tests.material_properties.exposure_mean_temperature: 30 degC
          tests.material_properties.exposure_duration:
            [500 h, 1000 h, 2000 h, 500 h, 1000 h, 2000 h]
        expect: missing

  - id: matrix-humidity
    title: Humid heat is applied for 500, 1000 and 2000 hours
    clause: "4.5.2.1, Tables 6 and 7"
    when: not collector
    because: The device is a collector.
    define:
      early: kinds == "humidity" and 500 <= hours and hours <= 500 * overrun
      midway: kinds == "humidity" and 1000 <= hours and hours <= 1000 * overrun
      late: kinds == "humidity" and 2000 <= hours and hours <= 2000 * overrun
      at_50: abs(temperatures - 50 degC) <= 2 K and abs(humidities - 98 %) <= 5 %
      at_70: abs(temperatures - 70 degC) <= 2 K and abs(humidities - 95 %) <= 5 %
      at_90: abs(temperatures - 90 degC) <= 2 K and abs(humidities - 95 %) <= 5 %
    all_of:
      - title: 50 °C and 98 %
        when: cover
        value: any(early and at_50) and any(midway and at_50) and any(late and at_50)
      - title: 70 °C and 95 %
        when: cover
        value: any(early and at_70) and any(midway and at_70) and any(late and at_70)
      - title: 90 °C and 95 %
        value: any(early and at_90) and any(midway and at_90) and any(late and at_90)
    otherwise: missing
    basis: interpretation
    remedy: Add a `material-properties` test of kind `humidity` for each stage that is lacking.
    example_base:
      device.class: cover
      tests.material_properties.exposure_kind: humidity
      tests.material_properties.exposure_mean_temperature:
        [50 degC, 50 degC, 50 degC, 70 degC, 70 degC, 70 degC, 90 degC, 90 degC, 90 degC]
      tests.material_properties.exposure_humidity:
        [98 %, 98 %, 98 %, 95 %, 95 %, 95 %, 95 %, 95 %, 95 %]
      tests.material_properties.exposure_duration:
        [500 h, 1000 h, 2000 h, 500 h, 1000 h, 2000 h, 500 h, 1000 h, 2000 h]
    examples:
      - {expect: pass}
      - given:
          tests.material_properties.exposure_duration:
            [500 h, 1000 h, 2000 h, 500 h, 1000 h, 2000 h, 500 h, 1000 h, 1999 h]
        expect: missing
      - given:
          tests.material_properties.exposure_mean_temperature: 30 degC
        expect: missing
      - given:
          device.class: absorber
          tests.material_properties.exposure_mean_temperature: 90 degC
          tests.material_properties.exposure_humidity: 95 %
          tests.material_properties.exposure_duration: [500 h, 1000 h, 2000 h]
        expect: pass
      - given:
          device.class: absorber
          tests.material_properties.exposure_mean_temperature: 90 degC
          tests.material_properties.exposure_humidity: 95 %
          tests.material_properties.exposure_duration: [500 h, 1000 h, 1999 h]
        expect: missing
      - given:
          device.class: absorber
          tests.material_properties.exposure_mean_temperature: 30 degC
          tests.material_properties.exposure_humidity: 95 %
          tests.material_properties.exposure_duration: [500 h, 1000 h, 2000 h]
        expect: missing

  - id: matrix-cycling
    title: An absorber goes through 5, 15 and 30 thermal cycles
    clause: "4.5.2.1, Table 7"
    when: absorber
    because: Only absorbers are cycled.
    define:
      early: kinds == "cycling" and 5 <= counts and counts <= 5 * overrun
      midway: kinds == "cycling" and 15 <= counts and counts <= 15 * overrun
      late: kinds == "cycling" and 30 <= counts and counts <= 30 * overrun
      full_swing: tests.material_properties.cycle_low <= -8 degC
        and tests.material_properties.cycle_high >= 173 degC
    all_of:
      - title: −10 to 175 °C
        value: any(early and full_swing) and any(midway and full_swing) and any(late and full_swing)
    otherwise: missing
    basis: interpretation
    remedy: Add a `material-properties` test of kind `cycling` for each stage that is lacking.
    example_base:
      device.class: absorber
      tests.material_properties.exposure_kind: cycling
      tests.material_properties.cycle_low: -8 degC
      tests.material_properties.cycle_high: 173 degC
      tests.material_properties.cycles: [5, 15, 30]
    examples:
      - {expect: pass}
      - given:
          tests.material_properties.cycles: [5, 15, 29]
        expect: missing
      - given:
          tests.material_properties.cycle_low: 30 degC
        expect: missing

  - id: matrix-xenon-arc
    title: A xenon arc shines for 500, 1000 and 2000 hours
    clause: "4.5.2.1, Tables 6 and 7"
    when: not collector
    because: The device is a collector.
    define:
      early: kinds == "xenon-arc" and 500 <= hours and hours <= 500 * overrun
      midway: kinds == "xenon-arc" and 1000 <= hours and hours <= 1000 * overrun
      late: kinds == "xenon-arc" and 2000 <= hours and hours <= 2000 * overrun
      at_70: abs(temperatures - 70 degC) <= 2 K
      at_90: abs(temperatures - 90 degC) <= 2 K
    all_of:
      - title: 70 °C
        when: cover
        value: any(early and at_70) and any(midway and at_70) and any(late and at_70)
      - title: 90 °C
        value: any(early and at_90) and any(midway and at_90) and any(late and at_90)
    otherwise: missing
    basis: interpretation
    remedy: Add a `material-properties` test of kind `xenon-arc` for each stage that is lacking.
    example_base:
      device.class: cover
      tests.material_properties.exposure_kind: xenon-arc
      tests.material_properties.exposure_mean_temperature:
        [70 degC, 70 degC, 70 degC, 90 degC, 90 degC, 90 degC]
      tests.material_properties.exposure_duration:
        [500 h, 1000 h, 2000 h, 500 h, 1000 h, 2000 h]
    examples:
      - {expect: pass}
      - given:
          tests.material_properties.exposure_duration:
            [500 h, 1000 h, 2000 h, 500 h, 1000 h, 1999 h]
        expect: missing
      - given:
          tests.material_properties.exposure_mean_temperature: 30 degC
        expect: missing
      - given:
          device.class: absorber
          tests.material_properties.exposure_mean_temperature: 90 degC
          tests.material_properties.exposure_duration: [500 h, 1000 h, 2000 h]
        expect: pass
      - given:
          device.class: absorber
          tests.material_properties.exposure_mean_temperature: 90 degC
          tests.material_properties.exposure_duration: [500 h, 1000 h, 1999 h]
        expect: missing
      - given:
          device.class: absorber
          tests.material_properties.exposure_mean_temperature: 30 degC
          tests.material_properties.exposure_duration: [500 h, 1000 h, 2000 h]
        expect: missing

  - id: matrix-simulator
    title: A solar simulator runs 30, 60 and 120 cycles
    clause: "4.5.2.1, Tables 6 and 7"
    when: not collector
    because: The device is a collector.
    define:
      early: kinds == "solar-simulator" and 30 <= counts and counts <= 30 * overrun
      midway: kinds == "solar-simulator" and 60 <= counts and counts <= 60 * overrun
      late: kinds == "solar-simulator" and 120 <= counts and counts <= 120 * overrun
      at_70: abs(in_the_light - 70 degC) <= 15 K
      at_130: abs(in_the_light - 130 degC) <= 15 K
    all_of:
      - title: About 70 °C
        when: cover
        value: any(early and at_70) and any(midway and at_70) and any(late and at_70)
      - title: About 130 °C
        when: absorber
        value: any(early and at_130) and any(midway and at_130) and any(late and at_130)
    otherwise: missing
    basis: interpretation
    remedy: Add a `material-properties` test of kind `solar-simulator` for each stage that is lacking.
    example_base:
      device.class: cover
      tests.material_properties.exposure_kind: solar-simulator
      tests.material_properties.sunlit_temperature: 70 degC
      tests.material_properties.cycles: [30, 60, 120]
    examples:
      - {expect: pass}
      - given:
          tests.material_properties.cycles: [30, 60, 119]
        expect: missing
      - given:
          tests.material_properties.sunlit_temperature: 30 degC
        expect: missing
      - given:
          device.class: absorber
          tests.material_properties.sunlit_temperature: 130 degC
        expect: pass
      - given:
          device.class: absorber
          tests.material_properties.sunlit_temperature: 130 degC
          tests.material_properties.cycles: [30, 60, 119]
        expect: missing
      - given:
          device.class: absorber
          tests.material_properties.sunlit_temperature: 30 degC
        expect: missing

  - id: simulator-cycle
    title: A simulator's cycle is five hours at about 950 W/m², and one hour of cooling
    clause: "4.5.2.1, Tables 6 and 7"
    method: material-properties
    when: exposure_kind == "solar-simulator" and not collector
    because: No simulator states the length or the dose of its cycles.
    all_of:
      - {title: Cycle, when: known(cycle_duration), value: cycle_duration, between: [5.4 h, 6.6 h]}
      - title: Time for each cycle
        when: known(exposure_duration) and known(cycles)
        value: exposure_duration / cycles
        at_least: 4.5 h
      - title: Irradiance
        when: known(dose) and known(cycles)
        value: dose / (cycles * 5 h)
        between: [800 W/m2, 1100 W/m2]
    select: known(exposure_kind)
    basis: interpretation
    note: We allow a tenth on the times, and 150 W/m².
    remedy: Set the simulator to these figures, and repeat the exposure.
    example_base: {device.class: cover, exposure_kind: solar-simulator, cycles: 30}
    examples:
      - {given: {cycle_duration: 5.4 h, exposure_duration: 135 h, dose: 432 MJ/m2}, expect: pass}
      - {given: {cycle_duration: 6.6 h, dose: 594 MJ/m2}, expect: pass}
      - {given: {cycle_duration: 5.3 h}, expect: fail}
      - {given: {cycle_duration: 6.7 h}, expect: fail}
      - {given: {exposure_duration: 134 h}, expect: fail}
      - {given: {dose: 431 MJ/m2}, expect: fail}
      - {given: {dose: 595 MJ/m2}, expect: fail}

  - id: matrix-outdoor
    title: The material stands outdoors for 80, 160 and 240 qualifying days
    clause: "4.5.2.1, Tables 6 and 7"
    when: not collector
    because: The device is a collector.
    define:
      early: kinds == "outdoor" and 80 <= sunny_days and sunny_days <= 80 * overrun
      midway: kinds == "outdoor" and 160 <= sunny_days and sunny_days <= 160 * overrun
      late: kinds == "outdoor" and 240 <= sunny_days and sunny_days <= 240 * overrun
      at_60: abs(in_the_light - 60 degC) <= 15 K
      at_140: abs(in_the_light - 140 degC) <= 10 K
      at_160: abs(in_the_light - 160 degC) <= 10 K and not at_140
    all_of:
      - title: About 60 °C
        when: cover
        value: any(early and at_60) and any(midway and at_60) and any(late and at_60)
      - title: About 140 °C
        when: absorber
        value: any(early and at_140) and any(midway and at_140) and any(late and at_140)
      - title: About 160 °C
        when: absorber
        value: any(early and at_160) and any(midway and at_160) and any(late and at_160)
    otherwise: missing
    basis: interpretation
    note: The temperature is that in the sun, not the mean of day and night.
    remedy: Add a `material-properties` test of kind `outdoor` for each stage that is lacking.
    example_base:
      device.class: cover
      tests.material_properties.exposure_kind: outdoor
      tests.material_properties.sunlit_temperature: 60 degC
      tests.material_properties.qualifying_days: [80, 160, 240]
    examples:
      - {expect: pass}
      - given:
          tests.material_properties.qualifying_days: [80, 160, 239]
        expect: missing
      - given:
          tests.material_properties.sunlit_temperature: 30 degC
        expect: missing
      - given:
          device.class: absorber
          tests.material_properties.sunlit_temperature:
            [140 degC, 140 degC, 140 degC, 160 degC, 160 degC, 160 degC]
          tests.material_properties.qualifying_days: [80, 160, 240, 80, 160, 240]
        expect: pass
      - given:
          device.class: absorber
          tests.material_properties.sunlit_temperature:
            [140 degC, 140 degC, 140 degC, 160 degC, 160 degC, 160 degC]
          tests.material_properties.qualifying_days: [80, 160, 240, 80, 160, 239]
        expect: missing
      - given:
          device.class: absorber
          tests.material_properties.sunlit_temperature: 30 degC
          tests.material_properties.qualifying_days: [80, 160, 240, 80, 160, 240]
        expect: missing

  - id: matrix-concentrated
    title: Concentrated sunlight gives 6, 12 and 24 equivalent months
    clause: "4.5.2.1, Tables 6 and 7"
    when: not collector
    because: The device is a collector.
    define:
      early: kinds == "concentrated-sunlight" and 6 <= sunny_months and sunny_months <= 6 * overrun
      midway: kinds == "concentrated-sunlight" and 12 <= sunny_months and sunny_months <= 12 * overrun
      late: kinds == "concentrated-sunlight" and 24 <= sunny_months and sunny_months <= 24 * overrun
      at_70: abs(in_the_light - 70 degC) <= 15 K
      at_150: abs(in_the_light - 150 degC) <= 15 K
    all_of:
      - title: About 70 °C
        when: cover
        value: any(early and at_70) and any(midway and at_70) and any(late and at_70)
      - title: About 150 °C
        when: absorber
        value: any(early and at_150) and any(midway and at_150) and any(late and at_150)
    otherwise: missing
    basis: interpretation
    remedy: Add a `material-properties` test of kind `concentrated-sunlight` for each stage that is lacking.
    example_base:
      device.class: cover
      tests.material_properties.exposure_kind: concentrated-sunlight
      tests.material_properties.sunlit_temperature: 70 degC
      tests.material_properties.equivalent_months: [6, 12, 24]
    examples:
      - {expect: pass}
      - given:
          tests.material_properties.equivalent_months: [6, 12, 23]
        expect: missing
      - given:
          tests.material_properties.sunlit_temperature: 30 degC
        expect: missing
      - given:
          device.class: absorber
          tests.material_properties.sunlit_temperature: 150 degC
        expect: pass
      - given:
          device.class: absorber
          tests.material_properties.sunlit_temperature: 150 degC
          tests.material_properties.equivalent_months: [6, 12, 23]
        expect: missing
      - given:
          device.class: absorber
          tests.material_properties.sunlit_temperature: 30 degC
        expect: missing
