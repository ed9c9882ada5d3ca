"""Which unit a column is in, given what the file and the dossier say."""

import math
import re

import numpy as np

from sunproof.errors import InputError, Location
from sunproof.signals import Array
from sunproof.tables.cells.kinds import is_unit
from sunproof.tables.headings import LABEL
from sunproof.tables.spec import Channel
from sunproof.units.dimension import TEMPERATURE
from sunproof.units.scales import ABSOLUTE_ZERO, Scale, scale_of, scale_to

# A ratio with one of these in its brackets is not a plain number.
_SCALED = re.compile(r"(?i)%|‰|pct|per ?cent|prozent|pp[mb]|g/|x ?10")


def unit_scale(
    name: str, channel: Channel, written: str, inside: str, column: str, at: Location
) -> tuple[Scale, str | None]:
    """Return the scale from a column to the unit inside, and a note if the file's was set aside.

    `written` is the unit in the file, and `column` names column and file for messages.
    """
    unit = channel.unit or (written if is_unit(written) else "")
    if not unit and (inside != "1" or _SCALED.search(written)):
        reason = f"has '{written}', which is not a known unit" if written else "states no unit"
        example = "1" if inside == "any" else inside
        raise InputError.at(
            at,
            f"{name} needs a unit: {column} {reason}",
            f"Give it, as in '{name}: {{column: …, unit: {example}}}'.",
        )
    try:
        scale = scale_of(unit) if inside == "any" else scale_to(unit, scale_of(inside).dimension)
    except ValueError as error:
        origin = "Correct 'unit'" if channel.unit else f"That is the unit of {column}; give 'unit'"
        raise InputError.at(at, f"{name}: {error}", f"{origin}, or check the column.") from None
    if not channel.unit or not written:
        return scale, None
    try:
        own = scale_to(written, scale.dimension)
        if math.isclose(own.factor, scale.factor) and math.isclose(own.offset, scale.offset):
            return scale, None
        contradicts = True
    except ValueError:
        # A scale turns a raw signal, in whatever unit, into the quantity.
        contradicts = is_unit(written) and not LABEL.fullmatch(written) and channel.scale == 1
    if contradicts and not channel.overrule:
        raise InputError.at(
            at,
            f"{name} is given the unit '{unit}', but {column} is in '{written}'",
            "Remove 'unit'; or, if the file is wrong, add 'overrule: true'.",
        )
    return scale, f"{name} was read in {unit}, as the dossier says; the file has '{written}'."


def convert(values: Array, scale: Scale) -> Array:
    """Convert values in place, and return them. No temperature is as low as absolute zero."""
    if scale.factor != 1:
        values *= scale.factor
    if scale.offset:
        values += scale.offset
    if scale.dimension == TEMPERATURE and np.fmin.reduce(values, initial=0) <= ABSOLUTE_ZERO:
        values[values <= ABSOLUTE_ZERO] = np.nan
    return values
