"""The method behind `general-evidence`. It lists suspicions; the ruleset weighs them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Annotated, Protocol, cast

import numpy as np

from sunproof.documents.fields import Model
from sunproof.evidence import copies, independent, measured, possible, whole, withheld
from sunproof.evidence.subject import Subject, Suspicion
from sunproof.methods.facts import Fact, Facts, Suspects
from sunproof.methods.method import Context, Method
from sunproof.signals import Array


@dataclass(frozen=True, kw_only=True, eq=False)
class Suspicions(Suspects):
    """Suspicions of one kind. Rules read `KIND.what`, `KIND.share` and `KIND.count`."""

    what: Annotated[Sequence[str], Fact("text", "What is wrong")]
    share: Annotated[Array, Fact("1", "The part of the readings concerned", show="%")]
    count: Annotated[Array, Fact("1", "How many readings, values or channels are concerned")]

    @classmethod
    def of(cls, suspicions: Iterable[Suspicion]) -> "Suspicions":
        listed = list(dict.fromkeys(suspicions))
        return cls(
            labels=[suspicion.label for suspicion in listed],
            locations=[suspicion.location for suspicion in listed],
            about_tests=[suspicion.test for suspicion in listed],
            what=[suspicion.sentence for suspicion in listed],
            share=np.array([suspicion.share for suspicion in listed], dtype=float),
            count=np.array([suspicion.count for suspicion in listed], dtype=float),
        )


@dataclass(frozen=True, kw_only=True, eq=False)
class AuditFacts(Facts):
    """Each kind of suspicion, with an entry for every case that was found."""

    lost_sample: Suspicions
    impossible_point: Suspicions
    impossible_input: Suspicions
    impossible_result: Suspicions
    date_ahead: Suspicions
    stated_channel: Suspicions
    constant_column: Suspicions
    twin_channel: Suspicions
    repeated_point: Suspicions
    copied_run: Suspicions
    copied_stretch: Suspicions
    overlapping_run: Suspicions
    absent_file: Suspicions
    unused_file: Suspicions
    unjudged_test: Suspicions
    withheld_sample: Suspicions
    withheld_point: Suspicions
    unread_part: Suspicions
    unsettled_reading: Suspicions


class _AuditContext(Protocol):
    """What the judge offers to this method beyond the public `Context`."""

    def subject(self) -> Subject: ...


class Audit(Method[Model, Model, AuditFacts]):
    title = "Audit of the evidence"
    whole_dossier = True

    def calculate(self, test: Model, settings: Model, context: Context) -> AuditFacts:
        """Hold every test against what its method declares of channels, inputs and results."""
        subject = cast(_AuditContext, context).subject()
        return AuditFacts(
            lost_sample=Suspicions.of(possible.rejected_readings(subject, in_logs=True)),
            impossible_point=Suspicions.of(possible.rejected_readings(subject, in_logs=False)),
            impossible_input=Suspicions.of(possible.impossible_inputs(subject)),
            impossible_result=Suspicions.of(possible.impossible_results(subject)),
            date_ahead=Suspicions.of(possible.dates_ahead(subject)),
            stated_channel=Suspicions.of(measured.stated_channels(subject)),
            constant_column=Suspicions.of(measured.constant_columns(subject)),
            twin_channel=Suspicions.of(independent.twin_channels(subject)),
            repeated_point=Suspicions.of(independent.repeated_points(subject)),
            copied_run=Suspicions.of(copies.copied_runs(subject)),
            copied_stretch=Suspicions.of(copies.copied_stretches(subject)),
            overlapping_run=Suspicions.of(copies.overlapping_runs(subject)),
            absent_file=Suspicions.of(whole.absent_files(subject)),
            unused_file=Suspicions.of(whole.unused_files(subject)),
            unjudged_test=Suspicions.of(whole.unjudged_tests(subject)),
            withheld_sample=Suspicions.of(withheld.withheld_samples(subject)),
            withheld_point=Suspicions.of(withheld.withheld_points(subject)),
            unread_part=Suspicions.of(withheld.unread_parts(subject)),
            unsettled_reading=Suspicions.of(withheld.unsettled_readings(subject)),
        )
