"""Thinning out the candidates of a long log, so that the optimisation stays quick."""

import numpy as np

from sunproof.plugin import Indices
from sunproof_plugins.collector.optimal import CandidateValues, bands

# Most divide the usual 10 or 30 candidates to a period, so periods can still lie back to back.
_STRIDES = (1, 2, 3, 5, 10, 15, 30, 60, 120)


def sample(
    values: CandidateValues, rows: Indices, level_gap: float, most: int, most_crowded: int
) -> Indices:
    """Return at most `most` of the rows at lone set points, and `most_crowded` of the others.

    Set points are crowded if they lie within the level gap [K] of each other. Choosing among those
    is far more work, since the choice decides which levels there are.
    """
    inlet = values.inlet[rows]
    groups = bands(inlet, level_gap)
    kind = np.zeros(len(rows), dtype=np.intp)
    crowded = np.zeros(len(rows), dtype=bool)
    for number, band in enumerate(groups):
        kind[band] = number
        if number > 0 and inlet[band[0]] - inlet[groups[number - 1][-1]] <= level_gap:
            crowded[band] = crowded[groups[number - 1]] = True
    traits = np.column_stack([kind, values.flawed[rows], *(met[rows] for met in values.wanted)])
    lone = _thinned(rows[~crowded], traits[~crowded], most)
    return np.union1d(lone, _thinned(rows[crowded], traits[crowded], most_crowded))


def _thinned(rows: Indices, traits: Indices, most: int) -> Indices:
    """Keep both ends of each run of like candidates, where a tight fit lies, and some between."""
    if len(rows) <= most:
        return rows
    opens_run = np.append(True, (np.diff(rows) > 1) | np.diff(traits, axis=0).any(axis=1))
    closes_run = np.append(opens_run[1:], True)
    place = np.arange(len(rows))
    place_in_run = place - np.maximum.accumulate(np.where(opens_run, place, 0))
    for stride in _STRIDES:
        kept: Indices = rows[closes_run | (place_in_run % stride == 0)]
        if len(kept) <= most:
            return kept
    return kept[:: len(kept) // most + 1]
