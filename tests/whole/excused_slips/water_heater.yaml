pumped-water-heater:
  'tests.draw-down.log.mains_temperature: over 10': >-
    Mains of 2.2 °C are possible, and a heater that runs during the draw would keep the outlet above
    them.
