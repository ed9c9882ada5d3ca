batch-heater:
  'tests.night.ambient_temperature: over 10': &night_air >-
    The night's air temperature is stated once, and 1.2 or −12 °C is as possible as 12 °C. The loss
    coefficient stays that of a real tank.
  'tests.night.ambient_temperature: sign': *night_air
