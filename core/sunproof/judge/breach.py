"""The plot of a signal against the limit that it broke."""

import math
from typing import Literal

import numpy as np

from sunproof.judge.assessment import Assessment
from sunproof.judge.evidence import entry
from sunproof.methods.plots import Axis, Level, Plot, Series
from sunproof.reports.model import Finding
from sunproof.rules.language.values import Number


def breach_plot(finding: Finding, found: Assessment, index: int) -> Plot | None:
    """Return the worst item's samples and limits, if the value was reduced from a signal."""
    if not isinstance(found.value, Number) or (origin := found.value.origin) is None:
        return None
    stretch = origin.stretch(index)
    rows = origin.windows.rows(stretch)
    levels = [Level("Limit", level) for _, level in limits_on_signal(found, index)]
    if levels and origin.statistic == "mean":
        levels.append(Level("Mean", float(origin.result[stretch])))
    if rows.stop - rows.start < 2:
        return None
    title = origin.title.replace("_", " ").capitalize()
    samples = Series(title, origin.windows.timeline.time[rows], np.array(origin.samples[rows]))
    return Plot(
        f"{finding.title}: {finding.item}" if finding.item else finding.title,
        Axis("Time", "instant"),
        Axis(title, origin.unit or "1"),
        [samples, *(level for level in levels if math.isfinite(level.y))],
    )


def limits_on_signal(found: Assessment, index: int) -> list[tuple[Literal["low", "high"], float]]:
    """Return the levels between which a rule holds one item's signal, in the signal's own unit."""
    if not isinstance(found.value, Number) or (origin := found.value.origin) is None:
        return []
    stretch = origin.stretch(index)
    statistic = float(origin.result[stretch])
    value = entry(found.value.low, index)
    limits = [entry(limit.nominal, index) for limit in found.limits]
    levels: list[tuple[Literal["low", "high"], float]] = []
    if origin.centre is not None:
        # The value is the deviation, or a multiple of it such as its share of the mean.
        # Which multiple cannot be told from a deviation of nil.
        centre = float(origin.centre[stretch])
        for limit in limits if value > 0 else ():
            reach = limit * statistic / value
            levels += [("high", centre + reach), ("low", centre - reach)]
    elif origin.statistic != "other" and math.isclose(statistic, value):
        for bound, limit in zip(found.check.bounds, limits, strict=True):
            levels.append((bound.side, limit))
    return levels
