"""Sums and differences of columns and channels."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from sunproof.signals import Array
from sunproof.units.dimension import TEMPERATURE, Dimension
from sunproof.units.scales import scale_of, scale_to

# A column in K holds temperatures if it is mostly above this, and differences if not.
_COLDEST_KELVIN = 150


@dataclass(frozen=True, eq=False)
class Term:
    """The numbers of a column or another channel, and the unit that they are in."""

    values: Array
    unit: str

    def measuring(self, dimension: Dimension) -> Array:
        """Return the values in the engine's unit of a dimension, or raise ValueError."""
        scale = scale_to(self.unit, dimension)
        return self.values * scale.factor + scale.offset


def add(terms: Sequence[Term], wanted: Dimension) -> Array:
    """Return a sum. A temperature is one temperature plus differences, as inlet plus rise is."""
    base = _the_temperature(terms) if wanted == TEMPERATURE else terms[0]
    total = base.measuring(wanted)
    for term in terms:
        if term is not base:
            total += term.measuring(wanted.difference)
    return total


def subtract(first: Term, second: Term, wanted: Dimension) -> Array:
    """Return a difference: of two temperatures, of a temperature and a rise, or of two alike."""
    if wanted == TEMPERATURE.difference and all(map(_may_be_temperature, (first, second))):
        return first.measuring(TEMPERATURE) - second.measuring(TEMPERATURE)
    return first.measuring(wanted) - second.measuring(wanted.difference)


def _the_temperature(terms: Sequence[Term]) -> Term:
    """Return the term that is a temperature. A rise is often written in °C too."""
    candidates = [term for term in terms if _may_be_temperature(term)] or terms
    return next((term for term in candidates if _is_in_kelvin(term)), candidates[0])


def _may_be_temperature(term: Term) -> bool:
    if not _is_in_kelvin(term):
        return True
    known = term.values[np.isfinite(term.values)]
    return bool(len(known) and np.median(known) > _COLDEST_KELVIN)


def _is_in_kelvin(term: Term) -> bool:
    return scale_of(term.unit).dimension == TEMPERATURE.difference
