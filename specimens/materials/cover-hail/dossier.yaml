format: 1
data: simulated
title: Tempered glass under ice balls of 25 mm
rulesets: [astm-e822-1981]
device: {class: cover, material: Tempered low-iron glass, rigidity: rigid, thickness: 3.2 mm}
attestations:
  ice-balls: true
  ice-velocity: true
  impact-direction: true
tests:
  hail:
    method: material-properties
    conditioning: {temperature: 23 degC, relative_humidity: 50 %, duration: 24 h}
    conditions: {delay: 40 min}
    measured:
      ice_diameter: [25.4 mm, 25.7 mm, 24.0 mm, 24.9 mm]
      ice_mass: [7.61 g, 7.65 g, 7.57 g, 7.67 g]
      ice_velocity: [23.1 m/s, 23.2 m/s, 23.1 m/s, 22.6 m/s]
      ice_temperature: -12 degC
      edge_distance: 15 cm
      aim_error: [0.8 cm, 1.4 cm, 0.5 cm, 1.1 cm]
    observed: {damage: none, outcome: intact}
