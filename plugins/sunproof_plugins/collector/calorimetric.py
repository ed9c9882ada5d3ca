"""The calorimetric efficiency test: a collector warms a closed vessel (NBS TN 899, 2.3, eq. 10)."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from sunproof.physics import HEADINGS, FluidEntry, Mount, SunCheckFacts, check_sun, least_squares
from sunproof.plugin import (
    Array,
    Axis,
    Channels,
    Context,
    Data,
    Fact,
    Items,
    Listed,
    Log,
    Method,
    Model,
    Plot,
    Range,
    Series,
    Timeline,
    Unit,
    Windows,
)
from sunproof_plugins.collector.device import collector_of
from sunproof_plugins.constants import MINUTE
from sunproof_plugins.numerics import or_nan

_CHANNELS = (
    Channels(irradiance="W/m2", calorimeter_temperature="degC", ambient_temperature="degC")
    .also_called(HEADINGS)
    .within(
        irradiance=Range(-20, 1800, "no sun is brighter"),
        calorimeter_temperature=Range(-40, 250, "no real calorimeter", spike=5),
        ambient_temperature=Range(-60, 60, "no weather for a test", spike=15),
    )
    .varying("calorimeter_temperature")
    .measured("irradiance", "ambient_temperature")
    .independent("calorimeter_temperature", "ambient_temperature")
)
_EFFICIENCY = Range(-1, 1.05, "no collector gives more heat than sunlight")
_NEEDS = "the aperture area, fluid, mass and loss_coefficient, and a log without gaps"
_ROUNDING = 1e-9


class CalorimetricTest(Model):
    """One run, through which the pump is on and no heat is drawn."""

    log: Annotated[Log | None, _CHANNELS] = None
    """Several columns of `calorimeter_temperature` are averaged, and show its gradients."""
    fluid: FluidEntry | None = None
    mass: Annotated[float, Unit("kg", above=0), Range(0.5, 1e5, "no real calorimeter")] | None = (
        None
    )
    """Of all the fluid: in the vessel, the pipes and the collector."""
    solid_capacity: Annotated[
        float, Unit("J/K", at_least=0, show="kJ/K"), Range(0, 1e8, "no real calorimeter")
    ] = 0.0
    """Of the vessel, the pipes and the absorber, which warm with the fluid."""
    loss_coefficient: (
        Annotated[float, Unit("W/K", at_least=0), Range(0, 500, "no real calorimeter")] | None
    ) = None
    """From the vessel and the pipes to the air. A guarded calorimeter has 0."""
    pump_heat: Annotated[
        float, Unit("W", at_least=0), Range(0, 5000, "no real pump of a test loop")
    ] = 0.0
    """What the pump and the stirrer give to the fluid."""
    tilt: Annotated[float, Unit("deg", at_least=0, at_most=180)] | None = None
    azimuth: Annotated[float, Unit("deg", at_least=0, at_most=360)] | None = None
    """Clockwise from north."""


class CalorimetricSettings(Model):
    period_length: Annotated[float, Unit("s", at_least=MINUTE, show="min")] = 15 * MINUTE
    """The run is cut into periods of this length, each a point of the line."""


@dataclass(frozen=True, eq=False)
class CalorimeterBalance:
    """The energies [J] and means of some stretches of a run."""

    sunlight: Array
    stored: Array
    lost: Array
    pumped: Array
    rise: Array
    irradiance: Array
    excess: Array
    """The calorimeter above the air [K]."""

    @property
    def efficiency(self) -> Array:
        """The collector's heat over the sunlight on it (eq. 10, with the calorimeter's losses)."""
        sunlight = np.where(self.sunlight > 0, self.sunlight, np.nan)
        return (self.stored + self.lost - self.pumped) / sunlight

    @property
    def reduced_temperature(self) -> Array:
        """(calorimeter − ambient) / irradiance [m² K/W]."""
        return self.excess / np.where(self.irradiance > 0, self.irradiance, np.nan)


@dataclass(frozen=True, kw_only=True, eq=False)
class CalorimeterPeriods(Items):
    period_efficiency: Annotated[Array, Fact("1", "Efficiency", needs=_NEEDS, possible=_EFFICIENCY)]
    reduced_temperature: Annotated[Array, Fact("m2 K/W", "Reduced temperature", needs=_NEEDS)]
    mean_irradiance: Annotated[Array, Fact("W/m2", "Irradiance", needs="channels.irradiance")]
    period_rise: Annotated[Array, Fact("K", "Rise", needs="channels.calorimeter_temperature")]


@dataclass(frozen=True, kw_only=True, eq=False)
class CalorimetricFacts(SunCheckFacts):
    period: Annotated[CalorimeterPeriods | None, Listed("Periods")] = None
    efficiency: Annotated[
        float | None,
        Fact(
            "1",
            "Efficiency of the run",
            result=True,
            headline=True,
            needs=_NEEDS,
            possible=Range(
                0, 1.05, "sunlight warms the calorimeter, by no more than its own energy"
            ),
        ),
    ] = None
    intercept: Annotated[
        float | None,
        Fact(
            "1",
            "Intercept",
            result=True,
            headline=True,
            needs=_NEEDS,
            possible=Range(
                0.2, 1.05, "no collector gives more heat than sunlight, and none so little"
            ),
        ),
    ] = None
    slope: Annotated[
        float | None,
        Fact(
            "W/(m2 K)",
            "Slope",
            result=True,
            headline=True,
            needs=_NEEDS,
            possible=Range(0.2, 50, "from an evacuated tube to a bare plate in wind"),
        ),
    ] = None
    rise: Annotated[
        float | None,
        Fact(
            "K",
            "Rise of the calorimeter",
            result=True,
            needs=_NEEDS,
            possible=Range(0, 200, "sunlight warms the calorimeter"),
        ),
    ] = None
    correction_share: Annotated[
        float | None,
        Fact("1", "Losses and pump heat, over the heat stored", show="%", needs=_NEEDS),
    ] = None
    solid_share: Annotated[
        float | None,
        Fact(
            "1",
            "Heat capacity of the solids, over the fluid's",
            possible=Range(0, 0.5, "a calorimeter is mostly fluid"),
        ),
    ] = None
    line_scatter: Annotated[float | None, Fact("1", "Scatter of the periods about the line")] = None
    sensor_spread: Annotated[
        float | None,
        Fact(
            "K",
            "Largest spread of the calorimeter's sensors",
            needs="two or more columns as channels.calorimeter_temperature",
        ),
    ] = None


class Calorimetric(Method[CalorimetricTest, CalorimetricSettings, CalorimetricFacts]):
    title = "Calorimetric efficiency test"
    needs_keys = (
        "test.log",
        "test.fluid",
        "test.mass",
        "channels.irradiance",
        "channels.calorimeter_temperature",
        "channels.ambient_temperature",
        "device.aperture_area",
    )
    devices = ("liquid-collector",)
    occupies = "test"

    def calculate(
        self, test: CalorimetricTest, settings: CalorimetricSettings, context: Context
    ) -> CalorimetricFacts:
        """Set the heat that the calorimeter gained against the sunlight on the aperture.

        The whole run gives the mean efficiency. As the calorimeter warms, its periods move along
        the collector's line, which is fitted against the calorimeter's temperature.
        """
        if test.log is None:
            return CalorimetricFacts()
        data = context.read(test.log)
        if data.timeline is None or data.rows < 2:
            return CalorimetricFacts()
        start, end = float(data.timeline.time[0]), float(data.timeline.time[-1])
        whole_periods = int((end - start) / settings.period_length + _ROUNDING)
        edges = start + settings.period_length * np.arange(whole_periods + 1, dtype=np.float64)
        run = _balance(test, data, data.timeline, np.array([start, end]), context)
        periods = _balance(test, data, data.timeline, edges, context)
        line = least_squares([1, -periods.reduced_temperature], periods.efficiency)
        intercept, slope = line.coefficients if line else (None, None)
        with np.errstate(all="ignore"):
            correction_share = ((np.abs(run.lost) + run.pumped) / np.abs(run.stored)).item()
            solids = test.solid_capacity * run.rise
            solid_share = (solids / (run.stored - solids)).item()
        return CalorimetricFacts(
            start=start,
            end=end,
            sun_check=check_sun(context, test.log, Mount(test.tilt, test.azimuth)),
            period=CalorimeterPeriods(
                start=edges[:-1],
                end=edges[1:],
                period_efficiency=periods.efficiency,
                reduced_temperature=periods.reduced_temperature,
                mean_irradiance=periods.irradiance,
                period_rise=periods.rise,
            ),
            efficiency=run.efficiency.item(),
            intercept=intercept,
            slope=slope,
            rise=run.rise.item(),
            correction_share=correction_share,
            solid_share=solid_share,
            line_scatter=line.residual_deviation if line else None,
            sensor_spread=_sensor_spread(data),
        )

    def plots(
        self,
        test: CalorimetricTest,
        settings: CalorimetricSettings,
        context: Context,
        facts: CalorimetricFacts,
    ) -> Iterator[Plot]:
        if not (periods := facts.period):
            return
        x = periods.reduced_temperature
        layers = [Series("Periods", x, periods.period_efficiency, "points")]
        if facts.intercept is not None and facts.slope is not None:
            layers.append(Series("Line", x, facts.intercept - facts.slope * x))
        abscissa = Axis("(Calorimeter − ambient) / irradiance", "m2 K/W")
        yield Plot("Efficiency as the calorimeter warms", abscissa, Axis("Efficiency"), layers)


def _balance(
    test: CalorimetricTest, data: Data, timeline: Timeline, edges: Array, context: Context
) -> CalorimeterBalance:
    """Return the balance between each instant of `edges` and the next."""
    windows = Windows(timeline, edges[:-1], edges[1:])
    lengths = np.diff(edges)
    temperature = data.values("calorimeter_temperature")
    rise = np.diff(np.interp(edges, timeline.time, temperature))
    mean_temperature = windows.mean(temperature)
    excess = mean_temperature - windows.mean(data.values("ambient_temperature"))
    irradiance = windows.mean(data.values("irradiance"))
    specific_heat = np.full(len(lengths), np.nan)
    if test.fluid is not None:
        specific_heat = test.fluid.resolve(context).specific_heat(mean_temperature)
    loss_coefficient = or_nan(test.loss_coefficient)
    return CalorimeterBalance(
        sunlight=(collector_of(context).aperture_area or np.nan) * irradiance * lengths,
        stored=((test.mass or np.nan) * specific_heat + test.solid_capacity) * rise,
        lost=loss_coefficient * excess * lengths,
        pumped=test.pump_heat * lengths,
        rise=rise,
        irradiance=irradiance,
        excess=excess,
    )


def _sensor_spread(data: Data) -> float | None:
    """Return the largest difference [K] between the calorimeter's sensors at any one time."""
    column = data.columns.get("calorimeter_temperature")
    if column is None or len(column.sensors) < 2:
        return None
    return float(np.fmax.reduce(np.ptp(column.sensors, axis=0)))
