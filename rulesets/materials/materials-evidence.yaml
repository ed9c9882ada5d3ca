format: 1
id: materials-evidence
title: Can the tests of a material be believed?
kind: evidence
basis: own
notes: What each property can be is declared where a ruleset defines it, under `possible`.
devices:
  [rubber-seal, rubber-hose, cover, absorber, insulation, containment-metal, containment-polymer]
methods:
  material-properties:
    # Only those that rules here compare with each other. The chosen rulesets read them.
    properties:
      ice_diameter: {unit: mm}
      ice_mass: {unit: g}
      hardness: {unit: "1", scales: [IRHD, Shore A, Shore D, Rockwell R, points]}
      thermal_resistance: {unit: m2 K/W}
      elongation_at_yield: {unit: "%"}
      elongation_at_break: {unit: "%"}
      length: {unit: mm}
      warpage: {unit: mm, signed: true}
      compression_set: {unit: "%"}
      absorptance: {unit: "1"}
      emittance: {unit: "1"}
      outcome: {words: [intact, damaged, destroyed]}
      volatiles_lost: {unit: "%"}
      volatiles_condensible: {unit: "%"}
    conditions:
      irradiance_340: {unit: W/m2}
      dose_340: {unit: kJ/m2}
  solar-optics:
  corrosion-rate:
borrow: {sunlight-evidence: [under-this-sun]}
amend:
  under-this-sun: {method: material-properties}
define:
  # A date without a time may stand for any hour of its day.
  exposure_days: exposure_elapsed / 1 d + 1
  under_a_lamp: exposure_kind in ["xenon-arc", "carbon-arc", "solar-simulator"]

