format: 1
id: astm-e822-1981
title: "ASTM E 822-81: resistance of covers to hail, by propelled ice balls"
kind: practice
basis: secondary
sources:
  - NBSIR 84-2845, section 5.1.3.4
notes:
  - Clause numbers are the sections of NBSIR 84-2845, not those of the standard.
  - Each impact is one replicate. A test holds the impacts on one specimen of each product.
not_covered:
  - The formula for the velocity, which the source does not give; it is attested
  - The test base and the launcher
  - That the specimen is a whole glazing assembly, a whole collector or a section of the cover
devices: [cover]
methods:
  material-properties:
    properties:
      ice_diameter:
        unit: mm
        alike: replicates
        possible: {from: 5 mm, to: 150 mm, reason: no real hailstone}
      ice_mass: {unit: g, possible: {from: 0.05 g, to: 1700 g, reason: no real hailstone}}
      ice_velocity:
        unit: m/s
        alike: replicates
        possible: {from: 3 m/s, to: 120 m/s, reason: no real launcher}
      ice_temperature:
        title: Temperature of the freezer
        unit: degC
        headline: false
        possible: {from: -80 degC, to: 0 degC, reason: ice melts at 0 °C}
      edge_distance:
        title: Distance of the target from both edges
        unit: cm
        headline: false
        possible: {from: 0 cm, to: 200 cm, reason: no real cover}
      aim_error:
        title: Distance of the impact from the target
        unit: cm
        combine: max
        headline: false
        possible: {from: 0 cm, to: 100 cm, reason: no real launcher}
      damage: {title: Effects seen}
      outcome: {words: [intact, damaged, destroyed]}
    defects: [broke, crack, destroy, fractur, perforat, punctur, shatter]
    conditions:
      delay:
        title: Time from conditioning to the last impact
        unit: min
        possible: {from: 0 min, to: 1000 d, reason: no real test}
    conditioning: {temperature: 2 K, relative_humidity: 5 %}

