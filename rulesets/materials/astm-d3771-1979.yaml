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
    examples:
      - given:
          <<: &aged
            device.seal_class: PS
            device.maximum_service_temperature: 190 degC
            exposure_kind: heat
            exposure_temperature: 200 degC
            exposure_duration: 166 h
          exposure_duration: 70 h
          measured.compression_set: 30 %
        expect: pass
      - given: {<<: *aged, exposure_duration: 70 h, measured.compression_set: 30.1 %}
        expect: fail
      - given:
          <<: *aged
          exposure_duration: 70 h
          measured.compression_set: 30 %
          exposure_temperature: 150 degC
        expect: missing

  heat-hardness-change:
    clause: "5.4.3.2"
    basis: interpretation
    examples:
      - {given: {<<: *aged, change.hardness: 10}, expect: pass}
      - {given: {<<: *aged, change.hardness: 11}, expect: fail}
      - {given: {<<: *aged, change.hardness: 10, exposure_temperature: 150 degC}, expect: missing}

  heat-elongation-change:
    clause: "5.4.3.2"
    basis: interpretation
    examples:
      - {given: {<<: *aged, relative_change.ultimate_elongation: -30 %}, expect: pass}
      - {given: {<<: *aged, relative_change.ultimate_elongation: -30.1 %}, expect: fail}
      - given:
          <<: *aged
          relative_change.ultimate_elongation: -30 %
          exposure_temperature: 150 degC
        expect: missing

  heat-tensile-change:
    clause: "5.4.3.2"
    basis: interpretation
    examples:
      - {given: {<<: *aged, relative_change.tensile_strength: -20 %}, expect: pass}
      - {given: {<<: *aged, relative_change.tensile_strength: -20.1 %}, expect: fail}
      - given: {<<: *aged, relative_change.tensile_strength: -20 %, exposure_temperature: 150 degC}
        expect: missing

  volatiles-lost:
    clause: "5.4.3.2"
    basis: interpretation
    examples:
      - {given: {<<: *aged, measured.volatiles_lost: 1 %}, expect: pass}
      - {given: {<<: *aged, measured.volatiles_lost: 1.01 %}, expect: fail}
      - given: {<<: *aged, measured.volatiles_lost: 1 %, exposure_temperature: 150 degC}
        expect: missing
      - given: {<<: *aged, measured.volatiles_lost: 1 %, exposure_temperature: 188 degC}
        expect: pass
      - given: {<<: *aged, measured.volatiles_lost: 1 %, exposure_temperature: 187 degC}
        expect: missing
      - given: {<<: *aged, measured.volatiles_lost: 1 %, exposure_temperature: 225 degC}
        expect: pass
      - given: {<<: *aged, measured.volatiles_lost: 1 %, exposure_temperature: 250 degC}
        expect: missing
      - given:
          <<: *aged
          measured.volatiles_lost: 1 %
          device.seal_class: SC
          exposure_temperature: 125 degC
        expect: missing
      - given: {<<: *aged, measured.volatiles_lost: 1 %, device.maximum_service_temperature: null}
        expect: missing

  volatiles-condensible:
    clause: "5.4.3.2"
    basis: interpretation
    examples:
      - {given: {<<: *aged, measured.volatiles_condensible: 0.1 %}, expect: pass}
      - {given: {<<: *aged, measured.volatiles_condensible: 0.11 %}, expect: fail}
      - given: {<<: *aged, measured.volatiles_condensible: 0.1 %, exposure_temperature: 150 degC}
        expect: missing

  exposure-prescribed:
    clause: "5.4.3.2"
    basis: interpretation
    examples:
      - {given: {<<: *aged, specimen: 1}, expect: pass}
      - {given: {<<: *aged, specimen: 1, exposure_temperature: 150 degC}, expect: fail}
