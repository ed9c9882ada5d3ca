format: 1
id: iso-9806-2017-durability
title: "ISO 9806:2017: durability and reliability of collectors"
basis: unverified
sources:
  - Recollection of ISO 9806, and published accounts of its forerunner EN 12975-2
notes:
  - The weather of each climate class is the setting `climates`, and is unverified like the limits.
not_covered:
  - Climate class A+, whose figures are uncertain; its findings stay undecided
  - Leakage, rupture and collapse of air collectors
  - The standard stagnation temperature, and collectors that protect themselves actively
  - The spray pattern of the rain test, and the number and places of impacts
  - The order of the tests before the final inspection, and which parts it must cover
devices: [liquid-collector, air-collector]
methods:
  collector-stress:
    defects: [broke, burst, collaps, crack, destroy, detach, fail, fractur, leak, melt, ruptur,
      shatter, torn]
    major_defects: [collaps, destroy, ruptur, shatter]
  collector-exposure:
    climates:
      C: {irradiance: 800 W/m2, ambient_temperature: 10 degC}
      B: {irradiance: 900 W/m2, ambient_temperature: 15 degC}
      A: {irradiance: 1000 W/m2, ambient_temperature: 20 degC}
    shortest_spell: 30 min
  durability-sequence:
    follows:
      inspection:
        [static-pressure, exposure, thermal-shock-spray, thermal-shock-fill, rain, thermal-cycling,
         positive-load, negative-load, combined-load, longitudinal-load, rupture-collapse, hail]
define:
  liquid: device.class == "liquid-collector"
  shock: test.kind in ["thermal-shock-spray", "thermal-shock-fill"]
  load: test.kind in ["positive-load", "negative-load"]
  to_failure: test.kind in ["hail", "fire"]

