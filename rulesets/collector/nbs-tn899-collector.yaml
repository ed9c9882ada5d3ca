format: 1
id: nbs-tn899-collector
title: 'NBS TN 899, Appendix A: thermal performance of solar collectors'
basis: primary
sources:
- NBS Technical Note 899 (1976), Appendix A
not_covered:
- '2.2: collectors with integral storage are out of scope.'
- '5.1.5: where the anemometer stands.'
- '6.1.2: that the pyranometer was calibrated against others of known uncertainty.'
- '6.2.1, 6.2.6: conformity with ASHRAE 41-66 and ANSI C96.1.'
- '7.1.1, 7.2.1: the rigidity of the mounting.'
- '7.1.4, 7.2.5: the thermopile''s wire and its even number of junctions, and the calibration of a bridge.'
- '7.1.4 to 7.1.8, 7.2.4 to 7.2.8: the construction of wells, taps, ducts, loops and nozzle chambers.'
- '8.3: the warm-up in the sun without flow, and a longer preconditioning for a heavy collector.'
- '8.3: the disk that shades the pyranometer.'
- '8.3, 8.5: the strip charts, for which a log stands in.'
- 'Table A13: the time at which the warm-up began, and the azimuth of a movable collector over time.'
- 'Table A14: photographs of the apparatus, and the fluid''s properties beyond its name.'
report_title: Test report (Table A14)
devices:
- liquid-collector
- air-collector
methods:
  collector-efficiency:
    area: aperture
    temperature: mean
    level_gap: 5 K
    symmetry_tolerance: 15 min
    # 8.3 and Table A13 ask for these before and after each period, and for those only once.
    read_at_both_ends: [diffuse_irradiance, ambient_temperature]
    read_once:
      - pressure_drop
      - inlet_pressure
      - barometric_pressure
      - nozzle_absolute_pressure
      - nozzle_temperature
      - nozzle_wet_bulb_temperature
define:
  liquid: device.class == "liquid-collector"
  air: device.class == "air-collector"
  nozzle: known(test.nozzle) or known(instruments.nozzle_manometer)
  coarsest_step: 60 s
