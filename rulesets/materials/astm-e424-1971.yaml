format: 1
id: astm-e424-1971
title: "ASTM E 424-71: solar transmittance and reflectance of sheet materials"
kind: practice
basis: secondary
sources:
  - NBSIR 84-2845, sections 5.1.2, 5.1.2.1 and 5.1.3.5
notes:
  - Clause numbers are the sections of NBSIR 84-2845, not those of the standard.
  - Weighted and selected ordinates differ by up to 1 %, and air masses 1 to 2 by up to 4 %.
    Compare only results that name the same integration and reference spectrum.
  - The source gives no wavelength range and no table of ordinates. The range (350 to 2500 nm, in
    steps of at most 100 nm) and the 100 selected ordinates are Sunproof's choice.
not_covered:
  - The standard's own table of sunlight at air mass 2; the dossier names its reference spectrum
  - The apparatus, specimen size and sky conditions of Method B (pyranometer)
  - Calibration of the spectrophotometer and its reflectance standard
devices: [cover, absorber]
methods:
  solar-optics:
    solar: {shortest: 350 nm, longest: 2500 nm, largest_step: 100 nm}
    selected_ordinates: 100
define:
  method_a: test.instrument == "spectrophotometer"

rules:
  - id: optical-instrument
    title: A spectrophotometer (Method A) or a pyranometer (Method B) is used
    clause: "5.1.3.5"
    value: test.instrument
    one_of: [spectrophotometer, pyranometer]
    remedy: Measure with one of the two instruments, and name it under `instrument`.
    examples:
      - {given: {test.instrument: pyranometer}, expect: pass}
      - {given: {test.instrument: reflectometer}, expect: fail}
      - {given: {}, expect: missing}

  - id: integrating-sphere
    title: The spectrophotometer has an integrating sphere
    clause: "5.1.2.1"
    when: method_a
    because: Method B uses a pyranometer.
    value: test.integrating_sphere
    remedy: Repeat the scans with an integrating sphere, which also collects scattered light.
    examples:
      - {given: {test.instrument: spectrophotometer, test.integrating_sphere: true}, expect: pass}
      - {given: {test.instrument: spectrophotometer, test.integrating_sphere: false}, expect: fail}
      - {given: {test.instrument: pyranometer}, expect: not-applicable}

  - id: spectral-range
    title: The spectra cover the solar range
    clause: "5.1.2.1"
    each: reading
    when: method_a
    because: Method B takes no spectrum.
    value: spectra_complete
    basis: interpretation
    note: The range is this ruleset's setting `solar`. Nothing is extrapolated beyond a scan.
    remedy: Scan the whole range. The test's notes say which part is lacking.
    examples:
      - {given: {test.instrument: spectrophotometer, spectra_complete: [true, true]}, expect: pass}
      - {given: {test.instrument: spectrophotometer, spectra_complete: [true, false]}, expect: fail}
      - {given: {test.instrument: spectrophotometer, reading: 1}, expect: missing}

  - id: solar-value-reported
    title: Each reading gives a solar transmittance or reflectance
    clause: "5.1.3.5"
    each: reading
    any_of:
      - recorded(transmittance)
      - method_a and recorded(reflectance)
    remedy: Add the spectrum and its reference sunlight or, for Method B, the transmittance.
    examples:
      - {given: {test.instrument: pyranometer, transmittance: [0.88]}, expect: pass}
      - {given: {test.instrument: spectrophotometer, reflectance: [0.08]}, expect: pass}
      - {given: {test.instrument: pyranometer, reflectance: [0.08]}, expect: missing}

  - id: weighting-named
    title: The result names its integration, reference spectrum and air mass
    clause: "5.1.2.1"
    when: method_a
    because: Method B weights by the sunlight of the day.
    all_of: [recorded(integration), recorded(reference_spectrum), recorded(air_mass)]
    basis: interpretation
    note: The source shows that each of them changes the result.
    remedy: Name the sunlight under `reference`, with its `air_mass` if it is your own table.
    examples:
      - given:
          {test.instrument: spectrophotometer, integration: selected-ordinates,
           reference_spectrum: Moon, air_mass: 2}
        expect: pass
      - given:
          {test.instrument: spectrophotometer, integration: selected-ordinates,
           reference_spectrum: Moon}
        expect: missing

  - id: air-mass
    title: The reference sunlight is for air mass 2
    clause: "5.1.2.1"
    level: should
    when: method_a
    because: Method B weights by the sunlight of the day.
    value: air_mass
    is: 2
    note: The 1971 edition assumes air mass 2. NBS advised 1.5, which ASTM G173 has, so another
      air mass is only pointed out.
    remedy: To compare with results of the 1971 method, give a table for air mass 2 as `reference`.
    examples:
      - {given: {test.instrument: spectrophotometer, air_mass: 2}, expect: pass}
      - {given: {test.instrument: spectrophotometer, air_mass: 1.5}, expect: fail}
      - {given: {test.instrument: spectrophotometer, air_mass: 2.1}, expect: fail}

  - id: spectrophotometer-preferred
    title: The more precise Method A is used
    clause: "5.1.2"
    level: should
    value: method_a
    remedy: Use a spectrophotometer, unless the sheet is patterned or uneven.
    examples:
      - {given: {test.instrument: spectrophotometer}, expect: pass}
      - {given: {test.instrument: pyranometer}, expect: fail}
