format: 1
id: astm-d3952-1980
title: "ASTM D 3952-80: rubber hose in solar energy systems"
basis: secondary
sources:
  - NBSIR 84-2845, section 5.5.3.1 and Tables 28 and 29
notes:
  - Clause numbers are the sections of NBSIR 84-2845, not those of the standard.
  - Where the source gives an exposure no tolerance, it counts within the 2 K and 2 h that the
    others have; that is Sunproof's interpretation.
  - A bad result counts also if its exposure was milder or shorter than the prescribed one, though a
    good one then settles nothing.
not_covered:
  - The eight standard sizes, and their tolerances
  - The annex on connecting hose
  - The proposed revision that immerses the tube in a pressure vessel (5.5.3.2)
  - The two weighings of the vapour test, after 1 day and after 7; only its length is checked
  - That the hose is of rubber, as plastic hose is outside the scope
  - That a Type W hose is used only where it stays warmer than −10 °C
devices: [rubber-hose]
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
      bursting_pressure:
        unit: kPa
        destructive: true
        combine: min
        alike: tests
        possible: {from: 100 kPa, to: 35000 kPa, changes: [-100 %, 100 %]}
      vapour_transmission:
        unit: ug/(m s)
        alike: replicates
        possible: {from: 0 ug/(m s), to: 1000 ug/(m s)}
      aluminium_plug: {words: &plug [clean, discoloured, corroded]}
      brass_plug: {words: *plug}
      copper_plug: {words: *plug}
      steel_plug: {words: *plug}
      fluid_condition:
        words: [clear, slightly cloudy, slightly discoloured, darkly discoloured, sediment]
    conditions:
      part: {words: [tube, cover, hose]}
      compression:
        unit: "%"
        at_most: 100 %
        possible: {from: 5 %, to: 75 %, reason: no real test}
      glycol_fraction:
        title: "Ethylene glycol in the water, by volume"
        unit: "%"
        at_most: 100 %
        possible: {from: 0 %, to: 100 %, reason: a share of the volume}
    series: [part, compression, glycol_fraction]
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
        vapour: {temperature: 1 K}
define:
  aqueous: device.hose_class in ["A", "AT"]
  # The standard temperatures lie 25 K apart, and end at 250 °C.
  next_standard: 0 degC + 25 K * (floor((device.maximum_service_temperature - 0 degC) / 25 K) + 1)
  standard_well_above: >-
    0 degC + 25 K * (ceil((device.maximum_service_temperature - 0 degC) / 25 K) + 1)
  ageing_temperature:
    125 degC if device.hose_class == "A" else greatest(standard_well_above, 125 degC)
  set_temperature: 100 degC if device.hose_class == "A" else ageing_temperature
  filled_temperature: 100 degC if aqueous else greatest(next_standard, 100 degC)
  # A fluid that would boil is tested at the next lower standard temperature, but not below 100 °C.
  immersion_temperature: >-
    filled_temperature if aqueous or device.fluid_boiling_point >= filled_temperature
    else greatest(filled_temperature - 25 K, 100 degC)
  temperature_tolerance: 2 K
  time_tolerance: 2 h
  full_time: 166 h
  ozone_temperature: 40 degC
  ozone_pressure: 100 mPa
  for_full_time: abs(exposure_duration - full_time) <= time_tolerance
  in_ozone: >-
    exposure_kind == "ozone" and for_full_time and test.exposure.ozone_pressure == ozone_pressure
    and abs(exposure_temperature - ozone_temperature) <= temperature_tolerance
  cold_temperature: -40 degC
  vapour_tolerance: 1 K
  vapour_time: 7 d
  # The shortest run of six calendar months.
  half_year: 181 d
  heat_aged: >-
    exposure_kind == "heat" and for_full_time
    and abs(exposure_temperature - ageing_temperature) <= temperature_tolerance
  prescribed_fluid: >-
    conditions.glycol_fraction == 50 % and default(exposure_fluid_kind, "ethylene glycol") ==
    "ethylene glycol" if aqueous else exposure_in_service_fluid
  immersed: >-
    exposure_kind == "liquid" and for_full_time and prescribed_fluid
    and abs(exposure_temperature - immersion_temperature) <= temperature_tolerance
    and default(conditions.part, "tube") == "tube"
  vapour_test: >-
    exposure_kind == "vapour" and abs(exposure_duration - vapour_time) <= time_tolerance and
    abs(exposure_temperature - filled_temperature) <= vapour_tolerance and whole_hose and
    fitting_fluid
  unexposed: exposure_kind == "none"
  no_longer: exposure_duration <= full_time + time_tolerance
  milder_ozone: >-
    exposure_kind == "ozone" and no_longer and test.exposure.ozone_pressure <= ozone_pressure and
    exposure_temperature <= ozone_temperature + temperature_tolerance
  coldest_service: -40 degC if device.climate_type == "C" else -10 degC
  whole_hose: default(conditions.part, "hose") == "hose"
  aqueous_filling: >-
    exposure_fluid_kind in ["water", "ethylene glycol", "propylene glycol"] or (exposure_fluid_kind
    == "unrecognised" and default(exposure_in_service_fluid, false))
  # The source does not say what fills the hose. A fluid that is named must suit the class.
  fitting_fluid: >-
    not known(exposure_fluid_kind) or (aqueous_filling if aqueous else exposure_in_service_fluid)
  milder_heat: >-
    exposure_kind == "heat" and no_longer and exposure_temperature <= ageing_temperature +
    temperature_tolerance
  milder_liquid: >-
    exposure_kind == "liquid" and no_longer and fitting_fluid and exposure_temperature <=
    immersion_temperature + temperature_tolerance and default(conditions.part, "tube") != "cover"
  milder_filling: >-
    exposure_kind in ["liquid", "vapour"] and fitting_fluid and exposure_temperature <=
    filled_temperature + temperature_tolerance

