format: 1
id: nbs-outgassing
title: "NBS proposed test: the effect of outgassing on the transmittance of a collector's cover"
kind: practice
basis: secondary
sources:
  - NBSIR 84-2845, sections 5.4.2 and 5.4.3.4, and Table 19
notes:
  - Clause numbers are the sections of NBSIR 84-2845. The method was proposed to ASTM, and has no
    limits.
  - NBS found that the results after 3 and 6 h do not follow those after 70 and 166 h, so they
    cannot stand in for ASTM D 3667. Nor does the loss of transmittance follow the mass condensed.
not_covered:
  - The size of the chamber and of the specimen, and the temperature of the plate, which the source
    does not give
devices: [rubber-seal, absorber]
methods:
  material-properties:
    properties:
      specimen_mass:
        unit: g
        headline: false
        possible: {from: 0.05 g, to: 2000 g, changes: [-60 %, 1 %], reason: no real specimen}
      plate_mass:
        title: Mass of the glass plate
        unit: g
        headline: false
        possible: {from: 0.5 g, to: 5000 g, changes: [-0.01 %, 10 %], reason: no real plate}
      volatiles_lost:
        unit: "%"
        at_most: 100 %
        loss_of: [specimen_mass, specimen_mass]
        alike: replicates
        negligible: 0.1 %
        possible: {from: -0.05 %, to: 60 %}
      volatiles_condensible:
        unit: "%"
        at_most: 100 %
        gain_of: [plate_mass, specimen_mass]
        possible: {from: -0.05 %, to: 60 %}
      transmittance:
        title: Solar transmittance of the plate
        unit: "1"
        at_most: 1
        alike: replicates
        possible: {from: 0.5, to: 1, changes: [-85 %, 5 %], reason: no real glass}
      transmittance_loss:
        title: Loss of transmittance, of that before
        unit: "%"
        signed: true
        at_most: 100 %
        loss_of: [transmittance, transmittance]
        possible: {from: -5 %, to: 85 %, reason: no real deposit}
    exposure:
      bands:
        heat: {temperature: 2 K}
  solar-optics:
    solar: {shortest: 300 nm, longest: 2100 nm, largest_step: 50 nm}
define:
  heated: exposure_kind == "heat"

rules:
  - id: outgassing-exposure
    title: The specimen is heated for 3 to 6 h at 150 °C
    clause: "5.4.2"
    select: heated
    all_of:
      - {title: Temperature, value: exposure_temperature, between: [148 degC, 152 degC]}
      - {title: Time, value: exposure_duration, between: [2.75 h, 6.25 h]}
    basis: interpretation
    note: The source gives no tolerances; 2 K and a quarter of an hour are ours.
    remedy: Heat a new specimen (exposure kind heat) under a clean plate.
    example_base:
      exposure_kind: heat
      exposure_temperature: 150 degC
      exposure_duration: 3 h
    examples:
      - {given: {exposure_temperature: 148 degC, exposure_duration: 2.75 h}, expect: pass}
      - {given: {exposure_temperature: 152 degC, exposure_duration: 6.25 h}, expect: pass}
      - {given: {exposure_temperature: 147 degC}, expect: fail}
      - {given: {exposure_temperature: 153 degC}, expect: fail}
      - {given: {exposure_duration: 2.7 h}, expect: fail}
      - {given: {exposure_duration: 6.3 h}, expect: fail}
      - {given: {exposure_kind: liquid}, expect: missing}

  - id: outgassing-chamber
    title: The chamber is closed, under a glass plate that a stream of air cools
    clause: "5.4.2"
    attested: true
    remedy: Repeat the test in such a chamber.
    examples:
      - {attested: true, expect: pass}
      - {attested: false, expect: fail}

  - id: masses-measured
    title: The specimen's loss and the plate's gain in mass are determined
    clause: "5.4.3.4"
    each: specimen
    select: heated
    all_of: [recorded(measured.volatiles_lost), recorded(measured.volatiles_condensible)]
    remedy: >-
      Give specimen_mass and plate_mass under before and after, or volatiles_lost and
      volatiles_condensible.
    example_base:
      exposure_kind: heat
      measured.volatiles_lost: 0.4 %
    examples:
      - {given: {measured.volatiles_condensible: 0.1 %}, expect: pass}
      - {expect: missing}

  - id: transmittance-measured
    title: The plate's transmittance is measured before and after heating
    clause: "5.4.3.4"
    each: specimen
    select: heated
    value: recorded(measured.transmittance_loss)
    remedy: >-
      Give transmittance under before and after, as figures or from a test of solar-optics, or give
      transmittance_loss.
    example_base:
      exposure_kind: heat
    examples:
      - {given: {measured.transmittance_loss: 2.3 %}, expect: pass}
      - {given: {measured.transmittance: 0.9}, expect: missing}

  - id: spectral-range
    title: The transmittance is scanned from 300 to 2100 nm in steps of 50 nm, by ASTM E 424
    clause: "5.4.3.4"
    each: dossier
    define:
      scanned: count(tests.solar_optics) > 0
    all_of:
      - {when: not scanned, attested: true}
      - title: Each test of solar-optics gives a transmittance from its scans
        when: scanned
        value: >-
          all(known(tests.solar_optics.integration)
          and known(tests.solar_optics.solar_transmittance))
    note: Where the dossier holds the scans, they settle this, whatever is attested.
    remedy: Scan the plate over the whole range, and name the reference sunlight.
    examples:
      - {given: {tests.solar_optics: 0}, attested: true, expect: pass}
      - {given: {tests.solar_optics: 0}, attested: false, expect: fail}
      - given:
          tests.solar_optics.integration: weighted-ordinates
          tests.solar_optics.solar_transmittance: 0.9
        expect: pass
      - {given: {tests.solar_optics: 1}, attested: true, expect: fail}
