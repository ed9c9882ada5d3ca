"""What one flowing test's log shows of the others, for the evidence rules to weigh."""

from dataclasses import dataclass

import numpy as np

from sunproof.plugin import Array, Context, Windows
from sunproof_plugins.storage import equations
from sunproof_plugins.storage.device import store_of
from sunproof_plugins.storage.run import DROP, LoggedRun
from sunproof_plugins.storage.run_facts import FlowingTest

_ROWS_FOR_A_LINE = 3


@dataclass(frozen=True)
class RestingLoss:
    """The least heat-loss rate [W/K] of a store at rest, and its excess [K] over the room."""

    rate: float = np.nan
    excess: float = np.nan


def resting_loss(run: LoggedRun, duration: float, context: Context) -> RestingLoss:
    """Return what the time [s] before a step shows of the heat loss (TN 899, Appendix B, eq. 5).

    The meter's error, and the heat that a store still warming could take up, are taken off.
    """
    rows = Windows(run.timeline, run.start - duration, run.start, open_end=True).rows(0)
    columns = (run.timeline.time, run.inlet, run.drop, run.stream.mass_flow)
    table = np.column_stack([*columns, run.data.values("ambient_temperature")])[rows]
    table = table[np.isfinite(table).all(axis=1)]
    if len(table) < _ROWS_FOR_A_LINE:
        return RestingLoss()
    time, inlet, drop, flow, ambient = table.T
    temperature = float(inlet.mean())
    excess = temperature - float(ambient.mean())
    capacity_rate = float(flow.mean()) * run.specific_heat(temperature)
    heat_capacity = store_of(context).capacity(temperature, temperature + 1)
    warming = max(_drift(time, inlet), _drift(time, inlet - drop), 0)
    (drop_error,) = (error.size for error in run.error_sources(context) if error.name == DROP)
    lost_drop = drop.mean() - np.asarray(drop_error) - heat_capacity * warming / capacity_rate
    rate = equations.heat_loss_rate(np.asarray(capacity_rate), lost_drop, np.asarray(excess))
    return RestingLoss(float(rate), excess)


def _drift(time: Array, temperature: Array) -> float:
    """Return the slope [K/s] of the line of least squares."""
    return float(np.polyfit(time - time[0], temperature, 1)[0])


def room_copied_from(run: LoggedRun, context: Context) -> str | None:
    """Return an earlier test that logs the very same room temperatures at another time."""
    first_logs = context.once("rooms", lambda: _first_logs(context))
    name, start = first_logs.get(run.data.values("ambient_temperature").tobytes(), (None, np.nan))
    return None if start == run.timeline.extent[0] else name


def _first_logs(context: Context) -> dict[bytes, tuple[str, float]]:
    """Return the first test with each record of the room, and when its log begins."""
    first: dict[bytes, tuple[str, float]] = {}
    for name, test in context.inputs().items():
        if isinstance(test, FlowingTest) and test.log is not None:
            data = context.read(test.log)
            if data.timeline is not None and data.rows:
                room = data.values("ambient_temperature").tobytes()
                first.setdefault(room, (name, data.timeline.extent[0]))
    return first
