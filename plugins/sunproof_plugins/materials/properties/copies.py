"""Results after an exposure that stand elsewhere in the dossier too, reading for reading."""

from collections import Counter
from collections.abc import Hashable, Iterator, Mapping
from dataclasses import dataclass

from sunproof_plugins.materials.properties.results import ProductResults, PropertyValue
from sunproof_plugins.materials.properties.settings import PropertiesSettings

_Readings = tuple[str, tuple[float, ...]]
"""A property's name, and all its readings in order of size."""


@dataclass(frozen=True)
class ResultsOwner:
    """Whose results they are. One result may be listed twice under the same `exposure`."""

    test: str
    product: str
    exposure: Hashable
    """None for the unexposed material."""

    def __str__(self) -> str:
        product = f"'{self.product}' in " if self.product else ""
        state = " before any exposure" if self.exposure is None else ""
        return f"{product}the test '{self.test}'{state}"


@dataclass(frozen=True)
class CopiedResults:
    """How many readings another place has too, and that place in words."""

    readings: int = 0
    source: str | None = None


class ResultsRegister:
    """The first owner of each set of readings of a destructive test."""

    def __init__(self, settings: PropertiesSettings) -> None:
        self._destructive = [name for name, kind in settings.numbers.items() if kind.destructive]
        self._owners: dict[_Readings, ResultsOwner] = {}

    def enter(self, owner: ResultsOwner, values: Mapping[str, PropertyValue]) -> None:
        """Record an owner's values, but for those that are known already."""
        for readings in self._scattered(values):
            self._owners.setdefault(readings, owner)

    def copied(self, exposure: Hashable, results: Mapping[str, ProductResults]) -> CopiedResults:
        """Return the most readings that one product shares with another product or exposure."""
        shared: Counter[tuple[str, ResultsOwner]] = Counter()
        for product, own in results.items():
            for readings in self._scattered(own.measured):
                owner = self._owners.get(readings)
                if owner and (owner.product, owner.exposure) != (product, exposure):
                    shared[product, owner] += len(readings[1])
        for (_, owner), count in shared.most_common(1):
            return CopiedResults(count, str(owner))
        return CopiedResults()

    def _scattered(self, values: Mapping[str, PropertyValue]) -> Iterator[_Readings]:
        """Yield the sets whose readings differ. One figure, or a bound, may well recur."""
        for name in self._destructive:
            if name in values:
                exact = sorted(float(r) for r in values[name].all_readings if r.low == r.high)
                if len(set(exact)) > 1:
                    yield name, tuple(exact)
