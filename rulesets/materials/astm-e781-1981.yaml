format: 1
id: astm-e781-1981
title: "ASTM E 781-81: absorbers under stagnation outdoors"
kind: practice
basis: secondary
sources:
  - NBSIR 84-2845, section 5.2.3.2
notes:
  - Clause numbers are the sections of NBSIR 84-2845, not those of the standard.
not_covered:
  - The mounting angle for each latitude, which the source does not give; it is attested
  - The different boxes for selective and non-selective absorbers
  - Whether specimens go back on the rack after each reading (option A) or are withdrawn for good
    (option B); either will do
  - That the box has a single cover, whose transmittance is measured as a spectrum
  - The control of condensation, and the plates on which specimens are mounted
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
      cover_transmittance:
        title: Solar transmittance of the box's cover
        unit: "1"
        at_most: 1
        possible: {from: 0.3, to: 1, reason: no real cover}
      daily_temperatures: {title: Where the daily temperatures are recorded}
  solar-optics:
    solar: {shortest: 350 nm, longest: 2500 nm, largest_step: 100 nm}
define:
  kinds: tests.material_properties.exposure_kind
  outdoors: exposure_kind == "outdoor"

rules:
  - id: practice-applies
    title: The absorber stagnates at no more than 200 °C, under a cover
    clause: "5.2.3.2"
    all_of:
      - {title: Stagnation, value: device.stagnation_temperature, at_most: 200 degC}
      - {title: It has a cover, value: device.covered}
    remedy: This practice does not cover the absorber; choose another.
    examples:
      - {given: {device.stagnation_temperature: 200 degC, device.covered: true}, expect: pass}
      - {given: {device.stagnation_temperature: 201 degC, device.covered: true}, expect: fail}
      - {given: {device.stagnation_temperature: 150 degC, device.covered: false}, expect: fail}

  - id: outdoor-dose
    title: The specimens receive 6.2 GJ/m² of sunlight
    clause: "5.2.3.2"
    each: dossier
    value: max(tests.material_properties.dose, where=kinds == "outdoor")
    at_least: 6.2 GJ/m2
    remedy: Go on with the exposure (kind outdoor). Sunlight during a gap in the log does not count.
    examples:
      - given:
          tests.material_properties.exposure_kind: [none, outdoor]
          tests.material_properties.dose: [null, 6.2 GJ/m2]
        expect: pass
      - given:
          tests.material_properties.exposure_kind: [none, outdoor]
          tests.material_properties.dose: [null, 6.19 GJ/m2]
        expect: fail
      - {given: {tests.material_properties.exposure_kind: none}, expect: missing}

  - id: optics-measured
    title: Absorptance, emittance and appearance are determined before exposure and at each interval
    clause: "5.2.3.2"
    each: specimen
    select: outdoors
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
      exposure_kind: outdoor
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

  - id: interim-readings
    title: The specimens are also measured part of the way through
    clause: "5.2.3.2"
    level: should
    each: dossier
    value: count(kinds == "outdoor")
    at_least: 2
    measure: withdrawals
    basis: interpretation
    note: The source speaks of intervals, but gives no number.
    remedy: Give each withdrawal as a test of its own, with exposure.end.
    examples:
      - {given: {tests.material_properties.exposure_kind: [outdoor, outdoor]}, expect: pass}
      - {given: {tests.material_properties.exposure_kind: [none, outdoor]}, expect: fail}

  - id: temperature-recorded
    title: The temperature is recorded daily
    clause: "5.2.3.2"
    select: outdoors
    any_of:
      - all(recorded(month_temperature))
      - recorded(conditions.daily_temperatures)
    note: A log is accepted if every month has temperatures; its gaps are listed in the report.
    remedy: >-
      Add the channel temperature to the log, or say where the record is under
      conditions.daily_temperatures.
    examples:
      - {given: {exposure_kind: outdoor, month_temperature: [90 degC, 95 degC]}, expect: pass}
      - {given: {exposure_kind: outdoor, month_temperature: [90 degC, null]}, expect: missing}
      - {given: {exposure_kind: outdoor, conditions.daily_temperatures: rig log}, expect: pass}

  - id: cover-transmittance-recorded
    title: The transmittance of the box's cover is measured at each interval
    clause: "5.2.3.2"
    select: outdoors
    value: recorded(conditions.cover_transmittance)
    remedy: Give conditions.cover_transmittance.
    examples:
      - {given: {exposure_kind: outdoor, conditions.cover_transmittance: 0.9}, expect: pass}
      - {given: {exposure_kind: outdoor}, expect: missing}

  - id: exposure-box
    title: The box, its cover, seals and insulation are as prescribed, and it was exposed beforehand
    clause: "5.2.3.2"
    attested: true
    remedy: Rebuild the box, and let it outgas in the sun before mounting specimens.
    examples:
      - {attested: true, expect: pass}
      - {attested: false, expect: fail}

  - id: mounting-angle
    title: The box is tilted as prescribed for the site's latitude
    clause: "5.2.3.2"
    attested: true
    remedy: Set the tilt from the table in the standard.
    examples:
      - {attested: true, expect: pass}
      - {attested: false, expect: fail}

  - id: pyranometer-used
    title: A pyranometer measures the irradiation
    clause: "5.2.3.2"
    attested: true
    remedy: Mount a pyranometer in the plane of the box.
    examples:
      - {attested: true, expect: pass}
      - {attested: false, expect: fail}

  - id: fixture-maintained
    title: The box is maintained, and its cover cleaned after any outgassing
    clause: "5.2.3.2"
    attested: true
    remedy: Inspect the box at each interval.
    examples:
      - {attested: true, expect: pass}
      - {attested: false, expect: fail}
