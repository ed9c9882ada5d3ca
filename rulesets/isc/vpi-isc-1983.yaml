format: 1
id: vpi-isc-1983
title: All-day test of an integral storage collector (Virginia Tech, 1983)
basis: primary
kind: practice
sources: ['Lindsay, Virginia Tech thesis (1983), chapters 2 to 4']
notes: [This is a research procedure and not a standard.]
not_covered:
- '2.2: the kinds of instrument, their five-minute means, and the insulated box for the draw.'
- '2.3: that the bypass stays shut on days of types I and II, and the two rates of circulation.'
- '4.2: that each probe stands for an equal share of the volume.'
devices: [integral-storage-collector]
methods:
  isc-day: {}
  isc-model: {smallest_t_ratio: 3}
rules:
  - id: uniform-start
    title: The tank is filled at one temperature
    clause: '2.3'
    attested: true
    remedy: Flush the tank until the probes agree.
    examples:
      - {given: {}, attested: true, expect: pass}
      - {given: {}, attested: false, expect: fail}

  - id: initial-spread
    title: The probes agree at the start
    clause: '2.3'
    value: initial_spread
    at_most: 3 K
    basis: interpretation
    note: The thesis gives no number. Its own days start within 1.7 K. No attestation outweighs the log.
    remedy: Flush the tank until the probes agree, and repeat the day.
    examples:
      - {given: {initial_spread: 3 K}, expect: pass}
      - {given: {initial_spread: 3.1 K}, expect: fail}

  - id: day-length
    title: The test lasts through the day
    clause: '2.3'
    all_of:
      - {title: Length, value: end - start, between: [5 h, 24 h], show: h}
      - {title: Start from solar noon, value: start_from_noon, at_most: -0.5 h}
      - {title: End from solar noon, value: start_from_noon + (end - start), at_least: 0.5 h}
    basis: interpretation
    note: The thesis gives no length. Its shortest day of collector B ran from 11 to 16 h.
    remedy: Test from the morning until the late afternoon, and give each day a test of its own.
    example_base: {start: '2026-05-04 11:00', end: '2026-05-04 16:00', start_from_noon: -1 h}
    examples:
      - {given: {}, expect: pass}
      - {given: {end: '2026-05-04 15:59'}, expect: fail}
      - {given: {start_from_noon: -0.4 h}, expect: fail}
      - {given: {start_from_noon: -4.6 h}, expect: fail}

  - id: probe-count
    title: Five probes measure the tank
    clause: 2.2, 4.2
    value: probe_count
    at_least: 5
    remedy: Fit five probes, each for an equal share of the volume.
    examples:
      - {given: {probe_count: 5}, expect: pass}
      - {given: {probe_count: 4}, expect: fail}

  - id: weather-recorded
    title: The weather is recorded throughout
    clause: '2.2'
    all_of:
      - {title: Total irradiance, value: recorded(irradiance)}
      - {title: Beam irradiance, value: recorded(direct_normal_irradiance)}
      - {title: Ambient, value: recorded(ambient_temperature)}
      - {title: Sky, value: recorded(sky_temperature)}
      - {title: Wind, value: recorded(wind_speed)}
    remedy: Supply the absent readings, or repeat the day.
    examples:
      - {given: {direct_normal_irradiance: 700 W/m2, ambient_temperature: 10 degC, sky_temperature: 0 degC, wind_speed: 2 m/s, irradiance: [800 W/m2, 810 W/m2]}, expect: pass}
      - {given: {direct_normal_irradiance: 700 W/m2, ambient_temperature: 10 degC, sky_temperature: 0 degC, wind_speed: 2 m/s, irradiance: [800 W/m2, null]}, expect: missing}

  - id: test-types
    title: All three types of day are present
    clause: '2.3'
    each: dossier
    otherwise: missing
    all_of:
      - {title: Type I, value: count(tests.isc_day.day_type == "I"), at_least: 1}
      - {title: Type II, value: count(tests.isc_day.day_type == "II"), at_least: 1}
      - {title: Type III, value: count(tests.isc_day.day_type == "III"), at_least: 1}
    remedy: Run a day of each type.
    examples:
      - {given: {tests.isc_day.day_type: [I, II, III]}, expect: pass}
      - {given: {tests.isc_day.day_type: [I, II, II]}, expect: missing}

  - id: one-kind-of-day
    title: A day has one draw, or circulation, or neither
    clause: '2.3'
    value: day_type in ["I", "III"] or (day_type == "II" and count(draw) <= 1)
    remedy: Repeat the day as type I, II or III.
    examples:
      - {given: {day_type: II, draw: 1}, expect: pass}
      - {given: {day_type: II, draw: 2}, expect: fail}

  - id: draw-at-noon
    title: The draw is at solar noon
    clause: '2.3'
    each: draw
    when: day_type == "II"
    because: The day is not of type II.
    value: abs(from_noon)
    at_most: 15 min
    basis: interpretation
    remedy: Draw at solar noon.
    examples:
      - {given: {day_type: II, from_noon: [-15 min]}, expect: pass}
      - {given: {day_type: II, from_noon: [16 min]}, expect: fail}

  - id: draw-size
    title: The draw takes about half the tank
    clause: '2.3'
    each: draw
    when: day_type == "II"
    because: The day is not of type II.
    level: should
    value: share_of_volume
    between: [35 %, 65 %]
    basis: interpretation
    remedy: Draw about half the tank.
    examples:
      - {given: {day_type: II, share_of_volume: [35 %, 65 %]}, expect: pass}
      - {given: {day_type: II, share_of_volume: [34 %]}, expect: fail}
      - {given: {day_type: II, share_of_volume: [66 %]}, expect: fail}

  - id: circulation-recorded
    title: The rate of circulation is given
    clause: '2.3'
    when: day_type == "III"
    because: The day is not of type III.
    value: recorded(test.circulation)
    remedy: State the flow.
    examples:
      - {given: {day_type: III, test.circulation: 9 cm3/s}, expect: pass}
      - {given: {day_type: III}, expect: missing}

  - id: daily-efficiency
    title: The day yields an efficiency
    clause: '2.3'
    value: recorded(daily_efficiency)
    remedy: Supply what the efficiency needs.
    examples:
      - {given: {daily_efficiency: 0.4}, expect: pass}
      - {given: {}, expect: missing}

  - id: mixed-temperature-agreement
    title: The probes agree with the mixed tank
    clause: '4.2'
    level: should
    value: abs(mixing_disagreement)
    at_most: 3 %
    measure: of top less bottom
    remedy: Space the probes by equal volumes.
    examples:
      - {given: {mixing_disagreement: -3 %}, expect: pass}
      - {given: {mixing_disagreement: 3.1 %}, expect: fail}
