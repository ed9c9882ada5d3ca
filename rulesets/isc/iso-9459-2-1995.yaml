format: 1
id: iso-9459-2-1995
title: 'ISO 9459-2:1995: outdoor test of a solar-only system'
basis: unverified
kind: practice
sources: ['Recollection, and published summaries of the scope of ISO 9459-2:1995']
not_covered: [Instruments and wind., The draw-off and mixing profiles., The prediction of yearly output.]
devices: [integral-storage-collector, water-heater]
methods:
  system-daily-output: {}
  system-night-loss: {}
rules:
  - id: no-auxiliary
    title: The system has no heater of its own
    when: device.class == "water-heater"
    because: An integral storage collector has none.
    value: device.category
    one_of: [solar-only, solar-preheat]
    remedy: Use ISO 9459-5.
    examples:
      - {given: {device.class: water-heater, device.category: solar-only}, expect: pass}
      - {given: {device.class: water-heater, device.category: solar-plus-supplemental}, expect: fail}

  - id: day-count
    title: There are enough days
    value: count(distinct and recorded(output))
    at_least: 6
    remedy: Test on more days.
    examples:
      - {given: {output: [9 MJ, 9 MJ, 9 MJ, 9 MJ, 9 MJ, 9 MJ], distinct: [true, true, true, true, true, true]}, expect: pass}
      - {given: {output: [9 MJ, 9 MJ, 9 MJ, 9 MJ, 9 MJ, 9 MJ], distinct: [true, true, true, true, true, false]}, expect: fail}

  - id: day-length
    title: A day lasts 12 h about solar noon
    each: day
    all_of:
      - {title: Length, value: length, between: [11.75 h, 12.25 h]}
      - {title: Middle, value: abs(from_noon), at_most: 15 min}
    note: The tolerances are ours.
    remedy: Expose the system from 6 h before noon to 6 h after.
    examples:
      - {given: {length: [12 h], from_noon: [15 min]}, expect: pass}
      - {given: {length: [12 h], from_noon: [16 min]}, expect: fail}
      - {given: {length: [11.7 h], from_noon: [0 min]}, expect: fail}

  - id: irradiation-range
    title: The days run from dull to bright
    all_of:
      - {title: Dullest, value: 'min(irradiation, where=known(output))', at_most: 10 MJ/m2}
      - {title: Brightest, value: 'max(irradiation, where=known(output))', at_least: 23 MJ/m2}
    note: The range is 8 to 25 MJ/m²; that each end is reached within 2 MJ/m² is our reading.
    remedy: Add a duller or a brighter day.
    example_base: {output: [9 MJ, 20 MJ]}
    examples:
      - {given: {irradiation: [10 MJ/m2, 23 MJ/m2], output: [9 MJ, null]}, expect: fail}
      - {given: {irradiation: [10 MJ/m2, 23 MJ/m2]}, expect: pass}
      - {given: {irradiation: [10.1 MJ/m2, 23 MJ/m2]}, expect: fail}
      - {given: {irradiation: [10 MJ/m2, 22.9 MJ/m2]}, expect: fail}

  - id: mains-difference
    title: Ambient less mains is in range
    each: day
    value: warmth
    between: [-5 K, 20 K]
    remedy: Condition the mains water.
    examples:
      - {given: {warmth: [-5 K, 20 K]}, expect: pass}
      - {given: {warmth: [-5.1 K]}, expect: fail}
      - {given: {warmth: [20.1 K]}, expect: fail}

  - id: draw-volume
    title: Three volumes of the tank are drawn
    each: day
    value: draw_volume / device.volume
    at_least: 3
    remedy: Draw for longer.
    examples:
      - {given: {device.volume: 100 l, draw_volume: [300 l]}, expect: pass}
      - {given: {device.volume: 100 l, draw_volume: [299 l]}, expect: fail}

  - id: draw-flow
    title: The draw runs at 600 l/h
    each: day
    value: draw_flow
    between: [550 l/h, 650 l/h]
    note: The tolerance is ours.
    remedy: Set the flow to 600 l/h.
    examples:
      - {given: {draw_flow: [550 l/h, 650 l/h]}, expect: pass}
      - {given: {draw_flow: [549 l/h]}, expect: fail}
      - {given: {draw_flow: [651 l/h]}, expect: fail}

  - id: output-fit
    title: The days fix the three coefficients
    value: recorded(a1)
    remedy: Add days with other weather and mains temperatures.
    examples:
      - {given: {a1: 1 m2}, expect: pass}
      - {given: {}, expect: missing}

  - id: night-start
    title: The night test starts hot
    method: system-night-loss
    value: test.initial_temperature
    above: 60 degC
    remedy: Heat the tank further first.
    examples:
      - {given: {test.initial_temperature: 60.1 degC}, expect: pass}
      - {given: {test.initial_temperature: 60 degC}, expect: fail}

  - id: night-length
    title: The tank cools for 12 to 24 h
    method: system-night-loss
    requires: known(night_loss_rate)
    unless: The temperatures give no loss coefficient.
    value: test.duration
    between: [12 h, 24 h]
    remedy: Repeat the night test.
    examples:
      - {given: {night_loss_rate: 5 W/K, test.duration: 12 h}, expect: pass}
      - {given: {night_loss_rate: 5 W/K, test.duration: 24 h}, expect: pass}
      - {given: {night_loss_rate: 5 W/K, test.duration: 11.9 h}, expect: fail}
      - {given: {night_loss_rate: 5 W/K, test.duration: 24.1 h}, expect: fail}
