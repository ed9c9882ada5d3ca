format: 1
id: iso-22975-3-2014
title: "ISO 22975-3:2014: durability of absorber surfaces"
basis: unverified
sources:
  - The published scope and table of contents of ISO 22975-3:2014
  - Accounts of the IEA draft procedure on which the standard builds
notes:
  - The performance criterion is −Δα + 0.50·Δε, with Δ = aged − new. The weight of Δε is the
    setting `emittance_weight`; the earlier IEA draft has 0.25. It is unverified, like the limit.
  - The aim behind the criterion is a loss of at most 5 % of system performance in 25 years.
  - The wavelength ranges (300 to 2500 nm; 2.5 to 20 µm at 100 °C) and the bands in which a
    chamber log earns credit (±2 K, ±5 %) are Sunproof's choice.
not_covered:
  - The table that sets the temperature of the heat test from the stagnation temperature
  - Further tests at a second temperature, which decide on a surface that changes markedly
  - The concentration, temperature and duration of the sulfur dioxide test
  - The number, size and tempering of the specimens
devices: [absorber]
methods:
  solar-optics:
    solar: {shortest: 300 nm, longest: 2500 nm, largest_step: 100 nm}
    thermal: {shortest: 2.5 um, longest: 20 um, largest_step: 2 um}
    emitter_temperature: 100 degC
    emittance_weight: 0.50
    exposure:
      bands:
        heat: {temperature: 2 K}
        humidity: {temperature: 2 K, relative_humidity: 5 %}
define:
  heat: exposure_kind == "heat"
  condensation: exposure_kind == "humidity"
  sulfur_dioxide: exposure_kind == "sulfur-dioxide"
  criterion_limit: "0.05"

