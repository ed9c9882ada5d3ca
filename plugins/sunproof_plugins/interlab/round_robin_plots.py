"""A round robin, as plots."""

from collections.abc import Iterator

import numpy as np

from sunproof.plugin import Array, Axis, Band, Mask, Plot, Series
from sunproof_plugins.interlab.curves import SecondOrderCurve
from sunproof_plugins.interlab.pool import PooledPoints, covering
from sunproof_plugins.interlab.round_robin_facts import Participants, RoundRobinFacts
from sunproof_plugins.interlab.weather import EFFICIENCY, REDUCED

_CURVE_POINTS = 40


def round_robin_plots(facts: RoundRobinFacts, coverage: float | None) -> Iterator[Plot]:
    """Yield the points before and after their correction, and each laboratory's offset."""
    pool = facts.pool
    participants = facts.participant
    if pool is None or participants is None:
        return
    groups = _groups(pool, participants)
    reported = _points(pool.x, pool.points.efficiency, groups)
    yield Plot("Points as reported", REDUCED, EFFICIENCY, reported)
    corrected = [*_consensus(pool, coverage), *_points(pool.x, pool.corrected, groups)]
    yield Plot("Points at reference weather", REDUCED, EFFICIENCY, corrected)
    place = np.arange(len(participants))
    yield Plot(
        "Each laboratory's offset from the consensus",
        Axis("Laboratory", categories=participants.names),
        Axis("Offset in efficiency"),
        [
            Band("Maximum error", place, -participants.largest_offset, participants.largest_offset),
            Band("Monte Carlo", place, -participants.expected_offset, participants.expected_offset),
            Series("Offset", place, participants.offset, "bars"),
        ],
        caption=f"{facts.causes}." if facts.causes else "",
    )


def _groups(pool: PooledPoints, participants: Participants) -> dict[str, Mask]:
    """Return the points of each laboratory that stands out, after those of all the others."""
    apart = {participants.names[i]: pool.laboratories[i] for i in participants.unexpected}
    others = np.ones(len(pool.points), dtype=bool)
    for own in apart.values():
        others &= ~own
    return {"Other laboratories" if apart else "All laboratories": others, **apart}


def _points(x: Array, efficiency: Array, groups: dict[str, Mask]) -> list[Series]:
    return [Series(name, x[own], efficiency[own], "points") for name, own in groups.items()]


def _consensus(pool: PooledPoints, coverage: float | None) -> Iterator[Band | Series]:
    """Yield both bands, smoothed over the points' different weather, and then the curve."""
    x = np.linspace(np.fmin.reduce(pool.x), np.fmax.reduce(pool.x), _CURVE_POINTS)
    middle = pool.consensus(x)
    expected = covering(pool.simulated_offsets, coverage)
    for name, at_points in (("Maximum error", pool.maximum_error), ("Monte Carlo", expected)):
        half_width = SecondOrderCurve.through(pool.x, at_points)(x)
        yield Band(name, x, middle - half_width, middle + half_width)
    yield Series("Consensus", x, middle)