rules:
  - id: exposure-duration
    title: The collector stands dry outdoors for 30 days
    method: collector-exposure
    select: not test.preconditioning
    all_of:
      - {value: exposure_duration, at_least: 30 d}
      - {title: State, value: test.state, is: dry}
    remedy: Continue the exposure, with the collector empty. Gaps in the log earn no credit.
    examples:
      - {given: {test.preconditioning: false, exposure_duration: 30 d, test.state: dry}, expect: pass}
      - {given: {test.preconditioning: false, exposure_duration: 719 h, test.state: dry}, expect: fail}
      - given: {test.preconditioning: false, exposure_duration: 30 d, test.state: flowing}
        expect: fail

  - id: exposure-outdoors
    title: The exposure is to the weather
    method: collector-exposure
    select: not test.preconditioning
    when: known(exposure_kind)
    because: No other kind of exposure is named.
    value: exposure_kind
    is: outdoor
    remedy: Expose the collector outdoors. An oven or a lamp does not stand in for the 30 days.
    example_base: {test.preconditioning: false}
    examples:
      - {given: {exposure_kind: outdoor}, expect: pass}
      - {given: {exposure_kind: heat}, expect: fail}

  - id: exposure-dose
    title: The exposure reaches the dose of the climate class
    method: collector-exposure
    select: not test.preconditioning
    value: dose
    at_least: {by: device.climate_class, table: {C: 420 MJ/m2, B: 540 MJ/m2, A: 600 MJ/m2}}
    show: MJ/m2
    remedy: Continue the exposure, or declare a milder `device.climate_class`.
    examples:
      - {given: {test.preconditioning: false, device.climate_class: C, dose: 420 MJ/m2}, expect: pass}
      - {given: {test.preconditioning: false, device.climate_class: C, dose: 419 MJ/m2}, expect: fail}
      - {given: {test.preconditioning: false, device.climate_class: B, dose: 540 MJ/m2}, expect: pass}
      - {given: {test.preconditioning: false, device.climate_class: B, dose: 539 MJ/m2}, expect: fail}
      - {given: {test.preconditioning: false, device.climate_class: A, dose: 600 MJ/m2}, expect: pass}
      - {given: {test.preconditioning: false, device.climate_class: A, dose: 599 MJ/m2}, expect: fail}
      - given: {test.preconditioning: false, device.climate_class: A+, dose: 900 MJ/m2}
        expect: missing

  - id: exposure-severity
    title: For 32 hours the weather is above that of the climate class
    method: collector-exposure
    select: not test.preconditioning
    value: severe_time
    at_least: 32 h
    note: Irradiance and air temperature must both be above the class's, in spells of 30 min or more.
    remedy: Continue the exposure in sunnier, warmer weather, or declare a milder class.
    examples:
      - {given: {test.preconditioning: false, severe_time: 32 h}, expect: pass}
      - {given: {test.preconditioning: false, severe_time: 31.9 h}, expect: fail}

  - id: exposure-damage
    title: The exposure causes no structural failure
    method: collector-exposure
    select: not test.preconditioning
    value: test.observed.structural_failure
    is: false
    remedy: Inspect the collector after the exposure. A part that failed must stand stagnation better.
    examples:
      - {given: {test.preconditioning: false, test.observed.structural_failure: false}, expect: pass}
      - {given: {test.preconditioning: false, test.observed.structural_failure: true}, expect: fail}

  - id: exposure-harm
    title: No harm is seen in an exposure
    method: collector-exposure
    when: known(harmed)
    because: The test makes no observation.
    all_of:
      - {title: Harm seen, value: harmed, is: false}
    basis: interpretation
    note: We take all that `observed` names as a major failure. A minor blemish belongs among the
      scores of the final inspection.
    detail: "The test records {harm}."
    remedy: Redesign the part that failed, and repeat the sequence.
    examples:
      - {given: {harmed: false}, expect: pass}
      - {given: {harmed: true}, expect: fail}

  - id: stress-harm
    title: No harm is seen in a test that the collector should survive
    when: known(harmed) and not to_failure
    because: The test makes no observation, or is meant to run until the collector fails.
    all_of:
      - {title: Harm seen, value: harmed, is: false}
    basis: interpretation
    note: We take all that `observed` names as a major failure, in whichever test it is seen.
    detail: "The test records {harm}."
    remedy: Redesign the part that failed, and repeat the sequence.
    examples:
      - {given: {test.kind: rain, harmed: false}, expect: pass}
      - {given: {test.kind: rain, harmed: true}, expect: fail}
      - {given: {test.kind: hail, harmed: true}, expect: not-applicable}

  - id: pressure-drop
    title: The gauge does not fall during a hold
    when: liquid and not to_failure and (test.kind == "static-pressure" or known(pressure_drop))
    because: No pressure of a liquid is held in this test.
    value: pressure_drop
    at_most: (5 % if yielding else 2 %) * (held_pressure + pressure_drop)
    define:
      yielding: default(device.polymer_channels, false) or test.kind != "static-pressure"
    show: kPa
    basis: interpretation
    note: A falling gauge is a leak, though nobody saw one. We allow 2 % for the gauge and the
      weather, and 5 % where polymer channels creep or the collector cools.
    remedy: Find and mend the leak, and repeat the test.
    example_base: {device.class: liquid-collector, test.kind: static-pressure}
    examples:
      - {given: {held_pressure: 980 kPa, pressure_drop: 20 kPa}, expect: pass}
      - {given: {held_pressure: 979 kPa, pressure_drop: 21 kPa}, expect: fail}
      - {given: {device.polymer_channels: true, held_pressure: 950 kPa, pressure_drop: 50 kPa}, expect: pass}
      - {given: {device.polymer_channels: true, held_pressure: 949 kPa, pressure_drop: 51 kPa}, expect: fail}
      - {given: {test.kind: rain}, expect: not-applicable}

  - id: static-pressure
    title: The channels withstand 1.5 times the working pressure
    when: liquid
    because: The fluid is air.
    select: test.kind == "static-pressure"
    all_of:
      - {title: Pressure, value: held_pressure, at_least: 1.5 * device.maximum_pressure, show: kPa}
      - {title: Hold, value: hold, at_least: 1 h if device.polymer_channels else 15 min, show: min}
      - title: Temperature
        when: device.polymer_channels
        value: test.absorber_temperature
        at_least: device.maximum_temperature
      - {title: Leakage, value: test.observed.leakage, is: false}
      - {title: Swelling or distortion, value: test.observed.distortion, is: false}
    note: Polymer channels are tested hot, which we take as the highest working temperature.
    remedy: Add a `collector-stress` test of kind `static-pressure`. If the channels fail,
      strengthen them or declare a lower `device.maximum_pressure`.
    examples:
      - given:
          {device.class: liquid-collector, device.maximum_pressure: 600 kPa,
           device.polymer_channels: false, test.kind: static-pressure, held_pressure: 900 kPa,
           hold: 15 min, test.observed.leakage: false, test.observed.distortion: false}
        expect: pass
      - given:
          {device.class: liquid-collector, device.maximum_pressure: 600 kPa,
           test.kind: static-pressure, held_pressure: 899 kPa}
        expect: fail
      - given:
          {device.class: liquid-collector, device.polymer_channels: false,
           test.kind: static-pressure, hold: 14 min}
        expect: fail
      - given:
          {device.class: liquid-collector, device.maximum_pressure: 200 kPa,
           device.maximum_temperature: 80 degC, device.polymer_channels: true,
           test.kind: static-pressure, held_pressure: 300 kPa, hold: 1 h,
           test.absorber_temperature: 80 degC, test.observed.leakage: false,
           test.observed.distortion: false}
        expect: pass
      - given:
          {device.class: liquid-collector, device.polymer_channels: true,
           test.kind: static-pressure, hold: 59 min}
        expect: fail
      - given:
          {device.class: liquid-collector, device.polymer_channels: true,
           device.maximum_temperature: 80 degC, test.kind: static-pressure,
           test.absorber_temperature: 79 degC}
        expect: fail

  - id: thermal-shock-heating
    title: Each of two shocks follows an hour in the weather of the climate class
    select: shock
    all_of:
      - {title: Shocks, value: count(test.shocks), at_least: 2}
      - {title: Heating, value: min(test.shocks.heating), at_least: 1 h, show: min}
      - title: Irradiance
        value: min(test.shocks.irradiance)
        above: max(tests.collector_exposure.class_irradiance)
      - title: Air temperature
        value: min(test.shocks.ambient_temperature)
        above: max(tests.collector_exposure.class_temperature)
    remedy: Repeat the shock on a clear, warm day, and list both under `shocks`.
    examples:
      - given:
          {test.kind: thermal-shock-spray, test.shocks.heating: [1 h, 1 h],
           test.shocks.irradiance: 901 W/m2, test.shocks.ambient_temperature: 16 degC,
           tests.collector_exposure.class_irradiance: 900 W/m2,
           tests.collector_exposure.class_temperature: 15 degC}
        expect: pass
      - {given: {test.kind: thermal-shock-fill, test.shocks.heating: [1 h]}, expect: fail}
      - {given: {test.kind: thermal-shock-fill, test.shocks.heating: [1 h, 59 min]}, expect: fail}
      - given:
          {test.kind: thermal-shock-fill, test.shocks.irradiance: [950 W/m2, 900 W/m2],
           tests.collector_exposure.class_irradiance: 900 W/m2}
        expect: fail
      - given:
          {test.kind: thermal-shock-fill, test.shocks.ambient_temperature: [20 degC, 15 degC],
           tests.collector_exposure.class_temperature: 15 degC}
        expect: fail

  - id: thermal-shock-spray
    title: A hot collector withstands 15 minutes of cold spray
    select: test.kind == "thermal-shock-spray"
    all_of:
      - {title: Spray, value: min(test.shocks.duration), at_least: 15 min}
      - {title: Water, value: max(test.shocks.fluid_temperature), below: 25 degC}
      - {title: Flow, value: min(test.shocks.flow), at_least: 0.03 kg/(s m2)}
      - {title: Structural failure, value: test.observed.structural_failure, is: false}
    remedy: Add a `collector-stress` test of kind `thermal-shock-spray`. A cover that breaks needs
      tempering, or room to move.
    examples:
      - given:
          {test.kind: thermal-shock-spray, test.shocks.duration: 15 min,
           test.shocks.fluid_temperature: 24 degC, test.shocks.flow: 0.03 kg/(s m2),
           test.observed.structural_failure: false}
        expect: pass
      - {given: {test.kind: thermal-shock-spray, test.shocks.duration: 14 min}, expect: fail}
      - {given: {test.kind: thermal-shock-spray, test.shocks.fluid_temperature: 25 degC}, expect: fail}
      - {given: {test.kind: thermal-shock-spray, test.shocks.flow: 0.029 kg/(s m2)}, expect: fail}
      - {given: {test.kind: thermal-shock-spray, test.observed.structural_failure: true}, expect: fail}

  - id: thermal-shock-fill
    title: A hot collector withstands 5 minutes of cold fluid
    when: liquid
    because: An air collector is not filled.
    select: test.kind == "thermal-shock-fill"
    all_of:
      - {title: Fill, value: min(test.shocks.duration), at_least: 5 min}
      - {title: Fluid, value: max(test.shocks.fluid_temperature), below: 25 degC}
      - {title: Flow, value: min(test.shocks.flow), at_least: 0.02 kg/(s m2)}
      - {title: Structural failure, value: test.observed.structural_failure, is: false}
      - {title: Leakage, value: test.observed.leakage, is: false}
    remedy: Add a `collector-stress` test of kind `thermal-shock-fill`. Joints that fail need room
      for the absorber to contract.
    examples:
      - given:
          {device.class: liquid-collector, test.kind: thermal-shock-fill,
           test.shocks.duration: 5 min, test.shocks.fluid_temperature: 24 degC,
           test.shocks.flow: 0.02 kg/(s m2), test.observed.structural_failure: false,
           test.observed.leakage: false}
        expect: pass
      - given:
          {device.class: liquid-collector, test.kind: thermal-shock-fill,
           test.shocks.duration: 4 min}
        expect: fail
      - given:
          {device.class: liquid-collector, test.kind: thermal-shock-fill,
           test.shocks.fluid_temperature: 25 degC}
        expect: fail
      - given:
          {device.class: liquid-collector, test.kind: thermal-shock-fill,
           test.shocks.flow: 0.019 kg/(s m2)}
        expect: fail

  - id: rain-penetration
    title: Four hours of rain leave no water inside
    select: test.kind == "rain"
    all_of:
      - {title: Spray, value: test.duration, at_least: 4 h}
      - {title: Water inside, value: test.observed.water_penetration, is: false}
    remedy: Add a `collector-stress` test of kind `rain`. If water got in, mend the seals and vents.
    examples:
      - given: {test.kind: rain, test.duration: 4 h, test.observed.water_penetration: false}
        expect: pass
      - {given: {test.kind: rain, test.duration: 239 min}, expect: fail}
      - {given: {test.kind: rain, test.observed.water_penetration: true}, expect: fail}

  - id: mass-gain
    title: A collector that is weighed has taken in no water
    when: known(mass_gain) and not to_failure
    because: The collector was not weighed in this test.
    value: mass_gain
    at_most: 1 %
    basis: interpretation
    note: The scales outweigh the eye. The limit is that of NBSIR 78-1305A, taken as a generous one.
    remedy: Mend the seals and vents. A gain is usually wet insulation.
    examples:
      - {given: {test.kind: rain, mass_gain: 1 %}, expect: pass}
      - {given: {test.kind: rain, mass_gain: 1.01 %}, expect: fail}

  - id: rain-absorber-warm
    title: The absorber is kept at about 55 °C in the rain
    level: should
    select: test.kind == "rain"
    value: test.absorber_temperature
    between: [50 degC, 60 degC]
    note: The tolerance is ours.
    remedy: Circulate warm fluid during the spray.
    examples:
      - {given: {test.kind: rain, test.absorber_temperature: 50 degC}, expect: pass}
      - {given: {test.kind: rain, test.absorber_temperature: 60 degC}, expect: pass}
      - {given: {test.kind: rain, test.absorber_temperature: 49 degC}, expect: fail}
      - {given: {test.kind: rain, test.absorber_temperature: 61 degC}, expect: fail}

  - id: thermal-cycling
    title: A frost-resistant collector withstands three cycles to −20 °C
    when: liquid and device.frost_resistant
    because: No resistance to frost is claimed, or the fluid is air.
    select: test.kind == "thermal-cycling"
    all_of:
      - {title: Cycles, value: test.cycles, at_least: 3}
      - {title: Cold end, value: test.lowest_temperature, at_most: -20 degC}
      - {title: Structural failure, value: test.observed.structural_failure, is: false}
      - {title: Leakage, value: test.observed.leakage, is: false}
    remedy: Add a `collector-stress` test of kind `thermal-cycling`, or withdraw the claim.
    examples:
      - given:
          {device.class: liquid-collector, device.frost_resistant: true, test.kind: thermal-cycling,
           test.cycles: 3, test.lowest_temperature: -20 degC,
           test.observed.structural_failure: false, test.observed.leakage: false}
        expect: pass
      - given:
          {device.class: liquid-collector, device.frost_resistant: true, test.kind: thermal-cycling,
           test.cycles: 2}
        expect: fail
      - given:
          {device.class: liquid-collector, device.frost_resistant: true, test.kind: thermal-cycling,
           test.lowest_temperature: -19 degC}
        expect: fail
      - {given: {device.frost_resistant: false}, expect: not-applicable}

  - id: mechanical-load
    title: Cover and fixings withstand 1000 Pa
    select: load
    all_of:
      - {title: Load, value: test.load, at_least: 1000 Pa}
      - {title: Damage, value: test.observed.damage, is: false}
    note: The figure is that of EN 12975-2, kept as a floor.
    remedy: Add `collector-stress` tests of kind `positive-load` and `negative-load`. If one failed,
      strengthen the cover or its fixings.
    examples:
      - given: {test.kind: positive-load, test.load: 1000 Pa, test.observed.damage: false}
        expect: pass
      - {given: {test.kind: negative-load, test.load: 999 Pa}, expect: fail}
      - {given: {test.kind: negative-load, test.observed.damage: true}, expect: fail}

  - id: load-resistance
    title: No specimen gives way below the load that is claimed
    when: load and known(lowest_resistance)
    because: No specimen was loaded until it failed.
    value: lowest_resistance
    at_least: greatest(1000 Pa, default(test.load, 0 Pa))
    basis: interpretation
    note: A specimen that withstood the load does not excuse one that did not.
    remedy: Strengthen the cover or its fixings, or claim a lower `load`.
    example_base: {test.kind: positive-load, test.load: 2400 Pa}
    examples:
      - {given: {lowest_resistance: 2400 Pa}, expect: pass}
      - {given: {lowest_resistance: 2399 Pa}, expect: fail}

  - id: load-directions
    title: The load both pushes and pulls
    all_of:
      - {title: Positive, value: any(tests.collector_stress.test.kind == "positive-load")}
      - {title: Negative, value: any(tests.collector_stress.test.kind == "negative-load")}
    otherwise: missing
    remedy: Add `collector-stress` tests of kind `positive-load` and `negative-load`.
    examples:
      - {given: {tests.collector_stress.test.kind: [positive-load, negative-load]}, expect: pass}
      - {given: {tests.collector_stress.test.kind: [positive-load]}, expect: missing}

  - id: mechanical-load-default
    title: The load reaches 2400 Pa
    level: should
    select: load
    value: test.load
    at_least: 2400 Pa
    note: Advice only. The figure is uncertain, and a maker may be free to declare another.
    remedy: Raise the load, or state the lower one with the product.
    examples:
      - {given: {test.kind: positive-load, test.load: 2400 Pa}, expect: pass}
      - {given: {test.kind: positive-load, test.load: 2399 Pa}, expect: fail}

  - id: hail
    title: The cover withstands at least the mildest impact
    select: test.kind == "hail"
    all_of:
      - title: Ice
        when: any(test.impacts.projectile == "ice")
        value: hailstone_withstood
        at_least: 14.25 mm
      - title: Steel
        when: any(test.impacts.projectile == "steel")
        value: drop_withstood
        at_least: 0.4 m
    requires: count(test.impacts) > 0
    unless: No impact is listed.
    note: The result is the largest impact withstood. The mildest ice is 15 mm, less its 5 %. Where
      both ice and steel are used, each must be withstood.
    detail: "The test records {harm}. Only a milder impact counts as withstood."
    remedy: Add a `collector-stress` test of kind `hail`. If the cover broke, use a tougher one.
    examples:
      - given: {test.kind: hail, test.impacts.projectile: ice, hailstone_withstood: 14.25 mm}
        expect: pass
      - {given: {test.kind: hail, test.impacts.projectile: ice, hailstone_withstood: 14 mm}, expect: fail}
      - {given: {test.kind: hail, test.impacts.projectile: steel, drop_withstood: 0.4 m}, expect: pass}
      - {given: {test.kind: hail, test.impacts.projectile: steel, drop_withstood: 0.3 m}, expect: fail}
      - given:
          {test.kind: hail, test.impacts.projectile: [ice, steel], hailstone_withstood: 0 mm,
           drop_withstood: 0.4 m}
        expect: fail
      - {given: {test.kind: hail}, expect: missing}

  - id: hail-projectiles
    title: Each projectile has its prescribed size, mass and speed
    each: impact
    select: test.kind == "hail"
    define:
      ice: projectile == "ice"
      size: 10 * round((diameter - 5 mm) / 10 mm) + 5
      nominal_mass: {by: size, table: {15: 1.63 g, 25: 7.53 g, 35: 20.7 g, 45: 43.9 g}}
      nominal_speed: {by: size, table: {15: 17.8 m/s, 25: 23.0 m/s, 35: 27.2 m/s, 45: 30.7 m/s}}
    all_of:
      - {title: Diameter, when: ice, value: abs(diameter / (size * 1 mm) - 1), at_most: 5 %}
      - {title: Mass, when: ice, value: abs(mass / nominal_mass - 1), at_most: 5 %}
      - {title: Speed, when: ice, value: abs(speed / nominal_speed - 1), at_most: 5 %}
      - {title: Steel ball, when: not ice, value: abs(mass / 150 g - 1), at_most: 5 %}
      - {title: Drop, when: not ice, value: height, between: [0.4 m, 2.0 m]}
    note: The tolerance of 5 % is that of ice in EN 12975-2; we apply it to the steel ball too.
    remedy: Repeat these impacts with ice of 15, 25, 35 or 45 mm at its speed, or with the steel ball.
    examples:
      - given: {test.kind: hail, projectile: ice, diameter: 47.25 mm, mass: 46 g, speed: 29.2 m/s}
        expect: pass
      - given: {test.kind: hail, projectile: ice, diameter: 47.3 mm, mass: 43.9 g, speed: 30.7 m/s}
        expect: fail
      - given: {test.kind: hail, projectile: ice, diameter: 25 mm, mass: 7.1 g, speed: 23 m/s}
        expect: fail
      - given: {test.kind: hail, projectile: ice, diameter: 25 mm, mass: 7.53 g, speed: 21.8 m/s}
        expect: fail
      - {given: {test.kind: hail, projectile: steel, mass: 150 g, height: [0.4 m, 2 m]}, expect: pass}
      - {given: {test.kind: hail, projectile: steel, mass: 142 g, height: 1 m}, expect: fail}
      - {given: {test.kind: hail, projectile: steel, mass: 150 g, height: 0.39 m}, expect: fail}
      - {given: {test.kind: hail, projectile: steel, mass: 150 g, height: 2.1 m}, expect: fail}

  - id: structural-failure
    title: No other test reports a structural failure
    when: known(test.observed.structural_failure)
    because: The test makes no such observation.
    select: not (shock or test.kind in ["thermal-cycling", "hail", "fire"])
    value: test.observed.structural_failure
    is: false
    note: A major failure counts in whichever test it is seen. Impacts may go on until one occurs.
    remedy: Redesign the part that failed, and repeat the sequence.
    examples:
      - {given: {test.kind: rain, test.observed.structural_failure: false}, expect: pass}
      - {given: {test.kind: positive-load, test.observed.structural_failure: true}, expect: fail}
      - {given: {test.kind: rain}, expect: not-applicable}

  - id: final-inspection
    title: The final inspection finds no major failure
    each: part
    select: test.kind == "inspection"
    value: score
    below: 2
    note: A part scores 0 for no problem, 1 for a minor one and 2 for a major failure, such as a
      leaking or deformed absorber, a broken cover or fixing, lost vacuum or much moisture.
    detail: "{remark}"
    remedy: Add a `collector-stress` test of kind `inspection`. Redesign a part that failed, and
      repeat the sequence.
    examples:
      - {given: {test.kind: inspection, score: [0, 1]}, expect: pass}
      - {given: {test.kind: inspection, score: [0, 2]}, expect: fail}

  - id: inspection-extent
    title: The final inspection takes in several parts
    select: test.kind == "inspection"
    value: count(part)
    at_least: 3
    measure: parts
    otherwise: missing
    basis: interpretation
    note: Even a bare absorber has channels, connections and fixings.
    remedy: Take the collector apart, and score every part that it has.
    examples:
      - {given: {test.kind: inspection, part: 3}, expect: pass}
      - {given: {test.kind: inspection, part: 2}, expect: missing}

  - id: test-sequence
    title: The inspection comes after every other test
    method: durability-sequence
    each: stage
    value: in_order
    detail: It began before the end of {ran_before}.
    remedy: Inspect the collector again, after the last test.
    examples:
      - {given: {in_order: [true, true]}, expect: pass}
      - {given: {in_order: [true, false]}, expect: fail}
