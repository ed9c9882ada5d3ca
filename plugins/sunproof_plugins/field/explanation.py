"""A shortfall's mark, in words."""

from dataclasses import dataclass

import numpy as np

from sunproof.plugin import Clock, quantity_text
from sunproof_plugins.field.facts import Hours
from sunproof_plugins.field.shortfall import Mark

_MONTH = 30  # days
_NARROW_TEMPERATURES = 10.0  # K; over less, a heat loss looks like any other


@dataclass(frozen=True)
class Explanation:
    """What a shortfall follows, its likely cause, both as a sentence, and when it began."""

    follows: str
    cause: str
    sentence: str
    """It goes on from "The shortfall"."""
    began: float | None = None


def explain(mark: Mark | None, hours: Hours, clock: Clock) -> Explanation:
    """Return the explanation that a mark, or the lack of one, suggests."""
    if mark is None:
        return _even_loss(hours)
    if mark.follows == "time":
        return _change_in_time(mark, hours, clock)
    swing = _percent(mark.swing)
    if mark.follows == "temperature":
        extra = quantity_text(mark.coefficient, "W/(m2 K)", digits=2)
        cause = "a heat loss"
        sentence = (
            f"grows with the fluid's temperature, like a further heat loss of {extra}: "
            "look at the pipes' insulation, wet collectors or a lost vacuum."
        )
    elif mark.follows == "incidence":
        cause = "an optical loss at oblique sun"
        sentence = (
            f"grows with the incidence angle, by {swing}: look for shade, dust, "
            "or a wrong table of modifiers."
        )
    elif mark.follows == "time of day":
        cause = "a clock error"
        worse = "afternoon" if mark.coefficient > 0 else "morning"
        sentence = (
            f"follows the time of day, and is {swing} larger in the {worse}: check the clock, "
            "the time zone and the azimuth, or look for shade on one side."
        )
    elif mark.coefficient > 0:
        cause = "a constant loss"
        sentence = (
            f"weighs {swing} more under a weak sun than under a strong one: look for a "
            "constant heat loss, or a sensor's offset."
        )
    else:
        cause = "a limit on the power"
        sentence = (
            f"grows with the irradiance, by {swing}: look for a pump, heat exchanger or "
            "demand at its limit."
        )
    return Explanation(mark.follows, cause, f"{sentence} No date marks its beginning.")


def _even_loss(hours: Hours) -> Explanation:
    sentence = (
        "follows neither time, temperature, incidence nor irradiance, and was there when the "
        "log began: look for old dirt, idle rows, a wrong area or a meter's factor."
    )
    if np.ptp(hours.excess_temperature) >= _NARROW_TEMPERATURES:
        return Explanation("nothing", "an even optical loss", sentence)
    sentence += " The temperature varies too little to rule out a heat loss."
    return Explanation("nothing", "an even loss, optical or of heat", sentence)


def _change_in_time(mark: Mark, hours: Hours, clock: Clock) -> Explanation:
    day = clock.moment(mark.onset).date().isoformat()
    swing = _percent(mark.swing)
    monthly = _percent(mark.coefficient * _MONTH)
    if mark.coefficient < 0:
        how = "from" if mark.shape == "ramp" else "on or shortly before"
        sentence = (
            f"was there when the log began, and shrinks by {swing} {how} {day}: "
            "was the field cleaned or repaired?"
        )
        return Explanation("time", "a fault that has eased", sentence)
    if mark.shape == "cleaned":
        sentence = (
            f"grows by {monthly} of the optical gain a month, and starts afresh by {day}, "
            "as dirt does after a cleaning."
        )
        return Explanation("time", "soiling", sentence)
    if mark.shape == "ramp":
        began = mark.onset if mark.onset > hours.start[0] else None
        since = f"since about {day}" if began else "from the first valid hour on"
        sentence = f"has grown by {monthly} of the optical gain a month {since}, as dirt does."
        return Explanation("time", "soiling", sentence, began)
    stepped = f"steps up by {swing} on or shortly before {day}"
    if mark.shape == "heat step":
        sentence = f"{stepped}, more so when hot: look for a leak, or insulation that got wet."
        return Explanation("time", "a sudden heat loss", sentence, mark.onset)
    sentence = f"{stepped}: look for broken glass, a row out of use, or a changed sensor."
    return Explanation("time", "a sudden optical loss", sentence, mark.onset)


def _percent(share: float) -> str:
    return quantity_text(share, "1", "%", digits=2)
