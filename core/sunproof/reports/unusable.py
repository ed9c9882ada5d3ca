"""The report on a dossier that could not be judged. It takes the place of any earlier report."""

import datetime

import sunproof
from sunproof.errors import InputError, Problem
from sunproof.faults import describe
from sunproof.reports.model import Description, Finding, Judgement, Provenance, Report


def error_report(title: str, error: Exception, date: datetime.date) -> Report:
    """Return a report that holds nothing but the error, and that every format can write."""
    unusable = isinstance(error, InputError)
    problems = error.problems if isinstance(error, InputError) else (Problem(describe(error)),)
    findings = tuple(
        Finding(
            rule="usable-input" if unusable else "plugin-fault",
            title="The input can be used" if unusable else "The plugins do their work",
            test=None,
            clause=None,
            level="shall",
            outcome="error",
            summary=problem.message,
            location=problem.location,
            remedy=problem.cure or None,
        )
        for problem in problems
    )
    return Report(
        verdict="error",
        unusable=unusable,
        dossier=Description(title=title),
        judgements=(Judgement(ruleset="", title="Not judged", verdict="error", findings=findings),),
        provenance=Provenance(
            sunproof=sunproof.__version__, plugins={}, files={}, date=date.isoformat()
        ),
    )
