"""The size and worth of a collector that preheats ventilation air (DOE/R5/10143-T1, Results)."""

from collections.abc import Iterator
from dataclasses import dataclass, fields
from typing import Annotated

import numpy as np

from sunproof.plugin import (
    Array,
    Axis,
    Channels,
    Context,
    Fact,
    Facts,
    Items,
    Listed,
    Method,
    Model,
    Plot,
    Points,
    Range,
    Series,
    Unit,
)
from sunproof_plugins.constants import DAY
from sunproof_plugins.numerics import float_or_nan

_MONTHS = Channels(month="text", ambient_temperature="degC").within(
    ambient_temperature=Range(-50, 45, "no month on record")
)
_AMOUNT = Range(0, None, "an amount")
_SIZING = "ventilation, daily_running, days_per_month, design_irradiation, efficiency and months"
_FUEL = "fuel_heat and fuel_price"
_RATE = Unit("1", above=-1, show="%")


class PreheaterInputs(Model):
    """Money is a plain number, in the currency of the fuel's price."""

    ventilation: (
        Annotated[float, Unit("m3/s", above=0), Range(0.005, 1000, "no real building")] | None
    ) = None
    daily_running: (
        Annotated[
            float,
            Unit("s", above=0, show="h"),
            Range(DAY / 12, DAY, "the hours of a day, and no mere airing"),
        ]
        | None
    ) = None
    days_per_month: (
        Annotated[
            float, Unit("1", above=0), Range(4, 31, "the days of a month, and at least one a week")
        ]
        | None
    ) = None
    supply_temperature: (
        Annotated[float, Unit("degC"), Range(5, 60, "no real air supply")] | None
    ) = None
    """To which the fresh air is heated. By default, the ruleset's."""
    months: Annotated[Points | None, _MONTHS] = None
    """A row for each month of the heating season, with its mean temperature by day."""
    design_irradiation: (
        Annotated[
            float,
            Unit("J/m2", above=0, show="MJ/m2"),
            Range(1e6, 3.5e7, "no mean day of a winter is darker or sunnier"),
        ]
        | None
    ) = None
    """On the collector, on a mean day of the darkest month."""
    efficiency: (
        Annotated[float, Unit("1", above=0, show="%"), Range(0.15, 0.95, "no real air heater")]
        | None
    ) = None
    fuel_heat: (
        Annotated[
            float,
            Unit("J", above=0, show="MJ"),
            Range(1e5, 5e10, "from a tenth of a megajoule to a tonne of oil"),
        ]
        | None
    ) = None
    """The useful heat of one unit of fuel, such as a gallon."""
    fuel_price: Annotated[float, Unit("1", at_least=0), _AMOUNT] | None = None
    """The price of that unit."""


class PreheaterSettings(Model):
    supply_temperature: Annotated[float, Unit("degC")] | None = None
    largest_preheat: Annotated[float, Unit("K", above=0)] | None = None
    """The most by which the collector warms the air."""
    air_heat_capacity: Annotated[float, Unit("J/(m3 K)", above=0)] = 1207.0
    """That of air at 21 °C and sea level, which is the report's 227 Btu a month per °F and cfm."""
    years: int | None = None
    discount_rate: Annotated[float, _RATE] | None = None
    fuel_escalation: Annotated[float, _RATE] | None = None


@dataclass(frozen=True, kw_only=True, eq=False)
class HeatingMonths(Items):
    month_temperature: Annotated[
        Array, Fact("degC", "Air by day", needs="channels.ambient_temperature")
    ]
    month_demand: Annotated[Array, Fact("J", "Heat needed", show="GJ", needs=_SIZING)]
    month_solar_heat: Annotated[Array, Fact("J", "From the sun", show="GJ", needs=_SIZING)]


