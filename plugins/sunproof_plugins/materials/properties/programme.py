"""A dossier's tests of material properties, which lend each other baselines and stages."""

import contextlib
from bisect import bisect_left, insort
from collections import defaultdict
from collections.abc import Hashable, Iterator, Mapping
from dataclasses import replace
from functools import partial

from sunproof.plugin import Context, suggest
from sunproof_plugins.materials.exposure import ExposureFacts, exposure_of
from sunproof_plugins.materials.properties.consistency import UnexposedValue
from sunproof_plugins.materials.properties.copies import (
    CopiedResults,
    ResultsOwner,
    ResultsRegister,
)
from sunproof_plugins.materials.properties.inputs import PropertiesInputs
from sunproof_plugins.materials.properties.likeness import (
    conditions_key,
    rack_key,
    series_key,
    whole_key,
)
from sunproof_plugins.materials.properties.reader import ResultsReader
from sunproof_plugins.materials.properties.results import ProductResults
from sunproof_plugins.materials.properties.settings import PropertiesSettings
from sunproof_plugins.materials.properties.spectra import optical_values
from sunproof_plugins.materials.properties.trends import Trend, TrendSeries, TrendStage
from sunproof_plugins.materials.properties.values import UnreadableError, folded


class _TestIndex:
    """The tests as written, sorted once in the ways in which each test asks for the others."""

    def __init__(self, settings: PropertiesSettings, context: Context) -> None:
        inputs = context.inputs().items()
        self.tests = {name: test for name, test in inputs if isinstance(test, PropertiesInputs)}
        self.unexposed = {name: test for name, test in self.tests.items() if not test.exposed}
        self.products = dict.fromkeys(name for t in self.tests.values() for name in t.specimens)
        self.series: dict[Hashable, list[PropertiesInputs]] = defaultdict(list)
        self.entries: dict[tuple[Hashable, str], set[tuple[str, str]]] = defaultdict(set)
        """What each product was given in all the tests of one exposure and conditions."""
        self.racks: dict[Hashable, list[tuple[float, float]]] = defaultdict(list)
        """The end and the stated dose of each withdrawal from one rack, in order of time."""
        for test in self.tests.values():
            exposure = test.exposure
            if exposure and exposure.start and exposure.end and exposure.dose is not None:
                insort(self.racks[rack_key(test)], (exposure.end, exposure.dose))
            self.series[series_key(test, settings.series)].append(test)
            for product in test.specimens:
                self.entries[whole_key(test), product] |= _entries(test, product)


