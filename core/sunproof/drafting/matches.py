"""A guess that some columns are a channel's."""

from dataclasses import dataclass

import numpy as np

from sunproof.drafting.profiles import Profile, converted
from sunproof.signals import Array


@dataclass(frozen=True)
class Match:
    """The columns that seem to be a channel's. The score is about the number of shared words."""

    profiles: tuple[Profile, ...]
    score: float
    unit: str = ""
    """The unit that the file states, or else the one that the values suggest."""
    by_values: bool = False
    """Whether the heading did not tell."""
    raw: bool = False
    """Whether the column holds a sensor's electrical signal."""

    rivals: tuple[str, ...] = ()
    """The channels that it may just as well be, since only its unit would tell."""

    def readings(self, inside: str) -> Array | None:
        """Return a sample of the first column in the channel's unit, if its own unit is known."""
        sample = self.profiles[0].sample
        if sample is None or not self.unit or self.raw or inside in ("any", "text"):
            return None
        return converted(sample, self.unit, inside) if np.isfinite(sample).any() else None
