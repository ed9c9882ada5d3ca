format: 1
id: water-heater-evidence
title: Can a water heater's tests be believed?
kind: evidence
basis: own
devices: [water-heater, integral-storage-collector]
methods:
  water-heater-days:
  water-heater-draw-down:
define:
  tank_capacity: device.volume * 4.18 MJ/(m3 K)
rules:
  - id: load-suits-tank
    title: The day's load suits the tank
    each: day
    value: daily_load / tank_capacity
    between: [5 K, 300 K]
    measure: of warming of the tank
    basis: interpretation
    note: A household draws about one tank a day, warmed by 30 to 50 K.
    detail: The load is {daily_load} for a tank of {device.volume}; a wrong unit, or a misplaced decimal point?
    remedy: Correct the load or the volume.
    example_base: {device.volume: 100 l}
    examples:
      - {given: {daily_load: [2.1 MJ, 125 MJ]}, expect: pass}
      - {given: {daily_load: [2 MJ]}, expect: fail}
      - {given: {daily_load: [126 MJ]}, expect: fail}

  - id: day-balances
    title: The day's energies add up
    each: day
    all_of:
      - {title: Pumps and controls, when: known(daily_parasitic), value: daily_parasitic / daily_load, at_most: 25 %, measure: of the load}
      - {title: Solar, when: known(daily_solar), value: daily_solar / daily_load, at_most: 150 %, measure: of the load}
      - {title: Auxiliary, when: known(daily_auxiliary), value: daily_auxiliary / daily_load, at_most: 200 %, measure: of the load}
      - title: Solar and auxiliary
        when: known(daily_solar) and known(daily_auxiliary) and device.category == "solar-plus-supplemental"
        value: (daily_solar + daily_auxiliary) / daily_load
        at_least: 90 %
        measure: of the load
    basis: interpretation
    note: The load must come from somewhere, and no real system needs or gives so much more.
    remedy: Check the day's energies for a wrong unit or a misplaced decimal point.
    example_base: {daily_load: [40 MJ], device.category: solar-plus-supplemental}
    examples:
      - {given: {daily_parasitic: [10 MJ], daily_solar: [20 MJ], daily_auxiliary: [16 MJ]}, expect: pass}
      - {given: {daily_parasitic: [10.1 MJ]}, expect: fail}
      - {given: {daily_solar: [61 MJ]}, expect: fail}
      - {given: {daily_auxiliary: [81 MJ]}, expect: fail}
      - {given: {daily_solar: [20 MJ], daily_auxiliary: [15 MJ]}, expect: fail}

  - id: no-heater-no-auxiliary
    title: A system without a heater uses no auxiliary energy
    each: day
    when: device.category == "solar-only"
    because: The system has a heater, or one after it.
    value: daily_auxiliary
    at_most: 0 MJ
    note: The solar fraction of such a system leaves auxiliary energy out, so it would be passed over.
    remedy: Correct device.category, or the day's energies.
    example_base: {device.category: solar-only}
    examples:
      - {given: {daily_auxiliary: [0 MJ]}, expect: pass}
      - {given: {daily_auxiliary: [0.1 MJ]}, expect: fail}

  - id: solar-within-sunlight
    title: The sun can have given the solar share
    value: solar_fraction * last(daily_load) / device.aperture_area
    at_most: 24 MJ/m2
    basis: interpretation
    note: That is three quarters of the clearest day on a fixed plane, which no real system keeps.
    remedy: Check the energies and the aperture.
    example_base: {daily_load: [60 MJ], device.aperture_area: 1 m2}
    examples:
      - {given: {solar_fraction: 0.4}, expect: pass}
      - {given: {solar_fraction: 0.41}, expect: fail}

  - id: conventional-suits-load
    title: The conventional heater's energy suits the load
    value: test.conventional_energy / last(daily_load)
    between: [20 %, "least(300 %, 200 % + 25 MJ / last(daily_load))"]
    measure: of the load
    basis: interpretation
    note: From the best heat pump to a boiler that wastes half its fuel, and 25 MJ a day on standby.
    remedy: Correct conventional_energy.
    example_base: {daily_load: [40 MJ]}
    examples:
      - {given: {test.conventional_energy: 105 MJ}, expect: pass}
      - {given: {test.conventional_energy: 106 MJ}, expect: fail}
      - {given: {test.conventional_energy: 7.9 MJ}, expect: fail}

  - id: pump-uses-energy
    title: A pumped system uses energy for its pump
    level: should
    when: device.circulation == "pumped"
    because: The system has no pump.
    value: last(daily_parasitic)
    above: 0 MJ
    basis: interpretation
    note: A pump with a photovoltaic panel of its own uses none, so this is a remark.
    remedy: Meter the pump and its controls, or say in the notes what drives them.
    example_base: {device.circulation: pumped}
    examples:
      - {given: {daily_parasitic: [0.1 MJ]}, expect: pass}
      - {given: {daily_parasitic: [0 MJ]}, expect: fail}

  - id: hottest-water-first
    title: The hottest water comes first
    method: water-heater-draw-down
    value: late_warming
    at_most: 10 K
    measure: warmer after the first third of the draw than in it
    basis: interpretation
    note: A tank is drawn from its top. The margin allows for a heater that starts during the draw.
    remedy: Check that the log runs forwards, and that the column is the outlet's.
    examples:
      - {given: {late_warming: 10 K}, expect: pass}
      - {given: {late_warming: 10.1 K}, expect: fail}

  - id: cold-while-drawn
    title: The outlet runs cold while water is still drawn
    method: water-heater-draw-down
    when: known(test.end_temperature)
    because: The draw counts to the log's end.
    value: closing_flow
    at_least: 25 %
    measure: of the draw's mean flow
    basis: interpretation
    note: In a pipe without flow the outlet cools although the tank is still hot.
    remedy: Check the flow meter, and draw without a pause until the outlet is cold.
    example_base: {test.end_temperature: 35 degC}
    examples:
      - {given: {closing_flow: 25 %}, expect: pass}
      - {given: {closing_flow: 24 %}, expect: fail}

  - id: draw-suits-tank
    title: The draw-down gives about one tank of hot water
    method: water-heater-draw-down
    define:
      tanks: draw_down_capacity / (tank_capacity * peak_rise)
    all_of:
      - {title: At most, value: tanks, at_most: 2.5, measure: tanks at the hottest outlet}
      - {title: At least, when: known(test.end_temperature), value: tanks, at_least: 0.15, measure: tanks at the hottest outlet}
      - {title: Hottest outlet above the mains, value: peak_rise, between: [3 K, 100 K]}
    basis: interpretation
    note: >-
      The energy balance, with a margin for a heater that runs during the draw, and for a tank that is
      hot only at the top.
    detail: The draw holds {draw_down_capacity} in {drawn_mass}, from a tank of {device.volume}.
    remedy: Check the flow's unit and the volume, and that outlet and mains are not swapped.
    example_base: {device.volume: 100 l, peak_rise: 40 K, test.end_temperature: 35 degC}
    examples:
      - {given: {draw_down_capacity: 41.8 MJ}, expect: pass}
      - {given: {draw_down_capacity: 42 MJ}, expect: fail}
      - {given: {draw_down_capacity: 2.5 MJ}, expect: fail}
      - {given: {draw_down_capacity: 1 MJ, peak_rise: 2.9 K}, expect: fail}

  - id: draw-resolved
    title: The log is fine enough to show the draw
    method: water-heater-draw-down
    value: logged_rows
    at_least: 10
    measure: rows
    basis: interpretation
    note: With fewer, the moment at which the outlet runs cold is uncertain by over a tenth of the draw.
    remedy: Log the draw more finely, and check end_temperature.
    examples:
      - {given: {logged_rows: 10}, expect: pass}
      - {given: {logged_rows: 9}, expect: fail}
