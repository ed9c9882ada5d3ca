format: 1
id: field-evidence
title: Can a collector field's evidence be believed?
kind: evidence
basis: own
devices: [collector-field]
methods:
  field-power-check: {diffuse_share: 15 %}
borrow: {sunlight-evidence: [under-this-sun]}
rules:
  # Possible?
  - id: heat-within-sunlight
    title: No hour gives more heat than the sun
    each: hour
    when: known(valid_hours) and excess_temperature >= 0 K
    because: Below ambient the air adds heat too, and an undecided hour may be at dusk.
    value: measured / sunlight
    at_most: 100 %
    measure: of the sunlight
    basis: interpretation
    note: The energy balance. In a valid hour the collectors give up next to no stored heat.
    detail: '{measured} of heat from {sunlight} of sunlight.'
    remedy: Check the gross area, and the unit of the power or the flow.
    example_base: {valid_hours: 1, excess_temperature: [40 K], sunlight: [900 W/m2]}
    examples:
      - {given: {measured: [900 W/m2]}, expect: pass}
      - {given: {measured: [901 W/m2]}, expect: fail}

  - id: estimate-positive
    title: The datasheet promises heat in strong sun
    value: estimated_power
    above: 0 W/m2
    basis: interpretation
    note: A collector cannot be kept hotter than it stagnates. Any field would meet such an estimate.
    remedy: Look for a misplaced decimal point in a1, a2 or eta0, and check the temperatures' unit.
    examples:
      - {given: {estimated_power: 1 W/m2}, expect: pass}
      - {given: {estimated_power: 0 W/m2}, expect: fail}

  - id: datasheet-not-outdone
    title: The field does not far outdo its collectors' datasheet
    when: estimated_power > 0 W/m2
    because: There is no estimate to outdo.
    value: power_ratio
    at_most: 120 %
    measure: of the estimate
    basis: interpretation
    note: >-
      The datasheet is of a clean collector without pipes, and the standard allows at most 10 % for
      all instruments together. The margin is twice that.
    detail: It gives {measured_power} where the datasheet gives {estimated_power}.
    remedy: >-
      Check the gross area, each coefficient's decimal point, the pyranometer's factor and dome, and
      the unit of the power or the flow.
    example_base: {estimated_power: 500 W/m2}
    examples:
      - {given: {power_ratio: 120 %}, expect: pass}
      - {given: {power_ratio: 121 %}, expect: fail}

  - id: array-not-outdone
    title: No array far outdoes its collectors' datasheet
    each: array
    all_of:
      - {title: Estimate, value: array_estimated, above: 0 W/m2}
      - {value: array_ratio, at_most: 120 %, measure: of the estimate}
    basis: interpretation
    note: As for the whole field. One array's wrong figures could cover another's shortfall.
    remedy: Check the array's area, its coefficients, and that its log has its own columns.
    example_base: {array_estimated: [500 W/m2]}
    examples:
      - {given: {array_ratio: [120 %]}, expect: pass}
      - {given: {array_ratio: [121 %]}, expect: fail}
      - {given: {array_estimated: [0 W/m2]}, expect: fail}

  - id: fluid-warms
    title: A field that gives heat warms its fluid
    when: measured_power > 0 W/m2
    because: It gives no heat.
    value: temperature_rise
    above: 0 K
    basis: interpretation
    note: The energy balance.
    remedy: Are the inlet and the outlet swapped?
    example_base: {measured_power: 500 W/m2}
    examples:
      - {given: {temperature_rise: 1 K}, expect: pass}
      - {given: {temperature_rise: 0 K}, expect: fail}

  - id: no-heat-at-night
    title: The field gives no heat at night
    when: measured_power > 0 W/m2
    because: It gives no heat by day.
    value: power_in_the_dark / measured_power
    at_most: 5 %
    measure: of the valid hours' power
    basis: interpretation
    note: >-
      The energy balance: without sun, collectors that are warmer than the air lose heat. A meter that
      reads heat then has an offset, or also counts a boiler.
    detail: In half the hours of the night it gives {power_in_the_dark} or more.
    remedy: Check the zero of the flow or heat meter and of the two thermometers, and the log's clock.
    example_base: {measured_power: 500 W/m2}
    examples:
      - {given: {power_in_the_dark: 25 W/m2}, expect: pass}
      - {given: {power_in_the_dark: 26 W/m2}, expect: fail}

  - id: fluid-no-better-than-water
    title: The fluid carries no more heat than water
    value: fluid_over_water
    at_most: 105 %
    measure: of water's, for the same metered flow
    basis: interpretation
    note: >-
      Glycol, salt and oil all lower the heat capacity. The margin allows for a rounded constant, and
      for water itself up to 170 °C.
    remedy: Check the fluid's specific heat and density, and their units.
    examples:
      - {given: {fluid_over_water: 105 %}, expect: pass}
      - {given: {fluid_over_water: 106 %}, expect: fail}

  - id: sky-not-black
    title: There is diffuse light for formula 2 to count
    when: valid_hours > 0 and test.formula == 2
    because: There are no valid hours, or the formula does not take diffuse light apart.
    value: mean(irradiance - beam_irradiance)
    at_least: 10 W/m2
    measure: of diffuse light in the valid hours
    basis: interpretation
    note: The clearest air scatters several times as much. A dead sensor would lower the estimate.
    remedy: Check the sensor of diffuse light, and that the total and the beam are different columns.
    example_base: {valid_hours: 1, test.formula: 2, beam_irradiance: [790 W/m2]}
    examples:
      - {given: {irradiance: [800 W/m2]}, expect: pass}
      - {given: {irradiance: [799 W/m2]}, expect: fail}

  - id: beam-within-total
    title: The beam is part of the total irradiance
    when: valid_hours > 0 and test.formula != 2
    because: There are no valid hours, or formula 2 asks for more.
    value: mean(irradiance - beam_irradiance)
    at_least: -20 W/m2
    measure: of diffuse light in the valid hours
    basis: interpretation
    note: Diffuse light cannot be negative. The margin allows for two sensors' errors.
    remedy: Check the sign and the column of each channel of irradiance.
    example_base: {valid_hours: 1, test.formula: 1, beam_irradiance: [820 W/m2]}
    examples:
      - {given: {irradiance: [800 W/m2]}, expect: pass}
      - {given: {irradiance: [799 W/m2]}, expect: fail}

  - id: datasheet-coherent
    title: The datasheet's figures fit each other
    each: datasheet
    all_of:
      - title: Kd
        when: concentration_ratio == 1
        value: abs(diffuse_modifier - sky_modifier)
        at_most: 0.3
        measure: from the mean of the beam modifier over the sky
      - title: The beam modifier at 10°
        when: concentration_ratio == 1
        value: near_normal_modifier
        at_least: 0.9
      - title: Two forms of the beam modifier
        value: modifier_disagreement
        at_most: 0.1
        measure: apart
      - title: The aperture
        value: aperture_share
        between: [30 %, 100 %]
        measure: of the gross area
    basis: interpretation
    note: >-
      Diffuse light is beam from all sides, and printed sheets keep within 0.15 of that. The modifier
      is 1 at the normal, and only a concentrator's falls fast. The aperture lies inside the gross area,
      and no real collector's is under a third of it.
    remedy: Look for a misplaced decimal point or a wrong sign in the collector's figures.
    example_base: {concentration_ratio: [1], sky_modifier: [0.9]}
    examples:
      - {given: {diffuse_modifier: [0.6], near_normal_modifier: [0.9], modifier_disagreement: [0.1], aperture_share: [100 %]}, expect: pass}
      - {given: {near_normal_modifier: [0.89]}, expect: fail}
      - {given: {diffuse_modifier: [0.59]}, expect: fail}
      - {given: {modifier_disagreement: [0.11]}, expect: fail}
      - {given: {aperture_share: [101 %]}, expect: fail}
      - {given: {aperture_share: [29 %]}, expect: fail}

  # Measured?
  - id: power-varies
    title: The measured power changes from hour to hour
    when: valid_hours >= 10 and measured_power > 0 W/m2
    because: A few hours may agree, and an idle field gives nothing in all.
    value: range(measured)
    above: 0.1 W/m2
    measure: between the highest and the lowest hour
    basis: interpretation
    note: The sun moves, so no real field gives one power in every hour.
    remedy: Name the columns that hold the logged flow and temperatures, and not their set points.
    example_base: {valid_hours: 20, measured_power: 500 W/m2}
    examples:
      - {given: {measured: [500 W/m2, 501 W/m2]}, expect: pass}
      - {given: {measured: [500 W/m2, 500 W/m2]}, expect: fail}

  # Consistent?
  - id: figures-agree
    title: What the dossier says twice agrees
    each: cross_check
    value: difference
    at_most: {by: compared, table: {area: 2 %, efficiency: 3 %, irradiance: 10 %, planes: 12 %, power: 10 %}}
    measure: apart
    basis: interpretation
    note: >-
      Stated figures differ by their rounding. Logged ones differ by their sensors' errors, for which
      the standard allows at most 10 %. Between two planes the error of a model is added.
    detail: '{both_figures}'
    remedy: Correct the one that is wrong, or leave it out.
    examples:
      - {given: {compared: [power, area], difference: [10 %, 2 %]}, expect: pass}
      - {given: {compared: [power], difference: [11 %]}, expect: fail}
      - {given: {compared: [area], difference: [3 %]}, expect: fail}

  # Independent?
  - id: hours-distinct
    title: The valid hours are not copies of each other
    when: valid_hours >= 20
    because: There is no verdict to change.
    value: repeated_hours / valid_hours
    at_most: 50 % if default(range(ambient_temperature), 1 K) < 0.05 K else 10 %
    measure: of the valid hours
    basis: interpretation
    note: >-
      Real weather never repeats to the last digit. If the air keeps one temperature, only the sun
      tells the hours apart, and that does repeat about a solstice.
    detail: '{repeated_hours} valid hours have exactly the sunlight, power and temperature of another.'
    remedy: Take out copied rows. If the logger froze, list that period under 'left_out'.
    example_base: {valid_hours: 20}
    examples:
      - {given: {repeated_hours: 2}, expect: pass}
      - {given: {repeated_hours: 3}, expect: fail}
      - {given: {repeated_hours: 10, ambient_temperature: [20 degC, 20 degC]}, expect: pass}
      - {given: {repeated_hours: 11, ambient_temperature: [20 degC, 20 degC]}, expect: fail}

  - id: meters-distinct
    title: Each array's power is from a meter of its own
    when: count(array) > 1
    because: There is one array.
    value: arrays_on_one_meter
    at_most: 0
    measure: with the readings of another
    basis: interpretation
    note: Two meters never agree to the last digit. One meter would count the same heat twice.
    remedy: Name each array's own column, or give the common meter in the plant's log alone.
    example_base: {array_area: [1 m2, 1 m2]}
    examples:
      - {given: {arrays_on_one_meter: 0}, expect: pass}
      - {given: {arrays_on_one_meter: 1}, expect: fail}

  # Resolved?
  - id: hours-resolved
    title: The samples are close enough to give hourly means
    value: sample_step
    at_most: 30 min
    basis: interpretation
    note: Fewer than two samples an hour say little of its mean.
    remedy: "Log more often. If the rows are means, say so with 'marks: start' or 'end' under 'time'."
    examples:
      - {given: {sample_step: 30 min}, expect: pass}
      - {given: {sample_step: 31 min}, expect: fail}

  # Under this sun? The borrowed rule asks it of the whole log.
  - id: valid-hours-under-this-sun
    title: The valid hours are not far brighter than a clear day on this plane
    when: valid_hours >= 10
    because: A few hours may be lit by bright clouds.
    value: clear_day_ratio
    at_most: 115 % if faces_the_pole else 140 %
    show: '%'
    measure: of the ASHRAE clear day
    basis: interpretation
    note: >-
      Very clear air gives 15 % more than the clear day, and snow before a façade up to 25 %. A plane
      that faces the pole gets no light from snow in its valid hours, and is far more often a slip.
    remedy: >-
      Check the azimuth (south is 180 deg), the tilt, the tracking, the site with its elevation and
      time zone, and the pyranometer's factor.
    example_base: {valid_hours: 10, faces_the_pole: false}
    examples:
      - {given: {clear_day_ratio: 140 %}, expect: pass}
      - {given: {clear_day_ratio: 141 %}, expect: fail}
      - {given: {clear_day_ratio: 115 %, faces_the_pole: true}, expect: pass}
      - {given: {clear_day_ratio: 116 %, faces_the_pole: true}, expect: fail}

  # Whole?
  - id: gaps-not-decisive
    title: The hours lost to gaps would not change the verdict
    when: patchy_hours > 0 and valid_hours >= 20
    because: No hour is lost to a gap, or there is no verdict to change.
    all_of:
      - {when: power_ratio >= safety_factor, value: ratio_with_patchy_hours, at_least: safety_factor}
      - {when: power_ratio < safety_factor, value: ratio_with_patchy_hours, below: safety_factor}
    basis: interpretation
    note: An hour with a blank cell is not valid. Were that all, a blank could hide any bad hour.
    detail: >-
      {patchy_hours} hours are not valid only because of blank or impossible readings, the first
      at {first_patchy_hour}. The field gives {power_ratio} of its estimate without them, and
      {ratio_with_patchy_hours} with them.
    remedy: Supply the absent readings, or list those periods under 'left_out' with the reason.
    example_base: {patchy_hours: 1, valid_hours: 20, safety_factor: 0.9, power_ratio: 95 %}
    examples:
      - {given: {ratio_with_patchy_hours: 90 %}, expect: pass}
      - {given: {ratio_with_patchy_hours: 89 %}, expect: fail}
      - {given: {power_ratio: 89 %, ratio_with_patchy_hours: 89 %}, expect: pass}
      - {given: {power_ratio: 89 %, ratio_with_patchy_hours: 90 %}, expect: fail}

  - id: few-hours-lost
    title: Few working hours lack a power
    when: valid_hours >= 20
    because: There is no verdict to change.
    value: lost_hours / valid_hours
    at_most: 25 %
    measure: of the valid hours
    basis: interpretation
    note: Nothing tells what the field gave in such hours. Real loggers lose a few.
    detail: In {lost_hours} hours of sunshine, absent readings leave a power unknown, first at {first_lost_hour}.
    remedy: Supply the absent readings, or list those periods under 'left_out' with the reason.
    example_base: {valid_hours: 20}
    examples:
      - {given: {lost_hours: 5}, expect: pass}
      - {given: {lost_hours: 6}, expect: fail}

  - id: few-hours-underlit
    title: Few hours are kept out by a pyranometer that saw less than the field
    when: valid_hours >= 20
    because: There is no verdict to change.
    value: underlit_hours / valid_hours
    at_most: 25 %
    measure: of the valid hours
    basis: interpretation
    note: A covered or failed sensor makes any hour too dull to count. Stored heat explains a few.
    detail: In {underlit_hours} hours that are not valid, the field gives far more than its estimate.
    remedy: Check the pyranometer on those days, and list them under 'left_out' with the reason.
    example_base: {valid_hours: 20}
    examples:
      - {given: {underlit_hours: 5}, expect: pass}
      - {given: {underlit_hours: 6}, expect: fail}

  - id: weather-not-stuck
    title: The pass does not rest on a weather sensor that stands still
    when: stuck_weather_hours > 0 and valid_hours >= 20 and power_ratio >= safety_factor
    because: No hour is kept out so, or there is no pass.
    value: ratio_with_stuck_weather
    at_least: safety_factor
    basis: interpretation
    note: Real wind and air never keep one mean for two hours. Such readings are no reason to drop an hour.
    detail: >-
      {stuck_weather_hours} hours are not valid only because of a wind or an air temperature that is
      the same from hour to hour. The field gives {power_ratio} of its estimate without them.
    remedy: Supply the true readings, or list those periods under 'left_out' with the reason.
    example_base: {stuck_weather_hours: 1, valid_hours: 20, safety_factor: 0.9, power_ratio: 95 %}
    examples:
      - {given: {ratio_with_stuck_weather: 90 %}, expect: pass}
      - {given: {ratio_with_stuck_weather: 89 %}, expect: fail}

  - id: shade-follows-the-sun
    title: The pass does not rest on shade that comes and goes from day to day
    when: oddly_shaded_hours > 0 and valid_hours >= 20 and power_ratio >= safety_factor
    because: No hour is flagged so, or there is no pass.
    value: ratio_with_oddly_shaded
    at_least: safety_factor
    basis: interpretation
    note: Shade returns with the sun. A flag that does not is a way to leave hours out unreported.
    detail: >-
      {oddly_shaded_hours} hours are flagged as shaded, although that time of day is valid within a
      week of them. The field gives {power_ratio} of its estimate without them.
    remedy: Correct the channel 'shaded', or list those periods under 'left_out' with the reason.
    example_base: {oddly_shaded_hours: 1, valid_hours: 20, safety_factor: 0.9, power_ratio: 95 %}
    examples:
      - {given: {ratio_with_oddly_shaded: 90 %}, expect: pass}
      - {given: {ratio_with_oddly_shaded: 89 %}, expect: fail}
