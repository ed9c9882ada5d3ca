"""A collector's efficiency line in the form from which its factors and other flows follow."""

from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from sunproof.plugin import Device
from sunproof_plugins.collector.facts import Efficiency
from sunproof_plugins.rig import flow


@dataclass(frozen=True)
class InletLine:
    """η = F_R·(τα) − F_R·U_L·(inlet − ambient)/G, on aperture area (NBS TN 899, eq. 8).

    It holds at one capacity rate: flow times specific heat, over the area. That and the slope are
    in W/(m² K).
    """

    intercept: float
    slope: float
    capacity_rate: float

    @classmethod
    def from_mean_temperature(cls, intercept: float, slope: float, capacity_rate: float) -> Self:
        """Return the line that is given against the mean of inlet and outlet (TN 899, eq. 7).

        The mean lies above the inlet by half the rise, which is η·G over the capacity rate.
        """
        factor = 1 / (1 + slope / (2 * capacity_rate))
        return cls(intercept * factor, slope * factor, capacity_rate)

    @classmethod
    def of_test(cls, test: Efficiency, device: Device) -> Self | None:
        """Return a test's line, whichever area and temperature its ruleset worked on."""
        aperture = getattr(device, "aperture_area", None)
        if not (test.period and test.intercept and test.slope and test.area and aperture):
            return None
        intercept = test.intercept * test.area / aperture
        slope = test.slope * test.area / aperture
        capacity_rates = test.period.mean_flow * test.period.specific_heat / aperture
        known = capacity_rates[capacity_rates > 0]
        capacity_rate = float(known.mean()) if len(known) else np.nan
        if test.basis == "inlet":
            return cls(intercept, slope, capacity_rate)
        return cls.from_mean_temperature(intercept, slope, capacity_rate)

    @property
    def local_slope(self) -> float:
        """F′·U_L [W/(m² K)], which does not depend on the flow."""
        return flow.local_slope(self.slope, self.capacity_rate)

    @property
    def flow_factor(self) -> float:
        """F_R over F′."""
        return self.slope / self.local_slope

    def at(self, capacity_rate: float) -> Self:
        """Return the line at another flow, with F′ and U_L unchanged (NBS TN 975, eq. C40)."""
        slope = flow.inlet_slope(self.local_slope, capacity_rate)
        intercept = self.intercept * slope / self.slope
        return replace(self, intercept=intercept, slope=slope, capacity_rate=capacity_rate)
