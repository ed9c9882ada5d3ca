"""The plots of the power check."""

from collections.abc import Iterator

import numpy as np

from sunproof.physics import Sun
from sunproof.plugin import Array, Axis, Level, Plot, Series, Stretches
from sunproof_plugins.constants import HOUR
from sunproof_plugins.field.facts import Hours, LoggedHours, PowerCheckFacts

_LOW_SUN = 70.0  # deg from the zenith; a year has about 3000 hours with a higher sun
_CALENDAR_CAPTION = (
    "Of the hours that are not valid, those with the sun above 20° are shown. "
    "The table “Every hour” says why each is not."
)
# The few valid hours are drawn last, so that the others do not hide them.
_VALIDITIES = {
    "fails": "Kept out by a rule",
    "undecided": "Undecided",
    "left out": "Left out by the dossier",
    "valid": "Valid",
}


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


def calendar_plot(hours: LoggedHours, sun: Sun) -> Iterator[Plot]:
    """Yield each hour of a high sun by its day and time, marked as valid or not."""
    assert hours.start is not None
    middles = hours.start + HOUR / 2
    zenith, _ = sun.position(middles)
    kinds = np.array([reason.partition(":")[0] for reason in hours.validity])
    layers = []
    for kind, label in _VALIDITIES.items():
        chosen = middles[(kinds == kind) & ((zenith < _LOW_SUN) | (kind == "valid"))]
        if len(chosen):
            layers.append(Series(label, sun.noon(chosen), sun.from_noon(chosen), "points"))
    if layers:
        yield Plot(
            "Which hours count",
            Axis("Day", "instant"),
            Axis("From solar noon", "s", show="h"),
            layers,
            caption=_CALENDAR_CAPTION,
        )


def ratio_plots(hours: Hours, facts: PowerCheckFacts, sun: Sun) -> Iterator[Plot]:
    """Yield measured over estimated power against each quantity that a shortfall can follow."""
    from_noon = sun.from_noon(hours.start + HOUR / 2)
    against: dict[str, tuple[Axis, Array]] = {
        "time": (Axis("Time", "instant"), hours.start),
        "temperature": (Axis("Fluid above ambient", "K"), hours.excess_temperature),
        "incidence": (Axis("Incidence", "deg"), hours.incidence),
        "irradiance": (Axis("Irradiance", "W/m2"), hours.sunlight),
        "time of day": (Axis("From solar noon", "s", show="h"), from_noon),
    }
    explained_at = facts.shortfall_follows if facts.shortfall_follows in against else "time"
    for quantity, (axis, values) in against.items():
        layers: list[Series | Level | Stretches] = [
            Series("Valid hours", values, hours.measured / hours.estimated, "points")
        ]
        if facts.safety_factor:
            layers.append(Level("Safety factor", facts.safety_factor))
        periods = facts.left_out
        if quantity == "time" and periods and periods.start is not None and periods.end is not None:
            layers.append(Stretches("Left out", periods.start, periods.end, "rejected"))
        caption = facts.shortfall if quantity == explained_at else None
        yield Plot(
            "Over time" if quantity == "time" else f"Against {quantity}",
            axis,
            Axis("Measured over estimated", show="%"),
            layers,
            caption=caption or "",
        )