rules:
  - id: fluid-class
    title: Classes A and AT serve in aqueous liquids
    clause: "5.5.3.1"
    each: dossier
    when: known(device.fluid) and device.hose_class != "N"
    because: No fluid is named, or the class is N.
    value: all(tests.material_properties.service_fluid_kind != "non-aqueous")
    otherwise: missing
    basis: interpretation
    note: The words that mark a fluid as non-aqueous are this ruleset's setting `fluids`.
    remedy: Test the product as Class N, in the fluid of its service.
    example_base:
      device.hose_class: A
      device.fluid: brine
    examples:
      - {given: {tests.material_properties.service_fluid_kind: water}, expect: pass}
      - given: {device.fluid: oil, tests.material_properties.service_fluid_kind: non-aqueous}
        expect: missing
      - {given: {device.hose_class: N}, expect: not-applicable}

  - id: service-temperature
    title: Class A serves at no more than 100 °C
    clause: "5.5.3.1"
    when: device.hose_class == "A"
    because: Classes AT and N are tested according to their service temperature.
    value: device.maximum_service_temperature
    at_most: 100 degC
    remedy: Test the product as Class AT.
    examples:
      - {given: {device.hose_class: A, device.maximum_service_temperature: 100 degC}, expect: pass}
      - {given: {device.hose_class: A, device.maximum_service_temperature: 101 degC}, expect: fail}
      - {given: {device.hose_class: AT}, expect: not-applicable}

  - id: standard-temperature
    title: A standard test temperature exists for the service temperature
    clause: "5.5.3.1"
    value: ageing_temperature
    at_most: 250 degC
    remedy: >-
      State device.maximum_service_temperature. The series of test temperatures ends at 250 °C, so
      hotter service is beyond this specification.
    examples:
      - {given: {device.hose_class: N, device.maximum_service_temperature: 225 degC}, expect: pass}
      - {given: {device.hose_class: N, device.maximum_service_temperature: 226 degC}, expect: fail}
      - {given: {device.hose_class: AT}, expect: missing}

  - id: ultimate-elongation
    title: Tube and cover stretch far enough
    clause: "5.5.3.1"
    each: specimen
    select: any(known(before.ultimate_elongation))
    value: before.ultimate_elongation
    at_least: 250 %
    remedy: Give ultimate_elongation as received; if it is too low, change the compound.
    examples:
      - {given: {before.ultimate_elongation: 250 %}, expect: pass}
      - {given: {before.ultimate_elongation: 249 %}, expect: fail}

  - id: tensile-strength
    title: Tube and cover are strong enough
    clause: "5.5.3.1"
    each: specimen
    select: any(known(before.tensile_strength))
    value: before.tensile_strength
    at_least: 6.2 MPa
    remedy: Give tensile_strength as received; if it is too low, change the compound.
    examples:
      - {given: {before.tensile_strength: 6.2 MPa}, expect: pass}
      - {given: {before.tensile_strength: 900 psi}, expect: pass}
      - {given: {before.tensile_strength: 6.19 MPa}, expect: fail}

  - id: heat-elongation-change
    title: Heat takes little of the ultimate elongation
    clause: "5.5.3.1"
    each: specimen
    select: heat_aged and any(known(relative_change.ultimate_elongation))
    counts_against: milder_heat and has_result.ultimate_elongation
    value: relative_change.ultimate_elongation
    at_least: -40 %
    remedy: >-
      Give the ultimate_elongation before and after 166 h at 125 °C (Class A) or at the standard
      temperature 25 to 49 K above service; if it changes too much, choose a more stable rubber.
    example_base: &aged
      device.hose_class: A
      exposure_kind: heat
      exposure_temperature: 125 degC
      exposure_duration: 166 h
    examples:
      - {given: {relative_change.ultimate_elongation: -40 %}, expect: pass}
      - {given: {relative_change.ultimate_elongation: -40.1 %}, expect: fail}
      - given: {exposure_duration: 163 h, relative_change.ultimate_elongation: -40 %}
        expect: missing
      - given: {exposure_temperature: 122 degC, relative_change.ultimate_elongation: -40 %}
        expect: missing
      - given:
          device.hose_class: N
          relative_change.ultimate_elongation: -9 %
          device.maximum_service_temperature: 60 degC
        expect: pass
      - given:
          device.hose_class: AT
          exposure_temperature: 150 degC
          relative_change.ultimate_elongation: -9 %
          device.maximum_service_temperature: 125 degC
        expect: pass
      - given:
          device.hose_class: AT
          exposure_temperature: 150 degC
          relative_change.ultimate_elongation: -9 %
          device.maximum_service_temperature: 126 degC
        expect: missing
      - given:
          exposure_duration: 24 h
          has_result.ultimate_elongation: true
          relative_change.ultimate_elongation: -41 %
        expect: fail

  - id: heat-tensile-change
    title: Heat takes little of the tensile strength
    clause: "5.5.3.1"
    each: specimen
    select: heat_aged and any(known(relative_change.tensile_strength))
    counts_against: milder_heat and has_result.tensile_strength
    value: relative_change.tensile_strength
    at_least: -20 %
    remedy: >-
      Give the tensile_strength before and after 166 h at 125 °C (Class A) or at the standard
      temperature 25 to 49 K above service; if it changes too much, choose a more stable rubber.
    example_base: *aged
    examples:
      - {given: {relative_change.tensile_strength: -20 %}, expect: pass}
      - {given: {relative_change.tensile_strength: -20.1 %}, expect: fail}
      - given: {exposure_temperature: 100 degC, relative_change.tensile_strength: -20 %}
        expect: missing
      - given:
          exposure_duration: 24 h
          has_result.tensile_strength: true
          relative_change.tensile_strength: -21 %
        expect: fail

  - id: liquid-elongation-change
    title: The fluid changes the ultimate elongation little
    clause: "5.5.3.1"
    each: specimen
    select: immersed and any(known(relative_change.ultimate_elongation))
    counts_against: milder_liquid and has_result.ultimate_elongation
    value: relative_change.ultimate_elongation
    between: [-25 %, 25 %]
    note: Table 28 prints "+" where it means "±", as its tolerances show.
    remedy: >-
      Give the ultimate_elongation before and after the tube's 166 h in glycol and water
      (conditions.glycol_fraction 50 %) at 100 °C, or for Class N in device.fluid at the standard
      temperature; if it changes too much, choose a more stable rubber.
    example_base: &immersed
      device.hose_class: A
      conditions.glycol_fraction: 50 %
      exposure_kind: liquid
      exposure_temperature: 100 degC
      exposure_duration: 166 h
    examples:
      - {given: {relative_change.ultimate_elongation: -25 %}, expect: pass}
      - {given: {relative_change.ultimate_elongation: 25 %}, expect: pass}
      - {given: {relative_change.ultimate_elongation: -26 %}, expect: fail}
      - {given: {relative_change.ultimate_elongation: 26 %}, expect: fail}
      - given: {conditions.glycol_fraction: 30 %, relative_change.ultimate_elongation: -25 %}
        expect: missing
      - given:
          exposure_duration: 24 h
          has_result.ultimate_elongation: true
          relative_change.ultimate_elongation: 26 %
        expect: fail
      - given: {relative_change.ultimate_elongation: 5 %, exposure_fluid_kind: ethylene glycol}
        expect: pass
      - given: {relative_change.ultimate_elongation: 5 %, exposure_fluid_kind: non-aqueous}
        expect: missing

  - id: liquid-tensile-change
    title: The fluid changes the tensile strength little
    clause: "5.5.3.1"
    each: specimen
    select: immersed and any(known(relative_change.tensile_strength))
    counts_against: milder_liquid and has_result.tensile_strength
    value: relative_change.tensile_strength
    between: [-25 %, 25 %]
    note: Table 28 prints "+" where it means "±", as its tolerances show.
    remedy: >-
      Give the tensile_strength before and after the tube's 166 h in glycol and water
      (conditions.glycol_fraction 50 %) at 100 °C, or for Class N in device.fluid at the standard
      temperature; if it changes too much, choose a more stable rubber.
    example_base: *immersed
    examples:
      - {given: {relative_change.tensile_strength: -25 %}, expect: pass}
      - {given: {relative_change.tensile_strength: 25 %}, expect: pass}
      - {given: {relative_change.tensile_strength: -26 %}, expect: fail}
      - {given: {relative_change.tensile_strength: 26 %}, expect: fail}
      - {given: {relative_change.tensile_strength: -25 %, conditions.part: cover}, expect: missing}
      - given:
          exposure_duration: 24 h
          has_result.tensile_strength: true
          relative_change.tensile_strength: -26 %
        expect: fail

  - id: liquid-hardness-change
    title: The fluid changes the hardness little
    clause: "5.5.3.1"
    each: specimen
    select: immersed and any(known(change.hardness))
    counts_against: milder_liquid and has_result.hardness
    value: change.hardness
    between: [-10, 10]
    note: Table 28 prints "+" where it means "±", as its tolerances show.
    remedy: >-
      Give the hardness before and after the tube's 166 h in glycol and water
      (conditions.glycol_fraction 50 %) at 100 °C, or for Class N in device.fluid at the standard
      temperature; if it changes too much, choose a more stable rubber.
    example_base: *immersed
    examples:
      - {given: {change.hardness: -10}, expect: pass}
      - {given: {change.hardness: 10}, expect: pass}
      - {given: {change.hardness: -11}, expect: fail}
      - {given: {change.hardness: 11}, expect: fail}
      - {given: {exposure_duration: 70 h, change.hardness: -10}, expect: missing}
      - given: {exposure_duration: 24 h, has_result.hardness: true, change.hardness: 11}
        expect: fail

  - id: liquid-volume-change
    title: The fluid changes the volume little
    clause: "5.5.3.1"
    each: specimen
    select: immersed and any(known(relative_change.volume))
    counts_against: milder_liquid and has_result.volume
    value: relative_change.volume
    between: [-15 %, 15 %]
    note: Table 28 prints "+" where it means "±", as its tolerances show.
    remedy: >-
      Give the volume before and after the tube's 166 h in glycol and water
      (conditions.glycol_fraction 50 %) at 100 °C, or for Class N in device.fluid at the standard
      temperature; if it changes too much, choose a more stable rubber.
    example_base: *immersed
    examples:
      - {given: {relative_change.volume: -15 %}, expect: pass}
      - {given: {relative_change.volume: 15 %}, expect: pass}
      - {given: {relative_change.volume: -16 %}, expect: fail}
      - {given: {relative_change.volume: 16 %}, expect: fail}
      - given:
          device.hose_class: N
          device.maximum_service_temperature: 160 degC
          exposure_in_service_fluid: true
          device.fluid_boiling_point: 300 degC
          exposure_temperature: 175 degC
          relative_change.volume: 5 %
          conditions.glycol_fraction: null
        expect: pass
      - given:
          device.hose_class: N
          device.maximum_service_temperature: 160 degC
          exposure_in_service_fluid: true
          device.fluid_boiling_point: 300 degC
          exposure_temperature: 150 degC
          relative_change.volume: 5 %
          conditions.glycol_fraction: null
        expect: missing
      - given:
          device.hose_class: N
          device.maximum_service_temperature: 160 degC
          exposure_in_service_fluid: true
          device.fluid_boiling_point: 170 degC
          exposure_temperature: 150 degC
          relative_change.volume: 5 %
          conditions.glycol_fraction: null
        expect: pass
      - given:
          device.hose_class: N
          device.maximum_service_temperature: 160 degC
          device.fluid: oil
          device.fluid_boiling_point: 300 degC
          exposure_in_service_fluid: false
          exposure_temperature: 175 degC
          relative_change.volume: 5 %
          conditions.glycol_fraction: null
        expect: missing
      - given: {exposure_duration: 24 h, has_result.volume: true, relative_change.volume: 16 %}
        expect: fail

  - id: ozone-cracking
    title: Ozone does not crack the outer cover
    clause: "5.5.3.1"
    each: specimen
    select:
      in_ozone and default(conditions.part, "cover") == "cover" and any(known(observed.cracking))
    counts_against: >-
      exposure_kind == "ozone" and known(observed.cracking) and not (test.to_failure and not
      milder_ozone) and default(conditions.part, "cover") != "tube"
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
      - {given: {conditions.part: tube}, expect: missing}
      - given: {exposure_duration: 24 h, observed.cracking: cracked, test.to_failure: true}
        expect: fail
      - given: {exposure_duration: 500 h, observed.cracking: cracked, test.to_failure: false}
        expect: fail
      - given: {exposure_duration: 500 h, observed.cracking: cracked, test.to_failure: true}
        expect: missing

  - id: low-temperature
    title: Type C hose does not crack at −40 °C
    clause: "5.5.3.1"
    each: specimen
    when: device.climate_type == "C"
    because: Type W is for warm climates.
    select: >-
      exposure_kind == "cold" and any(known(observed.cracking)) and abs(exposure_temperature -
      cold_temperature) <= temperature_tolerance and default(exposure_duration, shortest_chill) >=
      shortest_chill
    counts_against: >-
      exposure_kind == "cold" and known(observed.cracking) and exposure_temperature >=
      cold_temperature - temperature_tolerance
    define:
      shortest_chill: 1 h
    value: observed.cracking
    is: none
    note: >-
      The source gives no time. Sunproof's interpretation is that less than an hour does not chill a
      hose through.
    remedy: >-
      Report any cracking at −40 °C; if it cracks, change the rubber or offer the hose as Type W.
    example_base:
      device.climate_type: C
      exposure_kind: cold
      exposure_temperature: -40 degC
      observed.cracking: none
    examples:
      - {expect: pass}
      - {given: {observed.cracking: cracked}, expect: fail}
      - {given: {exposure_temperature: -37 degC}, expect: missing}
      - {given: {device.climate_type: W}, expect: not-applicable}
      - {given: {exposure_temperature: -20 degC, observed.cracking: cracked}, expect: fail}
      - {given: {exposure_temperature: -60 degC, observed.cracking: cracked}, expect: missing}
      - {given: {exposure_duration: 1 h}, expect: pass}
      - {given: {exposure_duration: 59 min}, expect: missing}

  - id: compression-set-hot
    title: The hose keeps some spring under a clamp
    clause: "5.5.3.1"
    each: specimen
    select: >-
      exposure_kind == "heat" and for_full_time and whole_hose and
      any(known(measured.compression_set)) and abs(exposure_temperature - set_temperature) <=
      temperature_tolerance
    counts_against: >-
      has_result.compression_set and default(conditions.compression, 25 %) == 25 % and (unexposed or
      (exposure_kind == "heat" and no_longer and exposure_temperature <= set_temperature +
      temperature_tolerance))
    requires: default(conditions.compression, 25 %) == 25 %
    unless: The hose must be compressed by 25 %.
    value: measured.compression_set
    at_most: 85 %
    remedy: >-
      Give compression_set after 166 h at 100 °C (Class A) or at the standard temperature; if it is
      too high, clamps will leak, so choose a more resilient rubber.
    example_base:
      device.hose_class: A
      exposure_kind: heat
      exposure_temperature: 100 degC
      exposure_duration: 166 h
      measured.compression_set: 85 %
    examples:
      - {expect: pass}
      - {given: {measured.compression_set: 85.1 %}, expect: fail}
      - {given: {measured.compression_set: 100+ %}, expect: fail}
      - {given: {exposure_duration: 94 h}, expect: missing}
      - {given: {exposure_duration: 190 h}, expect: missing}
      - {given: {conditions.compression: 10 %}, expect: missing}
      - given: {device.hose_class: N, device.maximum_service_temperature: 90 degC}
        expect: missing
      - given:
          device.hose_class: AT
          exposure_temperature: 150 degC
          device.maximum_service_temperature: 120 degC
        expect: pass
      - given:
          exposure_duration: 94 h
          has_result.compression_set: true
          measured.compression_set: 86 %
        expect: fail
      - {given: {conditions.part: cover}, expect: missing}

  - id: bursting-pressure
    title: The hose holds five times its working pressure
    clause: "5.5.3.1"
    each: specimen
    select: whole_hose and any(known(before.bursting_pressure))
    counts_against: known(before.bursting_pressure)
    value: before.bursting_pressure
    at_least: 5 * device.working_pressure
    show: kPa
    remedy: >-
      Give bursting_pressure as received; if it is too low, reinforce the hose or lower its working
      pressure.
    examples:
      - given: {device.working_pressure: 700 kPa, before.bursting_pressure: 3500 kPa}
        expect: pass
      - given: {device.working_pressure: 700 kPa, before.bursting_pressure: 3499 kPa}
        expect: fail
      - given: {device.working_pressure: 700 kPa, before.bursting_pressure: '>7000 kPa'}
        expect: pass
      - given: {device.working_pressure: 1600 kPa, before.bursting_pressure: '>7000 kPa'}
        expect: missing
      - given:
          device.working_pressure: 700 kPa
          before.bursting_pressure: 3500 kPa
          conditions.part: tube
        expect: missing

  - id: vapour-transmission
    title: Little vapour passes through the wall
    clause: "5.5.3.1"
    each: specimen
    select: vapour_test and any(known(measured.vapour_transmission))
    counts_against: known(measured.vapour_transmission) and (unexposed or milder_filling)
    value: measured.vapour_transmission
    at_most: 3.5 ug/(m s) if aqueous else device.agreed_vapour_transmission
    show: ug/(m s)
    note: >-
      Table 29 equates the limit to 0.9 g a day over 300 mm, which is ten times as much; the
      stricter figure is used. For Class N, maker and buyer agree on the limit, and the standard
      temperature is taken to be the next above service.
    remedy: >-
      Give vapour_transmission from 7 days of the vapour test, at 100 °C or for Class N at the
      standard temperature; if it is too high, use a tighter lining.
    example_base: &plugged
      device.hose_class: A
      exposure_kind: vapour
      exposure_temperature: 100 degC
      exposure_duration: 7 d
    examples:
      - {given: {measured.vapour_transmission: 3.5 ug/(m s)}, expect: pass}
      - {given: {measured.vapour_transmission: 3.6 ug/(m s)}, expect: fail}
      - given: {exposure_temperature: 98.5 degC, measured.vapour_transmission: 1 ug/(m s)}
        expect: missing
      - {given: {exposure_duration: 3 d, measured.vapour_transmission: 1 ug/(m s)}, expect: missing}
      - given:
          device.hose_class: N
          device.maximum_service_temperature: 90 degC
          measured.vapour_transmission: 5 ug/(m s)
          device.agreed_vapour_transmission: 5 ug/(m s)
        expect: pass
      - given:
          device.hose_class: N
          device.maximum_service_temperature: 90 degC
          measured.vapour_transmission: 5 ug/(m s)
          device.agreed_vapour_transmission: 4 ug/(m s)
        expect: fail
      - given:
          device.hose_class: N
          device.maximum_service_temperature: 90 degC
          measured.vapour_transmission: 5 ug/(m s)
        expect: missing
      - given: {measured.vapour_transmission: 4 ug/(m s), exposure_temperature: 80 degC}
        expect: fail

  - id: metal-corrosion
    title: The hose corrodes none of four metals
    clause: "5.5.3.1"
    each: specimen
    select: >-
      vapour_test and any(known(observed.aluminium_plug) or known(observed.brass_plug) or
      known(observed.copper_plug) or known(observed.steel_plug))
    counts_against: >-
      observed.aluminium_plug == "corroded" or observed.brass_plug == "corroded" or
      observed.copper_plug == "corroded" or observed.steel_plug == "corroded"
    all_of:
      - {title: Aluminium, value: observed.aluminium_plug, one_of: [clean, discoloured]}
      - {title: Brass, value: observed.brass_plug, one_of: [clean, discoloured]}
      - {title: Copper, value: observed.copper_plug, one_of: [clean, discoloured]}
      - {title: Steel, value: observed.steel_plug, one_of: [clean, discoloured]}
    remedy: >-
      Report the plugs of all four metals after 7 days of the vapour test, at 100 °C or for Class N
      at the standard temperature; if one corrodes, change the lining.
    example_base:
      device.hose_class: A
      exposure_kind: vapour
      exposure_temperature: 100 degC
      exposure_duration: 7 d
      observed.aluminium_plug: clean
      observed.brass_plug: discoloured
      observed.copper_plug: clean
      observed.steel_plug: clean
    examples:
      - {expect: pass}
      - {given: {observed.aluminium_plug: corroded}, expect: fail}
      - {given: {observed.brass_plug: corroded}, expect: fail}
      - {given: {observed.copper_plug: corroded}, expect: fail}
      - {given: {observed.steel_plug: corroded}, expect: fail}
      - {given: {observed.copper_plug: null}, expect: missing}
      - {given: {exposure_duration: 1 d, observed.steel_plug: corroded}, expect: fail}

  - id: fluid-condition
    title: The hose leaves no sediment or dark colour in the fluid
    clause: "5.5.3.1"
    each: specimen
    select: vapour_test and any(known(observed.fluid_condition))
    counts_against: known(observed.fluid_condition)
    value: observed.fluid_condition
    one_of: [clear, slightly cloudy, slightly discoloured]
    remedy: >-
      Report fluid_condition after 7 days of the vapour test, at 100 °C or for Class N at the
      standard temperature; if the fluid is fouled, change the lining.
    example_base: *plugged
    examples:
      - {given: {observed.fluid_condition: slightly discoloured}, expect: pass}
      - {given: {observed.fluid_condition: darkly discoloured}, expect: fail}
      - {given: {observed.fluid_condition: sediment}, expect: fail}
      - {given: {exposure_duration: 1 d, observed.fluid_condition: clear}, expect: missing}
      - {given: {exposure_kind: liquid, observed.fluid_condition: sediment}, expect: fail}

  - id: reinforcement-stability
    title: Six months of hot fluid leave half the bursting pressure
    clause: "5.5.3.1"
    each: specimen
    select: >-
      exposure_kind == "liquid" and exposure_duration >= half_year and whole_hose and fitting_fluid
      and abs(exposure_temperature - filled_temperature) <= temperature_tolerance and
      any(known(relative_change.bursting_pressure))
    counts_against: >-
      (milder_filling or (milder_heat and exposure_temperature <= filled_temperature)) and
      has_result.bursting_pressure
    value: relative_change.bursting_pressure
    at_least: -50 %
    remedy: >-
      Give bursting_pressure before and after 6 months filled, at 100 °C or for Class N at the
      standard temperature; if it falls too far, choose a fibre that withstands the fluid.
    example_base:
      device.hose_class: A
      exposure_kind: liquid
      exposure_temperature: 100 degC
      exposure_duration: 181 d
    examples:
      - {given: {relative_change.bursting_pressure: -50 %}, expect: pass}
      - {given: {relative_change.bursting_pressure: -51 %}, expect: fail}
      - given: {exposure_duration: 180 d, relative_change.bursting_pressure: -50 %}
        expect: missing
      - given: {exposure_temperature: 90 degC, relative_change.bursting_pressure: -50 %}
        expect: missing
      - given:
          exposure_duration: 30 d
          has_result.bursting_pressure: true
          relative_change.bursting_pressure: -51 %
        expect: fail
      - {given: {relative_change.bursting_pressure: -9 %, exposure_fluid_kind: water}, expect: pass}
      - given: {relative_change.bursting_pressure: -9 %, exposure_fluid_kind: non-aqueous}
        expect: missing

  - id: no-cracking
    title: The rubber cracks in no other test
    clause: "5.5.3.1"
    each: specimen
    when: >-
      known(observed_before.cracking) or (known(observed.cracking) and kind != "ozone" and
      (observed.cracking == "none" or not excused))
    because: There is no other observation of cracking that counts.
    define:
      kind: default(exposure_kind, "other")
      excused: >-
        (kind == "cold" and (device.climate_type == "C" or exposure_temperature < coldest_service -
        temperature_tolerance)) or (test.to_failure and kind != "cold" and not (unexposed or
        milder_heat or milder_liquid or milder_filling))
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
      device.hose_class: A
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
    clause: "5.5.3.1"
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

  - id: tube-and-cover
    title: The results for elongation, strength, heat and cold hold for both tube and cover
    clause: "5.5.3.1"
    each: dossier
    define:
      parts: tests.material_properties.conditions.part
      kinds: tests.material_properties.exposure_kind
      labelled: count(known(parts)) > 0
      of_tube: default(parts, "tube") != "cover"
      of_cover: default(parts, "cover") != "tube"
      new: tests.material_properties.any_before.ultimate_elongation
      aged: kinds == "heat" and tests.material_properties.any_result.ultimate_elongation
      cold: kinds == "cold" and tests.material_properties.any_result.cracking
    all_of:
      - attested: true
      - title: As received
        when: labelled
        requires: count(new and of_tube) > 0 and count(new and of_cover) > 0
        unless: All these results are of one part.
        value: "true"
      - title: Heat
        when: labelled
        requires: count(aged and of_tube) > 0 and count(aged and of_cover) > 0
        unless: All these results are of one part.
        value: "true"
      - title: Cold
        when: labelled and device.climate_type == "C"
        requires: count(cold and of_tube) > 0 and count(cold and of_cover) > 0
        unless: All these results are of one part.
        value: "true"
    note: Results that name no part are taken to hold for both, on the laboratory's word.
    remedy: Test the part that is lacking, and give it as a test of its own with conditions.part.
    examples:
      - {attested: true, expect: pass}
      - {attested: false, expect: fail}
      - given:
          device.climate_type: W
          tests.material_properties.conditions.part: [tube, cover]
          tests.material_properties.exposure_kind: heat
          tests.material_properties.any_before.ultimate_elongation: true
          tests.material_properties.any_result.ultimate_elongation: true
        attested: true
        expect: pass
      - given:
          device.climate_type: W
          tests.material_properties.conditions.part: [tube, tube]
          tests.material_properties.exposure_kind: heat
          tests.material_properties.any_before.ultimate_elongation: true
          tests.material_properties.any_result.ultimate_elongation: true
        attested: true
        expect: missing

  - id: construction
    title: The hose has an inner tube, reinforcement and an outer cover, in a standard size
    clause: "5.5.3.1"
    attested: true
    remedy: Check the construction, bore and length against the standard.
    examples:
      - {attested: true, expect: pass}
      - {attested: false, expect: fail}

  - id: test-methods
    title: Properties are measured by ASTM D 380, and compression set by D 395 at 25 %
    clause: "5.5.3.1"
    attested: true
    remedy: Repeat the measurement by the prescribed method.
    examples:
      - {attested: true, expect: pass}
      - {attested: false, expect: fail}

  - id: exposure-prescribed
    title: The exposure is one under which results count
    clause: "5.5.3.1"
    level: should
    each: test
    when: default(exposure_kind, "none") != "none"
    because: There is no exposure to judge.
    define:
      hose_filled: exposure_kind == "liquid" and any(known(measured.bursting_pressure))
      tube_in_fluid: exposure_kind == "liquid" and not hose_filled
    all_of:
      - title: Temperature
        when: exposure_kind == "heat" and any(known(measured.compression_set))
        value: exposure_temperature
        between: [set_temperature - temperature_tolerance, set_temperature + temperature_tolerance]
      - title: Temperature
        when: exposure_kind == "heat" and not any(known(measured.compression_set))
        value: exposure_temperature
        between:
          - ageing_temperature - temperature_tolerance
          - ageing_temperature + temperature_tolerance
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
        when: exposure_kind in ["heat", "ozone"] or tube_in_fluid
        value: exposure_duration
        between: [full_time - time_tolerance, full_time + time_tolerance]
      - title: Temperature
        when: tube_in_fluid
        value: exposure_temperature
        between:
          - immersion_temperature - temperature_tolerance
          - immersion_temperature + temperature_tolerance
      - {title: Prescribed fluid, when: tube_in_fluid, value: prescribed_fluid, is: true}
      - title: Filled with a fluid of its class
        when: exposure_kind == "vapour" or hose_filled
        value: fitting_fluid
        is: true
      - title: Temperature
        when: exposure_kind == "vapour"
        value: exposure_temperature
        between: [filled_temperature - vapour_tolerance, filled_temperature + vapour_tolerance]
      - title: Time
        when: exposure_kind == "vapour"
        value: exposure_duration
        between: [vapour_time - time_tolerance, vapour_time + time_tolerance]
      - title: Temperature
        when: hose_filled
        value: exposure_temperature
        between:
          - filled_temperature - temperature_tolerance
          - filled_temperature + temperature_tolerance
      - {title: Time, when: hose_filled, value: exposure_duration, at_least: half_year}
    detail: The test's fluid is {test.exposure.fluid}, and the hose is of Class {device.hose_class}.
    remedy: >-
      These results are reported, but can meet no requirement. Repeat the test under the prescribed
      exposure, unless another test does so.
    example_base:
      device.hose_class: A
      exposure_kind: heat
      exposure_temperature: 100 degC
      exposure_duration: 166 h
    examples:
      - {given: {measured.compression_set: 85 %}, expect: pass}
      - {given: {exposure_duration: 94 h, measured.compression_set: 85 %}, expect: fail}
      - {given: {exposure_temperature: 125 degC, specimen: 1}, expect: pass}
      - {given: {specimen: 1}, expect: fail}
      - given: {conditions.glycol_fraction: 50 %, exposure_kind: liquid, specimen: 1}
        expect: pass
      - given: {conditions.glycol_fraction: 30 %, exposure_kind: liquid, specimen: 1}
        expect: fail
      - {given: {exposure_kind: vapour, exposure_duration: 7 d, specimen: 1}, expect: pass}
      - {given: {exposure_kind: vapour, exposure_duration: 5 d, specimen: 1}, expect: fail}
      - {given: {exposure_kind: none, specimen: 1}, expect: not-applicable}
      - given: {exposure_kind: liquid, exposure_duration: 181 d, measured.bursting_pressure: 4 MPa}
        expect: pass
      - given: {exposure_kind: liquid, exposure_duration: 90 d, measured.bursting_pressure: 4 MPa}
        expect: fail
