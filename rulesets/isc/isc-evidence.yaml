format: 1
id: isc-evidence
title: Can the outdoor tests of a whole system be believed?
kind: evidence
basis: own
devices: [integral-storage-collector, water-heater]
methods:
  isc-day:
  isc-model: {smallest_t_ratio: 3}
  isc-design-model:
  system-daily-output:
  system-night-loss:
define:
  water_capacity: device.volume * 4.18 MJ/(m3 K)
  tank_capacity: default(device.heat_capacity, water_capacity)
borrow:
  sunlight-evidence: [under-this-sun]
amend:
  under-this-sun: {method: [isc-day, isc-design-model, system-daily-output]}
rules:
  # The device
  - id: tank-suits-aperture
    title: The tank suits the aperture
    each: dossier
    value: device.volume / device.aperture_area
    between: [15 l/m2, 500 l/m2]
    basis: interpretation
    note: Real systems have 40 to 150 l/m².
    detail: The tank holds {device.volume} and the aperture is {device.aperture_area}; a misplaced decimal point?
    remedy: Correct the volume or the area.
    example_base: {device.aperture_area: 1 m2}
    examples:
      - {given: {device.volume: 15 l}, expect: pass}
      - {given: {device.volume: 14 l}, expect: fail}
      - {given: {device.volume: 501 l}, expect: fail}

  - id: capacity-suits-volume
    title: The heat capacity suits the volume
    each: dossier
    value: device.heat_capacity / water_capacity
    between: [60 %, 200 %]
    measure: of that of the volume of water
    basis: interpretation
    note: Collector B of Lindsay's thesis has 88 % of its nominal volume's. A heavy shell adds some.
    detail: The heat capacity is {device.heat_capacity} for {device.volume}; a misplaced decimal point?
    remedy: Correct the heat capacity or the volume.
    example_base: {device.volume: 100 l}
    examples:
      - {given: {device.heat_capacity: 251 kJ/K}, expect: pass}
      - {given: {device.heat_capacity: 250 kJ/K}, expect: fail}
      - {given: {device.heat_capacity: 837 kJ/K}, expect: fail}

  - id: aperture-within-gross
    title: The aperture fits the gross area
    each: dossier
    value: device.aperture_area / device.gross_area
    between: [25 %, 100 %]
    basis: interpretation
    note: The aperture is a part of the gross area, and in no real collector a small one.
    remedy: Correct the areas, which may be swapped.
    example_base: {device.gross_area: 2 m2}
    examples:
      - {given: {device.aperture_area: 2 m2}, expect: pass}
      - {given: {device.aperture_area: 2.01 m2}, expect: fail}
      - {given: {device.aperture_area: 0.49 m2}, expect: fail}

  # All-day tests
  - id: ends-as-logged
    title: The stated tank temperatures agree with the probes
    all_of:
      - {title: Initial, when: known(initial_mismatch), value: initial_mismatch, at_most: 2 K, measure: from the probes}
      - {title: Final, when: known(final_mismatch), value: final_mismatch, at_most: 2 K, measure: from the probes}
      - {title: Mean of final_probes, when: known(final_probes_mismatch), value: final_probes_mismatch, at_most: 2 K, measure: from the log}
      - {title: Mixed, when: known(mixed_mismatch), value: mixed_mismatch, at_most: 5 K, measure: from the log}
    basis: interpretation
    note: >-
      Each is the tank's mean. The change over one row of the log is allowed besides, and for the
      mixed tank that the probes stand for unequal volumes.
    remedy: Correct the stated temperature, or the probes' columns and unit.
    examples:
      - {given: {initial_mismatch: 2 K, final_mismatch: 2 K}, expect: pass}
      - {given: {initial_mismatch: 2.1 K}, expect: fail}
      - {given: {final_mismatch: 2.1 K}, expect: fail}
      - {given: {final_probes_mismatch: 2 K, mixed_mismatch: 5 K}, expect: pass}
      - {given: {final_probes_mismatch: 2.1 K}, expect: fail}
      - {given: {mixed_mismatch: 5.1 K}, expect: fail}

  - id: probes-alive
    title: Every probe follows the tank
    when: range(tank_temperatures) >= 5 K
    because: The tank hardly warms.
    value: least_probe_range
    at_least: 0.1 K
    measure: through the day
    basis: interpretation
    note: Even the bottom of a layered tank warms by more. A dead probe drags the mean with it.
    remedy: Find the column that holds one value, mend its probe, and repeat the day.
    example_base: {tank_temperatures: [15 degC, 20 degC]}
    examples:
      - {given: {least_probe_range: 0.1 K}, expect: pass}
      - {given: {least_probe_range: 0.09 K}, expect: fail}

  - id: probes-independent
    title: No probe is another plus a constant
    level: should
    when: range(tank_temperatures) >= 5 K and day_type != "III" and least_pair_range >= 0 K
    because: The tank hardly warms, or is stirred.
    value: least_pair_range
    above: 0.015 K
    measure: of change in their difference
    basis: interpretation
    note: Layers grow through a day without circulation. Probes that keep in step show no more than one does.
    remedy: Give each probe its own column, as it was logged.
    example_base: {tank_temperatures: [15 degC, 20 degC], day_type: I}
    examples:
      - {given: {least_pair_range: 0.02 K}, expect: pass}
      - {given: {least_pair_range: 0.01 K}, expect: fail}
      - {given: {least_pair_range: 0 K, day_type: III}, expect: not-applicable}

  - id: no-hidden-heat
    title: The tank warms no faster than all the sunlight could warm it
    value: unexplained_warming
    at_most: 1.5 K
    measure: too much in half an hour, or one row
    basis: interpretation
    note: The energy balance, with a margin for five probes in a layered tank.
    detail: It is worst from {warming_start}.
    remedy: Look for a heater or hot water that was let in, and check the irradiance, aperture and heat capacity.
    examples:
      - {given: {unexplained_warming: 1.5 K}, expect: pass}
      - {given: {unexplained_warming: 1.6 K}, expect: fail}

  - id: no-hidden-draw
    title: The tank cools no faster than a bare one, except at a draw
    value: unexplained_cooling
    at_most: 1.5 K
    measure: too much in half an hour, or one row
    basis: interpretation
    note: The energy balance, with a margin for five probes in a layered tank.
    detail: It is worst from {cooling_start}.
    remedy: List every draw under draws, with its right time, or look for a leak.
    examples:
      - {given: {unexplained_cooling: 1.5 K}, expect: pass}
      - {given: {unexplained_cooling: 1.6 K}, expect: fail}

  - id: draw-from-this-tank
    title: The drawn water is as warm as the tank was
    each: draw
    all_of:
      - {title: Above the warmest probe, value: above_tank, at_most: 5 K}
      - {title: Below the coldest probe, value: below_tank, at_most: 5 K}
      - {title: Size, when: known(share_of_volume), value: share_of_volume, at_most: 300 %, measure: of the tank}
    basis: interpretation
    note: The margin allows for water above the top probe. After three volumes, only mains water comes.
    remedy: Correct the draw's time, mass or temperature.
    example_base: {above_tank: [-5 K], below_tank: [-5 K]}
    examples:
      - {given: {above_tank: [5 K], share_of_volume: [300 %]}, expect: pass}
      - {given: {above_tank: [5.1 K]}, expect: fail}
      - {given: {below_tank: [5.1 K]}, expect: fail}
      - {given: {share_of_volume: [301 %]}, expect: fail}

  - id: draw-cools-tank
    title: The tank loses the heat that is drawn
    each: draw
    value: draw_heat
    between: [0.75 * tank_fall - 0.2 MJ, 1.25 * tank_fall + 0.8 * sun_meanwhile + 0.2 MJ]
    basis: interpretation
    note: The energy balance, with a margin for five probes in a layered tank. A log of hourly means cannot show it.
    detail: The probes show a loss of {tank_fall}.
    remedy: Correct the draw's time, mass or temperatures.
    example_base: {tank_fall: [4 MJ], sun_meanwhile: [1 MJ]}
    examples:
      - {given: {draw_heat: [6 MJ]}, expect: pass}
      - {given: {draw_heat: [6.1 MJ]}, expect: fail}
      - {given: {draw_heat: [2.7 MJ]}, expect: fail}

  - id: sun-warms-tank
    title: A sunny day warms a cool tank
    when: mean(irradiance) >= 300 W/m2 and ambient_warmth >= -25 K
    because: The day is dull, or the tank starts far above the air.
    value: daily_efficiency
    at_least: 0.08
    basis: interpretation
    note: No real collector keeps so little. Those of Lindsay's thesis keep a third or more.
    remedy: Check the aperture, the heat capacity and the irradiance for a misplaced decimal point.
    example_base: {irradiance: 700 W/m2, ambient_warmth: 0 K}
    examples:
      - {given: {daily_efficiency: 0.08}, expect: pass}
      - {given: {daily_efficiency: 0.079}, expect: fail}

  - id: weather-agrees
    title: The sky and the beam agree with the air and the total
    all_of:
      - {title: Air above sky, when: known(mean(sky_temperature)), value: mean(ambient_temperature) - mean(sky_temperature), between: [-3 K, 50 K]}
      - {title: Total over beam, when: 'default(mean(direct_normal_irradiance), 0 W/m2) > 200 W/m2', value: mean(irradiance) / mean(direct_normal_irradiance), at_least: 0.2}
    basis: interpretation
    note: The sky is no warmer than the air below it. No plane that faces the sun at noon gets so little of the beam.
    remedy: Check these channels' columns and units; two may be swapped.
    example_base: {ambient_temperature: 20 degC, irradiance: 100 W/m2}
    examples:
      - {given: {sky_temperature: 23 degC, direct_normal_irradiance: 500 W/m2}, expect: pass}
      - {given: {sky_temperature: 23.1 degC}, expect: fail}
      - {given: {direct_normal_irradiance: 510 W/m2}, expect: fail}

  - id: beam-within-total
    title: The beam on the aperture is a part of the total
    value: beam_share
    at_most: 103 %
    measure: of the total
    basis: interpretation
    note: Even the clearest sky adds some diffuse light, which with the margin covers both instruments' errors.
    detail: Are irradiance and direct_normal_irradiance swapped?
    remedy: Check the two channels' columns and calibrations, and the tilt.
    examples:
      - {given: {beam_share: 103 %}, expect: pass}
      - {given: {beam_share: 104 %}, expect: fail}

  - id: day-resolved
    title: The log is fine enough to show the day
    method: [isc-day, isc-design-model]
    value: step(irradiance)
    at_most: 1 h
    basis: interpretation
    note: Lindsay's thesis kept hourly means. A coarser log cannot give the day's sunlight.
    remedy: Supply the log at its own rate.
    examples:
      - {given: {irradiance: [500 W/m2, 900 W/m2, 600 W/m2]}, step: 1 h, expect: pass}
      - {given: {irradiance: [500 W/m2, 900 W/m2, 600 W/m2]}, step: 61 min, expect: fail}

  - id: air-measured
    title: The air's temperature changes through the day
    level: should
    when: end - start >= 4 h
    because: The log is short.
    value: range(ambient_temperature)
    above: 0 K
    note: Air may be steady indoors or to a coarse sensor, but then the log shows no more than a stated figure.
    remedy: Check the ambient sensor and its column.
    example_base: {start: '2026-05-04 08:00', end: '2026-05-04 12:00'}
    examples:
      - {given: {ambient_temperature: [14 degC, 14.1 degC]}, step: 4 h, expect: pass}
      - {given: {ambient_temperature: [14 degC, 14 degC]}, step: 4 h, expect: fail}

  - id: sunlight-of-that-day
    title: Each day has its own sunlight
    method: isc-model
    value: copied_days
    at_most: 0
    note: Two clear days may agree, but the passing clouds and the noise of one never recur.
    detail: '{copied_names}.'
    remedy: Give each day the weather that was logged on it.
    examples:
      - {given: {copied_days: 0}, expect: pass}
      - {given: {copied_days: 1}, expect: fail}

  - id: days-fit-one-model
    title: The days are those of one collector
    method: isc-model
    value: fit_error
    at_most: 5 K
    measure: RMS
    basis: interpretation
    note: The measured days of Lindsay's collector B fit within 2 K.
    remedy: Look in the table of end-of-day temperatures for the day that does not fit, and check its figures.
    examples:
      - {given: {fit_error: 5 K}, expect: pass}
      - {given: {fit_error: 5.1 K}, expect: fail}

  - id: optics-possible
    title: The tank gets no more of the sunlight than a black one without a cover
    method: isc-model
    value: optical_efficiency - 2 * optical_efficiency_standard_error
    at_most: 0.95
    measure: at least
    basis: interpretation
    note: No paint absorbs more. Collector B of Lindsay's thesis has 0.48.
    remedy: Check the pyranometer's calibration, the aperture and the heat capacity.
    example_base: {optical_efficiency_standard_error: 0.01}
    examples:
      - {given: {optical_efficiency: 0.97}, expect: pass}
      - {given: {optical_efficiency: 0.98}, expect: fail}

  - id: model-determined
    title: The days tell the optical efficiency from the loss
    level: should
    method: isc-model
    value: loss_coefficient_standard_error
    at_most: loss_coefficient / 2
    basis: interpretation
    note: The procedure asks for three days only, so this is a remark. The daily efficiencies do not rest on the fit.
    remedy: Do not quote the two figures. Add days on which the tank starts much warmer or colder.

  # The design model
  - id: design-is-this-device
    title: The design is that of this collector
    method: isc-design-model
    all_of:
      - {title: Tank as drawn over its volume, when: known(cylinder_volume / device.volume), value: cylinder_volume / device.volume, between: [60 %, 200 %]}
      - {title: Tank as drawn over its heat capacity, when: known(cylinder_volume / device.heat_capacity), value: cylinder_volume * 4.18 MJ/(m3 K) / device.heat_capacity, between: [40 %, 250 %]}
      - {title: Aperture over the tank's diameter, value: concentration, at_most: 12}
    basis: interpretation
    note: >-
      The model's tank is as long as the aperture, and a real one is somewhat shorter. No fixed trough
      gathers light from a dozen times its tank's width.
    detail: As drawn, the tank holds {cylinder_volume}.
    remedy: Correct the tank's diameter, the reflector's width, or the device's aperture or volume.
    example_base: {cylinder_volume: 120 l, concentration: 12}
    examples:
      - {given: {device.volume: 60 l, device.heat_capacity: 201 kJ/K}, expect: pass}
      - {given: {device.volume: 200 l}, expect: pass}
      - {given: {device.volume: 59 l}, expect: fail}
      - {given: {device.volume: 201 l}, expect: fail}
      - {given: {device.heat_capacity: 200 kJ/K}, expect: fail}
      - {given: {concentration: 12.1}, expect: fail}

  # Daily output
  - id: output-within-sunlight
    title: A day gives no more heat than it got
    method: system-daily-output
    each: day
    value: output
    at_most: >-
      default(device.aperture_area, default(device.gross_area, device.volume / 15 l/m2)) * irradiation
      + tank_capacity * greatest(warmth, 0 K)
    show: MJ
    basis: interpretation
    note: >-
      The energy balance: all the sunlight, and a tank warmed to the air. An unknown aperture is taken
      as the largest that suits the tank.
    remedy: Check the units of the output and the irradiation, and the aperture.
    example_base: {device.aperture_area: 2 m2, device.heat_capacity: 500 kJ/K, irradiation: [10 MJ/m2], warmth: [2 K]}
    examples:
      - {given: {output: [21 MJ]}, expect: pass}
      - {given: {output: [21.1 MJ]}, expect: fail}

  - id: output-suits-tank
    title: The best day's output suits the tank
    method: system-daily-output
    when: max(irradiation) >= 15 MJ/m2
    because: No day is bright.
    value: max(output) / tank_capacity
    between: [5 K, 100 K]
    measure: of warming
    basis: interpretation
    note: The output is the heat in the tank at dusk. It cannot boil the tank, and on a bright day it warms it.
    remedy: Check the output's unit and the volume.
    example_base: {device.heat_capacity: 500 kJ/K, irradiation: [20 MJ/m2]}
    examples:
      - {given: {output: [50 MJ]}, expect: pass}
      - {given: {output: [51 MJ]}, expect: fail}
      - {given: {output: [2.4 MJ]}, expect: fail}

  - id: output-agrees-with-draw
    title: The output agrees with the draw
    method: system-daily-output
    each: day
    value: abs(output - drawn_heat)
    at_most: 0.1 * abs(drawn_heat) + draw_volume * 4.18 MJ/(m3 K) * 0.5 K
    show: MJ
    measure: apart
    basis: interpretation
    note: Both are the same heat. The margin allows for the meter, and 0.5 K on the draw's mean temperature.
    detail: The output is given as {output}, and the draw holds {drawn_heat}.
    remedy: Correct the output, or the draw's volume or temperature.
    example_base: {drawn_heat: [10 MJ], draw_volume: [100 l]}
    examples:
      - {given: {output: [11.2 MJ]}, expect: pass}
      - {given: {output: [11.3 MJ]}, expect: fail}

  - id: draw-fits-the-evening
    title: A day's draw is over before the next day
    method: system-daily-output
    each: day
    value: draw_volume / draw_flow
    at_most: 12 h
    basis: interpretation
    note: The tank is drawn at dusk, and must be filled again by dawn.
    remedy: Check the units of the draw's volume and flow.
    example_base: {draw_flow: [600 l/h]}
    examples:
      - {given: {draw_volume: [7200 l]}, expect: pass}
      - {given: {draw_volume: [7300 l]}, expect: fail}

  - id: days-listed-once
    title: No solar day is listed twice
    method: system-daily-output
    each: day
    value: distinct
    note: Only a day's first row is fitted, so another result for it would be passed over.
    remedy: Keep one row for each day, or correct the date.
    examples:
      - {given: {distinct: [true, true]}, expect: pass}
      - {given: {distinct: [true, false]}, expect: fail}

  - id: output-fit-holds
    title: The days fix the coefficients, and follow them
    method: system-daily-output
    all_of:
      - {title: Scatter, value: scatter / max(output), at_most: 10 %, measure: of the best day}
      - {title: Standard error of a1, value: a1_standard_error / abs(a1), at_most: 25 %}
      - {title: Warmth helps, value: a2 + 3 * a2_standard_error, at_least: 0 MJ/K}
    basis: interpretation
    note: A real system follows the line within a few per cent, and loses less in warmer air.
    remedy: Look in the plot for the day that is off, and check that ambient and mains are not swapped.
    example_base: {output: [20 MJ], scatter: 2 MJ, a1: 1 m2, a1_standard_error: 0.25 m2, a2: -0.03 MJ/K, a2_standard_error: 0.0101 MJ/K}
    examples:
      - {given: {}, expect: pass}
      - {given: {scatter: 2.1 MJ}, expect: fail}
      - {given: {a1_standard_error: 0.26 m2}, expect: fail}
      - {given: {a2: -0.04 MJ/K}, expect: fail}

  - id: output-line-possible
    title: The coefficients are those of a heater that only the sun warms
    method: system-daily-output
    all_of:
      - {title: a1 over the aperture, when: known(device.aperture_area), value: (a1 - 2 * a1_standard_error) / device.aperture_area, at_most: 90 %}
      - {title: Output without sun, value: (a3 - 3 * a3_standard_error) / max(output), at_most: 15 %, measure: of the best day}
    basis: interpretation
    note: Real systems keep 30 to 70 % of a day's sunlight, and give nothing on a dark day at the mains' temperature.
    remedy: Check the aperture and the pyranometer, that no heater was on, and that each day began with a cold tank.
    example_base: {output: [20 MJ], device.aperture_area: 2 m2, a1: 1.9 m2, a1_standard_error: 0.05 m2, a3: 6 MJ, a3_standard_error: 1 MJ}
    examples:
      - {given: {}, expect: pass}
      - {given: {a1: 1.91 m2}, expect: fail}
      - {given: {a3: 6.1 MJ}, expect: fail}

  # Night loss
  - id: night-agrees-with-days
    title: A tank that is its own absorber loses heat by night as well as by day
    each: dossier
    when: device.class == "integral-storage-collector"
    because: The tank is apart from the collector.
    define:
      loss_by_day: max(tests.system_daily_output.a2 - 3 * tests.system_daily_output.a2_standard_error) / 12 h
    value: min(tests.system_night_loss.night_loss_rate)
    at_least: loss_by_day / 8
    basis: interpretation
    note: a2 is about the loss coefficient times the day's 12 h. The factor of 8 allows for a thermal diode or a lid.
    remedy: Check the night's temperatures and duration, and that the tank was neither heated nor wrapped.
    example_base: {device.class: integral-storage-collector, tests.system_daily_output.a2: [345.6 kJ/K], tests.system_daily_output.a2_standard_error: [0 kJ/K]}
    examples:
      - {given: {tests.system_night_loss.night_loss_rate: [1 W/K]}, expect: pass}
      - {given: {tests.system_night_loss.night_loss_rate: [0.99 W/K]}, expect: fail}

  - id: night-possible
    title: The tank cools as a real one does
    method: system-night-loss
    all_of:
      - {title: Start, value: test.initial_temperature, at_most: 120 degC}
      - {title: End above the air, value: test.final_temperature - test.ambient_temperature, above: 2 K}
      - {title: Fall, value: test.initial_temperature - test.final_temperature, above: 0 K}
      - {title: Time constant, when: known(night_loss_rate), value: tank_capacity / night_loss_rate, between: [2 h, 700 h]}
    basis: interpretation
    note: The second law; and a bare tank takes over 2 h to lose two thirds of its heat, the best under a month. Within 2 K of the air, the thermometers' errors decide the result.
    remedy: Check the duration and the three temperatures; two may be swapped.
    example_base: {test.initial_temperature: 65 degC, test.final_temperature: 50 degC, test.ambient_temperature: 10 degC, device.heat_capacity: 720 kJ/K}
    examples:
      - {given: {night_loss_rate: 100 W/K}, expect: pass}
      - {given: {night_loss_rate: 101 W/K}, expect: fail}
      - {given: {night_loss_rate: 0.28 W/K}, expect: fail}
      - {given: {test.initial_temperature: 121 degC}, expect: fail}
      - {given: {test.final_temperature: 65 degC}, expect: fail}
      - {given: {test.final_temperature: 12.1 degC}, expect: pass}
      - {given: {test.final_temperature: 12 degC}, expect: fail}
