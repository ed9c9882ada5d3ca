"""One product's results in one test: its values before and after, and their changes."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field

from sunproof.plugin import Reading
from sunproof_plugins.materials.properties.values import Key


@dataclass(frozen=True)
class PropertyValue:
    """One property at one time."""

    value: Reading
    replicates: tuple[Reading, ...] = ()
    readings: int = 1
    """The fewest readings on any replicate."""
    all_readings: tuple[Reading, ...] = ()
    scales: frozenset[str] = frozenset()
    """The scales that its readings name."""
    stated: Reading | None = None
    """For a value that was calculated from others, the figure that the dossier also gives."""
    key: Key = ()
    """Where it is written, below its test."""

    @property
    def count(self) -> int | None:
        """The number of replicates; unknown if any of them is."""
        known = self.replicates and not any(math.isnan(each.low) for each in self.replicates)
        return len(self.replicates) if known else None


@dataclass(frozen=True)
class ProductResults:
    """One product in one test. Each mapping is by the property's name."""

    before: Mapping[str, PropertyValue] = field(default_factory=dict)
    measured: Mapping[str, PropertyValue] = field(default_factory=dict)
    change: Mapping[str, Reading] = field(default_factory=dict)
    relative_change: Mapping[str, Reading] = field(default_factory=dict)
    observed_before: Mapping[str, str] = field(default_factory=dict)
    observed: Mapping[str, str] = field(default_factory=dict)
    scales: Mapping[str, frozenset[str]] = field(default_factory=dict)
    """The scales that a property's values and changes name."""
    own_before: Mapping[str, PropertyValue] = field(default_factory=dict)
    """That part of `before` which the test itself gives."""
    baseline: Mapping[str, PropertyValue] = field(default_factory=dict)

    def gives(self, name: str) -> bool:
        """Return whether there is any result of a property: a value, a change or an observation."""
        sections = (self.measured, self.change, self.relative_change, self.observed)
        return any(name in section for section in sections)
