"""A test's irradiance beside what the sun could give."""

from dataclasses import dataclass

import numpy as np

from sunproof.physics import ClearDay, Sun
from sunproof.plugin import Array, Data, Indices, Mask, Site, Timeline, Windows
from sunproof_plugins.collector.interface import EfficiencyTest
from sunproof_plugins.constants import DAY, HOUR
from sunproof_plugins.integrity.settings import IntegritySettings

_SHORTEST_NIGHT = 6 * HOUR  # a longer pause in the sunshine parts two days
_MOST_DAYS = 12  # the clock is read on the longest few, which bounds the work on a year's log
_DARK = 1.0  # W/m²; it stands in for the clear day's zero, whose logarithm is needed


@dataclass(frozen=True, eq=False)
class Daylight:
    """The irradiance [W/m²] as short means of a log, or as the rows of a table of points."""

    test: EfficiencyTest
    site: Site
    settings: IntegritySettings
    horizontal: bool
    """Whether the pyranometer is level, and not in the collector's plane."""
    time: Array
    """The middle of each mean."""
    rows: Indices
    """The first row of each."""
    total: Array
    diffuse: Array
    cloudless: Mask

    @classmethod
    def of(
        cls, test: EfficiencyTest, data: Data, site: Site, settings: IntegritySettings
    ) -> "Daylight":
        """Average a test's irradiance."""
        horizontal = "irradiance" not in data.columns
        total = data.values("horizontal_irradiance" if horizontal else "irradiance")
        diffuse = data.values("diffuse_irradiance")
        if data.timeline is None:
            time, rows = _middles(test, data), np.arange(data.rows)
            cloudless = np.zeros(data.rows, dtype=bool)
            return cls(test, site, settings, horizontal, time, rows, total, diffuse, cloudless)
        blocks = _blocks(data.timeline, settings.averaging_time)
        mean = blocks.mean(total)
        variation = blocks.maximum(total) - blocks.minimum(total)
        known = np.isfinite(mean)
        return cls(
            test,
            site,
            settings,
            horizontal,
            time=((blocks.start + blocks.end) / 2)[known],
            rows=blocks.first[known],
            total=mean[known],
            diffuse=blocks.mean(diffuse)[known],
            cloudless=(variation < settings.cloudless_variation * mean)[known],
        )

    def clear(self, time: Array) -> Array:
        """Return the clear day's irradiance [W/m²] on the pyranometer."""
        test, sun = self.test, Sun.over(self.site)
        day = ClearDay.at(sun, time, self.site.elevation or 0)
        if self.horizontal:
            return day.on_plane(day.zenith)
        return day.on_plane(sun.incidence(time, test.tilt, test.azimuth, test.tracking))

    def clear_sky_ratios(self) -> Array:
        """Return the irradiance over the clear day's: in a log, the least of each lasting run."""
        ratios = self.total / np.maximum(self.clear(self.time), self.settings.low_sun)
        run = self.settings.lasting_means
        if self.test.log is None or len(ratios) < run:
            return np.asarray(ratios)
        lasting = np.lib.stride_tricks.sliding_window_view(ratios, run).min(axis=1)
        return np.append(lasting, np.full(run - 1, np.nan))

    def diffuse_ratios(self) -> Array:
        """Return diffuse over total irradiance, where both are in the plane and not dim."""
        if self.horizontal:
            return np.full(len(self.total), np.nan)
        return np.where(self.total > self.settings.dim_light, self.diffuse / self.total, np.nan)

    def clock_offset(self) -> float:
        """Return how far the clock runs ahead of the sun [s]: the median over the clear days."""
        usable = self.cloudless & (self.total > self.settings.low_sun)
        time, total = self.time[usable], self.total[usable]
        days = np.split(np.arange(len(time)), np.flatnonzero(np.diff(time) > _SHORTEST_NIGHT) + 1)
        offsets = [
            self._day_offset(time[day], total[day])
            for day in sorted(days, key=len, reverse=True)[:_MOST_DAYS]
            if len(day) >= self.settings.fewest_cloudless_means and self._shows_peak(total[day])
        ]
        known = sorted(offset for offset in offsets if np.isfinite(offset))
        return known[len(known) // 2] if known else np.nan

    def _shows_peak(self, total: Array) -> bool:
        """Return whether a day's irradiance both rises and falls. A slope alone may be haze."""
        tracks = self.test.tracking != "fixed" and not self.horizontal
        fall = self.settings.tracker_fall_from_peak if tracks else self.settings.fall_from_peak
        return bool(max(total[0], total[-1]) <= (1 - fall) * total.max())

    def _day_offset(self, time: Array, total: Array) -> float:
        """Return the shift [s] that gives the clear day the shape of this one; NaN if none does."""
        step = self.settings.averaging_time
        steps_a_day = int(DAY / step)
        reach = steps_a_day // 2
        shifts = np.arange(-reach, reach + 1)
        place = np.rint((time[:steps_a_day] - time[0]) / step).astype(np.intp)
        clear = self.clear(time[0] + step * np.arange(-reach, place[-1] + reach + 1))
        shifted = np.maximum(clear[place + reach - shifts[:, None]], _DARK)
        # Haze scales the whole day, so each shift's ratios are compared with their own median.
        log_ratios = np.log(total[:steps_a_day] / shifted)
        median = np.sort(log_ratios, axis=1)[:, len(place) // 2, None]
        misfit = np.mean(np.abs(log_ratios - median), axis=1)
        best = int(misfit.argmin())
        # Haze that thickens through the day also moves the peak, but leaves a poor fit.
        if not misfit[best] < self.settings.clear_day_misfit:
            return np.nan
        clearly_better = misfit[best] < misfit[reach] / 2
        return float(shifts[best] * step) if clearly_better else 0.0


def _middles(test: EfficiencyTest, data: Data) -> Array:
    """Return the middle of each point's period; NaN without a time."""
    points = test.points
    if points is None or points.time is None or data.time is None:
        return np.full(data.rows, np.nan)
    half = (points.duration or 0) / 2
    return data.time - half if points.time.marks == "end" else data.time + half


def _blocks(timeline: Timeline, averaging_time: float) -> Windows:
    """Return successive stretches over the logged time, each a multiple of the averaging time."""
    length = averaging_time * max(1, np.ceil(np.nan_to_num(timeline.step) / averaging_time))
    rows_in_half = max(1, int(np.nan_to_num(length / timeline.step) // 2))
    start = np.unique(timeline.time[::rows_in_half] // length) * length
    return Windows(timeline, start, start + length)