rules:
  - id: selective-absorber
    title: The surface is selective, and meant for a vented flat plate
    all_of: [device.selective, not device.evacuated]
    basis: source
    remedy: The standard does not cover other surfaces; ASTM E 744 does.
    examples:
      - {given: {device.selective: true, device.evacuated: false}, expect: pass}
      - {given: {device.selective: false, device.evacuated: false}, expect: fail}
      - {given: {device.selective: true, device.evacuated: true}, expect: fail}

  - id: heat-performance
    title: The surface withstands high temperature
    clause: "6"
    each: specimen
    select: heat
    requires: specimen_exposure > 0 h or largest_criterion > criterion_limit
    unless: The specimen's time in the oven is not shown.
    value: largest_criterion
    at_most: criterion_limit
    remedy: Add a `solar-optics` test with an exposure of kind `heat`. A surface that fails needs a
      more stable coating, or a barrier against diffusion from the substrate.
    examples:
      - given: {exposure_kind: heat, specimen_exposure: [600 h], largest_criterion: [0.05]}
        expect: pass
      - given: {exposure_kind: heat, specimen_exposure: [600 h], largest_criterion: [0.01, 0.051]}
        expect: fail
      - given: {exposure_kind: humidity, specimen_exposure: [600 h], largest_criterion: [0.01]}
        expect: missing

  - id: heat-temperature
    title: The heat test is at least as hot as stagnation
    clause: "6"
    select: heat
    value: exposure_temperature
    at_least: device.stagnation_temperature
    basis: interpretation
    note: The standard's table of temperatures was not seen, and may ask for more. A cooler test
      than this accelerates nothing.
    remedy: Repeat the heat test at the temperature that the standard's table gives.
    examples:
      - given:
          {exposure_kind: heat, exposure_temperature: 200 degC,
           device.stagnation_temperature: 200 degC}
        expect: pass
      - given:
          {exposure_kind: heat, exposure_temperature: 199 degC,
           device.stagnation_temperature: 200 degC}
        expect: fail

  - id: heat-duration
    title: The heat test lasts 600 hours
    clause: "6"
    level: should
    each: specimen
    select: heat
    value: specimen_exposure
    at_least: 600 h
    note: Advice only, because the figure is uncertain.
    remedy: Continue to 600 h, unless the standard lets the test end sooner.
    examples:
      - {given: {exposure_kind: heat, specimen_exposure: [600 h]}, expect: pass}
      - {given: {exposure_kind: heat, specimen_exposure: [599 h]}, expect: fail}

  - id: condensation-performance
    title: The surface withstands condensation
    clause: "7"
    each: specimen
    select: condensation
    value: largest_criterion
    at_most: criterion_limit
    remedy: Add a `solar-optics` test with an exposure of kind `humidity`. A surface that fails
      needs a denser protective layer.
    examples:
      - {given: {exposure_kind: humidity, largest_criterion: [0.05]}, expect: pass}
      - {given: {exposure_kind: humidity, largest_criterion: [0.051]}, expect: fail}

  - id: condensation-conditions
    title: The condensation test is at 40 °C and 95 % humidity
    clause: "7"
    select: condensation
    all_of:
      - {title: Temperature, value: exposure_temperature, between: [38 degC, 42 degC]}
      - {title: Humidity, value: exposure_humidity, at_least: 90 %}
    note: The set points are those of the IEA draft. The tolerances are ours.
    remedy: Repeat the test with the specimens at 40 °C in air of 95 % relative humidity.
    examples:
      - given: {exposure_kind: humidity, exposure_temperature: 38 degC, exposure_humidity: 90 %}
        expect: pass
      - given: {exposure_kind: humidity, exposure_temperature: 42 degC, exposure_humidity: 95 %}
        expect: pass
      - given: {exposure_kind: humidity, exposure_temperature: 37 degC, exposure_humidity: 95 %}
        expect: fail
      - given: {exposure_kind: humidity, exposure_temperature: 43 degC, exposure_humidity: 95 %}
        expect: fail
      - given: {exposure_kind: humidity, exposure_temperature: 40 degC, exposure_humidity: 89 %}
        expect: fail

  - id: condensation-duration
    title: The condensation test lasts 600 hours
    clause: "7"
    each: specimen
    select: condensation
    value: specimen_exposure
    at_least: 600 h
    note: As in the IEA draft.
    remedy: Continue the exposure to 600 h, and measure again.
    examples:
      - {given: {exposure_kind: humidity, specimen_exposure: [600 h]}, expect: pass}
      - {given: {exposure_kind: humidity, specimen_exposure: [599 h]}, expect: fail}

  - id: condensation-readings
    title: Readings are also taken after 80, 150 and 300 hours
    clause: "7"
    level: should
    select: condensation
    all_of:
      - {title: 80 h, value: "count(abs(exposed / 80 h - 1) <= 5 %)", at_least: count(specimen)}
      - {title: 150 h, value: "count(abs(exposed / 150 h - 1) <= 5 %)", at_least: count(specimen)}
      - {title: 300 h, value: "count(abs(exposed / 300 h - 1) <= 5 %)", at_least: count(specimen)}
    note: As in the IEA draft. The tolerance of 5 % is ours.
    remedy: List the interim readings under `after`, each with its `duration`.
    examples:
      - given: {exposure_kind: humidity, specimen: 1, exposed: [0 h, 84 h, 150 h, 300 h, 600 h]}
        expect: pass
      - given: {exposure_kind: humidity, specimen: 1, exposed: [0 h, 85 h, 150 h, 300 h, 600 h]}
        expect: fail

  - id: sulfur-dioxide-performance
    title: The surface withstands humid air with sulfur dioxide
    clause: "8"
    each: specimen
    select: sulfur_dioxide
    requires: specimen_exposure > 0 h or largest_criterion > criterion_limit
    unless: The specimen's time in the chamber is not shown.
    value: largest_criterion
    at_most: criterion_limit
    remedy: Add a `solar-optics` test with an exposure of kind `sulfur-dioxide`. A surface that
      fails needs better protection against corrosion.
    examples:
      - given: {exposure_kind: sulfur-dioxide, specimen_exposure: [90 h], largest_criterion: [0.05]}
        expect: pass
      - given:
          {exposure_kind: sulfur-dioxide, specimen_exposure: [90 h], largest_criterion: [0.051]}
        expect: fail
      - {given: {exposure_kind: sulfur-dioxide, largest_criterion: [0.01]}, expect: missing}

  - id: ageing-floor
    title: The heat and sulfur dioxide tests last long enough to age a surface
    each: specimen
    select: heat or sulfur_dioxide
    value: specimen_exposure
    at_least: 72 h if heat else 24 h
    otherwise: missing
    basis: interpretation
    note: The standard's times were not seen. These floors lie far below the 600 h of the IEA draft.
    remedy: Continue the exposure, and measure again.
    examples:
      - {given: {exposure_kind: heat, specimen_exposure: 72 h}, expect: pass}
      - {given: {exposure_kind: heat, specimen_exposure: 71 h}, expect: missing}
      - {given: {exposure_kind: sulfur-dioxide, specimen_exposure: 24 h}, expect: pass}
      - {given: {exposure_kind: sulfur-dioxide, specimen_exposure: 23 h}, expect: missing}

  - id: other-exposures
    title: The surface also withstands any other exposure in the dossier
    each: specimen
    when: known(largest_criterion) and not (heat or condensation or sulfur_dioxide)
    because: There is no result of another exposure.
    value: largest_criterion
    at_most: criterion_limit
    otherwise: missing
    basis: interpretation
    note: The standard has no such test, but its three are meant to foretell what service does.
    remedy: >-
      Find why the surface degrades, or have the certifier weigh the exposure and waive this rule.
    examples:
      - {given: {exposure_kind: outdoor, largest_criterion: 0.05}, expect: pass}
      - {given: {exposure_kind: outdoor, largest_criterion: 0.051}, expect: missing}
      - {given: {exposure_kind: heat, largest_criterion: 0.2}, expect: not-applicable}

  - id: coating-attached
    title: The coating has not come loose
    clause: "5.5"
    each: specimen
    when: known(weakest_adhesion)
    because: No adhesion is given.
    value: weakest_adhesion
    at_least: 0.05 MPa
    basis: interpretation
    note: The standard's figure is uncertain. This floor is a third of the one that is advised.
    remedy: Clean the substrate better, or change the process, and test again.
    examples:
      - {given: {weakest_adhesion: 0.05 MPa}, expect: pass}
      - {given: {weakest_adhesion: 0.049 MPa}, expect: fail}
      - {given: {specimen: 1}, expect: not-applicable}

  - id: coating-adhesion
    title: The coating still adheres
    clause: "5.5"
    level: should
    each: specimen
    select: heat or condensation or sulfur_dioxide
    value: adhesion
    above: 0.15 MPa
    note: Advice only, because the figure is uncertain.
    remedy: Give `adhesion` at the last reading. Better cleaning of the substrate improves it.
    examples:
      - {given: {exposure_kind: heat, adhesion: [0.16 MPa]}, expect: pass}
      - {given: {exposure_kind: heat, adhesion: [0.15 MPa]}, expect: fail}
