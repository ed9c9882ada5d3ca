"""A report as the page shows it, in the words that every other format uses."""

from typing import Any

from sunproof.documents.loading import Document
from sunproof.reports import phrases
from sunproof.reports.model import Finding, Judgement, Report
from sunproof.reports.requests import needs_text, request_text
from sunproof.reports.results import column_unit, remarks_on, result_rows
from sunproof.reports.shortfall import only_lacks_evidence, shortfalls
from sunproof.reports.standing import LABELS, is_standard, standing_of, tally
from sunproof.reports.verdicts import meaning, qualifications, verdict_word, warnings_of
from sunproof.workbench.problems import keys_on_line

_MOST_ROWS = 200
_ORDER = list(LABELS)


def summary_of(report: Report, manifest: Document) -> dict[str, Any]:
    """Return the verdict, the findings, what to add, and the results."""
    standards = [judgement for judgement in report.judgements if is_standard(judgement)]
    findings = [
        _finding(finding, judgement, manifest) | {"number": [outer, inner]}
        for outer, judgement in enumerate(report.judgements)
        for inner, finding in enumerate(judgement.findings)
        if finding.outcome != "not-applicable"
    ]
    lacking = [f for j in standards for f in j.findings if _is_listed_under_to_add(f)]
    return {
        "title": report.dossier.title,
        "digest": report.provenance.digest,
        "verdict": verdict_word(report),
        "meaning": meaning(report),
        "qualifications": [vars(qualification) for qualification in qualifications(report)],
        "warnings": list(warnings_of(report)),
        "rulesets": [
            {"title": judgement.title, "tally": tally(judgement)} for judgement in standards
        ],
        "findings": sorted(findings, key=lambda finding: _ORDER.index(finding["standing"])),
        "to_add": [
            {"text": request_text(entry), "place": entry.place, "entries": entry.entries}
            for entry in shortfalls(lacking)
        ],
        "tests": [test for judgement in standards for test in _tests(judgement)],
    }


def _is_listed_under_to_add(finding: Finding) -> bool:
    return finding.level == "shall" and only_lacks_evidence(finding)


def _finding(finding: Finding, judgement: Judgement, manifest: Document) -> dict[str, Any]:
    standing = standing_of(finding, judgement)
    at = finding.location
    in_manifest = at is not None and at.file == manifest.name
    keys = keys_on_line(manifest, at.line) if at and in_manifest else []
    needs = f"It needs: {needs_text(finding)}." if finding.needs else None
    lines = [phrases.statement(finding), finding.detail, needs, phrases.waiver_text(finding)]
    return {
        "rule": finding.rule,
        "ruleset": judgement.ruleset,
        "test": finding.test,
        "title": finding.title,
        "clause": phrases.clause_text(finding, judgement),
        "standing": standing,
        "mark": LABELS[standing].mark,
        "word": LABELS[standing].word,
        "lines": [line for line in lines if line],
        "place": phrases.place_text(finding),
        "remedy": finding.remedy,
        "attested": finding.attested,
        "to_add": _is_listed_under_to_add(finding),
        "in_data": at is not None and not in_manifest,
        "key": keys[0] if keys else None,
    }


def _tests(judgement: Judgement) -> list[dict[str, Any]]:
    return [
        {
            "name": test.name,
            "title": test.title,
            "ruleset": judgement.ruleset,
            "results": [vars(row) for row in result_rows(judgement.results.get(test.name, {}))],
            "remarks": remarks_on(test, judgement),
            "tables": [
                {
                    "title": table.title,
                    "size": len(table.labels),
                    "labels": table.labels[:_MOST_ROWS],
                    "columns": [
                        {"title": c.title, "unit": column_unit(c), "texts": c.texts[:_MOST_ROWS]}
                        for c in table.columns
                    ],
                }
                for table in test.tables
            ],
        }
        for test in judgement.tests
    ]