rules:
  - id: conditioning
    title: Specimens rest for 24 h at 23 °C and 50 % before they are tested
    clause: "5.1.3.4"
    each: test
    all_of:
      - {title: Time, value: conditioning_duration, at_least: 24 h}
      - {title: Temperature, value: conditioning_temperature, between: [21 degC, 25 degC]}
      - {title: Humidity, value: conditioning_humidity, between: [45 %, 55 %]}
    remedy: >-
      Condition the specimens again, repeat the measurements, and give the atmosphere under
      `conditioning`.
    example_base:
      conditioning_duration: 24 h
      conditioning_temperature: 23 degC
      conditioning_humidity: 50 %
    examples:
      - {expect: pass}
      - {given: {conditioning_duration: 23.9 h}, expect: fail}
      - {given: {conditioning_temperature: 25 degC}, expect: pass}
      - {given: {conditioning_temperature: 21 degC}, expect: pass}
      - {given: {conditioning_temperature: 25.1 degC}, expect: fail}
      - {given: {conditioning_temperature: 20.9 degC}, expect: fail}
      - {given: {conditioning_humidity: 45 %}, expect: pass}
      - {given: {conditioning_humidity: 55 %}, expect: pass}
      - {given: {conditioning_humidity: 44 %}, expect: fail}
      - {given: {conditioning_humidity: 56 %}, expect: fail}

  - id: test-delay
    title: The test follows within an hour of conditioning
    clause: "5.1.3.4"
    value: conditions.delay
    at_most: 1 h
    show: min
    remedy: Condition the specimen again, and repeat the impacts within the hour.
    examples:
      - {given: {conditions.delay: 60 min}, expect: pass}
      - {given: {conditions.delay: 61 min}, expect: fail}

  - id: ice-temperature
    title: The ice is kept at −12 ± 5 °C
    clause: "5.1.3.4"
    each: specimen
    all_of:
      - {title: Lowest, value: lowest.ice_temperature, at_least: -17 degC}
      - {title: Highest, value: highest.ice_temperature, at_most: -7 degC}
    remedy: Set the freezer right, and repeat the impacts with new ice.
    examples:
      - {given: {lowest.ice_temperature: -17 degC, highest.ice_temperature: -7 degC}, expect: pass}
      - given: {lowest.ice_temperature: -17.1 degC, highest.ice_temperature: -7 degC}
        expect: fail
      - given: {lowest.ice_temperature: -17 degC, highest.ice_temperature: -6.9 degC}
        expect: fail

  - id: impact-count
    title: Four points are struck, unless the cover is destroyed sooner
    clause: "5.1.3.4"
    each: specimen
    value: replicates.ice_velocity
    at_least: 1 if default(observed.outcome, "intact") == "destroyed" else 4
    measure: impacts
    remedy: Strike each of the four corners, and list ice_velocity for each impact.
    examples:
      - {given: {replicates.ice_velocity: 4, observed.outcome: intact}, expect: pass}
      - {given: {replicates.ice_velocity: 3, observed.outcome: damaged}, expect: fail}
      - {given: {replicates.ice_velocity: 1, observed.outcome: destroyed}, expect: pass}

  - id: impact-points
    title: Each target lies 15 cm from both supporting edges
    clause: "5.1.3.4"
    each: specimen
    all_of:
      - {title: Lowest, value: lowest.edge_distance, at_least: 14.5 cm}
      - {title: Highest, value: highest.edge_distance, at_most: 15.5 cm}
    basis: interpretation
    note: >-
      The source gives no tolerance; any distance that rounds to 15 cm is accepted, which takes in 6
      in.
    remedy: Mark the targets again, and repeat the impacts.
    examples:
      - {given: {lowest.edge_distance: 14.5 cm, highest.edge_distance: 15.5 cm}, expect: pass}
      - {given: {lowest.edge_distance: 14.4 cm, highest.edge_distance: 15.5 cm}, expect: fail}
      - {given: {lowest.edge_distance: 14.5 cm, highest.edge_distance: 15.6 cm}, expect: fail}

  - id: impact-aim
    title: Each ball lands within 2.5 cm of its target
    clause: "5.1.3.4"
    each: specimen
    value: measured.aim_error
    at_most: 2.5 cm
    remedy: Align the launcher, and repeat the impact.
    examples:
      - {given: {measured.aim_error: 2.5 cm}, expect: pass}
      - {given: {measured.aim_error: 2.6 cm}, expect: fail}

  - id: impacts-recorded
    title: Velocity, mass, diameter and effect of each ball are recorded
    clause: "5.1.3.4"
    each: specimen
    all_of:
      - {title: Diameters, value: replicates.ice_diameter, at_least: replicates.ice_velocity}
      - {title: Masses, value: replicates.ice_mass, at_least: replicates.ice_velocity}
      - {title: Aims, value: replicates.aim_error, at_least: replicates.ice_velocity}
      - recorded(observed.damage)
    remedy: >-
      List ice_velocity, ice_mass, ice_diameter and aim_error for every impact, and describe any
      damage.
    example_base:
      replicates.ice_velocity: 4
      replicates.ice_diameter: 4
      replicates.ice_mass: 4
      replicates.aim_error: 4
      observed.damage: one crack
    examples:
      - {expect: pass}
      - {given: {replicates.ice_mass: 3}, expect: fail}
      - {given: {observed.damage: null}, expect: missing}

  - id: ice-balls
    title: The balls are uniform, round and free of cracks, and as large as the local hail
    clause: "5.1.3.4"
    attested: true
    remedy: Mould new balls, of the size that weather records show.
    examples:
      - {attested: true, expect: pass}
      - {attested: false, expect: fail}

  - id: ice-velocity
    title: The velocity follows from the diameter by the standard's formula
    clause: "5.1.3.4"
    each: specimen
    define:
      falling_at_1_m: sqrt(4 * 917 kg/m3 * 9.81 m/s2 / (3 * 0.5 * 1.2 kg/m3) * 1 m)
    all_of:
      - attested: true
      - title: Slowest ball
        when: known(lowest.ice_velocity) and known(lowest.ice_diameter)
        value: lowest.ice_velocity
        at_least: 0.7 * falling_at_1_m * sqrt(lowest.ice_diameter / 1 m)
      - title: Fastest ball
        when: known(highest.ice_velocity) and known(highest.ice_diameter)
        value: highest.ice_velocity
        at_least: 0.7 * falling_at_1_m * sqrt(highest.ice_diameter / 1 m)
    basis: interpretation
    note: >-
      The source does not give the formula. Whatever is attested, a ball must reach 70 % of the
      speed at which hail of its size falls, √(4·ρ_ice·g·d / (3·C_D·ρ_air)) with C_D = 0.5.
    remedy: Set the launcher to the calculated velocity, and repeat the impacts.
    example_base:
      lowest.ice_diameter: 25 mm
    examples:
      - {attested: true, expect: pass}
      - {attested: false, expect: fail}
      - {given: {lowest.ice_velocity: 15.7 m/s}, attested: true, expect: pass}
      - {given: {lowest.ice_velocity: 15.6 m/s}, attested: true, expect: fail}

  - id: impact-direction
    title: The balls strike square to the cover
    clause: "5.1.3.4"
    attested: true
    remedy: Align the launcher, and repeat the impacts.
    examples:
      - {attested: true, expect: pass}
      - {attested: false, expect: fail}
