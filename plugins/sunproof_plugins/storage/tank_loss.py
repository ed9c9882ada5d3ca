"""One tank's measured loss, brought to the conditions at which a standing loss is stated."""

from contextlib import suppress
from dataclasses import dataclass
from typing import Annotated, Any, Self

import numpy as np
from pydantic import ModelWrapValidatorHandler, PrivateAttr, model_validator

from sunproof.plugin import Model, Quantity, Range, Reading, Unit
from sunproof_plugins.constants import DAY
from sunproof_plugins.storage import ranges

Power = Annotated[float, Unit("W", above=0), ranges.LOSS]


class LossMeasure(Model):
    """Give one of the three measures."""

    standing_loss: Power | None = None
    daily_loss: (
        Annotated[float, Unit("J", above=0, show="kWh"), Range(1e5, 1e10, "no real tank")] | None
    ) = None
    """In 24 h."""
    heat_loss_rate: Annotated[float, Unit("W/K", above=0), ranges.LOSS_RATE] | None = None
    excess: Annotated[float, Unit("K", above=0), Range(5, None, "no real test")] | None = None
    """Tank above room while the loss was measured, in K, if not the ruleset's own."""

    _excess_as_temperature: float | None = PrivateAttr(default=None)

    @model_validator(mode="after")
    def _one_measure(self) -> Self:
        measures = (self.standing_loss, self.daily_loss, self.heat_loss_rate)
        if len([measure for measure in measures if measure is not None]) > 1:
            raise ValueError("give one of 'standing_loss', 'daily_loss' and 'heat_loss_rate'")
        return self

    @model_validator(mode="wrap")
    @classmethod
    def _keep_both_readings(cls, written: Any, handler: ModelWrapValidatorHandler[Self]) -> Self:
        """Remember an excess that could also be the tank's temperature, as `65 degC` could."""
        measure = handler(written)
        if isinstance(written, dict) and isinstance(written.get("excess"), str):
            with suppress(ValueError):
                temperature = Quantity.parse(written["excess"]).to("degC")
                measure._excess_as_temperature = float(temperature) if temperature > 0 else None
        return measure

    @property
    def is_given(self) -> bool:
        """Whether it holds any of the measures."""
        return any((self.standing_loss, self.daily_loss, self.heat_loss_rate))

    def corrected(self, rated_excess: float, room: float) -> "CorrectedLoss":
        """Return the loss with the tank `rated_excess` [K] above a room at `room` [°C]."""
        if self.heat_loss_rate is not None:
            found = loss_at_rate(self.heat_loss_rate, rated_excess, "The heat-loss rate")
            unused = "A heat-loss rate needs no 'excess', so that was not used."
            return CorrectedLoss(found.loss, (*found.notes, unused)) if self.excess else found
        if self.standing_loss is not None:
            loss = self.standing_loss
        else:
            loss = scaled(self.daily_loss or np.nan, 1 / DAY)
        if self.excess is None:
            return CorrectedLoss(scaled(loss, 1))
        excess, notes = self._meant_excess(self.excess, rated_excess, room)
        corrected = scaled(loss, rated_excess / excess)
        if not np.isclose(excess, rated_excess):
            notes += (
                f"The loss of {loss:.4g} W at {excess:.4g} K above the room is "
                f"{corrected:.4g} W at {rated_excess:g} K.",
            )
        guessed = 0.0 if self._excess_as_temperature is None else abs(excess - rated_excess)
        return CorrectedLoss(corrected, notes, guessed, excess)

    def _meant_excess(
        self, difference: float, rated_excess: float, room: float
    ) -> tuple[float, tuple[str, ...]]:
        """Read `excess` as a difference or as the tank's temperature: whichever is nearer rated."""
        temperature = self._excess_as_temperature
        if temperature is None:
            return difference, ()
        if abs(temperature - room - rated_excess) <= abs(difference - rated_excess):
            reading = f"the tank's temperature in a room at {room:g} °C"
            excess = temperature - room
        else:
            reading = "a difference"
            excess = difference
        note = f"'excess' is written as a temperature. It was read as {reading}: {excess:.4g} K."
        return excess, (note,)


@dataclass(frozen=True)
class CorrectedLoss:
    """A standing loss [W], with a note for each correction that led to it."""

    loss: Reading
    notes: tuple[str, ...] = ()
    guessed_correction: float = 0.0
    """By how much [K] it was corrected on the strength of an excess that can be read two ways."""
    excess: float = np.nan
    """At which it was measured [K], if the dossier says."""


def loss_at_rate(rate: float, excess: float, origin: str) -> CorrectedLoss:
    """Return the loss of a tank with a heat-loss rate [W/K], `excess` [K] above the room."""
    loss = scaled(rate, excess)
    if np.isnan(loss):
        return CorrectedLoss(loss)
    return CorrectedLoss(loss, (f"{origin}, {rate:.4g} W/K, is {loss:.4g} W at {excess:g} K.",))


def scaled(measure: float, factor: float) -> Reading:
    """Return a measure times a factor, with its uncertainty if it has one."""
    uncertainty = getattr(measure, "uncertainty", None) or np.nan
    return Reading(measure * factor, uncertainty * factor)
