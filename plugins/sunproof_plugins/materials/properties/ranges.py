"""What a property can be, as a ruleset declares it, and what follows for its changes."""

from typing import Literal

from pydantic import Field

from sunproof.plugin import AnyQuantity, Model, Range

Holds = Literal["unexposed", "value", "change", "ratio", "rate", "count"]
"""What a fact about a property holds."""

_ANY = Range(None, None, "the ruleset declares no range")


class PossibleValues(Model):
    """Values outside these put the evidence in doubt. A standard's limit belongs in a rule."""

    low: AnyQuantity = Field(alias="from")
    """Of the unexposed material. An exposure may bring a property down to zero."""
    high: AnyQuantity = Field(alias="to")
    changes: tuple[AnyQuantity, AnyQuantity] | None = None
    """The least and the most relative change that an exposure can make."""
    reason: str = "no real material"


def range_of(possible: PossibleValues | None, unit: str, holds: Holds) -> Range:
    """Return the range of a fact about a property, whose values are in `unit`."""
    if possible is None:
        return _ANY
    low = float(possible.low.to(unit))
    high = float(possible.high.to(unit))
    if holds == "unexposed":
        return Range(low, high, possible.reason)
    low = min(low, 0)
    if holds == "value":
        return Range(low, high, possible.reason)
    if holds == "change":
        return Range(low - high, high - low, possible.reason)
    if holds == "ratio" and possible.changes:
        least, most = (float(change.to("1")) for change in possible.changes)
        return Range(least, most, "no real exposure does that")
    return _ANY
