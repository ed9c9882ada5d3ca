format: 1
id: iso-9806-2017
title: "ISO 9806:2017: thermal performance of solar collectors"
basis: unverified
sources:
  - Recollection, for the test limits
  - The IDEAS library and SunPeek, for the collector model and its conversions
notes:
  - A steady-state test or a quasi-dynamic one is enough. Limits that are recalled with doubt are advice.
  - Steadiness is judged on the samples as logged, which is stricter than on 30 s means.
not_covered:
  - Durability, which the ruleset iso-9806-2017-durability judges
  - The uncertainty of the area and of the fluid's properties
  - That an air collector's flow is measured at both ends; where it is, leakage enters the heat balance
  - The solar simulator, and modifiers that differ between east and west
  - The conditions of the tests for pressure drop and heat capacity, whose results are reported
  - The margin and rounding of a stagnation temperature worked out from the coefficients
report_title: Test report
devices: [liquid-collector, air-collector]
methods:
  collector-efficiency:
    area: gross
    temperature: mean
    curve: iso-9806
    reference_wind: &reference_wind 3 m/s
    level_gap: 5 K
    symmetry_tolerance: 15 min
  collector-quasi-dynamic:
    area: gross
    reference_wind: *reference_wind
    level_gap: 5 K
    record_length: 5 min
    smallest_t_ratio: 3
    smallest_sweep: 12 deg
    assumed_b0: 0.1
    slack: {one_plane: 0.3, transverse: 2, longitudinal: 0.1}
  collector-time-constant: {response: 63.2 %}
  incidence-modifier: {area: gross, light: beam, add_heat_loss: true, inlet_at_ambient: 0.5 K, near_normal: 10 deg, assumed_b0: 0.1}
  collector-heat-capacity: {area: gross}
  collector-pressure-drop:
  collector-stagnation: {irradiance: 1000 W/m2, ambient_temperature: 30 degC}
  collector-rating: &rating
    reference_wind: *reference_wind
    skies:
      blue: {beam: 850 W/m2, diffuse: 150 W/m2, net_longwave: -100 W/m2}
      hazy: {beam: 440 W/m2, diffuse: 260 W/m2, net_longwave: -50 W/m2}
      grey: {beam: 0 W/m2, diffuse: 400 W/m2, net_longwave: 0 W/m2}
      wind_speed: 1.3 m/s
      excesses: [0 K, 10 K, 30 K, 50 K, 70 K]
    stagnation_ambient: 30 degC
    largest_excess: 2000 K
    capacity_weights: {absorber: 1, fluid: 1, insulation: 0.5}
    capacity_weights_per_a1: {outer-cover: 0.01, second-cover: 0.2}
  collector-datasheet: *rating
define:
  liquid: device.class == "liquid-collector"
  unglazed: default(device.unglazed, false)
  dynamic: count(tests.collector_quasi_dynamic) > 0
  steady: count(tests.collector_efficiency) > 0 or not dynamic
  indoors: known(test.simulator)
  measured_constant: max(tests.collector_time_constant.time_constant)
  settling: 4 * measured_constant if known(measured_constant) else 15 min
  coarsest_step: 150 s if test.method == "collector-quasi-dynamic" else 60 s
  inlet_band: (0.1 K if test.method == "collector-efficiency" else 1 K) if liquid else 1.5 K
without: [ambient-range]
borrow:
  iso-9060-2018:
    - pyranometer-response-time
    - pyranometer-thermal-offset
    - pyranometer-temperature-change-offset
    - pyranometer-total-offset
    - pyranometer-drift
    - pyranometer-linearity
    - pyranometer-directional-response
    - pyranometer-spectral-response
    - pyranometer-temperature-response
    - pyranometer-tilt-response
    - pyranometer-signal-processing
