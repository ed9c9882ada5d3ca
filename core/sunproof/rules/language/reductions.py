"""Reductions over items or tests. Over nothing, a count is 0 and all else is unknown."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from sunproof.rules.language import values
from sunproof.rules.language.values import Number


class Entries:
    """The entries of a number that a condition keeps, or may keep where it is unknown."""

    def __init__(self, number: Number, where: Number | None, size: int, nothing: str) -> None:
        where = where or Number.exactly(1)
        self._number, self._size = number, size
        self._low, self._high = (np.broadcast_to(a, size) for a in (number.low, number.high))
        self._sure, self._may = (np.broadcast_to(a, size) for a in (where.true, ~where.false))
        self._settled = bool((self._sure == self._may).all() and self._sure.any())
        needs = values.merged(values.masked(number.needs, self._may), where.needs)
        self._needs = {name: np.array(True) for name in needs}
        if not size:
            self._needs = {nothing: np.array(True)}

    def count(self) -> Number:
        true, possible = self._sure & (self._low >= 1), self._may & (self._high > 0)
        return self._result(Number.within(true.sum(), possible.sum()))

    def any(self) -> Number:
        true, possible = self._sure & (self._low >= 1), self._may & (self._high > 0)
        return self._result(Number.truth(true.any(), self._sure.any() and not possible.any()))

    def all(self) -> Number:
        false, doubted = self._sure & (self._high <= 0), self._may & (self._low < 1)
        return self._result(Number.truth(self._sure.any() and not doubted.any(), false.any()))

    def max(self) -> Number:
        if not self._sure.any():
            return self._unknown()
        lows = np.where(self._sure, self._low, -np.inf)
        return self._picked(int(lows.argmax()), lows.max(), self._high[self._may].max())

    def min(self) -> Number:
        if not self._sure.any():
            return self._unknown()
        highs = np.where(self._sure, self._high, np.inf)
        return self._picked(int(highs.argmin()), self._low[self._may].min(), highs.min())

    def first(self) -> Number:
        return self._end(0)

    def last(self) -> Number:
        return self._end(-1)

    def range(self) -> Number:
        if not self._sure.any():
            return self._unknown()
        return replace(values.subtract(self.max(), self.min()), origin=None)

    def sum(self) -> Number:
        return self._linear(np.sum)

    def mean(self) -> Number:
        return self._linear(np.mean)

    def stdev(self) -> Number:
        if not self._settled or self._sure.sum() < 2:
            return self._unknown()
        exact = np.where(self._low == self._high, self._low, np.nan)
        return self._result(Number.exactly(np.std(exact[self._sure], ddof=1)))

    def deviation(self, about: Number | None = None) -> Number:
        centre = about or self.mean()
        above, below = values.subtract(self.max(), centre), values.subtract(centre, self.min())
        found = values.greatest(above, below)
        # Wherever the centre lies, some entry is half the range away from it.
        low = np.where(found.exact, found.low, np.maximum(found.low, self.range().low / 2))
        return replace(found, low=low, origin=None)

    def _end(self, which: int) -> Number:
        candidates = np.flatnonzero(self._may)
        if not len(candidates) or not self._sure[index := int(candidates[which])]:
            return self._unknown()
        return self._picked(index, self._low[index], self._high[index])

    def _linear(self, reduce: Callable[..., float]) -> Number:
        if not self._settled:
            return self._unknown()
        total = Number.within(reduce(self._low[self._sure]), reduce(self._high[self._sure]))
        # One source errs alike in every entry, so its share does not average out.
        errors = {
            source: np.asarray(reduce(np.broadcast_to(error, self._size)[self._sure]))
            for source, error in self._number.errors.items()
        }
        return self._result(replace(total, errors=errors))

    def _picked(self, index: int, low: float, high: float) -> Number:
        errors = {
            source: np.asarray(np.broadcast_to(error, self._size)[index])
            for source, error in self._number.errors.items()
        }
        origin = self._number.origin
        origin = origin and replace(origin, only=origin.stretch(index))
        return self._result(replace(Number.within(low, high), errors=errors, origin=origin))

    def _unknown(self) -> Number:
        return self._result(Number.exactly(np.nan))

    def _result(self, number: Number) -> Number:
        return replace(number, needs=values.masked(self._needs, ~number.exact))
