format: 1
id: astm-e745-1980
title: "ASTM E 745-80: corrosion of metals in simulated solar service"
kind: practice
basis: secondary
sources:
  - NBSIR 84-2845, section 5.6.3.2
notes:
  - Clause numbers are the sections of NBSIR 84-2845, not those of the standard.
not_covered:
  - The apparatus of practices A to C, and the temperatures of their cycles
  - The year of accelerated stagnation that practice C offers
  - The details of surface finish and cleaning
  - The patching of leaky panels in practice C
devices: [containment-metal]
methods:
  corrosion-rate:
    attacks: [perforat, pinhole, pits, pitted, pitting]
    densities: {al: 2.7 g/cm3, aluminium: 2.7 g/cm3, aluminum: 2.7 g/cm3, brass: 8.5 g/cm3,
      bronze: 8.8 g/cm3, copper: 8.9 g/cm3, cu: 8.9 g/cm3, iron: 7.9 g/cm3, steel: 7.9 g/cm3}

borrow:
  astm-e712-1980:
    - pair-identified
    - pairing-considered
    - exposure-to-fluid
    - specimens-cleaned
    - examination-magnification
    - localized-attack-reported
    - fluid-change-reported
amend:
  pair-identified: {clause: "5.6.3.2"}
  pairing-considered: {clause: "5.6.3.2"}
  exposure-to-fluid: {clause: "5.6.3.2"}
  specimens-cleaned:
    clause: "5.6.3.2"
    when: test.practice == "A"
    because: The source prescribes cleaning only for the coupons of practice A.
    examples:
      - {given: {test.practice: A, test.procedure.cleaning: chemical}, expect: pass}
      - {given: {test.practice: A}, expect: missing}
      - {given: {test.practice: C}, expect: not-applicable}
  examination-magnification: {clause: "5.6.3.2"}
  localized-attack-reported: {clause: "5.6.3.2"}
  fluid-change-reported: {clause: "5.6.3.2"}

