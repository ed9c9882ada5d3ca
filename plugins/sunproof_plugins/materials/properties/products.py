"""The results of a test's products, arranged as the columns that rules read."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import TypeVar

from sunproof.plugin import Context, Reading
from sunproof_plugins.materials.arithmetic import Combination, combined
from sunproof_plugins.materials.properties.facts import Products
from sunproof_plugins.materials.properties.results import ProductResults, PropertyValue
from sunproof_plugins.materials.properties.settings import PropertiesSettings
from sunproof_plugins.materials.properties.trends import Trend

Entry = TypeVar("Entry")
Cell = TypeVar("Cell")


def products_of(
    results: Mapping[str, ProductResults],
    trends: Sequence[Trend],
    settings: PropertiesSettings,
    context: Context,
) -> Products:
    """Return a row for each product, with a column for each property that the ruleset names."""
    numbers = settings.numbers
    products = results.values()
    before = [product.before for product in products]
    measured = [product.measured for product in products]
    trends_by_product: dict[str, dict[str, Trend]] = {name: {} for name in results}
    for trend in trends:
        trends_by_product[trend.product][trend.name] = trend
    own_trends = list(trends_by_product.values())
    return Products(
        labels=[name or context.device.model or "sample" for name in results],
        locations=[
            context.locate("specimens", name) if name else context.locate() for name in results
        ],
        before=_derived_columns(before, numbers, lambda each: each.value),
        measured=_derived_columns(measured, numbers, lambda each: each.value),
        change=_columns([product.change for product in products], numbers),
        relative_change=_columns([product.relative_change for product in products], numbers),
        rate=_derived_columns(own_trends, numbers, lambda trend: trend.rate),
        stages=_derived_columns(own_trends, numbers, lambda trend: trend.stages),
        lowest=_derived_columns(measured, numbers, lambda each: _extreme(each, "min")),
        highest=_derived_columns(measured, numbers, lambda each: _extreme(each, "max")),
        replicates=_derived_columns(measured, numbers, lambda each: each.count),
        replicates_before=_derived_columns(before, numbers, lambda each: each.count),
        readings=_derived_columns(measured, numbers, _readings),
        readings_before=_derived_columns(before, numbers, _readings),
        has_result={
            name: [product.gives(name) for product in products] for name in settings.properties
        },
        scale_of=_derived_columns([product.scales for product in products], numbers, _scale_text),
        observed=_columns([product.observed for product in products], settings.observations),
        observed_before=_columns(
            [product.observed_before for product in products], settings.observations
        ),
    )


def _columns(
    rows: Sequence[Mapping[str, Cell]], names: Iterable[str]
) -> dict[str, list[Cell | None]]:
    return {name: [row.get(name) for row in rows] for name in names}


def _derived_columns(
    rows: Sequence[Mapping[str, Entry]], names: Iterable[str], derive: Callable[[Entry], Cell]
) -> dict[str, list[Cell | None]]:
    return {name: [derive(row[name]) if name in row else None for row in rows] for name in names}


def _extreme(value: PropertyValue, how: Combination) -> Reading:
    return combined(value.replicates or (value.value,), how)


def _scale_text(scales: frozenset[str]) -> str | None:
    return " and ".join(sorted(scales)) or None


def _readings(value: PropertyValue) -> int | None:
    return value.readings if value.count else None
