"""A value against its limit, in words and with enough digits to show why it failed."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from sunproof.clock import Clock
from sunproof.rules.language.values import TOLERANCE
from sunproof.units.dimension import DURATION, INSTANT, Dimension
from sunproof.units.printing import in_unit, number_text, quantity_text

_RELATIONS = {"at_least": "at least", "at_most": "at most", "above": "above", "below": "below"}


@dataclass(frozen=True)
class Printer:
    """Prints the values of one dimension."""

    dimension: Dimension
    show: str | None
    clock: Clock
    digits: int = 3
    bare: bool = False
    """Whether to leave the unit out, as in a table."""

    def telling_apart(self, value: float, limits: Sequence[float]) -> "Printer":
        """Return a printer with so many digits that the value does not look like a limit."""
        distinct = [limit for limit in limits if not math.isclose(value, limit, rel_tol=TOLERANCE)]
        printer = self
        while math.isfinite(value) and printer.digits < 11:
            if printer.number(value) not in map(printer.number, distinct):
                break
            printer = replace(printer, digits=printer.digits + 1)
        return printer

    def number(self, value: float, digits: int = 0) -> str:
        if self.dimension == INSTANT and math.isfinite(value):
            return self.clock.text(value).removesuffix(" 00:00")
        show = self.show
        if self.bare and show:
            return number_text(in_unit(value, self.dimension, show), self.digits)
        if show is None and self.dimension == DURATION and abs(value) >= 120:
            show = "h" if abs(value) >= 7200 else "min"
        return quantity_text(value, self.dimension.unit, show, max(digits, self.digits))

    def range(self, low: float, high: float, digits: int = 0) -> str:
        """Return a value that may be known only within bounds."""
        if low == high:
            return self.number(low, digits)
        if math.isfinite(low) and math.isfinite(high):
            return f"{self.number(low, digits)} to {self.number(high, digits)}"
        if self.bare and (math.isfinite(low) or math.isfinite(high)):
            return f"≥ {self.number(low)}" if math.isfinite(low) else f"≤ {self.number(high)}"
        if math.isfinite(low):
            return f"{self.number(low, digits)} or more"
        return f"{self.number(high, digits)} or less" if math.isfinite(high) else "unknown"

    def spread(self, uncertainty: float) -> str:
        return Printer(self.dimension.difference, self._difference_unit, self.clock, 2).number(
            uncertainty
        )

    def limit(self, sides: Sequence[tuple[str, float, float]]) -> str:
        """Return limits, each given as its key and the bounds on it."""
        texts = [self.range(low, high, 4) for _, low, high in sides]
        if [key for key, _, _ in sides] == ["at_least", "at_most"]:
            return f"{texts[0]} to {texts[1]}"
        words = (_RELATIONS[key] for key, _, _ in sides)
        return " and ".join(f"{word} {text}" for word, text in zip(words, texts, strict=True))

    @property
    def _difference_unit(self) -> str | None:
        return None if self.dimension == INSTANT else self.show
