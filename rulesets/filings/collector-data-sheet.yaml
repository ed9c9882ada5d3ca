format: 1
id: collector-data-sheet
title: A collector's data sheet and annual output
basis: own
sources:
  - The collector model of ISO 9806:2017, as the ruleset iso-9806-2017 has it
  - Commission Delegated Regulation (EU) No 811/2013, Annex I, (70) and (71), for η_col
notes:
  - The skies and the wind of the power table are recalled, and unverified.
not_covered:
  - Whether the tests were run as ISO 9806 asks, which the ruleset iso-9806-2017 judges
  - A printed annual output, whose weather is not at hand, and a printed thermal capacity
report_title: Audit of a data sheet
devices: [liquid-collector, air-collector]
methods:
  collector-sheet-figures: &rounding
    # A figure that is printed with fewer digits earns no wider allowance.
    coarsest_digits:
      eta0: 0.01
      eta0_beam: 0.01
      diffuse_modifier: 0.01
      a1: 0.1
      a2: 0.001
      a3: 0.1
      a4: 0.01
      a6: 0.001
      a7: 0.01
      a8: 1e-9
      bu: 0.001
      emittance_ratio: 0.01
      area: 0.01
      power: 10
      efficiency: 0.01
  collector-printed-figures: *rounding
  collector-annual-output:
  collector-datasheet:
    reference_wind: 3 m/s
    skies:
      blue: {beam: 850 W/m2, diffuse: 150 W/m2, net_longwave: -100 W/m2}
      hazy: {beam: 440 W/m2, diffuse: 260 W/m2, net_longwave: -50 W/m2}
      grey: {beam: 0 W/m2, diffuse: 400 W/m2, net_longwave: 0 W/m2}
      wind_speed: 1.3 m/s
      excesses: [0 K, 10 K, 30 K, 50 K, 70 K]
    stagnation_ambient: 30 degC
define:
  printed: count(tests.collector_printed_figures) > 0
  annual: count(tests.collector_annual_output) > 0
