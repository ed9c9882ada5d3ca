"""The method `interlaboratory`: replicate results of one quantity from several laboratories."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from sunproof.plugin import (
    AnyQuantity,
    Array,
    Axis,
    Channels,
    Context,
    Data,
    Device,
    DeviceClass,
    Fact,
    Facts,
    Items,
    Level,
    Listed,
    Mask,
    Method,
    Model,
    Plot,
    Points,
    Quantity,
    Range,
    Reading,
    Series,
    Unit,
)
from sunproof_plugins.interlab.ranges import NOT_NEGATIVE
from sunproof_plugins.interlab.result_checks import coincidences, named_twice, stray_results
from sunproof_plugins.interlab.statistics import (
    algorithm_a,
    critical_h,
    critical_k,
    precision,
    robust_mean_uncertainty,
)

STUDY = DeviceClass("Interlaboratory study", Device, evidence=("interlab-evidence",))

_VALUES = "the channels laboratory and value"
_SCORE = Range(None, None, "a score may be of any size")
_COLUMNS = ("cell_mean", "cell_sd", "h", "k", "z", "en")


class StudyInputs(Model):
    points: Annotated[
        Points, Channels(laboratory="text", value="any", uncertainty="any").measured("value")
    ]
    """A row for each result. `uncertainty` is the laboratory's own, expanded."""
    assigned_value: AnyQuantity | None = None
    """With its expanded uncertainty. By default, the robust mean of the laboratories."""
    proficiency_sd: AnyQuantity | None = None
    """The standard deviation for z scores. By default, the robust one of the laboratories."""


class StudySettings(Model):
    significance: Annotated[float, Unit("1", above=0, at_most=0.5, show="%")] | None = None
    """The level of the critical values of h and k."""
    limit_factor: float | None = None
    """What turns a standard deviation into the limit on the difference of two results."""


@dataclass(frozen=True, kw_only=True, eq=False)
class StudyLaboratories(Items):
    replicates: Annotated[Array, Fact("1", "Results")]
    cell_mean: Annotated[Array, Fact("any", "Mean", result=True)]
    cell_sd: Annotated[Array, Fact("any", "Standard deviation", needs="a second result")]
    h: Annotated[Array, Fact("1", "h", result=True, possible=_SCORE, needs="results that differ")]
    k: Annotated[
        Array, Fact("1", "k", result=True, possible=NOT_NEGATIVE, needs="two results that differ")
    ]
    critical_k: Annotated[Array, Fact("1", "Critical k", needs="a second result")]
    z: Annotated[Array, Fact("1", "z", result=True, possible=_SCORE, needs="test.proficiency_sd")]
    en: Annotated[
        Array, Fact("1", "En", result=True, possible=_SCORE, needs="the channel uncertainty")
    ]
    stray_distance: Annotated[Array, Fact("1", "Furthest result, in robust standard deviations")]
    stray_share: Annotated[Array, Fact("1", "Its distance, as a share of the median", show="%")]
    coincidence: Annotated[Array, Fact("1", "Chance that results agree as they do")]
    uncertainty_ratio: Annotated[Array, Fact("1", "Its uncertainty over the reproducibility")]
    uncertainty_share: Annotated[Array, Fact("1", "Its uncertainty over the mean", show="%")]
    same_as: Annotated[Sequence[str | None], Fact("text", "The laboratory with the same results")]


@dataclass(frozen=True, kw_only=True, eq=False)
class StudyFacts(Facts):
    participant: Annotated[
        StudyLaboratories | None, Listed("Laboratories", console=True, columns=_COLUMNS)
    ] = None
    without_results: Annotated[str | None, Fact("text", "Laboratories without a result")] = None
    named_twice: Annotated[str | None, Fact("text", "Names that differ only in spelling")] = None
    repeated_alike: Annotated[
        bool | None, Fact("truth", "Every laboratory's replicates agree to the last digit")
    ] = None
    mean: Annotated[
        float | None, Fact("any", "Mean", result=True, headline=True, needs=_VALUES)
    ] = None
    repeatability_sd: Annotated[
        float | None,
        Fact(
            "any",
            "Repeatability standard deviation",
            result=True,
            headline=True,
            needs="replicate results",
        ),
    ] = None
    reproducibility_sd: Annotated[
        float | None,
        Fact(
            "any",
            "Reproducibility standard deviation",
            result=True,
            headline=True,
            needs="a second laboratory",
        ),
    ] = None
    repeatability_limit: Annotated[
        float | None, Fact("any", "Repeatability limit", result=True)
    ] = None
    reproducibility_limit: Annotated[
        float | None, Fact("any", "Reproducibility limit", result=True)
    ] = None
    assigned_departure: Annotated[
        float | None, Fact("1", "The assigned value's distance from the mean", show="%")
    ] = None
    proficiency_ratio: Annotated[
        float | None, Fact("1", "Standard deviation for z, over the reproducibility")
    ] = None
    critical_h: Annotated[
        float | None,
        Fact("1", "Critical h", result=True, possible=NOT_NEGATIVE, needs="a third laboratory"),
    ] = None
    assigned_value: Annotated[float | None, Fact("any", "Assigned value", result=True)] = None
    proficiency_sd: Annotated[
        float | None, Fact("any", "Standard deviation for z", result=True)
    ] = None