class MaterialProgramme:
    """One test's view of the others."""

    def __init__(self, settings: PropertiesSettings, context: Context) -> None:
        self._settings = settings
        self._context = context
        self._index = context.once("index", lambda: _TestIndex(settings, context))

    def exposure(self, test: PropertiesInputs) -> ExposureFacts:
        """Return a test's exposure, whose kind is `none` if the test speaks of none."""
        facts = exposure_of(test.exposure, self._settings.exposure, self._context)
        return facts if test.exposed else replace(facts, exposure_kind="none")

    def reader(self, exposure: ExposureFacts) -> ResultsReader:
        """Return the reader of the results that were found after an exposure."""
        values = partial(optical_values, self._context, self._settings, exposure)
        return ResultsReader(self._settings, values)

    def results(self, test: PropertiesInputs, exposure: ExposureFacts) -> dict[str, ProductResults]:
        """Return the results of each product that a test names."""
        named = self._index.products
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
                written, ("specimens", name) if name else (), baselines.get(name, ProductResults())
            )
            for name, written in test.products.items()
            if name or not named
        }

    def baseline_differs(self, test: PropertiesInputs) -> list[str]:
        """Return the conditions, such as the part of a hose, in which a test's baseline differs."""
        baseline = self._index.unexposed.get(test.baseline or "")
        if baseline is None:
            return []
        own = dict(conditions_key(test, self._settings.series))
        other = dict(conditions_key(baseline, self._settings.series))
        return sorted(name for name in own.keys() & other.keys() if own[name] != other[name])

    def untested(self, test: PropertiesInputs) -> Iterator[str]:
        """Yield the products that lack this test's results, lest others' stand in for theirs."""
        absent = [product for product in self._index.products if product not in test.specimens]
        if not absent:
            return
        wanted = {entry for product in test.products for entry in _entries(test, product)}
        key = whole_key(test)
        for product in absent:
            if not wanted or not wanted <= self._index.entries.get((key, product), set()):
                yield product

    def trends(
        self, test: PropertiesInputs, exposure: ExposureFacts, results: Mapping[str, ProductResults]
    ) -> list[Trend]:
        """Return the trend of each of a test's results, up to that test."""
        duration = exposure.exposure_duration
        if duration is None or not duration > 0:
            return []
        stage = TrendStage(float(duration), results)
        key = series_key(test, self._settings.series)
        if key is None or len(self._index.series[key]) == 1:
            return TrendSeries([stage]).up_to(stage)
        series = self._context.once(("series", key), lambda: TrendSeries(self._stages(key)))
        return series.up_to(stage)

    def first_unexposed(
        self, test: PropertiesInputs, product: str, name: str
    ) -> UnexposedValue | None:
        """Return the dossier's first unexposed value of a property, under a test's conditions."""
        values = self._context.once("unexposed", self._unexposed_values)
        return values.get((conditions_key(test, self._settings.series), product, name))

    def copied(
        self, test: PropertiesInputs, results: Mapping[str, ProductResults]
    ) -> CopiedResults:
        """Return how many of an exposed test's readings stand elsewhere in the dossier too."""
        if not test.exposed:
            return CopiedResults()
        return self._context.once("register", self._register).copied(whole_key(test), results)

    def earlier_dose(self, test: PropertiesInputs) -> float | None:
        """Return the stated dose [J/m2] at the withdrawal before this one from the same rack."""
        if test.exposure is None or test.exposure.end is None:
            return None
        withdrawals = self._index.racks.get(rack_key(test), [])
        earlier = bisect_left(withdrawals, (test.exposure.end,))
        return withdrawals[earlier - 1][1] if earlier else None

    def _register(self) -> ResultsRegister:
        register = ResultsRegister(self._settings)
        no_exposure = ExposureFacts(exposure_kind="none")
        for name, test in {**self._index.unexposed, **self._index.tests}.items():
            exposure = whole_key(test) if test.exposed else None
            for product, results in self._borrowed(test, no_exposure).items():
                register.enter(ResultsOwner(name, product, None), results.own_before)
                register.enter(ResultsOwner(name, product, exposure), results.measured)
        return register

    def _unexposed_values(self) -> dict[Hashable, UnexposedValue]:
        values: dict[Hashable, UnexposedValue] = {}
        for test_name, test in {**self._index.unexposed, **self._index.tests}.items():
            conditions = conditions_key(test, self._settings.series)
            # Values before an exposure do not depend on it, so its log need not be read.
            no_exposure = ExposureFacts(exposure_kind="none")
            for product, results in self._borrowed(test, no_exposure).items():
                own = results.own_before if test.exposed else results.measured
                for name, value in own.items():
                    first = UnexposedValue(test_name, value.value)
                    values.setdefault((conditions, product, name), first)
        return values

    def _stages(self, key: Hashable) -> Iterator[TrendStage]:
        for test in self._index.series[key]:
            exposure = self.exposure(test)
            duration = exposure.exposure_duration
            if duration is not None and duration > 0:
                yield TrendStage(float(duration), self._borrowed(test, exposure))

    def _baselines(self, test: PropertiesInputs) -> Mapping[str, ProductResults]:
        if test.baseline is None or self.baseline_differs(test):
            return {}
        unexposed = self._index.unexposed
        if test.baseline not in unexposed:
            raise UnreadableError(
                ("baseline",),
                f"'{test.baseline}' is no test of material-properties without an exposure",
                suggest(test.baseline, unexposed) or "Add such a test, or give 'before' here.",
            )
        baseline = unexposed[test.baseline]
        return self._borrowed(baseline, self.exposure(baseline))

    def _borrowed(
        self, other: PropertiesInputs, exposure: ExposureFacts
    ) -> Mapping[str, ProductResults]:
        """Return another test's results. That test reports its own faults, at its own lines."""
        with contextlib.suppress(UnreadableError):
            return self.results(other, exposure)
        return {}


def _entries(test: PropertiesInputs, product: str) -> set[tuple[str, str]]:
    return {(section, folded(name)) for section, name in test.products[product].entries}
