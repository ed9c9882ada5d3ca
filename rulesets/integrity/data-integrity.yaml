format: 1
id: data-integrity
title: Data integrity
kind: advisory
basis: own
notes: These are observations. Each has innocent causes, and none changes the verdict.
devices: [liquid-collector, air-collector]
methods:
  data-integrity: {working_irradiance: 200 W/m2}
rules:
  - id: stuck-sensor
    title: Readings keep changing
    level: should
    each: channel
    any_of:
      - {value: unchanged, below: 10 min, measure: without a change}
      - {value: times_the_usual, below: 15, measure: times this channel's usual}
    remedy: A frozen logger, a loose wire or a set point logged as a reading looks like this. Check the channel.
    examples:
      - {given: {unchanged: 10 min, times_the_usual: 15}, expect: fail}
      - {given: {unchanged: 599 s, times_the_usual: 100}, expect: pass}
      - {given: {unchanged: 1 h, times_the_usual: 14}, expect: pass}

  - id: repeated-stretch
    title: No stretch repeats another's noise
    level: should
    each: record
    value: repeated_wiggles
    below: 50
    measure: successive changes match
    detail: The same changes begin at {first_seen}.
    remedy: A logger that replays its buffer, or files joined twice, look like this. Compare with the raw files.
    examples:
      - {given: {repeated_wiggles: 49}, expect: pass}
      - {given: {repeated_wiggles: 50}, expect: fail}

  - id: clear-sky-limit
    title: Irradiance stays within what a clear sky gives
    level: should
    each: sky
    value: clear_sky_ratio
    at_most: 130 %
    measure: of the clear day
    note: The margin allows for very clear air and bright ground.
    remedy: Check the pyranometer's factor and unit, the site, the tilt and the time zone.
    examples:
      - {given: {clear_sky_ratio: 130 %}, expect: pass}
      - {given: {clear_sky_ratio: 131 %}, expect: fail}

  - id: diffuse-above-total
    title: Diffuse irradiance stays below the total
    level: should
    each: shade
    value: diffuse_ratio
    at_most: 110 %
    measure: of the total
    note: The margin allows for two pyranometers that disagree under cloud.
    remedy: Check the two channels, their calibration and the shading band's correction.
    examples:
      - {given: {diffuse_ratio: 110 %}, expect: pass}
      - {given: {diffuse_ratio: 111 %}, expect: fail}

  - id: clock-against-sun
    title: The clock agrees with the sun
    level: should
    each: sky
    value: abs(clock_offset)
    at_most: 40 min
    detail: The irradiance peaks {clock_offset} after the sun should.
    remedy: Check the time zone, summer time, the longitude's sign and the azimuth.
    examples:
      - {given: {clock_offset: -40 min}, expect: pass}
      - {given: {clock_offset: 45 min}, expect: fail}

  - id: swapped-temperatures
    title: The fluid warms in the sun
    level: should
    each: series
    value: cooling_share
    at_most: 50 %
    measure: of the points cool
    remedy: Check whether inlet and outlet are swapped.
    examples:
      - {given: {cooling_share: 50 %}, expect: pass}
      - {given: {cooling_share: 51 %}, expect: fail}

  - id: efficiency-above-one
    title: No point gains more than the sun gives
    level: should
    each: point
    when: mean_excess >= 0
    because: Below ambient, the air adds heat too.
    value: efficiency
    at_most: 1
    remedy: Check the area, and the units of flow and irradiance.
    examples:
      - {given: {efficiency: 1, mean_excess: 0 K}, expect: pass}
      - {given: {efficiency: 1.01, mean_excess: 0 K}, expect: fail}

  - id: outlying-point
    title: Each point lies near the others' curve
    level: should
    each: point
    any_of:
      - {value: abs(stray), at_most: 0.03, measure: from the curve}
      - {value: abs(stray_score), at_most: 4.5, measure: times the others' scatter}
    remedy: Look at this period's log for a cloud, a draught or a slip of the pen.
    examples:
      - {given: {stray: -0.031, stray_score: -4.6}, expect: fail}
      - {given: {stray: 0.03, stray_score: 20}, expect: pass}
      - {given: {stray: 0.1, stray_score: 4.5}, expect: pass}

  - id: columns-disagree
    title: A point's own columns agree
    level: should
    each: point
    all_of:
      - {title: Direct rise against outlet minus inlet, when: known(rise_discrepancy), value: abs(rise_discrepancy), at_most: 1 K}
      - {title: Reported against recomputed efficiency, when: known(reported_mismatch), value: abs(reported_mismatch), at_most: 0.05}
    remedy: Compare this row with the original record.
    examples:
      - {given: {rise_discrepancy: -1 K, reported_mismatch: 0.05}, expect: pass}
      - {given: {rise_discrepancy: 1.1 K}, expect: fail}
      - {given: {reported_mismatch: -0.051}, expect: fail}
