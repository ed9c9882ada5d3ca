"""The table of a round robin's laboratories."""

from collections.abc import Callable, Collection, Sequence

import numpy as np

from sunproof.plugin import Array
from sunproof_plugins.interlab import series
from sunproof_plugins.interlab.laboratories import Submission
from sunproof_plugins.interlab.points import MeasuredPoints
from sunproof_plugins.interlab.pool import PooledPoints, covering
from sunproof_plugins.interlab.round_robin_facts import Participants, ReportedPoints
from sunproof_plugins.interlab.round_robin_inputs import RoundRobinSettings


def participants_of(
    laboratories: Sequence[Submission],
    pool: PooledPoints,
    lines: Array,
    solar_fractions: Array,
    settings: RoundRobinSettings,
    with_dossiers: Collection[str],
) -> Participants:
    """Return each laboratory's own series, and its distance from the consensus."""
    own_points = [laboratory.points for laboratory in laboratories]

    def each(figure: Callable[[MeasuredPoints], float]) -> Array:
        return np.array([figure(points) for points in own_points], dtype=float)

    intercepts, slopes = lines.T
    copies = [
        series.nearest_copy(own, own_points[:index], settings.simulator_set_points)
        for index, own in enumerate(own_points)
    ]
    simulated = pool.mean_by_laboratory(pool.simulated_offsets)
    return Participants(
        labels=[laboratory.name for laboratory in laboratories],
        locations=[laboratory.location for laboratory in laboratories],
        tabled=[laboratory.name not in with_dossiers for laboratory in laboratories],
        points=each(len),
        distinct_points=each(series.distinct_count),
        levels=each(lambda own: series.level_count(own.inlet_temperature, settings.level_width)),
        inlet_range=each(lambda own: series.spread(own.inlet_temperature)),
        ambient_range=each(lambda own: series.spread(own.ambient_temperature)),
        scatter=np.array(
            [series.scatter(pool.x[own], pool.corrected[own]) for own in pool.laboratories]
        ),
        reported_scatter=np.array(
            [series.scatter(pool.x[own], pool.points.efficiency[own]) for own in pool.laboratories]
        ),
        intercept=intercepts,
        slope=slopes,
        offset=pool.mean_by_laboratory(pool.offsets),
        expected_offset=covering(simulated, settings.coverage),
        largest_offset=pool.mean_by_laboratory(pool.maximum_error),
        solar_fraction=solar_fractions,
        copied_share=np.array([share for share, _ in copies]),
        copied_from=[None if index is None else laboratories[index].name for _, index in copies],
    )


def reported_points(
    laboratories: Sequence[Submission], pool: PooledPoints, aperture: float
) -> ReportedPoints:
    """Return every point, with the band that it should lie in. The aperture is in m²."""
    return ReportedPoints(
        labels=[
            f"{lab.name}, point {n + 1}" for lab in laboratories for n in range(len(lab.points))
        ],
        locations=[place for laboratory in laboratories for place in laboratory.point_locations],
        point_offset=pool.offsets,
        point_maximum_error=pool.maximum_error,
        point_irradiance=pool.points.irradiance,
        point_incidence=pool.points.incidence_angle,
        point_flow=pool.points.mass_flow / aperture,
    )
