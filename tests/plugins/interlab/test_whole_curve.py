"""A laboratory is judged along its whole curve, and not by its mean alone."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sunproof.testing import Draft
from sunproof_plugins.interlab.series import level_count


def altered(specimen, change):
    """Return the round robin that agrees, with the points of its last laboratory changed."""
    draft = specimen("round-robin-agreed")
    points = pd.read_csv(draft.folder / "points.csv")
    own = points.laboratory == "O"
    pd.concat([points[~own], change(points[own])]).to_csv(draft.folder / "points.csv", index=False)
    return draft


def test_a_doubled_slope_about_the_right_mean_fails(specimen):
    draft = altered(
        specimen, lambda own: own.assign(efficiency=2 * own.efficiency - own.efficiency.mean())
    )
    finding = draft.finding("points-within-maximum-error")
    assert draft.finding("offset-within-maximum-error").outcome == "pass"
    assert (finding.outcome, finding.item[0], finding.location.file) == ("fail", "O", "points.csv")


def test_scatter_inside_the_band_and_about_the_right_curve_fails(specimen):
    noise = np.tile([0.025, -0.025], 8)
    draft = altered(specimen, lambda own: own.assign(efficiency=own.efficiency + noise))
    finding = draft.finding("laboratory-scatter")
    assert (finding.outcome, finding.item) == ("fail", "O")
    assert finding.value == pytest.approx(0.025, abs=0.003)


def test_rows_that_repeat_count_once(specimen):
    finding = altered(specimen, lambda own: own.iloc[[0, 4, 8, 12] * 4]).finding("distinct-points")
    assert (finding.outcome, finding.value) == ("fail", 4)


def test_points_at_the_cold_end_alone_do_not_cover_the_curve(specimen):
    assert altered(specimen, lambda own: own.iloc[:8]).finding("inlet-levels").outcome == "fail"


@settings(max_examples=6)
@given(st.lists(st.floats(0.7, 0.85) | st.floats(1.15, 1.3), min_size=1, max_size=6))
def test_adding_faulty_laboratories_never_restores_the_pass(tmp_path_factory, factors):
    draft = Draft("round-robin-agreed", tmp_path_factory.mktemp("faulty") / "dossier")
    points = pd.read_csv(draft.folder / "points.csv")
    own = points[points.laboratory == "O"]
    for number, factor in enumerate(factors, 1):
        faulty = own.assign(laboratory=f"Z{number}", efficiency=own.efficiency * factor)
        faulty["irradiance (W/m2)"] += number
        points = pd.concat([points, faulty])
        points.to_csv(draft.folder / "points.csv", index=False)
        assert draft.check().verdict == "non-compliant"


@pytest.mark.parametrize(
    ("inlets", "levels"),
    [([20, 21, 40, 41, 60, 61], 3), ([20, 20, 20, 40, 60], 1), (range(20, 84, 4), 5), ([], 0)],
)
def test_a_level_needs_two_points_and_a_sweep_has_many(inlets, levels):
    assert level_count(np.array(inlets, dtype=float), 8) == levels
