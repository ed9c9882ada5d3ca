format: 1
id: astm-e712-1980
title: "ASTM E 712-80: laboratory screening of metals with heat-transfer liquids"
kind: practice
basis: secondary
sources:
  - NBSIR 84-2845, sections 5.6.2 and 5.6.3.1
notes:
  - Clause numbers are the sections of NBSIR 84-2845, not those of the standard.
  - A screening ranks pairs of metal and fluid. It needs confirming by a test of components in
    real or simulated service, such as ASTM E 745.
not_covered:
  - The apparatus of practices A to F
  - Sampling, reagents, and the details of surface finish and cleaning
  - The rate and the cycle of the flow in practice F, which are free; they need only be recorded
devices: [containment-metal]
methods:
  corrosion-rate:
    attacks: [perforat, pinhole, pits, pitted, pitting]
    densities: {al: 2.7 g/cm3, aluminium: 2.7 g/cm3, aluminum: 2.7 g/cm3, brass: 8.5 g/cm3,
      bronze: 8.8 g/cm3, copper: 8.9 g/cm3, cu: 8.9 g/cm3, iron: 7.9 g/cm3, steel: 7.9 g/cm3}

rules:
  - id: corrosion-practice
    title: The test follows one of the practices A to F
    clause: "5.6.3.1"
    value: recorded(test.practice)
    remedy: Name it under `practice`. A is immersion, B a heat-rejecting surface, C high pressure,
      D drip and dry, E crevice, F a tube loop.
    examples:
      - {given: {test.practice: F}, expect: pass}
      - {given: {}, expect: missing}

  - id: pair-identified
    title: The metal and the fluid are identified
    clause: "5.6.3.1"
    all_of: [recorded(device.material), recorded(device.fluid)]
    remedy: Give the alloy as `device.material`, and the fluid with its additives as `device.fluid`.
    examples:
      - {given: {device.material: copper, device.fluid: water}, expect: pass}
      - {given: {device.material: copper}, expect: missing}

  - id: pairing-considered
    title: The pair was chosen with its likely corrosion and its hazards in mind
    clause: "5.6.3.1"
    attested: true
    remedy: Review the pair of metal and fluid, and attest that you did.
    examples:
      - {attested: true, expect: pass}
      - {attested: false, expect: fail}

  - id: test-duration
    title: The test lasts 30 days
    clause: "5.6.3.1"
    level: should
    value: least(default(max(exposed), exposure_duration), exposure_duration)
    at_least: 30 d
    remedy: Run for 30 days, or longer if an inhibitor has not been used up by then.
    examples:
      - {given: {exposure_duration: 30 d}, expect: pass}
      - {given: {exposure_duration: 719 h}, expect: fail}

  - id: specimen-duration
    title: The specimens themselves stay in long enough for corrosion to show
    clause: "5.6.3.1"
    value: least(max(exposed), exposure_duration)
    at_least: 7 d
    show: d
    otherwise: missing
    basis: interpretation
    note: >-
      The source demands a test that is long enough, and only recommends a time. This floor is about
      a quarter of it.
    remedy: Leave at least one specimen in the fluid to the end of the test.
    example_base:
      exposure_duration: 184 d
    examples:
      - {given: {exposed: [1 d, 7 d]}, expect: pass}
      - {given: {exposed: [1 d, 6 d]}, expect: missing}
      - {given: {exposed: 184 d, exposure_duration: 6 d}, expect: missing}

  - id: exposure-to-fluid
    title: The metal is exposed to the fluid that it is paired with
    clause: "5.6.3.1"
    all_of:
      - title: Kind of exposure
        value: default(exposure_kind, "liquid")
        one_of: [liquid, vapour, heat, cycling, outdoor, other]
      - title: exposure.fluid is device.fluid
        value: default(exposure_in_service_fluid, true)
    when: known(exposure_kind) or known(exposure_in_service_fluid)
    because: The exposure names neither its kind nor a fluid of its own.
    otherwise: missing
    remedy: >-
      Test in the fluid of service. If that was done, name it under exposure.fluid in the same words
      as under device.fluid.
    examples:
      - {given: {exposure_kind: liquid, exposure_in_service_fluid: true}, expect: pass}
      - {given: {exposure_kind: liquid, exposure_in_service_fluid: false}, expect: missing}
      - {given: {exposure_kind: ozone}, expect: missing}

  - id: conditions-recorded
    title: The test's conditions are recorded
    clause: "5.6.3.1"
    all_of:
      - recorded(test.procedure.preparation)
      - recorded(exposure_duration)
      - recorded(exposure_temperature) or recorded(test.procedure.schedule)
      - recorded(test.procedure.atmosphere)
      - recorded(test.procedure.agitation)
      - recorded(test.procedure.temperature_control)
      - recorded(test.fluid.boiled)
    remedy: Complete `procedure`, `exposure` and `fluid.boiled`.
    examples:
      - given:
          {test.procedure.preparation: ground, exposure_duration: 30 d,
           exposure_temperature: 88 degC, test.procedure.atmosphere: open,
           test.procedure.agitation: none, test.procedure.temperature_control: thermocouple,
           test.fluid.boiled: false}
        expect: pass
      - given:
          {test.procedure.preparation: ground, exposure_duration: 30 d,
           exposure_temperature: 88 degC, test.procedure.atmosphere: open,
           test.procedure.agitation: none, test.procedure.temperature_control: thermocouple}
        expect: missing

  - id: open-to-atmosphere
    title: Practices A and D are open to the atmosphere
    clause: "5.6.3.1"
    when: test.practice in ["A", "D"]
    because: The source prescribes it only for practices A and D.
    value: test.procedure.atmosphere
    is: open
    remedy: Vent the vessel. A closed system is practice C.
    examples:
      - {given: {test.practice: A, test.procedure.atmosphere: open}, expect: pass}
      - {given: {test.practice: D, test.procedure.atmosphere: closed}, expect: fail}
      - {given: {test.practice: C, test.procedure.atmosphere: closed}, expect: not-applicable}

  - id: fluid-flows
    title: In practice F the fluid is pumped through the tube
    clause: "5.6.3.1"
    when: test.practice == "F"
    because: Only practice F is a loop.
    value: >-
      not test.procedure.agitation in ["none", "None", "no", "false", "still", "static", "stagnant"]
    remedy: Run the loop with its pump, and give the flow rate under `procedure.agitation`.
    examples:
      - {given: {test.practice: F, test.procedure.agitation: 2 l/min}, expect: pass}
      - {given: {test.practice: F, test.procedure.agitation: none}, expect: fail}
      - {given: {test.practice: F}, expect: missing}
      - {given: {test.practice: A}, expect: not-applicable}

  - id: fluid-volume
    title: The vessel holds about 500 ml (practice A) or 250 ml (practice B)
    clause: "5.6.3.1"
    level: should
    when: test.practice in ["A", "B"]
    because: The source gives a volume only for practices A and B.
    define:
      charge: {by: test.practice, table: {A: 500 ml, B: 250 ml}}
    value: test.fluid.volume
    between: [0.9 * charge, 1.1 * charge]
    show: ml
    basis: interpretation
    note: The source gives no tolerance; 10 % is ours.
    remedy: Use the prescribed volume, since it sets how fast an inhibitor is used up.
    examples:
      - {given: {test.practice: A, test.fluid.volume: 450 ml}, expect: pass}
      - {given: {test.practice: A, test.fluid.volume: 449 ml}, expect: fail}
      - {given: {test.practice: B, test.fluid.volume: 275 ml}, expect: pass}
      - {given: {test.practice: B, test.fluid.volume: 276 ml}, expect: fail}

  - id: specimens-cleaned
    title: The cleaning of the specimens is recorded
    clause: "5.6.3.1"
    value: recorded(test.procedure.cleaning)
    remedy: Say under `procedure.cleaning` how corrosion products were removed before weighing.
    examples:
      - {given: {test.procedure.cleaning: chemical}, expect: pass}
      - {given: {}, expect: missing}

  - id: corrosion-rate-reported
    title: Each specimen gives a mass-loss rate and a penetration rate
    clause: "5.6.3.1"
    each: specimen
    all_of: [recorded(mass_loss_rate), recorded(penetration_rate)]
    remedy: Give each specimen's area and masses, the time exposed, and `device.density`.
    examples:
      - {given: {mass_loss_rate: [1.5 mg/(dm2 d)], penetration_rate: [6 um/yr]}, expect: pass}
      - {given: {mass_loss_rate: [1.5 mg/(dm2 d)]}, expect: missing}

  - id: examination-magnification
    title: The specimens are examined at 10 times magnification
    clause: "5.6.3.1"
    value: test.procedure.magnification
    at_least: 10
    remedy: Examine the cleaned specimens again under a stronger lens.
    examples:
      - {given: {test.procedure.magnification: 10}, expect: pass}
      - {given: {test.procedure.magnification: 9}, expect: fail}

  - id: localized-attack-reported
    title: Localized attack and any film are reported for each specimen
    clause: "5.6.3.1"
    each: specimen
    all_of: [recorded(localized_attack), recorded(film)]
    remedy: Give each specimen's `localized_attack` (or `pit_depths`) and `film`, even if none.
    examples:
      - {given: {localized_attack: [true, false], film: [grey, none]}, expect: pass}
      - {given: {localized_attack: [true, null], film: [grey, none]}, expect: missing}

  - id: fluid-change-reported
    title: The fluid's appearance and odour after the test are reported
    clause: "5.6.3.1"
    all_of: [recorded(test.fluid.after.appearance), recorded(test.fluid.after.odour)]
    remedy: Describe both under `fluid.after`, even if they are unchanged.
    examples:
      - {given: {test.fluid.after.appearance: clear, test.fluid.after.odour: none}, expect: pass}
      - {given: {test.fluid.after.appearance: clear}, expect: missing}
