"""A dossier's tests of material properties, taken together."""

import contextlib
import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import partial

from sunproof.plugin import Context, suggest
from sunproof_plugins.materials.exposure import ExposureFacts, exposure_of
from sunproof_plugins.materials.properties.inputs import PropertiesInputs
from sunproof_plugins.materials.properties.results import ProductResults, ResultsReader
from sunproof_plugins.materials.properties.settings import PropertiesSettings
from sunproof_plugins.materials.properties.spectra import optical_values
from sunproof_plugins.materials.properties.trends import Trend, TrendStage, same_series, trends_of
from sunproof_plugins.materials.properties.values import UnreadableError


class Programme:
    """All of a dossier's tests of this method, which lend each other baselines and stages."""

    def __init__(self, settings: PropertiesSettings, context: Context) -> None:
        self._settings = settings
        self._context = context
        tests = context.inputs().items()
        self._tests = {name: test for name, test in tests if isinstance(test, PropertiesInputs)}

    def exposure(self, test: PropertiesInputs) -> ExposureFacts:
        facts = exposure_of(test.exposure, self._settings.exposure, self._context)
        return facts if test.exposed else replace(facts, exposure_kind="none")

    def reader(self, exposure: ExposureFacts) -> ResultsReader:
        return ResultsReader(
            self._settings, partial(optical_values, self._context, self._settings, exposure)
        )

    def results(self, test: PropertiesInputs, exposure: ExposureFacts) -> dict[str, ProductResults]:
        """Return the results of each product that a test names."""
        named = {name for other in self._tests.values() for name in other.specimens}
        if named and test.entries:
            raise UnreadableError(
                (min(test.entries)[0],),
                "other tests name their specimens, but these results belong to none",
                f"Put them under 'specimens', by name: {', '.join(sorted(named))}.",
            )
        baselines = self._baselines(test)
        reader = self.reader(exposure)
        return {
            name: reader.results(
                results, ("specimens", name) if name else (), baselines.get(name, ProductResults())
            )
            for name, results in test.products.items()
            if name or not named
        }

    def _baselines(self, test: PropertiesInputs) -> Mapping[str, ProductResults]:
        if test.baseline is None:
            return {}
        unexposed = {name: other for name, other in self._tests.items() if not other.exposed}
        if test.baseline not in unexposed:
            raise UnreadableError(
                ("baseline",),
                f"'{test.baseline}' is no test of material-properties without an exposure",
                suggest(test.baseline, unexposed) or "Add such a test, or give 'before' here.",
            )
        other = unexposed[test.baseline]
        return self._borrowed(other, self.exposure(other))

    def _borrowed(
        self, other: PropertiesInputs, exposure: ExposureFacts
    ) -> Mapping[str, ProductResults]:
        # The other test reports its own faults, at its own lines.
        with contextlib.suppress(UnreadableError):
            return self.results(other, exposure)
        return {}

    def untested(self, test: PropertiesInputs) -> Iterator[str]:
        """Yield the products that lack this test's results, lest others' stand in for theirs."""
        wanted = frozenset().union(*(results.entries for results in test.products.values()))
        alike = [
            other
            for other in self._tests.values()
            if other.exposure == test.exposure and other.conditions == test.conditions
        ]
        for name in dict.fromkeys(name for t in self._tests.values() for name in t.specimens):
            had = (other.products[name].entries for other in alike if name in other.specimens)
            if name not in test.specimens and not (wanted and wanted <= frozenset().union(*had)):
                yield name

    def trends(
        self, test: PropertiesInputs, exposure: ExposureFacts, results: Mapping[str, ProductResults]
    ) -> tuple[list[Trend], list[Trend]]:
        """Return the trends up to this test, and those of them that no later stage carries on."""
        duration = exposure.exposure_duration
        if duration is None or not duration > 0:
            return [], []
        stages = []
        for other in self._tests.values():
            if other is not test and same_series(test, other, self._settings.series):
                facts = self.exposure(other)
                if (time := facts.exposure_duration or math.nan) > 0:
                    stages.append(TrendStage(float(time), self._borrowed(other, facts)))
        trends = list(trends_of(TrendStage(float(duration), results), stages))
        carried_on = {
            (product, name)
            for stage in stages
            if stage.duration > duration
            for product, own in stage.results.items()
            for name in own.measured
        }
        return trends, [trend for trend in trends if (trend.product, trend.name) not in carried_on]
