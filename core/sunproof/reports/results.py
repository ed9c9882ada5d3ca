"""A test's results and remarks in words."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from sunproof.clock import Clock
from sunproof.reports.figures import figure_text, measurement_texts, with_unit
from sunproof.reports.model import Exclusion, Judgement, Result, TableColumn, TestRecord
from sunproof.reports.phrases import counted
from sunproof.units.printing import in_unit, unit_text
from sunproof.units.scales import scale_of

_STANDARD_ERROR = "_standard_error"
_MOST_FILES_NAMED = 2


@dataclass(frozen=True)
class ResultRow:
    """One single-valued result, ready to print."""

    title: str
    text: str
    standard_error: str
    grounds: str
    """Measured, stated or assumed."""
    doubted: bool
    headline: bool


def result_text(result: Result, *, rounded: bool = False) -> str:
    """Return a single result with its uncertainty and unit; if `rounded`, to the same decimals."""
    value = result.value
    if result.doubted and result.rating:
        return "withheld"
    if result.bounds:
        return _bounds_text(result, *result.bounds)
    if isinstance(value, bool):
        return "yes" if value else "no"
    if not isinstance(value, int | float):
        return "unknown" if value is None else str(value)
    if result.unit == "instant":
        return f"{Clock().text(value)} UTC"
    figure = _figure(value, result)
    show = result.show or result.unit
    if isinstance(result.uncertainty, float):
        difference = scale_of(result.unit).dimension.difference
        uncertainty = in_unit(result.uncertainty, difference, show)
        spread = figure_text(uncertainty, 2)
        if rounded:
            figure, spread = measurement_texts(_shown(value, result), uncertainty)
        figure += f" ± {spread}"
        if show == "%":
            figure = f"({figure})"  # else it would read as a relative uncertainty
    return with_unit(figure, show)


def _figure(value: float, result: Result) -> str:
    return figure_text(_shown(value, result))


def _shown(value: float, result: Result) -> float:
    if result.show and result.show != result.unit:
        return in_unit(value, scale_of(result.unit).dimension, result.show)
    return value


def _bounds_text(result: Result, low: float | None, high: float | None) -> str:
    if low is not None and high is not None:
        figure = f"{_figure(low, result)} to {_figure(high, result)}"
    elif low is not None:
        figure = f"≥ {_figure(low, result)}"
    elif high is not None:
        figure = f"≤ {_figure(high, result)}"
    else:
        return "unknown"
    return with_unit(figure, result.show or result.unit)


def result_rows(
    results: Mapping[str, Result], *, unknown: bool = False, rounded: bool = False
) -> Iterator[ResultRow]:
    """Yield each single result, with `NAME_standard_error` beside NAME.

    Results that the test did not give are left out, unless `unknown` asks for them.
    """
    for name, result in results.items():
        if name.endswith(_STANDARD_ERROR) and name.removesuffix(_STANDARD_ERROR) in results:
            continue
        withheld = result.doubted and result.rating
        known = result.value is not None or result.bounds is not None
        if isinstance(result.value, tuple) or not (known or withheld or unknown):
            continue
        yield ResultRow(
            title=result.title,
            text=result_text(result, rounded=rounded),
            standard_error=_standard_error(result, results.get(name + _STANDARD_ERROR)),
            grounds=(result.grounds or "") if known else "",
            doubted=result.doubted,
            headline=result.headline,
        )


def _standard_error(result: Result, error: Result | None) -> str:
    if result.value is None or error is None or not isinstance(error.value, float):
        return ""
    shown = in_unit(error.value, scale_of(error.unit).dimension, result.show or error.unit)
    return figure_text(shown, 2)


def column_unit(column: TableColumn) -> str:
    """Return the unit in which a column's texts are given, in print form."""
    if column.unit in ("text", "truth", "instant"):
        return ""
    return unit_text(column.show or column.unit)


def is_doubted(test: TestRecord, judgement: Judgement) -> bool:
    """Return whether a test's results rest on evidence that is in doubt."""
    return any(result.doubted for result in judgement.results.get(test.name, {}).values())


def remarks_on(test: TestRecord, judgement: Judgement) -> list[str]:
    """Return what a reader should know of how a test was evaluated."""
    remarks = list(test.notes)
    shares = [_share(e, _title_of(e.rule, judgement)) for e in test.exclusions if e.excluded]
    if shares:
        remarks.append(f"Share of the log that each rule excluded: {', '.join(shares)}.")
    noted: dict[str, list[str]] = {}
    for file in test.files:
        gaps = [f"{name.replace('_', ' ')} {count}" for name, count in file.gaps.items() if count]
        if gaps:
            remarks.append(f"Cells without a reading in {file.name}: {', '.join(gaps)}.")
        for note in file.notes:
            noted.setdefault(note, []).append(file.name)
    for note, names in noted.items():
        few = len(names) <= _MOST_FILES_NAMED
        remarks.append(f"{', '.join(names) if few else counted(len(names), 'file')}: {note}")
    return remarks


def _title_of(rule: str, judgement: Judgement) -> str:
    return next((finding.title for finding in judgement.findings if finding.rule == rule), rule)


def _share(exclusion: Exclusion, title: str) -> str:
    """Return how much of a log a rule excluded, and how much of that only for gaps."""

    def percent(count: int) -> str:
        return f"{max(1, round(100 * count / exclusion.candidates))} %"

    gaps = f" ({percent(exclusion.undecided)} for gaps in the data)" if exclusion.undecided else ""
    return f"“{title}” {percent(exclusion.excluded)}{gaps}"
