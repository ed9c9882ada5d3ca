format: 1
id: vpi-isc-1983-design
title: Design model of an integral storage collector (Virginia Tech, 1983)
basis: primary
kind: practice
sources: ['Lindsay, Virginia Tech thesis (1983), chapter 3 and Appendices B and C']
notes:
- The results are predictions, and only advice. The verdict says no more than that the design was described well enough to calculate.
- The thesis holds such a model unfit to replace a test. It prints no material properties, so its own results cannot be reproduced.
not_covered:
- '3.2: layers in the tank, the ends of the trough, and the heat that covers and reflector hold.'
- Boiling and freezing, and light from the ground apart from that of the sky.
devices: [integral-storage-collector]
methods:
  isc-design-model: {missed_rays: diffuse, reference_tank: 50 degC, reference_ambient: 10 degC, reference_wind: 3 m/s}
  isc-day: {}
  isc-model: {smallest_t_ratio: 3}
rules:
  - id: design-described
    title: The design and its tilt are given
    all_of:
      - {title: Design, value: recorded(concentration)}
      - {title: Tilt, value: recorded(test.tilt)}
    basis: interpretation
    note: This asks for the inputs alone. No result of the model decides a verdict.
    remedy: Describe the tank, the reflector and the covers, and give the tilt.
    examples:
      - {given: {concentration: 2.5, test.tilt: 45 deg}, expect: pass}
      - {given: {concentration: 2.5}, expect: missing}
      - {given: {test.tilt: 45 deg}, expect: missing}

  - id: weather-usable
    title: Of the days that are given, at least one has what the model needs
    when: days_predicted + days_left_out > 0
    because: The dossier has no weather.
    value: days_predicted
    at_least: 1
    otherwise: missing
    basis: interpretation
    note: This too asks for inputs alone.
    remedy: Add what the note on these days asks for.
    examples:
      - {given: {days_predicted: 1, days_left_out: 1}, expect: pass}
      - {given: {days_predicted: 0, days_left_out: 1}, expect: missing}
      - {given: {days_predicted: 0, days_left_out: 0}, expect: not-applicable}

  - id: inputs-known
    title: No input is a stand-in
    level: should
    value: stand_in_count
    at_most: 0
    basis: interpretation
    note: Tank temperatures do not identify the inputs, so tuning them to the days validates nothing.
    remedy: Measure these figures, or take them from the makers of the materials.
    examples:
      - {given: {stand_in_count: 0}, expect: pass}
      - {given: {stand_in_count: 1}, expect: fail}

  - id: days-predicted
    title: Every day has what the model needs
    level: should
    value: days_left_out
    at_most: 0
    basis: interpretation
    remedy: Add what the note on these days asks for.
    examples:
      - {given: {days_left_out: 0}, expect: pass}
      - {given: {days_left_out: 1}, expect: fail}

  - id: prediction-holds
    title: The model predicts the measured days
    level: should
    when: known(prediction_error)
    because: The dossier has no test day.
    value: prediction_error
    at_most: 3 K
    measure: RMS
    basis: interpretation
    note: The thesis's own model missed its nine days by 2.5 K.
    remedy: Rely on the fit to the measured days, and check the design's figures.
    examples:
      - {given: {prediction_error: 3 K}, expect: pass}
      - {given: {prediction_error: 3.1 K}, expect: fail}
      - {given: {}, expect: not-applicable}

  - id: water-stays-liquid
    title: The predicted tank neither boils nor freezes
    level: should
    when: known(hottest_tank)
    because: No day was predicted.
    all_of:
      - {title: Hottest, value: hottest_tank, at_most: 100 degC}
      - {title: Coldest, value: coldest_tank, at_least: 0 degC}
    basis: interpretation
    note: The model knows no change of phase and no relief valve.
    remedy: Do not rely on the course from then on.
    example_base: {hottest_tank: 100 degC, coldest_tank: 0 degC}
    examples:
      - {given: {}, expect: pass}
      - {given: {hottest_tank: 101 degC}, expect: fail}
      - {given: {coldest_tank: -1 degC}, expect: fail}

  - id: correlation-in-range
    title: The gaps between covers are within Hollands's correlation
    clause: '3.7'
    level: should
    when: gap_count > 0
    because: There is one cover.
    all_of:
      - {title: Tilt, value: test.tilt, at_most: 60 deg}
      - {title: Rayleigh number, when: known(largest_rayleigh), value: largest_rayleigh, at_most: 100000}
    basis: interpretation
    remedy: Take the loss coefficient as rougher than usual.
    example_base: {gap_count: 1, test.tilt: 60 deg, largest_rayleigh: 100000}
    examples:
      - {given: {}, expect: pass}
      - {given: {test.tilt: 61 deg}, expect: fail}
      - {given: {largest_rayleigh: 101000}, expect: fail}
      - {given: {gap_count: 0}, expect: not-applicable}
