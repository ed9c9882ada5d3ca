"""The standing loss of a hot water tank, and its energy class."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated, Self

import numpy as np
from pydantic import Field, model_validator

from sunproof.plugin import Context, Fact, Facts, Method, Model, Reading, Unit
from sunproof_plugins.constants import DAY
from sunproof_plugins.rig.facts import Figure
from sunproof_plugins.storage.device import store_of
from sunproof_plugins.storage.heat_loss import measured_loss_rate

Power = Annotated[float, Unit("W", above=0)]
_LITRE = 1e-3  # m³


class StandingLossTest(Model):
    """Give one of the three measures, or none to use the dossier's heat-loss test."""

    standing_loss: Power | None = None
    daily_loss: Annotated[float, Unit("J", above=0, show="kWh")] | None = None
    """In 24 h."""
    heat_loss_rate: Annotated[float, Unit("W/K", above=0)] | None = None
    excess: Annotated[float, Unit("K", above=0)] | None = None
    """Tank above room while `daily_loss` was measured, if not the ruleset's own."""
    declared_loss: Power | None = None
    declared_volume: Annotated[float, Unit("m3", above=0, show="l")] | None = None
    declared_class: str | None = None

    @model_validator(mode="after")
    def _one_measure(self) -> Self:
        measures = (self.standing_loss, self.daily_loss, self.heat_loss_rate)
        if len([measure for measure in measures if measure is not None]) > 1:
            raise ValueError("give one of 'standing_loss', 'daily_loss' and 'heat_loss_rate'")
        return self


class StandingLossSettings(Model):
    excess: Annotated[float, Unit("K", above=0)] | None = None
    exponent: float = 1.0
    classes: Mapping[str, tuple[float, float]] = Field(default_factory=dict)
    """Best first, a and b of each class's bound: a + b·litres^exponent, in W."""
    worst_class: str | None = None


@dataclass(frozen=True, kw_only=True, eq=False)
class StandingLossFacts(Facts):
    standing_loss: Annotated[
        Figure, Fact("W", "Standing loss", result=True, needs="test.daily_loss")
    ] = None
    energy_class: Annotated[
        str | None, Fact("text", "Energy class", result=True, needs="the volume and the loss")
    ] = None
    label_class: Annotated[
        str | None,
        Fact("text", "Class of the declared loss and volume", needs="test.declared_loss"),
    ] = None


class StandingLoss(Method[StandingLossTest, StandingLossSettings, StandingLossFacts]):
    title = "Standing loss"
    devices = ("liquid-storage",)

    def calculate(
        self, test: StandingLossTest, settings: StandingLossSettings, context: Context
    ) -> StandingLossFacts:
        """Bring the measured loss to the regulation's conditions, and look up its class."""
        volume = store_of(context).volume
        loss = _standing_loss(test, settings.excess or np.nan, context)
        return StandingLossFacts(
            standing_loss=loss if loss > 0 else None,
            energy_class=energy_class(loss, volume, settings),
            label_class=energy_class(test.declared_loss, test.declared_volume or volume, settings),
        )


def _standing_loss(test: StandingLossTest, excess: float, context: Context) -> Reading:
    """Return the loss [W] of the tank when it is `excess` [K] above the room."""
    if test.standing_loss is not None:
        return _scaled(test.standing_loss, 1.0)
    if test.daily_loss is not None:
        return _scaled(test.daily_loss, excess / (test.excess or excess) / DAY)
    return _scaled(test.heat_loss_rate or measured_loss_rate(context), excess)


def _scaled(measure: float, factor: float) -> Reading:
    uncertainty = getattr(measure, "uncertainty", None) or np.nan
    return Reading(measure * factor, uncertainty * factor)


def energy_class(
    loss: float | None, volume: float | None, settings: StandingLossSettings
) -> str | None:
    """Return the best class whose bound the loss stays below."""
    if loss is None or volume is None or not (loss > 0 and volume > 0):
        return None
    size = (volume / _LITRE) ** settings.exponent
    return next(
        (name for name, (a, b) in settings.classes.items() if loss < a + b * size),
        settings.worst_class,
    )
