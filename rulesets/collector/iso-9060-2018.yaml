format: 1
id: iso-9060-2018
title: "ISO 9060: does the pyranometer meet its stated class?"
basis: unverified
sources:
  - EKO Instruments' table of ISO 9060:2018, for six limits of class A
  - Recollection, for the other limits of classes A to C
  - A pyranometer's manual, for the classes of 1990
notes: >-
  The classes of 1990 are judged by their own limits. Their temperature response is a span, of
  which half is compared.
not_covered:
  - The labels "fast response" and "spectrally flat"
  - How each property is measured
devices: [liquid-collector, air-collector]
define:
  pyranometer_class: instruments.pyranometer.class
  class_of_2018: pyranometer_class in ["A", "B", "C"]
rules:
  - id: pyranometer-response-time
    title: Pyranometer's response time
    value: instruments.pyranometer.response_time
    below:
      by: pyranometer_class
      table: {A: 10 s, B: 20 s, C: 30 s, secondary-standard: 15 s, first-class: 30 s, second-class: 60 s}
    note: &class_a_seen The limit of class A agrees with a maker's table of ISO 9060:2018. Those of classes B and C are recalled.
    remedy: State a lower class, or use a better pyranometer.
    examples:
      - {given: {instruments.pyranometer.class: A, instruments.pyranometer.response_time: 9.9 s}, expect: pass}
      - {given: {instruments.pyranometer.class: A, instruments.pyranometer.response_time: 10 s}, expect: fail}
      - {given: {instruments.pyranometer.class: B, instruments.pyranometer.response_time: 19.9 s}, expect: pass}
      - {given: {instruments.pyranometer.class: B, instruments.pyranometer.response_time: 20 s}, expect: fail}

  - id: pyranometer-thermal-offset
    title: Pyranometer's offset under a cold sky
    value: instruments.pyranometer.thermal_offset
    at_most:
      by: pyranometer_class
      table: {A: 7 W/m2, B: 15 W/m2, C: 30 W/m2, secondary-standard: 7 W/m2, first-class: 15 W/m2, second-class: 30 W/m2}
    note: *class_a_seen
    remedy: State a lower class, or use a better pyranometer.
    examples:
      - {given: {instruments.pyranometer.class: A, instruments.pyranometer.thermal_offset: 7 W/m2}, expect: pass}
      - {given: {instruments.pyranometer.class: A, instruments.pyranometer.thermal_offset: 7.1 W/m2}, expect: fail}
      - {given: {instruments.pyranometer.class: B, instruments.pyranometer.thermal_offset: 15 W/m2}, expect: pass}
      - {given: {instruments.pyranometer.class: B, instruments.pyranometer.thermal_offset: 15.1 W/m2}, expect: fail}

  - id: pyranometer-temperature-change-offset
    title: Pyranometer's offset as it warms
    value: instruments.pyranometer.temperature_change_offset
    at_most:
      by: pyranometer_class
      table: {A: 2 W/m2, B: 4 W/m2, C: 8 W/m2, secondary-standard: 2 W/m2, first-class: 4 W/m2, second-class: 8 W/m2}
    note: *class_a_seen
    remedy: State a lower class, or use a better pyranometer.
    examples:
      - {given: {instruments.pyranometer.class: A, instruments.pyranometer.temperature_change_offset: 2 W/m2}, expect: pass}
      - {given: {instruments.pyranometer.class: A, instruments.pyranometer.temperature_change_offset: 2.1 W/m2}, expect: fail}
      - {given: {instruments.pyranometer.class: B, instruments.pyranometer.temperature_change_offset: 4 W/m2}, expect: pass}
      - {given: {instruments.pyranometer.class: B, instruments.pyranometer.temperature_change_offset: 4.1 W/m2}, expect: fail}

  - id: pyranometer-total-offset
    title: Pyranometer's total offset
    when: class_of_2018
    because: The classes of 1990 set no such limit.
    value: instruments.pyranometer.total_offset
    at_most:
      by: pyranometer_class
      table: {A: 10 W/m2, B: 21 W/m2, C: 41 W/m2}
    remedy: State a lower class, or use a better pyranometer.
    examples:
      - {given: {instruments.pyranometer.class: B, instruments.pyranometer.total_offset: 21 W/m2}, expect: pass}
      - {given: {instruments.pyranometer.class: B, instruments.pyranometer.total_offset: 21.1 W/m2}, expect: fail}

  - id: pyranometer-drift
    title: Pyranometer's yearly drift
    value: instruments.pyranometer.yearly_drift
    at_most:
      by: pyranometer_class
      table: {A: 0.8 %, B: 1.5 %, C: 3 %, secondary-standard: 0.8 %, first-class: 1.5 %, second-class: 3 %}
    note: *class_a_seen
    remedy: State a lower class, or use a better pyranometer.
    examples:
      - {given: {instruments.pyranometer.class: A, instruments.pyranometer.yearly_drift: 0.8 %}, expect: pass}
      - {given: {instruments.pyranometer.class: A, instruments.pyranometer.yearly_drift: 0.81 %}, expect: fail}
      - {given: {instruments.pyranometer.class: B, instruments.pyranometer.yearly_drift: 1.5 %}, expect: pass}
      - {given: {instruments.pyranometer.class: B, instruments.pyranometer.yearly_drift: 1.6 %}, expect: fail}

  - id: pyranometer-linearity
    title: Pyranometer's linearity
    value: instruments.pyranometer.nonlinearity
    at_most:
      by: pyranometer_class
      table: {A: 0.5 %, B: 1 %, C: 3 %, secondary-standard: 0.5 %, first-class: 1 %, second-class: 3 %}
    note: *class_a_seen
    remedy: State a lower class, or use a better pyranometer.
    examples:
      - {given: {instruments.pyranometer.class: A, instruments.pyranometer.nonlinearity: 0.5 %}, expect: pass}
      - {given: {instruments.pyranometer.class: A, instruments.pyranometer.nonlinearity: 0.51 %}, expect: fail}
      - {given: {instruments.pyranometer.class: B, instruments.pyranometer.nonlinearity: 1 %}, expect: pass}
      - {given: {instruments.pyranometer.class: B, instruments.pyranometer.nonlinearity: 1.1 %}, expect: fail}

  - id: pyranometer-directional-response
    title: Pyranometer's directional response
    value: instruments.pyranometer.directional_response
    at_most:
      by: pyranometer_class
      table: {A: 10 W/m2, B: 20 W/m2, C: 30 W/m2, secondary-standard: 10 W/m2, first-class: 20 W/m2, second-class: 30 W/m2}
    remedy: State a lower class, or use a better pyranometer.
    examples:
      - {given: {instruments.pyranometer.class: B, instruments.pyranometer.directional_response: 20 W/m2}, expect: pass}
      - {given: {instruments.pyranometer.class: B, instruments.pyranometer.directional_response: 20.1 W/m2}, expect: fail}

  - id: pyranometer-spectral-response
    title: Pyranometer's spectral error
    when: class_of_2018
    because: The classes of 1990 set no such limit.
    value: instruments.pyranometer.spectral_response
    at_most:
      by: pyranometer_class
      table: {A: 0.5 %, B: 1 %, C: 5 %}
    note: *class_a_seen
    remedy: State a lower class, or use a better pyranometer.
    examples:
      - {given: {instruments.pyranometer.class: A, instruments.pyranometer.spectral_response: 0.5 %}, expect: pass}
      - {given: {instruments.pyranometer.class: A, instruments.pyranometer.spectral_response: 0.51 %}, expect: fail}
      - {given: {instruments.pyranometer.class: B, instruments.pyranometer.spectral_response: 1 %}, expect: pass}
      - {given: {instruments.pyranometer.class: B, instruments.pyranometer.spectral_response: 1.1 %}, expect: fail}

  - id: pyranometer-temperature-response
    title: Pyranometer's temperature response
    value: instruments.pyranometer.temperature_response
    at_most:
      by: pyranometer_class
      table: {A: 1 %, B: 2 %, C: 4 %, secondary-standard: 1 %, first-class: 2 %, second-class: 4 %}
    remedy: State a lower class, or use a better pyranometer.
    examples:
      - {given: {instruments.pyranometer.class: B, instruments.pyranometer.temperature_response: 2 %}, expect: pass}
      - {given: {instruments.pyranometer.class: B, instruments.pyranometer.temperature_response: 2.1 %}, expect: fail}

  - id: pyranometer-tilt-response
    title: Pyranometer's tilt response
    value: instruments.pyranometer.tilt_response
    at_most:
      by: pyranometer_class
      table: {A: 0.5 %, B: 2 %, C: 5 %, secondary-standard: 0.5 %, first-class: 2 %, second-class: 5 %}
    remedy: State a lower class, or use a better pyranometer.
    examples:
      - {given: {instruments.pyranometer.class: B, instruments.pyranometer.tilt_response: 2 %}, expect: pass}
      - {given: {instruments.pyranometer.class: B, instruments.pyranometer.tilt_response: 2.1 %}, expect: fail}

  - id: pyranometer-signal-processing
    title: Pyranometer's signal processing error
    when: class_of_2018
    because: The classes of 1990 set no such limit.
    value: instruments.pyranometer.signal_processing_error
    at_most:
      by: pyranometer_class
      table: {A: 2 W/m2, B: 5 W/m2, C: 10 W/m2}
    remedy: State a lower class, or use a better pyranometer.
    examples:
      - {given: {instruments.pyranometer.class: B, instruments.pyranometer.signal_processing_error: 5 W/m2}, expect: pass}
      - {given: {instruments.pyranometer.class: B, instruments.pyranometer.signal_processing_error: 5.1 W/m2}, expect: fail}
