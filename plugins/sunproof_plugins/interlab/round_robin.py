"""The method `round-robin`: several laboratories' efficiency points for one collector model."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Annotated

import numpy as np
from pydantic import Field

from sunproof.physics import least_squares
from sunproof.plugin import (
    Array,
    Axis,
    Band,
    Channels,
    Context,
    Fact,
    Facts,
    Items,
    Listed,
    Location,
    Method,
    Model,
    Plot,
    Points,
    Series,
    Unit,
)
from sunproof_plugins.collector.interface import CollectorEfficiency
from sunproof_plugins.interlab.consensus import Curve, consensus, likely_cause
from sunproof_plugins.interlab.f_chart import SolarSystem, yearly_fraction
from sunproof_plugins.interlab.instrument_errors import AllowedErrors, TruePoints
from sunproof_plugins.interlab.points import CHANNELS, MeasuredPoints
from sunproof_plugins.interlab.study import rows_by_laboratory
from sunproof_plugins.interlab.weather import (
    EFFICIENCY,
    REDUCED,
    WEATHER_NEEDED,
    FlatPlateModel,
    line_of,
)

_NEEDS = f"a flat-plate-model test, and {WEATHER_NEEDED}"
_COLUMNS = ("intercept", "slope", "offset", "expected_offset", "largest_offset", "solar_fraction")


class RoundRobinInputs(Model):
    points: Annotated[Points | None, Channels(laboratory="text", **CHANNELS)] = None
    """The points as reported, on aperture area."""
    dossiers: Mapping[str, str] = Field(default_factory=dict)
    """By laboratory, a subfolder with its own dossier."""
    gross_area: Annotated[float, Unit("m2", above=0)] | None = None
    """Lets the report recognise a laboratory that used it."""
    system: SolarSystem | None = None


class RoundRobinSettings(Model):
    dossier_ruleset: str | None = None
    """The ruleset under which a laboratory's own dossier is reduced."""
    allowed_errors: AllowedErrors | None = None
    coverage: Annotated[float, Unit("1", above=0, at_most=1, show="%")] | None = None
    """The share of simulated laboratories whose offsets count as expected."""
    trials: Annotated[int, Field(ge=100, le=100_000)] = 2000
    seed: Annotated[int, Field(ge=0)] = 0


@dataclass(frozen=True, kw_only=True, eq=False)
class Participants(Items):
    points: Annotated[Array, Fact("1", "Points")]
    intercept: Annotated[Array, Fact("1", "Intercept", result=True)]
    slope: Annotated[Array, Fact("W/(m2 K)", "Slope", result=True)]
    offset: Annotated[Array, Fact("1", "Offset", result=True, needs=_NEEDS)]
    expected_offset: Annotated[Array, Fact("1", "Expected at most", needs=_NEEDS)]
    largest_offset: Annotated[Array, Fact("1", "Maximum error", needs=_NEEDS)]
    solar_fraction: Annotated[Array, Fact("1", "Solar fraction", show="%", needs="test.system")]


@dataclass(frozen=True, eq=False)
class Pool:
    """All points, with the laboratory of each, and the bands about the consensus."""

    owner: Array
    x: Array
    reported: Array
    corrected: Array
    curve: Curve
    largest: Array
    expected: Array


@dataclass(frozen=True, kw_only=True, eq=False)
class RoundRobinFacts(Facts):
    participant: Annotated[
        Participants | None, Listed("Laboratories", console=True, columns=_COLUMNS)
    ] = None
    causes: Annotated[str | None, Fact("text", "What would explain the unexpected offsets")] = None
    pooled_intercept: Annotated[
        float | None, Fact("1", "Pooled intercept, corrected", result=True)
    ] = None
    pooled_slope: Annotated[
        float | None, Fact("W/(m2 K)", "Pooled slope, corrected", result=True)
    ] = None
    mean_square_reported: Annotated[
        float | None, Fact("1", "Mean square as reported (points²)", result=True)
    ] = None
    mean_square_corrected: Annotated[
        float | None,
        Fact("1", "Mean square at reference weather (points²)", result=True, needs=_NEEDS),
    ] = None
    best_solar_fraction: Annotated[
        float | None, Fact("1", "Solar fraction, best curve", result=True, show="%")
    ] = None
    mean_solar_fraction: Annotated[
        float | None, Fact("1", "Solar fraction, mean curve", result=True, show="%")
    ] = None
    worst_solar_fraction: Annotated[
        float | None, Fact("1", "Solar fraction, worst curve", result=True, show="%")
    ] = None
    pool: Pool | None = None


