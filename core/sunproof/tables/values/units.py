"""Which unit a column is in, given what the file and the dossier say."""

import math
import re

import numpy as np

from sunproof.errors import InputError, Location
from sunproof.signals import Array
from sunproof.tables.cells.kinds import is_unit
from sunproof.tables.headings import LABEL, stands_inside
from sunproof.tables.spec import Channel
from sunproof.units.dimension import TEMPERATURE
from sunproof.units.scales import ABSOLUTE_ZERO, Scale, scale_of, scale_to
from sunproof.units.spelling import caveat_of, is_gauge

# A ratio with one of these in its brackets is not a plain number.
_SCALED = re.compile(r"(?i)%|‰|pct|per ?cent|prozent|pp[mb]|g/|x ?10")


def settle_unit(
    name: str, channel: Channel, written: str, inside: str, column: str, at: Location
) -> tuple[str, Scale, list[str]]:
    """Return a column's unit, its scale to the unit inside, and notes.

    `written` is the unit in the file, and `column` names column and file for messages.
    """
    unit = channel.unit or (written if is_unit(written) else "")
    if not unit and (inside != "1" or _SCALED.search(written)):
        reason = f"has '{written}', which is not a known unit" if written else "states no unit"
        example = "1" if inside == "any" else inside
        raise InputError.at(
            at,
            f"{name} needs a unit: {column} {reason}",
            f"Give it, as in '{name}: {{column: …, unit: {example}}}'."
            + (" A raw signal needs a 'calibration'." if written else ""),
        )
    try:
        scale = scale_of(unit) if inside == "any" else scale_to(unit, scale_of(inside).dimension)
    except ValueError as error:
        origin = "Correct 'unit'" if channel.unit else f"That is the unit of {column}; give 'unit'"
        raise InputError.at(at, f"{name}: {error}", f"{origin}, or check the column.") from None
    notes = [f"{name} is a gauge pressure; no atmosphere was added."] if is_gauge(unit) else []
    if not channel.unit or not written or _means_the_same(written, scale):
        return unit, scale, notes
    if _contradicts(written, scale, channel) and not channel.overrule:
        raise InputError.at(
            at,
            f"{name} is given the unit '{unit}', but {column} is in '{written}'",
            "Remove 'unit'; or, if the file is wrong, add 'overrule: true'.",
        )
    notes.append(f"{name} was read in {unit}, as the dossier says; the file has '{written}'.")
    return unit, scale, notes


def is_a_label(written: str, heading: str, channel: Channel, inside: str) -> bool:
    """Return whether what looks like a unit is none, as in `Tank (L) top` or `Probe (K) 2`."""
    if not stands_inside(written, heading):
        return False
    if channel.unit and written == "K":  # the type of a thermocouple
        return True
    expected = channel.unit if inside == "any" else inside
    if not expected or not is_unit(expected):
        return False
    return scale_of(written).dimension.difference != scale_of(expected).dimension.difference


def _means_the_same(written: str, scale: Scale) -> bool:
    try:
        own = scale_to(written, scale.dimension)
    except ValueError:
        return False
    return math.isclose(own.factor, scale.factor) and math.isclose(own.offset, scale.offset)


def _contradicts(written: str, scale: Scale, channel: Channel) -> bool:
    """Return whether the file's unit, which differs from the dossier's, stands against it."""
    if caveat_of(written):  # it has two meanings, and the dossier says which
        return False
    try:
        scale_to(written, scale.dimension)
    except ValueError:
        # A scale turns a raw signal, in whatever unit, into the quantity.
        return is_unit(written) and not LABEL.fullmatch(written) and channel.scale == 1
    return True


def convert(values: Array, scale: Scale) -> Array:
    """Convert values in place, and return them. No temperature is as low as absolute zero."""
    if scale.factor != 1:
        values *= scale.factor
    if scale.offset:
        values += scale.offset
    if scale.dimension == TEMPERATURE and np.fmin.reduce(values, initial=0) <= ABSOLUTE_ZERO:
        values[values <= ABSOLUTE_ZERO] = np.nan
    return values
