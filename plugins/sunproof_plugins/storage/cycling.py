"""The capacity of a latent store as it is cycled."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated

import numpy as np
from pydantic import Field, field_validator

from sunproof.plugin import (
    Array,
    Axis,
    Context,
    Fact,
    Facts,
    Items,
    Listed,
    Method,
    Model,
    Plot,
    Series,
    Unit,
)
from sunproof_plugins.rig.facts import Figure
from sunproof_plugins.storage.device import STORES, store_of

Energy = Annotated[float, Unit("J", above=0, show="MJ")]


class CapacityEntry(Model):
    cycle: Annotated[int, Field(ge=0)]
    capacity: Energy


class CyclingTest(Model):
    capacities: tuple[CapacityEntry, ...] = ()
    cycle_time: Annotated[float, Unit("s", above=0, show="h")] | None = None
    theoretical_capacity: Energy | None = None

    @field_validator("capacities")
    @classmethod
    def _in_order(cls, entries: tuple[CapacityEntry, ...]) -> tuple[CapacityEntry, ...]:
        if len({entry.cycle for entry in entries}) < len(entries):
            raise ValueError("a cycle stands twice; give each once")
        return tuple(sorted(entries, key=lambda entry: entry.cycle))


class CyclingSettings(Model):
    interval: Annotated[int, Field(gt=2)] | None = None
    """The cycles between two tests."""


@dataclass(frozen=True, kw_only=True, eq=False)
class Capacities(Items):
    cycle: Annotated[Array, Fact("1", "Cycle")]
    capacity: Annotated[Array, Fact("J", "Capacity", show="MJ")]


@dataclass(frozen=True, kw_only=True, eq=False)
class CyclingFacts(Facts):
    measurement: Annotated[Capacities | None, Listed("Capacities", columns=("capacity",))] = None
    scheduled_tests: Annotated[
        Figure, Fact("1", "Tests on schedule, from the start", needs="test.capacities")
    ] = None
    capacity_spread: Annotated[
        Figure,
        Fact("1", "Spread of the capacities", result=True, show="%", needs="a second capacity"),
    ] = None
    slowing: Annotated[
        Figure,
        Fact(
            "1",
            "Last change over the one before",
            result=True,
            needs="three capacities on schedule, the last among them",
        ),
    ] = None
    next_test: Annotated[Figure, Fact("1", "Cycle of the next test")] = None
    degradation: Annotated[Figure, Fact("1", "Loss of capacity", result=True, show="%")] = None
    capacity_per_volume: Annotated[
        Figure, Fact("J/m3", "Last capacity per volume", result=True, show="MJ/m3")
    ] = None
    effectiveness: Annotated[
        Figure, Fact("1", "Last capacity over the theoretical", result=True)
    ] = None


def scheduled_rows(cycle: Array, interval: int) -> list[int]:
    """Return the rows measured at the start and after each interval, until one is left out.

    The start counts as cycle 0 or 1, so each later test may be one cycle on.
    """
    rows: list[int] = []
    while True:
        due = len(rows) * interval
        found = np.flatnonzero((cycle == due) | (cycle == due + 1))
        if not len(found):
            return rows
        rows.append(int(found[0]))


def slowing(capacity: Array) -> float:
    """Return the last change of capacity over the one before; 0 unless they have one sign."""
    changes = np.diff(capacity)
    if len(changes) < 2 or np.isnan(changes[-2:]).any():
        return np.nan
    earlier, later = changes[-2:]
    return float(later / earlier) if earlier * later > 0 else 0.0


class Cycling(Method[CyclingTest, CyclingSettings, CyclingFacts]):
    title = "Cycling"
    devices = STORES

    def calculate(
        self, test: CyclingTest, settings: CyclingSettings, context: Context
    ) -> CyclingFacts:
        """Pick the capacities measured on schedule, and see how they change (TN 899, 3.4)."""
        if not test.capacities or settings.interval is None:
            return CyclingFacts()
        cycle = np.array([entry.cycle for entry in test.capacities], dtype=float)
        capacity = np.array([entry.capacity for entry in test.capacities], dtype=float)
        scheduled = scheduled_rows(cycle, settings.interval)
        # A capacity measured after the last one on schedule may show what those do not.
        ends_on_schedule = cycle[-1] <= (len(scheduled) - 1) * settings.interval + 1
        labels = [f"cycle {number:g}" for number in cycle]
        return CyclingFacts(
            measurement=Capacities(labels=labels, cycle=cycle, capacity=capacity),
            scheduled_tests=len(scheduled),
            capacity_spread=np.ptp(capacity) / capacity[0] if len(capacity) > 1 else None,
            slowing=slowing(capacity[scheduled]) if ends_on_schedule else np.nan,
            next_test=len(scheduled) * settings.interval,
            degradation=1 - capacity[-1] / capacity[0],
            capacity_per_volume=capacity[-1] / (store_of(context).volume or np.nan),
            effectiveness=capacity[-1] / (test.theoretical_capacity or np.nan),
        )

    def plots(
        self, test: CyclingTest, settings: CyclingSettings, context: Context, facts: CyclingFacts
    ) -> Iterator[Plot]:
        if found := facts.measurement:
            points = Series("Measured", found.cycle, found.capacity, "points")
            yield Plot(
                "Capacity over the cycles",
                Axis("Cycle"),
                Axis("Capacity", "J", show="MJ"),
                [points],
            )
