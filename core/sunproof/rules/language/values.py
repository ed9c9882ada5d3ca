"""Values as evidence leaves them: each number lies between two bounds.

An exact number has equal bounds and an unknown one infinite bounds. A truth is a number from 0 to
1, so three-valued logic is the same arithmetic: unknown is "somewhere from false to true".
"""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from sunproof.rules.language.origin import Origin
from sunproof.signals import Array, Mask

TOLERANCE = 1e-9

Needs: TypeAlias = Mapping[str, Mask]
"""What is absent from the dossier, and for which entries."""


@dataclass(frozen=True, eq=False)
class Number:
    """Numbers or truths: one, or one for each entry of an axis."""

    low: Array
    high: Array
    errors: Mapping[str, Array] = field(default_factory=dict)
    """The signed share of the expanded uncertainty, by source, so that a shared one cancels."""
    needs: Needs = field(default_factory=dict)
    origin: Origin | None = None

    @classmethod
    def exactly(cls, values: ArrayLike) -> "Number":
        """Return exact values; any that is not finite is unknown."""
        array = np.asarray(values, dtype=float)
        if _finite(array):
            return cls(array, array)
        known = np.isfinite(array)
        return cls(np.where(known, array, -np.inf), np.where(known, array, np.inf))

    @classmethod
    def within(cls, low: ArrayLike, high: ArrayLike) -> "Number":
        """Return bounded values; a bound that is NaN or has overflowed is no bound."""
        lows, highs = np.asarray(low, float), np.asarray(high, float)
        if lows.shape != highs.shape:
            lows, highs = np.broadcast_arrays(lows, highs)
        if _finite(lows) and _finite(highs):
            return cls(lows, highs)
        return cls(
            np.where(np.isfinite(lows), lows, -np.inf), np.where(np.isfinite(highs), highs, np.inf)
        )

    @classmethod
    def truth(cls, true: ArrayLike, false: ArrayLike) -> "Number":
        """Return truths from what is surely true and what is surely false."""
        low, high = np.asarray(true, float), np.asarray(np.logical_not(false), float)
        return cls(low, high) if low.shape == high.shape else cls.within(low, high)

    @property
    def exact(self) -> Mask:
        return np.asarray(self.low == self.high)

    @property
    def known(self) -> Mask:
        """Whether anything at all is known of a number."""
        return np.asarray(np.isfinite(self.low) | np.isfinite(self.high))

    @property
    def nominal(self) -> Array:
        return np.where(self.exact, self.low, np.nan)

    @property
    def true(self) -> Mask:
        return np.asarray(self.low >= 1)

    @property
    def false(self) -> Mask:
        return np.asarray(self.high <= 0)

    @cached_property
    def uncertainty(self) -> Array:
        """The expanded uncertainty; 0 where none is known."""
        if not self.errors:
            return np.zeros(self.low.shape)
        total = np.sqrt(sum((e**2 for e in self.errors.values()), np.zeros(self.low.shape)))
        # Shares that cancel leave rounding behind.
        return np.where(total > 1e-12 * np.abs(self.nominal), total, 0)

    def after(self, *operands: "Number | Text") -> "Number":
        """Return this result with what its operands lacked, where that still matters."""
        origin, needs = self.origin, self.needs
        for operand in operands:
            origin = origin or getattr(operand, "origin", None)
            needs = merged(needs, operand.needs) if operand.needs else needs
        if origin is self.origin and not needs:
            return self
        needs = masked(needs, ~self.exact) if needs else needs
        return Number(self.low, self.high, self.errors, needs, origin)

    def varying(self, *terms: tuple["Number", Callable[[], ArrayLike]]) -> "Number":
        """Return this result with its operands' errors, each times the derivative given."""
        errors: dict[str, Array] = {}
        for operand, derivative in terms:
            for source, error in operand.errors.items():
                share = finite_or_zero(error * np.asarray(derivative()))
                errors[source] = errors.get(source, 0) + share
        return Number(self.low, self.high, errors).after(*(operand for operand, _ in terms))


@dataclass(frozen=True, eq=False)
class Text:
    """Words: one, or one for each entry of an axis. None is unknown."""

    values: NDArray[Any]
    needs: Needs = field(default_factory=dict)

    @property
    def known(self) -> Mask:
        return np.asarray(np.not_equal(self.values, np.array(None)), dtype=bool)


def _finite(array: Array) -> bool:
    return bool(np.isfinite(array).all()) if array.ndim else math.isfinite(array)


def finite_or_zero(array: ArrayLike) -> Array:
    """Return the values with 0 for any that is not finite; quicker than `np.nan_to_num`."""
    return np.where(np.isfinite(array), array, 0.0)


def merged(*all_needs: Needs) -> Needs:
    """Return the union of several needs."""
    result: dict[str, Mask] = {}
    for needs in all_needs:
        for name, mask in needs.items():
            result[name] = result[name] | mask if name in result else mask
    return result


def masked(needs: Needs, where: ArrayLike) -> Needs:
    """Return the needs of some entries only."""
    kept = {name: mask & np.asarray(where, dtype=bool) for name, mask in needs.items()}
    return {name: mask for name, mask in kept.items() if np.count_nonzero(mask)}


