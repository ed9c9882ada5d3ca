import numpy as np

from sunproof_plugins.collector.optimal import CandidateValues
from sunproof_plugins.collector.sampling import sample


def candidates(inlet, wanted=()):
    place, no = np.arange(len(inlet)) * 30.0, np.zeros(len(inlet), dtype=bool)
    return CandidateValues(place, inlet, place, place, place, no, no, wanted)


def test_a_sample_keeps_the_ends_of_each_run_and_a_rare_wanted_candidate():
    values = candidates(np.repeat([20.0, 40.0], 1000), (np.arange(2000) == 777,))
    rows = np.delete(np.arange(2000), np.arange(303, 411))
    kept = sample(values, rows, 5, 100, 1)
    assert len(kept) <= 100
    assert {0, 302, 411, 777, 999, 1000, 1999} <= set(kept) <= set(rows)


def test_only_crowded_set_points_are_thinned_to_their_own_limit():
    values = candidates(np.repeat([20.0, 24.0, 28.0, 60.0], 200))
    kept = sample(values, np.arange(800), 5, 4000, 50)
    assert (np.sum(kept < 600) <= 50, np.sum(kept >= 600)) == (True, 200)
