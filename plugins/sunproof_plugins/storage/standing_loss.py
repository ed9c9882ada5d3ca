"""The standing loss of a hot water tank, and its energy class (Regulation (EU) No 812/2013)."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated, Literal

import numpy as np

from sunproof.plugin import Array, Context, Fact, Facts, Items, Listed, Method, Unit
from sunproof_plugins.rig.facts import Figure
from sunproof_plugins.storage import ranges
from sunproof_plugins.storage.device import store_of
from sunproof_plugins.storage.energy_class import EnergyClasses
from sunproof_plugins.storage.heat_loss import largest, loss_rates
from sunproof_plugins.storage.stagnant import StagnantLoss
from sunproof_plugins.storage.tank_loss import CorrectedLoss, LossMeasure, Power, loss_at_rate

Volume = Annotated[float, Unit("m3", above=0, show="l"), ranges.VOLUME]


class FurtherUnit(LossMeasure):
    """Another tank of the same model. Give one of the three measures."""

    volume: Volume | None = None
    """As measured."""


class StandingLossTest(LossMeasure):
    """Give one of the three measures, or none to use the dossier's heat-loss test."""

    tested_by: Literal["supplier", "authority"] = "supplier"
    """Whose test it is. Only a market surveillance authority may apply the tolerances."""
    further_units: tuple[FurtherUnit, ...] = ()
    """The three that an authority tests once the first has missed a tolerance."""
    declared_loss: Power | None = None
    declared_volume: Volume | None = None
    declared_class: str | None = None


class StandingLossSettings(EnergyClasses):
    excess: Annotated[float, Unit("K", above=0)] | None = None
    """Tank above room, at which a standing loss is stated."""
    room_temperature: Annotated[float, Unit("degC")] = 20.0
    """Taken where a test's `excess` is written as the tank's temperature."""


@dataclass(frozen=True, kw_only=True, eq=False)
class FurtherUnits(Items):
    unit_loss: Annotated[Array, Fact("W", "Standing loss", needs="each further unit's loss")]
    unit_volume: Annotated[
        Array, Fact("m3", "Volume", show="l", needs="each further unit's volume")
    ]


@dataclass(frozen=True, kw_only=True, eq=False)
class StandingLossFacts(Facts):
    standing_loss: Annotated[
        Figure,
        Fact(
            "W",
            "Standing loss",
            result=True,
            headline=True,
            possible=ranges.LOSS,
            needs="test.daily_loss",
        ),
    ] = None
    energy_class: Annotated[
        str | None,
        Fact(
            "text",
            "Energy class",
            result=True,
            headline=True,
            rating=True,
            needs="the volume and the loss",
        ),
    ] = None
    label_class: Annotated[
        str | None,
        Fact("text", "Class of the declared loss and volume", needs="test.declared_loss"),
    ] = None
    classes_gained: Annotated[
        Figure,
        Fact("1", "Classes by which the label beats the test", needs="a class from A+ to G"),
    ] = None
    further_unit: Annotated[FurtherUnits | None, Listed("Further units", console=True)] = None
    tested_loss: Annotated[
        Figure, Fact("W", "Largest loss by the dossier's heat-loss tests, less its uncertainty")
    ] = None
    largest_excess: Annotated[Figure, Fact("K", "Largest excess at which a tank was measured")] = (
        None
    )
    guessed_correction: Annotated[
        Figure, Fact("K", "Correction that rests on an excess written as a temperature")
    ] = None


class StandingLoss(Method[StandingLossTest, StandingLossSettings, StandingLossFacts]):
    title = "Standing loss"
    needs_keys = ("test.standing_loss or test.daily_loss or test.heat_loss_rate", "device.volume")
    devices = ("liquid-storage",)

    def calculate(
        self, test: StandingLossTest, settings: StandingLossSettings, context: Context
    ) -> StandingLossFacts:
        """Bring each tank's loss to the regulation's conditions, and look up the class.

        An authority's result is its first tank's. A supplier's is that of its worst.
        """
        excess = settings.excess or np.nan
        room = settings.room_temperature
        if test.is_given:
            first = test.corrected(excess, room)
        else:
            rate = largest(loss_rates(context))
            first = loss_at_rate(rate, excess, "The dossier's largest heat-loss rate")
        further = [unit.corrected(excess, room) for unit in test.further_units]
        labels = [f"unit {number}" for number in range(2, len(further) + 2)]
        notes = [*first.notes, *_labelled_notes(labels, further)]

        loss: float = first.loss
        if test.tested_by == "supplier" and further:
            loss = largest([unit.loss for unit in (first, *further)])
            notes.append("Of a supplier's several tanks, the one that loses most counts.")
        if test.tested_by == "authority":
            notes.append("The dossier says that this is a market surveillance authority's test.")
        volume = store_of(context).volume
        energy_class = settings.class_of(loss, volume)
        return StandingLossFacts(
            notes=notes,
            standing_loss=loss if loss > 0 else None,
            energy_class=energy_class,
            label_class=settings.class_of(test.declared_loss, test.declared_volume or volume),
            classes_gained=settings.classes_above(test.declared_class, energy_class),
            further_unit=FurtherUnits(
                labels=labels,
                locations=[context.locate("further_units", index) for index in range(len(further))],
                unit_loss=np.array([unit.loss for unit in further], dtype=float),
                unit_volume=np.array([unit.volume for unit in test.further_units], dtype=float),
            ),
            tested_loss=_tested_rate(context) * excess if test.is_given else None,
            largest_excess=np.fmax.reduce([unit.excess for unit in (first, *further)]),
            guessed_correction=max(unit.guessed_correction for unit in (first, *further)),
        )


def _tested_rate(context: Context) -> float:
    """Return the heat-loss rate [W/K] that the dossier's tests show beyond their uncertainty."""
    rates = [rate - (getattr(rate, "uncertainty", None) or 0) for rate in loss_rates(context)]
    if not store_of(context).parts:
        rates += [run.facts.water_loss_rate for run in context.runs(StagnantLoss)]
    return float(np.fmax.reduce([np.nan, *rates]))


def _labelled_notes(labels: Sequence[str], units: Sequence[CorrectedLoss]) -> list[str]:
    return [
        f"{label.capitalize()}: {note}"
        for label, unit in zip(labels, units, strict=True)
        for note in unit.notes
    ]
