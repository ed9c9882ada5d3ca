"""A collector's efficiency over a whole day, after NBSIR 84-2845, Table 4."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from sunproof.physics import SecantModifier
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
    Series,
)
from sunproof_plugins.collector.device import COLLECTORS
from sunproof_plugins.collector.efficiency import CollectorEfficiency
from sunproof_plugins.collector.references import chosen_run, known_modifier
from sunproof_plugins.constants import HOUR
from sunproof_plugins.rig.facts import Figure

_NEEDS = "an efficiency curve on inlet temperature, b0, and every cell of the hours"


class AllDayInputs(Model):
    """The day for which the output is worked out."""

    hours: Annotated[
        Points | None,
        Channels(
            inlet_temperature="degC",
            ambient_temperature="degC",
            irradiance="W/m2",
            incidence_angle="deg",
        ),
    ] = None
    """A row for each hour, or for each `duration`."""
    curve: str | None = None
    """The name of the efficiency test, if the dossier has several."""


@dataclass(frozen=True, kw_only=True, eq=False)
class DayHours(Items):
    """The rows of the day's table."""

    irradiance: Annotated[Array, Fact("W/m2", "Irradiance")]
    normal_efficiency: Annotated[Array, Fact("1", "Efficiency at normal incidence")]
    modifier: Annotated[Array, Fact("1", "Modifier")]
    output: Annotated[Array, Fact("W/m2", "Output")]


@dataclass(frozen=True, kw_only=True, eq=False)
class AllDayFacts(Facts):
    """What the collector would give on that day."""

    hour: Annotated[DayHours | None, Listed("The day, hour by hour")] = None
    daily_irradiation: Annotated[Figure, Fact("J/m2", "Irradiation", result=True, show="Wh/m2")] = (
        None
    )
    daily_output: Annotated[Figure, Fact("J/m2", "Output", result=True, show="Wh/m2")] = None
    all_day_efficiency: Annotated[
        Figure, Fact("1", "All-day efficiency", result=True, needs=_NEEDS)
    ] = None


def hourly_output(
    irradiance: Array, normal_efficiency: Array, modifier: Array, intercept: float
) -> Array:
    """Return the heat [W/m²] of each hour (Table 4). Irradiance is in W/m².

    The modifier scales the optical gain alone. The pump stops in an hour that would lose heat.
    """
    gain = irradiance * (normal_efficiency + intercept * (modifier - 1))
    return np.where(irradiance <= 0, 0, np.maximum(gain, 0))


class AllDayEfficiency(Method[AllDayInputs, Model, AllDayFacts]):
    """The efficiency line and the incidence angle modifier, applied to a day's weather."""

    title = "All-day efficiency"
    devices = COLLECTORS

    def calculate(self, test: AllDayInputs, settings: Model, context: Context) -> AllDayFacts:
        """Read each hour's efficiency off the line, allow for the incidence, and sum the day."""
        run = chosen_run(CollectorEfficiency, test.curve, "curve", context)
        if test.hours is None or run is None:
            return AllDayFacts()
        # The line, since the day's first and last hours lie far beyond the curve's points.
        line = run.facts.line
        if line is None or run.facts.basis != "inlet":
            return AllDayFacts()
        intercept, slope = line.coefficients

        data = context.read(test.hours)
        irradiance = data.values("irradiance")
        excess = data.values("inlet_temperature") - data.values("ambient_temperature")
        normal_efficiency = intercept - slope * excess / irradiance
        response = known_modifier(context) or SecantModifier(np.nan)
        modifier = response.beam(data.values("incidence_angle"))
        output = hourly_output(irradiance, normal_efficiency, modifier, intercept)

        row_length = test.hours.duration or HOUR
        return AllDayFacts(
            hour=DayHours(
                labels=[f"row {row + 1}" for row in range(data.rows)],
                irradiance=irradiance,
                normal_efficiency=np.maximum(normal_efficiency, 0),
                modifier=modifier,
                output=output,
            ),
            daily_irradiation=irradiance.sum() * row_length,
            daily_output=output.sum() * row_length,
            all_day_efficiency=output.sum() / irradiance.sum(),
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
