"""The optimised choice of periods, against trying every choice."""

import itertools

import numpy as np
import pytest

from sunproof_plugins.collector.optimal import CandidateValues, SeriesRules, best_choice
from sunproof_plugins.collector.series import Quotas, count_pairs, group_levels

LENGTH = 900.0


def campaign(seed):
    """Return a dozen candidates on a few days, whose set points follow a drifting ambient."""
    random = np.random.default_rng(seed)
    day = np.sort(random.integers(0, 4, 12))
    from_noon = random.choice(np.arange(-2750.0, 2800, 500), 12) + random.uniform(0, 50, 12)
    order = np.argsort(day * 86_400 + from_noon)
    day, from_noon = day[order], from_noon[order]
    ambient = random.uniform(12, 22, 4)[day] + from_noon / 3000
    options = CandidateValues(
        start=day * 86_400 + from_noon,
        inlet=ambient + random.choice([0, 4, 8, 14, 20], 4)[day],
        from_noon=from_noon,
        flow=random.choice([1, 1, 1.12, 1.21], 4)[day],
        ambient=ambient,
        preferred=random.random(12) < 0.5,
        flawed=random.random(12) < 0.1,
        wanted=(random.random(12) < 0.3,),
    )
    quotas = [Quotas(2, 2, 1, 4), Quotas(2, 3, 1, 6), Quotas(3, 2, 0, 7), Quotas(1, 4, 2, 4)]
    return options, SeriesRules(LENGTH, quotas[seed % 4], 5, 900, 12, 0.1, 8)


def further(rows, options, rules):
    """Return how many more periods a choice needs, by the rules' own arithmetic."""
    flow, quotas, whole = options.flow[rows], rules.quotas, rules.points_in_a_level
    if np.abs(flow / flow.mean() - 1).max() > rules.flow_spread:
        return np.inf
    if np.ptp(options.ambient[rows]) >= rules.ambient_range:
        return np.inf
    levels = group_levels(options.inlet, rows, rules.level_gap)
    lacking = 0
    for level in levels:
        pairs = count_pairs(options.from_noon[level], rules.symmetry_tolerance)
        lacking += max(whole - len(level), quotas.pairs_per_level - pairs, 0)
    unmet = any(not met[rows].any() for met in options.wanted)
    lacking += whole * max(quotas.levels - len(levels), unmet)
    return max(lacking, quotas.points - len(rows)) + options.flawed[rows].sum()


def choices(options):
    for size in range(1, len(options.start) + 1):
        for rows in itertools.combinations(range(len(options.start)), size):
            if (np.diff(options.start[list(rows)]) >= LENGTH).all():
                yield np.array(rows)


@pytest.mark.parametrize("seed", range(24))
def test_no_choice_needs_fewer_further_periods_than_the_one_found(seed):
    options, rules = campaign(seed)
    found = best_choice(options, rules)
    assert found.proven
    assert (np.diff(options.start[found.rows]) >= LENGTH).all()
    assert found.further == further(found.rows, options, rules)
    assert found.further == min(further(rows, options, rules) for rows in choices(options))