def add(a: Number, b: Number) -> Number:
    return Number.within(a.low + b.low, a.high + b.high).varying((a, lambda: 1), (b, lambda: 1))


def negate(a: Number) -> Number:
    return Number(np.asarray(-a.high), np.asarray(-a.low)).varying((a, lambda: -1))


def subtract(a: Number, b: Number) -> Number:
    return Number.within(a.low - b.high, a.high - b.low).varying((a, lambda: 1), (b, lambda: -1))


def multiply(a: Number, b: Number) -> Number:
    corners = np.array([x * y for x in (a.low, a.high) for y in (b.low, b.high)])
    # Zero times an unknown stays unknown: absent evidence must not vanish from a rule.
    product = Number.within(corners.min(axis=0), corners.max(axis=0))
    return product.varying((a, lambda: b.nominal), (b, lambda: a.nominal))


def divide(a: Number, b: Number) -> Number:
    signed = (b.low > 0) | (b.high < 0)
    corners = np.array([x / y for x in (a.low, a.high) for y in (b.low, b.high)])
    quotient = Number.within(
        np.where(signed, corners.min(axis=0), np.nan), np.where(signed, corners.max(axis=0), np.nan)
    )
    return quotient.varying((a, lambda: 1 / b.nominal), (b, lambda: -a.nominal / b.nominal**2))


def absolute(a: Number) -> Number:
    low = np.where(a.known, np.maximum(np.maximum(a.low, -a.high), 0), np.nan)
    size = Number.within(low, np.maximum(-a.low, a.high))
    return size.varying((a, lambda: np.where(a.low < 0, -1, 1)))


def apply(function: Callable[[Array], Array], a: Number, *, rising: bool = False) -> Number:
    """Return a function of each value. Bounds survive only a function that never falls."""
    if rising:
        low, high = (np.where(a.known, function(bound), np.nan) for bound in (a.low, a.high))
        result = Number.within(low, high)
    else:
        result = Number.exactly(function(a.nominal))
    if not a.errors:
        return result.after(a)
    reach = a.uncertainty
    return result.varying(
        (a, lambda: (function(a.nominal + reach) - function(a.nominal - reach)) / (2 * reach))
    )


def greatest(a: Number, b: Number) -> Number:
    larger = Number.within(np.maximum(a.low, b.low), np.maximum(a.high, b.high))
    return larger.varying((a, lambda: a.low >= b.low), (b, lambda: a.low < b.low))


def least(a: Number, b: Number) -> Number:
    return negate(greatest(negate(a), negate(b)))


def at_most(a: Number, b: Number, *, tolerance: float = TOLERANCE) -> Number:
    """Return whether a ≤ b, where a value within the relative tolerance of b is on it."""

    def holds(x: Array, y: Array) -> Mask:
        return np.asarray((x <= y) | (np.isfinite(y) & (x - y <= tolerance * np.abs(y))))

    return Number.truth(holds(a.high, b.low), ~holds(a.low, b.high)).after(a, b)


def compare(relation: str, a: Number, b: Number, *, tolerance: float = TOLERANCE) -> Number:
    """Return a < b, a <= b, a > b, a >= b, a == b or a != b, three-valued."""
    if relation in ("==", "!="):
        equal = both(*(compare(r, a, b, tolerance=tolerance) for r in ("<=", ">=")))
        return equal if relation == "==" else opposite(equal)
    if relation in (">=", "<"):
        # No uncertainty enters a comparison, so that of the negated values is not worked out.
        a, b = (Number(np.asarray(-x.high), np.asarray(-x.low)).after(x) for x in (a, b))
    inclusive = at_most(a, b, tolerance=tolerance)
    return inclusive if relation in ("<=", ">=") else opposite(inclusive)


def same_text(a: Text, b: Text) -> Number:
    known = a.known & b.known
    equal = np.asarray(a.values == b.values, dtype=bool)
    return Number.truth(known & equal, known & ~equal).after(a, b)


def opposite(a: Number) -> Number:
    return Number.truth(a.false, a.true).after(a)


def both(a: Number, b: Number) -> Number:
    return Number.truth(a.true & b.true, a.false | b.false).after(a, b)


def either(a: Number, b: Number) -> Number:
    return Number.truth(a.true | b.true, a.false & b.false).after(a, b)


def choose(condition: Number, a: Any, b: Any) -> Any:
    """Return a where the condition is true and b where it is false; else what both allow."""
    true, false = condition.true, condition.false
    needs = merged(condition.needs, masked(a.needs, ~false), masked(b.needs, ~true))
    if isinstance(a, Text):
        return Text(np.where(true, a.values, np.where(false, b.values, np.array(None))), needs)
    low = np.where(true, a.low, np.where(false, b.low, np.minimum(a.low, b.low)))
    high = np.where(true, a.high, np.where(false, b.high, np.maximum(a.high, b.high)))
    chosen = Number(low, high).varying((a, lambda: ~false), (b, lambda: false))
    return replace(chosen, needs=needs, origin=b.origin if false.all() else a.origin)
