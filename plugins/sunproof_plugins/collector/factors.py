"""F_R, F′, U_L and (τα) from an efficiency test, and its line at other flows (NBS TN 899, 2.2)."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated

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
    OneOrMore,
    Plot,
    Range,
    Series,
    Unit,
)
from sunproof_plugins.collector.device import COLLECTORS
from sunproof_plugins.collector.efficiency import CollectorEfficiency
from sunproof_plugins.collector.inlet_line import InletLine
from sunproof_plugins.collector.references import chosen_run

_OPTICS = Range(0.2, 0.98, "no black absorbs more of the sunlight, and no collector so little")
_FACTOR = Range(0.2, 1.03, "the fluid cannot take more heat than the absorber gains")
_LOSS = Range(0.2, 50, "from an evacuated tube to a bare plate in wind")
_INTERCEPT = Range(0.05, 1.05, "no collector gives more heat than sunlight, and none so little")
_SEPARATED = (
    "heat_removal_factor",
    "efficiency_factor",
    "loss_coefficient",
    "transmittance_absorptance",
)
_LINE = "an efficiency test with a falling line, and device.aperture_area"
_ONE_MORE = "transmittance_absorptance, loss_coefficient or efficiency_factor"


class FactorsInputs(Model):
    """A line gives only products. Any one factor that is found apart from it separates them."""

    curve: str | None = None
    """The name of the efficiency test, if the dossier has several."""
    transmittance_absorptance: Annotated[float, Unit("1", above=0), _OPTICS] | None = None
    """The effective (τα), from optical measurements."""
    loss_coefficient: Annotated[float, Unit("W/(m2 K)", above=0), _LOSS] | None = None
    """U_L on aperture area, from the absorber's temperature or a test at night."""
    efficiency_factor: Annotated[float, Unit("1", above=0), _FACTOR] | None = None
    """F′, from the absorber's design."""
    flows: OneOrMore[
        Annotated[float, Unit("kg/s", above=0), Range(1e-4, 100, "no real collector")]
    ] = ()
    """Other flows of the same fluid, for which the line is wanted."""


@dataclass(frozen=True, kw_only=True, eq=False)
class OtherFlows(Items):
    other_flow: Annotated[Array, Fact("kg/s", "Flow")]
    flow_ratio: Annotated[Array, Fact("1", "Of the test's", needs=_LINE)]
    flow_intercept: Annotated[
        Array, Fact("1", "Intercept", result=True, headline=True, needs=_LINE, possible=_INTERCEPT)
    ]
    flow_slope: Annotated[
        Array, Fact("W/(m2 K)", "Slope", result=True, headline=True, needs=_LINE, possible=_LOSS)
    ]


@dataclass(frozen=True, kw_only=True, eq=False)
class CollectorFactorFacts(Facts):
    """All on aperture area."""

    inlet_intercept: Annotated[
        float | None,
        Fact("1", "FR (τα)", result=True, headline=True, needs=_LINE, possible=_INTERCEPT),
    ] = None
    inlet_slope: Annotated[
        float | None,
        Fact("W/(m2 K)", "FR UL", result=True, headline=True, needs=_LINE, possible=_LOSS),
    ] = None
    heat_removal_factor: Annotated[
        float | None,
        Fact(
            "1",
            "Heat removal factor FR",
            result=True,
            headline=True,
            needs=_ONE_MORE,
            possible=_FACTOR,
        ),
    ] = None
    efficiency_factor: Annotated[
        float | None,
        Fact(
            "1",
            "Efficiency factor F′",
            result=True,
            headline=True,
            needs=_ONE_MORE,
            possible=_FACTOR,
        ),
    ] = None
    loss_coefficient: Annotated[
        float | None,
        Fact(
            "W/(m2 K)",
            "Loss coefficient UL",
            result=True,
            headline=True,
            needs=_ONE_MORE,
            possible=_LOSS,
        ),
    ] = None
    transmittance_absorptance: Annotated[
        float | None,
        Fact("1", "Effective (τα)", result=True, headline=True, needs=_ONE_MORE, possible=_OPTICS),
    ] = None
    flow: Annotated[OtherFlows | None, Listed("The line at other flows", console=True)] = None


def heat_removal_factor(line: InletLine, known: FactorsInputs) -> float:
    """Return F_R from a line and the first factor that is known (NBS TN 899, eq. 8 and 2.4)."""
    if known.transmittance_absorptance is not None:
        return line.intercept / known.transmittance_absorptance
    if known.loss_coefficient is not None:
        return line.slope / known.loss_coefficient
    if known.efficiency_factor is not None:
        return known.efficiency_factor * line.flow_factor
    return np.nan


class CollectorFactors(Method[FactorsInputs, Model, CollectorFactorFacts]):
    title = "Collector factors"
    needs_keys = ("test.transmittance_absorptance",)
    devices = COLLECTORS

    def calculate(
        self, test: FactorsInputs, settings: Model, context: Context
    ) -> CollectorFactorFacts:
        """Put the line against inlet temperature, split its two products, and change its flow.

        The intercept is F_R·(τα) and the slope F_R·U_L. The flow alone leads from F_R to F′.
        """
        run = chosen_run(CollectorEfficiency, test.curve, "curve", context)
        line = InletLine.of_test(run.facts, context.device) if run else None
        if run is None or line is None:
            return CollectorFactorFacts()
        removal_factor = heat_removal_factor(line, test)
        ratios = np.array(test.flows) / (run.facts.test_flow or np.nan)
        other_lines = [line.at(ratio * line.capacity_rate) for ratio in ratios]
        return CollectorFactorFacts(
            grounds=dict.fromkeys(_SEPARATED, "stated"),
            inlet_intercept=line.intercept,
            inlet_slope=line.slope,
            heat_removal_factor=removal_factor,
            efficiency_factor=removal_factor / line.flow_factor,
            loss_coefficient=line.slope / removal_factor,
            transmittance_absorptance=line.intercept / removal_factor,
            flow=OtherFlows(
                labels=[f"flow {index + 1}" for index in range(len(ratios))],
                locations=[context.locate("flows", index) for index in range(len(ratios))],
                other_flow=np.array(test.flows),
                flow_ratio=ratios,
                flow_intercept=np.array([other.intercept for other in other_lines]),
                flow_slope=np.array([other.slope for other in other_lines]),
            ),
        )

    def plots(
        self, test: FactorsInputs, settings: Model, context: Context, facts: CollectorFactorFacts
    ) -> Iterator[Plot]:
        flows = facts.flow
        if not flows or not facts.inlet_intercept or not facts.inlet_slope:
            return
        # All the lines meet where the collector stagnates.
        x = [0, facts.inlet_intercept / facts.inlet_slope]
        lines = [Series("As tested", x, [facts.inlet_intercept, 0])]
        for flow, intercept in zip(flows.other_flow, flows.flow_intercept, strict=True):
            lines.append(Series(f"{flow:.3g} kg/s", x, [intercept, 0], "dashed"))
        abscissa = Axis("(Inlet − ambient) / irradiance", "m2 K/W")
        yield Plot("The line at other flows", abscissa, Axis("Efficiency on aperture area"), lines)
