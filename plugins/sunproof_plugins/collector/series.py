"""What a set of periods gives together: levels, curves, and what is still to be measured."""

import math
from dataclasses import dataclass, replace

import numpy as np

from sunproof.physics import COVERAGE, least_squares
from sunproof.plugin import Array, Context, Indices
from sunproof_plugins.collector.facts import Efficiency, Levels, Periods
from sunproof_plugins.collector.patterns import pattern
from sunproof_plugins.collector.reduction import Reduction
from sunproof_plugins.rig.facts import named

_ROUNDING = 1e-9  # a gap that equals the limit but for this share of it is not wider


@dataclass(frozen=True)
class Quotas:
    """The least that the ruleset asks of a series; 0 where it has no such rule."""

    levels: int
    points_per_level: int
    pairs_per_level: int
    points: int

    @classmethod
    def of(cls, context: Context, binding: frozenset[str] | None = None) -> "Quotas":
        """Read them from the limits of the rules; if `binding` is given, only of those in it."""

        def least(rule: str) -> int:
            applies = binding is None or rule in binding
            return int(context.limits(rule).low or 0) if applies else 0

        return cls(
            levels=least("inlet-levels"),
            points_per_level=least("points-per-level"),
            pairs_per_level=least("noon-symmetry"),
            points=least("point-count"),
        )


def group_levels(inlet: Array, rows: Indices, gap: float | None) -> list[Indices]:
    """Return the rows of each level, coldest first. A step of more than `gap` [K] parts two."""
    order = rows[np.argsort(inlet[rows], kind="stable")]
    widest = math.inf if gap is None else gap * (1 + _ROUNDING)
    breaks = np.diff(inlet[order]) > widest
    return np.split(order, np.flatnonzero(breaks) + 1) if len(order) else []


def count_pairs(from_noon: Array, tolerance: float | None) -> float:
    """Return the most pairs that mirror each other about noon, using no period twice."""
    if tolerance is None or np.isnan(from_noon).any():
        return math.nan
    mornings = sorted(-from_noon[from_noon < 0])
    afternoons = sorted(from_noon[from_noon > 0])
    pairs = 0
    # The period furthest from noon either pairs with the other side's furthest, or with none.
    while mornings and afternoons:
        if abs(mornings[-1] - afternoons[-1]) <= tolerance:
            pairs += 1
            mornings.pop()
            afternoons.pop()
        elif mornings[-1] > afternoons[-1]:
            mornings.pop()
        else:
            afternoons.pop()
    return pairs


def summarise(periods: Periods, reduction: Reduction, context: Context) -> Efficiency:
    """Return the facts of a test that has these periods: its line, its curve and its levels.

    The curve is the second-order polynomial of NBS TN 899, Appendix A, 8.4.
    """
    rows = np.flatnonzero(periods.distinct)
    x = periods.reduced_temperature[rows]
    line = least_squares([1, -x], periods.efficiency[rows])
    curve = least_squares([1, -x, -x * x], periods.efficiency[rows])
    notes = reduction.notes
    inlet_excess = (periods.mean_inlet - periods.mean_ambient)[rows]
    level_gap = reduction.settings.level_gap or 0
    if line and np.nanmax(inlet_excess) - np.nanmin(inlet_excess) <= level_gap:
        # x then varies with the efficiency itself, and a fit would show only that.
        line = curve = None
        notes += ("The points share one inlet level, so they give no curve.",)
    levels = _levels(periods, rows, reduction)
    start, end = periods.span
    return Efficiency(
        start=start,
        end=end,
        notes=notes,
        grounds={"area": "stated"},
        period=periods,
        level=levels,
        point_count=len(rows),
        level_count=None if levels is None else len(levels),
        test_flow=periods.mean_flow.mean() if len(periods) else None,
        area=reduction.area,
        transposed=reduction.transposed,
        basis=reduction.settings.temperature,
        next_points=None if levels is None else _next_points(levels, Quotas.of(context)),
        scatter=None if curve is None else curve.residual_deviation,
        outlet_derived=periods.outlet_temperature is not None
        and not reduction.data.has_sensor("outlet_temperature"),
        line=line,
        curve=curve,
        **named(line, "intercept", "slope"),
        **named(curve, "curve_c0", "curve_c1", "curve_c2"),
    )


def with_misfits(facts: Efficiency, level_gap: float | None) -> Efficiency:
    """Add how far whole levels or halves of the day lie off the curve, and how far it sags."""
    periods = facts.period
    if periods is None or facts.curve is None:
        return facts
    rows = np.flatnonzero(periods.distinct)
    level = np.zeros(len(periods))
    for number, group in enumerate(group_levels(periods.mean_inlet, rows, level_gap)):
        level[group] = number
    by_level = pattern(facts.curve.residuals, level[rows], width=1)
    by_noon = pattern(facts.curve.residuals, np.heaviside(periods.from_noon[rows], 0), width=1)
    reduced = periods.reduced_temperature[rows]
    half_span = (np.nanmax(reduced) - np.nanmin(reduced)) / 2
    upward_bend = -facts.curve.coefficients[2] - COVERAGE * facts.curve.standard_errors[2]
    return replace(
        facts,
        sag=upward_bend * half_span**2,
        level_misfit=None if by_level is None else by_level.size,
        noon_misfit=None if by_noon is None else by_noon.size,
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


def _next_points(levels: Levels, quotas: Quotas) -> str:
    """Return, in words, the measurements that would complete the series."""
    steps = []
    for row in range(len(levels)):
        steps += _lacking_at_level(levels, row, quotas)
    if len(levels) < quotas.levels:
        further = _more(quotas.levels - len(levels), "inlet level")
        steps.append(f"{further} of {quotas.points_per_level} points")
    return "; ".join(steps)


def _lacking_at_level(levels: Levels, row: int, quotas: Quotas) -> list[str]:
    label = (levels.labels or ())[row]
    points = levels.level_points[row]
    mornings = levels.level_mornings[row]
    sides = {"before": mornings, "after": points - mornings}
    short_sides = [
        f"{_more(quotas.pairs_per_level - count, 'point')} at {label}, {side} noon"
        for side, count in sides.items()
        if count < quotas.pairs_per_level
    ]
    if short_sides:
        return short_sides
    if (unpaired := quotas.pairs_per_level - levels.level_pairs[row]) > 0:
        return [f"{_more(unpaired, 'point')} at {label}, mirroring others about noon"]
    if points < quotas.points_per_level:
        return [f"{_more(quotas.points_per_level - points, 'point')} at {label}"]
    return []
