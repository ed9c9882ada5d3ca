format: 1
id: collector-evidence
title: Can a collector's steady tests be believed?
kind: evidence
basis: own
devices: [liquid-collector, air-collector]
methods:
  collector-efficiency:
  collector-heat-loss:
  collector-time-constant: {response: 63.2 %}
  collector-heat-capacity:
  collector-pressure-drop:
  all-day-efficiency:
  collector-quasi-dynamic:
  incidence-modifier:
without: [period-length, inlet-levels, points-per-level, noon-symmetry, point-count, flow-single-value, ambient-range]
borrow:
  sunlight-evidence: [under-this-sun]
amend:
  under-this-sun: {method: &in_the_sun [collector-efficiency, collector-quasi-dynamic, incidence-modifier]}
rules:
  # The device

  - id: areas-agree
    title: The three areas belong to one collector
    each: dossier
    all_of:
      - {title: Aperture over gross area, value: device.aperture_area / device.gross_area, between: [0.2, 1.05]}
      - {title: Absorber over aperture area, value: device.absorber_area / device.aperture_area, between: [least_absorber, 4]}
      - {title: Absorber over gross area, value: device.absorber_area / device.gross_area, between: [least_absorber / 2, 4]}
    define:
      least_absorber: 0.0002 if device.concentrating else 0.25
    note: >-
      The aperture lies within the outline. Widely spaced tubes fill a third of it. A round or
      finned absorber counts up to π times its outline, and one behind a mirror a third of it.
    detail: A misplaced decimal point, or square feet for square metres?
    remedy: Correct the areas. For a collector with mirrors or lenses, state device.concentrating.
    example_base: {device.concentrating: false}
    examples:
      - {given: {device.aperture_area: 2.1 m2, device.gross_area: 2 m2, device.absorber_area: 8 m2}, expect: pass}
      - {given: {device.aperture_area: 2.11 m2, device.gross_area: 2 m2}, expect: fail}
      - {given: {device.aperture_area: 0.39 m2, device.gross_area: 2 m2}, expect: fail}
      - {given: {device.aperture_area: 0.179 m2, device.absorber_area: 1.75 m2}, expect: fail}
      - {given: {device.aperture_area: 2 m2, device.absorber_area: 0.49 m2}, expect: fail}
      - {given: {device.aperture_area: 2 m2, device.gross_area: 2 m2, device.absorber_area: 0.02 m2, device.concentrating: true}, expect: pass}
      - {expect: not-applicable}

  - id: size-and-weight
    title: Mass and fluid content suit the area
    each: dossier
    define:
      size: default(device.gross_area, device.aperture_area)
    all_of:
      - {title: Mass for each square metre, value: device.mass / size, between: [0.3 kg/m2, 150 kg/m2]}
      - {title: Fluid for each square metre, value: device.fluid_volume / size, between: [0.02 l/m2, 60 l/m2]}
    note: No real collector is lighter than a plastic film, or heavier than a concrete slab.
    detail: A misplaced decimal point, or a wrong unit?
    remedy: Correct device.mass, device.fluid_volume or the area.
    examples:
      - {given: {device.gross_area: 2 m2, device.mass: 300 kg, device.fluid_volume: 0.04 l}, expect: pass}
      - {given: {device.gross_area: 2 m2, device.mass: 301 kg}, expect: fail}
      - {given: {device.aperture_area: 2 m2, device.fluid_volume: 121 l}, expect: fail}

  - id: parts-agree
    title: The parts add up to the collector
    each: dossier
    define:
      fluid_part: device.parts.role == "fluid"
    all_of:
      - {title: Solid parts over the whole mass, value: "sum(device.parts.mass, where=not fluid_part) / device.mass", at_most: 125 %}
      - {title: The fluid's mass over its volume, value: "sum(device.parts.mass, where=fluid_part) / device.fluid_volume", between: [0.5 kg/l, 2.2 kg/l], when: device.class == "liquid-collector"}
    note: The margin allows for masses that are estimated. Liquids range from light oil to molten salt.
    detail: A misplaced decimal point?
    remedy: Correct device.parts, device.mass or device.fluid_volume.
    example_base: {device.class: liquid-collector, device.parts.role: [absorber, fluid], device.mass: 40 kg, device.fluid_volume: 2 l}
    examples:
      - {given: {device.parts.mass: [50 kg, 1 kg]}, expect: pass}
      - {given: {device.parts.mass: [51 kg, 2 kg]}, expect: fail}
      - {given: {device.parts.mass: [10 kg, 4.5 kg]}, expect: fail}

  - id: operating-range-ordered
    title: The operating range runs upwards, and holds the design flow
    each: dossier
    all_of:
      - {title: Minimum temperature, value: device.minimum_temperature, below: device.maximum_temperature}
      - {title: Minimum flow, value: device.minimum_flow, at_most: device.maximum_flow}
      - {title: Design flow, value: device.design_flow, between: [device.minimum_flow, device.maximum_flow]}
    taints_results: false
    note: A range with its ends the wrong way round holds nothing.
    detail: Are two figures swapped, or is a decimal point misplaced?
    remedy: Correct the device's minimum, maximum or design value.
    examples:
      - {given: {device.minimum_temperature: 0 degC, device.maximum_temperature: 90 degC, device.minimum_flow: 1 kg/s, device.maximum_flow: 2 kg/s, device.design_flow: 2 kg/s}, expect: pass}
      - {given: {device.minimum_temperature: 90 degC, device.maximum_temperature: 90 degC}, expect: fail}
      - {given: {device.minimum_flow: 1 kg/s, device.maximum_flow: 2 kg/s, device.design_flow: 2.1 kg/s}, expect: fail}

  # The rig

  - id: rise-agrees
    title: The direct reading of the rise agrees with outlet minus inlet
    method: [collector-efficiency, collector-heat-loss, collector-quasi-dynamic, incidence-modifier]
    each: rig_check
    value: abs(direct_rise - thermometer_rise)
    at_most: default(rise_accuracy, 1.1 K) + 0.1 K
    measure: apart
    note: >-
      The limit is the sum of the declared accuracies, and 0.1 K for rounding. If one is not
      declared, those of NBS TN 899 stand in. The results rest on the direct reading.
    detail: >-
      It is {direct_rise} read directly, and {thermometer_rise} by the two thermometers. A wrong
      calibration or count of junctions, or swapped sensors?
    remedy: Compare the three sensors in one bath, and check their columns.
    examples:
      - {given: {direct_rise: 8.35 K, thermometer_rise: 8 K, rise_accuracy: 0.25 K}, expect: pass}
      - {given: {direct_rise: 8.36 K, thermometer_rise: 8 K, rise_accuracy: 0.25 K}, expect: fail}
      - {given: {direct_rise: 6.7 K, thermometer_rise: 8 K}, expect: fail}
      - {given: {thermometer_rise: 8 K}, expect: not-applicable}

  - id: flows-agree
    title: Two meters of one flow agree
    method: [collector-efficiency, collector-heat-loss, collector-quasi-dynamic, incidence-modifier]
    each: rig_check
    value: abs(second_flow / used_flow - 1)
    at_most: default(flow_meters_accuracy, 10 %) + 3 %
    measure: apart
    note: >-
      The limit is the sum of the declared accuracies, and 3 % for the density and a nozzle's
      discharge coefficient. If one is not declared, 5 % each stands in.
    detail: >-
      The results rest on {used_flow}, but {second_meter} gives {second_flow}. A wrong unit, nozzle
      diameter or meter factor?
    remedy: Calibrate both meters, or leave out the one that is wrong.
    examples:
      - {given: {used_flow: 1 kg/s, second_flow: 1.05 kg/s, flow_meters_accuracy: 2 %}, expect: pass}
      - {given: {used_flow: 1 kg/s, second_flow: 0.949 kg/s, flow_meters_accuracy: 2 %}, expect: fail}

  - id: nozzle-air-possible
    title: The air at the nozzle is that of the rig
    method: *in_the_sun
    each: rig_check
    all_of:
      - {title: Wet bulb above dry bulb, value: wet_bulb_excess, at_most: 1 K}
      - {title: Nozzle above the warmest air of the rig, value: nozzle_excess, at_most: 30 K}
    note: Evaporation only cools. The 30 K allow for a heated room in winter, and the fan's heat.
    detail: Swapped columns, or a wrong unit? The air's density, and so the flow, rests on them.
    remedy: Check the nozzle's two temperatures.
    examples:
      - {given: {wet_bulb_excess: 1 K, nozzle_excess: 30 K}, expect: pass}
      - {given: {wet_bulb_excess: 1.1 K}, expect: fail}
      - {given: {nozzle_excess: 31 K}, expect: fail}

  - id: leakage-agrees
    title: The flows at inlet and outlet differ by no more than the stated leakage
    each: period
    when: known(test.air_leakage) or device.class == "liquid-collector"
    because: No leakage is stated.
    value: abs(leakage)
    at_most: default(test.air_leakage, 0 %) + 2 * default(instruments.flow_meter.accuracy, 2 %)
    note: Each of the two meters may err by its declared accuracy, or else by 2 %.
    remedy: Correct test.air_leakage, or calibrate the two meters against each other.
    example_base: {device.class: air-collector, test.air_leakage: 1 %, instruments.flow_meter.accuracy: 1 %}
    examples:
      - {given: {leakage: -3 %}, expect: pass}
      - {given: {leakage: 3.1 %}, expect: fail}
      - {given: {leakage: 10 %, test.air_leakage: null}, expect: not-applicable}

  - id: fluid-suits
    title: The fluid suits the class of collector
    method: [collector-efficiency, collector-heat-loss, collector-quasi-dynamic, incidence-modifier]
    each: period
    value: specific_heat
    between: [900 J/(kg K), '2000 J/(kg K) if device.class == "air-collector" else 4500 J/(kg K)']
    note: No gas in an air collector holds more heat than steam, and no loop's liquid more than water.
    detail: A wrong fluid, or kJ for J?
    remedy: Correct test.fluid or device.class.
    examples:
      - {given: {device.class: liquid-collector, specific_heat: [900 J/(kg K), 4500 J/(kg K)]}, expect: pass}
      - {given: {device.class: air-collector, specific_heat: 4180 J/(kg K)}, expect: fail}
      - {given: {device.class: liquid-collector, specific_heat: 418 J/(kg K)}, expect: fail}

  - id: water-stays-liquid
    title: The water does not boil
    method: *in_the_sun
    each: period
    value: mean_inlet + mean_rise
    at_most: boiling_point + 2 K
    note: >-
      Steam carries heat that no thermometer sees, and bubbles upset the flow. The pressure is
      taken as a gauge's at sea level, which gives the highest boiling point.
    detail: At the logged pressure, water boils at {boiling_point}. A wrong unit or fluid?
    remedy: Check the channel inlet_pressure and test.fluid, or repeat the period under more pressure.
    example_base: {mean_inlet: 100 degC, boiling_point: 105 degC}
    examples:
      - {given: {mean_rise: 7 K}, expect: pass}
      - {given: {mean_rise: 7.1 K}, expect: fail}

  - id: barometer-suits-site
    title: The barometer agrees with the site's elevation
    when: device.class == "air-collector"
    because: No result of a liquid collector rests on it.
    each: period
    value: mean(barometric_pressure) / (101325 Pa * exp(-site.elevation / 8200 m))
    between: [88 %, 112 %]
    measure: of the usual pressure there
    note: Fair weather moves the pressure by under 5 %. The air's density, and so the flow, rests on it.
    detail: A pressure that was reduced to sea level, as weather reports give it, or a wrong elevation?
    remedy: Log the pressure at the rig, or correct site.elevation.
    example_base: {device.class: air-collector, site.elevation: 0 m}
    examples:
      - {given: {barometric_pressure: 89.2 kPa}, expect: pass}
      - {given: {barometric_pressure: 89.1 kPa}, expect: fail}
      - {given: {barometric_pressure: 84 kPa, site.elevation: 1600 m}, expect: pass}
      - {given: {barometric_pressure: 101 kPa, site.elevation: 1600 m}, expect: fail}

  - id: within-operating-range
    title: The collector was tested within the maker's operating range
    level: should
    method: *in_the_sun
    all_of:
      - {title: Mean flow, value: mean(mean_flow), at_most: 1.1 * device.maximum_flow}
      - {title: Mean flow, value: mean(mean_flow), at_least: 0.9 * device.minimum_flow}
      - {title: Hottest inlet, value: max(mean_inlet), at_most: device.maximum_temperature + 5 K}
      - {title: Pressure, when: device.class == "liquid-collector" and known(max(mean(inlet_pressure))), value: max(mean(inlet_pressure)), at_most: device.maximum_pressure + 110 kPa}
    note: The readings may be right, but a flow that no plant would use flatters the efficiency.
    remedy: Correct the device's range, or test within it.
    example_base: {device.class: liquid-collector, device.maximum_pressure: 100 kPa, device.minimum_flow: 0.01 kg/s, device.maximum_flow: 0.1 kg/s, device.maximum_temperature: 60 degC}
    examples:
      - {given: {mean_flow: 0.11 kg/s, mean_inlet: 65 degC}, expect: pass}
      - {given: {mean_flow: 0.111 kg/s}, expect: fail}
      - {given: {mean_flow: 0.0089 kg/s}, expect: fail}
      - {given: {mean_inlet: 65.1 degC}, expect: fail}
      - {given: {inlet_pressure: 211 kPa}, expect: fail}

  - id: pressure-borne
    title: The logged pressure is one that the collector could bear
    when: device.class == "liquid-collector"
    because: An air collector's pressure is about that of the air outside.
    value: max(mean(inlet_pressure))
    at_most: 2 * device.maximum_pressure + 110 kPa
    show: kPa
    taints_results: false
    note: Nobody runs a loop at twice its rated pressure. The 110 kPa allow for an absolute reading.
    detail: A wrong unit, or a misplaced decimal point?
    remedy: Check the channel inlet_pressure and device.maximum_pressure.
    example_base: {device.class: liquid-collector, device.maximum_pressure: 100 kPa}
    examples:
      - {given: {inlet_pressure: 310 kPa}, expect: pass}
      - {given: {inlet_pressure: 311 kPa}, expect: fail}

  - id: pressure-falls
    title: The pressure falls along the flow
    each: period
    all_of:
      - {title: Pressure drop, value: mean_pressure_drop, at_least: -300 Pa if device.class == "liquid-collector" else -10 Pa}
      - {title: Drop beyond the inlet's pressure, when: known(mean(inlet_pressure)), value: mean_pressure_drop - mean(inlet_pressure), at_most: 110 kPa}
    taints_results: false
    note: The margin allows for the buoyancy of a hot column of fluid. No outlet is below a vacuum.
    detail: Are the two taps swapped, or is the unit wrong?
    remedy: Check the sign and the unit of the channel pressure_drop.
    examples:
      - {given: {device.class: liquid-collector, mean_pressure_drop: -300 Pa}, expect: pass}
      - {given: {device.class: air-collector, mean_pressure_drop: -11 Pa}, expect: fail}
      - {given: {device.class: liquid-collector, mean_pressure_drop: 310 kPa, inlet_pressure: 200 kPa}, expect: pass}
      - {given: {device.class: liquid-collector, mean_pressure_drop: 311 kPa, inlet_pressure: 200 kPa}, expect: fail}

  - id: incidence-agrees
    title: The logged angle of incidence agrees with the sun's position
    method: *in_the_sun
    each: period
    value: abs(logged_incidence - incidence)
    at_most: 10 deg
    measure: apart
    note: The margin allows for a clock that is half an hour out. The rules judge the sun's position.
    detail: The log gives {logged_incidence}, and the site, clock and plane give {incidence}.
    remedy: Check the time zone, the site, the tilt, the azimuth and the tracking.
    examples:
      - {given: {logged_incidence: 0 deg, incidence: 10 deg}, expect: pass}
      - {given: {logged_incidence: 0 deg, incidence: 10.1 deg}, expect: fail}

  # Efficiency

  - id: sunlight-varies
    title: Outdoors the irradiance is not one figure throughout
    when: not known(test.simulator) and point_count >= 4
    because: The test is indoors, or has few points.
    value: range(mean_irradiance)
    above: 0.001 W/m2
    measure: between the periods
    note: The sun moves, and no two days are alike.
    detail: Every period has {max(mean_irradiance)}. A pasted figure in place of the readings?
    remedy: Name the column that holds the pyranometer's readings.
    examples:
      - {given: {point_count: 4, mean_irradiance: [900 W/m2, 900.1 W/m2]}, expect: pass}
      - {given: {point_count: 4, mean_irradiance: [900 W/m2, 900 W/m2]}, expect: fail}

  - id: wind-varies
    title: Outdoors the air speed is not one figure throughout
    level: should
    method: [collector-efficiency, collector-quasi-dynamic]
    when: not known(test.simulator) and sum(samples(wind_speed)) >= 100 and all(measured(wind_speed))
    because: The test is indoors, or has few readings of the wind.
    value: max(max(wind_speed)) - min(min(wind_speed))
    above: 0 m/s
    measure: between the readings
    note: It is a remark, since a coarse reading of the wind from a fan may stand still.
    detail: A frozen anemometer, or a pasted figure?
    remedy: Check the anemometer, and the column of wind_speed.

  - id: sky-gives-light
    title: Outdoors some of the light is diffuse
    when: not known(test.simulator) and not device.concentrating
    because: The test is indoors, or may give the beam alone.
    value: max(diffuse_fraction)
    at_least: 1.5 %
    note: Clean air scatters about 4 % of the light, even on a high mountain.
    detail: A dead or covered pyranometer, or a wrong unit?
    remedy: Check the channel diffuse_irradiance.
    example_base: {device.concentrating: false}
    examples:
      - {given: {diffuse_fraction: [0 %, 1.5 %]}, expect: pass}
      - {given: {diffuse_fraction: [0 %, 1.4 %]}, expect: fail}

  - id: energy-balance
    title: No period gains more heat than reaches the collector
    method: [collector-efficiency, incidence-modifier]
    each: period
    define:
      outline: default(device.gross_area, device.aperture_area)
      from_the_air: 100 W/(m2 K) * greatest(-mean_excess, 0 K)
    value: useful_power / outline
    at_most: 1.1 * mean_irradiance + from_the_air
    note: >-
      The first law, with 10 % for the instruments. Below ambient the air adds heat too, at most
      100 W/(m2 K) for a bare absorber in a strong wind.
    detail: >-
      The sun gave {mean_irradiance}. A misplaced decimal point in the area, or a wrong unit of flow
      or irradiance?
    remedy: Check the area, and the columns and units of flow, rise and irradiance.
    example_base: {device.gross_area: 2 m2, mean_irradiance: 1000 W/m2}
    examples:
      - {given: {useful_power: 2200 W, mean_excess: 0 K}, expect: pass}
      - {given: {useful_power: 2201 W, mean_excess: 30 K}, expect: fail}
      - {given: {useful_power: 3200 W, mean_excess: -5 K}, expect: pass}

  - id: sun-warms-fluid
    title: Near ambient temperature, the sun warms the fluid
    method: [collector-efficiency, incidence-modifier]
    each: period
    when: mean_irradiance >= 500 W/m2 and mean_excess <= 5 K and not incidence > 60 deg
    because: The sun is weak, or the fluid hot.
    value: efficiency
    at_least: 0.05
    note: With next to no heat loss, no real collector gains less.
    detail: Are inlet and outlet swapped, or is the unit of flow wrong?
    remedy: Check the area, and the columns and units of flow and temperatures.
    example_base: {mean_irradiance: 500 W/m2, mean_excess: 5 K, incidence: 0 deg}
    examples:
      - {given: {efficiency: 0.05}, expect: pass}
      - {given: {efficiency: -0.79}, expect: fail}
      - {given: {efficiency: 0, mean_excess: 5.1 K}, expect: not-applicable}

  - id: efficiency-falls
    title: The efficiency falls as the fluid gets hotter
    value: slope
    at_least: -3 * slope_standard_error
    note: Heat flows from hot to cold. Only scatter can make the slope of a good insulator negative.
    detail: Are the inlet and the ambient swapped, or has a sensor drifted between the days?
    remedy: Check the columns of the temperatures.
    examples:
      - {given: {slope: -0.3 W/(m2 K), slope_standard_error: 0.1 W/(m2 K)}, expect: pass}
      - {given: {slope: -0.31 W/(m2 K), slope_standard_error: 0.1 W/(m2 K)}, expect: fail}

  - id: points-determine-line
    title: The points determine the line
    when: not known(a3)
    because: The fit has terms for the wind, which the line lacks.
    value: intercept_standard_error
    at_most: 0.06
    note: Beyond this the intercept is a guess. An ordinary test fixes it ten times better.
    remedy: Add points near ambient temperature, and spread the others wider.
    examples:
      - {given: {intercept_standard_error: 0.06}, expect: pass}
      - {given: {intercept_standard_error: 0.061}, expect: fail}

  - id: points-follow-curve
    title: The points lie on one curve
    when: not known(a3)
    because: The fit has terms for the wind, which the curve lacks.
    all_of:
      - {title: Scatter of the efficiency, value: scatter, at_most: "0.15 if default(device.unglazed, false) else 0.07"}
      - {title: The curve's intercept from the line's, when: level_count >= 4, value: abs(curve_c0 - intercept), at_most: 0.3}
      - {title: Sag below the chord, when: level_count >= 4 and known(sag), value: sag, at_most: "0.1 if default(device.unglazed, false) else 0.05"}
    note: >-
      Outdoor points scatter by 0.01 to 0.03, and more without a cover. Real curves bend gently,
      and downwards; only wind that changes between the days makes one sag a little.
    detail: A wrong figure in one point, or points of two collectors?
    remedy: Look at the plot of residuals, and compare the points that stand out with the raw data.
    example_base: {level_count: 4, intercept: 0.7, curve_c0: 0.7}
    examples:
      - {given: {scatter: 0.07, curve_c0: 0.4}, expect: pass}
      - {given: {scatter: 0.071}, expect: fail}
      - {given: {scatter: 0.15, device.unglazed: true}, expect: pass}
      - {given: {scatter: 0.01, curve_c0: 0.39}, expect: fail}
      - {given: {scatter: 0.01, sag: 0.05}, expect: pass}
      - {given: {sag: 0.051}, expect: fail}

  - id: days-agree
    title: No level, and neither half of the day, lies off the curve as a whole
    when: not known(a3) and not default(device.unglazed, false)
    because: Without a cover, each day's wind and sky move its points.
    all_of:
      - {title: By inlet level, value: level_misfit, at_most: 0.03}
      - {title: By morning and afternoon, value: noon_misfit, at_most: 0.035}
    note: >-
      Each figure is the root mean square of the groups' mean residuals, beyond what scatter
      explains. Wind and haze move a covered collector's day by about 0.02, and the curve takes up
      half of that. Afternoons that are 0.07 better than mornings give 0.035.
    detail: A sensor that was changed between days, shade, or a pyranometer out of the plane?
    remedy: Look at the plot of residuals, and repeat the points that stand apart.
    examples:
      - {given: {level_misfit: 0.03, noon_misfit: 0.035}, expect: pass}
      - {given: {level_misfit: 0.031}, expect: fail}
      - {given: {noon_misfit: 0.036}, expect: fail}
      - {given: {level_misfit: 0.1, device.unglazed: true}, expect: not-applicable}

  - id: line-suits-cover
    title: The line suits a collector with a cover, or one without
    define:
      per_aperture: area / device.aperture_area
    all_of:
      - title: Intercept on the aperture, under a cover
        when: not default(device.unglazed, false) and slope * per_aperture < 10 W/(m2 K)
        value: (intercept - 2 * intercept_standard_error) * per_aperture
        at_most: 0.96
      - title: Intercept on the aperture
        when: default(device.unglazed, false) or slope * per_aperture >= 10 W/(m2 K)
        value: (intercept - 2 * intercept_standard_error) * per_aperture
        at_most: 1.03
      - title: Slope without a cover
        when: default(device.unglazed, false) and device.class == "liquid-collector"
        value: slope + 2 * slope_standard_error
        at_least: 3.5 W/(m2 K)
    note: >-
      Coated glass passes at most 97 % and a black coating takes up 97 % of that. A straight line
      through a bent curve starts 0.02 too high. A bare absorber takes up no more than all the light,
      with 3 % for the instruments, and in still air even a selective one loses about 7 W/(m2 K).
      All figures are given the benefit of two standard errors.
    detail: A pyranometer that reads low, a flow meter that reads high, or a wrong area or ambient?
    remedy: Check the calibrations and the areas, and whether device.unglazed is right.
    example_base: {device.class: liquid-collector, area: 2 m2, device.aperture_area: 2 m2, slope: 4 W/(m2 K), slope_standard_error: 0 W/(m2 K), intercept_standard_error: 0.01}
    examples:
      - {given: {intercept: 0.98}, expect: pass}
      - {given: {intercept: 0.981}, expect: fail}
      - {given: {intercept: 0.9, device.aperture_area: 1.8 m2}, expect: fail}
      - {given: {intercept: 1.05, device.unglazed: true, slope: 3.5 W/(m2 K)}, expect: pass}
      - {given: {intercept: 1.051, device.unglazed: true}, expect: fail}
      - {given: {device.unglazed: true, slope: 3.4 W/(m2 K)}, expect: fail}

  - id: reported-efficiency-agrees
    title: The reported efficiencies are those of the readings, on one of the collector's areas
    define:
      both: known(stated_efficiency) and known(efficiency)
      implied_area: area * mean(efficiency, where=both) / mean(stated_efficiency, where=both)
      smallest: least(device.aperture_area, default(device.absorber_area, device.aperture_area))
    all_of:
      - {title: Area that they imply, value: implied_area, at_least: 0.87 * smallest}
      - {title: Area that they imply, value: implied_area, at_most: 1.13 * device.gross_area}
    note: The margin allows for a report that rounds its readings, or gives only a nominal flow.
    detail: Another area, flow or specific heat than the dossier's?
    remedy: Find out which figure the report used, and correct the dossier or the column.
    example_base: {area: 2 m2, device.aperture_area: 2 m2, device.gross_area: 2 m2, stated_efficiency: 0.5}
    examples:
      - {given: {efficiency: 0.435}, expect: pass}
      - {given: {efficiency: 0.434}, expect: fail}
      - {given: {efficiency: 0.566}, expect: fail}

  - id: modifier-test-agrees
    title: Near the normal, the modifier test finds the efficiency that the efficiency test does
    method: incidence-modifier
    when: device.class == "liquid-collector" and not default(device.unglazed, false)
    because: An air collector's efficiency follows its flow, and a bare one's the weather.
    define:
      near_normal: incidence <= 20 deg and abs(mean_excess) <= 10 K
      sunlit_area: mean(useful_power / mean_irradiance, where=near_normal)
    value: sunlit_area / mean(tests.collector_efficiency.intercept * tests.collector_efficiency.area)
    between: [80 %, 120 %]
    measure: of the intercept
    note: Both measure the optical efficiency. The margin allows for heat loss, haze and the angle.
    detail: Points of another collector, or a wrong flow in one of the tests?
    remedy: Compare the flows and the calibrations of the two tests.
    example_base: {device.class: liquid-collector, incidence: 20 deg, mean_excess: 5 K, mean_irradiance: 1000 W/m2, tests.collector_efficiency.intercept: 0.5, tests.collector_efficiency.area: 2 m2}
    examples:
      - {given: {useful_power: 800 W}, expect: pass}
      - {given: {useful_power: 799 W}, expect: fail}
      - {given: {useful_power: 1201 W}, expect: fail}
      - {given: {useful_power: 500 W, incidence: 21 deg}, expect: not-applicable}

  # Heat loss indoors

  - id: hot-fluid-cools
    title: In the dark, hot fluid loses heat
    method: collector-heat-loss
    each: period
    when: mean_excess >= 10 K
    because: The fluid is near ambient temperature.
    value: heat_loss / mean_excess
    between: ["0.02 W/(m2 K) if device.concentrating else 0.6 W/(m2 K)", "60 W/(m2 K) if default(device.unglazed, false) else 20 W/(m2 K)"]
    note: >-
      The best evacuated collector loses a little more than the lower limit, and a black plate
      under one sheet of glass in a wind half the upper.
    detail: Are inlet and outlet swapped, or is the area or the unit of flow wrong?
    remedy: Check the area, the flow and the temperatures. For a bare absorber, state device.unglazed.
    example_base: {device.concentrating: false, mean_excess: 10 K}
    examples:
      - {given: {mean_excess: [10 K, 10 K], heat_loss: [6 W/m2, 200 W/m2]}, expect: pass}
      - {given: {heat_loss: 5.9 W/m2}, expect: fail}
      - {given: {heat_loss: 201 W/m2}, expect: fail}
      - {given: {heat_loss: 600 W/m2, device.unglazed: true}, expect: pass}

  - id: losses-follow-curve
    title: The losses lie on one curve through zero
    method: collector-heat-loss
    value: loss_misfit
    at_most: 10 %
    measure: of the largest loss
    note: Indoors the points scatter by about 1 %.
    detail: A wrong figure in one point, or a wrong ambient temperature?
    remedy: Compare the points with the raw data.
    examples:
      - {given: {loss_misfit: 10 %}, expect: pass}
      - {given: {loss_misfit: 10.1 %}, expect: fail}

  - id: losses-suit-outdoors
    title: The loss grows with the temperature, and explains the outdoor points
    method: collector-heat-loss
    define:
      covered: not default(device.unglazed, false)
    all_of:
      - {title: Change of the loss coefficient over the test, value: (square_loss + 2 * square_loss_standard_error) * max(mean_excess) / linear_loss, at_least: -20 %}
      - {title: Scatter of the optical efficiency, when: covered, value: optical_scatter, at_most: 0.045}
      - {title: Optical efficiency under a cover, when: covered, value: optical_efficiency, at_most: 0.96}
    note: >-
      Radiation and convection both grow faster than the temperature. With its loss added back, each
      outdoor point gives one optical efficiency to about 0.02, and no more than glass lets through.
    detail: Tests of two collectors, or a wrong flow in one of them?
    remedy: Compare the flows, the air speeds and the calibrations of the two tests.
    example_base: {linear_loss: 4 W/(m2 K), square_loss_standard_error: 0 W/(m2 K2), mean_excess: 80 K}
    examples:
      - {given: {square_loss: -0.01 W/(m2 K2), optical_scatter: 0.045, optical_efficiency: 0.96}, expect: pass}
      - {given: {square_loss: -0.0101 W/(m2 K2)}, expect: fail}
      - {given: {optical_scatter: 0.046}, expect: fail}
      - {given: {optical_efficiency: 0.961}, expect: fail}

  # Step responses

  - id: step-resolved
    title: The log is fine enough to show the time constant
    method: collector-time-constant
    value: row_spacing
    at_most: time_constant / 3
    measure: between rows
    note: >-
      The step lies anywhere between two rows, so half their distance is the time constant's error.
      A time constant that is too short allows periods that are too short.
    detail: The time constant of {time_constant} could be out by half of that.
    remedy: Log the step again, every few seconds.
    examples:
      - {given: {row_spacing: 20 s, time_constant: 60 s}, expect: pass}
      - {given: {row_spacing: 21 s, time_constant: 60 s}, expect: fail}

  - id: step-time-agrees
    title: The stated start is when the log shows the step
    method: collector-time-constant
    value: abs(start_offset)
    at_most: row_spacing + time_constant / 10
    measure: apart
    note: The time constant counts from the stated start. A tenth of it allows for a slow step.
    remedy: Correct test.start, or leave it out so that the step is found in the log.
    example_base: {row_spacing: 4 s, time_constant: 60 s}
    examples:
      - {given: {start_offset: -10 s}, expect: pass}
      - {given: {start_offset: 11 s}, expect: fail}

  - id: outlet-follows-step
    title: The outlet follows the step
    method: collector-time-constant
    all_of:
      - {title: Change of the outlet, value: abs(change), at_least: 0.5 K}
      - {title: Change of the irradiance, when: test.step == "irradiance", value: abs(irradiance_change), at_least: 200 W/m2}
      - {title: Change in the sun's direction, when: test.step == "irradiance", value: change * irradiance_change / abs(irradiance_change), above: 0}
      - {title: Change of the inlet meanwhile, when: test.step == "irradiance", value: abs(inlet_change), at_most: abs(change) / 4}
      - {title: Change over that of the inlet, when: test.step == "inlet", value: change / inlet_change, between: [0.2, 1.2]}
    note: >-
      A smaller change is lost in the sensors' noise and drift. More sun warms the outlet, and a
      warmer inlet does so by no more than its own change.
    detail: Are inlet and outlet swapped, or is 'step' the wrong kind?
    remedy: Check the columns and their units, or repeat the test with one clear step.
    example_base: {test.step: irradiance, irradiance_change: -200 W/m2, inlet_change: 0 K}
    examples:
      - {given: {change: -0.5 K}, expect: pass}
      - {given: {change: -0.4 K}, expect: fail}
      - {given: {change: 8 K}, expect: fail}
      - {given: {change: -8 K, irradiance_change: -199 W/m2}, expect: fail}
      - {given: {change: -8 K, inlet_change: 2.1 K}, expect: fail}
      - {given: {test.step: inlet, change: 12 K, inlet_change: 10 K}, expect: pass}
      - {given: {test.step: inlet, change: 12.1 K, inlet_change: 10 K}, expect: fail}

  - id: response-possible
    title: The outlet responds as a collector's can
    method: collector-time-constant
    define:
      passage: device.fluid_volume * 800 kg/m3 / max(tests.collector_efficiency.test_flow)
      not_colder: mean(inlet_temperature) >= mean(ambient_temperature) - 3 K
    all_of:
      - {title: Change before the step, value: early_share, at_most: 20 % + 0.1 K / abs(change)}
      - {title: Rise without light, when: not_colder, value: unlit_rise, at_most: 0.3 * abs(change) + 0.3 K}
      - {title: Time constant, when: device.class == "liquid-collector", value: time_constant, at_least: passage / 4}
    note: >-
      No effect precedes its cause, and only light warms a fluid that is no colder than the air.
      Even an absorber without mass needs 63 % of the time that the fluid takes to pass through it
      at the flow of the efficiency test; the limit allows for headers that hold half the fluid.
    detail: Two loggers whose clocks differ, a thermometer off zero, or a much higher flow?
    remedy: Check the clocks, the sensors and device.fluid_volume, and make the step at the test's flow.
    example_base: {device.class: liquid-collector, change: -10 K, inlet_temperature: 20 degC, ambient_temperature: 20 degC, device.fluid_volume: 2 l, tests.collector_efficiency.test_flow: 0.04 kg/s}
    examples:
      - {given: {early_share: 21 %, unlit_rise: 3.3 K, time_constant: 10 s}, expect: pass}
      - {given: {early_share: 21.1 %}, expect: fail}
      - {given: {unlit_rise: 3.4 K}, expect: fail}
      - {given: {time_constant: 9.9 s}, expect: fail}

  - id: response-not-too-slow
    title: A flat plate responds no more slowly than its whole mass could
    level: should
    method: collector-time-constant
    when: device.class == "liquid-collector" and max(tests.collector_efficiency.slope) >= 2.5 W/(m2 K)
    because: The absorber of a tube or an air collector is loosely coupled to the fluid.
    define:
      whole_capacity: device.mass * 1500 J/(kg K) + device.fluid_volume * 4200 kJ/(m3 K)
    value: time_constant
    at_most: whole_capacity / (min(tests.collector_efficiency.test_flow) * 3500 J/(kg K))
    note: Only a part of the mass follows the fluid. It is a remark, since the step's flow is not logged.
    detail: A wrong unit of time, or a much lower flow?
    remedy: Check the times of the log, and make the step at the flow of the efficiency test.
    example_base: {device.class: liquid-collector, device.mass: 21 kg, device.fluid_volume: 2.5 l, tests.collector_efficiency.slope: 4 W/(m2 K), tests.collector_efficiency.test_flow: 0.04 kg/s}
    examples:
      - {given: {time_constant: 299 s}, expect: pass}
      - {given: {time_constant: 301 s}, expect: fail}

  - id: capacity-suits-collector
    title: The heat capacity lies between that of the fluid and that of the whole collector
    method: collector-heat-capacity
    define:
      capacity: heat_capacity
      fluid_capacity: device.fluid_volume * 800 kg/m3 * specific_heat
      lag_error: 0 J/K
      flat_plate: max(tests.collector_efficiency.slope) >= 2.5 W/(m2 K)
    all_of: &capacity_bounds
      - {title: Beside the fluid's, when: device.class == "liquid-collector", value: capacity, at_least: 0.7 * fluid_capacity - lag_error, show: kJ/K}
      - title: Beside the whole mass
        when: flat_plate and not default(device.unglazed, false)
        value: capacity
        at_most: device.mass * 2300 J/(kg K) + default(device.fluid_volume, 0 l) * 4200 kJ/(m3 K)
        show: kJ/K
    note: &capacity_note >-
      The fluid, at no less than 800 kg/m3, follows the mean temperature, with 30 % for the test's
      error. A fitted capacity may also lack what a pyranometer that lags by 10 s hides. No solid holds
      more heat than a plastic. Tubes and bare panels have no upper limit: their absorbers swing further
      than the fluid, which makes the capacity seem larger.
    detail: &capacity_detail Clocks that differ, a slow sensor, or a wrong mass or fluid content?
    remedy: &capacity_remedy Check the times of the log, device.mass and device.fluid_volume.
    example_base: {device.class: liquid-collector, device.fluid_volume: 1 l, device.mass: 10 kg, specific_heat: 4000 J/(kg K), tests.collector_efficiency.slope: 2.5 W/(m2 K)}
    examples:
      - {given: {heat_capacity: 2240 J/K}, expect: pass}
      - {given: {heat_capacity: 2239 J/K}, expect: fail}
      - {given: {heat_capacity: 27200 J/K}, expect: pass}
      - {given: {heat_capacity: 27201 J/K}, expect: fail}
      - {given: {heat_capacity: 90 kJ/K, tests.collector_efficiency.slope: 2.4 W/(m2 K)}, expect: pass}

  - id: a5-suits-collector
    title: The fitted capacity lies between that of the fluid and that of the whole collector
    method: collector-quasi-dynamic
    define:
      capacity: a5 * device.gross_area
      fluid_capacity: device.fluid_volume * 800 kg/m3 * mean(specific_heat)
      lag_error: 2 * default(mean(mean_flow), 0 kg/s) * mean(specific_heat) * 10 s
      flat_plate: overall_loss >= 2.5 W/(m2 K)
    all_of: *capacity_bounds
    note: *capacity_note
    detail: *capacity_detail
    remedy: *capacity_remedy
    example_base: {device.class: liquid-collector, device.gross_area: 1 m2, device.fluid_volume: 1 l, device.mass: 10 kg, specific_heat: 4000 J/(kg K), overall_loss: 2.5 W/(m2 K)}
    examples:
      - {given: {a5: 2240 J/(m2 K)}, expect: pass}
      - {given: {a5: 2239 J/(m2 K)}, expect: fail}
      - {given: {a5: 1441 J/(m2 K), mean_flow: 0.01 kg/s}, expect: pass}
      - {given: {a5: 1439 J/(m2 K), mean_flow: 0.01 kg/s}, expect: fail}
      - {given: {a5: 27201 J/(m2 K)}, expect: fail}

  - id: capacity-step-complete
    title: The step for the heat capacity is clear, and logged until it has settled
    method: collector-heat-capacity
    all_of:
      - {title: Change of the mean fluid temperature, value: abs(change), at_least: 1 K}
      - {title: Share of it at the end of the log, value: unsettled_share, at_most: 2 %}
    note: The heat stored is divided by the change, and the balance is closed in the steady state.
    remedy: Repeat the test with a larger step or a lower flow, and log for longer.
    examples:
      - {given: {change: -1 K, unsettled_share: 2 %}, expect: pass}
      - {given: {change: 0.9 K}, expect: fail}
      - {given: {change: 5 K, unsettled_share: 2.1 %}, expect: fail}

  - id: capacity-test-agrees
    title: The step for the heat capacity finds the gain that the efficiency test does
    method: collector-heat-capacity
    define:
      own_area: heat_capacity / capacity_per_area
    value: absorbed_share * own_area / mean(tests.collector_efficiency.intercept * tests.collector_efficiency.area)
    between: [75 %, 125 %]
    measure: of the intercept
    note: The capacity is in proportion to this gain. The margin allows for the angle of the sun.
    detail: A step of another collector, or a wrong flow or irradiance?
    remedy: Compare the flows and the calibrations of the two tests, and make the step near noon.
    example_base: {heat_capacity: 2 kJ/K, capacity_per_area: 1 kJ/(m2 K), tests.collector_efficiency.intercept: 0.8, tests.collector_efficiency.area: 2 m2}
    examples:
      - {given: {absorbed_share: 0.6}, expect: pass}
      - {given: {absorbed_share: 0.59}, expect: fail}
      - {given: {absorbed_share: 1.01}, expect: fail}

  # Pressure drop

  - id: drops-follow-curve
    title: The pressure drops determine a curve, and lie on it
    method: collector-pressure-drop
    all_of:
      - {title: Different flows, value: flow_count, at_least: 3}
      - {title: Furthest point, value: drop_misfit, at_most: 10 %, measure: of the largest drop}
    note: Two terms need three flows. The margin allows for the change to turbulent flow.
    detail: A wrong figure in one point, air in the collector, or a manometer that is off zero?
    remedy: Compare the points with the raw data, and add points at other flows.
    examples:
      - {given: {flow_count: 3, drop_misfit: 10 %}, expect: pass}
      - {given: {flow_count: 2}, expect: fail}
      - {given: {flow_count: 5, drop_misfit: 10.1 %}, expect: fail}

  - id: drops-near-working-flow
    title: The pressure drop is measured at flows like those at which the collector works
    method: collector-pressure-drop
    define:
      working_flow: default(device.design_flow, min(tests.collector_efficiency.test_flow))
    all_of:
      - {title: Largest flow, value: max(mean_flow), at_least: working_flow / 5}
      - {title: Smallest flow, value: min(mean_flow), at_most: working_flow * 5}
    note: The working flow is the design flow, or else the efficiency test's. So far from it, a curve says nothing.
    detail: A wrong unit of flow, or a flow for each square metre?
    remedy: Check the unit of the flow, or add points about the working flow.
    example_base: {device.design_flow: 0.05 kg/s}
    examples:
      - {given: {mean_flow: [0.002 kg/s, 0.01 kg/s]}, expect: pass}
      - {given: {mean_flow: [0.002 kg/s, 0.009 kg/s]}, expect: fail}
      - {given: {mean_flow: [0.25 kg/s, 1 kg/s]}, expect: pass}
      - {given: {mean_flow: [0.26 kg/s, 1 kg/s]}, expect: fail}

  - id: drops-agree
    title: The curve agrees with the pressure drop in the efficiency test
    method: collector-pressure-drop
    value: running_drop_ratio
    between: [0.2, 5]
    measure: times the curve's
    note: The margin allows for the fittings, and for a viscosity that changes with the temperature.
    detail: A wrong unit or a misplaced decimal point in one of the two?
    remedy: Check the channel pressure_drop in both tests.
    examples:
      - {given: {running_drop_ratio: 5}, expect: pass}
      - {given: {running_drop_ratio: 5.1}, expect: fail}
      - {given: {running_drop_ratio: 0.19}, expect: fail}

  # All-day efficiency

  - id: hours-under-the-sun
    title: Each hour's irradiance is possible at its angle of incidence
    method: all-day-efficiency
    each: hour
    value: irradiance
    at_most: 1420 W/m2 * greatest(cos(least(abs(incidence), 90 deg)), 0) + 600 W/m2
    note: The beam above the air, and a bright sky over snow.
    remedy: Check the columns and units of irradiance and incidence.
    examples:
      - {given: {irradiance: 1310 W/m2, incidence: 60 deg}, expect: pass}
      - {given: {irradiance: 601 W/m2, incidence: 95 deg}, expect: fail}

  - id: day-angles-in-degrees
    title: The day's angles are not radians that are read as degrees
    method: all-day-efficiency
    when: max(abs(incidence)) <= 3.2 deg
    because: They exceed π.
    define:
      when_dim: min(abs(incidence), where=irradiance > 0 W/m2 and irradiance < peak_irradiance / 2)
      when_bright: max(abs(incidence), where=irradiance > 0.95 * peak_irradiance)
    value: when_dim - when_bright
    at_most: 0.4 deg
    measure: between the dim and the bright hours
    note: Only a tracker stays so near the sun, and its error does not grow as the light fades.
    remedy: Give the channel incidence_angle the unit rad. For a tracker, write 0 in every row.
    example_base: {peak_irradiance: 1000 W/m2, irradiance: [300 W/m2, 1000 W/m2]}
    examples:
      - {given: {incidence: [0.4 deg, 0 deg]}, expect: pass}
      - {given: {incidence: [1.2 deg, 0.2 deg]}, expect: fail}
      - {given: {incidence: [70 deg, 10 deg]}, expect: not-applicable}

  - id: day-within-test
    title: The day lasts no more than a day, at temperatures that the test speaks for
    method: all-day-efficiency
    all_of:
      - {title: Time that the rows cover, value: day_length, at_most: 25 h}
      - {title: Time that rows share, value: -time_left_out, at_most: 1 min}
      - {title: Inlet beyond the tested points, value: beyond_tested, between: [-20 K, 50 K]}
    note: >-
      The line is followed beyond the points for the dim hours, where it errs on the safe side.
      A whole day far beyond them rests on nothing that was measured.
    detail: A wrong duration or unit, or inlet and ambient swapped?
    remedy: Check the table of hours.
    examples:
      - {given: {day_length: 25 h, time_left_out: 0 s, beyond_tested: -20 K}, expect: pass}
      - {given: {day_length: 26 h}, expect: fail}
      - {given: {time_left_out: -1 h}, expect: fail}
      - {given: {beyond_tested: -21 K}, expect: fail}
      - {given: {beyond_tested: 51 K}, expect: fail}
