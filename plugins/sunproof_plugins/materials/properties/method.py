"""The method `material-properties`."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from sunproof.plugin import Context, Method, Plot
from sunproof_plugins.materials.exposure import (
    ExposureFacts,
    ExposureSettings,
    exposure_of,
    exposure_plots,
)
from sunproof_plugins.materials.properties.facts import PropertiesFacts
from sunproof_plugins.materials.properties.inputs import PropertiesInputs
from sunproof_plugins.materials.properties.presentation import (
    comparison_plots,
    summary_of,
    trend_plots,
)
from sunproof_plugins.materials.properties.products import products_of
from sunproof_plugins.materials.properties.programme import Programme
from sunproof_plugins.materials.properties.results import ProductResults
from sunproof_plugins.materials.properties.settings import PropertiesSettings
from sunproof_plugins.materials.properties.values import UnreadableError


class MaterialProperties(Method[PropertiesInputs, PropertiesSettings, PropertiesFacts]):
    title = "Material properties"

    def calculate(
        self, test: PropertiesInputs, settings: PropertiesSettings, context: Context
    ) -> PropertiesFacts:
        """Credit the exposure, and compare each product's properties after it with those before.

        The ruleset names the properties. Earlier withdrawals from the same exposure give a trend.
        """
        programme = Programme(settings, context)
        exposure = programme.exposure(test)
        try:
            results = programme.results(test, exposure)
            conditions = programme.reader(exposure).conditions(test.conditions)
        except UnreadableError as error:
            raise context.refuse(error.key, error.message, error.cure) from None
        trends, ending = programme.trends(test, exposure, results)
        results |= {name: ProductResults() for name in programme.untested(test)}
        summary = summary_of(results, [trend for trend in ending if trend.stages > 1], settings)
        conditioned = _conditioning(test, settings, context)
        notes = (
            *exposure.notes,
            *(f"Conditioning: {note}" for note in conditioned.notes),
            *_notes(test, settings, results),
        )
        if not test.exposed:
            results = {name: _as_received(product) for name, product in results.items()}
        return PropertiesFacts(
            **vars(replace(exposure, notes=notes)),
            conditioning_temperature=conditioned.exposure_temperature,
            conditioning_humidity=conditioned.exposure_humidity,
            conditioning_duration=conditioned.exposure_duration,
            conditions=conditions,
            specimen=products_of(results, trends, settings, context),
            summary=summary,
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


def _conditioning(
    test: PropertiesInputs, settings: PropertiesSettings, context: Context
) -> ExposureFacts:
    """Return the atmosphere in which the samples rested, credited like a humid exposure."""
    if test.conditioning is None:
        return ExposureFacts()
    crediting = ExposureSettings(
        bands={"humidity": settings.conditioning}, longest_step=settings.exposure.longest_step
    )
    conditioning = test.conditioning.model_copy(update={"kind": "humidity"})
    return exposure_of(conditioning, crediting, context)


def _as_received(results: ProductResults) -> ProductResults:
    """Return the results of a test without exposure, which are also those before any."""
    return replace(results, before=results.measured, observed_before=results.observed)


def _notes(
    test: PropertiesInputs, settings: PropertiesSettings, results: Mapping[str, ProductResults]
) -> Iterator[str]:
    """Yield a note on what was given but cannot be judged."""
    given = {name for written in test.products.values() for _, name in written.entries}
    unknown = (given - set(settings.properties)) | (set(test.conditions) - set(settings.conditions))
    if unknown:
        yield f"This ruleset does not know, and so does not judge: {', '.join(sorted(unknown))}."
    after = {name for written in test.products.values() for name in written.after}
    uncompared = {
        name
        for product in results.values()
        for name in product.measured
        if name in after and name not in product.before
    }
    if uncompared:
        names = ", ".join(sorted(uncompared))
        yield f"Without 'before' or 'baseline' there is no change of {names}."
