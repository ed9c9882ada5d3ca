"""The method `data-integrity`: what stands out in each collector test's data."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from sunproof.plugin import Array, Context, Data, Location, Mask, Method, Model, Spans
from sunproof_plugins.collector.interface import CollectorEfficiency, EfficiencyTest, Periods
from sunproof_plugins.integrity.daylight import Daylight
from sunproof_plugins.integrity.facts import (
    ClearDayChecks,
    DiffuseChecks,
    Integrity,
    PointChecks,
    RepeatedStretches,
    SeriesChecks,
    Standstills,
    joined,
)
from sunproof_plugins.integrity.points import cooling_share, reported_mismatch, strays
from sunproof_plugins.integrity.repeats import best_copy, longest_standstill
from sunproof_plugins.integrity.settings import IntegritySettings

# The channels that a result rests on, and whether each rests at zero when nothing happens.
_WATCHED = {
    "irradiance": True,
    "inlet_temperature": False,
    "outlet_temperature": False,
    "temperature_rise": True,
    "ambient_temperature": False,
    "mass_flow": True,
    "volume_flow": True,
    "nozzle_pressure_difference": True,
}
_WEATHER = ("irradiance", "ambient_temperature")
_FLOWS = ("mass_flow", "volume_flow", "nozzle_pressure_difference")
_USUAL_HIGH = 99  # the percentile that a few wild samples cannot move


class DataIntegrity(Method[Model, IntegritySettings, Integrity]):
    """Observations on the data of every collector test in a dossier."""

    title = "Data integrity"
    needs_keys = ()
    whole_dossier = True

    def calculate(self, test: Model, settings: IntegritySettings, context: Context) -> Integrity:
        """Look at each test's sensors, at its irradiance beside the sun, and at its points."""
        surveys = _surveys(settings, context)
        by_name = {survey.name: survey for survey in surveys}
        series = [
            (by_name[run.name], run.facts.period)
            for run in context.runs(CollectorEfficiency)
            if run.facts.period
        ]
        outdoors = [survey for survey in surveys if survey.test.simulator is None]
        return Integrity(
            channel=joined(Standstills, (row for s in surveys for row in s.standstills())),
            record=joined(RepeatedStretches, (row for s in surveys for row in s.repeats())),
            sky=joined(ClearDayChecks, (survey.sun_check() for survey in outdoors)),
            shade=joined(DiffuseChecks, (survey.diffuse_check() for survey in surveys)),
            series=joined(SeriesChecks, (survey.series_check(points) for survey, points in series)),
            point=joined(PointChecks, (survey.point_checks(points) for survey, points in series)),
        )


