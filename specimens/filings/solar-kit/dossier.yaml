format: 1
title: The fiche of two collectors with tank and pump
data: simulated
rulesets: [eu-812-2013-solar-device]
device: {class: solar-device, manufacturer: Simulated, model: Kit 2-300}
tests:
  fiche:
    method: solar-device-fiche
    collectors: 2
    area: gross
    gross_area: 1.96 m2
    aperture_area: 1.79 m2
    eta0: 0.702
    a1: 3.52 W/(m2 K)
    a2: 0.0132 W/(m2 K2)
    modifier: 0.93
    volume: 296 l
    standing_loss: 66.4 W
    pump_power: 23.2 W
    standby_power: 1.85 W
    declared:
      aperture_area: 3.58 m2
      eta0: 0.769
      a1: 3.85 W/(m2 K)
      a2: 0.014 W/(m2 K2)
      modifier: 0.93
      collector_efficiency: 59 %
      volume: 296 l
      standing_loss: 66 W
      tank_class: B
      pump_power: 23 W
      standby_power: 1.85 W
      auxiliary_electricity: 63 kWh
      non_solar_heat: {L: 1352 kWh, XL: 2590 kWh, XXL: 3625 kWh}
