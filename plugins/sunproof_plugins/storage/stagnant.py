"""The heat-loss rate of a store that is left to cool."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from sunproof.plugin import Context, Fact, Facts, Instant, Method, Model, Unit
from sunproof_plugins.storage.device import STORES, Temperature, store_of


class StagnantTest(Model):
    """The store is mixed to one temperature at the start and at the end."""

    start: Instant | None = None
    duration: Annotated[float, Unit("s", above=0, show="h")] | None = None
    initial_temperature: Temperature | None = None
    final_temperature: Temperature | None = None
    ambient_temperature: Temperature | None = None
    """The mean over the test."""


@dataclass(frozen=True, kw_only=True, eq=False)
class StagnantFacts(Facts):
    heat_loss_rate: Annotated[
        float | None,
        Fact(
            "W/K",
            "Heat-loss rate",
            result=True,
            needs="device.parts, the duration and the three temperatures",
        ),
    ] = None


def cooling_rate(
    heat_capacity: float, duration: float | None, *temperatures: float | None
) -> float:
    """Return UA [W/K] from a mixed body's initial, final and ambient temperature."""
    initial, final, ambient = np.array(temperatures, dtype=float)
    if not initial >= final > ambient:
        return np.nan
    return float(
        heat_capacity / (duration or np.nan) * np.log((initial - ambient) / (final - ambient))
    )


class StagnantLoss(Method[StagnantTest, Model, StagnantFacts]):
    title = "Stagnant heat loss"
    devices = STORES

    def calculate(self, test: StagnantTest, settings: Model, context: Context) -> StagnantFacts:
        store = store_of(context)
        initial, final = np.array([test.initial_temperature, test.final_temperature], dtype=float)
        notes, capacity = [], store.capacity(final, initial) / (initial - final)
        if any(
            p.melting_temperature is not None and final <= p.melting_temperature < initial
            for p in store.parts
        ):
            notes, capacity = (
                ["The store froze as it cooled, so this gives no heat-loss rate."],
                np.nan,
            )
        return StagnantFacts(
            start=test.start,
            end=test.start + test.duration if test.start is not None and test.duration else None,
            notes=notes,
            heat_loss_rate=cooling_rate(
                capacity, test.duration, initial, final, test.ambient_temperature
            ),
        )
