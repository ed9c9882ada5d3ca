format: 1
title: A salt hydrate store over 100 cycles
data: simulated
rulesets:
- latent-storage-cycling
device:
  class: air-storage
  kind: latent
  volume: 0.8 m3
tests:
  cycling:
    method: latent-cycling
    cycle_time: 2 h
    theoretical_capacity: 140 MJ
    capacities:
    - cycle: 0
      capacity: 120 MJ
    - cycle: 50
      capacity: 115 MJ
    - cycle: 100
      capacity: 113.5 MJ
