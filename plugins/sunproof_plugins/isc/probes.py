"""What the probes in the tank show, and how far they bear out what the dossier states."""

from itertools import combinations

import numpy as np

from sunproof.plugin import Array, Data, Timeline, Windows
from sunproof_plugins.isc.day_facts import DaySettings


def probe_count(data: Data) -> int | None:
    """Count the tank's probes. Columns with the very same readings are one probe."""
    probes = data.columns.get("tank_temperatures")
    if probes is None or not np.isfinite(probes.values).any():
        return None
    return len({readings.tobytes() for readings in probes.sensors})


def stratification(data: Data) -> float | None:
    """Return the largest spread [K] of the probes in any row."""
    probes = data.columns.get("tank_temperatures")
    if probes is None or len(probes.sensors) < 2:
        return None
    return float(np.ptp(probes.sensors, axis=0).max())


def least_probe_range(data: Data) -> float | None:
    """Return the range [K] through the day of the probe that moves least."""
    probes = data.columns.get("tank_temperatures")
    if probes is None or data.rows < 2:
        return None
    return float(_ranges(np.array(probes.sensors)).min())


def least_pair_range(data: Data) -> float | None:
    """Return the range [K] of the difference between the two probes that move most alike."""
    probes = data.columns.get("tank_temperatures")
    if probes is None or data.rows < 2 or len(probes.sensors) < 2:
        return None
    differences = [first - second for first, second in combinations(probes.sensors, 2)]
    return float(_ranges(np.array(differences)).min())


def _ranges(rows: Array) -> Array:
    return np.asarray(np.fmax.reduce(rows, axis=1) - np.fmin.reduce(rows, axis=1))


def initial_spread(data: Data, timeline: Timeline, initial: float) -> float:
    """Return the spread [K] of the probes at the start of the day.

    If the first row is a mean, the sun has already layered the tank. All the warming since the
    `initial` temperature [°C] may then sit at one probe, and so much is not counted.
    """
    probes = data.columns.get("tank_temperatures")
    if probes is None or not data.rows:
        return np.nan
    first = np.array([readings[0] for readings in probes.sensors])
    warming = np.maximum(first.mean() - initial, 0) if timeline.marks else 0.0
    return float(np.maximum(np.ptp(first) - len(first) * warming, 0))


def mismatch(stated: float | None, tank: Array) -> float:
    """Return how far [K] a stated temperature lies from the first of the tank's readings.

    The change from that reading to the next is allowed for, as the two may be a row apart in time.
    """
    if stated is None or len(tank) < 2:
        return np.nan
    return float(np.maximum(abs(stated - tank[0]) - abs(tank[1] - tank[0]), 0))


def extremes_around(
    data: Data, timeline: Timeline, draws: Array, settings: DaySettings
) -> tuple[Array, Array]:
    """Return the coldest and the warmest reading [°C] of any probe around each draw's time."""
    probes = data.columns.get("tank_temperatures")
    sensors = probes.sensors if probes else (data.values("tank_temperatures"),)
    start = draws - settings.before_draw - timeline.step
    end = draws + settings.after_draw + timeline.step
    around = Windows(timeline, start, end)
    return around.minimum(np.min(sensors, axis=0)), around.maximum(np.max(sensors, axis=0))


def fall_around(
    data: Data, timeline: Timeline, draws: Array, settings: DaySettings
) -> tuple[Array, Array]:
    """Return the tank's fall [K] across each draw, and the irradiation [J/m²] meanwhile.

    Both are unknown if the log is too coarse to show a draw, or the draws are close together.
    """
    is_crowded = (np.diff(np.sort(draws)) < settings.before_draw + settings.after_draw).any()
    if is_crowded or not timeline.step < settings.before_draw:
        unknown = np.full(len(draws), np.nan)
        return unknown, unknown
    around = Windows(timeline, draws - settings.before_draw, draws + settings.after_draw)
    tank = data.values("tank_temperatures")
    before = np.interp(around.start, timeline.time, tank)
    after = np.interp(around.end, timeline.time, tank)
    return before - after, around.integral(data.values("irradiance"))
