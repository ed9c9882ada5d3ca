format: 1
data: simulated
title: Stabilised polypropylene for an unglazed absorber
rulesets: [astm-e862-1982]
device:
  class: containment-polymer
  material: Heat-stabilised polypropylene with carbon black
  fluid: propylene glycol
  service_temperature: 80 degC
  stagnation_temperature: 120 degC
attestations:
  specimens-prepared: true
  test-methods: true
tests:
  as-moulded:
    method: material-properties
    measured:
      length: [127.00 mm, 127.02 mm, 126.99 mm]
      mass: [4.650 g, 4.654 g, 4.647 g]
      tensile_strength: [32.1 MPa, 32.3 MPa, 32.3 MPa]
      elongation_at_break: [318 %, 309 %, 319 %]
      flexural_strength: [41.4 MPa, 42.6 MPa, 42.6 MPa]
      hardness: [71 Shore D, 71 Shore D, 70 Shore D]
      appearance: Glossy black
  service-500h:
    method: material-properties
    baseline: as-moulded
    exposure: {kind: heat, temperature: 80 degC, duration: 500 h}
    after:
      length: [126.88 mm, 126.90 mm, 126.87 mm]
      mass: [4.646 g, 4.650 g, 4.643 g]
      tensile_strength: [32.8 MPa, 33.1 MPa, 32.1 MPa]
      elongation_at_break: [289 %, 286 %, 292 %]
      flexural_strength: [41.9 MPa, 42.2 MPa, 42.6 MPa]
      hardness: [71 Shore D, 69 Shore D, 71 Shore D]
      appearance: Glossy black
  service-1000h:
    method: material-properties
    baseline: as-moulded
    exposure: {kind: heat, temperature: 80 degC, duration: 1000 h}
    after:
      length: [126.76 mm, 126.78 mm, 126.75 mm]
      mass: [4.642 g, 4.646 g, 4.639 g]
      tensile_strength: [31.7 MPa, 31.7 MPa, 31.7 MPa]
      elongation_at_break: [253 %, 245 %, 258 %]
      flexural_strength: [42.2 MPa, 41.4 MPa, 42.7 MPa]
      hardness: [73 Shore D, 70 Shore D, 73 Shore D]
      appearance: Glossy black
  stagnation:
    method: material-properties
    baseline: as-moulded
    exposure: {kind: heat, temperature: 120 degC, duration: 300 h}
    after:
      length: [126.40 mm, 126.42 mm, 126.39 mm]
      mass: [4.630 g, 4.634 g, 4.627 g]
      tensile_strength: [30.7 MPa, 29.6 MPa, 28.9 MPa]
      elongation_at_break: [147 %, 153 %, 148 %]
      flexural_strength: [43.0 MPa, 43.1 MPa, 44.0 MPa]
      hardness: [73 Shore D, 74 Shore D, 74 Shore D]
      appearance: Dull black
  concentrated:
    method: material-properties
    baseline: as-moulded
    exposure: {kind: liquid, fluid: propylene glycol, temperature: 80 degC, duration: 7 d}
    conditions: {fluid_strength: concentrated}
    after:
      length: [126.88 mm, 126.90 mm, 126.87 mm]
      mass: [4.646 g, 4.650 g, 4.643 g]
      tensile_strength: [31.9 MPa, 32.3 MPa, 31.8 MPa]
      elongation_at_break: [286 %, 281 %, 281 %]
      flexural_strength: [43.8 MPa, 42.4 MPa, 42.8 MPa]
      hardness: [74 Shore D, 72 Shore D, 71 Shore D]
      appearance: Glossy black
  diluted:
    method: material-properties
    baseline: as-moulded
    exposure: {kind: liquid, fluid: propylene glycol, temperature: 80 degC, duration: 7 d}
    conditions: {fluid_strength: diluted}
    after:
      length: [126.94 mm, 126.96 mm, 126.93 mm]
      mass: [4.648 g, 4.652 g, 4.645 g]
      tensile_strength: [32.7 MPa, 32.3 MPa, 33.2 MPa]
      elongation_at_break: [301 %, 311 %, 301 %]
      flexural_strength: [42.0 MPa, 41.9 MPa, 42.6 MPa]
      hardness: [70 Shore D, 71 Shore D, 69 Shore D]
      appearance: Glossy black
