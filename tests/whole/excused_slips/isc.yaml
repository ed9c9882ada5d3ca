batch-heater:
  'tests.night.ambient_temperature: over 10': &night_air >-
    The night's air temperature is stated once, and 1.2 or −12 °C is as possible as 12 °C. The loss
    coefficient stays that of a real tank.
  'tests.night.ambient_temperature: sign': *night_air
collector-b-design:
  'tests.design.design.tank.emittance: over 10': >-
    Black paint becomes a selective coating. The days cannot tell, as an untuned model misses them by
    more than this changes.
  'tests.design.design.reflector.reflectance: over 10': >-
    The mirror becomes a black box, which is a real design. Its miss of the days is reported as advice.
  'tests.design.design.reflector.back_conductance: times 10': >-
    The insulated trough becomes a bare one, as collector A's is. Its miss of the days is reported as
    advice.
