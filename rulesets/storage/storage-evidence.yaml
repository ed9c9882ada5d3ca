format: 1
id: storage-evidence
title: Can a store's tests be believed?
kind: evidence
basis: own
devices: [liquid-storage, air-storage]
without: [heat-loss-duration]
methods:
  storage-step:
  storage-heat-loss: {fill_time: 1 h}
  storage-stagnant-loss:
  storage-standing-loss: {excess: 45 K}
  latent-cycling: {interval: 50}
define:
  least_loss_rate: (2.75 W + 1.58 W * (device.volume / 1 l) ** 0.4) / 45 K
  greatest_loss_rate: 150 W/K * (device.volume / 1 m3) ** 0.667
rules:
  # Possible?
  - id: parts-fill-volume
    title: The parts' mass suits the volume
    each: dossier
    when: count(device.parts.mass > 0 kg) > 0
    because: No parts are listed.
    value: sum(device.parts.mass) / device.volume
    between: ['80 kg/m3 if default(device.kind, "sensible") == "latent" else 200 kg/m3', 8000 kg/m3]
    basis: interpretation
    note: No real store is lighter than a thickly jacketed tank, or than trays of salt in a duct, or heavier than solid steel.
    detail: The parts weigh {sum(device.parts.mass)} in {device.volume}; a misplaced decimal point, or is the medium left out?
    remedy: Correct the volume or the masses, and list the medium among the parts.
    example_base: {device.volume: 1 m3}
    examples:
      - {given: {device.parts.mass: [150 kg, 50 kg]}, expect: pass}
      - {given: {device.parts.mass: [199 kg]}, expect: fail}
      - {given: {device.parts.mass: [80 kg], device.kind: latent}, expect: pass}
      - {given: {device.parts.mass: [8001 kg]}, expect: fail}

  - id: parts-fit-volume
    title: The parts hold no more heat than anything of this volume can
    each: dossier
    when: count(device.parts.mass > 0 kg) > 0
    because: No parts are listed.
    value: sum(device.parts.mass * device.parts.specific_heat) / device.volume
    at_most: 5.5 MJ/(m3 K)
    basis: interpretation
    note: >-
      Water holds 4.2 MJ/(m³ K), and no storage medium holds more. The margin allows for a heavy shell
      outside the stated volume. Too small a volume raises the performance coefficient.
    detail: The parts weigh {sum(device.parts.mass)}, and do not fit in {device.volume}.
    remedy: Correct the volume, or the masses and specific heats.
    example_base: {device.volume: 1 m3, device.parts.specific_heat: [4 kJ/(kg K), 0.5 kJ/(kg K)]}
    examples:
      - {given: {device.parts.mass: [1300 kg, 600 kg]}, expect: pass}
      - {given: {device.parts.mass: [1301 kg, 600 kg]}, expect: fail}

  - id: loss-rate-possible
    title: The heat loss suits a store of this size
    method: [storage-heat-loss, storage-stagnant-loss]
    value: heat_loss_rate
    between: [least_loss_rate, greatest_loss_rate]
    basis: interpretation
    note: >-
      The floor is half the bound of the best energy class of Regulation (EU) No 812/2013. The
      ceiling is a bare cube of this volume in a draught, at 25 W/(m² K).
    detail: No real store of {device.volume} loses so little or so much. A rate below zero would be heat from a colder room.
    remedy: Check the sign, unit and zero of the temperature drop, the flow, and the duration.
    example_base: {device.volume: 1 m3}
    examples:
      - {given: {heat_loss_rate: 0.62 W/K}, expect: pass}
      - {given: {heat_loss_rate: 0.61 W/K}, expect: fail}
      - {given: {heat_loss_rate: 150 W/K}, expect: pass}
      - {given: {heat_loss_rate: 151 W/K}, expect: fail}

  - id: standing-loss-possible
    title: The standing loss suits a tank of this size
    method: storage-standing-loss
    value: least(standing_loss, default(min(unit_loss), standing_loss))
    at_least: least_loss_rate * 45 K
    basis: interpretation
    note: The floor is half the bound of the best energy class.
    detail: No real tank of {device.volume} loses so little; a misplaced decimal point, or a wrong unit?
    remedy: Correct the loss, its 'excess' or the volume.
    example_base: {device.volume: 1024 l}
    examples:
      - {given: {standing_loss: 28.03 W}, expect: pass}
      - {given: {standing_loss: 28 W}, expect: fail}
      - {given: {standing_loss: 90 W, unit_loss: [90 W, 9 W, 90 W]}, expect: fail}

  - id: excess-possible
    title: The tank was no hotter than water can be
    method: storage-standing-loss
    value: largest_excess
    at_most: 85 K
    basis: interpretation
    note: Water boils 80 K above a room at 20 °C. A larger excess would only shrink the loss.
    remedy: Write 'excess' as the tank's temperature less the room's, in K.
    examples:
      - {given: {largest_excess: 85 K}, expect: pass}
      - {given: {largest_excess: 86 K}, expect: fail}

  - id: stagnant-approaches-room
    title: A store left to stand moves towards the room's temperature
    method: storage-stagnant-loss
    value: (test.final_temperature - test.ambient_temperature) / (test.initial_temperature - test.ambient_temperature)
    between: [0.01, 0.999]
    measure: of its excess is left
    basis: interpretation
    note: It is the second law. The ends are left out, as they would fix no rate.
    detail: It goes from {test.initial_temperature} to {test.final_temperature} in a room at {test.ambient_temperature}; are two of them swapped?
    remedy: Correct the temperatures.
    example_base: {test.initial_temperature: 60 degC, test.ambient_temperature: 20 degC}
    examples:
      - {given: {test.final_temperature: 59.9 degC}, expect: pass}
      - {given: {test.final_temperature: 60 degC}, expect: fail}
      - {given: {test.final_temperature: 20 degC}, expect: fail}

  - id: room-possible
    title: The room is one in which stores are tested
    method: [storage-step, storage-heat-loss]
    value: mean(ambient_temperature)
    at_least: -10 degC
    basis: interpretation
    note: No real test room is colder. The margin leaves room for an unheated hall in winter.
    detail: A wrong sign, or degrees Celsius declared as Fahrenheit?
    remedy: Check the ambient channel's sign and unit.
    examples:
      - {given: {ambient_temperature: [-9 degC, -11 degC]}, expect: pass}
      - {given: {ambient_temperature: [-10 degC, -11 degC]}, expect: fail}

  - id: heat-within-capacity
    title: A step moves no more heat than the store can hold
    value: effective_capacity / storage_capacity
    between: [2 %, 125 %]
    measure: of the storage capacity
    basis: interpretation
    note: >-
      The energy balance, with a margin for parts that are not listed and for the inlet's tolerance.
      Below the floor, the fluid cannot have passed through the store.
    detail: The effective capacity is {effective_capacity}, and the parts can hold {storage_capacity}.
    remedy: Check the flow's unit, the fluid, and the masses and specific heats of the parts.
    example_base: {storage_capacity: 100 MJ}
    examples:
      - {given: {effective_capacity: 125 MJ}, expect: pass}
      - {given: {effective_capacity: 126 MJ}, expect: fail}
      - {given: {effective_capacity: 1.9 MJ}, expect: fail}

  - id: latent-capacity-possible
    title: The capacity suits a latent store of this size
    method: latent-cycling
    all_of:
      - {title: Per volume, when: known(device.volume), value: max(capacity) / device.volume, between: [20 MJ/m3, 1200 MJ/m3]}
      - {title: Of the theoretical, when: known(test.theoretical_capacity), value: max(capacity) / test.theoretical_capacity, between: [15 %, 105 %]}
    basis: interpretation
    note: >-
      The tray store of NBSIR 84-2845, 3.3, held 38 MJ/m³, and molten salts hold under 1000. None
      holds more than its theoretical capacity.
    remedy: Check the capacities, the theoretical capacity and the volume for a misplaced decimal point.
    examples:
      - {given: {capacity: [105 MJ], device.volume: 5.25 m3, test.theoretical_capacity: 100 MJ}, expect: pass}
      - {given: {capacity: [19 MJ], device.volume: 1 m3}, expect: fail}
      - {given: {capacity: [1201 MJ], device.volume: 1 m3}, expect: fail}
      - {given: {capacity: [106 MJ], test.theoretical_capacity: 100 MJ}, expect: fail}
      - {given: {capacity: [14 MJ], test.theoretical_capacity: 100 MJ}, expect: fail}

  - id: water-stays-liquid
    title: The logged pressure keeps water from boiling
    method: [storage-step, storage-heat-loss]
    when: fluid_is_water and mean(inlet_temperature) > 105 degC
    because: The fluid is not water above its boiling point.
    value: mean(inlet_pressure) + 1.1 bar
    at_least: 0.9 bar * ((mean(inlet_temperature) - 0 degC) / 100 K) ** 4
    show: kPa
    measure: absolute, at most
    basis: interpretation
    note: Water's vapour pressure is near (t/100 °C)⁴ bar. The margins are for that and for the barometer.
    remedy: Check the temperatures' unit, the fluid, and the pressure.
    example_base: {fluid_is_water: true, inlet_temperature: 200 degC}
    examples:
      - {given: {inlet_pressure: 13.3 bar}, expect: pass}
      - {given: {inlet_pressure: 13.2 bar}, expect: fail}

  - id: air-pressure-drop-possible
    title: A fan can drive the air through the store
    method: [storage-step, storage-heat-loss]
    when: device.class == "air-storage"
    because: The fluid is a liquid.
    value: mean(pressure_drop)
    at_most: 50 kPa
    basis: interpretation
    note: Beds and trays drop a few hundred pascals, and no fan gives half an atmosphere.
    detail: Pascals written as kPa?
    remedy: Check the unit of pressure_drop.
    example_base: {device.class: air-storage}
    examples:
      - {given: {pressure_drop: 50 kPa}, expect: pass}
      - {given: {pressure_drop: 51 kPa}, expect: fail}

  - id: cycle-takes-time
    title: A cycle is long enough to melt and freeze the medium
    method: latent-cycling
    value: max(capacity) / device.volume / test.cycle_time
    at_most: 500 kW/m3
    measure: is its capacity per volume and cycle time
    basis: interpretation
    note: It is a store of 300 MJ/m³ filled and emptied in ten minutes, which no real one is.
    remedy: Check the unit of cycle_time. Cycles that do not change the phase do not count.
    example_base: {device.volume: 1 m3, test.cycle_time: 10 min}
    examples:
      - {given: {capacity: [300 MJ]}, expect: pass}
      - {given: {capacity: [301 MJ]}, expect: fail}

  # Measured?
  - id: capacities-vary
    title: The capacities differ, as measured ones do
    level: should
    method: latent-cycling
    when: count(measurement) > 2
    because: Two capacities may agree by chance.
    value: capacity_spread
    above: 0 %
    note: A stable medium may give one rounded figure each time, but so does a figure that was copied.
    remedy: Give each capacity as it was measured, with another digit.
    example_base: {measurement: 3}
    examples:
      - {given: {capacity_spread: 0.1 %}, expect: pass}
      - {given: {capacity_spread: 0 %}, expect: fail}

  - id: conditions-logged
    title: The flow, the room and the pressure drop are readings
    level: should
    method: [storage-step, storage-heat-loss]
    all_of:
      - {title: Range of the flow, when: measured(mass_flow), value: range(mass_flow), above: 0 kg/s}
      - {title: Range of the room, when: measured(ambient_temperature), value: range(ambient_temperature), above: 0 K}
      - {title: Pressure drop, when: known(pumping_power), value: pumping_power, above: 0 W}
    note: A coarse meter may never move, but a column of set points would show any test as steady.
    remedy: Log the meters themselves, finely enough to show their scatter.
    example_base: {mass_flow: [1 kg/s, 1.001 kg/s], ambient_temperature: [20 degC, 20.1 degC], pumping_power: 1 W}
    examples:
      - {expect: pass}
      - {given: {mass_flow: [1 kg/s, 1 kg/s]}, expect: fail}
      - {given: {ambient_temperature: [20 degC, 20 degC]}, expect: fail}
      - {given: {pumping_power: 0 W}, expect: fail}

  # Consistent?
  - id: within-ratings
    title: The test stays within the store's stated flow and pressure
    level: should
    method: [storage-step, storage-heat-loss]
    all_of:
      - {title: Flow, when: known(device.maximum_flow), value: mean_flow, at_most: device.maximum_flow}
      - {title: Flow, when: known(device.minimum_flow), value: mean_flow, at_least: device.minimum_flow}
      - {title: Pressure, when: known(device.maximum_pressure) and known(mean(inlet_pressure)), value: mean(inlet_pressure), at_most: device.maximum_pressure, show: kPa}
    note: The standard sets the flow, so a test may have to leave the range. Its results then say little of service.
    remedy: Check the ratings under device, and that the pressure is the gauge pressure.
    example_base: {device.minimum_flow: 1 kg/s, device.maximum_flow: 2 kg/s, device.maximum_pressure: 1 bar, mean_flow: 1 kg/s}
    examples:
      - {given: {inlet_pressure: 1 bar}, expect: pass}
      - {given: {mean_flow: 2 kg/s}, expect: pass}
      - {given: {mean_flow: 2.1 kg/s}, expect: fail}
      - {given: {mean_flow: 0.9 kg/s}, expect: fail}
      - {given: {inlet_pressure: 1.1 bar}, expect: fail}

  - id: mass-suits-parts
    title: The store weighs about what its parts do
    each: dossier
    when: count(device.parts.mass > 0 kg) > 0
    because: No parts are listed.
    value: device.mass
    between: [0.8 * (sum(device.parts.mass) - max(device.parts.mass)), 5 * sum(device.parts.mass)]
    basis: interpretation
    note: It may be weighed without its medium, or with a foundation that is not among the parts.
    detail: The parts weigh {sum(device.parts.mass)}. A misplaced decimal point?
    remedy: Correct device.mass, or the parts.
    example_base: {device.parts.mass: [300 kg, 100 kg]}
    examples:
      - {given: {device.mass: 80 kg}, expect: pass}
      - {given: {device.mass: 79 kg}, expect: fail}
      - {given: {device.mass: 2000 kg}, expect: pass}
      - {given: {device.mass: 2001 kg}, expect: fail}

  - id: step-as-logged
    title: The log shows the stated step
    value: logged_step / test.step
    between: [70 %, 130 %]
    measure: of the stated step
    basis: interpretation
    note: Both are the same quantity. The margin is twice what a standard allows the inlet on a small step.
    detail: The inlet moves by {logged_step} in the direction of a {test.direction}, and the step is given as {test.step}.
    remedy: "Correct 'step', 'start' or 'direction'. For a store that is charged by cooling, write 'purpose: cooling' under device."
    example_base: {test.step: 10 K}
    examples:
      - {given: {logged_step: 7 K}, expect: pass}
      - {given: {logged_step: 6.9 K}, expect: fail}
      - {given: {logged_step: 13.1 K}, expect: fail}

  - id: drop-agrees
    title: The direct drop agrees with inlet less outlet
    method: [storage-step, storage-heat-loss]
    value: abs(direct_drop - subtracted_drop)
    at_most: >-
      2 * default(instruments.temperature.accuracy, 0.5 K)
      + default(instruments.temperature_difference.accuracy, 0.1 K) + 0.1 * abs(subtracted_drop)
    measure: apart
    basis: interpretation
    note: The declared accuracies, or else those of NBS TN 899, and its 10 % for the independent check.
    detail: The direct reading gives {direct_drop}, and the thermometers {subtracted_drop}.
    remedy: Check the sign and the unit of temperature_drop, and that inlet and outlet are not swapped.
    example_base: {subtracted_drop: 1 K, instruments.temperature.accuracy: 0.1 K, instruments.temperature_difference.accuracy: 0.02 K}
    examples:
      - {given: {direct_drop: 1.32 K}, expect: pass}
      - {given: {direct_drop: 1.33 K}, expect: fail}

  - id: flows-agree
    title: Two meters of one flow agree
    method: [storage-step, storage-heat-loss]
    each: rig_check
    value: abs(second_flow / used_flow - 1)
    at_most: default(flow_meters_accuracy, 10 %) + 3 %
    measure: apart
    basis: interpretation
    note: The declared accuracies, or else 5 % each, and 3 % for the density and a nozzle's discharge coefficient.
    detail: The results rest on {used_flow}, but {second_meter} gives {second_flow}. A wrong unit or nozzle diameter?
    remedy: Calibrate both meters, or leave out the one that is wrong.
    example_base: {used_flow: [1 kg/s], flow_meters_accuracy: [2 %]}
    examples:
      - {given: {second_flow: [1.05 kg/s]}, expect: pass}
      - {given: {second_flow: [0.949 kg/s]}, expect: fail}

  - id: nozzle-wet-bulb-possible
    title: The wet bulb at the nozzle is no warmer than the dry bulb
    method: [storage-step, storage-heat-loss]
    each: rig_check
    value: wet_bulb_excess
    at_most: 1 K
    basis: interpretation
    note: Evaporation only cools. The margin is for the two thermometers.
    remedy: Check the nozzle's two temperatures, which may be swapped.
    examples:
      - {given: {wet_bulb_excess: [1 K]}, expect: pass}
      - {given: {wet_bulb_excess: [1.1 K]}, expect: fail}

  - id: loss-rates-agree
    title: The flowing and the stagnant heat-loss test agree
    method: storage-heat-loss
    value: heat_loss_rate + default(uncertainty(heat_loss_rate), 0 W/K)
    at_least: max(tests.storage_stagnant_loss.heat_loss_rate) / 2
    measure: with its uncertainty
    basis: interpretation
    note: The flowing test gives the rate that is used. It includes the connections, so it should be the larger.
    detail: Left to stand, the store lost {max(tests.storage_stagnant_loss.heat_loss_rate)}.
    remedy: Check the zero of the temperature drop, and the stagnant test's duration and temperatures.
    example_base: {tests.storage_stagnant_loss.heat_loss_rate: [6 W/K]}
    examples:
      - {given: {heat_loss_rate: 3 W/K}, expect: pass}
      - {given: {heat_loss_rate: 2.9 W/K}, expect: fail}

  - id: steps-bear-out-loss
    title: The steady time before the steps bears out the heat-loss test
    method: storage-heat-loss
    define:
      warm: default(tests.storage_step.resting_excess, 0 K) >= 10 K
      resting: min(tests.storage_step.resting_loss_rate, where=warm)
    when: count(warm) > 1
    because: No two steps start from a sensible store well above the room.
    value: heat_loss_rate + default(uncertainty(heat_loss_rate), 0 W/K)
    at_least: resting / 2
    measure: with its uncertainty
    basis: interpretation
    note: A steady store loses heat before each step as it does in the heat-loss test. The half allows for its stratification.
    detail: Before every step, the store lost {resting} or more.
    remedy: Check the zero of the temperature drop in all tests, and that the store was insulated alike.
    example_base: {tests.storage_step.resting_excess: [10 K, 30 K, 9 K], tests.storage_step.resting_loss_rate: [6 W/K, 7 W/K, 1 W/K]}
    examples:
      - {given: {heat_loss_rate: 3 W/K}, expect: pass}
      - {given: {heat_loss_rate: 2.9 W/K}, expect: fail}

  - id: stated-loss-agrees
    title: The dossier's own heat-loss tests bear out the typed loss
    method: storage-standing-loss
    value: tested_loss
    at_most: 1.15 * standing_loss
    basis: interpretation
    note: The margin allows for another method and other temperatures.
    detail: The typed loss is {standing_loss}, but a heat-loss test of this dossier gives {tested_loss}.
    remedy: Correct the typed loss, or leave it out so that the test's is used.
    example_base: {standing_loss: 100 W}
    examples:
      - {given: {tested_loss: 115 W}, expect: pass}
      - {given: {tested_loss: 116 W}, expect: fail}

  - id: label-describes-tank
    title: The declared figures are those of the tested tank
    method: storage-standing-loss
    all_of:
      - {title: Volume, when: known(test.declared_volume), value: device.volume / test.declared_volume, at_most: 125 %}
      - {title: Loss, when: known(test.declared_loss), value: standing_loss / test.declared_loss, at_least: 50 %}
    basis: interpretation
    note: A supplier may declare worse than it measured, but none gives away so much.
    remedy: Check the measured and the declared figures for a misplaced decimal point or a wrong unit.
    example_base: {test.declared_volume: 200 l, test.declared_loss: 60 W}
    examples:
      - {given: {device.volume: 250 l, standing_loss: 30 W}, expect: pass}
      - {given: {device.volume: 251 l, standing_loss: 60 W}, expect: fail}
      - {given: {device.volume: 200 l, standing_loss: 29 W}, expect: fail}

  - id: excess-unambiguous
    title: No correction rests on an excess that can be read two ways
    method: storage-standing-loss
    value: guessed_correction
    at_most: 3 K
    basis: interpretation
    note: A figure in °C may be the tank's temperature or a difference. It is clear only near the rated conditions.
    remedy: Write 'excess' as the tank's temperature less the room's, in K.
    examples:
      - {given: {guessed_correction: 3 K}, expect: pass}
      - {given: {guessed_correction: 3.1 K}, expect: fail}

  # Independent?
  - id: drop-independent
    title: The direct drop has a sensor of its own
    when: inlet_turns >= 4
    because: Readings without noise agree whether or not one was calculated.
    value: drop_scatter
    above: 0.00001 K
    measure: at most from inlet less outlet
    basis: interpretation
    note: Three noisy sensors never agree to the last digit through a whole step.
    detail: Of inlet, outlet and temperature_drop, one seems to be calculated from the other two, so they check nothing.
    remedy: Give each its own sensor's column, or leave out the one that was calculated.
    example_base: {inlet_turns: 4}
    examples:
      - {given: {drop_scatter: 0.001 K}, expect: pass}
      - {given: {drop_scatter: 0 K, inlet_turns: 3}, expect: not-applicable}
      - {given: {drop_scatter: 0 K}, expect: fail}

  - id: log-not-derived
    title: No step's log was made from another's
    when: room_turns >= 30 and room_levels >= 10
    because: So plain a record of the room may recur.
    value: not known(room_copied_from)
    basis: interpretation
    note: The noise of a thermometer never repeats itself, row for row, on another day.
    detail: The room's temperatures are those of the test '{room_copied_from}'. Its log rescaled, or a column pasted?
    remedy: Give the log that was recorded in this test.
    example_base: {room_turns: 30, room_levels: 10}
    examples:
      - {expect: pass}
      - {given: {room_copied_from: charge}, expect: fail}
      - {given: {room_copied_from: charge, room_turns: 29}, expect: not-applicable}
      - {given: {room_copied_from: charge, room_levels: 9}, expect: not-applicable}

  # Resolved?
  - id: store-log-resolved
    title: The log is fine enough to show the test
    method: [storage-step, storage-heat-loss]
    all_of:
      - {title: Between temperatures, when: measured(outlet_temperature), value: step(outlet_temperature), at_most: 'greatest(5 min, (end - start) / 24)'}
      - {title: Between flows, when: measured(mass_flow), value: step(mass_flow), at_most: 'greatest(5 min, (end - start) / 24)'}
    basis: interpretation
    note: >-
      The source has a strip chart. With fewer than 24 rows in a test, swings of the flow and the
      shape of the outlet's curve can pass unseen.
    remedy: Supply the log at its own rate, or repeat the test with a row at least every 5 minutes.
    example_base: {outlet_temperature: [40 degC, 41 degC, 42 degC], mass_flow: [1 kg/s, 1 kg/s, 1 kg/s]}
    examples:
      - {given: {}, step: 5 min, expect: pass}
      - {given: {}, step: 6 min, expect: fail}
