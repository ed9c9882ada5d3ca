format: 1
id: eu-812-2013-package
title: 'Regulation (EU) 812/2013: packages of water heater and solar device'
extends: eu-812-2013-solar-device
basis: secondary
notes:
  - The class is that of the unrounded efficiency, as in the UK government's calculator.
  - The heater's own efficiency is taken from its fiche, and is not checked.
devices: [heater-package]
methods:
  water-heater-package:
    daily_loads: {M: 5.845 kWh, L: 11.655 kWh, XL: 19.07 kWh, XXL: 24.53 kWh}
    classes:  # Annex II, Table 1
      M: {A+++: 163 %, A++: 130 %, A+: 100 %, A: 65 %, B: 39 %, C: 36 %, D: 33 %, E: 30 %, F: 27 %}
      L: {A+++: 188 %, A++: 150 %, A+: 115 %, A: 75 %, B: 50 %, C: 37 %, D: 34 %, E: 30 %, F: 27 %}
      XL: {A+++: 200 %, A++: 160 %, A+: 123 %, A: 80 %, B: 55 %, C: 38 %, D: 35 %, E: 30 %, F: 27 %}
      XXL: {A+++: 213 %, A++: 170 %, A+: 131 %, A: 85 %, B: 60 %, C: 40 %, D: 36 %, E: 32 %, F: 28 %}
define:
  fiche_alone: false
rules:
  - id: package-class
    title: The label's class is no better than the calculation
    clause: Annex IX, 2(b)
    method: water-heater-package
    requires: known(classes_gained)
    unless: It takes a declared class and a calculated one.
    value: classes_gained
    at_most: 0
    measure: above the calculated class
    detail: '{rating_in_words}'
    remedy: Give the calculated class, or a worse one, as 'declared_class'.
    examples:
      - {given: {classes_gained: 0}, expect: pass}
      - {given: {classes_gained: 1}, expect: fail}

  - id: package-figures
    title: No figure of the package is better than the evidence
    clause: Annex IX, 2(a) and (b)
    method: water-heater-package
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
