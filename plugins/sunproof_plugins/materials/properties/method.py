"""The method `material-properties`."""

import contextlib
import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import TypeVar

from sunproof.plugin import Context, Method, Plot, suggest
from sunproof_plugins.materials.exposure import (
    ExposureFacts,
    ExposureSettings,
    exposure_of,
    exposure_plots,
)
from sunproof_plugins.materials.properties.arithmetic import combined
from sunproof_plugins.materials.properties.facts import PropertiesFacts, Specimens
from sunproof_plugins.materials.properties.inputs import PropertiesInputs
from sunproof_plugins.materials.properties.presentation import (
    comparison_plots,
    summary_of,
    trend_plots,
)
from sunproof_plugins.materials.properties.settings import Combination, PropertiesSettings
from sunproof_plugins.materials.properties.sheets import (
    Measurement,
    Sheet,
    SheetReader,
    UnreadableError,
)
from sunproof_plugins.materials.properties.spectra import optical_readings
from sunproof_plugins.materials.properties.trends import Stage, Trend, same_series, trends_of

T = TypeVar("T")


class MaterialProperties(Method[PropertiesInputs, PropertiesSettings, PropertiesFacts]):
    title = "Material properties"

    def calculate(
        self, test: PropertiesInputs, settings: PropertiesSettings, context: Context
    ) -> PropertiesFacts:
        programme = _Programme(settings, context)
        exposed = programme.exposure(test)
        try:
            sheets = programme.sheets(test, exposed)
            conditions = programme.reader(exposed).conditions(test.conditions)
        except UnreadableError as error:
            raise context.refuse(error.key, error.message, error.cure) from None
        trends, ending = programme.trends(test, exposed, sheets)
        sheets = dict(sheets) | {name: Sheet() for name in programme.untested(test)}
        conditioned = _conditioning(test, settings, context)
        notes = (
            *exposed.notes,
            *(f"Conditioning: {note}" for note in conditioned.notes),
            *_notes(test, settings, sheets),
        )
        return PropertiesFacts(
            **vars(replace(exposed, notes=notes)),
            conditioning_temperature=conditioned.exposure_temperature,
            conditioning_humidity=conditioned.exposure_humidity,
            conditioning_duration=conditioned.exposure_duration,
            conditions=conditions,
            specimen=_specimens(sheets, trends, test.exposed, settings, context),
            summary=summary_of(sheets, [t for t in ending if t.stages > 1], settings),
            trends=ending,
        )

    def plots(
        self,
        test: PropertiesInputs,
        settings: PropertiesSettings,
        context: Context,
        facts: PropertiesFacts,
    ) -> Iterable[Plot]:
        yield from trend_plots([trend for trend in facts.trends if trend.stages > 1], settings)
        if facts.specimen:
            yield from comparison_plots(facts.specimen, settings)
        yield from exposure_plots(test.exposure, settings.exposure, context, facts)


class _Programme:
    """All of a dossier's tests of this method, which lend each other baselines and stages."""

    def __init__(self, settings: PropertiesSettings, context: Context) -> None:
        self._settings, self._context = settings, context
        tests = context.inputs().items()
        self._tests = {name: test for name, test in tests if isinstance(test, PropertiesInputs)}

    def exposure(self, test: PropertiesInputs) -> ExposureFacts:
        facts = exposure_of(test.exposure, self._settings.exposure, self._context)
        return facts if test.exposed else replace(facts, exposure_kind="none")

    def reader(self, exposed: ExposureFacts) -> SheetReader:
        return SheetReader(self._settings, partial(optical_readings, self._context, exposed))

    def sheets(self, test: PropertiesInputs, exposed: ExposureFacts) -> dict[str, Sheet]:
        """Return the results of each product that a test names."""
        named = {name for other in self._tests.values() for name in other.specimens}
        if named and test.entries:
            raise UnreadableError(
                (min(test.entries)[0],),
                "other tests name their specimens, but these results belong to none",
                f"Put them under 'specimens', by name: {', '.join(sorted(named))}.",
            )
        baselines, reader = self._baselines(test), self.reader(exposed)
        return {
            name: reader.sheet(
                results, ("specimens", name) if name else (), baselines.get(name, Sheet())
            )
            for name, results in test.products.items()
            if name or not named
        }

    def _baselines(self, test: PropertiesInputs) -> Mapping[str, Sheet]:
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

    def _borrowed(self, other: PropertiesInputs, exposed: ExposureFacts) -> Mapping[str, Sheet]:
        # The other test reports its own faults, at its own lines.
        with contextlib.suppress(UnreadableError):
            return self.sheets(other, exposed)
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
        self, test: PropertiesInputs, exposed: ExposureFacts, sheets: Mapping[str, Sheet]
    ) -> tuple[list[Trend], list[Trend]]:
        """Return the trends up to this test, and those of them that no later stage carries on."""
        duration = exposed.exposure_duration
        if duration is None or not duration > 0:
            return [], []
        stages = []
        for other in self._tests.values():
            if other is not test and same_series(test, other, self._settings.series):
                facts = self.exposure(other)
                if (time := facts.exposure_duration or math.nan) > 0:
                    stages.append(Stage(float(time), self._borrowed(other, facts)))
        trends = list(trends_of(Stage(float(duration), sheets), stages))
        carried_on = {
            (product, name)
            for stage in stages
            if stage.duration > duration
            for product, sheet in stage.sheets.items()
            for name in sheet.measured
        }
        return trends, [trend for trend in trends if (trend.product, trend.name) not in carried_on]


