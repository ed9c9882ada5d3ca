"""A batch in brief: an entry for each dossier, and the entries as JSON or CSV."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, fields

from sunproof.reports.model import Cell, Report
from sunproof.reports.saved import plain
from sunproof.reports.spreadsheets import to_csv
from sunproof.reports.standing import Standing, findings_that_stand, is_standard
from sunproof.reports.verdicts import qualifications, verdict_word


@dataclass(frozen=True, kw_only=True)
class BatchEntry:
    """One dossier of a batch. Findings are given by their rules' ids."""

    path: str
    title: str
    verdict: str
    """As in a report, or `unusable`."""
    remarks: tuple[str, ...]
    exit_code: int
    rulesets: tuple[str, ...]
    digest: str | None
    errors: tuple[str, ...]
    in_doubt: tuple[str, ...]
    failed: tuple[str, ...]
    borderline: tuple[str, ...]
    undecided: tuple[str, ...]
    waived: tuple[str, ...]
    reports: tuple[str, ...] = ()
    """The files that were written."""
    not_judged: tuple[str, ...] = ()
    """Dossiers inside this one's folder."""
    warnings: tuple[str, ...] = ()


def batch_entry(path: str, report: Report) -> BatchEntry:
    """Return a report in brief."""

    def rules(standing: Standing) -> tuple[str, ...]:
        findings = (f for j in report.judgements for f in findings_that_stand(j, standing))
        return tuple(dict.fromkeys(finding.rule for finding in findings))

    return BatchEntry(
        path=path,
        title=report.dossier.title,
        verdict=verdict_word(report).lower(),
        remarks=tuple(qualification.remark for qualification in qualifications(report)),
        exit_code=report.exit_code,
        rulesets=tuple(j.ruleset for j in report.judgements if j.ruleset and is_standard(j)),
        digest=report.provenance.digest if report.provenance.files else None,
        errors=tuple(dict.fromkeys(_errors(report))),
        in_doubt=rules("doubt"),
        failed=rules("fail"),
        borderline=rules("borderline"),
        undecided=rules("missing"),
        waived=rules("waived"),
    )


def _errors(report: Report) -> Iterator[str]:
    for judgement in report.judgements:
        for finding in findings_that_stand(judgement, "error"):
            place = f"{finding.location}: " if finding.location else ""
            cure = f". {finding.remedy}" if finding.remedy else ""
            yield f"{place}{finding.summary}{cure}"


def summary_json(entries: Sequence[BatchEntry]) -> bytes:
    """Return the summary as JSON in ASCII."""
    return json.dumps({"format": 1, "dossiers": plain(entries)}, indent=1).encode() + b"\n"


def summary_csv(entries: Sequence[BatchEntry]) -> bytes:
    """Return the summary with a row for each dossier, and each list in one cell."""
    names = [field.name for field in fields(BatchEntry)]
    return to_csv(names, ([_cell(getattr(entry, name)) for name in names] for entry in entries))


def _cell(value: Cell | tuple[str, ...]) -> Cell:
    return "; ".join(value) if isinstance(value, tuple) else value
