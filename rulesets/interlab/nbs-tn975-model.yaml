format: 1
id: nbs-tn975-model
title: "NBS TN 975: the theoretical curve of a flat plate"
basis: primary
kind: practice
sources: NBS Technical Note 975 (1978), section 6 and Appendix C
notes: >-
  The allowed weather follows ASHRAE 93-77. Where that sets no bound, ours are interpretations:
  1100 W/m2, 5 to 35 degC, and up to 30 % diffuse.
not_covered: Air collectors, concentrators, and covers that differ from each other
devices: [liquid-collector]
methods:
  flat-plate-model:
    reference:
      irradiance: 1000 W/m2
      ambient_temperature: 20 degC
      wind_speed: 3 m/s
      diffuse_fraction: 15 %
      incidence_angle: 15 deg
      tilt: 45 deg
      flow: 0.02 kg/(s m2)
    allowed:
      - {irradiance: 630 W/m2, ambient_temperature: 5 degC, wind_speed: 0 m/s, diffuse_fraction: 0 %, incidence_angle: 0 deg}
      - {irradiance: 1100 W/m2, ambient_temperature: 35 degC, wind_speed: 4.5 m/s, diffuse_fraction: 30 %, incidence_angle: 30 deg}
    span: [0.01 m2 K/W, 0.07 m2 K/W]
rules:
  - id: model-plausible
    title: The collector's properties give a falling curve that gains heat
    clause: Appendix C
    method: flat-plate-model
    all_of:
      - {title: Intercept, value: model_intercept, above: 0}
      - {title: Slope, value: model_slope, above: 0}
    basis: interpretation
    remedy: Check the collector's properties and their units.
    examples:
      - {given: {model_intercept: 0.01, model_slope: 0.1 W/(m2 K)}, expect: pass}
      - {given: {model_intercept: 0, model_slope: 5 W/(m2 K)}, expect: fail}
      - {given: {model_intercept: 0.8, model_slope: 0 W/(m2 K)}, expect: fail}