class RoundRobin(Method[RoundRobinInputs, RoundRobinSettings, RoundRobinFacts]):
    title = "Round robin"
    devices = ("interlaboratory-study",)

    def calculate(
        self, test: RoundRobinInputs, settings: RoundRobinSettings, context: Context
    ) -> RoundRobinFacts:
        gathered = _gathered(test, settings, context)
        if not gathered:
            return RoundRobinFacts()
        pool, offsets, aperture = _pooled(
            [points for points, _ in gathered.values()], settings, context
        )
        owned = [pool.owner == index for index in range(len(gathered))]
        lines = np.array(
            [line_of(least_squares([1, -pool.x[own]], pool.reported[own])) for own in owned]
        )
        fractions, mean_fraction = _fractions(test.system, lines, context)
        labs = Participants(
            labels=list(gathered),
            locations=[location for _, location in gathered.values()],
            points=np.array([own.sum() for own in owned], dtype=float),
            intercept=lines[:, 0],
            slope=lines[:, 1],
            offset=np.array([_mean((pool.corrected - pool.curve(pool.x))[own]) for own in owned]),
            expected_offset=np.array(
                [_covering(_mean(offsets[:, own]), settings) for own in owned]
            ),
            largest_offset=np.array([_mean(pool.largest[own]) for own in owned]),
            solar_fraction=fractions,
        )
        ratio = aperture / (test.gross_area or np.nan)
        causes = (
            f"{name} fits {cause}"
            for name, own, unexpected in zip(
                gathered, owned, np.abs(labs.offset) > labs.expected_offset, strict=True
            )
            if unexpected
            and (cause := likely_cause(pool.x[own], pool.corrected[own], pool.curve, ratio))
        )
        intercept, slope = line_of(least_squares([1, -pool.x], pool.corrected))
        # Only the points that could be corrected, so that the two mean squares compare.
        same = np.isfinite(pool.corrected) | ~np.isfinite(pool.corrected).any()
        return RoundRobinFacts(
            participant=labs,
            causes="; ".join(causes),
            pooled_intercept=intercept,
            pooled_slope=slope,
            mean_square_reported=1e4 * Curve.through(pool.x[same], pool.reported[same]).mean_square,
            mean_square_corrected=1e4 * Curve.through(pool.x, pool.corrected).mean_square,
            best_solar_fraction=fractions.max(),
            mean_solar_fraction=mean_fraction,
            worst_solar_fraction=fractions.min(),
            pool=pool,
        )

    def plots(
        self,
        test: RoundRobinInputs,
        settings: RoundRobinSettings,
        context: Context,
        facts: RoundRobinFacts,
    ) -> Iterator[Plot]:
        pool, labs = facts.pool, facts.participant
        if pool is None or labs is None or labs.labels is None:
            return
        flagged = np.flatnonzero(np.abs(labs.offset) > labs.expected_offset).tolist()
        groups = {labs.labels[index]: pool.owner == index for index in flagged}
        groups = {
            "Other laboratories" if groups else "All laboratories": ~np.isin(pool.owner, flagged)
        } | groups
        x = np.linspace(np.fmin.reduce(pool.x), np.fmax.reduce(pool.x), 40)
        middle = pool.curve(x)
        halves = {"Maximum error": pool.largest, "Monte Carlo": pool.expected}
        smooth = {name: Curve.through(pool.x, half)(x) for name, half in halves.items()}
        bands = [Band(name, x, middle - half, middle + half) for name, half in smooth.items()]
        about: list[Band | Series] = [*bands, Series("Consensus", x, middle)]
        for title, values, extra in (
            ("Points as reported", pool.reported, about[:0]),
            (
                "Points at reference weather",
                pool.corrected,
                about,
            ),
        ):
            points = [
                Series(name, pool.x[own], values[own], "points") for name, own in groups.items()
            ]
            yield Plot(title, REDUCED, EFFICIENCY, [*extra, *points])
        place = np.arange(len(labs))
        yield Plot(
            "Each laboratory's offset from the consensus",
            Axis("Laboratory", categories=labs.labels),
            Axis("Offset in efficiency"),
            [
                Band("Maximum error", place, -labs.largest_offset, labs.largest_offset),
                Band("Monte Carlo", place, -labs.expected_offset, labs.expected_offset),
                Series("Offset", place, labs.offset, "bars"),
            ],
            caption=f"{facts.causes}." if facts.causes else "",
        )


