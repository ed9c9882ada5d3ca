format: 1
id: ashrae-94-1977
title: 'ASHRAE 94-77: thermal storage devices'
basis: secondary
extends: nbs-tn899-storage
sources: ['NBSIR 84-2845 (1984), 3.2 and 3.3']
notes:
- The limits on instruments and steadiness are those of the draft in NBS TN 899, from which this standard grew.
not_covered: ['The flow rates and test times of the standard itself, which the account does not give.']
methods:
  storage-stagnant-loss: {}
  storage-matrix: {fill_times: [], liquid_steps: [], air_steps: []}
drop: [test-matrix, one-initial-temperature]
amend:
  heat-loss-excess:
    between: [24 K, 36 K if air else 26 K]
    basis: interpretation
    note: The account gives 25 K, and NBS recommends 35 K for air; the tolerance is ours.
    examples:
      - {given: {device.class: air-storage, inlet_excess: 36 K}, expect: pass}
      - {given: {device.class: liquid-storage, inlet_excess: 26.1 K}, expect: fail}
rules:
  - id: step-tests
    title: Two charges and two discharges were run
    each: dossier
    all_of:
      - {title: Charges, value: count(tests.storage_step.test.direction == "charge"), at_least: 2}
      - {title: Discharges, value: count(tests.storage_step.test.direction == "discharge"), at_least: 2}
    otherwise: missing
    remedy: Run the absent tests.
    examples:
      - {given: {tests.storage_step.test.direction: [charge, discharge, charge, discharge]}, expect: pass}
      - {given: {tests.storage_step.test.direction: [charge, discharge, charge]}, expect: missing}

  - id: step-held
    title: The step is held until the outlet settles
    all_of:
      - {title: Outlet in the last hour, value: final_outlet_deviation, below: 0.5 K, measure: from its mean}
      - {title: Share of the step at the outlet, value: outlet_progress, at_least: 80 %}
    otherwise: missing
    basis: interpretation
    note: >-
      The account asks that the outlet no longer changes, and gives no number. The band is that of a
      steady store in NBS TN 899. The share tells settling from the calm before a front arrives, and
      from a melting plateau.
    detail: The log shows the step for {hold_time}.
    remedy: Hold the step, and go on logging, until the outlet has been steady for an hour.
    examples:
      - {given: {final_outlet_deviation: 0.49 K, outlet_progress: 80 %}, expect: pass}
      - {given: {final_outlet_deviation: 0.5 K, outlet_progress: 95 %}, expect: missing}
      - {given: {final_outlet_deviation: 0.1 K, outlet_progress: 79 %}, expect: missing}

  - id: step-size
    title: The step is 15 K
    level: should
    value: test.step
    between: [14 K, 16 K]
    basis: interpretation
    note: The account gives 15 K; the tolerance is ours.
    remedy: Use a step of 15 K.
    examples:
      - {given: {test.step: 16 K}, expect: pass}
      - {given: {test.step: 8 K}, expect: fail}

  - id: air-heat-loss-excess
    title: With air, the inlet is 35 K above the room
    level: should
    method: storage-heat-loss
    when: air
    because: The fluid is a liquid.
    value: inlet_excess
    at_least: 34 K
    basis: interpretation
    note: NBS recommends 35 K; the tolerance is ours.
    remedy: A warmer inlet gives a drop that can be measured.
    examples:
      - {given: {device.class: air-storage, inlet_excess: 34 K}, expect: pass}
      - {given: {device.class: air-storage, inlet_excess: 25 K}, expect: fail}
