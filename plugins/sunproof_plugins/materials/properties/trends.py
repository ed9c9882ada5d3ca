"""A property over exposure time. Tests that differ only in their duration are its stages."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from sunproof.plugin import Reading
from sunproof_plugins.materials.arithmetic import running_slopes
from sunproof_plugins.materials.properties.results import ProductResults


@dataclass(frozen=True)
class TrendStage:
    """The products' results after so long an exposure [s]."""

    duration: float
    results: Mapping[str, ProductResults]


@dataclass(frozen=True)
class _Course:
    """Values at rising exposure times [s], with the slope and the stages up to each of them."""

    times: Sequence[float]
    values: Sequence[Reading]
    slopes: Sequence[Reading | None]
    stages: Sequence[int]

    @classmethod
    def of(cls, points: Sequence[tuple[float, Reading]]) -> "_Course":
        times = [time for time, _ in points]
        values = [value for _, value in points]
        exposure_times = set()
        stages = []
        for time in times:
            if time > 0:
                exposure_times.add(time)
            stages.append(len(exposure_times))
        return cls(times, values, running_slopes(times, values), stages)


@dataclass(frozen=True)
class Trend:
    """One property of one product, from its unexposed value (at time 0) up to one stage."""

    product: str
    name: str
    course: _Course
    points: int
    """How many of the course's points it takes in."""

    @property
    def times(self) -> Sequence[float]:
        return self.course.times[: self.points]

    @property
    def values(self) -> Sequence[Reading]:
        return self.course.values[: self.points]

    @property
    def stages(self) -> int:
        """The number of different exposure times."""
        return self.course.stages[self.points - 1]

    @property
    def rate(self) -> Reading | None:
        """The least-squares change per second."""
        return self.course.slopes[self.points - 1]

    @property
    def neighbours(self) -> tuple[Reading, Reading] | None:
        """The values at the exposure times just before and after this stage, if it has both."""
        earlier = bisect_left(self.course.times, self.course.times[self.points - 1]) - 1
        if earlier < 0 or self.final:
            return None
        return self.course.values[earlier], self.course.values[self.points]

    @property
    def final(self) -> bool:
        """Whether no later stage carries it on."""
        return self.points == len(self.course.times)


class TrendSeries:
    """All the stages of one exposure. Each is gone through once, however many there are."""

    def __init__(self, stages: Iterable[TrendStage]) -> None:
        exposed = defaultdict(list)
        unexposed: dict[tuple[str, str], tuple[float, Reading]] = {}
        for stage in sorted(stages, key=lambda stage: stage.duration):
            for product, results in stage.results.items():
                for name, measured in results.measured.items():
                    exposed[product, name].append((stage.duration, measured.value))
                for name, before in results.before.items():
                    unexposed.setdefault((product, name), (stage.duration, before.value))
        self._exposed_only = {key: _Course.of(points) for key, points in exposed.items()}
        self._from_unexposed = {
            key: (first_given, _Course.of([(0.0, value), *exposed[key]]))
            for key, (first_given, value) in unexposed.items()
        }

    def up_to(self, stage: TrendStage) -> list[Trend]:
        """Return the trend of each of a stage's results, from that stage and the earlier ones."""
        trends = []
        for product, results in stage.results.items():
            for name in results.measured:
                course = self._course((product, name), stage.duration)
                if course and (points := bisect_right(course.times, stage.duration)):
                    trends.append(Trend(product, name, course, points))
        return trends

    def _course(self, key: tuple[str, str], duration: float) -> _Course | None:
        if key in self._from_unexposed:
            first_given, course = self._from_unexposed[key]
            if first_given <= duration:
                return course
        return self._exposed_only.get(key)
