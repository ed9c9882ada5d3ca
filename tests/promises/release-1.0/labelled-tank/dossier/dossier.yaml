format: 1
title: The energy label of a 200 l tank
data: simulated
rulesets:
- eu-812-2013
device:
  class: liquid-storage
  volume: 199 l
tests:
  label:
    method: storage-standing-loss
    daily_loss: 1.32 kWh
    declared_loss: 55 W
    declared_volume: 200 l
    declared_class: B
