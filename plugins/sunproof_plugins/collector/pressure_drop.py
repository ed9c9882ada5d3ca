"""The pressure drop across a collector against its flow: Δp = linear · ṁ + square · ṁ²."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated

import numpy as np
from numpy.typing import ArrayLike

from sunproof.physics import HEADINGS, STREAM, STREAM_NEEDS, Apparatus, least_squares, read_stream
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
    Points,
    Range,
    Series,
)
from sunproof_plugins.collector.device import COLLECTORS, collector_of
from sunproof_plugins.collector.efficiency import CollectorEfficiency
from sunproof_plugins.rig.facts import Figure, coefficient, standard_error

_CHANNELS = STREAM.varying("pressure_drop").also_called(HEADINGS)
_CURVE_POINTS = 40
_DROP = Range(0, 2e6, "a flow loses pressure, and no real collector loses more")
_NEEDS = "points at three flows or more, each with its pressure drop"


@dataclass(frozen=True)
class DropCurve:
    """Laminar friction [Pa s/kg] and the losses at bends [Pa s²/kg²], with standard errors."""

    linear: float = np.nan
    square: float = np.nan
    linear_error: float = np.nan
    square_error: float = np.nan

    @classmethod
    def through(cls, flow: Array, drop: Array) -> "DropCurve":
        """Fit the curve. A term that comes out negative is left out, as neither can be."""
        both = least_squares([flow, flow**2], drop)
        if both is None:
            return cls()
        linear, square = both.coefficients
        if linear < 0 and (alone := least_squares([flow**2], drop)):
            return cls(0.0, alone.coefficients[0], square_error=alone.standard_errors[0])
        if square < 0 and (alone := least_squares([flow], drop)):
            return cls(alone.coefficients[0], 0.0, linear_error=alone.standard_errors[0])
        return cls(linear, square, *both.standard_errors)

    def at(self, flow: ArrayLike) -> Array:
        """Return the pressure drop [Pa] at a flow [kg/s]."""
        mass_flow = np.asarray(flow, dtype=float)
        return self.linear * mass_flow + self.square * mass_flow**2


class PressureDropTest(Apparatus):
    """Points at several flows and one temperature."""

    points: Annotated[Points | None, _CHANNELS] = None
    fittings: Annotated[Points | None, _CHANNELS] = None
    """The same with the two pressure taps joined, and no collector. Their drop is taken off."""


@dataclass(frozen=True, kw_only=True, eq=False)
class FlowPoints(Items):
    """The points of the curve."""

    mean_flow: Annotated[Array, Fact("kg/s", "Mass flow", needs="channels.mass_flow")]
    mean_inlet: Annotated[Array, Fact("degC", "Inlet", needs="channels.inlet_temperature")]
    net_pressure_drop: Annotated[
        Array,
        Fact("Pa", "Pressure drop", result=True, needs="channels.pressure_drop", possible=_DROP),
    ]


@dataclass(frozen=True, kw_only=True, eq=False)
class PressureDropFacts(Facts):
    """The curve, which passes through the origin."""

    point: Annotated[FlowPoints | None, Listed("Pressure drop at each flow")] = None
    flow_count: Annotated[Figure, Fact("1", "Different flows", needs=_NEEDS)] = None
    linear_drop: Annotated[
        Figure, coefficient("Pa s/kg", "Linear term", Range(0, 1e9, _DROP.reason))
    ] = None
    linear_drop_standard_error: Annotated[Figure, standard_error("Pa s/kg", "Linear term")] = None
    square_drop: Annotated[
        Figure, coefficient("Pa s2/kg2", "Square term", Range(0, 1e12, _DROP.reason))
    ] = None
    square_drop_standard_error: Annotated[Figure, standard_error("Pa s2/kg2", "Square term")] = None
    design_pressure_drop: Annotated[
        Figure,
        Fact(
            "Pa",
            "Pressure drop at the design flow",
            result=True,
            headline=True,
            needs="device.design_flow, within the flows that were tested",
            possible=_DROP,
        ),
    ] = None
    drop_misfit: Annotated[
        Figure, Fact("1", "Furthest point from the curve, over the largest drop", show="%")
    ] = None
    running_drop_ratio: Annotated[
        Figure, Fact("1", "Drop in the efficiency tests, over the curve's at their flow")
    ] = None


class PressureDrop(Method[PressureDropTest, Model, PressureDropFacts]):
    """The pressure-drop curve of a test report."""

    title = "Pressure drop"
    needs_keys = ("test.points", *STREAM_NEEDS, "channels.pressure_drop")
    devices = COLLECTORS

    def calculate(
        self, test: PressureDropTest, settings: Model, context: Context
    ) -> PressureDropFacts:
        """Take the fittings' drop off each point, and fit the curve."""
        if test.points is None:
            return PressureDropFacts()
        data, stream = context.read(test.points), read_stream(test, test.points, context)
        flow, drop = stream.mass_flow, data.values("pressure_drop")
        if test.fittings is not None:
            own_flow = read_stream(test, test.fittings, context).mass_flow
            own_drop = context.read(test.fittings).values("pressure_drop")
            drop = drop - DropCurve.through(own_flow, own_drop).at(flow)

        curve = DropCurve.through(flow, drop)
        design_flow = collector_of(context).design_flow or np.nan
        tested = flow.min(initial=np.inf) <= design_flow <= flow.max(initial=0)
        misfit = np.abs(drop - curve.at(flow))
        return PressureDropFacts(
            notes=stream.notes,
            point=FlowPoints(
                labels=[f"point {row + 1}" for row in range(data.rows)],
                locations=[data.locate(row) for row in range(data.rows)],
                mean_flow=flow,
                mean_inlet=data.values("inlet_temperature"),
                net_pressure_drop=drop,
            ),
            flow_count=len(np.unique(flow[(flow > 0) & np.isfinite(drop)])),
            linear_drop=curve.linear,
            linear_drop_standard_error=curve.linear_error,
            square_drop=curve.square,
            square_drop_standard_error=curve.square_error,
            design_pressure_drop=float(curve.at(design_flow)) if tested else None,
            running_drop_ratio=_running_drop_ratio(curve, context),
            drop_misfit=np.fmax.reduce(misfit, initial=np.nan)
            / np.fmax.reduce(drop, initial=np.nan),
        )

    def plots(
        self, test: PressureDropTest, settings: Model, context: Context, facts: PressureDropFacts
    ) -> Iterator[Plot]:
        if not facts.point or facts.linear_drop is None or facts.square_drop is None:
            return
        points = facts.point
        flow = np.linspace(0, np.fmax.reduce(points.mean_flow), _CURVE_POINTS)
        layers = [
            Series("Curve", flow, DropCurve(facts.linear_drop, facts.square_drop).at(flow)),
            Series("Points", points.mean_flow, points.net_pressure_drop, "points"),
        ]
        yield Plot("Pressure drop", Axis("Mass flow", "kg/s"), Axis("Pressure drop", "Pa"), layers)


def _running_drop_ratio(curve: DropCurve, context: Context) -> float | None:
    """Return the median of the drops that the efficiency tests recorded, each over the curve's."""
    tested = [run.facts.period for run in context.runs(CollectorEfficiency) if run.facts.period]
    ratios = [
        ratio
        for periods in tested
        for ratio in periods.mean_pressure_drop / curve.at(periods.mean_flow)
        if np.isfinite(ratio)
    ]
    return float(np.median(ratios)) if ratios else None
