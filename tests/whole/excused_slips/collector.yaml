flat-plate-ashrae:
  "tests.efficiency.log.ambient_temperature: sign": The same days in a hard frost, with a better collector, are possible.
  "tests.all-day.hours.ambient_temperature: sign": The day is the user's own choice, and may be a frosty one.
