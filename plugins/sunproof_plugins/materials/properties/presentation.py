"""Results as a reader meets them: one table, and plots."""

import math
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from sunproof.plugin import Axis, Plot, Quantity, Reading, Series, quantity_text
from sunproof_plugins.constants import HOUR
from sunproof_plugins.materials.arithmetic import as_reading, scaled
from sunproof_plugins.materials.properties.facts import Products, PropertiesTable
from sunproof_plugins.materials.properties.results import ProductResults
from sunproof_plugins.materials.properties.settings import PropertiesSettings, Property
from sunproof_plugins.materials.properties.trends import Trend

_THOUSAND_HOURS = 1000 * HOUR
_PERFECT_FIT = 1e-9
"""An uncertainty below this share of its value is only the rounding of a perfect fit."""


def summary_of(
    results: Mapping[str, ProductResults], trends: Sequence[Trend], settings: PropertiesSettings
) -> PropertiesTable | None:
    """Return the table of results, with the products side by side under each property."""
    rates = {(trend.product, trend.name): trend.rate for trend in trends}
    labels = []
    rows = []
    for name, kind in settings.properties.items():
        for product, own in results.items():
            if kind.unit is None:
                cells = (own.observed_before.get(name, ""), own.observed.get(name, ""))
                row = (*cells, "", "", "", "")
            else:
                row = _row(own, name, kind, rates.get((product, name)))
            if any(row):
                labels.append(f"{kind.called(name)}, {product}" if product else kind.called(name))
                rows.append(row)
    if not rows:
        return None
    before, result, change, relative, replicates, trend = zip(*rows, strict=True)
    return PropertiesTable(
        labels=labels,
        summary_before=before,
        summary_result=result,
        summary_change=change,
        summary_relative_change=relative,
        summary_replicates=replicates,
        summary_trend=trend,
    )


def _row(
    own: ProductResults, name: str, kind: Property, rate: Reading | None
) -> tuple[str, str, str, str, str, str]:
    before = own.before.get(name)
    measured = own.measured.get(name)
    step = (kind.change_unit, kind.show_change)
    if rate is not None:
        rate = scaled(rate, _THOUSAND_HOURS)
    count = len(measured.replicates) if measured else 0
    return (
        _text(before.value if before else None, kind.base_unit, kind.show, kind.least),
        _text(measured.value if measured else None, kind.base_unit, kind.show, kind.least),
        _text(own.change.get(name), *step),
        _text(own.relative_change.get(name), "1", "%", -math.inf if kind.signed else -1),
        str(count) if count > 1 else "",
        _text(rate, *step),
    )


def _text(value: Reading | None, unit: str, show: str | None, least: float = -math.inf) -> str:
    """Return a reading as a laboratory would write it. A bound at `least` goes without saying."""
    if value is None:
        return ""
    low, high = (quantity_text(bound, unit, show) for bound in (value.low, value.high))
    if value.low != value.high:
        if not value.low > least:
            return f"≤ {high}" if math.isfinite(value.high) else "unknown"
        return f"{low} to {high}" if math.isfinite(value.high) else f"≥ {low}"
    if not value.uncertainty or value.uncertainty <= abs(value) * _PERFECT_FIT:
        return low
    if unit == "degC":
        return f"{low} ± {quantity_text(value.uncertainty, 'K', digits=2)}"
    scale = float(Quantity.parse(f"1 {show}").to(unit)) if show else 1.0
    spread = float(f"{value.uncertainty / scale:.2g}")
    places = max(1 - math.floor(math.log10(spread)), 0)
    symbol = low.partition(" ")[2]
    return f"{value / scale:z.{places}f} ± {spread:.{places}f} {symbol}".strip()


def trend_plots(trends: Sequence[Trend], settings: PropertiesSettings) -> Iterator[Plot]:
    """Yield each property over exposure time, with a line for each product."""
    for name, kind in settings.numbers.items():
        layers = []
        for trend in (trend for trend in trends if trend.name == name):
            label = trend.product or "Result"
            times = np.array(trend.times)
            values = np.array(trend.values, dtype=float)
            if any(map(_drawable, trend.values)):
                errors = [value.uncertainty or 0.0 for value in trend.values]
                layers.append(Series(label, times, list(trend.values), "points", errors))
            if (rate := trend.rate) is not None:
                line = values.mean() + rate * (times - times.mean())
                layers.append(Series(f"{label}, trend", times, line, "dashed"))
        if layers:
            yield Plot(
                f"{kind.called(name)} over exposure time",
                Axis("Time credited", "s", show="h"),
                Axis(kind.called(name), kind.base_unit, show=kind.show),
                layers,
                "Bars are expanded uncertainties, and arrows mark results that are only bounds.",
            )


def comparison_plots(specimens: Products, settings: PropertiesSettings) -> Iterator[Plot]:
    """Yield each property of several products side by side."""
    labels = specimens.labels or ()
    if len(labels) < 2:
        return
    for name, kind in settings.numbers.items():
        stages = [("Result", specimens.measured[name])]
        if any(change is not None for change in specimens.change[name]):
            stages.insert(0, ("Before", specimens.before[name]))
        columns = [(label, list(map(as_reading, values))) for label, values in stages]
        if any(map(_drawable, columns[-1][1])):
            yield Plot(
                f"{kind.called(name)} of each specimen",
                Axis("Specimen", categories=labels),
                Axis(kind.called(name), kind.base_unit, show=kind.show),
                [Series(label, range(len(labels)), values, "bars") for label, values in columns],
                "Arrows mark results that are only bounds.",
            )


def _drawable(value: Reading) -> bool:
    return math.isfinite(value.low) or math.isfinite(value.high)
