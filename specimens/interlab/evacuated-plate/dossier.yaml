format: 1
title: Collector No. 2 of NBS TN 975, as it would be with three covers and a vacuum next to the absorber
data: simulated
credit: Other properties from NBS Technical Note 975 (1978), Table C1
rulesets: [nbs-tn975-model]
device: {class: liquid-collector}
tests:
  model:
    method: flat-plate-model
    collector:
      area: 1.789 m2
      width: 0.860 m
      gaps: [1.9 cm, 1.9 cm, 1.9 cm]
      evacuated_gaps: [1]
      refractive_index: 1.518
      extinction: 0.035
      cover_emittance: 0.88
      cover_infrared_transmittance: 0.02
      absorptance: 0.96
      emittance: 0.12
      plate_thickness: 0.911 mm
      plate_conductivity: 47.6 W/(m K)
      tubes: 19
      tube_diameter: 4.07 cm
      hydraulic_diameter: 0.5 cm
      wetted_perimeter: 8.5 cm
      insulation_thickness: 7.62 cm
      insulation_conductivity: 0.045 W/(m K)
      edge_loss: 0.90 W/(m2 K)
