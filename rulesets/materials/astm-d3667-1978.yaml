format: 1
id: astm-d3667-1978
title: "ASTM D 3667-78: rubber seals in flat-plate solar collectors"
basis: secondary
sources:
  - NBSIR 84-2845, section 5.4.3.1 and Tables 20 and 21
notes:
  - Clause numbers are the sections of NBSIR 84-2845, not those of the standard.
  - The source gives no tolerances. An exposure counts within 2 K and 2 h of the prescribed one, as
    in ASTM D 3952-80; that is Sunproof's interpretation.
  - The ageing temperature is 125 °C for Class SC and 150 °C for Class PS. For a preformed seal on
    the absorber it is the next of 150, 175 … 250 °C above the maximum service temperature.
  - A bad result counts also if its exposure was milder or shorter than the prescribed one, though a
    good one then settles nothing.
not_covered:
  - The ranges of hardness that define the grades
  - Sampling, inspection, marking and packaging
  - The number and size of specimens, other than for adhesion
  - That the collector is a flat plate and is not mounted vertically, which is the scope of the
    specification
  - That a Type W seal is used only where it stays warmer than −10 °C
  - The sheets of 150 × 150 × 2 mm in which a sealing compound is prepared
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
      volatiles_lost:
        unit: "%"
        at_most: 100 %
        alike: replicates
        negligible: 0.1 %
        possible: {from: 0 %, to: 100 %, reason: a share of the mass}
      volatiles_condensible:
        unit: "%"
        at_most: 100 %
        possible: {from: 0 %, to: 100 %, reason: a share of the mass}
      brittleness_temperature: {unit: degC, combine: max, possible: {from: -130 degC, to: 50 degC}}
      adhesion_loss:
        title: "Adhesion loss, in all"
        unit: cm2
        combine: sum
        possible: {from: 0 cm2, to: 100 cm2, reason: no real specimens}
    defects: [blister, brittle, broke, crack, craz, crumbl, decompos, delaminat, destroy,
      disintegrat, dissolv, embrittl, fail, fractur, leak, melt, ruptur, shatter, split, tear, torn]
    exposure:
      bands:
        heat: {temperature: 2 K}
        cold: {temperature: 2 K}
        ozone: {temperature: 2 K}
        cycling: {temperature: 2 K}
    conditioning: {temperature: 2 K, relative_humidity: 5 %}
define:
  preformed: device.seal_class == "PS"
  compound: device.seal_class == "SC"
  # The standard temperatures lie 25 K apart, and end at 250 °C.
  next_standard: 0 degC + 25 K * (floor((device.maximum_service_temperature - 0 degC) / 25 K) + 1)
  # A dossier that gives a service temperature, but not the seal's place, gets the hotter test.
  on_absorber: default(device.touches_absorber, known(device.maximum_service_temperature))
  coolest_ageing:
    by: device.seal_class
    table:
      PS: greatest(next_standard, 150 degC) if on_absorber else 150 degC
      SC: 125 degC
  hottest_ageing: coolest_ageing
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
  volatiles_matter: not compound or default(device.volatiles_reach_cover, true)
  unexposed: exposure_kind == "none"
  no_longer: exposure_duration <= full_time + time_tolerance
  milder_ozone: >-
    exposure_kind == "ozone" and no_longer and test.exposure.ozone_pressure <= ozone_pressure and
    exposure_temperature <= ozone_temperature + temperature_tolerance
  coldest_service: -40 degC if device.climate_type == "C" else -10 degC
  no_hotter: >-
    exposure_kind == "heat" and exposure_temperature <= hottest_ageing + temperature_tolerance
  milder_heat: unexposed or (no_hotter and no_longer)

