format: 1
id: iso-24194-2022
title: 'ISO 24194:2022: power check of a collector field'
basis: secondary
sources: ["SunPeek's documentation of the power check of ISO 24194:2022"]
notes: ['The safety factor is an input, and the verdict is only as strict as it is.']
not_covered: [The accuracy levels of the instruments., The check of daily yield., The amendment.]
devices: [collector-field]
methods:
  field-power-check: {diffuse_share: 15 %, sun_positions: 5, albedo: 20 %}
rules:
  - id: formula-fits
    title: The formula suits the collector
    value: (test.formula == 1 and highest_concentration == 1) or (test.formula == 2 and highest_concentration < 20) or (test.formula == 3 and lowest_concentration >= 20)
    remedy: Use formula 1 without concentration, 2 below a ratio of 20, and 3 from there on.
    examples:
      - {given: {lowest_concentration: 20, highest_concentration: 20, test.formula: 3}, expect: pass}
      - {given: {lowest_concentration: 20, highest_concentration: 20, test.formula: 2}, expect: fail}
      - {given: {lowest_concentration: 1, highest_concentration: 19, test.formula: 2}, expect: pass}
      - {given: {lowest_concentration: 1, highest_concentration: 20, test.formula: 3}, expect: fail}

  - id: no-shading
    title: The field is unshaded
    clause: 5.4, Table 1
    each: hour
    value: not shaded
    remedy: 'Nothing: such hours are left out.'
    examples:
      - {given: {shaded: [false]}, expect: pass}
      - {given: {shaded: [true]}, expect: fail}

  - id: irradiance-minimum
    title: The sun is strong
    clause: 5.4, Table 1
    each: hour
    all_of:
      - {title: Total, when: test.formula == 1, value: irradiance, at_least: 800 W/m2}
      - {title: Beam, when: test.formula != 1, value: beam_irradiance, at_least: 600 W/m2}
    remedy: 'Nothing: such hours are left out.'
    examples:
      - {given: {test.formula: 1, irradiance: [800 W/m2]}, expect: pass}
      - {given: {test.formula: 2, beam_irradiance: [600 W/m2]}, expect: pass}
      - {given: {test.formula: 1, irradiance: [799 W/m2]}, expect: fail}
      - {given: {test.formula: 2, beam_irradiance: [599 W/m2]}, expect: fail}

  - id: ambient-minimum
    title: The air is not cold
    clause: 5.4, Table 1
    each: hour
    value: ambient_temperature
    at_least: 5 degC
    remedy: 'Nothing: such hours are left out.'
    examples:
      - {given: {ambient_temperature: [5 degC]}, expect: pass}
      - {given: {ambient_temperature: [4.9 degC]}, expect: fail}

  - id: wind-maximum
    title: The wind is not strong
    clause: 5.4, Table 1
    each: hour
    value: wind_speed
    at_most: 10 m/s
    remedy: 'Nothing: such hours are left out.'
    examples:
      - {given: {wind_speed: [10 m/s]}, expect: pass}
      - {given: {wind_speed: [10.1 m/s]}, expect: fail}

  - id: temperature-steady
    title: The fluid warms or cools slowly
    clause: 5.4, Table 1
    each: hour
    value: abs(warming)
    at_most: 5 K/h
    remedy: 'Nothing: such hours are left out.'
    examples:
      - {given: {warming: [5 K/h, -5 K/h]}, expect: pass}
      - {given: {warming: [-5.1 K/h]}, expect: fail}

  - id: hour-recorded
    title: Both powers are known
    clause: '6.2'
    each: hour
    value: recorded(measured) and recorded(estimated)
    remedy: Supply what the powers need.
    examples:
      - {given: {measured: [500 W/m2], estimated: [500 W/m2]}, expect: pass}
      - {given: {measured: [500 W/m2], estimated: [null]}, expect: missing}

  - id: hour-count
    title: There are enough valid hours
    clause: '6.2'
    value: valid_hours
    at_least: 20
    otherwise: missing
    remedy: Log more sunny days.
    examples:
      - {given: {valid_hours: 20}, expect: pass}
      - {given: {valid_hours: 19}, expect: missing}

  - id: power-check
    title: The field gives the estimated power
    requires: valid_hours >= 20
    unless: There are too few valid hours.
    value: measured_power
    at_least: estimated_power * safety_factor
    detail: '{shortfall}'
    remedy: Mend the field, or a faulty sensor, and log again. The report's plots show the hours.
    examples:
      - {given: {valid_hours: 20, estimated_power: 500 W/m2, safety_factor: 0.9, measured_power: 450 W/m2}, expect: pass}
      - {given: {valid_hours: 20, estimated_power: 500 W/m2, safety_factor: 0.9, measured_power: 449 W/m2}, expect: fail}

  - id: safety-factor
    title: The safety factor is no more lenient than is usual
    level: should
    value: safety_factor
    at_least: 0.87
    basis: interpretation
    note: The lowest product of the values that SunPeek calls close to the standard, 0.99 × 0.90 × 0.98.
    qualifies: lenient safety factor
    remedy: Justify the safety factor. The lower it is, the easier the check is to pass.
    examples:
      - {given: {safety_factor: 0.87}, expect: pass}
      - {given: {safety_factor: 0.86}, expect: fail}

  - id: nothing-decisive-left-out
    title: The field also passes with no period left out
    clause: '6.2'
    level: should
    when: count(test.left_out) > 0
    because: No period is left out.
    value: verdict_with_left_out != "fails"
    basis: interpretation
    note: The standard lets valid hours be left out if that is reported and justified.
    qualifies: fails with the periods left out
    detail: With them it gives {ratio_with_left_out} of its estimate, in {hours_with_left_out} valid hours.
    remedy: Weigh the stated reasons. The verdict rests on them.
    example_base: {test.left_out: 1}
    examples:
      - {given: {verdict_with_left_out: passes}, expect: pass}
      - {given: {verdict_with_left_out: fails}, expect: fail}

  - id: stated-shade-not-decisive
    title: The field also passes in the hours that are said to be shaded under a high sun
    level: should
    when: known(stated_shade_hours) and stated_shade_hours > 0 and valid_hours >= 20 and power_ratio >= safety_factor
    because: No such hour is kept out, or there is no pass.
    value: ratio_with_stated_shade
    at_least: safety_factor
    basis: interpretation
    note: A hill or a building may shade a field at any hour, but nothing in the log can show that.
    qualifies: rests on stated shade
    detail: >-
      {stated_shade_hours} hours of strong, high sun are kept out by the channel 'shaded' or by
      'lowest_sun', and no row shades another in them.
    remedy: Show what casts that shade, with a site plan or a photograph.
    example_base: {stated_shade_hours: 1, valid_hours: 20, safety_factor: 0.9, power_ratio: 95 %}
    examples:
      - {given: {ratio_with_stated_shade: 90 %}, expect: pass}
      - {given: {ratio_with_stated_shade: 89 %}, expect: fail}

  - id: irradiance-measured
    title: The irradiance that the formula needs is measured
    level: should
    value: not known(modelled_irradiance)
    basis: interpretation
    note: A model's error goes into the estimate, and into the choice of valid hours.
    qualifies: modelled irradiance
    detail: 'Modelled: {modelled_irradiance}.'
    remedy: Measure it in the collectors' plane, or use formula 1 if the total is measured there.
    examples:
      - {given: {}, expect: pass}
      - {given: {modelled_irradiance: beam}, expect: fail}
