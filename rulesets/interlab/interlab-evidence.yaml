format: 1
id: interlab-evidence
title: Can the laboratories' results, and the model of their collector, be believed?
kind: evidence
basis: own
devices: [interlaboratory-study, liquid-collector]
methods:
  flat-plate-model:
  round-robin:
  interlaboratory:
  f-chart:
rules:
  - id: plate-fits-together
    title: The model's dimensions and materials fit together
    method: flat-plate-model
    all_of:
      - title: Width of all tubes
        value: test.collector.tubes * test.collector.tube_diameter
        between: [1 % * test.collector.width, 105 % * test.collector.width]
      - title: Hydraulic diameter
        value: test.collector.hydraulic_diameter
        at_most: 1.5 * test.collector.tube_diameter
      - title: Wetted perimeter over tube diameter
        value: test.collector.wetted_perimeter / test.collector.tube_diameter
        between: [0.5, 10]
      - title: Length over width
        value: test.collector.area / test.collector.width ** 2
        between: [0.1, 20]
      - title: Cover's emittance and infrared transmittance together
        value: test.collector.cover_emittance + test.collector.cover_infrared_transmittance
        at_most: 1
    basis: interpretation
    note: Geometry and Kirchhoff's law, with room for flattened or finned passages.
    detail: A misplaced decimal point, or cm for mm?
    remedy: Check these figures of the model's `collector`.
    example_base: {test.collector.width: 1 m, test.collector.tube_diameter: 10 mm}
    examples:
      - given:
          {test.collector.tubes: 105, test.collector.hydraulic_diameter: 15 mm,
           test.collector.wetted_perimeter: 100 mm, test.collector.area: 20 m2,
           test.collector.cover_emittance: 0.9, test.collector.cover_infrared_transmittance: 0.1}
        expect: pass
      - {given: {test.collector.tubes: 106}, expect: fail}
      - {given: {test.collector.hydraulic_diameter: 16 mm}, expect: fail}
      - {given: {test.collector.wetted_perimeter: 4 mm}, expect: fail}
      - {given: {test.collector.area: 21 m2}, expect: fail}
      - given: {test.collector.cover_emittance: 0.9, test.collector.cover_infrared_transmittance: 0.11}
        expect: fail

  - id: model-of-this-collector
    title: The model is of the collector that was tested
    method: flat-plate-model
    all_of:
      - {title: Aperture, value: test.collector.area, agrees_with: tested_aperture, within: 5 %}
      - {title: Intercept, value: model_intercept, agrees_with: corrected_intercept, within: 0.15}
      - {title: Slope, value: model_slope, agrees_with: corrected_slope, within: 30 %}
    basis: interpretation
    note: A model of another collector gives another correction. This one comes within 3 % and 15 %
      of the intercepts and slopes of NBS TN 975.
    remedy: Check the model's properties, and the test's area and channels.
    example_base: {corrected_intercept: 0.75, corrected_slope: 5 W/(m2 K), tested_aperture: 2 m2}
    examples:
      - {given: {model_intercept: 0.9, model_slope: 6.5 W/(m2 K), test.collector.area: 2.1 m2}, expect: pass}
      - {given: {model_intercept: 0.59}, expect: fail}
      - {given: {model_slope: 6.6 W/(m2 K)}, expect: fail}
      - {given: {test.collector.area: 2.11 m2}, expect: fail}

  - id: model-of-the-round-robin
    title: The model is of the collector that the laboratories tested
    method: round-robin
    all_of:
      - title: Intercept
        value: max(tests.flat_plate_model.model_intercept)
        agrees_with: pooled_intercept
        within: 0.15
      - title: Slope
        value: max(tests.flat_plate_model.model_slope)
        agrees_with: pooled_slope
        within: 30 %
      - title: Gross area over aperture
        value: test.gross_area / max(tests.flat_plate_model.test.collector.area)
        between: [1, 2]
    basis: interpretation
    note: A slip in a column moves every laboratory alike, and only the model can show it.
    remedy: Check the model's properties, and the unit of each column of the points.
    example_base:
      {pooled_intercept: 0.75, pooled_slope: 5 W/(m2 K), tests.flat_plate_model.test.collector.area: 2 m2}
    examples:
      - given:
          {tests.flat_plate_model.model_intercept: 0.9, tests.flat_plate_model.model_slope: 3.5 W/(m2 K),
           test.gross_area: 2 m2}
        expect: pass
      - {given: {tests.flat_plate_model.model_intercept: 0.91}, expect: fail}
      - {given: {tests.flat_plate_model.model_slope: 3.4 W/(m2 K)}, expect: fail}
      - {given: {test.gross_area: 1.9 m2}, expect: fail}

  - id: flow-fits-collector
    title: Each point's flow is one at which a flat plate is tested
    method: round-robin
    each: point
    value: point_flow
    between: [0.003 kg/(s m2), 0.15 kg/(s m2)]
    basis: interpretation
    note: Tests use about 0.02 kg/(s m2), and low-flow systems a fifth of that.
    remedy: Check the unit of the flow, and the model's area.
    examples:
      - {given: {point_flow: [0.003 kg/(s m2), 0.15 kg/(s m2)]}, expect: pass}
      - {given: {point_flow: 0.0029 kg/(s m2)}, expect: fail}
      - {given: {point_flow: 0.151 kg/(s m2)}, expect: fail}

  - id: laboratories-independent
    title: No laboratory's points are a copy of another's
    method: round-robin
    each: participant
    value: copied_share
    at_most: 20 %
    measure: of its points are another's
    basis: interpretation
    note: Two sites may meet the same temperatures and irradiance once, but not again and again. A
      copy adds nothing, and drags the consensus.
    detail: "{copied_from} has them too."
    remedy: List each laboratory once, with the points that it measured.
    examples:
      - {given: {copied_share: 20 %}, expect: pass}
      - {given: {copied_share: 21 %}, expect: fail}

  - id: points-measured
    title: A laboratory's points scatter, as measured ones do
    level: should
    method: round-robin
    each: participant
    when: tabled and distinct_points >= 8
    because: Its points are worked out from its own dossier, or are so few that they may fit by chance.
    value: reported_scatter
    at_least: 0.0005
    measure: about its own curve
    basis: interpretation
    note: Rounding to three decimals alone gives 0.0003. Points on a curve show nothing of a rig's precision.
    detail: Were the efficiencies read off the fitted curve?
    remedy: Give the efficiency that was measured at each point.
    example_base: {tabled: true, distinct_points: 8}
    examples:
      - {given: {reported_scatter: 0.0005}, expect: pass}
      - {given: {reported_scatter: 0.0004}, expect: fail}
      - {given: {reported_scatter: 0, distinct_points: 7}, expect: not-applicable}

  - id: laboratories-named-once
    title: No laboratory counts twice under two spellings
    method: [round-robin, interlaboratory]
    all_of:
      - {title: Two names are alike, value: known(named_twice), is: false}
    note: Its results would weigh double, and their scatter would pass for that between laboratories.
    detail: "The table has {named_twice}."
    remedy: Spell each laboratory's name in one way, and give different ones different names.
    examples:
      - {expect: pass}
      - {given: {named_twice: Lab A and lab a}, expect: fail}

  - id: every-laboratory-counts
    title: No laboratory drops out for want of readable results
    method: [round-robin, interlaboratory]
    all_of:
      - {title: A laboratory is left out, value: known(without_results), is: false}
    note: The one that drops out could be the one that disagrees.
    detail: "No row of {without_results} has a usable result."
    remedy: Give its results as numbers, or take its rows out and say why in the study's report.
    examples:
      - {expect: pass}
      - {given: {without_results: F}, expect: fail}

  - id: results-independent
    title: No laboratory's results are a copy of another's
    method: interlaboratory
    each: participant
    value: coincidence
    at_least: 0.2 %
    measure: is the chance of such a likeness
    basis: interpretation
    note: Coarsely rounded results often agree. Fine ones do not.
    detail: "{same_as} has the very same results."
    remedy: List each laboratory once, with its own results.
    examples:
      - {given: {coincidence: 0.2 %}, expect: pass}
      - {given: {coincidence: 0.19 %}, expect: fail}

  - id: results-vary
    title: The laboratories do not all give the same results
    method: interlaboratory
    when: count(participant) > 2
    because: Two laboratories may agree by chance.
    all_of:
      - {title: Laboratories whose mean differs, value: count(known(h)), at_least: 1}
    note: Such results are copies, or are rounded too coarsely to show any precision.
    remedy: Give each laboratory's own results, with another digit.
    examples:
      - {given: {h: [1, 0, -1]}, expect: pass}
      - {given: {h: [null, null, null]}, expect: fail}

  - id: replicates-vary
    title: Some laboratory's replicates differ
    method: interlaboratory
    when: count(replicates > 1) > 2
    because: The replicates of one or two laboratories may agree by chance.
    all_of:
      - {title: All replicates are alike, value: repeated_alike, is: false}
    note: No method repeats itself perfectly. The results are copies, or are rounded too coarsely.
    remedy: Give the result of each measurement, not the laboratory's mean, with another digit.
    example_base: {replicates: [2, 2, 2]}
    examples:
      - {given: {repeated_alike: false}, expect: pass}
      - {given: {repeated_alike: true}, expect: fail}
      - {given: {repeated_alike: true, replicates: [2, 2, 1]}, expect: not-applicable}

  - id: scatters-differ
    title: The laboratories do not all scatter exactly alike
    level: should
    method: interlaboratory
    when: count(default(k, 0) > 0) >= 5
    because: A few laboratories may scatter alike by chance.
    value: range(k)
    above: 0.000001
    measure: is the range of Mandel's k
    basis: interpretation
    note: Coarse rounding can do it. So can one laboratory's results, shifted to make the others'.
    remedy: Ask the laboratories for their own records.
    examples:
      - {given: {k: [1, 1, 1, 0.9, 1.1]}, expect: pass}
      - {given: {k: [1, 1, 1, 1, 1]}, expect: fail}
      - {given: {k: [1, 1, 1, 1]}, expect: not-applicable}

  - id: uncertainty-fits-results
    title: A laboratory's own uncertainty is of the size of the results' scatter
    method: interlaboratory
    each: participant
    when: uncertainty_share > 10 %
    because: It claims to know the value within a tenth.
    value: uncertainty_ratio
    at_most: 20
    measure: times the reproducibility standard deviation
    basis: interpretation
    note: An expanded uncertainty is about twice that deviation. So wide a one passes any En score.
    detail: It is {uncertainty_share} of the mean. A percentage given as a plain number?
    remedy: Give the uncertainty in the unit of the values.
    example_base: {uncertainty_share: 11 %}
    examples:
      - {given: {uncertainty_ratio: 20}, expect: pass}
      - {given: {uncertainty_ratio: 21}, expect: fail}
      - {given: {uncertainty_ratio: 21, uncertainty_share: 10 %}, expect: not-applicable}

  - id: no-stray-result
    title: No result is of another size than all the others
    method: interlaboratory
    each: participant
    when: stray_share > 50 %
    because: Every result is within half of the median.
    value: stray_distance
    at_most: 20
    measure: robust standard deviations from the median
    basis: interpretation
    note: A biased laboratory is a finding of the study. A result this far out is a slip, and would
      decide the mean and both standard deviations alone.
    detail: It is off by {stray_share}. A misplaced decimal point, a sign, or another unit?
    remedy: Ask this laboratory to check the figure.
    examples:
      - {given: {stray_share: 90 %, stray_distance: 20}, expect: pass}
      - {given: {stray_share: 90 %, stray_distance: 21}, expect: fail}
      - {given: {stray_share: 50 %, stray_distance: 100}, expect: not-applicable}

  - id: reference-fits-results
    title: The assigned value and the standard deviation for z are of the results' size
    method: interlaboratory
    all_of:
      - title: Nearest laboratory's z
        when: assigned_departure > 50 %
        value: min(abs(z))
        at_most: 10
      - title: Standard deviation for z, over the reproducibility
        value: proficiency_ratio
        at_most: 8
    basis: interpretation
    note: Laboratories do not all miss by half, and so wide a deviation would let every one pass.
    remedy: Check `assigned_value` and `proficiency_sd`, and the unit of the values.
    examples:
      - {given: {assigned_departure: 51 %, z: [10, 12], proficiency_ratio: 8}, expect: pass}
      - {given: {assigned_departure: 51 %, z: [11, 12]}, expect: fail}
      - {given: {proficiency_ratio: 8.1}, expect: fail}

  - id: line-agrees-with-test
    title: A stated line agrees with the dossier's efficiency test
    method: f-chart
    all_of:
      - {title: Intercept, value: test.line.intercept, agrees_with: tested_intercept, within: 0.04}
      - {title: Slope, value: test.line.slope, agrees_with: tested_slope, within: 15 %}
    basis: interpretation
    note: The test is what gets used. The margins are the scatter of repeated tests.
    remedy: Leave `line` out, or give it against inlet temperature and on aperture area.
    example_base: {tested_intercept: 0.8, tested_slope: 4 W/(m2 K)}
    examples:
      - {given: {test.line.intercept: 0.84, test.line.slope: 3.4 W/(m2 K)}, expect: pass}
      - {given: {test.line.intercept: 0.85}, expect: fail}
      - {given: {test.line.slope: 3.3 W/(m2 K)}, expect: fail}
