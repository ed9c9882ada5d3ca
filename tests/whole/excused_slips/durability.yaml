durability-nbs:
  "tests.all-day.hours.ambient_temperature: *": The day is the user's own choice, and may be a cold one.
  "tests.all-day.hours.inlet_temperature: over 10": The day is the user's own choice, and may be fed from the mains.
stagnation-series:
  "tests.baseline.points.ambient_temperature: *": >-
    A baseline in the cold, and a collector that loses a tenth in its first days, are possible.