rules:
  - id: collector-rated
    title: The coefficients give a power table
    value: recorded(peak_power)
    examples:
      - {given: {peak_power: 1800 W}, expect: pass}
      - {given: {}, expect: missing}

  - id: sheet-checked
    title: A printed sheet has something to be checked against
    when: count(tests.collector_datasheet) > 0
    because: The dossier has no printed sheet.
    value: count(comparison) > 0 or printed
    otherwise: missing
    remedy: >-
      Add a collector-printed-figures test with the sheet's power table, or the tests that the sheet
      rests on.
    example_base: {tests.collector_datasheet: 1, tests.collector_printed_figures: 0}
    examples:
      - {given: {comparison: 3}, expect: pass}
      - {given: {comparison: 0, tests.collector_printed_figures: 1}, expect: pass}
      - {given: {comparison: 0}, expect: missing}

  - id: printed-power
    title: The printed power follows from the coefficients
    method: collector-printed-figures
    each: power_entry
    when: printed and (count(power_entry) > 0 or count(efficiency_entry) == 0)
    because: No power is printed.
    value: printed_power
    between: [recomputed_power - power_rounding, recomputed_power + power_rounding]
    note: The allowance is half the last digit of the figure, and of each coefficient and area.
    detail: The coefficients give {recomputed_power}. {power_slip}
    remedy: Correct the figure, or the coefficient or area that it was worked out from.
    example_base: {tests.collector_printed_figures: 1, efficiency_entry: 0, recomputed_power: [1800 W], power_rounding: [6 W]}
    examples:
      - {given: {printed_power: [1806 W]}, expect: pass}
      - {given: {printed_power: [1794 W]}, expect: pass}
      - {given: {printed_power: [1807 W]}, expect: fail}
      - {given: {printed_power: [1793 W]}, expect: fail}

  - id: printed-efficiency
    title: The printed η_col and η0 follow from the coefficients
    method: collector-printed-figures
    each: efficiency_entry
    when: printed and count(efficiency_entry) > 0
    because: Neither is printed.
    value: printed_efficiency
    between: [recomputed_efficiency - efficiency_rounding, recomputed_efficiency + efficiency_rounding]
    show: '%'
    note: η_col is the efficiency on aperture area at 40 K and 1000 W/m².
    detail: The coefficients give {recomputed_efficiency}. {efficiency_slip}
    remedy: Correct the figure.
    example_base: {tests.collector_printed_figures: 1, recomputed_efficiency: [61.3 %], efficiency_rounding: [0.7 %]}
    examples:
      - {given: {printed_efficiency: [62 %]}, expect: pass}
      - {given: {printed_efficiency: [62.1 %]}, expect: fail}
      - {given: {printed_efficiency: [60.5 %]}, expect: fail}

  - id: printed-diffuse-modifier
    title: The printed Kd follows from the beam modifier
    method: collector-printed-figures
    when: printed and known(printed_diffuse_modifier) and known(recomputed_diffuse_modifier)
    because: The sheet lacks Kd or the beam modifier, or the collector concentrates.
    value: abs(printed_diffuse_modifier - recomputed_diffuse_modifier)
    at_most: 0.02 if default(test.tested_in, "quasi-dynamic") == "steady-state" else 0.15 * recomputed_diffuse_modifier
    measure: from the mean of the beam modifier
    basis: interpretation
    note: >-
      After a steady-state test Kd is calculated, and the limit allows for rounding and for the way
      of integrating. A quasi-dynamic test fits it, and fitted ones differ by up to 15 %.
    detail: Kd is printed as {printed_diffuse_modifier}, and the mean is {recomputed_diffuse_modifier}. {diffuse_slip}
    remedy: Correct Kd or the modifier.
    example_base: {tests.collector_printed_figures: 1, recomputed_diffuse_modifier: 0.9}
    examples:
      - {given: {printed_diffuse_modifier: 0.92, test.tested_in: steady-state}, expect: pass}
      - {given: {printed_diffuse_modifier: 0.93, test.tested_in: steady-state}, expect: fail}
      - {given: {printed_diffuse_modifier: 1.035}, expect: pass}
      - {given: {printed_diffuse_modifier: 1.04}, expect: fail}

  - id: sheet-borne-out
    title: The printed coefficients are no better than the tests
    each: comparison
    when: &compared count(comparison) > 0
    because: &not_both The dossier does not have both a printed sheet and tests.
    value: sheet_advantage
    at_most:
      by: quantity
      table: {eta0: 1 %, power: 1.5 %, heat loss: 3 %, beam modifier: 3 %, diffuse modifier: 3 %, assumed diffuse modifier: 15 %}
    measure: better than the tests
    basis: interpretation
    note: >-
      The limits lie beyond the sheet's rounding, and allow for another choice of periods from the
      same logs. Power is compared as a share of the peak. A steady-state test only assumes Kd.
    detail: '{both_values}'
    remedy: Print the coefficients that the tests give.
    examples:
      - {given: {quantity: [eta0, power, heat loss], sheet_advantage: [1 %, 1.5 %, 3 %]}, expect: pass}
      - {given: {quantity: [eta0], sheet_advantage: [1.1 %]}, expect: fail}
      - {given: {quantity: [power], sheet_advantage: [1.6 %]}, expect: fail}
      - {given: {quantity: [heat loss], sheet_advantage: [3.1 %]}, expect: fail}

  - id: sheet-of-this-collector
    title: The printed coefficients are not far worse than the tests
    level: should
    each: comparison
    when: *compared
    because: *not_both
    value: -sheet_advantage
    at_most: 10 %
    measure: worse than the tests
    basis: interpretation
    note: A sheet for several sizes prints the weakest, so this is advice.
    detail: '{both_values}'
    remedy: Check that the sheet and the tests are of one collector.
    examples:
      - {given: {sheet_advantage: [-10 %]}, expect: pass}
      - {given: {sheet_advantage: [-11 %]}, expect: fail}

  - id: annual-output-known
    title: The annual output can be calculated
    method: collector-annual-output
    when: annual
    because: None is asked for.
    value: recorded(annual_irradiation) and recorded(min(annual_output))
    example_base: {tests.collector_annual_output: 1, annual_irradiation: 1200 kWh/m2}
    examples:
      - {given: {annual_output: [500 kWh/m2]}, expect: pass}
      - {given: {}, expect: missing}
