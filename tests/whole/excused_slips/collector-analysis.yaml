calorimeter:
  "tests.run.log.ambient_temperature: sign": The same run in a hard frost, with a better collector, is possible.
school-preheater:
  "tests.school.fuel_*": The unit of fuel and the currency are the user's own.
