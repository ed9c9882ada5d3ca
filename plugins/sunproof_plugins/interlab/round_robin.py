"""The method `round-robin`: several laboratories' efficiency points for one collector model."""

from collections.abc import Iterable, Sequence

import numpy as np

from sunproof.plugin import Array, Context, Method, Plot, Run
from sunproof_plugins.interlab.consensus import likely_cause
from sunproof_plugins.interlab.curves import SecondOrderCurve, fitted_line
from sunproof_plugins.interlab.laboratories import submissions
from sunproof_plugins.interlab.participants import participants_of, reported_points
from sunproof_plugins.interlab.pool import PooledPoints
from sunproof_plugins.interlab.result_checks import named_twice
from sunproof_plugins.interlab.round_robin_facts import Participants, RoundRobinFacts
from sunproof_plugins.interlab.round_robin_inputs import RoundRobinInputs, RoundRobinSettings
from sunproof_plugins.interlab.round_robin_plots import round_robin_plots
from sunproof_plugins.interlab.solar_system import SystemYear, system_facts
from sunproof_plugins.interlab.study import laboratories_left_out
from sunproof_plugins.interlab.weather import FlatPlateModel, PlateModelFacts, PlateModelInputs

_ESTIMATES = ("best_solar_fraction", "mean_solar_fraction", "worst_solar_fraction")
_SQUARED_POINTS = 100**2  # TN 975 gives mean squares in percentage points, squared


class RoundRobin(Method[RoundRobinInputs, RoundRobinSettings, RoundRobinFacts]):
    title = "Round robin"
    needs_keys = (
        "test.points or test.dossiers",
        "channels.laboratory or test.dossiers",
        "channels.efficiency or test.dossiers",
    )
    devices = ("interlaboratory-study",)

    def calculate(
        self, test: RoundRobinInputs, settings: RoundRobinSettings, context: Context
    ) -> RoundRobinFacts:
        """Analyse the laboratories' points as NBS TN 975 does.

        Fit each laboratory's line (section 5). Move all points to the reference weather
        (section 6). Set their distance from the consensus against what the allowed instrument
        errors explain (section 7). Show what the differences mean for a system (section 8).
        """
        laboratories = submissions(test, settings.dossier_ruleset, context)
        if not laboratories:
            return RoundRobinFacts()
        pool = PooledPoints.as_reported([laboratory.points for laboratory in laboratories])
        reported = pool.points.efficiency
        lines = np.array([fitted_line(pool.x[own], reported[own]) for own in pool.laboratories])

        aperture = np.nan
        if (model := _model(context)) and model.facts.reference is not None:
            aperture = model.inputs.collector.area
            pool = pool.at_reference(model.inputs.collector, model.facts.reference)
            pool = pool.with_errors(aperture, settings)

        year = SystemYear.read(test.system, context) if test.system else None
        fractions, mean_fraction = _solar_fractions(year, lines)
        participants = participants_of(
            laboratories, pool, lines, fractions, settings, test.dossiers
        )
        area_ratio = aperture / (test.gross_area or np.nan)
        pooled_intercept, pooled_slope = fitted_line(pool.x, pool.corrected)
        mean_square_reported, mean_square_corrected = _mean_squares(pool)
        return RoundRobinFacts(
            **vars(system_facts(year, _ESTIMATES)),
            participant=participants,
            without_results=_without_results(test, participants.names, context),
            named_twice=named_twice(participants.names),
            point=reported_points(laboratories, pool, aperture),
            causes=_causes(pool, participants, area_ratio, settings.area_match),
            pooled_intercept=pooled_intercept,
            pooled_slope=pooled_slope,
            mean_square_reported=mean_square_reported,
            mean_square_corrected=mean_square_corrected,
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
    ) -> Iterable[Plot]:
        return round_robin_plots(facts, settings.coverage)


def _model(context: Context) -> Run[PlateModelInputs, PlateModelFacts] | None:
    """Return the dossier's model of the collector, if it has one."""
    models = context.runs(FlatPlateModel)
    if len(models) > 1:
        message = "there are several flat-plate-model tests"
        raise context.refuse((), message, "Keep one in a round robin.")
    return models[0] if models else None


def _mean_squares(pool: PooledPoints) -> tuple[float, float]:
    """Return the mean square about one curve, as reported and as corrected (TN 975, Table 4)."""
    # Only the points that could be corrected, if any could, so that the two compare.
    same = np.isfinite(pool.corrected)
    if not same.any():
        same = ~same
    reported = SecondOrderCurve.through(pool.x[same], pool.points.efficiency[same])
    corrected = SecondOrderCurve.through(pool.x, pool.corrected)
    return _SQUARED_POINTS * reported.mean_square, _SQUARED_POINTS * corrected.mean_square


def _causes(
    pool: PooledPoints, participants: Participants, area_ratio: float, area_match: float
) -> str:
    """Return, in words, what would explain each offset that is larger than expected."""
    causes = []
    for index in participants.unexpected:
        own = pool.laboratories[index]
        cause = likely_cause(
            pool.x[own], pool.corrected[own], pool.consensus, area_ratio, area_match
        )
        if cause:
            causes.append(f"{participants.names[index]} fits {cause}")
    return "; ".join(causes)


def _solar_fractions(year: SystemYear | None, lines: Array) -> tuple[Array, float]:
    """Return the solar fraction with each laboratory's line, and with their mean line."""
    if year is None:
        return np.full(len(lines), np.nan), np.nan
    each = np.array([year.served_by(*line).solar_fraction for line in lines])
    return each, year.served_by(*lines.mean(axis=0)).solar_fraction


def _without_results(test: RoundRobinInputs, names: Sequence[str], context: Context) -> str | None:
    return None if test.points is None else laboratories_left_out(context.read(test.points), names)
