format: 1
id: sunlight-evidence
title: Can the sunlight be believed? A rule for other evidence rulesets to borrow
kind: evidence
basis: own
sources: ['The form of the limits is that of QCRad (Long and Shi 2008).']
devices: [collector-field]
methods:
  field-power-check:
rules:
  - id: under-this-sun
    title: The sunlight agrees with the site, the clock and the plane
    each: sun_check
    value: sun_disagreement
    at_most: 0 % if sun_totals else 10 %
    measure: of the sunlight is on impossible days
    show: '%'
    basis: interpretation
    note: >-
      No plane gets more than the sun sends it from above the air. A few days of a long log may
      have a sensor's fault; a total has no such excuse.
    detail: '{sun_remark}'
    remedy: Check the time zone, the site, the tilt and azimuth, and the sensor's column and unit.
    examples:
      - {given: {sun_disagreement: [10 %], sun_totals: [false]}, expect: pass}
      - {given: {sun_disagreement: [11 %], sun_totals: [false]}, expect: fail}
      - {given: {sun_disagreement: [0 %], sun_totals: [true]}, expect: pass}
      - {given: {sun_disagreement: [1 %], sun_totals: [true]}, expect: fail}