class Interlaboratory(Method[StudyInputs, StudySettings, StudyFacts]):
    title = "Interlaboratory study"
    needs_keys = ("channels.laboratory", "channels.value")
    devices = ("interlaboratory-study",)

    def calculate(self, test: StudyInputs, settings: StudySettings, context: Context) -> StudyFacts:
        """Analyse the variance within and between laboratories (ASTM E691), and score each.

        h and k compare a laboratory with the others. z and En (ISO 13528) compare it with the
        assigned value.
        """
        data = context.read(test.points)
        rows = rows_by_laboratory(data, np.isfinite(data.values("value")), context)
        if not rows:
            return StudyFacts()
        unit = data.columns["value"].unit
        cells = [data.values("value")[own] for own in rows.values()]
        found = precision(cells)
        stray_distances, stray_shares = stray_results(cells)
        chances, twins = coincidences(dict(zip(rows, cells, strict=True)), found.repeatability)
        assigned, spread = _reference(test, found.means, unit, context)
        stated = _stated_uncertainties(data, list(rows.values()), unit, context)
        significance = settings.significance or np.nan
        factor = settings.limit_factor or np.nan
        skipped = data.rows - int(found.counts.sum())
        return StudyFacts(
            unit=unit,
            notes=[f"Rows without a value, left out: {skipped}."] if skipped else [],
            participant=StudyLaboratories(
                labels=list(rows),
                locations=[data.locate(own[0]) for own in rows.values()],
                replicates=found.counts,
                cell_mean=found.means,
                cell_sd=found.deviations,
                h=found.h,
                k=found.k,
                critical_k=critical_k(found.counts, significance),
                z=(found.means - assigned) / spread,
                en=(found.means - assigned) / np.hypot(stated, assigned.uncertainty or 0),
                stray_distance=stray_distances,
                stray_share=stray_shares,
                coincidence=chances,
                same_as=twins,
                uncertainty_ratio=stated / (found.reproducibility or np.nan),
                uncertainty_share=stated / (abs(found.mean) or np.nan),
            ),
            without_results=laboratories_left_out(data, rows),
            named_twice=named_twice(rows),
            repeated_alike=_repeated_alike(cells),
            mean=found.mean,
            repeatability_sd=found.repeatability,
            reproducibility_sd=found.reproducibility,
            repeatability_limit=factor * found.repeatability,
            reproducibility_limit=factor * found.reproducibility,
            critical_h=critical_h(len(rows), significance),
            assigned_value=assigned,
            proficiency_sd=spread,
            assigned_departure=abs(assigned / (found.mean or np.nan) - 1),
            proficiency_ratio=spread / (found.reproducibility or np.nan),
        )

    def plots(
        self, test: StudyInputs, settings: StudySettings, context: Context, facts: StudyFacts
    ) -> Iterator[Plot]:
        if not (labs := facts.participant):
            return
        place = np.arange(len(labs))
        axis = Axis("Laboratory", categories=labs.labels or ())
        limit = facts.critical_h or np.nan
        levels = [Level("Critical value", side * limit) for side in (1, -1) if np.isfinite(limit)]
        yield Plot("Mandel's h", axis, Axis("h"), [Series("h", place, labs.h, "bars"), *levels])
        critical = Series("Critical value", place, labs.critical_k, "dashed")
        yield Plot("Mandel's k", axis, Axis("k"), [Series("k", place, labs.k, "bars"), critical])


def rows_by_laboratory(data: Data, usable: Mask, context: Context) -> dict[str, list[int]]:
    """Return each laboratory's usable rows, in the order of the file."""
    rows: dict[str, list[int]] = {}
    for row, name in enumerate(data.texts.get("laboratory", ())):
        if usable[row] and not name:
            message = f"the result in {data.locate(row)} has no laboratory"
            raise context.refuse(("points",), message, "Name it in every row.")
        if usable[row]:
            rows.setdefault(name, []).append(row)
    return rows


def laboratories_left_out(data: Data, used: Collection[str]) -> str | None:
    """Return the laboratories that the table names, but for which no row could be used."""
    named = dict.fromkeys(data.texts.get("laboratory", ()))
    return ", ".join(name for name in named if name and name not in used) or None


def _repeated_alike(cells: Sequence[Array]) -> bool | None:
    """Return whether no laboratory's results differ at all; None if none repeats."""
    replicated = [cell for cell in cells if len(cell) > 1]
    return all(np.ptp(cell) == 0 for cell in replicated) if replicated else None


def _reference(
    test: StudyInputs, means: Array, unit: str, context: Context
) -> tuple[Reading, float]:
    """Return the assigned value and the standard deviation for z: as written, or else robust."""
    centre, spread = algorithm_a(means)
    assigned = Reading(centre, robust_mean_uncertainty(spread, len(means)))
    if test.assigned_value:
        assigned = _converted(test.assigned_value, unit, "assigned_value", context)
    if test.proficiency_sd:
        spread = _converted(test.proficiency_sd, _difference(unit), "proficiency_sd", context)
    return assigned, spread if spread > 0 else np.nan


def _converted(written: Quantity, unit: str, key: str, context: Context) -> Reading:
    try:
        return written.to(unit)
    except ValueError as error:
        raise context.refuse((key,), f"{key}: {error}", "Use the unit of the values.") from None


def _stated_uncertainties(
    data: Data, cells: Sequence[list[int]], unit: str, context: Context
) -> Array:
    """Return the smallest expanded uncertainty that each laboratory claims."""
    column = data.columns.get("uncertainty")
    if column and column.unit != _difference(unit):
        raise context.refuse(
            ("points", "channels", "uncertainty"),
            "uncertainty and value differ in dimension",
            f"Give the uncertainty in {_difference(unit)} or a multiple of it.",
        )
    stated = np.array([np.fmin.reduce(data.values("uncertainty")[own]) for own in cells])
    return np.where(stated >= 0, stated, np.nan)


def _difference(unit: str) -> str:
    """Return the unit in which two values of a unit differ."""
    return "K" if unit == "degC" else unit
