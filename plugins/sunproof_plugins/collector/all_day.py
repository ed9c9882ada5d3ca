"""A collector's efficiency over a whole day, after NBSIR 84-2845, Table 4."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Annotated

import numpy as np

from sunproof.physics import Ranges, SecantModifier
from sunproof.plugin import (
    Array,
    Axis,
    Channels,
    Context,
    Data,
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
)
from sunproof_plugins.collector.device import COLLECTORS
from sunproof_plugins.collector.efficiency import CollectorEfficiency
from sunproof_plugins.collector.references import chosen_run, known_modifier
from sunproof_plugins.constants import HOUR
from sunproof_plugins.rig.facts import Figure

_NEEDS = "an efficiency curve on inlet temperature, b0, and every cell of the hours"
_A_DAY = Range(0, 7e7, "the sun sends no more in a day, even to a tracker")


class AllDayInputs(Model):
    """The day for which the output is worked out."""

    hours: Annotated[
        Points | None,
        Channels(
            inlet_temperature="degC",
            ambient_temperature="degC",
            irradiance="W/m2",
            incidence_angle="deg",
        ).within(
            inlet_temperature=Ranges.FLUID_TEMPERATURE,
            ambient_temperature=Ranges.AIR_TEMPERATURE,
            irradiance=Ranges.IRRADIANCE,
            incidence_angle=Ranges.INCIDENCE,
        ),
    ] = None
    """A row for each hour, or for each `duration`."""
    curve: str | None = None
    """The name of the efficiency test, if the dossier has several."""


@dataclass(frozen=True, kw_only=True, eq=False)
class DayHours(Items):
    """The rows of the day's table."""

    irradiance: Annotated[Array, Fact("W/m2", "Irradiance")]
    incidence: Annotated[Array, Fact("deg", "Incidence")]
    normal_efficiency: Annotated[Array, Fact("1", "Efficiency at normal incidence")]
    modifier: Annotated[Array, Fact("1", "Modifier")]
    output: Annotated[Array, Fact("W/m2", "Output")]


@dataclass(frozen=True, kw_only=True, eq=False)
class AllDayFacts(Facts):
    """What the collector would give on that day."""

    hour: Annotated[DayHours | None, Listed("The day, hour by hour")] = None
    daily_irradiation: Annotated[
        Figure, Fact("J/m2", "Irradiation", result=True, show="Wh/m2", possible=_A_DAY)
    ] = None
    daily_output: Annotated[
        Figure, Fact("J/m2", "Output", result=True, show="Wh/m2", headline=True, possible=_A_DAY)
    ] = None
    all_day_efficiency: Annotated[
        Figure,
        Fact(
            "1",
            "All-day efficiency",
            result=True,
            needs=_NEEDS,
            headline=True,
            possible=Range(0, 1.5, "the sun, and warm air on a cold absorber, give no more"),
        ),
    ] = None
    day_length: Annotated[
        Figure, Fact("s", "Time that the rows cover", show="h", needs="test.hours")
    ] = None
    time_left_out: Annotated[
        Figure, Fact("s", "Time between the rows that none covers", show="h")
    ] = None
    peak_irradiance: Annotated[
        Figure, Fact("W/m2", "Largest irradiance", needs="every cell of the hours")
    ] = None
    edge_irradiance: Annotated[
        Figure,
        Fact(
            "W/m2",
            "Irradiance of the first or last row, whichever is larger",
            needs="every cell of the hours",
        ),
    ] = None
    beyond_tested: Annotated[
        Figure,
        Fact("K", "The day's mean inlet above ambient, beyond the tested range; − if below"),
    ] = None


def hourly_output(
    irradiance: Array, normal_efficiency: Array, modifier: Array, intercept: float
) -> Array:
    """Return the heat [W/m²] of each hour (Table 4). Irradiance is in W/m².

    The modifier scales the optical gain alone. The pump stops in an hour that would lose heat.
    """
    gain = irradiance * (normal_efficiency + intercept * (modifier - 1))
    return np.where(irradiance <= 0, 0, np.maximum(gain, 0))


def _extent(data: Data, row_length: float) -> AllDayFacts:
    """Return the facts that show whether the rows, each so long [s], make a whole day."""
    irradiance = data.values("irradiance")
    length = data.rows * row_length
    left_out = None
    if data.time is not None:
        irradiance = irradiance[np.argsort(data.time, kind="stable")]
        left_out = float(np.ptp(data.time)) + row_length - length
    return AllDayFacts(
        day_length=length,
        time_left_out=left_out,
        peak_irradiance=irradiance.max(),
        edge_irradiance=irradiance[[0, -1]].max(),
    )


class AllDayEfficiency(Method[AllDayInputs, Model, AllDayFacts]):
    """The efficiency line and the incidence angle modifier, applied to a day's weather."""

    title = "All-day efficiency"
    needs_keys = (
        "test.hours",
        "channels.irradiance",
        "channels.inlet_temperature",
        "channels.ambient_temperature",
        "channels.incidence_angle",
    )
    devices = COLLECTORS

    def calculate(self, test: AllDayInputs, settings: Model, context: Context) -> AllDayFacts:
        """Read each hour's efficiency off the line, allow for the incidence, and sum the day."""
        run = chosen_run(CollectorEfficiency, test.curve, "curve", context)
        data = context.read(test.hours) if test.hours else None
        if test.hours is None or data is None or not data.rows:
            return AllDayFacts()
        row_length = test.hours.duration or HOUR
        facts = _extent(data, row_length)
        if run is None or run.facts.period is None:
            return facts
        # The line, since the day's first and last hours lie far beyond the curve's points.
        line, tested = run.facts.line, run.facts.period
        if line is None or run.facts.basis != "inlet":
            return facts
        intercept, slope = line.coefficients

        irradiance = data.values("irradiance")
        excess = data.values("inlet_temperature") - data.values("ambient_temperature")
        normal_efficiency = intercept - slope * excess / irradiance
        response = known_modifier(context) or SecantModifier(np.nan)
        modifier = response.beam(data.values("incidence_angle"))
        output = hourly_output(irradiance, normal_efficiency, modifier, intercept)

        tested_excess = tested.mean_inlet - tested.mean_ambient
        day_excess = (excess * irradiance).sum() / irradiance.sum()
        nearest_tested = np.clip(day_excess, np.nanmin(tested_excess), np.nanmax(tested_excess))
        return replace(
            facts,
            hour=DayHours(
                labels=[f"row {row + 1}" for row in range(data.rows)],
                locations=[data.locate(row) for row in range(data.rows)],
                irradiance=irradiance,
                incidence=data.values("incidence_angle"),
                normal_efficiency=np.maximum(normal_efficiency, 0),
                modifier=modifier,
                output=output,
            ),
            daily_irradiation=irradiance.sum() * row_length,
            daily_output=output.sum() * row_length,
            all_day_efficiency=output.sum() / irradiance.sum(),
            beyond_tested=day_excess - nearest_tested,
        )

    def plots(
        self, test: AllDayInputs, settings: Model, context: Context, facts: AllDayFacts
    ) -> Iterator[Plot]:
        if hours := facts.hour:
            rows = np.arange(len(hours)) + 1
            layers = [
                Series("Irradiance", rows, hours.irradiance),
                Series("Output", rows, hours.output, "bars"),
            ]
            yield Plot("The day", Axis("Row of the table"), Axis("Power", "W/m2"), layers)
