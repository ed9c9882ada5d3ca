printed-sheet:
  'tests.sheet.a5: times 10': >-
    The capacity is printed once, and a fitted one can be many times that of the collector's parts.
  'tests.year.azimuth: over 10': >-
    A collector may face any way. One that faces the pole gets a remark, and the report names it.
  'tests.year.mean_temperatures.*': >-
    They are the question and not the evidence, and each stands beside its output.
water-package:
  'tests.solar.standby_power: over 10': >-
    It is stated once, and controllers of 0.2 W are sold. The package's efficiency moves by one point.
