format: 1
id: collector-optics-evidence
title: Can a collector's modifier, coefficients and rating be believed?
kind: evidence
basis: own
devices: [liquid-collector, air-collector]
methods:
  collector-quasi-dynamic:
  incidence-modifier:
  collector-efficiency:
  collector-datasheet:
  collector-stagnation:
  collector-rating:
without: [period-length, inlet-levels, points-per-level, noon-symmetry, point-count, flow-single-value, ambient-range]
define:
  liquid: device.class == "liquid-collector"
  steady_loss: max(tests.collector_efficiency.slope)
  covered_plate: >-
    liquid and not default(device.unglazed, false) and not device.concentrating and not known(device.optics)
    and default(steady_loss, 0 W/(m2 K)) >= 3 W/(m2 K) and steady_loss <= 9 W/(m2 K)
rules:
  # The quasi-dynamic fit
  - id: model-fits
    title: The residuals follow neither the angle, nor the time of day, nor the temperature
    all_of:
      - {title: By angle, when: known(angle_misfit), value: angle_misfit, at_most: 1.5 %}
      - {title: By time of day, when: known(time_misfit), value: time_misfit, at_most: 1.5 %}
      - {title: By temperature, when: known(temperature_misfit), value: temperature_misfit, at_most: 1.5 %}
    basis: interpretation
    note: >-
      Scatter is honest, but a pattern in it biases the coefficients. Each figure is the root mean
      square of the pattern, as a share of the light absorbed. One b0 on a real glass cover leaves
      about 0.6 %, and on tubes 5 % or more.
    detail: "{worst_misfit}. Tubes that are not declared, or a wrong clock, tilt or azimuth?"
    remedy: >-
      For tubes, write 'optics: two-plane' under device, and for other optics that one b0 does not
      describe, 'optics: one-plane'. Otherwise check the time zone and the orientation, and declare
      periods that leave out shade.
    example_base: {angle_misfit: 1.5 %, time_misfit: 1.5 %, temperature_misfit: 1.5 %}
    examples:
      - {given: {}, expect: pass}
      - {given: {angle_misfit: 1.6 %}, expect: fail}
      - {given: {time_misfit: 1.6 %}, expect: fail}
      - {given: {temperature_misfit: 1.6 %}, expect: fail}

  - id: model-fits-all-day
    title: The model fits mornings and afternoons alike
    level: should
    when: time_misfit <= 1.5 %
    because: So much misfit is a doubt.
    value: time_misfit
    at_most: 0.9 %
    basis: interpretation
    note: On a flat plate, a clock that is half an hour out, or an azimuth 20° out, leaves about 1 %.
    detail: "{worst_misfit}."
    remedy: Check the time zone, summer time and the azimuth. They bear on the modifier and on a1.

  - id: optics-resolved
    title: The records tell η0 from the modifiers
    value: eta0_spread
    at_most: 10 %
    basis: interpretation
    note: η0 multiplies the modifiers. Without sun near the normal, only their product is known.
    remedy: Add records with the sun near the normal, in both planes of tubes; tilt the collector for it.
    examples:
      - {given: {eta0_spread: 10 %}, expect: pass}
      - {given: {eta0_spread: 10.1 %}, expect: fail}

  # Coefficients, fitted or printed
  - id: b0-possible
    title: One b0 gives a modifier that falls with the angle
    method: [collector-quasi-dynamic, incidence-modifier]
    when: not tabulated
    because: The modifier is a table.
    value: b0
    between: [-0.1, 0.7]
    basis: interpretation
    note: >-
      With b0 below 0, K grows without bound towards 90°. The margin allows for scatter about a
      surface that hardly loses at all.
    remedy: "For tubes, write 'optics: two-plane' under device. Otherwise check the angles."
    example_base: {tabulated: false}
    examples:
      - {given: {b0: -0.1}, expect: pass}
      - {given: {b0: -0.11}, expect: fail}
      - {given: {b0: 0.71}, expect: fail}

  - id: b0-suits-flat-cover
    title: A flat cover reflects more as the sun gets steeper, as glass does
    method: incidence-modifier
    when: covered_plate and max(incidence) >= 50 deg
    because: The heat loss is not that of a covered flat plate, or no angle is steep.
    all_of:
      - {title: b0 and two standard errors, value: b0 + 2 * b0_standard_error, at_least: 0.015}
      - {title: b0 less two standard errors, value: b0 - 2 * b0_standard_error, at_most: 0.4}
    basis: interpretation
    note: By Fresnel's equations one coated pane has a b0 of about 0.05. Two panes on a deep box reach 0.25.
    detail: Is the irradiance that in the collector's plane, and did the angle really change?
    remedy: "Check the pyranometer's plane and the angles. For other optics, write 'optics: one-plane' under device."
    example_base: {device.class: liquid-collector, device.concentrating: false, tests.collector_efficiency.slope: 4 W/(m2 K), incidence: 50 deg, b0_standard_error: 0.005}
    examples:
      - {given: {b0: 0.006}, expect: pass}
      - {given: {b0: 0.004}, expect: fail}
      - {given: {b0: 0.409}, expect: pass}
      - {given: {b0: 0.411}, expect: fail}
      - {given: {b0: 0, tests.collector_efficiency.slope: 2.9 W/(m2 K)}, expect: not-applicable}
      - {given: {b0: 0, tests.collector_efficiency.slope: 9.1 W/(m2 K)}, expect: not-applicable}

  - id: stated-b0-agrees
    title: The device's b0 agrees with the one measured
    method: [collector-quasi-dynamic, incidence-modifier]
    when: not tabulated
    because: The modifier is a table.
    value: abs(device.b0 - b0)
    at_most: 0.1 + 2 * b0_standard_error
    measure: apart
    basis: interpretation
    note: The margin allows for a b0 on all light against one on the beam, and for another range of angles.
    detail: The device states {device.b0}, and the test gives {b0}.
    remedy: Correct device.b0, or leave it out.
    example_base: {tabulated: false, b0: 0.1, b0_standard_error: 0.01}
    examples:
      - {given: {device.b0: 0.22}, expect: pass}
      - {given: {device.b0: 0.221}, expect: fail}

  - id: cover-takes-its-share
    title: On the aperture, η0 is no more than a cover and an absorber can give
    method: [collector-quasi-dynamic, collector-datasheet]
    when: not default(device.unglazed, false) and default(a3, 0 J/(m3 K)) <= 0 J/(m3 K)
    because: There is no cover.
    value: eta0_beam * device.gross_area / device.aperture_area
    at_most: 0.96
    basis: interpretation
    note: Coated glass passes at most 97 %, and a black coating takes up 97 % of that.
    detail: A figure on the aperture that is given as one on gross area, or a wrong calibration?
    remedy: Check the areas, and which of them the figures refer to.
    example_base: {device.gross_area: 2 m2, device.aperture_area: 1 m2}
    examples:
      - {given: {eta0_beam: 0.48}, expect: pass}
      - {given: {eta0_beam: 0.481}, expect: fail}

  - id: diffuse-light-used
    title: A collector that does not concentrate uses diffuse light
    method: [collector-quasi-dynamic, collector-datasheet]
    when: not device.concentrating
    because: It concentrates.
    value: diffuse_modifier
    at_least: 0.5
    basis: interpretation
    note: Kd is a mean of the beam modifier over the sky. No flat plate or tube comes near 0.5.
    remedy: "Check Kd and the diffuse pyranometer, or write 'concentrating: true' under device."
    example_base: {device.concentrating: false}
    examples:
      - {given: {diffuse_modifier: 0.5}, expect: pass}
      - {given: {diffuse_modifier: 0.49}, expect: fail}

  - id: diffuse-light-concentrated
    title: A concentrator uses no more diffuse light than its absorber can receive
    method: [collector-quasi-dynamic, collector-datasheet]
    when: device.concentrating
    because: It does not concentrate.
    value: diffuse_modifier
    at_most: 1.5 * device.absorber_area / device.aperture_area + 0.3
    basis: interpretation
    note: >-
      No optics make an even sky brighter, so Kd is about the absorber's share of the aperture. The
      margins allow for the bright sky round the sun, and for a tube's area given as its outline.
    remedy: Check the diffuse pyranometer, the areas and device.concentrating.
    example_base: {device.concentrating: true, device.absorber_area: 1 m2, device.aperture_area: 10 m2}
    examples:
      - {given: {diffuse_modifier: 0.45}, expect: pass}
      - {given: {diffuse_modifier: 0.46}, expect: fail}

  - id: losses-suit-the-kind
    title: The heat loss suits the kind of collector
    method: [collector-quasi-dynamic, collector-efficiency, collector-datasheet]
    when: known(a1)
    because: There is no a1.
    define:
      covered: liquid and not default(device.unglazed, false) and default(a3, 0 J/(m3 K)) <= 0 J/(m3 K)
      fitted: test.method != "collector-datasheet"
    all_of:
      - {title: A printed a1 without concentration, when: not device.concentrating and not fitted, value: a1, at_least: 0.25 W/(m2 K)}
      - {title: A fitted loss at 50 K without concentration, when: not device.concentrating and fitted, value: "a1 + 50 K * default(a2, 0 W/(m2 K2))", at_least: 0.25 W/(m2 K)}
      - {title: a1 under a cover, when: covered, value: a1, at_most: 18 W/(m2 K)}
      - {title: A printed a2 under a cover, when: covered and test.method == "collector-datasheet", value: a2, at_most: 0.08 W/(m2 K2)}
    basis: interpretation
    note: >-
      The best vacuum collectors lose about 0.5 W/(m² K), and a black absorber under one pane about
      8, with an a2 up to 0.04. A fitted a2 trades against a1, so only their sum has a limit.
    remedy: "Look for a misplaced decimal point, or write 'unglazed: true' or 'concentrating: true' under device."
    example_base: {device.class: liquid-collector, device.concentrating: false, test.method: collector-datasheet, a1: 18 W/(m2 K), a2: 0.08 W/(m2 K2)}
    examples:
      - {given: {}, expect: pass}
      - {given: {a1: 0.25 W/(m2 K)}, expect: pass}
      - {given: {a1: 0.24 W/(m2 K)}, expect: fail}
      - {given: {test.method: collector-efficiency, a1: 0.06 W/(m2 K), a2: 0.004 W/(m2 K2)}, expect: pass}
      - {given: {test.method: collector-efficiency, a1: 0.04 W/(m2 K), a2: 0.004 W/(m2 K2)}, expect: fail}
      - {given: {a1: 18.1 W/(m2 K)}, expect: fail}
      - {given: {a2: 0.081 W/(m2 K2)}, expect: fail}
      - {given: {a1: 25 W/(m2 K), device.unglazed: true}, expect: pass}

  - id: steady-fit-resolved
    title: The points determine η0
    method: collector-efficiency
    value: eta0_standard_error / abs(eta0)
    at_most: 5 %
    show: '%'
    basis: interpretation
    note: With one sky or one air speed throughout, an unglazed collector's η0 cannot be told from a4 or a6.
    remedy: Add points near ambient; for an unglazed collector, also under other skies and air speeds.
    examples:
      - {given: {eta0: 0.8, eta0_standard_error: 0.04}, expect: pass}
      - {given: {eta0: 0.8, eta0_standard_error: 0.041}, expect: fail}

  - id: stated-modifiers-agree
    title: The forms in which a datasheet gives its modifier agree
    method: collector-datasheet
    value: modifier_disagreement
    at_most: 0.05
    basis: interpretation
    note: Only the fullest form is used. Up to 60°, one b0 follows a flat plate's table within 0.03.
    remedy: Correct the form that is wrong, or leave it out.
    examples:
      - {given: {modifier_disagreement: 0.05}, expect: pass}
      - {given: {modifier_disagreement: 0.051}, expect: fail}

  - id: diffuse-agrees-with-beam
    title: A datasheet's Kd agrees with its beam modifier
    method: collector-datasheet
    when: not device.concentrating
    because: A concentrator takes diffuse light from a small part of the sky.
    value: test.diffuse_modifier
    agrees_with: even_sky_modifier
    within: 25 %
    basis: interpretation
    note: Kd is the mean of the beam modifier over the sky. Measured ones differ from it by up to 15 %.
    remedy: Check both. Tubes need two tables, transverse_modifiers and longitudinal_modifiers.
    example_base: {device.concentrating: false, even_sky_modifier: 0.88}
    examples:
      - {given: {test.diffuse_modifier: 1.09}, expect: pass}
      - {given: {test.diffuse_modifier: 1.2}, expect: fail}

  # Steady modifier tests
  - id: modifier-angles-spread
    title: The modifier's points span enough angles
    method: incidence-modifier
    all_of:
      - {title: Span of the angles, value: range(incidence), at_least: 15 deg if device.concentrating else 30 deg}
      - {title: Standard error of b0, when: not tabulated, value: b0_standard_error, at_most: 0.1}
    basis: interpretation
    note: Within 30° of the normal a flat plate loses about 1 %, which is no more than the points scatter.
    remedy: Add points near the normal, and at 45° and 60°.
    example_base: {device.concentrating: false, tabulated: false, b0_standard_error: 0.1}
    examples:
      - {given: {incidence: [10 deg, 40 deg]}, expect: pass}
      - {given: {incidence: [10 deg, 39 deg]}, expect: fail}
      - {given: {incidence: [10 deg, 40 deg], b0_standard_error: 0.11}, expect: fail}

  - id: modifier-in-sunshine
    title: The modifier's points have enough light to show it
    method: incidence-modifier
    each: period
    value: mean_irradiance
    at_least: 250 W/m2 * cos(least(incidence, 90 deg))
    basis: interpretation
    note: In less light there is next to no beam, and the rise is lost in the thermometers' error.
    remedy: Check the irradiance's unit, or repeat these points under a clear sky.
    example_base: {incidence: 60 deg}
    examples:
      - {given: {mean_irradiance: 125 W/m2}, expect: pass}
      - {given: {mean_irradiance: 124 W/m2}, expect: fail}

  - id: modifier-fits
    title: The modifier describes its points
    method: incidence-modifier
    each: period
    when: incidence <= 65 deg
    because: No simple form holds at steeper angles.
    value: abs(modifier_residual)
    at_most: 0.06
    basis: interpretation
    note: Up to 65°, one b0 follows a flat plate within 0.03, and a point is good to about 0.02.
    remedy: >-
      For tubes, write 'optics: two-plane' under device and give each test its 'plane'. For other
      optics that one b0 does not describe, write 'optics: one-plane'. Otherwise repeat the point.
    example_base: {incidence: 60 deg}
    examples:
      - {given: {modifier_residual: -0.06}, expect: pass}
      - {given: {modifier_residual: -0.061}, expect: fail}

  - id: modifier-tests-agree
    title: Modifier tests of one plane agree
    method: incidence-modifier
    value: modifier_disagreement
    at_most: 0.06
    basis: interpretation
    note: They measure the same curve, and each is good to about 0.03.
    remedy: "If the tests are of different planes, write 'plane: transverse' and 'plane: longitudinal'."
    examples:
      - {given: {modifier_disagreement: 0.06}, expect: pass}
      - {given: {modifier_disagreement: 0.061}, expect: fail}

  - id: modifier-in-its-plane
    title: A test of tubes names its plane, and stays in it
    method: incidence-modifier
    when: default(device.optics, "none") == "two-plane" or known(test.plane)
    because: The collector is alike in all directions.
    all_of:
      - {title: The test names its plane, value: known(test.plane)}
      - {title: Angle in the other plane, when: known(max(off_plane)), value: max(off_plane), at_most: 25 deg}
    basis: interpretation
    note: What the other plane does to the beam would be put down to this one. Along tubes, that is 1 % at 25°.
    remedy: "Write 'plane: transverse' or 'plane: longitudinal', and turn the collector so that the sun stays in it."
    example_base: {device.optics: two-plane}
    examples:
      - {given: {test.plane: transverse, off_plane: 25 deg}, expect: pass}
      - {given: {test.plane: transverse, off_plane: 26 deg}, expect: fail}
      - {given: {}, expect: fail}

  # Stagnation
  - id: stagnation-readings-agree
    title: The stagnation readings agree with each other
    method: collector-stagnation
    value: range(extrapolated) / abs(mean(extrapolated) - 30 degC)
    at_most: 25 %
    show: '%'
    basis: interpretation
    note: All are carried to the same conditions. The report gives their mean, which a cool one would lower.
    remedy: Leave out readings from before the absorber had settled.
    examples:
      - {given: {extrapolated: [170 degC, 210 degC]}, expect: pass}
      - {given: {extrapolated: [169 degC, 211 degC]}, expect: fail}

  - id: stagnation-suits-the-losses
    title: The stagnation temperature suits the measured heat loss
    method: collector-stagnation
    define:
      no_output: max(tests.collector_rating.no_output_temperature)
      coolest: max(tests.collector_rating.least_stagnation_temperature)
    all_of:
      - title: Excess over that at which the rated output ends
        value: (stagnation_temperature - 30 degC) / (no_output - 30 degC)
        between: [0.2, 2.1 if covered_plate else 2.5]
      - title: Excess over that which a loss by radiation alone gives
        when: not device.concentrating and not default(device.overheat_protection, false)
        value: (stagnation_temperature - 30 degC) / (coolest - 30 degC)
        at_least: 0.7
    basis: interpretation
    note: >-
      The dry absorber is about a fifth hotter than where the output ends, but coefficients
      extrapolate badly for tubes. No heat loss grows much faster than radiation, unless the
      collector protects itself. The margin allows for a sensor that misses the hottest spot.
    remedy: "Check the absorber sensor's place, column and unit, or write 'overheat_protection: true' under device."
    example_base: {tests.collector_rating.no_output_temperature: 130 degC, tests.collector_rating.least_stagnation_temperature: 130 degC, device.concentrating: false}
    examples:
      - {given: {stagnation_temperature: 280 degC}, expect: pass}
      - {given: {stagnation_temperature: 281 degC}, expect: fail}
      - {given: {stagnation_temperature: 239 degC, device.class: liquid-collector, tests.collector_efficiency.slope: 4 W/(m2 K)}, expect: pass}
      - {given: {stagnation_temperature: 241 degC, device.class: liquid-collector, tests.collector_efficiency.slope: 4 W/(m2 K)}, expect: fail}
      - {given: {stagnation_temperature: 100 degC}, expect: pass}
      - {given: {stagnation_temperature: 99 degC}, expect: fail}
      - {given: {stagnation_temperature: 50 degC, device.overheat_protection: true}, expect: pass}
      - {given: {stagnation_temperature: 49 degC, device.overheat_protection: true}, expect: fail}

  # The rating
  - id: rating-borne-out
    title: No other test of the collector gives much less than its rating
    method: collector-rating
    when: liquid
    because: An air collector is tested at several flows, which give different curves.
    value: rating_excess
    at_most: 10 %
    measure: of the peak power
    basis: interpretation
    note: Only one test is rated, and a worse one may not be passed over. Each is good to about 4 %.
    remedy: Find out why the tests differ. Give a test at another flow a dossier of its own.
    example_base: {device.class: liquid-collector}
    examples:
      - {given: {rating_excess: 10 %}, expect: pass}
      - {given: {rating_excess: 10.1 %}, expect: fail}

  - id: datasheet-borne-out
    title: No datasheet promises much more than the tests give
    method: collector-rating
    when: liquid
    because: An air collector is tested at several flows, which give different curves.
    value: datasheet_excess
    at_most: 10 %
    measure: of the peak power
    taints_results: false
    basis: interpretation
    note: Both are rated under the blue sky, at each temperature of the table. Each is good to about 4 %.
    detail: The sheet of another model, or its coefficients on another area?
    remedy: Correct the datasheet's figures or its 'area', or give it a dossier of its own.
    example_base: {device.class: liquid-collector}
    examples:
      - {given: {datasheet_excess: 10 %}, expect: pass}
      - {given: {datasheet_excess: 10.1 %}, expect: fail}

  - id: part-heats-possible
    title: Each part's specific heat suits its role
    method: collector-rating
    define:
      fluid_part: device.parts.role == "fluid"
    all_of:
      - {title: Of a solid, value: "max(device.parts.specific_heat, where=not fluid_part)", at_most: 2800 J/(kg K)}
      - {title: Of the fluid, value: "min(device.parts.specific_heat, where=fluid_part)", at_least: 900 J/(kg K)}
    basis: interpretation
    note: Plastics and wood hold up to 2300 J/(kg K), and no fluid less than air's 1000.
    remedy: Look for a misplaced decimal point in device.parts.
    example_base: {device.parts.role: [absorber, fluid]}
    examples:
      - {given: {device.parts.specific_heat: [2800 J/(kg K), 900 J/(kg K)]}, expect: pass}
      - {given: {device.parts.specific_heat: [2801 J/(kg K), 900 J/(kg K)]}, expect: fail}
      - {given: {device.parts.specific_heat: [2800 J/(kg K), 899 J/(kg K)]}, expect: fail}