amend:
  pyranometer-response-time:
    when: known(instruments.pyranometer.response_time)
    because: &by_class The stated class is taken at its word.
    examples:
      - {given: {instruments.pyranometer.class: B, instruments.pyranometer.response_time: 19.9 s}, expect: pass}
      - {given: {instruments.pyranometer.class: B, instruments.pyranometer.response_time: 20 s}, expect: fail}
  pyranometer-thermal-offset:
    when: known(instruments.pyranometer.thermal_offset)
    because: *by_class
    examples:
      - {given: {instruments.pyranometer.class: B, instruments.pyranometer.thermal_offset: 15 W/m2}, expect: pass}
      - {given: {instruments.pyranometer.class: B, instruments.pyranometer.thermal_offset: 15.1 W/m2}, expect: fail}
  pyranometer-temperature-change-offset:
    when: known(instruments.pyranometer.temperature_change_offset)
    because: *by_class
    examples:
      - {given: {instruments.pyranometer.class: B, instruments.pyranometer.temperature_change_offset: 4 W/m2}, expect: pass}
      - {given: {instruments.pyranometer.class: B, instruments.pyranometer.temperature_change_offset: 4.1 W/m2}, expect: fail}
  pyranometer-total-offset:
    when: known(instruments.pyranometer.total_offset) and class_of_2018
    because: *by_class
    examples:
      - {given: {instruments.pyranometer.class: B, instruments.pyranometer.total_offset: 21 W/m2}, expect: pass}
      - {given: {instruments.pyranometer.class: B, instruments.pyranometer.total_offset: 21.1 W/m2}, expect: fail}
  pyranometer-drift:
    when: known(instruments.pyranometer.yearly_drift)
    because: *by_class
    examples:
      - {given: {instruments.pyranometer.class: B, instruments.pyranometer.yearly_drift: 1.5 %}, expect: pass}
      - {given: {instruments.pyranometer.class: B, instruments.pyranometer.yearly_drift: 1.6 %}, expect: fail}
  pyranometer-linearity:
    when: known(instruments.pyranometer.nonlinearity)
    because: *by_class
    examples:
      - {given: {instruments.pyranometer.class: B, instruments.pyranometer.nonlinearity: 1 %}, expect: pass}
      - {given: {instruments.pyranometer.class: B, instruments.pyranometer.nonlinearity: 1.1 %}, expect: fail}
  pyranometer-directional-response:
    when: known(instruments.pyranometer.directional_response)
    because: *by_class
    examples:
      - {given: {instruments.pyranometer.class: B, instruments.pyranometer.directional_response: 20 W/m2}, expect: pass}
      - {given: {instruments.pyranometer.class: B, instruments.pyranometer.directional_response: 20.1 W/m2}, expect: fail}
  pyranometer-spectral-response:
    when: known(instruments.pyranometer.spectral_response) and class_of_2018
    because: *by_class
    examples:
      - {given: {instruments.pyranometer.class: B, instruments.pyranometer.spectral_response: 1 %}, expect: pass}
      - {given: {instruments.pyranometer.class: B, instruments.pyranometer.spectral_response: 1.1 %}, expect: fail}
  pyranometer-temperature-response:
    when: known(instruments.pyranometer.temperature_response)
    because: *by_class
    examples:
      - {given: {instruments.pyranometer.class: B, instruments.pyranometer.temperature_response: 2 %}, expect: pass}
      - {given: {instruments.pyranometer.class: B, instruments.pyranometer.temperature_response: 2.1 %}, expect: fail}
  pyranometer-tilt-response:
    when: known(instruments.pyranometer.tilt_response)
    because: *by_class
    examples:
      - {given: {instruments.pyranometer.class: B, instruments.pyranometer.tilt_response: 2 %}, expect: pass}
      - {given: {instruments.pyranometer.class: B, instruments.pyranometer.tilt_response: 2.1 %}, expect: fail}
  pyranometer-signal-processing:
    when: known(instruments.pyranometer.signal_processing_error) and class_of_2018
    because: *by_class
    examples:
      - {given: {instruments.pyranometer.class: B, instruments.pyranometer.signal_processing_error: 5 W/m2}, expect: pass}
      - {given: {instruments.pyranometer.class: B, instruments.pyranometer.signal_processing_error: 5.1 W/m2}, expect: fail}
