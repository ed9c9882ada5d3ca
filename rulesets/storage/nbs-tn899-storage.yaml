format: 1
id: nbs-tn899-storage
title: 'NBS TN 899, Appendix B: thermal storage devices'
basis: primary
sources: ['NBS Technical Note 899 (1976), Appendix B']
not_covered:
- '6.1.1, 6.4, 7.1, 7.2: conformity with other standards, and the construction of wells, taps, ducts and nozzle chambers.'
- '2.1, 5.1: that the fluid is one phase and stays so, and that it enters and leaves by one port at a time.'
- '6.1.6, 7.1.2, 7.2.1: the type and origin of the thermopile''s wire.'
- '7.2.5: the pump, gauge, relief valve and expansion tank.'
- '8.2: the calorimeter test of a medium whose heat capacity is uncertain.'
- '8.4: that the initial temperature suits the intended use.'
- '8.9: where the ambient sensors stand.'
- 'Table B2: the picture of the flow configuration.'
report_title: Test report (Table B2)
devices: [liquid-storage, air-storage]
methods:
  storage-step: {}
  storage-heat-loss: {excess: 25 K, fill_time: 1 h}
  storage-matrix: {fill_times: [2 h, 4 h], liquid_steps: [16 K, 8 K], air_steps: [50 K, 28 K]}
define:
  liquid: device.class == "liquid-storage"
  air: device.class == "air-storage"
  latent: device.kind == "latent"
borrow:
  nbs-tn899-collector:
  - temperature-difference-sensor
  - temperature-accuracy
  - temperature-precision
  - temperature-difference-accuracy
  - temperature-difference-precision
  - scale-division
  - flow-accuracy
  - recorder-accuracy
  - integrator-accuracy
  - nozzle-pressure-accuracy
  - nozzle-pressure-scale
  - nozzle-manometer-accuracy
  - pressure-drop-accuracy
  - time-accuracy
  - mass-accuracy
  - connection-heat-loss
  - thermopile-junctions
  - thermopile-wire
  - duct-uniformity
  - nozzle-velocity
  - nozzle-diameter-accuracy
  - air-leakage
amend:
  temperature-difference-sensor:
    clause: 6.1.2
    examples:
      - {given: {device.class: air-storage, instruments.temperature_difference.type: thermopile}, expect: pass}
      - {given: {device.class: air-storage, instruments.temperature_difference.type: resistance-bridge}, expect: fail}
  temperature-accuracy: {clause: 6.1.3}
  temperature-precision: {clause: 6.1.3}
  temperature-difference-accuracy: {clause: 6.1.3}
  temperature-difference-precision: {clause: 6.1.3}
  scale-division: {clause: 6.1.4, level: shall}
  flow-accuracy:
    clause: 6.2.1
    examples:
      - {given: {device.class: liquid-storage, instruments.flow_meter.accuracy: 1 %}, expect: pass}
      - {given: {device.class: liquid-storage, instruments.flow_meter.accuracy: 1.1 %}, expect: fail}
  recorder-accuracy: {clause: 6.3.1}
  integrator-accuracy: {clause: 6.3.2}
  nozzle-pressure-accuracy: {clause: 6.5.1, method: [storage-step, storage-heat-loss]}
  nozzle-pressure-scale: {clause: 6.5.1, method: [storage-step, storage-heat-loss]}
  nozzle-manometer-accuracy: {clause: 6.5.2, method: [storage-step, storage-heat-loss]}
  pressure-drop-accuracy: {clause: 6.5.3}
  time-accuracy: {clause: '6.6'}
  mass-accuracy: {clause: '6.6'}
  connection-heat-loss: {clause: '7.1.2, 7.2.1', method: [storage-step, storage-heat-loss]}
  thermopile-junctions:
    clause: 7.1.2
    examples:
      - {given: {device.class: air-storage, instruments.temperature_difference.junctions: 6}, expect: pass}
      - {given: {device.class: air-storage, instruments.temperature_difference.junctions: 5}, expect: fail}
  thermopile-wire:
    clause: 7.1.2
    examples:
      - {given: {device.class: air-storage, instruments.temperature_difference.wire_diameter: 0.51 mm}, expect: pass}
      - {given: {device.class: air-storage, instruments.temperature_difference.wire_diameter: 0.52 mm}, expect: fail}
  duct-uniformity:
    clause: 7.1.2
    method: [storage-step, storage-heat-loss]
    examples:
      - {given: {device.class: air-storage, test.duct_uniformity: 0.4 K}, expect: pass}
      - {given: {device.class: air-storage, test.duct_uniformity: 0.5 K}, expect: fail}
  nozzle-velocity:
    clause: 7.1.5
    method: [storage-step, storage-heat-loss]
    each: test
    examples:
      - {given: {test.nozzle.diameter: 50 mm, nozzle_velocity: 15 m/s}, expect: pass}
      - {given: {test.nozzle.diameter: 50 mm, nozzle_velocity: 35.1 m/s}, expect: fail}
  nozzle-diameter-accuracy: {clause: 6.5.2, method: [storage-step, storage-heat-loss]}
  air-leakage:
    clause: 7.1.6
    method: [storage-step, storage-heat-loss]
    examples:
      - {given: {device.class: air-storage, test.air_leakage: 1 %}, expect: pass}
      - {given: {device.class: air-storage, test.air_leakage: 1.1 %}, expect: fail}