def _gathered(
    test: RoundRobinInputs, settings: RoundRobinSettings, context: Context
) -> dict[str, tuple[MeasuredPoints, Location]]:
    found = {}
    if test.points is not None:
        data = context.read(test.points)
        usable = np.isfinite(data.values("efficiency"))
        for name, rows in rows_by_laboratory(data, usable, context).items():
            found[name] = MeasuredPoints.of_rows(data, rows), data.locate(rows[0])
    for name, path in test.dossiers.items():
        if name in found or settings.dossier_ruleset is None:
            problem = (
                "is in the table too" if name in found else "cannot be reduced by this ruleset"
            )
            raise context.refuse(
                ("dossiers", name), f"'{name}' {problem}", "Give its points once, in the table."
            )
        own = context.subdossier(path, settings.dossier_ruleset, "dossiers", name)
        aperture = getattr(own.device, "aperture_area", None) or np.nan
        parts = [MeasuredPoints.of_test(run, aperture) for run in own.runs(CollectorEfficiency)]
        found[name] = MeasuredPoints.joined(parts), context.locate("dossiers", name)
    return found


def _pooled(
    laboratories: list[MeasuredPoints], settings: RoundRobinSettings, context: Context
) -> tuple[Pool, Array, float]:
    """Return the pool, its points' simulated offsets, and the model's aperture area."""
    points = MeasuredPoints.joined(laboratories)
    owner = np.repeat(np.arange(len(laboratories), dtype=float), [len(lab) for lab in laboratories])
    x, unknown = points.reduced_temperature, np.full(len(points), np.nan)
    pool = Pool(owner, x, points.efficiency, unknown, consensus([]), unknown, unknown)
    models = context.runs(FlatPlateModel)
    if len(models) > 1:
        raise context.refuse(
            (), "there are several flat-plate-model tests", "Keep one in a round robin."
        )
    if not models or (reference := models[0].facts.reference) is None:
        return pool, unknown[None], np.nan
    plate = models[0].inputs.collector
    corrected = points.corrected(plate, reference)
    curve = consensus([(x[owner == i], corrected[owner == i]) for i in range(len(laboratories))])
    pool = replace(pool, corrected=corrected, curve=curve)
    if (allowed := settings.allowed_errors) is None:
        return pool, unknown[None], plate.area
    true = TruePoints(
        x, curve(x), points.irradiance, points.mass_flow * points.specific_heat / plate.area
    )
    offsets = true.simulated_offsets(allowed, curve, settings.trials, settings.seed)
    largest = true.band(allowed, line_of(least_squares([1, -x], curve(x)))[1])
    return (
        replace(pool, largest=largest, expected=_covering(offsets, settings)),
        offsets,
        plate.area,
    )


def _mean(values: Array) -> Array:
    """Return the mean along the last axis; unknown if any is, or if there are none."""
    return np.asarray(values.sum(axis=-1) / np.float64(values.shape[-1]))


def _covering(offsets: Array, settings: RoundRobinSettings) -> Array:
    sizes = np.sort(np.abs(offsets), axis=0)
    if settings.coverage is None:
        return np.asarray(sizes[0] * np.nan)
    return np.asarray(sizes[int(np.ceil(settings.coverage * len(sizes))) - 1])


def _fractions(system: SolarSystem | None, lines: Array, context: Context) -> tuple[Array, float]:
    """Return the solar fraction with each laboratory's line, and with their mean line."""
    if system is None:
        return lines[:, 0] * np.nan, np.nan
    months = context.read(system.months)
    if months.rows != 12:
        raise context.refuse(
            ("system", "months"),
            f"there are {months.rows} months",
            "Give twelve rows, from January.",
        )
    each = np.array([yearly_fraction(system, months, *line) for line in lines])
    return each, yearly_fraction(system, months, *lines.mean(axis=0))
