format: 1
id: astm-e861-1982
title: "ASTM E 861-82: evaluating thermal insulation for solar collectors"
kind: practice
basis: secondary
sources:
  - NBSIR 84-2845, section 5.3.3 and Table 18
notes:
  - Clause numbers are the sections of NBSIR 84-2845, not those of the standard.
  - The source gives no tolerance on the temperature or time of an exposure. Sunproof's
    interpretation is the 2 K of conditioning, with the time as a minimum.
not_covered:
  - The test method for each property, and the conditions of accelerated ageing, which the source
    does not give
devices: [insulation]
methods:
  material-properties:
    properties:
      ph: {title: pH, unit: "1", at_most: 14, alike: replicates, possible: {from: 2, to: 13}}
      flame_spread: {title: Flame spread index, unit: "1", possible: {from: 0, to: 3000}}
      smoke_developed: {title: Smoke developed index, unit: "1", possible: {from: 0, to: 3000}}
      moisture_adsorption:
        unit: "%"
        alike: replicates
        negligible: 0.1 %
        possible: {from: 0 %, to: 100 %}
      water_absorption:
        unit: "%"
        alike: replicates
        negligible: 0.5 %
        possible: {from: 0 %, to: 5000 %}
      thermal_resistance:
        unit: m2 K/W
        alike: tests
        possible: {from: 0.02 m2 K/W, to: 30 m2 K/W, changes: [-85 %, 50 %]}
      linear_shrinkage:
        unit: "%"
        signed: true
        loss_of: [length, length]
        alike: replicates
        negligible: 0.5 %
        possible: {from: -100 %, to: 100 %}
      length:
        unit: mm
        alike: replicates
        possible: {from: 5 mm, to: 4000 mm, changes: [-85 %, 50 %], reason: no real specimen}
      hot_surface_performance: {}
      compatibility: {title: Effect on adjoining materials}
      outgassing: {}
      appearance: {}
    exposure:
      bands:
        heat: {temperature: 2 K}
        cycling: {temperature: 2 K}
        humidity: {temperature: 2 K, relative_humidity: 3 %}
    conditioning: {temperature: 2 K, relative_humidity: 5 %}

