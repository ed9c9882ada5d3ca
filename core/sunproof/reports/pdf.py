"""The report as PDF. It carries its own JSON, so that it can be verified."""

from sunproof.reports.formats import ReportFormat
from sunproof.reports.model import Report
from sunproof.reports.saved import to_json

ATTACHMENT = "report.json"
"""The name under which the template attaches the JSON."""


def to_pdf(report: Report) -> bytes:
    """Return the report on A4 pages."""
    from sunproof.reports.document.parts import as_data
    from sunproof.reports.document.whole import written_report
    from sunproof.reports.typesetting import typeset

    return typeset("report.typ", as_data(written_report(report)), to_json(report).decode())


FORMAT = ReportFormat(to_pdf, ".pdf", plots=True)
