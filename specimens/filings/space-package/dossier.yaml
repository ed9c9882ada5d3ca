format: 1
title: A condensing boiler with five collectors
data: simulated
rulesets: [eu-811-2013-package]
device: {class: heater-package, manufacturer: Simulated}
tests:
  label:
    method: space-heater-package
    heater: boiler
    rated_output: 15 kW
    heater_efficiency: 93 %
    control_contribution: 2 %
    aperture_area: 11.65 m2
    collector_efficiency: 63 %
    volume: 480 l
    tank_class: B
    declared_efficiency: 105 %
    declared_class: A+
