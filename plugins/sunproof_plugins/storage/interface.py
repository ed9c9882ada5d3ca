"""All that other families may use of the storage family."""

from sunproof_plugins.storage.energy_class import EnergyClasses
from sunproof_plugins.storage.stagnant import StagnantTest, cooling_rate
from sunproof_plugins.storage.standing_loss import StandingLoss

__all__ = ["EnergyClasses", "StagnantTest", "StandingLoss", "cooling_rate"]
