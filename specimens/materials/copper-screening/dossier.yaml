format: 1
data: simulated
title: Copper in inhibited ethylene glycol, screened by immersion
rulesets: [astm-e712-1980]
device:
  class: containment-metal
  material: copper 122
  density: 8.94 g/cm3
  fluid: 50 % ethylene glycol in water, borate inhibitor
attestations:
  pairing-considered: {holds: true, by: Test engineer}
tests:
  immersion:
    method: corrosion-rate
    practice: A
    exposure:
      {kind: liquid, temperature: 88 degC, duration: 30 d, start: 2026-03-02, end: 2026-04-01}
    procedure:
      preparation: ground to 120 grit, degreased
      cleaning: acid dip, rinse and dry
      temperature_control: thermocouple in the fluid, on-off controller
      atmosphere: open
      agitation: none
      magnification: 10
    fluid:
      volume: 500 ml
      boiled: false
      before: {pH: 9.1, appearance: clear, odour: none}
      after: {pH: 8.4, appearance: faintly blue, odour: none}
    specimens:
      coupon-1: {area: 27.4 cm2, mass_before: 17.8812 g, mass_after: 17.8744 g,
        localized_attack: false, film: brown tarnish}
      coupon-2: {area: 27.4 cm2, mass_before: 17.9035 g, mass_after: 17.8962 g,
        localized_attack: false, film: brown tarnish}
      coupon-3: {area: 27.4 cm2, mass_before: 17.8590 g, mass_after: 17.8526 g,
        localized_attack: false, film: brown tarnish}
