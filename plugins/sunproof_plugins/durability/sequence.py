"""The order in which a collector's durability tests were run."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Annotated, Literal

from pydantic import Field

from sunproof.plugin import Context, Fact, Facts, Items, Listed, Method, Model, OneOrMore, Reading
from sunproof_plugins.collector.interface import COLLECTORS, CollectorEfficiency
from sunproof_plugins.durability.ageing import UNDATED, DaySpan, days_exposed_before, span_of
from sunproof_plugins.durability.degradation import CollectorDegradation
from sunproof_plugins.durability.exposure import CollectorExposure
from sunproof_plugins.durability.stress import CollectorStress
from sunproof_plugins.durability.stress_inputs import Stress

Kind = Literal[Stress, "preconditioning", "exposure", "baseline", "retest"]
_COLUMNS = ("stage_kind", "stage_days", "in_order", "ran_before")


class SequenceSettings(Model):
    follows: Mapping[Kind, OneOrMore[Kind]] = Field(default_factory=dict)
    """By kind of test, the kinds that must be over before it begins."""


@dataclass(frozen=True, kw_only=True, eq=False)
class Stages(Items):
    """The tests, by date. Those of one day may come in any order."""

    stage_kind: Annotated[Sequence[str], Fact("text", "Kind")]
    stage_days: Annotated[Sequence[str | None], Fact("text", "Days")]
    in_order: Annotated[
        Sequence[bool | None], Fact("truth", "In order", needs="the date of every durability test")
    ]
    ran_before: Annotated[Sequence[str | None], Fact("text", "Should have followed")]
    days_filled: Annotated[
        Sequence[Reading],
        Fact("1", "Qualifying days filled", needs="the dates of the tests and of the exposure"),
    ]


@dataclass(frozen=True, kw_only=True, eq=False)
class AgeingRecords(Items):
    """Every efficiency test, and every exposure but the preconditioning."""

    compared: Annotated[Sequence[bool], Fact("truth", "Enters a comparison")]


@dataclass(frozen=True, kw_only=True, eq=False)
class SequenceFacts(Facts):
    stage: Annotated[Stages | None, Listed("Sequence of tests", columns=_COLUMNS)] = None
    ageing_record: AgeingRecords | None = None


@dataclass(frozen=True)
class _Stage:
    name: str
    kind: Kind
    span: DaySpan | None

    def began_before_end_of(self, other: "_Stage") -> bool:
        """Return whether the dates show that the other was still running on a later day."""
        if self.span is None or other.span is None:
            return False
        return other.span.last > self.span.first


class DurabilitySequence(Method[Model, SequenceSettings, SequenceFacts]):
    title = "Sequence of durability tests"
    needs_keys = ()
    devices = COLLECTORS
    whole_dossier = True

    def calculate(self, test: Model, settings: SequenceSettings, context: Context) -> SequenceFacts:
        """Put the tests in the order of their dates, and check each against those it must follow.

        NBSIR 84-2845, 4.5.1, suggests such an order; the ruleset gives it as `follows`.
        """
        stages = sorted(dict.fromkeys(_stages(context)), key=lambda stage: stage.span or UNDATED)
        in_order: list[bool | None] = []
        ran_before: list[str | None] = []
        for stage in stages:
            kinds = settings.follows.get(stage.kind, ())
            earlier = [other for other in stages if other.kind in kinds]
            unfinished = [other.name for other in earlier if stage.began_before_end_of(other)]
            if unfinished:
                in_order.append(False)
            elif all(stage.span and other.span for other in earlier):
                in_order.append(True)
            else:
                in_order.append(None)
            ran_before.append(", ".join(unfinished) or None)
        return SequenceFacts(
            stage=Stages(
                labels=[stage.name for stage in stages],
                stage_kind=[stage.kind for stage in stages],
                stage_days=[str(stage.span or "") for stage in stages],
                in_order=in_order,
                ran_before=ran_before,
                days_filled=[_days_filled(stage, context) for stage in stages],
            ),
            ageing_record=_ageing_records(context),
        )


def _days_filled(stage: _Stage, context: Context) -> Reading:
    """Return the qualifying days for which a collector had stagnated filled before a test."""
    exposures = [run for run in context.runs(CollectorExposure) if not run.inputs.preconditioning]
    filled = [run.facts for run in exposures if run.inputs.state == "filled"]
    if stage.span is None:
        return Reading()
    return days_exposed_before(stage.span.first, filled, context.clock)


def _ageing_records(context: Context) -> AgeingRecords:
    """Return which of the tests that bear on ageing some comparison has used."""
    comparisons = [run.facts for run in context.runs(CollectorDegradation)]
    used = {name for facts in comparisons for name in (*facts.thermal_tests, *facts.exposures)}
    names = [run.name for run in context.runs(CollectorEfficiency)]
    names += [run.name for run in context.runs(CollectorExposure) if not run.inputs.preconditioning]
    return AgeingRecords(labels=names, compared=[name in used for name in names])


def _stages(context: Context) -> Iterator[_Stage]:
    clock = context.clock
    for stress in context.runs(CollectorStress):
        yield _Stage(stress.name, stress.inputs.kind, span_of(stress.facts, clock))
    for exposure in context.runs(CollectorExposure):
        kind: Kind = "preconditioning" if exposure.inputs.preconditioning else "exposure"
        yield _Stage(exposure.name, kind, span_of(exposure.facts, clock))
    for comparison in context.runs(CollectorDegradation):
        for name, facts in comparison.facts.thermal_tests.items():
            kind = "baseline" if name == comparison.facts.baseline else "retest"
            yield _Stage(name, kind, span_of(facts, clock))