@dataclass(frozen=True, kw_only=True, eq=False)
class PreheaterFacts(Facts):
    month: Annotated[HeatingMonths | None, Listed("The heating season", console=True)] = None
    repeated_months: Annotated[float | None, Fact("1", "Rows that repeat a month")] = None
    required_area: Annotated[
        float | None,
        Fact(
            "m2",
            "Collector area needed",
            result=True,
            headline=True,
            needs=_SIZING,
            possible=_AMOUNT,
        ),
    ] = None
    area_per_flow: Annotated[
        float | None,
        Fact(
            "s/m",
            "Area for each unit of ventilation",
            result=True,
            headline=True,
            show="ft2/cfm",
            needs=_SIZING,
            possible=_AMOUNT,
        ),
    ] = None
    season_demand: Annotated[
        float | None,
        Fact(
            "J",
            "Heat needed in a season",
            result=True,
            headline=True,
            show="GJ",
            needs=_SIZING,
            possible=_AMOUNT,
        ),
    ] = None
    season_solar_heat: Annotated[
        float | None,
        Fact(
            "J",
            "From the sun",
            result=True,
            headline=True,
            show="GJ",
            needs=_SIZING,
            possible=_AMOUNT,
        ),
    ] = None
    fuel_cost: Annotated[
        float | None,
        Fact("1", "A season's fuel without it", result=True, needs=_FUEL, possible=_AMOUNT),
    ] = None
    first_year_saving: Annotated[
        float | None,
        Fact("1", "First year's saving", result=True, headline=True, needs=_FUEL, possible=_AMOUNT),
    ] = None
    allowable_cost: Annotated[
        float | None,
        Fact(
            "1",
            "Installed cost that pays back",
            result=True,
            headline=True,
            rating=True,
            needs=_FUEL,
            possible=_AMOUNT,
        ),
    ] = None


def present_value_factor(years: int, discount_rate: float, fuel_escalation: float) -> float:
    """Return the present value of so many years' fuel, in first years (the Economic Analysis)."""
    growth = (1 + fuel_escalation) / (1 + discount_rate)
    return sum(growth**year for year in range(1, years + 1))


class VentilationPreheater(Method[PreheaterInputs, PreheaterSettings, PreheaterFacts]):
    title = "Sizing of a ventilation preheater"
    needs_keys = (
        "test.ventilation",
        "test.daily_running",
        "test.days_per_month",
        "test.months",
        "channels.ambient_temperature",
        "test.design_irradiation",
        "test.efficiency",
    )
    devices = ("air-collector",)

    def calculate(
        self, test: PreheaterInputs, settings: PreheaterSettings, context: Context
    ) -> PreheaterFacts:
        """Find each month's heat, and the area that gives the largest preheat in the darkest month.

        The collector is then taken to give all the preheat of the other months too. The fuel that
        it saves says what it may cost.
        """
        if test.months is None or not (months := context.read(test.months)).rows:
            return PreheaterFacts()
        outdoors = months.values("ambient_temperature")
        supply = test.supply_temperature or settings.supply_temperature
        heating = np.maximum(float_or_nan(supply) - outdoors, 0)
        preheat = np.minimum(heating, float_or_nan(settings.largest_preheat))

        running_time = float_or_nan(test.daily_running) * float_or_nan(test.days_per_month)
        heat_per_kelvin = settings.air_heat_capacity * float_or_nan(test.ventilation) * running_time
        demand = heat_per_kelvin * heating
        solar_heat = heat_per_kelvin * preheat
        irradiation = float_or_nan(test.design_irradiation) * float_or_nan(test.days_per_month)
        area = solar_heat.max() / (irradiation * float_or_nan(test.efficiency))

        price_of_heat = float_or_nan(test.fuel_price) / float_or_nan(test.fuel_heat)
        saving = solar_heat.sum() * price_of_heat
        names = months.texts.get("month") or [f"row {row + 1}" for row in range(months.rows)]
        return PreheaterFacts(
            grounds={field.name: "stated" for field in fields(PreheaterFacts)},
            month=HeatingMonths(
                labels=names,
                locations=[months.locate(row) for row in range(months.rows)],
                month_temperature=outdoors,
                month_demand=demand,
                month_solar_heat=solar_heat,
            ),
            repeated_months=len(names) - len({name.casefold() for name in names}),
            required_area=area,
            area_per_flow=area / float_or_nan(test.ventilation),
            season_demand=demand.sum(),
            season_solar_heat=solar_heat.sum(),
            fuel_cost=demand.sum() * price_of_heat,
            first_year_saving=saving,
            allowable_cost=saving * _payback_factor(settings),
        )

    def plots(
        self,
        test: PreheaterInputs,
        settings: PreheaterSettings,
        context: Context,
        facts: PreheaterFacts,
    ) -> Iterator[Plot]:
        if months := facts.month:
            place = np.arange(len(months))
            layers = [
                Series("Heat needed", place, months.month_demand),
                Series("From the sun", place, months.month_solar_heat, "bars"),
            ]
            abscissa = Axis("Month", categories=months.labels or ())
            yield Plot("The heating season", abscissa, Axis("Heat", "J", show="GJ"), layers)


def _payback_factor(settings: PreheaterSettings) -> float:
    if settings.years is None:
        return np.nan
    rates = float_or_nan(settings.discount_rate), float_or_nan(settings.fuel_escalation)
    return present_value_factor(settings.years, *rates)
