format: 1
id: astm-d3832-1979
title: "ASTM D 3832-79: rubber seals that touch liquids in solar energy systems"
basis: secondary
sources:
  - NBSIR 84-2845, section 5.4.3.3 and Tables 22 and 23
notes:
  - Clause numbers are the sections of NBSIR 84-2845, not those of the standard.
  - The source gives no tolerances. An exposure counts within 2 K and 2 h of the prescribed one, as
    in ASTM D 3952-80; that is Sunproof's interpretation.
  - The source gives no time for heating or immersion, and no conditions for ozone. Sunproof's
    interpretation is that they are those of ASTM D 3667-78 and D 3952-80, 166 h in each case.
  - Class A is aged at 125 °C and immersed at 100 °C. Classes AT and N are aged at the standard
    temperature 25 to 49 K above service (at least 150 °C), and immersed at the next above service
    (at least 125 °C).
  - A bad result counts also if its exposure was milder or shorter than the prescribed one, though a
    good one then settles nothing.
not_covered:
  - The ranges of hardness that define the grades
  - The number, size and preparation of specimens
  - That a Type W seal is used only in a warm climate
devices: [rubber-seal]
methods:
  material-properties:
    properties:
      ultimate_elongation:
        unit: "%"
        destructive: true
        alike: tests
        possible: {from: 30 %, to: 1500 %, changes: [-100 %, 100 %]}
      tensile_strength:
        unit: MPa
        destructive: true
        alike: tests
        possible: {from: 0.2 MPa, to: 60 MPa, changes: [-100 %, 150 %]}
      hardness:
        unit: "1"
        scales: [IRHD, Shore A, points]
        at_most: 100
        alike: tests
        possible: {from: 8, to: 100, changes: [-85 %, 300 %]}
      compression_set:
        unit: "%"
        alike: replicates
        negligible: 3 %
        possible: {from: 0 %, to: 150 %}
      cracking: {words: [none, cracked]}
      volume:
        unit: cm3
        alike: replicates
        possible: {from: 0.05 cm3, to: 500 cm3, changes: [-60 %, 500 %], reason: no real specimen}
      brittleness_temperature: {unit: degC, combine: max, possible: {from: -130 degC, to: 50 degC}}
    fluids:
      non-aqueous: [air, alkylbenzene, ether, hydrocarbon, oil, paraffin, silicone, terphenyl]
      propylene glycol: [propylene, MPG, PG]
      ethylene glycol: [ethylene, glycol, EG, MEG]
      water: [water, aqueous, brine, steam]
    defects: [blister, brittle, broke, crack, craz, crumbl, decompos, delaminat, destroy,
      disintegrat, dissolv, embrittl, fail, fractur, leak, melt, ruptur, shatter, split, tear, torn]
    exposure:
      bands:
        heat: {temperature: 2 K}
        cold: {temperature: 2 K}
        ozone: {temperature: 2 K}
        liquid: {temperature: 2 K}
define:
  # The standard temperatures lie 25 K apart, and end at 250 °C.
  next_standard: 0 degC + 25 K * (floor((device.maximum_service_temperature - 0 degC) / 25 K) + 1)
  standard_well_above: >-
    0 degC + 25 K * (ceil((device.maximum_service_temperature - 0 degC) / 25 K) + 1)
  # Classes AT and N are always tested hotter than Class A.
  coolest_ageing:
    by: device.seal_class
    table:
      A: 125 degC
      AT: greatest(standard_well_above, 150 degC)
      N: greatest(standard_well_above, 150 degC)
  hottest_ageing: coolest_ageing
  immersion_temperature:
    by: device.seal_class
    table:
      A: 100 degC
      AT: greatest(next_standard, 125 degC)
      N: greatest(next_standard, 125 degC)
  temperature_tolerance: 2 K
  time_tolerance: 2 h
  full_time: 166 h
  ozone_temperature: 40 degC
  ozone_pressure: 100 mPa
  for_full_time: abs(exposure_duration - full_time) <= time_tolerance
  in_ozone: >-
    exposure_kind == "ozone" and for_full_time and test.exposure.ozone_pressure == ozone_pressure
    and abs(exposure_temperature - ozone_temperature) <= temperature_tolerance
  set_time: 70 h
  cold_temperature: -10 degC
  for_set_time: abs(exposure_duration - set_time) <= time_tolerance
  set_in_heat: exposure_kind == "heat" and any(known(measured.compression_set))
  at_ageing_temperature: >-
    exposure_temperature >= coolest_ageing - temperature_tolerance
    and exposure_temperature <= hottest_ageing + temperature_tolerance
  heat_aged: exposure_kind == "heat" and at_ageing_temperature and for_full_time
  chilled: >-
    exposure_kind == "cold" and for_full_time
    and abs(exposure_temperature - cold_temperature) <= temperature_tolerance
  immersed: >-
    exposure_kind == "liquid" and for_full_time and exposure_in_service_fluid and
    abs(exposure_temperature - immersion_temperature) <= temperature_tolerance
  unexposed: exposure_kind == "none"
  no_longer: exposure_duration <= full_time + time_tolerance
  milder_ozone: >-
    exposure_kind == "ozone" and no_longer and test.exposure.ozone_pressure <= ozone_pressure and
    exposure_temperature <= ozone_temperature + temperature_tolerance
  coldest_service: -40 degC if device.climate_type == "C" else -10 degC
  no_hotter: >-
    exposure_kind == "heat" and exposure_temperature <= hottest_ageing + temperature_tolerance
  milder_heat: unexposed or (no_hotter and no_longer)
  milder_liquid: >-
    exposure_kind == "liquid" and no_longer and default(exposure_in_service_fluid, true) and
    exposure_temperature <= immersion_temperature + temperature_tolerance

