import numpy as np
import pytest

from sunproof.plugin import Timeline
from sunproof_plugins.rig.steps import StepSettings, find_only_step, find_step_of_size
from support.overlays import outcomes_under

TIME = np.arange(0.0, 600, 10)


def find_step(timeline, values, size):
    if size is None:
        return find_only_step(timeline, values, StepSettings())
    return find_step_of_size(timeline, values, size, rows_before=20)


@pytest.mark.parametrize("change", [30, -30])
@pytest.mark.parametrize("told", [True, False])
def test_a_step_is_found_with_or_without_its_size(change, told):
    values = 50 + change * (TIME >= 200)
    step = find_step(Timeline(TIME), values, change if told else None)
    assert (step.first_row_past, step.between_rows) == (200, 195)


def test_a_row_of_means_begins_one_step_before_the_stamp_of_its_end():
    assert find_step(Timeline(TIME, "end"), 1.0 * (TIME >= 200), 1).first_row_past == 190


def test_a_step_of_known_size_is_found_in_a_log_that_returns_to_its_first_level():
    values = 20.0 + 30 * ((TIME >= 200) & (TIME < 500))
    assert find_step(Timeline(TIME), values, -30).first_row_past == 500


@pytest.mark.parametrize("size", [None, 10])
@pytest.mark.parametrize("values", [np.sin(TIME), TIME * 0, TIME * np.nan])
def test_noise_a_constant_and_an_empty_channel_hold_no_step(values, size):
    assert np.isnan(find_step(Timeline(TIME), values, size).first_row_past)


@pytest.mark.parametrize(
    ("settings", "outcome"), [({}, "pass"), ({"step_over_noise": 100_000}, "missing")]
)
def test_a_ruleset_sets_how_far_a_step_must_stand_out_of_the_noise(specimen, settings, outcome):
    draft = specimen("flat-plate-ashrae")
    method = "collector-time-constant"
    assert outcomes_under(draft, method, settings, "time-constant-settled") == {outcome}


def test_the_level_before_a_step_is_taken_from_so_many_rows():
    # A ramp of 1 K a row leads up to the steepest change, from 19 to 24.
    values = np.minimum(np.arange(60.0), 40) + 4 * (TIME >= 200)
    found = [find_step_of_size(Timeline(TIME), values, 30, rows).first_row_past for rows in (2, 20)]
    assert found == [290, 210]
