"""The plot of a signal against the limit that it broke."""

import math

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
    statistic, value = float(origin.result[stretch]), entry(found.value.low, index)
    limits = [entry(limit.nominal, index) for limit in found.limits]
    levels = []
    if origin.centre is not None and value > 0:
        # The value is the deviation, or a multiple of it such as its share of the mean.
        centre = float(origin.centre[stretch])
        reaches = [sign * limit * statistic / value for limit in limits for sign in (1, -1)]
        levels = [Level("Limit", centre + reach) for reach in reaches]
    elif origin.statistic != "other" and math.isclose(statistic, value):
        levels = [Level("Limit", limit) for limit in limits]
        levels += [Level("Mean", statistic)] if origin.statistic == "mean" else []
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
