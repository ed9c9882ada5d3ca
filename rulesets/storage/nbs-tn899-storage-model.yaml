format: 1
id: nbs-tn899-storage-model
title: 'NBS TN 899, 3.3: mixing, dead space and short-circuit flow in a store'
basis: primary
kind: practice
sources: ['NBS Technical Note 899 (1976), 3.3']
notes:
- This is a theory and not a standard, so every limit is ours.
- The source warns that the theory is linear and one-dimensional, and doubts that P and F can be measured. They describe the outlet's curve, not places in the tank.
not_covered: [How the step was run. Judge it by nbs-tn899-storage or ashrae-94-1977 as well.]
devices: [liquid-storage, air-storage]
without: [heat-loss-duration]
methods:
  storage-flow-model: {}
  storage-step: {}
  storage-heat-loss: {}
  storage-stagnant-loss: {}
rules:
  - id: linear-store
    title: The store is a sensible one
    clause: '3.3'
    value: device.kind
    is: sensible
    remedy: The model does not hold through a change of phase.
    examples:
      - {given: {device.kind: sensible}, expect: pass}
      - {given: {device.kind: latent}, expect: fail}

  - id: flow-pattern-determined
    title: The step fixes the dead space and the short circuit
    clause: '3.3'
    all_of:
      - {title: Share of the step at the outlet, value: fitted_progress, at_least: 80 %}
      - {title: Uncertainty of P and F, value: share_uncertainty, at_most: 5 %}
    otherwise: missing
    basis: interpretation
    note: The active volume is the area above the outlet's curve, so most of the curve must be seen.
    remedy: Hold the step for longer, and log it more finely.
    examples:
      - {given: {fitted_progress: 80 %, share_uncertainty: 5 %}, expect: pass}
      - {given: {fitted_progress: 79 %, share_uncertainty: 1 %}, expect: missing}
      - {given: {fitted_progress: 95 %, share_uncertainty: 5.1 %}, expect: missing}

  - id: flow-model-fits
    title: The model follows the measured step
    clause: '3.3'
    value: misfit
    at_most: 3 %
    measure: of the step, RMS
    basis: interpretation
    remedy: This store does not mix in one dimension. Rate it by its effective capacity alone.
    examples:
      - {given: {misfit: 3 %}, expect: pass}
      - {given: {misfit: 3.1 %}, expect: fail}

  - id: history-flow
    title: The history has the flow of the fitted step
    clause: '3.3'
    when: known(test.log)
    because: The test has no history.
    requires: known(final_outlet_temperature)
    unless: The history gives no prediction. It needs the inlet or the heat input, and the ambient, without a gap.
    value: deviation(mass_flow, fitted_flow) / fitted_flow
    at_most: 10 %
    basis: interpretation
    note: M, P and F all change with the flow.
    remedy: Fit the model to a step at this flow.
    example_base: {test.log: true, final_outlet_temperature: 40 degC, fitted_flow: 1 kg/s}
    examples:
      - {given: {mass_flow: [0.9 kg/s, 1.1 kg/s]}, expect: pass}
      - {given: {mass_flow: [1 kg/s, 1.11 kg/s]}, expect: fail}

  - id: prediction-agrees
    title: The predicted outlet follows the measured one
    clause: '3.3'
    when: known(test.log) and measured(outlet_temperature)
    because: No outlet was logged through the history.
    value: prediction_error
    at_most: 0.3 K + 0.1 * inlet_range
    measure: RMS
    basis: interpretation
    remedy: The store is not linear under this history, as when buoyancy turns it over. Do not rely on the prediction.
    example_base: {test.log: true, outlet_temperature: [40 degC, 41 degC], inlet_range: 10 K}
    examples:
      - {given: {prediction_error: 1.3 K}, expect: pass}
      - {given: {prediction_error: 1.31 K}, expect: fail}
