"""A value against its limit, in words and with enough digits to show why it failed."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache, partial

from sunproof.clock import Clock
from sunproof.reports.figures import figure_text, quantity_figure, unit_for
from sunproof.rules.language.values import TOLERANCE
from sunproof.signals import Array
from sunproof.units.dimension import INSTANT, Dimension
from sunproof.units.scales import scale_to

_RELATIONS = {"at_least": "at least", "at_most": "at most", "above": "above", "below": "below"}
_DIGITS_OF_A_LIMIT = 4
_MOST_DIGITS = 11


@dataclass(frozen=True)
class Printer:
    """Prints the values of one dimension."""

    dimension: Dimension
    show: str | None
    clock: Clock
    digits: int = 3

    def telling_apart(self, value: float, limits: Sequence[float]) -> "Printer":
        """Return a printer for a value and its limits, which all get one unit and the same digits.

        There are enough digits to give each limit, and to tell the value from it.
        """
        limits = tuple(limit for limit in limits if math.isfinite(limit))
        printer = _giving_limits(self, limits)
        distinct = [limit for limit in limits if not math.isclose(value, limit, rel_tol=TOLERANCE)]
        while math.isfinite(value) and printer.digits < _MOST_DIGITS:
            if printer.number(value) not in map(printer.number, distinct):
                break
            printer = replace(printer, digits=printer.digits + 1)
        return printer

    def number(self, value: float) -> str:
        """Return a value with its unit."""
        if not math.isfinite(value):
            return "unknown"
        if self.dimension == INSTANT:
            return self.clock.text(value).removesuffix(" 00:00")
        return quantity_figure(value, self.dimension, self.show, self.digits)

    def range(self, low: float, high: float) -> str:
        """Return a value that may be known only within bounds."""
        if low == high:
            return self.number(low)
        if math.isfinite(low) and math.isfinite(high):
            return f"{self.number(low)} to {self.number(high)}"
        if math.isfinite(low):
            return f"{self.number(low)} or more"
        return f"{self.number(high)} or less" if math.isfinite(high) else "unknown"

    def column(self, low: Array, high: Array) -> tuple[str, ...]:
        """Return the cells of a table, without their unit. An unknown value is empty."""
        if self.dimension != INSTANT and self.show:
            scale = scale_to(self.show, self.dimension)
            low, high = ((bound - scale.offset) / scale.factor for bound in (low, high))
        figure = (
            self.number if self.dimension == INSTANT else partial(figure_text, digits=self.digits)
        )
        return tuple(map(partial(_cell, figure), low.tolist(), high.tolist()))

    def spread(self, uncertainty: float) -> str:
        """Return an uncertainty or a tolerance, to two digits."""
        show = None if self.dimension == INSTANT else self.show
        return Printer(self.dimension.difference, show, self.clock, 2).number(uncertainty)

    def limit(self, sides: Sequence[tuple[str, float, float]]) -> str:
        """Return limits, each given as its key and the bounds on it."""
        texts = [self.range(low, high) for _, low, high in sides]
        if [key for key, _, _ in sides] == ["at_least", "at_most"]:
            return f"{texts[0]} to {texts[1]}"
        words = (_RELATIONS[key] for key, _, _ in sides)
        return " and ".join(f"{word} {text}" for word, text in zip(words, texts, strict=True))


@lru_cache(maxsize=1024)
def _giving_limits(printer: Printer, limits: tuple[float, ...]) -> Printer:
    """Return a printer with a unit and digits for these limits, which most items share."""
    if limits:
        size = max(map(abs, limits))
        printer = replace(printer, show=printer.show or unit_for(size, printer.dimension))
    finer = replace(printer, digits=max(printer.digits, _DIGITS_OF_A_LIMIT))
    differs = any(finer.number(limit) != printer.number(limit) for limit in limits)
    return finer if differs else printer


def _cell(figure: Callable[[float], str], low: float, high: float) -> str:
    if not math.isfinite(low):
        return f"≤ {figure(high)}" if math.isfinite(high) else ""
    if low == high:
        return figure(low)
    return f"{figure(low)} to {figure(high)}" if math.isfinite(high) else f"≥ {figure(low)}"
