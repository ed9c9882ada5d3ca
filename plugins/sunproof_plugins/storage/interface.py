"""All that other families may use of the storage family."""

from sunproof_plugins.storage.gaps import row_middles
from sunproof_plugins.storage.stagnant import StagnantTest, cooling_rate

__all__ = ["StagnantTest", "cooling_rate", "row_middles"]
