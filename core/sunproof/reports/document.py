"""The content of a written report, as plain text. The HTML and PDF templates lay it out."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from sunproof.clock import Clock
from sunproof.methods.plots import Plot
from sunproof.reports import phrases, results, standing, trust, verdicts
from sunproof.reports.drawing import draw
from sunproof.reports.model import Finding, Judgement, Report, Table, TestRecord
from sunproof.reports.shortfall import only_lacks_evidence, shortfalls
from sunproof.reports.terminal import one_line
from sunproof.units.printing import unit_text

Part = dict[str, Any]
_ORDER = ("error", "fail", "borderline", "missing", "waived", "pass", "not-applicable")
_MOST_COLUMNS = 7  # on a page; a wider table continues below
_MOST_ROWS = 300


def document_of(report: Report) -> Part:
    """Return everything that a reader sees, with plots as SVG."""
    about, record, clock = report.dossier, report.provenance, Clock.named(report.dossier.timezone)
    sections = {
        "Device": about.device,
        "Laboratory": about.laboratory,
        "Site": about.site,
        "Instruments": about.instruments,
    }
    rules = [(f"Rules: {j.ruleset}", j.digest) for j in report.judgements if j.digest]
    content = {
        "title": about.title,
        "verdict": verdicts.verdict_text(report),
        "tone": report.verdict,
        "byline": " · ".join(
            filter(
                None,
                (f"Assessed on {record.date}", about.data and f"{about.data} data", about.credit),
            )
        ),
        "notes": [*about.notes, *verdicts.warnings_of(report)],
        "judgements": [_judgement(j, f"r{n}", clock) for n, j in enumerate(report.judgements)],
        "description": [
            {"title": title, "rows": _named(rows)} for title, rows in sections.items() if rows
        ],
        "provenance": [
            ("Sunproof", record.sunproof),
            ("Plugins", ", ".join(f"{name} {version}" for name, version in record.plugins.items())),
            ("Assessment date", record.date),
        ],
        "digests": [
            *record.files.items(),
            *rules,
            *[("Waivers", record.waivers)] * bool(record.waivers),
        ],
        "decision": verdicts.decision_text(report),
        "disclaimer": verdicts.DISCLAIMER,
    }
    return {key: _printable(value) for key, value in content.items()}


def _judgement(judgement: Judgement, anchor: str, clock: Clock) -> Part:
    ordered = sorted(
        judgement.findings, key=lambda f: (_ORDER.index(f.outcome), f.level != "shall")
    )
    findings = [_finding(f, judgement, f"{anchor}-{n}", clock) for n, f in enumerate(ordered)]
    absent = [f for f in ordered if f.level == "shall" and only_lacks_evidence(f)]
    pairs = list(zip(ordered, findings, strict=True))
    settled = ("pass", "not-applicable")
    advisory = judgement.kind == "advisory"
    return {
        "id": judgement.ruleset,
        "title": judgement.title,
        "verdict": verdicts.verdict_text(judgement),
        "tally": standing.tally(judgement),
        "obstacles": [
            part
            for f, part in pairs
            if f.outcome not in settled
            and not only_lacks_evidence(f)
            and (f.level == "shall" or f.outcome == "error")
        ],
        "advice": [
            part for f, part in pairs if f.level == "should" and f.outcome in ("fail", "borderline")
        ],
        "lacking": [
            (f"{s.place}: " * bool(s.place)) + ", ".join(s.entries) for s in shortfalls(absent)
        ],
        "findings": findings,
        "report_title": judgement.report_title or "Test report",
        "tests": [] if advisory else [_test(test, judgement, clock) for test in judgement.tests],
        "trust": list(trust.trust(judgement)) if judgement.digest else [],
    }


def _finding(finding: Finding, judgement: Judgement, anchor: str, clock: Clock) -> Part:
    word = "n/a" if finding.outcome == "not-applicable" else finding.outcome
    unmet = finding.outcome not in ("pass", "not-applicable")
    evidence = {
        "Where": phrases.place_text(finding),
        "Lacking": "; ".join(finding.needs),
        "Detail": finding.detail,
        "Waiver": phrases.waiver_text(finding),
        "Remedy": unmet and finding.remedy,
        "Basis": " ".join(
            filter(
                None,
                (
                    phrases.basis_text(finding, judgement),
                    "Attested, not measured." * finding.attested,
                    finding.note,
                ),
            )
        ),
    }
    items = [
        [
            item.item or "",
            item.outcome,
            item.summary or "; ".join(item.needs),
            str(item.location or ""),
        ]
        for item in finding.items
    ]
    return {
        "anchor": anchor,
        "outcome": finding.outcome,
        "label": f"{standing.LABELS[finding.outcome].mark} {word}",
        "rule": finding.rule,
        "title": finding.title,
        "level": finding.level,
        "clause": phrases.clause_text(finding, judgement),
        "test": (len(judgement.tests) > 1 and finding.test) or "",
        "statement": phrases.statement(finding),
        "evidence": [(name, text) for name, text in evidence.items() if text],
        "rows": items if len(items) > 1 else [],
        "plots": _plots([finding.plot] if finding.plot else [], clock),
    }


def _test(test: TestRecord, judgement: Judgement, clock: Clock) -> Part:
    notes = list(test.notes)
    notes += [
        f"{e.rule} kept out {e.excluded} of {phrases.counted(e.candidates, 'candidate')}."
        for e in test.exclusions
        if e.excluded
    ]
    for file in test.files:
        gaps = ", ".join(f"{count} in {name}" for name, count in file.gaps.items() if count)
        notes += [
            f"{file.name}: {phrases.counted(file.rows, 'row')}." + f" Gaps: {gaps}." * bool(gaps),
            *file.notes,
        ]
    return {
        "title": f"{test.title}: {test.name}" if test.name != test.method else test.title,
        "results": [
            (r.title, r.text) for r in results.result_rows(judgement.results.get(test.name, {}))
        ],
        "conditions": _named({**test.conditions, **test.settings}),
        "notes": notes,
        "plots": _plots(test.plots, clock),
        "tables": [part for table in test.tables for part in _tables(table)],
    }


def _tables(table: Table) -> Iterable[Part]:
    columns = [
        column for column in table.columns if any(value is not None for value in column.values)
    ]
    cut = f" (the first {_MOST_ROWS} of {len(table.labels)}; the CSV has all)" * (
        len(table.labels) > _MOST_ROWS
    )
    for first in range(0, len(columns), _MOST_COLUMNS):
        shown = columns[first : first + _MOST_COLUMNS]
        units = [
            unit_text(c.show or c.unit) if c.unit not in ("text", "truth", "instant") else ""
            for c in shown
        ]
        yield {
            "title": table.title + ", continued" * bool(first) + cut,
            "header": [
                "",
                *(
                    c.title + f" [{unit}]" * bool(unit)
                    for c, unit in zip(shown, units, strict=True)
                ),
            ],
            "rows": [
                [label, *(c.texts[row] for c in shown)]
                for row, label in enumerate(table.labels[:_MOST_ROWS])
            ],
        }


def _plots(plots: Sequence[Plot], clock: Clock) -> list[Part]:
    return [
        {
            "title": plot.title,
            "caption": plot.caption,
            "alt": f"{plot.y.title} against {plot.x.title}: "
            + ", ".join(layer.label for layer in plot.layers),
            "svg": draw(plot, clock),
        }
        for plot in plots
    ]


def _named(entries: Mapping[str, str]) -> list[tuple[str, str]]:
    words = (key.replace("_", " ").replace(".", ": ") for key in entries)
    return [
        (word[:1].upper() + word[1:], text)
        for word, text in zip(words, entries.values(), strict=True)
    ]


def _printable(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: entry if key == "svg" else _printable(entry) for key, entry in value.items()}
    return one_line(value) if isinstance(value, str) else [_printable(entry) for entry in value]
