"""A water heater's repeated test day in the laboratory, after ASHRAE 95-81."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated, Literal

import numpy as np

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

Energy = Annotated[float, Unit("J", at_least=0, show="MJ")]
Flow = Annotated[float, Unit("kg/(s m2)", above=0)]
_NEEDS = "device.category, and each day's load, parasitic and solar or auxiliary energy"


class DayEnergies(Model):
    """One day's sums."""

    load: Annotated[float, Unit("J", above=0, show="MJ")] | None = None
    """The heat that the day's draws call for."""
    solar: Energy | None = None
    """What a solar-only or preheat system delivered."""
    auxiliary: Energy | None = None
    """What a supplemented system's own heater used."""
    parasitic: Energy | None = None
    """Pumps and controls; write 0 J if there are none."""


class CollectorCurve(Model):
    """The collector's ASHRAE 93 results, which drive the in-line heat source."""

    intercept: Annotated[float, Unit("1", above=0, at_most=1)] | None = None
    slope: Annotated[float, Unit("W/(m2 K)", above=0)] | None = None
    b0: Annotated[float, Unit("1")] | None = None
    test_flow: Flow | None = None
    system_flow: Flow | None = None
    specific_heat: Annotated[float, Unit("J/(kg K)", above=0)] | None = None
    """Of the collector's fluid."""
    flow_corrected: bool | None = None
    """Whether the heat source followed the curve corrected to the system's flow."""


class DaysTest(Model):
    source: Literal["simulator", "heat-source", "sunlight"] | None = None
    collector: CollectorCurve | None = None
    conventional_energy: Annotated[float, Unit("J", above=0, show="MJ")] | None = None
    """What a heater without sun uses for the same day."""
    days: tuple[DayEnergies, ...] = ()


@dataclass(frozen=True, kw_only=True, eq=False)
class Days(Items):
    daily_fraction: Annotated[Array, Fact("1", "Solar fraction", needs=_NEEDS)]
    daily_savings: Annotated[Array, Fact("1", "Fractional energy savings")]


@dataclass(frozen=True, kw_only=True, eq=False)
class DaysFacts(Facts):
    day: Annotated[Days | None, Listed("The days")] = None
    solar_fraction: Annotated[
        float | None, Fact("1", "Solar fraction", result=True, needs=_NEEDS)
    ] = None
    fractional_energy_savings: Annotated[
        float | None, Fact("1", "Fractional energy savings", result=True)
    ] = None
    last_change: Annotated[
        float | None,
        Fact(
            "1",
            "Change between the last two days",
            result=True,
            show="%",
            needs=f"two days with {_NEEDS}",
        ),
    ] = None
    flow_factor: Annotated[
        float | None, Fact("1", "Correction of the curve to the system's flow", result=True)
    ] = None


def flow_factor(slope: float, test_capacity: float, use_capacity: float) -> float:
    """Return FR in use over FR in the test. Capacities are flow × specific heat [W/(m² K)]."""
    if not slope < test_capacity:
        return math.nan
    plate = -test_capacity * math.log1p(-slope / test_capacity)
    return -use_capacity * math.expm1(-plate / use_capacity) / slope


class TestDays(Method[DaysTest, Model, DaysFacts]):
    __test__ = False
    title = "Test days"
    devices = ("water-heater",)

    def calculate(self, test: DaysTest, settings: Model, context: Context) -> DaysFacts:
        curve = test.collector or CollectorCurve()
        flows = (
            f * curve.specific_heat if f and curve.specific_heat else math.nan
            for f in (curve.test_flow, curve.system_flow)
        )
        factor = flow_factor(curve.slope or math.nan, *flows)
        if not test.days:
            return DaysFacts(flow_factor=factor)
        rows = [(day.load, day.solar, day.auxiliary, day.parasitic) for day in test.days]
        load, solar, auxiliary, parasitic = np.array(rows, dtype=float).T
        category = getattr(context.device, "category", None)
        # What must still be bought: by the system's own heater, or by another after it.
        bought = parasitic + (auxiliary if category == "solar-plus-supplemental" else load - solar)
        bought = bought if category else bought * np.nan
        fraction, savings = 1 - bought / load, 1 - bought / (test.conventional_energy or np.nan)
        return DaysFacts(
            day=Days(
                labels=[f"day {n + 1}" for n in range(len(rows))],
                daily_fraction=fraction,
                daily_savings=savings,
            ),
            solar_fraction=fraction[-1],
            fractional_energy_savings=savings[-1],
            last_change=abs(fraction[-1] / fraction[-2] - 1) if len(rows) > 1 else None,
            flow_factor=factor,
        )

    def plots(
        self, test: DaysTest, settings: Model, context: Context, facts: DaysFacts
    ) -> Iterator[Plot]:
        if days := facts.day:
            bars = Series("Solar fraction", np.arange(len(days)), days.daily_fraction, "bars")
            yield Plot(
                "Convergence",
                Axis("Day", categories=days.labels or ()),
                Axis("Solar fraction"),
                [bars],
            )