@dataclass(frozen=True, eq=False)
class _TestSurvey:
    """One test's data, and the observations on them."""

    name: str
    prefix: str
    """What stands before a label to say which test it belongs to."""
    test: EfficiencyTest
    data: Data
    daylight: Daylight
    settings: IntegritySettings
    context: Context

    def standstills(self) -> Iterator[Standstills]:
        """Yield each sensor's longest standstill while the rig works."""
        timeline = self.data.timeline
        if timeline is None:
            return
        dim, pump_off = self._dim(), self._pump_off()
        for name, logged in self._sensors():
            resting = dim if name in _WEATHER else dim | pump_off
            values = np.where(resting, np.nan, logged)
            found = longest_standstill(values, timeline.gaps, rests_at_zero=_WATCHED[name])
            start, end = timeline.time[found.first], timeline.time[found.last]
            yield Standstills(
                labels=[f"{self.prefix}{name}, {self.context.clock.span_text(start, end)}"],
                locations=[self.data.locate(found.first)],
                unchanged=[end - start],
                times_the_usual=[found.unusual],
            )

    def repeats(self) -> Iterator[RepeatedStretches]:
        """Yield each sensor's best match between two stretches."""
        timeline, clock = self.data.timeline, self.context.clock
        if timeline is None:
            return
        for name, values in self._sensors():
            copy = best_copy(values)
            original = clock.text(timeline.time[copy.source])
            yield RepeatedStretches(
                labels=[f"{self.prefix}{name}, from {clock.text(timeline.time[copy.first])}"],
                locations=[self.data.locate(copy.first)],
                repeated_wiggles=[copy.changes],
                first_seen=[f"{original} ({self.data.locate(copy.source)})"],
            )

    def sun_check(self) -> ClearDayChecks:
        """Return the brightest lasting stretch beside the clear day, and the clock's offset."""
        label, location, ratio = self._largest(self.daylight.clear_sky_ratios())
        return ClearDayChecks(
            labels=[label],
            locations=[location],
            clear_sky_ratio=[ratio],
            clock_offset=[self.daylight.clock_offset()],
        )

    def diffuse_check(self) -> DiffuseChecks:
        """Return the largest ratio of diffuse to total irradiance."""
        label, location, ratio = self._largest(self.daylight.diffuse_ratios())
        return DiffuseChecks(labels=[label], locations=[location], diffuse_ratio=[ratio])

    def series_check(self, periods: Periods) -> SeriesChecks:
        """Return what the points show together."""
        share = cooling_share(periods)
        return SeriesChecks(labels=[self.name], locations=[None], cooling_share=[share])

    def point_checks(self, periods: Periods) -> PointChecks:
        """Return each point beside the others, and its columns beside each other."""
        labels = periods.labels or []
        locations = periods.locations or [None] * len(periods)
        if periods.start is not None and periods.end is not None:
            labels = list(map(self.context.clock.span_text, periods.start, periods.end))
            locations = Spans(self.data, periods.start, periods.end).first_lines()
        distance, score = strays(periods, self.settings.fewest_points)
        return PointChecks(
            labels=[self.prefix + label for label in labels],
            locations=locations,
            efficiency=list(periods.efficiency),
            mean_excess=list(periods.mean_excess),
            stray=list(distance),
            stray_score=list(score),
            rise_discrepancy=list(periods.rise_discrepancy),
            reported_mismatch=list(reported_mismatch(periods, self.data)),
        )

    def _dim(self) -> Mask:
        """Return the rows with too little sun for the rig to work; none in a test in the dark."""
        irradiance = self.data.values("irradiance")
        working = self.settings.working_irradiance or -np.inf
        return (irradiance < working) & (irradiance >= working).any()

    def _pump_off(self) -> Mask:
        """Return the rows in which the flow meter rests, at zero or at its own small offset."""
        meter = next((name for name in _FLOWS if name in self.data.columns), _FLOWS[0])
        flow = self.data.values(meter)
        if not np.isfinite(flow).any():
            return np.zeros(self.data.rows, dtype=bool)
        return np.asarray(flow < self.settings.resting_flow * np.nanpercentile(flow, _USUAL_HIGH))

    def _sensors(self) -> Iterator[tuple[str, Array]]:
        for name in _WATCHED:
            column = self.data.columns.get(name)
            # A slower logger's channel is interpolated onto these rows, so repeats mean nothing.
            if column and not column.stated and column.logged is None:
                yield from ((name, sensor) for sensor in column.sensors)

    def _largest(self, ratios: Array) -> tuple[str, Location | None, float]:
        """Return the label, the place in the file and the value of the largest of the ratios."""
        if not np.isfinite(ratios).any():
            return self.name, None, np.nan
        index = int(np.nanargmax(ratios))
        label, time = self.name, self.daylight.time[index]
        if np.isfinite(time):
            label += f", {self.context.clock.text(time)}"
        return label, self.data.locate(int(self.daylight.rows[index])), ratios[index]


def _surveys(settings: IntegritySettings, context: Context) -> list[_TestSurvey]:
    """Return a survey of each collector test that has data."""
    tests = [
        (name, test, context.read(source))
        for name, test in context.inputs().items()
        if isinstance(test, EfficiencyTest) and (source := test.log or test.points)
    ]
    surveys = []
    for name, test, data in tests:
        prefix = f"{name}: " if len(tests) > 1 else ""
        daylight = Daylight.of(test, data, context.site, settings)
        surveys.append(_TestSurvey(name, prefix, test, data, daylight, settings, context))
    return surveys
