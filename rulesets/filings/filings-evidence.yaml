format: 1
id: filings-evidence
title: Can the weather, the data sheet, the fiche and the package be believed?
kind: evidence
basis: own
devices: [liquid-collector, air-collector, solar-device, heater-package]
methods:
  collector-annual-output:
  collector-datasheet:
  solar-device-fiche:
  water-heater-package:
  space-heater-package:
rules:
  # The weather year
  - id: weather-whole-year
    title: The weather covers one year, once
    all_of:
      - {title: Time in the file, value: time_in_file, at_most: 366 d}
      - {title: Time with every reading needed, when: known(time_usable), value: time_usable, at_least: 361.35 d}
      - {title: Rows that repeat a time of year, value: repeated_rows, at_most: 0}
      - {title: Time between rows, value: weather_step, at_most: 1 h}
    basis: interpretation
    note: A missing hour gives no output, so 1 % of the year may be missing. A longer step hides the sun's path.
    remedy: Give one whole year, in steps of an hour or less.
    example_base: {time_in_file: 366 d, time_usable: 361.35 d, repeated_rows: 0, weather_step: 1 h}
    examples:
      - {given: {}, expect: pass}
      - {given: {time_in_file: 367 d}, expect: fail}
      - {given: {time_usable: 361 d}, expect: fail}
      - {given: {repeated_rows: 1}, expect: fail}
      - {given: {weather_step: 3 h}, expect: fail}

  - id: weather-clock
    title: The weather's daylight is centred on solar noon
    value: abs(clock_offset)
    at_most: 20 min
    measure: from solar noon
    basis: interpretation
    note: The middle of a year's daylight depends little on cloud.
    detail: Half an hour points to 'marks' under time, and whole hours to the timezone or the longitude's sign.
    remedy: Correct the weather's timezone, marks or longitude.
    examples:
      - {given: {clock_offset: -20 min}, expect: pass}
      - {given: {clock_offset: 21 min}, expect: fail}

  - id: weather-daylight
    title: The weather is light by day and dark by night
    value: daylight_mismatch
    at_most: 2 %
    measure: of the daytime rows
    basis: interpretation
    note: Only rows with the sun over 10° up, or over 8° down, can count against it.
    remedy: Check the weather's latitude and dates, and that missing readings are not written as zero.
    examples:
      - {given: {daylight_mismatch: 2 %}, expect: pass}
      - {given: {daylight_mismatch: 2.1 %}, expect: fail}

  - id: weather-light
    title: The year's light is that of a real climate
    all_of:
      - {title: Global over the light outside the air, value: clearness, between: [20 %, 85 %]}
      - {title: Diffuse over global, value: diffuse_share, between: [8 %, 90 %]}
      - {title: Difference of global from beam plus diffuse, value: closure_error, at_most: 8 %}
    basis: interpretation
    note: From the cloudiest coast to the highest desert, with a margin. The three parts must add up.
    remedy: Check the units of the light, and which column is global, direct normal and diffuse.
    example_base: {clearness: 85 %, diffuse_share: 8 %, closure_error: 8 %}
    examples:
      - {given: {}, expect: pass}
      - {given: {clearness: 20 %, diffuse_share: 90 %}, expect: pass}
      - {given: {clearness: 86 %}, expect: fail}
      - {given: {clearness: 19 %}, expect: fail}
      - {given: {diffuse_share: 7 %}, expect: fail}
      - {given: {diffuse_share: 91 %}, expect: fail}
      - {given: {closure_error: 8.1 %}, expect: fail}

  - id: weather-air
    title: The year's air is that of a real climate
    all_of:
      - {title: Mean temperature, value: mean_air_temperature, at_most: 36 degC}
      - {title: Warmest less coldest, value: air_span, at_least: 7 K}
      - {title: Day less night, value: day_over_night, above: 0 K}
      - {title: Mean wind, when: known(mean_wind_speed), value: mean_wind_speed, between: [0.4 m/s, 20 m/s]}
    basis: interpretation
    note: No place is hotter, more even, calmer or windier, and everywhere the sun warms the air.
    remedy: Check the units of the temperature and the wind.
    example_base: {mean_air_temperature: 36 degC, air_span: 7 K, day_over_night: 0.1 K}
    examples:
      - {given: {mean_wind_speed: 0.4 m/s}, expect: pass}
      - {given: {mean_wind_speed: 0.3 m/s}, expect: fail}
      - {given: {mean_air_temperature: 37 degC}, expect: fail}
      - {given: {air_span: 6.9 K}, expect: fail}
      - {given: {day_over_night: 0 K}, expect: fail}

  - id: weather-position
    title: The stated position is that of the weather file
    value: position_difference
    at_most: 0.5 deg
    basis: interpretation
    note: The file's own position is used. The margin allows for a town and its airport.
    remedy: Remove 'latitude' and 'longitude', or use the weather of that place.
    examples:
      - {given: {position_difference: 0.5 deg}, expect: pass}
      - {given: {position_difference: 0.6 deg}, expect: fail}

  - id: mean-temperatures-usable
    title: The output is for temperatures at which the collector can be run
    level: should
    method: collector-annual-output
    all_of:
      - {title: Coldest, value: min(mean_temperature), at_least: 0 degC}
      - {title: Hottest, value: max(mean_temperature), at_most: device.maximum_temperature}
    basis: interpretation
    note: Below freezing the absorber gathers ice, which the model lacks.
    remedy: Check 'mean_temperatures' and their unit.
    example_base: {device.maximum_temperature: 120 degC}
    examples:
      - {given: {mean_temperature: [0 degC, 120 degC]}, expect: pass}
      - {given: {mean_temperature: [-1 degC, 50 degC]}, expect: fail}
      - {given: {mean_temperature: [25 degC, 121 degC]}, expect: fail}

  - id: faces-the-equator
    title: The collector does not face the pole
    level: should
    when: test.tracking == "fixed" and test.tilt > 10 deg and abs(weather_latitude) > 15 deg
    because: It tracks, lies flat, or stands near the equator.
    value: cos(test.azimuth) * weather_latitude / abs(weather_latitude) < 0.7
    basis: interpretation
    note: Many programs count the azimuth from the south.
    remedy: "The azimuth runs clockwise from north, so south is 180 deg."
    example_base: {test.tracking: fixed, test.tilt: 30 deg, weather_latitude: 48 deg}
    examples:
      - {given: {test.azimuth: 90 deg}, expect: pass}
      - {given: {test.azimuth: 0 deg}, expect: fail}
      - {given: {test.azimuth: 0 deg, weather_latitude: -33 deg}, expect: pass}

  # The data sheet
  - id: capacity-holds-fluid
    title: A printed thermal capacity is at least that of the fluid
    method: collector-datasheet
    when: device.class == "liquid-collector" and known(test.a5)
    because: None is printed for a liquid collector.
    value: thermal_capacity * device.gross_area / device.fluid_volume
    at_least: 1.3 MJ/(m3 K)
    measure: over the fluid's volume
    basis: interpretation
    note: Water stores 4.2 MJ/(m³ K), and the lightest oil about 1.5.
    remedy: Check a5 and the fluid's volume for a wrong unit or a misplaced decimal point.
    example_base: {device.class: liquid-collector, test.a5: 1 kJ/(m2 K), device.gross_area: 2 m2, device.fluid_volume: 2 l}
    examples:
      - {given: {thermal_capacity: 1300 J/(m2 K)}, expect: pass}
      - {given: {thermal_capacity: 1290 J/(m2 K)}, expect: fail}

  # The fiche and the packages
  - id: fiche-collector
    title: The fiche's collector is a real one
    method: solar-device-fiche
    all_of:
      - {title: η0, when: known(eta0), value: eta0, between: [0.3, 1]}
      - {title: η0 under a cover, when: known(eta0) and known(a1) and a1 < 10 W/(m2 K), value: eta0, at_most: 0.96}
      - {title: a1, when: known(a1) and known(test.a1), value: a1, between: [0.4 W/(m2 K), 25 W/(m2 K)]}
      - {title: a2, when: known(a2) and known(test.a2), value: a2, at_most: 0.08 W/(m2 K2)}
      - {title: Aperture over gross area, when: known(test.gross_area), value: test.aperture_area / test.gross_area, between: [0.3, 1]}
    basis: interpretation
    note: From vacuum tubes to a bare absorber. The aperture lies within the gross area.
    remedy: Look for a misplaced decimal point, or two areas swapped.
    examples:
      - {given: {eta0: 0.96, a1: 0.4 W/(m2 K), test.a1: 0.4 W/(m2 K)}, expect: pass}
      - {given: {eta0: 0.97, a1: 9.9 W/(m2 K)}, expect: fail}
      - {given: {eta0: 1, a1: 10 W/(m2 K)}, expect: pass}
      - {given: {eta0: 1.01}, expect: fail}
      - {given: {a1: 0.39 W/(m2 K), test.a1: 0.39 W/(m2 K)}, expect: fail}
      - {given: {a2: 0.081 W/(m2 K2), test.a2: 0.081 W/(m2 K2)}, expect: fail}
      - {given: {test.aperture_area: 2.6 m2, test.gross_area: 2.5 m2}, expect: fail}

  - id: fiche-eta0-usual
    title: Under a cover, η0 is that of a collector on sale
    level: should
    method: solar-device-fiche
    when: a1 < 10 W/(m2 K)
    because: There is no cover.
    value: eta0
    at_most: 0.9
    basis: interpretation
    note: The best coated glass and absorber give about 0.87 on the aperture.
    detail: The absorptance in its place, or a figure on the aperture that is given as one on gross area?
    remedy: Compare η0 and 'area' with the collector's test report.
    example_base: {a1: 4 W/(m2 K)}
    examples:
      - {given: {eta0: 0.9}, expect: pass}
      - {given: {eta0: 0.91}, expect: fail}

  - id: fiche-tank-loss
    title: The standing loss suits the tank
    method: solar-device-fiche
    value: standing_loss / (5.5 W + 3.16 W * (volume / 1 l) ** 0.4)
    between: [0.4, 10]
    measure: times the bound of class A+
    basis: interpretation
    note: Vacuum insulation comes little below class A+, and class G begins near five times it.
    remedy: Check the loss and the volume for a wrong unit or a misplaced decimal point.
    example_base: {volume: 243 l}
    examples:
      - {given: {standing_loss: 14 W}, expect: pass}
      - {given: {standing_loss: 13 W}, expect: fail}
      - {given: {standing_loss: 340 W}, expect: fail}

  - id: tank-suits-collectors
    title: The tank suits the collectors
    method: [solar-device-fiche, space-heater-package]
    value: volume / aperture_area
    between: [15 l/m2, 600 l/m2]
    basis: interpretation
    note: Systems have about 50 to 100 litres for each square metre.
    remedy: Check the volume, the area and the number of collectors.
    example_base: {aperture_area: 10 m2}
    examples:
      - {given: {volume: 150 l}, expect: pass}
      - {given: {volume: 6000 l}, expect: pass}
      - {given: {volume: 149 l}, expect: fail}
      - {given: {volume: 6001 l}, expect: fail}

  - id: non-solar-heat-suits-load
    title: The non-solar heat suits the load
    method: water-heater-package
    value: non_solar_share
    between: &non_solar [8 %, 200 %]
    measure: of the year's load
    basis: interpretation
    note: &winter In the average climate no system carries the winter, and no tank doubles the load.
    remedy: &check_heat Check Q_nonsol for a wrong unit, a misplaced decimal point, or another load profile's.
    examples:
      - {given: {non_solar_share: 8 %}, expect: pass}
      - {given: {non_solar_share: 200 %}, expect: pass}
      - {given: {non_solar_share: 7.9 %}, expect: fail}
      - {given: {non_solar_share: 201 %}, expect: fail}

  - id: tested-heat-suits-load
    title: The fiche's non-solar heat suits each load
    method: solar-device-fiche
    each: profile
    when: known(non_solar_share)
    because: It is withheld.
    value: non_solar_share
    between: *non_solar
    measure: of the year's load
    basis: interpretation
    note: *winter
    remedy: *check_heat
    examples:
      - {given: {non_solar_share: [8 %, 200 %]}, expect: pass}
      - {given: {non_solar_share: [7.9 %]}, expect: fail}

  - id: tested-heat-near-solcal
    title: A system test's non-solar heat is not far below SOLCAL's
    method: solar-device-fiche
    each: profile
    when: known(share_of_solcal)
    because: There is only one of the two.
    value: share_of_solcal
    at_least: 70 %
    measure: of SOLCAL's
    basis: interpretation
    note: The test's result is only stated, and both describe the same collectors under the same load.
    remedy: Check 'tested_non_solar_heat', and that it is for this load profile and the average climate.
    examples:
      - {given: {share_of_solcal: [70 %]}, expect: pass}
      - {given: {share_of_solcal: [69 %]}, expect: fail}

  - id: declared-near-measured
    title: No declared figure is five times the measured one
    method: solar-device-fiche
    each: declared_figure
    when: known(advantage)
    because: There is nothing to compare it with.
    value: -advantage
    below: 400 %
    measure: worse than the evidence
    basis: interpretation
    note: A supplier may declare worse than it measured, as with a pump's rated power, but not so far.
    detail: '{both_values}'
    remedy: Look for a misplaced decimal point in either figure.
    examples:
      - {given: {advantage: [-399 %]}, expect: pass}
      - {given: {advantage: [-400 %]}, expect: fail}

  - id: pump-real
    title: The pump is a real one
    method: solar-device-fiche
    when: test.pump_power > 0 W
    because: There is none.
    value: test.pump_power
    at_least: 3 W
    basis: interpretation
    note: The best circulators draw about 4 W at their lowest speed.
    remedy: Look for a misplaced decimal point, or kilowatts written as watts.
    examples:
      - {given: {test.pump_power: 3 W}, expect: pass}
      - {given: {test.pump_power: 2.9 W}, expect: fail}
      - {given: {test.pump_power: 0 W}, expect: not-applicable}

  - id: water-heater-real
    title: The water heater's efficiency is one of primary energy
    method: water-heater-package
    value: test.heater_efficiency
    at_most: 250 %
    basis: interpretation
    note: Electricity counts 2.5 times, so this is a heat pump with a COP above 6 for hot water.
    detail: A heat pump's COP in its place?
    remedy: Give the water heating energy efficiency of the heater's own fiche.
    examples:
      - {given: {test.heater_efficiency: 250 %}, expect: pass}
      - {given: {test.heater_efficiency: 251 %}, expect: fail}

  - id: collector-efficiency-usual
    title: The collector's efficiency at 40 K is that of a collector on sale
    level: should
    method: space-heater-package
    value: test.collector_efficiency
    at_most: 76 %
    basis: interpretation
    note: A good flat plate gives about 65 %, and a good evacuated collector about 70 %.
    detail: η0 in place of η_col?
    remedy: Compare the figure with the solar device's fiche.
    examples:
      - {given: {test.collector_efficiency: 76 %}, expect: pass}
      - {given: {test.collector_efficiency: 77 %}, expect: fail}

  - id: space-heaters-real
    title: Each space heater's figures suit its kind
    method: space-heater-package
    all_of:
      - {title: A boiler, when: test.heater == "boiler", value: test.heater_efficiency, at_most: 100 %}
      - {title: A supplementary boiler, when: known(test.supplementary_boiler.efficiency), value: test.supplementary_boiler.efficiency, at_most: 100 %}
      - {title: Aperture for each kW, when: known(aperture_area), value: aperture_area / test.rated_output, at_most: 5 m2/kW}
    basis: interpretation
    note: A boiler gives no more than its fuel's gross calorific value. Even a solar house has less collector.
    remedy: Check the kind of heater, its efficiency and its rated output.
    example_base: {test.heater: boiler, test.heater_efficiency: 100 %, test.rated_output: 10 kW}
    examples:
      - {given: {aperture_area: 50 m2}, expect: pass}
      - {given: {aperture_area: 51 m2}, expect: fail}
      - {given: {test.heater_efficiency: 101 %}, expect: fail}
      - {given: {test.supplementary_boiler.efficiency: 101 %}, expect: fail}
