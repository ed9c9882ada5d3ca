"""The way back from a number to the samples that it was reduced from."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from sunproof.signals import Array
from sunproof.windows import Windows


@dataclass(frozen=True, eq=False)
class Origin:
    """A statistic of a signal over stretches of time."""

    title: str
    unit: str
    samples: Array
    windows: Windows
    statistic: Literal["mean", "min", "max", "deviation", "other"]
    result: Array
    centre: Array | None = None
    only: int | None = None
    """The one stretch that decided a further reduction."""

    def stretch(self, entry: int) -> int:
        """Return the stretch behind an entry of the number."""
        return self.only if self.only is not None else min(entry, len(self.windows) - 1)

    def worst_row(self, entry: int) -> int | None:
        """Return the row of the sample that gave the statistic, if a single one did."""
        stretch = self.stretch(entry)
        rows = self.windows.rows(stretch)
        seen = self.samples[rows]
        if self.statistic in ("mean", "other") or np.isnan(seen).all():
            return None
        if self.centre is not None:
            centre = self.centre[stretch]
            seen = np.abs(seen - (centre if np.isfinite(centre) else np.nanmedian(seen)))
        target = self.result[stretch] if np.isfinite(self.result[stretch]) else np.nanmax(seen)
        return int(rows.start + np.where(np.isnan(seen), np.inf, np.abs(seen - target)).argmin())