rules:
  - id: seal-class
    title: The seal is preformed (PS) or a sealing compound (SC)
    clause: "5.4.3.1"
    value: device.seal_class
    one_of: [PS, SC]
    otherwise: missing
    remedy: State device.seal_class. Judge a seal of Class A, AT or N by astm-d3832-1979.
    examples:
      - {given: {device.seal_class: SC}, expect: pass}
      - {given: {device.seal_class: AT}, expect: missing}

  - id: standard-temperature
    title: A standard test temperature exists for the service temperature
    clause: "5.4.3.1"
    when: preformed and device.touches_absorber
    because: Only a preformed seal on the absorber is aged according to its service temperature.
    value: coolest_ageing
    at_most: 250 degC
    remedy: >-
      State device.maximum_service_temperature. The series of test temperatures ends at 250 °C, so
      hotter service is beyond this specification.
    examples:
      - given:
          device.seal_class: PS
          device.touches_absorber: true
          device.maximum_service_temperature: 249 degC
        expect: pass
      - given:
          device.seal_class: PS
          device.touches_absorber: true
          device.maximum_service_temperature: 250 degC
        expect: fail
      - {given: {device.seal_class: PS}, expect: missing}
      - {given: {device.seal_class: PS, device.touches_absorber: false}, expect: not-applicable}

  - id: ultimate-elongation
    title: The rubber stretches as far as its grade demands
    clause: "5.4.3.1"
    each: specimen
    select: any(known(before.ultimate_elongation))
    value: before.ultimate_elongation
    at_least:
      by: device.seal_class
      table:
        PS: {by: device.grade, table: {3: 350 %, 4: 300 %, 5: 250 %, 6: 200 %, 7: 150 %, 8: 100 %}}
        SC: {by: device.grade, table: {2: 200 %, 3: 150 %, 4: 100 %}}
    remedy: >-
      Give ultimate_elongation as received (ASTM D 412); if it is too low, change the compound.
    examples:
      - given: {device.seal_class: PS, device.grade: 3, before.ultimate_elongation: 350 %}
        expect: pass
      - given: {device.seal_class: PS, device.grade: 3, before.ultimate_elongation: 349 %}
        expect: fail
      - given: {device.seal_class: PS, device.grade: 4, before.ultimate_elongation: 300 %}
        expect: pass
      - given: {device.seal_class: PS, device.grade: 4, before.ultimate_elongation: 299 %}
        expect: fail
      - given: {device.seal_class: PS, device.grade: 5, before.ultimate_elongation: 250 %}
        expect: pass
      - given: {device.seal_class: PS, device.grade: 5, before.ultimate_elongation: 249 %}
        expect: fail
      - given: {device.seal_class: PS, device.grade: 6, before.ultimate_elongation: 200 %}
        expect: pass
      - given: {device.seal_class: PS, device.grade: 6, before.ultimate_elongation: 199 %}
        expect: fail
      - given: {device.seal_class: PS, device.grade: 7, before.ultimate_elongation: 150 %}
        expect: pass
      - given: {device.seal_class: PS, device.grade: 7, before.ultimate_elongation: 149 %}
        expect: fail
      - given: {device.seal_class: PS, device.grade: 8, before.ultimate_elongation: 100 %}
        expect: pass
      - given: {device.seal_class: PS, device.grade: 8, before.ultimate_elongation: 99 %}
        expect: fail
      - given: {device.seal_class: SC, device.grade: 2, before.ultimate_elongation: 200 %}
        expect: pass
      - given: {device.seal_class: SC, device.grade: 2, before.ultimate_elongation: 199 %}
        expect: fail
      - given: {device.seal_class: SC, device.grade: 3, before.ultimate_elongation: 150 %}
        expect: pass
      - given: {device.seal_class: SC, device.grade: 3, before.ultimate_elongation: 149 %}
        expect: fail
      - given: {device.seal_class: SC, device.grade: 4, before.ultimate_elongation: 100 %}
        expect: pass
      - given: {device.seal_class: SC, device.grade: 4, before.ultimate_elongation: 99 %}
        expect: fail
      - given: {device.seal_class: SC, device.grade: 6, before.ultimate_elongation: 400 %}
        expect: missing

  - id: compression-set-hot
    title: Compression set in heat is small
    clause: "5.4.3.1"
    each: specimen
    when: preformed
    because: A sealing compound has no limit on compression set.
    select: >-
      exposure_kind == "heat" and at_ageing_temperature and for_set_time and
      any(known(measured.compression_set))
    counts_against: >-
      has_result.compression_set and (unexposed or (no_hotter and exposure_duration <= set_time +
      time_tolerance))
    value: measured.compression_set
    at_most: 30 %
    note: >-
      Table 20 marks only the heating test with its footnote on seals that touch the absorber. Since
      the footnote speaks of the seal as a whole, the hotter test is asked for here too.
    remedy: >-
      Give compression_set after 70 h at the ageing temperature (ASTM D 395, Method B); if it is too
      high, improve the cure or change the rubber.
    example_base: &aged
      device.seal_class: PS
      exposure_kind: heat
      exposure_temperature: 150 degC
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
      - {given: {device.seal_class: SC}, expect: not-applicable}
      - given:
          exposure_duration: 22 h
          has_result.compression_set: true
          measured.compression_set: 31 %
        expect: fail

  - id: compression-set-cold
    title: Compression set in the cold is small
    clause: "5.4.3.1"
    each: specimen
    when: preformed
    because: A sealing compound has no limit on compression set.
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
      device.seal_class: PS
      exposure_kind: cold
      exposure_temperature: -10 degC
      exposure_duration: 166 h
    examples:
      - {given: {measured.compression_set: 60 %}, expect: pass}
      - {given: {measured.compression_set: 61 %}, expect: fail}
      - {given: {exposure_temperature: 0 degC, measured.compression_set: 9 %}, expect: missing}
      - {given: {exposure_duration: 70 h, measured.compression_set: 9 %}, expect: missing}
      - {given: {device.seal_class: SC}, expect: not-applicable}
      - given:
          exposure_temperature: 0 degC
          has_result.compression_set: true
          measured.compression_set: 61 %
        expect: fail

  - id: heat-hardness-change
    title: Heat changes the hardness little
    clause: "5.4.3.1"
    each: specimen
    select: heat_aged and any(known(change.hardness))
    counts_against: milder_heat and not unexposed and has_result.hardness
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

  - id: heat-elongation-change
    title: Heat changes the ultimate elongation little
    clause: "5.4.3.1"
    each: specimen
    select: heat_aged and any(known(relative_change.ultimate_elongation))
    counts_against: milder_heat and not unexposed and has_result.ultimate_elongation
    value: relative_change.ultimate_elongation
    between: [-30 %, 30 %]
    note: >-
      The scan of Tables 20 and 21 drops this row's label; Table 23 gives the same limit for
      elongation.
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

  - id: heat-tensile-change
    title: Heat changes the tensile strength little
    clause: "5.4.3.1"
    each: specimen
    select: heat_aged and any(known(relative_change.tensile_strength))
    counts_against: milder_heat and not unexposed and has_result.tensile_strength
    value: relative_change.tensile_strength
    between: [-20 %, 20 %]
    note: The scan of Tables 20 and 21 drops this row's label; it is the other result of ASTM D 412.
    remedy: >-
      Give the tensile_strength before and after 166 h at the ageing temperature; if it changes too
      much, choose a more stable rubber.
    example_base: *aged
    examples:
      - {given: {relative_change.tensile_strength: -20 %}, expect: pass}
      - {given: {relative_change.tensile_strength: 20 %}, expect: pass}
      - {given: {relative_change.tensile_strength: -20.1 %}, expect: fail}
      - {given: {relative_change.tensile_strength: 20.1 %}, expect: fail}
      - {given: {exposure_kind: liquid, relative_change.tensile_strength: -20 %}, expect: missing}
      - given:
          exposure_duration: 24 h
          has_result.tensile_strength: true
          relative_change.tensile_strength: -21 %
        expect: fail

  - id: volatiles-lost
    title: Little mass is lost in heat
    clause: "5.4.3.1"
    each: specimen
    when: volatiles_matter
    because: The collector's design keeps this compound's vapours off the cover.
    select: heat_aged and any(known(measured.volatiles_lost))
    counts_against: milder_heat and has_result.volatiles_lost
    value: measured.volatiles_lost
    at_most: 1 %
    remedy: >-
      Give volatiles_lost after 166 h at the ageing temperature; if it is too high, post-cure the
      rubber or change the compound.
    example_base: *aged
    examples:
      - {given: {measured.volatiles_lost: 1 %}, expect: pass}
      - {given: {measured.volatiles_lost: 1.01 %}, expect: fail}
      - {given: {exposure_duration: 164 h, measured.volatiles_lost: 1 %}, expect: pass}
      - {given: {exposure_duration: 163 h, measured.volatiles_lost: 1 %}, expect: missing}
      - {given: {exposure_duration: 169 h, measured.volatiles_lost: 1 %}, expect: missing}
      - {given: {exposure_temperature: 148 degC, measured.volatiles_lost: 1 %}, expect: pass}
      - {given: {exposure_temperature: 147 degC, measured.volatiles_lost: 1 %}, expect: missing}
      - {given: {exposure_temperature: 153 degC, measured.volatiles_lost: 1 %}, expect: missing}
      - given: {device.seal_class: SC, exposure_temperature: 125 degC, measured.volatiles_lost: 1 %}
        expect: pass
      - given:
          device.touches_absorber: true
          device.maximum_service_temperature: 150 degC
          measured.volatiles_lost: 1 %
        expect: missing
      - given:
          exposure_temperature: 200 degC
          device.touches_absorber: true
          device.maximum_service_temperature: 175 degC
          measured.volatiles_lost: 1 %
        expect: pass
      - {given: {device.volatiles_reach_cover: false, measured.volatiles_lost: 1 %}, expect: pass}
      - given:
          device.seal_class: SC
          device.volatiles_reach_cover: false
          measured.volatiles_lost: 1 %
        expect: not-applicable
      - given:
          exposure_duration: 24 h
          has_result.volatiles_lost: true
          measured.volatiles_lost: 1.1 %
        expect: fail

  - id: volatiles-condensible
    title: Little of what is lost condenses at 23 °C
    clause: "5.4.3.1"
    each: specimen
    when: volatiles_matter
    because: The collector's design keeps this compound's vapours off the cover.
    select: heat_aged and any(known(measured.volatiles_condensible))
    counts_against: milder_heat and has_result.volatiles_condensible
    value: measured.volatiles_condensible
    at_most: 0.1 %
    remedy: >-
      Give volatiles_condensible after 166 h at the ageing temperature; if it is too high, post-cure
      the rubber or change the compound.
    example_base: *aged
    examples:
      - {given: {measured.volatiles_condensible: 0.1 %}, expect: pass}
      - {given: {measured.volatiles_condensible: 0.11 %}, expect: fail}
      - {given: {exposure_duration: 70 h, measured.volatiles_condensible: 0.1 %}, expect: missing}
      - given:
          exposure_duration: 24 h
          has_result.volatiles_condensible: true
          measured.volatiles_condensible: 0.2 %
        expect: fail

  - id: ozone-cracking
    title: Ozone does not crack the rubber
    clause: "5.4.3.1"
    each: specimen
    select: in_ozone and any(known(observed.cracking))
    counts_against: >-
      exposure_kind == "ozone" and known(observed.cracking) and not (test.to_failure and not
      milder_ozone)
    value: observed.cracking
    is: none
    remedy: >-
      Report any cracking after 166 h in ozone of 100 mPa at 40 °C; if it cracks, choose a rubber
      that withstands ozone.
    example_base:
      exposure_kind: ozone
      exposure_temperature: 40 degC
      exposure_duration: 166 h
      test.exposure.ozone_pressure: 100 mPa
      observed.cracking: none
    examples:
      - {expect: pass}
      - {given: {observed.cracking: cracked}, expect: fail}
      - {given: {test.exposure.ozone_pressure: 50 mPa}, expect: missing}
      - {given: {exposure_temperature: 23 degC}, expect: missing}
      - {given: {exposure_duration: 70 h}, expect: missing}
      - given: {exposure_duration: 24 h, observed.cracking: cracked, test.to_failure: true}
        expect: fail
      - given: {exposure_duration: 500 h, observed.cracking: cracked, test.to_failure: false}
        expect: fail
      - given: {exposure_duration: 500 h, observed.cracking: cracked, test.to_failure: true}
        expect: missing

  - id: low-temperature
    title: A Type C seal turns brittle only at −40 °C or below
    clause: "5.4.3.1"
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

  - id: adhesion-loss
    title: A compound keeps its bond through cyclic movement
    clause: "5.4.3.1"
    each: specimen
    when: compound
    because: Only a sealing compound has to adhere.
    select: >-
      exposure_kind in ["cycling", "heat"] and any(known(measured.adhesion_loss)) and
      abs(default(cycle_high, exposure_temperature) - 125 degC) <= temperature_tolerance
    counts_against: >-
      measured.adhesion_loss > most_lost and default(cycle_high, default(exposure_temperature, 23
      degC)) <= 125 degC + temperature_tolerance
    requires: >-
      replicates.adhesion_loss == 3 or measured.adhesion_loss * 3 /
      greatest(replicates.adhesion_loss, 3) > most_lost
    unless: The limit is on the total of three specimens; list the loss of each.
    define: {most_lost: 9 cm2}
    value: measured.adhesion_loss
    at_most: most_lost
    show: cm2
    remedy: >-
      Give adhesion_loss for three specimens cycled up to 125 °C (ASTM C 719); if it is too high,
      prime the substrate or change the compound.
    example_base:
      device.seal_class: SC
      exposure_kind: cycling
      exposure_temperature: 125 degC
      replicates.adhesion_loss: 3
    examples:
      - {given: {measured.adhesion_loss: 9 cm2}, expect: pass}
      - {given: {measured.adhesion_loss: 9.1 cm2}, expect: fail}
      - {given: {replicates.adhesion_loss: 2, measured.adhesion_loss: 4 cm2}, expect: missing}
      - {given: {replicates.adhesion_loss: 2, measured.adhesion_loss: 10 cm2}, expect: fail}
      - {given: {exposure_temperature: 70 degC, measured.adhesion_loss: 4 cm2}, expect: missing}
      - {given: {device.seal_class: PS}, expect: not-applicable}
      - {given: {measured.adhesion_loss: 10 cm2, exposure_temperature: 70 degC}, expect: fail}
      - {given: {measured.adhesion_loss: 4 cm2, exposure_kind: liquid}, expect: missing}
      - {given: {measured.adhesion_loss: 13 cm2, replicates.adhesion_loss: 4}, expect: fail}
      - {given: {measured.adhesion_loss: 11 cm2, replicates.adhesion_loss: 4}, expect: missing}

  - id: conditioning
    title: A compound cures for 14 days at 23 °C and 50 % before it is tested
    clause: "5.4.3.1"
    each: test
    when: compound
    because: Only a sealing compound has to cure.
    all_of:
      - {title: Time, value: conditioning_duration, at_least: 14 d}
      - {title: Temperature, value: conditioning_temperature, between: [21 degC, 25 degC]}
      - {title: Humidity, value: conditioning_humidity, between: [45 %, 55 %]}
    basis: interpretation
    note: The source gives no tolerances; these are those of the same atmosphere in ASTM E 765-80.
    remedy: Cure new sheets and adhesion specimens, and give the atmosphere under `conditioning`.
    example_base:
      device.seal_class: SC
      conditioning_duration: 14 d
      conditioning_temperature: 23 degC
      conditioning_humidity: 50 %
    examples:
      - {expect: pass}
      - {given: {conditioning_duration: 13.9 d}, expect: fail}
      - {given: {conditioning_temperature: 25 degC, conditioning_humidity: 45 %}, expect: pass}
      - {given: {conditioning_temperature: 25.1 degC}, expect: fail}
      - {given: {conditioning_humidity: 44 %}, expect: fail}
      - {given: {device.seal_class: PS}, expect: not-applicable}

  - id: deflection
    title: Thermal movement deforms the seal by at most a quarter
    clause: "5.4.3.1"
    value: device.deflection
    at_most: 25 %
    remedy: Widen the joint, or use a thicker seal.
    examples:
      - {given: {device.deflection: 25 %}, expect: pass}
      - {given: {device.deflection: 26 %}, expect: fail}

  - id: no-cracking
    title: The rubber cracks in no other test
    clause: "5.4.3.1"
    each: specimen
    when: >-
      known(observed_before.cracking) or (known(observed.cracking) and kind != "ozone" and
      (observed.cracking == "none" or not excused))
    because: There is no other observation of cracking that counts.
    define:
      kind: default(exposure_kind, "other")
      excused: >-
        (kind == "cold" and exposure_temperature < coldest_service - temperature_tolerance) or
        (test.to_failure and kind != "cold" and not (unexposed or milder_heat))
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
      device.seal_class: PS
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
    clause: "5.4.3.1"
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
    title: Dimensions and workmanship conform
    clause: "5.4.3.1"
    attested: true
    remedy: >-
      Inspect the product against the tolerances of the RMA Handbook, and for blisters and cracks.
    examples:
      - {attested: true, expect: pass}
      - {attested: false, expect: fail}

  - id: test-methods
    title: Each property is measured by the ASTM method that the tables name
    clause: "5.4.3.1"
    attested: true
    remedy: Repeat the measurement by the method named in Table 20 or 21.
    examples:
      - {attested: true, expect: pass}
      - {attested: false, expect: fail}

  - id: exposure-prescribed
    title: The exposure is one under which results count
    clause: "5.4.3.1"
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
          exposure_kind in ["heat", "cold", "ozone"] and not set_in_heat and not
          any(known(measured.adhesion_loss)) and not any(known(measured.brittleness_temperature))
        value: exposure_duration
        between: [full_time - time_tolerance, full_time + time_tolerance]
    remedy: >-
      These results are reported, but can meet no requirement. Repeat the test under the prescribed
      exposure, unless another test does so.
    example_base: *aged
    examples:
      - {given: {specimen: 1}, expect: pass}
      - {given: {exposure_temperature: 125 degC, specimen: 1}, expect: fail}
      - {given: {exposure_duration: 70 h, specimen: 1}, expect: fail}
      - {given: {exposure_duration: 70 h, measured.compression_set: 20 %}, expect: pass}
      - {given: {exposure_kind: cold, exposure_temperature: -10 degC, specimen: 1}, expect: pass}
      - {given: {exposure_kind: cold, exposure_temperature: -5 degC, specimen: 1}, expect: fail}
      - given:
          exposure_kind: ozone
          exposure_temperature: 40 degC
          test.exposure.ozone_pressure: 50 mPa
          observed.cracking: none
          specimen: 1
          device.seal_class: null
        expect: fail
      - {given: {exposure_kind: none, specimen: 1}, expect: not-applicable}