rules:
  - id: pyranometer-class
    title: The pyranometer is class B or better
    value: instruments.pyranometer.class
    one_of: [A, B, secondary-standard, first-class]
    remedy: Repeat the test with a better pyranometer.
    examples:
      - {given: {instruments.pyranometer.class: B}, expect: pass}
      - {given: {instruments.pyranometer.class: C}, expect: fail}

  - id: temperature-accuracy
    title: Inlet temperature accuracy
    value: instruments.temperature.accuracy
    at_most: 0.1 K
    remedy: &better_instrument Repeat the test with a better instrument, or calibrate this one.
    examples:
      - {given: {instruments.temperature.accuracy: 0.1 K}, expect: pass}
      - {given: {instruments.temperature.accuracy: 0.11 K}, expect: fail}

  - id: temperature-difference-accuracy
    title: Temperature difference accuracy
    value: instruments.temperature_difference.accuracy
    at_most: 0.05 K
    remedy: *better_instrument
    examples:
      - {given: {instruments.temperature_difference.accuracy: 0.05 K}, expect: pass}
      - {given: {instruments.temperature_difference.accuracy: 0.06 K}, expect: fail}

  - id: ambient-accuracy
    title: Ambient temperature accuracy
    value: default(instruments.ambient_temperature.accuracy, instruments.temperature.accuracy)
    at_most: 0.5 K
    remedy: *better_instrument
    examples:
      - {given: {instruments.ambient_temperature.accuracy: 0.5 K}, expect: pass}
      - {given: {instruments.ambient_temperature.accuracy: 0.51 K}, expect: fail}

  - id: flow-accuracy
    title: Flow meter's accuracy
    value: instruments.flow_meter.accuracy
    at_most: 1 % if liquid else 2 %
    remedy: *better_instrument
    examples:
      - {given: {device.class: air-collector, instruments.flow_meter.accuracy: 2 %}, expect: pass}
      - {given: {device.class: liquid-collector, instruments.flow_meter.accuracy: 1.1 %}, expect: fail}

  - id: wind-accuracy
    title: Anemometer's accuracy
    value: instruments.anemometer.accuracy
    at_most: 0.25 m/s if unglazed else 0.5 m/s
    remedy: *better_instrument
    examples:
      - {given: {instruments.anemometer.accuracy: 0.5 m/s}, expect: pass}
      - {given: {device.unglazed: true, instruments.anemometer.accuracy: 0.26 m/s}, expect: fail}

  - id: time-accuracy
    title: Clock's accuracy
    value: instruments.clock.accuracy
    at_most: 0.2 %
    remedy: *better_instrument
    examples:
      - {given: {instruments.clock.accuracy: 0.2 %}, expect: pass}
      - {given: {instruments.clock.accuracy: 0.21 %}, expect: fail}

  - id: irradiance-in-plane
    title: Irradiance is measured in the collector's plane
    method: [collector-efficiency, collector-quasi-dynamic]
    value: not transposed
    remedy: Mount the pyranometer in the collector's plane, and repeat the test.
    examples:
      - {given: {transposed: false}, expect: pass}
      - {given: {transposed: true}, expect: fail}

  - id: irradiance-minimum
    title: Irradiance is high enough
    when: steady
    because: &no_steady_test The test is quasi-dynamic.
    each: period
    value: mean(irradiance)
    above: 700 W/m2
    remedy: Repeat these periods under a clearer sky.
    examples:
      - {given: {irradiance: 701 W/m2}, expect: pass}
      - {given: {irradiance: 700 W/m2}, expect: fail}

  - id: diffuse-fraction
    title: Little of the light is diffuse
    when: steady
    because: *no_steady_test
    each: period
    value: diffuse_fraction
    requires: &diffuse_measured default(measured(diffuse_irradiance), true)
    unless: &diffuse_typed The diffuse irradiance is typed in, and not measured.
    below: 30 %
    remedy: Repeat these periods under a clearer sky.
    examples:
      - {given: {diffuse_fraction: 29.9 %}, expect: pass}
      - {given: {diffuse_fraction: 30 %}, expect: fail}

  - id: incidence-angle
    title: The sun is near the normal
    when: steady
    because: *no_steady_test
    each: period
    any_of:
      - when: not known(modifier_departure)
        value: largest_incidence
        below: 20 deg
        requires: test.tracking == "two-axis" or not (device.concentrating or known(device.optics))
        unless: Tubes and concentrators need their modifier measured.
      - {title: Modifier, when: known(modifier_departure), value: modifier_departure, at_most: 2 %, measure: from its normal value}
    note: Every modifier test counts, each in its own plane.
    remedy: Test nearer noon, or turn the collector towards the sun.
    examples:
      - {given: {largest_incidence: 19.9 deg, device.concentrating: false}, expect: pass}
      - {given: {largest_incidence: 20 deg, device.concentrating: false}, expect: fail}
      - {given: {largest_incidence: 15 deg, device.concentrating: false, device.optics: two-plane, test.tracking: fixed}, expect: missing}
      - {given: {largest_incidence: 0 deg, device.concentrating: true, test.tracking: two-axis}, expect: pass}
      - {given: {largest_incidence: 60 deg, modifier_departure: 2 %}, expect: pass}
      - {given: {largest_incidence: 15 deg, modifier_departure: 2.1 %}, expect: fail}

  - id: wind-speed
    title: The air speed is moderate
    method: [collector-efficiency, collector-quasi-dynamic]
    when: not unglazed
    because: An unglazed collector is tested at several air speeds.
    each: period
    value: mean(wind_speed)
    requires: default(measured(wind_speed), true)
    unless: The air speed is typed in, and not measured.
    between: ['2 m/s if test.method == "collector-efficiency" else 1 m/s', 4 m/s]
    remedy: Use fans or screens, and repeat these periods.
    examples:
      - {given: {test.method: collector-efficiency, wind_speed: [[2 m/s, 2 m/s], [4 m/s, 4 m/s]]}, expect: pass}
      - {given: {test.method: collector-efficiency, wind_speed: 1.9 m/s}, expect: fail}
      - {given: {test.method: collector-quasi-dynamic, wind_speed: 1 m/s}, expect: pass}
      - {given: {test.method: collector-quasi-dynamic, wind_speed: 4.1 m/s}, expect: fail}

  - id: wind-levels
    title: An unglazed collector is tested at three air speeds
    when: steady and unglazed
    because: There is no steady-state test of an unglazed collector.
    all_of:
      - {title: Lowest air speed, value: min(mean_wind), below: 1 m/s}
      - {title: Distance from 1.5 m/s, value: min(abs(mean_wind - 1.5 m/s)), at_most: 0.5 m/s}
      - {title: Distance from 3 m/s, value: min(abs(mean_wind - 3 m/s)), at_most: 0.5 m/s}
    remedy: Add points at the absent air speed.
    examples:
      - {given: {device.unglazed: true, mean_wind: [0.9 m/s, 2 m/s, 2.5 m/s]}, expect: pass}
      - {given: {device.unglazed: true, mean_wind: [1 m/s, 2 m/s, 3 m/s]}, expect: fail}
      - {given: {device.unglazed: true, mean_wind: [0.5 m/s, 1.5 m/s, 2.4 m/s]}, expect: fail}

  - id: irradiance-steady
    title: Irradiance is steady
    when: steady
    because: *no_steady_test
    each: period
    requires: default(step(irradiance), 0 s) <= coarsest_step
    unless: &too_coarse The samples are too far apart to show stability.
    value: deviation(irradiance)
    at_most: 50 W/m2
    measure: from the mean
    remedy: Repeat these periods without passing cloud.
    examples:
      - {given: {irradiance: [850 W/m2, 950 W/m2]}, expect: pass}
      - {given: {irradiance: [849 W/m2, 951 W/m2]}, expect: fail}

  - id: ambient-stability
    title: Ambient temperature is steady
    when: steady
    because: *no_steady_test
    each: period
    requires: default(step(ambient_temperature), 0 s) <= coarsest_step
    unless: *too_coarse
    value: deviation(ambient_temperature)
    at_most: 1.5 K
    measure: from the mean
    remedy: Repeat these periods.
    examples:
      - {given: {ambient_temperature: [18.5 degC, 21.5 degC]}, expect: pass}
      - {given: {ambient_temperature: [18.4 degC, 21.6 degC]}, expect: fail}

  - id: flow-stability
    title: Flow is steady
    method: [collector-efficiency, collector-quasi-dynamic]
    each: period
    requires: default(step(mass_flow), 0 s) <= coarsest_step
    unless: *too_coarse
    value: deviation(mass_flow) / mean(mass_flow)
    at_most: 1 % if liquid else 2 %
    measure: from the mean
    remedy: Steady the pump or fan, and repeat these periods.
    examples:
      - {given: {device.class: liquid-collector, test.method: collector-efficiency, mass_flow: [0.099 kg/s, 0.101 kg/s]}, expect: pass}
      - {given: {device.class: liquid-collector, test.method: collector-efficiency, mass_flow: [0.0989 kg/s, 0.1011 kg/s]}, expect: fail}

  - id: inlet-stability
    title: Inlet temperature is steady
    method: [collector-efficiency, collector-quasi-dynamic]
    each: period
    requires: default(step(inlet_temperature), 0 s) <= coarsest_step
    unless: *too_coarse
    value: deviation(inlet_temperature)
    at_most: inlet_band
    measure: from the mean
    remedy: Let the inlet settle, and repeat these periods.
    examples:
      - {given: {device.class: liquid-collector, test.method: collector-efficiency, inlet_temperature: [19.9 degC, 20.1 degC]}, expect: pass}
      - {given: {device.class: liquid-collector, test.method: collector-efficiency, inlet_temperature: [19.89 degC, 20.11 degC]}, expect: fail}

  - id: outlet-stability
    title: Outlet temperature is steady
    level: should
    when: steady
    because: *no_steady_test
    each: period
    requires: default(step(outlet_temperature), 0 s) <= coarsest_step
    unless: *too_coarse
    value: deviation(outlet_temperature)
    at_most: 0.4 K if liquid else 1.5 K
    measure: from the mean
    remedy: Let the collector settle, and repeat these periods.
    examples:
      - {given: {device.class: liquid-collector, outlet_temperature: [19.6 degC, 20.4 degC]}, expect: pass}
      - {given: {device.class: liquid-collector, outlet_temperature: [19.5 degC, 20.5 degC]}, expect: fail}

  - id: wind-stability
    title: Air speed is steady
    level: should
    when: steady
    because: *no_steady_test
    each: period
    requires: default(step(wind_speed), 0 s) <= coarsest_step
    unless: *too_coarse
    value: deviation(wind_speed)
    at_most: 1 m/s
    measure: from the mean
    remedy: Screen the rig from gusts.
    examples:
      - {given: {wind_speed: [2 m/s, 4 m/s]}, expect: pass}
      - {given: {wind_speed: [1.9 m/s, 4.1 m/s]}, expect: fail}

  - id: longwave-stability
    title: Long-wave irradiance is steady
    when: steady and unglazed
    because: There is no steady-state test of an unglazed collector.
    each: period
    requires: default(step(longwave_irradiance), 0 s) <= coarsest_step
    unless: *too_coarse
    value: deviation(longwave_irradiance)
    at_most: 20 W/m2
    measure: from the mean
    remedy: Repeat these periods without passing cloud.
    examples:
      - {given: {device.unglazed: true, longwave_irradiance: [300 W/m2, 340 W/m2]}, expect: pass}
      - {given: {device.unglazed: true, longwave_irradiance: [299 W/m2, 341 W/m2]}, expect: fail}

  - id: period-length
    title: Periods are long enough
    when: steady
    because: *no_steady_test
    each: period
    value: length
    at_least: settling
    note: Without a time constant, the 2006 edition asked for only 10 min.
    remedy: Declare longer periods, or measure the time constant.
    examples:
      - {given: {length: 15 min}, expect: pass}
      - {given: {length: 899 s}, expect: fail}
      - {given: {length: 6 min, tests.collector_time_constant.time_constant: 90 s}, expect: pass}
      - {given: {length: 15 min, tests.collector_time_constant.time_constant: 4 min}, expect: fail}

  - id: preconditioning
    title: Conditions were steady beforehand
    when: steady
    because: *no_steady_test
    each: period
    all_of:
      - {title: Inlet, value: "deviation(before(inlet_temperature, settling))", at_most: inlet_band}
      - {title: Flow, value: "deviation(before(mass_flow, settling)) / mean(before(mass_flow, settling))", at_most: 1 % if liquid else 2 %}
      - {title: Irradiance, value: "deviation(before(irradiance, settling))", at_most: 50 W/m2}
    remedy: Run steadily for four time constants, or 15 min, before each period, and log it.
    example_base: {device.class: liquid-collector, test.method: collector-efficiency, inlet_temperature: 20 degC, mass_flow: 0.03 kg/s}
    examples:
      - {given: {irradiance: [850 W/m2, 950 W/m2, 900 W/m2, 900 W/m2]}, step: 450 s, lead: 15 min, expect: pass}
      - {given: {irradiance: [849 W/m2, 951 W/m2, 900 W/m2, 900 W/m2]}, step: 450 s, lead: 15 min, expect: fail}

  - id: periods-distinct
    title: No period counts twice
    when: steady
    because: *no_steady_test
    each: period
    value: distinct
    basis: interpretation
    remedy: Remove the periods that overlap or repeat others.
    examples:
      - {given: {distinct: true}, expect: pass}
      - {given: {distinct: [true, false]}, expect: fail}

  - id: temperature-rise-minimum
    title: The fluid warms measurably
    level: should
    when: steady
    because: *no_steady_test
    each: period
    value: mean_rise
    at_least: 1 K
    remedy: Lower the flow or the inlet temperature.
    examples:
      - {given: {mean_rise: 1 K}, expect: pass}
      - {given: {mean_rise: 0.9 K}, expect: fail}

  - id: flow-single-value
    title: All points share one flow
    method: [collector-efficiency, collector-quasi-dynamic]
    value: deviation(mean_flow) / mean(mean_flow)
    at_most: 10 %
    measure: from the mean
    remedy: Repeat the points whose flow differs, or give each flow its own test.
    examples:
      - {given: {mean_flow: [0.09 kg/s, 0.11 kg/s]}, expect: pass}
      - {given: {mean_flow: [0.089 kg/s, 0.111 kg/s]}, expect: fail}

  - id: flow-recommended
    title: Flow is as recommended
    level: should
    method: [collector-efficiency, collector-quasi-dynamic]
    when: liquid
    because: The fluid is air.
    value: abs(mean(mean_flow) / default(device.design_flow, device.gross_area * 0.02 kg/(s m2)) - 1)
    at_most: 10 %
    note: The flow is recalled; the 10 % are an interpretation.
    remedy: Use 0.02 kg/(s m2), or state device.design_flow.
    examples:
      - {given: {device.class: liquid-collector, device.gross_area: 2 m2, mean_flow: 0.036 kg/s}, expect: pass}
      - {given: {device.class: liquid-collector, device.gross_area: 2 m2, mean_flow: 0.0359 kg/s}, expect: fail}

  - id: air-flow-rates
    title: An air collector is tested at three flows
    each: dossier
    when: not liquid
    because: The fluid is a liquid.
    define:
      flow: tests.collector_efficiency.test_flow
    value: any(flow > 1.1 * min(flow) and 1.1 * flow < max(flow))
    note: Flows count as different when they are 10 % apart, which is an interpretation.
    remedy: Add efficiency tests at other flows.
    examples:
      - {given: {device.class: air-collector, tests.collector_efficiency.test_flow: [1 kg/s, 1.11 kg/s, 1.23 kg/s]}, expect: pass}
      - {given: {device.class: air-collector, tests.collector_efficiency.test_flow: [1 kg/s, 1.1 kg/s, 2 kg/s]}, expect: fail}

  - id: inlet-levels
    title: Enough inlet temperatures
    method: [collector-efficiency, collector-quasi-dynamic]
    value: level_count
    at_least: 4
    remedy: Test at further inlet temperatures.
    examples:
      - {given: {level_count: 4}, expect: pass}
      - {given: {level_count: 3}, expect: fail}

  - id: inlet-level-spread
    title: The inlet temperatures are spread over the working range
    level: should
    method: collector-efficiency
    when: steady and liquid
    because: There is no steady-state test of a liquid collector.
    define:
      highest: least(default(device.maximum_temperature, 70 degC), 70 degC)
      span: range(level_inlet)
      lowest: min(level_inlet)
    all_of:
      - {title: Highest inlet, when: not unglazed, value: max(level_inlet), at_least: highest - 5 K}
      - {title: Distance of a level from a third of the span, value: min(abs((level_inlet - lowest) / span - 1 / 3)), at_most: 1 / 6}
      - {title: Distance of a level from two thirds, value: min(abs((level_inlet - lowest) / span - 2 / 3)), at_most: 1 / 6}
    basis: interpretation
    note: >-
      Accounts of ISO 9806-1:1994 ask for evenly spaced levels up to the maker's highest working
      temperature, and say that 70 °C usually serves for water. The tolerances are ours.
    remedy: Space the levels evenly from ambient to the highest working temperature.
    example_base: {device.class: liquid-collector}
    examples:
      - {given: {level_inlet: [17 degC, 25 degC, 57 degC, 65 degC]}, expect: pass}
      - {given: {level_inlet: [17 degC, 33 degC, 49 degC, 64.9 degC]}, expect: fail}
      - {given: {level_inlet: [17 degC, 24 degC, 57 degC, 65 degC]}, expect: fail}
      - {given: {level_inlet: [17 degC, 25 degC, 58 degC, 65 degC]}, expect: fail}
      - {given: {level_inlet: [15 degC, 25 degC, 35 degC, 45 degC], device.maximum_temperature: 50 degC}, expect: pass}

  - id: level-near-ambient
    title: One level has the fluid at ambient temperature
    method: [collector-efficiency, collector-quasi-dynamic]
    when: liquid
    because: Air warms too much on its way through.
    value: min(abs(mean_excess))
    at_most: 3 K
    remedy: Add points with the mean fluid temperature at ambient.
    examples:
      - {given: {device.class: liquid-collector, mean_excess: [-3 K, 40 K]}, expect: pass}
      - {given: {device.class: liquid-collector, mean_excess: [3.1 K, 40 K]}, expect: fail}

  - id: points-per-level
    title: Enough points at each inlet temperature
    when: steady
    because: *no_steady_test
    each: level
    value: level_points
    at_least: 2 if indoors else 4
    remedy: Add points at these levels.
    examples:
      - {given: {level_points: 4}, expect: pass}
      - {given: {level_points: 3}, expect: fail}
      - {given: {level_points: 2, test.simulator: given}, expect: pass}

  - id: point-count
    title: Enough points
    when: steady
    because: *no_steady_test
    value: point_count
    at_least: 8 if indoors else 16
    detail: "Measure next: {next_points}."
    remedy: Measure further points.
    examples:
      - {given: {point_count: 16}, expect: pass}
      - {given: {point_count: 15}, expect: fail}

  - id: noon-symmetry
    title: Points are balanced about noon
    when: steady and not indoors and test.tracking == "fixed"
    because: The mount tracks the sun, or the test is indoors or quasi-dynamic.
    each: level
    value: level_pairs
    at_least: 2
    measure: pairs
    remedy: Take points equally long before and after solar noon.
    examples:
      - {given: {level_pairs: 2, test.tracking: fixed}, expect: pass}
      - {given: {level_pairs: 1, test.tracking: fixed}, expect: fail}

  - id: efficiency-curve
    title: Every point has an efficiency, and they give a curve
    when: steady
    because: *no_steady_test
    all_of:
      - all(recorded(efficiency) and recorded(reduced_temperature))
      - {title: a1, value: a1, above: 0}
    basis: interpretation
    remedy: Check the area, fluid, flow and temperatures.
    examples:
      - {given: {efficiency: 0.7, reduced_temperature: 0.01 m2 K/W, a1: 0.1 W/(m2 K)}, expect: pass}
      - {given: {efficiency: 0.7, reduced_temperature: 0.01 m2 K/W, a1: 0 W/(m2 K)}, expect: fail}

  - id: record-usable
    title: A record is sunlit, and its diffuse light is no more than the total
    method: collector-quasi-dynamic
    when: dynamic
    because: &no_dynamic_test The test is in steady state.
    each: period
    all_of:
      - {title: Diffuse fraction, value: diffuse_fraction, between: [0 %, 100 %], requires: *diffuse_measured, unless: *diffuse_typed}
      - {title: Incidence, value: largest_incidence, below: 80 deg}
      - recorded(warming) and recorded(efficiency) and recorded(mean_excess)
    basis: interpretation
    note: Beyond 80° the modifier's formula no longer holds.
    remedy: Check both pyranometers.
    example_base: {tests.collector_quasi_dynamic: 1, diffuse_fraction: 100 %, largest_incidence: 79 deg, warming: 0 K/h, efficiency: 0.5, mean_excess: 5 K}
    examples:
      - {given: {}, expect: pass}
      - {given: {diffuse_fraction: 101 %}, expect: fail}
      - {given: {largest_incidence: 80 deg}, expect: fail}

  - id: test-days
    title: The records span enough days
    method: collector-quasi-dynamic
    when: dynamic
    because: *no_dynamic_test
    value: day_count
    at_least: 4
    remedy: Test on further days.
    examples:
      - {given: {tests.collector_quasi_dynamic: 1, day_count: 4}, expect: pass}
      - {given: {tests.collector_quasi_dynamic: 1, day_count: 3}, expect: fail}

  - id: level-duration
    title: Each inlet temperature is held for long enough
    method: collector-quasi-dynamic
    when: dynamic
    because: *no_dynamic_test
    value: shortest_level
    at_least: 30 min
    remedy: Test for longer at this level, or declare periods that leave it out.
    examples:
      - {given: {tests.collector_quasi_dynamic: 1, shortest_level: 30 min}, expect: pass}
      - {given: {tests.collector_quasi_dynamic: 1, shortest_level: 29 min}, expect: fail}

  - id: level-duration-ideal
    title: Each inlet temperature has about three hours of records
    level: should
    method: collector-quasi-dynamic
    when: dynamic
    because: *no_dynamic_test
    value: shortest_level
    at_least: 3 h
    remedy: Test for longer at each level.
    examples:
      - {given: {tests.collector_quasi_dynamic: 1, shortest_level: 3 h}, expect: pass}
      - {given: {tests.collector_quasi_dynamic: 1, shortest_level: 179 min}, expect: fail}

  - id: weather-variety
    title: The records cover steep sun and cloud
    method: collector-quasi-dynamic
    when: dynamic
    because: *no_dynamic_test
    all_of:
      - {title: Largest incidence, when: test.tracking == "fixed", value: max(largest_incidence), above: 60 deg}
      - {title: Smallest incidence, value: min(incidence), below: 20 deg}
      - {title: Largest diffuse fraction, value: max(diffuse_fraction), at_least: 50 %}
    note: The 60° are recalled. The 20° and 50 % interpret "near normal" and "partly cloudy".
    remedy: Add a whole clear day, or a partly cloudy one.
    example_base: {tests.collector_quasi_dynamic: 1, test.tracking: fixed, largest_incidence: 61 deg, incidence: 19 deg, diffuse_fraction: 50 %}
    examples:
      - {given: {}, expect: pass}
      - {given: {largest_incidence: 60 deg}, expect: fail}
      - {given: {incidence: 20 deg}, expect: fail}
      - {given: {diffuse_fraction: 49 %}, expect: fail}

  - id: model-determined
    title: The records determine the model
    method: collector-quasi-dynamic
    when: dynamic
    because: *no_dynamic_test
    all_of:
      - {title: T-ratio of η0, value: eta0_beam / eta0_beam_standard_error, at_least: 3}
      - {title: T-ratio of a1, value: a1 / a1_standard_error, at_least: 3}
      - {title: T-ratio of a5, value: a5 / a5_standard_error, at_least: 3}
      - {when: unglazed, value: recorded(a3) and recorded(a4)}
    remedy: Add records over a wider range of temperature and weather.
    example_base:
      tests.collector_quasi_dynamic: 1
      eta0_beam: 0.75
      eta0_beam_standard_error: 0.01
      a1_standard_error: 1 W/(m2 K)
      a5: 6 kJ/(m2 K)
      a5_standard_error: 1 kJ/(m2 K)
    examples:
      - {given: {a1: 3 W/(m2 K)}, expect: pass}
      - {given: {a1: 2.9 W/(m2 K)}, expect: fail}

  - id: time-constant-settled
    title: The step response is logged until it has settled
    method: collector-time-constant
    when: count(tests.collector_time_constant) > 0
    because: There is no such test.
    value: final_drift
    below: 0.05 K/min
    requires: recorded(time_constant)
    unless: The log gives no time constant.
    remedy: Log for longer after the step.
    examples:
      - {given: {tests.collector_time_constant: 1, time_constant: 90 s, final_drift: 0.049 K/min}, expect: pass}
      - {given: {tests.collector_time_constant: 1, time_constant: 90 s, final_drift: 0.05 K/min}, expect: fail}

  - id: modifier-inlet
    title: The modifier is measured with the fluid near ambient
    method: incidence-modifier
    when: count(tests.incidence_modifier) > 0
    because: There is no such test.
    each: period
    value: least(abs(mean_excess), abs(mean_inlet - mean_ambient))
    at_most: 3 K
    basis: interpretation
    note: Heat loss would otherwise be taken for an optical effect.
    remedy: Repeat these points with the fluid at ambient temperature.
    examples:
      - {given: {tests.incidence_modifier: 1, mean_excess: 3 K, mean_inlet: 10 degC, mean_ambient: 20 degC}, expect: pass}
      - {given: {tests.incidence_modifier: 1, mean_excess: 6 K, mean_inlet: 23.1 degC, mean_ambient: 20 degC}, expect: fail}

  - id: stagnation-irradiance
    title: Stagnation is measured near 1000 W/m²
    clause: "9.3"
    method: collector-stagnation
    when: count(tests.collector_stagnation) > 0
    because: There is no such test.
    each: reading
    value: irradiance
    between: [900 W/m2, 1100 W/m2]
    requires: recorded(extrapolated)
    remedy: Repeat these readings under a sun nearer 1000 W/m2.
    examples:
      - {given: {tests.collector_stagnation: 1, extrapolated: 190 degC, irradiance: [900 W/m2, 1100 W/m2]}, expect: pass}
      - {given: {tests.collector_stagnation: 1, extrapolated: 190 degC, irradiance: 899 W/m2}, expect: fail}
      - {given: {tests.collector_stagnation: 1, extrapolated: 190 degC, irradiance: 1101 W/m2}, expect: fail}

  - id: stagnation-ambient
    title: Stagnation is measured with the ambient near 30 °C
    level: should
    method: collector-stagnation
    when: count(tests.collector_stagnation) > 0
    because: There is no such test.
    each: reading
    value: ambient_temperature
    between: [15 degC, 45 degC]
    basis: interpretation
    note: >-
      The extrapolation adds the absorber's excess to 30 °C unchanged, but the heat loss grows with
      the temperature itself. From a cold day, the result comes out too high.
    remedy: Repeat these readings on a day nearer 30 °C.
    example_base: {tests.collector_stagnation: 1}
    examples:
      - {given: {ambient_temperature: [15 degC, 45 degC]}, expect: pass}
      - {given: {ambient_temperature: 14.9 degC}, expect: fail}
      - {given: {ambient_temperature: 45.1 degC}, expect: fail}

  - id: rating-complete
    title: The tests give the power table and the thermal capacity
    method: collector-rating
    all_of:
      - {title: Peak power, value: peak_power, above: 0}
      - {title: Thermal capacity, value: thermal_capacity, above: 0}
    remedy: With a steady-state test, add a test of incidence-modifier (for tubes, one in each plane) and one of collector-heat-capacity, or list device.parts.
    examples:
      - {given: {peak_power: 1 W, thermal_capacity: 1 kJ/(m2 K)}, expect: pass}
      - {given: {peak_power: 0 W, thermal_capacity: 1 kJ/(m2 K)}, expect: fail}
