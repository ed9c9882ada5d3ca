format: 1
id: astm-e744-1980
title: "ASTM E 744-80: evaluating solar absorptive materials"
kind: practice
basis: secondary
sources:
  - NBSIR 84-2845, section 5.2.3.1 and Table 17
notes:
  - Clause numbers are the sections of NBSIR 84-2845, not those of the standard.
  - Either Method A (four laboratory exposures) or Method B (a year outdoors) is enough. The two
    have not been shown to be equivalent.
  - The source gives no tolerance on the stagnation temperature or on a cycle. Sunproof's
    interpretation is 5 K, as for the other exposures, and a tenth of the cycle's length.
not_covered:
  - Local factors such as salt spray and blown dust
  - The number and size of specimens
devices: [absorber]
methods:
  material-properties:
    properties:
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
    conditions:
      irradiance_340:
        title: Irradiance at 340 nm over 1 nm
        unit: W/m2
        possible: {from: 0.05 W/m2, to: 5 W/m2, reason: no real lamp}
      dose_340:
        title: Dose at 340 nm over 1 nm
        unit: kJ/m2
        possible: {from: 0 kJ/m2, to: 100000 kJ/m2, reason: no real exposure}
      concentration:
        title: Concentration of the mirrors
        unit: "1"
        possible: {from: 1, to: 30, reason: no real weathering rig}
    exposure:
      bands:
        heat: {temperature: 5 K}
        cycling: {temperature: 5 K}
        humidity: {temperature: 5 K, relative_humidity: 5 %}
        xenon-arc: {temperature: 5 K}
        carbon-arc: {temperature: 5 K}
        concentrated-sunlight: {temperature: 5 K}
  solar-optics:
    solar: {shortest: 350 nm, longest: 2500 nm, largest_step: 100 nm}
define:
  kinds: tests.material_properties.exposure_kind
  durations: tests.material_properties.exposure_duration
  exposed: exposure_kind != "none"
  ultraviolet: exposure_kind in ["xenon-arc", "carbon-arc", "concentrated-sunlight"]
  stagnation: device.stagnation_temperature
  year: 365 d
  # A full year outdoors settles the practice, whatever else the dossier holds.
  method_a: >-
    count(kinds != "none" and kinds != "outdoor") > 0
    and count(kinds == "outdoor" and durations >= year) == 0

