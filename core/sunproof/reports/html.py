"""The report as one HTML file, with no script and nothing to fetch."""

import base64
from collections import Counter

import jinja2

from sunproof.reports.document import document_of
from sunproof.reports.formats import ReportFormat
from sunproof.reports.model import Report


def to_html(report: Report) -> bytes:
    """Return the page. Each plot is an image, in which nothing can run."""
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("sunproof.reports"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["base64"] = lambda text: base64.b64encode(text.encode()).decode()
    counts = Counter(
        finding.outcome for judgement in report.judgements for finding in judgement.findings
    )
    return (
        environment.get_template("report.html").render(document_of(report), counts=counts).encode()
    )


FORMAT = ReportFormat(to_html, ".html", plots=True)
