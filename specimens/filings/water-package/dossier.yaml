format: 1
title: A gas water heater with a solar kit
data: simulated
rulesets: [eu-812-2013-package]
device: {class: heater-package, manufacturer: Simulated}
tests:
  solar:
    method: solar-device-fiche
    collectors: 2
    area: aperture
    aperture_area: 1.79 m2
    eta0: 0.769
    a1: 3.85 W/(m2 K)
    a2: 0.014 W/(m2 K2)
    modifier: 0.93
    volume: 296 l
    standing_loss: 66 W
    pump_power: 23 W
    standby_power: 1.85 W
  label:
    method: water-heater-package
    load_profile: XL
    heater_efficiency: 82 %
    declared_efficiency: 126 %
    declared_colder_efficiency: 117 %
    declared_warmer_efficiency: 144 %
    declared_class: A+
