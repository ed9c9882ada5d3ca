"""The plots of the power check."""

import numpy as np

from sunproof.plugin import Array, Axis, Plot, Series
from sunproof_plugins.field.facts import Hours


def power_plot(hours: Hours, safety_factor: float | None) -> Plot:
    """Return each valid hour's measured power against its estimate."""
    ends = np.array([np.fmin.reduce(hours.estimated), np.fmax.reduce(hours.estimated)])
    return Plot(
        "Measured against estimated power",
        Axis("Estimated", "W/m2"),
        Axis("Measured", "W/m2"),
        [
            Series("Estimate", ends, ends, "dashed"),
            Series("With the safety factor", ends, ends * (safety_factor or np.nan)),
            Series("Valid hours", hours.estimated, hours.measured, "points"),
        ],
    )


def ratio_plot(title: str, axis: Axis, values: Array, hours: Hours) -> Plot:
    """Return each valid hour's measured over estimated power, against these values."""
    points = Series("Valid hours", values, hours.measured / hours.estimated, "points")
    return Plot(title, axis, Axis("Measured over estimated", show="%"), [points])