rules:
  - id: practice-applies
    title: The absorber is covered, dry, not in a vacuum, and under at most five suns
    clause: "5.2.3.1"
    all_of:
      - {title: Concentration, value: device.concentration_ratio, at_most: 5}
      - {title: It has a cover, value: device.covered}
      - {title: It is not evacuated, value: not device.evacuated}
      - {title: The surface is not wetted, value: not device.touches_fluid}
    remedy: This practice does not cover the absorber; choose another.
    example_base:
      device.concentration_ratio: 5
      device.covered: true
      device.evacuated: false
      device.touches_fluid: false
    examples:
      - {expect: pass}
      - {given: {device.concentration_ratio: 5.1}, expect: fail}
      - {given: {device.covered: false}, expect: fail}
      - {given: {device.evacuated: true}, expect: fail}
      - {given: {device.touches_fluid: true}, expect: fail}

  - id: heat-temperature
    title: Heat ageing is at the stagnation temperature
    clause: "5.2.3.1"
    when: method_a
    because: The dossier follows Method B.
    select: exposure_kind == "heat"
    value: exposure_temperature
    between: [stagnation - 5 K, stagnation + 5 K]
    basis: interpretation
    remedy: Age new specimens (exposure kind heat) at device.stagnation_temperature.
    example_base: &method-a
      tests.material_properties.exposure_kind: heat
      device.stagnation_temperature: 180 degC
    examples:
      - {given: {exposure_kind: heat, exposure_temperature: 175 degC}, expect: pass}
      - {given: {exposure_kind: heat, exposure_temperature: 185 degC}, expect: pass}
      - {given: {exposure_kind: heat, exposure_temperature: 174 degC}, expect: fail}
      - {given: {exposure_kind: heat, exposure_temperature: 186 degC}, expect: fail}

  - id: heat-duration
    title: Heat ageing lasts 500 h
    clause: "5.2.3.1"
    each: dossier
    when: method_a
    because: The dossier follows Method B.
    value: max(durations, where=kinds == "heat")
    at_least: 500 h
    remedy: Give a test with 500 h of exposure of kind heat.
    examples:
      - given:
          tests.material_properties.exposure_kind: [none, heat]
          tests.material_properties.exposure_duration: [null, 500 h]
        expect: pass
      - given:
          tests.material_properties.exposure_kind: [none, heat]
          tests.material_properties.exposure_duration: [null, 499 h]
        expect: fail
      - given:
          tests.material_properties.exposure_kind: [heat, outdoor]
          tests.material_properties.exposure_duration: [1 h, 365 d]
        expect: not-applicable
      - {given: {tests.material_properties.exposure_kind: cycling}, expect: missing}

  - id: cycle-shape
    title: Each cycle takes 3 h, between −10 °C and stagnation
    clause: "5.2.3.1"
    when: method_a
    because: The dossier follows Method B.
    select: exposure_kind == "cycling"
    all_of:
      - {title: Cold end, value: cycle_low, at_most: -10 degC + 5 K}
      - {title: Hot end, value: cycle_high, at_least: stagnation - 5 K}
      - {title: Length, value: cycle_duration, between: [2.7 h, 3.3 h]}
    basis: interpretation
    remedy: Cycle new specimens (exposure kind cycling) through the full range, in 3 h.
    example_base:
      tests.material_properties.exposure_kind: cycling
      device.stagnation_temperature: 180 degC
      exposure_kind: cycling
      cycle_low: -10 degC
      cycle_high: 180 degC
      cycle_duration: 3 h
    examples:
      - {expect: pass}
      - {given: {cycle_low: -5 degC, cycle_high: 175 degC, cycle_duration: 2.7 h}, expect: pass}
      - {given: {cycle_duration: 3.3 h}, expect: pass}
      - {given: {cycle_low: -4 degC}, expect: fail}
      - {given: {cycle_high: 174 degC}, expect: fail}
      - {given: {cycle_duration: 2.6 h}, expect: fail}
      - {given: {cycle_duration: 3.4 h}, expect: fail}

  - id: cycle-count
    title: Thirty cycles are run
    clause: "5.2.3.1"
    each: dossier
    when: method_a
    because: The dossier follows Method B.
    value: max(tests.material_properties.cycles, where=kinds == "cycling")
    at_least: 30
    remedy: >-
      Give a test with 30 cycles. One that misses either end, or has a gap in its log, does not
      count.
    examples:
      - given:
          tests.material_properties.exposure_kind: [none, cycling]
          tests.material_properties.cycles: [null, 30]
        expect: pass
      - given:
          tests.material_properties.exposure_kind: [none, cycling]
          tests.material_properties.cycles: [null, 29]
        expect: fail
      - given:
          tests.material_properties.exposure_kind: [heat, outdoor]
          tests.material_properties.exposure_duration: [1 h, 365 d]
        expect: not-applicable

  - id: moisture-conditions
    title: Moisture ageing is at 90 ± 5 °C and 95 ± 5 %
    clause: "5.2.3.1"
    when: method_a
    because: The dossier follows Method B.
    select: exposure_kind == "humidity"
    all_of:
      - {title: Temperature, value: exposure_temperature, between: [85 degC, 95 degC]}
      - {title: Humidity, value: exposure_humidity, between: [90 %, 100 %]}
    remedy: Age new specimens (exposure kind humidity) in the prescribed atmosphere.
    example_base: *method-a
    examples:
      - given: {exposure_kind: humidity, exposure_temperature: 85 degC, exposure_humidity: 90 %}
        expect: pass
      - given: {exposure_kind: humidity, exposure_temperature: 95 degC, exposure_humidity: 100 %}
        expect: pass
      - given: {exposure_kind: humidity, exposure_temperature: 84 degC, exposure_humidity: 95 %}
        expect: fail
      - given: {exposure_kind: humidity, exposure_temperature: 96 degC, exposure_humidity: 95 %}
        expect: fail
      - given: {exposure_kind: humidity, exposure_temperature: 90 degC, exposure_humidity: 89 %}
        expect: fail

  - id: moisture-duration
    title: Moisture ageing lasts 30 days
    clause: "5.2.3.1"
    each: dossier
    when: method_a
    because: The dossier follows Method B.
    value: max(durations, where=kinds == "humidity")
    at_least: 30 d
    remedy: Give a test with 30 days of exposure of kind humidity.
    examples:
      - given:
          tests.material_properties.exposure_kind: [none, humidity]
          tests.material_properties.exposure_duration: [null, 30 d]
        expect: pass
      - given:
          tests.material_properties.exposure_kind: [none, humidity]
          tests.material_properties.exposure_duration: [null, 29.9 d]
        expect: fail
      - given:
          tests.material_properties.exposure_kind: [heat, outdoor]
          tests.material_properties.exposure_duration: [1 h, 365 d]
        expect: not-applicable

  - id: ultraviolet-conditions
    title: The source of ultraviolet runs as Table 17 prescribes
    clause: "5.2.3.1"
    when: method_a
    because: The dossier follows Method B.
    select: ultraviolet
    all_of:
      - {title: Black panel, value: exposure_temperature, between: [85 degC, 95 degC]}
      - title: Irradiance at 340 nm
        when: exposure_kind == "xenon-arc"
        value: conditions.irradiance_340
        at_least: 0.55 W/m2
      - title: Concentration
        when: exposure_kind == "concentrated-sunlight"
        value: conditions.concentration
        at_least: 8
    remedy: >-
      Expose new specimens under a xenon arc, a carbon arc or concentrated sunlight, as in Table 17.
    example_base:
      tests.material_properties.exposure_kind: xenon-arc
      exposure_kind: xenon-arc
      exposure_temperature: 90 degC
      conditions.irradiance_340: 0.55 W/m2
    examples:
      - {expect: pass}
      - {given: {exposure_temperature: 85 degC}, expect: pass}
      - {given: {exposure_temperature: 95 degC}, expect: pass}
      - {given: {exposure_temperature: 84 degC}, expect: fail}
      - {given: {exposure_temperature: 96 degC}, expect: fail}
      - {given: {conditions.irradiance_340: 0.54 W/m2}, expect: fail}
      - {given: {exposure_kind: concentrated-sunlight, conditions.concentration: 8}, expect: pass}
      - {given: {exposure_kind: concentrated-sunlight, conditions.concentration: 7}, expect: fail}

  - id: ultraviolet-duration
    title: The exposure to ultraviolet lasts as long as its source demands
    clause: "5.2.3.1"
    each: dossier
    when: method_a
    because: The dossier follows Method B.
    requires: count(xenon or carbon or mirrors) > 0
    unless: No test has an exposure to ultraviolet.
    define:
      doses: tests.material_properties.conditions.dose_340
      xenon: kinds == "xenon-arc"
      carbon: kinds == "carbon-arc"
      mirrors: kinds == "concentrated-sunlight"
    any_of:
      - when: count(xenon) > 0
        all_of:
          - {title: Xenon arc, value: 'max(durations, where=xenon)', at_least: 1500 h}
          - title: Dose at 340 nm, in a test of that length
            when: count(xenon and durations >= 1500 h) > 0
            value: max(doses, where=xenon and durations >= 1500 h)
            at_least: 2970 kJ/m2
      - title: Carbon arc
        when: count(carbon) > 0
        value: max(durations, where=carbon)
        at_least: 1200 h
      - title: Concentrated sunlight
        when: count(mirrors) > 0
        value: max(durations, where=mirrors)
        at_least: 1100 h
    remedy: Go on to the time in Table 17.
    examples:
      - given:
          tests.material_properties.exposure_kind: xenon-arc
          tests.material_properties.exposure_duration: 1500 h
          tests.material_properties.conditions.dose_340: 2970 kJ/m2
        expect: pass
      - given:
          tests.material_properties.exposure_kind: xenon-arc
          tests.material_properties.exposure_duration: 1499 h
          tests.material_properties.conditions.dose_340: 2970 kJ/m2
        expect: fail
      - given:
          tests.material_properties.exposure_kind: carbon-arc
          tests.material_properties.exposure_duration: 1200 h
          tests.material_properties.conditions.dose_340: 2970 kJ/m2
        expect: pass
      - given:
          tests.material_properties.exposure_kind: carbon-arc
          tests.material_properties.exposure_duration: 1199 h
          tests.material_properties.conditions.dose_340: 2970 kJ/m2
        expect: fail
      - given:
          tests.material_properties.exposure_kind: concentrated-sunlight
          tests.material_properties.exposure_duration: 1100 h
          tests.material_properties.conditions.dose_340: 2970 kJ/m2
        expect: pass
      - given:
          tests.material_properties.exposure_kind: concentrated-sunlight
          tests.material_properties.exposure_duration: 1099 h
          tests.material_properties.conditions.dose_340: 2970 kJ/m2
        expect: fail
      - given:
          tests.material_properties.exposure_kind: xenon-arc
          tests.material_properties.exposure_duration: 1500 h
          tests.material_properties.conditions.dose_340: 2969 kJ/m2
        expect: fail
      - {given: {tests.material_properties.exposure_kind: heat}, expect: missing}
      - given:
          tests.material_properties.exposure_kind: [xenon-arc, xenon-arc]
          tests.material_properties.exposure_duration: [1500 h, 5 h]
          tests.material_properties.conditions.dose_340: [10 kJ/m2, 2970 kJ/m2]
        expect: fail

  - id: ultraviolet-apparatus
    title: The lamp, its filters and its humidifier are as in Table 17
    clause: "5.2.3.1"
    when: method_a
    because: The dossier follows Method B.
    attested: true
    remedy: Repeat the exposure in the prescribed apparatus.
    example_base: *method-a
    examples:
      - {attested: true, expect: pass}
      - {attested: false, expect: fail}
      - given:
          tests.material_properties.exposure_kind: [heat, outdoor]
          tests.material_properties.exposure_duration: [1 h, 365 d]
        expect: not-applicable

  - id: separate-specimens
    title: Each laboratory exposure has specimens of its own
    clause: "5.2.3.1"
    when: method_a
    because: The dossier follows Method B.
    attested: true
    remedy: Repeat the exposures on fresh specimens.
    example_base: *method-a
    examples:
      - {attested: true, expect: pass}
      - {attested: false, expect: fail}
      - given:
          tests.material_properties.exposure_kind: [heat, outdoor]
          tests.material_properties.exposure_duration: [1 h, 365 d]
        expect: not-applicable

  - id: outdoor-duration
    title: Outdoor stagnation lasts 12 months
    clause: "5.2.3.1"
    each: dossier
    when: not method_a
    because: The dossier follows Method A.
    value: max(durations, where=kinds == "outdoor")
    at_least: year
    show: d
    remedy: >-
      Give a test with 12 months of exposure of kind outdoor. Gaps in the log do not count. Or run
      the four exposures of Method A.
    examples:
      - given:
          tests.material_properties.exposure_kind: outdoor
          tests.material_properties.exposure_duration: 365 d
        expect: pass
      - given:
          tests.material_properties.exposure_kind: outdoor
          tests.material_properties.exposure_duration: 364 d
        expect: fail
      - {given: {tests.material_properties.exposure_kind: heat}, expect: not-applicable}
      - {given: {}, expect: missing}

  - id: weathering-practice
    title: Outdoor stagnation follows ASTM E 781
    clause: "5.2.3.1"
    when: not method_a
    because: The dossier follows Method A.
    attested: true
    remedy: Expose the specimens in a covered box; astm-e781-1981 judges that exposure.
    examples:
      - {given: {tests.material_properties.exposure_kind: outdoor}, attested: true, expect: pass}
      - {given: {tests.material_properties.exposure_kind: outdoor}, attested: false, expect: fail}
      - {given: {tests.material_properties.exposure_kind: heat}, expect: not-applicable}

  - id: optics-measured
    title: Absorptance, emittance and appearance are determined before and after each exposure
    clause: "5.2.3.1"
    each: specimen
    select: exposed
    all_of:
      - recorded(before.absorptance)
      - recorded(measured.absorptance)
      - recorded(before.emittance)
      - recorded(measured.emittance)
      - recorded(observed_before.appearance)
      - recorded(observed.appearance)
    remedy: >-
      Give absorptance, emittance and appearance under before and after; the first two may come from
      a test of solar-optics.
    example_base:
      exposure_kind: heat
      before.absorptance: 0.95
      measured.absorptance: 0.95
      before.emittance: 0.1
      measured.emittance: 0.1
      observed_before.appearance: even
      observed.appearance: faded
    examples:
      - {expect: pass}
      - {given: {before.absorptance: null}, expect: missing}
      - {given: {measured.emittance: null}, expect: missing}

  - id: test-methods
    title: Absorptance follows ASTM E 424 Method A, emittance E 434 and appearance B 537
    clause: "5.2.3.1"
    attested: true
    remedy: Repeat the measurement by the prescribed method.
    examples:
      - {attested: true, expect: pass}
      - {attested: false, expect: fail}
