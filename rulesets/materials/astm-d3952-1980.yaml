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
not_covered:
  - The eight standard sizes, and their tolerances
  - The annex on connecting hose
  - The proposed revision that immerses the tube in a pressure vessel (5.5.3.2)
devices: [rubber-hose]
methods:
  material-properties:
    properties:
      ultimate_elongation: {unit: "%"}
      tensile_strength: {unit: MPa}
      hardness: {unit: "1", scales: [IRHD, Shore A, points], at_most: 100}
      compression_set: {unit: "%"}
      cracking: {words: [none, cracked]}
      volume: {unit: cm3}
      bursting_pressure: {unit: kPa, combine: min}
      vapour_transmission: {unit: ug/(m s)}
      aluminium_plug: {words: &plug [clean, discoloured, corroded]}
      brass_plug: {words: *plug}
      copper_plug: {words: *plug}
      steel_plug: {words: *plug}
      fluid_condition:
        words: [clear, slightly cloudy, slightly discoloured, darkly discoloured, sediment]
    conditions:
      part: {words: [tube, cover]}
      compression: {unit: "%", at_most: 100 %}
      glycol_fraction: {title: "Ethylene glycol in the water, by volume", unit: "%", at_most: 100 %}
    series: [part, compression, glycol_fraction]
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
  prescribed_fluid:
    conditions.glycol_fraction == 50 % if aqueous else test.exposure.fluid == device.fluid
  immersed: >-
    exposure_kind == "liquid" and for_full_time and prescribed_fluid
    and abs(exposure_temperature - immersion_temperature) <= temperature_tolerance
    and default(conditions.part, "tube") == "tube"
  vapour_test: >-
    exposure_kind == "vapour" and abs(exposure_duration - vapour_time) <= time_tolerance
    and abs(exposure_temperature - filled_temperature) <= vapour_tolerance

rules:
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

  - id: heat-tensile-change
    title: Heat takes little of the tensile strength
    clause: "5.5.3.1"
    each: specimen
    select: heat_aged and any(known(relative_change.tensile_strength))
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

  - id: liquid-elongation-change
    title: The fluid changes the ultimate elongation little
    clause: "5.5.3.1"
    each: specimen
    select: immersed and any(known(relative_change.ultimate_elongation))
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

  - id: liquid-tensile-change
    title: The fluid changes the tensile strength little
    clause: "5.5.3.1"
    each: specimen
    select: immersed and any(known(relative_change.tensile_strength))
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

  - id: liquid-hardness-change
    title: The fluid changes the hardness little
    clause: "5.5.3.1"
    each: specimen
    select: immersed and any(known(change.hardness))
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

  - id: liquid-volume-change
    title: The fluid changes the volume little
    clause: "5.5.3.1"
    each: specimen
    select: immersed and any(known(relative_change.volume))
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
          device.fluid: oil
          device.fluid_boiling_point: 300 degC
          test.exposure.fluid: oil
          exposure_temperature: 175 degC
          relative_change.volume: 5 %
          conditions.glycol_fraction: null
        expect: pass
      - given:
          device.hose_class: N
          device.maximum_service_temperature: 160 degC
          device.fluid: oil
          device.fluid_boiling_point: 300 degC
          test.exposure.fluid: oil
          exposure_temperature: 150 degC
          relative_change.volume: 5 %
          conditions.glycol_fraction: null
        expect: missing
      - given:
          device.hose_class: N
          device.maximum_service_temperature: 160 degC
          device.fluid: oil
          device.fluid_boiling_point: 170 degC
          test.exposure.fluid: oil
          exposure_temperature: 150 degC
          relative_change.volume: 5 %
          conditions.glycol_fraction: null
        expect: pass
      - given:
          device.hose_class: N
          device.maximum_service_temperature: 160 degC
          device.fluid: oil
          device.fluid_boiling_point: 300 degC
          test.exposure.fluid: water
          exposure_temperature: 175 degC
          relative_change.volume: 5 %
          conditions.glycol_fraction: null
        expect: missing

  - id: ozone-cracking
    title: Ozone does not crack the outer cover
    clause: "5.5.3.1"
    each: specimen
    select:
      in_ozone and default(conditions.part, "cover") == "cover" and any(known(observed.cracking))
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

  - id: low-temperature
    title: Type C hose does not crack at −40 °C
    clause: "5.5.3.1"
    each: specimen
    when: device.climate_type == "C"
    because: Type W is for warm climates.
    select: >-
      exposure_kind == "cold" and abs(exposure_temperature - cold_temperature) <=
      temperature_tolerance and any(known(observed.cracking))
    value: observed.cracking
    is: none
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

  - id: compression-set-hot
    title: The hose keeps some spring under a clamp
    clause: "5.5.3.1"
    each: specimen
    select: >-
      exposure_kind == "heat" and for_full_time and abs(exposure_temperature - set_temperature) <=
      temperature_tolerance and any(known(measured.compression_set))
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

  - id: bursting-pressure
    title: The hose holds five times its working pressure
    clause: "5.5.3.1"
    each: specimen
    select: any(known(before.bursting_pressure))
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

  - id: vapour-transmission
    title: Little vapour passes through the wall
    clause: "5.5.3.1"
    each: specimen
    select: vapour_test and any(known(measured.vapour_transmission))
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

  - id: metal-corrosion
    title: The hose corrodes none of four metals
    clause: "5.5.3.1"
    each: specimen
    select: >-
      vapour_test and any(known(observed.aluminium_plug) or known(observed.brass_plug) or
      known(observed.copper_plug) or known(observed.steel_plug))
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

  - id: fluid-condition
    title: The hose leaves no sediment or dark colour in the fluid
    clause: "5.5.3.1"
    each: specimen
    select: vapour_test and any(known(observed.fluid_condition))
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

  - id: reinforcement-stability
    title: Six months of hot fluid leave half the bursting pressure
    clause: "5.5.3.1"
    each: specimen
    select: >-
      exposure_kind == "liquid" and exposure_duration >= half_year and abs(exposure_temperature -
      filled_temperature) <= temperature_tolerance and any(known(relative_change.bursting_pressure))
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

  - id: tube-and-cover
    title: The results for elongation, strength, heat and cold hold for both tube and cover
    clause: "5.5.3.1"
    attested: true
    remedy: Test the part that is lacking, and give it as a test of its own with conditions.part.
    examples:
      - {attested: true, expect: pass}
      - {attested: false, expect: fail}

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
      - {title: The fluid is the prescribed one, when: tube_in_fluid, value: prescribed_fluid}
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
    remedy: >-
      These results are reported, but settle no requirement. Repeat the test under the prescribed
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
