"""The method `f-chart`: what one collector does for a system that heats rooms, water or both."""

import calendar
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from sunproof.plugin import (
    Array,
    Axis,
    Context,
    Fact,
    Items,
    Listed,
    Method,
    Model,
    Plot,
    Range,
    Series,
    Unit,
)
from sunproof_plugins.collector.interface import CollectorEfficiency, InletLine, chosen_run
from sunproof_plugins.interlab import ranges
from sunproof_plugins.interlab.solar_system import (
    SolarSystem,
    SystemFacts,
    SystemYear,
    system_facts,
)

_NEEDS = "a line or an efficiency test, and every month's weather and load"
_HEAT = Range(0, None, "an amount of heat")


class StatedInletLine(Model):
    """A line against inlet temperature, on the area that the system's collector_area counts."""

    intercept: Annotated[float, Unit("1", above=0), ranges.INTERCEPT]
    slope: Annotated[
        float,
        Unit("W/(m2 K)", above=0),
        Range(0.6, 30, "from the best evacuated collector to a bare plate"),
    ]


class FChartInputs(Model):
    system: SolarSystem | None = None
    line: StatedInletLine | None = None
    """The collector, if the dossier has no efficiency test of it."""
    curve: str | None = None
    """The name of the efficiency test, if the dossier has several."""


@dataclass(frozen=True, kw_only=True, eq=False)
class SystemMonths(Items):
    month_load: Annotated[Array, Fact("J", "Load", show="GJ", needs=_NEEDS)]
    loss_ratio: Annotated[Array, Fact("1", "X", needs=_NEEDS)]
    gain_ratio: Annotated[Array, Fact("1", "Y", needs=_NEEDS)]
    month_fraction: Annotated[Array, Fact("1", "Solar fraction", show="%", needs=_NEEDS)]


@dataclass(frozen=True, kw_only=True, eq=False)
class FChartFacts(SystemFacts):
    month: Annotated[SystemMonths | None, Listed("The year, month by month", console=True)] = None
    solar_fraction: Annotated[
        float | None,
        Fact(
            "1",
            "Solar fraction",
            result=True,
            headline=True,
            rating=True,
            show="%",
            needs=_NEEDS,
            possible=ranges.FRACTION,
        ),
    ] = None
    yearly_load: Annotated[
        float | None, Fact("J", "The year's load", result=True, show="GJ", possible=_HEAT)
    ] = None
    solar_heat: Annotated[
        float | None,
        Fact(
            "J",
            "Met by the sun",
            result=True,
            headline=True,
            rating=True,
            show="GJ",
            possible=_HEAT,
        ),
    ] = None
    tested_intercept: Annotated[float | None, Fact("1", "The test's intercept")] = None
    tested_slope: Annotated[float | None, Fact("W/(m2 K)", "The test's slope")] = None


class FChart(Method[FChartInputs, Model, FChartFacts]):
    title = "Solar fraction by f-chart"
    needs_keys = (
        "test.system",
        "test.system.hot_water_temperature or channels.load",
        "channels.irradiation",
        "channels.ambient_temperature",
        "channels.mains_temperature or channels.load",
    )
    devices = ("liquid-collector",)

    def calculate(self, test: FChartInputs, settings: Model, context: Context) -> FChartFacts:
        """Work out each month's load and the share that the sun meets (NBS TN 975, section 8).

        The collector is the dossier's efficiency test, against inlet temperature and on aperture
        area. Without one, it is the stated line.
        """
        run = chosen_run(CollectorEfficiency, test.curve, "curve", context)
        tested = run and InletLine.of_test(run.facts, context.device)
        line = tested or test.line
        if test.system is None or line is None:
            return FChartFacts()
        year = SystemYear.read(test.system, context)
        served = year.served_by(line.intercept, line.slope)
        return FChartFacts(
            **vars(system_facts(year, ("solar_fraction", "yearly_load", "solar_heat"))),
            month=SystemMonths(
                labels=calendar.month_abbr[1:],
                locations=[year.months.locate(row) for row in range(year.months.rows)],
                month_load=served.load,
                loss_ratio=np.where(served.load > 0, served.x, np.nan),
                gain_ratio=np.where(served.load > 0, served.y, np.nan),
                month_fraction=np.where(served.load > 0, served.fraction, np.nan),
            ),
            solar_fraction=served.solar_fraction,
            yearly_load=served.load.sum(),
            solar_heat=served.solar_fraction * served.load.sum(),
            tested_intercept=tested.intercept if tested else None,
            tested_slope=tested.slope if tested else None,
        )

    def plots(
        self, test: FChartInputs, settings: Model, context: Context, facts: FChartFacts
    ) -> Iterator[Plot]:
        if months := facts.month:
            place = np.arange(len(months))
            solar = months.month_load * months.month_fraction
            yield Plot(
                "The load, and the sun's share of it",
                Axis("Month", categories=months.labels or ()),
                Axis("Heat", "J", show="GJ"),
                [Series("Load", place, months.month_load), Series("Solar", place, solar, "bars")],
            )