rules:
  # The exposure. These rules read only its facts and `test.exposure`, so that other families can
  # borrow them for any method that has an exposure.
  - id: exposure-dates-fit
    title: The stated duration fits between the dates
    method: [material-properties, solar-optics, corrosion-rate]
    select: known(test.exposure.start)
    value: test.exposure.duration
    at_most: test.exposure.end - test.exposure.start + 1 d
    show: d
    note: An exposure cannot last longer than from its start to its end.
    remedy: Correct the duration or the dates.
    example_base:
      test.exposure.start: 2026-03-01
      test.exposure.end: 2026-03-11
    examples:
      - {given: {test.exposure.duration: 11 d}, expect: pass}
      - {given: {test.exposure.duration: 11.1 d}, expect: fail}
      - {expect: not-applicable}

  - id: exposure-dose-possible
    title: The dose is no more than its source can give in that time
    method: [material-properties, solar-optics, corrosion-rate]
    select: known(dose)
    value: dose
    define:
      sunlight: least(60 MJ/m2 * exposure_days, 40 MJ/m2 * exposure_days + 200 MJ/m2)
      kind: default(exposure_kind, "outdoor")
      lamp: 5000 W/m2 * (exposure_elapsed + 1 h)
    at_most: >-
      15 * sunlight if kind == "concentrated-sunlight" else lamp if default(under_a_lamp, false)
      else sunlight
    show: MJ/m2
    basis: interpretation
    note: >-
      A plane that follows the sun gets under 60 MJ/m² on the best day, and under 40 MJ/m² a day
      over the best year. Weathering mirrors give under 15 suns, and lamps under 5.
    detail: >-
      That is {dose / exposure_elapsed} day and night. A wrong unit in the dose or the duration?
    remedy: Correct the dose, or the duration or dates of the exposure.
    example_base:
      exposure_kind: outdoor
      exposure_elapsed: 1 d
    examples:
      - {given: {dose: 120 MJ/m2}, expect: pass}
      - {given: {dose: 121 MJ/m2}, expect: fail}
      - {given: {exposure_elapsed: 364 d, dose: 14.8 GJ/m2}, expect: pass}
      - {given: {exposure_elapsed: 364 d, dose: 14.9 GJ/m2}, expect: fail}
      - {given: {exposure_kind: xenon-arc, dose: 450 MJ/m2}, expect: pass}
      - {given: {exposure_kind: xenon-arc, dose: 451 MJ/m2}, expect: fail}
      - {given: {exposure_kind: concentrated-sunlight, dose: 1.8 GJ/m2}, expect: pass}
      - {given: {exposure_kind: concentrated-sunlight, dose: 1.9 GJ/m2}, expect: fail}
      - {expect: not-applicable}

  - id: exposure-sunlight-possible
    title: The logged sunlight is no brighter than the sun
    method: [material-properties, solar-optics, corrosion-rate]
    select: known(exposure_impossible_share)
    value: exposure_impossible_share
    at_most: 5 %
    measure: of the readings in daylight are too high
    basis: interpretation
    note: A few such readings are gaps. A sensor that gives more cannot be trusted with the rest.
    remedy: Check the unit and the scale of the channel, and the kind of exposure.
    examples:
      - {given: {exposure_impossible_share: 5 %}, expect: pass}
      - {given: {exposure_impossible_share: 6 %}, expect: fail}

  - id: exposure-sees-the-sun
    title: Months outdoors bring some sunlight
    method: [material-properties, solar-optics, corrosion-rate]
    select: exposure_kind == "outdoor"
    all_of:
      - title: The brightest day of four months or more
        when: exposure_duration >= 120 d and known(exposure_brightest_day)
        value: exposure_brightest_day
        at_least: 5 MJ/m2
      - title: The dose of an average day, over most of a year
        when: exposure_duration >= 330 d
        value: dose / (exposure_duration / 1 d)
        at_least: 3 MJ/m2
    basis: interpretation
    note: Even a wall that faces away from the sun gets more, in the cloudiest inhabited climate.
    detail: A misplaced decimal point, or the dose of the ultraviolet alone?
    remedy: Give the dose of all sunlight in the plane of the samples.
    example_base:
      exposure_kind: outdoor
      exposure_duration: 400 d
      exposure_brightest_day: 5 MJ/m2
      dose: 1200 MJ/m2
    examples:
      - {expect: pass}
      - {given: {dose: 1190 MJ/m2}, expect: fail}
      - {given: {exposure_brightest_day: 4.9 MJ/m2}, expect: fail}
      - {given: {exposure_duration: 60 d, exposure_brightest_day: 1 MJ/m2}, expect: not-applicable}

  - id: exposure-days-fit
    title: The qualifying days fit in the exposure
    method: [material-properties, solar-optics, corrosion-rate]
    select: known(test.exposure.qualifying_days)
    value: test.exposure.qualifying_days
    at_most: ceil(exposure_days)
    measure: qualifying days
    note: There are no more sunny days than days.
    remedy: Correct the count, or the duration or dates of the exposure.
    example_base:
      exposure_elapsed: 29 d
    examples:
      - {given: {test.exposure.qualifying_days: 30}, expect: pass}
      - {given: {test.exposure.qualifying_days: 31}, expect: fail}

  - id: exposure-days-agree-with-dose
    title: The qualifying days agree with the dose
    method: [material-properties, solar-optics, corrosion-rate]
    select: known(qualifying_days)
    value: dose
    at_least: 0.95 * qualifying_days * exposure_qualifying_dose
    show: MJ/m2
    basis: interpretation
    note: Each qualifying day brings at least the ruleset's dose. The 5 % allows for rounding.
    detail: >-
      Days that qualify: {qualifying_days}, each with {exposure_qualifying_dose} or more. A wrong
      unit in the dose?
    remedy: Correct the dose or the count of days, or give the log of irradiance.
    example_base:
      qualifying_days: 20
      exposure_qualifying_dose: 17 MJ/m2
    examples:
      - {given: {dose: 323 MJ/m2}, expect: pass}
      - {given: {dose: 322 MJ/m2}, expect: fail}
      - {expect: not-applicable}

  - id: exposure-cycles-fit
    title: The cycles fit in the exposure
    method: [material-properties, solar-optics, corrosion-rate]
    define:
      slack: 1 d if known(test.exposure.start) and not exposure_logged else 0 d
    select: known(cycles)
    value: cycles * cycle_duration
    at_most: 1.1 * exposure_elapsed + slack
    show: h
    measure: of cycling
    basis: interpretation
    note: The tenth allows for a nominal length of the cycle, and the day for dates without a time.
    remedy: Correct the number of cycles, their length, or the duration.
    example_base:
      exposure_logged: false
      cycle_duration: 3 h
      exposure_elapsed: 90 h
    examples:
      - {given: {cycles: 33}, expect: pass}
      - {given: {cycles: 34}, expect: fail}
      - {given: {cycles: 34, exposure_elapsed: null}, expect: not-applicable}

  - id: exposure-agrees-with-log
    title: What is stated of an exposure agrees with its log
    method: [material-properties, solar-optics, corrosion-rate]
    define:
      whole_over_logged: exposure_elapsed / exposure_duration if exposure_duration > 0 h else 1
    select: exposure_logged
    all_of:
      - title: Stated duration
        when: known(test.exposure.duration)
        value: test.exposure.duration
        between: [0.75 * exposure_duration, 1.25 * exposure_elapsed + 1 h]
      - title: Stated dose
        when: known(test.exposure.dose)
        value: test.exposure.dose
        between: [0.75 * dose, 1.25 * dose * whole_over_logged]
      - title: Stated cycles
        when: known(test.exposure.cycles)
        value: test.exposure.cycles
        between: [0.75 * cycles - 1, 1.25 * cycles * whole_over_logged + 1]
      - title: Stated qualifying days
        when: known(test.exposure.qualifying_days)
        value: test.exposure.qualifying_days
        between: [0.75 * qualifying_days - 1, 1.25 * qualifying_days * whole_over_logged + 1]
    basis: interpretation
    note: >-
      The log overrules what is stated, and a small difference is only noted. One of over a quarter,
      beyond what the gaps explain, means that one of the two is not of this exposure.
    remedy: >-
      Correct the stated figure, or give exposure.start and exposure.end if the log covers more than
      this exposure.
    example_base:
      exposure_logged: true
      exposure_duration: 100 h
      exposure_elapsed: 100 h
    examples:
      - {given: {test.exposure.duration: 126 h}, expect: pass}
      - {given: {test.exposure.duration: 127 h}, expect: fail}
      - {given: {test.exposure.duration: 74 h}, expect: fail}
      - {given: {dose: 80 MJ/m2, test.exposure.dose: 101 MJ/m2}, expect: fail}
      - given: {dose: 80 MJ/m2, test.exposure.dose: 101 MJ/m2, exposure_elapsed: 120 h}
        expect: pass
      - {given: {cycles: 4, test.exposure.cycles: 30}, expect: fail}
      - {given: {qualifying_days: 4, test.exposure.qualifying_days: 30}, expect: fail}
      - {given: {exposure_logged: false}, expect: not-applicable}

  - id: exposure-of-its-kind
    title: The temperature suits the kind of exposure
    method: [material-properties, solar-optics, corrosion-rate]
    all_of:
      - title: Heat
        when: exposure_kind == "heat"
        value: exposure_mean_temperature
        at_least: 30 degC
      - title: Cold
        when: exposure_kind == "cold"
        value: exposure_mean_temperature
        at_most: 15 degC
      - title: Humid air
        when: exposure_kind in ["humidity", "ozone", "sulfur-dioxide"]
        value: exposure_mean_temperature
        between: [5 degC, 150 degC]
      - title: Liquid
        when: exposure_kind in ["liquid", "vapour"]
        value: exposure_mean_temperature
        between: [-50 degC, 450 degC]
      - title: Outdoors
        when: exposure_kind == "outdoor"
        value: exposure_mean_temperature
        between: [-40 degC, 350 degC]
    basis: interpretation
    note: No real oven, freezer, climate chamber or bath runs beyond these.
    detail: A wrong sign or unit, or a misplaced decimal point?
    remedy: Correct the temperature or the kind.
    examples:
      - {given: {exposure_kind: heat, exposure_mean_temperature: 30 degC}, expect: pass}
      - {given: {exposure_kind: heat, exposure_mean_temperature: 29 degC}, expect: fail}
      - {given: {exposure_kind: cold, exposure_mean_temperature: 15 degC}, expect: pass}
      - {given: {exposure_kind: cold, exposure_mean_temperature: 16 degC}, expect: fail}
      - {given: {exposure_kind: humidity, exposure_mean_temperature: 151 degC}, expect: fail}
      - {given: {exposure_kind: liquid, exposure_mean_temperature: -51 degC}, expect: fail}
      - {given: {exposure_kind: outdoor, exposure_mean_temperature: 351 degC}, expect: fail}

  - id: exposure-weather-varies
    title: The days of an outdoor log differ, as real weather does
    level: should
    method: [material-properties, solar-optics, corrosion-rate]
    select: exposure_kind == "outdoor" and default(exposure_sunny_days, 0) >= 14
    value: exposure_distinct_days
    at_least: 4
    measure: different doses
    basis: interpretation
    note: >-
      Even in a desert, and rounded to whole megajoules, a fortnight brings more. Three allow for one
      day that is pasted throughout, and a broken day at either end. Such a log shows no more than
      a stated dose does.
    detail: >-
      The log has {exposure_sunny_days} days with sunlight. One day, or a typical figure, pasted
      into every row?
    remedy: Give the pyranometer's own record.
    example_base:
      exposure_kind: outdoor
      exposure_sunny_days: 14
    examples:
      - {given: {exposure_distinct_days: 4}, expect: pass}
      - {given: {exposure_distinct_days: 3}, expect: fail}
      - {given: {exposure_distinct_days: 1, exposure_sunny_days: 13}, expect: not-applicable}

  - id: exposure-days-own
    title: No day's clouds stand for every day of an outdoor log
    method: [material-properties, solar-optics, corrosion-rate]
    select: >-
      exposure_kind == "outdoor" and default(exposure_sunny_days, 0) >= 14
      and exposure_sunlight_turns > 6 * exposure_sunny_days
    value: exposure_distinct_days
    at_least: 4
    measure: different doses
    basis: interpretation
    note: A clear day turns twice, and may recur. The clouds and the noise of a jagged one do not.
    detail: One day's readings pasted under all {exposure_sunny_days} dates?
    remedy: Give the pyranometer's own record.
    example_base:
      exposure_kind: outdoor
      exposure_sunny_days: 14
      exposure_sunlight_turns: 85
    examples:
      - {given: {exposure_distinct_days: 4}, expect: pass}
      - {given: {exposure_distinct_days: 3}, expect: fail}
      - {given: {exposure_distinct_days: 1, exposure_sunlight_turns: 84}, expect: not-applicable}

  - id: exposure-log-varies
    title: A chamber's log holds readings, and not its set point
    level: should
    method: [material-properties, solar-optics, corrosion-rate]
    select: exposure_logged
    value: not known(exposure_unvarying)
    note: A coarse display may never move, but then the log shows no more than a stated figure does.
    detail: Every row has the same {exposure_unvarying}.
    remedy: Give the readings of a sensor beside the specimens.
    example_base:
      exposure_logged: true
    examples:
      - {expect: pass}
      - {given: {exposure_unvarying: temperature}, expect: fail}

  # Properties
  - id: dose-accumulates
    title: A later withdrawal has had no less sunlight than an earlier one
    select: known(earlier_dose)
    value: test.exposure.dose
    at_least: earlier_dose
    show: MJ/m2
    note: Both exposures start together and under the same conditions, so they are taken as one rack.
    detail: Is it the dose since the last withdrawal, and not since the start?
    remedy: Give each dose from the start. If the racks differ, say so in conditions.site.
    example_base:
      earlier_dose: 3 GJ/m2
    examples:
      - {given: {test.exposure.dose: 3 GJ/m2}, expect: pass}
      - {given: {test.exposure.dose: 2.9 GJ/m2}, expect: fail}

  - id: results-own
    title: The results after an exposure are not those of another test
    select: known(copied_from)
    value: copied_readings
    below: 6
    measure: readings are the same
    basis: interpretation
    note: >-
      A specimen is pulled or burst only once, so the next set scatters anew. Three replicates may
      agree by chance, but not six.
    detail: They stand under {copied_from} too. Pasted, and not overwritten?
    remedy: Give the readings of the specimens that went through this exposure.
    example_base:
      copied_from: the test 'new'
    examples:
      - {given: {copied_readings: 5}, expect: pass}
      - {given: {copied_readings: 6}, expect: fail}

  - id: grade-suits-hardness
    title: The rubber is about as hard as its grade says
    each: specimen
    select: any(known(before.hardness))
    value: abs(before.hardness - 10 * device.grade)
    at_most: 15
    measure: points from ten times the grade
    basis: interpretation
    note: >-
      The grade picks the least elongation. The source says only that grades are of hardness; we take
      them as tens of IRHD or Shore A, and allow three times half a grade.
    detail: Its hardness is {before.hardness}, and its grade {device.grade}.
    remedy: Correct device.grade, or give the results of this rubber.
    example_base:
      device.grade: 6
    examples:
      - {given: {before.hardness: [45, 75]}, expect: pass}
      - {given: {before.hardness: 44}, expect: fail}
      - {given: {before.hardness: 76}, expect: fail}

  - id: conductivity-possible
    title: The thermal resistance suits the insulation's thickness
    each: specimen
    select: any(known(before.thermal_resistance))
    value: device.thickness / before.thermal_resistance
    between:
      - 0.006 W/(m K) if default(device.density, 200 kg/m3) < 100 kg/m3 else 0.001 W/(m K)
      - 0.25 W/(m K)
    measure: is its conductivity
    basis: interpretation
    note: >-
      Light foams and wools conduct 0.02 to 0.06 W/(m K). Only dense evacuated panels come near the
      lower floor, and what conducts as wood or plaster does is no insulation.
    detail: A misplaced decimal point, or an R-value in inch-pound units?
    remedy: Check thermal_resistance and device.thickness.
    example_base:
      device.thickness: 60 mm
      device.density: 50 kg/m3
    examples:
      - {given: {before.thermal_resistance: [10 m2 K/W, 0.24 m2 K/W]}, expect: pass}
      - {given: {before.thermal_resistance: 10.1 m2 K/W}, expect: fail}
      - {given: {before.thermal_resistance: 0.23 m2 K/W}, expect: fail}
      - {given: {before.thermal_resistance: 60 m2 K/W, device.density: 100 kg/m3}, expect: pass}

  - id: replicates-alike
    title: No reading is out of all proportion to its replicates
    each: comparison
    when: other_readings <= 1.5
    because: The readings scatter too widely for one to stand out.
    value: odd_reading
    below: 5
    measure: times apart
    basis: interpretation
    note: Replicates of these properties differ by tens of percent, not by a factor of five.
    detail: >-
      {compared}. A misplaced decimal point?
    remedy: Correct the reading. If a specimen was faulty, test another in its place.
    example_base:
      other_readings: 1.1
    examples:
      - {given: {odd_reading: 4.9}, expect: pass}
      - {given: {odd_reading: 5}, expect: fail}
      - {given: {odd_reading: 9, other_readings: 3}, expect: not-applicable}

  - id: ageing-runs-one-way
    title: No withdrawal is out of all proportion to those before and after it
    each: comparison
    value: against_stages
    below: 5
    measure: times apart
    basis: interpretation
    note: A property may dip and recover by tens of percent, not by a factor of five.
    detail: >-
      {compared}. A misplaced decimal point, or two withdrawals swapped?
    remedy: Check the figure, and the time of each withdrawal.
    examples:
      - {given: {against_stages: 4.9}, expect: pass}
      - {given: {against_stages: 5}, expect: fail}

  - id: result-determined
    title: A result is larger than its uncertainty
    level: should
    each: comparison
    value: relative_uncertainty
    below: 100 %
    basis: interpretation
    note: A failing material may scatter so, but then the mean says nothing of the worst specimen.
    detail: >-
      {compared}.
    remedy: Look at each replicate, and test more of them. Check a stated uncertainty's unit.
    examples:
      - {given: {relative_uncertainty: 99 %}, expect: pass}
      - {given: {relative_uncertainty: 100 %}, expect: fail}

  - id: yields-before-breaking
    title: A specimen yields before it breaks
    each: specimen
    select: any(known(measured.elongation_at_yield))
    value: lowest.elongation_at_yield
    at_most: highest.elongation_at_break
    show: "%"
    note: Not even the specimen that yields first may do so beyond the one that breaks last.
    remedy: Check both figures, and that they are not swapped.
    example_base:
      measured.elongation_at_yield: 7 %
      highest.elongation_at_break: 6 %
    examples:
      - {given: {lowest.elongation_at_yield: 6 %}, expect: pass}
      - {given: {lowest.elongation_at_yield: 6.1 %}, expect: fail}

  - id: hot-rubber-sets
    title: Rubber that is held squeezed in an oven takes some set
    each: specimen
    select: >-
      any(known(measured.compression_set)) and exposure_kind == "heat"
      and exposure_mean_temperature >= 90 degC and exposure_duration >= 48 h
    value: highest.compression_set
    at_least: 1 %
    basis: interpretation
    note: The best silicones and fluorocarbons keep a few percent after days of heat.
    detail: A fraction written as a percentage?
    remedy: Give the share of the squeeze that did not recover, in percent.
    example_base:
      measured.compression_set: 0.8 %
      exposure_kind: heat
      exposure_mean_temperature: 90 degC
      exposure_duration: 48 h
    examples:
      - {given: {highest.compression_set: 1 %}, expect: pass}
      - {given: {highest.compression_set: 0.9 %}, expect: fail}
      - {given: {highest.compression_set: 0.9 %, exposure_duration: 47 h}, expect: not-applicable}

  - id: warpage-within-specimen
    title: A sheet warps by no more than its size allows
    each: specimen
    select: any(known(measured.warpage))
    value: abs(measured.warpage)
    at_most: greatest(measured.length / 2, 50 mm)
    show: mm
    basis: interpretation
    note: >-
      Folded double, a sheet stands half its length high. The 50 mm allows for a length that was
      measured on a smaller piece.
    detail: A misplaced decimal point, or a wrong unit?
    remedy: Check warpage and length.
    example_base:
      measured.length: 250 mm
    examples:
      - {given: {measured.warpage: -125 mm}, expect: pass}
      - {given: {measured.warpage: 126 mm}, expect: fail}
      - {given: {measured.warpage: 50 mm, measured.length: 20 mm}, expect: pass}

  - id: selective-stays-unlike-white
    title: No exposure turns a selective absorber into a white paint
    each: specimen
    select: any(before.absorptance - before.emittance > 0.5)
    value: measured.emittance - measured.absorptance
    at_most: 0.6
    measure: more emittance than absorptance
    basis: interpretation
    note: A ruined coating turns grey or bares the metal. Only a thick white layer gives more.
    detail: Absorptance and emittance swapped?
    remedy: Check which figure is which.
    example_base:
      before.absorptance: 0.95
      before.emittance: 0.1
      measured.absorptance: 0.25
    examples:
      - {given: {measured.emittance: 0.85}, expect: pass}
      - {given: {measured.emittance: 0.86}, expect: fail}
      - {given: {measured.emittance: 0.86, before.emittance: 0.9}, expect: not-applicable}

  - id: outcome-agrees-with-damage
    title: A cover that is called intact is not described as broken
    select: known(defects_reported)
    value: not all(observed.outcome == "intact")
    basis: interpretation
    note: The words that name a defect are the chosen ruleset's setting `defects`.
    detail: The laboratory reports {defects_reported}.
    remedy: Correct the outcome, or the description.
    example_base:
      defects_reported: shattered
    examples:
      - {given: {observed.outcome: destroyed}, expect: pass}
      - {given: {observed.outcome: intact}, expect: fail}

  - id: unexposed-values-agree
    title: The unexposed material is the same in every test
    each: comparison
    all_of:
      - title: Against the baseline
        when: known(against_baseline)
        value: against_baseline
        at_most: 1.25
        measure: times apart
      - title: Against another test
        when: known(against_other_test)
        value: against_other_test
        at_most: 2
        measure: times apart
    basis: interpretation
    note: >-
      Specimens of one batch differ by less than a quarter. Tests that do not name each other may be
      of other batches, but a low value before an exposure must not hide the loss in it.
    detail: >-
      {compared}.
    remedy: >-
      Correct the figure. If the tests are of different products or parts, name them under
      `specimens` or conditions.part.
    examples:
      - {given: {against_baseline: 1.25}, expect: pass}
      - {given: {against_baseline: 1.26}, expect: fail}
      - {given: {against_other_test: 2}, expect: pass}
      - {given: {against_other_test: 2.1}, expect: fail}

  - id: stated-share-agrees
    title: A stated share agrees with the readings that give it
    each: comparison
    select: any(known(stated_share))
    value: abs(stated_share - calculated_share)
    at_most: 0.15 * abs(calculated_share) + 0.03 %
    measure: apart
    show: "%"
    basis: interpretation
    note: Both are the same quantity. The margin allows for the rounding of the readings.
    detail: >-
      {compared}.
    remedy: Correct the readings, or leave the stated figure out.
    example_base:
      calculated_share: 1 %
    examples:
      - {given: {stated_share: 1.18 %}, expect: pass}
      - {given: {stated_share: 1.19 %}, expect: fail}

  - id: condensate-within-loss
    title: No more condenses than the rubber loses
    each: specimen
    select: any(known(measured.volatiles_condensible))
    value: measured.volatiles_condensible
    at_most: measured.volatiles_lost + 0.05 %
    show: "%"
    basis: interpretation
    note: Mass is conserved. The margin allows for the two weighings.
    remedy: Check both figures, and that they are not swapped.
    example_base:
      measured.volatiles_lost: 0.02 %
    examples:
      - {given: {measured.volatiles_condensible: 0.07 %}, expect: pass}
      - {given: {measured.volatiles_condensible: 0.08 %}, expect: fail}

  - id: ice-density
    title: The ice balls weigh what ice of their size weighs
    each: specimen
    define:
      sphere: 3.14159 / 6
    select: any(known(lowest.ice_mass))
    all_of:
      - title: Density of the lightest ball
        value: lowest.ice_mass / (sphere * lowest.ice_diameter ** 3)
        between: [0.65 g/cm3, 1.2 g/cm3]
      - title: Density of the heaviest ball
        value: highest.ice_mass / (sphere * highest.ice_diameter ** 3)
        between: [0.65 g/cm3, 1.2 g/cm3]
    basis: interpretation
    note: Solid ice has 0.917 g/cm³. The margin allows for bubbles, and for 8 % in the diameter.
    detail: >-
      Solid ice has 0.917 g/cm³. A wrong unit, or a misplaced decimal point?
    remedy: Check ice_mass and ice_diameter, and their units.
    example_base:
      lowest.ice_diameter: 25 mm
      highest.ice_diameter: 25 mm
    examples:
      - {given: {lowest.ice_mass: 5.4 g, highest.ice_mass: 9.8 g}, expect: pass}
      - {given: {lowest.ice_mass: 5.3 g, highest.ice_mass: 7.5 g}, expect: fail}
      - {given: {lowest.ice_mass: 7.5 g, highest.ice_mass: 9.9 g}, expect: fail}

  - id: lamp-dose-agrees
    title: The dose at 340 nm is the lamp's irradiance times the hours
    select: known(conditions.dose_340)
    value: conditions.dose_340
    agrees_with: conditions.irradiance_340 * exposure_duration
    within: 20 %
    show: kJ/m2
    basis: interpretation
    note: A lamp is held at its irradiance. The margin allows for its drift and for stoppages.
    remedy: Give the irradiance, the dose and the hours of one and the same exposure.
    example_base:
      conditions.irradiance_340: 0.5 W/m2
      exposure_duration: 1000 h
    examples:
      - {given: {conditions.dose_340: 2160 kJ/m2}, expect: pass}
      - {given: {conditions.dose_340: 2170 kJ/m2}, expect: fail}
      - {given: {conditions.dose_340: 1430 kJ/m2}, expect: fail}

  - id: service-below-stagnation
    title: Service is no hotter than stagnation
    each: dossier
    value: device.service_temperature
    at_most: device.stagnation_temperature
    note: A collector is hottest when nothing carries its heat away.
    remedy: Check both temperatures, and that they are not swapped.
    example_base:
      device.stagnation_temperature: 130 degC
    examples:
      - {given: {device.service_temperature: 130 degC}, expect: pass}
      - {given: {device.service_temperature: 131 degC}, expect: fail}

  # Optics
  - id: light-accounted-for
    title: A specimen gives back no more light than falls on it
    method: solar-optics
    each: reading
    value: light_accounted_for
    at_most: 1.03
    measure: transmitted, reflected and absorbed
    basis: interpretation
    note: Energy is conserved. The margin allows for the instrument.
    remedy: Check each figure or column, and its unit.
    examples:
      - {given: {light_accounted_for: 1.03}, expect: pass}
      - {given: {light_accounted_for: 1.04}, expect: fail}

  - id: stated-optics-agree
    title: A stated figure agrees with the scan or the other figures
    method: solar-optics
    each: reading
    value: stated_departure
    at_most: 0.06
    measure: apart
    basis: interpretation
    note: >-
      The scan overrules the figure. Another instrument, reference spectrum or integration explains
      up to 0.05 (NBSIR 84-2845, 5.1.2.1).
    remedy: Correct the figure or leave it out, and check that the scan is of this specimen.
    examples:
      - {given: {stated_departure: 0.06}, expect: pass}
      - {given: {stated_departure: 0.07}, expect: fail}

  - id: scans-independent
    title: No scan serves as two readings
    method: solar-optics
    each: reading
    value: not known(scan_copied_from)
    note: Two real scans never agree in every value.
    detail: It has the same values as the reading '{scan_copied_from}'. The same file or column?
    remedy: Give each reading after the exposure its own scan.
    examples:
      - {given: {from_spectrum: true}, expect: pass}
      - {given: {from_spectrum: true, scan_copied_from: before}, expect: fail}

  - id: scans-vary
    title: A scan changes with the wavelength
    level: should
    method: solar-optics
    each: reading
    value: not scan_flat
    note: No real surface is perfectly grey, so such a scan shows no more than a stated figure does.
    detail: A scan holds one value at every wavelength.
    remedy: Give the instrument's own scan, or state the figure in its place.
    examples:
      - {given: {scan_flat: false}, expect: pass}
      - {given: {scan_flat: true}, expect: fail}

  - id: specimens-own-figures
    title: No specimen's figures are a copy of another's
    method: solar-optics
    each: specimen
    when: distinct_figures >= 8
    because: So few figures may agree by chance.
    value: not known(figures_like)
    basis: interpretation
    note: Coupons of one sheet agree closely, but not to the last digit at every reading.
    detail: "{figures_like} has the very same figures. One specimen listed twice?"
    remedy: List each specimen once, with its own readings.
    examples:
      - {given: {distinct_figures: 8}, expect: pass}
      - {given: {distinct_figures: 8, figures_like: C1}, expect: fail}
      - {given: {distinct_figures: 7, figures_like: C1}, expect: not-applicable}

  - id: one-material-throughout
    title: Every exposure starts from the same material
    each: dossier
    when: count(tests.solar_optics) > 1
    because: There are no two optical tests.
    define:
      transmittances: tests.solar_optics.unexposed_transmittance
      absorptances: tests.solar_optics.unexposed_absorptance
      emittances: tests.solar_optics.unexposed_emittance
    all_of:
      - title: Transmittance
        when: any(known(transmittances))
        value: range(transmittances, where=known(transmittances))
        at_most: 0.15
        measure: between the tests
      - title: Absorptance
        when: any(known(absorptances))
        value: range(absorptances, where=known(absorptances))
        at_most: 0.1
        measure: between the tests
      - title: Emittance
        when: any(known(emittances))
        value: range(emittances, where=known(emittances))
        at_most: 0.25
        measure: between the tests
    basis: interpretation
    note: Batches, instruments and the temperature of the emittance explain less than half of this.
    remedy: Check the readings before each exposure. Give each product a dossier of its own.
    example_base:
      tests.solar_optics: 2
    examples:
      - {given: {tests.solar_optics.unexposed_absorptance: [0.95, 0.85]}, expect: pass}
      - {given: {tests.solar_optics.unexposed_absorptance: [0.95, 0.84]}, expect: fail}
      - {given: {tests.solar_optics.unexposed_transmittance: [0.9, 0.74]}, expect: fail}
      - {given: {tests.solar_optics.unexposed_emittance: [0.05, 0.31]}, expect: fail}

  - id: optics-suit-the-material
    title: The unexposed material is a cover or an absorber, as it is said to be
    method: solar-optics
    each: reading
    when: before_exposure
    because: An exposure may ruin a material.
    define:
      cover: device.class == "cover"
      absorber: device.class == "absorber"
    all_of:
      - title: Transmittance
        when: cover and known(transmittance)
        value: transmittance
        at_least: 0.15
      - title: Reflectance
        when: cover and known(reflectance)
        value: reflectance
        at_least: 0.012
      - title: Absorptance
        when: absorber and known(absorptance)
        value: absorptance
        at_least: 0.4
      - {title: Emittance, when: known(emittance), value: emittance, at_least: 0.01}
      - title: Emittance
        when: absorber and default(device.selective, false) and known(emittance)
        value: emittance
        at_most: 0.65
    basis: interpretation
    note: >-
      No real cover is darker, or reflects less from its two faces. No real absorber is paler, no
      surface emits less than polished gold, and paints that emit more are not selective.
    detail: Two columns swapped, or a misplaced decimal point?
    remedy: Check each figure or column, and its unit.
    example_base:
      before_exposure: true
      device.class: cover
    examples:
      - {given: {transmittance: 0.15, reflectance: 0.012}, expect: pass}
      - {given: {transmittance: 0.14}, expect: fail}
      - {given: {reflectance: 0.011}, expect: fail}
      - {given: {device.class: absorber, absorptance: 0.39}, expect: fail}
      - {given: {emittance: 0.009}, expect: fail}
      - {given: {device.class: absorber, device.selective: true, emittance: 0.66}, expect: fail}
      - {given: {before_exposure: false, transmittance: 0.1}, expect: not-applicable}

  - id: ageing-plausible
    title: The exposure changes the specimen as a real one can
    method: solar-optics
    each: specimen
    all_of:
      - title: Transmittance
        when: known(transmittance_change)
        value: transmittance_change
        between: [-0.65, 0.1]
      - title: Absorptance
        when: known(absorptance_change)
        value: absorptance_change
        at_most: 0.1
      - {title: Emittance, when: known(emittance_change), value: emittance_change, at_least: -0.25}
    basis: interpretation
    note: >-
      Cleaning or tempering improves a surface by a few hundredths. A cover that loses more than
      0.65 has become opaque.
    detail: Before and after swapped, or a misplaced decimal point?
    remedy: Check which reading is which, and their units.
    examples:
      - given: {transmittance_change: 0.1, absorptance_change: 0.1, emittance_change: -0.25}
        expect: pass
      - {given: {transmittance_change: 0.11}, expect: fail}
      - {given: {transmittance_change: -0.66}, expect: fail}
      - {given: {absorptance_change: 0.11}, expect: fail}
      - {given: {emittance_change: -0.26}, expect: fail}

  - id: aged-optics-possible
    title: An aged surface still emits and reflects
    method: solar-optics
    each: reading
    when: not before_exposure
    because: The reading is of an unexposed specimen.
    all_of:
      - {title: Emittance, when: known(emittance), value: emittance, at_least: 0.01}
      - title: Reflectance
        when: device.class == "cover" and known(reflectance)
        value: reflectance
        at_least: 0.012
    basis: interpretation
    note: No surface emits less than polished gold, and every cover reflects from its two faces.
    detail: A misplaced decimal point?
    remedy: Check the figure or column, and its unit.
    example_base:
      before_exposure: false
      device.class: cover
    examples:
      - {given: {emittance: 0.01, reflectance: 0.012}, expect: pass}
      - {given: {emittance: 0.009}, expect: fail}
      - {given: {reflectance: 0.011}, expect: fail}

  - id: reading-within-exposure
    title: A reading has had no more time than the exposure lasted
    method: solar-optics
    each: reading
    value: stated_time
    at_most: 1.05 * exposure_elapsed + 1 h
    show: h
    basis: interpretation
    note: The margin allows for a nominal time.
    remedy: Correct its duration, or that of the exposure.
    example_base:
      exposure_elapsed: 100 h
    examples:
      - {given: {stated_time: 106 h}, expect: pass}
      - {given: {stated_time: 107 h}, expect: fail}

  # Corrosion
  - id: specimen-within-exposure
    title: A specimen has had no more time than the exposure lasted
    method: corrosion-rate
    each: specimen
    value: stated_time
    at_most: 1.05 * exposure_elapsed + 1 h
    show: d
    basis: interpretation
    note: The margin allows for a nominal time.
    remedy: Correct its duration, or that of the exposure.
    example_base:
      exposure_elapsed: 100 h
    examples:
      - {given: {stated_time: 106 h}, expect: pass}
      - {given: {stated_time: 107 h}, expect: fail}

  - id: weighings-agree
    title: The specimen after the test is the one that went in
    method: corrosion-rate
    each: specimen
    all_of:
      - {title: Mass lost, when: known(share_lost), value: share_lost, at_least: -10 %}
      - title: Mass lost
        when: not perforated and known(share_lost)
        value: share_lost
        below: 89 %
      - {title: Thickness left, when: known(wall_left), value: wall_left, at_most: 120 %}
      - title: Deepest pit
        when: known(pit_depth) and known(wall_thickness)
        value: pit_depth
        at_most: wall_thickness
    basis: interpretation
    note: >-
      A film adds a few percent at most, and no pit is deeper than the wall. A specimen that has
      lost nine tenths of its mass, as a misplaced decimal point makes it seem, would have holes.
    detail: A misplaced decimal point, or a wrong unit?
    remedy: Check the specimen's masses, thicknesses and pit depths.
    example_base:
      perforated: false
    examples:
      - {given: {share_lost: 88.9 %, wall_left: 120 %}, expect: pass}
      - {given: {share_lost: 89 %}, expect: fail}
      - {given: {share_lost: 90 %, perforated: true}, expect: pass}
      - {given: {share_lost: -11 %}, expect: fail}
      - {given: {wall_left: 121 %}, expect: fail}
      - {given: {pit_depth: 1.1 mm, wall_thickness: 1 mm}, expect: fail}

  - id: weighings-own
    title: No specimen's weighings are a copy of another's
    method: corrosion-rate
    each: specimen
    when: mass_digits >= 5 and share_lost != 0
    because: Coarse masses, or those of specimens that lose nothing, may agree by chance.
    value: not known(weighed_like)
    basis: interpretation
    note: No two coupons weigh the same to five digits, both before and after.
    detail: "{weighed_like} has the very same masses. One specimen listed twice?"
    remedy: List each specimen once, with its own weighings.
    example_base:
      share_lost: 0.1 %
    examples:
      - {given: {mass_digits: 5}, expect: pass}
      - {given: {mass_digits: 5, weighed_like: coupon-1, share_lost: 0 %}, expect: not-applicable}
      - {given: {mass_digits: 5, weighed_like: coupon-1}, expect: fail}
      - {given: {mass_digits: 4, weighed_like: coupon-1}, expect: not-applicable}

  - id: blank-within-losses
    title: Cleaning takes no more from a blank than the specimens lose
    method: corrosion-rate
    value: test.cleaning_loss
    at_most: 3 * max(abs(weighed_loss)) + 2 mg
    show: mg
    basis: interpretation
    note: >-
      The specimens were cleaned too. The margin allows for the weighings, and for film that stayed.
      Too large a figure makes every rate zero.
    detail: Milligrams written as grams?
    remedy: Correct cleaning_loss.
    example_base:
      weighed_loss: [-1 mg, 6 mg]
    examples:
      - {given: {test.cleaning_loss: 20 mg}, expect: pass}
      - {given: {test.cleaning_loss: 21 mg}, expect: fail}

  - id: density-of-this-metal
    title: The density is that of the metal which is named
    method: corrosion-rate
    value: device.density
    between: [0.7 * lightest_named_density, 1.5 * heaviest_named_density]
    show: g/cm3
    basis: interpretation
    note: >-
      The penetration rate is divided by it. The margin allows for alloys and claddings; the metals
      are the chosen ruleset's setting `densities`.
    detail: The material is {device.material}. The density of another metal?
    remedy: Correct device.density or device.material.
    example_base:
      lightest_named_density: 3 g/cm3
      heaviest_named_density: 4 g/cm3
    examples:
      - {given: {device.density: 2.1 g/cm3}, expect: pass}
      - {given: {device.density: 6 g/cm3}, expect: pass}
      - {given: {device.density: 2 g/cm3}, expect: fail}
      - {given: {device.density: 6.1 g/cm3}, expect: fail}

  - id: film-agrees-with-attack
    title: A specimen without localized attack is not described as pitted
    method: corrosion-rate
    each: specimen
    when: attack_named
    because: Its description names no such attack.
    value: localized_attack
    basis: interpretation
    note: The words that name it are the chosen ruleset's setting `attacks`.
    detail: 'Its film is described as: {film}.'
    remedy: Give its pit_depths, or correct the description.
    examples:
      - {given: {attack_named: true, localized_attack: true}, expect: pass}
      - {given: {attack_named: true, localized_attack: false}, expect: fail}
      - {given: {attack_named: false, localized_attack: false}, expect: not-applicable}

  - id: pit-within-metal
    title: No pit is deeper than the specimen can be thick
    method: corrosion-rate
    each: specimen
    value: pit_depth
    at_most: 6 * mass_per_area / device.density
    show: mm
    basis: interpretation
    note: A sheet is twice as thick as its volume over its wetted area, and a cube six times.
    detail: A misplaced decimal point, or mils written as millimetres?
    remedy: Check the pit depths, and the specimen's area and mass.
    example_base:
      device.density: 2 g/cm3
      mass_per_area: 2 kg/m2
    examples:
      - {given: {pit_depth: 6 mm}, expect: pass}
      - {given: {pit_depth: 6.1 mm}, expect: fail}

  - id: pits-alike
    title: No pit is out of all proportion to the others on its specimen
    method: corrosion-rate
    each: specimen
    value: deepest_over_others
    below: 5
    measure: times as deep
    basis: interpretation
    note: >-
      Where three or more of a specimen's deepest pits are listed, they lie within a factor of two
      or three.
    detail: A misplaced decimal point?
    remedy: Check the depth. If the pit is real, the certifier can waive this rule.
    examples:
      - {given: {deepest_over_others: 4.9}, expect: pass}
      - {given: {deepest_over_others: 5}, expect: fail}

  - id: open-bath-below-boiling
    title: An open bath that holds water is no hotter than it can be
    method: corrosion-rate
    select: bath_holds_water and test.procedure.atmosphere == "open"
    value: exposure_mean_temperature
    at_most: 150 degC
    basis: interpretation
    note: Glycol with only a tenth of water boils near 140 °C in the open, and brines below that.
    remedy: Check the temperature and its unit, or write that the atmosphere was closed.
    example_base:
      bath_holds_water: true
      test.procedure.atmosphere: open
    examples:
      - {given: {exposure_mean_temperature: 150 degC}, expect: pass}
      - {given: {exposure_mean_temperature: 151 degC}, expect: fail}

  - id: laboratory-test-length
    title: A corrosion test in the laboratory lasts months, not many years
    method: corrosion-rate
    select: exposure_kind != "outdoor" and not exposure_logged and not known(start)
    value: exposure_duration
    at_most: 1100 d
    show: d
    basis: interpretation
    note: >-
      Too long a time lowers every rate. No real bath runs for over three years without dates or a
      log to show it.
    detail: A misplaced decimal point, or hours written as days?
    remedy: Correct the duration, or give exposure.start and exposure.end.
    example_base:
      exposure_kind: liquid
      exposure_logged: false
    examples:
      - {given: {exposure_duration: 1100 d}, expect: pass}
      - {given: {exposure_duration: 1101 d}, expect: fail}

  - id: area-suits-mass
    title: A specimen's area agrees with its mass
    method: corrosion-rate
    each: specimen
    define:
      solid_depth: mass_per_area / device.density
    all_of:
      - title: Metal behind the wetted area
        value: solid_depth
        between: [0.005 mm, 30 mm]
      - title: Metal behind the wetted area, against the thickness
        when: known(wall_thickness)
        value: solid_depth / wall_thickness
        between: [0.15, 20]
      - title: Mass per area, against the other specimens
        value: mass_per_area / usual_mass_per_area
        between: [0.15, 6]
    basis: interpretation
    note: >-
      Mass is density times volume. A coupon has half its thickness behind each face, and a finned
      tube several times its wall; the specimens of one test are of like build.
    detail: A misplaced decimal point in the area, the mass or the density?
    remedy: Check the specimen's area and masses, and device.density.
    example_base:
      device.density: 2 g/cm3
      mass_per_area: 2 kg/m2
    examples:
      - {given: {wall_thickness: 2 mm, usual_mass_per_area: 2 kg/m2}, expect: pass}
      - {given: {mass_per_area: 61 kg/m2}, expect: fail}
      - {given: {wall_thickness: 7 mm}, expect: fail}
      - {given: {usual_mass_per_area: 0.3 kg/m2}, expect: fail}
