flat-plate-ashrae:
  "tests.efficiency.log.ambient_temperature: sign": The same days in a hard frost, with a better collector, are possible.
  "tests.all-day.hours.ambient_temperature: sign": The day is the user's own choice, and may be a frosty one.
flat-plate-iso:
  "site.latitude: over 10": There the readings are those of an unusually clear sky, and of a cover that reflects less.
  "tests.stagnation.points.ambient_temperature: sign": The readings may be from a frosty day, which draws advice.
