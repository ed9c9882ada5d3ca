"""The order in which a collector's durability tests were run."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Annotated, Literal

from pydantic import Field

from sunproof.plugin import Context, Fact, Facts, Items, Listed, Method, Model, OneOrMore
from sunproof_plugins.collector.interface import COLLECTORS
from sunproof_plugins.durability.ageing import UNDATED, DaySpan, span_of
from sunproof_plugins.durability.degradation import CollectorDegradation
from sunproof_plugins.durability.exposure import CollectorExposure
from sunproof_plugins.durability.stress import CollectorStress
from sunproof_plugins.durability.stress_inputs import Stress

Kind = Literal[Stress, "preconditioning", "exposure", "baseline", "retest"]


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


@dataclass(frozen=True, kw_only=True, eq=False)
class SequenceFacts(Facts):
    stage: Annotated[Stages | None, Listed("Sequence of tests")] = None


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
            )
        )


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
