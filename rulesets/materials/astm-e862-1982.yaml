format: 1
id: astm-e862-1982
title: "ASTM E 862-82: screening polymeric containment materials"
kind: practice
basis: secondary
sources:
  - NBSIR 84-2845, section 5.6.3.3
notes:
  - Clause numbers are the sections of NBSIR 84-2845, not those of the standard.
  - The source gives no tolerances. An exposure counts within 2 K of the prescribed temperature,
    with the time as a minimum; that is Sunproof's interpretation.
not_covered:
  - The number, shape and edges of specimens, and their conditioning, which the source does not
    give; they are attested
devices: [containment-polymer]
methods:
  material-properties:
    properties:
      length:
        unit: mm
        alike: replicates
        possible: {from: 5 mm, to: 4000 mm, changes: [-50 %, 30 %], reason: no real specimen}
      mass:
        unit: g
        alike: replicates
        possible: {from: 0.01 g, to: 20000 g, changes: [-60 %, 200 %], reason: no real specimen}
      tensile_strength:
        unit: MPa
        destructive: true
        alike: tests
        possible: {from: 2 MPa, to: 600 MPa, changes: [-100 %, 100 %]}
      elongation_at_break:
        unit: "%"
        destructive: true
        alike: replicates
        possible: {from: 0.02 %, to: 1500 %, changes: [-100 %, 300 %]}
      flexural_strength:
        unit: MPa
        destructive: true
        alike: tests
        possible: {from: 1 MPa, to: 1000 MPa, changes: [-100 %, 100 %]}
      flexural_modulus:
        unit: GPa
        alike: tests
        possible: {from: 0.005 GPa, to: 100 GPa, changes: [-95 %, 400 %]}
      hardness:
        unit: "1"
        scales: [Shore A, Shore D, Rockwell R, points]
        alike: replicates
        possible: {from: 8, to: 150, changes: [-85 %, 300 %]}
      appearance: {}
    conditions:
      fluid_strength: {words: [concentrated, diluted]}
    series: fluid_strength
    exposure:
      bands:
        heat: {temperature: 2 K}
        liquid: {temperature: 2 K}
define:
  kinds: tests.material_properties.exposure_kind
  durations: tests.material_properties.exposure_duration
  exposed: exposure_kind != "none"
  temperatures: tests.material_properties.exposure_temperature
  strengths: tests.material_properties.conditions.fluid_strength
  in_service: kinds == "heat" and abs(temperatures - device.service_temperature) <= 2 K
  stagnant: kinds == "heat" and abs(temperatures - device.stagnation_temperature) <= 2 K
  in_fluid: kinds == "liquid" and tests.material_properties.exposure_in_service_fluid

