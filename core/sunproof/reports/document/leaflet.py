"""A plugin's leaflet, with what the engine says of the report that it comes from."""

from collections.abc import Sequence
from dataclasses import dataclass

from sunproof.clock import Clock
from sunproof.reports.document.parts import Chart, chart_of
from sunproof.reports.identity import device_text, laboratory_text, running_head
from sunproof.reports.leaflet import Leaflet, Panel
from sunproof.reports.model import Report
from sunproof.reports.standing import IN_THE_WAY, findings_that_stand, is_standard
from sunproof.reports.verdicts import DISCLAIMER, meaning, verdict_text

_CHART = (3.9, 2.5)  # in
_MOST_OBSTACLES = 3


@dataclass(frozen=True)
class WrittenPanel:
    """A panel whose plot is drawn."""

    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    chart: Chart | None
    note: str


@dataclass(frozen=True)
class WrittenLeaflet:
    """All that a leaflet's templates print."""

    title: str
    subject: str
    particulars: str
    tone: str
    verdict: str
    explanation: str
    rows: Sequence[Sequence[WrittenPanel]]
    notes: Sequence[str]
    running_head: str


def written_leaflet(leaflet: Leaflet, report: Report) -> WrittenLeaflet:
    """Return a leaflet, ready for a template."""
    dossier = report.dossier
    particulars = (
        dossier.device.get("manufacturer"),
        device_text(report),
        laboratory_text(report),
        dossier.data and f"{dossier.data} data",
    )
    clock = Clock.named(dossier.timezone)
    return WrittenLeaflet(
        title=leaflet.title,
        subject=dossier.title,
        particulars=" · ".join(filter(None, particulars)),
        tone=report.verdict,
        verdict=verdict_text(report),
        explanation=" ".join(filter(None, (meaning(report), _obstacles(report), _rules(report)))),
        rows=[[_written(panel, clock) for panel in row] for row in leaflet.rows if row],
        notes=[*leaflet.notes, *filter(None, [dossier.credit]), DISCLAIMER],
        running_head=f"Sunproof {report.provenance.sunproof} · {running_head(report)}",
    )


def _written(panel: Panel, clock: Clock) -> WrittenPanel:
    chart = chart_of(panel.plot, clock, _CHART) if panel.plot else None
    return WrittenPanel(panel.title, panel.header, panel.rows, chart, panel.note)


def _obstacles(report: Report) -> str:
    """Return the first few rules that keep the dossier from complying."""
    titles = dict.fromkeys(
        f"“{finding.title}”"
        for standing in IN_THE_WAY
        for judgement in report.judgements
        for finding in findings_that_stand(judgement, standing)
    )
    named = list(titles)[:_MOST_OBSTACLES]
    more = f" and {len(titles) - len(named)} more" if len(titles) > len(named) else ""
    return f"Unmet or undecided: {'; '.join(named)}{more}." if named else ""


def _rules(report: Report) -> str:
    judged = [judgement.ruleset for judgement in report.judgements if is_standard(judgement)]
    return f"Judged by {', '.join(judged)}." if any(judged) else ""
