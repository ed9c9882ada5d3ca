format: 1
id: eu-812-2013-solar-device
title: 'Regulations (EU) 812/2013 and 811/2013: the fiche of a solar device'
basis: secondary
sources:
  - Commission Delegated Regulation (EU) No 812/2013, Annexes II, IV, VII and IX
  - Commission Delegated Regulation (EU) No 811/2013, Annexes I and IV
  - Published software, for the formulas, as the copy of the law at hand lacks them
notes:
  - That the fiche's modifier is the one at 50° is unverified.
not_covered:
  - How the collector, the tank and the pump were measured
  - The layout of the fiche and the label, and whether they give every line
devices: [solar-device, heater-package, liquid-collector, air-collector]
methods:
  solar-device-fiche:
    modifier_angle: 50 deg
    tank_classes:
      exponent: 0.4
      classes: {A+: [5.5, 3.16], A: [8.5, 4.25], B: [12, 5.93], C: [16.66, 8.33], D: [21, 10.33], E: [26, 13.66], F: [31, 16.66]}
      worst_class: G
    daily_loads: {M: 5.845 kWh, L: 11.655 kWh, XL: 19.07 kWh, XXL: 24.53 kWh}
    climate:  # the average one: Annex VII, Tables 4 and 5
      temperatures: [2.8 degC, 2.6 degC, 7.4 degC, 12.2 degC, 16.3 degC, 19.8 degC, 21 degC, 22 degC, 17 degC, 11.9 degC, 5.6 degC, 3.2 degC]
      irradiances: [70 W/m2, 104 W/m2, 149 W/m2, 192 W/m2, 221 W/m2, 222 W/m2, 232 W/m2, 217 W/m2, 176 W/m2, 129 W/m2, 80 W/m2, 56 W/m2]
    # Ours: beyond the range for which the f-chart was fitted, its polynomial turns round.
    largest_loss_ratio: 18
    largest_gain_ratio: 3
define:
  fiche_alone: true
  has_fiche: count(tests.solar_device_fiche) > 0
  authority: has_fiche and default(test.tested_by, "supplier") == "authority"
  retested: further_unit_count > 0
  tolerance:
    by: part
    table: {aperture_area: 2 %, volume: 2 %, standing_loss: 5 %, pump_power: 3 %, standby_power: 5 %}
  first_unit_holds: all(first_shortfall <= tolerance)
rules:
  - id: fiche-figures
    title: No figure of the fiche is better than the evidence
    clause: Annex IX, 2(a) and (b)
    method: solar-device-fiche
    each: declared_figure
    when: has_fiche and (count(declared_figure) > 0 or (fiche_alone and not authority and not known(test.declared.tank_class)))
    because: The dossier declares no such figure.
    value: advantage
    at_most: 0 %
    measure: better than the evidence
    note: The evidence may be rounded as the fiche is. The tolerances are for market surveillance alone.
    detail: '{both_values}'
    remedy: Under 'declared', give the figures that the evidence supports.
    example_base: {tests.solar_device_fiche: 1}
    examples:
      - {given: {advantage: [0 %, -3 %]}, expect: pass}
      - {given: {advantage: [0 %, 0.1 %]}, expect: fail}

  - id: fiche-tank-class
    title: The tank's class is no better than the evidence
    clause: Annex IX, 2(b)
    method: solar-device-fiche
    when: known(test.declared.tank_class)
    because: No class is declared.
    value: tank_classes_gained
    at_most: 0
    measure: above the tank's class
    detail: The loss and the volume give class {tank_class}.
    remedy: Correct the fiche.
    example_base: {test.declared.tank_class: B}
    examples:
      - {given: {tank_classes_gained: 0}, expect: pass}
      - {given: {tank_classes_gained: 1}, expect: fail}

  - id: fiche-tolerances
    title: An authority's measurements bear out the fiche
    clause: Annex IX, 2(c), 4 and 5, and Table 9
    method: solar-device-fiche
    each: surveyed_part
    when: authority
    because: The test is the supplier's.
    requires: further_unit_count == 3 or (not retested and first_unit_holds)
    unless: Once the first unit misses a tolerance, the mean of three more decides. List them under 'further_units'.
    value: further_shortfall if retested and (known(further_shortfall) or first_shortfall > tolerance) else first_shortfall
    at_most: tolerance
    show: '%'
    measure: worse than declared
    remedy: Declare what the units achieve.
    example_base: {tests.solar_device_fiche: 1, test.tested_by: authority, further_unit_count: 0}
    examples:
      - given: {part: [aperture_area, volume, standing_loss, pump_power, standby_power], first_shortfall: [2 %, 2 %, 5 %, 3 %, 5 %]}
        expect: pass
      - {given: {part: [pump_power], first_shortfall: [3.1 %]}, expect: missing}
      - {given: {part: [pump_power], first_shortfall: [9 %], further_shortfall: [3 %], further_unit_count: 3}, expect: pass}
      - {given: {part: [pump_power], first_shortfall: [9 %], further_shortfall: [3.1 %], further_unit_count: 3}, expect: fail}
      - {given: {part: [pump_power], first_shortfall: [9 %], further_shortfall: [1 %], further_unit_count: 2}, expect: missing}
      - {given: {part: [pump_power], first_shortfall: [9 %], further_unit_count: 3}, expect: missing}
