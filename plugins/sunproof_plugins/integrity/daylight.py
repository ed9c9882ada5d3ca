"""A test's irradiance beside what the sun could give."""

from dataclasses import dataclass

import numpy as np

from sunproof.physics import ClearDay, Sun
from sunproof.plugin import Array, Data, Indices, Mask, Windows
from sunproof_plugins.collector.interface import EfficiencyTest

_BLOCK = 300.0  # s over which a log is averaged
_BLOCKS_OF_SKY = 6  # a cloud's edge can brighten the sun for minutes, but not for half an hour
_LOW_SUN = 300.0  # W/m²; below it the clear day is too rough a guide, so this stands in
_DIM = 50.0  # W/m²; below it a pyranometer's offset swamps a ratio
_MOST_DAYS = 12
_FEWEST_BLOCKS = 18
_SHIFTS = np.arange(-144, 145)


@dataclass(frozen=True, eq=False)
class Daylight:
    """Means of a log over short blocks, or the rows of a table of points."""

    test: EfficiencyTest
    sun: Sun
    elevation: float
    time: Array
    rows: Indices
    total: Array
    diffuse: Array
    calm: Mask
    horizontal: bool

    @classmethod
    def of(cls, test: EfficiencyTest, data: Data, sun: Sun, elevation: float) -> "Daylight":
        horizontal = "irradiance" not in data.columns
        total = data.values("horizontal_irradiance" if horizontal else "irradiance")
        diffuse = data.values("diffuse_irradiance")
        if data.timeline is None:
            half = (test.points.duration or 0) / 2 if test.points else 0
            ends = test.points and test.points.time and test.points.time.marks == "end"
            time = total * np.nan if data.time is None else data.time + (-half if ends else half)
            calm = np.zeros(data.rows, dtype=bool)
            return cls(
                test, sun, elevation, time, np.arange(data.rows), total, diffuse, calm, horizontal
            )
        timeline = data.timeline
        block = _BLOCK * max(1, np.ceil(np.nan_to_num(timeline.step) / _BLOCK))
        start = (
            _distinct(
                timeline.time[:: max(1, int(np.nan_to_num(block / timeline.step) // 2))] // block
            )
            * block
        )
        windows = Windows(timeline, start, start + block)
        mean = windows.mean(total)
        calm = windows.maximum(total) - windows.minimum(total) < 0.06 * mean
        kept = np.isfinite(mean)
        time, rows, diffuse = (
            start[kept] + block / 2,
            windows.first[kept],
            windows.mean(diffuse)[kept],
        )
        return cls(test, sun, elevation, time, rows, mean[kept], diffuse, calm[kept], horizontal)

    def clear(self, time: Array) -> Array:
        """Return the clear day's irradiance on the pyranometer."""
        day, test = ClearDay.at(self.sun, time, self.elevation), self.test
        if self.horizontal:
            return day.on_plane(day.zenith)
        return day.on_plane(self.sun.incidence(time, test.tilt, test.azimuth, test.tracking))

    def clear_sky_ratios(self) -> Array:
        """Return each block's irradiance over the clear day's, where that lasts."""
        ratios = self.total / np.maximum(self.clear(self.time), _LOW_SUN)
        if self.test.log is None or len(ratios) < _BLOCKS_OF_SKY:
            return np.asarray(ratios)
        lasting = np.lib.stride_tricks.sliding_window_view(ratios, _BLOCKS_OF_SKY).min(axis=1)
        return np.append(lasting, np.full(_BLOCKS_OF_SKY - 1, np.nan))

    def diffuse_ratios(self) -> Array:
        """Return diffuse over total irradiance."""
        return np.where(
            (self.total > _DIM) & (not self.horizontal), self.diffuse / self.total, np.nan
        )

    def clock_offset(self) -> float:
        """Return how far the clock runs ahead of the sun [s]: the median over the clear days."""
        usable = self.calm & (self.total > _LOW_SUN)
        time, total = self.time[usable], self.total[usable]
        days = np.split(np.arange(len(time)), np.flatnonzero(np.diff(time) > 6 * 3600) + 1)
        longest = sorted(days, key=len, reverse=True)[:_MOST_DAYS]
        found = [self._day_offset(time[d], total[d]) for d in longest if len(d) >= _FEWEST_BLOCKS]
        known = [offset for offset in found if np.isfinite(offset)]
        return sorted(known)[len(known) // 2] if known else np.nan

    def _day_offset(self, time: Array, total: Array) -> float:
        place = np.rint((time[:288] - time[0]) / _BLOCK).astype(np.intp)
        reach = _SHIFTS[-1]
        clear = self.clear(time[0] + _BLOCK * np.arange(-reach, place[-1] + reach + 1))
        logs = np.log(total[:288] / np.maximum(clear[place + reach - _SHIFTS[:, None]], 1))
        middle = np.sort(logs, axis=1)[:, len(place) // 2, None]
        misfit = np.mean(np.abs(logs - middle), axis=1)
        best = int(misfit.argmin())
        # Haze that thickens through the day also moves the peak, but leaves a poor fit.
        if not misfit[best] < 0.015:
            return np.nan
        return float(_SHIFTS[best] * _BLOCK) if misfit[best] < misfit[reach] / 2 else 0.0


def _distinct(rising: Array) -> Array:
    return np.asarray(rising[np.append(True, rising[1:] > rising[:-1])])
