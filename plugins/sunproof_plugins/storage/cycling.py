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


class Measurement(Model):
    cycle: Annotated[int, Field(ge=0)]
    capacity: Energy


class CyclingTest(Model):
    capacities: tuple[Measurement, ...] = ()
    cycle_time: Annotated[float, Unit("s", above=0, show="h")] | None = None
    theoretical_capacity: Energy | None = None

    @field_validator("capacities")
    @classmethod
    def _in_order(cls, entries: tuple[Measurement, ...]) -> tuple[Measurement, ...]:
        if len({entry.cycle for entry in entries}) < len(entries):
            raise ValueError("a cycle stands twice; give each once")
        return tuple(sorted(entries, key=lambda entry: entry.cycle))


class CyclingSettings(Model):
    interval: Annotated[int, Field(gt=2)] | None = None
    """The cycles between two tests."""


@dataclass(frozen=True, kw_only=True, eq=False)
class Measurements(Items):
    cycle: Annotated[Array, Fact("1", "Cycle")]
    capacity: Annotated[Array, Fact("J", "Capacity", show="MJ")]


@dataclass(frozen=True, kw_only=True, eq=False)
class CyclingFacts(Facts):
    measurement: Annotated[Measurements | None, Listed("Capacities", columns=("capacity",))] = None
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


class Cycling(Method[CyclingTest, CyclingSettings, CyclingFacts]):
    title = "Cycling"
    devices = STORES

    def calculate(
        self, test: CyclingTest, settings: CyclingSettings, context: Context
    ) -> CyclingFacts:
        if not test.capacities or settings.interval is None:
            return CyclingFacts()
        cycle, capacity = np.array([(m.cycle, m.capacity) for m in test.capacities], dtype=float).T
        scheduled: list[float] = []
        # The start counts as cycle 0 or 1, so each later test may be one cycle on.
        while len(due := capacity[np.isin(cycle - len(scheduled) * settings.interval, (0, 1))]):
            scheduled.append(due[0])
        slowing = np.nan
        # A capacity measured after the last one on schedule may show what those do not.
        if len(scheduled) > 2 and cycle[-1] <= (len(scheduled) - 1) * settings.interval + 1:
            earlier, later = np.diff(scheduled[-3:])
            slowing = later / earlier if earlier * later > 0 else later * earlier * 0
        return CyclingFacts(
            measurement=Measurements(
                labels=[f"cycle {n:g}" for n in cycle], cycle=cycle, capacity=capacity
            ),
            scheduled_tests=len(scheduled),
            capacity_spread=np.ptp(capacity) / capacity[0] if len(capacity) > 1 else None,
            slowing=slowing,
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