rules:
  - id: single-inlet-outlet
    title: One inlet, one outlet, one phase
    clause: '2.1'
    attested: true
    remedy: Use a test method made for this kind of collector.
    examples:
      - {given: {}, attested: true, expect: pass}
      - {given: {}, attested: false, expect: fail}

  - id: representative-mounting
    title: Size and losses are as installed
    clause: 5.1.1
    attested: true
    remedy: Insulate the back and edges as on a building.
    examples:
      - {given: {}, attested: true, expect: pass}
      - {given: {}, attested: false, expect: fail}

  - id: ground-reflectance
    title: Surroundings reflect little
    clause: 5.1.2
    any_of:
    - value: test.ground_reflectance
      below: 0.2
    - title: Reflection shield
      when: known(test.reflection_shield)
      value: test.reflection_shield
    remedy: Darken the ground or put up a non-reflective shield.
    examples:
      - {given: {test.ground_reflectance: 0.19}, expect: pass}
      - {given: {test.ground_reflectance: 0.2}, expect: fail}

  - id: no-shading
    title: No shadow falls on the collector
    clause: 5.1.2
    attested: true
    remedy: Move the stand, and repeat the shaded periods.
    examples:
      - {given: {}, attested: true, expect: pass}
      - {given: {}, attested: false, expect: fail}

  - id: natural-sunlight
    title: The test is made outdoors
    clause: 5.1.3
    value: not known(test.simulator)
    remedy: Judge a simulator test by ashrae-93-1977.
    examples:
      - {expect: pass}
      - {given: {test.simulator: given}, expect: fail}

  - id: irradiance-in-plane
    title: Irradiance is measured in the collector's plane
    clause: 5.1.3
    value: not transposed
    remedy: Mount the pyranometer in the collector's plane, and repeat the test.
    examples:
      - {given: {transposed: false}, expect: pass}
      - {given: {transposed: true}, expect: fail}

  - id: irradiance-minimum
    title: Irradiance is high enough
    clause: 5.1.3
    each: period
    value: mean(irradiance)
    at_least: 630 W/m2
    remedy: Repeat these periods under a clearer sky.
    examples:
      - {given: {irradiance: 630 W/m2}, expect: pass}
      - {given: {irradiance: 629 W/m2}, expect: fail}

  - id: incidence-angle
    title: The sun is near the normal
    clause: 5.1.4
    value: largest_incidence
    below: 45 deg
    each: period
    remedy: Test nearer noon, or turn the collector towards the sun.
    examples:
      - {given: {largest_incidence: 44.9 deg}, expect: pass}
      - {given: {largest_incidence: 45 deg}, expect: fail}

  - id: wind-measured
    title: Wind is recorded
    clause: 5.1.5
    each: period
    value: recorded(wind_speed)
    requires: measured(wind_speed)
    unless: The wind speed is typed in, and not measured.
    remedy: Log wind_speed.
    examples:
      - {given: {wind_speed: 2 m/s}, expect: pass}
      - {given: {period: 1}, expect: missing}

  - id: ambient-range
    title: Ambient temperatures are alike
    clause: 5.1.6
    value: range(mean_ambient)
    below: 30 K
    remedy: Repeat the points of the coldest or warmest day.
    examples:
      - {given: {mean_ambient: [0 degC, 29.9 degC]}, expect: pass}
      - {given: {mean_ambient: [0 degC, 30 degC]}, expect: fail}

  - id: specific-heat-variation
    title: Specific heat is nearly constant
    clause: 5.1.7
    value: specific_heat_variation
    below: 0.5 %
    each: period
    remedy: Raise the flow or use another fluid.
    examples:
      - {given: {specific_heat_variation: 0.49 %}, expect: pass}
      - {given: {specific_heat_variation: 0.5 %}, expect: fail}

  - id: pyranometer-temperature-response
    title: Pyranometer's temperature response
    clause: 6.1.1.1
    any_of:
    - value: instruments.pyranometer.temperature_response
      below: 1 %
    - title: Temperature coefficient known
      when: known(instruments.pyranometer.temperature_coefficient_known)
      value: instruments.pyranometer.temperature_coefficient_known
    remedy: Determine its temperature coefficient.
    examples:
      - {given: {instruments.pyranometer.temperature_response: 0.9 %}, expect: pass}
      - {given: {instruments.pyranometer.temperature_response: 1 %}, expect: fail}

  - id: pyranometer-spectral-response
    title: Pyranometer's spectral response
    clause: 6.1.1.2
    value: instruments.pyranometer.spectral_response
    at_most: 2 %
    remedy: Repeat the test with an instrument that meets the limit, or show by calibration that this one does.
    examples:
      - {given: {instruments.pyranometer.spectral_response: 2 %}, expect: pass}
      - {given: {instruments.pyranometer.spectral_response: 2.1 %}, expect: fail}

  - id: pyranometer-linearity
    title: Pyranometer's linearity
    clause: 6.1.1.3
    any_of:
    - value: instruments.pyranometer.nonlinearity
      at_most: 1 %
    - title: Calibration curve
      when: known(instruments.pyranometer.calibration_curve)
      value: instruments.pyranometer.calibration_curve
    remedy: Obtain a calibration curve.
    examples:
      - {given: {instruments.pyranometer.nonlinearity: 1 %}, expect: pass}
      - {given: {instruments.pyranometer.nonlinearity: 1.1 %}, expect: fail}

  - id: pyranometer-time-constant
    title: Pyranometer's time constant
    clause: 6.1.1.4
    value: instruments.pyranometer.time_constant
    below: 5 s
    remedy: Repeat the test with an instrument that meets the limit, or show by calibration that this one does.
    examples:
      - {given: {instruments.pyranometer.time_constant: 4.9 s}, expect: pass}
      - {given: {instruments.pyranometer.time_constant: 5 s}, expect: fail}

  - id: pyranometer-tilt-response
    title: Pyranometer's tilt response
    clause: 6.1.1.5
    value: instruments.pyranometer.tilt_response
    below: 0.5 %
    remedy: Repeat the test with an instrument that meets the limit, or show by calibration that this one does.
    examples:
      - {given: {instruments.pyranometer.tilt_response: 0.4 %}, expect: pass}
      - {given: {instruments.pyranometer.tilt_response: 0.5 %}, expect: fail}

  - id: pyranometer-cosine-response
    title: Pyranometer's cosine response
    clause: 6.1.1.6
    value: instruments.pyranometer.cosine_response
    below: 1 %
    remedy: Repeat the test with an instrument that meets the limit, or show by calibration that this one does.
    examples:
      - {given: {instruments.pyranometer.cosine_response: 0.9 %}, expect: pass}
      - {given: {instruments.pyranometer.cosine_response: 1 %}, expect: fail}

  - id: pyranometer-calibration-age
    title: Pyranometer's calibration is recent
    clause: 6.1.2
    value: greatest(months(instruments.pyranometer.calibrated, start), months(instruments.pyranometer.calibrated, end))
    at_most: 6
    measure: months
    remedy: Have the pyranometer calibrated within six months of every test day.
    examples:
      - {given: {start: '2026-04-20', end: '2026-04-20', instruments.pyranometer.calibrated: '2025-10-20'}, expect: pass}
      - {given: {start: '2026-04-20', end: '2026-04-20', instruments.pyranometer.calibrated: '2025-10-19'}, expect: fail}

  - id: temperature-difference-sensor
    title: The difference is measured directly
    clause: 6.2.2
    value: instruments.temperature_difference.type == "thermopile" or (liquid and instruments.temperature_difference.type == "resistance-bridge")
    remedy: Fit a thermopile or, for a liquid, a resistance bridge.
    examples:
      - {given: {device.class: air-collector, instruments.temperature_difference.type: thermopile}, expect: pass}
      - {given: {device.class: air-collector, instruments.temperature_difference.type: resistance-bridge}, expect: fail}

  - id: temperature-accuracy
    title: Temperature accuracy
    clause: 6.2.3
    value: instruments.temperature.accuracy
    at_most: 0.5 K
    remedy: Repeat the test with an instrument that meets the limit, or show by calibration that this one does.
    examples:
      - {given: {instruments.temperature.accuracy: 0.5 K}, expect: pass}
      - {given: {instruments.temperature.accuracy: 0.51 K}, expect: fail}

  - id: temperature-precision
    title: Temperature precision
    clause: 6.2.3
    value: instruments.temperature.precision
    at_most: 0.2 K
    remedy: Repeat the test with an instrument that meets the limit, or show by calibration that this one does.
    examples:
      - {given: {instruments.temperature.precision: 0.2 K}, expect: pass}
      - {given: {instruments.temperature.precision: 0.21 K}, expect: fail}

  - id: temperature-difference-accuracy
    title: Temperature difference accuracy
    clause: 6.2.3
    value: instruments.temperature_difference.accuracy
    at_most: 0.1 K
    remedy: Repeat the test with an instrument that meets the limit, or show by calibration that this one does.
    examples:
      - {given: {instruments.temperature_difference.accuracy: 0.1 K}, expect: pass}
      - {given: {instruments.temperature_difference.accuracy: 0.11 K}, expect: fail}

  - id: temperature-difference-precision
    title: Temperature difference precision
    clause: 6.2.3
    value: instruments.temperature_difference.precision
    at_most: 0.1 K
    remedy: Repeat the test with an instrument that meets the limit, or show by calibration that this one does.
    examples:
      - {given: {instruments.temperature_difference.precision: 0.1 K}, expect: pass}
      - {given: {instruments.temperature_difference.precision: 0.11 K}, expect: fail}

  - id: scale-division
    title: Temperature scales are fine enough
    clause: 6.2.4
    level: should
    all_of:
    - value: instruments.temperature.scale_division
      at_most: 0.5 K
    - value: instruments.temperature_difference.scale_division
      at_most: 0.25 K
    remedy: Use a finer readout.
    examples:
      - {given: {instruments.temperature_difference.scale_division: 0.25 K, instruments.temperature.scale_division: 0.5 K}, expect: pass}
      - {given: {instruments.temperature_difference.scale_division: 0.25 K, instruments.temperature.scale_division: 0.6 K}, expect: fail}

  - id: flow-accuracy
    title: Flow meter's accuracy
    clause: 6.3.1
    value: instruments.flow_meter.accuracy
    at_most: 1 %
    when: liquid
    because: The fluid is air.
    remedy: Repeat the test with an instrument that meets the limit, or show by calibration that this one does.
    examples:
      - {given: {device.class: liquid-collector, instruments.flow_meter.accuracy: 1 %}, expect: pass}
      - {given: {device.class: liquid-collector, instruments.flow_meter.accuracy: 1.1 %}, expect: fail}

  - id: recorder-accuracy
    title: Recorder's accuracy
    clause: 6.4.1
    value: instruments.recorder.accuracy
    at_most: 0.5 %
    when: known(instruments.recorder)
    because: No recorder is listed.
    remedy: Repeat the test with an instrument that meets the limit, or show by calibration that this one does.
    examples:
      - {given: {instruments.recorder.accuracy: 0.5 %}, expect: pass}
      - {given: {instruments.recorder.accuracy: 0.6 %}, expect: fail}

  - id: recorder-time-constant
    title: Recorder's time constant
    clause: 6.4.1
    value: instruments.recorder.time_constant
    at_most: 1 s
    when: known(instruments.recorder)
    because: No recorder is listed.
    remedy: Repeat the test with an instrument that meets the limit, or show by calibration that this one does.
    examples:
      - {given: {instruments.recorder.time_constant: 1 s}, expect: pass}
      - {given: {instruments.recorder.time_constant: 1.1 s}, expect: fail}

  - id: integrator-accuracy
    title: Integrator's accuracy
    clause: 6.4.2
    value: instruments.integrator.accuracy
    at_most: 1 %
    when: known(instruments.integrator)
    because: No integrator is listed.
    remedy: Repeat the test with an instrument that meets the limit, or show by calibration that this one does.
    examples:
      - {given: {instruments.integrator.accuracy: 1 %}, expect: pass}
      - {given: {instruments.integrator.accuracy: 1.1 %}, expect: fail}

  - id: nozzle-pressure-accuracy
    title: Throat pressure's accuracy
    clause: 6.6.1
    value: instruments.nozzle_pressure.accuracy
    at_most: 2 %
    when: nozzle
    because: No nozzle is used.
    remedy: Repeat the test with an instrument that meets the limit, or show by calibration that this one does.
    examples:
      - {given: {test.nozzle.diameter: 50 mm, instruments.nozzle_pressure.accuracy: 2 %}, expect: pass}
      - {given: {test.nozzle.diameter: 50 mm, instruments.nozzle_pressure.accuracy: 2.1 %}, expect: fail}

  - id: nozzle-pressure-scale
    title: Throat pressure's scale division
    clause: 6.6.1
    value: instruments.nozzle_pressure.scale_division
    at_most: 5 %
    when: nozzle
    because: No nozzle is used.
    remedy: Repeat the test with an instrument that meets the limit, or show by calibration that this one does.
    examples:
      - {given: {test.nozzle.diameter: 50 mm, instruments.nozzle_pressure.scale_division: 5 %}, expect: pass}
      - {given: {test.nozzle.diameter: 50 mm, instruments.nozzle_pressure.scale_division: 5.1 %}, expect: fail}

  - id: nozzle-manometer-accuracy
    title: Nozzle manometer's accuracy
    clause: 6.6.2
    value: instruments.nozzle_manometer.accuracy
    at_most: 1 %
    when: nozzle
    because: No nozzle is used.
    remedy: Repeat the test with an instrument that meets the limit, or show by calibration that this one does.
    examples:
      - {given: {test.nozzle.diameter: 50 mm, instruments.nozzle_manometer.accuracy: 1 %}, expect: pass}
      - {given: {test.nozzle.diameter: 50 mm, instruments.nozzle_manometer.accuracy: 1.1 %}, expect: fail}

  - id: nozzle-manometer-scale
    title: Nozzle manometer's scale division
    clause: 6.6.2
    value: instruments.nozzle_manometer.scale_division
    at_most: 2 %
    when: nozzle
    because: No nozzle is used.
    remedy: Repeat the test with an instrument that meets the limit, or show by calibration that this one does.
    examples:
      - {given: {test.nozzle.diameter: 50 mm, instruments.nozzle_manometer.scale_division: 2 %}, expect: pass}
      - {given: {test.nozzle.diameter: 50 mm, instruments.nozzle_manometer.scale_division: 2.1 %}, expect: fail}

  - id: pressure-drop-accuracy
    title: Pressure drop's accuracy
    clause: 6.6.3
    value: instruments.pressure_drop.accuracy
    at_most: 2.49 Pa
    remedy: Repeat the test with an instrument that meets the limit, or show by calibration that this one does.
    examples:
      - {given: {instruments.pressure_drop.accuracy: 2.49 Pa}, expect: pass}
      - {given: {instruments.pressure_drop.accuracy: 2.5 Pa}, expect: fail}

  - id: time-accuracy
    title: Clock's accuracy
    clause: '6.7'
    value: instruments.clock.accuracy
    at_most: 0.2 %
    remedy: Repeat the test with an instrument that meets the limit, or show by calibration that this one does.
    examples:
      - {given: {instruments.clock.accuracy: 0.2 %}, expect: pass}
      - {given: {instruments.clock.accuracy: 0.21 %}, expect: fail}

  - id: mass-accuracy
    title: Balance's accuracy
    clause: '6.7'
    value: instruments.balance.accuracy
    at_most: 0.2 %
    remedy: Repeat the test with an instrument that meets the limit, or show by calibration that this one does.
    examples:
      - {given: {instruments.balance.accuracy: 0.2 %}, expect: pass}
      - {given: {instruments.balance.accuracy: 0.21 %}, expect: fail}

  - id: wind-accuracy
    title: Anemometer's accuracy
    clause: '6.8'
    value: instruments.anemometer.accuracy
    at_most: 0.8 m/s
    note: The source prints 0.08 m/s beside 1.8 mph, which is 0.8 m/s.
    remedy: Repeat the test with an instrument that meets the limit, or show by calibration that this one does.
    examples:
      - {given: {instruments.anemometer.accuracy: 0.8 m/s}, expect: pass}
      - {given: {instruments.anemometer.accuracy: 0.81 m/s}, expect: fail}

  - id: ambient-sensor-shelter
    title: The ambient sensor is sheltered
    clause: 7.1.2, 7.2.2
    attested: true
    remedy: House it in a white, ventilated shelter.
    examples:
      - {given: {}, attested: true, expect: pass}
      - {given: {}, attested: false, expect: fail}

  - id: pyranometer-mounting
    title: The pyranometer is in the collector's plane
    clause: 7.1.3, 7.2.3
    attested: true
    remedy: Mount it parallel to the collector, casting no shadow on it.
    examples:
      - {given: {}, attested: true, expect: pass}
      - {given: {}, attested: false, expect: fail}

  - id: connection-heat-loss
    title: Connections lose little heat
    clause: 7.1.4, 7.2.5
    value: test.connection_heat_loss
    at_most: 0.05 K
    remedy: Insulate between the sensors and the device.
    examples:
      - {given: {test.connection_heat_loss: 0.05 K}, expect: pass}
      - {given: {test.connection_heat_loss: 0.06 K}, expect: fail}

  - id: inlet-stability
    title: Inlet temperature is steady
    clause: 7.1.7, 7.2.10
    each: period
    requires: default(step(inlet_temperature), 0 s) <= coarsest_step
    unless: The samples are too far apart to show stability.
    note: That stability needs a sample every 60 s is an interpretation.
    value: deviation(inlet_temperature)
    at_most: 0.5 K if liquid else 1 K
    measure: from the mean
    remedy: Let the inlet settle, and repeat these periods.
    examples:
      - {given: {device.class: liquid-collector, inlet_temperature: [40 degC, 40 degC, 40.8 degC, 40.8 degC, 40.8 degC, 40.8 degC, 40.8 degC, 40 degC, 40 degC, 40 degC]}, expect: pass}
      - {given: {device.class: liquid-collector, inlet_temperature: [40 degC, 40 degC, 41.2 degC, 41.2 degC, 41.2 degC, 41.2 degC, 41.2 degC, 40 degC, 40 degC, 40 degC]}, expect: fail}

  - id: thermopile-junctions
    title: The thermopile has enough junctions
    clause: 7.2.5
    value: instruments.temperature_difference.junctions
    at_least: 6
    when: air
    because: The fluid is a liquid.
    remedy: Repeat the test with an instrument that meets the limit, or show by calibration that this one does.
    examples:
      - {given: {device.class: air-collector, instruments.temperature_difference.junctions: 6}, expect: pass}
      - {given: {device.class: air-collector, instruments.temperature_difference.junctions: 5}, expect: fail}

  - id: thermopile-wire
    title: The thermopile's wire is thin
    clause: 7.2.5
    value: instruments.temperature_difference.wire_diameter
    at_most: 0.51 mm
    when: air
    because: The fluid is a liquid.
    remedy: Repeat the test with an instrument that meets the limit, or show by calibration that this one does.
    examples:
      - {given: {device.class: air-collector, instruments.temperature_difference.wire_diameter: 0.51 mm}, expect: pass}
      - {given: {device.class: air-collector, instruments.temperature_difference.wire_diameter: 0.52 mm}, expect: fail}

  - id: duct-uniformity
    title: Air is well mixed in the ducts
    clause: 7.2.5
    value: test.duct_uniformity
    below: 0.5 K
    when: air
    because: The fluid is a liquid.
    remedy: Fit mixers ahead of the sensors.
    examples:
      - {given: {device.class: air-collector, test.duct_uniformity: 0.4 K}, expect: pass}
      - {given: {device.class: air-collector, test.duct_uniformity: 0.5 K}, expect: fail}

  - id: nozzle-velocity
    title: Throat velocity is in range
    clause: 7.2.8
    each: period
    when: nozzle
    value: mean(nozzle_velocity)
    between:
    - 15 m/s
    - 35 m/s
    because: No nozzle is used.
    remedy: Fit a nozzle of another size.
    examples:
      - {given: {test.nozzle.diameter: 50 mm, nozzle_velocity: 15 m/s}, expect: pass}
      - {given: {test.nozzle.diameter: 50 mm, nozzle_velocity: 35.1 m/s}, expect: fail}

  - id: nozzle-diameter
    title: The nozzle is wide enough
    clause: 7.2.8
    value: test.nozzle.diameter
    at_least: 25 mm
    when: nozzle
    level: should
    because: No nozzle is used.
    remedy: Use a calibrated flow element.
    examples:
      - {given: {test.nozzle.diameter: 25 mm}, expect: pass}
      - {given: {test.nozzle.diameter: 24 mm}, expect: fail}

  - id: nozzle-diameter-accuracy
    title: The throat is measured closely
    clause: 7.2.8
    value: test.nozzle.diameter_accuracy
    at_most: 0.2 %
    when: nozzle
    because: No nozzle is used.
    remedy: Measure the throat again.
    examples:
      - {given: {test.nozzle.diameter: 50 mm, test.nozzle.diameter_accuracy: 0.2 %}, expect: pass}
      - {given: {test.nozzle.diameter: 50 mm, test.nozzle.diameter_accuracy: 0.3 %}, expect: fail}

  - id: nozzle-used
    title: Only a flow too small for a nozzle is metered without one
    clause: 7.2.8
    when: air and not nozzle
    because: The fluid is a liquid, or a nozzle is used.
    value: max(mean_flow)
    below: 0.0088 kg/s
    basis: interpretation
    note: >-
      The source prescribes a nozzle where the flow is large enough, and gives no flow. This one
      is of standard air at 15 m/s through a throat of 25 mm.
    remedy: Meter the air with a nozzle.
    examples:
      - {given: {device.class: air-collector, mean_flow: [0.0087 kg/s]}, expect: pass}
      - {given: {device.class: air-collector, mean_flow: [0.0088 kg/s]}, expect: fail}

  - id: air-flow-element
    title: Without a nozzle, a calibrated element meters the air
    clause: 7.2.8
    attested: true
    when: air and not nozzle
    because: The fluid is a liquid, or a nozzle is used.
    remedy: Meter the air with a nozzle or a calibrated flow element.
    examples:
      - {given: {device.class: air-collector}, attested: true, expect: pass}
      - {given: {device.class: air-collector}, attested: false, expect: fail}

  - id: air-leakage
    title: Little air leaks
    clause: 7.2.9
    value: test.air_leakage
    at_most: 1 %
    when: air
    because: The fluid is a liquid.
    remedy: Seal the ducts and the device.
    examples:
      - {given: {device.class: air-collector, test.air_leakage: 1 %}, expect: pass}
      - {given: {device.class: air-collector, test.air_leakage: 1.1 %}, expect: fail}

  - id: period-length
    title: Periods are long enough
    clause: '8.3'
    value: length
    at_least: 15 min
    each: period
    note: A longer period is accepted.
    remedy: Declare longer periods.
    examples:
      - {given: {length: 15 min}, expect: pass}
      - {given: {length: 14 min}, expect: fail}

  - id: periods-distinct
    title: No period counts twice
    clause: '8.3'
    each: period
    basis: interpretation
    value: distinct
    remedy: Remove the periods that overlap or repeat others.
    examples:
      - {given: {distinct: true}, expect: pass}
      - {given: {distinct: false}, expect: fail}

  - id: irradiance-steady
    title: Irradiance is steady
    clause: '8.3'
    basis: interpretation
    each: period
    requires: default(step(irradiance), 0 s) <= coarsest_step
    unless: The samples are too far apart to show stability.
    note: That stability needs a sample every 60 s is an interpretation.
    value: deviation(irradiance, blips=2, lasting=10 s)
    at_most: 50 W/m2
    measure: from the mean
    remedy: Repeat these periods without passing cloud.
    examples:
      - {given: {irradiance: [800 W/m2, 800 W/m2, 880 W/m2, 880 W/m2, 880 W/m2, 880 W/m2, 880 W/m2, 800 W/m2, 800 W/m2, 800 W/m2]}, expect: pass}
      - {given: {irradiance: [800 W/m2, 800 W/m2, 930 W/m2, 930 W/m2, 930 W/m2, 930 W/m2, 930 W/m2, 800 W/m2, 800 W/m2, 800 W/m2]}, expect: fail}

  - id: flow-stability
    title: Flow is steady
    clause: '8.3'
    each: period
    requires: default(step(mass_flow), 0 s) <= coarsest_step
    unless: The samples are too far apart to show stability.
    basis: interpretation
    note: >-
      The source sets the 1 % for the 30 min before a period, and for the period itself asks only
      for a constant flow. That stability needs a sample every 60 s is an interpretation too.
    value: deviation(mass_flow) / mean(mass_flow)
    at_most: 1 %
    measure: from the mean
    remedy: Steady the pump or fan, and repeat these periods.
    examples:
      - {given: {mass_flow: [1 kg/s, 1 kg/s, 1.015 kg/s, 1.015 kg/s, 1.015 kg/s, 1.015 kg/s, 1.015 kg/s, 1 kg/s, 1 kg/s, 1 kg/s]}, expect: pass}
      - {given: {mass_flow: [1 kg/s, 1 kg/s, 1.025 kg/s, 1.025 kg/s, 1.025 kg/s, 1.025 kg/s, 1.025 kg/s, 1 kg/s, 1 kg/s, 1 kg/s]}, expect: fail}

  - id: preconditioning
    title: Conditions were steady beforehand
    clause: '8.3'
    each: period
    level: should
    all_of:
    - title: Flow
      value: deviation(before(mass_flow, 30 min)) / mean(before(mass_flow, 30 min))
      at_most: 1 %
    - title: Inlet
      value: deviation(before(inlet_temperature, 30 min))
      at_most: 0.5 K if liquid else 1 K
    - title: Irradiance
      value: deviation(before(irradiance, 30 min), blips=2, lasting=10 s)
      at_most: 50 W/m2
    basis: interpretation
    note: The source gives the 30 min and the flow's 1 %; the other bands are those of a period.
    remedy: Run steadily for 30 min before each period, and log it.
    example_base: {device.class: liquid-collector, inlet_temperature: 20 degC, irradiance: 900 W/m2}
    examples:
      - {given: {mass_flow: [0.99 kg/s, 1.01 kg/s, 1 kg/s, 1 kg/s]}, step: 15 min, lead: 30 min, expect: pass}
      - {given: {mass_flow: [0.98 kg/s, 1.01 kg/s, 1 kg/s, 1 kg/s]}, step: 15 min, lead: 30 min, expect: fail}
      - {given: {period: 1}, expect: missing}

  - id: flow-single-value
    title: All points share one flow
    clause: '8.3'
    basis: interpretation
    value: deviation(mean_flow) / mean(mean_flow)
    at_most: 10 %
    measure: from the mean
    remedy: Repeat the points whose flow differs.
    examples:
      - {given: {mean_flow: [0.9 kg/s, 1.1 kg/s]}, expect: pass}
      - {given: {mean_flow: [0.89 kg/s, 1.11 kg/s]}, expect: fail}

  - id: flow-recommended
    title: Flow is as recommended
    clause: '8.3'
    level: should
    basis: interpretation
    define:
      aim: default(device.design_flow, area * (0.02 kg/(s m2) if liquid else 0.012 kg/(s m2)))
    value: abs(mean(mean_flow) / aim - 1)
    at_most: 10 %
    remedy: Use the recommended flow, or state device.design_flow.
    examples:
      - {given: {device.class: liquid-collector, area: 2 m2, mean_flow: [0.044 kg/s]}, expect: pass}
      - {given: {device.class: liquid-collector, area: 2 m2, mean_flow: [0.045 kg/s]}, expect: fail}

  - id: inlet-levels
    title: Enough inlet temperatures
    clause: '8.3'
    value: level_count
    at_least: 4
    basis: interpretation
    detail: 'Measure next: {next_points}.'
    remedy: Test at further inlet temperatures.
    examples:
      - {given: {level_count: 4}, expect: pass}
      - {given: {level_count: 3}, expect: fail}

  - id: inlet-levels-ideal
    title: Inlet temperatures span the ideal range
    clause: '8.3'
    level: should
    basis: interpretation
    all_of:
    - title: Distance from 10 K above ambient
      value: min(abs(level_excess - 10 K))
      at_most: 10 K
    - title: Distance from 30 K above ambient
      value: min(abs(level_excess - 30 K))
      at_most: 10 K
    - title: Distance from 50 K above ambient
      value: min(abs(level_excess - 50 K))
      at_most: 10 K
    - title: Distance from 70 K above ambient
      value: min(abs(level_excess - 70 K))
      at_most: 10 K
    remedy: Aim for 10, 30, 50 and 70 K above ambient.
    examples:
      - {given: {level_excess: [0 K, 30 K, 50 K, 80 K]}, expect: pass}
      - {given: {level_excess: [10 K, 30 K, 50 K, 59 K]}, expect: fail}

  - id: points-per-level
    title: Enough points at each inlet temperature
    clause: '8.3'
    value: level_points
    at_least: 4
    each: level
    remedy: Add points at these levels.
    examples:
      - {given: {level_points: 4}, expect: pass}
      - {given: {level_points: 3}, expect: fail}

  - id: noon-symmetry
    title: Enough pairs of points mirror each other about noon
    clause: '8.3'
    value: level_pairs
    at_least: 2
    each: level
    basis: interpretation
    detail: 'Measure next: {next_points}.'
    remedy: Take points equally long before and after solar noon.
    examples:
      - {given: {level_pairs: 2}, expect: pass}
      - {given: {level_pairs: 1}, expect: fail}

  - id: diffuse-reported
    title: The diffuse fraction is reported
    clause: '8.3'
    each: period
    value: recorded(diffuse_fraction)
    requires: default(measured(diffuse_irradiance), true)
    unless: The diffuse irradiance is typed in, and not measured.
    note: A reading within 3 min of each end of the period will do; the 3 min are an interpretation.
    remedy: Log diffuse_irradiance, or read it just before and just after each period.
    examples:
      - {given: {diffuse_fraction: 0.1}, expect: pass}
      - {given: {period: 1}, expect: missing}

  - id: cover-cleaned
    title: Cover and dome were wiped
    clause: '8.3'
    attested: true
    level: should
    remedy: Wipe both before testing.
    examples:
      - {given: {}, attested: true, expect: pass}
      - {given: {}, attested: false, expect: fail}

  - id: pyranometer-dry
    title: The pyranometer is dry inside
    clause: '8.3'
    attested: true
    remedy: Dry it, and repeat the test.
    examples:
      - {given: {}, attested: true, expect: pass}
      - {given: {}, attested: false, expect: fail}

  - id: point-count
    title: Enough points
    clause: '8.4'
    value: point_count
    at_least: 16
    detail: 'Measure next: {next_points}.'
    remedy: Measure further points.
    examples:
      - {given: {point_count: 16}, expect: pass}
      - {given: {point_count: 15}, expect: fail}

  - id: efficiency-curve
    title: Every point has an efficiency, and they give a curve
    clause: '8.4'
    all_of:
    - all(recorded(efficiency))
    - all(recorded(reduced_temperature))
    - recorded(curve_c0)
    remedy: Supply the area, fluid, flow and temperatures.
    examples:
      - {given: {efficiency: [0.7], reduced_temperature: [0.01 K m2/W], curve_c0: 0.8}, expect: pass}
      - {given: {period: 1}, expect: missing}

  - id: temperature-rise-cross-check
    title: The rise is checked against both temperatures
    clause: '8.5'
    each: period
    value: recorded(rise_discrepancy)
    note: The source sets no limit. The evidence rule rise-agrees holds the difference to the accuracies.
    remedy: Log temperature_rise beside the inlet and outlet.
    examples:
      - {given: {rise_discrepancy: 0.1 K}, expect: pass}
      - {given: {period: 1}, expect: missing}

  - id: records-complete
    title: The records of Table A13 are complete
    clause: '9.1'
    all_of:
    - title: Start
      value: recorded(start)
    - title: Observer
      value: recorded(test.observer)
    - title: Model
      value: recorded(device.model)
    - title: Tilt
      when: test.tracking != "two-axis"
      value: recorded(test.tilt)
    - title: Azimuth
      when: test.tracking != "two-axis"
      value: recorded(test.azimuth)
    - title: Aperture area
      value: recorded(device.aperture_area)
    - title: Barometric pressure
      when: air
      value: all(recorded(barometric_pressure))
    - title: Ambient temperature
      value: all(recorded(mean_ambient))
    - title: Inlet temperature
      value: all(recorded(inlet_temperature))
    - title: Outlet temperature
      value: all(recorded(outlet_temperature))
      requires: not default(outlet_derived, false)
      unless: The outlet is worked out from the inlet and the rise, and not read.
    - title: Mass flow
      value: all(recorded(mass_flow))
    - title: Inlet pressure
      when: liquid
      value: all(recorded(inlet_pressure))
    - title: Diameter
      when: nozzle
      value: recorded(test.nozzle.diameter)
    - title: Nozzle absolute pressure
      when: nozzle
      value: all(recorded(nozzle_absolute_pressure))
    - title: Nozzle pressure difference
      when: nozzle
      value: all(recorded(nozzle_pressure_difference))
    - title: Nozzle temperature
      when: nozzle
      value: all(recorded(nozzle_temperature))
    - title: Nozzle wet bulb temperature
      when: nozzle
      value: all(recorded(nozzle_wet_bulb_temperature))
    - title: Pressure drop
      value: all(recorded(pressure_drop))
      requires: all(measured(pressure_drop))
      unless: The pressure drop is typed in, and not measured.
    - title: Outlet height
      value: recorded(test.outlet_height)
    - title: Wind speed
      value: all(recorded(wind_speed))
    - title: Irradiance
      value: all(recorded(irradiance))
    - title: Diffuse irradiance
      value: all(recorded(diffuse_fraction))
    remedy: Add the absent records.
    examples:
      - expect: pass
        given: {
          device.class: liquid-collector, device.model: A, device.aperture_area: 2 m2, start: 2026-04-20,
          test.observer: Test engineer, test.tracking: fixed, test.tilt: 30 deg, test.azimuth: 180 deg,
          test.outlet_height: 1 m, mean_ambient: 20 degC, inlet_temperature: 40 degC,
          outlet_temperature: 46 degC, mass_flow: 0.04 kg/s, inlet_pressure: 200 kPa, wind_speed: 2 m/s,
          pressure_drop: 1 kPa, irradiance: 900 W/m2, diffuse_fraction: 0.1
          }
      - {given: {}, expect: missing}

  - id: report-complete
    title: The items of Table A14 are complete
    clause: '9.2'
    all_of:
    - title: Manufacturer
      value: recorded(device.manufacturer)
    - title: Model
      value: recorded(device.model)
    - title: Gross area
      value: recorded(device.gross_area)
    - title: Absorber area
      value: recorded(device.absorber_area)
    - title: Dimensions
      value: recorded(device.construction.dimensions)
    - title: Cover
      value: recorded(device.construction.cover)
    - title: Reflector
      when: device.concentrating
      value: recorded(device.construction.reflector)
    - title: Absorber
      value: recorded(device.construction.absorber)
    - title: Air space
      value: recorded(device.construction.air_space)
    - title: Insulation
      value: recorded(device.construction.insulation)
    - title: Mass
      value: recorded(device.mass)
    - title: Fluid volume
      when: liquid
      value: recorded(device.fluid_volume)
    - title: Minimum temperature
      value: recorded(device.minimum_temperature)
    - title: Maximum temperature
      value: recorded(device.maximum_temperature)
    - title: Minimum flow
      value: recorded(device.minimum_flow)
    - title: Maximum flow
      value: recorded(device.maximum_flow)
    - title: Maximum pressure
      value: recorded(device.maximum_pressure)
    - title: Name
      value: recorded(test.fluid.name)
    - title: Apparatus
      value: recorded(test.apparatus)
    - title: Mounting
      value: recorded(test.mounting)
    - title: Latitude
      value: recorded(site.latitude)
    - title: Longitude
      value: recorded(site.longitude)
    - title: Elevation
      value: recorded(site.elevation)
    remedy: Add the absent items.
    examples:
      - expect: pass
        given: {
          device.class: liquid-collector, device.manufacturer: A, device.model: A, device.mass: 40 kg,
          device.gross_area: 2 m2, device.absorber_area: 1.8 m2, device.concentrating: false,
          device.construction.dimensions: 2 m by 1 m, device.construction.cover: glass,
          device.construction.absorber: copper, device.construction.air_space: 25 mm,
          device.construction.insulation: wool, device.fluid_volume: 2 l, device.maximum_pressure: 600 kPa,
          device.minimum_temperature: 0 degC, device.maximum_temperature: 100 degC,
          device.minimum_flow: 0.01 kg/s, device.maximum_flow: 0.1 kg/s, test.fluid.name: water,
          test.apparatus: closed loop, test.mounting: rack, site.latitude: 39 deg,
          site.longitude: -77 deg, site.elevation: 130 m
          }
      - {given: {}, expect: missing}
