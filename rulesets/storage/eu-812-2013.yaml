format: 1
id: eu-812-2013
title: 'Regulations (EU) 812/2013 and 814/2013: hot water tanks'
basis: secondary
sources:
- Commission Delegated Regulation (EU) No 812/2013, Annex II, Table 2, and Annex IX
- Commission Regulation (EU) No 814/2013, Annex II, 2.1
notes:
- The formulas of the classes come from published software, as the copy of the law at hand lacks them. One program has 3.6 for 3.16 in class A+.
- That a loss on a boundary takes the worse class is unverified.
not_covered: [How the standing loss is measured (EN 12897 and EN 12977-3)., The label's design and the product fiche.]
devices: [liquid-storage]
without: [heat-loss-duration]
methods:
  storage-standing-loss:
    excess: 45 K
    exponent: 0.4
    classes: {A+: [5.5, 3.16], A: [8.5, 4.25], B: [12, 5.93], C: [16.66, 8.33], D: [21, 10.33], E: [26, 13.66], F: [31, 16.66]}
    worst_class: G
  storage-heat-loss: {excess: 25 K, fill_time: 1 h}
  storage-stagnant-loss: {}
define:
  volume: default(test.declared_volume, device.volume)
  authority: default(test.tested_by, "supplier") == "authority"
  retested: authority and count(further_unit) > 0
  first_unit_holds: >-
    standing_loss <= 1.05 * default(test.declared_loss, standing_loss)
    and device.volume >= 0.98 * volume
rules:
  - id: standing-loss-limit
    title: The standing loss is within the ecodesign limit
    clause: Annex II, 2.1 of 814/2013
    when: not (authority and known(test.declared_loss))
    because: An authority holds the declared loss to the limit, and the measured one to the declared.
    requires: greatest(device.volume, volume) <= 2000 l
    unless: The regulation covers tanks of up to 2000 l, so it cannot pass this one.
    value: standing_loss
    at_most: 16.66 W + 8.33 W * (device.volume / 1 l) ** 0.4
    remedy: Insulate the tank better.
    examples:
      - {given: {device.volume: 1024 l, standing_loss: 149.94 W}, expect: pass}
      - {given: {device.volume: 1024 l, standing_loss: 149.95 W}, expect: fail}
      - {given: {device.volume: 2000 l, standing_loss: 100 W}, expect: pass}
      - {given: {device.volume: 2001 l, standing_loss: 100 W}, expect: missing}

  - id: declared-loss-limit
    title: The declared loss is within the ecodesign limit
    clause: Annex II, 2.1 of 814/2013
    when: known(test.declared_loss)
    because: No loss is declared.
    requires: greatest(device.volume, volume) <= 2000 l
    unless: The regulation covers tanks of up to 2000 l, so it cannot pass this one.
    value: test.declared_loss
    at_most: 16.66 W + 8.33 W * (volume / 1 l) ** 0.4
    remedy: Declare the loss that was measured. If that is above the limit, insulate the tank better.
    examples:
      - {given: {device.volume: 1024 l, test.declared_loss: 149.94 W}, expect: pass}
      - {given: {device.volume: 1024 l, test.declared_loss: 149.95 W}, expect: fail}
      - {given: {device.volume: 2001 l, test.declared_loss: 100 W}, expect: missing}

  - id: supplier-loss
    title: The supplier declares no lower loss than it measured
    clause: Annex IX, 2(a)
    when: known(test.declared_loss) and not authority
    because: No loss is declared, or the test is an authority's.
    value: least(standing_loss, round(standing_loss / 1 W) * 1 W)
    at_most: test.declared_loss
    note: The label shows whole watts, so the measured loss may be rounded to the nearest.
    detail: The tolerance of 5 % is for market surveillance alone.
    remedy: "Declare the loss that was measured. If the test is an authority's, write 'tested_by: authority'."
    example_base: {test.declared_loss: 100 W}
    examples:
      - {given: {standing_loss: 100.4 W}, expect: pass}
      - {given: {standing_loss: 100.6 W}, expect: fail}
      - {given: {standing_loss: 104 W, test.tested_by: authority}, expect: not-applicable}

  - id: supplier-volume
    title: The supplier declares no larger volume than it measured
    clause: Annex IX, 2(a)
    when: known(test.declared_volume) and not authority
    because: No volume is declared, or the test is an authority's.
    value: test.declared_volume - least(device.volume, default(min(unit_volume), device.volume))
    at_most: 1 l
    measure: more than measured
    basis: interpretation
    note: >-
      Volumes are stated in whole litres, and we allow one. It earns nothing, as the class and the
      limit are also checked on the measured volume.
    detail: The tolerance of 2 % is for market surveillance alone.
    remedy: Declare the volume that was measured.
    example_base: {test.declared_volume: 200 l}
    examples:
      - {given: {device.volume: 199 l}, expect: pass}
      - {given: {device.volume: 198.9 l}, expect: fail}
      - {given: {device.volume: 200 l, unit_volume: [200 l, 198 l]}, expect: fail}

  - id: supplier-class
    title: The label's class is no better than the supplier's test
    clause: Annex IX, 2(a) and (b)
    when: known(test.declared_class) and not authority
    because: No class is declared, or the test is an authority's.
    value: classes_gained
    at_most: 0
    measure: above the measured class
    detail: The measured loss and volume give class {energy_class}.
    remedy: Correct the label.
    example_base: {test.declared_class: B}
    examples:
      - {given: {classes_gained: 0}, expect: pass}
      - {given: {classes_gained: 1}, expect: fail}

  - id: excess-near-rated
    title: The loss was measured near an excess of 45 K
    level: should
    when: known(largest_excess)
    because: No other excess is given.
    value: largest_excess
    at_most: 55 K
    basis: interpretation
    note: The correction from a larger excess lowers the loss, and 65 K is easily written for 65 °C.
    remedy: "Check that 'excess' is the tank's temperature less the room's."
    examples:
      - {given: {largest_excess: 55 K}, expect: pass}
      - {given: {largest_excess: 56 K}, expect: fail}

  - id: further-units
    title: An authority tests three more tanks if the first misses a tolerance
    clause: Annex IX, 4
    when: authority and (retested or not first_unit_holds)
    because: The test is the supplier's, or the first tank is within the tolerances.
    value: count(further_unit)
    between: [3, 3]
    otherwise: missing
    remedy: Test three more tanks of the model, and list them under 'further_units'.
    example_base: {test.tested_by: authority, test.declared_loss: 100 W, device.volume: 200 l, standing_loss: 106 W}
    examples:
      - {given: {further_unit: 3}, expect: pass}
      - {given: {further_unit: 0}, expect: missing}
      - {given: {further_unit: 2}, expect: missing}
      - {given: {further_unit: 4}, expect: missing}
      - {given: {further_unit: 0, standing_loss: 105 W}, expect: not-applicable}

  - id: declared-loss
    title: The measured loss bears out the declared one
    clause: Annex IX, Table 9
    when: known(test.declared_loss) or authority
    because: No loss is declared.
    requires: &decided not authority or count(further_unit) == 3 or (not retested and first_unit_holds)
    unless: &three_more Once the first tank misses a tolerance, the mean of three more decides.
    value: (mean(unit_loss) if retested else standing_loss) / test.declared_loss - 1
    at_most: 5 %
    measure: above the declared loss
    remedy: Declare a higher loss.
    examples:
      - {given: {test.declared_loss: 100 W, standing_loss: 105 W}, expect: pass}
      - {given: {test.declared_loss: 100 W, standing_loss: 105.1 W}, expect: fail}
      - {given: {test.tested_by: authority, test.declared_loss: 100 W, standing_loss: 110 W, device.volume: 200 l, further_unit: 0}, expect: missing}
      - {given: {test.tested_by: authority, test.declared_loss: 100 W, standing_loss: 110 W, unit_loss: [103 W, 105 W, 107 W]}, expect: pass}
      - {given: {test.tested_by: authority, test.declared_loss: 100 W, standing_loss: 110 W, unit_loss: [103 W, 105 W, 108 W]}, expect: fail}

  - id: declared-volume
    title: The measured volume bears out the declared one
    clause: Annex IX, Table 9
    when: known(test.declared_volume)
    because: No volume is declared.
    requires: *decided
    unless: *three_more
    value: 1 - (mean(unit_volume) if retested else device.volume) / test.declared_volume
    at_most: 2 %
    measure: below the declared volume
    remedy: Declare a smaller volume.
    examples:
      - {given: {test.declared_volume: 200 l, device.volume: 196 l}, expect: pass}
      - {given: {test.declared_volume: 200 l, device.volume: 195.9 l}, expect: fail}

  - id: declared-class
    title: The label shows the right class
    clause: Annex II, Table 2
    when: known(test.declared_class)
    because: No class is declared.
    requires: volume <= 500 l and 0.98 * device.volume <= 500 l
    unless: Only tanks of up to 500 l carry a label, so the regulation cannot pass this class.
    value: test.declared_class == (label_class if known(test.declared_loss) else energy_class)
    note: Declaring a smaller volume brings no tank into scope. We allow the measured one 2 % more.
    detail: The measured loss gives class {energy_class}.
    remedy: Correct the label.
    examples:
      - {given: {device.volume: 150 l, energy_class: B, test.declared_class: B}, expect: pass}
      - {given: {device.volume: 150 l, energy_class: B, test.declared_class: A}, expect: fail}
      - {given: {device.volume: 500 l, energy_class: B, test.declared_class: B}, expect: pass}
      - {given: {device.volume: 501 l, energy_class: B, test.declared_class: B}, expect: missing}
      - {given: {device.volume: 510 l, test.declared_volume: 500 l, energy_class: B, test.declared_class: B}, expect: pass}
      - {given: {device.volume: 511 l, test.declared_volume: 500 l, energy_class: B, test.declared_class: B}, expect: missing}
