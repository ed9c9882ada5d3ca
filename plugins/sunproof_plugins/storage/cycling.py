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
    Range,
    Series,
    Unit,
)
from sunproof_plugins.rig.facts import Figure
from sunproof_plugins.storage import ranges
from sunproof_plugins.storage.device import STORES, store_of

Energy = Annotated[float, Unit("J", above=0, show="MJ"), ranges.HEAT]


class CapacityEntry(Model):
    cycle: Annotated[int, Field(ge=0), ranges.COUNT]
    capacity: Energy


class CyclingTest(Model):
    capacities: tuple[CapacityEntry, ...] = ()
    cycle_time: Annotated[float, Unit("s", above=0, show="h"), ranges.DURATION] | None = None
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
    scatter: Annotated[float, Unit("1", above=0, show="%")] = 0.005
    """A change of capacity within this share of the first counts as flat."""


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
        Fact(
            "1",
            "Spread of the capacities",
            result=True,
            possible=Range(0, None, "a spread"),
            show="%",
            needs="a second capacity",
        ),
    ] = None
    slowing: Annotated[
        Figure,
        Fact(
            "1",
            "Last change over the one before",
            result=True,
            possible=Range(0, None, "a ratio of sizes"),
            needs="three capacities on schedule, the last among them",
        ),
    ] = None
    next_test: Annotated[Figure, Fact("1", "Cycle of the next test")] = None
    degradation: Annotated[
        Figure,
        Fact(
            "1",
            "Loss of capacity",
            result=True,
            headline=True,
            possible=Range(-1, 1, "no real medium doubles its capacity"),
            show="%",
        ),
    ] = None
    capacity_per_volume: Annotated[
        Figure,
        Fact(
            "J/m3",
            "Last capacity per volume",
            result=True,
            headline=True,
            possible=Range(0, 3e9, "no real medium"),
            show="MJ/m3",
        ),
    ] = None
    effectiveness: Annotated[
        Figure,
        Fact(
            "1",
            "Last capacity over the theoretical",
            result=True,
            headline=True,
            possible=Range(0, 1.1, "the energy balance"),
        ),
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


def slowing(capacity: Array, scatter: float) -> float:
    """Return the size of the last change of capacity over that of the one before.

    The proposal compares two changes of one sign, and is content with any others (0). But a fall
    that follows a flat step, or outgrows the rise before it, is no levelling off, so it is compared
    too. A change within `scatter`, a share of the first capacity, is flat.
    """
    changes = np.diff(capacity)
    if len(changes) < 2 or np.isnan(changes[-2:]).any():
        return np.nan
    earlier, later = changes[-2:]
    if earlier * later > 0:
        return float(later / earlier)
    rise = max(earlier, scatter * capacity[0])
    return float(-later / rise) if -later > rise else 0.0


class Cycling(Method[CyclingTest, CyclingSettings, CyclingFacts]):
    title = "Cycling"
    needs_keys = ("test.capacities",)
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
        ends_on_schedule = len(cycle) - 1 in scheduled
        labels = [f"cycle {number:g}" for number in cycle]
        return CyclingFacts(
            measurement=Capacities(labels=labels, cycle=cycle, capacity=capacity),
            scheduled_tests=len(scheduled),
            capacity_spread=np.ptp(capacity) / capacity[0] if len(capacity) > 1 else None,
            slowing=slowing(capacity[scheduled], settings.scatter) if ends_on_schedule else np.nan,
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
