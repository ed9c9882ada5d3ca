format: 1
id: general-evidence
title: Can the evidence be believed? Checks for every device
kind: evidence
basis: own
notes: The ranges of channels, inputs and results are declared by each method, with their reasons.
methods:
  evidence-audit:
rules:
  # Possible?
  - id: readings-possible
    title: A log's readings are possible
    each: lost_sample
    when: lost_sample.count > 2
    because: One or two bad samples only leave gaps.
    value: lost_sample.share
    at_most: 5 %
    basis: interpretation
    note: A few bad samples are gaps. A sensor that gives more cannot be trusted with the rest.
    detail: "{lost_sample.what}"
    remedy: >-
      Check the channel's column, unit and sensor. If the sensor failed for a known time, give the
      channel its code under 'gaps', or a 'valid' range.
    examples:
      - {given: {lost_sample.count: 3, lost_sample.share: 5 %}, expect: pass}
      - {given: {lost_sample.count: 3, lost_sample.share: 5.1 %}, expect: fail}
      - {given: {lost_sample.count: 2, lost_sample.share: 20 %}, expect: not-applicable}
  - id: no-readings-lost
    title: No reading became a gap for being impossible or wild
    level: should
    each: lost_sample
    when: lost_sample.count <= 2 or lost_sample.share <= 5 %
    because: So many are a doubt.
    value: lost_sample.count
    at_most: 0
    detail: "{lost_sample.what}"
    remedy: Look at the log there. Nothing that was judged uses these readings.
  - id: points-possible
    title: Tabled and stated readings are possible
    each: impossible_point
    value: impossible_point.count
    at_most: 0
    note: Each row of a table is a result, so none can be passed over as a bad sample.
    detail: "{impossible_point.what}"
    remedy: Correct the figure or its unit.
    examples:
      - {given: {impossible_point.count: 0}, expect: pass}
      - {given: {impossible_point.count: 1}, expect: fail}
  - id: inputs-possible
    title: The manifest's figures are possible
    each: impossible_input
    value: impossible_input.count
    at_most: 0
    detail: "{impossible_input.what}"
    remedy: Correct the figure or its unit.
    examples:
      - {given: {impossible_input.count: 0}, expect: pass}
      - {given: {impossible_input.count: 1}, expect: fail}
  - id: results-possible
    title: The results are possible
    each: impossible_result
    value: impossible_result.count
    at_most: 0
    detail: "{impossible_result.what}"
    remedy: Check the device's sizes, and each channel's column, unit and sign.
    examples:
      - {given: {impossible_result.count: 0}, expect: pass}
      - {given: {impossible_result.count: 1}, expect: fail}
  - id: dates-past
    title: Nothing is dated after the assessment
    each: date_ahead
    value: date_ahead.count
    at_most: 0
    detail: "{date_ahead.what}"
    remedy: Correct the date, or the order of day and month under 'time'.
    examples:
      - {given: {date_ahead.count: 0}, expect: pass}
      - {given: {date_ahead.count: 1}, expect: fail}

  # Measured?
  - id: channels-measured
    title: What must be measured is not typed
    each: stated_channel
    value: stated_channel.count
    at_most: 0
    detail: "{stated_channel.what}"
    remedy: Name the column that holds its readings.
    examples:
      - {given: {stated_channel.count: 0}, expect: pass}
      - {given: {stated_channel.count: 1}, expect: fail}
  - id: readings-vary
    title: The quantity under test is not one figure throughout
    each: constant_column
    value: constant_column.count
    below: 10
    basis: interpretation
    note: A few rounded readings may agree by chance.
    detail: "{constant_column.what}"
    remedy: Name the column that holds its readings.
    examples:
      - {given: {constant_column.count: 9}, expect: pass}
      - {given: {constant_column.count: 10}, expect: fail}

  # Independent?
  - id: channels-independent
    title: No column serves as two sensors
    each: twin_channel
    value: twin_channel.count
    below: 3
    measure: different values
    basis: interpretation
    note: Two sensors at rest may agree. Two that agree through several values are one.
    detail: "{twin_channel.what}"
    remedy: Give each its own column, or leave out what was not measured.
    examples:
      - {given: {twin_channel.count: 2}, expect: pass}
      - {given: {twin_channel.count: 3}, expect: fail}
  - id: points-listed-once
    title: No point is listed twice
    each: repeated_point
    value: repeated_point.count
    below: 4
    measure: channels alike
    basis: interpretation
    note: Rounded readings of a few channels may recur by chance.
    detail: "{repeated_point.what}"
    remedy: List each measured point once.
    examples:
      - {given: {repeated_point.count: 3}, expect: pass}
      - {given: {repeated_point.count: 4}, expect: fail}
  - id: runs-independent
    title: No run serves as two tests
    each: copied_run
    value: copied_run.share
    at_most: 30 %
    basis: interpretation
    note: >-
      Runs are compared by sequences of four changing rows. Coarse readings of two like runs share
      a few; a copy shares nearly all, even if it is trimmed or given other times.
    detail: "{copied_run.what}"
    remedy: Give each test the readings of a run of its own.
    examples:
      - {given: {copied_run.share: 30 %}, expect: pass}
      - {given: {copied_run.share: 31 %}, expect: fail}
  - id: stretches-independent
    title: No stretch of a log serves twice
    each: copied_stretch
    value: copied_stretch.count
    at_most: 12
    basis: interpretation
    note: >-
      The value is how often the noisiest channel turns between rising and falling in the rows that
      stand twice. A smooth course, or a last digit that flickers, repeats with a few turns.
    detail: "{copied_stretch.what}"
    remedy: Take out the copied rows, and measure what they stood for.
    examples:
      - {given: {copied_stretch.count: 12}, expect: pass}
      - {given: {copied_stretch.count: 13}, expect: fail}
  - id: runs-apart
    title: No two tests run at the same time
    level: should
    each: overlapping_run
    value: overlapping_run.share
    at_most: 10 %
    basis: interpretation
    note: It is advice, since two specimens may stand side by side, and logs may lack real dates.
    detail: "{overlapping_run.what}"
    remedy: Check the dates, unless the tests were made on different specimens.

  # Whole?
  - id: cited-files-present
    title: The files that attestations cite are in the dossier
    each: absent_file
    value: absent_file.count
    at_most: 0
    taints_results: false
    detail: "{absent_file.what}"
    remedy: Add the file, or correct its name.
    examples:
      - {given: {absent_file.count: 0}, expect: pass}
      - {given: {absent_file.count: 1}, expect: fail}
  - id: samples-not-withheld
    title: A log's valid ranges leave out only failures
    each: withheld_sample
    when: withheld_sample.count > 2
    because: One or two samples only leave gaps.
    value: withheld_sample.share
    at_most: 5 %
    basis: interpretation
    note: >-
      A valid range is for what a failed sensor gives. One that leaves out many readings which could
      be true chooses the evidence.
    detail: "{withheld_sample.what}"
    remedy: Widen 'valid' to all that the sensor can measure.
    examples:
      - {given: {withheld_sample.count: 3, withheld_sample.share: 5 %}, expect: pass}
      - {given: {withheld_sample.count: 3, withheld_sample.share: 5.1 %}, expect: fail}
      - {given: {withheld_sample.count: 2, withheld_sample.share: 20 %}, expect: not-applicable}
  - id: points-not-withheld
    title: No tabled result is kept from being judged
    each: withheld_point
    value: withheld_point.count
    at_most: 0
    note: Each row of a table is a result, and an adverse one counts.
    detail: "{withheld_point.what}"
    remedy: Remove the 'valid', 'gaps' or 'footer' that leaves it out.
    examples:
      - {given: {withheld_point.count: 0}, expect: pass}
      - {given: {withheld_point.count: 1}, expect: fail}
  - id: readings-settled
    title: Dates and units have one reading
    each: unsettled_reading
    value: unsettled_reading.count
    at_most: 0
    note: The two readings differ by months, or by a factor of a thousand.
    detail: "{unsettled_reading.what}"
    remedy: Say in the dossier which reading is meant.
    examples:
      - {given: {unsettled_reading.count: 0}, expect: pass}
      - {given: {unsettled_reading.count: 1}, expect: fail}
  - id: files-read-whole
    title: Every row of data and every sheet is read
    level: should
    each: unread_part
    value: unread_part.count
    at_most: 0
    detail: "{unread_part.what}"
    remedy: Check 'header', 'footer' and 'sheet'. What they leave out may hold results that count.
  - id: files-used
    title: Every data file is used
    level: should
    each: unused_file
    value: unused_file.count
    at_most: 0
    detail: "{unused_file.what}"
    remedy: Name it in a test, or take it out of the dossier. It may hold results that count.
  - id: tests-judged
    title: Every test is judged
    level: should
    each: unjudged_test
    value: unjudged_test.count
    at_most: 0
    detail: "{unjudged_test.what}"
    remedy: Add a ruleset that covers it, if its results are to be certified.
