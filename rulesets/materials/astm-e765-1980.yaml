format: 1
id: astm-e765-1980
title: "ASTM E 765-80: evaluating cover materials for flat-plate collectors"
kind: practice
basis: secondary
sources:
  - NBSIR 84-2845, section 5.1.3.1
notes:
  - Clause numbers are the sections of NBSIR 84-2845, not those of the standard.
not_covered:
  - The geometry of specimens, and the flow chart of Table 16, which the scan lacks
  - The dose and the water spray of optional weathering under concentrated sunlight
  - The cycle of light and water spray under xenon
devices: [cover]
methods:
  material-properties:
    properties:
      transmittance:
        title: Solar transmittance
        unit: "1"
        at_most: 1
        alike: tests
        possible: {from: 0.15, to: 1, changes: [-85 %, 15 %], reason: no real cover}
      soiled_transmittance:
        title: Solar transmittance before cleaning
        unit: "1"
        at_most: 1
        alike: replicates
        possible: {from: 0.1, to: 1, reason: no real cover}
      dirt_retention:
        unit: "1"
        signed: true
        difference_of: [transmittance, soiled_transmittance]
        possible: {from: -0.02, to: 0.6, reason: cleaning takes dirt off}
      length:
        unit: mm
        alike: replicates
        possible: {from: 5 mm, to: 4000 mm, changes: [-50 %, 30 %], reason: no real specimen}
      warpage:
        unit: mm
        signed: true
        alike: replicates
        negligible: 2 mm
        possible: {from: -200 mm, to: 200 mm, reason: no real specimen}
      tensile_strength:
        unit: MPa
        destructive: true
        alike: tests
        possible: {from: 2 MPa, to: 600 MPa, changes: [-100 %, 100 %]}
      elongation_at_yield:
        unit: "%"
        alike: tests
        possible: {from: 0.2 %, to: 100 %, changes: [-100 %, 300 %]}
      elongation_at_break:
        unit: "%"
        destructive: true
        alike: replicates
        possible: {from: 0.02 %, to: 1500 %, changes: [-100 %, 300 %]}
      elastic_modulus:
        unit: GPa
        alike: tests
        possible: {from: 0.005 GPa, to: 120 GPa, changes: [-85 %, 400 %]}
      impact_resistance:
        title: Largest ice ball withstood
        unit: mm
        alike: replicates
        possible: {from: 0 mm, to: 150 mm, changes: [-100 %, 100 %], reason: no real ice ball}
      appearance: {}
    conditions:
      test_temperature:
        unit: degC
        possible: {from: -60 degC, to: 200 degC, reason: no real laboratory}
      test_humidity:
        unit: "%"
        at_most: 100 %
        possible: {from: 0 %, to: 100 %, reason: air holds no more}
      yielding: {words: [yields, does not yield]}
      impact_after_ageing: {words: [tested, sample too small]}
    exposure:
      bands:
        heat: {temperature: 2 K}
    conditioning: {temperature: 2 K, relative_humidity: 5 %}
  solar-optics:
    solar: {shortest: 350 nm, longest: 2500 nm, largest_step: 100 nm}
define:
  kinds: tests.material_properties.exposure_kind
  durations: tests.material_properties.exposure_duration
  exposed: exposure_kind != "none"

