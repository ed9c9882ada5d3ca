"""The heat-loss rate of a store that is left to stand."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from sunproof.plugin import Context, Fact, Facts, Instant, Method, Model, Unit
from sunproof_plugins.numerics import or_nan
from sunproof_plugins.storage import ranges
from sunproof_plugins.storage.device import STORES, Temperature, store_of


class StagnantTest(Model):
    """The store is mixed to one temperature at the start and at the end."""

    start: Instant | None = None
    duration: Annotated[float, Unit("s", above=0, show="h"), ranges.DURATION] | None = None
    initial_temperature: Temperature | None = None
    final_temperature: Temperature | None = None
    ambient_temperature: Annotated[float, Unit("degC"), ranges.ROOM_TEMPERATURE] | None = None
    """The mean over the test."""

    @property
    def temperatures(self) -> tuple[float, float, float]:
        """The initial, final and ambient temperature [°C]; NaN for one that is not given."""
        given = (self.initial_temperature, self.final_temperature, self.ambient_temperature)
        initial, final, ambient = (or_nan(value) for value in given)
        return initial, final, ambient

    @property
    def end(self) -> float | None:
        """When the test ended, if that is known."""
        if self.start is None or not self.duration:
            return None
        return self.start + self.duration


@dataclass(frozen=True, kw_only=True, eq=False)
class StagnantFacts(Facts):
    heat_loss_rate: Annotated[
        float | None,
        Fact(
            "W/K",
            "Heat-loss rate",
            result=True,
            headline=True,
            possible=ranges.LOSS_RATE,
            needs="device.parts, the duration and the three temperatures",
        ),
    ] = None
    water_loss_rate: float = np.nan
    """The rate if the store were its volume of water, for a cross-check where it lists no parts."""


def cooling_rate(
    heat_capacity: float, duration: float, initial: float, final: float, ambient: float
) -> float:
    """Return the heat-loss rate [W/K] of a mixed body, by Newton's law of cooling.

    Units: heat_capacity J/K, duration s, temperatures °C. A body whose temperature did not move
    towards its ambient gives NaN.
    """
    if not (initial >= final > ambient or initial <= final < ambient):
        return np.nan
    return float(heat_capacity / duration * np.log((initial - ambient) / (final - ambient)))


class StagnantLoss(Method[StagnantTest, Model, StagnantFacts]):
    title = "Stagnant heat loss"
    needs_keys = (
        "test.duration",
        "test.initial_temperature",
        "test.final_temperature",
        "test.ambient_temperature",
        "device.parts",
    )
    devices = STORES

    def calculate(self, test: StagnantTest, settings: Model, context: Context) -> StagnantFacts:
        """Take the loss rate from how far the parts cooled (NBSIR 84-2845, 3.3, names the test)."""
        store = store_of(context)
        initial, final, ambient = test.temperatures
        coldest, warmest = sorted((initial, final))
        if any(coldest <= melting < warmest for melting in store.melting_temperatures):
            note = "The store changed phase as it stood, so this gives no heat-loss rate."
            return StagnantFacts(start=test.start, end=test.end, notes=[note])
        heat_capacity = float(np.divide(store.capacity(final, initial), initial - final))
        duration = test.duration or np.nan
        water = context.fluid("water")(None)
        per_volume = float(water.density(warmest) * water.specific_heat(warmest))
        water_capacity = (store.volume or np.nan) * per_volume
        return StagnantFacts(
            start=test.start,
            end=test.end,
            heat_loss_rate=cooling_rate(heat_capacity, duration, initial, final, ambient),
            water_loss_rate=cooling_rate(water_capacity, duration, initial, final, ambient),
        )
