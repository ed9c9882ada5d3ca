import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from sunproof_plugins.interlab.statistics import algorithm_a, critical_h, critical_k, precision
from support.collectors import finding, specimen

# ASTM E691's glucose example, material A, as the R package ILS holds it.
GLUCOSE = np.array(
    [
        *([41.03, 41.45, 41.37], [41.17, 42.00, 41.15], [41.01, 40.68, 42.66]),
        *([39.37, 42.37, 42.63], [41.88, 41.19, 41.32], [43.28, 40.50, 42.28]),
        *([41.08, 41.27, 39.02], [43.36, 42.65, 41.72]),
    ]
)


def test_the_glucose_example_is_reproduced():
    found = precision(GLUCOSE)
    assert (found.mean, found.between_means) == pytest.approx((41.5183, 0.6061), abs=1e-4)
    assert (found.repeatability, found.reproducibility) == pytest.approx((1.0632, 1.0632), abs=1e-4)
    assert found.h == pytest.approx(
        [-0.39, -0.13, -0.11, -0.10, -0.09, 0.83, -1.75, 1.75], abs=0.005
    )
    assert found.k == pytest.approx([0.21, 0.46, 1.00, 1.70, 0.34, 1.32, 1.17, 0.77], abs=0.005)
    assert critical_h(8, 0.005) == pytest.approx(2.15, abs=0.005)
    assert critical_k(found.counts, 0.005) == pytest.approx([2.06] * 8, abs=0.005)


def test_algorithm_a_matches_the_package_pt13528():
    values = np.array([0.227, 0.230, 0.243, 0.255, 0.264, 0.270, 0.274, 0.281, 0.289, 0.311])
    assert algorithm_a(values) == pytest.approx((0.2641, 0.0294), abs=1e-4)


@given(st.integers(0, 2**32), st.lists(st.integers(2, 6), min_size=3, max_size=8))
def test_unequal_replicates_agree_with_scipys_analysis_of_variance(seed, counts):
    random = np.random.default_rng(seed)
    cells = [random.normal(random.normal(0, 2), 1, count) for count in counts]
    found, total = precision(cells), sum(counts)
    effective = (total - sum(n * n for n in counts) / total) / (len(counts) - 1)
    ratio = 1 + max(stats.f_oneway(*cells).statistic - 1, 0) / effective
    assert (found.reproducibility / found.repeatability) ** 2 == pytest.approx(ratio)


def test_the_specimens_biased_laboratory_is_flagged_by_h_z_and_en():
    judgement = specimen("precision-study", "interlab").judgements[0]
    for rule in ("between-laboratory-consistency", "z-score-action", "en-score"):
        assert [i.item for i in finding(judgement, rule).items if i.outcome == "fail"] == ["F"]