rules:
  - id: conditioning
    title: Specimens rest for 40 h at 23 °C and 50 % before they are tested
    clause: "5.1.3.1"
    each: test
    all_of:
      - {title: Time, value: conditioning_duration, at_least: 40 h}
      - {title: Temperature, value: conditioning_temperature, between: [21 degC, 25 degC]}
      - {title: Humidity, value: conditioning_humidity, between: [45 %, 55 %]}
    remedy: >-
      Condition the specimens again, repeat the measurements, and give the atmosphere under
      `conditioning`.
    example_base:
      conditioning_duration: 40 h
      conditioning_temperature: 23 degC
      conditioning_humidity: 50 %
    examples:
      - {expect: pass}
      - {given: {conditioning_duration: 39.9 h}, expect: fail}
      - {given: {conditioning_temperature: 25 degC}, expect: pass}
      - {given: {conditioning_temperature: 21 degC}, expect: pass}
      - {given: {conditioning_temperature: 25.1 degC}, expect: fail}
      - {given: {conditioning_temperature: 20.9 degC}, expect: fail}
      - {given: {conditioning_humidity: 45 %}, expect: pass}
      - {given: {conditioning_humidity: 55 %}, expect: pass}
      - {given: {conditioning_humidity: 44 %}, expect: fail}
      - {given: {conditioning_humidity: 56 %}, expect: fail}

  - id: test-atmosphere
    title: Properties are measured at 23 °C and 50 %
    clause: "5.1.3.1"
    each: test
    all_of:
      - {title: Temperature, value: conditions.test_temperature, between: [21 degC, 25 degC]}
      - {title: Humidity, value: conditions.test_humidity, between: [45 %, 55 %]}
    remedy: Repeat the measurements in the standard atmosphere.
    examples:
      - given: {conditions.test_temperature: 21 degC, conditions.test_humidity: 55 %}
        expect: pass
      - given: {conditions.test_temperature: 25 degC, conditions.test_humidity: 45 %}
        expect: pass
      - given: {conditions.test_temperature: 20.9 degC, conditions.test_humidity: 50 %}
        expect: fail
      - given: {conditions.test_temperature: 25.1 degC, conditions.test_humidity: 50 %}
        expect: fail
      - given: {conditions.test_temperature: 23 degC, conditions.test_humidity: 44 %}
        expect: fail
      - given: {conditions.test_temperature: 23 degC, conditions.test_humidity: 56 %}
        expect: fail

  - id: heat-temperature
    title: Heat ageing is at 75 °C for an outer cover, 125 °C for an inner one
    clause: "5.1.3.1"
    select: exposure_kind == "heat"
    define: {oven: {by: device.position, table: {outer: 75 degC, inner: 125 degC}}}
    value: exposure_temperature
    between: [oven - 2 K, oven + 2 K]
    remedy: >-
      Age new specimens in an oven (exposure kind heat) at the temperature for the cover's position.
    examples:
      - given: {device.position: outer, exposure_kind: heat, exposure_temperature: 73 degC}
        expect: pass
      - given: {device.position: outer, exposure_kind: heat, exposure_temperature: 77 degC}
        expect: pass
      - given: {device.position: outer, exposure_kind: heat, exposure_temperature: 72.9 degC}
        expect: fail
      - given: {device.position: outer, exposure_kind: heat, exposure_temperature: 77.1 degC}
        expect: fail
      - given: {device.position: inner, exposure_kind: heat, exposure_temperature: 123 degC}
        expect: pass
      - given: {device.position: inner, exposure_kind: heat, exposure_temperature: 127 degC}
        expect: pass
      - given: {device.position: inner, exposure_kind: heat, exposure_temperature: 75 degC}
        expect: fail
      - given: {device.position: inner, exposure_kind: heat, exposure_temperature: 127.1 degC}
        expect: fail

  - id: heat-duration
    title: Heat ageing lasts 240 h
    clause: "5.1.3.1"
    each: dossier
    value: max(durations, where=kinds == "heat")
    at_least: 240 h
    remedy: >-
      Give a test with 240 h of exposure of kind heat. Time outside the band or in a gap of the log
      does not count.
    examples:
      - given:
          tests.material_properties.exposure_kind: [none, heat]
          tests.material_properties.exposure_duration: [null, 240 h]
        expect: pass
      - given:
          tests.material_properties.exposure_kind: [none, heat]
          tests.material_properties.exposure_duration: [null, 239 h]
        expect: fail
      - {given: {tests.material_properties.exposure_kind: none}, expect: missing}

  - id: outdoor-duration
    title: Natural weathering lasts 12 months
    clause: "5.1.3.1"
    each: dossier
    value: max(durations, where=kinds == "outdoor")
    at_least: 365 d
    remedy: >-
      Give a test with 12 months of exposure of kind outdoor. Gaps in the log do not count.
      Accelerated weathering is no substitute.
    examples:
      - given:
          tests.material_properties.exposure_kind: [none, outdoor]
          tests.material_properties.exposure_duration: [null, 365 d]
        expect: pass
      - given:
          tests.material_properties.exposure_kind: [none, outdoor]
          tests.material_properties.exposure_duration: [null, 364 d]
        expect: fail
      - {given: {tests.material_properties.exposure_kind: none}, expect: missing}

  - id: weathering-practice
    title: Natural weathering follows ASTM E 782
    clause: "5.1.3.1"
    attested: true
    remedy: Expose the specimens on weathering boxes; astm-e782-1981 judges that exposure.
    examples:
      - {attested: true, expect: pass}
      - {attested: false, expect: fail}

  - id: xenon-duration
    title: Optional weathering under xenon lasts from 700 to 3800 h
    clause: "5.1.3.1"
    level: should
    when: default(exposure_kind, "none") == "xenon-arc"
    because: Accelerated weathering is optional.
    value: exposure_duration
    between: [700 h, 3800 h]
    remedy: Withdraw specimens at the three increments of the standard.
    examples:
      - {given: {exposure_kind: xenon-arc, exposure_duration: 700 h}, expect: pass}
      - {given: {exposure_kind: xenon-arc, exposure_duration: 3800 h}, expect: pass}
      - {given: {exposure_kind: xenon-arc, exposure_duration: 699 h}, expect: fail}
      - {given: {exposure_kind: xenon-arc, exposure_duration: 3801 h}, expect: fail}
      - {given: {exposure_kind: heat}, expect: not-applicable}

  - id: xenon-increments
    title: Optional weathering under xenon has three increments
    clause: "5.1.3.1"
    level: should
    each: dossier
    when: count(xenon) > 0
    because: Accelerated weathering is optional.
    define:
      xenon: default(kinds, "none") == "xenon-arc"
      shortest: min(durations, where=xenon)
      longest: max(durations, where=xenon)
    value: count(xenon and durations > shortest and durations < longest) > 0
    note: The source gives the shortest and the longest, but not the one between.
    remedy: Withdraw specimens after three different times, each as a test of its own.
    example_base:
      tests.material_properties.exposure_kind: xenon-arc
    examples:
      - given: {tests.material_properties.exposure_duration: [700 h, 1900 h, 3800 h]}
        expect: pass
      - {given: {tests.material_properties.exposure_duration: [700 h, 700 h, 3800 h]}, expect: fail}
      - {given: {tests.material_properties.exposure_kind: heat}, expect: not-applicable}

  - id: transmittance-measured
    title: Transmittance is read four times on each of three specimens, before and after ageing
    clause: "5.1.3.1"
    each: specimen
    select: exposed
    all_of:
      - {title: Specimens before, value: replicates_before.transmittance, at_least: 3}
      - {title: Specimens after, value: replicates.transmittance, at_least: 3}
      - {title: Readings before, value: readings_before.transmittance, at_least: 4}
      - {title: Readings after, value: readings.transmittance, at_least: 4}
    basis: interpretation
    note: >-
      The source asks for four measurements and three specimens; they are taken to be four on each.
    remedy: >-
      Give transmittance as three lists of four readings, or from a test of solar-optics, under
      before and after.
    example_base:
      readings.transmittance: 4
      readings_before.transmittance: 4
      exposure_kind: heat
      replicates_before.transmittance: 3
      replicates.transmittance: 3
    examples:
      - {expect: pass}
      - {given: {replicates.transmittance: 2}, expect: fail}
      - {given: {replicates_before.transmittance: 2}, expect: fail}
      - {given: {readings.transmittance: 3}, expect: fail}
      - {given: {readings_before.transmittance: 3}, expect: fail}

  - id: dirt-retention
    title: Three weathered specimens are measured before and after cleaning
    clause: "5.1.3.1"
    each: specimen
    select: exposure_kind == "outdoor"
    all_of:
      - {title: Specimens, value: replicates.soiled_transmittance, at_least: 3}
      - recorded(measured.dirt_retention)
    remedy: After weathering, give soiled_transmittance as found and transmittance after cleaning.
    example_base:
      exposure_kind: outdoor
      measured.dirt_retention: 0.02
    examples:
      - {given: {replicates.soiled_transmittance: 3}, expect: pass}
      - {given: {replicates.soiled_transmittance: 2}, expect: fail}
      - {expect: missing}

  - id: dimensions-measured
    title: Three specimens are measured for length before and after ageing
    clause: "5.1.3.1"
    each: specimen
    select: exposed
    all_of:
      - {title: Specimens before, value: replicates_before.length, at_least: 3}
      - {title: Specimens after, value: replicates.length, at_least: 3}
    remedy: Give the length of three specimens under before and after.
    example_base:
      exposure_kind: heat
      replicates_before.length: 3
      replicates.length: 3
    examples:
      - {expect: pass}
      - {given: {replicates.length: 2}, expect: fail}
      - {given: {replicates_before.length: 2}, expect: fail}

  - id: warpage-measured
    title: Warpage is measured before and after ageing
    clause: "5.1.3.1"
    each: specimen
    when: device.rigidity != "flexible"
    because: A film has no warpage.
    select: exposed
    all_of:
      - recorded(before.warpage)
      - recorded(measured.warpage)
    remedy: Give warpage under before and after.
    example_base:
      device.rigidity: rigid
      exposure_kind: heat
      before.warpage: 1 mm
      measured.warpage: 1 mm
    examples:
      - {expect: pass}
      - {given: {before.warpage: null}, expect: missing}
      - {given: {measured.warpage: null}, expect: missing}
      - {given: {device.rigidity: flexible}, expect: not-applicable}

  - id: tensile-measured
    title: Tensile properties are measured before and after ageing
    clause: "5.1.3.1"
    each: specimen
    select: exposed
    all_of:
      - recorded(before.tensile_strength)
      - recorded(measured.tensile_strength)
      - recorded(before.elongation_at_break)
      - recorded(measured.elongation_at_break)
      - recorded(before.elastic_modulus)
      - recorded(measured.elastic_modulus)
    remedy: >-
      Give tensile_strength, elongation_at_break and elastic_modulus under before and after, and
      elongation_at_yield if the material yields.
    example_base:
      exposure_kind: heat
      before.tensile_strength: 60 MPa
      measured.tensile_strength: 60 MPa
      before.elongation_at_break: 90 %
      measured.elongation_at_break: 90 %
      before.elastic_modulus: 2 GPa
      measured.elastic_modulus: 2 GPa
    examples:
      - {expect: pass}
      - {given: {before.tensile_strength: null}, expect: missing}
      - {given: {measured.elastic_modulus: null}, expect: missing}

  - id: yield-measured
    title: Elongation at yield is measured before and after ageing
    clause: "5.1.3.1"
    level: should
    each: specimen
    select: exposed
    when: default(conditions.yielding, "yields") == "yields"
    because: The material breaks without yielding.
    all_of: [recorded(before.elongation_at_yield), recorded(measured.elongation_at_yield)]
    note: >-
      The source lists it among the tensile properties. It is advice, since glass and brittle or
      aged plastics have no yield point.
    remedy: >-
      Give elongation_at_yield under before and after, or write 'does not yield' under
      conditions.yielding.
    example_base:
      exposure_kind: heat
      before.elongation_at_yield: 6 %
    examples:
      - {given: {measured.elongation_at_yield: 5 %}, expect: pass}
      - {expect: missing}
      - {given: {conditions.yielding: does not yield}, expect: not-applicable}

  - id: impact-measured
    title: Three specimens are struck with ice before ageing and, size permitting, after it
    clause: "5.1.3.1"
    each: specimen
    select: exposed
    all_of:
      - {title: Specimens before, value: replicates_before.impact_resistance, at_least: 3}
      - title: Specimens after
        when: default(conditions.impact_after_ageing, "tested") == "tested"
        value: replicates.impact_resistance
        at_least: 3
    remedy: >-
      Give impact_resistance (ASTM E 822) of three specimens under before and after, or state that
      the aged sample is too small under conditions.impact_after_ageing.
    example_base:
      exposure_kind: heat
      replicates_before.impact_resistance: 3
      replicates.impact_resistance: 3
    examples:
      - {expect: pass}
      - {given: {replicates.impact_resistance: 2}, expect: fail}
      - {given: {replicates_before.impact_resistance: 2}, expect: fail}
      - {given: {replicates.impact_resistance: null}, expect: missing}
      - given:
          replicates.impact_resistance: null
          conditions.impact_after_ageing: sample too small
        expect: pass

  - id: test-sequence
    title: Optical tests use undamaged specimens, and tensile ones are cut from the aged piece
    clause: "5.1.3.1"
    attested: true
    remedy: >-
      Repeat the optical tests before any that damage the specimen, and cut tensile specimens after
      ageing.
    examples:
      - {attested: true, expect: pass}
      - {attested: false, expect: fail}

  - id: test-methods
    title: Each property is measured by the ASTM method that the practice names
    clause: "5.1.3.1"
    attested: true
    remedy: Repeat the measurement by the prescribed method.
    examples:
      - {attested: true, expect: pass}
      - {attested: false, expect: fail}

  - id: material-described
    title: The report identifies the material
    clause: "5.1.3.1"
    value: recorded(device.material)
    remedy: Say what the material is under device.material.
    examples:
      - {given: {device.material: sample}, expect: pass}
      - {given: {}, expect: missing}