rules:
  - id: service-ageing
    title: Specimens spend 1000 h at the service temperature
    clause: "5.6.3.3"
    each: dossier
    value: max(durations, where=in_service)
    at_least: 1000 h
    remedy: Give a test with 1000 h of exposure of kind heat at device.service_temperature.
    example_base:
      device.service_temperature: 80 degC
      tests.material_properties.exposure_kind: heat
      tests.material_properties.exposure_temperature: 82 degC
      tests.material_properties.exposure_duration: 1000 h
    examples:
      - {expect: pass}
      - {given: {tests.material_properties.exposure_duration: 999 h}, expect: fail}
      - {given: {tests.material_properties.exposure_temperature: 77 degC}, expect: missing}

  - id: stagnation-ageing
    title: Specimens spend 300 h at the stagnation temperature
    clause: "5.6.3.3"
    each: dossier
    when: default(device.reaches_stagnation, true)
    because: The heat of stagnation does not reach this part.
    value: max(durations, where=stagnant)
    at_least: 300 h
    remedy: Give a test with 300 h of exposure of kind heat at device.stagnation_temperature.
    example_base:
      device.stagnation_temperature: 140 degC
      tests.material_properties.exposure_kind: heat
      tests.material_properties.exposure_temperature: 142 degC
      tests.material_properties.exposure_duration: 300 h
    examples:
      - {expect: pass}
      - {given: {tests.material_properties.exposure_duration: 299 h}, expect: fail}
      - {given: {tests.material_properties.exposure_temperature: 137 degC}, expect: missing}
      - {given: {device.reaches_stagnation: false}, expect: not-applicable}

  - id: fluid-concentrated
    title: Specimens spend 7 days in the concentrated fluid
    clause: "5.6.3.3"
    each: dossier
    value: max(durations, where=in_fluid and strengths == "concentrated")
    at_least: 7 d
    remedy: >-
      Give a test with 7 days of exposure of kind liquid in device.fluid, with
      conditions.fluid_strength concentrated.
    example_base:
      tests.material_properties.exposure_kind: liquid
      tests.material_properties.exposure_in_service_fluid: true
      tests.material_properties.conditions.fluid_strength: concentrated
      tests.material_properties.exposure_duration: 7 d
    examples:
      - {expect: pass}
      - {given: {tests.material_properties.exposure_duration: 6.9 d}, expect: fail}
      - {given: {tests.material_properties.exposure_in_service_fluid: false}, expect: missing}

  - id: fluid-diluted
    title: Specimens spend 7 days in the diluted fluid
    clause: "5.6.3.3"
    each: dossier
    when: default(device.fluid_diluted, true)
    because: The fluid is used neat.
    value: max(durations, where=in_fluid and strengths == "diluted")
    at_least: 7 d
    remedy: >-
      Give a test with 7 days of exposure of kind liquid in device.fluid, with
      conditions.fluid_strength diluted.
    example_base:
      tests.material_properties.exposure_kind: liquid
      tests.material_properties.exposure_in_service_fluid: true
      tests.material_properties.conditions.fluid_strength: diluted
      tests.material_properties.exposure_duration: 7 d
    examples:
      - {expect: pass}
      - {given: {tests.material_properties.exposure_duration: 6.9 d}, expect: fail}
      - {given: {tests.material_properties.exposure_in_service_fluid: false}, expect: missing}
      - {given: {device.fluid_diluted: false}, expect: not-applicable}

  - id: physical-measured
    title: Dimensions, mass and appearance are determined before and after each exposure
    clause: "5.6.3.3"
    each: specimen
    select: exposed
    all_of:
      - recorded(before.length)
      - recorded(measured.length)
      - recorded(before.mass)
      - recorded(measured.mass)
      - recorded(observed_before.appearance)
      - recorded(observed.appearance)
    remedy: Give length, mass and appearance under before and after.
    example_base:
      exposure_kind: heat
      before.length: 100 mm
      measured.length: 100 mm
      before.mass: 20 g
      measured.mass: 20 g
      observed_before.appearance: even
      observed.appearance: faded
    examples:
      - {expect: pass}
      - {given: {before.length: null}, expect: missing}
      - {given: {measured.mass: null}, expect: missing}

  - id: mechanical-measured
    title: Tensile and flexural properties and hardness are measured before and after each exposure
    clause: "5.6.3.3"
    each: specimen
    select: exposed
    all_of:
      - recorded(before.tensile_strength)
      - recorded(measured.tensile_strength)
      - recorded(before.elongation_at_break)
      - recorded(measured.elongation_at_break)
      - recorded(before.flexural_strength)
      - recorded(measured.flexural_strength)
      - recorded(before.hardness)
      - recorded(measured.hardness)
      - recorded(change.hardness)
    remedy: >-
      Give tensile_strength, elongation_at_break, flexural_strength and hardness under before and
      after, the hardness on one scale.
    example_base:
      exposure_kind: heat
      before.tensile_strength: 60 MPa
      measured.tensile_strength: 60 MPa
      before.elongation_at_break: 90 %
      measured.elongation_at_break: 90 %
      before.flexural_strength: 50 MPa
      measured.flexural_strength: 50 MPa
      before.hardness: 70
      measured.hardness: 70
      change.hardness: 0
    examples:
      - {expect: pass}
      - {given: {before.tensile_strength: null}, expect: missing}
      - {given: {measured.hardness: null}, expect: missing}
      - {given: {change.hardness: null}, expect: missing}

  - id: rate-of-change
    title: The change is followed over time
    clause: "5.6.3.3"
    level: should
    each: dossier
    value: count(in_service)
    at_least: 2
    measure: withdrawals
    basis: interpretation
    note: >-
      The source says that a rate of change may tell more than one value, but gives no number of
      readings.
    remedy: >-
      Withdraw specimens along the way, each withdrawal as a test of its own; the report then gives
      the trend.
    examples:
      - given:
          device.service_temperature: 80 degC
          tests.material_properties.exposure_kind: heat
          tests.material_properties.exposure_temperature: [80 degC, 80 degC]
        expect: pass
      - given:
          device.service_temperature: 80 degC
          tests.material_properties.exposure_kind: heat
          tests.material_properties.exposure_temperature: [80 degC, 140 degC]
        expect: fail

  - id: specimens-prepared
    title: The number, shape and conditioning of specimens are as prescribed
    clause: "5.6.3.3"
    attested: true
    remedy: Prepare new specimens as the standard describes.
    examples:
      - {attested: true, expect: pass}
      - {attested: false, expect: fail}

  - id: test-methods
    title: Chemical compatibility is tested by ASTM D 543
    clause: "5.6.3.3"
    attested: true
    remedy: Repeat the immersion by that method.
    examples:
      - {attested: true, expect: pass}
      - {attested: false, expect: fail}
