format: 1
id: eu-812-2013
title: 'Regulations (EU) 812/2013 and 814/2013: hot water tanks'
basis: secondary
sources:
- Commission Delegated Regulation (EU) No 812/2013, Annex II, Table 2
- Commission Regulation (EU) No 814/2013, Annex II, 2.1
notes:
- The formulas of the classes come from published software, as the copy of the law at hand lacks them. One program has 3.6 for 3.16 in class A+.
- That a loss on a boundary takes the worse class is unverified.
not_covered: [How the standing loss is measured (EN 12897 and EN 12977-3)., The label's design and the product fiche.]
devices: [liquid-storage]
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
rules:
  - id: standing-loss-limit
    title: The standing loss is within the ecodesign limit
    clause: Annex II, 2.1 of 814/2013
    when: device.volume <= 2000 l
    because: The tank holds more than 2000 l.
    value: standing_loss
    at_most: 16.66 W + 8.33 W * (device.volume / 1 l) ** 0.4
    remedy: Insulate the tank better.
    examples:
      - {given: {device.volume: 1024 l, standing_loss: 149.94 W}, expect: pass}
      - {given: {device.volume: 1024 l, standing_loss: 149.95 W}, expect: fail}

  - id: declared-loss
    title: The measured loss bears out the declared one
    when: known(test.declared_loss)
    because: No loss is declared.
    value: standing_loss / test.declared_loss - 1
    at_most: 5 %
    measure: above the declared loss
    remedy: Declare a higher loss.
    examples:
      - {given: {test.declared_loss: 100 W, standing_loss: 105 W}, expect: pass}
      - {given: {test.declared_loss: 100 W, standing_loss: 105.1 W}, expect: fail}

  - id: declared-volume
    title: The measured volume bears out the declared one
    when: known(test.declared_volume)
    because: No volume is declared.
    value: 1 - device.volume / test.declared_volume
    at_most: 2 %
    measure: below the declared volume
    remedy: Declare a smaller volume.
    examples:
      - {given: {test.declared_volume: 200 l, device.volume: 196 l}, expect: pass}
      - {given: {test.declared_volume: 200 l, device.volume: 195.9 l}, expect: fail}

  - id: declared-class
    title: The label shows the right class
    clause: Annex II, Table 2
    when: known(test.declared_class) and volume <= 500 l
    because: No class is declared, or the tank holds more than 500 l.
    value: test.declared_class == (label_class if known(test.declared_loss) else energy_class)
    detail: The measured loss gives class {energy_class}.
    remedy: Correct the label.
    examples:
      - {given: {device.volume: 150 l, energy_class: B, test.declared_class: B}, expect: pass}
      - {given: {device.volume: 150 l, energy_class: B, test.declared_class: A}, expect: fail}
