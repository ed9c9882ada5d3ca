format: 1
id: latent-storage-cycling
title: Cycling of latent stores (two proposals)
basis: secondary
sources:
- NBS Technical Note 899 (1976), 3.4, on the proposal of the University of Pennsylvania
- NBSIR 84-2845 (1984), 3.3, on the proposal of Argonne National Laboratory
notes: [These are proposals. No standards body adopted them.]
not_covered:
- How each capacity is measured. Judge the steps by nbs-tn899-storage as well.
- Argonne's thermocouples on the surface and in the medium, and that its cycles follow without a pause.
devices: [liquid-storage, air-storage]
without: [heat-loss-duration]
methods:
  latent-cycling: {interval: 50}
  storage-step: {}
  storage-heat-loss: {}
rules:
  - id: cycling-schedule
    title: Capacity is measured at the start and every 50 cycles
    value: scheduled_tests
    at_least: 3
    otherwise: missing
    detail: The next test is due at cycle {next_test}.
    remedy: Cycle on, and measure again.
    examples:
      - {given: {scheduled_tests: 3}, expect: pass}
      - {given: {scheduled_tests: 2}, expect: missing}

  - id: capacity-spread
    title: The capacities stay close
    value: capacity_spread
    below: 10 %
    measure: of the first
    basis: interpretation
    note: The source does not say of what the 10 % is taken.
    remedy: The medium degrades; reformulate it.
    examples:
      - {given: {capacity_spread: 9.9 %}, expect: pass}
      - {given: {capacity_spread: 10 %}, expect: fail}

  - id: degradation-slowing
    title: The change of capacity slows down
    value: slowing
    below: 0.5
    measure: of the change before
    otherwise: missing
    note: A fall after a flat step, or one larger than the rise before it, is no slowing. That reading is ours.
    detail: Cycle 50 more and retest at cycle {next_test}.
    remedy: Cycle on, and measure again.
    examples:
      - {given: {slowing: 0.49}, expect: pass}
      - {given: {slowing: 0.5}, expect: missing}

  - id: argonne-test-set
    title: Argonne's tests are all present
    level: should
    all_of:
      - {title: Cycle time, value: test.cycle_time, between: [2 h, 2 h]}
      - {title: Heat-loss tests, value: count(tests.storage_heat_loss), at_least: 1}
      - {title: Full charges, value: count(tests.storage_step.test.direction == "charge" and tests.storage_step.test.extent == "full"), at_least: 1}
      - {title: Full discharges, value: count(tests.storage_step.test.direction == "discharge" and tests.storage_step.test.extent == "full"), at_least: 1}
      - {title: Partial charges, value: count(tests.storage_step.test.direction == "charge" and tests.storage_step.test.extent == "partial"), at_least: 1}
      - {title: Partial discharges, value: count(tests.storage_step.test.direction == "discharge" and tests.storage_step.test.extent == "partial"), at_least: 1}
    remedy: Add a heat-loss test, and a full and a partial charge and discharge.
    examples:
      - {given: {test.cycle_time: 2 h, tests.storage_heat_loss: 1, tests.storage_step.test.direction: [charge, discharge, charge, discharge], tests.storage_step.test.extent: [full, full, partial, partial]}, expect: pass}
      - {given: {test.cycle_time: 2 h, tests.storage_heat_loss: 1, tests.storage_step.test.direction: [charge, discharge, charge, discharge], tests.storage_step.test.extent: [full, full, full, partial]}, expect: fail}
