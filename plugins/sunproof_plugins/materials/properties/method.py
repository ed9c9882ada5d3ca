"""The method `material-properties`."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import fields, replace
from functools import partial
from typing import Literal, get_args

from sunproof.physics import Mount, SunChecks, check_sun
from sunproof.plugin import Context, Family, Method, Plot
from sunproof_plugins.materials.exposure import (
    ExposureFacts,
    ExposureSettings,
    exposure_of,
    exposure_plots,
)
from sunproof_plugins.materials.fluids import fluid_kind, same_fluid, service_fluid
from sunproof_plugins.materials.properties.consistency import comparisons_of
from sunproof_plugins.materials.properties.defects import Remark, remarks_of
from sunproof_plugins.materials.properties.facts import Products, PropertiesFacts
from sunproof_plugins.materials.properties.inputs import FromTest, PropertiesInputs
from sunproof_plugins.materials.properties.presentation import (
    comparison_plots,
    summary_of,
    trend_plots,
)
from sunproof_plugins.materials.properties.products import products_of
from sunproof_plugins.materials.properties.programme import MaterialProgramme
from sunproof_plugins.materials.properties.results import ProductResults
from sunproof_plugins.materials.properties.settings import PropertiesSettings
from sunproof_plugins.materials.properties.values import UnreadableError, spelt_as_known


class MaterialProperties(Method[PropertiesInputs, PropertiesSettings, PropertiesFacts]):
    title = "Material properties"
    needs_keys = ()

    def calculate(
        self, test: PropertiesInputs, settings: PropertiesSettings, context: Context
    ) -> PropertiesFacts:
        """Credit the exposure, and compare each product's properties after it with those before.

        The ruleset names the properties. Earlier withdrawals from the same exposure give a trend.
        """
        programme = MaterialProgramme(settings, context)
        exposure = programme.exposure(test)
        try:
            results = programme.results(test, exposure)
            conditions = programme.reader(exposure).conditions(test.conditions)
        except UnreadableError as error:
            raise context.refuse(error.key, error.message, error.cure) from None
        trends = programme.trends(test, exposure, results)
        final_trends = [trend for trend in trends if trend.final]
        results |= {name: ProductResults() for name in programme.untested(test)}
        summary = summary_of(results, [t for t in final_trends if t.stages > 1], settings)
        conditioned = _conditioning(test, settings, context)
        remarks = list(remarks_of(test, settings))
        defects = [str(remark) for remark in remarks if remark.reports(settings.defects)]
        notes = (
            *exposure.notes,
            *(f"Conditioning: {note}" for note in conditioned.notes),
            *_not_judged(test, settings, remarks),
            *_not_compared(test, settings, results, programme.baseline_differs(test)),
        )
        copied = programme.copied(test, results)
        if not test.exposed:
            results = {name: _as_received(product) for name, product in results.items()}
        products = results.values()
        fluid = test.exposure.fluid if test.exposure else None
        return PropertiesFacts(
            **vars(replace(exposure, notes=notes, grounds=_typed(test, settings))),
            copied_readings=copied.readings,
            copied_from=copied.source,
            earlier_dose=programme.earlier_dose(test),
            conditioning_temperature=conditioned.exposure_temperature,
            conditioning_humidity=conditioned.exposure_humidity,
            conditioning_duration=conditioned.exposure_duration,
            conditions=conditions,
            exposure_in_service_fluid=same_fluid(fluid, service_fluid(context.device)),
            exposure_fluid_kind=fluid_kind(fluid, settings.fluids),
            service_fluid_kind=fluid_kind(service_fluid(context.device), settings.fluids),
            remarks_made=bool(remarks),
            defects_reported="; ".join(defects) or None,
            any_result={n: any(p.gives(n) for p in products) for n in settings.properties},
            any_before={n: any(n in p.before for p in products) for n in settings.properties},
            specimen=products_of(results, trends, settings, context),
            comparison=comparisons_of(
                results, trends, partial(programme.first_unexposed, test), settings, context
            ),
            sun_check=_sun_check(test, context),
            summary=summary,
            trends=final_trends,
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


def _sun_check(test: PropertiesInputs, context: Context) -> SunChecks | None:
    """Set an outdoor log against the sun. The plane is left open, as racks are tilted anew."""
    if test.exposure is None or test.exposure.kind != "outdoor":
        return None
    return check_sun(context, test.exposure.log, Mount())


def _typed(test: PropertiesInputs, settings: PropertiesSettings) -> dict[str, Literal["stated"]]:
    """Mark what was seen or typed as stated. A logged exposure does not make it a measurement."""
    scanned = {
        spelt_as_known(name, settings.properties)
        for written in test.products.values()
        for section, name in written.entries
        if any(isinstance(entry, FromTest) for entry in getattr(written, section)[name])
    }
    names = [
        f"{column.name}.{name}"
        for column in fields(Products)
        for mark in get_args(column.type)
        if isinstance(mark, Family)
        for name in mark.members(settings)
        if name not in scanned
    ]
    names += [f"conditions.{name}" for name in settings.conditions]
    return dict.fromkeys((*names, "defects_reported"), "stated")


def _as_received(results: ProductResults) -> ProductResults:
    """Return the results of a test without exposure, which are also those before any."""
    return replace(
        results,
        before=results.measured,
        own_before=results.measured,
        observed_before=results.observed,
    )


def _not_judged(
    test: PropertiesInputs, settings: PropertiesSettings, remarks: Sequence[Remark]
) -> Iterator[str]:
    """Yield a note on the names that the ruleset does not know, and on what was said under them."""
    given = {name for written in test.products.values() for _, name in written.entries}
    unknown = {
        name
        for names, known in (
            (given, settings.properties),
            (set(test.conditions), settings.conditions),
        )
        for name in names
        if spelt_as_known(name, known) not in known
    }
    if unknown:
        yield f"This ruleset does not know, and so does not judge: {', '.join(sorted(unknown))}."
    if said := [str(remark) for remark in remarks if not remark.known]:
        yield f"Also observed: {'; '.join(said)}."


def _not_compared(
    test: PropertiesInputs,
    settings: PropertiesSettings,
    results: Mapping[str, ProductResults],
    baseline_differs: Sequence[str],
) -> Iterator[str]:
    """Yield a note on each reason why a value after the exposure gives no change."""
    if baseline_differs:
        yield f"The baseline is not used, as it has another {' and '.join(baseline_differs)}."
    after = {
        spelt_as_known(name, settings.properties)
        for written in test.products.values()
        for name in written.after
    }
    alone = {
        name
        for product in results.values()
        for name in product.measured
        if name in after and name not in product.before
    }
    if alone:
        yield f"Without 'before' or 'baseline' there is no change of {', '.join(sorted(alone))}."
    mixed = {
        f"{name} ({' and '.join(sorted(scales))})"
        for product in results.values()
        for name, scales in product.scales.items()
        if len(scales) > 1
    }
    if mixed:
        yield f"Readings on different scales give no change of {', '.join(sorted(mixed))}."
