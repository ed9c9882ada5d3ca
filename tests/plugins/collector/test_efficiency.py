import numpy as np
import pytest

import sunproof
from sunproof_plugins import bundled
from sunproof_plugins.collector.series import count_pairs, group_levels


@pytest.mark.parametrize(
    ("name", "verdict"),
    [
        ("flat-plate", "compliant"),
        ("air-heater", "compliant"),
        ("flat-plate-faulty", "non-compliant"),
        ("bare-plate-1980", "non-compliant"),
    ],
)
def test_each_specimen_gets_its_verdict(name, verdict):
    assert sunproof.check(bundled("specimens", "collector") / name).verdict == verdict


def test_no_period_serves_in_two_pairs():
    assert count_pairs(np.array([-1000.0, 900, 1100]), 900) == 1
    assert count_pairs(np.array([-1000.0, 1901]), 900) == 0


def test_only_a_wider_gap_starts_a_level():
    levels = group_levels(np.array([25, 20, 30.1]), np.arange(3), 5)
    assert [list(level) for level in levels] == [[1, 0], [2]]
