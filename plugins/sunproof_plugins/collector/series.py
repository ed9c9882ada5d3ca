"""What a set of periods gives together: levels, curves, and what is still to be measured."""

import math

import numpy as np

from sunproof.physics import least_squares
from sunproof.plugin import Array, Context, Indices
from sunproof_plugins.collector.facts import Efficiency, Levels, Periods
from sunproof_plugins.collector.reduction import Reduction
from sunproof_plugins.rig.facts import named


def group_levels(inlet: Array, rows: Indices, gap: float | None) -> list[Indices]:
    """Return the rows of each level, coldest first."""
    order = rows[np.argsort(inlet[rows], kind="stable")]
    breaks = np.diff(inlet[order]) > (math.inf if gap is None else gap * (1 + 1e-9))
    return np.split(order, np.flatnonzero(breaks) + 1) if len(order) else []


def count_pairs(from_noon: Array, tolerance: float | None) -> float:
    """Return the most pairs that mirror each other about noon, using no period twice."""
    if tolerance is None or np.isnan(from_noon).any():
        return math.nan
    mornings, afternoons = sorted(-from_noon[from_noon < 0]), sorted(from_noon[from_noon > 0])
    pairs = 0
    while mornings and afternoons:
        if abs(mornings[-1] - afternoons[-1]) <= tolerance:
            pairs += 1
            del mornings[-1], afternoons[-1]
        else:
            (mornings if mornings[-1] > afternoons[-1] else afternoons).pop()
    return pairs


def summarise(periods: Periods, reduction: Reduction, context: Context) -> Efficiency:
    """Return the facts of a test that has these periods."""
    rows = np.flatnonzero(periods.distinct)
    x, efficiency = periods.reduced_temperature[rows], periods.efficiency[rows]
    notes = reduction.notes
    line, curve = least_squares([1, -x], efficiency), least_squares([1, -x, -x * x], efficiency)
    excess = (periods.mean_inlet - periods.mean_ambient)[rows]
    if line and np.nanmax(excess) - np.nanmin(excess) <= (reduction.settings.level_gap or 0):
        # x then varies with the efficiency itself, and a fit would show only that.
        line = curve = None
        notes += ("The points share one inlet level, so they give no curve.",)
    levels = _levels(periods, rows, reduction)
    start, end = periods.span
    return Efficiency(
        start=start,
        end=end,
        notes=notes,
        period=periods,
        level=levels,
        point_count=len(rows),
        level_count=None if levels is None else len(levels),
        test_flow=periods.mean_flow.mean() if len(periods) else None,
        area=reduction.area,
        transposed=reduction.transposed,
        basis=reduction.settings.temperature,
        next_points=None if levels is None else _advice(levels, context),
        line=line,
        curve=curve,
        **named(line, "intercept", "slope"),
        **named(curve, "curve_c0", "curve_c1", "curve_c2"),
    )


def _levels(periods: Periods, rows: Indices, reduction: Reduction) -> Levels | None:
    inlet, noon, settings = periods.mean_inlet, periods.from_noon, reduction.settings
    if settings.level_gap is None or np.isnan(inlet[rows]).any():
        return None
    groups = group_levels(inlet, rows, settings.level_gap)
    return Levels(
        labels=[f"{inlet[group].mean():.0f} °C inlet" for group in groups],
        level_inlet=np.array([inlet[group].mean() for group in groups]),
        level_excess=np.array([(inlet - periods.mean_ambient)[group].mean() for group in groups]),
        level_points=np.array([len(group) for group in groups], dtype=float),
        level_mornings=np.array([np.heaviside(-noon[group], 0).sum() for group in groups]),
        level_pairs=np.array([count_pairs(noon[g], settings.symmetry_tolerance) for g in groups]),
    )


def _more(count: float, noun: str) -> str:
    return f"{count:.0f} more {noun}{'' if count == 1 else 's'}"


def _advice(levels: Levels, context: Context) -> str:
    points, pairs, wanted = (
        context.limits(rule).low or 0
        for rule in ("points-per-level", "noon-symmetry", "inlet-levels")
    )
    steps = []
    for row, label in enumerate(levels.labels or ()):
        have, mornings = levels.level_points[row], levels.level_mornings[row]
        sides = {"before": pairs - mornings, "after": pairs - (have - mornings)}
        short = [
            f"{_more(n, 'point')} at {label}, {side} noon" for side, n in sides.items() if n > 0
        ]
        if not short and (lacking := pairs - levels.level_pairs[row]) > 0:
            short = [f"{_more(lacking, 'point')} at {label}, mirroring others about noon"]
        if not short and have < points:
            short = [f"{_more(points - have, 'point')} at {label}"]
        steps += short
    if len(levels) < wanted:
        steps.append(f"{_more(wanted - len(levels), 'inlet level')} of {points:.0f} points")
    return "; ".join(steps)
