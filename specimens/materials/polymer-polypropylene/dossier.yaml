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
      tensile_strength: [32.6 MPa, 33.1 MPa, 32.2 MPa]
      elongation_at_break: [323 %, 325 %, 318 %]
      flexural_strength: [42.3 MPa, 42.2 MPa, 41.8 MPa]
      hardness: [69 Shore D, 68 Shore D, 71 Shore D]
      appearance: Glossy black
  service-500h:
    method: material-properties
    baseline: as-moulded
    exposure: {kind: heat, temperature: 80 degC, duration: 500 h}
    after:
      length: [126.88 mm, 126.90 mm, 126.87 mm]
      mass: [4.646 g, 4.650 g, 4.643 g]
      tensile_strength: [32.4 MPa, 33.6 MPa, 32.8 MPa]
      elongation_at_break: [287 %, 283 %, 292 %]
      flexural_strength: [42.1 MPa, 43.4 MPa, 42.1 MPa]
      hardness: [71 Shore D, 69 Shore D, 73 Shore D]
      appearance: Glossy black
  service-1000h:
    method: material-properties
    baseline: as-moulded
    exposure: {kind: heat, temperature: 80 degC, duration: 1000 h}
    after:
      length: [126.76 mm, 126.78 mm, 126.75 mm]
      mass: [4.642 g, 4.646 g, 4.639 g]
      tensile_strength: [31.8 MPa, 31.6 MPa, 32.2 MPa]
      elongation_at_break: [249 %, 255 %, 248 %]
      flexural_strength: [43.2 MPa, 42.1 MPa, 41.6 MPa]
      hardness: [70 Shore D, 69 Shore D, 72 Shore D]
      appearance: Glossy black
  stagnation:
    method: material-properties
    baseline: as-moulded
    exposure: {kind: heat, temperature: 120 degC, duration: 300 h}
    after:
      length: [126.40 mm, 126.42 mm, 126.39 mm]
      mass: [4.630 g, 4.634 g, 4.627 g]
      tensile_strength: [30.0 MPa, 30.2 MPa, 30.0 MPa]
      elongation_at_break: [149 %, 150 %, 152 %]
      flexural_strength: [43.9 MPa, 43.5 MPa, 43.4 MPa]
      hardness: [73 Shore D, 72 Shore D, 75 Shore D]
      appearance: Dull black
  concentrated:
    method: material-properties
    baseline: as-moulded
    exposure: {kind: liquid, fluid: propylene glycol, temperature: 80 degC, duration: 7 d}
    conditions: {fluid_strength: concentrated}
    after:
      length: [126.88 mm, 126.90 mm, 126.87 mm]
      mass: [4.646 g, 4.650 g, 4.643 g]
      tensile_strength: [31.8 MPa, 31.9 MPa, 32.3 MPa]
      elongation_at_break: [289 %, 285 %, 282 %]
      flexural_strength: [41.9 MPa, 42.2 MPa, 43.0 MPa]
      hardness: [70 Shore D, 71 Shore D, 70 Shore D]
      appearance: Glossy black
  diluted:
    method: material-properties
    baseline: as-moulded
    exposure: {kind: liquid, fluid: propylene glycol, temperature: 80 degC, duration: 7 d}
    conditions: {fluid_strength: diluted}
    after:
      length: [126.94 mm, 126.96 mm, 126.93 mm]
      mass: [4.648 g, 4.652 g, 4.645 g]
      tensile_strength: [32.9 MPa, 32.9 MPa, 32.0 MPa]
      elongation_at_break: [314 %, 304 %, 301 %]
      flexural_strength: [41.6 MPa, 42.0 MPa, 42.2 MPa]
      hardness: [71 Shore D, 70 Shore D, 71 Shore D]
      appearance: Glossy black
