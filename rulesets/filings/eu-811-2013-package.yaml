format: 1
id: eu-811-2013-package
title: 'Regulation (EU) 811/2013: packages of space heater, temperature control and solar device'
extends: eu-812-2013-solar-device
basis: secondary
notes:
  - The formulas and the weights of heaters and tanks are those of the UK government's calculator.
  - The class is that of the unrounded efficiency.
  - The heaters' and the control's own figures are taken from their fiches, and are not checked.
  - For the water heating of a combination heater, add the ruleset eu-812-2013-package.
devices: [heater-package]
methods:
  space-heater-package:
    heater_weights: {boiler: 0.9, cogeneration: 0.7, heat-pump: 0.45, low-temperature-heat-pump: 0.45}
    tank_weights: {A+: 0.95, A: 0.91, B: 0.86, C: 0.83, D: 0.81, E: 0.81, F: 0.81, G: 0.81}
    heat_pump_weighting:  # Annex IV, Table 5
      step: 0.1
      without_tank: [0, 0.30, 0.55, 0.75, 0.85, 0.95, 0.98, 1]
      with_tank: [0, 0.37, 0.70, 0.85, 0.94, 0.98, 1, 1]
    boiler_weighting:  # Annex IV, Table 6
      step: 0.1
      without_tank: [1, 0.70, 0.45, 0.25, 0.15, 0.05, 0.02, 0]
      with_tank: [1, 0.63, 0.30, 0.15, 0.06, 0.02, 0, 0]
    classes:  # Annex II, Tables 1 and 2
      boiler: &classes {A+++: 150 %, A++: 125 %, A+: 98 %, A: 90 %, B: 82 %, C: 75 %, D: 36 %, E: 34 %, F: 30 %}
      cogeneration: *classes
      heat-pump: *classes
      low-temperature-heat-pump: {A+++: 175 %, A++: 150 %, A+: 123 %, A: 115 %, B: 107 %, C: 100 %, D: 61 %, E: 59 %, F: 55 %}
define:
  fiche_alone: false
rules:
  - id: package-class
    title: The label's class is no better than the calculation
    clause: Annex II, 1
    method: space-heater-package
    requires: known(classes_gained) and test.rated_output <= 70 kW
    unless: It takes a declared class and a calculated one, and only heaters of up to 70 kW carry a label.
    value: classes_gained
    at_most: 0
    measure: above the calculated class
    detail: '{rating_in_words}'
    remedy: Give the calculated class, or a worse one, as 'declared_class'.
    example_base: {test.rated_output: 70 kW}
    examples:
      - {given: {classes_gained: 0}, expect: pass}
      - {given: {classes_gained: 1}, expect: fail}
      - {given: {classes_gained: 0, test.rated_output: 70.1 kW}, expect: missing}

  - id: package-figures
    title: No figure of the package is better than the evidence
    clause: Annex IV, 5
    method: space-heater-package
    each: declared_figure
    when: count(declared_figure) > 0
    because: No efficiency is declared, and no figure is copied from a fiche in the dossier.
    value: advantage
    at_most: 0 %
    measure: better than the evidence
    note: An efficiency may be rounded to the nearest whole percent.
    detail: '{both_values}'
    remedy: Correct the package's fiche.
    examples:
      - {given: {advantage: [0 %, -3 %]}, expect: pass}
      - {given: {advantage: [0.1 %]}, expect: fail}

  - id: package-tank-class
    title: The tank counts for no more than its class on the solar device's fiche
    clause: Annex IV, 5
    method: space-heater-package
    when: known(test.tank_class) and count(tests.solar_device_fiche) > 0
    because: The class is not copied from a fiche in the dossier.
    value: tank_weight_gained
    at_most: 0
    measure: more weight than its class has
    detail: The fiche gives class {filed_tank_class}.
    remedy: Correct 'tank_class', or leave it out.
    example_base: {test.tank_class: B, tests.solar_device_fiche: 1}
    examples:
      - {given: {tank_weight_gained: 0}, expect: pass}
      - {given: {tank_weight_gained: 0.03}, expect: fail}
