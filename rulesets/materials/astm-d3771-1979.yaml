format: 1
id: astm-d3771-1979
title: "ASTM D 3771-79: rubber seals in concentrating solar collectors"
basis: secondary
sources:
  - NBSIR 84-2845, sections 5.4.3.1 and 5.4.3.2
notes:
  - Clause numbers are the sections of NBSIR 84-2845, not those of the standard.
  - The source gives no tolerances. An exposure counts within 2 K and 2 h of the prescribed one, as
    in ASTM D 3952-80; that is Sunproof's interpretation.
  - The source gives this specification only as differing from ASTM D 3667-78 in that heat ageing
    follows the maximum service temperature. Sunproof's interpretation is that ageing counts from
    that temperature up to the standard one 25 to 49 K above it.
extends: astm-d3667-1978
define:
  coolest_ageing: device.maximum_service_temperature
  hottest_ageing: >-
    0 degC + 25 K * (ceil((device.maximum_service_temperature - 0 degC) / 25 K) + 1)
drop: [standard-temperature]

amend:
  compression-set-hot:
    clause: "5.4.3.2"
    basis: interpretation
    note: null
    example_base: &aged
      device.seal_class: PS
      device.maximum_service_temperature: 190 degC
      exposure_kind: heat
      exposure_temperature: 200 degC
      exposure_duration: 166 h
    examples:
      - {given: {exposure_duration: 70 h, measured.compression_set: 30 %}, expect: pass}
      - {given: {exposure_duration: 70 h, measured.compression_set: 30.1 %}, expect: fail}
      - given:
          exposure_temperature: 150 degC
          exposure_duration: 70 h
          measured.compression_set: 30 %
        expect: missing

  heat-hardness-change:
    clause: "5.4.3.2"
    basis: interpretation
    example_base: *aged
    examples:
      - {given: {change.hardness: 10}, expect: pass}
      - {given: {change.hardness: 11}, expect: fail}
      - {given: {exposure_temperature: 150 degC, change.hardness: 10}, expect: missing}

  heat-elongation-change:
    clause: "5.4.3.2"
    basis: interpretation
    example_base: *aged
    examples:
      - {given: {relative_change.ultimate_elongation: -30 %}, expect: pass}
      - {given: {relative_change.ultimate_elongation: -30.1 %}, expect: fail}
      - given: {exposure_temperature: 150 degC, relative_change.ultimate_elongation: -30 %}
        expect: missing

  heat-tensile-change:
    clause: "5.4.3.2"
    basis: interpretation
    example_base: *aged
    examples:
      - {given: {relative_change.tensile_strength: -20 %}, expect: pass}
      - {given: {relative_change.tensile_strength: -20.1 %}, expect: fail}
      - given: {exposure_temperature: 150 degC, relative_change.tensile_strength: -20 %}
        expect: missing

  volatiles-lost:
    clause: "5.4.3.2"
    basis: interpretation
    example_base: *aged
    examples:
      - {given: {measured.volatiles_lost: 1 %}, expect: pass}
      - {given: {measured.volatiles_lost: 1.01 %}, expect: fail}
      - {given: {exposure_temperature: 150 degC, measured.volatiles_lost: 1 %}, expect: missing}
      - {given: {exposure_temperature: 188 degC, measured.volatiles_lost: 1 %}, expect: pass}
      - {given: {exposure_temperature: 187 degC, measured.volatiles_lost: 1 %}, expect: missing}
      - {given: {exposure_temperature: 225 degC, measured.volatiles_lost: 1 %}, expect: pass}
      - {given: {exposure_temperature: 250 degC, measured.volatiles_lost: 1 %}, expect: missing}
      - given: {device.seal_class: SC, exposure_temperature: 125 degC, measured.volatiles_lost: 1 %}
        expect: missing
      - given: {device.maximum_service_temperature: null, measured.volatiles_lost: 1 %}
        expect: missing

  volatiles-condensible:
    clause: "5.4.3.2"
    basis: interpretation
    example_base: *aged
    examples:
      - {given: {measured.volatiles_condensible: 0.1 %}, expect: pass}
      - {given: {measured.volatiles_condensible: 0.11 %}, expect: fail}
      - given: {exposure_temperature: 150 degC, measured.volatiles_condensible: 0.1 %}
        expect: missing

  exposure-prescribed:
    clause: "5.4.3.2"
    basis: interpretation
    example_base: *aged
    examples:
      - {given: {specimen: 1}, expect: pass}
      - {given: {exposure_temperature: 150 degC, specimen: 1}, expect: fail}
