format: 1
id: ashrae-95-1981
title: 'ASHRAE 95-81: solar domestic water heaters'
basis: secondary
kind: practice
sources: ['NBSIR 84-2845 (1984), 2.2 and 2.3', 'Lindsay, Virginia Tech thesis (1983), 1.2']
notes: ['The accounts name the solar fraction and the fractional energy savings but give no formulas, so ours are unverified.']
not_covered:
- Instruments, the simulator, the test day and its draws, for which the accounts give no limits.
- The other bound of the scope, a demand of about 0.38 m³ a day. A larger store is not admitted by it here.
- That the days follow each other, and that a heat source stands in series with the unlit collectors.
devices: [water-heater]
methods:
  water-heater-days: {}
  water-heater-draw-down: {}
rules:
  - id: storage-volume
    title: The store is of domestic size
    value: device.volume
    at_most: 0.45 m3 if device.volume <= 0.45 m3 else 120 gal
    note: The account gives 0.45 m³ and, as the same size, 120 gal. A store within either is admitted.
    remedy: This method is not for so large a system.
    examples:
      - {given: {device.volume: 450 l}, expect: pass}
      - {given: {device.volume: 120 gal}, expect: pass}
      - {given: {device.volume: 455 l}, expect: fail}

  - id: laboratory-test
    title: The test is run indoors
    value: test.source
    one_of: [simulator, heat-source]
    remedy: Use a simulator or an in-line heat source.
    examples:
      - {given: {test.source: simulator}, expect: pass}
      - {given: {test.source: sunlight}, expect: fail}

  - id: heat-source-eligible
    title: A heat source stands in only for a pumped collector
    when: test.source == "heat-source"
    because: No heat source is used.
    value: device.circulation
    is: pumped
    remedy: Use a simulator.
    examples:
      - {given: {test.source: heat-source, device.circulation: pumped}, expect: pass}
      - {given: {test.source: heat-source, device.circulation: thermosyphon}, expect: fail}
      - {given: {test.source: heat-source, device.circulation: integral-storage}, expect: fail}

  - id: collector-characterised
    title: The heat source follows the collector's curve
    when: test.source == "heat-source"
    because: No heat source is used.
    all_of:
      - {title: Intercept, value: recorded(test.collector.intercept)}
      - {title: Slope, value: recorded(test.collector.slope)}
      - {title: Modifier, value: recorded(test.collector.b0)}
      - {title: Corrected to the flow, value: test.collector.test_flow == test.collector.system_flow or test.collector.flow_corrected}
    remedy: Test the collector by ASHRAE 93-77, and correct its curve to the system's flow.
    examples:
      - {given: {test.source: heat-source, test.collector.intercept: 0.7, test.collector.slope: 5 W/(m2 K), test.collector.b0: 0.1, test.collector.test_flow: 0.02 kg/(s m2), test.collector.system_flow: 0.01 kg/(s m2), test.collector.flow_corrected: true}, expect: pass}
      - {given: {test.source: heat-source, test.collector.intercept: 0.7, test.collector.slope: 5 W/(m2 K), test.collector.b0: 0.1, test.collector.test_flow: 0.02 kg/(s m2), test.collector.system_flow: 0.01 kg/(s m2), test.collector.flow_corrected: false}, expect: fail}

  - id: draw-down-recorded
    title: A draw-down that was run yields its capacity
    each: dossier
    when: count(tests.water_heater_draw_down) > 0
    because: The dossier has no draw-down.
    value: all(recorded(tests.water_heater_draw_down.draw_down_capacity))
    basis: interpretation
    remedy: Log the flow and both temperatures to the end of the draw.
    examples:
      - {given: {tests.water_heater_draw_down.draw_down_capacity: [30 MJ]}, expect: pass}
      - {given: {tests.water_heater_draw_down.draw_down_capacity: [null]}, expect: missing}

  - id: like-days
    title: The last two days have the same load
    value: load_change
    at_most: 3 %
    basis: interpretation
    note: The same day is repeated, so only like days can show that the system has settled. The tolerance is ours.
    remedy: Repeat the day with the same draws.
    examples:
      - {given: {load_change: 3 %}, expect: pass}
      - {given: {load_change: 3.1 %}, expect: fail}

  - id: daily-convergence
    title: The last two days agree
    requires: solar_fraction >= 0 and solar_fraction <= 1
    unless: The solar fraction lies outside 0 to 1; check the energies.
    value: last_change
    at_most: 3 %
    basis: interpretation
    note: The 3 % is taken of the solar fraction of the day before.
    remedy: Repeat the day until two agree.
    examples:
      - {given: {solar_fraction: 0.5, last_change: 3 %}, expect: pass}
      - {given: {solar_fraction: 0.5, last_change: 3.1 %}, expect: fail}
