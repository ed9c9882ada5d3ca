"""The energy classes of hot water tanks (Regulation (EU) No 812/2013, Annex II, Table 2)."""

from collections.abc import Mapping

from pydantic import Field

from sunproof.plugin import Model
from sunproof_plugins.constants import LITRE
from sunproof_plugins.numerics import ON_THE_BOUND


class EnergyClasses(Model):
    """The settings that draw the classes."""

    exponent: float = 1.0
    classes: Mapping[str, tuple[float, float]] = Field(default_factory=dict)
    """Best first, a and b of each class's bound: a + b·litres^exponent, in W."""
    worst_class: str | None = None

    def class_of(self, loss: float | None, volume: float | None) -> str | None:
        """Return the best class whose bound a loss [W] stays below, for a volume [m³]."""
        if loss is None or volume is None or not (loss > 0 and volume > 0):
            return None
        size = (volume / LITRE) ** self.exponent
        for name, (fixed, per_size) in self.classes.items():
            if loss < (fixed + per_size * size) * (1 - ON_THE_BOUND):
                return name
        return self.worst_class

    def classes_above(self, one: str | None, other: str | None) -> int | None:
        """Return by how many classes one is better than another; None if either is no class."""
        order = [*self.classes, self.worst_class]
        if one is None or other is None or one not in order or other not in order:
            return None
        return order.index(other) - order.index(one)