rules:
  - id: conditioning
    title: Specimens rest for 48 h at 24 °C and 50 % before they are tested
    clause: "5.3.3"
    each: test
    all_of:
      - {title: Time, value: conditioning_duration, at_least: 48 h}
      - {title: Temperature, value: conditioning_temperature, between: [22 degC, 26 degC]}
      - {title: Humidity, value: conditioning_humidity, between: [45 %, 55 %]}
    note: The text gives 24 °C and 73 °F, which differ by 1 K; Table 18 has 24 °C.
    remedy: >-
      Condition the specimens again, repeat the measurements, and give the atmosphere under
      `conditioning`.
    example_base:
      conditioning_duration: 48 h
      conditioning_temperature: 24 degC
      conditioning_humidity: 50 %
    examples:
      - {expect: pass}
      - {given: {conditioning_duration: 47.9 h}, expect: fail}
      - {given: {conditioning_temperature: 26 degC}, expect: pass}
      - {given: {conditioning_temperature: 22 degC}, expect: pass}
      - {given: {conditioning_temperature: 26.1 degC}, expect: fail}
      - {given: {conditioning_temperature: 21.9 degC}, expect: fail}
      - {given: {conditioning_humidity: 45 %}, expect: pass}
      - {given: {conditioning_humidity: 55 %}, expect: pass}
      - {given: {conditioning_humidity: 44 %}, expect: fail}
      - {given: {conditioning_humidity: 56 %}, expect: fail}

  - id: ph-measured
    title: The pH of three specimens is measured
    clause: "5.3.3"
    each: specimen
    select: any(known(replicates.ph))
    value: replicates.ph
    at_least: 3
    measure: specimens
    remedy: Give ph of three specimens.
    examples:
      - {given: {replicates.ph: 3}, expect: pass}
      - {given: {replicates.ph: 2}, expect: fail}

  - id: burning-measured
    title: Flame spread and smoke are classified on three specimens
    clause: "5.3.3"
    each: specimen
    select: any(known(replicates.flame_spread) or known(replicates.smoke_developed))
    all_of:
      - {title: Flame spread, value: replicates.flame_spread, at_least: 3, measure: specimens}
      - {title: Smoke developed, value: replicates.smoke_developed, at_least: 3, measure: specimens}
    remedy: Give flame_spread and smoke_developed of three specimens.
    examples:
      - {given: {replicates.flame_spread: 3, replicates.smoke_developed: 3}, expect: pass}
      - {given: {replicates.flame_spread: 2, replicates.smoke_developed: 2}, expect: fail}

  - id: moisture-adsorption-measured
    title: Moisture adsorption is measured on three specimens
    clause: "5.3.3"
    each: specimen
    select: any(known(replicates.moisture_adsorption))
    value: replicates.moisture_adsorption
    at_least: 3
    measure: specimens
    remedy: Give moisture_adsorption of three specimens.
    examples:
      - {given: {replicates.moisture_adsorption: 3}, expect: pass}
      - {given: {replicates.moisture_adsorption: 2}, expect: fail}

  - id: water-absorption-measured
    title: Water absorption is measured on three specimens
    clause: "5.3.3"
    each: specimen
    select: any(known(replicates.water_absorption))
    value: replicates.water_absorption
    at_least: 3
    measure: specimens
    remedy: Give water_absorption of three specimens.
    examples:
      - {given: {replicates.water_absorption: 3}, expect: pass}
      - {given: {replicates.water_absorption: 2}, expect: fail}

  - id: thermal-resistance-measured
    title: Thermal resistance is measured on three specimens
    clause: "5.3.3"
    each: specimen
    select: any(known(replicates_before.thermal_resistance))
    value: replicates_before.thermal_resistance
    at_least: 3
    measure: specimens
    remedy: Give thermal_resistance of three specimens as received.
    examples:
      - {given: {replicates_before.thermal_resistance: 3}, expect: pass}
      - {given: {replicates_before.thermal_resistance: 2}, expect: fail}

  - id: shrinkage-measured
    title: Three specimens are measured for shrinkage at the highest service temperature
    clause: "5.3.3"
    each: specimen
    select: >-
      exposure_kind == "heat" and any(known(replicates.linear_shrinkage)) and exposure_temperature
      >= device.maximum_service_temperature - 2 K and default(exposure_duration, 4 h) >= 4 h
    value: replicates.linear_shrinkage
    at_least: 3
    measure: specimens
    note: >-
      The source gives no time. Sunproof's interpretation is that less than 4 h does not heat a
      specimen through.
    remedy: >-
      Give linear_shrinkage of three specimens after 4 h or more of heat at
      device.maximum_service_temperature, stagnation included.
    example_base:
      device.maximum_service_temperature: 180 degC
      exposure_kind: heat
      exposure_temperature: 178 degC
    examples:
      - {given: {replicates.linear_shrinkage: 3}, expect: pass}
      - {given: {replicates.linear_shrinkage: 2}, expect: fail}
      - {given: {exposure_temperature: 177 degC, replicates.linear_shrinkage: 3}, expect: missing}
      - {given: {exposure_duration: 4 h, replicates.linear_shrinkage: 3}, expect: pass}
      - {given: {exposure_duration: 3 h, replicates.linear_shrinkage: 3}, expect: missing}

  - id: hot-surface-observed
    title: Performance on a hot surface is determined
    clause: "5.3.3"
    each: specimen
    select: any(known(observed.hot_surface_performance))
    value: recorded(observed.hot_surface_performance)
    remedy: Describe it under observed.hot_surface_performance.
    examples:
      - {given: {observed.hot_surface_performance: unchanged}, expect: pass}
      - {given: {observed.hot_surface_performance: [unchanged, null]}, expect: missing}

  - id: compatibility-observed
    title: Adjoining materials are examined after 96 h at 49 °C and 95 ± 3 %
    clause: "5.3.3"
    each: specimen
    select: any(known(observed.compatibility))
    all_of:
      - recorded(observed.compatibility)
      - {title: Temperature, value: exposure_temperature, between: [47 degC, 51 degC]}
      - {title: Humidity, value: exposure_humidity, between: [92 %, 98 %]}
      - {title: Time, value: exposure_duration, at_least: 96 h}
    basis: interpretation
    note: Table 18 prints "+ 3" for "± 3", and gives the temperature no tolerance.
    remedy: >-
      Expose the insulation with its adjoining materials (kind humidity), and describe them under
      observed.compatibility.
    example_base:
      exposure_kind: humidity
      exposure_temperature: 49 degC
      exposure_humidity: 95 %
      exposure_duration: 96 h
      observed.compatibility: no corrosion
    examples:
      - {expect: pass}
      - {given: {exposure_temperature: 47 degC, exposure_humidity: 92 %}, expect: pass}
      - {given: {exposure_temperature: 51 degC, exposure_humidity: 98 %}, expect: pass}
      - {given: {exposure_temperature: 46.9 degC}, expect: fail}
      - {given: {exposure_temperature: 51.1 degC}, expect: fail}
      - {given: {exposure_humidity: 91 %}, expect: fail}
      - {given: {exposure_humidity: 99 %}, expect: fail}
      - {given: {exposure_duration: 95 h}, expect: fail}

  - id: outgassing-observed
    title: The insulation is inspected for outgassing
    clause: "5.3.3"
    each: specimen
    select: any(known(observed.outgassing))
    value: recorded(observed.outgassing)
    remedy: Describe it under observed.outgassing.
    examples:
      - {given: {observed.outgassing: unchanged}, expect: pass}
      - {given: {observed.outgassing: [unchanged, null]}, expect: missing}

  - id: durability-measured
    title: >-
      Thermal resistance is measured again after accelerated ageing, and visible changes are noted
    clause: "5.3.3"
    each: specimen
    select: >-
      any(known(change.thermal_resistance)) and exposure_kind in ["heat", "cycling", "humidity"] and
      default(exposure_duration, cycles * cycle_duration) >= 24 h
    all_of:
      - {title: Specimens, value: replicates.thermal_resistance, at_least: 3}
      - recorded(change.thermal_resistance)
      - recorded(observed.appearance)
    basis: interpretation
    note: >-
      The source names heat, temperature cycles and moisture, but gives no time. A day is a generous
      floor.
    remedy: >-
      Give thermal_resistance of three specimens before and after a day or more of heat, cycling or
      humidity, and their appearance.
    example_base:
      exposure_kind: cycling
      exposure_duration: 24 h
      change.thermal_resistance: -0.1 m2 K/W
      replicates.thermal_resistance: 3
      observed.appearance: darkened
    examples:
      - {expect: pass}
      - {given: {replicates.thermal_resistance: 2}, expect: fail}
      - {given: {observed.appearance: null}, expect: missing}
      - {given: {exposure_duration: 23 h}, expect: missing}
      - {given: {exposure_kind: cold}, expect: missing}

  - id: specimens-representative
    title: Three representative specimens are used in each test
    clause: "5.3.3"
    attested: true
    remedy: Select three specimens that represent the product.
    examples:
      - {attested: true, expect: pass}
      - {attested: false, expect: fail}
