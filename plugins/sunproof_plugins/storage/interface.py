"""All that other families may use of the storage family."""

from sunproof_plugins.storage.stagnant import StagnantTest, cooling_rate

__all__ = ["StagnantTest", "cooling_rate"]
