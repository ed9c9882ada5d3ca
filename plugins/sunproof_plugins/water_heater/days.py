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
    Range,
    Series,
    Unit,
)
from sunproof_plugins.rig import flow

Energy = Annotated[float, Unit("J", at_least=0, show="MJ"), Range(0, 2e9, "no real household")]
Demand = Annotated[float, Unit("J", above=0, show="MJ"), Range(1e6, 2e9, "no real household")]
Flow = Annotated[float, Unit("kg/(s m2)", above=0), Range(5e-4, 0.5, "no real collector")]
_NEEDS = "device.category, and each day's load, parasitic and solar or auxiliary energy"


class DayEnergies(Model):
    """One day's sums."""

    load: Demand | None = None
    """The heat that the day's draws call for."""
    solar: Energy | None = None
    """What a solar-only or preheat system delivered."""
    auxiliary: Energy | None = None
    """What a supplemented system's own heater used."""
    parasitic: Energy | None = None
    """Pumps and controls; write 0 J if there are none."""


class DrivingCurve(Model):
    """The collector's ASHRAE 93 results, which drive the in-line heat source."""

    intercept: Annotated[float, Unit("1", above=0, at_most=1)] | None = None
    slope: (
        Annotated[float, Unit("W/(m2 K)", above=0), Range(0.1, 60, "no real collector")] | None
    ) = None
    b0: (
        Annotated[float, Unit("1"), Range(-1, 1, "no real cover, in either convention of sign")]
        | None
    ) = None
    test_flow: Flow | None = None
    system_flow: Flow | None = None
    specific_heat: (
        Annotated[float, Unit("J/(kg K)", above=0), Range(900, 5000, "from air to water")] | None
    ) = None
    """Of the collector's fluid."""
    flow_corrected: bool | None = None
    """Whether the heat source followed the curve corrected to the system's flow."""


class DaysTest(Model):
    source: Literal["simulator", "heat-source", "sunlight"] | None = None
    collector: DrivingCurve | None = None
    conventional_energy: Demand | None = None
    """What a heater without sun uses for the same day."""
    days: tuple[DayEnergies, ...] = ()


@dataclass(frozen=True, kw_only=True, eq=False)
class HeaterDays(Items):
    daily_fraction: Annotated[Array, Fact("1", "Solar fraction", needs=_NEEDS)]
    daily_savings: Annotated[Array, Fact("1", "Fractional energy savings")]
    daily_load: Annotated[Array, Fact("J", "Load", show="MJ")]
    daily_solar: Annotated[Array, Fact("J", "Solar", show="MJ")]
    daily_auxiliary: Annotated[Array, Fact("J", "Auxiliary", show="MJ")]
    daily_parasitic: Annotated[Array, Fact("J", "Parasitic", show="MJ")]


@dataclass(frozen=True, kw_only=True, eq=False)
class DaysFacts(Facts):
    day: Annotated[HeaterDays | None, Listed("The days")] = None
    solar_fraction: Annotated[
        float | None,
        Fact(
            "1",
            "Solar fraction",
            result=True,
            headline=True,
            possible=Range(-0.5, 1, "no real system"),
            needs=_NEEDS,
        ),
    ] = None
    fractional_energy_savings: Annotated[
        float | None,
        Fact(
            "1",
            "Fractional energy savings",
            result=True,
            headline=True,
            possible=Range(-3, 1, "no real system"),
        ),
    ] = None
    last_change: Annotated[
        float | None,
        Fact(
            "1",
            "Change between the last two days",
            result=True,
            possible=Range(0, None, "the size of a change"),
            show="%",
            needs=f"two days with {_NEEDS}",
        ),
    ] = None
    load_change: Annotated[
        float | None,
        Fact("1", "Change of load between the last two days", show="%", needs="two days' loads"),
    ] = None
    flow_factor: Annotated[
        float | None,
        Fact(
            "1",
            "Correction of the curve to the system's flow",
            result=True,
            possible=Range(0.1, 3, "no real collector"),
        ),
    ] = None


def flow_factor(slope: float, test_capacity: float, use_capacity: float) -> float:
    """Return FR in use over FR in the test. Capacities are flow × specific heat [W/(m² K)]."""
    return flow.inlet_slope(flow.local_slope(slope, test_capacity), use_capacity) / slope


def _curve_factor(curve: DrivingCurve) -> float:
    specific_heat = curve.specific_heat or math.nan
    return flow_factor(
        curve.slope or math.nan,
        (curve.test_flow or math.nan) * specific_heat,
        (curve.system_flow or math.nan) * specific_heat,
    )


def bought_energy(day: DayEnergies, category: str | None) -> float:
    """Return the energy [J] that must still be bought on a day; NaN if a part is not given.

    Besides the pumps and controls, that is what the system's own heater used, or else what another
    heater after it would have to add.
    """
    load, solar, auxiliary, parasitic = np.array(
        [day.load, day.solar, day.auxiliary, day.parasitic], dtype=float
    )
    if category is None:
        return math.nan
    if category == "solar-plus-supplemental":
        return float(parasitic + auxiliary)
    return float(parasitic + (load - solar))


def last_change(daily: Array) -> float | None:
    """Return by what share the last day's figure differs from that of the day before."""
    return float(abs(daily[-1] / daily[-2] - 1)) if len(daily) > 1 else None


class RepeatedDays(Method[DaysTest, Model, DaysFacts]):
    title = "Test days"
    needs_keys = ("test.days", "*.load")
    devices = ("water-heater",)

    def calculate(self, test: DaysTest, settings: Model, context: Context) -> DaysFacts:
        """Find each day's solar fraction, and rate the system by the last (NBSIR 84-2845, 2.2)."""
        factor = _curve_factor(test.collector or DrivingCurve())
        if not test.days:
            return DaysFacts(flow_factor=factor)
        category = getattr(context.device, "category", None)
        bought = np.array([bought_energy(day, category) for day in test.days])
        load = np.array([day.load for day in test.days], dtype=float)
        fraction = 1 - bought / load
        savings = 1 - bought / (test.conventional_energy or np.nan)
        labels = [f"day {number}" for number in range(1, len(test.days) + 1)]
        return DaysFacts(
            day=HeaterDays(
                labels=labels,
                locations=[context.locate("days", index) for index in range(len(labels))],
                daily_fraction=fraction,
                daily_savings=savings,
                daily_load=load,
                daily_solar=np.array([day.solar for day in test.days], dtype=float),
                daily_auxiliary=np.array([day.auxiliary for day in test.days], dtype=float),
                daily_parasitic=np.array([day.parasitic for day in test.days], dtype=float),
            ),
            solar_fraction=fraction[-1],
            fractional_energy_savings=savings[-1],
            last_change=last_change(fraction),
            load_change=last_change(load),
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
