format: 1
id: cooker-power
title: Standard cooking power of a solar cooker
basis: unverified
kind: practice
sources: The usual test of cookers, known as ASABE S580. Nobody here has seen its text
not_covered: Wind, the sun's altitude, and the pot
devices: [solar-cooker]
methods:
  cooking-power: {interval: 10 min, standard_irradiance: 700 W/m2, standard_excess: 50 K}
rules:
  - id: steady-sun
    title: The sun is bright and steady
    each: interval
    all_of:
      - {value: mean(irradiance), between: [450 W/m2, 1100 W/m2]}
      - {value: range(irradiance), at_most: 100 W/m2}
    examples:
      - {given: {irradiance: [400 W/m2, 500 W/m2]}, expect: pass}
      - {given: {irradiance: [800 W/m2, 901 W/m2]}, expect: fail}
      - {given: {irradiance: 449 W/m2}, expect: fail}
  - id: temperatures
    title: The air is mild, and the water warm but not boiling
    each: interval
    all_of:
      - {value: mean(ambient), between: [20 degC, 35 degC]}
      - {value: mean(water), between: [40 degC, 90 degC]}
    examples:
      - {given: {ambient: 20 degC, water: 90 degC}, expect: pass}
      - {given: {ambient: 20 degC, water: 91 degC}, expect: fail}
  - id: water-load
    title: The load suits the cooker's size
    value: test.water_mass / device.area
    between: [6.5 kg/m2, 7.5 kg/m2]
    remedy: Fill the pot with 7 kg of water for each m².
    examples:
      - {given: {test.water_mass: 7.5 kg, device.area: 1 m2}, expect: pass}
      - {given: {test.water_mass: 7.6 kg, device.area: 1 m2}, expect: fail}
  - id: thermometer
    title: The thermometers are accurate
    value: instruments.temperature.accuracy
    at_most: 0.5 K
    examples:
      - {given: {instruments.temperature.accuracy: 0.5 K}, expect: pass}
      - {given: {instruments.temperature.accuracy: 0.6 K}, expect: fail}
  - id: line-determined
    title: Enough intervals lie on the line, on both sides of 50 K
    all_of:
      - {value: count(interval), at_least: 30}
      - {value: explained, at_least: 0.75}
      - min(excess) <= 50 K and max(excess) >= 50 K
    remedy: Test on further clear days, and until the water is hot.
    example_base: {explained: 0.75}
    examples:
      - {given: {interval: 30, excess: 50 K}, expect: pass}
      - {given: {interval: 29, excess: 50 K}, expect: fail}
      - {given: {interval: 30, excess: 49 K}, expect: fail}