rules:
  - id: corrosion-practice
    title: The test follows one of the practices A to C
    clause: "5.6.3.2"
    value: test.practice
    one_of: [A, B, C]
    remedy: Name it under `practice`. A tests coupons, B a heated component, C a panel outdoors.
    examples:
      - {given: {test.practice: C}, expect: pass}
      - {given: {test.practice: D}, expect: fail}

  - id: test-duration
    title: The test lasts six months, or 90 days for practice B
    clause: "5.6.3.2"
    level: should
    value: least(default(max(exposed), exposure_duration), exposure_duration)
    at_least: {by: test.practice, table: {A: 181 d, B: 90 d, C: 181 d}}
    show: d
    note: Six calendar months have at least 181 days.
    remedy: Run for longer. Corrosion is not linear in time, so a short test misleads.
    examples:
      - {given: {test.practice: A, exposure_duration: 181 d}, expect: pass}
      - {given: {test.practice: C, exposure_duration: 180 d}, expect: fail}
      - {given: {test.practice: B, exposure_duration: 90 d}, expect: pass}
      - {given: {test.practice: B, exposure_duration: 89 d}, expect: fail}

  - id: specimen-duration
    title: The specimens themselves stay in long enough for corrosion to show
    clause: "5.6.3.2"
    value: least(max(exposed), exposure_duration)
    at_least: 30 d
    show: d
    otherwise: missing
    basis: interpretation
    note: >-
      The source demands a test that is long enough, and only recommends a time. This floor is a
      third or less of it.
    remedy: Leave at least one specimen in the fluid to the end of the test.
    example_base:
      exposure_duration: 184 d
    examples:
      - {given: {exposed: [1 d, 30 d]}, expect: pass}
      - {given: {exposed: [1 d, 29 d]}, expect: missing}
      - {given: {exposed: 184 d, exposure_duration: 29 d}, expect: missing}

  - id: conditions-recorded
    title: The specimens' form and the schedule are recorded
    clause: "5.6.3.2"
    all_of:
      - recorded(test.procedure.configuration)
      - recorded(test.procedure.schedule)
      - recorded(exposure_duration)
    remedy: Give `procedure.configuration`, `procedure.schedule` and `exposure.duration`.
    examples:
      - given:
          {test.procedure.configuration: coupons, test.procedure.schedule: daily,
           exposure_duration: 181 d}
        expect: pass
      - {given: {test.procedure.schedule: daily, exposure_duration: 181 d}, expect: missing}

  - id: dimensions-recorded
    title: Each specimen's size is recorded
    clause: "5.6.3.2"
    level: should
    each: specimen
    any_of:
      - recorded(mass_per_area)
      - recorded(wall_thickness)
    note: The source says that the report should give the dimensions.
    remedy: Give each specimen's `area` and `mass_before` or `thickness_before`.
    examples:
      - {given: {mass_per_area: 2.7 kg/m2}, expect: pass}
      - {given: {specimen: 1}, expect: missing}

  - id: daily-cycle
    title: The temperature cycles once a day
    clause: "5.6.3.2"
    when: test.practice == "A"
    because: Practices B and C choose their own schedule.
    value: test.procedure.cycle_length
    is: 24 h
    remedy: Repeat the test on a daily schedule.
    examples:
      - {given: {test.practice: A, test.procedure.cycle_length: 1 d}, expect: pass}
      - {given: {test.practice: A, test.procedure.cycle_length: 23 h}, expect: fail}
      - {given: {test.practice: A, test.procedure.cycle_length: 25 h}, expect: fail}
      - {given: {test.practice: B}, expect: not-applicable}

  - id: autoclave-cycle
    title: An autoclave cycle is run every two weeks
    clause: "5.6.3.2"
    when: test.practice == "A"
    because: Practices B and C choose their own schedule.
    value: test.procedure.autoclave_interval
    at_most: 14 d
    remedy: Replace one daily cycle in fourteen with an autoclave cycle.
    examples:
      - {given: {test.practice: A, test.procedure.autoclave_interval: 2 week}, expect: pass}
      - {given: {test.practice: A, test.procedure.autoclave_interval: 15 d}, expect: fail}

  - id: area-to-volume
    title: With an inhibited fluid, the metal's area per volume of fluid is known
    clause: "5.6.3.2"
    when: test.fluid.inhibited
    because: The fluid has no inhibitor to use up.
    value: recorded(area_per_volume)
    remedy: Give `fluid.volume` and each specimen's `area`, in the ratio that service has.
    examples:
      - {given: {test.fluid.inhibited: true, area_per_volume: 170 cm2/l}, expect: pass}
      - {given: {test.fluid.inhibited: true}, expect: missing}
      - {given: {test.fluid.inhibited: false}, expect: not-applicable}

  - id: corrosion-rate-reported
    title: Each specimen gives a corrosion rate, by weighing where that is possible
    clause: "5.6.3.2"
    each: specimen
    any_of:
      - recorded(mass_loss_rate) and recorded(penetration_rate)
      - test.practice != "A" and recorded(thinning_rate)
    note: A coupon can always be weighed. For a component, the thinning of its wall will do.
    remedy: Give each specimen's area and masses with `device.density`, or a component's thickness
      before and after.
    examples:
      - given: {test.practice: A, mass_loss_rate: [1.5 mg/(dm2 d)], penetration_rate: [6 um/yr]}
        expect: pass
      - {given: {test.practice: C, thinning_rate: [6 um/yr]}, expect: pass}
      - {given: {test.practice: A, thinning_rate: [6 um/yr]}, expect: missing}

  - id: representative-component
    title: The component stands for real ones; in practice C it is an absorber panel
    clause: "5.6.3.2"
    when: test.practice in ["B", "C"]
    because: Practice A tests coupons.
    attested: true
    remedy: Test a component of the materials and build used in service, and attest that.
    examples:
      - {given: {test.practice: C}, attested: true, expect: pass}
      - {given: {test.practice: B}, attested: false, expect: fail}
      - {given: {test.practice: A}, expect: not-applicable}

  - id: temperatures-logged
    title: Temperatures are measured on a regular schedule in the field
    clause: "5.6.3.2"
    level: should
    when: test.practice == "C"
    because: The source asks for it only in practice C.
    value: exposure_logged and known(exposure_temperature)
    remedy: Add the record of temperatures as `exposure.log`.
    examples:
      - given: {test.practice: C, exposure_logged: true, exposure_temperature: 60 degC}
        expect: pass
      - given: {test.practice: C, exposure_logged: false, exposure_temperature: 60 degC}
        expect: fail