rules:
  - id: single-inlet-outlet
    title: Each flow configuration is tested on its own
    clause: 2.1, 5.1
    attested: true
    remedy: Test each configuration separately.
    examples:
      - {given: {}, attested: true, expect: pass}
      - {given: {}, attested: false, expect: fail}

  - id: cycling-before-test
    title: A latent store was cycled first
    clause: '5.2'
    when: latent
    because: The store is sensible.
    value: device.prior_cycles
    at_least: 30
    remedy: Cycle the store, then repeat the tests.
    examples:
      - {given: {device.kind: latent, device.prior_cycles: 30}, expect: pass}
      - {given: {device.kind: latent, device.prior_cycles: 29}, expect: fail}

  - id: specific-heat-variation
    title: Specific heat is nearly constant
    clause: '5.3'
    method: [storage-step, storage-heat-loss]
    value: specific_heat_variation
    below: 0.5 %
    remedy: Use another fluid.
    examples:
      - {given: {specific_heat_variation: 0.49 %}, expect: pass}
      - {given: {specific_heat_variation: 0.5 %}, expect: fail}

  - id: ambient-stability
    title: The room stays at one temperature
    clause: '5.4'
    method: [storage-step, storage-heat-loss]
    value: range(ambient_temperature) / 2
    below: 1 K
    measure: half range
    remedy: Hold the room steadier, and repeat the test.
    examples:
      - {given: {ambient_temperature: [20 degC, 21.9 degC]}, expect: pass}
      - {given: {ambient_temperature: [20 degC, 22 degC]}, expect: fail}

  - id: heat-loss-recorder-accuracy
    title: Accuracy of the heat-loss test's own recorder
    clause: 6.3.1
    when: known(instruments.heat_loss_recorder)
    because: The heat-loss test has no recorder of its own.
    value: instruments.heat_loss_recorder.accuracy
    at_most: 2 %
    remedy: &better_instrument Repeat the test with an instrument that meets the limit, or show by calibration that this one does.
    examples:
      - {given: {instruments.heat_loss_recorder.accuracy: 2 %}, expect: pass}
      - {given: {instruments.heat_loss_recorder.accuracy: 2.1 %}, expect: fail}

  - id: heat-loss-integrator-accuracy
    title: Accuracy of the heat-loss test's own integrator
    clause: 6.3.2
    when: known(instruments.heat_loss_integrator)
    because: The heat-loss test has no integrator of its own.
    value: instruments.heat_loss_integrator.accuracy
    at_most: 4 %
    remedy: *better_instrument
    examples:
      - {given: {instruments.heat_loss_integrator.accuracy: 4 %}, expect: pass}
      - {given: {instruments.heat_loss_integrator.accuracy: 4.1 %}, expect: fail}

  - id: nozzle-used
    title: A nozzle meters the air
    clause: 7.1.5
    method: [storage-step, storage-heat-loss]
    when: air
    because: The fluid is a liquid.
    value: known(test.nozzle)
    otherwise: missing
    remedy: Meter the air with a nozzle, and describe it under the test's `nozzle`.
    examples:
      - {given: {device.class: air-storage, test.nozzle.diameter: 50 mm}, expect: pass}
      - {given: {device.class: air-storage}, expect: missing}

  - id: inlet-stability
    title: The inlet holds its set value
    clause: 7.1.7, 7.2.4
    value: deviation(inlet_temperature, set_temperature)
    at_most: 1 K
    measure: from the set value
    remedy: Improve the control of the inlet, or correct the stated step.
    examples:
      - {given: {set_temperature: 56 degC, inlet_temperature: [55 degC, 57 degC]}, expect: pass}
      - {given: {set_temperature: 56 degC, inlet_temperature: [56 degC, 57.1 degC]}, expect: fail}

  - id: initial-steady-state
    title: The store was steady for the hour before
    clause: '8.3'
    all_of:
      - {title: Inlet, value: 'deviation(before(inlet_temperature, 1 h))', below: 0.5 K}
      - {title: Outlet, value: 'deviation(before(outlet_temperature, 1 h))', below: 0.5 K}
    remedy: Circulate until both temperatures settle, and log that hour.
    examples:
      - {given: {inlet_temperature: 40 degC, outlet_temperature: [39.51 degC, 40.49 degC, 40 degC, 40 degC]}, step: 30 min, lead: 1 h, expect: pass}
      - {given: {inlet_temperature: 40 degC, outlet_temperature: [39.5 degC, 40.5 degC, 40 degC, 40 degC]}, step: 30 min, lead: 1 h, expect: fail}

  - id: flow-stability
    title: The flow is steady
    clause: '8.3'
    method: [storage-step, storage-heat-loss]
    value: deviation(mass_flow) / mean(mass_flow)
    below: 1 %
    measure: from the mean
    remedy: Steady the pump or fan, and repeat the test.
    examples:
      - {given: {mass_flow: [0.991 kg/s, 1.009 kg/s]}, expect: pass}
      - {given: {mass_flow: [0.99 kg/s, 1.01 kg/s]}, expect: fail}

  - id: operating-range
    title: The step lies in the normal range
    clause: '8.3'
    all_of:
      - {title: Lower end, value: initial_temperature, at_least: device.minimum_temperature}
      - {title: Upper end, value: initial_temperature + test.step, at_most: device.maximum_temperature}
      - {title: Change of phase, when: latent, value: changes_phase}
    remedy: Choose an initial temperature that keeps the step in range and, for a latent store, spans the melting point.
    example_base: {device.kind: sensible, device.minimum_temperature: 20 degC, device.maximum_temperature: 60 degC, test.step: 16 K}
    examples:
      - {given: {initial_temperature: 20 degC}, expect: pass}
      - {given: {initial_temperature: 44 degC}, expect: pass}
      - {given: {initial_temperature: 19.9 degC}, expect: fail}
      - {given: {initial_temperature: 44.1 degC}, expect: fail}

  - id: above-dew-point
    title: The air stays above its dew point
    clause: '8.3'
    method: [storage-step, storage-heat-loss]
    when: air
    because: The fluid is a liquid.
    all_of:
      - {title: Inlet, value: min(inlet_temperature - inlet_dew_point), above: 0 K}
      - {title: Outlet, value: min(outlet_temperature - outlet_dew_point), above: 0 K}
    remedy: Dry the air or start warmer.
    examples:
      - {given: {device.class: air-storage, inlet_temperature: 30 degC, inlet_dew_point: 10 degC, outlet_dew_point: 10 degC, outlet_temperature: 10.1 degC}, expect: pass}
      - {given: {device.class: air-storage, inlet_temperature: 30 degC, inlet_dew_point: 10 degC, outlet_dew_point: 10 degC, outlet_temperature: 10 degC}, expect: fail}

  - id: dew-point-stability
    title: The dew point is steady
    clause: '8.3'
    method: [storage-step, storage-heat-loss]
    when: air
    because: The fluid is a liquid.
    all_of:
      - {title: Inlet, value: deviation(inlet_dew_point), below: 0.5 K}
      - {title: Outlet, value: deviation(outlet_dew_point), below: 0.5 K}
    remedy: Control the humidity of the air.
    examples:
      - {given: {device.class: air-storage, inlet_dew_point: 10 degC, outlet_dew_point: [9.51 degC, 10.49 degC]}, expect: pass}
      - {given: {device.class: air-storage, inlet_dew_point: 10 degC, outlet_dew_point: [9.5 degC, 10.5 degC]}, expect: fail}

  - id: dew-points-equal
    title: The air neither gains nor loses water
    clause: '8.3'
    method: [storage-step, storage-heat-loss]
    when: air
    because: The fluid is a liquid.
    value: abs(mean(inlet_dew_point) - mean(outlet_dew_point))
    at_most: 1 K
    basis: interpretation
    note: The source wants the two dew points equal; we allow each its 0.5 K.
    remedy: Dry the store, and seal it.
    examples:
      - {given: {device.class: air-storage, inlet_dew_point: 10 degC, outlet_dew_point: 11 degC}, expect: pass}
      - {given: {device.class: air-storage, inlet_dew_point: 10 degC, outlet_dew_point: 11.1 degC}, expect: fail}

  - id: heat-loss-first
    title: The heat-loss test came first
    clause: '8.4'
    each: dossier
    value: min(tests.storage_step.start) - min(tests.storage_heat_loss.end)
    at_least: 0 h
    measure: before the first step
    remedy: Run the heat-loss test before any step.
    examples:
      - {given: {tests.storage_heat_loss.end: ['2026-03-02 07:00'], tests.storage_step.start: ['2026-03-02 07:00']}, expect: pass}
      - {given: {tests.storage_heat_loss.end: ['2026-03-02 07:00'], tests.storage_step.start: ['2026-03-02 06:59']}, expect: fail}

  - id: test-matrix
    title: Every prescribed charge and discharge was run
    clause: '8.4'
    method: storage-matrix
    value: absent_cells
    at_most: 0
    measure: absent
    otherwise: missing
    detail: 'Still to run: {absent}.'
    remedy: Run the absent tests.
    examples:
      - {given: {absent_cells: 0}, expect: pass}
      - {given: {absent_cells: 1}, expect: missing}

  - id: one-initial-temperature
    title: All the steps share one initial temperature
    clause: 8.4, 9.2
    method: storage-matrix
    when: count(cell) > 0
    because: No matrix is prescribed.
    value: initial_temperature_spread
    at_most: 2 K
    measure: between the steps
    basis: interpretation
    note: >-
      The source gives no tolerance, so we allow each inlet its ±1 K. The inlet on the cold side of
      each step is compared, as the outlet there depends on the heat loss.
    remedy: Repeat the steps that start or end at another temperature than the rest.
    example_base: {cell: 8}
    examples:
      - {given: {initial_temperature_spread: 2 K}, expect: pass}
      - {given: {initial_temperature_spread: 2.1 K}, expect: fail}

  - id: heat-loss-flow
    title: The heat-loss test has the prescribed flow
    clause: '8.5'
    method: storage-heat-loss
    value: abs(mean_flow / prescribed_flow - 1)
    at_most: 5 %
    measure: from eq. 4
    basis: interpretation
    detail: 'Prescribed: {prescribed_flow}.'
    remedy: Repeat the test at the prescribed flow.
    examples:
      - {given: {prescribed_flow: 1 kg/s, mean_flow: 1.05 kg/s}, expect: pass}
      - {given: {prescribed_flow: 1 kg/s, mean_flow: 0.95 kg/s}, expect: pass}
      - {given: {prescribed_flow: 1 kg/s, mean_flow: 1.051 kg/s}, expect: fail}
      - {given: {prescribed_flow: 1 kg/s, mean_flow: 0.949 kg/s}, expect: fail}

  - id: heat-loss-excess
    title: The inlet is warm enough above the room
    clause: '8.5'
    method: storage-heat-loss
    value: inlet_excess
    between: [24 K, 26 K]
    basis: interpretation
    note: The source gives 25 K; the tolerance is ours.
    remedy: Set the inlet 25 K above the room.
    examples:
      - {given: {inlet_excess: 24 K}, expect: pass}
      - {given: {inlet_excess: 26 K}, expect: pass}
      - {given: {inlet_excess: 23.9 K}, expect: fail}
      - {given: {inlet_excess: 26.1 K}, expect: fail}

  - id: heat-loss-duration
    title: The heat loss is measured for an hour
    clause: '8.5'
    method: storage-heat-loss
    value: end - start
    at_least: 1 h
    remedy: Measure for a full hour.
    examples:
      - {given: {start: '2026-03-02 06:00', end: '2026-03-02 07:00'}, expect: pass}
      - {given: {start: '2026-03-02 06:00', end: '2026-03-02 06:59'}, expect: fail}

  - id: heat-loss-steady
    title: The heat-loss test is steady
    clause: 8.3, 8.5
    method: storage-heat-loss
    all_of:
      - {title: Inlet, value: deviation(inlet_temperature), below: 0.5 K}
      - {title: Outlet, value: deviation(outlet_temperature), below: 0.5 K}
    basis: interpretation
    note: The band is that of the hour before a step.
    remedy: Wait until the store has settled.
    examples:
      - {given: {inlet_temperature: 46 degC, outlet_temperature: [44.51 degC, 45.49 degC]}, expect: pass}
      - {given: {inlet_temperature: 46 degC, outlet_temperature: [44.5 degC, 45.5 degC]}, expect: fail}

  - id: heat-loss-settled
    title: The store was steady for the hour before the heat-loss test
    clause: 8.3, 8.5
    method: storage-heat-loss
    all_of:
      - {title: Inlet, value: 'deviation(before(inlet_temperature, 1 h))', below: 0.5 K}
      - {title: Outlet, value: 'deviation(before(outlet_temperature, 1 h))', below: 0.5 K}
    remedy: Circulate until both temperatures settle, log that hour, and then measure for another.
    example_base: {inlet_temperature: 46 degC}
    examples:
      - {given: {outlet_temperature: [44.51 degC, 45.49 degC, 45 degC, 45 degC]}, step: 30 min, lead: 1 h, expect: pass}
      - {given: {outlet_temperature: [44.5 degC, 45.5 degC, 45 degC, 45 degC]}, step: 30 min, lead: 1 h, expect: fail}
      - {given: {outlet_temperature: [45 degC, 45 degC, 45 degC]}, step: 30 min, expect: missing}

  - id: step-flow
    title: The step has the prescribed flow
    clause: '8.6'
    value: abs(mean_flow / prescribed_flow - 1)
    at_most: 5 %
    measure: from eq. 6
    basis: interpretation
    detail: 'Prescribed: {prescribed_flow}.'
    remedy: Repeat the test at the prescribed flow.
    examples:
      - {given: {prescribed_flow: 1 kg/s, mean_flow: 1.05 kg/s}, expect: pass}
      - {given: {prescribed_flow: 1 kg/s, mean_flow: 0.95 kg/s}, expect: pass}
      - {given: {prescribed_flow: 1 kg/s, mean_flow: 1.051 kg/s}, expect: fail}
      - {given: {prescribed_flow: 1 kg/s, mean_flow: 0.949 kg/s}, expect: fail}

  - id: latent-second-run
    title: A latent store reports its second run
    clause: '8.6'
    when: latent
    because: The store is sensible.
    value: test.run
    at_least: 2
    remedy: Run the test again, and submit the second run.
    examples:
      - {given: {device.kind: latent, test.run: 2}, expect: pass}
      - {given: {device.kind: latent, test.run: 1}, expect: fail}

  - id: independent-check
    title: Inlet less outlet confirms the direct reading
    clause: '8.7'
    value: abs(check_discrepancy)
    at_most: 10 %
    remedy: Recalibrate the sensors, and repeat the test.
    examples:
      - {given: {check_discrepancy: 10 %}, expect: pass}
      - {given: {check_discrepancy: -10 %}, expect: pass}
      - {given: {check_discrepancy: 10.1 %}, expect: fail}
      - {given: {check_discrepancy: -10.1 %}, expect: fail}

  - id: ambient-sensors
    title: Four sensors measure the room
    clause: '8.9'
    method: [storage-step, storage-heat-loss]
    value: ambient_sensors
    at_least: 4
    remedy: Put a sensor on each side of the store.
    examples:
      - {given: {ambient_sensors: 4}, expect: pass}
      - {given: {ambient_sensors: 3}, expect: fail}

  - id: records-complete
    title: The records of Table B1 are complete
    clause: '9.1'
    method: [storage-step, storage-heat-loss]
    all_of:
      - {title: Observer, value: recorded(test.observer)}
      - {title: Model, value: recorded(device.model)}
      - {title: Temperature drop, value: recorded(temperature_drop)}
      - {title: Inlet, value: recorded(inlet_temperature)}
      - {title: Outlet, value: recorded(outlet_temperature)}
      - {title: Barometric pressure, value: recorded(barometric_pressure)}
      - {title: Pressure drop, value: recorded(pressure_drop)}
      - {title: Inlet pressure, when: liquid, value: recorded(inlet_pressure)}
      - {title: Throat pressure, when: nozzle, value: recorded(nozzle_absolute_pressure)}
      - {title: Throat dry bulb, when: nozzle, value: recorded(nozzle_temperature)}
      - {title: Throat wet bulb, when: nozzle, value: recorded(nozzle_wet_bulb_temperature)}
    remedy: Add the absent records.
    example_base: {device.class: liquid-storage, device.model: M, temperature_drop: 1 K, inlet_temperature: 41 degC, outlet_temperature: 40 degC, barometric_pressure: 100 kPa, pressure_drop: 1 kPa, inlet_pressure: 100 kPa}
    examples:
      - {given: {test.observer: A}, expect: pass}
      - {given: {}, expect: missing}

  - id: report-complete
    title: The report of Table B2 is complete
    clause: '9.2'
    each: dossier
    all_of:
      - {title: Manufacturer, value: recorded(device.manufacturer)}
      - {title: Model, value: recorded(device.model)}
      - {title: Serial number, value: recorded(device.serial_number)}
      - {title: Medium, value: recorded(device.medium)}
      - {title: Mass, value: recorded(device.mass)}
      - {title: Volume, value: recorded(device.volume)}
      - {title: Minimum temperature, value: recorded(device.minimum_temperature)}
      - {title: Maximum temperature, value: recorded(device.maximum_temperature)}
      - {title: Minimum flow, value: recorded(device.minimum_flow)}
      - {title: Maximum flow, value: recorded(device.maximum_flow)}
      - {title: Maximum pressure, value: recorded(device.maximum_pressure)}
      - {title: Flow configuration, value: recorded(device.flow_configuration)}
      - {title: Heat-loss rate, value: all(recorded(tests.storage_heat_loss.heat_loss_rate))}
      - {title: Performance coefficients, value: all(recorded(tests.storage_step.performance_coefficient))}
    remedy: Add the absent entries.
    example_base: {device.manufacturer: A, device.model: M, device.serial_number: S, device.medium: Water, device.volume: 1 m3, device.minimum_temperature: 5 degC, device.maximum_temperature: 90 degC, device.minimum_flow: 0.01 kg/s, device.maximum_flow: 1 kg/s, device.maximum_pressure: 300 kPa, device.flow_configuration: Top to bottom, tests.storage_heat_loss.heat_loss_rate: [3 W/K], tests.storage_step.performance_coefficient: [0.7]}
    examples:
      - {given: {device.mass: 360 kg}, expect: pass}
      - {given: {}, expect: missing}