def _conditioning(
    test: PropertiesInputs, settings: PropertiesSettings, context: Context
) -> ExposureFacts:
    if test.conditioning is None:
        return ExposureFacts()
    crediting = ExposureSettings(
        bands={"humidity": settings.conditioning}, longest_step=settings.exposure.longest_step
    )
    conditioning = test.conditioning.model_copy(update={"kind": "humidity"})
    return exposure_of(conditioning, crediting, context)


def _specimens(
    sheets: Mapping[str, Sheet],
    trends: Sequence[Trend],
    exposed: bool,
    settings: PropertiesSettings,
    context: Context,
) -> Specimens:
    if not exposed:
        sheets = {
            name: replace(sheet, before=sheet.measured, observed_before=sheet.observed)
            for name, sheet in sheets.items()
        }

    def columns(
        section: Callable[[Sheet], Mapping[str, T]], names: Iterable[str] = settings.numbers
    ) -> dict[str, list[T | None]]:
        return {name: [section(sheet).get(name) for sheet in sheets.values()] for name in names}

    def of(
        stage: str, pick: Callable[[Measurement], float | None]
    ) -> dict[str, list[float | None]]:
        return columns(lambda sheet: {n: pick(m) for n, m in getattr(sheet, stage).items()})

    def extreme(how: Combination) -> dict[str, list[float | None]]:
        return of("measured", lambda m: combined(m.replicates or (m.value,), how))

    def of_trends(pick: Callable[[Trend], float | None]) -> dict[str, list[float | None]]:
        found = {(trend.product, trend.name): pick(trend) for trend in trends}
        return {n: [found.get((product, n)) for product in sheets] for n in settings.numbers}

    return Specimens(
        labels=[name or context.device.model or "sample" for name in sheets],
        locations=[context.locate(*(("specimens", name) if name else ())) for name in sheets],
        before=of("before", lambda m: m.value),
        measured=of("measured", lambda m: m.value),
        change=columns(lambda sheet: sheet.change),
        relative_change=columns(lambda sheet: sheet.relative_change),
        rate=of_trends(lambda trend: trend.rate),
        stages=of_trends(lambda trend: trend.stages),
        lowest=extreme("min"),
        highest=extreme("max"),
        replicates=of("measured", lambda m: m.count),
        replicates_before=of("before", lambda m: m.count),
        readings=of("measured", lambda m: m.readings if m.count else None),
        readings_before=of("before", lambda m: m.readings if m.count else None),
        observed=columns(lambda sheet: sheet.observed, settings.observations),
        observed_before=columns(lambda sheet: sheet.observed_before, settings.observations),
    )


def _notes(
    test: PropertiesInputs, settings: PropertiesSettings, sheets: Mapping[str, Sheet]
) -> Iterator[str]:
    given = {name for results in test.products.values() for _, name in results.entries}
    unknown = given - set(settings.properties) | set(test.conditions) - set(settings.conditions)
    if unknown:
        yield f"This ruleset does not know, and so does not judge: {', '.join(sorted(unknown))}."
    after = {name for results in test.products.values() for name in results.after}
    alone = {name for s in sheets.values() for name in after & set(s.measured) - set(s.before)}
    if alone:
        yield f"Without 'before' or 'baseline' there is no change of {', '.join(sorted(alone))}."