rules:
  - id: seal-class
    title: The seal is of Class A, AT or N
    clause: "5.4.3.3"
    value: device.seal_class
    one_of: [A, AT, N]
    otherwise: missing
    remedy: State device.seal_class. Judge a seal of Class PS or SC by astm-d3667-1978.
    examples:
      - {given: {device.seal_class: AT}, expect: pass}
      - {given: {device.seal_class: PS}, expect: missing}

  - id: fluid-class
    title: Classes A and AT serve in aqueous liquids
    clause: "5.4.3.3"
    each: dossier
    when: known(device.fluid) and device.seal_class != "N"
    because: No fluid is named, or the class is N.
    value: all(tests.material_properties.service_fluid_kind != "non-aqueous")
    otherwise: missing
    basis: interpretation
    note: The words that mark a fluid as non-aqueous are this ruleset's setting `fluids`.
    remedy: Test the product as Class N, in the fluid of its service.
    example_base:
      device.seal_class: A
      device.fluid: brine
    examples:
      - {given: {tests.material_properties.service_fluid_kind: water}, expect: pass}
      - given: {device.fluid: oil, tests.material_properties.service_fluid_kind: non-aqueous}
        expect: missing
      - {given: {device.seal_class: N}, expect: not-applicable}

  - id: service-temperature
    title: Class A serves at no more than 100 °C
    clause: "5.4.3.3"
    when: device.seal_class == "A"
    because: Classes AT and N are tested according to their service temperature.
    value: device.maximum_service_temperature
    at_most: 100 degC
    remedy: Test the product as Class AT.
    examples:
      - {given: {device.seal_class: A, device.maximum_service_temperature: 100 degC}, expect: pass}
      - {given: {device.seal_class: A, device.maximum_service_temperature: 101 degC}, expect: fail}
      - {given: {device.seal_class: AT}, expect: not-applicable}

  - id: standard-temperature
    title: A standard test temperature exists for the service temperature
    clause: "5.4.3.3"
    value: coolest_ageing
    at_most: 250 degC
    remedy: >-
      State device.maximum_service_temperature. The series of test temperatures ends at 250 °C, so
      hotter service is beyond this specification.
    examples:
      - {given: {device.seal_class: N, device.maximum_service_temperature: 225 degC}, expect: pass}
      - {given: {device.seal_class: N, device.maximum_service_temperature: 226 degC}, expect: fail}
      - {given: {device.seal_class: AT}, expect: missing}

  - id: ultimate-elongation
    title: The rubber stretches as far as its grade demands
    clause: "5.4.3.3"
    each: specimen
    select: any(known(before.ultimate_elongation))
    value: before.ultimate_elongation
    at_least:
      by: device.grade
      table: {3: 350 %, 4: 300 %, 5: 250 %, 6: 200 %, 7: 150 %, 8: 100 %}
    remedy: >-
      Give ultimate_elongation as received (ASTM D 412); if it is too low, change the compound.
    examples:
      - {given: {device.grade: 3, before.ultimate_elongation: 350 %}, expect: pass}
      - {given: {device.grade: 3, before.ultimate_elongation: 349 %}, expect: fail}
      - {given: {device.grade: 4, before.ultimate_elongation: 300 %}, expect: pass}
      - {given: {device.grade: 4, before.ultimate_elongation: 299 %}, expect: fail}
      - {given: {device.grade: 5, before.ultimate_elongation: 250 %}, expect: pass}
      - {given: {device.grade: 5, before.ultimate_elongation: 249 %}, expect: fail}
      - {given: {device.grade: 6, before.ultimate_elongation: 200 %}, expect: pass}
      - {given: {device.grade: 6, before.ultimate_elongation: 199 %}, expect: fail}
      - {given: {device.grade: 7, before.ultimate_elongation: 150 %}, expect: pass}
      - {given: {device.grade: 7, before.ultimate_elongation: 149 %}, expect: fail}
      - {given: {device.grade: 8, before.ultimate_elongation: 100 %}, expect: pass}
      - {given: {device.grade: 8, before.ultimate_elongation: 99 %}, expect: fail}
      - {given: {device.grade: 2, before.ultimate_elongation: 400 %}, expect: missing}

  - id: compression-set-hot
    title: Compression set in heat is small
    clause: "5.4.3.3"
    each: specimen
    select: >-
      exposure_kind == "heat" and at_ageing_temperature and for_set_time and
      any(known(measured.compression_set))
    counts_against: >-
      has_result.compression_set and (unexposed or (no_hotter and exposure_duration <= set_time +
      time_tolerance))
    value: measured.compression_set
    at_most: 30 %
    remedy: >-
      Give compression_set after 70 h at the ageing temperature (ASTM D 395, Method B); if it is too
      high, improve the cure or change the rubber.
    example_base: &aged
      device.seal_class: A
      exposure_kind: heat
      exposure_temperature: 125 degC
      exposure_duration: 166 h
    examples:
      - {given: {exposure_duration: 70 h, measured.compression_set: 30 %}, expect: pass}
      - {given: {exposure_duration: 70 h, measured.compression_set: 30.1 %}, expect: fail}
      - {given: {exposure_duration: 22 h, measured.compression_set: 9 %}, expect: missing}
      - given:
          exposure_temperature: 100 degC
          exposure_duration: 70 h
          measured.compression_set: 9 %
        expect: missing
      - given:
          exposure_duration: 22 h
          has_result.compression_set: true
          measured.compression_set: 31 %
        expect: fail

  - id: compression-set-cold
    title: Compression set in the cold is small
    clause: "5.4.3.3"
    each: specimen
    select: chilled and any(known(measured.compression_set))
    counts_against: >-
      exposure_kind == "cold" and no_longer and has_result.compression_set and exposure_temperature
      >= cold_temperature - temperature_tolerance
    value: measured.compression_set
    at_most: 60 %
    remedy: >-
      Give compression_set after 166 h at −10 °C, read 10 s after release (ASTM D 1229); if it is
      too high, choose a rubber that does not crystallise.
    example_base:
      exposure_kind: cold
      exposure_temperature: -10 degC
      exposure_duration: 166 h
    examples:
      - {given: {measured.compression_set: 60 %}, expect: pass}
      - {given: {measured.compression_set: 61 %}, expect: fail}
      - {given: {exposure_temperature: 0 degC, measured.compression_set: 9 %}, expect: missing}
      - {given: {exposure_duration: 70 h, measured.compression_set: 9 %}, expect: missing}
      - given:
          exposure_temperature: 0 degC
          has_result.compression_set: true
          measured.compression_set: 61 %
        expect: fail

  - id: heat-hardness-change
    title: Heat changes the hardness little
    clause: "5.4.3.3"
    each: specimen
    select: heat_aged and any(known(change.hardness))
    counts_against: milder_heat and not unexposed and has_result.hardness
    requires: default(scale_of.hardness, "IRHD") == "IRHD"
    unless: Table 23 asks for hardness in IRHD.
    value: change.hardness
    between: [-10, 10]
    remedy: >-
      Give the hardness before and after 166 h at the ageing temperature; if it changes too much,
      choose a more stable rubber.
    example_base: *aged
    examples:
      - {given: {change.hardness: 10}, expect: pass}
      - {given: {change.hardness: -10}, expect: pass}
      - {given: {change.hardness: 11}, expect: fail}
      - {given: {change.hardness: -11}, expect: fail}
      - {given: {exposure_duration: 70 h, change.hardness: 10}, expect: missing}
      - given: {exposure_duration: 24 h, has_result.hardness: true, change.hardness: 11}
        expect: fail
      - {given: {change.hardness: 3, scale_of.hardness: Shore A}, expect: missing}

  - id: heat-elongation-change
    title: Heat changes the ultimate elongation little
    clause: "5.4.3.3"
    each: specimen
    select: heat_aged and any(known(relative_change.ultimate_elongation))
    counts_against: milder_heat and not unexposed and has_result.ultimate_elongation
    value: relative_change.ultimate_elongation
    between: [-30 %, 30 %]
    remedy: >-
      Give the ultimate_elongation before and after 166 h at the ageing temperature; if it changes
      too much, choose a more stable rubber.
    example_base: *aged
    examples:
      - {given: {relative_change.ultimate_elongation: -30 %}, expect: pass}
      - {given: {relative_change.ultimate_elongation: 30 %}, expect: pass}
      - {given: {relative_change.ultimate_elongation: -30.1 %}, expect: fail}
      - {given: {relative_change.ultimate_elongation: 30.1 %}, expect: fail}
      - given: {exposure_temperature: 100 degC, relative_change.ultimate_elongation: -30 %}
        expect: missing
      - given:
          exposure_duration: 24 h
          has_result.ultimate_elongation: true
          relative_change.ultimate_elongation: -31 %
        expect: fail

  - id: ozone-cracking
    title: Ozone does not crack the rubber
    clause: "5.4.3.3"
    each: specimen
    when: default(device.exposed_to_atmosphere, true)
    because: The seal never meets the outside air.
    select: in_ozone and any(known(observed.cracking))
    counts_against: >-
      exposure_kind == "ozone" and known(observed.cracking) and not (test.to_failure and not
      milder_ozone)
    value: observed.cracking
    is: none
    basis: interpretation
    note: The conditions are those of ASTM D 3667-78; the source gives none here.
    remedy: >-
      Report any cracking after 166 h in ozone of 100 mPa at 40 °C; if it cracks, choose a rubber
      that withstands ozone.
    example_base:
      exposure_kind: ozone
      exposure_temperature: 40 degC
      exposure_duration: 166 h
      test.exposure.ozone_pressure: 100 mPa
      observed.cracking: none
      device.exposed_to_atmosphere: true
    examples:
      - {expect: pass}
      - {given: {observed.cracking: cracked}, expect: fail}
      - {given: {test.exposure.ozone_pressure: 50 mPa}, expect: missing}
      - {given: {exposure_temperature: 23 degC}, expect: missing}
      - {given: {exposure_duration: 70 h}, expect: missing}
      - {given: {device.exposed_to_atmosphere: false}, expect: not-applicable}
      - given: {exposure_duration: 24 h, observed.cracking: cracked, test.to_failure: true}
        expect: fail
      - given: {exposure_duration: 500 h, observed.cracking: cracked, test.to_failure: false}
        expect: fail
      - given: {exposure_duration: 500 h, observed.cracking: cracked, test.to_failure: true}
        expect: missing

  - id: low-temperature
    title: A Type C seal turns brittle only at −40 °C or below
    clause: "5.4.3.3"
    each: specimen
    when: device.climate_type == "C"
    because: Type W is for warm climates.
    select: exposure_kind in ["none", "cold"] and any(known(measured.brittleness_temperature))
    counts_against: known(measured.brittleness_temperature)
    value: measured.brittleness_temperature
    at_most: -40 degC
    remedy: >-
      Measure brittleness_temperature by ASTM D 2137; if it is too high, change the rubber or offer
      the seal as Type W.
    example_base:
      exposure_kind: none
    examples:
      - {given: {device.climate_type: C, measured.brittleness_temperature: -40 degC}, expect: pass}
      - {given: {device.climate_type: C, measured.brittleness_temperature: <-55 degC}, expect: pass}
      - {given: {device.climate_type: C, measured.brittleness_temperature: -39 degC}, expect: fail}
      - given: {device.climate_type: C, measured.brittleness_temperature: <-30 degC}
        expect: missing
      - given: {device.climate_type: W, measured.brittleness_temperature: -20 degC}
        expect: not-applicable
      - given:
          device.climate_type: C
          exposure_kind: liquid
          measured.brittleness_temperature: -50 degC
        expect: missing
      - given:
          device.climate_type: C
          exposure_kind: liquid
          measured.brittleness_temperature: -30 degC
        expect: fail

  - id: liquid-volume-change
    title: The service liquid neither swells nor shrinks the rubber much
    clause: "5.4.3.3"
    each: specimen
    select: immersed and any(known(relative_change.volume))
    counts_against: milder_liquid and has_result.volume
    value: relative_change.volume
    between: [-10 %, 40 %]
    remedy: >-
      Give the volume before and after 166 h in the service liquid (exposure.fluid as in
      device.fluid) at the temperature for the class; if it changes too much, choose a more stable
      rubber.
    example_base: &immersed
      device.seal_class: A
      exposure_in_service_fluid: true
      exposure_kind: liquid
      exposure_temperature: 100 degC
      exposure_duration: 166 h
    examples:
      - {given: {relative_change.volume: 40 %}, expect: pass}
      - {given: {relative_change.volume: -10 %}, expect: pass}
      - {given: {relative_change.volume: 41 %}, expect: fail}
      - {given: {relative_change.volume: -11 %}, expect: fail}
      - {given: {exposure_in_service_fluid: false, relative_change.volume: 40 %}, expect: missing}
      - {given: {exposure_duration: 70 h, relative_change.volume: 40 %}, expect: missing}
      - given:
          device.seal_class: AT
          exposure_temperature: 125 degC
          relative_change.volume: 5 %
          device.maximum_service_temperature: 124 degC
        expect: pass
      - given:
          device.seal_class: AT
          exposure_temperature: 125 degC
          relative_change.volume: 5 %
          device.maximum_service_temperature: 125 degC
        expect: missing
      - given:
          device.seal_class: AT
          exposure_temperature: 150 degC
          relative_change.volume: 5 %
          device.maximum_service_temperature: 125 degC
        expect: pass
      - given: {exposure_duration: 24 h, has_result.volume: true, relative_change.volume: 41 %}
        expect: fail

  - id: liquid-hardness-change
    title: The service liquid changes the hardness little
    clause: "5.4.3.3"
    each: specimen
    select: immersed and any(known(change.hardness))
    counts_against: milder_liquid and has_result.hardness
    requires: default(scale_of.hardness, "IRHD") == "IRHD"
    unless: Table 23 asks for hardness in IRHD.
    value: change.hardness
    between: [-10, 10]
    remedy: >-
      Give the hardness before and after 166 h in the service liquid (exposure.fluid as in
      device.fluid) at the temperature for the class; if it changes too much, choose a more stable
      rubber.
    example_base: *immersed
    examples:
      - {given: {change.hardness: 10}, expect: pass}
      - {given: {change.hardness: -10}, expect: pass}
      - {given: {change.hardness: 11}, expect: fail}
      - {given: {change.hardness: -11}, expect: fail}
      - {given: {exposure_temperature: 70 degC, change.hardness: 10}, expect: missing}
      - {given: {change.hardness: 3, scale_of.hardness: Shore A}, expect: missing}
      - given: {exposure_duration: 24 h, has_result.hardness: true, change.hardness: -11}
        expect: fail

  - id: no-cracking
    title: The rubber cracks in no other test
    clause: "5.4.3.3"
    each: specimen
    when: >-
      known(observed_before.cracking) or (known(observed.cracking) and kind != "ozone" and
      (observed.cracking == "none" or not excused))
    because: There is no other observation of cracking that counts.
    define:
      kind: default(exposure_kind, "other")
      excused: >-
        (kind == "cold" and exposure_temperature < coldest_service - temperature_tolerance) or
        (test.to_failure and kind != "cold" and not (unexposed or milder_heat or milder_liquid))
    all_of:
      - title: As received
        when: known(observed_before.cracking)
        value: observed_before.cracking
        is: none
      - title: After the exposure
        when: >-
          known(observed.cracking) and kind != "ozone"
          and (observed.cracking == "none" or not excused)
        value: observed.cracking
        is: none
    basis: interpretation
    note: >-
      The source looks for cracks only in some tests, but a rubber that cracks in any is unfit.
      Exempt are cold below the climate of its type, and a harsher test that is marked to_failure.
    remedy: Find why it cracks, and change the compound or its cure.
    example_base:
      device.seal_class: A
      device.climate_type: W
      test.to_failure: false
      exposure_kind: heat
      exposure_temperature: 125 degC
      exposure_duration: 166 h
      observed.cracking: cracked
    examples:
      - {given: {observed.cracking: none}, expect: pass}
      - {expect: fail}
      - {given: {test.to_failure: true}, expect: fail}
      - {given: {exposure_temperature: 220 degC}, expect: fail}
      - {given: {exposure_temperature: 220 degC, test.to_failure: true}, expect: not-applicable}
      - {given: {exposure_kind: cold, exposure_temperature: -10 degC}, expect: fail}
      - {given: {exposure_kind: cold, exposure_temperature: -30 degC}, expect: not-applicable}
      - {given: {observed.cracking: none, observed_before.cracking: cracked}, expect: fail}
      - {given: {observed.cracking: null, specimen: 1}, expect: not-applicable}

  - id: no-defects
    title: No remark reports a defect that the other rules cannot weigh
    clause: "5.4.3.3"
    each: test
    when: remarks_made
    because: Nothing is described in free text.
    value: not known(defects_reported)
    otherwise: missing
    basis: interpretation
    note: The words that name a defect are this ruleset's setting `defects`.
    detail: The laboratory reports {defects_reported}.
    remedy: >-
      Find the cause and test again, or have the certifier weigh the defect and waive this rule.
    examples:
      - {given: {remarks_made: true}, expect: pass}
      - {given: {remarks_made: true, defects_reported: blisters}, expect: missing}
      - {given: {remarks_made: false}, expect: not-applicable}

  - id: workmanship
    title: The seal is vulcanised, within tolerance, and free of blisters and cracks
    clause: "5.4.3.3"
    attested: true
    remedy: >-
      Inspect the product against the tolerances of the RMA Handbook, and for blisters and cracks.
    examples:
      - {attested: true, expect: pass}
      - {attested: false, expect: fail}

  - id: test-methods
    title: Each property is measured by the ASTM method that Table 23 names
    clause: "5.4.3.3"
    attested: true
    remedy: Repeat the measurement by the method named in Table 23.
    examples:
      - {attested: true, expect: pass}
      - {attested: false, expect: fail}

  - id: exposure-prescribed
    title: The exposure is one under which results count
    clause: "5.4.3.3"
    level: should
    each: test
    when: default(exposure_kind, "none") != "none"
    because: There is no exposure to judge.
    all_of:
      - title: Temperature
        when: exposure_kind == "heat"
        value: exposure_temperature
        between: [coolest_ageing - temperature_tolerance, hottest_ageing + temperature_tolerance]
      - title: Temperature
        when: exposure_kind == "cold"
        value: exposure_temperature
        between:
          - cold_temperature - temperature_tolerance
          - cold_temperature + temperature_tolerance
      - title: Temperature
        when: exposure_kind == "ozone"
        value: exposure_temperature
        between:
          - ozone_temperature - temperature_tolerance
          - ozone_temperature + temperature_tolerance
      - title: Ozone
        when: exposure_kind == "ozone"
        value: test.exposure.ozone_pressure
        between: [ozone_pressure, ozone_pressure]
      - title: Time
        when: set_in_heat
        value: exposure_duration
        between: [set_time - time_tolerance, set_time + time_tolerance]
      - title: Time
        when: >-
          exposure_kind in ["heat", "cold", "ozone", "liquid"] and not set_in_heat and not
          any(known(measured.brittleness_temperature))
        value: exposure_duration
        between: [full_time - time_tolerance, full_time + time_tolerance]
      - title: Temperature
        when: exposure_kind == "liquid"
        value: exposure_temperature
        between:
          - immersion_temperature - temperature_tolerance
          - immersion_temperature + temperature_tolerance
      - title: In the fluid of service
        when: exposure_kind == "liquid"
        value: exposure_in_service_fluid
        is: true
    detail: The test's fluid is {test.exposure.fluid}, and device.fluid is {device.fluid}.
    remedy: >-
      These results are reported, but can meet no requirement. Repeat the test under the prescribed
      exposure, unless another test does so.
    example_base: *aged
    examples:
      - {given: {specimen: 1}, expect: pass}
      - {given: {exposure_duration: 70 h, specimen: 1}, expect: fail}
      - given:
          device.seal_class: AT
          exposure_temperature: 150 degC
          device.maximum_service_temperature: 125 degC
          specimen: 1
        expect: pass
      - given:
          device.seal_class: AT
          exposure_temperature: 150 degC
          device.maximum_service_temperature: 126 degC
          specimen: 1
        expect: fail
      - given: {device.seal_class: N, device.maximum_service_temperature: 90 degC, specimen: 1}
        expect: fail
      - given:
          exposure_in_service_fluid: true
          exposure_kind: liquid
          exposure_temperature: 100 degC
          specimen: 1
        expect: pass
      - given:
          exposure_in_service_fluid: false
          exposure_kind: liquid
          exposure_temperature: 100 degC
          specimen: 1
        expect: fail
      - {given: {exposure_kind: none, specimen: 1}, expect: not-applicable}
