"""What a rig measures twice: the rise, directly and by two thermometers, and the flow."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

import numpy as np
from numpy.typing import ArrayLike

from sunproof.physics.rig.accuracy import declared_accuracy, nozzle_accuracy
from sunproof.physics.rig.instruments import Instruments
from sunproof.physics.rig.rise import Rise
from sunproof.physics.rig.stream import Apparatus, Stream
from sunproof.plugin import Array, Context, Data, Fact, Facts, Items, Spans


@dataclass(frozen=True, kw_only=True, eq=False)
class RigChecks(Items):
    """The means of each stretch of a test, by each of two instruments. Unknown without both."""

    direct_rise: Annotated[Array, Fact("K", "Outlet above inlet, read directly")]
    thermometer_rise: Annotated[Array, Fact("K", "Outlet minus inlet, by the two thermometers")]
    rise_accuracy: Annotated[
        Array, Fact("K", "The three sensors' accuracies and the ducts' unevenness, added up")
    ]
    used_flow: Annotated[Array, Fact("kg/s", "The flow that the results rest on")]
    second_flow: Annotated[Array, Fact("kg/s", "The flow by another meter")]
    second_meter: Annotated[Sequence[str | None], Fact("text", "That meter's channel")]
    flow_meters_accuracy: Annotated[
        Array, Fact("1", "The two meters' accuracies, added up", show="%")
    ]
    wet_bulb_excess: Annotated[Array, Fact("K", "Wet bulb above dry bulb at the nozzle")]
    nozzle_excess: Annotated[
        Array, Fact("K", "Air at the nozzle above the warmest of inlet, outlet and ambient")
    ]


@dataclass(frozen=True, kw_only=True, eq=False)
class RigCheckFacts(Facts):
    """Inherit this, in place of `Facts` or beside another base, to offer the rig's checks."""

    rig_check: RigChecks | None = None


def check_rig(
    test: Apparatus, data: Data, stream: Stream, start: ArrayLike, end: ArrayLike, context: Context
) -> RigChecks:
    """Compare a rig's instruments over stretches of a log, or in each row of a table of points."""
    spans = Spans(
        data, np.atleast_1d(np.asarray(start, float)), np.atleast_1d(np.asarray(end, float))
    )
    rig = Instruments.of(context)
    rise = spans.mean(Rise(data).values)
    stated_twice = {"temperature_rise", "temperature_drop"} & data.columns.keys()
    thermometers = 2 * (declared_accuracy(rig.temperature) + float(test.duct_uniformity or 0))
    used_flow = spans.mean(stream.mass_flow)
    meter, second_flow = _furthest_meter(spans, stream, used_flow)
    second_accuracy = declared_accuracy(rig.flow_meter)
    if meter == "nozzle_pressure_difference":
        second_accuracy = nozzle_accuracy(rig, test.nozzle) + float(test.air_leakage or 0)
    dry_bulb = spans.filled(None)
    if "nozzle_temperature" in data.columns:
        dry_bulb = spans.channel_mean("nozzle_temperature")
    inlet = spans.channel_mean("inlet_temperature")
    outlet = inlet + rise
    ambient = spans.filled(None)
    if "ambient_temperature" in data.columns:
        ambient = spans.channel_mean("ambient_temperature")
    warmest = np.max([inlet, outlet, ambient], axis=0)
    return RigChecks(
        **(spans.identity() | {"locations": spans.first_lines()}),
        direct_rise=rise if stated_twice else spans.filled(None),
        thermometer_rise=spans.mean(Rise(data).subtracted),
        rise_accuracy=spans.filled(thermometers + declared_accuracy(rig.temperature_difference)),
        used_flow=used_flow,
        second_flow=second_flow,
        second_meter=[meter] * len(spans),
        flow_meters_accuracy=spans.filled(declared_accuracy(rig.flow_meter) + second_accuracy),
        wet_bulb_excess=spans.channel_mean("nozzle_wet_bulb_temperature") - dry_bulb,
        nozzle_excess=dry_bulb - warmest,
    )


def _furthest_meter(spans: Spans, stream: Stream, used_flow: Array) -> tuple[str | None, Array]:
    """Return the unused meter that disagrees most with the one in use, and its means [kg/s]."""
    means = {channel: spans.mean(flow) for channel, flow in stream.unused_flows.items()}

    def disagreement(channel: str) -> float:
        return float(np.fmax.reduce(np.abs(means[channel] - used_flow), initial=-math.inf))

    if not means:
        return None, spans.filled(None)
    furthest = max(means, key=disagreement)
    return furthest, means[furthest]
