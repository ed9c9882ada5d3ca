format: 1
title: A store for chilled water, charged by a fall in temperature
data: simulated
rulesets:
- ashrae-94-1977
device:
  class: liquid-storage
  model: CW-300
  medium: Water
  mass: 360 kg
  volume: 0.303 m3
  maximum_pressure: 600 kPa
  parts:
  - name: water
    mass: 300 kg
    specific_heat: 4180 J/(kg K)
  - name: shell
    mass: 60 kg
    specific_heat: 460 J/(kg K)
  kind: sensible
  manufacturer: Simulated
  serial_number: S-1
  minimum_temperature: 4 degC
  maximum_temperature: 95 degC
  minimum_flow: 0.01 kg/s
  maximum_flow: 1 kg/s
  flow_configuration: Top to bottom
  purpose: cooling
site:
  timezone: UTC
instruments:
  temperature:
    accuracy: 0.1 K
    precision: 0.05 K
    scale_division: 0.01 K
  temperature_difference:
    type: thermopile
    junctions: 6
    wire_diameter: 0.25 mm
    accuracy: 0.02 K
    precision: 0.01 K
    scale_division: 0.001 K
  flow_meter:
    accuracy: 0.5 %
  pressure_drop:
    accuracy: 2 Pa
  clock:
    accuracy: 0.01 %
  balance:
    accuracy: 0.1 %
attestations:
  single-inlet-outlet:
    holds: true
tests:
  heat-loss:
    method: storage-heat-loss
    duration: 1 h
    start: 2026-03-02 09:00
    fluid: water
    observer: Test engineer
    ambient_sensors: 4
    connection_heat_loss: 0.02 K
    log:
      files: heat-loss.csv
      time: time
      channels:
        inlet_temperature: inlet_temperature [degC]
        outlet_temperature: outlet_temperature [degC]
        temperature_drop: temperature_drop [K]
        ambient_temperature: ambient_temperature [degC]
        mass_flow: mass_flow [kg/s]
        pressure_drop: pressure_drop [Pa]
        barometric_pressure: barometric_pressure [kPa]
        inlet_pressure: inlet_pressure [kPa]
  charge-2h:
    method: storage-step
    direction: charge
    step: 15 K
    fill_time: 2 h
    start: 2026-03-03 09:00
    fluid: water
    observer: Test engineer
    ambient_sensors: 4
    connection_heat_loss: 0.02 K
    log:
      files: charge-2h.csv
      time: time
      channels:
        inlet_temperature: inlet_temperature [degC]
        outlet_temperature: outlet_temperature [degC]
        temperature_drop: temperature_drop [K]
        ambient_temperature: ambient_temperature [degC]
        mass_flow: mass_flow [kg/s]
        pressure_drop: pressure_drop [Pa]
        barometric_pressure: barometric_pressure [kPa]
        inlet_pressure: inlet_pressure [kPa]
  discharge-2h:
    method: storage-step
    direction: discharge
    step: 15 K
    fill_time: 2 h
    start: 2026-03-04 09:00
    fluid: water
    observer: Test engineer
    ambient_sensors: 4
    connection_heat_loss: 0.02 K
    log:
      files: discharge-2h.csv
      time: time
      channels:
        inlet_temperature: inlet_temperature [degC]
        outlet_temperature: outlet_temperature [degC]
        temperature_drop: temperature_drop [K]
        ambient_temperature: ambient_temperature [degC]
        mass_flow: mass_flow [kg/s]
        pressure_drop: pressure_drop [Pa]
        barometric_pressure: barometric_pressure [kPa]
        inlet_pressure: inlet_pressure [kPa]
  charge-3h:
    method: storage-step
    direction: charge
    step: 15 K
    fill_time: 3 h
    start: 2026-03-05 09:00
    fluid: water
    observer: Test engineer
    ambient_sensors: 4
    connection_heat_loss: 0.02 K
    log:
      files: charge-3h.csv
      time: time
      channels:
        inlet_temperature: inlet_temperature [degC]
        outlet_temperature: outlet_temperature [degC]
        temperature_drop: temperature_drop [K]
        ambient_temperature: ambient_temperature [degC]
        mass_flow: mass_flow [kg/s]
        pressure_drop: pressure_drop [Pa]
        barometric_pressure: barometric_pressure [kPa]
        inlet_pressure: inlet_pressure [kPa]
  discharge-3h:
    method: storage-step
    direction: discharge
    step: 15 K
    fill_time: 3 h
    start: 2026-03-06 09:00
    fluid: water
    observer: Test engineer
    ambient_sensors: 4
    connection_heat_loss: 0.02 K
    log:
      files: discharge-3h.csv
      time: time
      channels:
        inlet_temperature: inlet_temperature [degC]
        outlet_temperature: outlet_temperature [degC]
        temperature_drop: temperature_drop [K]
        ambient_temperature: ambient_temperature [degC]
        mass_flow: mass_flow [kg/s]
        pressure_drop: pressure_drop [Pa]
        barometric_pressure: barometric_pressure [kPa]
        inlet_pressure: inlet_pressure [kPa]
