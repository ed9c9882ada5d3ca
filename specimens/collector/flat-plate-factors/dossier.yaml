format: 1
title: A flat plate's line, separated into its factors
data: simulated
rulesets: [nbs-tn899-factors]
device: {class: liquid-collector, model: FP-200, aperture_area: 1.79 m2, gross_area: 1.96 m2}
site: {latitude: 39.13 deg, longitude: -77.22 deg, timezone: UTC-05:00}
tests:
  efficiency:
    method: collector-efficiency
    fluid: water
    tracking: two-axis
    points:
      files: points.csv
      time: Start
      duration: 15 min
      channels:
        irradiance: {column: G (W/m2), minimum: G min (W/m2), maximum: G max (W/m2)}
        inlet_temperature: {column: Tin (degC), minimum: Tin min (degC), maximum: Tin max (degC)}
        mass_flow: {column: m (kg/s), minimum: m min (kg/s), maximum: m max (kg/s)}
        ambient_temperature: Ta (degC)
        temperature_rise: dT (K)
  factors:
    method: collector-factors
    transmittance_absorptance: 0.86
    flows: [0.02 kg/s, 0.07 kg/s]
