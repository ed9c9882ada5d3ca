"""A system's heat loss overnight (ISO 9459-2)."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from sunproof.plugin import Context, Fact, Facts, Method, Model, Range
from sunproof_plugins.isc.device import SYSTEMS, heat_capacity
from sunproof_plugins.storage.interface import StagnantTest, cooling_rate


@dataclass(frozen=True, kw_only=True, eq=False)
class NightLossFacts(Facts):
    night_loss_rate: Annotated[
        float | None,
        Fact(
            "W/K",
            "Night loss coefficient",
            result=True,
            headline=True,
            possible=Range(0.01, 1000, "no real tank"),
            needs="device.volume, the duration and the three temperatures",
        ),
    ] = None


class NightLoss(Method[StagnantTest, Model, NightLossFacts]):
    title = "Night loss"
    needs_keys = (
        "test.duration",
        "test.initial_temperature",
        "test.final_temperature",
        "test.ambient_temperature",
        "device.heat_capacity or device.volume",
    )
    devices = SYSTEMS

    def calculate(self, test: StagnantTest, settings: Model, context: Context) -> NightLossFacts:
        """Take the loss rate from how far the mixed tank cooled overnight."""
        initial, final, ambient = test.temperatures
        capacity, notes = heat_capacity(context, (initial + final) / 2)
        rate = cooling_rate(capacity, test.duration or np.nan, initial, final, ambient)
        return NightLossFacts(start=test.start, notes=notes, night_loss_rate=rate)
