format: 1
id: astm-e782-1981
title: "ASTM E 782-81: natural weathering of covers under operating conditions"
kind: practice
basis: secondary
sources:
  - NBSIR 84-2845, section 5.1.3.2
notes:
  - Clause numbers are the sections of NBSIR 84-2845, not those of the standard.
not_covered:
  - The optional records of humidity, rain, wind, pollution, ultraviolet and the plate's temperature
  - The ways of mounting rigid glazing and films
  - The dimensions of the weathering box
devices: [cover]
methods:
  material-properties:
    properties:
      appearance: {}
      transmittance:
        title: Solar transmittance
        unit: "1"
        at_most: 1
        alike: tests
        possible: {from: 0.15, to: 1, changes: [-85 %, 15 %], reason: no real cover}
    conditions:
      mounting: {title: Test configuration and mounting}
      control_specimens: {}
      climate: {}
      monthly_temperatures: {title: Where the monthly means and ranges are recorded}
      loss_coefficient:
        title: Back and edge loss coefficient of the box
        unit: W/(m2 K)
        possible: {from: 0.05 W/(m2 K), to: 10 W/(m2 K), reason: no real box}
  solar-optics:
    solar: {shortest: 350 nm, longest: 2500 nm, largest_step: 100 nm}
define:
  kinds: tests.material_properties.exposure_kind
  durations: tests.material_properties.exposure_duration
  outdoors: exposure_kind == "outdoor"

rules:
  - id: weathering-box
    title: >-
      The box is of corrosion-resistant metal, drained, flat black inside and free of organic
      materials
    clause: "5.1.3.2"
    attested: true
    remedy: Rebuild the box, lest its own vapours or standing water age the cover.
    examples:
      - {attested: true, expect: pass}
      - {attested: false, expect: fail}

  - id: rack-orientation
    title: The rack turns about an east–west axis, and its tilt follows the sun through the seasons
    clause: "5.1.3.2"
    attested: true
    remedy: Mount the boxes on an adjustable rack.
    examples:
      - {attested: true, expect: pass}
      - {attested: false, expect: fail}

  - id: tilt-settings
    title: The tilt is set at least four times a year
    clause: "5.1.3.2"
    select: outdoors
    value: tilt_settings
    at_least: greatest(floor(4 * exposure_elapsed / 365 d), 1)
    note: The first setting counts. Part of a year needs its share, rounded down.
    remedy: Reset the tilt each season, and list the days under exposure.tilt_set.
    examples:
      - {given: {exposure_kind: outdoor, exposure_elapsed: 365 d, tilt_settings: 4}, expect: pass}
      - {given: {exposure_kind: outdoor, exposure_elapsed: 365 d, tilt_settings: 3}, expect: fail}
      - {given: {exposure_kind: outdoor, exposure_elapsed: 730 d, tilt_settings: 8}, expect: pass}
      - {given: {exposure_kind: outdoor, exposure_elapsed: 730 d, tilt_settings: 7}, expect: fail}
      - {given: {exposure_kind: outdoor, exposure_elapsed: 60 d, tilt_settings: 1}, expect: pass}
      - {given: {exposure_kind: outdoor, exposure_elapsed: 60 d, tilt_settings: 0}, expect: fail}

  - id: outdoor-duration
    title: The exposure runs for more than a year
    clause: "5.1.3.2"
    level: should
    each: dossier
    value: max(durations, where=kinds == "outdoor")
    above: 365 d
    remedy: Go on through the seasons of a second year.
    examples:
      - given:
          tests.material_properties.exposure_kind: outdoor
          tests.material_properties.exposure_duration: 366 d
        expect: pass
      - given:
          tests.material_properties.exposure_kind: outdoor
          tests.material_properties.exposure_duration: 365 d
        expect: fail

  - id: outdoor-floor
    title: The exposure is long enough to be called weathering
    clause: "5.1.3.2"
    each: dossier
    value: max(durations, where=kinds == "outdoor")
    at_least: 30 d
    otherwise: missing
    basis: interpretation
    note: The source sets no period, and advises more than a year. A month is a generous floor.
    remedy: Go on with the exposure (kind outdoor).
    example_base:
      tests.material_properties.exposure_kind: outdoor
    examples:
      - {given: {tests.material_properties.exposure_duration: 30 d}, expect: pass}
      - {given: {tests.material_properties.exposure_duration: 29 d}, expect: missing}

  - id: exposure-recorded
    title: Duration and radiant exposure are recorded
    clause: "5.1.3.2"
    select: outdoors
    all_of:
      - {title: Time, value: exposure_duration, above: 0 d}
      - {title: Dose, value: dose, above: 0 MJ/m2}
    remedy: >-
      Give a test with an exposure of kind outdoor, and its duration and dose or a log of
      irradiance.
    example_base:
      exposure_kind: outdoor
      exposure_duration: 400 d
      dose: 7 GJ/m2
    examples:
      - {expect: pass}
      - {given: {dose: null}, expect: missing}
      - {given: {dose: 0 GJ/m2}, expect: fail}

  - id: temperature-recorded
    title: The mean and range of temperature are recorded for each month
    clause: "5.1.3.2"
    select: outdoors
    any_of:
      - all(recorded(month_temperature))
      - recorded(conditions.monthly_temperatures)
    remedy: >-
      Add the channel temperature to the log, or say where the record is under
      conditions.monthly_temperatures.
    examples:
      - {given: {exposure_kind: outdoor, month_temperature: [5 degC, 9 degC]}, expect: pass}
      - {given: {exposure_kind: outdoor, month_temperature: [5 degC, null]}, expect: missing}
      - given: {exposure_kind: outdoor, conditions.monthly_temperatures: station report}
        expect: pass

  - id: setting-recorded
    title: Place, climate, mounting and control specimens are described
    clause: "5.1.3.2"
    select: outdoors
    all_of:
      - recorded(site.latitude)
      - recorded(site.longitude)
      - recorded(conditions.climate)
      - recorded(conditions.mounting)
      - recorded(conditions.control_specimens)
    remedy: Give the site, and climate, mounting and control_specimens under conditions.
    example_base:
      exposure_kind: outdoor
      site.latitude: 33.9 deg
      site.longitude: -112.1 deg
      conditions.climate: desert
      conditions.mounting: clamped
      conditions.control_specimens: kept dark
    examples:
      - {expect: pass}
      - {given: {site.latitude: null}, expect: missing}
      - {given: {conditions.control_specimens: null}, expect: missing}

  - id: appearance-recorded
    title: The specimens are inspected
    clause: "5.1.3.2"
    each: specimen
    select: outdoors
    value: recorded(observed.appearance)
    remedy: Describe each specimen under observed.appearance.
    examples:
      - {given: {exposure_kind: outdoor, observed.appearance: hazy}, expect: pass}
      - {given: {exposure_kind: outdoor, specimen: 1}, expect: missing}

  - id: material-described
    title: The report identifies the material
    clause: "5.1.3.2"
    value: recorded(device.material)
    remedy: Say what the material is under device.material.
    examples:
      - {given: {device.material: sample}, expect: pass}
      - {given: {}, expect: missing}
