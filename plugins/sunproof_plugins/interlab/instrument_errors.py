"""How far the allowed instrument errors can move a point (NBS TN 975, section 7)."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from sunproof.physics import ErrorSource, propagate, simulate
from sunproof.plugin import Array, Model, Unit

Share = Annotated[float, Unit("1", at_least=0, show="%")]
Difference = Annotated[float, Unit("K", at_least=0)]


class AllowedErrors(Model):
    """The largest error of each measurement."""

    flow: Share
    area: Share
    irradiance: Share
    irradiance_offset: Annotated[float, Unit("W/m2", at_least=0)]
    temperature_rise: Difference
    temperature: Difference

    def sources(self) -> list[ErrorSource]:
        """Return each independent error. Inlet and ambient have a thermometer each."""
        own = [ErrorSource(name, size) for name, size in self if name != "temperature"]
        return own + [ErrorSource(name, self.temperature) for name in ("inlet", "ambient")]


@dataclass(frozen=True, eq=False)
class TruePoints:
    """Points without error. `capacity` is flow times specific heat over area [W/(m² K)]."""

    reduced_temperature: Array
    efficiency: Array
    irradiance: Array | float
    capacity: Array | float

    def as_measured(self, error: Mapping[str, Array]) -> Array:
        """Return the reduced temperatures and efficiencies that a laboratory would report."""
        sun = self.irradiance * (1 + error["irradiance"]) + error["irradiance_offset"]
        excess = self.reduced_temperature * self.irradiance + error["inlet"] - error["ambient"]
        heat = self.efficiency * self.irradiance + self.capacity * error["temperature_rise"]
        return np.array([excess, heat * (1 + error["flow"]) / (1 + error["area"])]) / sun

    def largest_errors(self, allowed: AllowedErrors) -> Array:
        """Return the largest errors of reduced temperature and of efficiency (eq. 15 to 17)."""
        return propagate(self.as_measured, allowed.sources()).largest

    def band(self, allowed: AllowedErrors, slope: float) -> Array:
        """Return how far from a line both errors together can put each point."""
        across, up = self.largest_errors(allowed)
        return np.asarray(up + abs(slope) * across)

    def simulated_offsets(
        self, allowed: AllowedErrors, curve: Callable[[Array], Array], trials: int, seed: int
    ) -> Array:
        """Return each point's distance from the curve, with a row for each imagined laboratory."""
        reported = simulate(self.as_measured, allowed.sources(), trials=trials, seed=seed)
        reduced_temperature, efficiency = reported.swapaxes(0, 1)
        return np.asarray(efficiency - curve(reduced_temperature))
